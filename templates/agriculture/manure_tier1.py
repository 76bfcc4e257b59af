"""Manure management on the IPCC basis."""

from functools import partial
from typing import NamedTuple

from ghgxl.templates.agriculture import manure_defaults as defaults
from ghgxl.templates.agriculture.animals import LABEL, Animal, herds
from ghgxl.templates.declare import Row, Sheet, elsewhere, total
from ghgxl.templates.declare.conditions import all_of, any_of, differs, is_blank, is_entered, is_missing, unless
from ghgxl.templates.declare.worked_out import Rule, worked_out
from ghgxl.udfs.agriculture.enteric import PER_HEAD
from ghgxl.udfs.agriculture.manure import MANURE_CH4_TIER1, MANURE_MANAGED_NITROGEN, MANURE_N2O
from ghgxl.udfs.agriculture.soils import N2O_N_PER_N, SOIL_N2O
from ghgxl.udfs.core import Factor
from ghgxl.udfs.defaults.circumstances import Setting

NITROGEN = "kt N"
# The inputs of the sheet for soils, each with the row here that it takes.
SPREAD, CATTLE, SHEEP = "Managed manure", "Grazing cattle, swine and poultry", "Grazing sheep and other animals"
FOR_SOILS = {
    SPREAD: "Nitrogen left to spread",
    CATTLE: "Nitrogen on pasture from cattle, swine and poultry",
    SHEEP: "Nitrogen on pasture from sheep and other animals",
}
_STAND_INS = {
    "Swine": "with a tenth breeding swine, where the table splits them",
    "Buffalo": "that of other cattle, in a region without one for buffalo",
}


class _Nitrogen(NamedTuple):
    managed: Row
    volatilized: Row
    left: Row
    grazed: Row
    grazed_as: str


def manure_by_head(sheet: Sheet) -> None:
    none = Factor(0, "fraction", "None is assumed")
    diverted = sheet.factor("Share of managed manure used as feed, fuel or building material", none)
    flows = []
    for name, animal, head in herds(sheet, "Leave it blank to take it from the sheet for enteric fermentation"):
        _methane(sheet, name, animal, head)
        flows.append(_nitrogen(sheet, name, animal, head, diverted))
        if name in sheet.lists[LABEL].spares:
            _check_spare(sheet, head)
        else:
            sheet.same_as(head, elsewhere("enteric", name))
    volatilized = sheet.calculation("Nitrogen volatilized", total(flow.volatilized for flow in flows), NITROGEN)
    ef = sheet.factor("N2O factor: volatilized nitrogen", ipcc=("indirect soil N2O", "volatilization"))
    sheet.emission("Indirect N2O", "N2O", SOIL_N2O(volatilized, ef), code="3B5")
    _pass_to_soils(sheet, flows)
    sheet.forbid(
        "More nitrogen volatilizes than is lost in all",
        any_of(all_of(flow.left > 0, flow.volatilized + flow.left > flow.managed * 1.001) for flow in flows),
        "An animal's share lost includes its share volatilized. Raise the one, or lower the other.",
    )


def _methane(sheet: Sheet, name: str, animal: Animal, head: Row) -> None:
    found = sheet.basis.default("manure CH4", animal.item)
    if found.default is None:
        how = _STAND_INS.get(animal.item, "that of all swine")
        rule = partial(defaults.methane_per_head, item=animal.item)
        found = worked_out(sheet.basis, "manure CH4", animal.item, PER_HEAD, how, rule)
    factor = sheet.found_factor(f"{name}: CH4 factor", found, PER_HEAD)
    sheet.emission(f"{name}: CH4", "CH4", MANURE_CH4_TIER1(head, factor), code=f"3B{animal.code}")
    if name in ("Poultry", "Chickens", "Layers") and sheet.basis.in_use(Setting.ECONOMY) != "developing":
        sheet.warn(
            f"{name} are all taken to have dry manure",
            all_of(head > 0, unless(is_entered(factor))),
            'Layers whose manure is kept as a liquid give 40 times the CH4. Enter those as "Layers with wet manure", '
            "or enter a factor of your own. If there are none left in this row, accept this warning.",
        )


