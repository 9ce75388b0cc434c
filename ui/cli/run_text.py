"""A run, from its JSON, as lines for a terminal."""

from collections.abc import Iterator

from ...ontology.text import Language, Text
from .. import wording
from ..wording import Json


def run_lines(run: Json, language: Language, in_full: bool = False) -> Iterator[str]:
    """Failures come first. `in_full` adds each finding's working, and those that do not apply."""
    for subject in run["subjects"]:
        yield f"{subject['name'] or subject['kind']}: {wording.verdict(subject, language)}"
        yield from (f"  ? {cause[language]}" for cause in subject["unread"])
        for work, verdict in subject["works"].items():
            yield f"  {wording.standing(run, work, language)}: {wording.verdict({'verdict': verdict}, language)}"
            for finding in wording.worst_first(f for f in subject["findings"] if f["work"] == work):
                if in_full or finding["verdict"] != "not-applicable" or finding["calculation"]:
                    yield from (f"    {line}" for line in _finding_lines(finding, language, in_full))
        if law := wording.also_applies(subject, language):
            yield f"  {law}"
        yield ""
    yield from (caution[language] for caution in run["cautions"].values())
    yield f"{run['name'] or Text('全体', 'Overall').of(language)}: {wording.verdict(run, language)}"


def _finding_lines(finding: Json, language: Language, in_full: bool) -> Iterator[str]:
    missing = finding["missing"] and f"{Text('不足', 'missing').of(language)}: {', '.join(finding['missing'])}"
    parts = (
        finding["about"][language],
        wording.place(finding["where"], language),
        wording.comparison(finding),
        missing,
    )
    yield f"{wording.verdict(finding, language)}  {finding['provision']}  {' | '.join(filter(None, parts))}"
    if finding["note"] and (in_full or finding["verdict"] != "pass"):
        yield f"    {finding['note'][language]}"
    if in_full:
        for step in finding["steps"]:
            value = wording.amount(step if step["value"] is not None else None)
            working = dict.fromkeys((step["symbol"], step["formula"], step["substituted"]))
            line = value if step["kind"] == "figure" else f"{' = '.join(working)} = {value}"
            yield f"    {line}" + (f"  [{step['source']}]" if step["source"] else "")
        yield from (f"    {reading['text'][language]}" for reading in finding["readings"])
