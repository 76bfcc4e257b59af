"""What the add-in calls in Python: one xlwings function for all the methods.

Values cross unconverted, because xlwings' converters turn errors into blanks or text and flatten ranges.
"""

from collections.abc import Callable
from typing import Any

import xlwings

from ghgxl.addin.calls import call
from ghgxl.engine.book.values import CellError, Grid, Value
from ghgxl.udfs import FUNCTIONS

# The numbers of VBA's CVErr.
ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#GETTING_DATA": 2043,
    "#SPILL!": 2045,
    "#CONNECT!": 2046,
    "#BLOCKED!": 2047,
    "#UNKNOWN!": 2048,
    "#FIELD!": 2049,
    "#CALC!": 2050,
}
_ERROR_CODES = {number: code for code, number in ERROR_NUMBERS.items()}
# COM delivers an error as the integer 0x800A0000 + its number, signed. A cell's number is always a float.
COM_ERROR_BASE = 0x800A0000 - 2**32


def exposed(function: Callable[..., Any]) -> Callable[..., Any]:
    """Lets VBA call a function of (name, *args) that gives one row."""
    for declare in xlwings.func, xlwings.arg("name", "raw"), xlwings.arg("*args", "raw"), xlwings.ret("raw"):
        declare(function)
    return function


@exposed
def evaluate(name: Any, *args: Any) -> Any:
    """One row: the result's height, its width, then its cells. An error is "#" and its number, as in "#2015"."""
    method = FUNCTIONS.get(name)
    result = call(method, [_argument(arg) for arg in args]) if method else CellError("#NAME?")
    grid = result if isinstance(result, list) else [[result]]
    return [[len(grid), len(grid[0]), *(_for_vba(cell) for row in grid for cell in row)]]


def _argument(arg: Any) -> Value | Grid:
    if not isinstance(arg, tuple | list):
        return _cell(arg)
    rows = arg if arg and isinstance(arg[0], tuple | list) else [arg]  # an array of one row has one dimension
    return [[_cell(cell) for cell in row] for row in rows]


def _cell(value: Any) -> Value:
    if value is None or isinstance(value, float | str | bool):
        return value
    if isinstance(value, int) and not 0 <= value - COM_ERROR_BASE <= 0xFFFF:
        return float(value)  # from a macro
    return CellError(_ERROR_CODES.get(value - COM_ERROR_BASE, "#VALUE!") if isinstance(value, int) else "#VALUE!")


def _for_vba(value: Value) -> Value:
    return f"#{ERROR_NUMBERS[value.code]}" if isinstance(value, CellError) else value
