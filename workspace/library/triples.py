"""States the catalogue, the checks and the documents as RDF."""

import json
from collections.abc import Iterator
from functools import cache
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode, RdfFormat, Triple, parse, serialize

from ...ontology.catalogue.schema import exact
from ...ontology.graph import PREFIXES, VOCABULARY, resource_iri
from ...ontology.ids import iri, work_of
from .locating import corrected_rows
from .passages import Json
from .view import View

_CLASSES = {"figure": "Illustration"}
_INVERSES = {
    "hasPart": "partOf",
    "cites": "citedBy",
    "borrows": "borrowedBy",
    "explains": "explainedBy",
    "usesSymbol": "symbolUsedBy",
    "governs": "governedBy",
    "checks": "checkedBy",
    "reads": "readBy",
    "needsInput": "neededBy",
}
Value = NamedNode | Json | str | int | float | None


@cache
def _term(name: str) -> NamedNode:
    prefix, _, local = name.rpartition(":")
    return NamedNode(PREFIXES[prefix or "k"] + local)


def _node(node_id: str, *fragment: object) -> NamedNode:
    return NamedNode(iri(node_id) + ("#" + quote("-".join(map(str, fragment))) if fragment else ""))


class _Writer:
    def __init__(self, view: View) -> None:
        self.view = view
        self.triples: dict[Triple, None] = {}
        self.stated: set[str] = set()
        self.mentioned: set[str] = set()

    def say(self, subject: NamedNode, values: dict[str, Value], *classes: str) -> None:
        """A dict is a text in several languages. What is empty is left unsaid."""
        for name in classes:
            self.triples[Triple(subject, _term("rdf:type"), _term(name))] = None
        for name, value in values.items():
            for term in _objects(value):
                self.triples[Triple(subject, _term(name), term)] = None
                if name in _INVERSES and isinstance(term, NamedNode):
                    self.triples[Triple(term, _term(_INVERSES[name]), subject)] = None

    def mention(self, node_id: str) -> NamedNode:
        self.mentioned.add(node_id)
        return _node(node_id)

    def name(self, node_id: str, *classes: str) -> None:
        self.stated.add(node_id)
        self.say(_node(node_id), {"id": node_id, "rdfs:label": self.view.label(node_id).to_json()}, *classes)

    def nodes(self) -> None:
        query = "SELECT id, kind, parent, title, passage FROM nodes ORDER BY work, position"
        for row in [*self.view.index.execute(query), *self.view.catalogue.db.execute(query).fetchall()]:
            node_id, subject = row["id"], _node(row["id"])
            if node_id in self.stated:
                continue
            entry = self.view.catalogue.entry(node_id)
            self.name(node_id, _CLASSES.get(row["kind"]) or row["kind"].capitalize())
            title = entry.get("title") or {"ja": row["title"]}
            if row["parent"]:
                self.say(_node(row["parent"]), {"hasPart": subject})
            else:
                work = self.view.work(node_id)
                title, entry = work["title"], entry and {**entry, "summary": work["summary"]}
                facts = {key: work[key] for key in ("standing", "date", "summary")}
                self.say(subject, facts, *["Statute"] * (work["standing"] == "law"))
            self.say(subject, {"inWork": _node(work_of(node_id)), "dcterms:title": title})
            if entry:
                self.entry(entry)
            self.cells(node_id, row["passage"], entry)
            is_rule = entry.get("provision_class") is not None
            for commentary in self.view.commentary(node_id) if is_rule else self.view.own_commentary(node_id):
                self.say(self.mention(commentary), {"explains": self.mention(node_id)})

    def entry(self, entry: Json) -> None:
        node_id, subject = entry["id"], _node(entry["id"])
        facts = {"summary": entry["summary"], "class": entry["provision_class"], "formula": entry["formula"]}
        self.say(subject, facts, *["Requirement"] * (entry["provision_class"] in ("computed", "attested")))
        for topic in entry["topics"]:
            concept = NamedNode(resource_iri("topic", topic["id"]))
            self.say(subject, {"topic": concept})
            self.say(concept, {"skos:notation": topic["id"], "skos:prefLabel": topic["label"]}, "skos:Concept")
        for name, figure in entry["figures"].items():
            cell = _node(f"{node_id}/{figure['cell']}") if figure["cell"] else None
            facts = {"name": name, "value": figure["value"], "number": float(exact(figure["value"]))}
            facts |= {"unit": figure["unit"], "rdfs:label": figure["label"], "inCell": cell}
            self.attach(node_id, "figure", name, facts)
        for number, erratum in enumerate(entry["errata"], 1):
            # An empty string says something here: a word was left out, or should be.
            self.attach(node_id, "erratum", number, {"reason": erratum["reason"]})
            for key in (key for key in ("printed", "corrected") if erratum[key] is not None):
                self.triples[Triple(_node(node_id, "erratum", number), _term(key), Literal(erratum[key]))] = None
        for key, text in entry["readings"].items():
            self.attach(node_id, "reading", key, {"name": key, "summary": text})

    def attach(self, node_id: str, kind: str, name: object, facts: dict[str, Value]) -> None:
        self.say(_node(node_id), {kind: _node(node_id, kind, name)})
        self.say(_node(node_id, kind, name), facts, kind.capitalize())

    def cells(self, node_id: str, passage: int | None, entry: Json) -> None:
        stored = self.view.index.execute("SELECT detail FROM passages WHERE number = ?", (passage,)).fetchone()
        printed = json.loads(stored["detail"]).get("rows", []) if stored else []
        errata = [erratum for erratum in entry.get("errata", ()) if not erratum["in_reprint"]]
        ours = [[cell["ja"] for cell in row] for row in entry.get("rows", ())]
        grids = (ours, corrected_rows(printed, errata))
        texts = {(r, c): text for rows in grids for r, row in enumerate(rows, 1) for c, text in enumerate(row, 1)}
        for (row, column), text in texts.items():
            cell_id = f"{node_id}/r{row}c{column}"
            self.stated.add(cell_id)
            self.say(_node(node_id), {"hasPart": _node(cell_id)})
            self.say(_node(cell_id), {"id": cell_id, "row": row, "column": column, "text": text}, "Cell")

    def printings(self) -> None:
        documents = {}
        for row in self.view.index.execute("SELECT number, key, name FROM documents"):
            documents[row["number"]] = row["key"]
            self.say(NamedNode(resource_iri("document", row["key"])), {"name": row["name"]}, "Document")
        for row in self.view.index.execute("SELECT passages.*, passage FROM passages JOIN nodes USING (id)"):
            detail, text, key = json.loads(row["detail"]), row["text"], documents[row["document"]]
            pieces = detail.get("pieces", ())
            place = (row["witness"], key, pieces[0][0] if pieces else 0)
            printing = _node(row["id"], *place)
            self.say(_node(row["id"]), {"source" if row["passage"] == row["number"] else "witness": printing})
            facts = {
                "oa:hasSource": NamedNode(resource_iri("document", key)),
                "witnessKind": row["witness"],
                "text": text,
            }
            facts |= {"line": pieces[0][3] if pieces else None, "deleted": bool(row["deleted"]) or None}
            self.say(printing, facts, "Printing")
            for start, end in _stretches(pieces):
                selector = _node(row["id"], "span", key, start, end)
                self.say(printing, {"oa:hasSelector": selector})
                self.say(selector, {"oa:start": start, "oa:end": end}, "oa:TextPositionSelector")
            for start, end, kind in detail.get("marks", ()):
                self.say(printing, {f"{kind}Text": text[start:end]})
            for start, end, target, _ in detail.get("references", ()):
                self.say(printing, {"citesUnidentified": None if target else text[start:end]})

    def links(self) -> None:
        for source, target, relation in self.view.links():
            if relation != "explained-by":
                self.say(self.mention(source), {relation.replace("uses-symbol", "usesSymbol"): self.mention(target)})

    def checks(self) -> None:
        for check in self.view.catalogue.checks():
            subject = NamedNode(resource_iri("check", check["id"]))
            facts = {key: check[key] for key in ("id", "role", "function", "code")}
            facts |= {"subjectKind": check["kind"], "checks": self.mention(check["provision"])}
            self.say(subject, facts | {"via": self.mention(check["via"]) if check["via"] else None}, "Check")
            for read in check["reads"]:
                self.say(subject, {"reads": self.mention(read)})
            for field in check["inputs"]:
                needed = NamedNode(resource_iri("input", check["kind"], field))
                self.say(subject, {"needsInput": needed})
                self.say(needed, {"name": field, "subjectKind": check["kind"]}, "Input")


def _objects(value: Value) -> list[NamedNode | Literal]:
    if isinstance(value, dict):
        return [Literal(words, language=language) for language, words in value.items() if words]
    if isinstance(value, NamedNode):
        return [value]
    return [] if value is None or value == "" else [Literal(value)]


def _stretches(pieces: list[list[int]]) -> Iterator[tuple[int, int]]:
    """Lines with nothing but a line break or two between them are one stretch."""
    start = end = -3
    for origin, _, length, _ in pieces:
        if not 0 <= origin - end <= 2:
            if end > 0:
                yield start, end
            start = origin
        end = origin + length
    if end > 0:
        yield start, end


def n_triples(view: View) -> bytes:
    writer = _Writer(view)
    writer.nodes()
    writer.printings()
    writer.links()
    writer.checks()
    for node_id in sorted(writer.mentioned - writer.stated):
        writer.name(node_id, "NotHeld")
    vocabulary = [quad.triple for quad in parse(VOCABULARY.read_bytes(), RdfFormat.TURTLE)]
    return serialize([*vocabulary, *writer.triples], format=RdfFormat.N_TRIPLES) or b""
