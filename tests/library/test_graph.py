"""The graph: its shapes, its export, and queries over it."""

import re
import socket
from pathlib import Path

import pytest
from konkyo.ontology import catalogue
from konkyo.ontology.errors import KonkyoError
from konkyo.ontology.graph import PREFIXES, SHAPES, VOCABULARY
from konkyo.ontology.ids import iri
from konkyo.workspace import Workspace
from rdflib import RDF, Graph, Literal, Namespace, URIRef
from running import konkyo

K = Namespace(PREFIXES["k"])
FENCE = "bsl-order/art62-8"
ROOT = Path(__file__).parents[2]
MANUAL = ROOT / "docs/vocabulary.md"


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """One home for the module, so that its graph is built once."""
    workspace = Workspace(tmp_path_factory.mktemp("small"))
    workspace.library.ingest([ROOT / "tests/ingest/shed-standard.txt"], work_id="shed")
    return workspace


def test_the_real_graph_passes_its_shapes_and_a_fault_does_not(library):
    from pyshacl import validate

    graph = Graph().parse(data=library.serialize("n-triples"), format="nt")
    graph.remove((URIRef(iri(f"{FENCE}/i1")), K.partOf, None))
    _, report, text = validate(graph, shacl_graph=Graph().parse(SHAPES), inplace=True)
    faulty = set(report.objects(None, URIRef("http://www.w3.org/ns/shacl#focusNode")))
    assert faulty == {URIRef(iri(f"{FENCE}/i1"))}, text[:3000]
    used = {term for term in (*graph.predicates(), *graph.objects(None, RDF.type)) if term in K}
    assert used <= set(Graph().parse(VOCABULARY).subjects())


def test_the_manual_lists_every_term():
    terms = {term.removeprefix(K) for term in Graph().parse(VOCABULARY).subjects() if term in K}
    assert terms - set(re.findall(r"`(?:k:)?(\w+)`", MANUAL.read_text("utf-8"))) == set()


@pytest.mark.parametrize("name", ["graph.ttl", "graph.jsonld"])
def test_plain_rdflib_reads_the_export_back(small, tmp_path, name):
    written = konkyo("export", tmp_path / name, "--json", "--home", small.home).json
    graph = Graph().parse(tmp_path / name)
    assert len(graph) == written["triples"]
    assert (URIRef(iri("shed/art3/p1")), K.borrowedBy, URIRef(iri("shed/art3-2"))) in graph
    assert (URIRef(iri(f"{FENCE}/i1") + "#figure-height"), K.value, Literal("2.2")) in graph


@pytest.mark.parametrize("name", ["graph.pdf", "missing/graph.ttl"])
def test_an_export_that_cannot_be_written_is_explained(small, tmp_path, name):
    ran = konkyo("export", tmp_path / name, "--home", small.home)
    assert ran.status == 2
    assert Path(name).name in ran.err


def test_the_example_queries_answer_their_questions(library):
    examples = {example["name"]: example["query"] for example in library.example_queries()}
    assert all(f"`{name}`" in MANUAL.read_text("utf-8") for name in examples)
    rows = {name: library.sparql(query)["rows"] for name, query in examples.items()}
    readers = {reader["check"] for reader in library.show("block-1964/table3")["read_by"]}
    assert {row["check"] for row in rows["checks-reading-a-table"]} == readers
    assert "jass-5" in [row["missing"] for row in rows["cited-but-not-held"]]
    assert {"provision": f"{FENCE}/i7", "kind": "fence", "input": "embedment"} in rows["inputs-of-a-requirement"]
    limit = {"provision": f"{FENCE}/i1", "standing": "law", "figure": "height", "value": "2.2", "unit": "m"}
    assert limit in rows["limits-on-a-topic"]
    reason = catalogue.find("block-1964/commentary/art5/p5")
    assert not reason or reason.summary.en in [row["en"] for row in rows["reason-for-a-rule"]]
    for row in rows["errata-behind-checks"]:
        assert row["printed"] in [erratum.printed for erratum in catalogue.find(row["place"]).errata]


def test_the_query_in_the_manual(small):
    (query,) = re.findall(r"```sparql\n(.*?)```", MANUAL.read_text("utf-8"), re.S)
    assert {"name": "spacing", "value": "3.4", "unit": "m"} in small.library.sparql(query)["rows"]


def test_a_runs_turtle_joins_the_graph(small, tmp_path):
    run = tmp_path / "run.ttl"
    run.write_text(f"<urn:finding> <{PREFIXES['earl']}test> <{iri(f'{FENCE}/i1')}> .", "utf-8")
    query = "SELECT ?limit { ?finding earl:test/k:figure/k:number ?limit }"
    assert konkyo("sparql", query, "--with", run, "--json", "--home", small.home).json["rows"] == [{"limit": 2.2}]


def test_the_graph_follows_the_documents(shed):
    assert b"/shed/art4>" in shed.serialize("n-triples")
    shed.remove("shed")
    assert b"/shed/art4>" not in shed.serialize("n-triples")


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("DELETE WHERE { ?s ?p ?o }", "read-only"),
        ("LOAD <ADDRESS>", "read-only"),
        ("SELECT * FROM <ADDRESS> { ?s ?p ?o }", "FROM is not allowed"),
        ("SELECT * { SERVICE <ADDRESS> { ?s ?p ?o } }", "SERVICE is not allowed"),
        ("ASK { \\u0053ervice silent<ADDRESS>{} }", "SERVICE is not allowed"),
        ("PREFIX : <ADDRESS> PREFIX trueqERVICE: <a:> ASK { ?s ?p trueSERVICE:x {} }", "not valid SPARQL"),
        ("SELECT {", "not valid SPARQL"),
        ("ASK " + "{" * 200_000, "too long"),
        ("ASK " + "{" * 40_000 + "}" * 40_000, "nested too deeply"),
    ],
    ids=lambda value: value[:24],
)
def test_a_query_cannot_write_or_reach_out(small, query, cause):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        with pytest.raises(KonkyoError, match=cause):
            small.library.sparql(query.replace("ADDRESS", f"http://127.0.0.1:{listener.getsockname()[1]}/"), seconds=20)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_keyword_inside_a_string_or_a_name_is_allowed(small):
    answer = small.library.sparql('SELECT ?from { BIND("SERVICE from" AS ?from) } # service')
    assert answer["rows"] == [{"from": "SERVICE from"}]


def test_a_runaway_query_is_stopped(small):
    with pytest.raises(KonkyoError, match="time limit"):
        small.library.sparql("SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }", seconds=0.5)


def test_a_query_that_outgrows_its_memory_is_stopped(small):
    pytest.importorskip("resource")
    doubling = " ".join(f"BIND(CONCAT(?v{n}, ?v{n}, ?v{n}, ?v{n}) AS ?v{n + 1})" for n in range(14))
    with pytest.raises(KonkyoError, match="more memory"):
        small.library.sparql(f'SELECT (STRLEN(?v14) AS ?n) {{ BIND("12345678" AS ?v0) {doubling} }}')
