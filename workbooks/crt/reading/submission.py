"""One year of one Party, table by table."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ghgxl.engine.book import Book, Cell, Worksheet
from ghgxl.engine.book.values import Value
from ghgxl.engine.errors import UnusableError
from ghgxl.udfs.core.text import NOTATION_KEYS, number_in
from ghgxl.workbooks.crt.reading.columns import IN_CO2E, Column, Role, columns_of
from ghgxl.workbooks.crt.reading.labels import NATIONAL, TOTAL, WITHOUT_LAND_USE, cleaned, code_and_title, gas_in
from ghgxl.workbooks.crt.reading.lines import Figure, Line, uppermost
from ghgxl.workbooks.crt.reading.nesting import nest
from ghgxl.workbooks.crt.reading.table_kinds import (
    BUNKERS,
    F_GAS_STOCKS,
    F_GAS_USES,
    FUELS,
    SPECIES,
    Level,
    TableKind,
    kind_of,
)
from ghgxl.workbooks.inventory.structure import text_at

_TOP_ROWS = 20
_HEADER = re.compile("GREENHOUSE GAS (SOURCE|EMISSIONS)", re.IGNORECASE)
_HEADER_GOES_ON = re.compile("(AND )?(SINK )?CATEGORIES|Land-use category", re.IGNORECASE)
_FOOT = re.compile(r"\(\w\w?\)|Note:|Documentation box", re.IGNORECASE)
# Rows that are no categories; and headings after which uncoded rows belong to none.
_NO_CATEGORY = re.compile(
    r"Option [A-C]\b|Drop[ -]?down list|Total N handled|IEF direct|3\.B\. Direct N2O|Upland rice$", re.IGNORECASE
)
_APART = re.compile("(1.D. )?Memo item|Information item|Indirect (CO2|N2O)$", re.IGNORECASE)
_OLDER_SHEETS = {"table1s1", "summary1.as1", "table2(i)s1", "table3s1"}


@dataclass
class Table:
    kind: TableKind
    lines: list[Line] = field(default_factory=list)
    headings: dict[Column, str] = field(default_factory=dict)

    def unit(self, line: Line, column: Column) -> str:
        """Of an emission."""
        return "kt CO2e" if line.in_co2e or self.gas(line, column) in IN_CO2E else self.kind.unit

    def gas(self, line: Line, column: Column) -> str:
        return line.gas or column.gas or self.kind.gas

    def emissions(self, line: Line, gas: str, year: int | None = None) -> list[Figure]:
        """Together, its emission of that gas. `year` is for a trend table."""
        return [
            figure
            for column, figure in line.figures.items()
            if column.role is Role.EMISSION and self.gas(line, column) == gas and year in (None, column.place)
        ]

    def emitted(self, line: Line, gas: str) -> list[Figure]:
        """As `emissions`, but a row that is left blank above its own parts stands for those."""
        if any(item.gas for item in line.items):
            return [figure for item in line.items for figure in self.emissions(item, gas)]
        figures, parts = self.emissions(line, gas), line.children or line.items
        if parts and all(figure.value is None for figure in figures):
            counted = [part for part in parts if not (gas == "CO2" and part.is_biogenic())]
            return [figure for part in counted for figure in self.emitted(part, gas)]
        return figures

    def under(self, code: str, gas: str) -> list[Figure]:
        """Together, the emission of a code."""
        return [f for line in uppermost(self.lines, code) if not line.in_co2e for f in self.emitted(line, gas)]


@dataclass
class Submission:
    party: str
    year: int
    tables: dict[str, Table]  # by the name of their kind
    year_cells: dict[Cell, int]  # as each sheet has it

    def at(self, level: Level) -> list[Table]:
        return [table for table in self.tables.values() if table.kind.level is level]


def has_reporting_tables(book: Book) -> bool:
    return any(kind_of(sheet.name) and _header(sheet) for sheet in book.sheets.values())


def is_older_format(book: Book) -> bool:
    return any(sheet.name.casefold() in _OLDER_SHEETS and _header(sheet) for sheet in book.sheets.values())


def read_submission(book: Book, name: str = "it", value_of: Callable[[Cell], Value] | None = None) -> Submission | None:
    """None if it is no CRT workbook. `name` is the file's, for a message."""
    if is_older_format(book):
        raise UnusableError(
            f"{name} is in the Common Reporting Format (CRF), which was used until 2023. ghgxl reads "
            "only the Common Reporting Tables (CRT) that replaced it: export the year from the UNFCCC's ETF tool."
        )
    tables: dict[str, Table] = {}
    year_cells, parties = dict[Cell, int](), Counter[str]()
    for sheet in book.sheets.values():
        if (kind := kind_of(sheet.name)) and (header := _header(sheet)):
            reader = _Reader(sheet, kind, header, value_of or book.value)
            table = tables.setdefault(kind.name, Table(kind))
            table.lines += reader.lines()
            table.headings |= dict(reader.columns.values())
            years, party = _corner(sheet, header)
            year_cells |= years
            parties.update(party)
    if not any(table.kind.level is not Level.BACKGROUND and table.lines for table in tables.values()):
        return None
    if not year_cells:
        raise UnusableError(f"{name} has reporting tables, but no year at the top right of any.")
    for table in tables.values():
        for block in _blocks(table.lines):
            nest(block, table.kind.name in (FUELS, BUNKERS))
        table.lines = [line for line in table.lines if line.row]
    year = Counter(year_cells.values()).most_common(1)[0][0]
    return Submission(max(parties, key=parties.__getitem__, default=""), year, tables, year_cells)


