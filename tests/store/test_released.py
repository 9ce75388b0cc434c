"""What users made with each release must open in this one. The files in tests/released are never edited."""

import shutil
from pathlib import Path

import pytest
from konkyo.ui.reports import FORMATS, report
from konkyo.workspace import Workspace

RELEASED = Path(__file__).parents[1] / "released"


@pytest.fixture
def workspace(tmp_path):
    return Workspace(shutil.copytree(RELEASED / "0.1" / "home", tmp_path / "kept"))


def assert_is_the_school(run):
    assert [(subject.name, subject.verdict) for subject in run.subjects] == [
        ("東側", "fail"),
        ("G1", "incomplete"),
        ("倉庫", "fail"),
    ]
    fence, _, shed = ([finding.to_json() for finding in subject.findings] for subject in run.subjects)
    assert [(f["actual"]["value"], f["limit"]["value"]) for f in fence if f["verdict"] == "fail"] == [(2.3, 2.2)]
    assert {f["attested"]["note"] for f in fence if f["attested"]} == {"施工写真で確認"}
    # Two walls of 200 cm under 40 m2.
    short = [f for f in shed if f["provision"] == "block-1964/art5/p5" and f["verdict"] == "fail"]
    assert {(f["where"]["direction"], f["actual"]["value"]) for f in short} == {("y", 10)}


def test_the_project_file_of_0_1_runs():
    assert_is_the_school(Workspace().check(RELEASED / "0.1" / "project.yaml"))


def test_the_store_of_0_1_opens_whole_and_takes_new_runs(workspace):
    projects = workspace.projects
    assert {project["name"]: project["runs"] for project in projects.list()} == {"港小学校": 1, "調査": 1}
    assert_is_the_school(saved := projects.run("港小学校"))
    assert all(report(saved, format) for format in FORMATS)
    projects.save("港小学校", workspace.check(projects.get("港小学校").as_file()))
    assert_is_the_school(projects.run("港小学校", 2))
    survey = workspace.check(projects.get("調査").as_file())
    assert [bool(subject.unread) for subject in survey.subjects] == [False, True]
    assert "通学路" in report(survey, "csv").decode()


def test_the_library_of_0_1_opens_and_can_be_rebuilt(workspace):
    assert "壁板の厚み" in workspace.library.show("shed/art3/p1")["source"]["text"]
    workspace.library.rebuild()
    assert workspace.library.search("物置", work="shed")
