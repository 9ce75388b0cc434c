"""What the cases of rc-2009 cannot say: refusals, the wording of what governed, and the wall's drawing."""

from xml.etree import ElementTree

import pytest
from konkyo.ontology.errors import KonkyoError
from running import check, findings

COLUMN = {"width": 700, "depth": 700, "bar_depth": 70, "hoops": "2-D10@100", "hoop_grade": "SD295A"}
OPENING = {"width": 2400, "height": 800, "left": 1000, "bottom": 500}
TOP_BARS = {"kind": "rc-bond", "tension_bars": "3-D25", "face": "top"}
WALL = {
    "kind": "rc-wall",
    "form": "framed",
    "concrete": "Fc24",
    "thickness": 180,
    "length": 5300,
    "height": 2800,
    "storey_height": 3500,
    "height_above": 0,
    "vertical_bars": "D10@300",
    "horizontal_bars": "D10@300",
    "layers": "double",
    "bar_grade": "SD295A",
    "shear": 1000,
    "columns": [COLUMN, COLUMN],
    "openings": [OPENING],
}


@pytest.mark.parametrize(
    ("subject", "field"),
    [
        (WALL | {"has_openings": False}, "has_openings"),
        (WALL | {"has_openings": True, "openings": []}, "has_openings"),
        (WALL | {"openings": [OPENING | {"left": 2901}]}, "openings[0]"),
        (WALL | {"openings": [OPENING | {"bottom": 2001}]}, "openings[0]"),
        (WALL | {"columns": [COLUMN]}, "columns"),
        (WALL | {"form": "plain"}, "columns"),
        (WALL | {"form": "wing", "columns": [COLUMN | {"position": 5301}]}, "columns[0].position"),
        (WALL | {"form": "spandrel", "columns": [], "beams": []}, "beams"),
        (WALL | {"columns": [COLUMN, COLUMN | {"bar_depth": 350}]}, "columns[1].bar_depth"),
        (WALL | {"layers": "single", "vertical_bars": "2-D10@200"}, "vertical_bars"),
        (WALL | {"height": 3501}, "height"),
        (WALL | {"opening_height_above": 100}, "opening_height_above"),
        ({"kind": "rc-bond", "tension_bars": "3-D25", "continuous_bars": "4-D25"}, "continuous_bars"),
        ({"kind": "rc-bond", "has_short_term": False, "short_term": {"shear": 10}}, "has_short_term"),
        (WALL | {"height_above": 3500, "opening_height_above": 900, "openings_above": 0}, "openings_above"),
        (TOP_BARS | {"effective_depth": 312.5, "is_top_bar": False}, "is_top_bar"),
        ({"kind": "rc-bond", "tension_bars": "none"}, "tension_bars"),
        ({"kind": "rc-lap", "bars_in_plane": 3, "laps_in_plane": 2}, "bars_in_plane"),
        ({"kind": "rc-anchorage", "length": 701, "support_depth": 700}, "length"),
        ({"kind": "rc-flat-slab", "span_x": 1200, "column_depth_x": 1200}, "column_depth_x"),
    ],
)
def test_contradictory_input_is_refused_by_its_field(subject, field):
    with pytest.raises(KonkyoError) as refusal:
        check(subject)
    assert f"{field}: " in str(refusal.value)


def _note(subject, provision, function):
    return findings(check(subject), f"rc-2009/{provision}", check=function)[0]["note"]["en"]


def test_a_wall_names_the_branch_and_the_caps_that_governed():
    assert "r1 governs the reduction. Q1," in _note(WALL, "art19/p4", "pierced_shear")
    heavy = WALL | {"vertical_bars": "D16@100", "horizontal_bars": "D16@100"}
    note = _note(heavy, "art19/p3", "wall_shear")
    assert note.startswith("Q2,")
    assert "p_s is capped at 1.2%" in note
    assert "p_w" not in note


def _rectangles(subject):
    (drawing,) = check(subject)["drawings"]
    rectangles = ElementTree.fromstring(drawing["svg"]).findall("{*}rect")[1:]
    return drawing["svg"], [[float(r.get(key, 0)) for key in ("x", "y", "width", "height")] for r in rectangles]


def test_the_elevation_puts_an_opening_in_its_place():
    _, (whole, _, right_column, opening) = _rectangles(WALL)
    scale = whole[2] / 6700
    assert (right_column[0] - whole[0]) / scale == pytest.approx(6000, abs=3)
    placed = [opening[0] - whole[0], opening[1] - whole[1], *opening[2:]]
    assert [size / scale for size in placed] == pytest.approx([700 + 1000, 2800 - 1300, 2400, 800], abs=3)


def test_the_elevation_invents_no_place_for_an_opening():
    svg, rectangles = _rectangles(WALL | {"columns": None, "openings": [{"width": 900, "height": 900}]})
    assert len(rectangles) == 1
    assert "not placed" in svg


def test_the_elevation_marks_an_opening_that_fails():
    bare = OPENING | dict.fromkeys(("vertical_trim", "horizontal_trim", "diagonal_trim"), "none")
    assert "× 開口" in _rectangles(WALL | {"openings": [bare]})[0]
    assert "× 開口" not in _rectangles(WALL)[0]
