"""`ghgxl addin install`, `doctor` and `remove`, run as a user runs them, with APPDATA in a temporary folder.

The file's name keeps it out of the ordinary suite. Run it with: .ci/windows addin
"""

import os
import subprocess
import sys
import uuid
from pathlib import Path

import pytest

from ghgxl.addin.excel.install import Machine

assert sys.platform == "win32", "run: .ci/windows addin"


@pytest.fixture
def addin(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    monkeypatch.setenv("APPDATA", str(tmp_path / "Zoë Δ"))
    return tmp_path / "Zoë Δ" / "Microsoft" / "Excel" / "XLSTART" / "ghgxl.xlam"


def ghgxl(action: str, stdin: int = subprocess.DEVNULL) -> tuple[int, str]:
    ran = subprocess.run(
        [Path(sys.executable).with_name("ghgxl.exe"), "addin", action],
        stdin=stdin,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    print(f"> ghgxl addin {action}\n{ran.stdout}")
    return ran.returncode, ran.stdout


def test_doctor_follows_install_and_remove(addin: Path) -> None:
    assert ghgxl("install")[0] == 0
    assert [path for path in addin.parents[3].rglob("*") if path.is_file()] == [addin]
    status, said = ghgxl("doctor")
    assert status == 0 and "up to date" in said and "has its DLLs" in said and "starts and calculates" in said
    assert ghgxl("remove")[0] == 0 and not addin.exists()
    status, said = ghgxl("doctor")
    assert status == 1 and "is not installed" in said


def test_doctor_does_not_wait_for_its_input(addin: Path) -> None:
    reading, writing = os.pipe()
    with os.fdopen(reading), os.fdopen(writing, "w"):
        assert "starts and calculates" in ghgxl("doctor", reading)[1]


@pytest.mark.parametrize("action", ["install", "remove"])
def test_an_addin_that_is_held_open_stays_whole(addin: Path, action: str) -> None:
    assert ghgxl("install")[0] == 0
    before = addin.read_bytes()
    with addin.open("rb"):
        status, said = ghgxl(action)
    assert status == 2 and "Close every Excel window" in said
    assert [path.read_bytes() for path in addin.parents[3].rglob("*") if path.is_file()] == [before]


def test_settings_are_read_from_the_registry() -> None:
    import winreg

    # A key of its own, so that Excel's settings stay as they are.
    name, settings = rf"Software\ghgxl-test-{uuid.uuid4()}", Machine.current().settings
    assert settings(name) == {}
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, name) as key:
        try:
            winreg.SetValueEx(key, "RequireAddinSig", 0, winreg.REG_DWORD, 1)
            winreg.SetValueEx(key, "OPEN1", 0, winreg.REG_SZ, "D:\\Δ\\ghgxl.xlam")
            assert settings(name) == {"requireaddinsig": 1, "open1": "D:\\Δ\\ghgxl.xlam"}
        finally:
            winreg.DeleteKey(winreg.HKEY_CURRENT_USER, name)
