"""The cover's live account of what is filled, and of what to do next."""

from collections.abc import Mapping, Sequence

from ghgxl.addin.forms.tracing import literal
from ghgxl.engine.book.addresses import cell_name, column_letters
from ghgxl.templates.builder.drawing import styles
from ghgxl.templates.builder.drawing.canvas import Page
from ghgxl.templates.builder.layout import HEADER_ROW, Layout
from ghgxl.templates.builder.ledger.columns import HEADER_ROW as LEDGER_HEADER_ROW
from ghgxl.templates.builder.pages.checks import CHECKS_TAB, count_failing
from ghgxl.templates.declare import Sheet
from ghgxl.udfs.core.text import ZERO_KEYS
from ghgxl.workbooks.inventory.structure import CHECKS_FAILING_NAME, SUMMARY_KEY, RowKind

HEADINGS = ("Status", "Figures typed", "Years with a total")
_STATUS, _FIGURES, _YEARS = range(4, 4 + len(HEADINGS))
_FAILS, _BEGUN, _BLANK, _FILLED = "check fails", "begun", "blank", "filled"
_COLOURS = {_FAILS: styles.ALERT, _BEGUN: styles.CAUTION, _FILLED: styles.GOOD}
_NEXT = {
    _FAILS: f": a check fails. The sheet {CHECKS_TAB} says what to do.",
    _BEGUN: " lacks results in some years. Fill in its blanks, or enter NO for what does not occur.",
    _BLANK: " is blank. Fill it in, enter NO if it does not occur, or choose another sheet below.",
}
_LAST_STEP = "every sheet is filled and no check fails. Before you sign, run: ghgxl check FILE"
_SETTLED = (*ZERO_KEYS, "C")
_COUNT = styles.FORMULA | {"num_format": "#,##0_);;"}


def write_progress(page: Page, top: int, rows: Mapping[str, int], sheets: Sequence[Sheet], layout: Layout) -> None:
    """Two lines from `top` on, and a status in the contents. `rows` gives each tab's row there."""
    for sheet in sheets:
        ledger = layout.ledgers.get(sheet.key)
        _write_status(page, rows[ledger.tab if ledger else sheet.tab], sheet, layout)
    first, last = min(rows.values()), max(rows.values())
    tabs, statuses = (f"${c}${first}:${c}${last}" for c in map(column_letters, (1, _STATUS)))
    for status, colour in _COLOURS.items():
        page.highlight(statuses.replace("$", ""), f"{cell_name(first, _STATUS)}={literal(status)}", colour)
    counts = {status: f"COUNTIF({statuses},{literal(status)})" for status in (_FILLED, _BEGUN, _BLANK, _FAILS)}
    words = {status: f" {status}, " for status in counts} | {_FAILS: " with a check that fails."}
    tally = "&".join(f"{count}&{literal(words[status])}" for status, count in counts.items())
    step = literal(_LAST_STEP)
    for status, advice in reversed(_NEXT.items()):
        step = f"IF({counts[status]}>0,INDEX({tabs},MATCH({literal(status)},{statuses},0))&{literal(advice)},{step})"
        if status == _BEGUN and layout.checks:  # the summary has checks of its own
            step = f"IF({CHECKS_FAILING_NAME}>0,{literal('Summary' + _NEXT[_FAILS])},{step})"
    for row, formula in enumerate([f'"Categories: "&{tally}', f'"Next: "&{step}'], top):
        page.span(row, 1, _YEARS, styles.PROSE)
        page.formula(row, 1, formula, styles.PROSE | styles.BOLD if row > top else styles.PROSE)


def _write_status(page: Page, row: int, sheet: Sheet, layout: Layout) -> None:
    figures, years = cell_name(row, _FIGURES), cell_name(row, _YEARS)
    if ledger := layout.ledgers.get(sheet.key):
        cells = [ledger.whole(amount, first=LEDGER_HEADER_ROW + 1) for amount in ledger.amounts]
    else:
        amounts = sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED)
        cells = layout.across_years([r for r in amounts if r.formula is None and r.default is None], sheet.tab)
    page.formula(row, _FIGURES, f"COUNT({','.join(cells)})" if cells else "0", _COUNT)
    needed = f"COUNT({layout.span(HEADER_ROW, HEADER_ROW, sheet.tab)})"
    if totals := sheet.of_kind(RowKind.TOTAL):
        cells = layout.across_years(totals, sheet.tab)
        # MAX passes on an error, which a count would take for a year that is not filled.
        page.formula(row, _YEARS, f"{_count_settled(cells, _SETTLED)}+0*MAX({cells[0]})", _COUNT)
        done = started = years
        if ledger:  # its workbook has years to spare, so only those count that any category has
            overall = [row for block in layout.blocks[SUMMARY_KEY] for row in block.rows if row.kind is RowKind.TOTAL]
            needed = f"MAX(1,COUNT({layout.across_years(overall, overall[0].sheet.tab)[0]}))"
    else:  # memo items or precursors, of which each result counts
        results = sheet.of_kind(RowKind.MEMO, RowKind.PRECURSOR) or sheet.of_kind(RowKind.CALCULATION)
        results = [result for result in results if result.spare is None and not result.constant]
        cells = layout.across_years(results, sheet.tab)
        # A result may be a key before anything is typed.
        done, started = _count_settled(cells, _SETTLED), _count_settled(cells, keys=())
        needed += f"*{max(len(results), 1)}"
        page.put(row, _YEARS, None, _COUNT)
    status = f'IF({done}>={needed},"{_FILLED}",IF({figures}+{started}>0,"{_BEGUN}","{_BLANK}"))'
    if sheet.conditions:
        status = f'IF({count_failing(sheet, layout)}>0,"{_FAILS}",{status})'
    page.formula(row, _STATUS, status, styles.TEXT | {"align": "center"})


def _count_settled(cells: Sequence[str], keys: Sequence[str]) -> str:
    keyed = [f"COUNTIF({span},{literal(key)})" for span in cells for key in keys]
    return "+".join([f"COUNT({','.join(cells)})", *keyed]) if cells else "0"
