"""Global warming potentials over 100 years."""

from typing import Annotated

from ghgxl.udfs.common.gases.blends import BLENDS, blend_gwp
from ghgxl.udfs.common.gases.names import COMMON_NAMES, NAMES
from ghgxl.udfs.common.gases.potentials import GWP_SETS, GWPS
from ghgxl.udfs.core import Choice, Flux, Ratio, Table, method

__all__ = ["CO2E", "GWP", "GWPS", "GWP_SETS", "Gas", "GwpSet"]

# A formula has no room for every blend. docs/gases.md lists these.
BLENDS_IN_FORMULAS = (
    *("R-401A", "R-401B", "R-401C", "R-402A", "R-402B", "R-403B", "R-404A", "R-406A", "R-407A", "R-407B", "R-407C"),
    *("R-407D", "R-407F", "R-407H", "R-408A", "R-409A", "R-410A", "R-410B", "R-411A", "R-411B", "R-414A", "R-414B"),
    *("R-417A", "R-421A", "R-422A", "R-422B", "R-422D", "R-424A", "R-426A", "R-427A", "R-428A", "R-434A", "R-437A"),
    *("R-438A", "R-448A", "R-449A", "R-450A", "R-452A", "R-452B", "R-454A", "R-454B", "R-454C", "R-455A", "R-500"),
    *("R-502", "R-507A", "R-508A", "R-508B", "R-513A", "R-514A", "R-515B", "R-516A"),
)

_OF_BLENDS = {
    (blend, gwp_set): value for blend in BLENDS for gwp_set in GWP_SETS if (value := blend_gwp(blend, gwp_set))
}
_WITH_BLENDS = Table({**GWPS.entries, **_OF_BLENDS}, GWPS.unit, GWPS.source)
_COUNTED = set(_WITH_BLENDS.choices())

Gas = Annotated[
    str,
    Choice(
        _WITH_BLENDS,
        aliases={alias: name for alias, name in NAMES.items() if name in _COUNTED},
        in_formulas=(*GWPS.choices(), *BLENDS_IN_FORMULAS, *COMMON_NAMES),
        refusals={
            alias: "inventories do not count it, so it has no GWP here. Leave it out of the total"
            for alias, name in NAMES.items()
            if name not in _COUNTED
        },
    ),
]
GwpSet = Annotated[str, Choice(_WITH_BLENDS, 1)]


@method(unit="t CO2e/t", source=GWPS.source)
def GWP(gas: Gas, gwp_set: GwpSet = "AR5") -> Ratio:
    """The 100-year global warming potential of a gas or a refrigerant blend. #N/A if the set has no value for it.

    For "CH4" AR6 gives 27.9, the value that does not tell fossil from biogenic methane. "CH4 fossil" is 29.8 in AR6
    and 30 in AR5; "CH4 non-fossil" is 27 and 28. SAR and AR4 have one value for all methane.

    A blend has the mean of its components by mass. That includes CFCs and HCFCs, which an inventory keeps out of its
    total. Hydrocarbons count as zero. Under SAR and AR4 a blend's HFOs take their AR5 values, which adds less than 2.

    Args:
        gas: The gas or blend in quotes, such as "CH4", "N2O", "SF6", "HFC-134a", "R-134a" or "R-410A".
        gwp_set: "SAR", "AR4", "AR5" or "AR6".

    >>> GWP("CH4", "AR5")
    28.0
    >>> GWP("CH4", "AR4")
    25.0
    """
    return _WITH_BLENDS[gas, gwp_set]


@method(unit="as mass, in CO2e", source=GWPS.source)
def CO2E(mass: Flux, gas: Gas, gwp_set: GwpSet = "AR5") -> Flux:
    """A mass of gas as CO2 equivalent.

    Args:
        mass: Gas emitted, in any unit of mass; negative for a removal.
        gas: The gas or blend in quotes, such as "CH4", "N2O", "SF6", "HFC-134a", "R-134a" or "R-410A".
        gwp_set: "SAR", "AR4", "AR5" or "AR6".

    >>> round(CO2E(40.752, "N2O"), 2)
    10799.28
    """
    return mass * GWP(gas, gwp_set)
