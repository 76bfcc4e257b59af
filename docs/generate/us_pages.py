"""The pages on the functions, the US basis and the US reports' ranges."""

import re
from collections.abc import Iterator

from ghgxl.addin.headless import calculate
from ghgxl.addin.help import manual
from ghgxl.addin.help.examples import example_formula
from ghgxl.templates.builder.plan import edition_plan, template_plan
from ghgxl.templates.builder.workbook import draw
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.editions import EDITIONS
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.core import Choice
from ghgxl.udfs.core.method import Call, Method
from ghgxl.udfs.core.symbolic import walk
from ghgxl.workbooks.inventory.structure import RowKind
from ghgxl.workbooks.uncertainty.analysis import analyse
from ghgxl.workbooks.uncertainty.output import published_table
from ghgxl.workbooks.uncertainty.sheet import read_printed_ranges, read_statements

from .markdown import table


def link(method: Method[...]) -> str:
    return f"[`{method.name}`](functions.md#{method.name.lower()})"


def equations(method: Method[...]) -> list[int]:
    """The numbers of the equations in Chapter 4 of the 1990-2022 report that the method's source names."""
    cited = " ".join(re.findall(r"1990-2022,[^;]*?Equations? ((?:4-\d+(?:, | and | to )?)+)", method.source))
    spans = re.findall(r"4-(\d+)(?: to 4-(\d+))?", cited)
    return [number for first, last in spans for number in range(int(first), int(last or first) + 1)]


def functions_page() -> Iterator[str]:
    yield "# Functions"
    yield (
        "Arguments in brackets are optional. What a blank, a notation key or text gives is in "
        "[Using the functions in Excel](excel.md). `ghgxl functions NAME` prints the same help."
    )
    sectors = list(manual.by_sector(FUNCTIONS.values()))
    yield table(["Sector", "Functions"], [(sector, ", ".join(map(link, methods))) for sector, methods in sectors])
    yield "## Equations of the 1990-2022 report"
    numbers = sorted({number for method in FUNCTIONS.values() for number in equations(method)})
    rows = [(f"4-{n}", ", ".join(link(m) for m in FUNCTIONS.values() if n in equations(m))) for n in numbers]
    yield table(["Equation", "Functions"], rows)
    for sector, methods in sectors:
        yield f"## {sector}"
        for method in methods:
            yield from function_entry(method)


def function_entry(method: Method[...]) -> Iterator[str]:
    yield f"### {method.name}"
    yield f"`{method.usage}`"
    yield " ".join([method.summary, *method.notes])
    rows = [(f"`{a.name}`", a.help, manual.allowed(a), manual.default(a)) for a in method.arguments]
    yield table(["Argument", "Meaning", "Takes", "Default"], rows)
    for argument in method.arguments:
        choice = argument.accepts
        if isinstance(choice, Choice) and all(len(key) == 1 for key in choice.table.entries):
            values = ", ".join(f"`{key}` {value:.6g}" for (key,), value in choice.table.entries.items())
            yield f"By `{argument.name}`, in {choice.table.unit} ({choice.table.source}): {values}."
    facts = [f"Computes `{text}`." for text in [manual.arithmetic(method)] if text]
    facts += ["It has no plain or LAMBDA form."] * (not method.traceable)
    yield " ".join([*facts, f"Result: {method.unit}. Source: {method.source}. Example: `={example_formula(method)}`"])


def categories_page() -> Iterator[str]:
    yield "# Categories"
    yield (
        "The names that `ghgxl new --categories` takes. Every template sheet computes from activity data by the method "
        "given here. The last column says where a US workbook instead carries the report's results as reported, "
        "because they come from facility data or from a model that the report does not print. "
        "`ghgxl new --list --categories NAME` lists a sheet's inputs."
    )
    reported: dict[str, list[str]] = {}
    for key, edition in EDITIONS.items():
        for sheet in edition_plan(edition).sheets:
            if any(row.entries for row in sheet.of_kind(RowKind.REPORTED)):
                reported.setdefault(sheet.key, []).append(key)
    rows = []
    for sheet in template_plan([2022], categories()).sheets:
        calls = {
            node.method: None for row in sheet.rows.values() for node in walk(row.formula) if isinstance(node, Call)
        }
        overlaps = categories()[sheet.key].overlaps
        method = sheet.notes[0] + f" Only if asked for, since it overlaps {', '.join(overlaps)}." * bool(overlaps)
        rows.append(
            (f"`{sheet.key}`", sheet.ipcc, method, ", ".join(map(link, calls)), ", ".join(reported.get(sheet.key, [])))
        )
    yield table(["Name", "IPCC", "Method in the template", "Functions", "Reported figures in"], rows)


def ranges_page() -> Iterator[str]:
    yield "# Uncertainty beside the reports"
    yield (
        "Each 95% range that a report prints, beside that of `ghgxl uncertainty` (10,000 draws, seed 0) on the inputs "
        "that the report states. Where it names no distribution, a normal one is used. [The method](uncertainty.md)."
    )
    for key, edition in EDITIONS.items():
        calculation = calculate(draw(edition_plan(edition), "addin").book)
        if read_printed_ranges(calculation):
            headings, rows = published_table(analyse(calculation, read_statements(calculation)))
            yield f"## {key}"
            # In whole percent, as printed. The last digit of a simulation would vary with NumPy's version.
            yield table(
                headings,
                [[*row[:3], re.sub(r"[\d.]+", lambda n: f"{float(n[0]):.0f}", row[3]), row[4]] for row in rows],
            )
