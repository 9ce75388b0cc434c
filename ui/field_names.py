"""The labels of kinds and fields, for whatever shows inputs or names what is missing."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from ..checks import registry
from ..checks.inputs.fields import ChoiceSpec, FlagSpec, QuantitySpec, Spec
from ..checks.inputs.models import Part, inner_part, single_value
from ..ontology.errors import KonkyoError
from ..ontology.text import Language, Text
from .wording import answer

_BARE_NUMBER = re.compile(r"\s*(約)?[-+\d.,．]+\s*")


def kind_label(kind: str, language: Language) -> str:
    return registry.subject_class(kind).label.of(language)


def _paths(model: type[Part]) -> Iterator[tuple[tuple[str, ...], tuple[Spec, ...]]]:
    for name, spec in model.specs.items():
        yield (name,), (spec,)
        if inner := inner_part(spec):
            yield from (((name, *path), (spec, *specs)) for path, specs in _paths(inner))


@cache
def field_label(kind: str, missing: str, language: Language) -> str:
    """Of a name in a finding's `missing`, where a field of a list's member may stand without its list."""
    wanted = tuple(re.sub(r"\[\d+\]", "", missing).split("."))
    found = [specs for path, specs in _paths(registry.subject_class(kind)) if path[-len(wanted) :] == wanted]
    if not found:
        return missing
    return " › ".join(spec.label.of(language) for spec in min(found, key=len)[-len(wanted) :])


class Shown(NamedTuple):
    """An input as a report lists it: `text`, or the `members` of a list, each with inputs of its own."""

    label: str
    text: str = ""
    members: tuple[tuple["Shown", ...], ...] = ()


def shown_inputs(kind: str, typed: Mapping[str, Any], language: Language) -> tuple[Shown, ...]:
    """What was typed into the fields, with labels, and with the unit that a bare number was read in."""
    fields = {name: value for name, value in typed.items() if name != "name"}
    return tuple(_shown(registry.subject_class(kind), fields, language))


def _shown(model: type[Part], typed: Mapping[str, Any], language: Language, group: str = "") -> Iterator[Shown]:
    for name, spec in model.specs.items():
        if (value := typed.get(name)) is None or value == "":
            continue
        symbol = f" ({spec.symbol})" if isinstance(spec, QuantitySpec) and spec.symbol else ""
        label, inner = group + spec.label.of(language), inner_part(spec)
        if inner and isinstance(value, Mapping):
            yield from _shown(inner, value, language, f"{label} › ")
        elif inner and isinstance(value, list) and value:
            yield Shown(label, members=tuple(tuple(_shown(inner, member, language)) for member in value))
        else:
            yield Shown(label + symbol, _text(spec, value, language))


def _text(spec: Spec, value: Any, language: Language) -> str:
    if isinstance(value, list):
        return ", ".join(_text(single_value(spec), one, language) for one in value) or Text("なし", "none").of(language)
    try:
        if isinstance(spec, FlagSpec):
            return answer(spec.read(value).holds, language)
        if isinstance(spec, ChoiceSpec) and (key := spec.read(value).key):
            return spec.options[key].of(language)
    except KonkyoError:
        return str(value)
    if isinstance(spec, QuantitySpec) and _BARE_NUMBER.fullmatch(str(value)):
        return f"{value} {spec.unit}".strip()
    return str(value)
