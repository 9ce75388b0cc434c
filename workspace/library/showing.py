"""Everything that is known about one node."""

import re
from collections.abc import Iterable

from ...ontology.ids import is_within, split_cell, work_of
from ...ontology.text import Text
from .auditing import audit_erratum
from .figure_audit import audit_figure
from .locating import Place, cell_text, corrected_rows, erratum_places
from .passages import Json, differences, printings
from .view import Link, View

_CITING = ("cites", "borrows")
_SHIFTED = Text(
    "このファイルはセルの結合を失っているため、値が別の見出しの下にあることがあります。表は e-Gov の XML で確かめてください。",
    "This file has lost the table's merged cells, so a value may stand under the wrong heading. Confirm it in e-Gov's XML.",
)


def show(view: View, typed: str) -> Json:
    meanings = view.meanings(typed)
    if not meanings:
        raise view.not_found(typed)
    node_id, position = split_cell(meanings[0])
    shown = _node(view, node_id)
    if position:
        address = meanings[0].rpartition("/")[2]
        text = cell_text(shown.get("rows", []), address)
        if text is None:
            raise view.not_found(typed)
        figures = [figure["name"] for figure in shown["figures"] if figure["cell"] == address]
        cell = {"table": node_id, "row": position[0], "column": position[1], "text": text, "figures": figures}
        shown |= {**view.brief(meanings[0]), "title": shown["title"], "cell": cell, "parent": node_id, "children": []}
        shown["ancestors"] = [*shown["ancestors"], node_id]
    shown["alternatives"] = meanings[1:]
    shown["nodes"] = {other: view.brief(other) for other in _mentioned(shown)}
    return shown


def _node(view: View, node_id: str) -> Json:
    entry, work = view.catalogue.entry(node_id), view.work(work_of(node_id))
    sources = printings(view.index, node_id)
    source = sources[0] if sources else None
    ancestors, children = view.ancestors(node_id), view.children(node_id)
    # A provision's text includes its items, so their links, figures and errata are its own too.
    parts = list(
        dict.fromkeys(
            [node_id, *(part["id"] for part in (source or {}).get("parts", ()) if part["end"] > part["start"])]
        )
    )
    outgoing = list(dict.fromkeys(link for part in parts for link in view.links(part)))
    incoming = list(dict.fromkeys(view.links(node_id, "target")))
    checks = view.catalogue.checks(node_id)
    shown = {
        **view.brief(node_id),
        "summary": entry.get("summary") or (work["summary"] if node_id == work["id"] else None),
        "summary_by": "model",
        "work_title": work["title"],
        "date": work["date"],
        "caution": _caution(work, source),
        "class": entry.get("provision_class"),
        "topics": entry.get("topics", []),
        "source": source,
        "witnesses": [{**other, "differences": differences(sources[0], other)} for other in sources[1:]],
        "parent": ancestors[-1] if ancestors else None,
        "ancestors": ancestors,
        "children": children,
        "commentary": view.commentary(node_id),
        "explains": explained(view, node_id),
        "cites": _unique(link.target for link in outgoing if link.relation in _CITING and link.target != node_id),
        "cited_by": _unique(link.source for link in incoming if link.relation in _CITING),
        "links": [link._asdict() for link in outgoing + incoming if link.relation not in ("explains", "explained-by")],
        "symbols": _symbols(view, outgoing),
        "same_topic": view.same_topic(entry),
        "checks": _unique(check["id"] for check in checks),
        "check_details": checks,
        "read_by": _readers(view, node_id) if entry.get("figures") else [],
        "not_computed": entry.get("not_computed"),
        "formula": entry.get("formula") or None,
        "figures": [],
        "errata": [],
        "readings": [],
    }
    for part in parts:
        if own := view.catalogue.entry(part):
            _annotate(shown, own, sources if part == node_id else printings(view.index, part))
    if entry.get("rows"):
        shown["catalogue_rows"] = entry["rows"]
    if source and "rows" in source:
        shown["rows"] = corrected_rows(source["rows"], [e for e in entry.get("errata", ()) if not e["in_reprint"]])
    elif shown["kind"] == "table":
        shown["rows"] = [[cell["ja"] for cell in row] for row in entry.get("rows", ())]
    return shown


def _caution(work: Json, source: Json | None) -> Json | None:
    if not (source and source["may_be_shifted"]):
        return work["caution"]
    return {
        language: f"{(work['caution'] or {}).get(language, '')} {words}".strip()
        for language, words in _SHIFTED.to_json().items()
    }


def explained(view: View, node_id: str) -> list[str]:
    found = [link.target for link in view.links(node_id) if link.relation == "explains"]
    found += [link.source for link in view.links(node_id, "target") if link.relation == "explained-by"]
    beside = re.sub("/commentary(?=/|$)", "", node_id, count=1)
    if beside != node_id and view.holds(beside) and node_id in view.own_commentary(beside):
        found.insert(0, beside)
    return _unique(found)


def _readers(view: View, node_id: str) -> list[Json]:
    rows = view.catalogue.db.execute(
        "SELECT provision FROM checks WHERE instr(detail, ?)", (f'"{node_id}"',)
    ).fetchall()
    checks = (check for provision in _unique(row[0] for row in rows) for check in view.catalogue.checks(provision))
    readers = {check["id"]: check["provision"] for check in checks if node_id in check["reads"]}
    return [{"check": check, "provision": provision} for check, provision in readers.items()]


