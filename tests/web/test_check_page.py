"""The Check page in a real browser."""

import csv
import io
import re

from check_page import button, click_cell, download, enter, field, finding, settle, turn_to, upload
from playwright.sync_api import expect

SURVEY = """名称,構造,塀の丈,厚さ(cm),住所
North,補強CB造,110,15,1 Hill Road
<b>East</b>,補強CB造,240,15,2 Hill Road
South,補強CB造,100,thick,3 River Road
"""


def trace_the_wall_quantity(visit, app):
    """On the upper storey, whose 15 cm/m2 stands in a cell of table 3."""
    page = visit(f"{app}/check?example=block-house", "ja-JP")
    row = finding(page, re.compile("壁量（厚さによる割増し後）.*2階・X方向"))
    row.click()
    expect(page.locator(".finding-head")).to_contain_text("2階・X方向")
    expect(page.locator(".trace .working")).to_contain_text("985 / 48.7 = 20.23 cm/m²")
    expect(
        page.locator(".trace table", has_text=re.compile("C ?種")).locator("td.used", has_text=re.compile("^15$")).first
    ).to_be_visible()
    expect(row).to_have_css("background-color", "rgb(223, 234, 246)")
    return page


def test_a_finding_leads_to_the_catalogue_without_documents(visit, bare_app):
    page = trace_the_wall_quantity(visit, bare_app)
    expect(page.locator(".trace")).to_contain_text("言語モデル作成")
    expect(page.locator(".trace a[href^='/documents']").first).to_be_visible()
    expect(page.locator(".run-work").first).to_contain_text("旧規準")
    turn_to(page, "入力")
    expect(field(page, "名称")).to_have_value("住宅")
    expect(field(page, "軒の高さ")).to_have_value("6 m")


def test_a_finding_leads_to_the_printed_clause_and_its_commentary(visit, full_app, shared):
    page = trace_the_wall_quantity(visit, full_app)
    lines = (shared / "sources/aij-special-concrete-1964.txt").read_text("utf-8").splitlines()
    expect(page.locator(".trace")).to_contain_text(max(re.findall("[ぁ-ヿ一-鿿]+", lines[468]), key=len))
    expect(page.locator(".trace a[href*='block-1964/commentary/art5/p5']").first).to_be_visible()


def test_a_form_keeps_what_was_typed_and_a_result_leads_back_to_it(visit, bare_app):
    page = visit(f"{bare_app}/check?kind=fence")
    enter(page, "Height (m)", "240")
    box = page.locator("[class*=st-key-field-][class*='-0-height']")
    expect(box).to_contain_text("did you mean 240 cm?")
    field(page, "Name").fill("*East* <b>")
    page.get_by_text("日本語").click()
    expect(field(page, "名称")).to_have_value("*East* <b>")
    page.get_by_role("link", name="プロジェクト").click()
    expect(button(page, "新規作成")).to_be_visible()
    page.get_by_text("English").click()
    page.get_by_role("link", name="Check", exact=True).click()
    expect(field(page, "Height (m)")).to_have_value("240")
    button(page, "Run checks").click()
    expect(toast := page.get_by_test_id("stToast")).to_contain_text("Mend the inputs")
    assert toast.bounding_box()["y"] > 400, "it must not cover the toolbar"
    expect(field(page, "Height (m)")).to_be_focused()
    settle(page)

    page.get_by_role("combobox", name="Construction").click()
    page.get_by_role("option", name=re.compile("^Reinforced")).click()
    field(page, "Height (m)").fill("240 cm")
    button(page, "Run checks").click()
    expect(page.locator(".finding-row").first).to_contain_text("To pass, it must be 2.2 m or less.")

    page.locator("summary.needs-input").click()
    finding(page, re.compile("Needs input.*[Ee]mbed", re.DOTALL)).click()
    page.locator(".finding-missing button", has_text=re.compile("[Ee]mbed")).click()
    expect(page.locator("[class*='-0-embedment'] input")).to_be_focused()
    page.keyboard.type("45\n")
    turn_to(page, "Result")
    expect(page.get_by_text("edited since this result")).to_be_visible()
    expect(button(page, "Reports")).to_be_disabled()
    button(page, "Run checks").click()
    expect(page.get_by_text("edited since this result")).to_be_hidden()
    expect(page.locator(".finding-head")).to_contain_text("45 cm ≥ 30 cm")


