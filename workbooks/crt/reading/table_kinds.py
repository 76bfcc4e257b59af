"""The tables that ghgxl reads, with what their headings do not say in a form that can be computed with."""

import enum
import re
from typing import NamedTuple

_N2O_PER_N, _CO2_PER_C = 44 / 28, 44 / 12


class Level(enum.Enum):
    SECTOR = enum.auto()
    BACKGROUND = enum.auto()
    SUMMARY = enum.auto()
    TREND = enum.auto()


class TableKind(NamedTuple):
    name: str
    level: Level
    sector: str = ""  # the code of a row that is called only Total
    unit: str = "kt"  # of the emissions of a single gas
    gas: str = ""  # where the headings name none
    # A background table's activity: a pattern for its heading, its unit, and whether a parent's is its children's sum.
    activity: str = ""
    activity_unit: str = ""
    adds_activity: bool = False
    # The unit of an implied factor, and what the activity times that is multiplied by to give the emission.
    factor_unit: str = ""
    scale: float = 0.0


def _background(name: str, *details: object, **more: object) -> TableKind:
    fields = dict(zip(TableKind._fields[5:], details, strict=False)) | more
    return TableKind(name, Level.BACKGROUND, **fields)  # type: ignore[arg-type]


FUELS, BUNKERS, SPECIES = "Table1.A(a)", "Table1.D", "Table2(II)"
F_GAS_USES, F_GAS_STOCKS = "Table2(II).B-Hs1", "Table2(II).B-Hs2"
LAND_CARBON = tuple(f"Table4.{use}" for use in "ABCDEF")
KINDS = [
    *(TableKind(f"Table{name}", Level.SECTOR, name[0]) for name in ("1", "2(I)", "3", "4", "5")),
    TableKind(SPECIES, Level.SECTOR, "2", "t"),
    TableKind("Summary1", Level.SUMMARY),
    TableKind("Summary2", Level.SUMMARY, unit="kt CO2e"),
    TableKind("Table10s1", Level.TREND, unit="kt CO2e", gas="Total"),
    *(TableKind(f"Table10s{n}", Level.TREND, gas=gas) for n, gas in enumerate(("CO2", "CH4", "N2O"), 2)),
    TableKind("Table10s5", Level.TREND, "2"),
    TableKind("Table10s6", Level.TREND, unit="kt CO2e", gas="Total"),
    _background(FUELS, "consumption", "TJ", True, "kg/TJ", 1e-6),
    _background("Table1.B.1", "amount", "Mt", False, "kg/t", 1),
    _background("Table1.B.2", "value", "", False, "kg/unit", 1e-6),
    _background("Table1.C", "transported", "kt", False, "kg/kt", 1e-6),
    _background(BUNKERS, "consumption", "TJ", True, "kg/TJ", 1e-6),
    _background("Table2(I).A-H", r"\(kt\)", "kt", False, "t/t", 1),
    _background(F_GAS_USES, r"\(t\)", "t", False, "kg/t", 1e-3, unit="t"),
    _background(F_GAS_STOCKS, ".", "t", False, "%", 1e-2, unit="t"),
    _background("Table3.A", "population", "thousand head", True, "kg/head/yr", 1e-3),
    _background("Table3.B(a)", "population", "thousand head", True, "kg/head/yr", 1e-3),
    _background("Table3.B(b)", "population", "thousand head", True, "kg/head/yr", 1e-3, gas="N2O"),
    _background("Table3.C", "harvested", "10^9 m2", True, "g/m2", 1),
    _background("Table3.D", "value", "t N", True, "kg N2O-N/kg N", _N2O_PER_N / 1000, gas="N2O"),
    _background("Table3.E", "biomass burned", "kt dry matter", True, "kg/t", 1e-3),
    _background("Table3.F", "biomass burned", "kt dry matter", True, "kg/t", 1e-3),
    _background("Table3.G-J", "amount", "t", False, "t C/t", _CO2_PER_C / 1000, gas="CO2"),
    *(_background(name, "area", "kha", True, "t C/ha", 1, gas="CO2") for name in LAND_CARBON),
    _background("Table4(I)", "nitrogen input", "t N", True, "kg N2O-N/kg N", gas="N2O", sector="4"),
    _background("Table4(II)", "area", "kha", False, "kg/ha", sector="4"),
    _background("Table4(III)", "area", "kha", True, "kg N2O-N/ha", _N2O_PER_N / 1000, gas="N2O"),
    _background("Table4(IV)", "values", "", False, "t/unit", 1e-3),
    _background("Table5.A", "annual waste", "kt", True, "t/t", 1),
    _background("Table5.B", "annual waste", "kt dry matter", True, "g/kg", 1e-3),
    _background("Table5.C", "amount", "kt", True, "kg/t", 1e-3),
    _background("Table5.D", "organic product|N in effluent", "kt", False, "kg/kg", 1),
]
_BY_NAME = {re.sub(r"[\s._]", "", kind.name).casefold(): kind for kind in KINDS}


def kind_of(sheet: str) -> TableKind | None:
    """The four sheets of Table1.A(a) are one table. The last letter of Table3.G-J varies."""
    name = re.sub(r"[\s._]", "", sheet).casefold()
    name = re.sub(r"(?<=^table1a\(a\))s\d$", "", re.sub(r"(?<=^table3g-)[h-j]$", "j", name))
    return _BY_NAME.get(name)


def implied(kind: TableKind, code: str, gas: str) -> tuple[str, str, float]:
    """The unit of the activity, that of the factor, and the scale, for the rows and gases that have their own."""
    if kind.name in (FUELS, BUNKERS) and gas == "CO2":
        return "TJ", "t/TJ", 1e-3
    if code == "3D1f":
        return "ha", "kg N2O-N/ha", _N2O_PER_N / 1e6
    if kind.name == "Table5.D" and gas == "N2O":
        return "kt N", "kg N2O-N/kg N", _N2O_PER_N
    return kind.activity_unit, kind.factor_unit, kind.scale
