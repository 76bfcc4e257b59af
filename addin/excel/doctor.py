"""Finding out why the add-in does not work."""

import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass

from ghgxl.addin.excel.install import LAMBDA_ROUTE, Machine, is_ours
from ghgxl.addin.excel.modules import vba_modules
from ghgxl.addin.excel.runtime import ENTRY_MODULE, SERVER_MODULE, Runtime
from ghgxl.addin.excel.xlam import FILE_NAME, stored_modules

_INSTALL = "Close Excel and run: ghgxl addin install"
_EXCEL_KEYS = (r"Software\Microsoft\Office\16.0\Excel", r"Software\Policies\Microsoft\Office\16.0\Excel")
_BLOCKING_SETTINGS = (
    ("Security", "disablealladdins", "Add-ins > Disable all Application Add-ins"),
    ("Security", "requireaddinsig", "Add-ins > Require Application Add-ins to be signed"),
    (r"Security\Trusted Locations", "alllocationsdisabled", "Trusted Locations > Disable all Trusted Locations"),
)


@dataclass(frozen=True)
class Diagnosis:
    """One thing that was looked at. It is in order if there is no `remedy`."""

    finding: str
    remedy: str = ""


def diagnose(machine: Machine) -> list[Diagnosis]:
    if obstacle := machine.obstacle():
        finding, _, remedy = obstacle.partition(". ")
        return [Diagnosis(f"{finding}.", remedy)]
    return [_file(machine), _dlls(machine.runtime), _python(machine.runtime), *_excel_settings(machine)]


def _file(machine: Machine) -> Diagnosis:
    path = machine.addin
    if not path.exists():
        return Diagnosis(f"The add-in is not installed: there is no {path}.", _INSTALL)
    try:
        modules = stored_modules(path)
    except OSError as fault:
        return Diagnosis(f"{path} cannot be read: {fault.strerror}.", "Close Excel and try again.")
    if not is_ours(modules):
        return Diagnosis(f"{path} is damaged or was not made by ghgxl.", f"Move it away. {_INSTALL}")
    if modules != vba_modules(machine.runtime):
        return Diagnosis("The add-in was built for another Python, or another version of ghgxl or xlwings.", _INSTALL)
    return Diagnosis(f"The add-in is installed and up to date: {path}")


def _dlls(runtime: Runtime) -> Diagnosis:
    for dll in runtime.dlls:
        if not dll.is_file():
            return Diagnosis(f"xlwings' {dll} is missing.", _reinstall(runtime))
    return Diagnosis(f"xlwings {runtime.xlwings_version} has its DLLs in {runtime.dll_folder}")


def _python(runtime: Runtime) -> Diagnosis:
    """Start Python as Excel does, short of serving."""
    trial = (
        f"import {SERVER_MODULE} as server; server.load(); import {ENTRY_MODULE} as entry; "
        "entry.evaluate('GWP', 'CH4'); import xlwings.com_server"
    )
    try:
        # A file and no pipe: COM may start a service that inherits the stream and never closes it.
        with tempfile.TemporaryFile() as errors:
            status = subprocess.call(
                [runtime.python, "-P", "-c", trial],
                cwd=runtime.python.parent,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=errors,
                timeout=120,
            )
            errors.seek(0)
            cause = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
    except (OSError, subprocess.TimeoutExpired) as fault:
        return Diagnosis(f"{runtime.python} does not start: {fault}", f"Install Python and ghgxl again. {_INSTALL}")
    if status:
        return Diagnosis(f"{runtime.python} cannot serve the functions: {cause}", _reinstall(runtime))
    return Diagnosis(f"{runtime.python} starts and calculates.")


def _reinstall(runtime: Runtime) -> str:
    return f'Run: "{runtime.python}" -m pip install --force-reinstall xlwings=={runtime.xlwings_version} pywin32'


def _excel_settings(machine: Machine) -> Iterator[Diagnosis]:
    own, policy = _EXCEL_KEYS
    for key in _EXCEL_KEYS:
        for subkey, name, label in _BLOCKING_SETTINGS:
            if machine.settings(rf"{key}\{subkey}").get(name):
                who = "Your organisation set this; ask its IT staff" if key == policy else "See File > Options"
                yield Diagnosis(
                    f"Excel's Trust Center stops the add-in: {label}.", f"{who}. Or do without it: {LAMBDA_ROUTE}"
                )
    for name, value in machine.settings(rf"{own}\Options").items():
        if name.startswith("open") and FILE_NAME in str(value).lower():
            yield Diagnosis(
                f"Excel also loads a second copy: {value}", "Untick it under File > Options > Add-ins > Go."
            )
