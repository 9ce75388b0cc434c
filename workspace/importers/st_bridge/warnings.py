"""Tells what of a model was not checked, and what it left unknown."""

from collections.abc import Iterator, Sequence

from ....ontology.text import Text
from ..limits import listed
from .members import Described
from .model import Model

_MOST_CAUSES = 30


def unchecked(model: Model) -> Text:
    sorts = list(model.unchecked.items())[:_MOST_CAUSES]
    counted = [(what, marks.total(), listed(sorted(filter(None, marks)))) for what, marks in sorts]
    total = sum(marks.total() for marks in model.unchecked.values())
    return Text(
        f"検定していない部材が {total} 件あります: " + "、".join(f"{w.ja} {n} 件（{m}）" for w, n, m in counted),
        f"members that are not checked ({total}): " + "; ".join(f"{w.en} × {n} ({m})" for w, n, m in counted),
    )


def member_warnings(members: Sequence[Described]) -> Iterator[Text]:
    marks: dict[Text, list[str]] = {}
    for member in members:
        for cause in (*member.notes.limits, *member.notes.gaps):
            marks.setdefault(cause, []).append(member.extra["mark"] or member.name)
    for cause, found in list(marks.items())[:_MOST_CAUSES]:
        names, count = listed(list(dict.fromkeys(found))), len(found)
        yield Text(f"{cause.ja}（{count} 件: {names}）", f"{cause.en} ({count} of the members: {names})")
    if (more := len(marks) - _MOST_CAUSES) > 0:
        yield Text(
            f"ほかに {more} 種類の注意があります。各部材の結果を見てください。",
            f"and {more} more: see each member's result",
        )
