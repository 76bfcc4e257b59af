"""Anaerobic digestion, and the rows that composting shares with it on the IPCC basis."""

from collections.abc import Callable, Mapping
from typing import Any

from ghgxl.templates.declare import IPCC, Sheet, category
from ghgxl.templates.declare.conditions import all_of
from ghgxl.udfs.waste.digestion import ANAEROBIC_DIGESTION_CH4


@category("anaerobic-digestion", "Anaerobic digestion at biogas facilities", ipcc="5B2", tab="Digestion", bases=(IPCC,))
def anaerobic_digestion(sheet: Sheet) -> None:
    """IPCC Tier 1: the mass digested, wet or as dry matter, times a factor for CH4. The defaults already allow for the
    gas that is recovered, and N2O is taken as negligible. Biogas that is used belongs to fuel combustion.
    """
    treated(sheet, "digestion", "Waste digested", {"CH4": ANAEROBIC_DIGESTION_CH4})


def treated(sheet: Sheet, process: str, name: str, methods: Mapping[str, Callable[..., Any]]) -> None:
    wet = sheet.activity(name, "kt", hint="Wet weight; manure belongs to agriculture")
    dry = sheet.activity(f"{name}, dry matter", "kt", hint="Only what is not in the row above")
    for waste, item, suffix in ((wet, "Wet weight", ""), (dry, "Dry weight", ", dry matter")):
        for gas, method in methods.items():
            factor = sheet.factor(f"{gas} factor{suffix}", ipcc=(f"{process} {gas}", item))
            sheet.emission(f"{gas} from {process}{suffix}", gas, method(waste, factor))
    sheet.warn(
        "Waste is entered both wet and as dry matter",
        all_of(wet > 0, dry > 0),
        "If it is the same waste, it counts twice. Accept this if they are different lots.",
        amount=dry,
        unit="kt",
    )
