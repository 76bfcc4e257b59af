"""One table of calls for every host, made from the registry so that a new function is covered without an entry."""

import functools
import math
import random
import re
from dataclasses import dataclass

import xlsxwriter
from xlsxwriter.utility import xl_range

from ghgxl.addin.calls import call
from ghgxl.addin.forms.tracing import array_constant, literal
from ghgxl.addin.help.examples import example_arguments
from ghgxl.engine.book import Book
from ghgxl.engine.book.values import CellError
from ghgxl.engine.model.resolved_formulas import Model
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core.arguments import Choice
from ghgxl.workbooks.export.formulas import Rewriter

SKIPPED = type("Skipped", (), {"__repr__": lambda self: "skipped"})()
DIVISION = CellError("#DIV/0!")
NOT_NUMBERS = [None, "", "NO", "na", "IE", "NE", "C", "about 5", "1,234", True, DIVISION]


@dataclass(frozen=True, eq=False)
class Case:
    """An argument is a cell's value, a grid, SKIPPED or an inner Case. `typed` puts values in the formula itself."""

    name: str
    args: tuple
    typed: bool = False
    # The formula forms that may give an error in place of the result. docs/excel.md lists these rules.
    beyond: tuple = ()
    # With several faults, a formula may meet another one first.
    any_error: bool = False
    # The cells are reached through a function, so that a formula cannot treat them as references.
    indirect: bool = False

    def __repr__(self):
        return f"{self.name}{self.args!r}{' typed' * self.typed}{' indirect' * self.indirect}"

    @property
    def traceable(self):
        return FUNCTIONS[self.name].traceable

    def values(self):
        return [a.expected if isinstance(a, Case) else None if a is SKIPPED else a for a in self.args]

    @functools.cached_property
    def expected(self):
        return call(FUNCTIONS[self.name], self.values())

    @property
    def grid(self):
        return self.expected if isinstance(self.expected, list) else [[self.expected]]

    def agrees(self, grid, form=None):
        lenient = form in self.beyond
        return [len(row) for row in grid] == [len(row) for row in self.grid] and all(
            self._cell_agrees(got, wanted, lenient, lenient or (form and self.any_error))
            for rows in zip(grid, self.grid, strict=True)
            for got, wanted in zip(*rows, strict=True)
        )

    @staticmethod
    def _cell_agrees(got, wanted, lenient, any_error):
        if isinstance(got, CellError):
            return got == wanted or lenient or (any_error and isinstance(wanted, CellError))
        if isinstance(wanted, float):
            return type(got) is float and math.isclose(got, wanted, rel_tol=1e-9, abs_tol=1e-12)
        return got == wanted


# By hand: 100 t of clinker at 0.5 t CO2/t, with 2% for kiln dust, is 51 t.
RULES = {
    Case("CEMENT_CO2", (100.0, 0.5, SKIPPED)): 51,
    Case("CEMENT_CO2", (100.0, 0.5, None)): 51,
    Case("CEMENT_CO2", (None, 0.5)): "NE",
    Case("CEMENT_CO2", ("ie", 0.5)): "IE",
    Case("CEMENT_CO2", (" 100 ", 0.5), beyond=("plain",)): 51,
    Case("CEMENT_CO2", ("much", 0.5)): CellError("#VALUE!"),
    Case("CEMENT_CO2", (-100.0, 0.5)): CellError("#NUM!"),
    Case("CEMENT_CO2", ("NO", DIVISION)): DIVISION,
    Case("LIME_ADJUSTED", ("NO", 100.0, 0.3)): 70,
    Case("LIME_ADJUSTED", ("C", 100.0, 0.3)): "C",
    Case("GWP", ("ch₄", "ar 4")): 25,
}


def ordinary(method):
    """The docstring's arguments, with the defaults after them."""
    given = example_arguments(method)
    assert given is not None, f"the docstring of {method.name} has no example that calls it"
    given += [None] * (len(method.arguments) - len(given))
    values = [a.default if v is None else v for a, v in zip(method.arguments, given, strict=True)]
    return tuple(v if v is None or isinstance(v, str | list) else float(v) for v in values)


