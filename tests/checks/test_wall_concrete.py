"""What the data-driven cases cannot say about concrete wall buildings."""

import pytest
from konkyo.ontology import catalogue
from konkyo.ontology.errors import InputError
from running import check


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
