"""A row for each subject, with its verdict and reasons."""

from typing import TYPE_CHECKING, BinaryIO

from ...ontology.text import Language
from ...workspace.csv_files import write_csv
from .rows import subject_rows

if TYPE_CHECKING:
    from ...workspace.store import AnyRun


def write(run: "AnyRun", file: BinaryIO, language: Language) -> None:
    write_csv(subject_rows(run, language), file)
