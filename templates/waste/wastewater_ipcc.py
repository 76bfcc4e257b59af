"""The rows of wastewater on the IPCC basis."""

from ghgxl.templates.declare import Row, Sheet, total
from ghgxl.templates.declare.conditions import all_of, any_of, is_entered, unless
from ghgxl.templates.waste.municipal_waste import added, among
from ghgxl.udfs.defaults.records import items_of
from ghgxl.udfs.waste.industrial_wastewater import WASTEWATER_CH4_INDUSTRIAL, WASTEWATER_COD
from ghgxl.udfs.waste.wastewater import (
    WASTEWATER_CH4_DOMESTIC,
    WASTEWATER_CH4_NET,
    WASTEWATER_N2O_EFFLUENT,
    WASTEWATER_NITROGEN,
)

# The standard pathways, each with its hint.
_PATHWAYS = {
    "Aerobic plants": "Central and well managed",
    "Badly managed aerobic plants": "Central and overloaded",
    "Untreated sewers": "Sewers that end in the sea, a river or a lake",
    "Dry family latrines": "Above the groundwater, in a dry climate",
    "Wet latrines": "Flushed, below the groundwater, or in a wet climate",
    "Untreated discharge": "Into the sea, a river or a lake, without sewers",
    "Open defecation": "",
}
# Only sewers carry the BOD of industry and commerce too.
_SEWERED = ("plants", "sewers", "lagoons")
_INDUSTRIES = ("Meat and poultry", "Pulp and paper", "Sugar refining")
_BY_LOAD = "Other industries"


def sewage_and_industry(sheet: Sheet) -> None:
    population = sheet.activity("Population", "thousand people", level=True)
    _domestic_ch4(sheet, population)
    _domestic_n2o(sheet, population)
    _industrial_ch4(sheet)


def _domestic_ch4(sheet: Sheet, population: Row) -> None:
    bod = sheet.factor("BOD per person", ipcc=("domestic BOD", "Per person"))
    capacity = sheet.factor("CH4 capacity of BOD", ipcc=("wastewater", "CH4 capacity of BOD"))
    industrial = sheet.factor("Industrial BOD in sewers", ipcc=("wastewater", "Industrial BOD in sewers"))
    shares, terms, pathways = [], [], items_of("sewage MCF")
    # Septic systems stand outside the list, which a ledger may have without any member.
    for name in ["Septic systems", *sheet.listed("Own pathway", _PATHWAYS, spares=1, known=among(pathways))]:
        shares.append(sheet.activity(f"{name}: share of people", "fraction", hint=_PATHWAYS.get(name, "")))
        shares[-1].takes_none = False  # as 0, a NO would be a figure in years that have no data
        hint = "" if name in pathways else "For a sewer, include the multiplier for industrial BOD"
        term = shares[-1] * sheet.factor(f"{name}: methane correction factor", ipcc=("sewage MCF", name), hint=hint)
        if name not in pathways:  # in the sum, its blank factor would make the whole NE
            term = sheet.calculation(f"{name}: share times factor", term, "ratio")
        elif name.endswith(_SEWERED):
            term = term * industrial
        terms.append(term)
    mcf = sheet.calculation("Average methane correction factor", added(terms), "ratio")
    generated = WASTEWATER_CH4_DOMESTIC(population, bod, mcf, capacity)
    _less_recovery(sheet, "Domestic wastewater", "5D1", generated)
    whole = added(shares)
    sheet.forbid(
        "The shares of the pathways do not add up to 1",
        all_of(population > 0, abs(whole - 1) > 0.01),
        "Give everyone one pathway. Household surveys of sanitation have the shares.",
        amount=abs(whole - 1),
        unit="fraction",
    )
    sheet.checks_about["The shares of the pathways do not add up to 1"] = shares[0]


def _domestic_n2o(sheet: Sheet, population: Row) -> None:
    protein = sheet.activity("Protein consumed", "kg/person/yr", hint="FAOSTAT's supply in g a day, times 0.365")
    sludge = sheet.activity("Nitrogen removed with sludge", "kt N", hint="What is spread on soils counts there")
    uneaten, industrial, in_protein = (
        sheet.factor(name, ipcc=("wastewater", name))
        for name in ("Protein not eaten", "Industrial protein in sewers", "Nitrogen in protein")
    )
    factor = sheet.factor("Effluent N2O factor", ipcc=("wastewater", "Effluent N2O"))
    in_sewage = WASTEWATER_NITROGEN(population, 1, protein, 0, uneaten, industrial, in_protein, 0)
    nitrogen = sheet.calculation("Nitrogen in sewage", in_sewage, "kt N", source="IPCC 2006, Vol. 5, Equation 6.8")
    sheet.emission("N2O from effluent", "N2O", WASTEWATER_N2O_EFFLUENT(nitrogen, sludge, factor), code="5D1")
    sheet.warn(
        "The protein is far from any country's",
        all_of(protein > 0, any_of(protein < 8, protein > 55)),
        "It is in kg a person a year. Multiply grams a day by 0.365.",
    )


def _industrial_ch4(sheet: Sheet) -> None:
    capacity = sheet.factor("CH4 capacity of COD", ipcc=("wastewater", "CH4 capacity of COD"))
    loads = {}
    for name in sheet.listed("Own industry", _INDUSTRIES, spares=1, known=among(items_of("industrial COD"))):
        production = sheet.activity(f"{name}: production", "kt")
        outflow = sheet.factor(f"{name}: outflow", ipcc=("industrial outflow", name))
        cod = sheet.factor(f"{name}: COD", ipcc=("industrial COD", name))
        loads[name] = sheet.calculation(f"{name}: COD produced", WASTEWATER_COD(production, outflow, cod), "kt COD")
    hint = "Of industries that are not entered by their production"
    loads[_BY_LOAD] = sheet.activity(f"{_BY_LOAD}: COD produced", "kt COD", hint=hint)
    parts, assumed = [], []
    for name, load in loads.items():
        mcf = sheet.factor(f"{name}: methane correction factor", ipcc=("industrial MCF", "Untreated"))
        emitted = WASTEWATER_CH4_INDUSTRIAL(load, 1, mcf, 0, capacity, 1)
        parts.append(sheet.calculation(f"{name}: CH4", emitted, "kt", gas="CH4"))
        assumed.append(all_of(load > 0, unless(is_entered(mcf))))
        mcf.usual = None  # the default's range is that of one treatment only
    _less_recovery(sheet, "Industrial wastewater", "5D2", total(parts))
    sheet.warn(
        "Industrial wastewater was assumed to be discharged untreated",
        any_of(assumed),
        "Enter each industry's methane correction factor: 0 for aerobic plants, 0.3 if overloaded, 0.2 for shallow "
        "lagoons, and 0.8 for deep ones and anaerobic reactors. If it is untreated, accept this warning.",
        about=loads[_BY_LOAD],
    )


def _less_recovery(sheet: Sheet, name: str, code: str, formula: object) -> None:
    generated = sheet.calculation(f"{name}: CH4 generated", formula, "kt", gas="CH4")
    recovered = sheet.reported(
        f"{name}: CH4 recovered", "kt", "CH4", hint="Flared or used; not that of sludge digesters"
    )
    sheet.emission(name, "CH4", WASTEWATER_CH4_NET(generated, recovered), code=code)