def test_walls_are_pasted_from_a_spreadsheet_and_a_clause_is_attested(visit, bare_app):
    page = visit(f"{bare_app}/check?example=block-house")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.locator("summary.needs-judgement").click()
    finding(page, "Needs judgement").click()
    button(page, "Attest this").click()
    button(page, "It is met").click()
    expect(page.get_by_text("Give your name.")).to_be_visible()
    settle(page)
    field(page, "Your name").fill("Inspector")
    field(page, "Note").fill("Seen on site")
    button(page, "It is met").click()
    expect(page.locator(".finding-head")).to_contain_text("Attested: met · Inspector · Seen on site")

    def paste(text):
        settle(page)
        click_cell(grid := page.get_by_test_id("stDataFrame").first, 0)
        expect(grid.locator("[aria-selected=true]")).to_have_count(1)
        page.evaluate("text => navigator.clipboard.writeText(text)", text)
        page.keyboard.press("Control+V")

    turn_to(page, "Inputs")
    paste("X方向\t１ｍ\t15\t180\t1\r\nx\tlong\t15\t180\t2\r\n")
    expect(page.get_by_text("Row 2, Wall length")).to_be_visible()
    page.get_by_text("日本語").click()
    expect(page.get_by_text("2 行目、壁の実長")).to_be_visible()
    paste("x\t1 m\t15\t180\t1\r\nx\t95\t15\t180\t2\r\n")
    expect(page.get_by_text("2 行目、壁の実長")).to_be_hidden()
    button(page, "検定する").click()
    # (100 + 2 x 95 + 2 x 115 + 155 + 140) / 48.7
    expect(finding(page, "壁量（厚さによる割増し後）")).to_contain_text("16.74 cm/m² < 18 cm/m²")


def test_a_survey_is_uploaded_corrected_filtered_and_reported(visit, bare_app):
    page = visit(f"{bare_app}/check")
    assert "Height (m)" in download(page, "CSV").decode()
    upload(page, "town.csv", SURVEY.encode("cp932"))
    expect(page.locator(".run-overall")).to_contain_text("Incomplete")
    turn_to(page, "Columns")
    expect(page.get_by_role("combobox", name="住所")).to_be_visible()
    settle(page)
    page.get_by_role("combobox", name="塀の丈").fill("Height")
    page.get_by_role("option", name="Height", exact=True).click()
    enter(page, "Unit (assumed", "cm")
    expect(field(page, "Unit (assumed")).to_be_hidden()
    turn_to(page, "Result")
    expect(page.locator(".run-counts")).to_have_text(re.compile(r"Fail 1.*Incomplete 2"))
    expect(page.locator(".run-subject")).to_contain_text("<b>East</b>")
    settle(page)
    click_cell(page.get_by_test_id("stDataFrame"), 1)
    expect(page.locator(".run-subject")).to_contain_text("North")
    settle(page)
    enter(page, "Find a name", "river")
    expect(page.get_by_text("1 of 3.")).to_be_visible()
    expect(page.locator(".run-subject")).to_contain_text("South")
    button(page, "Edit its inputs").click()
    expect(field(page, "Name")).to_have_value("South")
    settle(page)

    button(page, "Reports").click()
    rows = csv.DictReader(io.StringIO(download(page, "CSV").decode("utf-8-sig")))
    verdicts = {row["住所"]: row["verdict"] for row in rows}
    assert verdicts == {"1 Hill Road": "incomplete", "2 Hill Road": "fail", "3 River Road": "incomplete"}
    assert "&lt;b&gt;East" in download(page, "Calculation report").decode()
