"""Italy's reporting tables, read, checked and written back: python tests/benchmarks/bench_crt.py FOLDER

FOLDER has crt/ with Italy's files for 1990 and 2023, and table-specs/ with PRIMAP's labels of other Parties.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import xlsxwriter
from harness import GHGXL, compare, hold

from ghgxl.engine.book.edits import with_values
from ghgxl.engine.xlsx import read_book
from ghgxl.templates.declare.catalogue import SECTORS
from ghgxl.templates.new import new_workbook
from ghgxl.workbooks.crt.reading import read_submission
from ghgxl.workbooks.crt.reading.columns import Role
from ghgxl.workbooks.crt.reading.labels import PRECURSORS, cleaned, code_and_title
from ghgxl.workbooks.crt.reading.lines import covers
from ghgxl.workbooks.crt.reading.table_kinds import Level
from ghgxl.workbooks.crt.review.doubts import review
from ghgxl.workbooks.crt.writing import write_tables
from ghgxl.workbooks.crt.writing.workbook_amounts import WorkbookAmounts
from ghgxl.workbooks.inventory.gas_groups import GROUPS
from ghgxl.workbooks.inventory.reporting import is_within
from ghgxl.workbooks.inventory.structure import RowKind
from ghgxl.workbooks.tidy import open_inventory

OWN_ROW = "A source of the Party's own"


def rearranged(source, target, specs):
    """With other Parties' labels, an empty row and a row of the Party's own below some, and Table3.G-J renamed."""
    chance = random.Random(1)
    with xlsxwriter.Workbook(target) as file:
        for name, sheet in read_book(source).sheets.items():
            name = name.replace("3.G-J", "3.G-I")
            others = {}
            for labels, *_ in specs.get(name, {}).get("sector_mapping", ()):
                for label in [labels] if isinstance(labels, str) else labels:
                    label = re.sub(r"^\\C.*?\\ ", "", label)
                    others.setdefault(code_and_title(cleaned(label))[0], label)
            written, shift, above = file.add_worksheet(name), 0, ("", {})
            for row in sorted({row for row, _ in sheet.values}):
                cells = {column: value for (at, column), value in sheet.values.items() if at == row}
                code = code_and_title(cleaned(str(cells.get(2, ""))))[0]
                if code and row > 9 and chance.random() < 0.15:
                    shift += 1
                    # As the only part of the row above, it has that row's figures.
                    if above[0] and not is_within(code, above[0]) and chance.random() < 0.5:
                        for column, value in above[1].items():
                            written.write(row + shift - 2, column - 1, OWN_ROW if column == 2 else value)
                above = code, cells
                for column, value in cells.items():
                    written.write(
                        row + shift - 1, column - 1, others.get(code, value) if code and column == 2 else value
                    )


def live_workbook(files, folder):
    """The largest difference from Summary2, the least share of activity times a factor, and cells changed."""
    new_workbook(folder / "live.xlsx", data=files)
    opened = open_inventory(folder / "live.xlsx")
    worst, share, changed = 0, 1, 0
    for path in files:
        submission = read_submission(read_book(path))
        summary, year = submission.tables["Summary2"], submission.year
        rows = opened.inventory.sheets["summary"].items
        figures = [(row, v) for row in rows if type(v := opened.calculation.value(row.cells[year])) is float]
        for sector in "123456":
            for gas in GROUPS:
                chosen = (
                    v for r, v in figures if r.kind is RowKind.CO2E and (r.section, r.gas) == (SECTORS[sector][1], gas)
                )
                theirs = sum(figure.number for figure in summary.under(sector, gas))
                worst = max(worst, abs(sum(chosen) - theirs) / (abs(theirs) or 1))
        for name, code in ("Total", "0"), ("Total without land use", "0-4"):
            theirs = next(f.number for x in summary.lines if x.code == code for f in summary.emissions(x, "Total"))
            worst = max(worst, abs(next(v for row, v in figures if row.name == name) / theirs - 1))
        share = min(share, calculated_share(opened, year))
        changed += write_tables(folder / "live.xlsx", folder / "back.xlsx", year, path).cells
    return worst, share, changed


def calculated_share(opened, year):
    """All that rests on a typed emission, whether reported or not placed, is left out."""
    amounts = [amount for amount in WorkbookAmounts(opened).of(year) if covers("0-4", amount.code)]
    typed = 0
    for item in opened.inventory.items():
        value = (
            opened.calculation.value(item.cells[year]) if item.kind is RowKind.REPORTED and year in item.cells else None
        )
        if type(value) is float and covers("0-4", item.name.partition(":")[0]):
            typed += amounts[0]._replace(gas=item.gas, value=value / (1000 if item.unit == "t" else 1)).co2e
    return 1 - typed / sum(amount.co2e for amount in amounts)


def seeded_faults(path, earlier, count=100):
    """How many of each kind get an error in their row. Any emission of the year's tables may be hit."""
    chance, book, older = random.Random(7), read_book(path), read_book(earlier)
    submission = read_submission(book)
    cells = [
        (line, figure)
        for table in submission.tables.values()
        for line in table.lines
        for column, figure in line.figures.items()
        if table.kind.level is not Level.TREND and column.role is Role.EMISSION and column.gas not in PRECURSORS
        if figure.number
    ]
    found, tried = Counter(), Counter()
    for number in range(count):
        kind = ("slipped decimal", "next row", "stale total")[number % 3]
        line, figure = chance.choice([c for c in cells if c[0].children] if kind == "stale total" else cells)
        cell, rows = figure.cell, [figure.cell.row]
        if kind == "slipped decimal":
            changes = {cell: figure.number * chance.choice([10, 0.1])}
        elif kind == "next row":
            below = cell._replace(row=cell.row + 1)
            changes = {cell: book.value(below), below: figure.number}
            changes[cell] = None if changes[cell] == figure.number else changes[cell]
            rows.append(below.row)
        else:
            stale = older.value(cell)
            changes = {cell: stale if type(stale) is float and stale != figure.number else figure.number * 0.97}
        errors = [d.cell for d in review(read_submission(with_values(book, changes))) if d.severity == "error"]
        tried[kind] += 1
        found[kind] += any(error.sheet == cell.sheet and error.row in rows for error in errors)
        if not any(error.sheet == cell.sheet and error.row in rows for error in errors):
            print(f"  missed: {kind} in {cell}, {line.label}; errors at {', '.join(map(str, errors)) or 'none'}")
    print("; ".join(f"{kind}: {found[kind]} of {tried[kind]}" for kind in tried))
    return sum(found.values())


