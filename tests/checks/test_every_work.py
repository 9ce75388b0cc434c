"""What must hold for each work, whatever its rules. Select one with `-k WORK`."""

import csv
import random
from contextlib import suppress
from functools import cache

import pytest
from cases import all_cases, changed
from konkyo.checks import registry
from konkyo.checks.index import describe_checks
from konkyo.checks.project import Project, read_case
from konkyo.checks.runner import run_project
from konkyo.ontology import catalogue
from konkyo.ontology.errors import KonkyoError
from konkyo.ontology.ids import is_within, lineage, split_cell, work_of
from konkyo.ui.field_names import field_label
from konkyo.workspace import Workspace
from konkyo.workspace.examples import examples
from running import evaluate

each_work = pytest.mark.parametrize("work", catalogue.work_ids())


@cache
def example_results(work):
    """The examples' subjects that the work checks, each as it was typed and with its findings."""
    kinds = registry.kinds_of(work)
    projects = [example.load() for example in examples()]
    projects = [project for project in projects if any(subject["kind"] in kinds for subject in project["subjects"])]
    subjects = [subject for project in projects for subject in Workspace().check(project).subjects]
    return [(s.case.typed, [f.to_json() for f in s.by_work[work]]) for s in subjects if work in s.works]


@each_work
def test_the_examples_bring_each_check_to_a_verdict(work):
    decided = {
        finding["check"]
        for _, findings in example_results(work)
        for finding in findings
        if not finding["attested"]
        and (
            finding["verdict"] in ("pass", "fail", "needs-judgement") or (finding["calculation"] and finding["actual"])
        )
    }
    checks = {info.id for info in describe_checks(work) if info.role == "check" and not info.via}
    assert checks - decided == set()


@each_work
def test_each_displayed_formula_gives_its_displayed_value_and_has_a_source_that_exists(work):
    for finding in (finding for _, findings in example_results(work) for finding in findings):
        for step in finding["steps"]:
            if step["value"] is not None and "?" not in step["substituted"]:
                assert evaluate(step["substituted"]) == pytest.approx(step["value"], rel=1e-4, abs=1e-6), step
            assert step["source"] is None or catalogue.find(split_cell(step["source"])[0]), step
        if finding["ratio"] is not None and not finding["attested"]:
            assert finding["ratio"] <= 1 if finding["verdict"] == "pass" else finding["ratio"] >= 1, finding
        assert bool(finding["missing"]) == (finding["verdict"] == "needs-input"), finding


@each_work
def test_the_graph_knows_each_table_and_equation_that_a_check_reads(work):
    known = {(info.id, info.via): {info.provision, *info.reads} for info in describe_checks(work)}
    gates = {
        source for info in describe_checks(work) if info.role != "check" for source in (info.provision, *info.reads)
    }
    for finding in (finding for _, findings in example_results(work) for finding in findings):
        sources = {split_cell(step["source"])[0] for step in finding["steps"] if step["source"]}
        unlisted = sources - known.get((finding["check"], finding["via"]), set()) - gates
        assert not {s for s in unlisted if "/table" in s or "/eq" in s}, f"{finding['check']}: list these under `uses`"


def _fields(typed, prefix=""):
    for key, value in typed.items() if isinstance(typed, dict) else enumerate(typed):
        if key not in ("kind", "name", "works", "attested", "extra", "count"):
            if isinstance(typed, dict):
                yield f"{prefix}{key}"
            if isinstance(value, dict | list):
                yield from _fields(value, f"{prefix}{key}.")


def _unattested_findings(work, typed):
    case = read_case(typed)._replace(attested={})
    return run_project(Project("", (), [case]), [work]).subjects[0].findings


def _verdicts(work, typed):
    by_provision = {}
    for finding in _unattested_findings(work, typed):
        if not finding.advisory:
            by_provision.setdefault(finding.provision, set()).add(finding.verdict)
    return by_provision


