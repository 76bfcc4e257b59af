"""ghgxl check"""

import argparse
import glob
import json
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TextIO

from ghgxl.cli.commands import Subparsers, add_command, add_engine_option
from ghgxl.engine.errors import UnusableError

EXAMPLES = """
ghgxl check inventory.xlsx
ghgxl check inventory.xlsx -o marked.xlsx      a copy with a sheet Findings, and those cells marked
ghgxl check inventory.xlsx -o findings.html    one page, to send to a colleague
ghgxl check inventory.xlsx --all --ignore series-jump,series-gap
ghgxl check plants/*.xlsx --format junit --strict > report.xml
"""
DETAILS = "The file is never changed. Exit status: 0 no errors, 1 errors, 2 a file could not be used."


def register(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "check", "recalculate workbooks and look for faults", EXAMPLES, DETAILS)
    parser.add_argument("files", nargs="*", metavar="FILE", help=".xlsx or .xlsm workbooks")
    parser.add_argument("-o", "--output", metavar="FILE", help="also write a marked copy, or an .html page")
    parser.add_argument("--format", choices=("text", "json", "junit"), default="text", help="default: text")
    parser.add_argument("--all", action="store_true", help="list every finding in the text, without grouping")
    parser.add_argument("--ignore", action="append", default=[], metavar="RULE[,RULE]", help="switch rules off")
    parser.add_argument("--strict", action="store_true", help="fail on warnings too")
    parser.add_argument("--rules", action="store_true", help="list the rules and exit")
    parser.add_argument("--jobs", type=int, metavar="N", help="files to check at once (default: one per processor)")
    add_engine_option(parser)


def run(args: argparse.Namespace) -> int:
    from ghgxl.workbooks.check import RULES, CheckResult, Severity, check_workbooks, output

    if args.rules:
        print("\n".join(f"{name:22}{meaning}" for name, meaning in RULES.items()))
        return 0
    if not args.files:
        raise UnusableError("check needs a workbook, as in: ghgxl check inventory.xlsx")
    if args.jobs is not None and args.jobs < 1:
        raise UnusableError("--jobs must be 1 or more.")
    paths = [path for pattern in args.files for path in _expanded(pattern)]
    ignore = [rule.strip() for rules in args.ignore for rule in rules.split(",") if rule.strip()]
    results: Iterable[CheckResult]
    if args.output:
        from ghgxl.workbooks.check.saving import write_findings

        if len(paths) > 1:
            raise UnusableError(f"-o takes the findings of one workbook, and {len(paths)} were given.")
        results = [write_findings(paths[0], args.output, args.engine, ignore)]
    else:
        results = check_workbooks(paths, args.engine, ignore, args.jobs)
    write: Callable[[str, TextIO], None] = _write
    if len(paths) > 1 and sys.stderr.isatty():
        from tqdm import tqdm

        results, write = tqdm(results, total=len(paths), unit="file", leave=False), tqdm.write
    status, kept = 0, []
    for result in results:
        failed = not result.passed or (args.strict and result.count(Severity.WARNING) > 0)
        status = max(status, 2 if result.unusable else int(failed))
        if result.unusable:
            write(f"ghgxl: {result.unusable}", sys.stderr)
        if args.format == "junit":
            kept.append(result)
        elif args.format == "json":
            write(json.dumps(result.as_json()), sys.stdout)
        elif not result.unusable:
            write(output.as_text(result, args.all), sys.stdout)
    if args.format == "junit":
        print(output.as_junit(kept, args.strict))
    if args.output:
        write(f"Wrote {args.output}.", sys.stderr)
    return status


def _write(text: str, file: TextIO) -> None:
    print(text, file=file, flush=True)


def _expanded(pattern: str) -> list[str]:
    """Windows shells leave wildcards to the program. Excel's lock files are no workbooks."""
    if Path(pattern).exists() or not any(sign in pattern for sign in "*?"):
        return [pattern]
    found = sorted(glob.glob(pattern, recursive=True))  # noqa: PTH207 (the pattern may be absolute)
    return [path for path in found if not Path(path).name.startswith("~$")] or [pattern]
