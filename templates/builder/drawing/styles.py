"""The look of a workbook, as XlsxWriter format properties."""

from typing import Any

from ghgxl.workbooks.inventory.palette import DARK

Style = dict[str, Any]

_RULE = {"bottom": 1, "bottom_color": "#E3E7EC"}

BASE: Style = {"font_name": "Calibri", "font_size": 10, "valign": "vcenter"}
TITLE: Style = {"font_size": 15, "bold": True, "font_color": DARK}
SUBTITLE: Style = {"font_color": "#595959"}
HEADER: Style = {"bold": True, "font_color": "#FFFFFF", "bg_color": DARK, "text_wrap": True}
HEADING: Style = {"bold": True, "font_color": DARK, "bg_color": "#DDE5EF"}
TEXT: Style = {"text_wrap": True, **_RULE}
QUIET: Style = {**TEXT, "font_color": "#666666", "font_size": 9}
PROSE: Style = {"text_wrap": True, "valign": "top"}
LINK: Style = {**TEXT, "font_color": "#0B5CAD", "underline": 1}
BACK: Style = {"font_color": LINK["font_color"], "underline": 1}
RIGHT: Style = {"align": "right"}
BOLD: Style = {"bold": True}

FORMULA: Style = {**RIGHT, **_RULE}
_BOX = {**FORMULA, "left": 1, "left_color": "#E3E7EC"}
INPUT: Style = {**_BOX, "font_color": "#0000FF", "bg_color": "#FFF9DB"}
CHOICE: Style = {**INPUT, "align": "left"}
MULTIPLIER: Style = {**FORMULA, "font_color": "#666666", "num_format": '"× "General_)', "shrink": True}
ROW_NUMBER: Style = {**FORMULA, "font_color": "#999999", "font_size": 8, "num_format": '"row "0_)'}
REPORTED: Style = {**_BOX, "font_color": "#7A3E00", "bg_color": "#FBE5D0", "italic": True}
ALERT: Style = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}
GOOD: Style = {"font_color": "#1E5B2E", "bg_color": "#DDF0DF"}
CAUTION: Style = {"font_color": "#7F6000", "bg_color": "#FFEB9C"}

# By the first digit of the IPCC code.
SECTOR_COLOURS = {"1": "#D9822B", "2": "#4FA3C7", "3": "#B8A032", "4": "#3C8D5A", "5": "#8E5EA2", "6": "#B5443C"}
OVERVIEW_COLOUR, REFERENCE_COLOUR = DARK, "#A6A6A6"


def number_format(decimals: int | None, plus_below: float = 0.0) -> Style:
    """As the reports print: thousands separated, removals in brackets, "+" below the last digit."""
    if decimals is None:  # sizes unknown; every negative needs the second part, or LibreOffice drops its sign
        return {"num_format": "[>=100]#,##0_);[<0](#,##0.000##);0.000##_);@_)"}
    digits = "#,##0" + ("." + "0" * decimals if decimals else "")
    if plus_below:
        return {"num_format": f'[>={plus_below:f}]{digits}_);[<=-{plus_below:f}]({digits});"+"_);@_)'}
    return {"num_format": f"{digits}_);({digits});{digits}_);@_)"}
