"""What the cases of the block standards cannot say: refusals, messages and drawings."""

import re
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from cases import changed
from hypothesis import given, settings
from hypothesis import strategies as st
from konkyo.checks.authoring import constant, fact
from konkyo.checks.subjects.wall_building import WallBuilding, sides
from konkyo.checks.works._walls.findings import wall_by_wall
from konkyo.ontology.errors import InputError
from running import check, findings

SVG = "{http://www.w3.org/2000/svg}"


def wall(start, end, **fields):
    return {"start": start, "end": end, "thickness": 15, "opening_height": 0, **fields}


def building(*walls):
    storey = {"level": 1, "floor_area": 30, "wall_height": 240, "walls": list(walls)}
    return {
        "kind": "wall-building",
        "construction": "block",
        "block_class": "C",
        "eaves_height": 3,
        "storeys": [storey],
    }


ROOM = building(wall("0, 0", "6, 0"), wall("6, 0", "6, 5"), wall("6, 5", "0, 5"), wall("0, 5", "0, 0"))
FIRST = "storeys.0.walls.0"


@pytest.mark.parametrize(
    ("changes", "place", "cause"),
    [
        ({"storeys": []}, "storeys", "level 1 is missing"),
        ({"storeys": [{"level": 1}, {"level": 3}]}, "storeys", "level 2 is missing"),
        ({"storeys": [{"level": 1}, {"level": 1}]}, "storeys[1].level", "listed twice"),
        ({"storeys.0.level": 0}, "storeys[0].level", "give the level"),
        ({"storeys.0.level": None}, "storeys[0].level", "give the level"),
        ({"height": 2.9}, "height", "less than the eaves"),
        ({"storeys.0.wall_height": 2.4}, "wall_height", "did you mean 2.4 m"),
        ({f"{FIRST}.opening_height": 1.8}, "opening_height", "did you mean 1.8 m"),
        ({"cover.wall": 15}, "cover.wall", "did you mean 15 mm"),
        ({"storeys.0.bond_beam.width": 150}, "width", "did you mean 150 mm"),
        ({"storeys.0.end_bar": "D13", f"{FIRST}.end_bar": "D10"}, "walls[0].end_bar", "for the storey too"),
        ({"storeys.0.core_thickness": 16}, "walls[0].thickness", "cast core"),
        ({"storeys.0.bond_beam": {"depth": 30, "flange_thickness": 31}}, "flange_thickness", "exceeds"),
        ({"storeys.0.bond_beam": {"width": 18, "cast_width": 19}}, "cast_width", "exceeds"),
        ({"lintels": {"present": False, "bearing": 10}}, "lintels.present", "described"),
        ({"splices": {"welded": True, "lapped_in_cells": True}}, "splices.welded", "described"),
        ({"splices": {"welded": False, "laps": []}}, "splices.laps", "is empty"),
        ({"splices.laps": [{"bar": "none", "length": 0}]}, "laps[0].bar", "size of the bar"),
        ({f"{FIRST}.end": None}, "walls[0].end", "both end points"),
        ({f"{FIRST}.end": "0, 0"}, "walls[0].end", "same point"),
        ({f"{FIRST}.end": "6, 1"}, "walls[0].end", "oblique"),
        ({f"{FIRST}.end": "6"}, "walls[0].end", "two numbers"),
        ({f"{FIRST}.end": [6, None]}, "walls[0].end", "two numbers"),
        ({f"{FIRST}.end": [6000, 0]}, "walls[0].end", "not plausible"),
        ({f"{FIRST}.end": [float("nan"), 0]}, "walls[0].end", "not a number"),
        ({f"{FIRST}.length": 500}, "walls[0].length", "end points"),
        ({f"{FIRST}.direction": "y"}, "walls[0].direction", "end points"),
        ({f"{FIRST}.count": 2}, "walls[0].count", "end points"),
        ({f"{FIRST}.start": None, f"{FIRST}.end": None}, "walls[0]", "needs its start and end"),
        ({"storeys.0.walls.2": wall("5, 0", "7, 0")}, "walls[2]", "overlaps walls[0]"),
        ({"storeys.0.openings": [{"start": "1, 0", "end": "2, 0"}]}, "openings[0]", "overlaps walls[0]"),
        ({"eaves_height": 2, "parapet_height": 0.6, "height": 2.5}, "height", "and the parapet"),
        ({"storeys.0.core_thickness": 10.1, "form_blocks.shell_thickness": 2.5}, "walls[0].thickness", "two shells"),
        ({"storeys.0.openings": [{"start": "6, 0", "end": "7, 0"}]}, "walls[0].opening_height", "beside an opening"),
        ({"storeys.0.openings": [{"start": "-1, 0", "end": "0, 0"}]}, "walls[0].opening_height", "beside an opening"),
        (
            {"storeys.0.openings": [{"start": f"{x}, 5", "end": f"{x + 1}, 5"} for x in (1, 3)]},
            "openings[1]",
            "overlaps",
        ),
        ({"storeys.0.enclosed_area": 30}, "enclosed_area", "computed from the plan"),
    ],
)
def test_contradictory_input_is_refused(changes, place, cause):
    with pytest.raises(InputError) as raised:
        check(changed(ROOM, changes))
    assert any(p.place.endswith(place) and cause in p.cause.en for p in raised.value.problems), str(raised.value)


