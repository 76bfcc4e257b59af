"""Agricultural soils on the IPCC basis."""

from typing import Any

from ghgxl.templates.agriculture.manure_tier1 import CATTLE, FOR_SOILS, NITROGEN, SHEEP, SPREAD
from ghgxl.templates.agriculture.members import check_wholes, known_among
from ghgxl.templates.declare import Row, Sheet, either, elsewhere, total
from ghgxl.templates.declare.conditions import all_of, any_of, is_entered, unless
from ghgxl.udfs.agriculture.soils import (
    DIRECT_EFS,
    SOIL_MINERALIZED_NITROGEN,
    SOIL_N2O,
    SOIL_N2O_LEACHED,
    SOIL_N2O_ORGANIC,
    SOIL_N2O_VOLATILIZED,
    SOIL_RESIDUE_NITROGEN,
)
from ghgxl.udfs.core import Factor
from ghgxl.udfs.defaults.circumstances import Setting
from ghgxl.udfs.defaults.records import items_of

_CROPS = (
    "Maize",
    "Wheat",
    "Rice",
    "Barley",
    "Sorghum",
    "Millet",
    "Other grains",
    "Soybeans",
    "Beans and pulses",
    "Tubers",
)
_FORAGES = ("N-fixing forages", "Non-N-fixing forages")
_ALIASES = {
    "Corn": "Maize",
    "Paddy": "Rice",
    "Other cereals": "Other grains",
    "Soya beans": "Soybeans",
    "Pulses": "Beans and pulses",
    "Groundnuts": "Peanuts",
    "Potato": "Potatoes",
}
# Table 11.2 lacks the roots of these, so they take those of their group.
_GROUPS = dict.fromkeys(("Rice", "Sorghum", "Millet", "Rye"), "Other grains") | {"Peanuts": "Root crops"}
_PROPERTIES = {
    "residue ratio": "residue ratio",
    "dry matter": "crop dry matter",
    "residue nitrogen": "residue nitrogen",
    "root ratio": "root ratio",
    "root nitrogen": "root nitrogen",
}
_DIRECT, _INDIRECT = "Direct", "Indirect"


def soils_by_input(sheet: Sheet) -> Row:
    """Returns all of the synthetic nitrogen."""

    def nitrogen(name: str, hint: str) -> Row:
        return sheet.activity(name, NITROGEN, hint=hint)

    def direct(source: str, amount: Row, code: str, kind: str = "applied") -> None:
        sheet.emission(f"Direct N2O from {source}", "N2O", SOIL_N2O(amount, efs[kind]), code=code, key_as=_DIRECT)

    efs = {kind: _direct_factor(sheet, kind) for kind in DIRECT_EFS.choices()}
    synthetic = nitrogen("Synthetic fertilizer", "Nitrogen applied, without any that is entered for flooded rice")
    on_rice = nitrogen("Synthetic fertilizer on flooded rice", "Nitrogen applied, where it is known apart")
    manure, cattle, sheep = (
        sheet.same_as(nitrogen(name, "Leave it blank to take it from the herd"), elsewhere("manure", FOR_SOILS[name]))
        for name in (SPREAD, CATTLE, SHEEP)
    )
    sludge = nitrogen("Sewage sludge", "Nitrogen applied on farms and grassland")
    other = nitrogen("Other organic fertilizer", "Nitrogen in compost and the like")
    amendments = sheet.calculation("Organic amendments", total(manure, sludge, other), NITROGEN)
    residues, mineralized = _residues(sheet), _mineralized(sheet)
    drained = sheet.activity("Drained organic soils", "kha", hint="Cropland and grassland", level=True)

    direct("synthetic fertilizer", synthetic, "3D1a")
    direct("flooded rice", on_rice, "3D1a", "flooded rice")
    direct("organic amendments", amendments, "3D1b")
    direct("grazing cattle, swine and poultry", cattle, "3D1c", "grazing cattle")
    direct("other grazing animals", sheep, "3D1c", "grazing sheep")
    direct("crop residues", residues, "3D1d")
    direct("mineralization", mineralized, "3D1e")
    from_drained = SOIL_N2O_ORGANIC(drained, _direct_factor(sheet, "organic soils"))
    sheet.emission("Direct N2O from organic soils", "N2O", from_drained, code="3D1f", key_as=_DIRECT)

    all_synthetic = sheet.calculation("All synthetic nitrogen", total(synthetic, on_rice), NITROGEN)
    all_organic = sheet.calculation("All organic and grazing nitrogen", total(amendments, cattle, sheep), NITROGEN)
    added = sheet.calculation("All nitrogen added", total(all_synthetic, all_organic, residues, mineralized), NITROGEN)
    deposited = sheet.factor("Indirect factor: volatilization", ipcc=("indirect soil N2O", "volatilization"))
    for kind, amount in (("synthetic", all_synthetic), ("organic", all_organic)):
        share = sheet.factor(f"Share of {kind} nitrogen volatilized", ipcc=("soil nitrogen volatilized", kind))
        formula = SOIL_N2O_VOLATILIZED(amount, share, deposited)
        sheet.emission(f"Indirect N2O from volatilized {kind} nitrogen", "N2O", formula, code="3D2a", key_as=_INDIRECT)
    _leaching(sheet, added)
    return all_synthetic


