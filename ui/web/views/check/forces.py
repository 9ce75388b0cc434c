"""The Forces tab of an uploaded ST-Bridge model: a blank table of its members, and the upload that completes it."""

from functools import partial

import streamlit as st

from .....ontology.errors import KonkyoError
from ...forms.draft import Draft
from ...session import language, plain, t, workspace
from .columns import read_upload


def show_forces(draft: Draft) -> None:
    upload = draft.upload
    assert upload
    st.caption(
        t(
            "モデルに応力はありません。部材の一覧が入ったひな形に応力を書いて、ここに追加してください。モデルを読み直すため、フォームでの変更や申告は元に戻ります。",
            "A model holds no forces. Fill in the blank table of its members and add it here. "
            "The model is then read again, which undoes edits and attestations made here.",
        )
    )
    with st.container(horizontal=True):
        for ending, name in (("xlsx", "Excel"), ("csv", "CSV")):
            made = partial(workspace().forces_template, upload.name, upload.data, ending, language())
            label = t(f"ひな形（{name}）", f"Blank table ({name})")
            st.download_button(label, made, f"forces.{ending}", icon=":material/download:", on_click="ignore")
    if upload.forces:
        st.markdown(t("使用中の表", "Table in use") + f": {plain(upload.forces[0])}")
    label = t("応力の表（Excel、CSV）", "Table of forces (Excel or CSV)")
    if not (file := st.file_uploader(label, key=f"forces-{draft.id}-{draft.layout}")):
        return
    forces = (file.name, file.getvalue())
    with st.spinner(t("読み込んで検定しています…", "Reading and checking…")):
        try:
            # A table that cannot be read must not cost the user the model's result.
            workspace().read(upload.name, upload.data, forces=forces)
        except KonkyoError as error:
            st.error(plain(error.message.of(language())), icon=":material/error:")
            return
        upload.forces = forces
        read_upload(draft)
    st.rerun()
