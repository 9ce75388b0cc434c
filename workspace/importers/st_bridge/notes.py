"""What is read of a member: the fields that are known, and notes on those that are not."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from ....ontology.text import Text
from .elements import Element

T = TypeVar("T")
Fields = dict[str, Any]


def known(fields: Fields) -> Fields:
    """Without what is unknown, and with lengths to a hundredth of a millimetre."""
    numbers = {name: round(value, 2) for name, value in fields.items() if isinstance(value, float)}
    tidy = {name: int(value) if value.is_integer() else value for name, value in numbers.items()}
    return {name: tidy.get(name, value) for name, value in fields.items() if value is not None}


class Notes:
    """What is to be said of a member. `gaps` explain unknown fields. `limits` keep it from passing, whatever is added."""

    def __init__(self) -> None:
        self.gaps: dict[Text, None] = {}
        self.limits: dict[Text, None] = {}

    def gap(self, ja: str, en: str) -> None:
        self.gaps[Text(ja, en)] = None

    def limit(self, ja: str, en: str) -> None:
        self.limits[Text(ja, en)] = None

    def add(self, other: "Notes") -> None:
        self.gaps |= other.gaps
        self.limits |= other.limits


class ReadOnce(Generic[T]):
    """Members share their sections. Each section is read once, and its notes go to every member that has it."""

    def __init__(self, read: Callable[[Element, Notes], T]) -> None:
        self._read = read
        self._found: dict[Element, tuple[T, Notes]] = {}

    def __call__(self, section: Element, notes: Notes) -> T:
        if section not in self._found:
            self._found[section] = self._read(section, own := Notes()), own
        found, own = self._found[section]
        notes.add(own)
        return found
