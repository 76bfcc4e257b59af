"""A workbook's cell styles as CSS. Nothing of the file's own text gets into it."""

import colorsys
import re
from xml.etree.ElementTree import Element

from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.styles.numbers import BUILTIN_FORMATS

from ghgxl.engine.book.values import Value
from ghgxl.engine.xlsx import Package

_RGB = re.compile(r"(?:[0-9A-F]{2})?([0-9A-F]{6})", re.IGNORECASE)
_THEME = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)), "hlink", "folHlink")
_FONT = {"b": "font-weight:bold", "i": "font-style:italic", "strike": "text-decoration:line-through"}
_ALIGNMENTS = {"left": "left", "right": "right", "center": "center", "centerContinuous": "center"}


class Looks:
    """`used` lists the distinct looks that `index` has given."""

    def __init__(self, package: Package) -> None:
        parts = {r.kind: r.target for r in package.relationships(package.workbook_part) if r.target in package}
        styles, theme = (package.xml(parts[kind]) if kind in parts else Element("") for kind in ("styles", "theme"))
        self._fonts, self._fills, self._borders, self._styles = (
            {str(n): entry for n, entry in enumerate(styles.iterfind(f"{{*}}{name}/*"))}
            for name in ("fonts", "fills", "borders", "cellXfs")
        )
        self._formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        self._formats |= {f.get("numFmtId", ""): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/*")}
        own = [colour.get("rgb", "") for colour in styles.iterfind("{*}colors/{*}indexedColors/*")]
        self._indexed = dict(enumerate(own or COLOR_INDEX[:64]))
        scheme = (theme.find(f".//{{*}}clrScheme/{{*}}{name}/*") for name in _THEME)
        self._theme = {n: c.get("lastClr") or c.get("val", "") for n, c in enumerate(scheme) if c is not None}
        self.used: list[str] = []
        self._known: dict[tuple[str, type], int] = {}

    def number_format(self, style: str) -> str:
        return self._formats.get(self._styles.get(style, Element("")).get("numFmtId", ""), "General")

    def index(self, style: str, value: Value) -> int:
        if (style, type(value)) not in self._known:
            self._known[style, type(value)] = len(self.used)
            self.used.append(self._css(self._styles.get(style, Element("")), value))
        return self._known[style, type(value)]

    def _css(self, style: Element, value: Value) -> str:
        font, fill, border = (
            entries.get(style.get(name, "0"), Element(""))
            for entries, name in ((self._fonts, "fontId"), (self._fills, "fillId"), (self._borders, "borderId"))
        )
        rules = [
            css for tag, css in _FONT.items() for on in font.iterfind(f"{{*}}{tag}") if on.get("val", "1") in "1true"
        ]
        solid = fill.find("{*}patternFill[@patternType='solid']/{*}fgColor")
        colours = {"color": self._colour(font.find("{*}color")), "background": self._colour(solid)}
        rules += [f"{name}:#{colour}" for name, colour in colours.items() if colour]
        rules += [
            f"border-{side}:1px double #555" for side in ("top", "bottom") if border.findall(f"{{*}}{side}[@style]")
        ]
        given = [_ALIGNMENTS.get(found.get("horizontal", "")) for found in style.iterfind("{*}alignment")]
        usual = "right" if type(value) is float else "left" if type(value) is str else "center"
        return ";".join([*rules, f"text-align:{next(filter(None, given), usual)}"])

    def _colour(self, element: Element | None) -> str:
        if element is None:
            return ""
        theme, index = (int(element.get(name, "-1")) for name in ("theme", "indexed"))
        found = _RGB.fullmatch(element.get("rgb") or self._theme.get(theme) or self._indexed.get(index, ""))
        if not found:
            return ""
        hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in bytes.fromhex(found[1])))
        tint = min(max(float(element.get("tint", "0")), -1), 1)
        light = light * (1 + tint) if tint < 0 else light * (1 - tint) + tint
        return bytes(round(part * 255) for part in colorsys.hls_to_rgb(hue, light, saturation)).hex()