@pytest.mark.parametrize(("start", "end"), [("0, 0", "2, 0"), ("3, 0", "6, 0")])
def test_a_wall_that_only_shares_a_line_or_a_coordinate_with_an_opening_is_not_beside_it(start, end):
    openings = [{"start": "2.2, 0", "end": "2.8, 0"}, {"start": "2, 5", "end": "3, 5"}]
    assert check(changed(building(wall(start, end)), {"storeys.0.openings": openings}))["findings"]


@pytest.mark.parametrize(
    "stretches",
    [
        [("0, 0", "9, 0"), ("0, 5", "3, 5"), ("2, 5", "4, 5")],  # after a longer wall on another line
        [("0, 0", "1, 0"), ("1, 0", "3, 0"), ("2, 0", "4, 0")],  # after a sound wall on the same line
    ],
)
def test_an_overlap_is_found_behind_any_other_wall(stretches):
    with pytest.raises(InputError, match=r"overlaps walls\[1\]"):
        check(building(*(wall(*ends) for ends in stretches)))


@pytest.mark.parametrize(
    ("levels", "words"),
    [
        ([1], "A single-storey building"),
        ([1, 2], "Storey 2 from the top, of 2"),
        ([1, 2, 3], "Storey 3 from the top, of 3"),
        ([-1, 1], "A basement"),
    ],
)
def test_a_trace_says_which_row_of_a_table_the_storey_takes(levels, words):
    storeys = [{**ROOM["storeys"][0], "level": level} for level in levels]
    result = check({"kind": "wall-building", "construction": "wall-rc", "storeys": storeys}, ["wall-rc-1964"])
    (finding,) = findings(result, "wall-rc-1964/art3/p2", "scaled", storey=levels[0], direction="x")
    assert words in str(finding["conditions"])


def test_of_passing_walls_one_with_a_margin_is_shown_before_one_with_none():
    side = next(sides(WallBuilding.read({"storeys": ROOM["storeys"]})))
    plain, compared = fact(True, "", ""), constant(1) <= 100
    (shown,) = wall_by_wall(side, lambda placed: [plain if placed.number == 1 else compared])
    assert shown.where["wall"] == 3


def test_a_plan_that_does_not_close_says_where():
    result = check(changed(ROOM, {f"{FIRST}.end": "5.9m, 0"}), ["block-1964"])
    (finding,) = findings(result, "block-1964/art5/p3")
    assert finding["verdict"] == "needs-input"
    assert all("(5.9, 0), (6, 0)" in words for words in finding["note"].values())
    (drawing,) = result["drawings"]
    assert "(5.9, 0)" in drawing["svg"]


