"""Rules of the file format that Excel enforces and other readers forgive.

This is no full validation: the order of elements is that of CT_Workbook, CT_Worksheet and CT_Cell in ECMA-376.
"""

import posixpath
import re
import zipfile
from xml.etree import ElementTree

from openpyxl.formula import Tokenizer
from openpyxl.utils import FORMULAE

from ghgxl.engine.syntax.limits import token_bytes

_ORDERS = {
    "workbook": """fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
        externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes
        webPublishing fileRecoveryPr webPublishObjects extLst""",
    "worksheet": """sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
        protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
        conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks
        colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF
        picture oleObjects controls webPublishItems tableParts extLst""",
    "c": "f v is extLst",
}
_ADDRESS = re.compile(r"(?<![\w.])\$?[A-Z]{1,3}\$?\d+(?![\w(])")
_NEWER = {"LAMBDA", "LET", "MAP", "ISOMITTED", "NUMBERVALUE"}


def check_formula(formula, names=()):
    """Limits and prefixes. `names` are what it may call besides Excel's own functions."""
    assert len(formula) <= 8192 and token_bytes(formula) <= 16_384
    depth, declared = 0, set()
    for token in Tokenizer("=" + formula).items:
        depth += (token.subtype == "OPEN") - (token.subtype == "CLOSE")
        assert depth <= 64
        text = token.value
        if token.subtype == "TEXT":
            assert len(text) <= 257
        if token.type == "FUNC" and token.subtype == "OPEN" and not text.startswith("_xlpm."):
            name = text[:-1]
            assert (
                name.removeprefix("_xlfn.") in _NEWER if name.startswith("_xlfn.") else name in {*FORMULAE, *names}
            ), name
        if text.startswith(("_xlpm.", "_xlop.")):
            declared.add(text[6:].rstrip("(").upper())
            assert re.fullmatch(r"(?![A-Za-z]{1,3}\d+$)[A-Za-z_]\w*", text[6:].rstrip("(")), text
        elif token.subtype == "RANGE":
            assert text.upper() not in declared, f"{text} lacks its prefix"
    assert depth == 0


def check_package(path, functions=()):
    """`functions` are the add-in's, if the file is in that form."""
    with zipfile.ZipFile(path) as package:
        parts = package.namelist()
        assert len(parts) == len(set(parts))
        roots = {part: ElementTree.fromstring(package.read(part)) for part in parts if part.endswith((".xml", ".rels"))}
    _check_relationships(parts, roots)
    workbook = roots["xl/workbook.xml"]
    names = workbook.findall("{*}definedNames/{*}definedName")
    keys = [(name.get("localSheetId"), name.get("name").upper()) for name in names]
    assert len(keys) == len(set(keys))
    checked = set()
    known = {name for _, name in keys} | set(functions)
    for name in names:
        assert len(name.get("name")) <= 255 and len(name.get("comment", "")) <= 255
        check_formula(name.text, known)
    for tag in "definedNames", "externalReferences":
        assert all(len(element) for element in workbook.findall(f"{{*}}{tag}")), f"{tag} is empty"
    links = len(workbook.findall("{*}externalReferences/{*}externalReference"))
    for element in (element for root in roots.values() for element in root.iter()):
        tag = element.tag.rpartition("}")[2]
        if tag in _ORDERS:
            order = _ORDERS[tag].split()
            places = [order.index(child.tag.rpartition("}")[2]) for child in element]
            assert places == sorted(places), f"the children of {tag} are out of order"
        if tag in ("f", "formula", "formula1", "calculatedColumnFormula") and element.text:
            # The cells of a row differ only in their addresses.
            if (shape := (len(element.text), _ADDRESS.sub("A1", element.text))) not in checked:
                check_formula(element.text, known)
                checked.add(shape)
            assert all(int(number) <= links for number in re.findall(r"\[(\d+)\]", element.text))


def _check_relationships(parts, roots):
    types = roots["[Content_Types].xml"]
    overridden = {entry.get("PartName")[1:] for entry in types.findall("{*}Override")}
    extensions = {entry.get("Extension") for entry in types.findall("{*}Default")}
    assert overridden <= set(parts)
    assert all(part in overridden or part.rpartition(".")[2] in extensions for part in parts)
    for part, root in roots.items():
        folder, name = posixpath.split(part)
        if part.endswith(".rels"):
            for related in root:
                target = posixpath.normpath(posixpath.join("/", folder, "..", related.get("Target")))[1:]
                assert related.get("TargetMode") == "External" or target in parts, target
        else:
            known = {related.get("Id") for related in roots.get(posixpath.join(folder, "_rels", name + ".rels"), ())}
            used = {value for e in root.iter() for key, value in e.items() if key.endswith("relationships}id")}
            assert used <= known
