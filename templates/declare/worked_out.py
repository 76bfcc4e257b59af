"""A default that follows from several of the IPCC's figures, such as a rate times a weight."""

from collections.abc import Callable
from typing import Any

from ghgxl.templates.declare.basis import Basis, Found
from ghgxl.udfs.defaults.circumstances import Setting
from ghgxl.udfs.defaults.records import FROM_MEMORY, Default

# Gives the figure for a quantity and an item, or None where the tables have none.
Look = Callable[[str, str], Any]
Rule = Callable[[Look], float | None]


def worked_out(basis: Basis, quantity: str, item: str, unit: str, how: str, rule: Rule) -> Found:
    """It is open to each setting that a part is open to. Its range has all parts at the same end of theirs, so `rule`
    must rise with each part that has a range.
    """
    asked: dict[tuple[str, str], Found] = {}

    def figure(end: int | None) -> float | None:
        def look(*key: str) -> float | None:
            default = asked.setdefault((key[0], key[1]), basis.default(*key)).default
            if default is None:
                return None
            return default.usual[end] if default.usual and end is not None else default.value

        result = rule(look)
        return None if result is None else float(f"{result:.6g}")

    value, low, high = figure(None), figure(0), figure(1)
    open_settings = tuple(s for s in Setting if any(s in found.open_settings for found in asked.values()))
    parts = tuple(found.default for found in asked.values() if found.default)
    if value is None or not parts or (open_settings and not basis.region):
        return Found(None, open_settings)
    usual = (low, high) if low is not None and high is not None and low < high else None
    cited = dict.fromkeys((part.edition, part.table) for part in parts)
    (edition, table), *others = cited
    table += "".join(f"; {other}, {where}" for other, where in others)
    read_in = FROM_MEMORY if any(part.read_in == FROM_MEMORY for part in parts) else "worked out"
    range_read_in = FROM_MEMORY if any(part.range_read_in == FROM_MEMORY for part in parts) else "worked out"
    fields = (value, unit, usual, edition, table, how, read_in, range_read_in if usual else "", parts)
    return Found(Default(parts[0].sector, quantity, item, {}, *fields), open_settings)
