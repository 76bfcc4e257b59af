"""The add-in's VBA, calling Python through xlwings' real DLL and COM server. It needs Windows or Wine, but no Excel.

The file's name keeps it out of the ordinary suite. Run it with: .ci/windows cases
"""

import contextlib
import ctypes
import dataclasses
import re
import sys
import time
from collections.abc import Iterator
from ctypes import byref, c_long, c_void_p
from typing import Any

import pytest
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAErrorValue, VBAInt

from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.runtime import Runtime
from ghgxl.engine.book.values import CellError
from ghgxl.engine.xlsx import read_book
from support.cases import RULES, all_cases
from support.excel import Excel
from support.small_books import write_book
from support.vba import Addin, cells, passed, to_vba

assert sys.platform == "win32", "run: .ci/windows cases"

VT_EMPTY, VT_I4, VT_R8, VT_BSTR, VT_DISPATCH, VT_ERROR, VT_BOOL, VT_VARIANT, VT_ARRAY = 0, 3, 5, 8, 9, 10, 11, 12, 8192
OLE = ctypes.WinDLL("oleaut32")
OLE.SysAllocString.restype = OLE.SafeArrayCreate.restype = c_void_p
IID_NULL = bytes(16)
_GET_IDS_OF_NAMES = ctypes.WINFUNCTYPE(ctypes.HRESULT, *[c_void_p] * 3, c_long, c_long, c_void_p)
_INVOKE = ctypes.WINFUNCTYPE(ctypes.HRESULT, c_void_p, c_long, c_void_p, c_long, ctypes.c_ushort, *[c_void_p] * 4)


class _Content(ctypes.Union):
    _fields_ = (
        ("long", c_long),
        ("short", ctypes.c_short),
        ("double", ctypes.c_double),
        ("text", ctypes.c_wchar_p),
        ("pointer", c_void_p),
        ("record", c_void_p * 2),
    )


class Variant(ctypes.Structure):
    """Made by hand, since pywin32 would not send arrays from 1 and error values as VBA does."""

    _anonymous_ = ("content",)
    _fields_ = (("type", ctypes.c_ushort), ("reserved", ctypes.c_ushort * 3), ("content", _Content))


class _Parameters(ctypes.Structure):
    _fields_ = (("values", c_void_p), ("names", c_void_p), ("count", ctypes.c_uint), ("named", ctypes.c_uint))


def variant(value: Any) -> Variant:
    if isinstance(value, Variant):
        return value
    if value is EMPTY:
        return Variant(VT_EMPTY)
    if isinstance(value, bool):
        return Variant(VT_BOOL, short=-value)
    if isinstance(value, float):
        return Variant(VT_R8, double=value)
    if isinstance(value, str):
        return Variant(VT_BSTR, pointer=OLE.SysAllocString(value))
    if isinstance(value, VBAErrorValue):
        return Variant(VT_ERROR, long=0x800A0000 + value.number)
    if value is MISSING:
        return Variant(VT_ERROR, long=0x80020004)
    if not isinstance(value, VBAArray):
        return Variant(VT_I4, long=value)
    bounds = [number for low, high in value.bounds for number in (high - low + 1, low)]
    array = OLE.SafeArrayCreate(VT_VARIANT, len(value.bounds), (c_long * len(bounds))(*bounds))
    data = ctypes.POINTER(Variant)()
    OLE.SafeArrayAccessData(c_void_p(array), byref(data))
    for index, item in enumerate(value.items):  # both keep an array column by column
        data[index] = variant(item)
    OLE.SafeArrayUnaccessData(c_void_p(array))
    return Variant(VT_ARRAY | VT_VARIANT, pointer=array)


def vba_value(value: Variant) -> Any:
    if value.type != VT_ARRAY | VT_VARIANT:
        return {
            VT_I4: lambda: VBAInt(value.long, "Long"),
            VT_R8: lambda: value.double,
            VT_BSTR: lambda: value.text or "",
            VT_BOOL: lambda: bool(value.short),
        }[value.type]()
    array, low, high = c_void_p(value.pointer), c_long(), c_long()
    assert OLE.SafeArrayGetDim(array) == 1
    OLE.SafeArrayGetLBound(array, 1, byref(low))
    OLE.SafeArrayGetUBound(array, 1, byref(high))
    items = [Variant() for _ in range(low.value, high.value + 1)]
    for index, item in enumerate(items, low.value):
        OLE.SafeArrayGetElement(array, byref(c_long(index)), byref(item))
    return VBAArray([(low.value, high.value)], items=[vba_value(item) for item in items])


def invoke(server: Variant, name: str, *args: Any) -> Variant:
    """A late-bound call: GetIDsOfNames and Invoke are the sixth and seventh methods of IDispatch."""
    this, member, result = c_void_p(server.pointer), c_long(), Variant()
    methods = ctypes.cast(this, ctypes.POINTER(ctypes.POINTER(c_void_p)))[0]
    look_up, call = _GET_IDS_OF_NAMES(methods[5]), _INVOKE(methods[6])
    values = (Variant * len(args))(*map(variant, reversed(args)))
    parameters = _Parameters(ctypes.addressof(values), None, len(args), 0)
    exception, wrong_argument = ctypes.create_string_buffer(64), ctypes.c_uint()
    look_up(this, IID_NULL, byref(ctypes.c_wchar_p(name)), 1, 0, byref(member))
    call(this, member, IID_NULL, 0, 3, byref(parameters), byref(result), exception, byref(wrong_argument))
    return result


