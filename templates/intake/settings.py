"""A workbook's settings, from the options of `new` or else from a data file's lines of the category workbook."""

from collections.abc import Iterable, Mapping

from ghgxl.engine.errors import UnusableError
from ghgxl.templates.builder.plan import TEMPLATE, Plan
from ghgxl.templates.declare.basis import BOTH, Basis
from ghgxl.templates.intake.data import Data
from ghgxl.templates.intake.names import nearest, spelling
from ghgxl.udfs.common.gwp import GWP_SETS, GWPS
from ghgxl.udfs.core.text import number_in
from ghgxl.udfs.defaults.circumstances import CHOICES, COLDEST, WARMEST, Setting
from ghgxl.workbooks.inventory.structure import BASIS_ITEM, IPCC, RESULT_SCALES, US
from ghgxl.workbooks.tidy import GWP_SET_ITEM, LAYOUT_ITEM, OWN_GWP_PREFIX, REPORTED_GWP_ITEM, RESULTS_IN_ITEM

_COLDEST_LAND, _WARMEST_LAND = -30, 35


def choice(what: str, given: str, known: Iterable[str]) -> str:
    options = {spelling(name): name for name in known}
    if spelling(given) not in options:
        # One GWP set is no misspelling of another, and a country is none of a region.
        is_listed = known is GWP_SETS or what.capitalize() in list(Setting)
        hint = f"There are: {', '.join(options.values())}." if is_listed else nearest(given, options.values())
        raise UnusableError(f'There is no {what} "{given}". {hint}')
    return options[spelling(given)]


def chosen_basis(source: Data, name: str | None, options: Mapping[Setting, object]) -> tuple[Basis, Basis | None]:
    """The basis of the new workbook, and that which the data file states."""
    stated, in_file = source.setting(BASIS_ITEM), {setting: source.setting(setting) for setting in Setting}
    earlier = _basis(stated, in_file) if stated else None
    given = {setting: in_file[setting] if value is None else value for setting, value in options.items()}
    basis = _basis(name or stated or US, given)
    was_us = not stated and spelling(LAYOUT_ITEM) in source.settings and bool(source.results)
    if basis.name != (earlier.name if earlier else US if was_us else basis.name):
        raise UnusableError(
            f"{source.name} is on the other basis, whose categories and units differ. Leave --basis out; or give its "
            "activity data under the items that ghgxl new --list shows for this one."
        )
    return basis, earlier


def _basis(name: str, settings: Mapping[Setting, object]) -> Basis:
    given = {setting: str(value) for setting, value in settings.items() if value is not None}
    if (name := choice("basis", name, BOTH)) != IPCC and given:
        raise UnusableError(f"--{next(iter(given)).lower()} chooses among the IPCC's defaults. Add --basis ipcc.")
    return Basis(name, **{setting.lower(): _setting(setting, text) for setting, text in given.items()})


def _setting(setting: Setting, text: str) -> str:
    if setting is not Setting.TEMPERATURE:
        return choice(setting.lower(), text, CHOICES[setting])
    degrees = number_in(text.rstrip("°cC ").replace(",", "."))
    if degrees is None or not _COLDEST_LAND <= degrees <= _WARMEST_LAND:
        raise UnusableError(f'The temperature "{text}" must be the average of the year in °C, such as 24.')
    return str(min(max(int(degrees + 0.5), COLDEST), WARMEST))


def apply_settings(plan: Plan, source: Data, gwp_set: str | None, results_in: str | None) -> None:
    in_file = source.setting(RESULTS_IN_ITEM)
    plan.results_in = choice("unit for results", results_in or in_file or plan.results_in, RESULT_SCALES)
    in_file = source.setting(GWP_SET_ITEM)
    plan.gwp_set = choice("GWP set", gwp_set or in_file or plan.gwp_set, GWP_SETS)
    stated = source.setting(REPORTED_GWP_ITEM) or (plan.gwp_set if plan.layout == TEMPLATE else plan.reported_gwp_set)
    plan.reported_gwp_set = choice("GWP set", stated, GWP_SETS)
    gases = {spelling(OWN_GWP_PREFIX + gas): gas for gas in GWPS.choices()}
    for item, (line, numbers) in source.settings.items():
        try:
            if item not in gases:
                known = [LAYOUT_ITEM, GWP_SET_ITEM, BASIS_ITEM, *Setting]
                raise ValueError(f'there is no setting "{line.item}". {nearest(line.item, known)}')
            plan.own_gwps[gases[item]] = float(numbers.read(line))
        except ValueError as fault:
            source.refuse(line, fault)
