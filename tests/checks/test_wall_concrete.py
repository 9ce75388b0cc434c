"""What the data-driven cases cannot say about concrete wall buildings."""

import re

import pytest
from konkyo.ontology import catalogue
from konkyo.ontology.errors import InputError
from running import check, findings


@pytest.mark.parametrize(
    ("construction", "works"),
    [
        ("block", ["block-1964", "bsl-order"]),
        ("wall-rc", ["wall-rc-1964", "bsl-order", "notice-1026"]),
        ("wall-lwc", ["wall-lwc-1964", "bsl-order", "notice-1026"]),
        ("wall-precast", ["bsl-order", "notice-1026"]),
    ],
)
def test_each_construction_has_its_old_standard_and_todays_law(construction, works):
    assert list(check({"kind": "wall-building", "construction": construction})["works"]) == works


def test_results_under_the_notice_say_how_old_its_text_is():
    assert "2007" in catalogue.work("notice-1026").caution.en


def test_an_opening_taller_than_the_tallest_edge_is_refused():
    storey = {"level": 1, "edge_height": 100, "walls": [{"opening_height": 180}]}
    with pytest.raises(InputError, match="opening_height"):
        check({"kind": "wall-building", "storeys": [storey]})


def test_a_strength_in_old_units_needs_its_unit():
    with pytest.raises(InputError, match="concrete_strength"):
        check({"kind": "wall-building", "concrete_strength": 180})


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"storeys": [{"level": 1, "edge_height": 1.8}]}, "did you mean 1.8 m"),
        ({"storeys": [{"level": 1, "walls": [{"edge_height": 1.8}]}]}, "did you mean 1.8 m"),
        *(({"cover": {face: 15}}, "did you mean 15 mm") for face in ("slab", "slab_finished", "wall_finished")),
    ],
)
def test_a_slip_of_unit_that_would_pass_is_refused(fields, cause):
    with pytest.raises(InputError, match=cause):
        check({"kind": "wall-building", **fields})


def test_the_printed_spacings_give_their_ratios_but_for_two_misprints(shared):
    text = (shared / "sources" / "aij-special-concrete-1964.txt").read_text("utf-8")
    rows = re.findall(r"(?m)^\w+((?:\t\d\d\.\d){11})$", text[text.index("表 4.5 せん断補強筋") :])[:14]
    misprints = []
    for thickness, row in zip(range(12, 26), rows, strict=True):
        walls = [
            {
                "direction": "x",
                "length": 50,
                "thickness": thickness,
                "opening_height": 0,
                "vertical_bar": f"9φ@{cell}cm",
            }
            for cell in row.split()
        ]
        # This storey needs 0.25%, which no column quite gives, so each wall has a finding of its own.
        storey = {"level": 1, "floor_area": 500, "wall_height": 250, "walls": walls}
        storey["layers"] = "double" if thickness >= 18 else "single"
        building = {"kind": "wall-building", "construction": "wall-rc", "storeys": [storey, {"level": 2}, {"level": 3}]}
        found = findings(check(building, ["wall-rc-1964"]), "wall-rc-1964/art4/p3", "vertical", "shear_steel", storey=1)
        for hundredths, finding in zip(range(15, 26), found, strict=True):
            # The table takes a bar as 0.64 cm2, where it has 0.636.
            if finding["actual"]["value"] * 0.64 / 0.63617 != pytest.approx(hundredths / 100, rel=0.005):
                misprints.append((thickness, hundredths))
    assert misprints == [(13, 20), (18, 21)]


@pytest.mark.parametrize(
    ("construction", "work", "marks", "listed"),
    [
        # Wall 2 is 13 cm thick: enough for one storey, but for lightweight concrete in 1964.
        # Wall 5 is 50 cm long beside a 2 m opening, and only 1964 asks for 30% of that.
        ("wall-rc", "wall-rc-1964", {"5": "uncounted failing"}, "wall-rc-1964/art4/p1 (5)"),
        ("wall-lwc", "wall-lwc-1964", dict.fromkeys("25", "uncounted failing"), "wall-rc-1964/art4/p2 (2)"),
        ("wall-rc", "notice-1026", {"3": "counted failing"}, "notice-1026/art6/i5/i2 (3)"),
        ("block", "bsl-order", {"2": "uncounted failing"}, "bsl-order/art62-4/p3 (2)"),
    ],
)
def test_each_work_draws_the_walls_that_it_counts_and_fails(construction, work, marks, listed):
    ends = [([0, 0], [6, 0]), ([6, 0], [6, 5]), ([6, 5], [0, 5]), ([0, 5], [0, 0]), ([3, 0], [3, 0.5])]
    walls = [{"start": start, "end": end, "thickness": 15, "opening_height": 0} for start, end in ends]
    walls[1]["thickness"], walls[4]["opening_height"] = 13, 200
    if work == "notice-1026":
        walls[2] |= {"layers": "single", "vertical_bar": "9φ@300"}  # 0.14%
    storey = {"level": 1, "floor_area": 30, "wall_height": 240, "walls": walls}
    building = {"kind": "wall-building", "construction": construction, "eaves_height": 3, "storeys": [storey]}
    (drawing,) = check(building, [work])["drawings"]
    drawn = {number: mark for mark, number in re.findall(r'class="wall ([a-z ]+)" data-wall="(\d)', drawing["svg"])}
    assert drawn == dict.fromkeys("12345", "counted") | marks
    assert listed in drawing["svg"]


def test_a_concrete_building_has_one_plan_where_its_works_count_the_same_walls():
    ends = [([0, 0], [6, 0]), ([6, 0], [6, 5]), ([6, 5], [0, 5]), ([0, 5], [0, 0])]
    walls = [{"start": start, "end": end, "thickness": 15, "opening_height": 0} for start, end in ends]
    walls[0]["end_bar"] = "2-D10"  # as much steel as one 13φ, but under the Order's 12 mm
    storey = {"level": 1, "floor_area": 31, "wall_height": 240, "walls": walls}
    (drawing,) = check({"kind": "wall-building", "construction": "wall-rc", "storeys": [storey]})["drawings"]
    assert re.findall(r'failing" data-wall="(\d)', drawing["svg"]) == ["1"]
    assert "bsl-order/art78-2/p2/i2 (1)" in drawing["svg"]
