"""The rows of oil and natural gas systems on the IPCC basis."""

from ghgxl.templates.declare import Row, Sheet, either
from ghgxl.templates.declare.conditions import all_of, any_of, differs, has_figure, is_entered, unless
from ghgxl.templates.energy.wide_ranges import check_middles
from ghgxl.udfs.defaults.records import items_of
from ghgxl.udfs.energy.oil_gas import OIL_GAS_EMISSIONS_KT

_OIL, _GAS = "1000 m3", "million m3"
# Each activity's unit and hint, and the segments that it drives, with their reporting codes.
_ACTIVITIES = {
    "Oil produced": (
        _OIL,
        "Crude oil of all kinds",
        {
            "Oil production, leaks": "1B2aii",
            "Oil production, venting": "1B2ci1",
            "Oil production, flaring": "1B2cii1",
            **dict.fromkeys(["Well drilling", "Well testing", "Well servicing"], "1B2cii3"),
        },
    ),
    "Oil transported": (_OIL, "By pipeline", {"Oil pipelines": "1B2aiii"}),
    "Oil refined": (_OIL, "The intake of refineries", {"Oil refining": "1B2aiv"}),
    "Gas produced": (_GAS, "", {"Gas production, leaks": "1B2bii", "Gas production, flaring": "1B2cii2"}),
    "Gas processed": (
        _GAS,
        "If blank, the gas produced, as the default factors expect",
        {"Gas processing, leaks": "1B2biii", "Gas processing, venting": "1B2ci2", "Gas processing, flaring": "1B2cii2"},
    ),
    "Gas marketed": (
        _GAS,
        "All that enters the transmission system, with imports",
        {"Gas transmission, leaks": "1B2biv", "Gas storage": "1B2biv", "Gas transmission, venting": "1B2ci2"},
    ),
    "Gas sold by utilities": (_GAS, "Through distribution networks", {"Gas distribution": "1B2bv"}),
}


def segments(sheet: Sheet) -> None:
    factors: dict[Row, Row] = {}
    for name, (unit, hint, codes) in _ACTIVITIES.items():
        activity = sheet.activity(name, unit, hint=hint)
        if name == "Gas processed":
            activity = sheet.calculation("Gas counted as processed", either(activity, sheet["Gas produced"]), unit)
        for segment, code in codes.items():
            for gas in [gas for gas in ("CO2", "CH4", "N2O") if segment in items_of(f"oil and gas {gas}")]:
                factor = sheet.factor(f"{segment}: {gas} factor", ipcc=(f"oil and gas {gas}", segment))
                emitted = OIL_GAS_EMISSIONS_KT(activity, factor)
                factors[sheet.emission(f"{segment}: {gas}", gas, emitted, code=code)] = factor
    remedy = "Enter factors that suit your system, or accept this. The column Usual range has the IPCC's limits."
    check_middles(sheet, "Much of the total rests on the middle of a wide range", remedy, factors)
    produced, processed = sheet["Gas produced"], sheet["Gas processed"]
    own = any_of(is_entered(factor) for factor in factors.values() if factor.name.startswith("Gas processing"))
    sheet.warn(
        "The default factors of gas processing are for all the gas produced",
        all_of(has_figure(processed), differs(processed, produced), unless(own)),
        "They allow for gas that needs no processing. Leave Gas processed blank, or enter factors for plants' feed.",
    )
