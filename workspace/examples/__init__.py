"""The shipped example projects. Each YAML file starts with its title in two comments, `# ja:` and `# en:`."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ...ontology.text import Text
from ..importers.project_files import load_project_file


class Example(NamedTuple):
    id: str
    title: Text
    path: Path

    def load(self) -> dict[str, Any]:
        return load_project_file(self.path.name, self.path.read_bytes())


@cache
def examples() -> tuple[Example, ...]:
    return tuple(Example(path.stem, _title(path), path) for path in sorted(Path(__file__).parent.glob("*.yaml")))


def _title(path: Path) -> Text:
    ja, en = path.read_text("utf-8").splitlines()[:2]
    return Text(ja.removeprefix("# ja: "), en.removeprefix("# en: "))
