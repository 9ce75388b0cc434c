"""Errors that a user can act on. The interfaces show their message, never a traceback."""

from collections.abc import Iterable
from typing import NamedTuple

from .text import Text


class KonkyoError(ValueError):
    def __init__(self, ja: str, en: str) -> None:
        super().__init__(ja, en)
        self.message = Text(ja, en)

    def __str__(self) -> str:
        return self.message.en


class Problem(NamedTuple):
    """One fault in an input. `path` leads to the field: ("subjects", 0, "height")."""

    path: tuple[str | int, ...]
    cause: Text

    @property
    def place(self) -> str:
        return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")


class InputError(KonkyoError):
    """Every fault that was found in one input. `origin` names the file, where there is one."""

    def __init__(self, problems: Iterable[Problem], origin: str = "") -> None:
        self.problems = tuple(problems)
        self.origin = origin
        ja, en = (
            "\n".join(": ".join(filter(None, (origin, p.place, p.cause.of(language)))) for p in self.problems)
            for language in ("ja", "en")
        )
        super().__init__(ja, en)
