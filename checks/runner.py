"""Runs a project: each check's outcome, then any attestation, then the scopes and exemptions over it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, TypeVar

from ..ontology.ids import is_within
from ..ontology.text import Text
from . import registry
from .inputs.models import Section, Subject
from .outcomes import LIFTED, OUT_OF_RANGE, UNDECIDED, Outcome, OutOfRange, require
from .project import Attestation, Project
from .registry import Bound
from .results import Finding, Run, SubjectResult
from .sections import Joiner
from .sharing import Shared
from .tracing.conditions import Cond, Undecided, fact, merged

T = TypeVar("T")
_DENIED = Outcome("fail", note=Text("適合しないと申告されています。", "A person has stated that this is not met."))


# Below this many subjects, watching which fields a rule reads costs more than it saves.
_FEWEST_TO_SHARE = 20
Answers = tuple[Cond, ...]


def run_project(project: Project, works: Sequence[str] = ()) -> Run:
    """`works` takes the place of those that the project and its subjects name."""
    runner = cache(partial(_WorkRunner, shares=len(project.cases) >= _FEWEST_TO_SHARE))
    subjects = []
    for case in project.cases:
        subject = case.subject
        chosen = works or case.works or project.works or subject.default_works()
        by_work = {work: runner(work, subject.kind).run(subject, case.attested) for work in chosen}
        subjects.append(SubjectResult(case, by_work))
    return Run(project.name, subjects, project.warnings, tuple(works or project.works))


def run_work(work: str, subject: Subject, attested: Mapping[str, Attestation] | None = None) -> tuple[Finding, ...]:
    return _WorkRunner(work, subject.kind, shares=False).run(subject, attested or {})


class _WorkRunner:
    """Runs one work on subjects of one kind, a provision at a time."""

    def __init__(self, work: str, kind: str, shares: bool) -> None:
        def prepared(function: Callable[[Subject, Any], T]) -> Callable[[Subject, Any], T]:
            return Shared(function, registry.subject_class(kind)) if shares else function

        self._joiner = Joiner()
        self._members: dict[tuple[object, ...], tuple[Finding, ...]] = {}
        self._lists_sections = "sections" in registry.subject_class(kind).specs
        plan = registry.plan(work, kind)
        gates = list(dict.fromkeys([*plan.gates, *(gate for check in plan.checks for gate in check.gates)]))
        asks = {gate: prepared(partial(_asked, gate)) for gate in gates}
        self._whole = [(g, asks[g]) for g in plan.gates if g.rule.role == "scope" and work in g.rule.governs]
        self._asks = list(asks.values())
        by_provision: dict[tuple[str, str | None], list[Bound]] = {}
        for check in plan.checks:
            by_provision.setdefault((check.item.id, check.via), []).append(check)
        self._provisions = [
            (names, checks, [gates.index(gate) for gate in checks[0].gates], prepared(partial(_findings, checks, None)))
            for names, checks in by_provision.items()
        ]

    def run(self, subject: Subject, attested: Mapping[str, Attestation]) -> tuple[Finding, ...]:
        if not self._lists_sections or not (sections := subject.each_section()):
            return self._run_section(subject, attested)
        # The members of a model that have one section differ only in name.
        key = (*(getattr(subject, name) for name in subject.specs if name != "name"), *attested.items())
        if key not in self._members:
            self._members[key] = self._run_sections(sections, attested)
        return self._members[key]

    def _run_sections(self, sections: Sequence[Section], attested: Mapping[str, Attestation]) -> tuple[Finding, ...]:
        by_section = [self._run_section(section.subject, attested) for section in sections]
        joined = self._joiner.join([section.where for section in sections], by_section)
        order = {names: index for index, (names, *_) in enumerate(self._provisions)}
        return tuple(sorted(joined, key=lambda finding: order.get((finding.provision, finding.check.via), -1)))

    def _run_section(self, subject: Subject, attested: Mapping[str, Attestation]) -> tuple[Finding, ...]:
        # One finding says it all where the whole work does not apply, or may not.
        for gate, ask in self._whole:
            if not (applies := ask(subject, None)).holds:
                outcome = Outcome("needs-input" if applies.holds is None else "not-applicable", applies.missing)
                return (Finding(gate, outcome, gates=((gate, applies),)),)
        answer = [ask(subject, None) for ask in self._asks].__getitem__
        findings: list[Finding] = []
        for (provision, via), checks, over, find in self._provisions:
            if attested and (attestation := attested.get(provision) or attested.get(via or "")):
                findings += _findings(checks, attestation, subject, tuple(map(answer, over)))
            else:
                findings += find(subject, tuple(map(answer, over)))
        if attested:
            findings += _denied_as_a_whole(findings, attested)
        return tuple(findings)


def _findings(
    checks: list[Bound], attestation: Attestation | None, subject: Subject, answers: Answers
) -> list[Finding]:
    """Those of one provision. Where it is lifted, one stands for all of its checks."""
    gates = tuple(zip(checks[0].gates, answers, strict=True))
    for gate, answer in gates:
        if answer.holds is (gate.rule.role == "exemption"):
            return [Finding(checks[0], LIFTED, gates=((gate, answer),))]
    findings = [Finding(check, outcome, gates=gates) for check in checks for outcome in _outcomes(check, subject)]
    if attestation:
        findings = _with_attestation(findings, attestation)
    return [_under_open_gates(finding) for finding in findings] if any(a.holds is None for a in answers) else findings


def _asked(gate: Bound, subject: Subject, _: None) -> Cond:
    assert gate.rule.function
    try:
        return gate.rule.function(subject, gate.item)
    except Undecided as undecided:
        return fact(None, "", "", undecided.missing)


def _outcomes(check: Bound, subject: Subject) -> list[Outcome]:
    if check.rule.function is None:
        return [Outcome("needs-judgement", note=check.item.entry.not_computed)]
    if check.rule.each is None:
        return list(_called(check, subject)) or [Outcome("not-applicable")]
    outcomes: list[Outcome] = []
    try:
        for target in check.rule.each(subject):
            outcomes += (
                found._replace(where={**target.where, **(found.where or {})}) for found in _called(check, target)
            )
    except Undecided as undecided:
        outcomes.append(Outcome("needs-input", undecided.missing))
    return outcomes or [Outcome("not-applicable")]


def _called(check: Bound, target: Any) -> Iterator[Outcome]:
    assert check.rule.function
    try:
        returned = check.rule.function(target, check.item)
        for outcome in (returned,) if isinstance(returned, Outcome | Cond) else returned:
            yield require(outcome) if isinstance(outcome, Cond) else outcome
    except Undecided as undecided:
        yield Outcome("needs-input", undecided.missing)
    except OutOfRange as error:
        yield Outcome("needs-judgement", note=error.note)
    except ArithmeticError:
        yield OUT_OF_RANGE


def _with_attestation(findings: list[Finding], attestation: Attestation) -> list[Finding]:
    """A confirmation settles only what is undecided. A denial fails a provision that applies, whatever was computed."""
    if attestation.confirmed and not findings[0].check.item.entry.attestable:
        return findings
    verdict = "pass" if attestation.confirmed else "fail"
    settled = [
        Finding(f.check, f.outcome._replace(verdict=verdict, missing=()), attestation, f.gates)
        if f.verdict in UNDECIDED
        else f
        for f in findings
    ]
    binding = {finding.verdict for finding in settled if not finding.advisory}
    # A binding rule that only advises while nothing is recorded binds once it is denied.
    was_open = any(f.attestation and not f.check.rule.advisory for f in settled)
    if not attestation.confirmed and ("pass" in binding or was_open) and "fail" not in binding:
        settled.append(Finding(findings[0].check, _DENIED, attestation, findings[0].gates))
    return settled


def _denied_as_a_whole(findings: list[Finding], attested: Mapping[str, Attestation]) -> list[Finding]:
    """A denied article fails even though none of its items does."""
    denials = []
    for node_id, attestation in attested.items():
        under = [] if attestation.confirmed else [f for f in findings if is_within(f.provision, node_id)]
        applying = [f for f in under if not f.advisory and f.verdict in ("pass", "fail", "needs-judgement")]
        if applying and all(f.verdict != "fail" for f in applying):
            first = applying[0]
            heading = next((gate for gate, _ in first.gates if gate.item.id == node_id), first.check)
            denials.append(Finding(heading, _DENIED, attestation))
    return denials


def _under_open_gates(finding: Finding) -> Finding:
    """No verdict stands while it is unknown whether the rule applies, except a pass that needs no exemption."""
    missing = [
        answer.missing
        for gate, answer in finding.gates
        if answer.holds is None and (gate.rule.role == "scope" or finding.verdict in ("fail", "needs-input"))
    ]
    if not missing or finding.verdict == "not-applicable":
        return finding
    outcome = finding.outcome._replace(verdict="needs-input", missing=merged((*missing, finding.outcome.missing)))
    return Finding(finding.check, outcome, finding.attestation, finding.gates)
