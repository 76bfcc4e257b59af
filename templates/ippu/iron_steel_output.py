"""Iron and steel from its output alone, as on the IPCC basis."""

from ghgxl.templates.declare import Row, Sheet, elsewhere
from ghgxl.templates.declare.conditions import all_of, any_of
from ghgxl.templates.ippu.tier_1 import emit, warn_if_beside_parts
from ghgxl.udfs.defaults.records import items_of
from ghgxl.udfs.ippu.iron_steel import IRON_STEEL_CH4, IRON_STEEL_CO2

_CO2, _CH4 = "iron and steel CO2", "iron and steel CH4"
# By the item among the defaults: the row, its code and its hint.
_PRODUCTS = {
    "Steel": ("Steel produced", "2C1a", "Crude steel, if the type of furnace is not known"),
    "Basic oxygen furnace steel": ("Basic oxygen furnace steel", "2C1a", "Crude steel"),
    "Electric arc furnace steel": ("Electric arc furnace steel", "2C1a", "Crude steel"),
    "Open hearth furnace steel": ("Open hearth furnace steel", "2C1a", "Crude steel"),
    "Pig iron": ("Pig iron not made into steel", "2C1b", "Only what is cast or exported"),
    "Direct reduced iron": ("Direct reduced iron produced", "2C1c", "With natural gas"),
    "Sinter": ("Sinter produced", "2C1d", ""),
    "Pellets": ("Pellets produced", "2C1e", ""),
}


def from_output(sheet: Sheet) -> None:
    sheet.title = "Iron and steel production"  # without coke
    made = []
    for item, (name, code, hint) in _PRODUCTS.items():
        made.append(sheet.activity(name, "kt", hint=hint))
        emit(sheet, made[-1], "CO2", IRON_STEEL_CO2, (_CO2, item), code)
        if item in items_of(_CH4):
            emit(sheet, made[-1], "CH4", IRON_STEEL_CH4, (_CH4, item), code)
    steel, oxygen, electric, open_hearth, pig_iron, *_ = made
    warn_if_beside_parts(sheet, steel, (oxygen, electric, open_hearth))
    _check_blast_furnaces(sheet, (steel, oxygen, open_hearth), pig_iron)


def _check_blast_furnaces(sheet: Sheet, steels: tuple[Row, Row, Row], pig_iron: Row) -> None:
    from_ore = steels[0] + steels[1] + steels[2]
    sheet.warn(
        "The pig iron seems to include that which is made into steel",
        all_of(from_ore > 0, pig_iron > from_ore / 2),
        "The factors for steel already count its pig iron. Enter only the rest; if you did, accept this warning.",
        amount=pig_iron,
        unit="kt",
    )
    burned = [
        elsewhere("iron-and-steel-fuel", fuel) for fuel in ("Coke oven coke and lignite coke", "Blast furnace gas")
    ]
    burned += [elsewhere(key, "Blast furnace gas") for key in ("electricity-and-heat", "other-energy-industries")]
    sheet.warn(
        "The carbon of blast furnaces is also entered as fuel",
        all_of(from_ore + pig_iron > 0, any_of(fuel > 0 for fuel in burned)),
        "The default factors count all their coke and their gas. Take those out of 1A1 and 1A2a, or enter factors "
        "here that leave them out and accept this warning.",
        about=pig_iron,
    )
