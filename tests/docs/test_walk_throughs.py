"""Each walk-through's files are saved and its commands run. What it shows of their output must be there."""

import re
import shlex
from pathlib import Path

import pytest

from ghgxl.cli.main import main

PAGES = sorted((Path(__file__).parents[2] / "docs").glob("start-*.md"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_walk_through_works_as_it_is_written(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    text, printed = page.read_text(encoding="utf-8"), ""
    blocks = list(re.finditer(r"```(\w+)\n(.*?)```", text, re.DOTALL))
    assert {"sh", "text"} <= {block[1] for block in blocks}
    for block in blocks:
        if block[1] == "csv":
            Path(re.findall(r"as `(\w+\.csv)`", text[: block.start()])[-1]).write_text(block[2], encoding="utf-8")
        elif block[1] == "text":
            assert block[2].strip() in printed
        else:
            for _, *args in map(shlex.split, block[2].splitlines()):
                assert main(args) in ((0, 1) if args[0] == "check" else (0,))
                assert "-o" not in args or Path(args[args.index("-o") + 1]).stat().st_size
            printed = capsys.readouterr().out
