"""The rule about the cells in which an error starts."""

import functools
import re
from collections.abc import Iterator

from ghgxl.engine.book import Area, Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.trials import changed, results_alone
from ghgxl.engine.model.dependencies import CellIndex
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook, excerpt, quoted
from ghgxl.workbooks.check.findings import Finding, Severity
from ghgxl.workbooks.check.plain_errors import with_cause
from ghgxl.workbooks.check.rules.failing_formulas import unquoted_text
from ghgxl.workbooks.check.rules.totals import is_total, text_inputs
from ghgxl.workbooks.check.rules.units import unknown_units
from ghgxl.workbooks.inventory.structure import RowKind

_CAUSES = {
    "#DIV/0!": "It divides by zero or by an empty cell. Fill in the divisor.",
    "#VALUE!": "It has text where it needs a number, or a choice that is not known. Correct the cells that it reads.",
    "#NUM!": "A number is outside the range that it allows. Correct the cells that it reads.",
    "#REF!": "It refers to a cell or a sheet that is not there. Point it at the right one.",
    "#CALC!": "Its result is an empty array, or an array within an array. Give it a result for that case.",
    "#N/A": "A look-up found nothing, or ranges differ in size. Correct what it looks for.",
}
_CATCHING = {"IFERROR", "IFNA", "ISERROR", "ISERR", "ISNA", "ISNUMBER", "ISTEXT", "AGGREGATE", "COUNT"}
# What a drop-down list shows until a choice is made.
_PROMPT = re.compile(r"\W*(please )?(select|choose|pick)\b", re.IGNORECASE)
_SMALL = 100
_MOST_EXPLAINED = 5000
_LOOKING_UP = {"VLOOKUP", "HLOOKUP", "MATCH", "XLOOKUP", "XMATCH", "LOOKUP"}


def error_cells(subject: CheckedWorkbook) -> Iterator[Finding]:
    errors = _Errors(subject)
    explained = {*(f.cell for f in unquoted_text(subject)), *unknown_units(subject)} if errors.values else set()
    texts = [finding.cell for finding in text_inputs(subject) if finding.cell] if errors.values else []
    explained |= {reader for text in texts for reader in subject.graph.readers(text)}
    starts = [cell for cell in errors.values if cell not in explained and errors.starts_in(cell)]
    errors.values |= {cell: with_cause(subject, cell, errors.values[cell]) for cell in starts[:_MOST_EXPLAINED]}
    from_blanks, said = errors.from_blanks(starts), dict[object, str]()
    for cell in starts:
        error, formula = errors.values[cell], subject.model.anchors.get(cell, cell)
        pattern = subject.model.formulas.get(formula)
        excuse = errors.excuse(cell, cell in from_blanks) if pattern else ""
        rule = "out-of-range" if error.message and error.code == "#NUM!" else "error-cell"
        # A formula that reads nothing was typed where it stands, and a template's rows have their own inputs.
        is_alone = not excuse and pattern and not pattern.references and "#REF!" not in pattern.shape.template
        place = cell if is_alone else cell[:2] if cell[:2] in subject.items else cell.sheet
        cause = place, pattern and pattern.shape, error.code, error.message, excuse
        entry = _entry_behind(subject, formula, error.message) if pattern else None
        if entry and cause not in said:
            where = entry.area.address if entry.sheet == cell.sheet else entry
            said[cause] = (
                f"{error.message} Mend {where}, which is {quoted(subject.value(entry))}.{subject.reach([cell])}"
            )
        elif cause not in said:
            if pattern is None:
                said[cause] = f"It holds {error} as a typed value. Replace it with a figure or a notation key."
            else:
                start = f"{excerpt(subject.book.formula(formula) or '')} gives {error}."
                said[cause] = (error.message or f"{start} {excuse or _CAUSES.get(error.code, '')}") + _read(
                    subject, formula
                )
            said[cause] += "" if excuse else subject.reach([cell])
        severity = Severity.NOTE if excuse else Severity.ERROR
        yield Finding(rule, severity, cell, said[cause], error.message[:25] or error.code, cause, entry=entry)


