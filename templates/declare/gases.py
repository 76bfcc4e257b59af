"""The share of each group of gases in the GWP of a blend."""

from ghgxl.udfs.common.gases import WITHOUT_GWP, composition, gas_named, is_ozone_depleting
from ghgxl.udfs.common.gwp import GWP_SETS, GWPS
from ghgxl.workbooks.inventory.gas_groups import group_of

PRECURSORS = ("NOx", "CO", "NMVOC", "SO2", "NH3")
# What the GWP of a spare row's gas is split into. Here Other is all that counts and is neither an HFC nor a PFC.
COUNTED_PARTS = ("HFCs", "PFCs", "Other")
OZONE_DEPLETING = "Ozone-depleting"
GWP_PARTS = (*COUNTED_PARTS, OZONE_DEPLETING)


def set_with(gas: str, gwp_set: str) -> str:
    """That set if it has a GWP for the gas, and else the one that stands in: the next report, or the last with one."""
    having = [name for name in GWP_SETS if (gas, name) in GWPS.entries]
    if gwp_set in having:
        return gwp_set
    last_lacking = max(index for index, name in enumerate(GWP_SETS) if name not in having)
    return next((name for name in having if GWP_SETS.index(name) > last_lacking), having[-1])


def gwp_parts(name: str, gwp_set: str) -> dict[str, float]:
    """The GWP of a known gas or blend, split into `GWP_PARTS`."""
    parts = dict.fromkeys(GWP_PARTS, 0.0)
    for gas, share in composition(name).items():
        if gas not in WITHOUT_GWP:
            part = OZONE_DEPLETING if is_ozone_depleting(gas) else group_of(gas)
            parts[part if part in parts else "Other"] += share * GWPS.entries[gas, set_with(gas, gwp_set)]
    # Rounding removes only the noise of binary arithmetic.
    return {part: round(gwp, 8) for part, gwp in parts.items()}


def spare_gwp(name: str, own: float | None, gwp_set: str) -> dict[str, float]:
    """As `gwp_parts`, for what is typed in a spare row. An own GWP replaces the parts that count, in proportion."""
    parts = gwp_parts(name, gwp_set) if gas_named(name) or (name and own is None) else dict.fromkeys(GWP_PARTS, 0.0)
    if own is None:
        return parts
    if counted := sum(parts[part] for part in COUNTED_PARTS):
        return parts | {part: parts[part] * own / counted for part in COUNTED_PARTS}
    return parts | {OZONE_DEPLETING if parts[OZONE_DEPLETING] else "Other": own}
