"""Looking things up, comparing and managing documents, in a real browser."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from browsing import serving
from check_page import settle
from konkyo.workspace import Workspace
from playwright.sync_api import expect
from running import konkyo

SHED = Path(__file__).parents[1] / "ingest" / "shed-standard.txt"
ODD = "<img src=x> **b** [c](d) :red[e]"


def search(page, words):
    expect(page.get_by_label("Words or a citation")).to_be_visible()
    settle(page)
    page.get_by_label("Words or a citation").fill(words)
    page.get_by_role("button", name="Search").click()


def test_a_citation_opens_its_summary_when_no_document_is_held(bare_app, visit):
    page = visit(bare_app)
    expect(page.get_by_role("heading", name="3. Trace a result")).to_be_visible()
    search(page, "令62条の8第1号")
    expect(page.locator(".here")).to_contain_text("2.2 m")
    expect(page).to_have_url(f"{bare_app}/read?id=bsl-order/art62-8/i1")
    expect(page.locator(".clause h4")).to_contain_text("Model-written summary")
    expect(page.locator(".commentary h4")).to_contain_text("commentary on Art. 62-8")

    page.get_by_role("link", name="Compare them by date").click()
    expect(page.locator(".era", has_text="for masonry")).to_contain_text("3 m")
    settle(page)
    page.get_by_role("combobox").fill("Wall quantity")
    page.get_by_role("option", name="Wall quantity").click()
    expect(page.get_by_role("heading", name="Wall quantity")).to_be_visible()
    page.go_back()
    expect(page.get_by_role("heading", name="Fence height")).to_be_visible()
    page.get_by_role("link", name="By subject").click()
    expect(page.locator("tr.differs", has_text="Fence height").first).to_contain_text("1.8 m > 1.2 m")

    page.get_by_role("link", name="Start").click()
    search(page, ODD)
    expect(page.locator(".hits")).to_contain_text(ODD)
    expect(page.locator(".hits img")).to_have_count(0)


def test_the_language_follows_the_browser_and_then_the_switch(bare_app, visit):
    page = visit(f"{bare_app}/read?id=block-1964/art99", locale="ja-JP", width=390)
    expect(page.get_by_text("ライブラリに見つかりません")).to_be_visible()
    page.get_by_text("English", exact=True).click()
    expect(page.get_by_text("not found in the library")).to_be_visible()
    page.wait_for_function("document.cookie.includes('konkyo-language=en')")
    page.locator("p", has_text="Open the nearest").get_by_role("link").click()
    expect(page.locator(".reader h1")).to_contain_text("superseded")
    page.reload()
    expect(page.locator(".reader h1")).to_contain_text("superseded")
    page.get_by_text("日本語", exact=True).click()
    expect(page.locator("html")).to_have_attribute("lang", "ja")


def test_words_lead_to_a_clause_and_its_commentary_and_back(full_app, visit):
    page = visit(full_app)
    search(page, "壁量")
    page.locator(".hit a[href='/read?id=block-1964/art5/p5']").click()
    expect(page.locator(".clause .here")).to_be_in_viewport()
    expect(page.locator(".commentary .pane")).to_contain_text("壁量の規定")

    page.locator(".clause .here").get_by_role("link", name="表4").first.click()
    expect(page.locator(".clause .here table")).to_be_in_viewport()
    page.go_back()
    expect(page.locator(".clause .here", has_text="5. 各階")).to_be_in_viewport()

    page.locator(".about a[href='/read?id=block-1964/art6']").click()
    expect(page.locator(".reader h1", has_text="Art. 6")).to_be_in_viewport()
    page.go_back()
    expect(page.locator(".reader h1", has_text="Art. 5(5)")).to_be_visible()
    page.go_back()
    expect(page.get_by_label("Words or a citation")).to_have_value("壁量")


def test_a_deep_link_leads_on_to_the_graph_a_query_and_the_audit(full_app, visit):
    page = visit(f"{full_app}/read?id=rc-2009/eq15.6")
    expect(page.locator(".clause .here math").first).to_be_in_viewport()
    page.get_by_role("link", name="See its neighbourhood").click()
    page.locator("svg a", has_text="contains it").click()
    expect(page.locator("svg .is-centre", has_text="Art. 15")).to_be_visible()

    page.get_by_role("link", name="SPARQL").click()
    page.get_by_label("Query (read-only").fill('SELECT ?id { ?node k:id ?id FILTER (?id = "block-1964/table3") }')
    page.get_by_label("Query (read-only").blur()
    page.get_by_role("button", name="Run").click()
    expect(page.locator(".answer a")).to_have_text("block-1964/table3")

    page.get_by_role("link", name="Coverage and audit").click()
    page.locator("a[href$='work=fence-1964']").click()
    expect(page.get_by_text("No mismatch was found.")).to_be_visible()

    page.get_by_role("link", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="N-Triples").click()
    assert b"/id/block-1964/table3>" in Path(download.value.path()).read_bytes()


def flower_bed_law(date, sentence):
    return (
        f"<law_data_response><revision_info><amendment_enforcement_date>{date}</amendment_enforcement_date>"
        "</revision_info><law_full_text><Law><LawNum>令和二年法律第九百九十九号</LawNum><LawBody><LawTitle>花壇法</LawTitle>"
        '<MainProvision><Article Num="1"><ArticleTitle>第一条</ArticleTitle><Paragraph Num="1"><ParagraphNum/>'
        f"<ParagraphSentence><Sentence>{sentence}</Sentence></ParagraphSentence></Paragraph></Article>"
        "</MainProvision></LawBody></Law></law_full_text></law_data_response>"
    ).encode()


class Egov(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.send_response(200)
        self.end_headers()
        self.wfile.write(flower_bed_law("2023-04-01", "花壇には木を植える。"))

    def log_message(self, *args):
        pass


@pytest.fixture
def egov(monkeypatch):
    """A stand-in on the loopback, which a server started afterwards takes for e-Gov."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Egov) as server:
        server.requests = []
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setenv("KONKYO_EGOV_URL", f"http://127.0.0.1:{server.server_port}/api/2")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def test_documents_come_by_upload_by_command_and_by_download(egov, visit, tmp_path):
    home = tmp_path / "home"
    with serving(home) as app:
        page = visit(f"{app}/documents")
        files = {f"{ODD}.txt": SHED.read_bytes(), "empty.txt": b"\x00\x01"}
        page.locator("input[type=file]").set_input_files(
            [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()]
        )
        expect(page.get_by_test_id("stAlertContentSuccess")).to_contain_text("<img src=x> **b** [c](d)")
        expect(page.get_by_test_id("stAlertContentError")).to_contain_text("empty.txt")
        expect(page.locator(".library b")).to_have_text(f"{ODD}.txt")
        settle(page)
        page.locator(".library a").first.click()
        page.locator(".contents a", has_text="Art. 2").click()
        expect(page.locator(".clause h4", has_text="Art. 2")).to_contain_text("As printed")

        (law := tmp_path / "law.xml").write_bytes(flower_bed_law("2021-04-01", "花壇には花を植える。"))
        konkyo("ingest", law, "--home", home)
        page.get_by_role("link", name="Documents", exact=True).click()
        expect(page.get_by_role("link", name="花壇法")).to_be_visible()
        settle(page)

        assert egov.requests == []
        page.get_by_label("Law id or number").fill("502AC0000000999")
        page.get_by_role("button", name="Download from e-Gov").click()
        expect(page.get_by_role("link", name="花壇法")).to_have_count(2)
        settle(page)
        assert len(egov.requests) == 1
        egov.shutdown()
        egov.server_close()
        page.get_by_role("button", name="Download from e-Gov").click()
        expect(page.get_by_text("you may be offline")).to_be_visible()
        settle(page)

        page.get_by_role("button", name="Remove").first.click()
        page.get_by_role("button", name="Yes, remove it").click()
        expect(page.locator(".library b")).to_have_count(2)
        settle(page)
        (home / "library" / "index.sqlite").write_bytes(b"damaged" * 1000)
        page.reload()
        expect(page.get_by_test_id("stAlertContentError")).to_contain_text("rebuild")
        settle(page)
        page.get_by_role("button", name="Rebuild the index").click()
        expect(page.get_by_text("The index was rebuilt.")).to_be_visible()
        settle(page)
        assert len(Workspace(home).library.documents()) == 2

        page.get_by_role("link", name="Two dates of a law").click()
        expect(page.locator(".changes del")).to_contain_text("花壇には花を植える。")
        expect(page.locator(".changes ins")).to_contain_text("花壇には木を植える。")
