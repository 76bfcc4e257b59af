"""The add-in as a file, and its way to Python."""

import io
import re
import struct
import subprocess
import sys
import zipfile
from pathlib import Path, PureWindowsPath

import pyopenvba
import pytest
import xlwings
from pyopenvba.cfb import CFB
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import VBAArray, VBAInt, parse_module

from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.runtime import Runtime
from ghgxl.addin.excel.xlam import stored_modules, xlam_bytes
from ghgxl.engine.book.values import CellError
from ghgxl.udfs import FUNCTIONS
from support.ooxml import check_package
from support.vba import Addin, Fake, cells, to_vba, xlwings_server

HOME = PureWindowsPath("C:/Users/Zoë O'Δ 王𠮷/my env")
RUNTIME = Runtime(HOME / "Scripts" / "python.exe", HOME, xlwings.__version__)
MODULES = vba_modules(RUNTIME)
NO_PYTHON = [[CellError("#NULL!")]]


@pytest.fixture(scope="module")
def server():
    with xlwings_server() as served:
        yield served


def test_the_file_is_sound_and_holds_the_modules(tmp_path):
    path = tmp_path / "ghgxl.xlam"
    path.write_bytes(xlam_bytes(RUNTIME))
    assert pyopenvba.check_file(path).ok
    check_package(path)
    assert stored_modules(path) == MODULES


def test_the_project_has_no_compiled_cache():
    with zipfile.ZipFile(io.BytesIO(xlam_bytes(RUNTIME))) as addin:
        project = CFB.from_bytes(addin.read("xl/vbaProject.bin"))
    # MS-OVBA 2.3.4.1: 0x61CC, the version, and three reserved bytes.
    assert struct.unpack("<HHBH", project.get_stream_in_storage("VBA", "_VBA_PROJECT")) == (0x61CC, 0xFFFF, 0, 0)


def test_the_server_starts_without_pandas_or_matplotlib():
    code = "import sys, ghgxl.addin.excel.server as s; s.ENTRY_MODULE = 'xlwings'; s.load(); import ghgxl.addin.calls"
    code += "; print(*(name for name, module in sys.modules.items() if module))"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "xlwings.main" in loaded and not {"pandas", "matplotlib"} & set(loaded)


def test_the_code_keeps_within_vbas_limits():
    for name, source in MODULES.items():
        parse_module(source.replace("WithEvents ", ""), name=name)  # the one word that this parser lacks
        assert source.isascii() and len(source) < 64_000 and name.upper() not in FUNCTIONS
        assert max(map(len, source.splitlines())) <= 1023
        assert not re.search(r"(?:.* _\r\n){25}", source)


def test_only_the_methods_are_offered_to_cells():
    public = "".join(source for source in MODULES.values() if "Option Private Module" not in source)
    assert sorted(re.findall(r"Public \w+ (\w+)", public)) == sorted(FUNCTIONS)


def test_the_dll_is_declared_and_called_as_in_the_installed_xlwings():
    theirs = Path(xlwings.__file__).with_name("xlwings.bas").read_text("latin-1")
    declarations = r"Declare PtrSafe Function XLPyDLLActivateAuto .*Long"
    assert re.findall(declarations, MODULES["Native"]) == re.findall(declarations, theirs) != []
    assert "XLPyDLLActivateAuto(XLPy, XLPyCommand, 1)" in theirs
    assert "XLPyDLLActivateAuto(result, commandLine, 1)" in MODULES["Native"]
    assert "xlwings.serve('$(CLSID)')" in theirs and ".serve('$(CLSID)')" in RUNTIME.command


def test_python_starts_in_its_own_folder_whatever_letters_that_has(server):
    addin = Addin(MODULES, server)
    assert addin.cell("GWP", "CH4") == [[28]]
    ((folder, command),) = addin.starts
    assert folder.encode("utf-16", "surrogatepass").decode("utf-16") == str(HOME / "Scripts")
    assert command.isascii() and command.startswith(".\\python.exe ")
    assert addin.system["Folder"] == "C:\\Documents"


def test_a_python_that_does_not_start_is_an_error_and_is_tried_once():
    excel = Fake()
    addin = Addin(MODULES, None, Application=excel)
    assert [addin.cell("GWP", "CH4") for _ in range(3)] == [NO_PYTHON] * 3
    assert len(addin.starts) == 1 and addin.vba.dialogs == []
    addin.vba.run("host_AfterCalculate")
    assert "ghgxl addin doctor" in excel["StatusBar"] and "Python process exited" in excel["StatusBar"]


def test_a_python_that_has_stopped_is_started_again(server):
    class Stopping:
        calls = 0

        def CallUDF(self, *args):
            self.calls += 1
            if self.calls == 2:
                raise OSError("The RPC server is unavailable.")
            return server.CallUDF(*args)

    addin = Addin(MODULES, Stopping())
    assert [addin.cell("GWP", "CH4") for _ in range(3)] == [[[28]]] * 3
    assert len(addin.starts) == 2


def test_values_that_only_excel_passes(server):
    addin = Addin(MODULES, server)
    assert addin.cell("GWP", VBAArray([(1, 2)], items=["CH4", "N2O"])) == [[28, 265]]
    assert addin.cell("CO2E", VBAInt(2, "Integer"), "CH4") == [[56]]
    assert addin.cell("CO2E", to_vba(CellError("#SPILL!")), "CH4") == [[CellError("#SPILL!")]]
    assert addin.cell("CO2E", cells(1.0, areas=2), "CH4") == [[CellError("#VALUE!")]]
    assert addin.cell("CO2E", cells("#N/A"), "CH4") == [[CellError("#VALUE!")]]


@pytest.mark.parametrize("needs_showing", [False, True])
def test_the_wizard_gets_a_category_and_help_for_every_argument(needs_showing):
    described = {}
    this = Fake(Name="ghgxl.xlam", IsAddin=True)

    def options(macro, description, category, argumentdescriptions):
        if needs_showing and this["IsAddin"]:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        described[macro] = description, category, list(getattr(argumentdescriptions, "items", []))

    addin = Addin(MODULES, None, ThisWorkbook=this, Application=Fake(ActiveWorkbook=Fake(), MacroOptions=options))
    addin.vba.run("DescribeOnce")
    assert this["IsAddin"] is True
    for name, method in FUNCTIONS.items():
        summary, category, helps = described[f"'ghgxl.xlam'!{name}"]
        assert (summary, category) == (method.summary, f"ghgxl: {method.sector}")
        assert all(h.startswith(a.help) and len(h) <= 255 for h, a in zip(helps, method.arguments, strict=True))
    assert described["'ghgxl.xlam'!CEMENT_CO2"][2][2].endswith("Optional; 1.02 if left out.")
