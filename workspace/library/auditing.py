"""Holds a work's figures, formulas and errata against the user's copy of its text."""

import sqlite3
from collections.abc import Iterator
from fractions import Fraction

from ...ontology.ids import work_of
from ...ontology.text import Text
from .figure_audit import Outcome, audit_figure
from .locating import cell_text, constants, erratum_places, unexplained_cell, with_errata
from .passages import Json, line_at, printings, struck_out

_NOT_INGESTED = Outcome("no-source", Text("原文が取り込まれていません", "its text has not been ingested"))
_NO_SUCH_NODE = Text("取り込んだ原文にこの id がありません", "the ingested text has no node with this id")


def audit_work(index: sqlite3.Connection, entries: dict[str, Json]) -> Iterator[Json]:
    readings = {key for entry in entries.values() for key in entry["readings"]}
    for node_id, entry in entries.items():
        sources = printings(index, node_id)
        source = sources[0] if sources else None
        missing = _NOT_INGESTED if source or not _should_be_held(index, node_id) else Outcome("mismatch", _NO_SUCH_NODE)
        if source and (date := source["outdated_by"]):
            message = Text(f"{date} の本文にこの id がありません", f"the text of {date} has no node with this id")
            source, missing = None, Outcome("mismatch", message)
        for name, figure in entry["figures"].items():
            outcome = audit_figure(figure, entry, source) if source else missing
            if source and figure["reading"] and figure["reading"].rpartition("#")[2] not in readings:
                key = figure["reading"]
                outcome = Outcome("mismatch", Text(f"解釈 {key} がありません", f"the work has no reading {key}"))
            record = _record(f"{node_id}/{figure['cell']}".rstrip("/"), "figure", name, outcome, source)
            yield {**record, "value": figure["value"], "unit": figure["unit"]}
        if entry["formula"]:
            yield _record(node_id, "formula", "", _audit_formula(entry, source) if source else missing, source)
        for erratum in entry["errata"]:
            outcome, witness = audit_erratum(erratum, sources) if source else (missing, None)
            if outcome.status == "absent" and witness:
                outcome = _with_hint(index, outcome, erratum, node_id)
            yield _record(node_id, "erratum", erratum["printed"], outcome, witness)
        if source and (address := unexplained_cell(source, entry["errata"])):
            words = cell_text(source["printed_rows"], address)
            message = Text(
                f"原文の「{words}」は、正誤を適用した表に残らず、正誤の printed にもありません",
                f"the printed 「{words}」 is neither in the corrected table nor quoted by an erratum's `printed`",
            )
            yield _record(f"{node_id}/{address}", "erratum", "cells", Outcome("mismatch", message), source)
        is_bare = not (entry["figures"] or entry["formula"] or entry["errata"])
        if is_bare and missing is not _NOT_INGESTED and not node_id.endswith("/commentary"):
            yield _record(node_id, "entry", "", Outcome("no-source", _NO_SUCH_NODE), None)


def _should_be_held(index: sqlite3.Connection, node_id: str) -> bool:
    """An excerpt may lack any node, and a statute's own text has no commentary."""
    query = "SELECT 1 FROM works WHERE id = ? AND NOT is_excerpt AND NOT (is_statute AND ?)"
    return index.execute(query, (work_of(node_id), "/commentary" in node_id)).fetchone() is not None


def _record(place_id: str, kind: str, name: str, outcome: Outcome, source: Json | None) -> Json:
    status, message, place = outcome
    if status == "absent":
        # A quotation need not repeat a misprint of the work's own text.
        status = "no-source" if kind == "erratum" and source and source["witness"] == "quotation" else "mismatch"
    line = source and (line_at(source, place.found.start) if place and not place.cell else source["line"])
    return {
        "source": place_id,
        "status": status,
        "kind": kind,
        "name": name,
        "printed": place and place.printed,
        "file": source and source["file"],
        "line": line,
        "message": message.to_json(),
    }


def _audit_formula(entry: Json, source: Json) -> Outcome:
    powers = "^" in source["text"]
    ours = constants(entry["formula"], powers=powers)
    printed = constants(source["text"], tuple(struck_out(source)), powers)
    sought, found = (", ".join(f"{float(value):g}" for value in values) or "-" for values in (ours, printed[:40]))
    if source["deleted"]:
        return Outcome("mismatch", Text("この式は削除されています", "this equation is struck out"))
    if _runs_within(ours, printed):
        return Outcome("confirmed", Text(f"定数: {sought}", f"constants: {sought}"))
    if _runs_within(ours, constants(with_errata(source, entry["errata"]), powers=powers)):
        return Outcome(
            "corrected", Text(f"正誤を適用した定数: {sought}", f"constants, with the errata applied: {sought}")
        )
    return Outcome(
        "mismatch",
        Text(
            f"定数は順に {sought} のはずですが、原文は {found} です",
            f"sought the constants {sought} in this order, found {found}",
        ),
    )


def _runs_within(part: list[Fraction], whole: list[Fraction]) -> bool:
    return any(whole[start : start + len(part)] == part for start in range(len(whole) + 1))


def audit_erratum(erratum: Json, sources: list[Json]) -> tuple[Outcome, Json | None]:
    """Also returns the printing that it was held against."""
    if erratum["in_reprint"]:
        witnesses = [source for source in sources if source["witness"] != "text"]
    else:
        witnesses = [sources[0], *(source for source in sources[1:] if source["witness"] == "quotation")]
    if not witnesses:
        return Outcome("no-source", Text("再掲が取り込まれていません", "no reprint of it has been ingested")), None
    words = erratum["quote"].replace("{}", erratum["printed"], 1) or erratum["printed"]
    for source in witnesses:
        if not (places := erratum_places(erratum, source)):
            continue
        if outside := [address for address in erratum["cells"] if cell_text(source.get("rows", []), address) is None]:
            return Outcome(
                "mismatch", Text(f"表にセル {outside[0]} がありません", f"the table has no cell {outside[0]}")
            ), source
        if len(places) > 1 and not (erratum["quote"] or erratum["cells"]):
            message = Text(
                f'「{words}」は {len(places)} 箇所にあります。quote で場所を示してください（すべてなら "{{}}"）',
                f'「{words}」 stands {len(places)} times: give a quote ("{{}}" for all of them)',
            )
            return Outcome("mismatch", message, places[0]), source
        context = places[0].in_context()
        return Outcome("confirmed", Text(f"原文: 「{context}」", f"printed: 「{context}」"), places[0]), source
    return Outcome("absent", Text(f"「{words}」が原文にありません", f"「{words}」 is not in its text")), witnesses[0]


def _with_hint(index: sqlite3.Connection, outcome: Outcome, erratum: Json, node_id: str) -> Outcome:
    rows = index.execute(
        "SELECT id, witness FROM passages WHERE work = ? AND instr(text, ?) LIMIT 4",
        (work_of(node_id), erratum["printed"]),
    )
    others = ", ".join(row["id"] + " (in_reprint)" * (row["witness"] == "reprint") for row in rows)
    ja, en = outcome.message
    return (
        outcome._replace(message=Text(f"{ja}。{others} にあります", f"{en}; it stands in {others}"))
        if others
        else outcome
    )
