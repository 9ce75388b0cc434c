"""Each provision, and what covers it."""

from ...ontology.ids import lineage, natural_key
from .passages import Json
from .view import View


def coverage(view: View, work_ids: list[str]) -> list[Json]:
    own: dict[str, list[str]] = {}
    within: dict[str, list[str]] = {}
    read: dict[str, list[str]] = {}
    for check in view.catalogue.checks():
        for node_id in {above for place in check["reads"] for above in lineage(place)}:
            read.setdefault(node_id, []).append(check["id"])
        own.setdefault(check["provision"], []).append(check["id"])
        for node_id in {
            above for place in filter(None, (check["provision"], check["via"])) for above in lineage(place)
        }:
            within.setdefault(node_id, []).append(check["id"])
    rows: list[Json] = []
    for work_id in work_ids:
        entries = {entry["id"]: entry for entry in view.catalogue.entries(work_id) if entry["provision_class"]}
        # A work outside the catalogue has provisions too, and nothing covers them.
        printed = view.index.execute("SELECT id FROM nodes WHERE work = ? AND kind = 'provision'", (work_id,))
        for node_id in sorted(entries or (row["id"] for row in printed), key=natural_key):
            entry = entries.get(node_id, {})
            inherited = (own[above] for above in lineage(node_id) if above in own and above != work_id)
            checks = within.get(node_id, [])
            if not checks and entry.get("provision_class") == "computed":
                checks = next(inherited, read.get(node_id, []))
            rows.append(
                {
                    "id": node_id,
                    "class": entry.get("provision_class"),
                    "checks": list(dict.fromkeys(checks)),
                    "work": work_id,
                    "label": view.label(node_id).to_json(),
                    "not_computed": entry.get("not_computed"),
                }
            )
    return rows
