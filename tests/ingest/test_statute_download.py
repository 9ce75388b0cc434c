"""The e-Gov client, against a loopback server that answers as the API's specification describes."""

import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, unquote, urlsplit

import pytest
from konkyo.ingest.statutes import read_statute
from konkyo.ontology.errors import KonkyoError
from konkyo.workspace.egov import download_law
from running import konkyo

LAW = "502AC0000000999"
REVISION = f"{LAW}_20210401_000000000000000"
RESPONSE = f"""<law_data_response><revision_info><law_revision_id>{REVISION}</law_revision_id>
<amendment_enforcement_date>2021-04-01</amendment_enforcement_date></revision_info><law_full_text>
<Law><LawNum>令和二年法律第九百九十九号</LawNum><LawBody><LawTitle>花壇法</LawTitle><MainProvision>
<Article Num="1"><ArticleTitle>第一条</ArticleTitle><Paragraph Num="1"><ParagraphNum/><ParagraphSentence>
<Sentence>花壇には花を植える。</Sentence></ParagraphSentence></Paragraph></Article>
</MainProvision></LawBody></Law></law_full_text></law_data_response>""".encode()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        with suppress(ConnectionError):
            self.server.answer(self)

    def reply(self, status, body=b"", headers=None):
        self.send_response(status)
        for name, value in (headers or {}).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *args):
        pass


@pytest.fixture(autouse=True)
def egov(monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.done = [], threading.Event()
        server.answer = lambda handler: handler.reply(200, RESPONSE, {"Content-Length": len(RESPONSE)})
        monkeypatch.setenv("no_proxy", "*")
        monkeypatch.setenv("KONKYO_EGOV_URL", f"http://127.0.0.1:{server.server_port}/api/2/")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.done.set()
        server.shutdown()


@pytest.mark.parametrize(
    ("typed", "sent"),
    [(LAW, LAW), (" ５０２ac0000000999 ", LAW), (REVISION, REVISION), ("令和二年法律第九百九十九号",) * 2],
)
def test_asks_for_the_whole_text_as_xml(egov, typed, sent):
    name, data = download_law(typed)
    (url,) = map(urlsplit, egov.requests)
    assert unquote(url.path) == f"/api/2/law_data/{sent}"
    assert parse_qs(url.query) == {"response_format": ["xml"], "law_full_text_format": ["xml"]}
    assert name == f"{REVISION}.xml"
    assert read_statute(name, data).works[0].date == "2021-04-01"


def test_the_command_adds_the_download_to_the_library(egov):
    ran = konkyo("ingest", "--law", LAW, "--as-of", "2022-01-01", "--json")
    assert [(work["id"], work["date"]) for work in ran.json["works"]] == [("law-reiwa2-act-999", "2021-04-01")]
    assert "asof=2022-01-01" in egov.requests[0]
    egov.answer = lambda handler: handler.reply(503)
    assert konkyo("ingest", "--law", LAW).status == 2
    assert "花を植える" in konkyo("show", "花壇法1条").out


def test_a_date_is_sent_as_asof(egov):
    download_law(LAW, "2022-01-31")
    assert parse_qs(urlsplit(egov.requests[0]).query)["asof"] == ["2022-01-31"]


def test_a_real_response_is_named_by_its_revision(egov, shared):
    real = (shared / "outside/law/api-v2-response.xml").read_bytes()
    egov.answer = lambda handler: handler.reply(200, real)
    assert download_law("417M60000100021") == ("417M60000100021_20240401_505M60000100105.xml", real)


@pytest.mark.parametrize(
    ("law", "as_of", "message"),
    [
        ("", None, "not a law id"),
        ("../laws", None, "not a law id"),
        (f"{LAW}?elm=TOC", None, "not a law id"),
        (LAW, "2022-02-30", "not a date"),
        (REVISION, "2022-01-31", "revision id"),
    ],
)
def test_bad_arguments_send_nothing(egov, law, as_of, message):
    with pytest.raises(KonkyoError, match=message):
        download_law(law, as_of)
    assert egov.requests == []


def drip(handler):
    handler.reply(200)
    while not handler.server.done.wait(0.02):
        handler.wfile.write(b" ")


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda h: h.reply(404, "<error_info><message>該当なし</message></error_info>".encode()), "no such.*該当なし"),
        (lambda h: h.reply(400, '{"code": "400001", "message": "誤り"}'.encode()), "no such.*HTTP 400: 誤り"),
        (lambda h: h.reply(500), "try again later.*HTTP 500"),
        (lambda h: h.reply(302, headers={"Location": "/elsewhere"}), "not followed"),
        (lambda h: h.reply(200, b"<html>Sign in</html>"), "not a statute"),
        (lambda h: h.reply(200, RESPONSE[:99], {"Content-Length": len(RESPONSE)}), "cut off"),
        (lambda h: None, "cut off"),
        (lambda h: h.reply(200, headers={"Content-Length": 3 * 2**30}), "limit is 32 MB"),
        (lambda h: h.reply(200, b" " * 33 * 2**20), "limit is 32 MB"),
    ],
)
def test_a_bad_answer_is_explained(egov, answer, message):
    egov.answer = answer
    with pytest.raises(KonkyoError, match=message):
        download_law(LAW)
    assert len(egov.requests) == 1


@pytest.mark.parametrize("answer", [lambda handler: handler.server.done.wait(), drip])
def test_a_silent_or_endless_answer_times_out(egov, answer):
    egov.answer = answer
    with pytest.raises(KonkyoError, match=r"within 0\.2 seconds"):
        download_law(LAW, timeout=0.2)


def test_offline(monkeypatch):
    with socket.socket() as deaf:  # holds a port of our own, and does not listen on it
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("KONKYO_EGOV_URL", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        with pytest.raises(KonkyoError, match="you may be offline") as caught:
            download_law(LAW)
    assert "オフライン" in caught.value.message.ja


def test_the_base_must_be_a_web_address(monkeypatch, tmp_path):
    monkeypatch.setenv("KONKYO_EGOV_URL", tmp_path.as_uri())
    with pytest.raises(KonkyoError, match="http or https"):
        download_law(LAW)
