"""Adding styles to a workbook's own, whose numbers must all stay."""

from typing import Any

from lxml import etree

_ORDER = "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst"
# What Excel takes the first entries of each list for, whether the file has them or not.
_FIRST = {
    "fonts": ['<font><sz val="11"/><name val="Calibri"/></font>'],
    "fills": [f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125")],
    "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
    "cellXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
}


class Stylesheet:
    """Colours are as in #1F3A5F."""

    def __init__(self, xml: str) -> None:
        self._root = etree.fromstring(xml.encode(), etree.XMLParser(resolve_entities=False))
        self.namespace: str = etree.QName(self._root).namespace

    def cell_style(self, colour: str = "#000000", fill: str = "", font: str = "", size: int = 11) -> int:
        """For wrapped text. `font` is such as "<b/>"."""
        font = f'<font>{font}<sz val="{size}"/><color rgb="FF{colour[1:]}"/><name val="Calibri"/></font>'
        solid = f'<fill><patternFill patternType="solid"><fgColor rgb="FF{fill[1:]}"/></patternFill></fill>'
        ids = f'fontId="{self._index("fonts", font)}" fillId="{self._index("fills", solid) if fill else 0}"'
        ids += f' borderId="{self._index("borders", _FIRST["borders"][0])}"'
        alignment = f'<alignment vertical="top" wrapText="{int(size == 11)}"/>'
        applied = 'applyFont="1" applyFill="1" applyAlignment="1"'
        return self._index("cellXfs", f'<xf numFmtId="0" {ids} {applied}>{alignment}</xf>')

    def conditional_style(self, colour: str, fill: str) -> int:
        font = f'<font><color rgb="FF{colour[1:]}"/></font>'
        return self._index(
            "dxfs", f'<dxf>{font}<fill><patternFill><bgColor rgb="FF{fill[1:]}"/></patternFill></fill></dxf>'
        )

    def xml(self) -> bytes:
        return bytes(etree.tostring(self._root, encoding="UTF-8", xml_declaration=True, standalone=True))

    def _element(self, xml: str) -> Any:
        return etree.fromstring(f'<list xmlns="{self.namespace}">{xml}</list>')[0]

    def _index(self, name: str, xml: str) -> int:
        entries = self._root.find(f"{{{self.namespace}}}{name}")
        if entries is None:
            earlier = _ORDER.partition(name)[0].split()
            entries = self._element(f"<{name}/>")
            self._root.insert(sum(_name(child) in earlier for child in self._root), entries)
        entries.extend(map(self._element, _FIRST.get(name, [])[len(entries) :]))
        known = [_content(entry) for entry in entries if _name(entry)]
        if (wanted := _content(new := self._element(xml))) not in known:
            entries.append(new)
            known.append(wanted)
        entries.set("count", str(len(known)))
        return known.index(wanted)


def _name(element: Any) -> str:
    """Empty for a comment."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _content(element: Any) -> object:
    return [(_name(part), dict(part.attrib)) for part in element.iter()]
