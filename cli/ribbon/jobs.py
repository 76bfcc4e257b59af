"""What each button asks for, which command it runs, and what it opens."""

import datetime
from collections.abc import Callable
from pathlib import Path

from ghgxl.cli.ribbon.desk import Desk, Order, Orders
from ghgxl.cli.ribbon.help_page import help_page
from ghgxl.engine.errors import UnusableError
from ghgxl.engine.files import is_same_file
from ghgxl.udfs.defaults.circumstances import CHOICES, Setting
from ghgxl.workbooks.web_page import write_page

_WORKBOOKS = "Workbooks (*.xlsx;*.xlsm),*.xlsx;*.xlsm"
_DATA = "Data files and workbooks (*.csv;*.txt;*.xlsx;*.xlsm),*.csv;*.txt;*.xlsx;*.xlsm"
_REGION = (
    "For a country on the IPCC's categories and defaults, type its region, such as Eastern Africa or Southern Europe."
    "\n\nLeave this empty for plants and for the US methods, or if the files are ghgxl workbooks."
)


def _new(desk: Desk) -> Orders[None]:
    files = yield from desk.chosen_files("Choose your data: one file or several", _DATA, several=True)
    region = yield from desk.typed(_REGION)
    while refusal := _refusal_of(region):
        yield Order("warn", refusal)
        region = yield from desk.typed(_REGION, region)
    first = Path(files[0])
    target = yield from desk.new_file("Save the new workbook as", first.with_name(f"{first.stem} inventory.xlsx"))
    if any(is_same_file(target, file) for file in files):
        raise UnusableError(f"{target.name} is one of your data files. Choose another name.")
    options = [f"--data={file}" for file in files] + ["--basis=ipcc", f"--region={region}"] * bool(region)
    printed = yield from desk.command(f"making {target.name}", "new", *options, output=target)
    yield from desk.show(target)
    # The line that is left out advises installing the add-in.
    yield from desk.tell("\n".join(line for line in printed.splitlines() if not line.startswith(f"Wrote {target}")))


def _refusal_of(region: str) -> str:
    from ghgxl.templates.intake.settings import choice  # slow to import

    try:
        choice("region", region or "Africa", CHOICES[Setting.REGION])
    except UnusableError as fault:
        return str(fault)
    return ""


def _check(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    target = desk.passing_file("findings", desk.suffix)
    yield from desk.command(f"checking {desk.name}", "check", copy, output=target)
    yield from desk.show(target)


def _explain(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    if not desk.cell:
        raise UnusableError("Select the cell that you want explained.")
    target = desk.passing_file("explanation", ".html")
    yield from desk.command(f"explaining {desk.cell.replace('$', '')}", "explain", copy, desk.cell, output=target)
    yield from desk.show(target)


def _uncertainty(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    target = desk.passing_file("uncertainty", ".xlsx")
    yield from desk.command(f"drawing the ranges of {desk.name}", "uncertainty", copy, output=target)
    yield from desk.show(target)


def _compare(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    (earlier,) = yield from desk.chosen_files("Choose the earlier workbook", _WORKBOOKS)
    printed = yield from desk.command(f"comparing {desk.name}", "diff", earlier, copy, "--detail")
    yield from desk.show_text("changes", f"From {earlier} to {desk.name}\n\n{printed}")


def _report(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    target = yield from desk.new_file("Save the report as", desk.home / f"{desk.stem}.docx")
    printed = yield from desk.command(f"writing {target.name}", "report", copy, output=target)
    yield from desk.tell(printed)
    yield from desk.show(target)


def _tables(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    year = yield from desk.typed("For which inventory year?", str(datetime.date.today().year - 2))
    if not year.isdecimal():
        raise UnusableError(f'"{year}" is not a year. Type one such as 2023.')
    party = yield from desk.typed("Which Party or region, for the corner of each table?")
    target = yield from desk.new_file("Save the tables as", desk.home / f"{desk.stem} CRT {year}.xlsx")
    options = f"--year={year}", f"--party={party}"
    printed = yield from desk.command(f"writing {target.name}", "crt", copy, *options, output=target)
    yield from desk.show(target)
    yield from desk.tell(printed)


def _plain(desk: Desk) -> Orders[None]:
    copy = yield from desk.saved_copy()
    target = yield from desk.new_file("Save the copy as", desk.home / f"{desk.stem} plain{desk.suffix}")
    printed = yield from desk.command(f"writing {target.name}", "export", copy, "--functions=plain", output=target)
    yield from desk.show(target)
    yield from desk.tell(printed)


def _help(desk: Desk) -> Orders[None]:
    target = desk.passing_file("help", ".html")
    write_page(target, help_page())
    yield from desk.show(target)


JOBS: dict[str, Callable[[Desk], Orders[None]]] = {
    job.__name__.lstrip("_"): job
    for job in (_new, _check, _explain, _uncertainty, _compare, _report, _tables, _plain, _help)
}
