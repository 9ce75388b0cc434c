"""A calculation document: one file that needs no network, and prints on A4."""

from collections.abc import Iterable
from datetime import UTC, datetime
from importlib.metadata import version
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from ...ontology.text import Language
from .. import wording
from ..field_names import kind_label
from ..markup import environment
from .rows import Reasons

if TYPE_CHECKING:
    from ...workspace.store import AnyRun, AnySubject

# More than this would be thousands of pages. Each subject is still listed, with its reasons.
MOST_WORKED = 500


class Group(NamedTuple):
    subject: "AnySubject"
    names: list[str]


def _groups(subjects: Iterable["AnySubject"], language: Language) -> list[Group]:
    """Subjects that differ only in name, such as the members of one section, are worked once."""
    groups: dict[str, Group] = {}
    for subject in subjects:
        fields = {key: value for key, value in subject.input.items() if key not in ("name", "extra", "source_row")}
        group = groups.setdefault(repr((fields, subject.unread)), Group(subject, []))
        group.names.append(subject.name or kind_label(subject.kind, language))
    order = list(wording.VERDICTS)
    return sorted(groups.values(), key=lambda group: order.index(group.subject.verdict))


def _once(entries: Iterable[Any]) -> list[Any]:
    return list({repr(entry): entry for entry in entries}.values())


def write(run: "AnyRun", file: BinaryIO, language: Language) -> None:
    groups, reasons = _groups(run.subjects, language), Reasons(language)
    findings = [f.to_json() for f in dict.fromkeys(f for group in groups for f in group.subject.findings)]
    attestations = (
        (", ".join(group.names), finding.provision, said)
        for group in groups
        for finding in group.subject.findings
        if (said := finding.to_json()["attested"])
    )
    page = environment(language).get_template("report.html")
    pieces = page.generate(
        run=run.heading_json(),
        made=wording.moment(getattr(run, "created", None) or datetime.now(UTC).isoformat()),
        version=version("konkyo"),
        summary=run.summary,
        groups=groups,
        is_worked=len(groups) <= MOST_WORKED,
        reasons=reasons.in_short,
        open_points=reasons.open_points,
        attestations=_once(attestations),
        readings=_once(reading for finding in findings for reading in finding["readings"]),
        errata=_once(erratum for finding in findings for erratum in finding["errata"]),
    )
    file.writelines(piece.encode(errors="replace") for piece in pieces)
