"""One formula's text in another form."""

import contextlib
import re
from dataclasses import dataclass

from ghgxl.addin.forms.operands import Kind, Operand, bracketed
from ghgxl.addin.forms.plain import NoFormulaForm, plain_parts
from ghgxl.addin.headless import METHODS
from ghgxl.engine.book import Cell
from ghgxl.engine.model.resolved_formulas import Model
from ghgxl.engine.syntax import FormulaError, Pattern, WrittenCall, pattern_of, replace_calls
from ghgxl.engine.syntax.limits import MAX_LENGTH, excess
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core.method import Method
from ghgxl.workbooks.export.argument_kinds import Kinds

_CALLED = re.compile(r"(\w+)\(")
_QUOTED = re.compile(r""""[^"]*"|'[^']*'""")


class Refusal(Exception):
    """Why a formula cannot be converted, and what to do."""


@dataclass(frozen=True)
class Rewritten:
    text: str
    has_calls: bool = False
    # The add-in is handed a whole range anywhere. A formula is sure of that only if it is an array formula.
    needs_array: bool = False


class Rewriter:
    """Rewrites the formulas of one workbook. `barred` says of some functions why they must not be called."""

    def __init__(self, model: Model, form: str, barred: dict[str, str]) -> None:
        self.model, self.form, self.barred = model, form, barred
        self._filled: dict[Pattern, tuple[Pattern, Rewritten]] = {}

    def in_cell(self, cell: Cell) -> Rewritten:
        """As `rewritten`. A formula that is filled along a row or down a column is made plain only once."""
        pattern = self.model.written[cell.sheet][cell.row, cell.column]
        if pattern in self._filled:
            plain, first = self._filled[pattern]
            return Rewritten(plain.text(cell.row, cell.column), first.has_calls, first.needs_array)
        new = self.rewritten(self.model.book.formula(cell) or "", cell.sheet)
        if new.has_calls and self.form == "plain":
            self._filled[pattern] = pattern_of(new.text, cell.row, cell.column), new
        return new

    def rewritten(self, formula: str, sheet: str | None) -> Rewritten:
        """Raises Refusal."""
        names = {name.upper() for name in _CALLED.findall(formula)}
        if names.isdisjoint(FUNCTIONS) and names.isdisjoint(self.barred) and not re.search(r"![\w.]+\(", formula):
            return Rewritten(formula)
        with contextlib.suppress(Refusal):
            new = self._replaced(formula, sheet, lists=True)
            check_limits(new.text)
            return new
        # Without the reading of lists of keys, a plain formula is about half as long.
        return self._replaced(formula, sheet, lists=False)

    def _replaced(self, formula: str, sheet: str | None, lists: bool) -> Rewritten:
        calls = _Calls(self, Kinds(self.model, sheet), lists)
        try:
            text = replace_calls(formula, calls.replacement)
        except FormulaError as fault:
            raise Refusal(f"ghgxl cannot read the formula ({fault}).") from None
        if not calls.found:
            return Rewritten(formula)
        return Rewritten(calls.unbracketed.get(text, text), has_calls=True, needs_array=calls.needs_array)

    def method(self, call: WrittenCall) -> Method[...] | None:
        """The method that is called; None for any other function."""
        function = call.function
        if METHODS.is_foreign(function, self.model.book.links):
            return None
        if function.name in self.barred:
            raise Refusal(self.barred[function.name])
        method = FUNCTIONS.get(function.name)
        if method is None and function.file(self.model.book.links):
            raise Refusal(f"this ghgxl has no function {function.name}. Upgrade it, or mend the name.")
        if method and self.form != "addin" and not method.traceable:
            raise Refusal(
                f"{method.name} has no formula form, so it needs the add-in. Replace the cell by its value first."
            )
        return method


class _Calls:
    """The calls of one formula, which arrive innermost first and as text."""

    def __init__(self, rewriter: Rewriter, kinds: Kinds, lists: bool) -> None:
        self.rewriter, self.kinds, self.lists = rewriter, kinds, lists
        self.found = self.needs_array = False
        self.results: dict[str, Operand] = {}
        self.unbracketed: dict[str, str] = {}

    def replacement(self, call: WrittenCall) -> str | None:
        args = [arg.strip() for arg in call.args]
        # Excel's @ before one of our calls, which older programs do not know.
        if call.function.name == "SINGLE" and len(args) == 1 and args[0] in self.results:
            return args[0] if self.results[args[0]].kind is Kind.NESTED else f"INDEX({args[0]},1,1)"
        method = self.rewriter.method(call)
        if method is None:
            return None
        self.found = True
        bare = str(WrittenCall(method.name, call.args))
        if self.rewriter.form == "addin":
            return bare
        if not sum(argument.required for argument in method.arguments) <= len(args) <= len(method.arguments):
            raise Refusal(f"{method.name} is given {len(args)} arguments, but it is used as {method.usage}.")
        operands = [self._operand(arg) if arg else None for arg in args]
        arrays = [(a, o) for a, o in zip(method.arguments, operands, strict=False) if o and o.kind is Kind.ARRAY]
        spreads = any(not argument.whole for argument, _ in arrays)
        self.needs_array |= spreads or any("(" in operand.text for _, operand in arrays)
        return self._plain(method, operands, spreads) if self.rewriter.form == "plain" else bare

    def _plain(self, method: Method[...], operands: list[Operand | None], spreads: bool) -> str:
        try:
            parts = plain_parts(method, operands, self.lists)
        except NoFormulaForm as fault:
            raise Refusal(f"{method.name}: {fault}. Call it once for each cell.") from None
        result = Operand(bracketed(str(parts)), Kind.ARRAY) if spreads else Operand.nested(parts)
        if len(result.text) > 10 * MAX_LENGTH:
            check_limits(result.text)  # before it grows further
        self.results[result.text], self.unbracketed[result.text] = result, str(parts)
        return result.text

    def _operand(self, text: str) -> Operand:
        if text in self.results:
            return self.results[text]
        # An inner call's own text is full of ranges and array constants that say nothing about its result.
        outline = text
        for inner in sorted(self.results, key=len, reverse=True):
            if "(" in inner:
                outline = outline.replace(inner, "({1,1})" if self.results[inner].kind is Kind.ARRAY else "(1+1)")
        operand = self.kinds.operand(outline)
        return operand if outline == text else Operand(bracketed(text), operand.kind)


def names_in(formula: str) -> set[str]:
    """The words that are no function's call, sheet, table column or text, in capitals."""
    bare = re.sub(r"\[[^\]]*\]", "[]", _QUOTED.sub("", formula))
    return set(re.findall(r"(?<![\w.])[\w.]++(?![(!\[])", bare.upper()))


def check_limits(formula: str) -> None:
    """Raises Refusal if Excel would not open a file with this formula."""
    if size := excess(formula):
        raise Refusal(f"as a plain formula it has {size}. Give each call a cell of its own, or use --functions lambda.")
