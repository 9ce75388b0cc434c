"""Sums up a run of many subjects: how many fail, on which clause, and what to measure next."""

from collections import Counter
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .results import Run

_VERDICTS = ("fail", "incomplete", "pass", "not-applicable")


def summarise(run: "Run") -> dict[str, Any]:
    """Every count is of subjects. A field is `wanted` by undecided ones, and `decides` those that lack nothing else."""
    verdicts = Counter(subject.verdict for subject in run.subjects)
    failing: Counter[str] = Counter()
    to_judge: Counter[str] = Counter()
    wanted: Counter[tuple[str, str]] = Counter()
    decides: Counter[tuple[str, str]] = Counter()
    for subject in run.subjects:
        if subject.verdict == "fail":
            failing.update({f.provision for f in subject.findings if f.verdict == "fail" and not f.advisory})
        elif subject.verdict == "incomplete":
            binding = [finding for finding in subject.findings if not finding.advisory]
            fields = {(subject.kind, field) for finding in binding for field in finding.missing}
            judged = {finding.provision for finding in binding if finding.verdict == "needs-judgement"}
            wanted.update(fields)
            to_judge.update(judged)
            if len(fields) == 1 and not judged:
                decides.update(fields)
    return {
        "subjects": len(run.subjects),
        "verdicts": {verdict: verdicts[verdict] for verdict in _VERDICTS},
        "unread": sum(bool(subject.unread) for subject in run.subjects),
        "failing": _commonest(failing),
        "to_judge": _commonest(to_judge),
        "missing": [
            {"kind": kind, "field": field, "wanted": wanted[kind, field], "decides": decides[kind, field]}
            for kind, field in sorted(wanted, key=lambda key: (-decides[key], -wanted[key], key))
        ],
    }


def _commonest(counts: Counter[str]) -> list[dict[str, Any]]:
    return [{"provision": key, "subjects": counts[key]} for key in sorted(counts, key=lambda key: (-counts[key], key))]
