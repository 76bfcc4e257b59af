"""Caprolactam production."""

from ghgxl.templates.declare import BOTH, Sheet, category
from ghgxl.templates.ippu.abatement import emit_abated_n2o
from ghgxl.templates.ippu.tier_1 import (
    emit,
)
from ghgxl.udfs.ippu.caprolactam import CAPROLACTAM_N2O, CAPROLACTAM_UNABATED

_BY_NITRIC_ACID = {"Glyoxal": "2B4b", "Glyoxylic acid": "2B4c"}


@category("caprolactam", "Caprolactam production", ipcc="2B4", tab="Caprolactam", bases=BOTH)
def caprolactam(sheet: Sheet) -> None:
    """[us] IPCC Tier 1: production times a factor. Glyoxal and glyoxylic acid, which share this code, are not
    estimated.

    [ipcc] IPCC Tier 1: production times a factor, for caprolactam, glyoxal and glyoxylic acid.
    """
    production = sheet.activity("Production", "kt", hint="Caprolactam produced")
    factor = sheet.factor(
        "Emission factor", CAPROLACTAM_UNABATED, ipcc=("caprolactam N2O", "Caprolactam"), hint="Without abatement"
    )
    emit_abated_n2o(sheet, "Caprolactam production", CAPROLACTAM_N2O, production, factor, "2B4a" * sheet.basis.is_ipcc)
    for product, code in _BY_NITRIC_ACID.items() if sheet.basis.is_ipcc else ():
        made = sheet.activity(product, "kt", hint="Produced by oxidation with nitric acid")
        emit(sheet, made, "N2O", CAPROLACTAM_N2O, ("glyoxal N2O", product), code)
