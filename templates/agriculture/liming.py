"""Liming of soils."""

from ghgxl.templates.declare import BOTH, Sheet, category
from ghgxl.udfs.agriculture.liming import CARBON_EMITTED, LIMING_CO2


@category("liming", "Liming", ipcc="3G", tab="Liming", bases=BOTH)
def liming(sheet: Sheet) -> None:
    """[us] IPCC Tier 2: crushed limestone and dolomite spread on any land, times the US factors for the carbon emitted.
    These are about half of the Tier 1 factors, because rivers carry some of the carbonate to the sea.

    [ipcc] IPCC Tier 1: crushed limestone and dolomite spread on any land, times their carbon, all of which is taken to
    be emitted. Quicklime and hydrated lime do not count.
    """
    for stone, code in (("limestone", "3G1"), ("dolomite", "3G2")):
        name = stone.capitalize()
        applied = sheet.activity(f"{name} applied", "kt", hint="Spread on soils; NO if there is none")
        hint = f"Outside the US, use the Tier 1 factor: {CARBON_EMITTED[stone, 'IPCC']:g}"
        ef = sheet.factor(
            f"{name} carbon emitted",
            CARBON_EMITTED[stone, "US"],
            ipcc=("carbon emitted from soil amendment", name),
            hint="" if sheet.basis.is_ipcc else hint,
        )
        sheet.emission(name, "CO2", LIMING_CO2(applied, ef), code=code)
