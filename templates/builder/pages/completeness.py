"""The sheet that shows each reporting category as estimated, keyed or still blank, year by year."""

from collections.abc import Iterable, Sequence

from ghgxl.addin.forms.tracing import literal
from ghgxl.engine.book.addresses import cell_name, column_letters, sheet_prefix
from ghgxl.templates.builder.drawing import styles
from ghgxl.templates.builder.drawing.canvas import Page
from ghgxl.templates.builder.formulas.years_across import DEFAULT, FROM_TABLES, HERE, OWN
from ghgxl.templates.builder.layout import FIRST_YEAR_COLUMN, Layout, runs
from ghgxl.templates.builder.plan import Plan
from ghgxl.templates.declare import Row, Sheet
from ghgxl.templates.declare.catalogue import owners
from ghgxl.templates.declare.reach import reached
from ghgxl.workbooks.crt.table_rows import IMPLIED
from ghgxl.workbooks.inventory.completeness import COMPLETENESS_NAME, Column, State
from ghgxl.workbooks.inventory.reporting import MEMO_ITEMS, is_within, labelled, leaves, levels, reporting_categories
from ghgxl.workbooks.inventory.structure import Heading, RowKind

COMPLETENESS_TAB = "Completeness"
_HEADER_ROW = 9
_COUNTED = {
    "Estimated or reported": (State.ESTIMATED, State.REPORTED),
    "Estimated in part": (State.PART,),
    "Given a notation key": ("NO", "NA", "IE", "NE", "C"),
    "Still blank, or lacking an input": (State.BLANK, State.INCOMPLETE, State.NO_SHEET),
}
_COLOURS = (styles.GOOD, styles.CAUTION, {"font_color": "#666666"}, styles.ALERT)
_CENTRED = styles.FORMULA | {"align": "center"}
_NOTE = (
    f'"{State.PART}": some of its sources or gases are NE or C. "{State.INCOMPLETE}": it has entries, but no result '
    f'yet. "{State.REPORTED}": typed in, not calculated here. Tier is that of the equations; with emission factors of '
    "your own, the IPCC counts them as Tier 2. Tier and Factors are over all years."
)


def write_completeness(page: Page, plan: Plan, sheets: Sequence[Sheet], layout: Layout) -> None:
    page.title("Completeness", "Every reporting category, and what the workbook has for it in each year")
    page.set_widths(58, 24, 9, 15, *[10] * len(plan.years))
    page.paragraph(3, 1, FIRST_YEAR_COLUMN + 3, _NOTE)
    for column, heading in enumerate([*Column, *plan.years], 1):
        cell = page.put(_HEADER_ROW, column, heading, styles.HEADER | {"align": "center" if column > 2 else "left"})
        if column == 1:
            page.canvas.name(COMPLETENESS_NAME, cell)
    by_key, row = {sheet.key: sheet for sheet in sheets}, _HEADER_ROW
    for code in [code for code in reporting_categories() if any(is_within(leaf, code) for leaf in leaves())]:
        if code in leaves():
            row += 1
            _write_category(page, row, code, by_key.get(owners()[code]), plan, layout)
        elif len(levels(code)) < 3:
            row += 1
            page.band(row, labelled(code), layout.last_year_column)
    _write_counts(page, row, layout)
    page.sheet.freeze_panes(_HEADER_ROW, 1)
    page.sheet.repeat_rows(_HEADER_ROW - 1)


def _write_counts(page: Page, last_row: int, layout: Layout) -> None:
    for row, ((label, states), colour) in enumerate(zip(_COUNTED.items(), _COLOURS, strict=True), 4):
        page.put(row, 1, label, styles.TEXT | colour)
        for column in range(FIRST_YEAR_COLUMN, layout.last_year_column + 1):
            cells = f"{cell_name(_HEADER_ROW + 1, column)}:{cell_name(last_row, column)}"
            page.formula(row, column, "+".join(f"COUNTIF({cells},{literal(state)})" for state in states), _CENTRED)
        first = cell_name(_HEADER_ROW + 1, FIRST_YEAR_COLUMN)
        test = ",".join(f"{first}={literal(state)}" for state in states)
        page.highlight(f"{first}:{cell_name(last_row, layout.last_year_column)}", f"OR({test})", colour)


def _write_category(page: Page, row: int, leaf: str, sheet: Sheet | None, plan: Plan, layout: Layout) -> None:
    page.put(row, 1, labelled(leaf), styles.TEXT | {"indent": 1})
    if sheet is None:
        for year in plan.years:
            page.put(row, layout.column(year), State.NO_SHEET, _CENTRED)
        return
    page.link(row, 2, sheet.tab, sheet.tab)
    category = _Category(leaf, sheet, plan, layout)
    states = f"{cell_name(row, FIRST_YEAR_COLUMN)}:{cell_name(row, layout.last_year_column)}"
    calculated = f"COUNTIF({states},{literal(State.ESTIMATED)})+COUNTIF({states},{literal(State.PART)})>0"
    page.formula(row, 3, f'IF({calculated},{category.tier()},"")', _CENTRED)
    page.formula(row, 4, f'IF({calculated},{category.factors()},"")', _CENTRED)
    pattern = category.state()
    columns = map(layout.column, plan.years)
    page.fill({(row, column): pattern.replace(HERE, column_letters(column)) for column in columns}, _CENTRED)


