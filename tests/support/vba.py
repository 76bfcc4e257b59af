"""The add-in's VBA in pyopenvba's interpreter, calling xlwings' own server class.

What stands in for the real thing: the module that calls Windows and xlwings' DLL, COM's conversion of values, and
the objects of Excel.
"""

import contextlib
import importlib
import sys
from unittest import mock

import xlwings
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, MISSING, HostBridge, Interpreter, VBAArray, VBAErrorValue, VBAInt, VBAObject

from ghgxl.addin.excel.runtime import ENTRY_MODULE, RIBBON_MODULE
from ghgxl.engine.book.values import CellError
from ghgxl.udfs import FUNCTIONS
from support.cases import SKIPPED, Case

# From Excel's XlCVError, and kept apart from the add-in's own table.
ERRORS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
}
_CODES = {number: code for code, number in ERRORS.items()}
_NATIVE = """
Public Const XLWINGS_DLL As String = "xlwings64.dll"
Public Function LoadedLibrary(ByVal fileName As String) As Boolean
    LoadedLibrary = System.LoadLibrary(fileName)
End Function
Public Function EnteredFolder(ByVal folder As String) As Boolean
    System.Folder = folder
    EnteredFolder = True
End Function
Public Function CurrentFolder() As String
    CurrentFolder = System.Folder
End Function
Public Function Activated(ByRef result As Variant, ByVal commandLine As String) As Boolean
    Activated = System.Start(commandLine)
    If Activated Then Set result = System.Server Else result = "Python process exited"
End Function
"""


class Fake(VBAObject):
    """An object with the given members. A callable is a method; any other member raises VBA's error 438."""

    def __init__(self, items=(), **members):
        self.items, self.members, self.written = items, {k.lower(): v for k, v in members.items()}, []

    def __getitem__(self, name):
        return self.members[name.lower()]

    def vba_get(self, name, args=(), named=None):
        if name.lower() not in self.members:
            raise VBARuntimeError(438, f"no member {name}")
        found = self[name]
        return found(*args, **{k.lower(): v for k, v in (named or {}).items()}) if callable(found) else found

    def vba_set(self, name, value, args=(), named=None, *, by_ref=False):
        if self.members.get("locked"):
            raise VBARuntimeError(1004, "the sheet is protected")
        self.members[name.lower()] = value
        self.written.append((name, value))

    def vba_iterate(self):
        return iter(self.items)


@contextlib.contextmanager
def xlwings_server():
    """The object that xlwings serves on Windows. Elsewhere it is imported over mocks of pywin32."""
    if sys.platform == "win32":
        yield importlib.import_module("xlwings.com_server").XLPython()
        return
    names = "pythoncom pywintypes win32api win32event win32com win32com.client win32com.server"
    mocks = {name: mock.MagicMock() for name in names.split()}
    mocks |= {f"win32com.server.{name}": mock.MagicMock() for name in ("dispatcher", "policy", "util")}
    mocks["win32com"].server.util.unwrap = _no_wrapper
    windows = mock.Mock(is_range_instance=lambda value: False, Range=lambda xl: xl)
    with (
        mock.patch.dict(sys.modules, mocks),
        mock.patch.dict(vars(xlwings), _xlwindows=windows, engines=mock.MagicMock()),
    ):
        server, udfs = (importlib.import_module(f"xlwings.{name}") for name in ("com_server", "udfs"))
        vars(xlwings).update(func=udfs.xlfunc, arg=udfs.xlarg, ret=udfs.xlret)
        udfs.Range = lambda impl: None
        for name in ENTRY_MODULE, RIBBON_MODULE:
            sys.modules.pop(name, None)
        yield server.XLPython()
        server.loop.close()
        over_mocks = ("xlwings", ENTRY_MODULE, RIBBON_MODULE, *mocks)
        loaded = {name: module for name, module in sys.modules.items() if not name.startswith(over_mocks)}
    # patch.dict forgets what was imported meanwhile, and a category cannot be declared twice.
    sys.modules.update(loaded)


def _no_wrapper(value):
    raise ValueError("not a COM wrapper")


class Addin(HostBridge):
    """The add-in's modules, loaded. `server` is None for a Python that does not start."""

    def __init__(self, modules, server, **excel):
        self.server, self.starts, self.libraries = server, [], []
        self.system = Fake(Folder="C:\\Documents", LoadLibrary=self._load, Start=self._start)
        self.system.members["server"] = Fake(CallUDF=self._call)
        self.objects = {"system": self.system} | {name.lower(): value for name, value in excel.items()}
        self.vba = Interpreter(self)
        for name, source in (modules | {"Native": _NATIVE}).items():
            # The interpreter raises no events here, so the tests call their handlers.
            self.vba.add_module(source.replace("WithEvents host As Application", "host As Object"), name=name)

    def global_object(self, name):
        return self.objects.get(name.lower()) or super().global_object(name)

    def _load(self, path):
        self.libraries.append(path)
        return True

    def _start(self, command):
        self.starts.append((self.system["Folder"], command))
        return self.server is not None

    def _call(self, *args):
        try:
            reply = self.server.CallUDF(*map(_through_com, args))
        except Exception as fault:
            raise VBARuntimeError(440, str(fault)) from None
        return VBAArray([(0, len(reply) - 1)], items=[VBAInt(v, "Long") if type(v) is int else v for v in reply])

    def cell(self, name, *args):
        """What a cell with this call gets, as rows."""
        result = self.vba.run(name, args)
        if not isinstance(result, VBAArray):
            return [[_from_vba(result)]]
        (top, bottom), (left, right) = result.bounds
        return [[_from_vba(result.get([r, c])) for c in range(left, right + 1)] for r in range(top, bottom + 1)]


def to_vba(value):
    if isinstance(value, list):
        columns = [to_vba(cell) for column in zip(*value, strict=True) for cell in column]
        return VBAArray([(1, len(value)), (1, len(value[0]))], items=columns)
    return VBAErrorValue(ERRORS[value.code]) if isinstance(value, CellError) else EMPTY if value is None else value


def cells(value, areas=1):
    """A Range that holds `value`."""
    return Fake(Value2=to_vba(value), Areas=Fake(Count=VBAInt(areas, "Long")))


def passed(case):
    """A case's arguments, as Excel hands them to VBA."""
    return [
        MISSING
        if arg is SKIPPED and not argument.required
        else to_vba(value)
        if case.typed or isinstance(arg, Case)
        else cells(value)
        for arg, value, argument in zip(case.args, case.values(), FUNCTIONS[case.name].arguments, strict=False)
    ]


def _from_vba(value):
    return CellError(_CODES[value.number]) if isinstance(value, VBAErrorValue) else value


def _through_com(value):
    """As pywin32 delivers it: arrays as tuples, and errors as their signed status codes."""
    if isinstance(value, VBAArray):
        spans = [range(low, high + 1) for low, high in value.bounds]
        if len(spans) == 1:
            return tuple(map(_through_com, value.items))
        return tuple(tuple(_through_com(value.get([r, c])) for c in spans[1]) for r in spans[0])
    if isinstance(value, VBAErrorValue):
        return -2146826281 + value.number - 2007  # xlwings lists -2146826281 as #DIV/0!
    return None if value is EMPTY else -2147352572 if value is MISSING else value
