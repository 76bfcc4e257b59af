"""What a row is called and where it is said to come from, in either layout."""

import re

from ghgxl.addin.forms.tracing import literal
from ghgxl.templates.builder.layout import Layout
from ghgxl.templates.declare import Row
from ghgxl.templates.declare.nodes import Either, InUse, Total
from ghgxl.udfs.core.method import Call
from ghgxl.udfs.core.symbolic import walk


def named_label(row: Row, layout: Layout) -> str:
    """For a row of a spare member, a formula for its label with the name that the user gives. Else empty."""
    found = re.search(r"own [a-z ]+ \d+", row.name, re.IGNORECASE) if row.spare is not None else None
    if not found or row.spare is None:
        return ""
    name, before, after = layout.fixed_address(row.spare), row.name[: found.start()], row.name[found.end() :]
    parts = [before and literal(before), f'IF({name}="",{literal(found[0])},{name})', after and literal(after)]
    return "&".join(filter(None, parts))


def describe(row: Row) -> str:
    """Where a row comes from, for one that cites no source of its own."""
    if row.formula is None:
        return "Your own figure"
    if isinstance(row.formula, InUse):
        typed = row.formula.args[0]
        steps = ["As entered" + ", times the multiplier for its unit" * typed.converts + "; NO is 0" * typed.takes_none]
        steps[0] += ", and for a mass its calorific value" * (typed.calorific_value is not None)
        return ". If blank, ".join(steps + [f"from {c.sheet.tab}: {c.name}" for c in typed.copies if c.formula is None])
    calls = dict.fromkeys(node.method for node in walk(row.formula) if isinstance(node, Call))
    parts = list(dict.fromkeys(row.precedents()))
    if calls:
        prefix = "As reported, or else " if isinstance(row.formula, Either) else ""
        sources = "; ".join(dict.fromkeys(method.source for method in calls))
        return f"{prefix}{', '.join(method.name for method in calls)} ({sources})"
    if isinstance(row.formula, Total) and len(parts) > 1:
        return f"Sum of {len(parts)} rows"
    if len(parts) > 3:
        return f"Computed from {len(parts)} rows"
    names = [part.name if part.sheet is row.sheet else f"{part.sheet.tab}: {part.name}" for part in parts]
    return "From " + "; ".join(names) if names else "Computed"
