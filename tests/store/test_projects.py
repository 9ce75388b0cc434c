import json

import pytest
from konkyo.workspace import KonkyoError, Workspace
from konkyo.workspace.store import NEW
from running import konkyo


def fences(*heights, **more):
    subjects = [
        {"kind": "fence", "name": f"F{n}", "construction": "reinforced-block", "height": height, **more}
        for n, height in enumerate(heights)
    ]
    return {"name": "School", "subjects": subjects}


@pytest.fixture
def workspace():
    return Workspace()


@pytest.fixture
def file(tmp_path):
    def written(project):
        (tmp_path / "p.json").write_text(json.dumps(project), "utf-8")
        return tmp_path / "p.json"

    return written


def test_a_saved_run_reads_back_as_it_was_shown(workspace):
    # More findings than one block of traces holds.
    run = workspace.check(fences(*(f"{100 + n} cm" for n in range(150))))
    workspace.projects.save("学校 A", run)
    saved = Workspace().projects.run("学校 A")
    assert saved.to_json() == json.loads(json.dumps(run.to_json()))
    assert [[f.verdict for f in s.findings] for s in saved.subjects] == [
        [f.verdict for f in s.findings] for s in run.subjects
    ]


def test_each_save_adds_a_run_and_leaves_the_earlier_ones(workspace):
    workspace.projects.save("P", workspace.check(fences("2.3 m")))
    workspace.projects.save("P", workspace.check(fences("1.8 m")))
    project = workspace.projects.get("P")
    assert [(run["number"], run["verdict"]) for run in project.runs] == [(1, "fail"), (2, "incomplete")]
    assert project.subjects[0]["height"] == "1.8 m"
    assert workspace.projects.run("P", 1).subjects[0].input["height"] == "2.3 m"
    assert workspace.check(project.as_file()).verdict == "incomplete"
    for absent in (0, 3):
        with pytest.raises(KonkyoError, match="no such run"):
            workspace.projects.run("P", absent)


def test_a_save_does_not_overwrite_what_another_tab_saved(workspace):
    projects = workspace.projects
    opened = projects.save("P", workspace.check(fences("1 m")), NEW)
    projects.save("P", workspace.check(fences("1.5 m")), opened)
    with pytest.raises(KonkyoError, match="changed or deleted elsewhere"):
        projects.save("P", workspace.check(fences("2 m")), opened)
    with pytest.raises(KonkyoError, match="already"):
        projects.save("P", workspace.check(fences("2 m")), NEW)
    assert projects.get("P").subjects[0]["height"] == "1.5 m"
    last = projects.get("P").revision
    projects.delete("P")
    with pytest.raises(KonkyoError, match="changed or deleted elsewhere"):
        projects.save("P", workspace.check(fences("2 m")), last)


def test_rename_copy_and_delete(workspace):
    projects = workspace.projects
    projects.save("A", workspace.check(fences("1 m", "2 m"), ["bsl-order"]))
    projects.copy("A", "B")
    projects.rename("A", "C")
    for taken in (projects.rename, projects.copy):
        with pytest.raises(KonkyoError, match="already"):
            taken("C", "B")
    assert {p["name"]: (p["runs"], p["subjects"]) for p in projects.list()} == {"B": (0, 2), "C": (1, 2)}
    projects.delete("C")
    assert projects.get("B").as_file() == {"format": 1, **fences("1 m", "2 m"), "name": "B", "works": ["bsl-order"]}
    assert projects.resting_on("bsl-order") == []


@pytest.mark.parametrize("name", ["'; DROP TABLE runs; --", "100%_", "<b>=1+1</b>", "../塀", "123"])
def test_a_name_is_only_text(workspace, name):
    workspace.projects.create(name)
    assert [project["name"] for project in workspace.projects.list()] == [name]


@pytest.mark.parametrize("name", ["", "  ", "a\nb", "x" * 201])
def test_an_unusable_name_saves_nothing(workspace, name):
    with pytest.raises(KonkyoError, match="one line"):
        workspace.projects.save(name, workspace.check(fences("1 m")))
    assert not workspace.home.exists()


def test_the_projects_that_rest_on_a_clause(workspace):
    workspace.projects.save("P", workspace.check(fences("1 m")))
    assert workspace.projects.resting_on("bsl-order/art62-8") == [{"name": "P", "run": 1}]
    assert workspace.projects.resting_on("bsl-order/art62") == []


def test_the_command_line_saves_lists_shows_and_compares(file):
    assert konkyo("project", "list", "--json").json == []
    assert konkyo("check", file(fences("2.3 m")), "--save", "P").status == 1
    assert konkyo("check", file(fences("220 cm", "1 m")), "--save", "P").status == 3
    assert [(p["name"], p["runs"]) for p in konkyo("project", "list", "--json").json] == [("P", 2)]
    assert konkyo("project", "show", "P", "--run", 1, "--json").json["run"]["verdict"] == "fail"
    assert "2.3 m > 2.2 m" in konkyo("project", "show", "P", "--run", 1, "--lang", "en").out
    changed, added = konkyo("project", "diff", "P", "--json").json
    assert changed["inputs"] == [{"field": "height", "before": "2.3 m", "after": "220 cm"}]
    height = next(pair for pair in changed["findings"] if pair["after"]["provision"] == "bsl-order/art62-8/i1")
    assert (height["before"]["verdict"], height["after"]["verdict"]) == ("fail", "pass")
    assert (added["name"], added["before"]) == ("F1", None)
    assert "height: 2.3 m → 220 cm" in konkyo("project", "diff", "P").out
    assert konkyo("project", "delete", "P", "--yes").status == 0
    assert konkyo("project", "show", "P").status == 2


def test_an_exported_survey_comes_back_with_its_bad_row_still_incomplete(tmp_path):
    (tmp_path / "s.csv").write_text("name,construction,height,備考\nA,reinforced-block,tall,no\n", "utf-8")
    first = konkyo("check", tmp_path / "s.csv", "--kind", "fence", "--save", "P", "--json").json
    assert first["subjects"][0]["unread"]
    assert konkyo("project", "export", "P", tmp_path / "p.yaml").status == 0
    assert konkyo("check", tmp_path / "p.yaml", "--json").json["subjects"] == first["subjects"]


def test_bad_input_saves_nothing(file):
    assert konkyo("check", file(fences("180 m")), "--save", "P").status == 2
    assert konkyo("project", "list", "--json").json == []
