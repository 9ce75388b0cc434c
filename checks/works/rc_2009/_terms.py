"""The two terms of loading, long and short."""

from collections.abc import Iterator
from typing import Literal, TypeVar

from ...authoring import Placed

T = TypeVar("T")
Term = Literal["long", "short"]
TERMS: tuple[Term, ...] = ("long", "short")


def each_term(subject: T) -> Iterator[Placed[T]]:
    return (Placed(subject, {"term": term}) for term in TERMS)


def term_of(placed: Placed[T]) -> Term:
    return "long" if placed.where["term"] == "long" else "short"
