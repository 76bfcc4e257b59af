"""What goes into one workbook: a blank template, or an edition of the US inventory."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ghgxl.templates.builder.assessment import Assessment, assess
from ghgxl.templates.builder.completion import complete_edition, complete_template
from ghgxl.templates.builder.completion.reported import allow_reported
from ghgxl.templates.builder.completion.table_rows import add_not_placed, add_table_rows
from ghgxl.templates.builder.evaluation import Evaluation
from ghgxl.templates.builder.ledger.columns import Ledger
from ghgxl.templates.builder.ledger.method import allow_measurements, look_factors_up, warn_of_fuel_in_stacks
from ghgxl.templates.declare import Sheet
from ghgxl.templates.declare.basis import Basis
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.declare.lists import Members
from ghgxl.templates.declare.reach import reached
from ghgxl.templates.editions import Chapter, Edition
from ghgxl.udfs.core.text import NOT_ESTIMATED
from ghgxl.workbooks.inventory.structure import EMISSION_KINDS, RowKind

TEMPLATE = "template"
DEFAULT_GWP_SET = "AR5"


@dataclass
class Plan:
    layout: str  # TEMPLATE, or the edition whose sheets it has
    title: str
    years: tuple[int, ...]
    sheets: list[Sheet]
    gwp_set: str = DEFAULT_GWP_SET
    reported_gwp_set: str = DEFAULT_GWP_SET
    own_gwps: dict[str, float] = field(default_factory=dict)
    results_in: str = "MMT"
    basis: Basis = field(default_factory=Basis)
    ledgers: dict[str, Ledger] = field(default_factory=dict)  # by category, in the ledger layout
    accepted_on_summary: dict[str, str] = field(default_factory=dict)  # the reasons, by the name of a check
    citation: str = ""
    caveat: str = ""
    published: list[Assessment] = field(default_factory=list)
    errata: dict[str, list[str]] = field(default_factory=dict)  # by category


def template_plan(
    years: Sequence[int],
    keys: Iterable[str] | None = None,
    members: Mapping[str, Members] | None = None,
    *,
    ledger: bool = False,
    basis: Basis | None = None,
) -> Plan:
    """Blank sheets for the categories named, or for all that do not overlap others."""
    wanted = None if keys is None else set(keys)
    sheets, basis = [], basis or Basis()
    for category in categories(basis.name).values():
        if not category.overlaps if wanted is None else category.key in wanted:
            sheets.append(category.empty_sheet((members or {}).get(category.key, Members()), basis))
            category(sheets[-1])
            if basis.is_ipcc:
                add_table_rows(sheets[-1])
                allow_reported(sheets[-1])
                add_not_placed(sheets[-1])
            elif ledger:
                allow_measurements(sheets[-1])
            sheets[-1].finish()
    if ledger:
        warn_of_fuel_in_stacks(sheets)
    complete_template(sheets, ledger)
    plan = Plan(TEMPLATE, "Greenhouse-gas inventory", tuple(years), sheets, basis=basis)
    plan.results_in = "kt" if basis.is_ipcc else plan.results_in
    for sheet in sheets if ledger else ():
        look_factors_up(sheet)
    plan.ledgers = {sheet.key: Ledger(sheet) for sheet in sheets if ledger}
    return plan


def edition_plan(edition: Edition, keys: Iterable[str] | None = None, *, published: bool = True) -> Plan:
    """Without `published`, the printed figures are not assessed: the edition then only lends its sheets."""
    chapters = edition.chapters(keys)
    sheets = [chapter.sheet for chapter in chapters]
    _finish_with_data(sheets, edition)
    _drop_unused(chapters)
    complete_edition(sheets)
    figures = [figure for chapter in chapters for figure in chapter.figures]
    return Plan(
        edition.key,
        edition.title,
        edition.years,
        sheets,
        edition.gwp_set,
        edition.gwp_set,
        citation=edition.citation,
        caveat=edition.caveat,
        published=assess(figures, edition.years, edition.gwp_set) if published else [],
        errata={chapter.sheet.key: chapter.errata for chapter in chapters},
    )


def _finish_with_data(sheets: Sequence[Sheet], edition: Edition) -> None:
    """Leave out of the totals each emission of the declaration that this edition does not estimate."""
    evaluation = Evaluation(edition.years, edition.gwp_set)
    printed = reached(row for sheet in sheets for row in sheet.of_kind(RowKind.TABLE))
    for sheet in sheets:
        for row in sheet.of_kind(*EMISSION_KINDS):
            if row not in printed and all(evaluation.cell(row, y).value == NOT_ESTIMATED for y in edition.years):
                del sheet.rows[row.name]
    for sheet in sheets:
        sheet.finish()


def _drop_unused(chapters: Sequence[Chapter]) -> None:
    """Keep the printed tables, the data and the emissions, with all that they need. An idle factor would mislead."""
    figures = [figure for chapter in chapters for figure in chapter.figures if figure.role != "factor"]
    roots = [figure.row for figure in figures if figure.row is not None]
    for chapter in chapters:
        roots += chapter.sheet.of_kind(*EMISSION_KINDS, RowKind.TOTAL)
        roots += [row for row in chapter.sheet.of_kind(RowKind.ACTIVITY, RowKind.REPORTED) if row.entries]
        roots += [published.row for published in chapter.sheet.published_ranges]
    kept = reached(roots)
    for chapter in chapters:
        sheet = chapter.sheet
        sheet.rows = {name: row for name, row in sheet.rows.items() if row in kept}
        if idle := [row for spread in sheet.spreads for row in spread.rows if row not in kept]:
            raise ValueError(f"{idle} have an uncertainty, but nothing depends on them")
