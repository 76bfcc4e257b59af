"""The cells that are to change, and what could not be written."""

import math

from ghgxl.engine.book import Cell
from ghgxl.workbooks.crt.reading.lines import Figure, Line

CONFIDENTIAL = "C"
_SAME = 1e-7


class Cells:
    def __init__(self) -> None:
        self.values: dict[Cell, float | str] = {}
        self.withheld: list[Cell] = []  # marked C, where the workbook has a figure
        self.not_updated: dict[str, None] = {}

    def get(self, figure: Figure) -> float | str | None:
        return self.values.get(figure.cell, figure.value)

    def number(self, figure: Figure) -> float:
        return value if type(value := self.get(figure)) is float else 0.0

    def put(self, figure: Figure, value: float | str) -> bool:
        """Whether that changes it."""
        if CONFIDENTIAL in figure.keys:
            self.withheld += [figure.cell] * (type(value) is float)
            return False
        old = self.get(figure)
        if type(value) is float and not isinstance(old, float) and abs(value) < 1e-12:
            return False if old is not None else self._set(figure, value)
        if value == old or (type(value) is float and type(old) is float and is_same(value, old)):
            return False
        return self._set(figure, value)

    def _set(self, figure: Figure, value: float | str) -> bool:
        self.values[figure.cell] = value
        return True

    def leave(self, line: Line, why: str) -> None:
        self.not_updated[f"{line.sheet}, row {line.row}, {line.label}: {why}"] = None


def is_same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=_SAME, abs_tol=1e-12)
