"""Comparing any two workbooks."""

import csv
import io
import json
import random

import pytest
from pytest import approx

from ghgxl.addin.headless import calculate
from ghgxl.cli.main import main
from ghgxl.workbooks.diff.cells import compare_cells
from support.small_books import book_of, table, write_book

OLD = table(
    ["Source", 2020, 2021],
    ["Cement", 10, 11],
    ["Lime", 20, 21],
    ["Glass", 30, 31],
    ["Total", "=SUM({c}2:{c}4)", "=SUM({c}2:{c}4)"],
)


def compared(old, new, **options):
    return compare_cells(calculate(book_of(old)), calculate(book_of(new, **options)))


def listed(changes):
    return [(*(c and c.area.address for c in (one.old_cell, one.new_cell)), one.old, one.new) for one in changes]


def layout(found):
    return [(change.what, change.how, change.old, change.new, change.label) for change in found.layout]


def test_a_changed_input_is_found_across_an_inserted_row_and_column():
    new = table(
        ["Source", "Unit", 2020, 2021],
        ["Cement", None, 10, 11],
        ["Soda ash", None, 5],
        ["Lime", None, 20, 25],
        ["Glass", None, 30, 31],
        ["Total", None, "=SUM({c}2:{c}5)", "=sum( {c}$2:{c}$5 )"],
    )
    found = compared(OLD, new)
    assert layout(found) == [("row", "inserted", "", "3", "Soda ash"), ("column", "inserted", "", "B", "Unit")]
    assert [one for one in listed(found.inputs) if one[0]] == [("C3", "D4", 21, 25)]
    assert found.formulas == []
    assert listed(found.results) == [("B5", "C6", 60, 65), ("C5", "D6", 63, 67)]
    assert (found.results[1].label, found.results[1].percent) == ("Total, 2021", approx(400 / 63))


@pytest.mark.parametrize(
    ("content", "value"), [("=SUM(C2:C3)", 32), ("=SUM(C2:C4)*2", 126), ("=SUM(B2:B4)", 60), (1, 1)]
)
def test_an_edited_or_overtyped_formula_is_listed_with_its_result(content, value):
    found = compared(OLD, OLD | {"C5": content})
    assert listed(found.formulas) == listed(found.results) == [("C5", "C5", 63, value)]
    assert not found.inputs and not found.layout


def test_a_formula_that_kept_its_text_while_its_rows_moved_has_changed():
    old = table(["Rate", 2], ["Output", 10], ["Emissions", "=B1*B2"])
    new = table(["Rate", 2], ["Stock", 7], ["Output", 10], ["Emissions", "=B1*B2"])
    assert listed(compared(old, new).formulas) == [("B3", "B4", 20, 14)]


def test_a_sum_that_lost_its_last_row_has_not_changed():
    found = compared(
        OLD,
        table(*[["Source", 2020, 2021], ["Cement", 10, 11], ["Lime", 20, 21]], ["Total", "=SUM(B2:B3)", "=SUM(C2:C3)"]),
    )
    assert layout(found) == [("row", "deleted", "4", "", "Glass")]
    assert not found.formulas


def test_sorted_rows_have_moved_and_nothing_else_has_changed():
    found = compared(OLD, OLD | table([], ["Glass", 30, 31], ["Cement", 10, 11], ["Lime", 20, 21]))
    assert layout(found) == [("row", "moved", "4", "2", "Glass")]
    assert not (found.inputs or found.formulas or found.results)


def test_figures_pasted_a_row_off_are_changes_and_not_a_move():
    found = compared(OLD, OLD | table([], [None, 20, 21], [None, 30, 31], [None, 10, 11]))
    assert (len(found.inputs), found.layout) == (6, [])


def test_a_renamed_sheet_is_followed_by_the_formulas_that_read_it():
    old = {f"In!{place}": content for place, content in OLD.items()} | {"A1": "=In!B5"}
    new = {f"Inputs!{place}": content for place, content in OLD.items()} | {"A1": "=Inputs!B5"}
    found = compared(old, new)
    assert layout(found) == [("sheet", "renamed", "In", "Inputs", "")]
    assert not found.formulas


def test_a_name_that_points_elsewhere_is_listed():
    cells = OLD | {"E1": "=Rate"}
    old, new = (calculate(book_of(cells, names={(None, "Rate"): f"Data!$B${row}"})) for row in (2, 3))
    found = compare_cells(old, new)
    assert layout(found) == [("name", "changed", "Data!$B$2", "Data!$B$3", "Rate")]
    assert listed(found.results) == [("E1", "E1", 10, 20)]


@pytest.mark.parametrize("seed", range(20))
def test_in_a_list_with_repeating_labels_only_the_edits_are_listed(seed):
    chance = random.Random(seed)
    old = [
        [f"Plant {p}", y, chance.randrange(10**6), chance.randrange(10**6)] for p in range(6) for y in range(2015, 2021)
    ]
    new = [list(row) for row in old]
    gone, edited = chance.sample(new, 2)
    new.remove(gone)
    edited[2] += 1
    new.insert(chance.choice([i for i in range(len(new)) if abs(i - old.index(gone)) > 1]), ["Other", 1999, 1, 2])
    found = compared(table(*old), table(*new))
    assert [one.change for one in found.inputs if one.old_cell and one.new_cell] == [1]
    assert sorted((change.how, change.label) for change in found.layout) == [
        ("deleted", gone[0]),
        ("inserted", "Other"),
    ]


def test_the_command_prints_each_format(tmp_path, capsys):
    old, new = write_book(tmp_path / "a.xlsx", OLD), write_book(tmp_path / "b.xlsx", OLD | {"B2": 12, "C5": "=C2"})
    command = ["diff", str(old), str(new)]
    assert main(command) == 0
    text = " ".join(capsys.readouterr().out.split())
    assert "Data!B2 Cement, 2020 10 12 +2 +20" in text and "old =SUM(C2:C4) new =C2" in text
    main([*command, "--format", "json"])
    assert [(c["new_cell"], c["change"]) for c in json.loads(capsys.readouterr().out)["results"]] == [
        ("Data!C5", -52),
        ("Data!B5", 2),
    ]
    main([*command, "--format", "csv"])
    lines = {line["kind"]: line for line in csv.DictReader(io.StringIO(capsys.readouterr().out))}
    assert lines["formula"]["new_formula"] == "'=C2"
    assert main([*command, "--years", "2020"]) == 2
    assert main(["diff", str(old), str(old)]) == 0
    assert "No input, formula or result has changed" in capsys.readouterr().out
