"""The rows of solid waste disposal on the IPCC basis."""

from typing import Any, NamedTuple

from ghgxl.templates.declare import Row, Sheet, either, if_occurring, previous, total
from ghgxl.templates.declare.conditions import all_of, any_of, has_figure, is_blank, is_none, unless
from ghgxl.templates.waste.municipal_waste import added, among, composition, generation_rate
from ghgxl.udfs.core import Factor
from ghgxl.udfs.defaults.records import items_of
from ghgxl.udfs.waste.landfills import (
    LANDFILL_CARBON,
    LANDFILL_CH4,
    LANDFILL_CH4_GENERATED,
    LANDFILL_STOCK,
    LANDFILL_STOCK_STEADY,
)

_MANAGED, _UNCATEGORIZED = "Managed sites", "Uncategorized sites"
# By reporting category: the name of its rows, and its types of site.
_CATEGORIES = {
    "5A1": ("All managed sites", (_MANAGED, "Semi-aerobic sites")),
    "5A2": ("All unmanaged sites", ("Deep unmanaged sites", "Shallow unmanaged sites")),
    "5A3": (_UNCATEGORIZED, (_UNCATEGORIZED,)),
}
_MATERIALS = ("Food", "Garden", "Paper", "Wood", "Textiles")
_NO_COVER = Factor(0, "fraction", "Only managed sites have a cover")


class _Decay(NamedTuple):
    docf: Row
    rate: Row
    ch4_fraction: Row
    history: Row
    since: list[Row]  # the inputs whose first figure starts the series, which may be later than the workbook's


def disposal_sites(sheet: Sheet) -> None:
    doc = _municipal_carbon(sheet)
    decay = _Decay(
        sheet.factor("Share of degradable carbon that decays", ipcc=("landfill", "Share that decays")),
        sheet.factor("Decay rate", ipcc=("landfill decay rate", "Bulk waste")),
        sheet.factor("CH4 in landfill gas", ipcc=("landfill", "CH4 in the gas")),
        sheet.factor("Years of disposal before the first year", ipcc=("landfill", "Years of history")),
        [],
    )
    sites = [site for _, types in _CATEGORIES.values() for site in types]
    wastes = {
        site: sheet.activity(site, "kt", hint="Municipal waste disposed of, wet, in every year") for site in sites
    }
    decay.since.extend(wastes.values())
    wastes[_UNCATEGORIZED] = _with_population(sheet, wastes)
    decay.since.append(sheet["Population"])
    mcfs = {site: sheet.factor(f"{site}: methane correction factor", ipcc=("site MCF", site)) for site in sites}
    generated = {site: _generation(sheet, site, wastes[site], doc, mcfs[site], decay) for site in sites}

    others = among(item for item in items_of("degradable carbon") if item not in _MATERIALS)
    members = sheet.listed("Own waste", (), spares=1, known=others)
    for name in members:
        wastes[name] = sheet.activity(f"{name}: landfilled", "kt", hint="At managed sites, wet, in every year")
        carbon = sheet.factor(f"{name}: degradable carbon", ipcc=("degradable carbon", name))
        generated[name] = _generation(sheet, name, wastes[name], carbon, mcfs[_MANAGED], decay, wastes[name])
    for code, (name, types) in _CATEGORIES.items():
        _emission(sheet, code, name, [generated[part] for part in (*types, *members * (_MANAGED in types))])
    _check_history(sheet, wastes, [*decay.since, *(wastes[name] for name in members)])


def _municipal_carbon(sheet: Sheet) -> Row:
    terms = [
        share * sheet.factor(f"{material}: degradable carbon", ipcc=("degradable carbon", material))
        for material, share in composition(sheet, _MATERIALS).items()
    ]
    hint = "Where filled, it replaces the materials"
    own = sheet.factor("Municipal waste: degradable carbon", unit="t C/t", hint=hint)
    source = "IPCC 2006, Vol. 5, Equation 3.7"
    return sheet.calculation("Degradable carbon used", either(own, added(terms)), "t C/t", source=source)


