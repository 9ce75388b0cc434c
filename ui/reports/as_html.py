"""A calculation document: one file that needs no network, and prints on A4."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from importlib.metadata import version
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from ...ontology.text import Language
from .. import wording
from ..field_names import kind_label
from ..markup import environment
from .rows import Reasons

if TYPE_CHECKING:
    from ...workspace.store import AnyFinding, AnyRun, AnySubject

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


def _governing(findings: Sequence["AnyFinding"]) -> set["AnyFinding"]:
    """For each check and term, the finding of the section that fares worst."""
    order, worst = list(wording.VERDICTS), {}
    for finding in findings:
        brief = finding.brief_json()
        rank = (brief["advisory"], order.index(brief["verdict"]), -(brief["ratio"] or 0))
        key = (brief["check"], brief["about"]["en"], brief["where"].get("term"))
        if key not in worst or rank < worst[key][0]:
            worst[key] = rank, finding
    return {finding for _, finding in worst.values()}


def _sheet(subject: "AnySubject", earlier: set["AnyFinding"]) -> dict[str, Any]:
    """A member's sections would repeat one calculation for pages: all are listed, and the worst is worked.

    `earlier` gathers the calculations, such as a concrete's allowable stresses, that need no second working.
    """
    if not subject.input.get("sections"):
        return subject.to_json()
    worked, findings = _governing(subject.findings), []
    for finding in subject.findings:
        brief = finding.brief_json()
        is_lifted = brief["verdict"] == "not-applicable" and not brief["calculation"]
        is_blank = brief["verdict"] == "needs-input" and not brief["limit"]
        if is_lifted or (finding in worked and finding not in earlier and not is_blank):
            findings.append(finding.to_json())
            earlier.update([finding] if brief["calculation"] else [])
        else:
            findings.append({**brief, "is_listed": True, "readings": [], "errata": []})
    return {**subject.heading_json(), "findings": findings, "drawings": subject.drawings()}


def _once(entries: Iterable[Any]) -> list[Any]:
    return list({repr(entry): entry for entry in entries}.values())


def write(run: "AnyRun", file: BinaryIO, language: Language) -> None:
    groups, reasons = _groups(run.subjects, language), Reasons(language)
    is_worked, earlier = len(groups) <= MOST_WORKED, set()
    if is_worked:
        sheets = [_sheet(group.subject, earlier) for group in groups]
        findings = [finding for sheet in sheets for finding in sheet["findings"]]
    else:
        sheets, findings = [], [f.to_json() for f in dict.fromkeys(f for g in groups for f in g.subject.findings)]
    attestations = (
        (", ".join(group.names), finding.provision, said)
        for group in groups
        if group.subject.input.get("attested")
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
        is_worked=is_worked,
        sheets=sheets,
        reasons=reasons.in_short,
        open_points=reasons.open_points,
        attestations=_once(attestations),
        readings=_once(reading for finding in findings for reading in finding["readings"]),
        errata=_once(erratum for finding in findings for erratum in finding["errata"]),
    )
    file.writelines(piece.encode(errors="replace") for piece in pieces)
