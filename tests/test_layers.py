import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
MAY_IMPORT = {
    "ontology": set(),
    "ingest": {"ontology"},
    "checks": {"ontology"},
    "workspace": {"ontology", "ingest", "checks"},
    "ui": {"ontology", "ingest", "checks", "workspace"},
}


def packages_imported(path):
    own = ["konkyo", *path.relative_to(ROOT).parent.parts]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            base = own[: len(own) - node.level + 1] if node.level else []
            names = [".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("konkyo."))


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    allowed = MAY_IMPORT[package] | {package}
    found = {path: set(packages_imported(path)) for path in (ROOT / package).rglob("*.py")}
    assert any(found.values())
    assert {path: imported - allowed for path, imported in found.items() if imported - allowed} == {}
