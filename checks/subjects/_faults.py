"""Faults between a subject's fields, for its `problems`."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Cond, Part, Value


def fault(is_wrong: Cond | bool | None, field: str, ja: str, en: str) -> Iterator[Problem]:
    """A problem with `field`, unless the condition is false or cannot be told."""
    if is_wrong.holds if isinstance(is_wrong, Cond) else is_wrong:
        yield Problem((field,), Text(ja, en))


def either(part: Part, result: str, *readings: str) -> Iterator[Problem]:
    """A result is typed or worked out from readings, never both: they could disagree."""
    for reading in readings:
        if getattr(part, result).is_given and getattr(part, reading).is_given:
            cause = Text(f"{reading} とどちらか一方だけを入れてください。", f"give either this or {reading}")
            yield Problem((result,), cause)


def unless_less(field: str, value: Value, bound: Value, ja: str, en: str) -> Iterator[Problem]:
    """A problem where the value is known not to be less than the bound, which `ja` and `en` name."""
    if (value < bound).holds is False and value.is_given and bound.is_given:
        yield Problem((field,), Text(f"{ja}より小さいはずです。", f"must be less than {en}"))
