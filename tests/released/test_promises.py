"""What has been released keeps working. Add to the files in this folder, but never change what is in them."""

import importlib
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from ghgxl.cli.main import main
from ghgxl.templates.declare.catalogue import categories
from ghgxl.templates.new import listing
from ghgxl.udfs import FUNCTIONS
from ghgxl.workbooks import frames

HERE = Path(__file__).parent


def lines(name):
    return (HERE / name).read_text(encoding="utf-8").splitlines()


def test_functions_keep_their_arguments_and_defaults():
    for usage in lines("functions.txt"):
        now = FUNCTIONS[usage.partition("(")[0]].usage
        assert now == usage or now.startswith(usage.removesuffix(")") + ", [")


def test_a_data_file_can_still_name_every_input():
    assert set(lines("inputs.txt")) <= {line.rpartition("\t")[0] for line in listing(categories())}


@pytest.mark.parametrize("source", ["format-1.xlsx", "format-1.csv"])
def test_format_1_works_with_every_command(source, tmp_path):
    old, new = str(HERE / "format-1.xlsx"), str(tmp_path / "new.xlsx")
    assert main(["new", "-o", new, "--data", str(HERE / source)]) == 0
    for path in old, new:
        results = frames.read(path).set_index(["category", "item", "year"]).number
        # Tables 4-4 and 4-29 of the 1990-2022 report: 80,500 kt of clinker, and 7,200 kt of acid.
        assert results["summary", "Total", 2022] == approx(41.884 + 10.799, abs=0.001)
    for command in ["check"], ["uncertainty"], ["diff", new], ["report", "-o", str(tmp_path / "chapter.html")]:
        assert main([command[0], old, *command[1:]]) == 0


def test_every_released_module_still_imports_with_its_public_names():
    for line in lines("imports.txt"):
        path, *names = line.split()
        module = importlib.import_module(path)
        assert [name for name in names if not hasattr(module, name)] == [], path


@pytest.mark.parametrize(
    "first", ["addin.engines.job", "workbooks.xlsx", "templates.builder.canvas", "udfs.core.helpers"]
)
def test_the_released_manuals_example_runs_whichever_old_path_is_imported_first(first):
    script = f"""
import ghgxl.{first}
from ghgxl.addin.book import Book, Cell, Worksheet
from ghgxl.addin.engines import *
book = Book({{"A": Worksheet("A", formulas={{(1, 1): "ROUND(CEMENT_CO2(80500),0)"}})}})
print(calculate(book).value(Cell("A", 1, 1)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "41884.0"


@pytest.mark.parametrize("source", ["format-2.xlsx", "format-2-ledger.xlsx", "format-2-ledger.csv"])
def test_format_2_works_with_every_command(source, tmp_path):
    old, new = str((HERE / source).with_suffix(".xlsx")), str(tmp_path / "new.xlsx")
    assert main(["new", "-o", new, "--data", str(HERE / source)]) == 0
    for path in old, new:
        results = frames.read(path).query("category == 'summary' and item == 'Total' and year == 2022")
        # 100,000 short tons of clinker at 0.520304, and 1,000 MMBtu of tyres at 86 kg.
        assert list(results.number) == [approx((90_718.474 * 0.520304 + 86) / 1e6, rel=1e-6)]
    for command in ["check", "--strict"], ["uncertainty"], ["diff", new], ["report", "-o", str(tmp_path / "a.html")]:
        assert main([command[0], old, *command[1:]]) == 0


def test_the_ipcc_basis_works_with_every_command(tmp_path):
    old, new = str(HERE / "format-2-ipcc.xlsx"), str(tmp_path / "new.xlsx")
    assert main(["new", "-o", new, "--data", old, "--categories", "1A1a,3A"]) == 0
    for path in old, new:
        results = frames.read(path).query("category == 'summary' and item == 'Total'")
        # 1,000 TJ of gas at 56,100, 1 and 0.1 kg/TJ, and 10,000 African dairy cattle at 46 kg.
        assert list(results.number) == [approx(56.1 + 0.001 * 28 + 0.0001 * 265 + 0.46 * 28)]
    for command in ["check"], ["uncertainty"], ["diff", new], ["report", "-o", str(tmp_path / "a.html")]:
        assert main([command[0], old, *command[1:]]) == 0
