"""What the add-in's buttons call in Python."""

from typing import Any

from ghgxl.addin.excel.entry import exposed
from ghgxl.cli.ribbon.dialogue import Dialogue

_DIALOGUE = Dialogue()


@exposed
def next_order(name: str, *args: Any) -> Any:
    return [list(_DIALOGUE.next_order(name, *args))]
