"""ghgxl new: a template, blank or filled."""

import argparse
import sys
from pathlib import Path

from ghgxl.cli.commands import Subparsers, add_command
from ghgxl.cli.options import add_functions_option, say_what_it_needs, years_option

EXAMPLES = """
    ghgxl new -o inventory.xlsx                         every category, 1990-2024
    ghgxl new -o country.xlsx --basis ipcc --region Africa --data activity.csv     any country, by Tier 1
    ghgxl new -o plant.xlsx --years 2015-2024 --categories cement,lime --data plant.csv
    ghgxl new -o plants.xlsx --ledger --categories cement --results-in t     for plants and months
    ghgxl new -o next.xlsx --years 1990-2025 --data inventory.xlsx     roll forward a year
    ghgxl new -o live.xlsx --data CRT-1990.xlsx --data CRT-2023.xlsx   from a Party's reporting tables
    ghgxl new --list --categories cement                the items that a data file can name
"""
DETAILS = """\
A data file is CSV or .xlsx: either tidy, with the columns category, item, year, value, unit,
or wide, with category, item, unit and a column for each year."""


def register(subparsers: Subparsers) -> None:
    parser = add_command(subparsers, "new", "write a template, blank or filled with your data", EXAMPLES, DETAILS)
    goal = parser.add_mutually_exclusive_group(required=True)
    goal.add_argument("-o", "--output", type=Path, metavar="FILE", help="the .xlsx file to write")
    goal.add_argument("--list", action="store_true", help="list the categories, or the items of those named")
    parser.add_argument(
        "--years", type=years_option, help="such as 1990-2024 or 1990,2005,2020-2024 (default: the data's)"
    )
    parser.add_argument("--categories", type=_names, metavar="NAMES", help="with commas (default: the data's, or all)")
    parser.add_argument(
        "--data",
        type=Path,
        metavar="FILE",
        action="append",
        help="figures, a workbook or reporting tables; may be repeated",
    )
    add_functions_option(parser)
    parser.add_argument("--basis", metavar="BASIS", help="us (default), or ipcc for the reporting categories")
    parser.add_argument("--region", metavar="NAME", help="for the IPCC's defaults, such as Africa or Southern Europe")
    parser.add_argument("--climate", metavar="ZONE", help='such as "tropical dry" (default: assumed from the region)')
    parser.add_argument("--temperature", metavar="DEGREES", help="the year's average in Celsius, for manure")
    parser.add_argument("--economy", metavar="KIND", help='developed, "in transition" or developing')
    parser.add_argument("--gwp-set", metavar="SET", help="SAR, AR4, AR5 (default) or AR6")
    parser.add_argument("--title", help="the title on the cover")
    parser.add_argument("--ledger", action="store_true", help="a line for each plant and month (implied by such data)")
    parser.add_argument("--part", metavar="COLUMN", help="the data's column that names the plant, kiln or county")
    parser.add_argument("--results-in", metavar="UNIT", help="show CO2e in t, kt or MMT (default: MMT; kt for ipcc)")
    parser.add_argument("--layout", metavar="EDITION", help="use the sheets of a US edition, such as epa-2022")
    parser.add_argument("--decimal", choices=("point", "comma"), help="the data's decimal sign, if it cannot be told")
    parser.add_argument("--encoding", help="the data's code page, such as cp1250, if it is not Unicode")


def _names(text: str) -> list[str]:
    names = [name.strip() for name in text.split(",") if name.strip()]
    if not names:
        raise argparse.ArgumentTypeError("name at least one category; ghgxl new --list shows them")
    return names


def run(args: argparse.Namespace) -> int:
    from ghgxl.templates.new import listing, write_new
    from ghgxl.workbooks.inventory.outcome import outcome

    basis = ["basis", "region", "climate", "temperature", "economy"]
    if args.list:
        print("\n".join(listing(args.categories, **{name: getattr(args, name) for name in basis})))
        return 0
    options = ["years", "categories", "data", "functions", "gwp_set", "title", "layout", "decimal", "encoding"]
    options += ["ledger", "part", "results_in", *basis]
    book, remarks = write_new(args.output, **{name: getattr(args, name) for name in options})
    for remark in remarks:
        print(remark, file=sys.stderr)
    say_what_it_needs(args.output, args.functions)
    if args.data:
        print("\n".join(outcome(book, book.value)))
    return 0
