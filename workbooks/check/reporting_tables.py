"""The review of CRT workbooks, as findings."""

from collections.abc import Collection, Iterable, Iterator

from ghgxl.workbooks.check.findings import CheckResult, Finding, Severity
from ghgxl.workbooks.crt.review.doubts import Doubt
from ghgxl.workbooks.crt.review.series import across_years


def as_findings(doubts: Iterable[Doubt], ignore: Collection[str]) -> list[Finding]:
    return [Finding(d.rule, Severity(d.severity), d.cell, d.message, d.topic) for d in doubts if d.rule not in ignore]


def with_years_compared(results: Iterable[CheckResult]) -> Iterator[CheckResult]:
    """From the first CRT workbook on, results wait for the last, which may be an earlier year."""
    waiting: list[CheckResult] = []
    for result in results:
        if result.tables or waiting:
            waiting.append(result)
        else:
            yield result
    years = [(result, result.tables) for result in waiting if result.tables]
    for place, doubt in across_years([year for _, year in years]):
        years[place][0].findings += as_findings([doubt], years[place][0].ignored)
    for result in waiting:
        result.findings.sort(key=lambda finding: list(Severity).index(finding.severity))
        yield result
