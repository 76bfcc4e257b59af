"""A trail as an indented text, as JSON, and as a page."""

import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ghgxl.engine.book.values import CellError
from ghgxl.workbooks.check.output import printable
from ghgxl.workbooks.explain.trail import Step, Trail
from ghgxl.workbooks.explain.wording import shown
from ghgxl.workbooks.web_page import escaped, framed

# How many figures are shown unless more are asked for.
IN_TEXT, IN_PAGE = 20, 3000
DEEPEST = 100
_WIDTH, _CAUSES_SHOWN, _CHECKS_SHOWN, _OPEN_IN_PAGE = 110, 10, 4, 30
_STYLE = """
h1 { font-size: 22px; margin-bottom: 0; }
ul { list-style: none; margin: 0; padding: 0 0 0 1.1rem; border-left: 2px solid #D5DCE4; }
body > ul { padding: 0; border: 0; } li { margin: .45rem 0; overflow-wrap: anywhere; } li p { margin: 0 0 0 1.1rem; }
summary { cursor: pointer; } .leaf { margin-left: 1.1rem; } .equation { color: #1F3A5F; }
.where, .origin { font-size: 13px; color: #595959; white-space: nowrap; }
.origin { border-radius: 3px; padding: 0 .35rem; background: #E8ECF1; color: #222; }
.entered { background: #FFF2CC; } .blank, .not, .typed { background: #FFC7CE; }
.cause { background: #FFF2CC; padding: .5rem 1rem; margin: 1rem 0; } .cause p { margin: .2rem 0; }
.formula { margin-left: 1.1rem; font-size: 13px; color: #595959; }
"""


class Line(NamedTuple):
    """`inputs` follow it, one level down. If it has others, they are `shown_before` or were not followed."""

    step: Step
    depth: int
    inputs: list[Step]
    shown_before: bool


def lines_of(trail: Trail, most: float, depth: int | None = None) -> list[Line]:
    """The nearest figures first have their inputs shown, until there are `most`. Each is opened once."""
    opened: dict[Step, tuple[Step | None, list[Step]]] = {}
    waiting: list[tuple[Step, Step | None, int]] = [(trail.figure, None, 0)]
    count = 1
    for step, parent, level in waiting:
        fits = count + len(step.reads) <= most or level == 0
        if step not in opened and step.reads and fits and level < min(depth or DEEPEST, DEEPEST):
            inputs = [trail.step(read) for read in step.reads[: int(min(most, len(step.reads)))]]
            opened[step], count = (parent, inputs), count + len(inputs)
            waiting += [(child, step, level + 1) for child in inputs]
    found, stack = list[Line](), [waiting[0]]
    while stack:
        step, parent, level = stack.pop()
        is_here = step in opened and opened[step][0] is parent
        inputs = opened[step][1] if is_here else []
        found.append(Line(step, level, inputs, step in opened and not is_here))
        stack += [(child, step, level + 1) for child in reversed(inputs)]
    return found


def _figure(step: Step) -> str:
    return f"{step.label} = {shown(step.value)} {step.unit}".strip()


def _origin(line: Line) -> str:
    return "explained elsewhere" if line.shown_before else line.step.origin * (line.step.origin != "calculated")


def _details(line: Line) -> Iterator[str]:
    step = line.step
    if line.shown_before:
        return
    yield from step.remarks
    constants = [factor for factor in step.constants if step.words or factor.source not in step.source]
    yield from (f"{shown(float(factor))} {factor.unit}: {factor.source}" for factor in constants)
    if step.source:
        yield f"Source: {step.source}"
    if line.depth == 0 and step.via:
        yield f"Passed on through {', '.join(map(str, reversed(step.via)))}."
    if hidden := len(step.reads) - len(line.inputs):
        yield f"{hidden:,}{' more' * bool(line.inputs)} input{'s are' if hidden > 1 else ' is'} not shown."


def _equations(line: Line) -> list[str]:
    texts = dict.fromkeys([line.step.words, line.step.numbers] * (not line.shown_before))
    is_figure = type(line.step.value) is float
    return [f"= {text}" for text in texts if text and text != shown(line.step.value) and (is_figure or text != "0")]


