"""The rows for abatement that the sheets of N2O and of the fluorinated gases share."""

from collections.abc import Callable
from typing import Any

from ghgxl.templates.declare import Row, Sheet, either
from ghgxl.templates.declare.conditions import all_of, is_blank, is_entered, unless


def abatement(sheet: Sheet, gas: str) -> tuple[Any, Row]:
    """The share that is treated, and the efficiency of its destruction. Half of the pair alone gives no result."""
    hint = "Sent to destruction while that runs; NO if there is no abatement"
    share = sheet.factor(f"{gas}: share abated", unit="fraction", hint=hint, takes_none=True)
    dre = sheet.factor(f"{gas}: destruction efficiency", unit="fraction", hint="Of the share that is abated")
    return either(share, either(dre, 0, then="NE")), dre


def warn_if_unabated(sheet: Sheet, gas: str, emitted: Row) -> None:
    """For a gas with the rows of `abatement`, whose blank share can make the result many times too high."""
    share = sheet[f"{gas}: share abated"]
    sheet.warn(
        f"No abatement of {gas} was assumed",
        all_of(emitted > 0, is_blank(share)),
        "Abatement can destroy nearly all of it. Enter the share that is abated, or NO if there is none.",
        amount=emitted,
        unit=f"{emitted.unit} {emitted.gas}".strip(),
        about=share,
    )


def emit_abated_n2o(
    sheet: Sheet, name: str, function: Callable[[Any, Any], Any], production: Row, factor: Row, code: str = ""
) -> None:
    """For a `factor` without abatement, which one share lowers."""
    hint = "The share that is treated, times the efficiency of its destruction; NO if there is no abatement"
    destroyed = sheet.factor("Share of N2O destroyed", unit="fraction", hint=hint, takes_none=True)
    net = either(destroyed, factor, then=factor * (1 - destroyed))
    abated = sheet.calculation("Emission factor after abatement", net, factor.unit)
    emitted = sheet.emission(name, "N2O", function(production, abated), code=code)
    sheet.warn(
        "No abatement was assumed",
        all_of(emitted > 0, is_blank(destroyed), unless(is_entered(factor))),
        "Abatement can destroy nearly all of this N2O. Enter the share that is destroyed, or NO if there is none.",
        amount=emitted,
        unit="kt N2O",
        about=destroyed if sheet.basis.is_ipcc else None,
    )
