"""What the data-driven cases cannot say about fences and masonry buildings."""

from xml.etree import ElementTree

import pytest
from konkyo.checks.subjects.fence import Fence
from konkyo.ontology.errors import InputError
from konkyo.workspace import Workspace
from running import check

BLOCK = {"kind": "fence", "construction": "reinforced-block", "height": 1.8, "thickness": 15}
STOREY = {"wall_height": 3, "walls": [{"length": 4}]}


def test_the_notice_is_a_default_only_once_an_input_of_its_own_is_given():
    assert list(check(BLOCK)["works"]) == ["bsl-order"]
    assert list(check({**BLOCK, "wind_speed": "不明", "effective_depth": 7})["works"]) == ["bsl-order"]
    assert list(check({**BLOCK, "wind_speed": 34})["works"]) == ["bsl-order", "notice-1355"]


def test_no_heading_could_mean_two_fields():
    headings = [w.lower() for name, spec in Fence.specs.items() for w in {name, *spec.label, *spec.aliases}]
    owners = {
        w: {n for n, s in Fence.specs.items() if w in map(str.lower, (n, *s.label, *s.aliases))} for w in headings
    }
    assert {word: names for word, names in owners.items() if len(names) > 1} == {}


@pytest.mark.parametrize(
    ("subject", "field"),
    [
        ({**BLOCK, "effective_depth": 7.6}, "effective_depth"),
        ({**BLOCK, "footing_width": 60, "footing_toe": 31}, "footing_toe"),
        ({**BLOCK, "buttress_height": 1.9}, "buttress_height"),
        ({**BLOCK, "anchorage_length": 50, "end_anchorage_length": 40}, "anchorage_length"),
        ({**BLOCK, "screen_blocks": False, "screen_course": 3}, "screen_blocks"),
        ({**BLOCK, "wind_speed": 29}, "wind_speed"),
        ({**BLOCK, "embedment": 100}, "embedment"),
        ({**BLOCK, "footing_height": "約250"}, "footing_height"),
        ({**BLOCK, "buttress_projection": 200}, "buttress_projection"),
        ({**BLOCK, "anchorage_length": 200}, "anchorage_length"),
        ({**BLOCK, "thickness": 90}, "thickness"),
        ({"kind": "masonry-building", "storeys": [{"walls": [{"thickness": 150}]}]}, "thickness"),
        ({"kind": "masonry-building", "eaves_height": 5, "storeys": [STOREY, STOREY]}, "eaves_height"),
        ({"kind": "masonry-building", "storeys": [{"floor_area": 20, "enclosed_area": 21}]}, "enclosed_area"),
        ({"kind": "masonry-building", "roof_on_slab": True, "storeys": [{"slab_above": False}]}, "roof_on_slab"),
        (
            {"kind": "masonry-building", "storeys": [{"walls": [{"length": 4, "opening_width": 1, "pier": 400}]}]},
            "pier",
        ),
        ({"kind": "masonry-building", "storeys": []}, "storeys"),
        ({"kind": "masonry-building", "storeys": [{"level": 2}]}, "level"),
        ({"kind": "masonry-building", "storeys": [{"walls": []}]}, "walls"),
        ({"kind": "masonry-building", "height": 5, "storeys": [STOREY, STOREY]}, "height"),
        ({"kind": "masonry-building", "height": 5, "eaves_height": 6}, "eaves_height"),
        ({"kind": "masonry-building", "storeys": [{"walls": [{"length": 4, "opening_width": 5}]}]}, "opening_width"),
    ],
)
def test_contradictory_input_is_refused(subject, field):
    with pytest.raises(InputError) as raised:
        check(subject)
    assert [problem.path[-1] for problem in raised.value.problems] == [field]


def test_a_large_size_stands_once_its_unit_is_given_in_the_cell_or_the_heading(tmp_path):
    survey = tmp_path / "survey.csv"
    survey.write_text("construction,height,embedment (cm),footing_height\nreinforced-block,1.8,100,120 cm\n")
    (row,) = Workspace().check(survey).to_json()["subjects"]
    assert [f["actual"]["value"] for f in row["findings"] if f["provision"] == "bsl-order/art62-8/i7"] == [120, 100]


def _labels(subject):
    (drawing,) = check(subject)["drawings"]
    return [text.text for text in ElementTree.fromstring(drawing["svg"]).iter("{http://www.w3.org/2000/svg}text")]


def test_the_drawing_marks_what_fails_and_what_is_unknown():
    labels = _labels({**BLOCK, "name": "<b>", "height": 2.4})
    assert {"× H = 2.4 m", "t = 15 cm", "Df = ?"} <= set(labels)
    assert "H ≈ 1.5 m" in _labels({**BLOCK, "height": "約1.5m"})
    assert check({**BLOCK, "height": None})["drawings"] == []
