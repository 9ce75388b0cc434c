import json

import pytest
from konkyo.workspace import KonkyoError
from konkyo.workspace.examples import examples
from konkyo.workspace.importers.project_files import load_project_file, write_project
from tables import MEANT, meant, read

YAML = """name: 学校
subjects:
  - kind: fence
    name: 東側
    construction: reinforced-block
    height: 1.8
    thickness: 15 cm
    buttressed: true
    buttress_spacing: 3.2 m
"""
FENCE = {"kind": "fence", "name": "東側", "construction": "reinforced-block", "height": 1.8, "thickness": 15}
JSON = json.dumps({"subjects": [FENCE | {"buttressed": True, "buttress_spacing": 3.2}]}, ensure_ascii=False, indent=1)
VARIANTS = {
    "markers": f"# 調査\n---\n{YAML}...\n---\n",
    "code fence": f"```yaml\n{YAML}```\n",
    "other words": YAML.replace("true", "Yes").replace("fence", " ＦＥＮＣＥ").replace("1.8", "'1.8e0'"),
    "leading zero": YAML.replace("15 cm", "015"),
    "merge key": YAML.replace("    height: 1.8\n", "    <<: {height: 1.8, thickness: 10}\n"),
    "nulls": YAML + "    length:\n    embedment: ~\n",
    "json": JSON,
    "json on one line, escaped": json.dumps(json.loads(JSON)),
    "json with tabs": JSON.replace("\n ", "\n\t"),
}


@pytest.mark.parametrize("name", ["a.yaml", "a.JSON", "a.txt", "a.csv"])
@pytest.mark.parametrize("text", VARIANTS.values(), ids=VARIANTS)
def test_variant_reads_the_same_under_any_name(text, name):
    assert meant(read(text, name, None)) == MEANT[:1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp932"])
@pytest.mark.parametrize("text", [YAML, JSON], ids=["yaml", "json"])
def test_encodings_and_line_ends(text, encoding):
    assert meant(read(text.replace("\n", "\r\n").encode(encoding), "a", None)) == MEANT[:1]


@pytest.mark.parametrize("word", ["no", "1:30", "010", "2018-06-18", "1e3", ".nan", "0x1F", "1_000"])
def test_yaml_changes_no_word(word):
    assert meant(read(YAML.replace("東側", word), "a.yaml"))[0][0] == word


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.yaml", YAML + "    height: 1.1\n", "line 10: 'height' is written twice"),
        ("a.json", JSON.replace('"thickness"', '"height"'), "line 8: 'height' is written twice"),
        ("a.yaml", YAML.replace("1.8", "1:30"), r"subjects\[0\].height: .*\(line 6\)"),
        ("a.yaml", YAML.replace("1.8", ".inf"), r"height: '.inf' is not a number \(line 6\)"),
        ("a.json", JSON.replace("1.8", "NaN"), r"height: 'NaN' is not a number \(line 7\)"),
        ("a.json", JSON.replace("1.8", "1e999"), r"subjects\[0\].height"),
        ("a.json", JSON.replace("1.8", "9" * 5000), "height: the value is longer"),
        ("a.json", JSON.replace("東側", "\\ud800"), "half of a character"),
        ("a.json", JSON.replace("3.2", "3.2,"), "line 11, column 3: is not valid JSON"),
        ("a.yaml", YAML.replace("    height", "\theight"), "line 6: .*not tabs"),
        ("a.yaml", YAML.replace("height: ", "height："), "line 7: .*full-width"),
        ("a.yaml", f"{YAML}---\n{YAML}", "line 11: a second document"),
        ("a.yaml", YAML.replace("1.8", "!!python/name:len"), "line 6: the tag .* is not allowed"),
        ("a.yaml", YAML.replace("1.8", "*high"), r"line 6: \*high is not defined"),
        ("a.yaml", "subjects: &a [*a]", r"line 1: \*a is not defined"),
        ("a.yaml", "- kind: fence", "is not a project"),
        ("a.yaml", "# nothing yet", "is not a project"),
        ("a.yaml", "format: 2\n" + YAML, "format: was written by a newer version"),
    ],
    ids=lambda value: value[-40:],
)
def test_a_fault_is_named_with_its_file_and_place(name, text, message):
    with pytest.raises(KonkyoError, match=f"^{name}: .*{message}"):
        read(text, name, None)


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.id)
def test_an_example_is_written_back_as_it_was(example):
    assert load_project_file("a.yaml", write_project(example.load()).encode()) == example.load()


@pytest.mark.parametrize("name", ["null", "~", "", "no", "a: b\n# c", " x ", "<<", "\x07\u2028", "```"])
def test_a_written_project_keeps_any_name(name):
    text = write_project({"subjects": [FENCE | {"name": name, "extra": {name: name}}]})
    (case,) = read(text, "a.yaml").cases
    assert (case.subject.name, case.typed["extra"], case.subject.height.nominal) == (name, {name: name}, 1.8)
