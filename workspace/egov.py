"""Downloads a statute through e-Gov's law API, version 2. Nothing else in Konkyo uses the network."""

import datetime
import os
import re
import ssl
import time
import unicodedata
from http.client import HTTPException, HTTPResponse
from typing import Any, NamedTuple
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urlencode
from urllib.request import HTTPRedirectHandler, Request, build_opener

from ..ingest.decoding import MAX_BYTES
from ..ontology.errors import KonkyoError

_BASE_URL = "https://laws.e-gov.go.jp/api/2"
_LAW_ID = re.compile(r"[0-9]{3}[0-9A-Z]{12}(?P<revision>_[0-9]{8}_[0-9A-Z]{15})?")
_LAW_NUMBER = re.compile(r"(?:明治|大正|昭和|平成|令和)[一-鿿〇ぁ-ー、]{4,200}")
_REVISION = re.compile(rb"<revision_info>\s*<law_revision_id>\s*([0-9A-Z_]{1,60})\s*<")
_MESSAGE = re.compile(r'<message>([^<]{1,300})<|"message"\s*:\s*"([^"]{1,300})"')


class Download(NamedTuple):
    name: str
    data: bytes


class _NoRedirects(HTTPRedirectHandler):
    """The API documents none, and the user asked for this one host only."""

    def redirect_request(self, *args: Any, **kwargs: Any) -> None:
        return None


def download_law(law: str, as_of: str | None = None, timeout: float = 60) -> Download:
    """`law` is a law id, a revision id or a law number; `as_of`, an ISO date on which the text was in force."""
    law = unicodedata.normalize("NFKC", law).strip().upper()
    request = Request(_url(law, as_of), headers={"Accept": "application/xml", "User-Agent": "konkyo"})
    deadline = time.monotonic() + timeout
    try:
        with build_opener(_NoRedirects).open(request, timeout=timeout) as response:
            data = _body(response, law, deadline)
    except HTTPError as error:
        raise _refused(law, error) from error
    except (OSError, HTTPException, UnicodeError) as error:
        raise _failed(law, error, timeout) from error
    if b"<law_data_response" not in data[:1000]:
        raise KonkyoError(
            f"{law}: 応答が法令データではありません。プロキシやネットワークのログイン画面を確かめてください。",
            f"{law}: the answer is not a statute. A proxy or a network's sign-in page may be in the way.",
        )
    revision = _REVISION.search(data)
    return Download(f"{revision[1].decode('ascii') if revision else law[:60]}.xml", data)


def _url(law: str, as_of: str | None) -> str:
    law_id = _LAW_ID.fullmatch(law)
    if not (law_id or _LAW_NUMBER.fullmatch(law)):
        raise KonkyoError(
            f"{law[:80]!r} は法令IDでも法令番号でもありません（例: 325CO0000000338、昭和二十五年政令第三百三十八号）。",
            f"{law[:80]!r} is not a law id or a law number, such as 325CO0000000338 or 昭和二十五年政令第三百三十八号.",
        )
    query = {"response_format": "xml", "law_full_text_format": "xml"}
    if as_of:
        if law_id and law_id["revision"]:  # e-Gov would ignore the date without a word
            raise KonkyoError("法令履歴IDには時点を指定できません。", "A revision id cannot be given a date as well.")
        try:
            query["asof"] = datetime.date.fromisoformat(as_of).isoformat()
        except ValueError:
            raise KonkyoError(
                f"{as_of!r} は日付ではありません（例: 2025-12-01）。", f"{as_of!r} is not a date, such as 2025-12-01."
            ) from None
    base = os.environ.get("KONKYO_EGOV_URL") or _BASE_URL
    if not re.fullmatch(r"https?://(?:[\w.\-]+|\[[0-9a-fA-F:]+\])(?::\d{1,5})?(?:/[\w.\-/%~]*)?", base, re.ASCII):
        raise KonkyoError(
            "KONKYO_EGOV_URL には http または https のアドレスを指定してください。",
            "KONKYO_EGOV_URL must be an http or https address.",
        )
    return f"{base.rstrip('/')}/law_data/{quote(law)}?{urlencode(query)}"


def _body(response: HTTPResponse, law: str, deadline: float) -> bytes:
    data = bytearray()
    while len(data) + (response.length or 0) <= MAX_BYTES:
        if not (chunk := response.read1(2**16)):
            if response.length:
                raise HTTPException("incomplete")
            return bytes(data)
        if time.monotonic() > deadline:
            raise TimeoutError
        data += chunk
    limit = f"{MAX_BYTES // 2**20} MB"
    raise KonkyoError(f"{law}: 大きすぎます（上限 {limit}）。", f"{law}: too large (the limit is {limit}).")


def _refused(law: str, error: HTTPError) -> KonkyoError:
    try:
        with error:
            found = _MESSAGE.search(error.read(4096).decode("utf-8", "replace"))
    except (OSError, HTTPException):
        found = None
    said = "".join(filter(str.isprintable, found[1] or found[2])).strip() if found else ""
    detail = f"HTTP {error.code}" + (f": {said}" if said else "")
    if error.code in (400, 404):
        ja, en = (
            "e-Gov に該当する法令がありません。ID と時点を確かめてください",
            "e-Gov has no such statute; check the id and the date",
        )
    elif error.code < 400:
        ja, en = (
            "e-Gov が別のアドレスを示しましたが、転送には従いません",
            "e-Gov pointed to another address, which is not followed",
        )
    else:
        ja, en = (
            "e-Gov が要求に応じませんでした。後でやり直してください",
            "e-Gov did not serve the request; try again later",
        )
    return KonkyoError(f"{law}: {ja}（{detail}）。", f"{law}: {en} ({detail}).")


def _failed(law: str, error: Exception, timeout: float) -> KonkyoError:
    cause = error.reason if isinstance(error, URLError) else error
    if isinstance(cause, TimeoutError):
        ja, en = (
            f"e-Gov からの取得が {timeout:g} 秒以内に終わりませんでした",
            f"e-Gov did not answer in full within {timeout:g} seconds",
        )
    elif isinstance(cause, ssl.SSLError):
        ja, en = "e-Gov と安全な接続を確立できません", "no secure connection to e-Gov could be made"
    elif isinstance(cause, HTTPException | ConnectionResetError):
        ja, en = "e-Gov からの取得が途中で切れました", "the download from e-Gov was cut off"
    else:
        ja, en = "e-Gov に接続できません。オフラインではありませんか", "e-Gov cannot be reached; you may be offline"
    return KonkyoError(
        f"{law}: {ja}。e-Gov 法令検索で保存した XML ファイルも取り込めます。",
        f"{law}: {en}. You can also ingest an XML file saved from e-Gov's site.",
    )
