"""How findings add up, and what an attestation can and cannot do."""

import random

import pytest
from konkyo.workspace import Workspace
from konkyo.workspace.examples import examples
from running import check, findings, konkyo, worst

BLOCK = {"kind": "fence", "construction": "reinforced-block"}
HEIGHT = "bsl-order/art62-8/i1"


@pytest.mark.parametrize(
    ("height", "said", "verdict", "is_attested"),
    [
        (None, True, "pass", True),
        (None, False, "fail", True),
        ("2.3 m", True, "fail", False),
        ("2 m", True, "pass", False),
        ("2 m", False, "fail", True),
        ("約2.2m", None, "needs-input", False),
    ],
)
def test_an_attestation_settles_only_what_is_undecided(height, said, verdict, is_attested):
    found = findings(check({**BLOCK, "height": height, "attested": {HEIGHT: said}}), HEIGHT)
    assert worst(found) == verdict
    assert any(finding["attested"] for finding in found) == is_attested


def test_a_denial_under_the_notice_is_not_hidden_by_choosing_the_order_alone():
    fence = next(example for example in examples() if example.id == "fence-calculation").load()["subjects"][0]
    assert check(fence, ["bsl-order"])["works"] == {"bsl-order": "pass"}
    denied = {**fence, "attested": {"notice-1355/i1/i2": False}}
    assert check(denied, ["bsl-order"])["verdict"] == "fail"
    assert list(check(denied, ["fence-1964"])["works"]) == ["fence-1964"]


def test_a_failure_outranks_what_is_undecided_and_sets_the_exit_status(tmp_path):
    for height, status in (("2.3 m", 1), ("2.2 m", 3)):
        (file := tmp_path / "p.yaml").write_text(
            f"subjects: [{{kind: fence, construction: reinforced-block, height: {height}}}]"
        )
        assert konkyo("check", file).status == status


def test_a_run_to_which_nothing_applied_is_no_pass():
    assert Workspace().check({"subjects": [BLOCK]}, ["rc-2009"]).verdict == "not-applicable"


def test_rows_that_share_their_findings_get_what_each_gets_alone():
    chance = random.Random(1)
    values = {
        "construction": ["reinforced-block"] * 4 + ["masonry", "ブロック塀"],
        "leaning": [None, None, False, True],
        "wind_speed": [None, None, None, 34],
        "height": ["1.2 m", "121 cm", "2 m", "2.2", "2.3", "約2m"],
        "length": ["3.4", "20"],
        "thickness": ["10", "12", "15"],
        "buttressed": [True, False],
        "buttress_spacing": ["3.4 m", "4.1 m"],
        "buttress_projection": ["30 cm", "50 cm"],
        "vertical_bar": ["D10@400", "D10@1000", "6φ"],
        "footing_height": ["30 cm", "40 cm"],
        "embedment": ["20 cm", "30 cm"],
        "attested": [{HEIGHT: True}, {"bsl-order/art62-8/i6": False}, None, None],
    }
    rows = [
        {
            "kind": "fence",
            **{field: chance.choice(options) for field, options in values.items() if chance.random() < 0.8},
        }
        for _ in range(150)
    ]
    works = ["bsl-order", "fence-1964", "masonry-1964", "notice-1355"]
    together = Workspace().check({"subjects": rows}, works).subjects
    assert len({id(finding) for subject in together for finding in subject.findings}) < sum(
        len(subject.findings) for subject in together
    )
    for row, subject in zip(rows, together, strict=True):
        alone = Workspace().check({"subjects": [row]}, works).subjects[0]
        assert gist(subject) == gist(alone)


def gist(subject):
    """A survey shows a gate that changes nothing in symbols, so its working differs."""
    return subject.heading_json(), [
        (f.brief_json(), f.verdict in ("pass", "fail") and f.to_json()["steps"]) for f in subject.findings
    ]
