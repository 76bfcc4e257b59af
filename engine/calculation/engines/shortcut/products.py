"""SUMPRODUCT of two whole ranges, each of numbers or of comparisons, as a ranking has it on every line."""

from typing import Any

import numpy as np

from ghgxl.engine.book.values import Value
from ghgxl.engine.calculation.engines.shortcut.ranges import Beyond, Range
from ghgxl.engine.calculation.excel_rules import COMPARISONS, compare


def all_numbers(cells: Range) -> Any:
    if len(cells.numbers) < cells.rows * cells.columns:
        raise Beyond
    return cells.array.reshape(cells.rows, cells.columns)


def compared(sign: str, cells: Range, other: Range | Value) -> Any:
    size = cells.rows * cells.columns
    if type(other) is float and len(cells.numbers) == size:
        gaps = np.abs(cells.array - other)
        if np.all((gaps == 0) | (gaps > 1e-13 * np.abs(cells.array))):  # no pair is equal only to 15 digits
            return COMPARISONS[sign](all_numbers(cells), other)
    others = other.values if isinstance(other, Range) else [other] * size
    if not len(cells.values) == len(others) == size or (isinstance(other, Range) and other.rows != cells.rows):
        raise Beyond
    results = [compare(sign, one, two) for one, two in zip(cells.values, others, strict=True)]
    return np.array(results).reshape(cells.rows, cells.columns)


def sum_of_products(left: Any, right: Any) -> float:
    if left.shape != right.shape:
        raise Beyond
    return float(sum((1.0 * left * right).ravel().tolist(), 0.0))
