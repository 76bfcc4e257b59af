"""A row of a sheet: an input, or one formula that runs along the years."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ghgxl.templates.declare.basis import Basis, Found
from ghgxl.udfs.core import Factor
from ghgxl.udfs.core.method import Call
from ghgxl.udfs.core.symbolic import Expr, Operation, walk
from ghgxl.workbooks.inventory.structure import INPUT_KINDS, RowKind

# The units in which a fuel takes its calorific value, each with its size in kt.
FUEL_MASSES = {"t": 1e-3, "kt": 1.0}


@dataclass(eq=False)
class SheetNames:
    """What a sheet is called: all that a row needs to know of the one that it stands on."""

    key: str
    title: str
    ipcc: str
    tab: str
    basis: Basis


@dataclass(frozen=True)
class Entry:
    """What is typed in one cell."""

    value: float | str
    rounding: float = 0.0  # half of the last digit, if the figure was printed rounded
    figure: object = None  # the printed figure that it was taken from


@dataclass(eq=False, repr=False)
class Row(Expr):
    """In a formula, a row stands for its cell of the same year."""

    sheet: SheetNames
    name: str
    unit: str
    kind: RowKind
    gas: str = ""
    source: str = ""
    formula: Any = None
    label: str = ""  # what is shown, if not the name
    section: str = ""  # the heading that it stands under, if not that of its kind
    indent: int = 0
    bold: bool = False
    decimals: int | None = None
    plus_below: float = 0.0  # smaller figures are shown as "+"
    constant: bool = False  # one cell in the Value column, not one a year
    years: frozenset[int] | None = None  # the only years that have a cell
    key_as: str = ""  # an emission's own line among the key categories
    code: str = ""  # an emission's reporting category, on the IPCC basis
    in_result_unit: bool = False  # shown in t, kt or MMT, as the user chooses
    accepted: str = ""  # why the user lets a warning stand
    spare: Row | None = None  # in a spare member of a list, the row that takes the member's name
    # Inputs only.
    entries: dict[int | None, Entry] = field(default_factory=dict)  # None is every year
    default: float | None = None
    usual: tuple[float, float] | None = None
    signed: bool = False
    back_solved: bool = False
    own: bool = False  # a user added it, so its Kind stays blank
    takes_none: bool = False  # a share or a factor for which NO, NA and IE mean zero
    is_level: bool = False  # an average over time, such as a herd, and so no sum of its months
    converts: bool = False  # its Unit cell is a drop-down
    blank_in: str = ""  # the unit that its drop-down starts with, where it has no entries
    entered_in: str = ""  # the unit of `entries`, if it is not `unit`
    other_units: dict[str, float] = field(default_factory=dict)  # besides the usual ones, each with its multiplier
    copies: list[Row] = field(default_factory=list)  # the same quantity on other sheets, taken where this is blank
    from_tables: Found | None = None  # of a factor on the IPCC basis
    tier: int = 1  # of the method that it belongs to
    calorific_value: Row | None = None  # of a fuel that may be entered by mass
    if_all_blank: Row | None = None  # holds the key that it takes if no year is filled
    in_use: Row | None = None  # what formulas read in its place
    as_stated: Row | None = None  # the typed CO2e row that this one restates in the workbook's GWP set

    def __repr__(self) -> str:
        return f'<{self.sheet.key}: "{self.name}">'

    def define(self, formula: Any) -> Row:
        """Give the row its formula."""
        for node in walk(formula):
            _refuse_hidden_factor(self, node)
            if isinstance(node, Operation) and any(isinstance(arg, Call) for arg in node.args):
                raise ValueError(
                    f"{self!r} computes on a call, which its formula would repeat; give that a row of its own"
                )
        if isinstance(formula, int | float):
            raise ValueError(f"{self!r} is a number, not a formula; pass the function at least one row")
        self.formula = formula
        return self

    def at(self, year: int) -> Expr:
        """The row's cell of one fixed year."""
        return At(year, (self,))

    def entry(self, year: int | None) -> Entry | None:
        found = self.entries.get(year) or self.entries.get(None)
        return found or (None if self.default is None else Entry(self.default))

    @property
    def is_amount(self) -> bool:
        """Whether it is activity data that adds up over parts, as a share or a weight per animal does not."""
        return self.kind in (RowKind.ACTIVITY, RowKind.REPORTED) and not self.is_rate

    @property
    def is_rate(self) -> bool:
        return self.unit in ("fraction", "ratio", "year", "lb") or ("/" in self.unit and not self.is_level)

    @property
    def has_fixed_unit(self) -> bool:
        """Whether it is an input that no formula converts."""
        return self.kind in INPUT_KINDS and self.formula is None and bool(self.unit) and not (self.converts or self.own)

    @property
    def is_by_mass(self) -> bool:
        return self.calorific_value is not None and self.entered_in in FUEL_MASSES

    def entered(self, year: int | None) -> float | str | None:
        found = self.entry(year)
        return found.value if found else None

    def has_cell(self, year: int | None) -> bool:
        return self.constant or self.years is None or year in self.years

    def precedents(self) -> Iterator[Row]:
        return (node for node in walk(self.formula) if isinstance(node, Row))


@dataclass(frozen=True, eq=False)
class At(Expr):
    year: int
    args: tuple[Row]


def _refuse_hidden_factor(row: Row, node: Expr) -> None:
    operands = list(node.args)
    if isinstance(node, Call):
        operands += [
            argument.default for argument, arg in zip(node.method.arguments, node.args, strict=True) if arg is None
        ]
        if not node.method.traceable or any(argument.whole for argument in node.method.arguments):
            raise ValueError(f"{row!r} calls {node.method.name}, which takes whole ranges; templates work year by year")
    for operand in operands:
        if isinstance(operand, Factor) and float(operand) not in (0, 1):
            raise ValueError(
                f"{row!r} hides the factor {operand:g} ({operand.source}); give it a row with sheet.factor"
            )
