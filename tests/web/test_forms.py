"""Drafts, forms and the wording of results, without a browser."""

import json

import pytest
from konkyo.checks import registry
from konkyo.checks.project import read_project
from konkyo.ui.reports import report
from konkyo.ui.web import session
from konkyo.ui.web.forms.draft import Draft
from konkyo.ui.web.forms.grid import Grid
from konkyo.ui.web.forms.shapes import locate
from konkyo.ui.web.results.remedy import remedy
from konkyo.workspace import Workspace
from konkyo.workspace.examples import examples
from lxml import html
from streamlit.testing.v1 import AppTest

EXAMPLES = {example.id: example for example in examples()}
FENCE = {"kind": "fence", "construction": "reinforced-block", "height": "2.4 m", "buttressed": True}


@pytest.fixture
def opened(tmp_path, monkeypatch):
    import streamlit as st

    monkeypatch.setenv("KONKYO_HOME", str(tmp_path))

    def page(**query):
        st.cache_resource.clear()
        app = AppTest.from_string("from konkyo.ui.web.views import check\ncheck.show()", default_timeout=120)
        app.query_params.update(query)
        assert not app.run().exception
        return app

    yield page
    session.workspace.clear()


def draft_of(app):
    return app.session_state["drafts"][app.session_state["draft-address"]]


def loaded(*subjects, **project):
    draft = Draft()
    draft.load(read_project({**project, "subjects": list(subjects)}))
    return draft


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_run_from_its_form_gives_the_result_of_its_file(name, opened, tmp_path):
    app = opened(example=name)
    draft_of(app).tab = "inputs"
    assert len(app.run().text_input) > 1
    assert not app.button(key="run-checks").click().run().exception
    draft = draft_of(app)
    assert not draft.is_edited and not app.error
    assert report(draft.run, "json") == report(Workspace(tmp_path).check(EXAMPLES[name].path), "json")


@pytest.mark.parametrize("kind", registry.kinds())
def test_a_blank_form_of_each_kind_takes_its_example_and_runs(kind, opened):
    app = opened(kind=kind)
    next(button for button in app.button if button.label == "Fill in an example").click().run()
    assert not app.button(key="run-checks").click().run().exception
    (subject,) = draft_of(app).run.subjects
    assert subject.kind == kind and subject.name and subject.findings


@pytest.mark.parametrize(
    ("example", "language", "name"),
    [("school-fence", "ja", "東側"), ("rc-walls", "ja", "EW18 耐震壁"), ("rc-walls", "en", "EW18 耐震壁 / Shear wall")],
)
def test_an_example_is_named_in_the_visitors_language(example, language, name, opened):
    assert draft_of(opened(example=example, lang=language)).subjects[0]["name"] == name


def test_a_report_lists_what_is_missing_after_the_results(tmp_path):
    page = html.fromstring(report(Workspace(tmp_path).check({"subjects": [FENCE]}), "html"))
    (row,) = page.xpath("//section[contains(., '2.4 m > 2.2 m')]/following::tr[td[1] = 'Thickness']")
    assert [cell.text for cell in row][1:] == ["? ≥ 15 cm", "Thickness", "Order, Art. 62-8, item 2"]


def test_a_saved_project_reopens_to_the_same_result(opened, tmp_path):
    workspace = Workspace(tmp_path)
    run = workspace.check(EXAMPLES["school-fence"].path, ["fence-1964"])
    workspace.projects.save(run.name, run)
    assert json.loads(report(draft_of(opened(project=run.name)).run, "json")) == json.loads(report(run, "json"))


def test_a_blank_form_states_nothing_and_a_flag_goes_back_to_unknown(opened):
    app = opened(kind="fence", work="fence-1964")
    app.button(key="run-checks").click().run()
    draft = draft_of(app)
    assert draft.subjects == [{"kind": "fence", "works": ["fence-1964"]}]
    assert draft.run.verdict == "incomplete"
    draft.put(0, ("buttressed",), "false")
    assert draft.case(0).subject.buttressed.holds is False
    draft.put(0, ("buttressed",), None)
    assert draft.case(0).subject.buttressed.holds is None


@pytest.mark.parametrize("query", [{"example": "x"}, {"kind": "x"}, {"kind": "fence", "work": "x"}, {"project": "x"}])
def test_an_unknown_address_is_explained(query, opened):
    assert "x" in opened(**query).error[0].value


def test_an_edit_reaches_neither_the_earlier_result_nor_a_subject_that_shares_its_values():
    shared = {"bsl-order/art62-8/i6": True}
    draft = loaded({**FENCE, "attested": shared}, {**FENCE, "attested": shared})
    before = draft.project()
    draft.put(0, ("attested", "bsl-order/art62-8/i6"), None)
    assert [bool(case.attested) for case in draft.project().cases] == [False, True]
    assert before.cases[0].typed["attested"] == shared != {}
    assert draft.is_stale


def test_an_edited_row_no_longer_reports_the_old_cells(tmp_path):
    draft = Draft()
    draft.load(Workspace(tmp_path).read("a.csv", "高さ(m),住所\n2.7,North\n".encode(), "fence"))
    draft.put(0, ("height",), "1.1")
    written = report(Workspace(tmp_path).check(draft.project()), "csv").decode()
    assert "2.7" not in written and "1.1" in written and "North" in written


def test_works_chosen_for_one_subject_leave_the_others_with_the_projects():
    draft = loaded(FENCE, FENCE, works=["fence-1964"])
    draft.choose_works([0], [])
    assert [draft.works_of(0), draft.works_of(1)] == [(), ("fence-1964",)]


def test_a_grid_keeps_untouched_cells_and_drops_only_blank_rows():
    grid = Grid([{"start": [0, 3.6], "count": 2}, {"length": 90}, {}], ["start", "count", "length"])
    edits = {"edited_rows": {"0": {"count": ""}}, "deleted_rows": [1], "added_rows": [{}, {"length": " 1.2m "}]}
    assert grid.edited(edits) == [{"start": [0, 3.6]}, {}, {"length": "1.2m"}]
    assert grid.row_number(2) == 4


def test_a_missing_field_is_found_in_the_storey_of_its_finding():
    storeys = [{"level": 1, "walls": [{}]}, {"level": 2, "walls": [{"length": 90}, {}]}]
    building, typed = registry.subject_class("wall-building"), {"storeys": storeys}
    assert locate(building, typed, "length", {"storey": 2}) == ("storeys", 1, "walls", 1, "length")
    assert locate(building, typed, "bond_beam.depth", {"storey": 2}) == ("storeys", 1, "bond_beam", "depth")
    assert locate(building, typed, "eaves_height", {}) == ("eaves_height",)


@pytest.mark.parametrize(
    ("relation", "limit", "words"),
    [(">=", 33.3333, "33.34 cm or more"), ("<=", 66.6666, "66.66 cm or less"), (">=", 0.2 * 6, "1.2 cm or more")],
)
def test_the_value_that_would_pass_is_rounded_toward_passing(relation, limit, words):
    finding = {"verdict": "fail", "attested": None, "relation": relation, "limit": {"value": limit, "unit": "cm"}}
    assert words in remedy(finding, "en")
