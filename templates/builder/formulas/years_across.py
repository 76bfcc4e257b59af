"""A row's formulas on a sheet with a column for each year."""

from collections.abc import Iterator, Sequence

from ghgxl.addin.forms.plain import Kind, Operand
from ghgxl.addin.forms.tracing import literal
from ghgxl.engine.book.addresses import cell_name, column_letters, sheet_prefix
from ghgxl.templates.builder import layout as places
from ghgxl.templates.builder.formulas.writer import FormulaWriter, blank_as_missing
from ghgxl.templates.builder.layout import runs
from ghgxl.templates.declare.nodes import Carried, FirstYear, Previous, Strays, UnitsChanged, Window, Year
from ghgxl.templates.declare.rows import At, Row
from ghgxl.udfs.core.symbolic import Expr
from ghgxl.udfs.core.text import ZERO_KEYS
from ghgxl.workbooks.crt.table_rows import IMPLIED
from ghgxl.workbooks.inventory.structure import Heading, RowKind

# A row's formula is written once, with these in place of its own column and the one before.
HERE, _BEFORE = "\x01", "\x02"
YEAR_HERE, _YEAR_BEFORE = f"{HERE}${places.HEADER_ROW}", f"{_BEFORE}${places.HEADER_ROW}"
_VALUE = "$" + column_letters(places.VALUE_COLUMN)
OWN, DEFAULT, FROM_TABLES = "own", "default", "implied"
_FOLLOWS = f"N({_YEAR_BEFORE})={YEAR_HERE}-1"


