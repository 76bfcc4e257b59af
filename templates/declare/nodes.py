"""What a sheet's formula may use besides rows, arithmetic and methods."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ghgxl.templates.declare.rows import Row
from ghgxl.udfs.core.symbolic import Expr


class Year(Expr):
    """The year at the head of the column."""


YEAR = Year()


@dataclass(frozen=True, eq=False)
class Gwp(Expr):
    """A gas's GWP: in the workbook's set or, if `as_stated`, in the set of the report that was typed in."""

    gas: str
    as_stated: bool = False


@dataclass(frozen=True, eq=False)
class SpareGas(Expr):
    """What the GWPs sheet finds for the name in a spare row: a part of its GWP, or a count of what is wrong."""

    UNKNOWN = "Name not known"
    OVERRIDDEN = "Own values that it misses"

    column: str
    args: tuple[Row, Row]  # the name, and the user's own GWP


@dataclass(frozen=True, eq=False)
class Total(Expr):
    args: tuple[Row, ...]


@dataclass(frozen=True, eq=False)
class Either(Expr):
    args: tuple[Row, Any, Any]  # the input, the result if it is filled, the result if it is blank


@dataclass(frozen=True, eq=False)
class Previous(Expr):
    args: tuple[Any, ...]


@dataclass(frozen=True, eq=False)
class Carried(Expr):
    args: tuple[Row, Row, Row]  # the closing stock, the opening one, and the input whose first entry starts it


@dataclass(frozen=True, eq=False)
class FirstYear(Expr):
    args: tuple[Row]


@dataclass(frozen=True, eq=False)
class IfOccurring(Expr):
    args: tuple[Any, ...]  # the formula, then the rows


@dataclass(frozen=True, eq=False)
class InUse(Expr):
    """An input as the method takes it."""

    args: tuple[Row]


@dataclass(frozen=True, eq=False)
class Difference(Expr):
    """By how many percent the first row is above the second; NA unless both are figures and the second is not 0."""

    args: tuple[Row, Row]


class UnitsChanged(Expr):
    """How many of a sheet's fixed units have been typed over."""


@dataclass(frozen=True, eq=False)
class Strays(Expr):
    """How many figures stand on `rows`, but not in their cells."""

    rows: tuple[Row, ...]


class ResultScale(Expr):
    """What a result in MMT is multiplied by, to be in the unit that the user has chosen."""


@dataclass(eq=False)
class Elsewhere(Expr):
    """A row of another category. It counts as blank in a workbook without that category."""

    category: str
    name: str
    args: tuple[Row, ...] = ()  # the row, once it has been found


@dataclass(frozen=True, eq=False)
class Window(Expr):
    args: tuple[Row, ...]  # the row, the number of years, and perhaps the first year


def total(*rows: Row | Iterable[Row]) -> Expr:
    """The sum of rows, skipping notation keys. With no number among them it means what a list of their keys means."""
    flat = tuple(row for part in rows for row in ([part] if isinstance(part, Expr) else part))
    if not flat or not all(isinstance(row, Row) for row in flat):
        raise TypeError("total() takes one or more rows; give a formula a row of its own first")
    if len({row.unit for row in flat}) > 1:
        raise ValueError(f"total() of rows in different units: {flat}")
    return Total(flat)


def either(typed: Row, otherwise: Any, *, then: Any = None) -> Expr:
    """The input `typed` (or `then`, a formula on it) in the years where it is filled, else `otherwise`."""
    return Either((typed, typed if then is None else then, otherwise))


def previous(row: Row, first: Any = "NE", since: Iterable[Row] = ()) -> Expr:
    """Last year's cell; `first` in the first year, and NE after a gap in the years.

    With `since`, the first year is the first in which one of those inputs is filled.
    """
    return Previous((row, first, *since))


def carried(row: Row, opening: Row, since: Row) -> Expr:
    """Last year's cell of a stock; or the input `opening`, up to the first year in which the input `since` is filled.

    After a gap it is NE, unless `opening` has a figure again.
    """
    return Carried((row, opening, since))


def first_year(typed: Row) -> Expr:
    """The first year in which an input is filled; until then, the year itself."""
    return FirstYear((typed,))


def window(row: Row, years: Row, since: Row | None = None) -> Expr:
    """The sum of a row's cells over so many years, this one included.

    Years before the first column, or before the year in `since`, count as zero. A later year in that span that is
    missing, blank, NE or C makes it NE.
    """
    return Window((row, years, since) if since is not None else (row, years))


def if_occurring(rows: Iterable[Row], formula: Any) -> Expr:
    """`formula`, unless all of `rows` are NO, NA or IE: then that key, even if a factor is blank."""
    return IfOccurring((formula, *rows))


def elsewhere(category: str, name: str) -> Elsewhere:
    return Elsewhere(category, name)


def reads_other_years(node: Expr) -> bool:
    return isinstance(node, Previous | Carried | FirstYear | Window)
