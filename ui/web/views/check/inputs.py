"""The Inputs tab: which subject, under which works, and its form."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import streamlit as st

from .....checks import registry
from .....checks.project import read_project
from .....ontology import catalogue
from .....ontology.text import Language
from .....workspace.examples import examples
from .... import wording
from ....field_names import kind_label
from ...example_names import named
from ...forms.draft import Draft
from ...forms.form import SubjectForm
from ...forms.guidance import works_in_order
from ...session import language, plain, t

_MOST_IN_A_MENU = 200


def show_inputs(draft: Draft) -> None:
    if not draft.subjects:
        st.info(
            t("対象がまだありません。種類を選んで追加してください。", "There are no subjects yet. Add one by its kind.")
        )
        _adding(draft)
        return
    index, key = draft.current, f"{draft.id}-{draft.layout}-{language()}"
    typed = draft.subjects[index]
    model = registry.subject_class(typed["kind"])
    with st.container(horizontal=True, vertical_alignment="bottom"):
        _choosing(draft, key)
        _works(draft, f"works-{key}-{index}")
        with st.popover(t("対象の追加・削除", "Add or remove"), key=f"arrange-{key}-{len(draft.subjects)}"):
            _adding(draft)
            _copying_and_removing(draft)
    with st.container(horizontal=True, vertical_alignment="center"):
        advice = t(
            "分からない欄は空欄のままにします（不明として扱います）。数値には単位を付けられます（1.8 m、180cm）。",
            "Leave blank what you do not know. A number may have its own unit (1.8 m, 180cm).",
        )
        st.caption(plain(f"{model.description.of(language())} {advice}"), width="stretch")
        sample = _samples(language()).get(model.kind) if typed.keys() <= {"kind", "works"} else None
        if sample and st.button(t("例を入れる", "Fill in an example"), type="tertiary", icon=":material/edit_note:"):
            draft.put(index, (), {**sample, **typed})
            draft.layout += 1
            st.rerun()
    _unread(draft)
    SubjectForm(draft, draft.works_of(index) or _default_works(draft)).show()
    _attestations(draft, key)


@cache
def _samples(words: Language) -> dict[str, Mapping[str, Any]]:
    """The first subject of each kind among the examples."""
    found: dict[str, Mapping[str, Any]] = {}
    for project in (read_project(named(example, words)) for example in examples()):
        for case in project.cases:
            works = {"works": list(project.works)} if project.works else {}
            # Nobody has attested anything about the user's own subject.
            found.setdefault(case.subject.kind, works | {k: v for k, v in case.typed.items() if k != "attested"})
    return found


def _choosing(draft: Draft, key: str) -> None:
    def title(index: int) -> str:
        typed = draft.subjects[index]
        return " ".join(
            filter(None, (f"{index + 1}.", str(typed.get("name") or ""), f"[{kind_label(typed['kind'], language())}]"))
        )

    count = len(draft.subjects)
    label = t(f"対象（全 {count:,} 件）", f"Subject (of {count:,})")
    if count > _MOST_IN_A_MENU:
        st.session_state[key := f"number-{key}"] = draft.current + 1
        st.number_input(
            label, 1, count, key=key, width=200, on_change=lambda: setattr(draft, "current", st.session_state[key] - 1)
        )
        return
    titles = [title(index) for index in range(count)]
    st.session_state[key := f"subject-{key}-{hash(tuple(titles))}"] = draft.current
    st.selectbox(
        label,
        range(count),
        format_func=titles.__getitem__,
        key=key,
        width=320,
        on_change=lambda: setattr(draft, "current", st.session_state[key]),
    )


def _default_works(draft: Draft) -> tuple[str, ...]:
    if draft.problems(draft.current):
        return ()
    return draft.case(draft.current).subject.default_works()


def _works(draft: Draft, key: str) -> None:
    def title(work: str) -> str:
        info = catalogue.work(work)
        return f"{info.title.of(language())} [{wording.STANDINGS[info.standing].of(language())}]"

    index, chosen = draft.current, draft.works_of(draft.current)
    usual = t("、", ", ").join(catalogue.work(work).title.of(language()) for work in _default_works(draft))
    st.session_state[key] = list(chosen)
    st.multiselect(
        t("規準・法令", "Works to check under"),
        list(dict.fromkeys((*works_in_order(draft.subjects[index]["kind"]), *chosen))),
        format_func=title,
        select_all=False,
        placeholder=t("既定", "Default") + (usual and f": {usual}"),
        key=key,
        on_change=lambda: draft.choose_works([index], st.session_state[key]),
    )


def _adding(draft: Draft) -> None:
    kinds, words = registry.kinds(), language()
    same = kinds.index(draft.subjects[draft.current]["kind"]) if draft.subjects else None
    label = t("追加する対象の種類", "Kind of subject to add")
    kind = st.selectbox(label, kinds, same, format_func=lambda kind: kind_label(kind, words), placeholder="", width=320)
    if st.button(t("追加する", "Add subject"), icon=":material/add:", disabled=not kind):
        draft.add({"kind": kind})
        st.rerun()


def _copying_and_removing(draft: Draft) -> None:
    index = draft.current
    typed = draft.subjects[index]
    if st.button(t("この対象を複製する", "Duplicate this subject"), icon=":material/content_copy:"):
        copy = {name: value for name, value in typed.items() if name not in ("attested", "source_row", "extra")}
        draft.add(copy | {"name": f"{typed.get('name') or ''} {t('のコピー', '(copy)')}".strip()})
        st.rerun()
    if st.button(t("この対象を入力ごと削除する", "Remove this subject and its inputs"), icon=":material/delete:"):
        draft.remove(index)
        st.rerun()
    if len(draft.subjects) > 1 and st.button(
        t("選んだ規準を、同じ種類の対象すべてに使う", "Use these works for all subjects of this kind"),
        icon=":material/done_all:",
    ):
        alike = [n for n, other in enumerate(draft.subjects) if other["kind"] == typed["kind"]]
        draft.choose_works(alike, draft.works_of(index))
        draft.layout += 1
        st.rerun()


def _unread(draft: Draft) -> None:
    with st.container():
        if causes := draft.subjects[draft.current].get("unread"):
            st.warning(plain("\n".join(cause[language()] for cause in causes)), icon=":material/warning:")
            label = t("読めなかった値は、下の欄に入力し直した", "I have entered below what could not be read")
            st.button(label, on_click=draft.put, args=(draft.current, ("unread",), None))


def _attestations(draft: Draft, key: str) -> None:
    index = draft.current
    if draft.problems(index) or not (attested := draft.case(index).attested):
        return
    with st.expander(t(f"申告（{len(attested)} 件）", f"Attestations ({len(attested)})")):
        for provision, said in attested.items():
            stated = t("満たす", "met") if said.confirmed else t("満たさない", "not met")
            with st.container(horizontal=True, vertical_alignment="center"):
                parts = (wording.titled(provision, language()), stated, said.by, said.note)
                st.text(" · ".join(filter(None, parts)), width="stretch")
                st.button(
                    t("取り消す", "Withdraw"),
                    key=f"withdraw-{key}-{provision}",
                    type="tertiary",
                    on_click=draft.put,
                    args=(index, ("attested", provision), None),
                )
