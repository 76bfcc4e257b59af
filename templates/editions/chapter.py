"""One category of one edition: its printed tables, and what is said about them."""

from collections.abc import Callable, Iterable, Mapping

from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.rows import Entry
from ghgxl.templates.declare.sheet import Distribution, InputSpread, PublishedRange
from ghgxl.templates.editions.figures import Figure
from ghgxl.templates.editions.tables import PrintedTable


class Chapter:
    def __init__(
        self, sheet: Sheet, figures: list[Figure], years: tuple[int, ...], other: Callable[[str], "Chapter"]
    ) -> None:
        self.sheet, self.figures, self.years = sheet, figures, years
        self.other = other  # another category of the same edition
        self.tables: dict[str, PrintedTable] = {}
        self.errata: list[str] = []
        self.unmatched: list[str] = []

    def table(self, number: str, title: str, *, plus_below: float | None = None) -> PrintedTable:
        """Put a printed table on the sheet. `plus_below` is what its "+" stands for, if not half of the last digit."""
        figures = [figure for figure in self.figures if figure.table == number]
        if not figures or number in self.tables:
            raise KeyError(f"{self.sheet.key}: Table {number} is not in its data, or is laid out twice")
        for figure in figures:
            if figure.is_plus and plus_below:
                figure.digit = plus_below
        self.tables[number] = PrintedTable.lay(self.sheet, title, figures, self.years)
        return self.tables[number]

    def enter(
        self,
        row: Row,
        value: float | str | Mapping[int, float | str],
        source: str,
        *,
        rounding: float = 0.0,
        back_solved: bool = False,
    ) -> Row:
        """Type into an input a figure from the report's prose: for all years, or for some.

        `rounding` is half of its last digit, if it was printed rounded. A `back_solved` factor was inferred from the
        printed results; the sheet says so, and nothing that depends on it counts as computed from activity data.
        """
        if back_solved:
            source, row.back_solved = f"Back-solved, not printed: {source}", True
        by_year: Mapping[int, float | str] | Mapping[None, float | str]
        by_year = value if isinstance(value, Mapping) else {None: value}
        keeps_default = isinstance(value, Mapping) and row.default is not None and set(value) < set(self.years)
        row.source = f"{row.source}. {source}" if row.entries or keeps_default else source
        for year, figure in by_year.items():
            row.entries[year] = Entry(figure) if isinstance(figure, str) else Entry(float(figure), rounding)
            row.signed = row.signed or (not isinstance(figure, str) and figure < 0)
        return row

    def erratum(self, text: str) -> None:
        """Record an error in the report, in one line."""
        self.errata.append(text)

    def does_not_follow(self, text: str) -> None:
        """Record that a typed result is not what the report's own inputs give. No comparison would show that."""
        self.unmatched.append(text)
        self.sheet.notes.append(text)

    def waive(self, check: str, reason: str) -> None:
        """Leave out a live check that the report's own method or data would fail, and say why."""
        del self.sheet.conditions[check]
        self.sheet.notes.append(f'The check "{check}" is left out: {reason}')

    def spread(
        self, rows: Row | Iterable[Row], distribution: Distribution, percent: float | tuple[float, float], source: str
    ) -> None:
        """Record an uncertainty that the report states: ±`percent`, or (lower, upper). Several rows share one draw."""
        lower, upper = percent if isinstance(percent, tuple) else (-percent, percent)
        together = (rows,) if isinstance(rows, Row) else tuple(rows)
        self.sheet.spreads.append(InputSpread(together, distribution, lower, upper, source))

    def published_range(self, table: str, row: Row, year: int, lower: float, upper: float, remark: str = "") -> None:
        """Record the report's 95% range for a result, in percent. `remark` says which inputs it leaves unstated."""
        self.sheet.published_ranges.append(PublishedRange(row, year, lower, upper, table, remark))

    def close(self) -> None:
        forgotten = {figure.table for figure in self.figures if figure.role != "factor"} - self.tables.keys()
        if forgotten:
            raise ValueError(f"{self.sheet.key}: Tables {sorted(forgotten)} are not on the sheet")
        for table in self.tables.values():
            table.close()
