"""A run as rows: one for each subject, with the user's own columns, the verdict and its reasons."""

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import chain
from typing import TYPE_CHECKING, Any

from ...ontology.text import Language, Text
from .. import wording
from ..field_names import field_label

if TYPE_CHECKING:
    from ...workspace.store import AnyFinding, AnyRun, AnySubject

_VERDICT = "verdict"


class Reasons:
    """Says why subjects have their verdicts. A survey's rows share findings, so each is worded once."""

    def __init__(self, language: Language) -> None:
        self._language: Language = language
        self._line = cache(self._worded)
        self._sorted = cache(self._sorted_out)

    def _worded(self, finding: "AnyFinding") -> str:
        brief, language = finding.brief_json(), self._language
        where = wording.place(brief["where"], language)
        parts = (wording.citation(brief, language), brief["about"][language], where and f"({where})")
        measured = wording.comparison(brief) if finding.verdict == "fail" else ""
        stated = Text("（申告）", " (attested)").of(language) if brief["attested"] else ""
        return " ".join(filter(None, parts)) + (measured and f": {measured}") + stated

    def _sorted_out(self, kind: str, unsettled: tuple["AnyFinding", ...]) -> tuple[str, str, str]:
        failed, judged = (
            "; ".join(dict.fromkeys(self._line(finding) for finding in unsettled if finding.verdict == verdict))
            for verdict in ("fail", "needs-judgement")
        )
        labels = dict.fromkeys(field_label(kind, field, self._language) for f in unsettled for field in f.missing)
        return failed, Text("、", "; ").of(self._language).join(labels), judged

    def parts(self, subject: "AnySubject") -> tuple[str, str, str, str]:
        """What fails, what is missing, what a person must judge, and what could not be read."""
        unread = "; ".join([cause.of(self._language) for cause in subject.unread])
        return *self._sorted(subject.kind, subject.unsettled), unread

    def open_points(self, subject: "AnySubject") -> str:
        parts = zip(REASON_HEADINGS[1:], self.parts(subject)[1:], strict=True)
        return " / ".join(f"{heading.of(self._language)}: {part}" for heading, part in parts if part)

    def in_short(self, subject: "AnySubject") -> str:
        return self.parts(subject)[0] or self.open_points(subject)


REASON_HEADINGS = (
    Text("不適合の理由", "Fails on"),
    Text("不足している入力", "Missing"),
    Text("判断が必要な規定", "To be judged"),
    Text("読めなかったセル", "Could not be read"),
)


def _flattened(typed: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in typed.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, "" if key == "extra" else f"{prefix}{key}.")
        elif isinstance(value, list) and any(isinstance(member, Mapping) for member in value):
            yield from _flattened({f"{key}[{index}]": member for index, member in enumerate(value)}, prefix)
        else:
            yield f"{prefix}{key}", ", ".join(map(str, value)) if isinstance(value, list) else value


def own_cells(subject: "AnySubject") -> Mapping[str, Any]:
    """The row as it was in the user's sheet, or else the fields as they were typed."""
    if row := subject.input.get("source_row"):
        return row["cells"]
    return dict(_flattened({"name": subject.name, **subject.input}))


def subject_rows(run: "AnyRun", language: Language) -> Iterator[list[Any]]:
    """The headings, then the subjects in their order."""
    heading, reasons = run.heading_json(), Reasons(language)
    sources = [subject.input.get("source_row") for subject in run.subjects]
    cells = [row["cells"] if row else own_cells(subject) for subject, row in zip(run.subjects, sources, strict=True)]
    own = dict.fromkeys(chain.from_iterable(cells))
    works = list(run.standing)
    cautions = {work: caution[language] for work, caution in heading["cautions"].items()}
    words = {verdict: text.ja for verdict, text in wording.VERDICTS.items()} if language == "ja" else {}
    notes = cache(
        lambda used, omitted: " ".join(
            [*filter(None, map(cautions.get, used)), wording.also_applies({"also_applies": omitted}, language)]
        ).strip()
    )
    # Rows from several sheets, often one for each school, would otherwise not say where they came from.
    sheets = [row["sheet"] if row else "" for row in sources]
    has_sheets = len(set(sheets)) > 1
    added = [
        *([Text("シート", "Sheet").of(language)] if has_sheets else []),
        *(["判定"] if words else []),
        _VERDICT,
        *(text.of(language) for text in REASON_HEADINGS),
        *(wording.standing(heading, work, language) for work in works),
        Text("注意", "Caution").of(language),
    ]
    yield [*own, *(f"{name} (Konkyo)" if name in own else name for name in added)]
    for subject, row, sheet in zip(run.subjects, cells, sheets, strict=True):
        yield [
            *map(row.get, own),
            *([sheet] if has_sheets else []),
            *([words[subject.verdict]] if words else []),
            subject.verdict,
            *reasons.parts(subject),
            *(words.get(verdict, verdict) for verdict in (subject.works.get(work, "") for work in works)),
            notes(tuple(subject.works), tuple(subject.also_applies)),
        ]
