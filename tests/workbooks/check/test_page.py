"""The page of findings and that of `explain`, in Chromium."""

import pytest
import xlsxwriter

from ghgxl.cli.main import main
from ghgxl.workbooks.check.page.displayed import displayed
from support.browser import chromium, visiting

pytestmark = pytest.mark.xdist_group("chromium")
MARKUP = '</script><img src=x onerror="document.title=1"><!--'


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "plant & co.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet, other = book.add_worksheet("<b>Kiln"), book.add_worksheet("Lime")
        yellow = book.add_format({"num_format": "#,##0.0", "bg_color": "#FFFF00", "bold": True})
        sheet.write_row("B1", range(2010, 2022))
        sheet.write_column("A20", ["Clinker", MARKUP])
        sheet.write_row("B20", [1234.56] * 12, yellow)
        sheet.write_row("B21", [7 if letter == "J" else f"={letter}20*2" for letter in "BCDEFGHIJKLM"])
        other.write_row("A1", ["=A2/0", "=B2/0"])
        other.write_row("A2", [5, 6])
        other.write_row("A4", ["Total", "=SUM('<b>Kiln'!I21:J21)"])
    return path


@pytest.fixture(scope="module")
def findings(plant):
    assert main(["check", str(plant), "--ignore=no-saved-values", "-o", str(plant.with_suffix(".html"))]) == 1
    return plant.with_suffix(".html")


def listed(page):
    return page.locator("h3 button:visible").all_text_contents()


def test_a_finding_shows_its_cells_as_formatted_with_their_label_and_heading(browser, findings):
    with visiting(browser, findings) as page:
        article = page.locator("article", has_text="typed here")
        assert article.locator("th").all_text_contents() == ["", *"AGHIJKLM", "1", *map(str, range(18, 25))]
        assert article.locator(".found").text_content() == "7"
        above = article.get_by_text("1,234.6").first
        look = above.evaluate("c => ['backgroundColor', 'fontWeight', 'textAlign'].map(k => getComputedStyle(c)[k])")
        assert look == ["rgb(255, 255, 0)", "700", "right"]
        article.get_by_text("2469.12").first.click()
        assert article.locator(".formula").text_content() == "G21: =G20*2"


def test_text_stays_text(browser, findings):
    with visiting(browser, findings) as page:
        assert page.title() == "Findings in plant & co.xlsx" and page.locator("img, b").count() == 0
        assert MARKUP in page.locator("td").all_text_contents() and "'<b>Kiln'!J21" in listed(page)


def test_the_filters_and_the_cells_work_by_keyboard(browser, findings):
    with visiting(browser, findings) as page:

        def press(*keys):
            for key in keys:
                page.keyboard.press(key)

        assert listed(page) == ["Lime!A1", "'<b>Kiln'!J21"]
        press("Tab", "Space")
        assert listed(page) == ["'<b>Kiln'!J21"] and page.locator("#count").text_content().startswith("1 of 2")
        press("Space", "Tab", "Tab", "Tab", "ArrowDown")
        assert listed(page) == ["Lime!A1"]
        press("ArrowUp", "Tab", "ArrowDown")
        assert listed(page) == ["'<b>Kiln'!J21"]
        press("ArrowUp", "Tab", *"divides")
        assert listed(page) == ["Lime!A1"]
        press("Tab", "Tab", "Enter", "Tab")
        formula = page.locator(".formula:visible")
        assert formula.text_content() == "B1: =B2/0"
        press("ArrowDown", "ArrowLeft", "ArrowLeft")
        assert formula.text_content() == "A2: 5"
        press("Escape")
        assert formula.count() == 0 and page.locator(":focus").text_content() == "Lime!B1"


def test_the_list_needs_no_script(browser, findings):
    with visiting(browser, findings, java_script_enabled=False) as page:
        assert len(listed(page)) == 2 and not page.locator("#filters").is_visible()


def test_a_trail_opens_and_closes_by_keyboard(browser, plant, tmp_path):
    assert main(["explain", str(plant), "Lime!B4", "-o", str(tmp_path / "trail.html")]) == 0
    with visiting(browser, tmp_path / "trail.html") as page:
        clinker = page.get_by_text("Clinker, 2017")
        assert clinker.is_visible() and page.locator("img").count() == 0 and MARKUP in page.inner_text("body")
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        assert not clinker.is_visible()


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1234.5, "General", "1234.5"),
        (1234.5, "#,##0", "1,235"),
        (-1234.5, "#,##0.00_);[Red](#,##0.00)", "(1,234.50)"),
        (0.0, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', "-"),
        (-0.004, "0.0", "0.0"),
        (0.256, "0.0%", "25.6%"),
        (-2_500_000.0, '[$€-2]0.0,," M;t"', "-€2.5 M;t"),
        (12345.0, "0.00E+00", "1.23E+04"),
        (0.5, "#.0##", ".5"),
        (5.0, ";;;", ""),
        (44927.0, "dd/mm/yyyy", "2023-01-01"),
        (1.5, "# ?/?", "1.5"),
    ],
)
def test_number_formats(value, code, text):
    assert displayed(value, code) == text
