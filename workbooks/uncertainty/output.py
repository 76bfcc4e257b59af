"""An analysis as tables of text, and as JSON."""

from collections import Counter
from typing import Any

from ghgxl.workbooks.inventory.structure import SUMMARY_KEY
from ghgxl.workbooks.uncertainty.analysis import Analysis, Estimate, Spread

NOT_STATED = "no input stated"


def range_text(estimate: Estimate) -> str:
    level = estimate.level
    if not estimate.is_stated:
        return NOT_STATED
    if not level.value:
        return f"{level.lower:.3g} to {level.upper:.3g}"
    return f"{level.percent(level.lower - level.value):+.1f}% to {level.percent(level.upper - level.value):+.1f}%"


def level_table(analysis: Analysis) -> tuple[list[str], list[list[str]]]:
    has_trend = any(estimate.trend for estimate in analysis.estimates)
    headings = ["Result", "Estimate", "Lower", "Upper", "Monte Carlo", "Propagated"]
    headings += [f"Since {analysis.base_year or 'base'}", "Its range"] * has_trend
    unstated = Counter(name.partition(":")[0] for name, _ in analysis.unstated)
    headings += ["Exact inputs"] * bool(analysis.year)
    rows = []
    for estimate in analysis.estimates:
        level, trend, stated = estimate.level, estimate.trend, estimate.is_stated
        propagated = level.percent(level.propagated)
        row = [estimate.target.name, _amount(level.value), _amount(level.lower) * stated, _amount(level.upper) * stated]
        row += [range_text(estimate), f"±{propagated:.1f}%" if stated and propagated is not None else ""]
        changes = (
            [f"{trend.value:+.1f}%", f"{trend.lower:+.1f}% to {trend.upper:+.1f}%" * stated] if trend else ["", ""]
        )
        exact = unstated.total() if estimate.target.category == SUMMARY_KEY else unstated[estimate.target.category]
        rows.append(row + changes * has_trend + [str(exact) * bool(estimate.target.category)] * bool(analysis.year))
    return headings, rows


def published_table(analysis: Analysis) -> tuple[list[str], list[list[str]]]:
    rows = [
        [
            printed.label,
            printed.table,
            f"{printed.lower:+g}% to {printed.upper:+g}%",
            range_text(estimate),
            printed.remark,
        ]
        for printed, estimate in analysis.published
    ]
    return ["Result", "Table", "Published", "Monte Carlo", "Remark"], rows


def _amount(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 10_000 else f"{value:,.2f}" if abs(value) >= 1 else f"{value:#.3g}"


def as_json(analysis: Analysis) -> dict[str, Any]:
    published = [
        {"table": printed.table, "lower_percent": printed.lower, "upper_percent": printed.upper}
        | {"remark": printed.remark, "result": _estimate(estimate)}
        for printed, estimate in analysis.published
    ]
    return {
        "draws": analysis.draws,
        "seed": analysis.seed,
        "year": analysis.year,
        "base_year": analysis.base_year,
        "results": [_estimate(estimate) for estimate in analysis.estimates],
        "published": published,
        "unstated": [{"input": name, "cell": str(cell)} for name, cell in analysis.unstated],
        "share_without_range": analysis.share_without_range,
        "remarks": analysis.remarks,
    }


def _estimate(estimate: Estimate) -> dict[str, Any]:
    target, level = estimate.target, estimate.level
    return {
        "name": target.name,
        "category": target.category,
        "part": target.part,
        "cell": str(target.cell),
        "unit": target.unit,
        "stated": estimate.is_stated,
        **vars(level),
        **percentages(level),
        "draws": estimate.draws.size,
        "trend": vars(estimate.trend) if estimate.trend else None,
        "contributors": [{"input": name, "share": share} for name, share in estimate.contributors.items()],
    }


def percentages(level: Spread) -> dict[str, float | None]:
    return {
        "lower_percent": level.percent(level.lower - level.value),
        "upper_percent": level.percent(level.upper - level.value),
        "propagated_percent": level.percent(level.propagated),
    }