class YearsWriter(FormulaWriter):
    def formulas(self) -> Iterator[tuple[int, str]]:
        """Each column of the row, with its formula."""
        pattern = self.formula()
        for year in self.layout.years_of(self.row):
            column = self.layout.column(year)
            yield column, pattern.replace(HERE, column_letters(column)).replace(_BEFORE, column_letters(column - 1))

    def own_cell(self, row: Row, column: str = HERE) -> Operand:
        if self.row.constant and not row.constant and column == HERE:
            raise ValueError(f"{self.row!r} has no years, so it needs {row!r}.at(year)")
        text = f"{self._prefix(row)}{_VALUE if row.constant else column}{self.layout.row_numbers[row]}"
        if row.formula is None or not (row.years is None or row.years == self.row.years):
            return Operand(text, Kind.FACTOR if row.kind is RowKind.FACTOR else Kind.CELL)
        return Operand(text, Kind.TIDY if row.kind is RowKind.IN_USE else Kind.RESULT)

    def in_use(self, row: Row) -> str:
        blank = '""'
        if row.if_all_blank is not None:
            blank = self.own_cell(self.row, "$" + column_letters(self.layout.trailing[Heading.DEFAULT])).text
        for copy in reversed(row.copies):
            blank = self._converted(copy, blank) if copy.formula is None else self.own_cell(copy).text
        return self._converted(row, blank)

    def _converted(self, row: Row, blank: str) -> str:
        typed = figure = self.own_cell(row).text
        if row.in_use is not None and row.converts:
            figure += f"*{self.own_cell(row.in_use, _VALUE).text}"
            figure += self.heat_of(row, self.own_cell(row, "$" + column_letters(places.UNIT_COLUMN)).text)
        return self.tidied(row, typed, figure, blank)

    def blank_row_key(self, row: Row) -> str:
        """What an input counts as if neither it nor a copy of it is filled in any year."""
        copies, key = [row, *row.copies], '""'
        for stated in reversed([copy.if_all_blank for copy in copies if copy.if_all_blank is not None]):
            key = self.tidied(row, self._in_column(stated, _VALUE).text, "NA()", key)
        return f'IF(COUNTA({",".join(map(self.years_of, copies))})>0,"",{key})'

    def origin(self, factor: Row) -> str:
        """Whether any year of a factor is not its default."""
        cells = self.own_cell(factor).text if factor.constant else self.years_of(factor)
        default = cell_name(self.layout.row_numbers[factor], self.layout.trailing[Heading.DEFAULT])
        unchanged = f"IF(ISNUMBER({default}),COUNTIF({cells},{default}),0)"
        own = FROM_TABLES if factor.source.startswith(IMPLIED) else OWN
        return f'IF(COUNT({cells})>{unchanged},"{own}",IF(COUNT({cells})>0,"{DEFAULT}",""))'

    def years_of(self, row: Row) -> str:
        first, last = map(column_letters, (places.FIRST_YEAR_COLUMN, self.layout.last_year_column))
        return self._span(row, f"${first}", f"${last}")

    def ranges(self, rows: Sequence[Row]) -> list[str]:
        groups: dict[tuple[str, str], list[int]] = {}
        for row in sorted(rows, key=lambda row: row.sheet.tab):
            self.own_cell(row)
            column = _VALUE if row.constant else HERE
            groups.setdefault((self._prefix(row), column), []).append(self.layout.row_numbers[row])
        return [
            f"{prefix}{column}{first}" + f":{column}{last}" * (last > first)
            for (prefix, column), numbers in groups.items()
            for first, last in runs(numbers)
        ]

    def placed(self, node: Expr) -> Operand:
        if isinstance(node, Year):
            return Operand(YEAR_HERE, Kind.RESULT)
        if isinstance(node, UnitsChanged):
            last = self.layout.row_numbers[self.row] - 1
            columns = map(column_letters, (places.UNIT_COLUMN, self.layout.trailing[Heading.FIXED_UNIT]))
            typed, fixed = (f"${column}${places.HEADER_ROW + 1}:${column}{last}" for column in columns)
            return Operand(f'SUMPRODUCT(({fixed}<>"")*({typed}<>{fixed}))', Kind.NESTED)
        if isinstance(node, Strays):
            years = [f"${column_letters(c)}" for c in (places.FIRST_YEAR_COLUMN, self.layout.last_year_column + 1)]
            beside = [
                f"{left}{first}:{right}{last}"
                for is_constant, (left, right) in enumerate([(_VALUE, _VALUE), years])
                for first, last in runs([self.layout.row_numbers[r] for r in node.rows if r.constant == is_constant])
            ]
            return Operand(f"COUNT({','.join(beside)})", Kind.NESTED)
        if isinstance(node, At):
            if node.year not in self.layout.years:
                return Operand.constant("NE")
            return self._in_column(node.args[0], "$" + column_letters(self.layout.column(node.year)))
        return Operand(self._over_time(node), Kind.NESTED)

    def _over_time(self, node: Expr) -> str:
        if isinstance(node, Window):
            return self._window(*node.args)
        if isinstance(node, FirstYear):
            return f"IF({self._is_new(node.args[0])},{YEAR_HERE},{self.own_cell(self.row, _BEFORE).text})"
        last_year, first = blank_as_missing(self._in_column(node.args[0], _BEFORE)), self.result(node.args[1])
        if isinstance(node, Previous) and (since := node.args[2:]):
            return f'IF({self._is_new(*since)},{first},IF({_FOLLOWS},{last_year},"NE"))'
        if isinstance(node, Previous):
            return f'IF(ISNUMBER({_YEAR_BEFORE}),IF({_YEAR_BEFORE}={YEAR_HERE}-1,{last_year},"NE"),{first})'
        assert isinstance(node, Carried)
        opening = self.operand(node.args[1]).text
        after_gap = f'IF(ISNUMBER({opening}),{opening},"NE")'
        carried = f'IF(IF({_FOLLOWS},{last_year},"NE")="NE",{after_gap},{last_year})'
        return f"IF({self._is_new(node.args[2])},{first},{carried})"

    def _is_new(self, *typed: Row) -> str:
        """Whether no earlier year of those inputs is filled."""
        return f"COUNTA({','.join(self._span(row, _VALUE, _BEFORE) for row in typed)})=0"

    def _window(self, row: Row, length: Row, since: Row | None = None) -> str:
        start = "$" + column_letters(places.FIRST_YEAR_COLUMN)
        first_year = f"{start}${places.HEADER_ROW}"
        years, cells = f"{first_year}:{YEAR_HERE}", self._span(row if row.in_use is None else row.in_use, start, HERE)
        first_year = first_year if since is None else self.operand(since).text
        return window_formula(cells, f"{years},", YEAR_HERE, first_year, self.operand(length).text)

    def _span(self, row: Row, first: str, last: str) -> str:
        number = self.layout.row_numbers[row]
        return f"{self._prefix(row)}{first}{number}:{last}{number}"

    def _in_column(self, row: Row, column: str) -> Operand:
        return self.own_cell(row if row.in_use is None else row.in_use, column)

    def _prefix(self, row: Row) -> str:
        return "" if row.sheet.tab == self.row.sheet.tab else sheet_prefix(row.sheet.tab)


def window_formula(cells: str, years: str, year: str, first_year: str, count: str) -> str:
    """The sum of `cells` over `count` years. `years` ends with the range of their years, and a comma."""
    span = f'{years}">"&{year}-{count}'
    filled = "+".join(f"COUNTIFS({span},{cells},{test})" for test in ['">-1E+300"', *map(literal, ZERO_KEYS)])
    needed, added = f"MIN(ROUNDUP({count},0),{year}-{first_year}+1)", f"SUMIFS({cells},{span})"
    return f'IF(ISNUMBER({count}),IF({filled}+0*{added}<{needed},"NE",{added}),"NE")'
