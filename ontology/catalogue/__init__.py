"""What we know about each work without its text: summaries, figures, errata and readings.

A work is a folder: `work.yaml`, and any number of files that map ids (without the work) to entries.
A work is read when it is first asked for.
"""

import hashlib
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ..ids import lineage, natural_key, work_of
from .schema import Entry, Erratum, Figure, Topic, WorkInfo

__all__ = [
    "Entry",
    "Erratum",
    "Figure",
    "Topic",
    "WorkInfo",
    "commentary_on",
    "entries",
    "find",
    "roles",
    "topics",
    "version",
    "work",
    "work_ids",
]

_FOLDER = Path(__file__).parent
_CELL_FIGURE = re.compile(r"\{([\w.\-]+)=([-\d./]+)(?: ([^{}]+))?\}")
_MENTION = re.compile(r"\{([\w.\-]+)\}")
# Every scalar stays a string, so that 2.20 keeps its printed form.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def _read(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text("utf-8"), _Loader) or {}


@cache
def work_ids() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in _FOLDER.glob("*/work.yaml")))


@cache
def work(work_id: str) -> WorkInfo:
    return WorkInfo.model_validate(_read(_FOLDER / work_id / "work.yaml"))


@cache
def topics() -> Mapping[str, Topic]:
    return {key: Topic.model_validate(raw) for key, raw in _read(_FOLDER / "topics.yaml").items()}


@cache
def entries(work_id: str) -> Mapping[str, Entry]:
    """A work's entries by full id. The key `.` in a file stands for the work itself."""
    if work_id not in work_ids():
        return {}
    found: dict[str, Entry] = {}
    for path in sorted((_FOLDER / work_id).glob("*.yaml")):
        if path.name == "work.yaml":
            continue
        for key, raw in _read(path).items():
            node_id = work_id if key == "." else f"{work_id}/{key}"
            if node_id in found:
                raise ValueError(f"{path.name}: {node_id} stands twice in the catalogue")
            try:
                found[node_id] = _entry(node_id, raw)
            except ValueError as error:
                raise ValueError(f"{path.name}: {node_id}: {error}") from error
    return dict(sorted(found.items(), key=lambda item: natural_key(item[0])))


def find(node_id: str) -> Entry | None:
    return entries(work_of(node_id)).get(node_id)


@cache
def roles(work_id: str) -> Mapping[str, Entry]:
    return {entry.role: entry for entry in entries(work_id).values() if entry.role}


@cache
def commentary_on(node_id: str) -> tuple[str, ...]:
    """The commentary that explains a provision: its own, else that on the nearest provision above it."""
    work_id = work_of(node_id)
    for ancestor in lineage(node_id):
        if (entry := find(ancestor)) and entry.commentary:
            return entry.commentary
        candidate = f"{work_id}/commentary{ancestor.removeprefix(work_id)}"
        if find(candidate) and (ancestor != work_id or node_id == work_id):
            return (candidate,)
    return ()


@cache
def version() -> str:
    """Changes whenever any catalogue file does."""
    digest = hashlib.sha256()
    for path in sorted(_FOLDER.rglob("*.yaml"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def _entry(node_id: str, raw: dict[str, Any]) -> Entry:
    figures: dict[str, dict[str, Any]] = dict(raw.get("figures", {}))
    rows = [
        [_lift_figures(cell, f"r{r}c{c}", raw.get("unit", ""), figures) for c, cell in enumerate(row, 1)]
        for r, row in enumerate(raw.get("rows", ()), 1)
    ]

    def mentioned(match: re.Match[str]) -> str:
        if match[1] not in figures:
            raise ValueError(f"the summary mentions {match[0]}, which is none of its figures")
        figure = figures[match[1]]
        return f"{figure['value']} {figure.get('unit', '')}".strip()

    summary = {language: _MENTION.sub(mentioned, words) for language, words in raw.get("summary", {}).items()}
    links = {key: [_full_id(node_id, name) for name in raw.get(key, ())] for key in ("commentary", "uses")}
    return Entry.model_validate({**raw, **links, "id": node_id, "summary": summary, "figures": figures, "rows": rows})


def _full_id(beside: str, name: str) -> str:
    return name if work_of(name) in work_ids() else f"{work_of(beside)}/{name}"


def _lift_figures(cell: Any, address: str, default_unit: str, figures: dict[str, dict[str, Any]]) -> Any:
    """Moves each `{name=15 cm}` of a cell into `figures`, and returns the cell as it is shown."""
    if isinstance(cell, dict):
        shown = _lift_figures(cell["ja"], address, default_unit, figures)
        return {"ja": shown, "en": _MENTION.sub(lambda match: figures[match[1]]["value"], cell["en"])}
    for match in _CELL_FIGURE.finditer(cell):
        name, value, unit_name = match.groups()
        extras = figures.get(name, {})
        if "value" in extras:
            raise ValueError(f"the figure {name} stands twice")
        figures[name] = {
            "value": value,
            "unit": "" if unit_name == "-" else unit_name or default_unit,
            "cell": address,
            "lead": _CELL_FIGURE.sub(r"\2", cell[: match.start()]),
            **extras,
        }
    return _CELL_FIGURE.sub(r"\2", cell)
