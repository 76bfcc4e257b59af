"""A stand-in for Excel, and for the user at its dialogs, around the add-in's buttons."""

import shutil
import time
from pathlib import Path

from pyopenvba.interpreter import NOTHING, VBAArray

from support.vba import Fake


class Excel:
    """`answers` are given to the dialogs in turn. The active workbook is `path`, with `cell` selected."""

    def __init__(self, path=None, cell=("Data", "$A$1"), answers=(), file_format=51, unsaved=()):
        self.answers, self.opened, self.timers = list(answers), [], []
        books = [Fake(Name=name, Saved=False) for name in unsaved]
        self.book = NOTHING
        if path:
            # It has no member by which it could be changed, saved or closed.
            facts = {"Name": path.name, "FullName": str(path), "FileFormat": file_format, "Saved": True}
            self.book = Fake(**facts, SaveCopyAs=lambda copy: shutil.copyfile(path, copy) and None)
            books.append(self.book)
        self.application = Fake(
            ActiveWorkbook=self.book,
            ActiveCell=Fake(Worksheet=Fake(Name=cell[0]), Address=cell[1]),
            Workbooks=Fake(books, Open=lambda name, links, read_only: self.opened.append((Path(name), read_only))),
            OnTime=self._on_time,
            **dict.fromkeys(("GetOpenFilename", "GetSaveAsFilename", "InputBox"), self._answer),
        )
        self.objects = {"Application": self.application, "ThisWorkbook": Fake(Name="ghgxl.xlam")}

    def _answer(self, *_):
        answer = self.answers.pop(0)
        if isinstance(answer, list):
            return VBAArray([(1, len(answer))], items=list(map(str, answer)))
        return str(answer) if isinstance(answer, Path) else answer

    def _on_time(self, when, macro, latest=None, schedule=True):
        self.timers = [*self.timers, macro] if schedule is not False else []

    def press(self, addin, button, wait=True):
        addin.vba.run("GhgxlPressed", [Fake(Tag=button)])
        while wait and self.timers:
            time.sleep(0.05)
            addin.vba.run(self.timers.pop().removeprefix("'ghgxl.xlam'!"))

    @property
    def statuses(self):
        return [value for name, value in self.application.written if name.lower() == "statusbar"]
