"""Net and gross heating values. A fuel's energy and its factors must be on the same one."""

import re

from ghgxl.templates.declare import Row
from ghgxl.templates.declare.offered_units import GROSS_TERAJOULES
from ghgxl.templates.intake.units.converting import footing
from ghgxl.templates.intake.units.grammar import GROSS, NET, parsed

SOURCE = "IPCC 2006 Vol. 2, section 1.4.1.2"
# Net over gross. The source's "most forms" of gas leaves out those with little hydrogen, such as blast furnace gas.
_NET_SHARES = (
    (0.90, "natural gas|flared gas|coke oven gas"),
    (0.95, "((power plant|industrial|commercial|coking) )?coal"),
    (0.95, "(motor|aviation) gasoline|(distillate|residual) fuel oil|jet fuel|kerosene|lpg|petroleum coke"),
    (0.95, "asphalt|lubricants|petrochemical feedstocks|liquid petroleum fuels"),
)


def fuel_of(row: Row) -> str:
    return re.sub("^(heat content of|carbon in) ", "", row.name.partition(":")[0].casefold())


def net_share(row: Row) -> float | None:
    return next((share for share, fuels in _NET_SHARES if re.fullmatch(fuels, fuel_of(row))), None)


def heat_ratio(unit: str, row: Row, with_own_factors: bool) -> float:
    """What brings a figure to the heating value of its row."""
    theirs, ours = parsed(unit), parsed(row.unit)
    if ours.heat_power and row.sheet.basis.is_ipcc:
        return _to_net(unit, row)
    if not ours.heat_power or footing(theirs) == footing(ours):
        return 1.0
    if not footing(ours):
        if theirs.basis:
            raise ValueError(
                f'{row.name} is not tied to a heating value, so "{unit}" cannot be converted. Give it on the heating '
                f"value of the figures that it is multiplied with, and leave out {theirs.basis}."
            )
        return 1.0
    if footing(theirs) and (share := net_share(row)):
        return float(share ** (-ours.heat_power if footing(theirs) == NET else ours.heat_power))
    if with_own_factors:
        return 1.0
    if not footing(theirs):
        raise ValueError(
            f'"{unit}" may be at the net or the gross heating value, which differ by 5 to 10%. '
            f'Write "{unit} (NCV)" or "{unit} (GCV)".'
        )
    raise ValueError(
        f'{row.name} is in "{unit}", but the row is at the {"net" if footing(ours) == NET else "gross"} heating value, '
        f"and this fuel has no standard ratio between the two. Give it as {footing(ours)}, or give both the fuel and "
        f"all its factors as {footing(theirs)}."
    )


def _to_net(unit: str, row: Row) -> float:
    """On the IPCC basis all energy is net, as are joules and toe unless they are marked."""
    theirs = parsed(unit)
    if footing(theirs) != GROSS:
        return 1.0
    if not theirs.basis and re.search("wh|watt", unit, re.IGNORECASE):
        raise ValueError(f'"{unit}" is gross on gas bills, but net in energy balances. Write (NCV) or (GCV) after it.')
    if GROSS_TERAJOULES not in row.other_units:
        raise ValueError(
            f'"{unit}" is at the gross heating value, and {row.name} has no standard ratio to the net one.'
        )
    return row.other_units[GROSS_TERAJOULES]