def test_a_drawing_marks_walls_by_shape_and_keeps_their_names_as_text():
    name = '<a href="">&\x01'
    result = check(changed(ROOM, {f"{FIRST}.thickness": 12, f"{FIRST}.name": name}), ["block-1964"])
    root = ElementTree.fromstring(result["drawings"][0]["svg"])
    walls = {group.get("data-wall"): group for group in root.iter(f"{SVG}g") if group.get("data-wall")}
    assert [group.get("class") for group in walls.values()] == ["wall uncounted failing", *["wall counted"] * 3]
    assert walls["1"].find(f"{SVG}path") is not None
    assert walls["2"].find(f"{SVG}path") is None
    assert '1 <a href="">&…' in root.itertext()
    assert root.find(f".//{SVG}a") is None


def test_walls_that_fail_alike_share_a_finding_and_are_all_marked():
    result = check(changed(ROOM, {"storeys.0.vertical_bar": "6φ"}), ["block-1964"])
    (finding,) = findings(result, "block-1964/art6/p3/i1", "vertical bars", direction="x")
    assert finding["where"] == {"storey": 1, "direction": "x", "walls": "1, 3"}
    assert result["drawings"][0]["svg"].count("wall counted failing") == 4


@settings(max_examples=15, deadline=None)
@given(*[st.lists(st.integers(600, 9000), min_size=1, max_size=3)] * 2, st.integers(-9000, 9000))
def test_the_largest_room_of_a_grid_is_its_widest_bay_by_its_deepest(widths, depths, origin):
    xs, ys = ([(origin + sum(bays[:n])) / 1000 for n in range(len(bays) + 1)] for bays in (widths, depths))
    walls = [wall([x, ys[0]], [x, ys[-1]]) for x in xs] + [wall([xs[-1], y], [xs[0], y]) for y in ys]
    result = check(building(*walls), ["block-1964"])
    (area,) = findings(result, "block-1964/art5/p3")
    assert area["actual"]["value"] == pytest.approx(max(widths) * max(depths) / 1e6)
    spacings = [finding["actual"]["value"] for finding in findings(result, "block-1964/art5/p4", direction="x")]
    assert max(spacings) == pytest.approx(max(widths) / 1000)


def test_only_a_plan_imports_shapely():
    subject = building({"direction": "x", "length": 600, "thickness": 15})
    code = f"import sys, konkyo.workspace as w; w.Workspace().check({{'subjects': [{subject}]}}).to_json(); print(*sys.modules)"
    imported = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "konkyo.checks.works._walls.plan" in imported
    assert "shapely" not in imported


def test_a_plan_marks_the_walls_that_fail_under_any_work_run():
    # Two D10 have the steel of a 13φ, but not the Order's 12 mm. Only the 1964 table asks for bars over openings.
    room = changed(ROOM, {f"{FIRST}.end_bar": "2-D10"})
    room = changed(room, {"storeys.0.walls.2.opening_height": 100, "storeys.0.walls.2.opening_bar": "D10"})
    (drawing,) = check(room)["drawings"]
    assert re.findall(r'failing" data-wall="(\d)', drawing["svg"]) == ["1", "3"]
    assert "bsl-order/art62-4/p4 (1)" in drawing["svg"]
    assert "block-1964/art6/p3/i2 (3)" in drawing["svg"]
    (drawing,) = check(room, ["block-1964"])["drawings"]
    assert re.findall(r'failing" data-wall="(\d)', drawing["svg"]) == ["3"]


def test_works_that_count_walls_differently_each_have_a_plan_with_every_failure():
    # A 50 cm wall is too short for 1964, and the Order has no least length.
    room = building(*ROOM["storeys"][0]["walls"], wall("3, 0", "3, 0.5"))
    old, law = check(changed(room, {f"{FIRST}.end_bar": "2-D10"}))["drawings"]
    assert 'wall uncounted failing" data-wall="5"' in old["svg"]
    assert 'wall counted failing" data-wall="5"' in law["svg"]
    assert all('failing" data-wall="1"' in drawing["svg"] for drawing in (old, law))
    assert old["title"] != law["title"]
