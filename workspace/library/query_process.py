"""Answers one SPARQL query in a process of its own. Standard input holds a line of JSON, then N-Triples."""

import json
import re
import sys
from contextlib import suppress
from itertools import count, islice
from math import ceil, isfinite
from typing import Any

from pyoxigraph import Literal, QueryBoolean, QuerySolutions, RdfFormat, Store, serialize

MAX_ROWS = 100_000
_MAX_BYTES = 900 * 2**20
_MAX_ANSWER_BYTES = 100 * 2**20
_XSD = "http://www.w3.org/2001/XMLSchema#"
_ESCAPED_LETTER = re.compile(r"\\(?:u|U0000)00(?:[46][1-9A-Fa-f]|[57][0-9Aa])")
_UPDATE = re.compile(r"(?:^|[>;}])\s*(?:INSERT|DELETE|LOAD|CLEAR|DROP|CREATE|ADD|MOVE|COPY|WITH)\b", re.I | re.M)


class RefusedError(Exception):
    """Its arguments are the message in Japanese and in English."""


def _parses(query: str, prefixes: dict[str, str]) -> str:
    """Empty if so, else the parser's complaint."""
    try:
        Store().query(query, prefixes=prefixes)
    except SyntaxError as error:
        return str(error)
    return ""


def _defused(query: str) -> str:
    """No two names become one: a prefix that is declared only after the change could hide a keyword."""
    filler = next(word for number in count() if (word := f"q{number}q") not in query.lower())
    return re.sub("(s)(?=ervice)|(f)(?=rom)", lambda match: match[0] + filler, query, flags=re.I)


def vet(query: str, prefixes: dict[str, str]) -> None:
    """Refuses what could write, or reach a file or the network.

    The engine's own parser decides, since a second parser might read the query differently. With letters put
    into it, a keyword no longer parses, while a string, a name or a comment still does. Nothing that is tried here
    can call a service, because the word is gone from it.
    """
    plain = _ESCAPED_LETTER.sub(lambda match: chr(int(match[0][-2:], 16)), query)
    if not (complaint := _parses(_defused(plain), prefixes)):
        return
    if _UPDATE.search(plain):
        raise RefusedError(
            "グラフは読み取り専用です。SELECT、ASK、CONSTRUCT、DESCRIBE だけが使えます。",
            "The graph is read-only: only SELECT, ASK, CONSTRUCT and DESCRIBE are allowed.",
        )
    if keyword := re.search(r"(?<![\w?$:/#\"'])(service|from)(?![\w\"'])", plain, re.I):
        word = keyword[1].upper()
        raise RefusedError(
            f"{word} は使えません。クエリはファイルやネットワークを参照できません。",
            f"{word} is not allowed: a query cannot reach files or the network.",
        )
    complaint = " ".join(complaint.split())[:200]
    raise RefusedError(f"SPARQL の構文が正しくありません: {complaint}", f"The query is not valid SPARQL: {complaint}")


def _plain(term: Any) -> object:
    if not isinstance(term, Literal):
        return None if term is None else getattr(term, "value", str(term))
    datatype = term.datatype.value.removeprefix(_XSD)
    with suppress(ValueError):
        if datatype == "integer":
            return int(term.value)
        if datatype in ("decimal", "double", "float") and isfinite(float(term.value)):
            return float(term.value)
    return term.value == "true" if datatype == "boolean" else term.value


def answer(request: dict[str, Any], triples: bytes) -> dict[str, Any]:
    query, prefixes = request["query"], request["prefixes"]
    vet(query, prefixes)
    store = Store()
    store.load(triples, RdfFormat.N_TRIPLES)
    try:
        store.load(request["turtle"], RdfFormat.TURTLE)
    except SyntaxError as error:
        raise RefusedError(
            f"追加の Turtle を読めません: {error}", f"The extra Turtle cannot be read: {error}"
        ) from error
    result = store.query(query, prefixes=prefixes)
    if isinstance(result, QueryBoolean):
        return {"type": "ask", "boolean": bool(result)}
    found: list[Any] = list(islice(result, MAX_ROWS + 1))
    if len(found) > MAX_ROWS:
        raise RefusedError(
            f"結果が {MAX_ROWS} 件を超えます。LIMIT を付けてください。",
            f"The answer has more than {MAX_ROWS} rows. Add a LIMIT.",
        )
    if isinstance(result, QuerySolutions):
        columns = [variable.value for variable in result.variables]
        return {"type": "select", "columns": columns, "rows": [{c: _plain(row[c]) for c in columns} for row in found]}
    turtle = serialize(found, format=RdfFormat.TURTLE, prefixes=prefixes) or b""
    return {"type": "graph", "turtle": turtle.decode()}


def _limit_resources(seconds: float) -> None:
    """No file or socket can be opened after this, and a runaway query ends even if its parent was killed."""
    if sys.platform != "win32":
        import resource

        limits = {resource.RLIMIT_DATA: _MAX_BYTES, resource.RLIMIT_CPU: ceil(seconds) + 1, resource.RLIMIT_CORE: 0}
        for kind, limit in (*limits.items(), (resource.RLIMIT_NOFILE, 0)):
            with suppress(ValueError, OSError):
                resource.setrlimit(kind, (limit, limit))


def main() -> None:
    request = json.loads(sys.stdin.buffer.readline())
    _limit_resources(request["seconds"])
    try:
        reply = answer(request, sys.stdin.buffer.read())
    except RefusedError as error:
        reply = {"error": error.args}
    except (SyntaxError, RuntimeError, OSError, ValueError) as error:
        reply = {"error": (f"クエリを実行できません: {error}", f"The query cannot be run: {error}")}
    written = json.dumps(reply)
    if len(written) > _MAX_ANSWER_BYTES:
        written = json.dumps(
            {"error": ("結果が大きすぎます。LIMIT を付けてください。", "The answer is too large. Add a LIMIT.")}
        )
    sys.stdout.write(written)


if __name__ == "__main__":
    main()
