"""ghgxl diff"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from ghgxl.cli.commands import Subparsers, add_command
from ghgxl.cli.options import years_option

if TYPE_CHECKING:
    from ghgxl.workbooks.diff import Change, Recalculations

EXAMPLES = """
    ghgxl diff last-year.xlsx this-year.xlsx
    ghgxl diff us-2008.xlsx us-2022.xlsx --years 1990,2005 --detail
    ghgxl diff old.xlsx new.xlsx --format csv > recalculations.csv
"""
DETAILS = """\
Any two workbooks are compared cell by cell, across inserted rows and columns: inputs, formulas and results.
In two templates or two sets of reporting tables, rows are matched by category, name and year. Each change is split
into the effects of activity data (with reported figures), factors, GWPs and formulas, taken in that order."""
_INPUTS_SHOWN = 20
_OF_LINES = ("part", "month")


def register(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "diff", "compare two workbooks, and say what changed", EXAMPLES, DETAILS)
    parser.add_argument("old", type=Path, metavar="OLD")
    parser.add_argument("new", type=Path, metavar="NEW")
    parser.add_argument("--years", type=years_option, help="such as 1990,2005 (default: all that both have)")
    parser.add_argument("--detail", action="store_true", help="list every change")
    parser.add_argument("--cells", action="store_true", help="compare cell by cell, even two templates")
    parser.add_argument("--format", choices=("text", "json", "csv"), default="text", help="json and csv have every row")


def run(args: argparse.Namespace) -> int:
    from ghgxl.cli import cell_changes
    from ghgxl.workbooks.diff import Recalculations, compare_files

    found = compare_files(args.old, args.new, args.years, args.cells)
    if isinstance(found, Recalculations):
        _print_recalculations(found, args)
    elif args.format == "json":
        cell_changes.print_json(args.old, args.new, found)
    elif args.format == "csv":
        cell_changes.print_csv(found)
    else:
        cell_changes.print_text(found, args.detail)
    for remark in found.remarks:
        print(remark, file=sys.stderr)
    return 0


def _print_recalculations(found: Recalculations, args: argparse.Namespace) -> None:
    import dataclasses
    import json

    from ghgxl.workbooks.diff import PARTS, Change
    from ghgxl.workbooks.tidy import write_rows

    if args.format == "json":
        lists = {name: [vars(change) for change in getattr(found, name)] for name in ("results", "inputs")}
        print(json.dumps({"old": str(args.old), "new": str(args.new)} | vars(found) | lists, default=str))
    elif args.format == "csv":
        names = [field.name for field in dataclasses.fields(Change) if field.name not in ("parts", *_OF_LINES)]
        changes = [*found.results, *found.inputs]
        last = _OF_LINES * any(change.part for change in changes)
        rows = (
            [*(getattr(c, n) for n in names), *map(c.parts.get, PARTS), *(getattr(c, n) for n in last)] for c in changes
        )
        write_rows([*names, *PARTS, *last], rows, sys.stdout)
    else:
        _print_text(found, args.detail)


def _print_text(found: Recalculations, detail: bool) -> None:
    from ghgxl.cli.tables import print_table
    from ghgxl.workbooks.diff import PARTS

    if found.old_gwp_set != found.new_gwp_set:
        print(f"GWP set: {found.old_gwp_set} to {found.new_gwp_set}\n")
    totals = [change for change in found.results if change.kind in ("total", "part")]
    shown = sorted(found.results if detail or not totals else totals, key=lambda change: change.category == "summary")
    named = detail or not totals
    headings = ["Category", *["Row", "Unit"] * named, "Year", "Old", "New", "Change", "%"]
    if shown:
        print("Results" if named else f"Totals, {shown[-1].unit}")
        rows = [
            [*_cells(change, named), *(_figure(change.parts.get(part) or None, "+") for part in PARTS)]
            for change in shown
        ]
        print_table([*headings, "Activity", "Factors", "GWPs", "Formulas"], rows, left=1 + 2 * named)
    else:
        print("No result has changed.")
    if inputs := found.inputs if detail else found.inputs[:_INPUTS_SHOWN]:
        print(f"\nInputs that changed: {len(found.inputs)}" + "; --detail shows all" * (inputs != found.inputs))
        print_table(["Category", "Row", "Unit", *headings[-5:]], [_cells(change, True) for change in inputs], left=3)


def _cells(change: Change, named: bool) -> list[str]:
    percent = "" if change.percent is None else f"{change.percent:+.1f}"
    figures = _figure(change.old), _figure(change.new), _figure(change.change, "+"), percent
    category = ", ".join(str(piece) for piece in (change.category, change.part, change.month) if piece)
    return [category, *[change.row, change.unit] * named, str(change.year or ""), *figures]


def _figure(value: object, sign: str = "") -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    return f"{value:{sign},.3f}" if abs(value) >= 0.01 or not value else f"{value:{sign}.2g}"
