"""ghgxl data: a workbook's inputs and results as tidy CSV."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ghgxl.cli.commands import Subparsers, add_command

EXAMPLES = """
    ghgxl data inventory.xlsx -o inventory.csv
    ghgxl data inventory.xlsx --inputs                  only what was typed in
    ghgxl data CRT-2023.xlsx -o 2023.csv                a Party's reporting tables
    ghgxl new -o next.xlsx --years 1990-2025 --data inventory.csv
"""


def register(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "data", "write a workbook's inputs and results as tidy CSV", EXAMPLES)
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a workbook made by ghgxl build or new, or a CRT workbook"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="the CSV file (default: standard output)")
    parser.add_argument("--inputs", action="store_true", help="leave out the results")


def run(args: argparse.Namespace) -> int:
    from ghgxl.workbooks.crt import tidy as tables
    from ghgxl.workbooks.crt.opening import open_tables
    from ghgxl.workbooks.crt.reading import Submission
    from ghgxl.workbooks.tidy import as_table, records, save_rows, write_rows

    opened = open_tables(args.file)
    headings: Sequence[str]
    rows: Sequence[Any]
    if isinstance(opened, Submission):
        lines = [line for line in tables.records(opened) if not (args.inputs and line.kind == "total")]
        headings, rows = tables.Record._fields, lines
    else:
        headings, rows = as_table(line for line in records(opened) if not (args.inputs and line.is_result))
    if args.output:
        save_rows(headings, rows, args.output)
    else:
        write_rows(headings, rows, sys.stdout)
    if not isinstance(opened, Submission) and (unchecked := opened.calculation.unchecked):
        note = f"{len(unchecked)} formulas, the first in {next(iter(unchecked))}, could not be recalculated"
        print(f"{note} and keep their saved values. ghgxl check says why.", file=sys.stderr)
    return 0
