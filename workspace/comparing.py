"""Works side by side: what each requires on a topic, and what each says of a subject."""

import re
from collections.abc import Iterator
from typing import Any

from ..checks import registry
from ..checks.index import describe_checks
from ..checks.inputs.problems import not_known
from ..checks.project import Case, Project
from ..checks.results import Finding, SubjectResult, overall
from ..checks.runner import run_project
from ..checks.tracing.render import digits
from ..ontology import catalogue, units
from ..ontology.catalogue import Entry, Figure
from ..ontology.catalogue.schema import exact
from ..ontology.errors import KonkyoError
from ..ontology.ids import lineage
from ..ontology.text import Text

Json = dict[str, Any]
# For a figure of another dimension than its topic's, in the old gravitational units.
_SI = {"kg/cm2": "N/mm2", "kg/m2": "N/m2", "t/m2": "kN/m2", "t/m3": "kN/m3", "t": "kN"}
_WORST_FIRST = ("fail", "needs-input", "needs-judgement", "pass")


def topics() -> list[Json]:
    return [
        {"id": key, "label": topic.label.to_json(), "unit": topic.unit} for key, topic in catalogue.topics().items()
    ]


def _work(work_id: str) -> Json:
    work = catalogue.work(work_id)
    caution = work.caution and work.caution.to_json()
    return {
        "id": work_id,
        "title": work.title.to_json(),
        "standing": work.standing,
        "date": work.date,
        "caution": caution,
    }


def _by_date(work_id: str) -> tuple[str, str]:
    return catalogue.work(work_id).date, work_id


def compare_topic(name: str) -> Json:
    """`name` is a topic's id, or its label in either language. Works come oldest first."""
    named = {word.casefold(): key for key, topic in catalogue.topics().items() for word in (key, *topic.label)}
    if (key := named.get(name.strip().casefold()) or named.get("-".join(name.casefold().split()))) is None:
        raise KonkyoError(*not_known(Text("主題", "topic"), name, list(catalogue.topics())))
    topic = catalogue.topics()[key]
    works = [
        {**_work(work_id), "requirements": found}
        for work_id in sorted(catalogue.work_ids(), key=_by_date)
        if (found := [_requirement(entry, topic.unit) for entry in _on_topic(work_id, key)])
    ]
    return {"topic": key, "label": topic.label.to_json(), "unit": topic.unit, "works": works}


def _on_topic(work_id: str, topic: str) -> list[Entry]:
    """Its provisions, then the tables that hold their figures."""
    entries = {key: entry for key, entry in catalogue.entries(work_id).items() if "/commentary" not in key}
    tagged = {key: entry for key, entry in entries.items() if topic in entry.topics}
    read = (
        [other for info in describe_checks(work_id) if info.provision in tagged for other in info.reads]
        if tagged
        else []
    )
    tables = {key: entries[key] for key in read if key in entries and entries[key].rows and not entries[key].topics}
    return list((tagged | tables).values())


def _converted(figure: Figure, common: str) -> tuple[float, str]:
    own = units.unit(figure.unit)
    target = units.unit(
        common if common and units.unit(common).dimension == own.dimension else _SI.get(own.name, own.name)
    )
    return float(exact(figure.value) * units.factor(own, target)), target.name


def _requirement(entry: Entry, common: str) -> Json:
    """Each figure is given in the common unit, with the printed one after it in brackets where that differs."""
    figures = []
    in_words: dict[str, str] = {}
    in_cells: dict[str, dict[str, str]] = {}
    for name, figure in entry.figures.items():
        value, unit = _converted(figure, common)
        printed = f"{figure.value} {figure.unit}".strip()
        source = f"{entry.id}/{figure.cell}" if figure.cell else entry.id
        figures.append({"name": name, "value": value, "unit": unit, "printed": printed, "source": source})
        if unit != units.unit(figure.unit).name:
            in_words[printed] = f"{digits(value, 4)} {unit} [{printed}]"
            in_cells.setdefault(figure.cell, {})[figure.value] = in_words[printed]
    return {
        "id": entry.id,
        "title": entry.title and entry.title.to_json(),
        "summary": _reworded(entry.summary, in_words),
        "figures": figures,
        "rows": [
            [
                _reworded(cell, in_cells.get(f"r{r}c{c}", {}), r"(?: ?(?:[cm]?m|kg|t)(?:/c?m)?[23²³]?)?")
                for c, cell in enumerate(row, 1)
            ]
            for r, row in enumerate(entry.rows, 1)
        ],
    }


def _reworded(text: Text, changes: dict[str, str], unit_after: str = "") -> Json:
    if not changes:
        return text.to_json()
    whole = re.compile(rf"(?<![\w./])({'|'.join(map(re.escape, changes))}){unit_after}(?![\w/]|\.\d)", re.ASCII)
    return Text(*(whole.sub(lambda found: changes[found[1]], words) for words in text)).to_json()


def compare_subjects(project: Project) -> Json:
    """Runs each subject under every work that has rules for it, and pairs the findings by topic."""
    cases = [case._replace(works=_candidates(case)) for case in project.cases]
    run = run_project(project._replace(cases=cases))
    return {
        "name": run.name,
        "warnings": [w.to_json() for w in run.warnings],
        "subjects": [_side_by_side(s) for s in run.subjects],
    }


def _candidates(case: Case) -> tuple[str, ...]:
    # A law that the subject does not take by default, such as an optional calculation, does not govern it.
    usual = {*case.subject.default_works(), *case.works}
    known = registry.works_for(case.subject.kind)
    return tuple(sorted((w for w in known if w in usual or catalogue.work(w).standing != "law"), key=_by_date))


def _side_by_side(subject: SubjectResult) -> Json:
    verdicts = {
        work: overall([verdict, *["incomplete"] * bool(subject.unread)])
        for work, verdict in subject.works.items()
        if verdict != "not-applicable"
    }
    by_topic: dict[str, dict[str, list[Finding]]] = {}
    for finding in subject.findings:
        if not finding.advisory and finding.verdict in _WORST_FIRST:
            by_topic.setdefault(next(_topics_of(finding), "scope"), {}).setdefault(finding.work, []).append(finding)
    rows = [_topic_row(key, by_topic[key]) for key in catalogue.topics() if key in by_topic]
    return {
        "name": subject.name,
        "kind": subject.kind,
        "works": [{**_work(work), "verdict": verdict} for work, verdict in verdicts.items()],
        "differs": len(set(verdicts.values())) > 1,
        "topics": sorted(rows, key=lambda row: not row["differs"]),
    }


def _topics_of(finding: Finding) -> Iterator[str]:
    for node_id in lineage(finding.provision):
        if entry := catalogue.find(node_id):
            yield from entry.topics


def _topic_row(topic: str, by_work: dict[str, list[Finding]]) -> Json:
    """Each work is represented by its worst finding on the topic."""

    def severity(finding: Json) -> tuple[int, float]:
        return _WORST_FIRST.index(finding["verdict"]), -(finding["ratio"] or 0)

    worst = {work: min((finding.brief_json() for finding in found), key=severity) for work, found in by_work.items()}
    return {
        "topic": topic,
        "label": catalogue.topics()[topic].label.to_json(),
        "differs": len({overall([finding["verdict"]]) for finding in worst.values()}) > 1,
        "findings": worst,
    }