@functools.cache
def all_cases():
    return cases_for(sorted(FUNCTIONS)) + _nested(random.Random(4))


def cases_for(names):
    cases, seen, dice = [], set(), random.Random(4)
    for name in names:
        method = FUNCTIONS[name]
        usual = ordinary(method)
        has_gaps = any(isinstance(v, list) and not all(isinstance(c, float) for c in v[0]) for v in usual)
        beyond = ("plain", "lambda") * has_gaps
        required = sum(argument.required for argument in method.arguments)
        cases += [Case(name, usual, typed, beyond) for typed in (False, True)]
        cases += [Case(name, usual[:required], beyond=beyond)] * (required < len(usual))
        roles = frozenset(_pattern(argument)[0] for argument in method.arguments)
        is_new = False
        for index, argument in enumerate(method.arguments):
            # The guards depend only on what an argument allows and on the roles of the others.
            if (pattern := (_pattern(argument), roles, method.traceable)) not in seen:
                seen.add(pattern)
                is_new = True
                cases += _varied(method, usual, index)
        if is_new and len(usual) > 1 and not any(argument.whole for argument in method.arguments):
            for _ in range(6):
                # Beside a key, the formula forms give that key without looking a name up.
                args = tuple(
                    dice.choice(NOT_NUMBERS[:7]) if dice.random() < 0.7 and not isinstance(v, str) else v for v in usual
                )
                cases.append(Case(name, args, any_error=True))
    return cases


def _pattern(argument):
    accepts = argument.accepts
    if isinstance(accepts, Choice):
        return "choice", argument.required
    limits = accepts.low > 0, math.isinf(accepts.low), math.isinf(accepts.high), accepts.above_low
    return accepts.role, argument.required, bool(argument.default), accepts.whole, accepts.gaps, limits


def _varied(method, usual, index):
    argument, value = method.arguments[index], usual[index]
    accepts = argument.accepts

    def case(new, **options):
        return Case(method.name, (*usual[:index], new, *usual[index + 1 :]), **options)

    both = ("plain", "lambda")
    if isinstance(accepts, Choice):
        spellings = [value.upper(), f" {value.lower()} ", accepts.choices[-1], "no such", "*", None, "", 7.0, DIVISION]
        cases = [case(new) for new in spellings] + [case(value.upper(), typed=True), case("no such", typed=True)]
        return [*cases, case(f"{value[0]}_{value[1:]}", beyond=both), case([[value, "no such", value.upper()]])]
    edges = [edge for edge in (accepts.low, accepts.high, accepts.low - 1, accepts.high + 1) if math.isfinite(edge)]
    edges = [float(edge) for edge in edges]
    if argument.whole:
        cells = value[0]
        varied = [
            case([[new, *cells[1:]]], beyond=both * (accepts.gaps or new in ("NO", "na", "IE")), any_error=True)
            for new in NOT_NUMBERS + edges
        ]
        varied += [case([["NO"] * len(cells)], beyond=both), case([["5", *cells[1:]]], beyond=both)]
        return [*varied, case([[*cells, cells[-1]]], beyond=both), case([[cell] for cell in cells], beyond=both)]
    cases = [case(new, any_error=new is True) for new in NOT_NUMBERS + edges]
    cases += [case(new, typed=True) for new in ["no", "", "x", f" {value:.15g} ", *edges[-1:]]]
    cases += [case(f" {value:.15g} ", beyond=("plain",)), case(f"{value:.3e}", beyond=both)]
    cases += [case(" ne ", beyond=("plain",)), case(" ", beyond=("plain",))]
    if len(usual) > 1:
        cases.append(case(SKIPPED))
    if not any(other.whole for other in method.arguments):
        cases += [case(new, indirect=True) for new in [None, "NO", *edges[-1:]]]
        cases.append(case([[value, "NE", None], [DIVISION, "x", *(edges[-1:] or [value])]]))
    return cases


