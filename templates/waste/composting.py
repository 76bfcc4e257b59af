"""Composting."""

from ghgxl.templates.declare import BOTH, Sheet, category
from ghgxl.templates.waste.biological_treatment import treated
from ghgxl.udfs.waste.composting import COMPOST_CH4_EF, COMPOST_N2O_EF, COMPOSTING_CH4, COMPOSTING_N2O


@category("composting", "Composting", ipcc="5B1", tab="Composting", bases=BOTH)
def composting(sheet: Sheet) -> None:
    """[us] IPCC Tier 1: the wet mass composted, times a factor for each of CH4 and N2O. Recovered CH4 is taken off.

    [ipcc] IPCC Tier 1: the mass composted, wet or as dry matter, times a factor for each of CH4 and N2O. The N2O
    default for wet waste is the corrected 0.24 kg/t, where the first printing had 0.3.
    """
    if sheet.basis.is_ipcc:
        treated(sheet, "composting", "Waste composted", {"CH4": COMPOSTING_CH4, "N2O": COMPOSTING_N2O})
        return
    waste = sheet.activity("Waste composted", "kt", hint="Wet weight; manure belongs to agriculture")
    recovered = sheet.reported("CH4 recovered", "kt", "CH4", hint="Burned or used; a blank counts as none")
    ch4, n2o = sheet.factor("CH4 factor", COMPOST_CH4_EF), sheet.factor("N2O factor", COMPOST_N2O_EF)
    sheet.emission("CH4 from composting", "CH4", COMPOSTING_CH4(waste, ch4, recovered))
    sheet.emission("N2O from composting", "N2O", COMPOSTING_N2O(waste, n2o))
