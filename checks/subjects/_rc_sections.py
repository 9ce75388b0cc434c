"""A beam or column that lists its sections. Each section is checked as a member of its own, with the member's fields."""

from collections.abc import Iterator
from typing import Any, ClassVar, TypeVar

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Choice, Items, Part, Subject, Value, Where, maximum
from ..inputs.declare import items, words
from ..inputs.models import Section
from ._rc_member import BeamForces, ColumnForces

Member = TypeVar("Member", bound=Subject)
MOST_SECTIONS = 200
_TERMS = ("long_term", "short_term")


class ListedSection(Part):
    """The fields named in `places` say where it is. The others are fields of its member."""

    places: ClassVar[tuple[str, ...]]

    load_case: str = words(
        "荷重ケース",
        "Load case",
        help=("同じ断面に応力が複数あるとき。", "Where a section has several sets of forces."),
    )

    @property
    def where(self) -> Where:
        named = {name: getattr(self, name) for name in self.places}
        keys = {name: place.key if isinstance(place, Choice) else place for name, place in named.items()}
        return {name: key for name, key in keys.items() if key}

    @property
    def title(self) -> Text:
        labels = [
            place.spec.options[place.value] if isinstance(place := getattr(self, name), Choice) else Text(place, place)
            for name in self.where
        ]
        return Text("・".join(label.ja for label in labels), ", ".join(label.en for label in labels))

    @property
    def own(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.specs if name not in self.places and _is_given(self, name)}


class _SectionForces(ColumnForces):
    """A section's forces beside its member's greatest, so that a section with little moment gains nothing in shear."""

    greatest_moment: Value
    greatest_shear: Value

    @property
    def greatest(self) -> tuple[Value, Value]:
        return self.greatest_moment, self.greatest_shear


def sections_field(section: type[ListedSection]) -> Any:
    help = (
        "断面ごとに違う項目を書きます。すべての断面を検定します。共通の項目は、この外に書きます。",
        "What differs from one section to the next. Each is checked. What they share stands outside this list.",
    )
    return items("断面の一覧", "Sections", section, help=help)


def _is_given(part: Part, name: str) -> bool:
    return getattr(part, name) is not part.specs[name].absent


def _with_own(member: Member, section: ListedSection, **forces: BeamForces) -> Member:
    shared = {name: getattr(member, name) for name in member.specs}
    shared["sections"] = member.specs["sections"].absent
    return member.model_construct(None, **shared | section.own | forces)


def _greatest(forces: list[BeamForces]) -> dict[str, Value]:
    moment = maximum(*(abs(one.moment) for one in forces))
    shear = maximum(*(abs(one.shear) for one in forces))
    return {
        "greatest_moment": moment.named("M_max", label=("部材の最大曲げモーメント", "The member's greatest moment")),
        "greatest_shear": shear.named("Q_max", label=("部材の最大せん断力", "The member's greatest shear")),
    }


def sections_of(member: Subject, listed: Items[Any]) -> list[Section]:
    greatest: dict[tuple[str, object], dict[str, Value]] = {}
    found = []
    for number, section in enumerate(listed.given, 1):
        forces, direction = {}, section.where.get("direction")
        for term in (term for term in _TERMS if _is_given(section, term)):
            if (term, direction) not in greatest:
                alike = (other for other in listed.given if other.where.get("direction") == direction)
                greatest[term, direction] = _greatest([getattr(other, term) for other in alike])
            forces[term] = _SectionForces.model_construct(
                None, **dict(getattr(section, term)), **greatest[term, direction]
            )
        where = section.where or {"section": number}
        title = section.title if section.where else Text(f"断面 {number}", f"section {number}")
        found.append(Section(_with_own(member, section, **forces), where, title))
    return found


def section_problems(member: Subject, listed: Items[Any], own: list[Problem]) -> Iterator[Problem]:
    """`own` are those of the member's shared fields."""
    yield from own
    if len(listed.given) > MOST_SECTIONS:
        yield Problem(("sections",), Text(f"断面は {MOST_SECTIONS} 件までです。", f"lists more than {MOST_SECTIONS}"))
        return
    twice = Text("sections の外にもあります。どちらか一方にしてください。", "is also given outside sections: keep one")
    again = Text("同じ位置の断面がほかにあります。load_case で区別してください。", "repeats a place: give a load_case")
    seen = []
    for index, section in enumerate(listed.given):
        yield from (Problem(("sections", index, name), twice) for name in section.own if _is_given(member, name))
        if section.where and section.where in seen:
            yield Problem(("sections", index), again)
        seen.append(section.where)
        for problem in _with_own(member, section).problems():
            if problem not in own:
                yield Problem(("sections", index, *problem.path), problem.cause)
