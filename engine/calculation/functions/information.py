"""Functions that say what kind of value they are given, and the logical ones."""

from collections.abc import Sequence
from typing import Any

from ghgxl.engine.book.values import CellError
from ghgxl.engine.calculation.blocks import Block, unwrapped
from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, Failed, as_truth, unsupported
from ghgxl.engine.calculation.functions.aggregates import members
from ghgxl.engine.calculation.functions.registry import define, function

ERROR_TYPES = {
    **dict(zip(("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"), range(1, 8), strict=True)),
    "#SPILL!": 9,
    "#CALC!": 14,
}


def _error_type(value: Any) -> Any:
    if type(value) is CellError and value.code not in ERROR_TYPES:
        raise unsupported(f"ghgxl does not know the error {value}")
    return ERROR_TYPES[value.code] if type(value) is CellError else NOT_AVAILABLE


@function("TYPE", "r")
def _type(given: Any) -> int:
    value = unwrapped(given)
    return 64 if isinstance(value, Block) else {str: 2, bool: 4, CellError: 16}.get(type(value), 1)


def _truths(args: Sequence[Any]) -> list[bool]:
    """Text is passed over, unless it is typed as an argument and spells a boolean."""
    found = []
    for arg in args:
        if type(arg) is bool:
            found.append(arg)
        elif type(arg) is not str or arg.upper() in ("TRUE", "FALSE"):
            for member in members([arg]):
                values = (
                    member.values + [member.rest] * min(member.spare, 2 + member.spare % 2)
                    if isinstance(member, Block)
                    else None
                )
                if values is None:
                    found.append(as_truth(member))
                else:
                    found += [as_truth(value) for value in values if value is not None and type(value) is not str]
    if not found:
        raise Failed
    return found


define("", {"TRUE": lambda: True, "FALSE": lambda: False, "NA": lambda: NOT_AVAILABLE})
function("NOT", "b")(lambda truth: not truth)
define(
    "r|r",
    {
        "AND": lambda *args: all(_truths(args)),
        "OR": lambda *args: any(_truths(args)),
        "XOR": lambda *args: sum(_truths(args)) % 2 == 1,
    },
)
define("m", {"ISEVEN": lambda number: int(number) % 2 == 0, "ISODD": lambda number: int(number) % 2 == 1})
define(
    "v",
    {
        "N": lambda value: 0.0 if type(value) is str else float(value or 0),
        "T": lambda value: value if type(value) is str else "",
    },
)
define(
    "e",
    {
        "ERROR.TYPE": _error_type,
        "ISBLANK": lambda value: value is None,
        "ISERR": lambda value: type(value) is CellError and value != NOT_AVAILABLE,
        "ISERROR": lambda value: type(value) is CellError,
        "ISLOGICAL": lambda value: type(value) is bool,
        "ISNA": lambda value: type(value) is CellError and value == NOT_AVAILABLE,
        "ISNONTEXT": lambda value: type(value) is not str,
        "ISNUMBER": lambda value: type(value) is float,
        "ISTEXT": lambda value: type(value) is str,
    },
)
