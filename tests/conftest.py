import os
from pathlib import Path

import pytest

pytest.register_assert_rewrite("expectations")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of real documents, which are not ours to ship."""
    if not (SHARED / "sources").is_dir():
        pytest.skip("the source documents are not in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def library_home(shared, tmp_path_factory):
    """A data folder with the five real documents in it. Tests share it, so none may ingest into it or remove from it."""
    from konkyo.workspace import Workspace

    home = tmp_path_factory.mktemp("library-home")
    Workspace(home).library.ingest([shared / "sources"])
    return home


@pytest.fixture(scope="session")
def library(library_home):
    from konkyo.workspace import Workspace

    return Workspace(library_home).library


@pytest.fixture(autouse=True)
def _own_home(tmp_path, monkeypatch):
    monkeypatch.setenv("KONKYO_HOME", str(tmp_path / "home"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"a skip is a failure in CI: {report.longrepr}"
    return report
