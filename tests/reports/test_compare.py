import pytest
from konkyo.workspace import Workspace
from running import konkyo

MASONRY = {"kind": "fence", "construction": "masonry", "height": "1.8 m", "thickness": "30 cm"}


def test_a_topic_lists_the_works_by_date_with_their_figures():
    works = konkyo("compare", "塀の高さ", "--json").json["works"]
    assert [work["date"] for work in works] == sorted(work["date"] for work in works)
    limits = {r["id"]: [(f["value"], f["unit"]) for f in r["figures"]] for w in works for r in w["requirements"]}
    assert (3, "m") in limits["masonry-1964/art14/p1"]
    assert (1.2, "m") in limits["bsl-order/art61/i1"]
    assert (2.2, "m") in limits["bsl-order/art62-8/i1"]


def test_old_units_are_converted_and_the_printed_figure_stays_beside_them():
    # 225 kg/cm2 × 0.0980665 = 22.06 N/mm2
    assert "22.06 N/mm2 [225 kg/cm2]" in konkyo("compare", "concrete-strength").out


def test_every_topic_can_be_compared_and_has_something_to_compare():
    topics = [topic["id"] for topic in konkyo("compare", "--json").json]
    assert [topic for topic in topics if not Workspace().compare_topic(topic)["works"]] == []


def test_a_masonry_fence_passes_in_1964_and_fails_today():
    (subject,) = Workspace().compare_works({"subjects": [MASONRY]})["subjects"]
    assert {work["id"]: work["verdict"] for work in subject["works"]} == {"masonry-1964": "pass", "bsl-order": "fail"}
    assert [row["topic"] for row in subject["topics"] if row["differs"]] == ["fence-height"]


def test_a_run_under_a_superseded_work_alone_names_the_law(tmp_path):
    (file := tmp_path / "p.yaml").write_text(f"subjects: [{MASONRY}]", "utf-8")
    out = konkyo("check", file, "--work", "masonry-1964", "--lang", "en").out
    assert "no longer in force" in out
    assert "Today's law also applies, and was not checked: Building Standard Law Enforcement Order" in out


@pytest.mark.parametrize(("typed", "cause"), [("fence-hight", "fence-height"), ("absent.yaml", "absent.yaml")])
def test_what_is_neither_topic_nor_file_is_named(typed, cause):
    ran = konkyo("compare", typed)
    assert (ran.status, cause in ran.err) == (2, True)
