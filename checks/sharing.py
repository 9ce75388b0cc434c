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
    """A pure function of a subject and some `context`. Fields that were typed alike are one object, so keys are cheap."""

    def __init__(self, function: Callable[[Any, Any], T], model: type[Subject]) -> None:
        self._function = function
        self._watched = _watched_class(model)
        self._fields: frozenset[str] = frozenset()
        self._key: Callable[[Any], Hashable] = type  # while no field has been read, any constant does
        self._known: dict[Hashable, T] = {}

    def __call__(self, subjects: Sequence[Subject], contexts: Sequence[Hashable]) -> list[T]:
        keys = zip(map(self._key, map(_FIELDS, subjects)), contexts, strict=True)
        found: list[Any] = list(map(self._known.get, keys))
        if None in found:
            for index in [index for index, answer in enumerate(found) if answer is None]:
                found[index] = self._one(subjects[index], contexts[index])
        return found

    def _one(self, subject: Subject, context: Hashable) -> T:
        try:
            return self._known[self._key(subject.__dict__), context]
        except KeyError:
            return self._learn(subject, context)

    def _learn(self, subject: Subject, context: Hashable) -> T:
        watched = object.__new__(self._watched)
        vars(watched)["_real"] = subject
        answer = self._function(watched, context)
        read = vars(watched).keys() & subject.specs.keys()
        if not read <= self._fields:
            self._fields |= read
            self._key = itemgetter(*self._fields)
            self._known.clear()
        if len(self._known) < _MOST_KEPT:
            self._known[self._key(subject.__dict__), context] = answer
        return answer
