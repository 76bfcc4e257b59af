"""What a reader would call a cell on a sheet of any layout: the words to its left, and the heading above it."""

import itertools
from collections.abc import Mapping

from ghgxl.engine.book import Position
from ghgxl.engine.book.values import Value
from ghgxl.udfs.core.text import notation_key

_LABEL_COLUMNS, _ROWS_ABOVE, _TOP_ROWS = 10, 100, 10


def is_year(value: Value) -> bool:
    return type(value) is float and 1800 <= value <= 2200 and value.is_integer()


def row_label(values: Mapping[Position, Value], row: int, column: int) -> str:
    texts = (values.get((row, left)) for left in range(1, min(column, _LABEL_COLUMNS)))
    return next((text for text in texts if isinstance(text, str) and text.strip()), "")


def column_heading(values: Mapping[Position, Value], row: int, column: int) -> str:
    """Of a figure. A number counts as a year only beside another year."""
    nearest = max(row - _ROWS_ABOVE, 0)
    for above in itertools.chain(range(row - 1, nearest, -1), range(min(nearest, _TOP_ROWS), 0, -1)):
        value = values.get((above, column))
        if isinstance(value, str) and value.strip() and not notation_key(value):
            return value
        if is_year(value) and any(is_year(v := values.get((above, column + i))) and v != value for i in (-1, 1)):
            return f"{value:.0f}"
    return ""


def caption(values: Mapping[Position, Value], row: int, column: int) -> str:
    """Such as "Clinker, 2022"."""
    value = values.get((row, column))
    is_words = isinstance(value, str) and value and not notation_key(value)
    pieces = row_label(values, row, column), "" if is_words else column_heading(values, row, column)
    return ", ".join(" ".join(piece.split()) for piece in pieces if piece)
