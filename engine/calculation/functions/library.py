"""The functions of finance and probability, which formualizer calculates once their arguments are plain numbers."""

import functools
import math
import threading
from collections.abc import Callable
from typing import Any

import formualizer

from ghgxl.engine.book.values import CellError, Value
from ghgxl.engine.calculation.excel_rules import NUM, Failed, unsupported
from ghgxl.engine.calculation.functions.registry import function
from ghgxl.engine.syntax.tree import ERRORS, constant_text

# Only those that gave Excel's results wherever they were tried. IRR and its kin end their search elsewhere.
_SIGNATURES = {
    "n": "NORM.S.INV NORMSINV NORMSDIST GAMMALN",
    "ni": "T.INV T.INV.2T TINV T.DIST.2T T.DIST.RT",
    "nb": "NORM.S.DIST",
    "mm": "EFFECT NOMINAL",
    "nnn": "NORM.INV NORMINV LOGNORM.INV LOGINV STANDARDIZE SLN RRI PDURATION",
    "nni": "CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T",
    "nnb": "EXPON.DIST",
    "nib": "T.DIST",
    "nnnb": "NORM.DIST NORMDIST LOGNORM.DIST WEIBULL WEIBULL.DIST",
    "nnnn": "SYD",
    "nnnNB": "FV NPER PV",
    "nnnnNB": "IPMT PPMT",
    "nnnNBN": "RATE",
    "mmmmmm": "CUMIPMT CUMPRINC",
    "mmM": "YEARFRAC",
}
_AT_A_RATE = ("FV", "IPMT", "PPMT", "PV")
_scratch = threading.local()


@functools.lru_cache(maxsize=20_000)
def _result(formula: str) -> Value:
    if not hasattr(_scratch, "workbook"):
        _scratch.workbook = formualizer.Workbook(config=formualizer.WorkbookConfig(enable_changelog=False))
        _scratch.workbook.add_sheet("S")
    _scratch.workbook.set_formula("S", 1, 1, "=" + formula)
    result = _scratch.workbook.evaluate_cell("S", 1, 1)
    if type(result) in (float, int):
        return float(result)
    if isinstance(result, dict) and result["kind"] in ("Num", "Div", "Value", "Na"):
        return CellError(ERRORS[result["kind"]])
    raise unsupported("the engine cannot calculate it")


def _delegated(name: str) -> Callable[..., Value]:
    def calculate(*args: Any) -> Value:
        if name in _AT_A_RATE and args[0] <= -1:
            raise unsupported(f"its {name} has a rate of -100% or less")
        return _result(f"{name}({','.join(map(constant_text, args))})")

    return calculate


@function("PMT", "nnnNB")
def _pmt(rate: float, periods: float, present: float, future: float = 0.0, in_advance: bool = False) -> float:
    """In the order that gives Excel's last digit, on which a comparison of two annuities can turn."""
    if periods == 0:
        raise Failed(NUM)
    if rate == 0:
        return 0.0 - (present + future) / periods
    repaid = -math.expm1(-periods * math.log1p(rate))
    return 0.0 - ((present + future) / repaid - future) * rate / (1 + rate * in_advance)


for _letters, _names in _SIGNATURES.items():
    for _name in _names.split():
        function(_name, _letters)(_delegated(_name))
