"""A run in EARL and PROV-O. It names provisions, cells and checks by the graph's IRIs, so the two can be joined."""

from collections.abc import Iterator
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any, BinaryIO
from uuid import uuid4

from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, serialize

from ...ontology.graph import PREFIXES, resource_iri
from ...ontology.ids import iri
from ...ontology.text import Language

if TYPE_CHECKING:
    from ...workspace.store import AnyFinding, AnyRun

_OUTCOMES = {"pass": "earl:passed", "fail": "earl:failed", "not-applicable": "earl:inapplicable"}
_KONKYO = NamedNode(resource_iri("software", "konkyo"))
Statement = tuple[str, Any]


def _term(name: str) -> NamedNode:
    prefix, _, local = name.partition(":")
    return NamedNode(PREFIXES[prefix] + local)


def _about(node: NamedNode, *statements: Statement) -> Iterator[Triple]:
    """A plain value becomes a literal; None states nothing."""
    for name, value in statements:
        if value is not None:
            yield Triple(node, _term(name), value if isinstance(value, NamedNode | Literal) else Literal(value))


def _is_a(*classes: str) -> list[Statement]:
    return [("rdf:type", _term(name)) for name in classes]


def _links(name: str, ids: Any) -> list[Statement]:
    return [(name, NamedNode(iri(node_id))) for node_id in dict.fromkeys(ids) if node_id]


def _result(node: NamedNode, finding: dict[str, Any]) -> Iterator[Triple]:
    actual, limit, attested = finding["actual"] or {}, finding["limit"] or {}, finding["attested"] or {}
    return _about(
        node,
        *_is_a("earl:TestResult", "prov:Entity"),
        ("earl:outcome", _term(_OUTCOMES.get(finding["verdict"], "earl:cantTell"))),
        ("k:verdict", finding["verdict"]),
        *(("dcterms:title", Literal(text, language=language)) for language, text in finding["about"].items()),
        ("k:advisory", finding["advisory"]),
        ("k:actual", actual.get("value")),
        ("k:relation", finding["relation"]),
        ("k:limit", limit.get("value")),
        ("k:unit", (actual or limit).get("unit")),
        ("k:ratio", finding["ratio"]),
        *(("k:where", f"{key}={value}") for key, value in finding["where"].items()),
        *(("k:missing", field) for field in finding["missing"]),
        ("k:attestedBy", attested.get("by") or None),
        ("earl:info", attested.get("note") or None),
        ("k:decidedBy", NamedNode(resource_iri("check", finding["check"]))),
        *_links(
            "prov:wasDerivedFrom", (finding["provision"], finding["via"], *(s["source"] for s in finding["steps"]))
        ),
        *_links("k:commentary", finding["commentary"]),
    )


def _triples(run: "AnyRun") -> Iterator[Triple]:
    base, heading = uuid4().urn, run.heading_json()
    activity, ended = NamedNode(base), getattr(run, "created", None) or datetime.now(UTC).isoformat()
    yield from _about(_KONKYO, *_is_a("earl:Software", "prov:SoftwareAgent"), ("dcterms:title", "Konkyo"))
    yield from _about(
        activity,
        *_is_a("prov:Activity"),
        ("dcterms:title", run.name),
        ("k:verdict", run.verdict),
        ("k:catalogue", heading["catalogue"]),
        ("prov:endedAtTime", Literal(ended, datatype=_term("xsd:dateTime"))),
        ("prov:wasAssociatedWith", _KONKYO),
        *_links("prov:used", run.standing),
    )
    for work, standing in run.standing.items():
        yield from _about(NamedNode(iri(work)), ("k:standing", standing))
    results: dict[AnyFinding, NamedNode] = {}
    for number, subject in enumerate(run.subjects, 1):
        tested = NamedNode(f"{base}#subject{number}")
        described = (("dcterms:title", subject.name), ("k:subjectKind", subject.kind), ("k:verdict", subject.verdict))
        yield from _about(tested, *_is_a("earl:TestSubject"), *described)
        for position, finding in enumerate(subject.findings, 1):
            if finding not in results:
                results[finding] = NamedNode(f"{base}#result{len(results) + 1}")
                yield from _result(results[finding], finding.to_json())
            yield from _about(
                NamedNode(f"{tested.value}-{position}"),
                *_is_a("earl:Assertion"),
                ("earl:assertedBy", _KONKYO),
                ("earl:subject", tested),
                *_links("earl:test", [finding.provision]),
                ("earl:result", results[finding]),
                ("earl:mode", _term("earl:manual" if finding.to_json()["attested"] else "earl:automatic")),
                ("prov:wasGeneratedBy", activity),
            )


def write(run: "AnyRun", file: BinaryIO, _: Language) -> None:
    serialize(_triples(run), file, RdfFormat.TURTLE, prefixes=PREFIXES)
