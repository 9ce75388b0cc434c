"""Tests the cases: flips each comparison in the checks, nudges each constant and figure, and lists what survives.

    python scripts/mutate.py [WORK...] [--survivors]

No file is changed. A mutant is swapped in, in memory, and only the cases that reach it are run. Needs POSIX.
"""

import argparse
import ast
import gc
import json
import re
import signal
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from types import CodeType, FrameType, FunctionType
from typing import Any, NamedTuple
from unittest.mock import patch

from konkyo.checks import registry
from konkyo.checks.inputs.fields import ParsedSpec
from konkyo.checks.provision import Provision
from konkyo.checks.tracing.values import Value
from konkyo.ontology import catalogue
from konkyo.workspace import Workspace

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests"))
from cases import Case, all_cases  # noqa: E402
from expectations import assert_expected  # noqa: E402

FOLDERS = (str(ROOT / "checks" / "works"), str(ROOT / "checks" / "subjects"))
FLIPPED = {ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Lt: ast.GtE, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq}
EDGE = {ast.LtE: ast.Lt, ast.Lt: ast.LtE, ast.GtE: ast.Gt, ast.Gt: ast.GtE}
# Drawings and refusals of input have tests of their own. Held against the names of files and of functions.
UNMUTATED = re.compile(r"(drawing|picture|diagram|curve|problems)$")
# What a field's declaration returns, and what a drawing does.
NO_CHECK = ("Any", "Iterator[Drawing]")
Place = tuple[str, int | str]  # a file and a line, or an entry and a figure


class Mutant(NamedTuple):
    name: str
    places: list[Place]
    applied: Callable[[], AbstractContextManager[Any]]


def holds(case: Case) -> bool:
    signal.alarm(20)
    try:
        subject = Workspace().check({"subjects": [case.subject]}, case.works).subjects[0]
        named = tuple(expected["at"] for expected in case.expect if "at" in expected)
        found = [f.to_json() if f.provision.endswith(named) else {"provision": f.provision} for f in subject.findings]
        assert_expected({**subject.heading_json(), "findings": found}, case)
    except Exception:
        return False
    finally:
        signal.alarm(0)
    return True


@cache
def functions() -> dict[tuple[str, str, int], list[FunctionType]]:
    found = defaultdict(list)
    for function in gc.get_objects():
        if type(function) is FunctionType and function.__code__.co_filename.startswith(FOLDERS):
            found[identity(function.__code__)].append(function)
    return found


@cache
def caches() -> list[Any]:
    cached = (thing for thing in gc.get_objects() if type(thing) is type(functions))
    return [thing for thing in cached if str(thing.__module__).startswith(("konkyo.checks.works", "konkyo.checks.sub"))]


@cache
def parsed_fields() -> list[ParsedSpec]:
    return [thing for thing in gc.get_objects() if type(thing) is ParsedSpec]


def forget() -> None:
    for cached in caches():
        cached.cache_clear()
    for field in parsed_fields():
        field._read_once.cache_clear()


def identity(code: CodeType) -> tuple[str, str, int]:
    return code.co_filename, code.co_qualname, code.co_firstlineno


def reached_by(cases: list[Case]) -> dict[Place, list[int]]:
    """The cases by index, since two may share a name."""
    reached: dict[Place, list[int]] = defaultdict(list)
    seen: set[Place] = set()
    real = Provision.figure

    def figure(item: Provision, name: str) -> Value:
        seen.add((item.id, name))
        return real(item, name)

    def on_line(frame: FrameType, *_: Any) -> Any:
        seen.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    with patch.object(Provision, "figure", figure):
        for index, case in enumerate(cases):
            seen.clear()
            forget()
            sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename.startswith(FOLDERS) else None)
            is_sound = holds(case)
            sys.settrace(None)
            if not is_sound:
                print(f"left out, since it fails unmutated: {case.id}")
            for place in seen if is_sound else ():
                reached[place].append(index)
    return reached


def figure_mutants(work: str) -> Iterator[Mutant]:
    """Up and down, by one in the last printed digit or by 2%, whichever is more."""
    real = Provision.figure

    def nudged(place: Place, step: float) -> AbstractContextManager[Any]:
        def figure(item: Provision, name: str) -> Value:
            v = real(item, name)
            return Value(*[v.nominal + step] * 3, v.unit, (), v.op, v.args) if (item.id, name) == place else v

        return patch.object(Provision, "figure", figure)

    for entry in catalogue.entries(work).values():
        for name, figure in entry.figures.items():
            digit = 0 if "/" in figure.value else 10.0 ** int(Decimal(figure.value).as_tuple().exponent)
            step = max(digit, abs(float(catalogue.schema.exact(figure.value))) * 0.02)
            for change in (step, -step):
                place = (entry.id, name)
                yield Mutant(f"{entry.id} {name}={figure.value} {change:+.3g}", [place], partial(nudged, place, change))


