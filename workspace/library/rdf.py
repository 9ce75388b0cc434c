"""The graph of one state of the library: built when first asked for, then queried or written out."""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

from ...ontology.errors import KonkyoError
from ...ontology.graph import PREFIXES
from ..files import write_atomically
from .passages import Json
from .storage import Storage, code_version, disk_error, to_json
from .view import View

QUERY_SECONDS = 30
MAX_QUERY_CHARACTERS = 100_000
FORMATS = {".ttl": "turtle", ".jsonld": "json-ld", ".json": "json-ld", ".nt": "n-triples"}
_QUERIES = Path(__file__).with_name("queries")


def triples_of(storage: Storage, view: View) -> bytes:
    documents = [tuple(row) for row in view.index.execute("SELECT number, key, reader FROM documents")]
    state = [view.catalogue.version, documents, code_version("ontology/*.*", "workspace/library/*.py")]
    version = hashlib.sha256(to_json(state).encode()).hexdigest()
    if not (data := storage.read_cache("graph", version)):
        from .triples import n_triples

        data = n_triples(view)
        storage.write_cache("graph", version, data)
    return data


def run_query(triples: bytes, query: str, extra_turtle: str, seconds: float) -> Json:
    """Oxigraph cannot be interrupted, so it works on a copy in a process that can be killed."""
    if len(query) > MAX_QUERY_CHARACTERS:
        raise KonkyoError(
            f"クエリが長すぎます（上限 {MAX_QUERY_CHARACTERS} 字）。",
            f"The query is too long (the limit is {MAX_QUERY_CHARACTERS} characters).",
        )
    request = json.dumps({"query": query, "turtle": extra_turtle, "prefixes": PREFIXES, "seconds": seconds})
    command = [sys.executable, "-P", str(Path(__file__).with_name("query_process.py"))]
    try:
        done = subprocess.run(command, input=request.encode() + b"\n" + triples, capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        raise KonkyoError(
            f"クエリが制限時間（{seconds:g} 秒）を超えたため中止しました。",
            f"The query was stopped at its time limit of {seconds:g} seconds.",
        ) from None
    if done.returncode:
        raise KonkyoError(
            "クエリの入れ子が深すぎるか、メモリの上限を超えたため中止しました。",
            "The query was stopped: it is nested too deeply, or needs more memory than its limit.",
        )
    answer = json.loads(done.stdout)
    if "error" in answer:
        raise KonkyoError(*answer["error"])
    return answer


def serialised(triples: bytes, syntax: str) -> bytes:
    from pyoxigraph import RdfFormat, parse, serialize

    if syntax == "n-triples":
        return triples
    if syntax not in FORMATS.values():
        raise KonkyoError(
            f"{syntax}: この形式には書き出せません。", f"{syntax}: the graph cannot be written in this format."
        )
    # Each subject's triples together, in the same order every time.
    quads = parse(b"\n".join(sorted(triples.split(b"\n"))), RdfFormat.N_TRIPLES)
    return (
        serialize(quads, format=RdfFormat.TURTLE if syntax == "turtle" else RdfFormat.JSON_LD, prefixes=PREFIXES) or b""
    )


def syntax_of(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        names = ", ".join(FORMATS)
        raise KonkyoError(
            f"{path}: 拡張子は {names} のいずれかにしてください。", f"{path}: the name must end in one of {names}."
        )
    return FORMATS[path.suffix.lower()]


def write_file(path: Path, data: bytes) -> None:
    try:
        write_atomically(path, data)
    except OSError as error:
        raise disk_error(path, error) from error


def example_queries() -> list[Json]:
    """Each file opens with its question, in Japanese and then in English."""
    examples = []
    for path in sorted(_QUERIES.glob("*.rq")):
        ja, en, query = path.read_text("utf-8").split("\n", 2)
        examples.append({"name": path.stem, "title": {"en": en.lstrip("# "), "ja": ja.lstrip("# ")}, "query": query})
    return examples
