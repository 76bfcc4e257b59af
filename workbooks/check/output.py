"""A check's result as text for people, and as JUnit XML for CI systems."""

import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from xml.etree import ElementTree

from ghgxl.engine.book import Cell
from ghgxl.workbooks.check.findings import RULES, CheckResult, Finding, Severity
from ghgxl.workbooks.inventory.published import Basis, Comparison, Status

_WIDTH = 110
# How many groups of one rule are shown, unless all are asked for.
_SHOWN = {Severity.ERROR: 10, Severity.WARNING: 5, Severity.NOTE: 1}
# A cell's text must not steer the terminal, and XML cannot hold these.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LEGEND = (
    "exact: to the printed digit. rounding: within the rounding of the printed inputs. "
    "reported: typed in, so not reproduced."
)


def as_text(result: CheckResult, everything: bool = False) -> str:
    """Findings that are alike are grouped, and long lists cut short, unless `everything` is asked for."""
    lines = [*_published_table(result.published), *_findings(result, everything), summary(result)]
    return printable("\n".join(lines))


def printable(text: str) -> str:
    return _CONTROL.sub("?", text)


def summary(result: CheckResult) -> str:
    tables = (
        [f"the reporting tables of {result.tables.party or 'a Party'} for {result.tables.year}"]
        if result.tables
        else []
    )
    counts = tables + [_counted(result.formulas, "formula")] * (result.formulas > 0 or not tables)
    if result.not_checked:
        counts.append(f"{result.not_checked:,} of them not checked")
    counts += [_counted(result.count(severity), severity) for severity in Severity]
    return f"{result.workbook}: {', '.join(counts)}"


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _published_table(published: list[Comparison]) -> Iterator[str]:
    if not published:
        return
    rows: dict[str, Counter[Status]] = defaultdict(Counter)
    for comparison in published:
        rows[comparison.category][comparison.status] += 1
    rows["all"] = Counter(comparison.status for comparison in published)
    heading = "Against the published tables"
    width = max(map(len, [heading, *rows]))
    yield heading.ljust(width) + "".join(f"{status:>10}" for status in Status)
    for category, counts in rows.items():
        yield category.ljust(width) + "".join(f"{f'{counts[s]:,}' if counts[s] else '-':>10}" for s in Status)
    notes = [_LEGEND]
    matched = Counter(c.basis for c in published if c.status in (Status.EXACT, Status.ROUNDING))
    sources = {
        Basis.ACTIVITY: "computed from activity data",
        Basis.DERIVED: "sums or conversions that involve reported figures",
        Basis.BACK_SOLVED: "computed with a factor inferred from the printed results",
        Basis.CARRIED: "carried over from another table",
    }
    if parts := [f"{matched[basis]:,} are {meaning}" for basis, meaning in sources.items() if matched[basis]]:
        notes.append(f"Of those that match, {'; '.join(parts)}.")
    if differing := rows["all"][Status.DIFFERS]:
        notes.append(
            f"The Published sheet explains {sum(c.explained for c in published):,} of the {differing:,} that differ."
        )
    if illegible := sum(c.status is Status.DIFFERS and not c.printed for c in published):
        notes[-1] += f" Of those, {illegible:,} cannot be read in the report, so there is nothing to compare."
    yield ""
    yield from (textwrap.fill(note, _WIDTH) for note in notes)
    yield ""


def _findings(result: CheckResult, everything: bool) -> Iterator[str]:
    rules: dict[tuple[Severity, str, bool], dict[object, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for number, finding in enumerate(result.findings):
        # Those that move a total stand apart, so that the rest of one rule do not hide the first of the next.
        group = rules[finding.severity, finding.rule, bool(finding.effect)]
        group[number if everything else finding.topic or number].append(finding)
    for (severity, rule, _), topics in rules.items():
        groups = list(topics.values())
        if severity is Severity.NOTE and not everything:
            groups.sort(key=lambda group: sum(len(finding.cells) for finding in group), reverse=True)
        shown = len(groups) if everything or rule == "linked-file" else _SHOWN[severity]
        for first, *alike in groups[:shown]:
            yield f"{result.workbook}{f' {first.cell}' if first.cell else ''}  {severity}  {rule}"
            yield textwrap.fill(
                first.message, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False
            )
            for words, cells in ("The same cause in", first.others), ("Likewise", [f.cell for f in alike]):
                if cells:
                    yield _listed(words, cells, len(cells) if everything else 3)
        if hidden := sum(map(len, groups[shown:])):
            yield f"... and {_counted(hidden, f'more {rule} {severity}')}; --all lists them."
        yield ""


def _listed(words: str, cells: Sequence[Cell | None], most: int) -> str:
    more = f" and {len(cells) - most:,} more" * (len(cells) > most)
    text = f"{words} {', '.join(str(cell).replace(' ', chr(0)) for cell in cells[:most])}{more}."
    lines = textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)
    return lines.replace(chr(0), " ")  # so that no sheet's name is split


def as_junit(results: Iterable[CheckResult], strict: bool = False) -> str:
    """One suite for each workbook, and one case for each rule. With `strict`, warnings fail too."""
    root = ElementTree.Element("testsuites", name="ghgxl check")
    failing = (Severity.ERROR, Severity.WARNING) if strict else (Severity.ERROR,)
    for result in results:
        suite = ElementTree.SubElement(root, "testsuite", name=result.workbook)
        for rule in ["readable"] if result.unusable else [rule for rule in RULES if rule not in result.ignored]:
            case = ElementTree.SubElement(suite, "testcase", classname=result.workbook, name=rule)
            found = [finding for finding in result.findings if finding.rule == rule]
            lines = [f"{', '.join(map(str, f.cells)) or result.workbook}  {f.severity}  {f.message}" for f in found]
            if result.unusable:
                ElementTree.SubElement(case, "error", message=result.unusable)
            elif found and found[0].severity in failing:
                ElementTree.SubElement(case, "failure", message=lines[0], type=rule).text = "\n".join(lines)
            elif found:
                if rule == "not-checked":
                    ElementTree.SubElement(case, "skipped", message=lines[0])
                ElementTree.SubElement(case, "system-out").text = "\n".join(lines)
    for element in [*root, root]:
        for total, tag in ("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped"):
            element.set(total, str(len(list(element.iter(tag)))))
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + printable(ElementTree.tostring(root, "unicode"))