class _Category:
    def __init__(self, leaf: str, sheet: Sheet, plan: Plan, layout: Layout) -> None:
        self.layout, self.prefix, self.ledger = layout, sheet_prefix(sheet.tab), plan.ledgers.get(sheet.key)
        self.results = _results(sheet, leaf)
        method = self.ledger.method if self.ledger else sheet
        own_rows = set(method.rows.values())
        behind = reached(_results(method, leaf)) & own_rows
        self.inputs = [row for row in method.rows.values() if row in behind and row.formula is None]
        self.inputs += [row.calorific_value for row in self.inputs if row.calorific_value is not None]

    def state(self) -> str:
        results = self._ranges(self.results)
        missing = self._count(results, "NE", "C")
        keyed = f'IF({self._count(results, "NE")},{self._unestimated()},IF({self._count(results, "C")},"C",'
        keyed += f"{results[0].partition(':')[0]}))"
        estimated = literal(State.ESTIMATED)
        if reported := self._in_use(RowKind.REPORTED, replacing=True):
            estimated = f'IF(COUNT({",".join(reported)})=COUNT({",".join(results)}),"{State.REPORTED}",{estimated})'
        return f'IF(COUNT({",".join(results)})>0,IF({missing},"{State.PART}",{estimated}),{keyed})'

    def _unestimated(self) -> str:
        """Why its result is NE. In a ledger the lines tell."""
        if not (data := [*self._in_use(RowKind.ACTIVITY), *self._in_use(RowKind.REPORTED)]):
            return '"NE"'
        return f'IF({self._count(data, "NE")},"NE",IF(COUNT({",".join(data)})>0,"{State.INCOMPLETE}","{State.BLANK}"))'

    def tier(self) -> str:
        higher = [row for row in self.inputs if row.tier > 1]
        if not higher:
            return "1"
        if self.ledger:
            cells = [self.ledger.whole(row) for row in higher]
        else:
            cells = self._ranges(higher, FIRST_YEAR_COLUMN, self.layout.last_year_column)
        return f"IF(COUNT({','.join(cells)})>0,{max(row.tier for row in higher)},1)"

    def factors(self) -> str:
        factors = [row for row in self.inputs if row.kind is RowKind.FACTOR]
        if not factors:
            return '"none"'
        column = self.layout.trailing[Heading.ORIGIN]
        origins = self._ranges(factors, column, column)
        own = self._count(origins, OWN)
        if self.ledger and (numbers := [self.ledger.row_columns[row] for row in factors if not row.constant]):
            for first, last in runs(numbers):
                end = f"${column_letters(last)}${self.ledger.last_row}"
                own += f"+COUNT({self.ledger.whole(first).partition(':')[0]}:{end})"
        found = f'IF({own},IF({self._count(origins, DEFAULT)},"{DEFAULT} and {OWN}","{OWN}"),"{DEFAULT}")'
        if any(row.source.startswith(IMPLIED) for row in factors):
            return f'IF({self._count(origins, FROM_TABLES)},"{FROM_TABLES}",{found})'
        return found

    def _in_use(self, kind: RowKind, replacing: bool = False) -> list[str]:
        rows = (row for row in self.inputs if row.kind is kind and (row.code or not replacing))
        return [] if self.ledger else self._ranges(row.in_use for row in rows if row.in_use is not None)

    def _ranges(self, rows: Iterable[Row], left: int = 0, right: int = 0) -> list[str]:
        """In those columns, or in that of the year."""
        first, last = (f"${column_letters(column)}" if column else HERE for column in (left, right))
        numbers = [self.layout.row_numbers[row] for row in rows]
        return [f"{self.prefix}{first}{top}:{last}{bottom}" for top, bottom in runs(numbers)]

    @staticmethod
    def _count(ranges: Sequence[str], *texts: str) -> str:
        return "+".join(f"COUNTIF({cells},{literal(text)})" for text in texts for cells in ranges)


def _results(sheet: Sheet, leaf: str) -> list[Row]:
    kinds = [RowKind.MEMO] if is_within(leaf, MEMO_ITEMS) else [RowKind.EMISSION, RowKind.FIXED_CO2E, RowKind.CO2E]
    return [row for row in sheet.of_kind(*kinds) if is_within(row.code, leaf)]
