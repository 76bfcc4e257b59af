"""Excel's functions, one family in each module. Those that steer a calculation are the evaluator's own."""

from ghgxl.engine.calculation.functions import (  # noqa: F401
    aggregates,
    arithmetic,
    arrays,
    conditional,
    dates,
    information,
    library,
    lookups,
    mapping,
    number_formats,
    references,
    regression,
    text,
    units,
)
from ghgxl.engine.calculation.functions.registry import FUNCTIONS, Function

__all__ = ["FUNCTIONS", "Function"]
