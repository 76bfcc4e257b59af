"""What each column of a table holds, from the headings above it."""

import enum
import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ghgxl.workbooks.crt.reading.labels import MIX, TOTAL, gas_in
from ghgxl.workbooks.crt.reading.table_kinds import LAND_CARBON, Level, TableKind

IN_CO2E = (TOTAL, "HFCs", "PFCs", MIX)


class Role(enum.Enum):
    ACTIVITY = enum.auto()
    FACTOR = enum.auto()
    EMISSION = enum.auto()
    PART = enum.auto()  # of an emission whose total has a column of its own
    RECOVERY = enum.auto()
    CARBON = enum.auto()  # a change of stock in a land table
    DESCRIPTION = enum.auto()
    UNIT = enum.auto()
    HEAT = enum.auto()  # NCV or GCV
    CHANGE = enum.auto()  # in percent, at the end of a trend table


class Column(NamedTuple):
    role: Role
    gas: str = ""
    place: int = 0  # among those of its role and gas; in a trend table, the year


def columns_of(kind: TableKind, headings: dict[int, Sequence[str]]) -> dict[int, tuple[Column, str]]:
    """`headings` has each column's cells in the header, from the top. Each column comes with its whole heading."""
    found, seen = {}, Counter[tuple[Role, str]]()
    for number, path in _spread(headings).items():
        words = " ".join(filter(None, path))
        if kind.level is Level.TREND:
            if re.fullmatch(r"\d{4}", path[0]) or path[0].casefold().startswith("change from"):
                column = Column(Role.EMISSION, "", int(path[0])) if path[0].isdigit() else Column(Role.CHANGE)
                found[number] = column, words
        elif holds := _in_background(kind, path, words) if kind.level is Level.BACKGROUND else _of_a_gas(path):
            found[number] = Column(*holds, seen[holds]), words
            seen[holds] += 1
    return found


def _spread(headings: dict[int, Sequence[str]]) -> dict[int, list[str]]:
    """A heading that is merged over several columns stands in the first. An empty column ends the table."""
    paths: dict[int, list[str]] = {}
    for number, own in sorted(headings.items()):
        left = paths.get(number - 1)
        if not any(own) or (paths and left is None):
            break
        first = next(level for level, text in enumerate(own) if text)
        paths[number] = [*(left[:first] if left else own[:first]), *own[first:]]
    return paths


def _of_a_gas(path: list[str]) -> tuple[Role, str] | None:
    return (Role.EMISSION, gas) if (gas := gas_in(path[0])) else None


def _in_background(kind: TableKind, path: list[str], words: str) -> tuple[Role, str] | None:
    group, below = path[0].casefold(), " ".join(path[1:]).casefold()
    gas = next((gas for text in path[1:] if (gas := gas_in(text)) in ("CO2", "CH4", "N2O")), kind.gas)
    if "activity" in group:
        if "ncv" in below:
            return Role.HEAT, ""
        if "description" in below:
            return Role.DESCRIPTION, ""
        if "unit" in [text.casefold() for text in path]:
            return Role.UNIT, ""
        return (Role.ACTIVITY, "") if re.search(kind.activity, below, re.IGNORECASE) else None
    if "implied" in group:
        return Role.FACTOR, gas
    if re.search("recovery|captured", group):
        return None if "biogenic" in below else (Role.RECOVERY, gas)
    if kind.name in LAND_CARBON and "carbon stock changes" in group:
        return (Role.EMISSION, gas) if "net co2" in below else (Role.CARBON, "")
    if "emissions" in group:
        is_part = kind.name in ("Table4(I)", "Table4(III)") and "total" not in below
        return Role.PART if is_part else Role.EMISSION, gas
    return None
