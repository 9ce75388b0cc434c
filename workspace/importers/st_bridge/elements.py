"""Parses the XML, within limits. Elements and attributes of version 1 take their names of version 2."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from xml.parsers import expat

from ..limits import MOST_DEPTH, refusal, too_deep, too_many

_MOST_ELEMENTS = 500_000
_MOST_ATTRIBUTES = 2_000_000
_LONGEST_VALUE = 100
_VERSIONS = re.compile(r"(?:1\.[34]|2\.0)(?:\.\d+)*")
_TAGS = {
    "StbX_Axis": "StbParallelAxis",
    "StbY_Axis": "StbParallelAxis",
    "StbNodeid": "StbNodeId",
    "StbReinforcement_Strength": "StbReinforcementStrength",
    "StbStrip_Footing": "StbStripFooting",
    "StbSecRect": "StbSecColumn_RC_Rect",
    "StbSecCircle": "StbSecColumn_RC_Circle",
    "StbSecRect_Column_Same": "StbSecBarColumn_RC_RectSame",
    "StbSecRect_Column_Not_Same": "StbSecBarColumn_RC_RectNotSame",
    "StbSecCircle_Column_Same": "StbSecBarColumn_RC_CircleSame",
    "StbSecCircle_Column_Not_Same": "StbSecBarColumn_RC_CircleNotSame",
    "StbSecRect_Column_XReinforced": "StbSecBarColumnXReinforced",
    "StbSecStraight": "StbSecBeam_RC_Straight",
    "StbSecTaper": "StbSecBeam_RC_Taper",
    "StbSecHaunch": "StbSecBeam_RC_Haunch",
    "StbSecBeam_Same_Section": "StbSecBarBeam_RC_Same",
    "StbSecBeam_Start_Center_End_Section": "StbSecBarBeam_RC_ThreeTypes",
    "StbSecBeam_Start_End_Section": "StbSecBarBeam_RC_StartEnd",
    "StbSecBeam_XReinforced": "StbSecBarBeamXReinforced",
    "StbSecSingle": "StbSecBarWall_RC_Single",
    "StbSecZigzag": "StbSecBarWall_RC_Zigzag",
    "StbSecDouble_Net": "StbSecBarWall_RC_DoubleNet",
    "StbSecInside_And_Outside": "StbSecBarWall_RC_InsideAndOutside",
}
_ATTRIBUTE_PARTS = (
    ("_reinforcement", ""),
    ("idnode_", "id_node_"),
    ("count_", "n_"),
    ("band_dir_", "band_direction_"),
    ("concrete_strength", "strength_concrete"),
)
_ATTRIBUTES = {"dx": "width_x", "dy": "width_y", "sd": "strength"}


class Element:
    """Attribute names are in lower case, since programs differ in that. An empty attribute is an absent one."""

    __slots__ = ("attributes", "children", "tag", "text")

    def __init__(self, tag: str = "", attributes: dict[str, str] | None = None) -> None:
        self.tag = tag
        self.attributes = attributes or {}
        self.children: list[Element] = []
        self.text = ""

    def __getitem__(self, name: str) -> str:
        return self.attributes.get(name, "")

    def find_all(self, *tags: str) -> Iterator["Element"]:
        for child in self.children:
            if child.tag in tags:
                yield child
            elif child.children:
                yield from child.find_all(*tags)

    def find(self, *tags: str) -> "Element":
        """The first, or else an empty element."""
        return next(self.find_all(*tags), Element())

    def over(self, *others: "Element") -> "Element":
        """With the attributes that it lacks taken from the others: versions differ in which element holds what."""
        return Element(self.tag, {k: v for one in (*reversed(others), self) for k, v in one.attributes.items()})

    def word(self, name: str) -> str:
        return self[name].upper()

    def flag(self, name: str) -> bool:
        return self.word(name) in ("TRUE", "1")

    def number(self, name: str) -> float | None:
        try:
            number = float(self[name])
        except ValueError:
            return None
        return number if math.isfinite(number) and abs(number) < 1e12 else None

    def size(self, name: str) -> float | None:
        """Programs write 0 for a size that they do not have."""
        number = self.number(name)
        return number if number and number > 0 else None

    def count(self, name: str, absent: int | None = None) -> int | None:
        if not self[name]:
            return absent
        number = self.number(name)
        return int(number) if number is not None and number >= 0 and number.is_integer() else None

    def is_set(self, name: str) -> bool:
        """Whether it is anything but absent or 0."""
        return bool(self[name]) and self.number(name) != 0


def folded(word: str) -> str:
    return unicodedata.normalize("NFKC", word).upper().replace(" ", "")


@lru_cache(1024)
def _attribute(name: str) -> str:
    name = name.lower()
    for old, new in _ATTRIBUTE_PARTS:
        name = name.replace(old, new)
    return _ATTRIBUTES.get(name, name)


def parse(name: str, text: str) -> Element:
    """`text` is already decoded, so the encoding that it declares counts for nothing."""
    if text.count("<") - text.count("</") > _MOST_ELEMENTS:
        raise too_many(name, _MOST_ELEMENTS, "要素の数", "elements")
    if text.count("=") > _MOST_ATTRIBUTES:
        raise too_many(name, _MOST_ATTRIBUTES, "属性の数", "attributes")
    path, pieces = [document := Element()], []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(path) > MOST_DEPTH:
            raise too_deep(name)
        tag = tag.rpartition(":")[2]
        kept = {_attribute(k): " ".join(v[:_LONGEST_VALUE].split()) for k, v in attributes.items() if v.strip()}
        path[-1].children.append(element := Element(_TAGS.get(tag, tag), kept))
        path.append(element)
        pieces.clear()

    def end(_: str) -> None:
        if (element := path.pop()).tag == "StbNodeIdOrder":
            element.text = "".join(pieces)

    def refuse_doctype(*_: object) -> None:
        raise refusal(
            name,
            "DOCTYPE 宣言（実体の定義）のある XML は読み込めません。",
            "has a DOCTYPE declaration, which can define entities, and is not read.",
        )

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, pieces.append
    parser.StartDoctypeDeclHandler = refuse_doctype
    body = text.lstrip()
    try:
        parser.Parse(body.encode(errors="replace"), True)
    except expat.ExpatError as error:
        line, cause = error.lineno + text.count("\n", 0, len(text) - len(body)), expat.ErrorString(error.code)
        raise refusal(
            name,
            f"{line} 行目: XML が壊れているか、途中で切れています（{cause}）。",
            f"line {line}: the XML is broken or cut short ({cause}).",
        ) from None
    root = document.children[0]
    if not _VERSIONS.fullmatch(version := root["version"]):
        raise refusal(
            name,
            f"ST-Bridge のバージョン「{version}」は読み込めません。2.0 か 1.3 で書き出してください。",
            f"is ST-Bridge version '{version}', which cannot be read. Export it as 2.0 or 1.3.",
        )
    return root
