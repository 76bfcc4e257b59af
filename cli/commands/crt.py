"""`ghgxl crt`: a workbook's results as the UNFCCC's Common Reporting Tables."""

import argparse
import sys
from pathlib import Path

from ghgxl.cli.commands import Subparsers, add_command

_SHOWN = 12


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers,
        "crt",
        "write a workbook's results as Common Reporting Tables",
        """
        ghgxl crt country.xlsx --year 2023 -o tables.xlsx --party Kenya    sector, summary and trend tables
        ghgxl crt country.xlsx --year 2023 --into CRT-2023.xlsx -o filled.xlsx    your own, with background tables
        """,
        "ghgxl data, new, check and diff read such tables. Upload to the UNFCCC's tool has not been tried.",
    )
    parser.add_argument("file", type=Path, metavar="BOOK", help="a workbook made by ghgxl new or ghgxl build")
    parser.add_argument("--year", type=int, required=True, help="the inventory year")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="the .xlsx file to write")
    layout = parser.add_mutually_exclusive_group()
    layout.add_argument(
        "--into", type=Path, metavar="CRT", help="your own tables of that year, of which a copy is filled"
    )
    layout.add_argument("--party", default="", metavar="NAME", help="for the corner of each table")
    parser.add_argument("--confidential", default="", metavar="CODES", help="categories to show as C, such as 2B3,2B9")
    parser.add_argument("--all", action="store_true", help="list everything that was not placed or not updated")


def run(args: argparse.Namespace) -> int:
    from ghgxl.workbooks.crt.writing import write_tables

    codes = [code.strip() for code in args.confidential.split(",") if code.strip()]
    written = write_tables(args.file, args.output, args.year, args.into, args.party, codes)
    print(f"Wrote {args.output}: {written.cells:,} cells {'changed' if args.into else 'filled'}.", file=sys.stderr)
    if type(written.total) is float:
        print(f"Total with land use in {args.year}: {written.total:,.1f} kt CO2e")
    for heading, lines in written.remarks.items():
        shown = (
            lines
            if args.all or len(lines) <= _SHOWN + 1
            else [*lines[:_SHOWN], f"and {len(lines) - _SHOWN} more; --all lists them."]
        )
        if lines:
            print("\n  ".join([f"{heading}:", *shown]))
    return 0
