"""Rules about formulas that are miswritten, or that could not be calculated."""

from collections import defaultdict
from collections.abc import Iterator

from ghgxl.addin.forms.lambdas import State, stored_lambdas
from ghgxl.engine.book import Cell
from ghgxl.engine.calculation.supported_functions import SIGNATURES
from ghgxl.engine.model.obstacles import Cause, Obstacle
from ghgxl.udfs import FUNCTIONS
from ghgxl.udfs.common.gases import close_matches
from ghgxl.udfs.core.arguments import Choice
from ghgxl.udfs.core.text import folded
from ghgxl.workbooks.check.checked_workbook import CheckedWorkbook
from ghgxl.workbooks.check.findings import Finding, Severity


def unquoted_text(subject: CheckedWorkbook) -> Iterator[Finding]:
    """CH4 and AR4 are also cells. An empty one in place of an optional choice gives the default without a sign."""
    words: dict[Cell, list[str]] = defaultdict(list)
    for argument, node, cells in subject.arguments():
        if isinstance(argument.accepts, Choice) and subject.source(node, cells[0]):
            for cell in cells:
                source = subject.source(node, cell)
                if (
                    source
                    and subject.value(source) is None
                    and folded(source.area.address) in argument.accepts.spellings
                ):
                    words[cell].append(source.area.address)
    for cell, found in words.items():
        fixed = " and ".join(f'"{word}"' for word in found)
        message = f"Without quotes, Excel reads {' and '.join(found)} as the address of an empty cell. Write {fixed}."
        yield Finding("unquoted-text", Severity.ERROR, cell, message + subject.reach([cell]), fixed)


def uncalculated(subject: CheckedWorkbook) -> Iterator[Finding]:
    unchecked = subject.calculation.unchecked
    alike: dict[Obstacle, list[Cell]] = defaultdict(list)
    for cell, obstacle in unchecked.items():
        if obstacle.cause is not Cause.DEPENDENT:
            alike[obstacle].append(cell)
    for obstacle, cells in alike.items():
        if obstacle.cause is Cause.CIRCULAR and not subject.book.iterates:
            yield from _circles(subject, cells)
        elif obstacle.cause in (Cause.UNKNOWN_FUNCTION, Cause.UNKNOWN_NAME):
            rule = "unknown-name" if obstacle.cause is Cause.UNKNOWN_NAME else "unknown-function"
            message = unknown_message(obstacle, [name for _, name in subject.book.names])
            yield from (Finding(rule, Severity.ERROR, cell, message, obstacle.name, obstacle) for cell in cells)
        else:
            reason = "Excel iterates to find it" if obstacle.cause is Cause.CIRCULAR else obstacle.reason
            message = f"Not checked, because {reason}. It keeps its saved value; check it in Excel."
            yield from (Finding("not-checked", Severity.WARNING, cell, message, reason, obstacle) for cell in cells)
    starts = [cell for cells in alike.values() for cell in cells]
    message = "Not checked, because it depends on a cell that was not calculated."
    for cell in subject.unverified - set(starts):
        yield Finding("not-checked", Severity.NOTE, cell, message, "dependent", "dependent")


def unknown_message(obstacle: Obstacle, defined: list[str]) -> str:
    """What to do about a function or a name that does not exist."""
    name, start = obstacle.name, f"T{obstacle.reason[1:]}."
    if obstacle.cause is Cause.UNKNOWN_NAME:
        choices = (
            a.accepts for method in FUNCTIONS.values() for a in method.arguments if isinstance(a.accepts, Choice)
        )
        if any(folded(name) in choice.spellings for choice in choices):
            return f'{start} Text needs quotes in a formula: write "{name}".'
    known = defined if obstacle.cause is Cause.UNKNOWN_NAME else [*FUNCTIONS, *SIGNATURES]
    if near := close_matches(name, known, cutoff=0.75):
        return f"{start} Did you mean {near[0]}?"
    if obstacle.cause is Cause.UNKNOWN_NAME:
        return f"{start} Define it, or put it in quotes if it is text."
    return f"{start} Check its spelling against `ghgxl functions`."


def _circles(subject: CheckedWorkbook, cells: list[Cell]) -> Iterator[Finding]:
    circular = set(cells)
    for group in subject.graph.groups(cells):
        members = [cell for cell in group if cell in circular]
        for cell in members:
            others = [str(other) for other in members[:4] if other != cell]
            through = f", through {', '.join(others)}{'...' * (len(members) > 4)}" if others else ""
            message = f"It depends on itself{through}. Change one reference to break the circle."
            yield Finding("circular-reference", Severity.ERROR, cell, message, str(members[0]), members[0])


def shadowed_functions(subject: CheckedWorkbook) -> Iterator[Finding]:
    for stored in stored_lambdas(subject.book):
        if stored.unedited:
            continue
        name = stored.key[1]
        callers = (
            cells[0] for shape, cells in subject.by_shape.items() if any(c.name == stored.function for c in shape.calls)
        )
        caller = next(callers, None)
        if not (subject.inventory or any(c.name in FUNCTIONS for shape in subject.by_shape for c in shape.calls)):
            return
        if stored.state is State.EDITED:
            message = f"The LAMBDA {name} has been edited, so it may not be the ghgxl method. Rename it."
        else:
            message = f"The defined name {name} takes the place of the function {stored.function}. Rename it."
        broken = caller and "LAMBDA(" not in subject.book.names[stored.key].upper()
        yield Finding("shadowed-function", Severity.ERROR if broken else Severity.WARNING, caller, message)
