"""A run as lines for a terminal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...ontology.text import Language, Text
from .. import wording
from ..field_names import field_label
from ..reports.rows import Reasons
from ..wording import Json

if TYPE_CHECKING:
    from ...workspace.store import AnyRun

# A longer run is summed up, with a line for each subject.
_MOST_DETAILED = 20
_MOST_FIELDS = 8


def run_lines(run: "AnyRun", language: Language, in_full: bool = False, is_listed: bool = True) -> Iterator[str]:
    """Failures come first. `in_full` adds each finding's working, and those that do not apply."""
    heading = run.heading_json()
    if in_full or len(run.subjects) <= _MOST_DETAILED:
        for subject in run.subjects:
            findings = [finding.to_json() for finding in subject.findings]
            yield from _subject_lines(heading, {**subject.heading_json(), "findings": findings}, language, in_full)
    else:
        reasons = Reasons(language)
        for subject in run.subjects if is_listed else ():
            verdict = wording.verdict({"verdict": subject.verdict}, language)
            yield f"{verdict}  {subject.name}  {reasons.in_short(subject)}".strip()
        yield from (wording.standing(heading, work, language) for work in run.standing)
        omitted = dict.fromkeys(work for subject in run.subjects for work in subject.also_applies)
        yield wording.also_applies({"also_applies": omitted}, language)
    if len(run.subjects) > 1:
        yield from _summary_lines(run.summary, language)
    yield from (f"{work}: {caution[language]}" for work, caution in heading["cautions"].items())
    yield f"{run.name or Text('全体', 'Overall').of(language)}: {wording.verdict(heading, language)}"


def _summary_lines(summary: Json, language: Language) -> Iterator[str]:
    counts = summary["verdicts"].items()
    yield "  ".join(f"{wording.verdict({'verdict': name}, language)}: {count}" for name, count in counts if count)
    yield from (f"  ✗ {row['subjects']:>6}  {wording.titled(row['provision'], language)}" for row in summary["failing"])
    for row in summary["missing"][:_MOST_FIELDS]:
        label, decides = field_label(row["kind"], row["field"], language), row["decides"]
        alone = Text(f"（これだけで {decides} 件が決まる）", f" (alone, it would decide {decides})").of(language)
        yield f"  ? {row['wanted']:>6}  {Text('不足', 'missing').of(language)}: {label}{alone * bool(decides)}"
    yield ""


def _subject_lines(run: Json, subject: Json, language: Language, in_full: bool) -> Iterator[str]:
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
            value = wording.amount(step)
            working = dict.fromkeys((step["symbol"], step["formula"], step["substituted"]))
            line = value if step["kind"] == "figure" else f"{' = '.join(working)} = {value}"
            yield f"    {line}" + (f"  [{step['source']}]" if step["source"] else "")
        yield from (f"    {reading['text'][language]}" for reading in finding["readings"])