class _Errors:
    def __init__(self, subject: CheckedWorkbook) -> None:
        self.subject, self.model = subject, subject.model
        self.values = {
            Cell(sheet, *position): value
            for sheet, values in subject.calculation.values.items()
            for position, value in sorted(item for item in values.items() if type(item[1]) is CellError)
            if isinstance(value, CellError)
        }
        self._index, self._own = CellIndex(self.values), set(subject.own_sheets)

    def _sources(self, cell: Cell) -> Iterator[Cell]:
        first = self.model.anchors.get(cell, cell)
        areas = self.model.areas(first) if first in self.model.formulas else ()
        return (source for area in areas for source in self._index.within(area) if source != cell)

    def starts_in(self, cell: Cell) -> bool:
        error = self.values[cell]
        if cell in self.subject.calculation.unchecked or self.model.anchors.get(cell) in self.values:
            return False
        return bool(error.message) or not any(self.values[source] == error for source in self._sources(cell))

    def _calls(self, cell: Cell) -> set[str]:
        first = self.model.anchors.get(cell, cell)
        return (
            set() if first in self.model.obstacles else {call.name for call in self.model.formulas[first].shape.calls}
        )

    def excuse(self, cell: Cell, is_from_blank: bool) -> str:
        """Why an error on a sheet of the user's own is no fault, if it is none."""
        if cell.sheet not in self._own or self.values[cell].message or cell in self._spoiling:
            return ""
        if self.values[cell].code == "#N/A" and "NA" in self._calls(cell):
            return "That is on purpose, with NA()."
        if is_from_blank:
            return "It only waits for a blank input."
        return "" if cell in self._escaping else "Every cell that reads it catches the error."

    def _behind(self, ends: list[Cell]) -> set[Cell]:
        found = set(ends)
        for cell in ends:
            new = set(self._sources(cell)) - found
            found |= new
            ends += new
        return found

    @functools.cached_property
    def _spoiling(self) -> set[Cell]:
        """The errors that reach a total which has figures to add, and that is not itself caught."""

        def has_figures(area: Area) -> bool:
            cells = area._replace(bottom=min(area.bottom, area.top + 1000), right=min(area.right, area.left + 50))
            values = map(self.subject.calculation.values[area.sheet].get, cells.positions())
            return any(type(value) is float and value for value in values)

        totals = [cell for cell in self._escaping if is_total(self.subject, cell) and any(self._sources(cell))]
        return self._behind([total for total in totals if any(map(has_figures, self.model.areas(total)))])

    @functools.cached_property
    def _escaping(self) -> set[Cell]:
        """The errors that end in a cell which nothing reads, or are passed over without being caught."""
        catches = functools.cache(lambda reader: reader in self.values or bool(self._calls(reader) & _CATCHING))
        graph = self.subject.graph
        return self._behind([cell for cell in self.values if not graph.is_read_only_by(cell, catches)])

    def from_blanks(self, starts: list[Cell]) -> set[Cell]:
        """The look-ups of a blank, and the formulas that have no figures yet and fail only for that."""
        starts = [cell for cell in starts if cell.sheet in self._own and cell in self.model.formulas]
        missing = [cell for cell in starts if self.values[cell].code == "#N/A" and cell not in self.model.obstacles]
        waiting = {cell: blanks for cell in starts if (blanks := self._unfilled(cell))}
        stand_ins = {blank: 1 + (blank.row % 7) / 10 for blanks in waiting.values() for blank in blanks}
        with changed(self.subject.calculation, stand_ins):
            results = results_alone(self.subject.calculation, [(cell, None) for cell in waiting])
        found = {cell for cell, result in zip(waiting, results, strict=True) if type(result) is not CellError}
        return found | set(filter(self._looks_up_nothing, missing))

    def _unfilled(self, cell: Cell) -> list[Cell]:
        """The blanks in its ranges, if one has nothing else; and in its single cells, if none has a figure."""
        value, areas = self.subject.value, [area for area in self.model.areas(cell) if area.size <= _SMALL]
        groups = [[Cell(area.sheet, *position) for position in area.positions()] for area in areas]
        ranges = [group for group in groups if len(group) > 1]
        is_unfilled = any(all(value(place) is None for place in group) for group in ranges)
        blanks = [place for group in ranges for place in group if is_unfilled and value(place) is None]
        singles = [group[0] for group in groups if len(group) == 1]
        if not any(type(value(single)) is float and value(single) for single in singles):
            blanks += [single for single in singles if value(single) in (None, "", 0.0)]
        return blanks

    def _looks_up_nothing(self, cell: Cell) -> bool:
        calls = [call for call in self.model.formulas[cell].shape.calls if call.name in _LOOKING_UP]
        keys = [key for call in calls if (key := self.subject.source(call.args[0], cell))]
        behind = [
            area.first for key in keys if key in self.model.formulas for area in self.model.areas(key) if area.size == 1
        ]
        is_blank = any(self.subject.value(key) in (None, "") for key in keys)
        return is_blank or any(_PROMPT.match(str(self.subject.value(key))) for key in keys + behind)


def _entry_behind(subject: CheckedWorkbook, cell: Cell, message: str) -> Cell | None:
    """In a template, the one input whose figure the message refuses. The formula may read it converted."""
    found = set()
    for source in [area.first for area in subject.model.areas(cell) if area.size == 1] if subject.item_at(cell) else ():
        item, value = subject.item_at(source), subject.value(source)
        if item and type(value) is float and f" is {value:.15g}, but" in message:
            is_converted = item.kind is RowKind.IN_USE and source in subject.model.formulas
            nearest = [a.first for a in subject.model.areas(source) if a.size == 1] if is_converted else [source]
            typed = [c for c in nearest if c not in subject.model.formulas and type(subject.value(c)) is float]
            found |= {c for c in typed if (own := subject.item_at(c)) and own.name == item.name}
    return found.pop() if len(found) == 1 else None


def _read(subject: CheckedWorkbook, cell: Cell) -> str:
    sources = [area.first for area in subject.model.areas(cell) if area.size == 1][:6]
    parts = [f"{s.area.address if s.sheet == cell.sheet else s} is {quoted(subject.value(s))}" for s in sources]
    return f" ({', '.join(parts)}.)" if parts else ""
