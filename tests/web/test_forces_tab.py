from check_page import download, settle, turn_to, upload
from playwright.sync_api import expect
from st_bridge_models import PORTAL


def test_a_model_is_completed_by_a_table_of_forces(visit, bare_app):
    page = visit(f"{bare_app}/check")
    upload(page, "portal.stb", PORTAL.encode())
    expect(page.locator(".run-overall")).to_contain_text("Incomplete")
    expect(page.locator(".run-warnings")).to_contain_text("(the Forces tab)")
    turn_to(page, "Forces")
    assert "G1 RF (0,0)~(6000,0)" in download(page, "Blank table (CSV)").decode()
    upload(page, "wrong.csv", b"a,b\n1,2")
    expect(page.get_by_text("has no headings for the member")).to_be_visible()
    settle(page)
    upload(page, "forces.csv", b"mark,ML,QL,MS,QS\nG1,900,10,900,10")
    expect(page.locator(".run-overall")).to_contain_text("Fail")
