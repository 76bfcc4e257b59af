"""Entering a new sheet in a workbook's lists, and making it the one that opens."""

import itertools
import posixpath
import re

from ghgxl.engine.xlsx.escapes import quoted
from ghgxl.engine.xlsx.package import relationships_part
from ghgxl.engine.xlsx.patcher import CONTENT_TYPES, Parts
from ghgxl.engine.xlsx.sheet_patcher import prefix_in, without

_VIEW = re.compile(r"<(?:\w+:)?sheetView\s[^>]*")
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"


def styles_part(parts: Parts) -> str:
    """The workbook's own, or a new one if it has none."""
    package = parts.package
    for related in package.relationships(package.workbook_part):
        if related.kind == "styles" and related.target in package:
            return related.target
    part, _ = _add_part(parts, "styles", "styles{}.xml")
    parts.changed[part] = f'<styleSheet xmlns="{package.workbook.tag[1:].partition("}")[0]}"/>'.encode()
    return part


def add_sheet(parts: Parts, name: str) -> str:
    """After the others, whose numbers defined names rely on. Returns its part."""
    package = parts.package
    part, link = _add_part(parts, "worksheet", "worksheets/sheet{}.xml")
    number = 1 + max(int(sheet.get("sheetId", 0)) for sheet in package.workbook.iterfind("{*}sheets/{*}sheet"))
    attributes = f'name={quoted(name)} sheetId="{number}" xmlns:r="{_relationships(parts)}" r:id="{link}"'
    parts.edit(package.workbook_part, lambda xml: _with_child(xml, "sheets", "sheet", attributes))
    return part


def select_sheet(parts: Parts, name: str) -> None:
    """Sheets that are selected together are edited together, so the others must be let go."""
    package = parts.package
    for sheet, related in package.sheets.items():
        if sheet != name and related.target in package:
            parts.edit(related.target, lambda xml: _VIEW.sub(lambda view: without(view[0], "tabSelected"), xml))
    active = f' activeTab="{[*package.sheets, name].index(name)}"'

    def activated(xml: str) -> str:
        prefix = prefix_in(xml, "workbook")
        if not (view := re.search(rf"(<{prefix}workbookView)(?=[\s/>])([^>]*)", xml)):
            views = f"<{prefix}bookViews><{prefix}workbookView{active}/></{prefix}bookViews>"
            return re.sub(rf"(?=<{prefix}sheets[\s>])", views, xml, count=1)
        return xml[: view.start()] + view[1] + active + without(view[2], "activeTab") + xml[view.end() :]

    parts.edit(package.workbook_part, activated)


def _relationships(parts: Parts) -> str:
    """Their namespace, which is another in a strict workbook."""
    is_strict = "purl.oclc.org" in parts.package.workbook.tag
    site = "purl.oclc.org/ooxml/officeDocument" if is_strict else "schemas.openxmlformats.org/officeDocument/2006"
    return f"http://{site}/relationships"


def _add_part(parts: Parts, kind: str, pattern: str) -> tuple[str, str]:
    """Its name, and the id of the workbook's relationship to it."""
    package, folder = parts.package, posixpath.dirname(parts.package.workbook_part)
    names = (pattern.format(number or "") for number in itertools.count(0 if kind == "styles" else 1))
    target = next(name for name in names if posixpath.join(folder, name) not in package)
    taken = {related.id for related in package.relationships(package.workbook_part)}
    part, link = posixpath.join(folder, target), next(i for n in itertools.count(1) if (i := f"{kind}{n}") not in taken)
    related = f'Id="{link}" Type="{_relationships(parts)}/{kind}" Target="{target}"'
    listed = f'PartName="/{part}" ContentType="{_TYPE.format(kind)}"'
    links = relationships_part(package.workbook_part)
    parts.edit(links, lambda xml: _with_child(xml, "Relationships", "Relationship", related))
    parts.edit(CONTENT_TYPES, lambda xml: _with_child(xml, "Types", "Override", listed))
    return part, link


def _with_child(xml: str, parent: str, name: str, attributes: str) -> str:
    prefix = prefix_in(xml, parent)
    end = xml.rindex(f"</{prefix}{parent}")
    return f"{xml[:end]}<{prefix}{name} {attributes}/>{xml[end:]}"
