"""Runs a project: each check's outcome, then any attestation, then the scopes and exemptions over it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from itertools import chain, compress
from typing import Any, TypeVar

from ..ontology import catalogue
from ..ontology.ids import is_within, work_of
from ..ontology.text import Text
from . import registry
from .inputs.models import Subject
from .outcomes import LIFTED, OUT_OF_RANGE, UNDECIDED, Outcome, OutOfRange, require
from .project import Attestation, Project
from .registry import Bound
from .results import Finding, Run, SubjectResult
from .sections import Joiner
from .sharing import Shared
from .tracing.conditions import Cond, Undecided, fact, merged
from .tracing.render import statement

T = TypeVar("T")
_DENIED = Outcome("fail", note=Text("適合しないと申告されています。", "A person has stated that this is not met."))


# Below this many subjects, watching which fields a rule reads costs more than it saves.
_FEWEST_TO_SHARE = 20
_BATCH = 500
Attested = Mapping[str, Attestation]
# What a check's findings depend on besides the subject: an attestation, then the answer of each gate over it.
Context = tuple[Any, ...]
Findings = tuple[Finding, ...]


def run_project(project: Project, works: Sequence[str] = ()) -> Run:
    """`works` takes the place of those that the project and its subjects name."""
    shares = len(project.cases) >= _FEWEST_TO_SHARE
    runner = cache(partial(_WorkRunner, shares=shares))
    results = []
    for start in range(0, len(project.cases), _BATCH):
        cases = project.cases[start : start + _BATCH]
        usual = [case.subject.default_works() for case in cases]
        groups: dict[tuple[str, str], list[int]] = {}
        by_work: list[dict[str, Findings]] = []
        for index, case in enumerate(cases):
            chosen = works or case.works or project.works or usual[index]
            by_work.append(dict.fromkeys([*chosen, *_denied_laws(case.attested, chosen, usual[index])], ()))
            for work in by_work[index]:
                groups.setdefault((work, case.subject.kind), []).append(index)
        for (work, kind), members in groups.items():
            found = runner(work, kind).run([cases[i].subject for i in members], [cases[i].attested for i in members])
            for index, findings in zip(members, found, strict=True):
                by_work[index][work] = findings
        results += map(SubjectResult, cases, by_work, usual)
    return Run(project.name, results, project.warnings, tuple(works or project.works))


def _denied_laws(attested: Attested, chosen: Sequence[str], usual: Sequence[str]) -> list[str]:
    """The Order's provisos rest on its notices, so choosing one law must not hide a denial under another."""
    denied = [work_of(node_id) for node_id, attestation in attested.items() if not attestation.confirmed]
    if not denied or not any(catalogue.work(work).standing == "law" for work in chosen):
        return []
    return [work for work in usual if work in denied and catalogue.work(work).standing == "law"]


