import re

import openpyxl

from ghgxl.cli.main import main


def test_each_rule_is_written_for_the_topmost_of_its_cells(tmp_path):
    # This sheet declares a factor before the activity data that stand above it.
    path = tmp_path / "manure.xlsx"
    main(["new", "-o", str(path), "--years", "2020-2021", "--categories", "manure"])
    sheet = openpyxl.load_workbook(path)["Manure management"]
    rules = [(rule.sqref, rule.formula1) for rule in sheet.data_validations.dataValidation if rule.type == "custom"]
    rules += [(group.sqref, group.rules[0].formula[0]) for group in sheet.conditional_formatting]
    assert len(rules) > 4
    for cells, formula in rules:
        assert int(re.search(r"[($][A-Z]+(\d+)", formula)[1]) == min(span.min_row for span in cells.ranges)
