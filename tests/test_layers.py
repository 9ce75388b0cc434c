import ast
import re
import sys
import tomllib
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


def names_imported(path):
    own = ["konkyo", *path.relative_to(ROOT).parent.parts]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            base = own[: len(own) - node.level + 1] if node.level else []
            yield from (".".join([*base, *filter(None, [node.module]), alias.name]) for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def packages_imported(path):
    return (name.split(".")[1] for name in names_imported(path) if name.startswith("konkyo."))


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    allowed = MAY_IMPORT[package] | {package}
    found = {path: set(packages_imported(path)) for path in (ROOT / package).rglob("*.py")}
    assert any(found.values())
    assert {path: imported - allowed for path, imported in found.items() if imported - allowed} == {}


def test_the_dependencies_are_what_the_product_imports():
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    modules = {re.split("[<>=]", line)[0].replace("-", "_").replace("pyyaml", "yaml") for line in declared}
    paths = (path for package in MAY_IMPORT for path in (ROOT / package).rglob("*.py"))
    imported = {name.partition(".")[0] for path in paths for name in names_imported(path)}
    assert imported - sys.stdlib_module_names - {"konkyo"} == modules
