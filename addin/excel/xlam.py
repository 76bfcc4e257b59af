"""Writing ghgxl.xlam, and reading its code back."""

import io
import re
import tempfile
import zipfile
from pathlib import Path

from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.ribbon import ribbon_xml
from ghgxl.addin.excel.runtime import Runtime

FILE_NAME = "ghgxl.xlam"
RIBBON_PART = "customUI/customUI14.xml"
_RIBBON_LINK = (
    '<Relationship Id="ribbon" Type="http://schemas.microsoft.com/office/2007/relationships/ui/extensibility" '
    f'Target="{RIBBON_PART}"/></Relationships>'
)
# MS-OVBA 2.3.4.1: a writer gives the version 0xFFFF and no cache, so that Excel compiles the source.
_NO_CACHE = bytes.fromhex("cc61ffff000000")


def xlam_bytes(runtime: Runtime) -> bytes:
    """The add-in for `runtime`."""
    from pyopenvba import ExcelFile

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, FILE_NAME)
        with ExcelFile.create_new(path) as addin:
            project = addin.vba_project()
            for name, source in vba_modules(runtime).items():
                if name in addin.module_names():
                    addin.set_module(name, source)
                else:
                    project.add_module(name, source)
            project.delete_module("Module1")
            addin.save()
        return _finished(path)


def stored_modules(path: Path) -> dict[str, str]:
    """The code in the add-in at `path`, as `vba_modules` gives it. Empty if the file is no readable add-in."""
    from pyopenvba import ExcelFile
    from pyopenvba.exceptions import PyOpenVBAError

    try:
        with ExcelFile(path) as addin:
            sources = {name: addin.get_module(name) for name in addin.module_names()}
    except (PyOpenVBAError, zipfile.BadZipFile, KeyError, ValueError):
        return {}
    code = {name: re.sub(r"(?m)^Attribute .*\n", "", source).lstrip() for name, source in sources.items()}
    return {name: source for name, source in code.items() if source}


def _finished(path: Path) -> bytes:
    from pyopenvba.cfb import CFB

    output = io.BytesIO()
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as target:
        for entry in source.infolist():
            data = source.read(entry)
            match entry.filename:
                case "docProps/core.xml":  # the library's blank add-in names its own author
                    data = re.sub(rb"(<(?:dc:creator|cp:lastModifiedBy)>)[^<]*", rb"\1ghgxl", data)
                case "_rels/.rels":
                    data = data.replace(b"</Relationships>", _RIBBON_LINK.encode())
                case "xl/vbaProject.bin":
                    project = CFB.from_bytes(data)
                    project.write_stream_in_storage("VBA", "_VBA_PROJECT", _NO_CACHE)
                    data = project.to_bytes()
            target.writestr(entry, data)
        target.writestr(zipfile.ZipInfo(RIBBON_PART), ribbon_xml(), zipfile.ZIP_DEFLATED)
    return output.getvalue()