@contextmanager
def swapped(
    path: str, definition: ast.AST, node: ast.AST, field: str, changed: Any, tree: ast.Module
) -> Iterator[None]:
    with patch.object(node, field, changed):
        pending = [compile(tree, path, "exec", dont_inherit=True)]
    originals = {}
    while pending:
        code = pending.pop()
        pending += (inner for inner in code.co_consts if isinstance(inner, CodeType))
        for function in functions().get(identity(code), ()):
            if code.co_qualname.split(".<locals>")[0].endswith(getattr(definition, "name", "")) and (
                function.__code__.co_freevars == code.co_freevars
            ):
                originals.setdefault(function, function.__code__)
                function.__code__ = code
    try:
        yield
    finally:
        for function, code in originals.items():
            function.__code__ = code


def changes(node: ast.AST, indices: set[int]) -> Iterator[tuple[str, Any, str]]:
    if isinstance(node, ast.Compare):
        # The edge matters where a clause sets the limit; a calculated capacity is never met exactly.
        for table in (FLIPPED, EDGE) if "figure(" in ast.unparse(node) else (FLIPPED,):
            for index, op in enumerate(node.ops):
                if new := table.get(type(op)):
                    yield "ops", [*node.ops[:index], new(), *node.ops[index + 1 :]], new.__name__
    elif isinstance(node, ast.Constant) and type(node.value) in (int, float) and id(node) not in indices:
        number: Any = node.value
        yield "value", (new := number + 1 if isinstance(number, int) or not number else number * 1.1), f"{new:g}"


def is_mutated(function: ast.FunctionDef) -> bool:
    return not UNMUTATED.search(function.name) and not (function.returns and ast.unparse(function.returns) in NO_CHECK)


def code_mutants(path: str) -> Iterator[Mutant]:
    tree = ast.parse(Path(path).read_text("utf-8"))
    members = [inner for outer in tree.body for inner in (outer.body if isinstance(outer, ast.ClassDef) else [outer])]
    indices = {id(n) for node in ast.walk(tree) if isinstance(node, ast.Subscript) for n in ast.walk(node.slice)}
    for definition in members:
        if not isinstance(definition, ast.FunctionDef) or not is_mutated(definition):
            continue
        for node in (node for statement in definition.body for node in ast.walk(statement)):
            for field, changed, said in changes(node, indices):
                assert isinstance(node, ast.expr)
                name = f"{Path(path).relative_to(ROOT)}:{definition.name}: {ast.unparse(node)[:90]} -> {said}"
                places: list[Place] = [(path, line) for line in range(node.lineno, (node.end_lineno or 0) + 1)]
                apply = partial(swapped, path, definition, node, field, changed, tree)
                yield Mutant(f"{name} (line {node.lineno})", places, apply)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("works", nargs="*", default=catalogue.work_ids())
    parser.add_argument("--survivors", action="store_true", help="only those that survived the last run of these works")
    options = parser.parse_args()
    signal.signal(signal.SIGALRM, lambda *_: (_ for _ in ()).throw(TimeoutError()))
    for work in catalogue.work_ids():
        for kind in registry.kinds_of(work) if work in options.works else ():
            registry.plan(work, kind)
    cases = [case for case in all_cases() if set(case.works) & set(options.works)]
    reached = reached_by(cases)
    own = (path for work in options.works for path in Path(FOLDERS[0], work.replace("-", "_")).rglob("*.py"))
    files = {path for path, line in reached if isinstance(line, int)} | set(map(str, own))
    mutants = [m for path in sorted(files) if not UNMUTATED.search(Path(path).stem) for m in code_mutants(path)]
    figures = [mutant for work in options.works for mutant in figure_mutants(work)]
    unread = sorted({" ".join(map(str, mutant.places[0])) for mutant in figures if mutant.places[0] not in reached})
    mutants += (mutant for mutant in figures if mutant.places[0] in reached)
    record = Path(tempfile.gettempdir(), f"konkyo-mutants-{options.works[0]}-{len(options.works)}.json")
    if options.survivors:
        earlier = set(json.loads(record.read_text("utf-8")))
        mutants = [mutant for mutant in mutants if mutant.name.partition(" (line")[0] in earlier]
    survivors, last = [], 0
    for mutant in mutants:
        reaching = {index for place in mutant.places for index in reached.get(place, ())}
        # Neighbouring mutants tend to fall to neighbouring cases.
        nearest_first = sorted(reaching, key=lambda index: abs(index - last))
        forget()
        with mutant.applied():
            killer = next((index for index in nearest_first if not holds(cases[index])), None)
        if killer is not None:
            last = killer
        else:
            survivors.append(mutant.name.partition(" (line")[0])
            print(f"{'survived' if reaching else 'not reached'}: {mutant.name}", flush=True)
    record.write_text(json.dumps(survivors), "utf-8")
    print(*(f"read by no case (sound only if no check reads it): {name}" for name in unread), sep="\n")
    print(f"{len(mutants)} mutants, {len(survivors)} survived; {len(unread)} figures are read by no case")


if __name__ == "__main__":
    main()
