"""The steps that the buttons' jobs are made of. Each yields orders for Buttons.bas, and is sent Excel's answers."""

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Generator
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeAlias, TypeVar

from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import atomic_write
from ghgxl.workbooks.web_page import escaped, framed, write_page

# By Excel's numbers for its file formats.
_SUFFIXES = {"51": ".xlsx", "52": ".xlsm", "53": ".xltm", "54": ".xltx"}
_KEPT_SECONDS = 7 * 86_400
_LONGEST_REMARK = 700


class Order(NamedTuple):
    action: str
    subject: str = ""
    detail: str = ""
    proposal: str = ""


T = TypeVar("T")
Orders: TypeAlias = Generator[Order, Any, T]


class Cancelled(Exception):
    """The user closed a dialog."""


class Desk:
    """What was open in Excel when the button was pressed, and a folder for the job's files."""

    def __init__(self, name: str, path: str, file_format: str, cell: str, books: str, unsaved: str) -> None:
        self.name, self.cell, self.suffix = name, cell, _SUFFIXES.get(file_format, "")
        # A new workbook has no folder, and one in the cloud has a web address.
        self.home = Path(path).parent if Path(path).is_absolute() else Path()
        self.stem = name.removesuffix(Path(name).suffix) if name != path else name
        self._open, self._unsaved = (set(names.casefold().splitlines()) for names in (books, unsaved))

    def __enter__(self) -> Self:
        root = Path(tempfile.gettempdir(), "ghgxl-results")
        root.mkdir(exist_ok=True)
        for old in root.iterdir():
            if time.time() - old.stat().st_mtime > _KEPT_SECONDS:
                shutil.rmtree(old, ignore_errors=True)
        self._results = Path(tempfile.mkdtemp(prefix="", dir=root))
        self._work = self._results / "work"
        self._work.mkdir()
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self._work, ignore_errors=True)
        with contextlib.suppress(OSError):
            self._results.rmdir()

    def saved_copy(self) -> Orders[str]:
        """The workbook as it stands, unsaved changes and all, under its own name so that messages can use it."""
        if not self.name:
            raise UnusableError("Open a workbook first. If it is in Protected View, choose Enable Editing.")
        if not self.suffix:
            raise UnusableError(f"ghgxl reads Excel Workbooks. Save {self.name} as .xlsx or .xlsm first.")
        copy = self._work / f"{self.stem}{self.suffix}"
        yield Order("save copy", str(copy))
        return f".{os.sep}" * copy.name.startswith("-") + copy.name

    def chosen_files(self, title: str, kinds: str, several: bool = False) -> Orders[list[str]]:
        answer = yield from _answered(Order("choose files" if several else "choose file", title, kinds))
        paths: list[str] = [answer] if isinstance(answer, str) else list(answer)
        for path in map(Path, paths):
            if path.name.casefold() in self._unsaved:
                raise UnusableError(f"{path.name} is open with changes that are not saved. Save or close it first.")
        return paths

    def typed(self, question: str, proposal: str = "") -> Orders[str]:
        return str((yield from _answered(Order("ask", question, "", proposal)))).strip()

    def new_file(self, title: str, proposal: Path) -> Orders[Path]:
        """Where the user wants a result. It is never a workbook that is open."""
        suffix = proposal.suffix
        answer = yield from _answered(Order("name file", title, f"{suffix} file (*{suffix}),*{suffix}", str(proposal)))
        path = Path(answer if answer.lower().endswith(suffix) else answer.rstrip(".") + suffix)
        if path.name.casefold() in self._open:
            raise UnusableError(f"A workbook called {path.name} is open. Choose another name.")
        if path.exists():
            yield from _answered(Order("confirm", f"{path.name} exists. Replace it?"))
        return path

    def passing_file(self, what: str, suffix: str) -> Path:
        """For a result that is only looked at. Excel cannot open two workbooks of one name."""
        names = (f"{self.stem} - {what}{f' {n}' * (n > 1)}{suffix}".lstrip(" -") for n in range(1, len(self._open) + 2))
        return self._results / next(name for name in names if name.casefold() not in self._open)

    def command(self, doing: str, *arguments: str, output: Path | None = None) -> Orders[str]:
        """Runs ghgxl in a process of its own, and gives what it printed. If it is stopped, `output` stays as it was."""
        draft = self._work / "new" / (output.name if output else "none")
        draft.parent.mkdir(exist_ok=True)
        printed, began = self._work / "new" / ".printed", time.monotonic()
        with printed.open("wb") as file:
            process = subprocess.Popen(
                [sys.executable, "-P", "-u", "-m", "ghgxl.cli", *arguments, *["-o", str(draft)] * bool(output)],
                cwd=self._work,
                stdin=subprocess.DEVNULL,
                stdout=file,
                stderr=subprocess.STDOUT,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        try:
            while process.poll() is None:
                seconds = time.monotonic() - began
                yield Order("wait", f"ghgxl: {doing}, {seconds:.0f} s. You can go on working; a ghgxl button stops it.")
        finally:
            process.kill()
            process.wait()
        text = printed.read_text("utf-8", "replace").replace(str(draft), str(output or draft)).strip()
        if process.returncode == 2:
            raise UnusableError(text.removeprefix("ghgxl: "))
        # Only check ends with 1, for errors that it found, and it has then written its file.
        if process.returncode and not (process.returncode == 1 and output and draft.exists()):
            cause = text.rpartition("\n")[2] or "perhaps for lack of memory"
            raise UnusableError(f"ghgxl stopped while {doing} ({cause}). Please report it.")
        if output:
            with atomic_write(output) as temporary:
                shutil.copyfile(draft, temporary)
        return text

    def show(self, path: Path) -> Orders[None]:
        if path.suffix in _SUFFIXES.values():
            # Saving a passing result then asks for a folder, and so no work is left in a temporary one.
            yield Order("open", str(path), "read-only" * (path.parent == self._results))
        else:
            open_document(path)

    def show_text(self, what: str, text: str) -> Orders[None]:
        path, title = self.passing_file(what, ".html"), f"{self.name}: {what}".lstrip(": ")
        body = f"<h1>{escaped(title)}</h1><pre>{escaped(text)}</pre>"
        write_page(path, framed(title, body, "body { max-width: none; } pre { white-space: pre-wrap; }"))
        yield from self.show(path)

    def tell(self, text: str) -> Orders[None]:
        """What a command printed, in full: it may name what a total leaves out."""
        if len(text) > _LONGEST_REMARK:
            yield from self.show_text("remarks", text)
        elif text:
            yield Order("tell", text)


def open_document(path: Path) -> None:
    """In the program that Windows has for its kind."""
    if sys.platform == "win32":
        os.startfile(path)


def _answered(order: Order) -> Orders[Any]:
    answer = yield order
    if answer is False:
        raise Cancelled
    return answer
