"""The page behind the Help button."""

from ghgxl.addin.excel.ribbon import BUTTONS
from ghgxl.addin.help.manual import by_sector, explanation
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks.web_page import escaped, framed

_STYLE = """
dt { font-weight: bold; } dd { margin: 0 0 .5rem; } summary { cursor: pointer; }
pre { white-space: pre-wrap; background: #F4F6F9; padding: .6rem; }
"""
_INTRODUCTION = """<h1>ghgxl in Excel</h1>
<p>Each button works on a copy of the workbook as it stands, saved or not. Yours is never changed or closed. While a
button works, the status bar counts the seconds, and you can go on. To stop it, press any ghgxl button.</p>"""
_DATA = """<h2>A data file</h2>
<p>A CSV file or a sheet, with one figure on each line. Add a column <code>plant</code> or <code>month</code> if you
have those. For a country, a category may be a reporting code, such as 1A1a or 3A.</p>
<pre>category,item,year,value,unit
cement,Clinker,2023,812000,t
lime,High-calcium quicklime,2023,95,kt</pre>
<h2>In a cell</h2>
<p>NE means that a figure is blank; it never counts as zero. Type NO for what does not occur. For #NUM! or #VALUE!,
select the cell and press Explain. For #NAME? or #NULL!, run <code>ghgxl addin doctor</code> in a terminal.</p>"""


def help_page() -> str:
    buttons = "".join(f"<dt>{escaped(b.label)}</dt><dd>{escaped(b.tip)}</dd>" for b in BUTTONS.values())
    parts = [_INTRODUCTION, f"<dl>{buttons}</dl>", _DATA, "<h2>Functions</h2>"]
    for sector, methods in by_sector(FUNCTIONS.values()):
        parts.append(f"<h3>{escaped(sector)}</h3>")
        parts += [
            f"<details><summary><code>{method.name}</code> {escaped(method.summary)}</summary>"
            f"<pre>{escaped(explanation(method))}</pre></details>"
            for method in methods
        ]
    return framed("ghgxl in Excel", "\n".join(parts), _STYLE)
