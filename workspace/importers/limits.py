"""How much a user's file may hold. Each limit is far above real use, and is tested before the work that it bounds."""

from collections.abc import Sequence

from ...ingest.decoding import MAX_BYTES
from ...ontology.errors import KonkyoError

MOST_BYTES = MAX_BYTES
MOST_UNPACKED_BYTES = 200 * 2**20
MOST_SHEETS = 1_000
MOST_ROWS = 200_000
MOST_COLUMNS = 1_000
MOST_CELLS = 4_000_000
MOST_VALUES = 1_000_000  # in a project file, with its aliases written out
MOST_DEPTH = 40
MOST_LISTED = 20  # names or causes in one message


def refusal(name: str, ja: str, en: str) -> KonkyoError:
    return KonkyoError(f"{name}: {ja}", f"{name}: {en}")


def too_many(name: str, limit: int, ja: str, en: str) -> KonkyoError:
    return refusal(
        name,
        f"{ja}が上限（{limit:,}）を超えています。ファイルを分けてください。",
        f"has more than {limit:,} {en}. Split it into several files.",
    )


def check_size(name: str, size: int) -> None:
    if size > MOST_BYTES:
        limit = MOST_BYTES // 2**20
        raise refusal(name, f"{limit} MB を超えるため読み込めません。", f"is larger than {limit} MB.")


def too_deep(name: str) -> KonkyoError:
    return refusal(name, f"入れ子が {MOST_DEPTH} 段を超えています。", f"is nested more than {MOST_DEPTH} levels deep.")


def listed(names: Sequence[str]) -> str:
    return ", ".join(names[:MOST_LISTED]) + (", …" if names[MOST_LISTED:] else "")
