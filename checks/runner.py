"""Runs a project: each check's outcome, then any attestation, then the scopes and exemptions over it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..ontology.text import Text
from . import registry
from .inputs.models import Subject
from .outcomes import OUT_OF_RANGE, UNDECIDED, Outcome, require
from .project import Attestation, Case, Project
from .registry import Bound
from .results import Finding, Run, SubjectResult
from .tracing.conditions import Cond, Undecided, fact, merged

_DENIED = Outcome("fail", note=Text("適合しないと申告されています。", "A person has stated that this is not met."))


def run_project(project: Project, works: Sequence[str] = ()) -> Run:
    """`works` takes the place of those that the project and its subjects name."""
    subjects = [run_case(case, works or case.works or project.works) for case in project.cases]
    return Run(project.name, subjects, project.warnings)


def run_case(case: Case, works: Sequence[str] = ()) -> SubjectResult:
    chosen = works or case.subject.default_works()
    return SubjectResult(case, {work: run_work(work, case.subject, case.attested) for work in chosen})


def run_work(work: str, subject: Subject, attested: Mapping[str, Attestation] | None = None) -> tuple[Finding, ...]:
    plan = registry.plan(work, subject.kind)
    answers: dict[object, Cond] = {}

    def answer(gate: Bound) -> Cond:
        if gate.rule not in answers:
            answers[gate.rule] = _asked(gate, subject)
        return answers[gate.rule]

    # One finding says it all where the whole work does not apply, or may not.
    for gate in plan.gates:
        if gate.rule.role == "scope" and work in gate.rule.governs and not (applies := answer(gate)).holds:
            outcome = Outcome("needs-input" if applies.holds is None else "not-applicable", applies.missing)
            return (Finding(gate, outcome, gates=((gate, applies),)),)

    findings: list[Finding] = []
    lifted: set[tuple[str, str | None]] = set()
    for check in plan.checks:
        gates = tuple((gate, answer(gate)) for gate in check.gates)
        if closing := next((pair for pair in gates if pair[1].holds is (pair[0].rule.role == "exemption")), None):
            if (check.item.id, check.via) not in lifted:
                lifted.add((check.item.id, check.via))
                findings.append(Finding(check, Outcome("not-applicable"), gates=(closing,)))
            continue
        own = [Finding(check, outcome, gates=gates) for outcome in _outcomes(check, subject)]
        if attested and (attestation := attested.get(check.item.id) or attested.get(check.via or "")):
            is_denied = any(f.outcome is _DENIED and f.provision == check.item.id for f in findings)
            own = _with_attestation(own, attestation, is_denied)
        findings += map(_under_open_gates, own)
    return tuple(findings)


def _asked(gate: Bound, subject: Subject) -> Cond:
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
    except ArithmeticError:
        yield OUT_OF_RANGE


def _with_attestation(findings: list[Finding], attestation: Attestation, already_denied: bool) -> list[Finding]:
    """A confirmation settles only what is undecided. A denial fails a provision that applies, whatever was computed."""
    if attestation.confirmed and not findings[0].check.item.entry.attestable:
        return findings
    verdict = "pass" if attestation.confirmed else "fail"
    settled = [
        finding._replace(outcome=finding.outcome._replace(verdict=verdict, missing=()), attestation=attestation)
        if finding.verdict in UNDECIDED
        else finding
        for finding in findings
    ]
    verdicts = {finding.verdict for finding in settled}
    if not attestation.confirmed and not already_denied and "pass" in verdicts and "fail" not in verdicts:
        settled.append(findings[0]._replace(outcome=_DENIED, attestation=attestation))
    return settled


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
    return finding._replace(outcome=outcome)
