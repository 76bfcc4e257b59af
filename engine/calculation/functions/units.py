"""CONVERT, for the units of mass, length, area, volume, time, energy, power, pressure and temperature."""

import re
from typing import Any

from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, unsupported
from ghgxl.engine.calculation.functions.registry import function

_POUND, _INCH, _GALLON, _BTU, _HORSEPOWER = 453.59237, 0.0254, 231 * 0.0254**3, 1055.05585262, 745.69987158227022
_LENGTHS = {"m": 1, "mi": 63_360 * _INCH, "Nmi": 1852, "in": _INCH, "ft": 12 * _INCH, "yd": 36 * _INCH}
# In the first unit of each kind. Names that share a size are separated by spaces.
_SIZES: dict[str, dict[str, float]] = {
    "mass": {"g": 1, "lbm": _POUND, "ozm": _POUND / 16, "grain": _POUND / 7000, "stone": 14 * _POUND}
    | {"cwt shweight": 100 * _POUND, "uk_cwt lcwt hweight": 112 * _POUND}
    | {"ton": 2000 * _POUND, "uk_ton LTON brton": 2240 * _POUND},
    "length": _LENGTHS,
    "area": {f"{name}2 {name}^2": size**2 for name, size in _LENGTHS.items()}
    | {"ar": 100, "ha": 10_000, "uk_acre": 4046.8564224, "us_acre": 43_560 * (1200 / 3937) ** 2},
    "volume": {f"{name}3 {name}^3": size**3 for name, size in _LENGTHS.items()}
    | {"l L lt": 0.001, "gal": _GALLON, "qt": _GALLON / 4, "pt us_pt": _GALLON / 8, "cup": _GALLON / 16}
    | {"oz": _GALLON / 128, "uk_gal": 0.00454609, "barrel": 42 * _GALLON, "bushel": 2150.42 * _INCH**3},
    "time": {"s sec": 1, "mn min": 60, "hr": 3600, "d day": 86_400, "yr": 365.25 * 86_400},
    "energy": {"J": 1, "e": 1e-7, "c": 4.184, "cal": 4.1868, "Wh wh": 3600, "BTU btu": _BTU}
    | {"HPh hh": 3600 * _HORSEPOWER},
    "power": {"W w": 1, "HP h": _HORSEPOWER, "PS": 735.49875},
    "pressure": {"Pa p": 1, "atm at": 101_325, "psi": _POUND * 9.80665 / 1000 / _INCH**2, "Torr": 101_325 / 760},
}
_UNITS = {
    name: (kind, size) for kind, sizes in _SIZES.items() for names, size in sizes.items() for name in names.split()
}
_METRIC = r"g|m(\^?[23])?|ar|l|L|lt|s|sec|J|e|c|cal|[Ww]h?|Pa|p|atm?"
_PREFIXES = {"Y": 24, "Z": 21, "E": 18, "P": 15, "T": 12, "G": 9, "M": 6, "k": 3, "h": 2, "da": 1, "e": 1}
_PREFIXES |= {"d": -1, "c": -2, "m": -3, "u": -6, "n": -9, "p": -12, "f": -15, "a": -18, "z": -21, "y": -24}
# The kelvins in a degree, and the degrees at absolute zero.
_SCALES = {"C": (1, -273.15), "cel": (1, -273.15), "F": (5 / 9, -459.67), "fah": (5 / 9, -459.67), "K": (1, 0)}


def _unit(name: str) -> tuple[str, float]:
    if name in _UNITS:
        return _UNITS[name]
    for prefix, power in _PREFIXES.items() if name != "pc" else ():  # a parsec, and no picocalorie
        if name.startswith(prefix) and re.fullmatch(_METRIC, base := name.removeprefix(prefix)):
            kind, size = _UNITS[base]
            return kind, size * 10.0 ** (power * (int(base[-1]) if base[-1].isdigit() else 1))
    if name in _SCALES:
        return "temperature", 1
    raise unsupported(f'ghgxl does not know the unit "{name}" of CONVERT')


@function("CONVERT", "mtt")
def _convert(number: float, source: str, target: str) -> Any:
    if source in _SCALES and target in _SCALES:
        (step, zero), (other_step, other_zero) = _SCALES[source], _SCALES[target]
        return round((number - zero) * step / other_step + other_zero, 12)
    (kind, size), (other_kind, other_size) = _unit(source), _unit(target)
    return number * size / other_size if kind == other_kind else NOT_AVAILABLE
