"""All that a work's checks are written with. docs/adding-a-work.md shows how."""

from .inputs.bars import Bars
from .inputs.fields import Choice
from .inputs.models import Items, Part, Placed, Subject, Where, is_left_out
from .outcomes import Outcome, Outcomes, OutOfRange, judgement, needs, not_applicable, report, require
from .provision import Provision, provision
from .rulebook import Drawing, Rulebook
from .tracing.conditions import Cond, Undecided, all_of, any_of, fact
from .tracing.functions import ceil, choose, cos, floor, maximum, mean, minimum, sin, solved, sqrt, tan, total
from .tracing.values import Reading, Value, constant

__all__ = [
    "Bars",
    "Choice",
    "Cond",
    "Drawing",
    "Items",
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
    "all_of",
    "any_of",
    "ceil",
    "choose",
    "constant",
    "cos",
    "fact",
    "floor",
    "is_left_out",
    "judgement",
    "maximum",
    "mean",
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
