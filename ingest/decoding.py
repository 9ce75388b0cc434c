"""Bytes to text, in whichever encoding Japanese documents come in."""

import codecs
import re

from ..ontology.errors import KonkyoError

MAX_BYTES = 32 * 2**20
_SAMPLE = 20_000
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WITHOUT_BOM = ("utf-8", "cp932", "shift_jis_2004", "euc_jp", "utf-16-le", "utf-16-be")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# What is common in the right decoding and rare in a wrong one. Wrong ones abound in kanji, so those do not count.
_FAMILIAR = re.compile(r"[\n -~、。ぁ-んァ-ヶ]")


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
    if not readings:
        raise KonkyoError(
            f"{name}: テキストファイルではありません（UTF-8、UTF-16、Shift_JIS、EUC-JP のいずれでも読めません）。",
            f"{name}: is not a text file (not UTF-8, UTF-16, Shift_JIS or EUC-JP).",
        )
    text = max(readings, key=_familiarity).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise KonkyoError(f"{name}: ファイルが空です。", f"{name}: is empty.")
    return text


def _damaged_line(data: bytes) -> int:
    """Where UTF-8 text with only a few bad bytes first goes wrong; 0 for anything else."""
    text = _CONTROL.sub("\ufffd", data.decode("utf-8", "replace"))
    is_text = 0 < text.count("\ufffd") <= len(text) // 100
    return text.count("\n", 0, text.index("\ufffd")) + 1 if is_text else 0


def _familiarity(text: str) -> float:
    sample = text[:_SAMPLE]
    return len(_FAMILIAR.findall(sample)) / (len(sample) or 1)
