"""How each field is laid out, what its widget shows, and where a missing field stands in a subject."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from ....checks.inputs.fields import ChoiceSpec, FlagSpec, Spec
from ....checks.inputs.models import ItemsSpec, Part, PartSpec
from ....ontology.errors import KonkyoError
from ....ontology.text import Language
from ...wording import answer
from .draft import FieldPath, value_at


def inner_model(spec: Spec) -> type[Part] | None:
    """None for a field that one box can hold."""
    if isinstance(spec, PartSpec):
        return spec.part
    return spec.member if isinstance(spec, ItemsSpec) and isinstance(spec.member, type) else None


def fits_a_grid(model: type[Part]) -> bool:
    return not any(map(inner_model, model.specs.values()))


def as_text(spec: Spec, value: Any) -> str:
    if isinstance(value, list):
        return ("; " if isinstance(spec, ItemsSpec) else ", ").join(map(str, value))
    return "" if value is None else str(value)


def as_option(spec: FlagSpec | ChoiceSpec, value: Any) -> str:
    """A choice's key, or `true` or `false`; empty for unknown. What cannot be read stays as it is."""
    try:
        read = spec.read(value)
    except KonkyoError:
        return str(value)
    return (read.key or "") if isinstance(spec, ChoiceSpec) else {True: "true", False: "false", None: ""}[read.holds]


def options(spec: FlagSpec | ChoiceSpec, language: Language) -> dict[str, str]:
    if isinstance(spec, ChoiceSpec):
        return {key: label.of(language) for key, label in spec.options.items()}
    return {"true": answer(True, language), "false": answer(False, language)}


def as_cell(spec: Spec, value: Any, language: Language) -> str:
    if isinstance(spec, FlagSpec | ChoiceSpec):
        option = as_option(spec, value)
        return options(spec, language).get(option, option)
    return as_text(spec, value)


def _places(model: type[Part], typed: Any, where: Mapping[str, Any], path: FieldPath = ()) -> Iterator[FieldPath]:
    for name, spec in model.specs.items():
        yield (*path, name)
        if not (inner := inner_model(spec)):
            continue
        held = value_at(typed, (name,))
        if isinstance(spec, PartSpec):
            yield from _places(inner, held, where, (*path, name))
            continue
        members = list(enumerate(held if isinstance(held, list) and held else [{}]))
        meant = [(n, m) for n, m in members if "storey" in where and str(m.get("level")) == str(where["storey"])]
        for index, member in meant or members:
            yield from _places(inner, member, where, (*path, name, index))


def locate(model: type[Part], typed: Mapping[str, Any], missing: str, where: Mapping[str, Any]) -> FieldPath:
    """The place of a name in a finding's `missing`, where a field of a list's member may stand without its list."""
    wanted = re.sub(r"\[\d+\]", "", missing).split(".")
    places = _places(model, typed, where)
    found = [path for path in places if [step for step in path if isinstance(step, str)][-len(wanted) :] == wanted]

    def unlikeliness(path: FieldPath) -> tuple[bool, bool, int]:
        is_elsewhere = "storey" in where and path[0] != "storeys"
        return value_at(typed, path) is not None, is_elsewhere, len(path)

    return min(found, key=unlikeliness, default=())