@each_work
def test_taking_inputs_away_never_turns_a_failure_into_a_pass(work):
    subjects = [case.subject for case in all_cases() if work in case.works] + [
        typed for typed, _ in example_results(work)
    ]
    chance = random.Random(work)
    for typed in chance.sample(subjects, min(len(subjects), 40)):
        failed = {provision for provision, verdicts in _verdicts(work, typed).items() if "fail" in verdicts}
        fields = list(_fields(typed))
        for count in (1, 1, 1, 1, 2, 3, 6):
            removed = sorted(chance.sample(fields, min(count, len(fields))), key=len, reverse=True)
            try:
                after = _verdicts(work, changed(typed, dict.fromkeys(removed)))
            except KonkyoError:
                continue
            is_open = {p for p, verdicts in after.items() if verdicts - {"pass", "not-applicable"}}
            for provision in failed:
                assert provision in is_open or (provision not in after and is_open), (provision, removed, typed)


@each_work
def test_an_empty_subject_is_undecided_and_nothing_about_it_fails(work):
    for kind in registry.kinds_of(work):
        result = Workspace().check({"subjects": [{"kind": kind}]}, [work]).to_json()
        assert result["verdict"] in ("incomplete", "not-applicable")
        assert not [f for f in result["subjects"][0]["findings"] if f["verdict"] in ("pass", "fail")]


@each_work
def test_the_catalogue_is_whole(work):
    for entry in catalogue.entries(work).values():
        assert set(entry.topics) <= set(catalogue.topics()), entry.id
        assert set(entry.kinds) <= set(registry.kinds()), entry.id
        assert all(catalogue.find(other) for other in (*entry.commentary, *entry.uses)), entry.id
        assert all(not figure.reading or figure.reading in entry.readings for figure in entry.figures.values()), (
            entry.id
        )
        assert entry.title or entry.provision_class not in ("computed", "attested"), f"{entry.id} needs a title"
        assert len({len(row) for row in entry.rows}) <= 1, entry.id


@each_work
def test_each_provision_is_summarised_and_each_requirement_is_covered(work, shared):
    with (shared / "reference" / "provisions.tsv").open(encoding="utf-8") as file:
        listed = [
            row for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE) if work_of(row["id"]) == work
        ]
    assert [row["id"] for row in listed if not catalogue.find(row["id"])] == []
    plans = [registry.plan(work, kind) for kind in registry.kinds_of(work)]
    bound = [bound for plan in plans for bound in plan.checks + plan.gates]
    run = {b.via or b.item.id for b in bound} | {read for info in describe_checks(work) for read in info.reads}
    required = {row["id"] for row in listed if row["class"] in ("computed", "attested")}
    required |= {e.id for e in catalogue.entries(work).values() if e.provision_class in ("computed", "attested")}
    explained = {p for p in required if any((e := catalogue.find(a)) and e.not_computed for a in lineage(p))}
    assert sorted(p for p in required - explained if not any(is_within(other, p) for other in run)) == []


@each_work
def test_whatever_is_missing_is_a_field_that_can_be_filled_in(work):
    chance = random.Random(work)
    subjects = [typed for typed, _ in example_results(work)]
    asked = set()
    for typed in chance.sample(subjects, min(len(subjects), 12)):
        fields = sorted(_fields(typed), key=len, reverse=True)
        for share in (0, 0.2, 0.5):
            with suppress(KonkyoError):
                less = changed(typed, {field: None for field in fields if chance.random() < share})
                asked |= {(typed["kind"], name) for f in _unattested_findings(work, less) for name in f.missing}
    assert {(kind, name) for kind, name in asked if field_label(kind, name, "ja") == name} == set()


def test_coverage_names_a_check_for_each_computed_provision():
    computed = [row for row in Workspace().library.coverage() if row["class"] == "computed"]
    assert [row["id"] for row in computed if not row["checks"] and not row["not_computed"]] == []
