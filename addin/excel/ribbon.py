"""The ghgxl tab on Excel's ribbon. What each button does is in `ghgxl.cli.ribbon`."""

from typing import NamedTuple
from xml.sax.saxutils import quoteattr

CALLBACK = "GhgxlPressed"


class Button(NamedTuple):
    group: str
    label: str
    icon: str  # one of Office's own
    key: str
    tip: str


BUTTONS = {
    "new": Button(
        "Start",
        "New from data",
        "FileNew",
        "N",
        "Make a workbook from data files, last year's workbook or reporting tables.",
    ),
    "check": Button(
        "Review",
        "Check",
        "ErrorChecking",
        "C",
        "Recalculate this workbook and look for faults. A copy opens, with a sheet of findings and their cells marked.",
    ),
    "explain": Button(
        "Review",
        "Explain",
        "TracePrecedents",
        "E",
        "Show how the selected cell comes by its value, down to each input and its source.",
    ),
    "uncertainty": Button(
        "Review",
        "Uncertainty",
        "ChartInsert",
        "U",
        "Give each result's 95% range, from the ranges on the sheet Uncertainty.",
    ),
    "compare": Button(
        "Review",
        "Compare",
        "ReviewCompareTwoVersions",
        "D",
        "Say what has changed since an earlier workbook, and why.",
    ),
    "report": Button("Hand in", "Report", "ExportWord", "R", "Write the inventory chapter as a Word file."),
    "tables": Button(
        "Hand in",
        "Reporting tables",
        "TableInsert",
        "T",
        "Write one year's results as the UNFCCC's Common Reporting Tables.",
    ),
    "plain": Button(
        "Hand in",
        "Save a copy that needs nothing",
        "FileSaveAs",
        "S",
        "Save a copy with ordinary formulas, for someone who has no add-in.",
    ),
    "help": Button("Help", "Help", "Help", "H", "What the buttons do, and every function with its arguments."),
}


def ribbon_xml() -> str:
    groups: dict[str, str] = {}
    for name, (group, label, icon, key, tip) in BUTTONS.items():
        groups[group] = groups.get(group, "") + (
            f'<button id="ghgxl_{name}" tag="{name}" label={quoteattr(label)} imageMso="{icon}" size="large" '
            f'keytip="{key}" screentip={quoteattr(label)} supertip={quoteattr(tip)} onAction="{CALLBACK}"/>'
        )
    content = "".join(
        f'<group id="ghgxl_group{number}" label="{label}">{buttons}</group>'
        for number, (label, buttons) in enumerate(groups.items())
    )
    return (
        '<customUI xmlns="http://schemas.microsoft.com/office/2009/07/customui"><ribbon><tabs>'
        f'<tab id="ghgxl_tab" label="ghgxl" keytip="GH">{content}</tab></tabs></ribbon></customUI>'
    )