def _nitrogen(sheet: Sheet, name: str, animal: Animal, head: Row, diverted: Row) -> _Nitrogen:
    def factor(what: str, unit: str, how: str, rule: Rule, hint: str) -> Row:
        found = worked_out(sheet.basis, f"manure {what}", animal.item, unit, how, rule)
        return sheet.found_factor(f"{name}: {what}", found, unit, hint)

    def averaged(what: str, unit: str, quantity: str, hint: str) -> Row:
        how = f"averaged over the managed systems of {like}"
        return factor(what, unit, how, partial(defaults.average, animal=animal, quantity=quantity), hint)

    def step(what: str, formula: object) -> Row:
        return sheet.calculation(f"{name}: nitrogen {what}", formula, NITROGEN)

    like = "broilers" if animal.kept_like == "Poultry" else animal.kept_like.lower()
    how = "rate times live weight" + ", with a tenth breeding swine" * (animal.item == "Swine")
    each = factor(
        "nitrogen per head",
        "kg N/head",
        how,
        partial(defaults.nitrogen_per_head, item=animal.item),
        "Excreted in a year",
    )
    how = f"as for {like}, with half of any that is used for fuel"
    pasture = factor(
        "share on pasture", "fraction", how, partial(defaults.on_pasture, animal=animal), "Of the nitrogen"
    )
    burned = factor("share burned", "fraction", how, partial(defaults.burned, animal=animal), "Of the nitrogen")
    ef = averaged("N2O factor", N2O_N_PER_N, "manure N2O", "Of the managed nitrogen")
    to_air = averaged("share volatilized", "fraction", "manure nitrogen volatilized", "Of the managed nitrogen")
    lost = averaged("share lost", "fraction", "manure nitrogen lost", "Of the managed nitrogen, with what volatilizes")

    managed = step("managed", MANURE_MANAGED_NITROGEN(head, each, pasture, burned))
    sheet.emission(f"{name}: direct N2O", "N2O", MANURE_N2O(managed, ef), code=f"3B{animal.code}")
    return _Nitrogen(
        managed,
        step("volatilized", managed * to_air),
        step("left to spread", managed * (1 - lost) * (1 - diverted)),
        step("on pasture", head * each * pasture / 1000),
        CATTLE if animal.grazes_like_cattle else SHEEP,
    )


def _check_spare(sheet: Sheet, head: Row) -> None:
    there = elsewhere("enteric", head.name)
    sheet.warn(
        "The animal in the spare row of the sheet for enteric fermentation has no manure here",
        all_of(there > 0, differs(there, head)),
        "Give it the spare row of this sheet too, with the same number and its factors.",
        amount=abs(there - head),
        unit=head.unit,
    )


def _pass_to_soils(sheet: Sheet, flows: list[_Nitrogen]) -> None:
    parts = {SPREAD: [flow.left for flow in flows]}
    for flow in flows:
        parts.setdefault(flow.grazed_as, []).append(flow.grazed)
    source = "Its N2O counts under agricultural soils"
    sums = {
        name: sheet.calculation(FOR_SOILS[name], total(rows), NITROGEN, source=source) for name, rows in parts.items()
    }
    sheet.warn(
        "The N2O of manure on soils is counted nowhere",
        any_of(all_of(row > 0, is_blank(elsewhere("soils", name))) for name, row in sums.items()),
        "Add the category soils to the workbook: it takes this nitrogen from here.",
    )
    sheet.warn(
        "An animal's managed manure does not reach the soils",
        any_of(all_of(flow.managed > 0, is_missing(flow.left)) for flow in flows),
        "Fill in its share lost, and the share that is used as feed, fuel or building material.",
    )
