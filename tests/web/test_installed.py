"""The wheel, installed outside the checkout and run from a folder with spaces and Japanese in its name."""

import json
import os
import shutil
import site
import subprocess
import sys
import venv
from pathlib import Path

import pytest
from browsing import serving
from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The command. Its dependencies are borrowed from this environment, and the checkout is out of its reach."""
    folder = tmp_path_factory.mktemp("wheel") / "根拠 の 試験"
    shutil.copytree(ROOT, folder / "copy", ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build"))
    build = "import sys; from setuptools.build_meta import build_wheel; build_wheel(sys.argv[1])"
    subprocess.run([sys.executable, "-c", build, folder], cwd=folder / "copy", check=True, capture_output=True)
    shutil.rmtree(folder / "copy")
    venv.create(folder / "env")
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    pip = [sys.executable, "-m", "pip", "--python", scripts / "python", "install", "--no-deps", "--no-index"]
    subprocess.run([*pip, *folder.glob("*.whl")], check=True, capture_output=True)
    packages = next(folder.glob("env/**/site-packages"))
    (packages / "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    return scripts / "konkyo"


def test_it_checks_saves_and_reports_in_any_locale(installed, tmp_path):
    (folder := tmp_path / "塀 の 調査").mkdir()
    shutil.copy(ROOT / "workspace/examples/block-house.yaml", folder / "住宅 1.yaml")
    bare = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii"}

    def run(*arguments):
        done = subprocess.run(
            [installed, *arguments, "--home", "デー タ", "--json"], cwd=folder, env=bare, capture_output=True
        )
        assert done.returncode != 2 and b"Traceback" not in done.stderr, done.stderr.decode()
        return json.loads(done.stdout)

    result = run("check", "住宅 1.yaml", "--save", "住宅", "--output", "検定 書.html")
    assert "block-1964/art5/p5" in {finding["provision"] for finding in result["subjects"][0]["findings"]}
    assert [project["name"] for project in run("project", "list")] == ["住宅"]
    assert "<h1>" in (folder / "検定 書.html").read_text("utf-8")
    assert run("show", "令62条の8第5号")[0]["id"] == "bsl-order/art62-8/i5"
    assert run("sparql", "checks-reading-a-table")["rows"]


def test_it_holds_every_file_of_the_packages(installed):
    package = next(installed.parents[1].glob("**/site-packages/konkyo"))
    own = (path for name in ("ontology", "ingest", "checks", "workspace", "ui") for path in (ROOT / name).rglob("*.*"))
    wanted = (path.relative_to(ROOT) for path in own if "__pycache__" not in path.parts)
    assert [path for path in wanted if not (package / path).exists()] == []


def test_it_serves_the_app(installed, tmp_path, visit):
    with serving(tmp_path, command=[installed]) as address:
        page = visit(f"{address}/read?id=bsl-order/art62-8/i1")
        expect(page.get_by_text("2.2 m").first).to_be_visible()
