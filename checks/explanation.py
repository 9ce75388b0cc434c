"""The grounds of one outcome: the comparison that decided it, the working, and the errata and readings under it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..ontology import catalogue
from ..ontology.ids import split_cell, work_of
from .outcomes import Outcome
from .tracing.conditions import Cond
from .tracing.render import RELATIONS, Json, Trace, core
from .tracing.values import Value

_OPPOSITE = {"<=": ">", ">": "<=", ">=": "<", "<": ">="}


class Comparison(NamedTuple):
    actual: Value
    relation: str
    limit: Value
    holds: bool | None

    def _number(self, value: Value, is_actual: bool) -> float | None:
        """Where the verdict holds over a whole range, the end of it that is nearest to the other side."""
        if value.is_given or self.holds is None:
            return value.nominal if value.is_given else None
        is_lesser = (self.relation[0] == "<") == (is_actual == self.holds)
        end = value.high if is_lesser else value.low
        return end if math.isfinite(end) else None

    @property
    def numbers(self) -> tuple[float | None, float | None]:
        return self._number(self.actual, True), self._number(self.limit, False)

    @property
    def ratio(self) -> float | None:
        actual, limit = self.numbers
        demand, capacity = (actual, limit) if self.relation[0] == "<" else (limit, actual)
        if demand is None or capacity is None or capacity <= 0 or self.holds is None:
            return None
        return min(demand / capacity, 1.0) if self.holds else max(demand / capacity, 1.0)


def deciding(condition: Cond, negated: bool = False) -> Comparison | None:
    """The comparison that governs a condition; None where a plain fact does."""
    op, args = condition.op, condition.args
    if op in RELATIONS:
        holds = None if condition.holds is None else condition.holds != negated
        return Comparison(args[0], _OPPOSITE[op] if negated else op, args[1], holds)
    if op in ("not", "shown"):
        return deciding(args[0], negated != (op == "not")) if op == "not" or args[0].holds is not None else None
    if op == "fact":
        return None
    found = [c for part in args if part.holds is condition.holds and (c := deciding(part, negated))]
    worst_first = sorted(found, key=lambda comparison: -(comparison.ratio or 0))
    return worst_first[0 if (op == "and") != negated else -1] if found else None


def explain(provision: str, outcome: Outcome, gates: Sequence[tuple[str, Cond]]) -> Json:
    trace = Trace()
    for part in outcome.show:
        trace.add_value(part) if isinstance(part, Value) else trace.add_condition(part)
    _add_decision(trace, outcome)
    # Only an exemption that lifts the rule, or may, is part of the working; the others are just listed.
    aside = trace if outcome.condition is None and outcome.result is None else Trace()
    if outcome.when is not None:
        trace.add_condition(outcome.when, provision)
    for source, answer in gates:
        aside.add_condition(answer, source)
    readings = dict.fromkeys((*outcome.readings, *trace.readings))
    return {
        "steps": trace.steps,
        "conditions": trace.conditions + (aside.conditions if aside is not trace else []),
        "readings": [
            {"source": entry, "key": key, "text": catalogue.entries(work_of(entry))[entry].readings[key].to_json()}
            for entry, key in readings
        ],
        "errata": list(_errata([provision, *(step["source"] for step in trace.steps if step["source"])])),
    }


def compared(outcome: Outcome) -> Json:
    sides: Json = {"actual": None, "relation": None, "limit": None, "ratio": None}
    if (result := outcome.result) is not None:
        return {**sides, "actual": _amount(result, result.nominal if result.is_given else None)}
    if outcome.condition is None or not (comparison := deciding(outcome.condition)):
        return sides
    actual, limit = comparison.numbers
    return {
        "actual": _amount(comparison.actual, actual),
        "relation": comparison.relation,
        "limit": _amount(comparison.limit, limit),
        "ratio": comparison.ratio if outcome.verdict in ("pass", "fail") else None,
    }


def _add_decision(trace: Trace, outcome: Outcome) -> None:
    if outcome.result is not None:
        _add_side(trace, outcome.result, "result")
    elif outcome.condition is not None:
        if comparison := deciding(outcome.condition):
            _add_side(trace, comparison.actual, "actual")
            _add_side(trace, comparison.limit, "limit")
        if outcome.condition.op not in RELATIONS:
            trace.add_condition(outcome.condition)


def _add_side(trace: Trace, value: Value, symbol: str) -> None:
    """A side that is itself a calculation becomes a step, so that no arithmetic goes unshown."""
    is_plain = core(value).op in ("input", "figure", "step", "solved", "constant")
    trace.add_value(value if is_plain else value.named(symbol))


def _amount(value: Value, number: float | None) -> Json | None:
    if number is None:
        return None
    amount: Json = {"value": number, "unit": value.unit.name}
    if value.missing:
        amount["approximate" if value.is_given else "bound"] = True
    return amount


def _errata(sources: list[str]) -> Iterator[Json]:
    seen: set[tuple[str, int]] = set()
    for source in sources:
        node_id, cell = split_cell(source)
        entry = catalogue.find(node_id)
        for index, erratum in enumerate(entry.errata if entry else ()):
            is_elsewhere = cell and erratum.cells and source.rpartition("/")[2] not in erratum.cells
            if not erratum.in_reprint and not is_elsewhere and (node_id, index) not in seen:
                seen.add((node_id, index))
                printed, corrected, reason = erratum.printed, erratum.corrected, erratum.reason.to_json()
                yield {"source": node_id, "printed": printed, "corrected": corrected, "reason": reason}
