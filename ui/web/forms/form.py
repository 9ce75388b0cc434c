"""The form of one subject: the fields that decide most, then the rest in folds."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any
from uuid import uuid4

import streamlit as st
from streamlit.components.v2 import component

from ....checks import registry
from ....checks.inputs.fields import BarsSpec, ChoiceSpec, FlagSpec, QuantitySpec, Spec, WordsSpec
from ....checks.inputs.models import ItemsSpec, Part, PartSpec
from ....ontology import catalogue
from ..session import language, plain, t
from .draft import Draft, FieldPath, value_at
from .grid import Member, show_grid
from .guidance import clauses_by_field, heading, help_text, works_in_order
from .shapes import as_option, as_text, fits_a_grid, inner_model, options

# Screen readers get a label as it is written, so ours are escaped no more than they must be.
_MARKS = re.compile(r"[*_`$~\[]")
_MOST_IN_A_FOLD = 20  # beyond this, fields are sorted by the work that needs them


@st.cache_resource
def _focus() -> Any:
    return component("konkyo_focus", js=Path(__file__).with_name("focus.js").read_text("utf-8"))


class SubjectForm:
    def __init__(self, draft: Draft, works: Sequence[str]) -> None:
        self._draft = draft
        self._index = draft.current
        self._kind: str = draft.subjects[self._index]["kind"]
        self._works = works
        self._unshown = list(draft.problems(self._index))
        self._wanted, draft.wanted = draft.wanted, None
        self._focused: str | None = None
        results = draft.run.subjects[self._index : self._index + 1] if draft.run else ()
        self._needed = {name for one in results for f in one.findings if not f.advisory for name in f.missing}

    def show(self) -> None:
        above = st.container()
        self._part(registry.subject_class(self._kind), ())
        for problem in self._unshown:
            above.error(plain(f"{problem.place} {problem.cause.of(language())}"), icon=":material/error:")
        _focus()(key="focus", data=self._focused and {"key": self._focused, "visit": uuid4().hex})

    def _key(self, role: str, path: FieldPath) -> str:
        return "-".join(map(str, (role, self._draft.id, self._draft.layout, language(), self._index, *path)))

    def _value(self, path: FieldPath) -> Any:
        return value_at(self._draft.subjects[self._index], path)

    def _put(self, path: FieldPath, value: Any) -> None:
        self._draft.put(self._index, path, value)

    def _calls_for(self, path: FieldPath) -> bool:
        """Whether a fault, or the field that was asked for, lies within."""
        places = [self._wanted or (), *(problem.path for problem in self._unshown)]
        return any(place[: len(path)] == path for place in places)

    def _box(self, path: FieldPath) -> Any:
        key = self._key("field", path)
        if self._wanted and self._wanted[: len(path)] == path:
            self._focused = key
        return st.container(key=key, gap="xsmall")

    def _faults(self, path: FieldPath, within: bool = False) -> list[tuple[FieldPath, str]]:
        own = [p for p in self._unshown if (p.path[: len(path)] if within else p.path) == path]
        self._unshown = [problem for problem in self._unshown if problem not in own]
        return [(problem.path[len(path) :], problem.cause.of(language())) for problem in own]

    def _say_faults(self, path: FieldPath, within: bool = False) -> None:
        for _, cause in self._faults(path, within):
            st.error(plain(cause), icon=":material/error:")

    def _fold(self, title: str, name: FieldPath, paths: Sequence[FieldPath], is_open: bool = False) -> Any:
        """It starts open where it holds anything, so that no input is hidden."""
        unfolded, key = self._draft.unfolded, self._key("fold", name)
        state = "-".join(map(str, (self._index, *name)))
        unfolded.setdefault(state, is_open or any(self._value(path) is not None for path in paths))
        st.session_state[key] = unfolded[state] = unfolded[state] or any(map(self._calls_for, paths))
        return st.expander(plain(title), key=key, on_change=lambda: unfolded.update({state: st.session_state[key]}))

    def _part(self, model: type[Part], path: FieldPath) -> None:
        specs = model.specs
        single = [name for name, spec in specs.items() if not inner_model(spec)]
        first = [name for name in single if specs[name].primary] or single
        if path and len(single) - len(first) < 3:
            first = sorted(single, key=lambda name: not specs[name].primary)
        self._fields(specs, first, path)
        nested = [name for name in specs if name not in single]
        for name in (name for name in nested if specs[name].primary):
            with st.container(border=isinstance(specs[name], PartSpec)):
                st.markdown(f"**{plain(heading(specs[name]))}**", help=self._help(specs[name], (*path, name)))
                self._nested(specs[name], (*path, name))
        for work, names in self._by_work([name for name in single if name not in first], path).items():
            title = t("その他の項目", "More fields") + (work and f": {catalogue.work(work).title.of(language())}")
            if (fold := self._fold(title, (*path, "more", work), [(*path, name) for name in names])).open:
                with fold:
                    self._fields(specs, names, path)
        for name in (name for name in nested if not specs[name].primary):
            if (fold := self._fold(heading(specs[name]), (*path, name), [(*path, name)])).open:
                with fold:
                    if said := specs[name].help:
                        st.caption(plain(said.of(language())))
                    self._nested(specs[name], (*path, name))

    def _by_work(self, names: Sequence[str], path: FieldPath) -> dict[str, list[str]]:
        works = works_in_order(self._kind)
        if path or len(names) <= _MOST_IN_A_FOLD or len(works) < 2:
            return {"": list(names)} if names else {}
        groups: dict[str, list[str]] = {work: [] for work in (*works, "")}
        for name in names:
            groups[next((work for work in works if name in clauses_by_field(self._kind, work)), "")].append(name)
        return {work: own for work, own in groups.items() if own}

    def _help(self, spec: Spec, path: FieldPath, choices: str = "") -> str | None:
        return None if path == ("name",) else help_text(spec, self._kind, path, self._works, choices)

    def _fields(self, specs: Mapping[str, Spec], names: Sequence[str], path: FieldPath) -> None:
        with st.container(key=self._key("fields", (*path, *names[:1]))):
            for name in names:
                with self._box((*path, name)):
                    self._field(specs[name], (*path, name), specs)
                    self._say_faults((*path, name), within=True)

    def _field(self, spec: Spec, path: FieldPath, siblings: Mapping[str, Spec]) -> None:
        key, value, label = self._key("input", path), self._value(path), _MARKS.sub(r"\\\g<0>", heading(spec))
        common: dict[str, Any] = {
            "key": key,
            "help": self._help(spec, path),
            "on_change": lambda: self._put(path, (st.session_state[key] or "").strip() or None),
        }
        if not isinstance(spec, FlagSpec | ChoiceSpec):
            st.text_input(label, as_text(spec, value), placeholder=self._blank(spec, path, siblings), **common)
            if isinstance(spec, ItemsSpec):
                self._none_at_all(path)
            return
        chosen, words = as_option(spec, value), options(spec, language())
        if isinstance(spec, FlagSpec):
            words = {chosen: plain(chosen)} | words | {"": t("不明", "unknown")}
            order = list(dict.fromkeys(["true", "false", "", chosen]))
            st.segmented_control(label, order, default=chosen, format_func=words.__getitem__, required=True, **common)
        else:
            words = {"": t("不明", "unknown")} | words
            words.setdefault(chosen, chosen)
            st.selectbox(label, list(words), list(words).index(chosen), format_func=words.__getitem__, **common)

    def _blank(self, spec: Spec, path: FieldPath, siblings: Mapping[str, Spec]) -> str:
        if isinstance(spec, WordsSpec) or self._value(path) == []:
            return ""
        if isinstance(spec, QuantitySpec) and spec.default is not None:
            return t(f"空欄なら {spec.default:g}", f"{spec.default:g} if blank")
        for name, other in siblings.items():
            is_spaced = isinstance(other, BarsSpec) and other.spacing == path[-1]
            if is_spaced and "@" in str(self._value((*path[:-1], name))).replace("＠", "@"):
                return t(f"「{other.label.ja}」の @ のとおり", "as after the bars' @")
        is_needed = ".".join(map(str, path)) in self._needed
        return t("不明（判定に必要）", "unknown, and needed") if is_needed else t("不明", "unknown")

    def _none_at_all(self, path: FieldPath) -> None:
        """An empty list says that there are none; one that is left out is unknown."""
        if not (held := self._value(path)):
            key = self._key("none", path)
            st.checkbox(
                t("1つもない（空欄のままなら不明）", "There are none (left blank, it is unknown)"),
                held == [],
                key=key,
                on_change=lambda: self._put(path, [] if st.session_state[key] else None),
            )

    def _nested(self, spec: Spec, path: FieldPath) -> None:
        model = inner_model(spec)
        assert model
        if isinstance(spec, PartSpec):
            self._part(model, path)
        elif fits_a_grid(model):
            self._grid(model, path)
        else:
            self._members(spec, model, path)
        self._say_faults(path)

    def _grid(self, model: type[Part], path: FieldPath) -> None:
        members: list[Member] = self._value(path) or []
        specs = dict(sorted(model.specs.items(), key=lambda item: not item[1].primary))
        few = {name: spec for name, spec in specs.items() if spec.primary}
        with self._box(path):
            if few and len(specs) - len(few) > 3:
                specs = self._chosen_columns(specs, few, members, path)
            helps = {name: self._help(spec, (*path, name), _listed(spec)) for name, spec in specs.items()}
            grid = show_grid(self._key("grid", path), members, specs, helps, lambda rows: self._put(path, rows or None))
            for place, cause in self._faults(path, within=True):
                row = grid.row_number(place[0]) if place and isinstance(place[0], int) else 0
                column = [model.specs[name].label.of(language()) for name in place[1:2] if name in model.specs]
                where = t("、", ", ").join([t(f"{row} 行目", f"Row {row}"), *column]) + ": " if row else ""
                st.error(plain(where + cause), icon=":material/error:")
            if self._focused == self._key("field", path) and self._wanted and self._wanted[-1] in specs:
                name = specs[str(self._wanted[-1])].label.of(language())
                st.info(plain(t(f"「{name}」の列を入力してください。", f"Fill in the column “{name}”.")))
            st.caption(
                t(
                    "セルを選んで Ctrl+V で、Excel の表を貼り付けられます。行は左端で選び、Delete で削除します。",
                    "Select a cell and press Ctrl+V to paste from Excel. To delete a row, tick its left edge and press Delete.",
                )
            )
            self._none_at_all(path)

    def _chosen_columns(
        self, specs: dict[str, Spec], few: dict[str, Spec], members: Sequence[Member], path: FieldPath
    ) -> dict[str, Spec]:
        """The main columns and those in use, or all."""
        unfolded, key = self._draft.unfolded, self._key("columns", path)
        state = "-".join(map(str, (self._index, *path, "columns")))
        used = {name: spec for name, spec in specs.items() if name in few or any(name in m for m in members)}
        places = [self._wanted or (), *(problem.path for problem in self._unshown)]
        is_hidden = any(p[: len(path)] == path and p[-1] in specs and p[-1] not in used for p in places)
        st.session_state[key] = unfolded[state] = unfolded.get(state, False) or is_hidden
        label = t(f"すべての列を表示（{len(specs)} 列）", f"Show all {len(specs)} columns")
        shows_all = st.toggle(label, key=key, on_change=lambda: unfolded.update({state: st.session_state[key]}))
        return specs if shows_all else used

    def _members(self, spec: Spec, model: type[Part], path: FieldPath) -> None:
        members, name = self._value(path) or [], spec.label.of(language())
        for index in range(len(members)):
            place = (*path, index)
            if (fold := self._fold(f"{name} #{index + 1}", place, [place], is_open=True)).open:
                with fold:
                    self._part(model, place)
                    self._say_faults(place)
                    with st.popover(plain(t(f"{name} #{index + 1} を削除", f"Remove #{index + 1}")), type="tertiary"):
                        if st.button(t("入力ごと削除する", "Remove it with its inputs"), key=self._key("drop", place)):
                            self._rearrange(path, [*members[:index], *members[index + 1 :]])
        with self._box(path) if not members else st.container():
            add = partial(st.button, key=self._key("add", path), icon=":material/add:")
            if add(plain(t(f"{name}を追加", f"Add to {name}"))):
                self._rearrange(path, [*members, {}])

    def _rearrange(self, path: FieldPath, members: list[Member]) -> None:
        self._put(path, members or None)
        self._draft.layout += 1
        st.rerun()


def _listed(spec: Spec) -> str:
    return " / ".join(options(spec, language()).values()) if isinstance(spec, FlagSpec | ChoiceSpec) else ""