class _WorkRunner:
    """Runs one work on subjects of one kind: each rule over all of them, then the next rule."""

    def __init__(self, work: str, kind: str, shares: bool) -> None:
        def prepared(function: Callable[[Subject, Any], T]) -> Callable[[Sequence[Subject], Sequence[Any]], list[T]]:
            return Shared(function, registry.subject_class(kind)) if shares else lambda *lists: [*map(function, *lists)]

        self._joiner = Joiner()
        self._members: dict[tuple[object, ...], Findings] = {}
        self._lists_sections = "sections" in registry.subject_class(kind).specs
        plan = registry.plan(work, kind)
        gates = dict.fromkeys([*plan.gates, *(gate for check in plan.checks for gate in check.gates)])
        self._asks = {gate: prepared(partial(_asked_in_a_survey if shares else _asked, gate)) for gate in gates}
        self._whole = [gate for gate in plan.gates if gate.rule.role == "scope" and work in gate.rule.governs]
        by_provision: dict[tuple[str, str | None], list[Bound]] = {}
        for check in plan.checks:
            by_provision.setdefault((check.item.id, check.via), []).append(check)
        self._provisions = {
            names: (checks[0].gates, [prepared(partial(_findings, checks, check)) for check in checks])
            for names, checks in by_provision.items()
        }

    def run(self, subjects: Sequence[Subject], attested: Sequence[Attested]) -> list[Findings]:
        if not self._lists_sections or not any(subject.each_section() for subject in subjects):
            return self._in_scope(subjects, attested, self._whole)
        return [*map(self._member, subjects, attested)]

    def _member(self, subject: Subject, attested: Attested) -> Findings:
        if not (sections := subject.each_section()):
            return self._in_scope([subject], [attested], self._whole)[0]
        # The members of a model that have one section differ only in name.
        key = (*(getattr(subject, name) for name in subject.specs if name != "name"), *attested.items())
        if key not in self._members:
            found = self._in_scope([section.subject for section in sections], [attested] * len(sections), self._whole)
            joined = self._joiner.join([section.where for section in sections], found)
            order = {names: index for index, names in enumerate(self._provisions)}
            self._members[key] = tuple(sorted(joined, key=lambda f: order.get((f.provision, f.check.via), -1)))
        return self._members[key]

    def _in_scope(
        self, subjects: Sequence[Subject], attested: Sequence[Attested], scopes: list[Bound]
    ) -> list[Findings]:
        """One finding says it all where the whole work does not apply, or may not."""
        if not scopes or not subjects:
            return self._checked(subjects, attested) if subjects else []
        answers = self._asks[scopes[0]](subjects, [None] * len(subjects))
        applies = [answer.holds for answer in answers]
        inside = iter(self._in_scope([*compress(subjects, applies)], [*compress(attested, applies)], scopes[1:]))
        return [next(inside) if answer.holds else _outside(scopes[0], answer) for answer in answers]

    def _checked(self, subjects: Sequence[Subject], attested: Sequence[Attested]) -> list[Findings]:
        nothing, is_attested = [None] * len(subjects), any(attested)
        answers = {gate: ask(subjects, nothing) for gate, ask in self._asks.items()}
        columns: list[Sequence[Sequence[Finding]]] = [[()] * len(subjects)]
        for (provision, via), (gates, finders) in self._provisions.items():
            said = [own.get(provision) or own.get(via or "") for own in attested] if is_attested else nothing
            contexts = list(zip(said, *(answers[gate] for gate in gates), strict=True))
            columns += (find(subjects, contexts) for find in finders)
        rows = [tuple(chain.from_iterable(row)) for row in zip(*columns, strict=True)]
        return [
            (*row, *_denied_as_a_whole([*row], own)) if own else row for row, own in zip(rows, attested, strict=True)
        ]


def _outside(scope: Bound, applies: Cond) -> Findings:
    outcome = Outcome("needs-input" if applies.holds is None else "not-applicable", applies.missing)
    return (Finding(scope, outcome, gates=((scope, applies),)),)


def _findings(checks: list[Bound], check: Bound, subject: Subject, context: Context) -> list[Finding]:
    """Those of one of a provision's `checks`. Where the provision is lifted or attested, its first speaks for all."""
    attestation, *answers = context
    gates = tuple(zip(checks[0].gates, answers, strict=True))
    for gate, answer in gates:
        if _lifts(gate, answer):
            return [Finding(check, LIFTED, gates=((gate, answer),))] if check is checks[0] else []
    if attestation and check is not checks[0]:
        return []
    meant = checks if attestation else [check]
    findings = [Finding(one, outcome, gates=gates) for one in meant for outcome in _outcomes(one, subject)]
    if attestation:
        findings = _with_attestation(findings, attestation)
    return [_under_open_gates(finding) for finding in findings] if any(a.holds is None for a in answers) else findings


def _lifts(gate: Bound, answer: Cond) -> bool:
    return answer.holds is (gate.rule.role == "exemption")


def _asked_in_a_survey(gate: Bound, subject: Subject, _: None) -> Cond:
    """A gate that changes nothing is shown in symbols, not in the row's numbers, so that rows can share findings."""
    answer = _asked(gate, subject, None)
    if answer.holds is None or _lifts(gate, answer):
        return answer
    return _one_fact(answer.holds, *statement(answer, in_numbers=False))


_one_fact = lru_cache(4096)(fact)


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
