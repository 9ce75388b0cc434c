from pathlib import Path

import pytest
from konkyo.workspace import Workspace


@pytest.fixture
def home(tmp_path):
    return tmp_path / "資料 置き場"


@pytest.fixture
def empty(home):
    return Workspace(home).library


@pytest.fixture
def shed_file(tmp_path):
    """A copy of a standard of our own making."""
    path = tmp_path / "shed.txt"
    path.write_bytes((Path(__file__).parents[1] / "ingest" / "shed-standard.txt").read_bytes())
    return path


@pytest.fixture
def shed(empty, shed_file):
    """A library that holds that standard as `shed`."""
    empty.ingest([shed_file], work_id="shed")
    return empty


@pytest.fixture(scope="session")
def statute():
    """Makes a small law of our own in e-Gov's XML, from a date and {article number: sentence}."""

    def make(date, articles, number="令和二年法律第九百九十九号", title="花壇法"):
        body = "".join(
            f'<Article Num="{n}"><ArticleTitle>第{"〇一二三四五六七八九"[n]}条</ArticleTitle><Paragraph Num="1">'
            f"<ParagraphNum/><ParagraphSentence><Sentence>{words}</Sentence></ParagraphSentence></Paragraph></Article>"
            for n, words in articles.items()
        )
        return (
            f"<law_data_response><revision_info><amendment_enforcement_date>{date}</amendment_enforcement_date>"
            f"</revision_info><law_full_text><Law><LawNum>{number}</LawNum><LawBody><LawTitle>{title}</LawTitle>"
            f"<MainProvision>{body}</MainProvision></LawBody></Law></law_full_text></law_data_response>"
        ).encode()

    return make
