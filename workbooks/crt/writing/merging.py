"""A workbook's emissions over a Party's own: where the workbook has nothing, the Party's figure stays."""

from collections import defaultdict
from typing import NamedTuple

from ghgxl.udfs.core.text import NOT_ESTIMATED
from ghgxl.workbooks.crt.amounts import Amount
from ghgxl.workbooks.crt.reading.columns import IN_CO2E
from ghgxl.workbooks.inventory.reporting import is_within


class Merged(NamedTuple):
    amounts: list[Amount]
    kept: list[Amount]  # the Party's figures among them


def merged(ours: list[Amount], theirs: list[Amount]) -> Merged:
    by_group: dict[str, list[Amount]] = defaultdict(list)
    for amount in ours:
        by_group[amount.group].append(amount)
    taken: list[Amount] = []
    dropped: set[int] = set()
    kept = []
    for party in theirs:
        rivals = [a for a in by_group[party.group] if _overlap(a, party)]
        keys = {a.value for a in rivals if isinstance(a.value, str)}
        has_figure = any(type(a.value) is float for a in rivals)
        is_key = isinstance(party.value, str)
        is_the_same_key = is_key and not keys.isdisjoint(str(party.value).split(","))
        if not has_figure and (keys <= {NOT_ESTIMATED} or is_the_same_key):
            taken.append(party)
            kept += [party] * (not is_key)
            dropped |= set(map(id, rivals))
        elif party.gas not in IN_CO2E and not any(a.gas == party.gas for a in rivals):
            taken.append(party if is_key else party._replace(value="NO"))
    return Merged([*(amount for amount in ours if id(amount) not in dropped), *taken], kept)


def _overlap(ours: Amount, party: Amount) -> bool:
    """What a total has beyond its parts is not in those parts."""
    if party.is_rest:
        return ours.code == party.code or (party.gas in IN_CO2E and is_within(ours.code, party.code))
    return is_within(ours.code, party.code)
