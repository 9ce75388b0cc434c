import re
import runpy
from pathlib import Path

import pytest
from running import konkyo

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def block(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)[1]


def test_the_written_pages_are_up_to_date():
    written = runpy.run_path(str(ROOT / "scripts" / "write_reference.py"))["pages"]()
    stale = [path.name for path, text in written.items() if path.read_text("utf-8") != text]
    assert stale == [], "run scripts/write_reference.py"


def test_the_python_example_runs(capsys):
    names = {}
    exec(block("reference.md", "python"), names)
    assert "1.8 m &gt; 1.2 m" in names["html"].decode()
    assert "did you mean 180 cm" in capsys.readouterr().out


def test_the_project_file_example_runs(tmp_path):
    (file := tmp_path / "p.yaml").write_text(block("reference.md", "yaml"), "utf-8")
    findings = konkyo("check", file, "--json").json["subjects"][0]["findings"]
    assert {f["provision"] for f in findings if f["attested"]} == {"bsl-order/art62-8/i3", "bsl-order/art62-8/i6"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
