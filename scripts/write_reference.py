"""Writes the pages of docs/ that come from the code and the catalogue. A test fails when they are out of date."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from konkyo.checks import registry
from konkyo.checks.inputs.fields import ChoiceSpec, QuantitySpec, Spec
from konkyo.checks.inputs.models import ItemsSpec, Part, inner_part
from konkyo.checks.tracing.render import digits
from konkyo.ontology import catalogue
from konkyo.ui.cli import overview
from konkyo.workspace import Workspace
from typer.main import get_command

DOCS = Path(__file__).parents[1] / "docs"
NOTICE = "<!-- Written by scripts/write_reference.py. -->"
TYPES = {"flag": "yes or no", "bars": "bars", "words": "text", "parsed": "text", "part": "group"}


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    yield f"| {' | '.join(headings)} |"
    yield "|---" * len(headings) + "|"
    for row in rows:
        yield "| " + " | ".join(" ".join(str(cell).split()).replace("|", "\\|") for cell in row) + " |"
    yield ""


def value_of(spec: Spec) -> str:
    if isinstance(spec, QuantitySpec):
        default = "" if spec.default is None else f"; default {digits(spec.default)}"
        if spec.may_need_unit:
            default += f"; write the unit from {digits(spec.bare_below)} up"
        return f"{' to '.join(map(digits, spec.plausible))} {spec.unit}".strip() + default
    if isinstance(spec, ChoiceSpec):
        return ", ".join(f"`{key}`" for key in spec.options)
    if isinstance(spec, ItemsSpec):
        return f"list, each {value_of(spec.member)}" if isinstance(spec.member, Spec) else "list"
    return TYPES.get(spec.type, spec.type)


def field_rows(model: type[Part], prefix: str = "") -> Iterator[tuple[str, ...]]:
    for name, spec in model.specs.items():
        if prefix or name != "name":
            meaning = f"{spec.label.en}. {spec.help.en}" if spec.help else spec.label.en
            yield f"`{prefix}{name}`", spec.label.ja, value_of(spec), meaning
        if inner := inner_part(spec):
            yield from field_rows(inner, f"{prefix}{name}{'[]' if isinstance(spec, ItemsSpec) else ''}.")


def kinds_page() -> Iterator[str]:
    yield "# Kinds of subject\n"
    yield "A bare number is in the unit shown, and one outside the range is refused. Every kind also has `name`.\n"
    models = [registry.subject_class(kind) for kind in registry.kinds()]
    works = {model: ", ".join(f"`{work}`" for work in registry.works_for(model.kind)) for model in models}
    yield from table(("Kind", "名称", "Works"), ((f"[`{m.kind}`](#{m.kind})", m.label.ja, works[m]) for m in models))
    for model in models:
        yield f"## {model.kind}\n\n{model.description.en}\n"
        yield from table(("Field", "項目", "Value", "Meaning"), field_rows(model))


def command_lines(name: str, command: Any) -> Iterator[str]:
    if getattr(command, "commands", None):
        for word, inner in command.commands.items():
            yield from command_lines(f"{name} {word}", inner)
        return
    own = [p for p in command.params if p.name not in ("home", "as_json", "lang")]
    names = {p.name: p.opts[0] if p.opts[0].startswith("-") else (p.metavar or p.name).upper() for p in own}
    yield f"## {name}\n\n{command.help}\n"
    if own:
        yield from table(("Argument", "Meaning"), ((f"`{names[p.name]}`", p.help or "") for p in own))


def commands_page() -> Iterator[str]:
    yield "# Commands\n"
    yield "`--home`, `--json`, `--lang` and the exit status are in the [reference](reference.md#commands).\n"
    group: Any = get_command(overview())
    for name in sorted(group.commands):
        yield from command_lines(f"konkyo {name}", group.commands[name])


def coverage_page() -> Iterator[str]:
    with TemporaryDirectory() as home:
        provisions = Workspace(home).library.coverage()
    yield "# Coverage\n"
    yield (
        "A *computed* provision is decided from the inputs. An *attested* one is `needs-judgement` until a person "
        "attests it. The classes are model-labelled. `konkyo coverage` lists each provision with its checks.\n"
    )

    def counts(work_id: str) -> tuple[object, ...]:
        work, own = catalogue.work(work_id), [row for row in provisions if row["work"] == work_id]
        computed = [row for row in own if row["class"] == "computed"]
        checked = f"{sum(bool(row['checks']) for row in computed)} of {len(computed)}"
        attested = sum(row["class"] == "attested" for row in own)
        return f"`{work_id}`", work.title.ja, work.standing, work.date, len(own), checked, attested

    headings = ("Work", "Title", "Standing", "Text of", "Provisions", "Computed, with a check", "Attested")
    yield from table(headings, map(counts, catalogue.work_ids()))
    yield "## Not computed, or only in part\n"
    gaps = ((f"`{row['id']}`", row["not_computed"]["en"]) for row in provisions if row["not_computed"])
    yield from table(("Provision", "Why"), gaps)


def pages() -> dict[Path, str]:
    written = {"kinds.md": kinds_page(), "commands.md": commands_page(), "coverage.md": coverage_page()}
    return {DOCS / name: "\n".join((NOTICE, "", *lines)) for name, lines in written.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