def _with_population(sheet: Sheet, wastes: dict[str, Row]) -> Row:
    hint = "Only in years without waste statistics, else NO: the people whose waste is collected"
    people = sheet.activity("Population", "thousand people", hint=hint, level=True)
    share = sheet.factor("Share of waste landfilled", ipcc=("municipal waste", "Share landfilled"))
    estimate = sheet.calculation("Waste of that population", people * generation_rate(sheet) * share, "kt")
    sheet.warn(
        "Waste is entered both by site and by population",
        all_of(people > 0, any_of(waste > 0 for waste in wastes.values())),
        "The two are added. Enter NO for the population, or accept this if the sites' figures leave those people out.",
        amount=estimate,
        unit="kt",
    )
    return sheet.calculation("All waste at uncategorized sites", total(wastes[_UNCATEGORIZED], estimate), "kt")


def _earlier(name: str) -> str:
    return f"{name}: yearly waste before the first year"


def _generation(sheet: Sheet, name: str, waste: Row, doc: Row, mcf: Row, decay: _Decay, *own: Row) -> Row:
    def carbon(label: str, formula: Any) -> Row:
        return sheet.calculation(f"{name}: {label}", formula, "kt C")

    hint = "In the column of the first figures; NO if there was none. If blank, as much as in the first year"
    earlier = sheet.activity(_earlier(name), "kt", hint=hint)
    deposited = carbon("carbon deposited", LANDFILL_CARBON(waste, doc, decay.docf, mcf))
    stated = LANDFILL_CARBON(earlier, doc, decay.docf, mcf)
    before = carbon("yearly carbon before the first year", either(earlier, deposited, then=stated))
    opening = carbon("opening carbon", None)
    stock = if_occurring([opening, deposited], LANDFILL_STOCK(opening, deposited, decay.rate))
    inherited = LANDFILL_STOCK_STEADY(before, decay.history, decay.rate)
    opening.define(previous(carbon("closing carbon", stock), inherited, [*decay.since, *own]))
    generated = LANDFILL_CH4_GENERATED(opening, decay.rate, decay.ch4_fraction)
    return sheet.calculation(f"{name}: CH4 generated", generated, "kt", gas="CH4")


def _emission(sheet: Sheet, code: str, name: str, parts: list[Row]) -> None:
    generated = (
        parts[0] if len(parts) == 1 else sheet.calculation(f"{name}: CH4 generated", total(parts), "kt", gas="CH4")
    )
    recovered = sheet.reported(f"{name}: CH4 recovered", "kt", "CH4", hint="Flared or used, as a positive figure")
    label = f"{name}: share oxidized in the cover"
    if code == "5A1":
        oxidized = sheet.factor(label, ipcc=("cover oxidation", _MANAGED), hint="0.1 under soil or compost")
    else:
        oxidized = sheet.factor(label, _NO_COVER)
    sheet.emission(f"{name}: CH4", "CH4", LANDFILL_CH4(generated, recovered, oxidized), code=code)


def _check_history(sheet: Sheet, wastes: dict[str, Row], since: list[Row]) -> None:
    is_first = is_none(previous(sheet["Degradable carbon used"], "NA", since))
    earlier = {name: sheet[_earlier(name)] for name in wastes}
    sheet.warn(
        "The waste from before the first year was assumed",
        all_of(is_first, any_of(all_of(wastes[name] > 0, is_blank(row)) for name, row in earlier.items())),
        "The first year's waste was taken for each earlier year. Enter the yearly waste before the first year, or NO.",
    )
    sheet.warn(
        "Waste from before the first year stands in a later year, and is not used",
        all_of(
            unless(is_first), any_of(all_of(row > 0, unless(has_figure(previous(row)))) for row in earlier.values())
        ),
        "Move it to the column of the first figures.",
    )
