"""Taking a button's job one order further each time that Excel asks."""

from typing import Any

from ghgxl.addin.excel.ribbon import BUTTONS
from ghgxl.cli.ribbon.desk import Cancelled, Desk, Order, Orders
from ghgxl.cli.ribbon.jobs import JOBS
from ghgxl.engine.errors import UnusableError

_END = Order("end")
_LONGEST_MESSAGE = 1000  # of VBA's MsgBox


class Dialogue:
    """One job runs at a time."""

    def __init__(self) -> None:
        self._job: Orders[None] | None = None
        self._label = ""
        self._is_asking_to_stop = False

    def next_order(self, event: str, *details: Any) -> Order:
        if event == "give up":
            return self._stop()
        if event == "press":
            if self._job:
                self._is_asking_to_stop = True
                return Order("confirm", f"{self._label} is still running. Stop it?")
            button, *facts = details
            self._job, self._label = _guarded(button, Desk(*facts)), BUTTONS[button].label
            return self._advance(None)
        if self._is_asking_to_stop:
            self._is_asking_to_stop = False
            return self._stop() if details[0] else self._advance(None)
        if self._job is None:
            self._job = _warning("Python stopped before the work was done. Press the button again.")
            return self._advance(None)
        return self._advance(details[0])

    def _advance(self, answer: object) -> Order:
        try:
            return self._job.send(answer) if self._job else _END
        except StopIteration:
            return self._stop()

    def _stop(self) -> Order:
        job, self._job, self._is_asking_to_stop = self._job, None, False
        if job:
            job.close()
        return _END


def _guarded(button: str, desk: Desk) -> Orders[None]:
    try:
        with desk:
            yield from JOBS[button](desk)
    except Cancelled:
        return
    except UnusableError as fault:
        yield from _warning(str(fault))
    except OSError as fault:
        yield from _warning(f"{fault.filename or 'A file'} could not be used: {fault.strerror or fault}.")
    except Exception as fault:  # Excel would show a traceback
        yield from _warning(f"{BUTTONS[button].label} failed, through a fault in ghgxl ({fault!r}). Please report it.")


def _warning(message: str) -> Orders[None]:
    yield Order("warn", message if len(message) <= _LONGEST_MESSAGE else message[: _LONGEST_MESSAGE - 3] + "...")
