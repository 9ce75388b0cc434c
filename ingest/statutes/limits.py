"""Limits on a statute, far above real use. `decode` limits the size of the file."""

from ...ontology.text import Text

MAX_TAGS = 1_500_000
MAX_LINES = 300_000
MAX_DEPTH = 100
MAX_NODES = 150_000
MAX_CELLS = 2_000_000
MAX_REPEATED = 20_000_000  # characters in tables and ranges, once merged cells and shared lines are filled in
MAX_BRACKETS = 1_000_000
MAX_REFERENCES = 400_000
MAX_RANGE = 1_000  # the provisions that one 「…から…まで」 stands for


class Refusal(Exception):
    """Why a statute cannot be read. `read_statute` adds the file's name."""

    def __init__(self, ja: str, en: str) -> None:
        super().__init__(en)
        self.cause = Text(ja, en)


def require_at_most(count: int, limit: int, ja: str, en: str) -> None:
    if count > limit:
        raise Refusal(f"法令の{ja}が上限（{limit:,}）を超えています", f"the statute has more than {limit:,} {en}")
