"""Nonfuel use, territories and international bunkers."""

from ghgxl.templates.declare import Row, Sheet, convert, either, total
from ghgxl.templates.editions import Chapter, PrintedTable, chapter
from ghgxl.templates.energy.fuel_combustion import ENERGY_UNIT, co2_factor, fuel_combustion, nonfuel_rows
from ghgxl.templates.energy.fuel_types import capitalized
from ghgxl.udfs.common.molar import C_TO_CO2
from ghgxl.udfs.defaults.fuels import LIQUID
from ghgxl.udfs.energy.fuel_combustion import FUEL_CO2, NONFUEL_STORED_SHARE_GAS

_LUBRICANTS = "Petroleum / Lubricants"
# Each row of Table A1: the fuel whose CO2 factor it takes, and its row in Table A2.
_NONFUEL = {
    "Petroleum / Asphalt and Road Oil": ("asphalt", "Petroleum / Asphalt and Road Oil"),
    "Petroleum / LPG": ("LPG", "Petroleum / LPG"),
    "Petroleum / Pentanes Plus": ("pentanes plus", "Other / Pentanes Plus"),
    "Petroleum / Petro-chem Feed": ("petrochemical feedstocks", "Petroleum / Petrochemical Feed"),
    "Petroleum / Petroleum Coke": ("petroleum coke", "Petroleum / Petroleum Coke"),
    "Petroleum / Special Naphtha": ("special naphtha", "Petroleum / Special Naphtha"),
    "Petroleum / Other: Waxes & Misc., Dist., and Resid.": ("crude oil", "Other / Waxes"),
    _LUBRICANTS: ("lubricants", _LUBRICANTS),
    "Coal": ("coking coal", "Coal / Industrial Coking"),
    "Natural Gas": ("natural gas", "Natural Gas / Natural Gas"),
}
_NAMES = {"crude oil": "Waxes and other petroleum"}
_CARBON, _CONSUMED = "Carbon Emissions", "Internat'l Bunker Fuels Consumed"


@chapter(fuel_combustion)
def tables(sheet: Sheet, us: Chapter) -> None:
    """The fuel burned in the 50 states, which is most of the nation's emissions, is not here: the appendix does not
    print it. Neither this sheet nor the Summary is a national total.

    Nonfuel use, stored carbon and territories are this workbook's estimates, for which the appendix prints no table of
    results. They are energy times a CO2 factor, times the shares of Table A2. EIA's own coefficients are in another
    appendix, so EPA's present factors stand in for them, except for petroleum coke.

    Territories burn mostly oil of unstated kinds, and take the factor of distillate. The "Other" of Table A1 takes the
    factor of crude oil and is stored like waxes, although EIA stores only half of the fuel oil in it.

    International bunkers are a memo item, typed in from Table A4. Beside them stands the same figure from the fuel
    consumed, with marine fuel taken as residual oil; it is rough, as that fuel is printed to one digit.
    """
    rates = us.table("A2", "Rates of sequestration for fossil fuel consumption")
    oxidized = us.enter(sheet.factor("Share of carbon oxidized", unit="fraction"), 0.99, "Table A2, liquid fuels")
    _nonfuel_use(sheet, us, rates)

    territories = us.table("A3", "Primary energy consumption of the territories")
    territories.add_up()
    energy = _in_sheet_unit(sheet, "Fuel in territories: burned", territories["Total"])
    burned = FUEL_CO2(energy, co2_factor(sheet, "Distillate fuel oil"), oxidized)
    sheet.emission("Fuel in territories", "CO2", burned, key_as=LIQUID)
    _bunkers(sheet, us, oxidized)

    us.erratum("The text gives 1.49 quadrillion Btu of bunkers in 1998, and Table A4, which has no military row, 1.4.")
    us.erratum("By Table A3 the territories reach about 15 MMT of carbon in 1999, above the text's 9 to 12.")
    us.erratum("Table A2 stores 0.29 to 0.52 of natural gas feedstock; Table A1 implies 0.43 to 0.53.")
    us.erratum('The list of petroleum products has "residential fuel" for residual fuel.')


def _in_sheet_unit(sheet: Sheet, name: str, printed: Row) -> Row:
    return sheet.calculation(name, convert(printed, ENERGY_UNIT), ENERGY_UNIT)


def _nonfuel_use(sheet: Sheet, us: Chapter, rates: PrintedTable) -> None:
    used = us.table("A1", "Fossil fuel consumption for nonfuel use")
    used[_LUBRICANTS] = total(used.rows(_LUBRICANTS))
    used["Total Petroleum"] = total(used.rows("Petroleum"))
    used["Total"] = total(used["Total Petroleum"], used["Coal"], used["Natural Gas"])
    stored = []
    for label, (fuel, rate) in _NONFUEL.items():
        name = _NAMES.get(fuel, capitalized(fuel))
        energy = _in_sheet_unit(sheet, f"{name}: nonfuel use", used[label])
        oxidized = sheet.factor(f"{name}: share oxidized", unit="fraction")
        rates.fill(f"{rate} / Fraction of Fuel Combusted", oxidized)
        if fuel == "natural gas":
            formula = NONFUEL_STORED_SHARE_GAS(used[label], used["Natural Gas / to Fertilizers"])
            share = sheet.calculation(f"{name}: share stored", formula, "fraction")
        else:
            share = sheet.factor(f"{name}: share stored", unit="fraction")
            rates.fill(f"{rate} / Fraction of Nonfuel Use of Energy Sequestered", share)
        stored.append(nonfuel_rows(sheet, name, energy, co2_factor(sheet, capitalized(fuel)), share, oxidized))
    source = "The text on aluminum: 27.85 MMT of carbon per quadrillion Btu, times 44/12"
    us.enter(co2_factor(sheet, "Petroleum coke"), round(C_TO_CO2(27.85), 4), source)
    carbon = sheet.calculation("Carbon stored in products", total(stored), "kt C")
    sheet.emission("Carbon stored in products, as CO2 not emitted", "CO2", carbon, memo=True)


def _bunkers(sheet: Sheet, us: Chapter, oxidized: Row) -> None:
    table = us.table("A4", "Consumption and carbon emissions of international bunker fuels")
    totals = []
    for mode, fuel in (("Marine", "residual fuel oil"), ("Aviation", "jet fuel")):
        heading = f"{_CARBON} / {mode} Bunkers"
        label = f"{heading} / Total {mode}"
        table[label] = total(table.rows(heading, without=(f"Total {mode}",)))
        totals.append(table[label])
        energy = _in_sheet_unit(sheet, f"{mode} bunkers: burned", table[f"{_CONSUMED} / {mode}"])
        burned = FUEL_CO2(energy, co2_factor(sheet, capitalized(fuel)), oxidized)
        estimate = sheet.calculation(f"{mode} bunkers: CO2 from the fuel consumed", burned, "kt", gas="CO2")
        typed = table.rows(heading)[0]
        formula = either(typed, estimate, then=convert(table[label], "kt"))
        sheet.emission(f"International bunkers, {mode.lower()}", "CO2", formula, memo=True)
    table[f"{_CARBON} / Total"] = total(totals)
    table[f"{_CONSUMED} / Total"] = total(table.rows(_CONSUMED))
