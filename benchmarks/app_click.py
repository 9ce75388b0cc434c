"""Times a click on a finding, until its grounds show, against a click on a row of a bare Streamlit table.

Run `python benchmarks/app_click.py`. It needs Chromium, and uses the tests' server and browser.
"""

import random
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from browsing import chromium, serving
from check_page import click_cell, upload

CLICKS = 9
ROWS = 10_000
_BARE = """
import streamlit as st
rows = [{"finding": f"finding {n}", "verdict": "pass"} for n in range(20)]
cells = st.dataframe(rows, on_select="rerun", selection_mode="single-cell", row_height=30).selection.cells
st.text(f"source {cells and cells[0][0]}")
"""
# It is started as `konkyo ui` is, and takes only the port from those options.
_SERVE_BARE = """
import sys
from streamlit.web.cli import main
port = sys.argv[sys.argv.index("--port") + 1]
main(["run", sys.argv[1], "--server.port", port, "--server.address=127.0.0.1", "--server.headless=true",
      "--server.fileWatcherType=none", "--browser.gatherUsageStats=false"])
"""
# Timed in the page, from the button's release to the first frame in which the element has changed.
_WATCH = """element => {
  const before = element.innerHTML;
  window.took = new Promise((done, fail) => addEventListener("pointerup", () => {
    setTimeout(() => fail(new Error("the click changed nothing")), 60000);
    const start = performance.now();
    const look = () => element.innerHTML === before ? requestAnimationFrame(look) : done(performance.now() - start);
    look();
  }, { once: true, capture: true }));
}"""


def _survey() -> bytes:
    pick = random.Random(0).choice
    rows = [
        f"塀 {n},補強CB造,{pick(range(80, 260)) / 100},{pick((10, 12, 15))},有,{pick(range(20, 45)) / 10}"
        for n in range(ROWS)
    ]
    return "\n".join(["名称,構造,高さ(m),厚さ(cm),控壁の有無,控壁間隔(m)", *rows]).encode()


def _click(page: Any, number: int) -> float:
    """Milliseconds, each time on a finding or a row that was not clicked before."""
    page.bring_to_front()
    page.wait_for_selector("[data-test-script-state=notRunning]")
    if page.locator(".findings").count():
        page.locator(".konkyo:has(> .trace)").evaluate(_WATCH)
        page.locator(".finding-row").nth(number).click()
    else:
        page.get_by_test_id("stText").evaluate(_WATCH)
        click_cell(page.get_by_test_id("stDataFrame"), number)
    return page.evaluate("window.took")


def ratios() -> dict[str, float]:
    """Our time over the bare table's: the target is at most 2."""
    with tempfile.TemporaryDirectory() as home, chromium() as browser:
        (script := Path(home, "bare.py")).write_text(_BARE, "utf-8")
        bare_command = [sys.executable, "-c", _SERVE_BARE, str(script)]
        with serving(home) as app, serving(home, command=bare_command) as bare_app:
            pages = [browser.new_page(locale="en-US", viewport={"width": 1366, "height": 768}) for _ in range(3)]
            for page, address in zip(
                pages, (bare_app, f"{app}/check?example=block-house", f"{app}/check"), strict=True
            ):
                page.set_default_timeout(180_000)
                page.goto(address)
            upload(pages[2], "survey.csv", _survey())
            pages[0].get_by_test_id("stText").wait_for()
            for page in pages[1:]:
                page.locator(".trace").wait_for()
                page.locator(".findings details").evaluate_all("folds => folds.forEach(fold => fold.open = true)")
            rounds = [[_click(page, number) for page in pages] for number in range(1, CLICKS + 1)]
    bare, example, survey = map(statistics.median, zip(*rounds, strict=True))
    return {"a click on a finding of an example": example / bare, f"the same in a survey of {ROWS:,}": survey / bare}


if __name__ == "__main__":
    for name, ratio in ratios().items():
        print(f"{name}: {ratio:.2f} times as long as in a bare Streamlit table")
