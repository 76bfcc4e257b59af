"""Deciding which formulas the engines can be trusted with, and giving the reason for each of the others."""

import functools

from ghgxl.engine.book import Cell
from ghgxl.engine.calculation.custom_functions import CustomFunctions
from ghgxl.engine.calculation.excel_rules import unsupported
from ghgxl.engine.calculation.supported_functions import SIGNATURES, VOLATILE
from ghgxl.engine.model.obstacles import Cause, Obstacle
from ghgxl.engine.model.resolved_formulas import Model
from ghgxl.engine.syntax import FormulaError, FunctionName, Shape
from ghgxl.engine.syntax.let import variable_name, variables_in
from ghgxl.engine.syntax.tree import APPLIED, Call

_DATES = {"DATE", "DAY", "EDATE", "EOMONTH", "MONTH", "TEXT", "VALUE", "WEEKDAY", "YEAR", "YEARFRAC"}
# Older than the _xlfn. prefix, but missing from openpyxl's list.
_UNLISTED = {"AVERAGEIF", "AVERAGEIFS", "DATEDIF", "DATESTRING", "NETWORKDAYS.INTL", "WORKDAY.INTL", "ISO.CEILING"}


class Screen:
    def __init__(self, model: Model, functions: CustomFunctions) -> None:
        self.model, self.book, self.functions = model, model.book, functions
        self.obstacles = dict(model.obstacles)
        known: dict[tuple[str, Shape], Obstacle | None] = {}
        for cell, pattern in model.formulas.items():
            if cell not in self.obstacles:
                key = cell.sheet, pattern.shape
                if obstacle := known[key] if key in known else known.setdefault(key, self.obstacle_in(*key)):
                    self.obstacles[cell] = obstacle
        what_if = unsupported("it is part of a what-if data table")
        for sheet in self.book.sheets.values():
            for area in sheet.data_tables:
                cells = (Cell(sheet.name, *position) for position in sheet.values)
                self.obstacles.update((cell, what_if) for cell in cells if area.holds(cell))

    def obstacle_in(self, sheet: str, shape: Shape) -> Obstacle | None:
        if self.book.rounds_as_displayed:
            return unsupported('the workbook has Excel\'s option "Set precision as displayed" on')
        try:
            calls = shape.calls
        except FormulaError as fault:
            return unsupported(f"ghgxl cannot read the formula ({fault})")
        variables = variables_in(shape.tree) if shape.names else ()
        calls = tuple(call for call in calls if call.written != APPLIED and variable_name(call.name) not in variables)
        found = [obstacle for call in calls if (obstacle := self._call_obstacle(sheet, call))]
        return max(found, key=lambda obstacle: obstacle.cause is Cause.UNKNOWN_FUNCTION, default=None)

    def is_custom(self, sheet: str, function: FunctionName) -> bool:
        """Whether a call goes to one of the custom functions, and not to the workbook's own definition of the name."""
        scopes = self._scopes(sheet, function)
        return function.name in self.functions and (not scopes or (scopes[0], function.name) in self._unedited)

    def _scopes(self, sheet: str, function: FunctionName) -> list[str | None]:
        scopes = [scope for scope in (sheet, None) if (scope, function.name.casefold()) in self.model.names]
        return [] if scopes and function.file(self.book.links) else scopes

    @functools.cached_property
    def _unedited(self) -> set[tuple[str | None, str]]:
        return self.functions.defined_in(self.book)

    def _call_obstacle(self, sheet: str, call: Call) -> Obstacle | None:
        function, name = call.function, call.name
        if self.functions.is_foreign(function, self.book.links):
            return Obstacle(Cause.EXTERNAL, f"{name} comes from another file, {function.file(self.book.links)}")
        if name in SIGNATURES:
            if not SIGNATURES[name].takes(len(call.args)):
                return unsupported(f"{name} is given {len(call.args)} arguments")
            return (
                unsupported("the workbook counts dates from 1904")
                if self.book.dates_from_1904 and name in _DATES
                else None
            )
        if name in self.functions or (self._scopes(sheet, function) and not _is_excel_function(function)):
            return None
        if name in VOLATILE:
            return unsupported(f"{name} gives another result each time")
        if _is_excel_function(function):
            return unsupported(f"ghgxl does not calculate {name}")
        if name.startswith("_") or (self.book.has_macros and not function.source):
            return Obstacle(Cause.EXTERNAL, f"{name} must come from a macro or another add-in, and those are never run")
        return Obstacle(Cause.UNKNOWN_FUNCTION, f"there is no function {name}", name)


def _is_excel_function(function: FunctionName) -> bool:
    if function.newer or function.name in _UNLISTED:
        return True
    if "_" in function.name:
        return False
    from openpyxl.utils import FORMULAE

    if function.name in FORMULAE:
        return True
    from formulas import get_functions  # slow, and needed only for a name typed without its prefix

    return function.name in get_functions()