class RealAddin(Addin):
    """Does in Python what the module Native does in Excel."""

    def __init__(self, runtime: Runtime, **excel: Any) -> None:
        modules = vba_modules(runtime)
        super().__init__(modules, None, **excel)
        self.dll_name = re.findall(r'XLWINGS_DLL As String = "(xlwings64.*)"', modules["Native"])[0]

    def _load(self, path: str) -> bool:
        self.dll = ctypes.WinDLL(path.replace("xlwings64.dll", self.dll_name))
        return True

    def _start(self, command: str) -> bool:
        self.starts.append((self.system["Folder"], command))
        result = Variant()
        with contextlib.chdir(self.system["Folder"]):
            # VBA passes a String to a DLL in the system's code page.
            failed = self.dll.XLPyDLLActivateAuto(byref(result), command.encode("mbcs"), 1)
        print(vba_value(result) if failed else f"Started {command}")
        self.server = result if not failed and result.type == VT_DISPATCH else None
        return self.server is not None

    def _call(self, *args: Any) -> Any:
        try:
            return vba_value(invoke(self.server, "CallUDF", *args))
        except OSError as fault:
            raise VBARuntimeError(440, str(fault)) from None

    def ask(self, expression: str) -> str:
        """The value of a Python expression in the server's process."""
        return str(vba_value(invoke(self.server, "Str", invoke(self.server, "Eval", expression))))

    def stop(self) -> None:
        with contextlib.suppress(OSError):  # it ends before it can reply
            invoke(self.server, "Exec", "import os; os._exit(0)")


@pytest.fixture(scope="module", autouse=True)
def com() -> Iterator[None]:
    ctypes.OleDLL("ole32").CoInitialize(None)
    yield
    ctypes.WinDLL("ole32").CoUninitialize()


@pytest.fixture
def addin(com: None) -> Iterator[RealAddin]:
    addin = RealAddin(Runtime.current())
    yield addin
    if addin.server is not None:
        addin.stop()


def test_the_first_call_starts_python_without_pandas_or_matplotlib(addin: RealAddin) -> None:
    began = time.perf_counter()
    assert addin.cell("GWP", "CH₄") == [[28]]
    print(f"The first call took {time.perf_counter() - began:.1f} s.")
    loaded = addin.ask("' '.join(name for name, module in __import__('sys').modules.items() if module)").split()
    assert "xlwings.com_server" in loaded and not {"pandas", "matplotlib"} & set(loaded)


def test_the_table_of_cases(addin: RealAddin) -> None:
    cases = [*RULES, *all_cases()]
    assert [case for case in cases if not case.agrees(addin.cell(case.name, *passed(case)))] == []
    assert len(addin.starts) == 1
    print(f"{len(cases)} cases agree.")


def test_values_that_only_excel_passes(addin: RealAddin) -> None:
    assert addin.cell("GWP", VBAArray([(1, 2)], items=["CH4", "N2O"])) == [[28, 265]]
    assert addin.cell("CO2E", VBAInt(2, "Long"), "CH4") == [[56]]
    assert addin.cell("CO2E", to_vba(CellError("#SPILL!")), "CH4") == [[CellError("#SPILL!")]]
    column = [[float(row)] for row in range(5000)]
    assert addin.cell("CO2E", cells(column), "CH4") == [[28 * tonnes] for (tonnes,) in column]


def test_a_python_that_has_stopped_is_started_again(addin: RealAddin) -> None:
    assert addin.cell("GWP", "CH4") == [[28]]
    addin.stop()
    assert addin.cell("GWP", "N2O") == [[265]]
    assert len(addin.starts) == 2


def test_a_python_that_is_gone_gives_an_error_and_is_tried_once() -> None:
    runtime = Runtime.current()
    addin = RealAddin(dataclasses.replace(runtime, python=runtime.python.with_name("gone.exe")))
    assert [addin.cell("GWP", "CH4") for _ in range(2)] == [[[CellError("#NULL!")]]] * 2
    assert len(addin.starts) == 1


def test_a_button_runs_its_command_from_the_real_server(com, tmp_path):
    book = write_book(tmp_path / "Zoë Δ.xlsx", {"A1": 65, "A2": "=EF_CLINKER(A1)"})
    excel = Excel(book)
    addin = RealAddin(Runtime.current(), **excel.objects)
    try:
        excel.press(addin, "check")
        ((copy, _),) = excel.opened
        assert "Did you mean 65%?" in str(read_book(copy).sheets["Findings"].values)
        (tmp_path / "data.csv").write_text("category,item,year,value,unit\ncement,Clinker,2022,1000,kt\n")
        excel.answers = [[tmp_path / "data.csv"], "", tmp_path / "new.xlsx", False]
        excel.press(addin, "new")
        excel.press(addin, "report")
        assert excel.opened[1] == (tmp_path / "new.xlsx", False) and not excel.answers
    finally:
        addin.stop()
