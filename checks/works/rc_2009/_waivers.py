"""Provisos that rest on a study which we cannot see."""

from typing import Unpack

from ...authoring import Cond, Details, Outcome, judgement, require

_TO_CONFIRM = (
    "規定の値を満たしていませんが、ただし書に当たると申告されています。その根拠を確認してください。",
    "The limit is not shown to be met, but a proviso is claimed. Its grounds need to be confirmed.",
)


def unless_waived(condition: Cond, proviso: Cond, when: Cond | None = None, **details: Unpack[Details]) -> Outcome:
    """As `require`. Claiming the proviso never passes the rule: it hands it to a person."""
    outcome = require(condition, when, **details)
    if outcome.verdict in ("pass", "not-applicable") or not proviso.holds:
        return outcome
    details["show"] = [*details.get("show", ()), condition, proviso]
    details["note"] = _TO_CONFIRM
    return judgement(when, **details)
