"""Lets the rows of a survey share work: a rule is run once for each combination of the fields that it reads."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from operator import attrgetter, itemgetter
from types import new_class
from typing import Any, Generic, TypeVar

from .inputs.models import Subject

T = TypeVar("T")
_MOST_KEPT = 20_000
_FIELDS = attrgetter("__dict__")


@cache
def _watched_class(model: type[Subject]) -> type[Subject]:
    """Its instances start empty, and take each field from the real subject when it is first read."""

    def take(self: Subject, name: str) -> Any:
        real: Subject = vars(self)["_real"]
        if name not in model.specs:
            # Such as which fields were set: that depends on all of them.
            vars(self).update({field: getattr(real, field) for field in model.specs})
            return getattr(real, name)
        vars(self)[name] = value = getattr(real, name)
        return value

    namespace = {"__module__": model.__module__, "__getattr__": take}
    return new_class(model.__name__, (model,), exec_body=lambda body: body.update(namespace))


class Shared(Generic[T]):
    """A pure function of a subject and a context, which never gives None, applied to many subjects.

    An answer holds for any subject that agrees on the fields that were read for it, and those differ by branch.
    Fields that were typed alike are one object, so keys are cheap.
    """

    def __init__(self, function: Callable[[Any, Any], T], model: type[Subject]) -> None:
        self._function = function
        self._watched = _watched_class(model)
        self._by_fields: dict[frozenset[str], tuple[Callable[[Any], Hashable], dict[Hashable, T]]] = {}

    def __call__(self, subjects: Sequence[Subject], contexts: Sequence[Hashable]) -> list[T]:
        found: list[Any] = [None] * len(subjects)
        if self._by_fields:
            key, known = max(self._by_fields.values(), key=lambda branch: len(branch[1]))
            found = list(map(known.get, zip(map(key, map(_FIELDS, subjects)), contexts, strict=True)))
        if None in found:
            for index in [index for index, answer in enumerate(found) if answer is None]:
                found[index] = self._one(subjects[index], contexts[index])
        return found

    def _one(self, subject: Subject, context: Hashable) -> T:
        fields = vars(subject)
        for key, known in self._by_fields.values():
            if (answer := known.get((key(fields), context))) is not None:
                return answer
        watched = object.__new__(self._watched)
        vars(watched)["_real"] = subject
        answer = self._function(watched, context)
        read = frozenset(vars(watched).keys() & subject.specs.keys())
        if read not in self._by_fields:
            self._by_fields[read] = (itemgetter(*read) if read else _no_key, {})
        key, known = self._by_fields[read]
        if len(known) < _MOST_KEPT:
            known[key(fields), context] = answer
        return answer


def _no_key(_: object) -> None:
    return None
