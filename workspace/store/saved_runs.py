"""A run as it was when it was saved. It answers as a fresh one does, and nothing in it is worked out again."""

import zlib
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from pydantic_core import from_json, to_json
from sqlalchemy import Connection, Row, Table, insert, select

from ...checks.outcomes import UNSETTLED
from ...ontology.ids import split_cell
from ...ontology.text import Text
from . import tables

if TYPE_CHECKING:
    from ...checks.results import Finding, Run, SubjectResult

Json = dict[str, Any]
_FINDINGS_IN_A_BLOCK = 200


class _Traces:
    """Unpacks a block of findings when one of them is looked at."""

    def __init__(self, blocks: Sequence[Row[Any]]) -> None:
        self._firsts = [block.first for block in blocks]
        self._packed = [block.findings for block in blocks]
        self._unpacked: dict[int, list[Json]] = {}

    def __getitem__(self, number: int) -> Json:
        block = bisect_right(self._firsts, number) - 1
        if block not in self._unpacked:
            self._unpacked[block] = from_json(zlib.decompress(self._packed[block]))
        return self._unpacked[block][number - self._firsts[block]]


class SavedFinding:
    __slots__ = ("_number", "_traces", "advisory", "missing", "provision", "verdict", "work")

    def __init__(self, row: Row[Any], traces: _Traces) -> None:
        self._number: int = row.number
        self._traces = traces
        self.provision: str = row.provision
        self.work: str = row.work
        self.verdict: str = row.verdict
        self.advisory: bool = row.advisory
        self.missing: Sequence[str] = row.missing

    def to_json(self) -> Json:
        return self._traces[self._number]

    brief_json = to_json


class SavedSubject:
    def __init__(self, heading: Json, findings: list[SavedFinding], drawings: list[Json]) -> None:
        self._heading = heading
        self._drawings = drawings
        self.findings = findings
        self.unsettled = tuple(f for f in findings if f.verdict in UNSETTLED and not f.advisory)
        self.name: str = heading["name"]
        self.kind: str = heading["kind"]
        self.verdict: str = heading["verdict"]
        self.works: Mapping[str, str] = heading["works"]
        self.input: Mapping[str, Any] = heading["input"]
        self.also_applies: list[str] = heading["also_applies"]
        self.unread: Sequence[Text] = [Text(**cause) for cause in heading["unread"]]

    def drawings(self) -> list[Json]:
        return self._drawings

    def heading_json(self) -> Json:
        return self._heading

    def to_json(self, with_drawings: bool = True) -> Json:
        findings = [finding.to_json() for finding in self.findings]
        return {**self._heading, "findings": findings, "drawings": self._drawings if with_drawings else []}


class SavedRun:
    def __init__(self, row: Row[Any], subjects: Sequence[SavedSubject]) -> None:
        self._heading: Json = row.heading
        self.number: int = row.number
        self.created: str = row.created
        self.name: str = self._heading["name"]
        self.verdict: str = row.verdict
        self.standing: dict[str, str] = self._heading["standing"]
        self.summary: Json = self._heading["summary"]
        self.warnings: Sequence[Text] = [Text(**warning) for warning in self._heading["warnings"]]
        self.subjects = subjects

    @cached_property
    def is_drawn(self) -> bool:
        return any(subject.drawings() for subject in self.subjects)

    def heading_json(self) -> Json:
        return self._heading

    def to_json(self) -> Json:
        return {**self._heading, "subjects": [subject.to_json() for subject in self.subjects]}


AnyRun: TypeAlias = "Run | SavedRun"
AnySubject: TypeAlias = "SubjectResult | SavedSubject"
AnyFinding: TypeAlias = "Finding | SavedFinding"


class PackedRun(NamedTuple):
    """A run's rows, made before the store is locked."""

    summary: Json
    rows: Mapping[Table, list[Json]]

    def write(self, connection: Connection, **keys: Any) -> int:
        """Returns the run's id."""
        added = insert(tables.runs).values(**self.summary, **keys).returning(tables.runs.c.id)
        run_id = connection.execute(added).scalar_one()
        for table, rows in self.rows.items():
            if rows:
                connection.execute(insert(table).values(run_id=run_id), rows)
        return run_id


def pack(run: "Run") -> PackedRun:
    numbers: dict[Finding, int] = {}
    subjects = [
        {
            "position": position,
            "heading": subject.heading_json(),
            "findings": [numbers.setdefault(finding, len(numbers)) for finding in subject.findings],
            "drawings": subject.drawings() if run.is_drawn else [],
        }
        for position, subject in enumerate(run.subjects)
    ]
    findings, distinct = [], list(numbers)
    traces, sources = [], set()
    for first in range(0, len(distinct), _FINDINGS_IN_A_BLOCK):
        block = [finding.to_json() for finding in distinct[first : first + _FINDINGS_IN_A_BLOCK]]
        traces.append({"first": first, "findings": zlib.compress(to_json(block), 1)})
        for number, finding in enumerate(block, first):
            brief = {key: finding[key] for key in ("provision", "work", "verdict", "advisory", "missing")}
            findings.append({"number": number, **brief})
            sources.update((finding["provision"], finding["via"]), [step["source"] for step in finding["steps"]])
    rows = {
        tables.run_subjects: subjects,
        tables.run_findings: findings,
        tables.run_traces: traces,
        tables.run_sources: [{"source": node} for node in {split_cell(source)[0] for source in sources if source}],
    }
    return PackedRun({"verdict": run.verdict, "subjects": len(subjects), "heading": run.heading_json()}, rows)


def unpack(connection: Connection, run: Row[Any]) -> SavedRun:
    def rows(table: Table) -> Sequence[Row[Any]]:
        return connection.execute(select(table).where(table.c.run_id == run.id).order_by(*table.primary_key)).all()

    traces = _Traces(rows(tables.run_traces))
    findings = [SavedFinding(row, traces) for row in rows(tables.run_findings)]
    subjects = [
        SavedSubject(row.heading, [findings[number] for number in row.findings], row.drawings)
        for row in rows(tables.run_subjects)
    ]
    return SavedRun(run, subjects)
