import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pytest import approx

from ghgxl.cli.main import main
from ghgxl.engine.xlsx import read_book
from ghgxl.workbooks.check import RULES
from ghgxl.workbooks.inventory.structure import RowKind, read_inventory
from support.small_books import cell, parts_of, write_book, write_parts


@pytest.fixture
def ghgxl(capsys):
    def run(*args):
        capsys.readouterr()
        return main(list(map(str, args))), *capsys.readouterr()

    return run


@pytest.fixture
def plant(tmp_path):
    cells = {"'Kiln ''A'' & B!'!A1": 2, "'Año=2022'!A1": 3, "A1": ("='Kiln ''A'' & B!'!A1*'Año=2022'!A1", 6)}
    return write_book(tmp_path / "plant.xlsx", cells, {"Product": "=Data!$A$1", "Two": "=2"})


def test_eval_prints_full_precision_arrays_and_the_cause_of_an_error(ghgxl):
    status, out, _ = ghgxl("eval", "CEMENT_CO2(80500)")
    assert (status, float(out)) == (0, approx(41884.44570256776, rel=1e-15))
    assert ghgxl("eval", '=CO2E({1,2;3,"NO"},"CH4")')[1] == "28\t56\n84\tNO\n"
    status, out, err = ghgxl("eval", "EF_CLINKER(65)")
    assert (out, "Did you mean 65%?" in err) == ("#NUM!\n", True)


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["eval", ""], "empty"),
        (["eval", "SUM(1"], "cannot read"),
        (["eval", "NOSUCH(1)"], "no function NOSUCH"),
        (["eval", 'GWP("CH4",AR4)'], 'Write "AR4"'),
        (["check"], "needs a workbook"),
        (["check", "absent.xlsx"], "does not exist"),
        (["check", "PLANT", "--ignore", "jumps"], "no rule jumps"),
        (["check", "PLANT", "--format", "csv"], "invalid choice"),
        (["calc", "PLANT", "--get", "Date!A1"], "Did you mean Data?"),
        (["calc", "PLANT", "--get", "Prodct"], "Did you mean Product?"),
        (["calc", "PLANT", "--get", "A1"], "which sheet"),
        (["calc", "PLANT", "--get", "Two"], "not for cells"),
        (["calc", "PLANT", "--set", "Data!A1"], "no value"),
        (["calc", "PLANT", "--set", "Data!A1=80,500"], "two ways"),
        (["calc", "PLANT", "--set", "Data!A1=1e999"], "more than a cell can hold"),
    ],
)
def test_a_call_that_cannot_be_used_gets_one_line_and_status_2(ghgxl, plant, args, cause):
    status, out, err = ghgxl(*[plant if arg == "PLANT" else arg for arg in args])
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize("kiln", ["'Kiln ''A'' & B!'!A1", "kiln 'A' & B!!$A$1"])
def test_set_and_get_reach_awkward_sheets_and_names(ghgxl, plant, kiln):
    before = plant.read_bytes()
    _, out, _ = ghgxl(
        "calc", plant, "--set", f"{kiln}=50%", "--set", "Año=2022!A1=7", "--get", "product", "--get", kiln
    )
    assert out == f"product\t3.5\n{kiln}\t0.5\n"
    assert plant.read_bytes() == before


def test_a_saved_value_that_a_change_has_outdated_is_kept_in_the_file_but_never_used(ghgxl, tmp_path):
    path = write_book(
        tmp_path / "in.xlsx", {"A1": 1, "A2": ("=BESSELJ(A1,0)", 0.77), "A3": ("=A2*2", 1.54), "A4": ("=A1*2", 2)}
    )
    _, out, err = ghgxl("calc", path, "--set", "A1=2", "--get", "A3:A4", "-o", path)
    assert (out, "Data!A3 was not calculated" in err) == ("Data!A3\t\nData!A4\t4\n", True)
    assert [read_book(path).value(cell(f"A{row}")) for row in (1, 2, 3, 4)] == [2, 0.77, 1.54, 4]


def test_a_changed_us_workbook_moves_its_summary_and_fails_its_check(ghgxl, tmp_path):
    us, changed = tmp_path / "us.xlsx", tmp_path / "changed.xlsx"
    ghgxl("build", "epa-2022", "-o", us)
    status, out, _ = ghgxl("check", us)
    assert (status, out.split()[:8]) == (
        0,
        ["Against", "the", "published", "tables", "exact", "rounding", "differs", "reported"],
    )
    book = read_book(us)
    sheets = read_inventory(book).sheets
    clinker = sheets["cement"].of_kind(RowKind.ACTIVITY)[0].cells[2022]
    total = sheets["summary"].of_kind(RowKind.TOTAL)[0].cells[2022]
    _, out, _ = ghgxl("calc", us, "--set", f"{clinker}=90500", "--get", total, "-o", changed)
    assert float(out.split("\t")[1]) - book.value(total) == approx(10 * 0.5203036733)
    status, out, _ = ghgxl("check", changed, "--format", "json")
    report = json.loads(out)
    (figure,) = [p for p in report["published"] if (p["category"], p["table"], p["year"]) == ("cement", "4-4", 2022)]
    assert (status, figure["status"], figure["printed"]) == (1, "differs", "41884")
    errors = [finding for finding in report["findings"] if finding["severity"] == "error"]
    assert {finding["rule"] for finding in errors} == {"published-differs"}
    assert figure["cell"] in [finding["cell"] for finding in errors]