def _blocks(lines: list[Line]) -> Iterator[list[Line]]:
    """A line of row 0 stands for a break."""
    block: list[Line] = []
    for line in lines:
        if line.row:
            block.append(line)
        elif block:
            yield block
            block = []
    yield block


def _header(sheet: Worksheet) -> Cell | None:
    tops = sorted(place for place, v in sheet.values.items() if place[0] <= _TOP_ROWS and isinstance(v, str))
    return next((Cell(sheet.name, *place) for place in tops if _HEADER.match(text_at(sheet, *place))), None)


def _corner(sheet: Worksheet, header: Cell) -> tuple[dict[Cell, int], list[str]]:
    """At the top right stand the year, the submission and the Party, one below another."""
    for row, column in sorted(
        place for place in sheet.values if place[0] < header.row - 1 and place[1] > header.column
    ):
        if re.fullmatch(r"(19|20)\d\d", year := text_at(sheet, row, column)):
            return {Cell(sheet.name, row, column): int(year)}, list(filter(None, [text_at(sheet, row + 2, column)]))
    return {}, []


class _Reader:
    def __init__(self, sheet: Worksheet, kind: TableKind, header: Cell, value_of: Callable[[Cell], Value]) -> None:
        self.sheet, self.kind, self.labels, self.value_of = sheet, kind, header.column, value_of
        self.last_row, self.last_column = (max(place[axis] for place in sheet.values) for axis in (0, 1))
        later = (row for row in range(header.row + 1, self.last_row + 1) if self._text(row, self.labels))
        self.first = next(
            (r for r in later if not _HEADER_GOES_ON.match(self._text(r, self.labels))), self.last_row + 1
        )
        rows = [row for row in range(header.row, self.first) if self._has_text(row)]
        headings = {n: [self._text(row, n) for row in rows] for n in range(self.labels + 1, self.last_column + 1)}
        self.columns = columns_of(kind, {n: texts for n, texts in headings.items() if any(texts)})

    def _text(self, row: int, column: int) -> str:
        return cleaned(text_at(self.sheet, row, column))

    def _has_text(self, row: int) -> bool:
        return any(self._text(row, column) for column in range(self.labels, self.last_column + 1))

    def lines(self) -> Iterator[Line]:
        in_co2e = False
        for row in range(self.first, self.last_row + 1):
            if _FOOT.match(text_at(self.sheet, row, self.labels)):
                return
            label = self._text(row, self.labels) or self._label_beside_total(row)
            starts_co2e = self.kind.name == SPECIES and label.casefold().startswith("total emissions")
            in_co2e |= starts_co2e
            if starts_co2e or _APART.match(label) or _HEADER.match(label):
                yield Line(self.sheet.name, 0, "", "", "", False, {})
            if label and not (_NO_CATEGORY.match(label) or _HEADER.match(label) or "emo item" in label):
                line = self._line(row, label)
                line.in_co2e |= in_co2e
                if not (self.kind.level is Level.BACKGROUND and line.title.casefold() == "total" and not line.is_coded):
                    yield line

    def _label_beside_total(self, row: int) -> str:
        """The last lines of Summary2 have their labels next to their figures."""
        beside = self._text(row, max(self.columns, default=0) - 1) if self.kind.name == "Summary2" else ""
        return beside if beside.casefold().startswith("total") else ""

    def _line(self, row: int, label: str) -> Line:
        code, title = code_and_title(label)
        is_beside = not self._text(row, self.labels)
        columns = dict(list(self.columns.items())[-1:]) if is_beside else self.columns
        figures = {column: self._figure(row, number) for number, (column, _) in columns.items()}
        line = Line(self.sheet.name, row, label, title, code, bool(code), figures)
        if self.kind.name in (F_GAS_USES, F_GAS_STOCKS) and not code:
            line.gas = gas_in(label)
        elif self.kind.name in ("Table10s5", "Table10s6") and not code:
            self._name_trend(line)
        elif not code and label.casefold().startswith("total") and self.kind.level is not Level.BACKGROUND:
            line.code = self.kind.sector or _national(label)
            line.is_coded = True
        return line

    def _name_trend(self, line: Line) -> None:
        """These rows are of one gas, for the whole country."""
        label = re.sub("^Emissions of (?=SF6|NF3)", "", line.label).partition(" - ")[0]
        line.gas = TOTAL if label.casefold().startswith("total") else gas_in(label) or gas_in(label.partition(" ")[0])
        line.in_co2e, line.is_coded = "CO2 eq" in line.label, True
        is_rest = label.casefold().startswith("unspecified") and line.gas in ("HFCs", "PFCs")
        line.code = "" if is_rest or not line.gas else _national(line.label)

    def _figure(self, row: int, column: int) -> Figure:
        cell = Cell(self.sheet.name, row, column)
        value = self.value_of(cell)
        if value is None or type(value) is float:
            return Figure(cell, value)
        text = cleaned(str(value))
        keys = re.split("[,;]", text.upper().replace(" ", ""))
        if all(key in (*NOTATION_KEYS, "FX") for key in keys):
            return Figure(cell, ",".join(keys))
        return Figure(cell, number if (number := number_in(text)) is not None else text.strip("–-") or None)


def _national(label: str) -> str:
    """Nothing for a total that includes indirect emissions, which ghgxl does not follow."""
    text = label.casefold()
    return "" if "indirect" in text else WITHOUT_LAND_USE if "without" in text else NATIONAL
