"""What a check returns. A bare condition stands for `require(condition)`."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, TypedDict, Unpack

from ..ontology.text import Text
from .inputs.models import Where
from .tracing.conditions import Cond, Missing, merged
from .tracing.values import Reading, Value

Verdict = Literal["pass", "fail", "needs-input", "needs-judgement", "not-applicable"]
UNDECIDED = ("needs-input", "needs-judgement")
UNSETTLED = frozenset(("fail", *UNDECIDED))
Words = tuple[str, str]  # Japanese, English


class Outcome(NamedTuple):
    verdict: Verdict
    missing: Missing = ()
    condition: Cond | None = None
    result: Value | None = None  # of a calculation that has no pass or fail
    when: Cond | None = None
    about: Words | None = None
    note: Words | None = None
    where: Where | None = None
    advisory: bool = False
    show: Sequence[Value | Cond] = ()
    readings: Sequence[Reading] = ()


Outcomes = Outcome | Cond | Iterable[Outcome | Cond]


class Details(TypedDict, total=False):
    about: Words  # what is compared, where a check gives several findings
    note: Words  # the branch taken, an assumption, or what to do
    where: Where
    advisory: bool
    show: Sequence[Value | Cond]  # further working, and the conditions behind an `if`
    readings: Sequence[Reading]


def require(condition: Cond, when: Cond | None = None, **details: Unpack[Details]) -> Outcome:
    """Write the actual value on the left. The rule applies `when`; while that is undecided, only a pass stands."""
    if when is not None and when.holds is False:
        return Outcome("not-applicable", when=when, **details)
    if condition.holds:
        return Outcome("pass", (), condition, when=when, **details)
    missing = merged((condition.missing, when.missing)) if when is not None else condition.missing
    is_failure = condition.holds is False and (when is None or when.holds)
    return Outcome("fail" if is_failure else "needs-input", missing, condition, when=when, **details)


def judgement(when: Cond | None = None, **details: Unpack[Details]) -> Outcome:
    """Only a person can tell: the rule has no figure, or an input is outside a formula's range."""
    return Outcome(
        "not-applicable" if when is not None and when.holds is False else "needs-judgement", when=when, **details
    )


def not_applicable(**details: Unpack[Details]) -> Outcome:
    return Outcome("not-applicable", **details)


def needs(*fields: str, **details: Unpack[Details]) -> Outcome:
    return Outcome("needs-input", fields, **details)


def report(result: Value, **details: Unpack[Details]) -> Outcome:
    """A calculation with no pass or fail. It is always advisory."""
    details["advisory"] = True
    if result.is_given:
        return Outcome("not-applicable", result=result, **details)
    return Outcome("needs-input", result.missing, result=result, **details)


class OutOfRange(ArithmeticError):
    """Raised where an input lies outside a formula's or a table's range. The finding becomes `needs-judgement`."""

    def __init__(self, ja: str, en: str) -> None:
        super().__init__(ja, en)
        self.note = Text(ja, en)


LIFTED = Outcome("not-applicable")
OUT_OF_RANGE = Outcome(
    "needs-judgement",
    note=Text(
        "この入力では式が成り立ちません（0による除算など）。",
        "The formula has no value for these inputs (a division by zero, say).",
    ),
)