def main(data, folder):
    files = sorted((data / "crt").glob("ITA-*.xlsx"))
    specs = json.loads((data / "table-specs" / "crtai2026.json").read_text(encoding="utf-8"))
    moved = [folder / path.name for path in files]
    for path, target in zip(files, moved, strict=True):
        rearranged(path, target, specs)
    peer = ["soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder / "saved", *files]
    subprocess.run(peer, check=True, capture_output=True)
    targets = []
    for name, given in {"as they are": files, "rearranged": moved, "saved": sorted(folder.glob("saved/*"))}.items():
        worst, share, changed = live_workbook(given, folder)
        errors = sum(d.severity == "error" for path in given for d in review(read_submission(read_book(path))))
        targets += [(f"{name}, % from Summary2", 100 * worst, 0.01), (f"{name}, % typed in", 100 - 100 * share, 20)]
        targets += [(f"{name}, cells that writing back changes", changed, 0), (f"{name}, errors", errors, 0)]
    targets.append(("seeded faults missed, of 100", 100 - seeded_faults(files[-1], files[0]), 5))
    reading = f"import openpyxl; openpyxl.load_workbook({str(files[-1])!r})"
    costs = compare({"check": [*GHGXL, "check", files[-1]], "openpyxl opens it": [sys.executable, "-c", reading]})
    return hold(*targets, ("seconds for check", costs["check"].seconds, 5))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(sys.argv[1]), Path(temporary)))
