"""The IPCC's fuels by type (2006 Guidelines, Vol. 2, Table 1.1), and what else people call them."""

from ghgxl.udfs.core.text import folded

LIQUID, SOLID, GASEOUS = "Liquid fuels", "Solid fuels", "Gaseous fuels"
OTHER_FOSSIL, PEAT, BIOMASS = "Other fossil fuels", "Peat", "Biomass"
BIOMASS_SUFFIX = " (biomass)"

# A fuel's type is that of what it is made from, whatever its own state.
_BY_TYPE = {
    LIQUID: "Crude oil; Orimulsion; Natural gas liquids; Motor gasoline; Aviation gasoline; Jet gasoline; "
    "Jet kerosene; Other kerosene; Shale oil; Gas/diesel oil; Residual fuel oil; Liquefied petroleum gases; Ethane; "
    "Naphtha; Bitumen; Lubricants; Petroleum coke; Refinery feedstocks; Refinery gas; Paraffin waxes; "
    "White spirit and SBP; Other petroleum products",
    SOLID: "Anthracite; Coking coal; Other bituminous coal; Sub-bituminous coal; Lignite; Oil shale and tar sands; "
    "Brown coal briquettes; Patent fuel; Coke oven coke and lignite coke; Gas coke; Coal tar; Gas works gas; "
    "Coke oven gas; Blast furnace gas; Oxygen steel furnace gas",
    GASEOUS: "Natural gas",
    OTHER_FOSSIL: "Municipal wastes (non-biomass fraction); Industrial wastes; Waste oils",
    PEAT: "Peat",
    BIOMASS: "Wood/wood waste; Sulphite lyes (black liquor); Other primary solid biomass; Charcoal; Biogasoline; "
    "Biodiesels; Other liquid biofuels; Landfill gas; Sludge gas; Other biogas; Municipal wastes (biomass fraction)",
}
FUEL_TYPES = tuple(_BY_TYPE)
FUELS = {fuel: kind for kind, fuels in _BY_TYPE.items() for fuel in fuels.split("; ")}
# The road tables tell these from gasoline in engines without controls.
CONTROLLED_GASOLINES = ("Motor gasoline (oxidation catalyst)", "Motor gasoline (cars of 1995 or later)")
# A type as a whole, for statistics that go no further. The IPCC has no defaults for these.
MIXES = (LIQUID, SOLID, OTHER_FOSSIL, BIOMASS)

_OTHER_NAMES = {
    "Natural gas liquids": "NGL; NGLs",
    "Motor gasoline": "gasoline; petrol",
    "Jet kerosene": "jet fuel",
    "Other kerosene": "kerosene",
    "Gas/diesel oil": "diesel; diesel oil; gas oil; gas/diesel; gas and diesel oil; distillate fuel oil",
    "Residual fuel oil": "heavy fuel oil; fuel oil",
    "Liquefied petroleum gases": "LPG; liquefied petroleum gas; liquefied petroleum gases (LPG)",
    "Paraffin waxes": "waxes",
    "White spirit and SBP": "white spirit & SBP; white spirit",
    "Other bituminous coal": "bituminous coal",
    "Brown coal briquettes": "BKB",
    "Coke oven coke and lignite coke": "coke oven coke; lignite coke",
    "Natural gas": "gaseous fuels; natural gas (dry)",
    "Waste oils": "waste oil",
    "Wood/wood waste": "wood; wood waste; fuelwood; firewood",
    "Sulphite lyes (black liquor)": "black liquor; sulphite lyes",
    "Other primary solid biomass": "bagasse",
    "Biogasoline": "ethanol; bioethanol",
    "Biodiesels": "biodiesel",
    "Other biogas": "biogas",
}
FUEL_ALIASES = {alias: fuel for fuel, aliases in _OTHER_NAMES.items() for alias in aliases.split("; ")}
_TYPES = FUELS | dict.fromkeys(CONTROLLED_GASOLINES, LIQUID) | {kind: kind for kind in MIXES}
_SPELLINGS = {folded(name): fuel for name, fuel in ({fuel: fuel for fuel in _TYPES} | FUEL_ALIASES).items()}


def fuel_named(name: str) -> str | None:
    return _SPELLINGS.get(folded(name))


def type_of(fuel: str) -> str:
    """A fuel of the user's own is biomass if its name says so."""
    return _TYPES.get(fuel, BIOMASS if fuel.endswith(BIOMASS_SUFFIX) else OTHER_FOSSIL)
