"""Writing a workbook with its calls in another form, and everything else as it was."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ghgxl.addin import FORMS
from ghgxl.addin.forms.lambdas import State, lambda_comment, lambda_formula, library, stored_lambdas
from ghgxl.addin.headless import calculate
from ghgxl.engine.book import Book, Cell
from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation import Calculation
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.model.resolved_formulas import Model
from ghgxl.engine.syntax.limits import has_array_constant
from ghgxl.engine.xlsx import Changes, Package, read_book, write_changed
from ghgxl.engine.xlsx.patcher import require_same_kind
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.export.changed_results import results, tried, unchanged
from ghgxl.workbooks.export.formulas import Refusal, Rewriter, Rewritten, check_limits, names_in
from ghgxl.workbooks.export.outside_cells import Links, other_formulas

# With no link to go by, the add-in knows by this name, or by a template's ghgxl_format, that it may bind the calls.
ADDIN_MARK = "ghgxl_addin"
_PLACES_SHOWN = 10


@dataclass(frozen=True)
class Exported:
    """`formulas` counts the formulas that use the methods."""

    formulas: int
    notes: list[str] = field(default_factory=list)


def add_library(source: Path, target: Path) -> None:
    """Write `source` with every function as a named LAMBDA. Its formulas and their saved values stay as they are."""
    changes = Changes()
    _add_lambdas(read_book(source), changes)
    write_changed(source, target, changes)


def export(source: Path, target: Path, form: str) -> Exported:
    """Write `source` in one of FORMS. Raises UnusableError, naming the cells, if a call or a result cannot be kept."""
    if form not in FORMS:
        raise ValueError(f"{form} is not one of {', '.join(FORMS)}")
    book = read_book(source)
    require_same_kind(source, target)
    before = calculate(book)
    conversion = _Conversion(before.model, form)
    conversion.convert(source)
    _refuse(source, form, conversion.refusals)
    notes = conversion.notes
    if form != "addin" and conversion.count:
        trial = tried(before, form, conversion.callers)
        _refuse(source, form, {str(cell): message for cell, message in trial.changes.items()})
        if trial.unverified:
            notes.append(f"ghgxl could not compare the two forms in {_listed(trial.unverified)}. Check in Excel.")
    notes += _save_results(before, conversion.changes)
    # Without the add-in, calculating on opening would turn every saved number into #NAME?.
    conversion.changes.recalculate_on_load = form != "addin" and conversion.count > 0
    write_changed(source, target, conversion.changes)
    return Exported(conversion.count, notes)


class _Conversion:
    def __init__(self, model: Model, form: str) -> None:
        self.book, self.form = model.book, form
        self.lambdas = stored_lambdas(self.book)
        self.rewriter = Rewriter(model, form, self._barred())
        self.leaving = {stored.function for stored in self.lambdas if stored.unedited and form != "lambda"}
        self.links = Links(self.book)
        self.changes = Changes()
        self.refusals: dict[str, str] = {}
        self.notes: list[str] = []
        self.callers: list[Cell] = []
        self.count = 0

    def _barred(self) -> dict[str, str]:
        barred = {}
        for stored in self.lambdas:
            name = stored.function
            if name not in FUNCTIONS:
                if stored.unedited and self.form != "lambda":
                    barred[name] = f"{name} is from a newer ghgxl. Upgrade this one."
            elif not stored.unedited:
                what = "has been edited" if stored.state is State.EDITED else "is a name of the workbook's own"
                barred[name] = (
                    f"{name} {what}, so it may not give ghgxl's result. In Formulas > Name Manager, "
                    "rename it to keep it, or delete it to use ghgxl's."
                )
        return barred

    def convert(self, source: Path) -> None:
        self._cells()
        self._names()
        with Package(source) as package:
            self.changes.parts |= self.links.removal(package)
            self.changes.parts |= other_formulas(package, self.links, self._outside_cells)
        if self.form == "lambda":
            self.notes += _add_lambdas(self.book, self.changes)
        if self.form == "addin":
            self.changes.names[None, ADDIN_MARK] = "1"
        elif (None, ADDIN_MARK) in self.book.names:
            self.changes.names[None, ADDIN_MARK] = None

    def _cells(self) -> None:
        for sheet in self.book.sheets.values():
            for position, formula in sheet.formulas.items():
                cell = Cell(sheet.name, *position)
                new = self._rewritten(formula, sheet.name, cell)
                if new.has_calls:
                    self.callers.append(cell)
                if new.needs_array and position not in sheet.arrays:
                    self.changes.arrays[cell] = cell.area
                if new.text != formula or cell in self.changes.arrays:
                    self.changes.formulas[cell] = new.text

    def _names(self) -> None:
        ours = {stored.key for stored in self.lambdas if stored.unedited}
        for key, formula in self.book.names.items():
            if key not in ours:
                if (text := self._rewritten(formula, key[0], f"the name {key[1]}").text) != formula:
                    self.changes.names[key] = text
            elif self.form != "lambda" or (key[0] is not None and key[1].upper() in FUNCTIONS):
                # A copied sheet brings its own copy of a LAMBDA, which would hide the workbook's.
                self.changes.names[key] = None

    def _outside_cells(self, formula: str, sheet: str | None, is_rule: bool) -> str:
        place = f"""{"a rule for formats or entries" if is_rule else "a table's column"} on {sheet}"""
        new = self._rewritten(formula, sheet, place)
        if is_rule and new.has_calls and has_array_constant(new.text):
            self.refusals[place] = (
                f"={formula[:60]} would need a table in braces, which Excel does not allow in a rule. "
                "Put the call in a cell, and let the rule read that cell."
            )
        return new.text

    def _rewritten(self, formula: str, sheet: str | None, place: Cell | str) -> Rewritten:
        try:
            if passed := self.leaving and self.leaving & names_in(formula):
                raise Refusal(
                    f"{min(passed)} is handed to another function, which only a LAMBDA allows. Call it instead."
                )
            new = self.rewriter.in_cell(place) if isinstance(place, Cell) else self.rewriter.rewritten(formula, sheet)
            if new.has_calls and self.form == "plain":
                check_limits(new.text)
        except Refusal as refusal:
            self.refusals[str(place)] = str(refusal)
            return Rewritten(formula)
        self.count += new.has_calls
        return Rewritten(self.links.renumbered(new.text), new.has_calls, new.needs_array)


def _add_lambdas(book: Book, changes: Changes) -> list[str]:
    """Add the library, except where the workbook has its own use for a name. Returns notes on those."""
    theirs = {s.function for s in stored_lambdas(book) if not s.unedited and s.key[0] is None}
    theirs |= {table.upper() for table in book.tables}
    for method in library():
        if method.name not in theirs:
            changes.names[None, method.name] = lambda_formula(method)
            changes.name_comments[None, method.name] = lambda_comment(method)
    clashes = sorted(theirs & FUNCTIONS.keys())
    return [f"The workbook has its own {name}, which was kept in place of ghgxl's function." for name in clashes]


def _save_results(calculation: Calculation, changes: Changes) -> list[str]:
    """Put the fresh results into `changes`. Returns a note if the file showed other figures."""
    book, anchors = calculation.model.book, calculation.model.anchors
    stale = []
    for cell in results(book):
        saved, fresh = book.value(cell), calculation.value(cell)
        if anchors.get(cell, cell) not in calculation.unchecked and not (
            unchanged(saved, fresh) and str(saved) == str(fresh)
        ):
            changes.results[cell] = fresh
            if not (saved is None or isinstance(saved, CellError) or unchanged(saved, fresh)):
                stale.append(cell)
    return [f"Recalculating changed the saved result of {_listed(stale)}."] * bool(stale)


def _refuse(source: Path, form: str, reasons: Mapping[str, str]) -> None:
    if reasons:
        lines = [f"  {place}: {reason}" for place, reason in reasons.items()]
        more = [f"  and {len(lines) - _PLACES_SHOWN:,} more"] * (len(lines) > _PLACES_SHOWN)
        heading = f"{source} cannot be converted to the {form} form as it is, so nothing was written."
        raise UnusableError("\n".join([heading, *lines[:_PLACES_SHOWN], *more]))


def _listed(cells: Sequence[Cell]) -> str:
    more = f" and {len(cells) - _PLACES_SHOWN:,} more" if len(cells) > _PLACES_SHOWN else ""
    return ", ".join(map(str, cells[:_PLACES_SHOWN])) + more
