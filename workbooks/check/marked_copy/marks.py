"""Marking cells by conditional formats, which leave their own formats alone and are easily cleared."""

import itertools
import re
from collections.abc import Iterable, Mapping

from ghgxl.engine.book import Area, Position
from ghgxl.engine.xlsx.sheet_patcher import element_pattern, prefix_in
from ghgxl.workbooks.check.findings import Severity
from ghgxl.workbooks.check.marked_copy.stylesheet import Stylesheet

# Of the text and the fill. Yellow would be lost among a template's inputs.
COLOURS = {
    Severity.ERROR: ("#9C0006", "#FFC7CE"),
    Severity.WARNING: ("#5C2E00", "#FFC266"),
    Severity.NOTE: ("#1F3A5F", "#DDEBF7"),
}
# Always true, and says in Excel's list of rules what it is for.
_RULE = 'LEN("ghgxl finding")'
# The children of a worksheet that follow conditionalFormatting, in the order of the schema.
_FOLLOWERS = (
    "conditionalFormatting|dataValidations|hyperlinks|printOptions|pageMargins|pageSetup|headerFooter|rowBreaks"
    "|colBreaks|customProperties|cellWatches|ignoredErrors|smartTags|drawing|legacyDrawing|legacyDrawingHF|drawingHF"
    "|picture|oleObjects|controls|webPublishItems|tableParts|extLst"
)
_AREAS_IN_A_RULE = 500


def with_marks(xml: str, marks: Mapping[Position, Severity], stylesheet: Stylesheet) -> str:
    """A sheet's XML with these marks, and no earlier ones. Notes are not marked."""
    prefix = prefix_in(xml, "sheetData")
    start = xml.index(">", xml.rindex(f"{prefix}sheetData")) + 1
    rules = element_pattern(prefix, "conditionalFormatting")
    rest = rules.sub(lambda old: "" if "ghgxl finding" in old[0] else old[0], xml[start:])
    added: list[str] = []
    for severity in Severity.ERROR, Severity.WARNING:
        areas = _runs(position for position, own in marks.items() if own is severity)
        for first in range(0, len(areas), _AREAS_IN_A_RULE):
            style = stylesheet.conditional_style(*COLOURS[severity])
            added.append(
                f'<{prefix}conditionalFormatting sqref="{" ".join(areas[first : first + _AREAS_IN_A_RULE])}">'
                f'<{prefix}cfRule type="expression" dxfId="{style}" priority="{len(added) + 1}">'
                f"<{prefix}formula>{_RULE}</{prefix}formula></{prefix}cfRule></{prefix}conditionalFormatting>"
            )
    if added:
        priority = re.compile(r"""(<[\w:]*cfRule\s[^>]*?priority=["'])(\d+)""")
        rest = priority.sub(lambda rule: f"{rule[1]}{int(rule[2]) + len(added)}", rest)
        place = _place(rest, prefix)
        rest = rest[:place] + "".join(added) + rest[place:]
    return xml[:start] + rest


def _place(rest: str, prefix: str) -> int:
    """A custom view has margins and breaks of its own, and newer parts stand in AlternateContent."""
    follower = re.compile(rf"<{prefix}(?:{_FOLLOWERS})[\s>/]|<\w+:AlternateContent|</{prefix}worksheet")
    for found in follower.finditer(rest):
        depth = len(re.findall(r"<[^/!?][^>]*(?<!/)>", rest[: found.start()])) - rest.count("</", 0, found.start())
        if depth == 0:
            return found.start()
    raise ValueError("a sheet has no end")


def _runs(positions: Iterable[Position]) -> list[str]:
    """Neighbours in a row make one range."""
    runs = itertools.groupby(enumerate(sorted(positions)), lambda pair: (pair[1][0], pair[1][1] - pair[0]))
    cells = ([position for _, position in run] for _, run in runs)
    return [Area("", *run[0], *run[-1]).address for run in cells]
