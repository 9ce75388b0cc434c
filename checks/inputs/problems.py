"""Turns what went wrong in reading an input into problems that name the place and the cause."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches

from pydantic import ValidationError

from ...ontology.errors import InputError, KonkyoError, Problem
from ...ontology.text import Text
from .fields import Spec

MOST_PROBLEMS = 100  # that one reading lists
NOT_FIELDS = Text("「項目: 値」の形で書いてください。", "expected fields and their values")


def at(path: tuple[str | int, ...], error: KonkyoError) -> list[Problem]:
    """The error's problems, as seen from further out."""
    if isinstance(error, InputError):
        return [Problem((*path, *problem.path), problem.cause) for problem in error.problems]
    return [Problem(path, error.message)]


def not_known(what: Text, typed: object, names: Iterable[str] | Mapping[str, str]) -> Text:
    """Says that a name is unknown, and offers the nearest. A mapping leads from other spellings to the names."""
    meanings = names if isinstance(names, Mapping) else {name: name for name in names}
    word = str(typed)[:80]
    nearest = get_close_matches(word.lower(), list(meanings), 1, 0.0)
    if not nearest:
        return Text(f"「{word}」という{what.ja}はありません。", f"unknown {what.en} '{word}'")
    return Text(
        f"「{word}」という{what.ja}はありません。いちばん近いのは {meanings[nearest[0]]} です。",
        f"unknown {what.en} '{word}'; the nearest is '{meanings[nearest[0]]}'",
    )


def problems_of(error: ValidationError, specs: Mapping[str, Spec]) -> Iterator[Problem]:
    for detail in error.errors(include_url=False)[:MOST_PROBLEMS]:
        path, cause = detail["loc"], detail.get("ctx", {}).get("error")
        if isinstance(cause, KonkyoError):
            yield from at(path, cause)
        elif isinstance(cause, Exception):
            raise cause
        elif detail["type"] in ("extra_forbidden", "invalid_key"):
            names = {word: name for name, spec in specs.items() for word in (spec.label.ja, *spec.aliases, name)}
            yield Problem(path, not_known(Text("項目", "field"), path[-1], names))
        else:
            yield Problem(path, NOT_FIELDS)
