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
    for (kind, verdict, unsettled), count in Counter((s.kind, s.verdict, s.unsettled) for s in run.subjects).items():
        if verdict == "fail":
            failing.update({finding.provision: count for finding in unsettled if finding.verdict == "fail"})
        else:
            fields = {(kind, field): count for finding in unsettled for field in finding.missing}
            judged = {finding.provision: count for finding in unsettled if finding.verdict == "needs-judgement"}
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
