"""The rule about totals that leave out a figure marked NE or C."""

from collections import defaultdict
from collections.abc import Iterator

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.addresses import MAX_COLUMN, MAX_ROW
from ghgxl.udfs.core.text import MISSING_KEYS, notation_key
from ghgxl.workbooks.check.causes import added
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.findings import Finding, Severity
from ghgxl.workbooks.check.rules.totals import areas_of

_RULE = "total-omits-key"
_REMEDY = "Enter the figures, or NO if a source does not occur, or say so where the total is reported."
_NAMED = 3


def omitted_keys(subject: CheckedWorkbook) -> Iterator[Finding]:
    keys = _Keys(subject)
    # For each sheet of a template, the rows that nobody has begun to fill, and the totals that leave them out.
    rows: dict[str, dict[tuple[str, int], Cell]] = defaultdict(dict)
    totals: dict[str, list[Cell]] = defaultdict(list)
    # A sheet of links only adds up again what the summary does, and a ledger's lines have rules of their own.
    passed_over = {*subject.lists, *subject.ledger_sheets}
    for shape, cells in subject.by_shape.items():
        slots = added(shape)
        for total in cells if slots else ():
            if type(subject.value(total)) is not float or total.sheet in passed_over:
                continue
            omitted = []
            for key in (key for area in areas_of(subject, total, slots) for key in keys.index.within(area)):
                if not keys.is_unbegun(key):
                    omitted.append(key)
                    if len(omitted) > _NAMED:
                        break
                elif subject.value(total):  # a template with nothing entered yet has totals of zero
                    rows[total.sheet].setdefault(key[:2], key)
                    totals[total.sheet].append(total)
            if omitted:
                message = f"This total leaves out {_listed(subject, omitted)}, so it is incomplete. {_REMEDY}"
                # A template's totals add one another up, so those of a sheet all leave out the same.
                cause = total.sheet if total[:2] in subject.items else total[:2]
                yield Finding(_RULE, _severity(subject, total), total, message, str(total[:2]), cause)
    for sheet, cells in totals.items():
        others, count = len(set(cells)) - 1, len(rows[sheet])
        message = (
            f"This total{f' and {others:,} more on the sheet leave' if others else ' leaves'} out "
            f"{f'{count:,} rows that have' if count > 1 else 'a row that has'} no data in any year: "
            f"{_listed(subject, list(rows[sheet].values()))}. {_REMEDY}"
        )
        severity = max((_severity(subject, cell) for cell in set(cells)), key=lambda s: s is Severity.WARNING)
        yield Finding(_RULE, severity, min(cells), message, "unbegun")


class _Keys:
    def __init__(self, subject: CheckedWorkbook) -> None:
        self.subject = subject
        self.index = subject.texts(lambda text: notation_key(text) in MISSING_KEYS)
        self._from_blanks: set[Cell] = set()
        typed = (
            cell for sheet in subject.book.sheets for cell in self.index.within(Area(sheet, 1, 1, MAX_ROW, MAX_COLUMN))
        )
        self._any_typed = any(map(self._is_typed, typed))
        self._begun: dict[tuple[str, int], bool] = {}

    def is_unbegun(self, key: Cell) -> bool:
        """Whether it is a template's NE in a row without any figure, which comes of blanks and of no typed key."""
        if not self.subject.inventory:
            return False
        if key[:2] not in self._begun:
            item = self.subject.items.get(key[:2])
            cells = item.cells.values() if item else ()
            self._begun[key[:2]] = any(type(self.subject.value(cell)) is float for cell in cells)
        return not self._begun[key[:2]] and (not self._any_typed or self._comes_of_blanks(key))

    def _is_typed(self, key: Cell) -> bool:
        item = self.subject.items.get(key[:2])
        return key not in self.subject.model.formulas or bool(item and item.is_input)

    def _comes_of_blanks(self, key: Cell) -> bool:
        model, seen, waiting = self.subject.model, {key}, [key]
        while waiting:
            cell = waiting.pop()
            if cell in self._from_blanks:
                continue
            if self._is_typed(cell):
                return False
            sources = {source for area in model.areas(cell) for source in self.index.within(area)} - seen
            seen |= sources
            waiting += sources
        self._from_blanks |= seen
        return True


def _listed(subject: CheckedWorkbook, keys: list[Cell]) -> str:
    named = [f"{c} ({f'{label}: ' if (label := subject.label(c)) else ''}{subject.value(c)})" for c in keys[:_NAMED]]
    return ", ".join(named) + " and more" * (len(keys) > _NAMED)


def _severity(subject: CheckedWorkbook, total: Cell) -> Severity:
    """Only a note while the data is the report's own. A total may add what is typed on any sheet."""
    column = total.column if total[:2] in subject.items else None
    return Severity.NOTE if subject.as_built and subject.as_built.everywhere(column) else Severity.WARNING