def _nested(dice):
    def cell(number):
        return number if dice.random() < 0.7 else dice.choice([*NOT_NUMBERS[:8], DIVISION, -1.0])

    def inner(name, *args):
        return Case(name, args, any_error=True)

    cases = [
        Case("CEMENT_CO2", ([[1.0], [2.0]], [[0.5, 0.6, "C"]])),
        Case("CO2E", ([[1.0, 2.0]], [["CO₂", "hfc134a"]], "AR4")),
        Case("LIME_CO2", ("NO", "IE", None)),
        Case("CEMENT_CO2", ("1,234.5",), beyond=("plain", "lambda")),
    ]
    for _ in range(15):
        cement = inner("CEMENT_CO2", cell(900.0), inner("EF_CLINKER", cell(0.6)), cell(1.05))
        lime = inner("LIME_ADJUSTED", cell(50.0), cell(20.0), 0.27)
        cases += [
            inner("CO2E", cement, "CO2"),
            inner("LIME_CO2", lime, cell(5.0)),
            inner("LIME_EF", "dolomitic", inner("CO2_TO_C", cell(dice.choice([2.0, 9.0])))),
            inner("CEMENT_CO2", cell(3.0), inner("GWP", dice.choice(["CH4", "x"]))),
        ]
    return cases


def write_cases(path, cases, form):
    """A workbook with the cases in the given form. Returns each case's first row on the sheet Out, from 1."""
    rewriter = Rewriter(Model(Book()), form, {})
    rows, row = [], 0
    with xlsxwriter.Workbook(path) as workbook:
        out, inputs = workbook.add_worksheet("Out"), _Inputs(workbook.add_worksheet("In"))
        for case in cases:
            new = rewriter.rewritten(inputs.formula(case), "Out")
            height, width = len(case.grid), len(case.grid[0])
            if new.needs_array or height * width > 1:
                out.write_array_formula(row, 0, row + height - 1, width - 1, new.text)
            else:
                out.write_formula(row, 0, new.text)
            rows.append(row + 1)
            row += height
    return rows


def assert_agreement(cases, rows, value_at, form=None):
    """Each case's cells, read by `value_at(row, column)`, hold what Python gives."""
    wrong = []
    for case, row in zip(cases, rows, strict=True):
        grid = [[value_at(row + r, c + 1) for c in range(len(line))] for r, line in enumerate(case.grid)]
        if not case.agrees(grid, form):
            wrong.append(
                re.sub(r"CellError\(code='(.*?)', message=(['\"]).*?\2\)", r"\1", f"{case}: {grid}, not {case.grid}")
            )
    assert not wrong, f"{len(wrong)} of {len(rows)} cases differ:\n" + "\n".join(wrong[:100])


class _Inputs:
    def __init__(self, sheet):
        self.sheet, self.row = sheet, 0

    def formula(self, case):
        args = [self._argument(arg, case.typed) for arg in case.args]
        return f"{case.name}({','.join(f'CHOOSE(1,{arg})' if case.indirect else arg for arg in args)})"

    def _argument(self, arg, typed):
        if arg is SKIPPED or isinstance(arg, Case):
            return "" if arg is SKIPPED else self.formula(arg)
        if typed and isinstance(arg, float | str):
            return literal(arg)
        if typed and isinstance(arg, list) and all(isinstance(value, float) for value in arg[0]):
            return array_constant(arg[0])
        grid, top = arg if isinstance(arg, list) else [[arg]], self.row
        for line in grid:
            for column, value in enumerate(line):
                if value == DIVISION:
                    self.sheet.write_formula(self.row, column, "1/0", None, "#DIV/0!")
                elif value == "":
                    self.sheet.write_formula(self.row, column, '""', None, "")
                elif value is not None:
                    self.sheet.write(self.row, column, value)
            self.row += 1
        return "In!" + xl_range(top, 0, self.row - 1, len(grid[0]) - 1)
