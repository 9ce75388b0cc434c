"""Findings, and the verdicts of a work, a subject and a run. Traces are written out only by `to_json`."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any, Literal

from ..ontology import catalogue
from ..ontology.text import Text
from . import registry
from .explanation import compared, explain
from .inputs.models import Where
from .outcomes import LIFTED, UNDECIDED, UNSETTLED, Outcome, Verdict
from .project import Attestation, Case
from .registry import Bound
from .summary import summarise
from .tracing.conditions import Cond, Undecided
from .tracing.render import Json

Overall = Literal["pass", "fail", "incomplete", "not-applicable"]


# A survey's JSON would be mostly pictures.
_MOST_DRAWN = 500
_BINDING = attrgetter("binding")


class Finding:
    """Subjects whose inputs to a check were typed alike share one finding."""

    __slots__ = (
        "_json",
        "advisory",
        "attestation",
        "binding",
        "check",
        "gates",
        "missing",
        "outcome",
        "provision",
        "verdict",
    )

    def __init__(
        self,
        check: Bound,
        outcome: Outcome,
        attestation: Attestation | None = None,
        gates: tuple[tuple[Bound, Cond], ...] = (),
    ) -> None:
        self.check = check
        self.outcome = outcome
        self.attestation = attestation
        self.gates = gates  # the scopes and exemptions over it, with their answers
        self.provision: str = check.item.id
        self.verdict: Verdict = outcome.verdict
        self.missing: Sequence[str] = outcome.missing
        self.advisory: bool = outcome.advisory or check.rule.advisory
        self.binding = None if self.advisory else self.verdict  # what it counts for
        self._json: Json | None = None

    @property
    def work(self) -> str:
        return self.check.item.work

    def is_at(self, section: Where) -> bool:
        own = self.outcome.where or {}
        return all(key not in own or f", {place}, " in f", {own[key]}, " for key, place in section.items())

    def to_json(self) -> Json:
        if self._json is None:
            gates = [(gate.item.id, answer) for gate, answer in self.gates]
            self._json = {**self.brief_json(), **explain(self.provision, self.outcome, gates)}
        return self._json

    def brief_json(self) -> Json:
        """Without the working, which costs most."""
        outcome, check = self.outcome, self.check
        about = outcome.about or (None if outcome is LIFTED else check.rule.about)
        entry = check.item.entry
        return {
            "provision": self.provision,
            "work": check.item.work,
            "via": check.via,
            "check": check.rule.id,
            "about": (Text(*about) if about else entry.title or entry.summary).to_json(),
            "where": dict(outcome.where or {}),
            "verdict": self.verdict,
            "advisory": self.advisory,
            "calculation": outcome.result is not None,
            "missing": list(outcome.missing),
            "note": Text(*outcome.note).to_json() if outcome.note else None,
            "attested": self.attestation._asdict() if self.attestation else None,
            "attestable": entry.attestable,
            "commentary": [self.provision]
            if "/commentary" in self.provision
            else list(catalogue.commentary_on(self.provision)),
            **compared(outcome),
        }


def overall(verdicts: Iterable[str | None]) -> Overall:
    found = set(verdicts)
    if "fail" in found:
        return "fail"
    if not found.isdisjoint((*UNDECIDED, "incomplete")):
        return "incomplete"
    return "pass" if "pass" in found else "not-applicable"


def _titled(title: Text, places: Sequence[Text]) -> Json:
    ja, en = "、".join(place.ja for place in places), "; ".join(place.en for place in places)
    return (Text(f"{title.ja}（{ja}）", f"{title.en} ({en})") if places else title).to_json()


class SubjectResult:
    __slots__ = ("_usual", "by_work", "case", "unsettled", "verdict", "works")

    def __init__(self, case: Case, by_work: Mapping[str, Sequence[Finding]], usual: Sequence[str]) -> None:
        self.case = case
        self.by_work = by_work
        self._usual = usual  # the subject's default works
        self.works = {work: overall(map(_BINDING, found)) for work, found in by_work.items()}
        self.verdict = overall([*self.works.values(), *(["incomplete"] if case.unread else [])])
        # The binding findings that fail or are undecided.
        self.unsettled = tuple([f for found in by_work.values() for f in found if f.binding in UNSETTLED])

    @property
    def name(self) -> str:
        return self.case.subject.name

    @property
    def kind(self) -> str:
        return self.case.subject.kind

    @property
    def input(self) -> Mapping[str, Any]:
        """The subject as it was typed."""
        return self.case.typed

    @property
    def unread(self) -> Sequence[Text]:
        return self.case.unread

    @property
    def findings(self) -> list[Finding]:
        return [finding for findings in self.by_work.values() for finding in findings]

    @property
    def also_applies(self) -> list[str]:
        """The law that governs this subject and was not run."""
        return [work for work in self._usual if work not in self.works and catalogue.work(work).standing == "law"]

    def drawings(self) -> list[Json]:
        drawn: dict[str, tuple[str, Text, list[Text]]] = {}
        sections = self.case.subject.each_section()
        for subject, where, place in sections or [(self.case.subject, {}, Text("", ""))]:
            for work, findings in self.by_work.items():
                drafters = registry.plan(work, self.kind).drawings if self.works[work] != "not-applicable" else ()
                for draw, marks_every_work in drafters:
                    marked = [f for f in (self.findings if marks_every_work else findings) if f.is_at(where)]
                    try:
                        for title, svg in draw(subject, marked):
                            drawn.setdefault(svg, (work, title, []))[2].append(place)
                    except (Undecided, ArithmeticError):
                        continue  # the findings already say what is missing
        listed = []
        for svg, (work, title, places) in drawn.items():
            named = places if len(places) < len(sections) else []
            if any(title == alike and work != other for other, alike, _ in drawn.values()):
                named = [*named, catalogue.work(work).short_title]
            listed.append({"work": work, "title": _titled(title, named), "svg": svg})
        return listed

    def heading_json(self) -> Json:
        """All of `to_json` but the findings and drawings."""
        return {
            "name": self.name,
            "kind": self.kind,
            "verdict": self.verdict,
            "works": dict(self.works),
            "also_applies": self.also_applies,
            "unread": [cause.to_json() for cause in self.unread],
            "input": dict(self.input.items()),
        }

    def to_json(self, with_drawings: bool = True) -> Json:
        findings = [finding.to_json() for finding in self.findings]
        return {**self.heading_json(), "findings": findings, "drawings": self.drawings() if with_drawings else []}


class Run:
    def __init__(
        self, name: str, subjects: Sequence[SubjectResult], warnings: Sequence[Text] = (), works: Sequence[str] = ()
    ) -> None:
        self.works = works  # those asked for; none where each subject took its own
        self.is_drawn = len(subjects) <= _MOST_DRAWN
        self.name = name
        self.subjects = subjects
        self.warnings = warnings
        verdicts = {subject.verdict for subject in subjects}
        # A subject to which nothing applied must not hide among those that pass.
        self.verdict = overall(verdicts | {"incomplete"} if {"pass", "not-applicable"} <= verdicts else verdicts)

    @cached_property
    def summary(self) -> Json:
        return summarise(self)

    @cached_property
    def standing(self) -> dict[str, str]:
        used = dict.fromkeys(work for subject in self.subjects for work in subject.works)
        return {work: catalogue.work(work).standing for work in used}

    def heading_json(self) -> Json:
        """All of `to_json` but the subjects."""
        works = {work: catalogue.work(work) for work in self.standing}
        return {
            "name": self.name,
            "verdict": self.verdict,
            "standing": self.standing,
            "dates": {work: info.date for work, info in works.items()},
            "cautions": {work: info.caution.to_json() for work, info in works.items() if info.caution},
            "warnings": [warning.to_json() for warning in self.warnings],
            "catalogue": catalogue.version(),
            "summary": self.summary,
        }

    def to_json(self) -> Json:
        return {**self.heading_json(), "subjects": [subject.to_json(self.is_drawn) for subject in self.subjects]}