def _annotate(shown: Json, entry: Json, sources: list[Json]) -> None:
    """Adds an entry's figures, errata and readings, each located in the text that is shown."""
    node_id = entry["id"]
    for name, figure in entry["figures"].items():
        outcome = audit_figure(figure, entry, sources[0]) if sources else None
        place = outcome and outcome.place
        shown["figures"].append(
            {
                "node": node_id,
                "name": name,
                **{key: figure[key] for key in ("value", "unit", "symbol", "label", "cell", "reading")},
                "status": "no-source" if outcome is None else outcome.status.replace("absent", "mismatch"),
                "place": _carried(place, sources[0], shown["source"]) if place and not place.cell else None,
            }
        )
    for erratum in entry["errata"]:
        witness = audit_erratum(erratum, sources)[1] if sources else None
        printed = [shown["source"], *shown["witnesses"]] if witness else []
        places = [
            # 0 is the source, and 1 the first of the witnesses.
            {**carried, "printing": number}
            for place in (erratum_places(erratum, witness) if witness else ())
            for number, whole in enumerate(printed)
            if witness and (carried := _carried(place, witness, whole))
        ]
        keys = ("printed", "corrected", "cells", "in_reprint")
        shown["errata"].append(
            {
                **{key: erratum[key] for key in keys},
                "reason": erratum["reason"]["en"],
                "reason_ja": erratum["reason"]["ja"],
                "node": node_id,
                "places": places,
            }
        )
    shown["readings"] += [{"node": node_id, "key": key, "text": text} for key, text in entry["readings"].items()]


def _carried(place: Place, part: Json, whole: Json) -> Json | None:
    """A place in a part's text, as offsets into the text that includes the part."""
    start, end = place.found.start, max(place.found.end, place.found.unit_end)
    span = next((span for span in part["spans"] if span["end"] >= start), None)
    if span is None or part["document"] != whole["document"]:
        return None
    same = next((other for other in whole["spans"] if other["offset"] == span["offset"]), None)
    return same and {"start": start + same["start"] - span["start"], "end": end + same["start"] - span["start"]}


def _symbols(view: View, links: list[Link]) -> list[Json]:
    query = "SELECT passages.title, text FROM nodes JOIN passages ON passage = number WHERE nodes.id = ?"
    targets = _unique(link.target for link in links if link.relation == "uses-symbol")
    rows = ((target, view.index.execute(query, (target,)).fetchone()) for target in targets)
    return [{"id": target, "symbol": row["title"], "definition": row["text"]} for target, row in rows if row]


def _mentioned(shown: Json) -> list[str]:
    ids = [other for key in ("ancestors", "children", "commentary", "explains", "alternatives") for other in shown[key]]
    ids += [link[end] for link in shown["links"] for end in ("source", "target")]
    ids += [other["id"] for other in shown["same_topic"]] + [reader["provision"] for reader in shown["read_by"]]
    for source in filter(None, [shown["source"]]):
        ids += [part["id"] for part in source["parts"]] + [
            ref["target"] for ref in source["references"] if ref["target"]
        ]
    return _unique(ids)


def _unique(ids: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(ids))


def contents(view: View, node_id: str, depth: int) -> list[Json]:
    return [
        {**view.brief(child), "children": contents(view, child, depth - 1) if depth > 1 else []}
        for child in view.children(node_id)
    ]


def neighbourhood(view: View, typed: str, limit: int) -> Json:
    shown = show(view, typed)
    centre = shown["cell"]["table"] if "cell" in shown else shown["id"]
    checks = {check["id"]: check for check in shown["check_details"]}
    edges = [(other, centre, "explains") for other in shown["commentary"]]
    edges += [(centre, other, "explains") for other in shown["explains"]]
    edges += [(f"check:{check}", centre, "checks") for check in checks]
    edges += [
        (f"check:{check['id']}", read, "reads")
        for check in checks.values()
        for read in check["reads"]
        if read != centre
    ]
    edges += [
        (f"check:{reader['check']}", centre, "reads") for reader in shown["read_by"] if reader["check"] not in checks
    ]
    edges += [(parent, centre, "contains") for parent in view.ancestors(centre)[-1:]]
    edges += [
        (
            centre if is_within(link["source"], centre) and link["target"] != centre else link["source"],
            link["target"],
            link["relation"],
        )
        for link in shown["links"]
        if link["relation"] != "uses-symbol" or link["target"] == centre
    ]
    edges += [(centre, child, "contains") for child in view.children(centre)]
    edges += [(centre, other["id"], "same-topic") for other in shown["same_topic"]]
    edges = [edge for edge in dict.fromkeys(edges) if edge[0] != edge[1]]
    ids = _unique([centre, *(end for edge in edges for end in edge[:2])])
    kept = ids[:limit]
    provisions = {reader["check"]: reader["provision"] for reader in shown["read_by"]} | dict.fromkeys(
        checks, str(centre)
    )
    nodes = [
        _check_node(view, other, provisions) if other.startswith("check:") else view.brief(other) for other in kept
    ]
    return {
        "centre": centre,
        "nodes": nodes,
        "edges": [Link(*edge)._asdict() for edge in edges if edge[0] in kept and edge[1] in kept],
        "omitted": len(ids) - len(kept),
    }


def _check_node(view: View, key: str, provisions: dict[str, str]) -> Json:
    name = key.removeprefix("check:")
    label = dict.fromkeys(("en", "ja"), name)
    return {**view.brief(provisions[name]), "id": key, "kind": "check", "label": label, "provision": provisions[name]}
