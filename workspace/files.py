"""Writes a file so that a kill or a full disk leaves the earlier one whole."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..ontology.errors import KonkyoError


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """What is written takes the file's place only once all of it is on the disk."""
    scratch = path.with_name(f"{path.name}.{os.getpid()}-{threading.get_ident()}.part")
    try:
        with scratch.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(path)
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as file:
        file.write(data)


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """As `replacing`, for a file that the user named: a failure is a `KonkyoError`."""
    try:
        with replacing(path) as file:
            yield file
    except OSError as error:
        raise KonkyoError(
            f"{path}: 書き込めません（{error.strerror}）。", f"{path}: cannot be written ({error.strerror})."
        ) from error
