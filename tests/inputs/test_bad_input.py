"""Bad input ends with exit status 2 and a message that names the file, the place and the cause."""

import pytest
from running import konkyo


def fence(line):
    return f"subjects:\n  - kind: fence\n    {line}\n"


@pytest.mark.parametrize(
    ("text", "place", "en", "ja"),
    [
        (fence("height: 1.8 kg"), "subjects[0].height", "wrong unit", "単位"),
        (fence("height: -1.8"), "subjects[0].height", "is negative (line 3)", "負の値"),
        (fence("height: 180"), "subjects[0].height", "did you mean 180 cm?", "180 cm ではありませんか"),
        (fence("thickness: 0.15"), "subjects[0].thickness", "did you mean 0.15 m?", "0.15 m ではありませんか"),
        (fence("height: .nan"), "subjects[0].height", "is not a number", "数値として読めません"),
        (fence("height: [1, 2]"), "subjects[0].height", "a single value", "1つだけ"),
        (fence("hieght: 1.8"), "subjects[0].hieght", "the nearest is 'height'", "いちばん近いのは height"),
        (fence("construction: timber"), "subjects[0].construction", "not one of", "選択肢"),
        (fence("vertical_bar: D11"), "subjects[0].vertical_bar", "not a size of bar", "径"),
        (
            fence("attested: {bsl-order/art62-8/i99: true}"),
            "subjects[0].attested.bsl-order",
            "unknown provision",
            "条項",
        ),
        ("works: [bsl-oder]\n" + fence("height: 1"), "works", "the nearest is 'bsl-order'", "規準"),
        ("subjects: [{kind: fense}]", "subjects[0].kind", "the nearest is 'fence'", "種類"),
        ("subjects: [{height: 1}]", "subjects[0].kind", "the kind is missing", "種類がありません"),
        ("subjects: []", "subjects", "there are no subjects", "対象がありません"),
        ("name: School", "subjects", "there are no subjects", "対象がありません"),
    ],
)
def test_bad_project(tmp_path, text, place, en, ja):
    (file := tmp_path / "a.yaml").write_text(text, "utf-8")
    for language, cause in (("en", en), ("ja", ja)):
        ran = konkyo("check", file, "--lang", language)
        assert (ran.status, ran.out) == (2, "")
        assert ran.err.startswith(f"a.yaml: {place}") and cause in ran.err


def test_every_fault_is_listed_and_json_stays_one_value(tmp_path):
    (file := tmp_path / "a.yaml").write_text(fence("height: x\n    thickness: y"), "utf-8")
    ran = konkyo("check", file, "--json")
    assert (ran.status, len(ran.json["error"].splitlines())) == (2, 2)


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_no_such_file(tmp_path, name):
    ran = konkyo("check", tmp_path / name)
    assert ran.status == 2 and tmp_path.name in ran.err