def _verdicts(trail: Trail) -> Iterator[list[str]]:
    """Why the figure is no number, or may be incomplete, before all else. Each starts with its heading."""
    causes, value = [step for step in trail.root_causes() if step is not trail.figure], trail.figure.value
    if isinstance(value, CellError):
        lines = [" ".join([f"{step.cell}: {step.label}.", *step.remarks[:1]]) for step in causes]
        yield from _listed("Errors start in:", lines, _CAUSES_SHOWN)
    else:
        lines = [f"{step.cell}: {step.label}" + f", which is {step.words}" * bool(step.words) for step in causes]
        yield from _listed(f"It is {shown(value)} for want of:", lines, _CAUSES_SHOWN)
    if type(value) is float:
        yield from _listed("Checks that fail, which ghgxl check tells more of:", trail.failing_checks(), _CHECKS_SHOWN)


def _listed(heading: str, lines: list[str], most: int) -> Iterator[list[str]]:
    if lines:
        yield [heading, *lines[:most], *[f"and {len(lines) - most:,} more"] * (len(lines) > most)]


def as_text(trail: Trail, lines: list[Line]) -> str:
    text = ["\n  ".join(verdict) + "\n" for verdict in _verdicts(trail)]
    for line in lines:
        step, indent = line.step, "    " * line.depth
        origin = f", {_origin(line)}" * bool(_origin(line))
        text.append(f"{indent}{' '.join(_figure(step).split())}  [{step.cell}{origin}]")
        width = max(_WIDTH, len(indent) + 60)
        text += [
            textwrap.fill(detail, width, initial_indent=f"{indent}  ", subsequent_indent=f"{indent}    ")
            for detail in (*_equations(line), *_details(line))
        ]
    if any(len(line.step.reads) > len(line.inputs) and not line.shown_before for line in lines):
        text.append("\nFor inputs that are not shown, explain that cell, or use --all or -o PAGE.html.")
    return printable("\n".join(text))


def as_json(trail: Trail, lines: list[Line]) -> dict[str, Any]:
    steps = [
        {
            "depth": line.depth,
            "cell": str(step.cell),
            "via": list(map(str, step.via)),
            "value": step.value.code if isinstance(step.value, CellError) else step.value,
            **{name: getattr(step, name) for name in ("label", "unit", "origin", "source", "formula")},
            **{name: getattr(step, name) for name in ("words", "numbers", "remarks")},
            "constants": [{"value": float(f), "unit": f.unit, "source": f.source} for f in step.constants],
            "inputs_not_shown": 0 if line.shown_before else len(step.reads) - len(line.inputs),
        }
        for line in lines
        for step in [line.step]
    ]
    causes = [str(step.cell) for step in trail.root_causes()]
    return {"workbook": trail.workbook, "causes": causes, "checks": trail.failing_checks(), "steps": steps}


def as_page(trail: Trail, lines: list[Line]) -> str:
    verdict = "".join(f"<p>{escaped(text)}</p>" for verdict in _verdicts(trail) for text in verdict)
    name = Path(trail.workbook).name
    parts = [
        f"<h1>{escaped(_figure(trail.figure))}</h1>",
        f'<p class="note">How {escaped(name)} comes by this figure. Open a line to see its inputs.</p>',
        f'<div class="cause">{verdict}</div>' * bool(verdict),
        "<ul>",
    ]
    near = {line.step for line in lines_of(trail, _OPEN_IN_PAGE) if line.inputs}
    for line, next_depth in zip(lines, [*(line.depth for line in lines[1:]), 0], strict=True):
        step = line.step
        head = f"{escaped(step.label)} = <b>{escaped(shown(step.value))}</b> {escaped(step.unit)} "
        head += f'<span class="where">{escaped(step.cell)}</span>'
        head += f' <span class="origin {_origin(line)}">{_origin(line)}</span>' * bool(_origin(line))
        body = "".join(f'<p class="equation">{escaped(text)}</p>' for text in _equations(line))
        body += "".join(f'<p class="note">{escaped(text)}</p>' for text in _details(line))
        if step.formula and line.depth == 0:
            body += f'<details class="formula"><summary>Formula</summary><code>{escaped(step.formula)}</code></details>'
        if line.inputs:
            parts.append(f"<li><details{' open' * (step in near)}><summary>{head}</summary>{body}<ul>")
        else:
            parts.append(f'<li><div class="leaf">{head}</div>{body}</li>')
            parts.append("</ul></details></li>" * (line.depth - next_depth))
    return framed(f"{trail.figure.label}: {name}", "\n".join([*parts, "</ul>"]), _STYLE)
