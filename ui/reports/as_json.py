"""A run as `check --json` prints it, written a subject at a time so that a survey needs little memory."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, BinaryIO

from pydantic_core import to_json

from ...ontology.text import Language

if TYPE_CHECKING:
    from ...workspace.store import AnyRun


def pieces(run: "AnyRun") -> Iterator[bytes]:
    yield to_json(run.heading_json()).removesuffix(b"}") + b',"subjects":['
    for position, subject in enumerate(run.subjects):
        yield b",\n" * bool(position) + to_json(subject.to_json(run.is_drawn), inf_nan_mode="null")
    yield b"]}\n"


def write(run: "AnyRun", file: BinaryIO, _: Language) -> None:
    file.writelines(pieces(run))
