"""What a work's checks are written with. docs/adding-a-work.md shows how."""

from .inputs.bars import Bars
from .inputs.fields import Choice
from .inputs.models import Items, Part, Placed, Subject, Where, is_left_out
from .outcomes import Details, Outcome, Outcomes, OutOfRange, Words, judgement, needs, not_applicable, report, require
from .provision import Provision, provision
from .rulebook import Drawing, Rulebook
from .tracing.conditions import Cond, Missing, Undecided, all_of, any_of, fact, merged
from .tracing.functions import (
    because,
    ceil,
    choose,
    cos,
    floor,
    insist_on,
    maximum,
    mean,
    minimum,
    sin,
    solved,
    sqrt,
    tan,
    total,
)
from .tracing.values import Reading, Value, constant

__all__ = [
    "Bars",
    "Choice",
    "Cond",
    "Details",
    "Drawing",
    "Items",
    "Missing",
    "OutOfRange",
    "Outcome",
    "Outcomes",
    "Part",
    "Placed",
    "Provision",
    "Reading",
    "Rulebook",
    "Subject",
    "Undecided",
    "Value",
    "Where",
    "Words",
    "all_of",
    "any_of",
    "because",
    "ceil",
    "choose",
    "constant",
    "cos",
    "fact",
    "floor",
    "insist_on",
    "is_left_out",
    "judgement",
    "maximum",
    "mean",
    "merged",
    "minimum",
    "needs",
    "not_applicable",
    "provision",
    "report",
    "require",
    "sin",
    "solved",
    "sqrt",
    "tan",
    "total",
]
