"""The drafts of one browser tab, each under the address that opened it. One with unsaved edits is never dropped."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from .....checks.project import read_kind, read_project, read_works
from .....ontology.errors import InputError, KonkyoError
from .....workspace.examples import examples
from ...example_names import named
from ...forms.draft import Draft
from ...routes import url
from ...session import explaining_errors, language, workspace
from .running import run

Address = tuple[tuple[str, str], ...]
_KEYS = ("example", "kind", "work", "project", "file", "new")


def held() -> dict[Address, Draft]:
    return st.session_state.setdefault("drafts", {})


def current() -> Draft | None:
    """That of the address; with none, the last that was shown."""
    address = tuple((key, st.query_params[key]) for key in _KEYS if st.query_params.get(key))
    is_asked_for, address = bool(address), address or st.session_state.get("draft-address", ())
    with explaining_errors():
        draft = held().get(address)
        if draft and draft.saved_as and not draft.is_edited:
            # Another tab may have saved, renamed or deleted it.
            if not (updated := _saved_at(draft.saved_as)) and not is_asked_for:
                return None
            draft = draft if updated == draft.saved_at else None
        draft = draft or _opened(dict(address))
        if draft:
            _keep(address, draft)
        return draft
    return None


def move(draft: Draft, **query: str) -> None:
    """Gives a draft a new address, and shows it."""
    address = tuple(query.items())
    for old in [old for old, other in held().items() if other is draft]:
        del held()[old]
    if (other := held().get(address)) and other.is_edited:
        held()[(("file", other.id),)] = other
    _keep(address, draft)
    st.query_params.from_dict(query)


def discard(draft: Draft) -> None:
    """Its address then opens afresh."""
    st.session_state["drafts"] = {address: other for address, other in held().items() if other is not draft}


def fresh_url(**query: str) -> str:
    """A link that starts anew, even where its plain address holds a draft."""
    shown, addresses = held().get(st.session_state.get("draft-address", ())), {address[:1] for address in held()}
    return url("check", **query, **({"new": shown.id} if shown and tuple(query.items()) in addresses else {}))


def _keep(address: Address, draft: Draft) -> None:
    for other in held().values():
        if other is not draft and other.tab == "open":
            other.tab = "inputs"
    st.session_state["drafts"] = {old: other for old, other in held().items() if other.is_edited} | {address: draft}
    st.session_state["draft-address"] = address


def _saved_at(name: str) -> str | None:
    return next((project["updated"] for project in workspace().projects.list() if project["name"] == name), None)


def _opened(query: Mapping[str, str]) -> Draft | None:
    if name := query.get("project"):
        saved = workspace().projects.get(name)
        return _filled(Draft(saved_as=saved.name, revision=saved.revision, saved_at=saved.updated), saved.as_file())
    if name := query.get("example"):
        if example := next((example for example in examples() if example.id == name), None):
            return _filled(Draft(), named(example, language()))
        raise KonkyoError(f"「{name}」という例題はありません。", f"There is no example named “{name}”.")
    if kind := query.get("kind"):
        works = {"works": list(read_works(query["work"]))} if "work" in query else {}
        return Draft(subjects=[{"kind": read_kind(kind).kind, **works}])
    return None


def _filled(draft: Draft, typed: Mapping[str, Any]) -> Draft:
    try:
        draft.load(read_project(typed))
    except InputError:
        # It has no subjects yet, or an earlier version saved what this one refuses: the form then says what.
        draft.name, draft.works = typed["name"], read_works(typed.get("works"))
        draft.subjects = [{**subject, "kind": read_kind(subject["kind"]).kind} for subject in typed["subjects"]]
    else:
        run(draft)
    return draft
