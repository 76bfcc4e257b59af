"""The Python that an add-in is built for."""

import importlib.metadata
import sys
from dataclasses import dataclass
from pathlib import Path

ENTRY_MODULE = "ghgxl.addin.excel.entry"
SERVER_MODULE = "ghgxl.addin.excel.server"
# Named, and not imported: the buttons run commands, which lie above the add-in.
RIBBON_MODULE = "ghgxl.cli.ribbon.entry"


@dataclass(frozen=True)
class Runtime:
    """An interpreter, and the xlwings in it. Excel loads the DLL of its own width, whatever Python's is."""

    python: Path
    dll_folder: Path
    xlwings_version: str

    @classmethod
    def current(cls) -> "Runtime":
        xlwings = importlib.metadata.distribution("xlwings")
        dlls = [file for file in xlwings.files or () if file.match("xlwings64-*.dll")]
        folder = Path(str(dlls[0].locate())).resolve().parent if dlls else Path(sys.prefix)
        return cls(Path(sys.executable), folder, xlwings.version)

    @property
    def dlls(self) -> list[Path]:
        return [self.dll_folder / f"xlwings{bits}-{self.xlwings_version}.dll" for bits in (64, 32)]

    @property
    def command(self) -> str:
        """What Excel runs in Python's folder. xlwings fills in $(CLSID)."""
        return f""".\\{self.python.name} -P -c "import {SERVER_MODULE} as server; server.serve('$(CLSID)')\""""