def _direct_factor(sheet: Sheet, kind: str) -> Any:
    """Left blank, it would take the function's default, which is that of another kind or climate."""
    return either(sheet.factor(f"Direct factor: {kind}", ipcc=("direct soil N2O", kind)), "NE")


def _residues(sheet: Sheet) -> Row:
    known = known_among((*_CROPS, *_FORAGES, "Oats", "Rye", "Potatoes", "Peanuts"), _ALIASES)
    crops = sheet.listed("Own crop", _CROPS, spares=1, known=known)
    returned = [_crop(sheet, crop) for crop in crops]
    given = sheet.activity("Crop residues", NITROGEN, hint="Nitrogen in those of crops that are not entered by name")
    check_wholes(sheet, {given.name: crops, "Tubers": ["Potatoes"]})
    tests = [
        all_of(
            sheet[crop] > 0,
            elsewhere("field-burning", crop.replace("Other grains", "Other cereals")) > 0,
            unless(is_entered(sheet[f"{crop}: share removed"])),
        )
        for crop in crops
        if crop not in sheet.lists["Own crop"].spares
    ]
    if tests:
        remedy = "Enter the crop's share removed, with what the sheet for field burning has."
        sheet.warn("Residues that are burned also count as left on the soil", any_of(tests), remedy)
    return sheet.calculation("All nitrogen in crop residues", total(returned, given), NITROGEN)


def _crop(sheet: Sheet, crop: str) -> Row:
    production = sheet.activity(
        crop, "kt", hint="Harvested, as dry hay" if crop in _FORAGES else "Harvested, by fresh weight"
    )
    properties = []
    for name, quantity in _PROPERTIES.items():
        item = crop if crop in items_of(quantity) else _GROUPS.get(crop, crop)
        hint = f"That of {item.lower()}" * (item != crop)
        properties.append(sheet.factor(f"{crop}: {name}", ipcc=(quantity, item), hint=hint))
    none = Factor(0, "fraction", "None is assumed")
    removed = sheet.factor(f"{crop}: share removed", none, hint="Of the residue above ground: taken away or burned")
    renewed: Any = 1
    if crop in _FORAGES:
        yearly = Factor(1, "fraction", "As for an annual crop")
        renewed = sheet.factor(f"{crop}: share renewed", yearly, hint="0.2 if it is sown every five years")
    ratio, dry, in_residue, roots, in_roots = properties
    formula = SOIL_RESIDUE_NITROGEN(production, ratio, dry, in_residue, roots, in_roots, removed, renewed)
    return sheet.calculation(f"{crop}: nitrogen returned", formula, NITROGEN)


def _mineralized(sheet: Sheet) -> Row:
    lost = sheet.activity("Soil carbon lost", "kt C", hint="From mineral soils of cropland that remains cropland")
    ratio = sheet.factor("Carbon to nitrogen in soil", ipcc=("soil carbon to nitrogen", "Cropland remaining cropland"))
    released = sheet.calculation("Nitrogen from soil carbon", SOIL_MINERALIZED_NITROGEN(lost, ratio), NITROGEN)
    given = sheet.activity("Mineralized nitrogen", NITROGEN, hint="Instead of the soil carbon lost")
    check_wholes(sheet, {given.name: [lost.name]})
    return sheet.calculation("All nitrogen mineralized", total(released, given), NITROGEN)


def _leaching(sheet: Sheet, added: Row) -> None:
    hint = "Where the rainy season fills the soil, or it is irrigated other than by drip"
    wet = sheet.factor("Share of nitrogen on land that leaches", Factor(1, "fraction", "All is assumed"), hint=hint)
    leached = sheet.factor("Share of nitrogen leached", ipcc=("soil nitrogen leached", "all nitrogen"))
    ef = sheet.factor("Indirect factor: leaching", ipcc=("indirect soil N2O", "leaching"))
    formula = SOIL_N2O_LEACHED(added * wet, leached, ef)
    emitted = sheet.emission("Indirect N2O from leaching", "N2O", formula, code="3D2b", key_as=_INDIRECT)
    if sheet.basis.in_use(Setting.CLIMATE).endswith("dry"):
        sheet.warn(
            "All land is taken to leach, though the climate is dry",
            all_of(emitted > 0, unless(is_entered(wet))),
            "Dry land loses no nitrogen in this way. Enter the share of nitrogen on land that leaches.",
            amount=emitted,
            unit="kt",
        )
