"""Other people's workbooks: python tests/benchmarks/bench_real.py FOLDER [RUNS]"""

import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

import xlsxwriter
from harness import GHGXL, compare, hold

from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Cell
from ghgxl.engine.book.values import same
from ghgxl.engine.syntax import Pattern
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.check import check_book
from ghgxl.workbooks.check.timelines import find_series

BARE = "import formualizer, sys; formualizer.load_workbook(sys.argv[1]).evaluate_all()"
PER_KIND = 8


class Planter:
    """Each kind gives the cells that it could spoil, with a way to do so."""

    def __init__(self, calculation):
        self.model, self.book = calculation.model, calculation.model.book

    def _in_runs(self):
        """Formulas with a figure, in the middle of five that are alike."""
        for name, written in self.model.written.items():
            sheet = self.book.sheets[name]
            for (row, column), pattern in written.items():
                is_figure = type(value := sheet.values.get((row, column))) is float and value
                is_inside = all(written.get((row, column + step)) is pattern for step in (-2, -1, 1, 2))
                if is_figure and is_inside and (row, column) not in sheet.arrays:
                    yield sheet, (row, column), pattern

    def typed_over(self):
        for sheet, position, pattern in self._in_runs():
            if pattern.references:
                yield Cell(sheet.name, *position), lambda s=sheet, p=position: s.formulas.pop(p)

    def reference_in_next_row(self):
        for sheet, position, pattern in self._in_runs():
            if pattern.references and not (first := pattern.references[0]).is_range:
                moved = first._replace(top=first.top + 1, bottom=first.bottom + 1)
                yield self._with(sheet, position, Pattern(pattern.shape, (moved, *pattern.references[1:])))

    def _sums(self):
        for name, written in self.model.written.items():
            for position, pattern in written.items():
                if pattern.shape.template == "SUM({0})" and pattern.references[0].sheet is None:
                    area = pattern.references[0].area(name, *position)
                    last = self.book.value(Cell(name, area.bottom, area.right))
                    is_column = area.left == area.right == position[1] and 1 < area.bottom - area.top < 500
                    if is_column and type(last) is float and last:
                        yield self.book.sheets[name], position, pattern, area

    def range_cut_short(self):
        for sheet, position, pattern, _ in self._sums():
            (reference,) = pattern.references
            yield self._with(
                sheet, position, Pattern(pattern.shape, (reference._replace(bottom=reference.bottom - 1),))
            )

    def number_as_text(self):
        for sheet, _, _, area in self._sums():
            if self._is_typed(sheet, position := (area.bottom, area.right)):
                yield self._holding(sheet, position, str(sheet.values[position]))

    def wrong_unit(self):
        for sheet in self.book.sheets.values():
            for series in find_series(sheet.name, sheet.values):
                positions = [cell[1:] for cell in series.cells]
                values = [
                    sheet.values.get(position) if self._is_typed(sheet, position) else None for position in positions
                ]
                if len(values) > 4 and all(type(value) is float and value > 0 for value in values):
                    yield self._holding(sheet, positions[len(values) // 2], 1000 * values[len(values) // 2])

    def _is_typed(self, sheet, position):
        return position not in sheet.formulas and Cell(sheet.name, *position) not in self.model.anchors

    def _with(self, sheet, position, pattern):
        return Cell(sheet.name, *position), lambda: sheet.formulas.update({position: pattern.text(*position)})

    def _holding(self, sheet, position, value):
        return Cell(sheet.name, *position), lambda: sheet.values.update({position: value})

    def plant(self, chance):
        planted = {}
        for kind in ("typed_over", "reference_in_next_row", "range_cut_short", "number_as_text", "wrong_unit"):
            options, count = list(getattr(self, kind)()), 0
            for cell, spoil in chance.sample(options, len(options)):
                if count < PER_KIND and not any(c.sheet == cell.sheet and abs(c.row - cell.row) < 3 for c in planted):
                    spoil()
                    planted[cell], count = kind, count + 1
        return planted


def write_sumifs(path, rows):
    """A formula for every ten rows, each over whole columns."""
    with xlsxwriter.Workbook(path) as file:
        sums, data = file.add_worksheet("Sums"), file.add_worksheet("D")
        for row in range(rows):
            data.write_row(row, 0, [f"plant {row % (rows // 10)}", row % 7, row])
        for row in range(rows // 10):
            sums.write_row(row, 0, [f"plant {row}", f'=SUMIFS(D!C:C,D!A:A,A{row + 1},D!B:B,">2")'])
    return path


def main(folder, runs, scratch):
    targets, planted, missed = [], Counter(), Counter()
    paths = sorted(folder.glob("*.xlsx"))
    small, large = (write_sumifs(scratch / f"{rows}.xlsx", rows) for rows in (10_000, 100_000))
    # Timed first, while this process is small: a child's peak memory counts that of its parent.
    if runs:
        costs = compare({f"SUMIFS, {path.stem} rows": [*GHGXL, "check", path] for path in (small, large)}, runs)
        targets.append(
            ("SUMIFS at ten times the size, times as long", max(costs.values())[0] / min(costs.values())[0], 20)
        )
    for path in [path for path in paths if runs and path.stat().st_size > 2_000_000]:
        commands = {f"check {path.stem}": [*GHGXL, "check", path], "bare": [sys.executable, "-c", BARE, path]}
        check, bare = compare(commands, runs, statuses=(0, 1)).values()
        targets += [(f"{path.stem}, times the bare engine", check.seconds / bare.seconds, 4)]
        targets += [(f"{path.stem}, MB", check.megabytes, 1024)]
    for path in paths:
        book = read_book(path)
        calculation = calculate(book)
        saved = {cell: value for cell in calculation.calculated() if (value := book.value(cell)) is not None}
        differing = sum(not same(value, calculation.value(cell), 1e-12) for cell, value in saved.items())
        unchecked = 100 * len(calculation.unchecked) / len(calculation.model.formulas)
        targets += [
            (f"{path.stem}, % not calculated", unchecked, 1),
            (f"{path.stem}, results that differ", differing, 0),
        ]
        faults = Planter(calculation).plant(random.Random(path.name))
        findings = check_book(book, ignore=["stale-value"]).findings
        found = {cell for finding in findings if finding.severity != "note" for cell in finding.cells}
        planted.update(faults.values())
        missed.update(kind for cell, kind in faults.items() if cell not in found)
        print(
            *(f"missed in {path.stem}: {kind} at {cell}\n" for cell, kind in faults.items() if cell not in found),
            end="",
        )
    print("; ".join(f"{kind}: {count - missed[kind]} of {count}" for kind, count in planted.items()))
    return hold(*targets, ("% of planted faults missed", 100 * missed.total() / planted.total(), 5))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 3, Path(temporary)))
