"""What follows from the declarations once all of a workbook's sheets are known."""

from collections.abc import Sequence

from ghgxl.templates.builder.completion import defaults, derived_checks, links
from ghgxl.templates.declare import Sheet


def complete_template(sheets: Sequence[Sheet], ledger: bool) -> None:
    links.find_other_sheets(sheets)
    for sheet in sheets:
        links.add_rows_in_use(sheet, live_units=True)
        links.follow_result_unit(sheet)
        derived_checks.rest_checks_out_of_use(sheet)
        derived_checks.add_checks(sheet, ledger)
        defaults.add_ranges(sheet)
        defaults.check_assumptions(sheet)
    links.share_quantities(sheets)
    for sheet in [sheet for sheet in sheets if sheet.basis.is_ipcc and not ledger]:
        links.add_key_for_blank_rows(sheet)
    derived_checks.check_overlaps(sheets)
    for sheet in sheets:
        derived_checks.check_errors(sheet)
        derived_checks.check_fixed_units(sheet)
        derived_checks.check_strays(sheet)
        derived_checks.check_moved_figures(sheet)
        derived_checks.split_long_checks(sheet)


def complete_edition(sheets: Sequence[Sheet]) -> None:
    """A US workbook keeps its report's units, and each table's own figures."""
    for sheet in sheets:
        links.drop_checks_without_rows(sheet)
        derived_checks.rest_checks_out_of_use(sheet)
        links.add_rows_in_use(sheet, live_units=False)
        if sheet.conditions:
            derived_checks.check_errors(sheet)
        derived_checks.check_fixed_units(sheet)
