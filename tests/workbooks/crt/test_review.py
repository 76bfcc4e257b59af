"""Reading and reviewing reporting tables."""

import pytest
from pytest import approx

from ghgxl.cli.main import main
from ghgxl.workbooks import frames
from ghgxl.workbooks.check import check_workbook, check_workbooks
from support.crt import row, write_tables_of


def found(path, severity="error"):
    return [(f.rule, str(f.cell)) for f in check_workbook(path).findings if f.severity == severity]


def test_data_gives_a_line_for_each_row_and_gas(tmp_path):
    lines = frames.read(write_tables_of(tmp_path / "a.xlsx"))
    gas = lines.query("category == '1.A.1.a' and item == 'Gaseous fuels' and gas == 'CO2'").iloc[0]
    assert (gas.activity, gas.activity_unit, gas.implied_factor, gas.emissions) == (50_000, "TJ", approx(67), 3350)
    assert gas.cell == "'Table1.A(a)s1'!H24"
    assert set(lines.query("category == '3.E'")["keys"]) == {"NE"}


def test_sound_tables_have_no_error_but_their_doubts_are_listed(tmp_path):
    path = write_tables_of(tmp_path / "a.xlsx")
    assert found(path) == []
    assert ("crt-factor-range", "'Table3.A'!D14") in found(path, "warning")  # 50 kg from a sheep
    assert {cell for rule, cell in found(path, "note") if rule == "crt-notation-key"} == {"Table1!C14", "Table3!D15"}


@pytest.mark.parametrize(
    ("sheet", "label", "which", "column", "value", "cell"),
    [
        ("Table1.A(a)s1", "Liquid", 2, 6, 7500, "'Table1.A(a)s1'!H22"),
        ("Table1.A(a)s1", "Gaseous", 2, 1, 5000, "'Table1.A(a)s1'!C24"),
        ("Table1", "1.A.1. ", 0, 1, 4000, "Table1!C12"),
        ("Table2(I).A-H", "2.A.1", 0, 3, 0.6, "'Table2(I).A-H'!E12"),
        ("Table2(I)", "2.F.1", 0, 4, 14.3, "'Table2(I)'!F16"),
        ("Summary2", "3.", 0, 2, 312.5, "Summary2!D13"),
    ],
)
def test_one_wrong_figure_is_one_finding_in_its_row(tmp_path, sheet, label, which, column, value, cell):
    def edit(tables):
        row(tables, sheet, label, which)[column] = value

    errors = found(write_tables_of(tmp_path / "a.xlsx", edit=edit))
    assert [(place.partition("!")[0], place[-2:]) for _, place in errors] == [(cell.partition("!")[0], cell[-2:])]


def test_years_are_compared_for_jumps_and_changes_of_key(tmp_path):
    def edit(tables):
        row(tables, "Table1", "1.A.1.b")[1:] = ["NE"] * 4

    years = {2021: (1, None), 2022: (1, None), 2023: (30, edit)}
    paths = [
        str(write_tables_of(tmp_path / f"{y}.xlsx", y, scale, edit=change)) for y, (scale, change) in years.items()
    ]
    first, _, last = ({finding.rule for finding in result.findings} for result in check_workbooks(paths, jobs=1))
    assert last - first == {"crt-key-change", "series-jump"}


def test_diff_names_what_changed_between_two_submissions(tmp_path, capsys):
    old, new = (str(write_tables_of(tmp_path / f"{scale}.xlsx", scale=scale)) for scale in (1, 1.1))
    main(["diff", old, new])
    said = capsys.readouterr().out
    assert "Energy" in said and "+10" in said


@pytest.mark.parametrize("command", [["check"], ["data"], ["new", "-o", "x.xlsx", "--data"]])
def test_the_older_format_is_named(tmp_path, capsys, command):
    def edit(tables):
        tables["Table1s1"] = tables.pop("Table1")

    assert main([*command, str(write_tables_of(tmp_path / "a.xlsx", edit=edit))]) == 2
    assert "Common Reporting Format (CRF)" in "".join(capsys.readouterr())
