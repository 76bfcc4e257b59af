"""The page on how the US workbooks compare with their reports."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ghgxl.templates.builder.assessment import Assessment
from ghgxl.templates.builder.plan import Plan, edition_plan
from ghgxl.templates.editions import EDITIONS
from ghgxl.workbooks.inventory.published import Basis, Status

from .markdown import table
from .typed_share import total_by_origin

_AGREEMENT = """\
Every result that a report prints in a numbered table is on the workbook's Published sheet, and `ghgxl check` compares
it on each run. The printed figures were transcribed by a model from scanned reports.

A figure **agrees** if it rounds to the printed one (`exact`), or is within what the rounding of the printed inputs
allows (`rounding`): each input is moved by half of its last digit, and the effects are added up. Stated factors count
as exact. The columns say what an agreement is worth:

| Column | The workbook's figure is |
|---|---|
| From activity data | Computed by the method, from activity data and factors alone |
| From other figures | A sum or a conversion that involves reported figures |
| Back-solved | Computed with a factor that was inferred from the printed results. It is no independent check |
| Carried over | A typed figure that another table repeats. It shows only that the two tables agree |
| Reported | Typed in from facility data or an outside model. It is never counted as reproduced |
| Differs | Not in agreement. The Published sheet explains each one |
| Illegible | Not compared, since the scan cannot be read. `check` lists it as `differs`, with that explanation |"""
_SHARE = """\
The counts above weigh every printed cell alike. This table weighs by emissions: each emission row of `epa-2022` is
followed back to the cells that it uses in 2022, and its CO2e goes to one line. A row that uses no activity data is
typed in, even if the workbook converts its unit or applies a GWP. A category can stand on several lines."""
_UNMATCHED = """\
The workbooks carry these figures as printed, because the reports' totals use them. Other typed figures may not follow
either: most cannot be tested, since their inputs are not printed."""
_HEADINGS = (
    "Printed",
    "From activity data",
    "From other figures",
    "Back-solved",
    "Carried over",
    "Reported",
    "Differs",
)


def tally(assessments: Sequence[Assessment]) -> list[int]:
    outcomes = Counter[str](
        a.basis if a.status is not Status.DIFFERS or a.basis is Basis.ILLEGIBLE else a.status for a in assessments
    )
    order = (
        Basis.ACTIVITY,
        Basis.DERIVED,
        Basis.BACK_SOLVED,
        Basis.CARRIED,
        Basis.REPORTED,
        Status.DIFFERS,
        Basis.ILLEGIBLE,
    )
    return [len(assessments), *(outcomes[outcome] for outcome in order)]


def page() -> Iterator[str]:
    yield "# Agreement with the reports"
    yield _AGREEMENT
    plans = {key: edition_plan(edition) for key, edition in EDITIONS.items()}
    yield table(["Edition", *_HEADINGS, "Illegible"], [(key, *tally(plan.published)) for key, plan in plans.items()])
    yield from share_section(plans["epa-2022"])
    yield from unmatched_section()
    for key, plan in plans.items():
        yield from edition_section(key, plan)


def share_section(plan: Plan) -> Iterator[str]:
    yield "## How much of the 2022 total is typed in"
    yield _SHARE
    parts = total_by_origin(plan, 2022)
    sums = {origin: sum(part.values()) for origin, part in parts.items()}
    whole = sum(sums.values())
    rows = [(origin, f"{sums[origin]:.1f}", f"{sums[origin] / whole:.1%}", _largest(parts[origin])) for origin in parts]
    yield table(["Emissions", "MMT CO2e", "Share", "Largest parts"], [*rows, ("Total", f"{whole:.1f}", "100%", "")])


def _largest(by_category: Mapping[str, float]) -> str:
    keys = sorted(by_category, key=lambda key: -by_category[key])
    return ", ".join(f"`{key}` {by_category[key]:.1f}" for key in keys[:4])


def unmatched_section() -> Iterator[str]:
    yield "## Typed figures that do not follow from the report's inputs"
    yield _UNMATCHED
    yield "\n".join(
        f"- {key}, `{chapter.sheet.key}`: {text}"
        for key, edition in EDITIONS.items()
        for chapter in edition.chapters()
        for text in chapter.unmatched
    )


def edition_section(key: str, plan: Plan) -> Iterator[str]:
    yield f"## {key}"
    yield f"{plan.citation}."
    by_category = {sheet.key: [a for a in plan.published if a.figure.category == sheet.key] for sheet in plan.sheets}
    yield table(
        ["Category", *_HEADINGS, "Illegible"], [(name, *tally(found)) for name, found in by_category.items() if found]
    )
    yield f"### Errors found in the report ({key})"
    yield "\n".join(f"- `{name}`: {text}" for name, errata in plan.errata.items() for text in errata)
