"""Words that are shown to people, in both languages."""

from typing import Literal, NamedTuple

Language = Literal["ja", "en"]


class Text(NamedTuple):
    ja: str
    en: str

    def of(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    def to_json(self) -> dict[str, str]:
        return {"en": self.en, "ja": self.ja}