def test_one_bad_file_does_not_stop_the_others_in_a_pool(ghgxl, plant, tmp_path):
    (tmp_path / "bad.xlsx").write_text("no")
    write_book(tmp_path / "faulty.xlsx", {"A1": "=1/0"})
    status, out, err = ghgxl("check", tmp_path / "*.xlsx", "--format", "json", "--jobs", 2)
    reports = [json.loads(line) for line in out.splitlines()]
    assert [(Path(r["workbook"]).stem, r["formulas"], "unusable" in r) for r in reports] == [
        ("bad", 0, True),
        ("faulty", 1, False),
        ("plant", 1, False),
    ]
    assert (status, err.count("\n")) == (2, 1)


def test_junit_fails_errors_and_with_strict_warnings_too(ghgxl, tmp_path):
    path = write_book(tmp_path / "in.xlsx", {"A1": "=1/0", "A2": ("=RAND()", 0.5)})
    for options, status, failed in (
        ([], 1, ["error-cell"]),
        (["--ignore", "error-cell"], 0, []),
        (["--ignore", "error-cell", "--strict"], 1, ["not-checked"]),
    ):
        code, out, _ = ghgxl("check", path, "--format", "junit", *options)
        root = ElementTree.fromstring(out)
        assert (code, [case.get("name") for case in root.iterfind(".//testcase[failure]")]) == (status, failed)
        assert root.get("failures") == str(len(failed))


def test_text_groups_findings_that_are_alike_unless_all_are_asked_for(ghgxl, tmp_path):
    path = write_book(tmp_path / "in.xlsx", {f"A{row}": "=1/0" for row in range(1, 51)})
    assert ghgxl("check", path)[1].count("error-cell") == 1
    assert ghgxl("check", path, "--all")[1].count("error-cell") == 50


def test_the_manual_lists_every_rule():
    pages = (Path(__file__).parents[2] / "docs" / page for page in ("check.md", "crt.md"))
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    assert [rule for rule in RULES if f"| `{rule}`" not in manual] == []


def test_output_is_utf8_whatever_the_code_page_and_help_loads_nothing_heavy():
    command, environment = (
        [sys.executable, "-X", "importtime", "-m", "ghgxl.cli"],
        os.environ | {"PYTHONIOENCODING": "cp1252"},
    )
    run = subprocess.run([*command, "eval", '"CO₂"'], capture_output=True, env=environment, check=True)
    assert run.stdout.strip() == "CO₂".encode()
    assert not [name for name in (b"pandas", b"openpyxl", b"schedula") if name in run.stderr]
    assert b"numpy" not in subprocess.run([*command, "--help"], capture_output=True, check=True).stderr


def test_a_closed_pipe_is_quiet():
    command = [sys.executable, "-m", "ghgxl.cli", "eval", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_copy_is_refused_a_name_of_another_kind(ghgxl, plant, tmp_path):
    parts = parts_of(plant)
    macros = parts["[Content_Types].xml"].replace(
        b"openxmlformats-officedocument.spreadsheetml.sheet.main", b"ms-excel.sheet.macroEnabled.main"
    )
    book = write_parts(tmp_path / "book.xlsm", parts | {"[Content_Types].xml": macros})
    for source, target, suffix in (book, "book.xlsx", ".xlsm"), (plant, "out.xlsm", ".xlsx"), (plant, "o.csv", ".xlsx"):
        for command in "calc", "check":
            status, _, err = ghgxl(command, source, "-o", tmp_path / target)
            assert status == 2 and f"ends in {suffix}" in err and not (tmp_path / target).exists()


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_command_that_is_told_to_end_leaves_no_half_written_file(plant, tmp_path):
    code = "import os, signal, sys; from ghgxl.cli.main import main"
    code += "; os.fsync = lambda _: signal.raise_signal(signal.SIGTERM); sys.exit(main())"
    ran = subprocess.run([sys.executable, "-c", code, "calc", plant, "-o", tmp_path / "new.xlsx"], capture_output=True)
    assert (ran.returncode, ran.stderr, list(tmp_path.iterdir())) == (143, b"", [plant])
