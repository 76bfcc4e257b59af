"""Why a formula was not calculated."""

import enum
from dataclasses import dataclass


class Cause(enum.Enum):
    """Why a formula was not calculated. Only the first two are limits of ours and not faults in the workbook."""

    UNSUPPORTED = enum.auto()
    EXTERNAL = enum.auto()
    UNKNOWN_FUNCTION = enum.auto()
    UNKNOWN_NAME = enum.auto()
    CIRCULAR = enum.auto()
    DEPENDENT = enum.auto()  # on a cell with one of the other causes


@dataclass(unsafe_hash=True)
class Obstacle(Exception):
    """`reason` follows "not calculated, because". `name` is the function or the name that is unknown."""

    cause: Cause
    reason: str
    name: str = ""


CIRCULAR = Obstacle(Cause.CIRCULAR, "it depends on itself")
DEPENDENT = Obstacle(Cause.DEPENDENT, "it depends on a cell that was not calculated")
COUNTS_BLANKS = Obstacle(Cause.UNSUPPORTED, "its result depends on the empty cells of a whole row or column")
RESIZED = Obstacle(Cause.UNSUPPORTED, "it now spills over other cells than when it was saved")
