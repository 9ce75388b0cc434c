"""Cold commands, ingesting and searching. `import streamlit` is the yardstick."""

from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from konkyo.workspace import Workspace
from measuring import KONKYO, SHARED, Cost, import_streamlit, in_process, process, side_by_side

SOURCES, LAW = SHARED / "sources", SHARED / "outside" / "law"
WORDS = ("壁量", "控え壁", "せん断補強", "かぶり厚さ", "wall thickness")
IDS = ("block-1964/art5/p5", "rc-2009/eq15.1", "令62条の8第5号", "block-1964/table3")
FENCE = "subjects: [{kind: fence, construction: reinforced-block, height: 1.8 m, thickness: 15 cm}]"


def _tenfold(home: Path) -> Workspace:
    """The five documents, and copies of the RC draft and the USSR text under other ids up to ten times their size."""
    workspace = Workspace(home)
    workspace.library.ingest(SOURCES)
    lacking = 9 * sum(path.stat().st_size for path in SOURCES.iterdir())
    for number in count():
        text = (SOURCES / ("aij-rc-2009-draft.txt", "ussr-rc-1939.txt")[number % 2]).read_bytes() + b"\n" * number
        workspace.library.ingest_bytes(f"copy-{number}.txt", text, work_id=f"copy-{number}")
        if (lacking := lacking - len(text)) <= 0:
            break
    return workspace


def _each(ask: Callable[[str], object], queries: tuple[str, ...]) -> Callable[[], Cost]:
    return lambda: Cost(in_process(lambda: [ask(query) for query in queries]).seconds / len(queries), 0)


def ratios() -> dict[str, float]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        plain, large = Workspace(folder / "plain"), _tenfold(folder / "large")
        plain.library.ingest(SOURCES)
        (fence := folder / "fence.yaml").write_text(FENCE, "utf-8")

        def ingest(path: Path, home: Path | None = None) -> Cost:
            return process(KONKYO, "ingest", path, "--home", home or mkdtemp(dir=folder))

        def add_small(workspace: Workspace) -> Cost:
            cost = ingest(LAW / "with-figures-and-formulas.xml", workspace.home)
            workspace.library.remove("with-figures-and-formulas.xml")
            return cost

        cold = (("check", fence), ("show", IDS[0]), ("search", WORDS[0]))
        yardstick, check, show, search, five, statute, to_plain, to_large = side_by_side(
            import_streamlit,
            *(partial(process, KONKYO, *command, "--home", plain.home) for command in cold),
            partial(ingest, SOURCES),
            partial(ingest, LAW / "large-with-tables.xml"),
            partial(add_small, plain),
            partial(add_small, large),
        )
        searched, searched_large, shown, shown_large = side_by_side(
            *(_each(workspace.library.search, WORDS) for workspace in (plain, large)),
            *(_each(workspace.library.show, IDS) for workspace in (plain, large)),
            rounds=20,
        )
    return {
        "cold check of one fence ÷ import": check.seconds / yardstick.seconds,
        "cold show ÷ import": show.seconds / yardstick.seconds,
        "cold search ÷ import": search.seconds / yardstick.seconds,
        "ingesting the five documents ÷ import": five.seconds / yardstick.seconds,
        "ingesting the five documents: MB": five.megabytes,
        "ingesting the 3.7 MB statute ÷ import": statute.seconds / yardstick.seconds,
        "ingesting the 3.7 MB statute: MB": statute.megabytes,
        "import ÷ a search in an open library": yardstick.seconds / searched.seconds,
        "ten times the documents: look-up ÷ before": shown_large.seconds / shown.seconds,
        "ten times the documents: search ÷ before": searched_large.seconds / searched.seconds,
        "ten times the documents: adding a small statute ÷ before": to_large.seconds / to_plain.seconds,
    }
