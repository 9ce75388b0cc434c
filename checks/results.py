"""Findings, and the verdicts of a work, a subject and a run. Traces are written out only by `to_json`."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from ..ontology import catalogue
from ..ontology.text import Text
from . import registry
from .explanation import explain
from .outcomes import UNDECIDED, Outcome, Verdict
from .project import Attestation, Case
from .registry import Bound
from .tracing.conditions import Cond, Undecided
from .tracing.render import Json

Overall = Literal["pass", "fail", "incomplete", "not-applicable"]


class Finding(NamedTuple):
    check: Bound
    outcome: Outcome
    attestation: Attestation | None = None
    gates: tuple[tuple[Bound, Cond], ...] = ()  # the scopes and exemptions over it, with their answers

    @property
    def provision(self) -> str:
        return self.check.item.id

    @property
    def verdict(self) -> Verdict:
        return self.outcome.verdict

    @property
    def advisory(self) -> bool:
        return self.outcome.advisory or self.check.rule.advisory

    def to_json(self) -> Json:
        outcome, check = self.outcome, self.check
        # A provision that is lifted has one finding for all of its checks.
        is_lifted = outcome == Outcome("not-applicable") and bool(self.gates)
        about = outcome.about or (None if is_lifted else check.rule.about)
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
            **explain(self.provision, outcome, [(gate.item.id, answer) for gate, answer in self.gates]),
        }


def overall(verdicts: Iterable[str]) -> Overall:
    found = set(verdicts)
    if "fail" in found:
        return "fail"
    if not found.isdisjoint((*UNDECIDED, "incomplete")):
        return "incomplete"
    return "pass" if "pass" in found else "not-applicable"


class SubjectResult:
    __slots__ = ("by_work", "case", "verdict", "works")

    def __init__(self, case: Case, by_work: Mapping[str, Sequence[Finding]]) -> None:
        self.case = case
        self.by_work = by_work
        self.works = {work: overall(f.verdict for f in found if not f.advisory) for work, found in by_work.items()}
        self.verdict = overall([*self.works.values(), *(["incomplete"] if case.unread else [])])

    @property
    def name(self) -> str:
        return self.case.subject.name

    @property
    def kind(self) -> str:
        return self.case.subject.kind

    @property
    def findings(self) -> list[Finding]:
        return [finding for findings in self.by_work.values() for finding in findings]

    @property
    def also_applies(self) -> list[str]:
        """The law that governs this subject and was not run."""
        usual = self.case.subject.default_works()
        return [work for work in usual if work not in self.works and catalogue.work(work).standing == "law"]

    def _drawings(self) -> list[Json]:
        drawn: dict[str, Json] = {}
        for work, findings in self.by_work.items():
            for draw in registry.plan(work, self.kind).drawings if self.works[work] != "not-applicable" else ():
                try:
                    for title, svg in draw(self.case.subject, findings):
                        drawn.setdefault(svg, {"work": work, "title": title.to_json(), "svg": svg})
                except (Undecided, ArithmeticError):
                    continue  # the findings already say what is missing
        return list(drawn.values())

    def to_json(self) -> Json:
        return {
            "name": self.name,
            "kind": self.kind,
            "verdict": self.verdict,
            "works": dict(self.works),
            "also_applies": self.also_applies,
            "unread": [cause.to_json() for cause in self.case.unread],
            "input": dict(self.case.typed),
            "findings": [finding.to_json() for finding in self.findings],
            "drawings": self._drawings(),
        }


class Run:
    def __init__(self, name: str, subjects: Sequence[SubjectResult], warnings: Sequence[Text] = ()) -> None:
        self.name = name
        self.subjects = subjects
        self.warnings = warnings
        verdicts = {subject.verdict for subject in subjects}
        # A subject to which nothing applied must not hide among those that pass.
        self.verdict = overall(verdicts | {"incomplete"} if {"pass", "not-applicable"} <= verdicts else verdicts)

    @property
    def standing(self) -> dict[str, str]:
        return {work: catalogue.work(work).standing for subject in self.subjects for work in subject.works}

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
        }

    def to_json(self) -> Json:
        return {**self.heading_json(), "subjects": [subject.to_json() for subject in self.subjects]}
