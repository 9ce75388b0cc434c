"""Bytes to text, in whichever encoding Japanese documents come in."""

import codecs
import re

from ..ontology.errors import KonkyoError
from ..ontology.text import Text

MAX_BYTES = 32 * 2**20
_SAMPLE = 20_000
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WITHOUT_BOM = ("utf-8", "cp932", "shift_jis_2004", "euc_jp", "iso2022_jp", "utf-16-le", "utf-16-be")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# What is common in the right decoding and rare in a wrong one. Wrong ones abound in kanji, so those do not count.
_FAMILIAR = re.compile(r"[\n -~、。ぁ-んァ-ヶ]")
_KANA = re.compile("[ぁ-んァ-ヶ]")
_LOST_POWER = re.compile(r"[\d/] ?[cm]?m ?\?")


def decode(data: bytes, name: str) -> str:
    """The text with `\\n` line ends and no BOM. What is not text is refused under `name`."""
    if len(data) > MAX_BYTES:
        limit = MAX_BYTES // 2**20
        raise KonkyoError(f"{name}: {limit} MB を超えるため読み込めません。", f"{name}: is larger than {limit} MB.")
    if data[:1024].lstrip().startswith(b"%PDF-"):
        raise KonkyoError(
            f"{name}: PDF は読み込めません。文字をテキストファイルに書き出してください。",
            f"{name}: is a PDF, which cannot be read. Export its text to a text file.",
        )
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise KonkyoError(
            f"{name}: Word などの文書や ZIP は読み込めません。テキストファイルとして保存してください。",
            f"{name}: is not a text file but an Office file or an archive. Save its text as a text file.",
        )
    encodings = [encoding for bom, encoding in _BOMS if data.startswith(bom)][:1] or _WITHOUT_BOM
    readings: list[str] = []
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if _CONTROL.search(text):
            continue
        if encoding == "utf-8" or len(encodings) == 1:
            readings = [text]
            break
        # Almost any bytes decode as UTF-16, but not into lines of words.
        if not encoding.startswith("utf-16") or (("\n" in text or "\r" in text) and _familiarity(text) > 0.1):
            readings.append(text)
    if not readings and (line := _damaged_line(data)):
        raise KonkyoError(
            f"{name}: {line} 行目に制御文字か壊れた文字があります。取り除いて保存し直してください。",
            f"{name}: line {line} holds a control character or a broken one. Remove it and save the file again.",
        )
    if not readings and not _CONTROL.search(data.decode("latin-1")):
        raise other_encoding(name)
    if not readings:
        raise KonkyoError(
            f"{name}: テキストファイルではありません（UTF-8、UTF-16、Shift_JIS、EUC-JP のいずれでも読めません）。",
            f"{name}: is not a text file (not UTF-8, UTF-16, Shift_JIS or EUC-JP).",
        )
    text = max(readings, key=_familiarity).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise KonkyoError(f"{name}: ファイルが空です。", f"{name}: is empty.")
    return text


def other_encoding(name: str) -> KonkyoError:
    return KonkyoError(
        f"{name}: 対応していない文字コードのようです。UTF-8 で保存し直してください。",
        f"{name}: seems to be text in an encoding that is not read. Save it again as UTF-8.",
    )


def is_misread(data: bytes, text: str) -> bool:
    """Chinese or Western text often decodes as Shift_JIS or EUC-JP, but never into kana."""
    is_unicode = data.startswith(tuple(bom for bom, _ in _BOMS)) or data.decode("utf-8", "ignore").encode() == data
    return not is_unicode and not _KANA.search(text)


def lost_characters(text: str) -> list[Text]:
    """Shift_JIS has no ² or ³, and saving in it leaves a question mark."""
    if not (lost := _LOST_POWER.search(text)):
        return []
    line = text.count("\n", 0, lost.start()) + 1
    return [
        Text(
            f"{line} 行目などで ² のような文字が ? になっており、照合が不一致になります。UTF-8 のファイルを使ってください。",
            f"Characters such as ² have become ? (first on line {line}), so the audit will differ. Use a copy in UTF-8.",
        )
    ]


def _damaged_line(data: bytes) -> int:
    """Where Japanese text with only a few bad bytes first goes wrong; 0 for anything else."""
    for encoding in ("utf-8", "cp932", "euc_jp"):
        text = _CONTROL.sub("\ufffd", data.decode(encoding, "replace"))
        if 0 < text.count("\ufffd") <= len(text) // 100 and (encoding == "utf-8" or _KANA.search(text)):
            return text.count("\n", 0, text.index("\ufffd")) + 1
    return 0


def _familiarity(text: str) -> float:
    sample = text[:_SAMPLE]
    return len(_FAMILIAR.findall(sample)) / (len(sample) or 1)
