"""Starting the Python that Excel talks to."""

import importlib
import sys
from typing import Any

from ghgxl.addin.excel.runtime import ENTRY_MODULE

# xlwings imports each of these if it can, for conversions that the add-in does not use. They took most of the start.
_UNUSED = ("pandas", "matplotlib", "PIL", "plotly", "polars")


def load() -> Any:
    """xlwings, with the methods imported: a broken install then ends at once, and does not fail in every cell."""
    modules: dict[str, Any] = sys.modules
    for name in _UNUSED:
        modules.setdefault(name, None)
    importlib.import_module(ENTRY_MODULE)
    return modules["xlwings"]


def serve(class_id: str) -> None:
    load().serve(class_id)
