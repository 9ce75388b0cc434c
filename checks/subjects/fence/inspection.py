"""What is seen on site."""

from ...authoring import Choice, Cond, Part
from ...inputs.declare import choice, flag

# On a survey sheet × stands both for "none" and for "not good", so a mark alone never clears a fence.
SIGNS = {
    "none": ("なし", "None", "false", "no", "n", "0", "0.0", "無", "無し", "ない", "ナシ", "いいえ", "異常なし"),
    "seen": ("あり", "Seen", "true", "yes", "y", "1", "1.0", "有", "有り", "ある", "アリ", "はい", "異常あり"),
    "doubtful": ("どちらとも言えない", "Doubtful", "疑い", "疑いあり", "○", "〇", "◯", "×", "✕", "✗", "△", "✓", "✔"),
}
_HELP = (
    "「あり」か「なし」で書きます。○ と × は有無とも良否とも読めるため、「どちらとも言えない」になります。",
    "Write yes or no. A bare ○ or × could mean present or sound, and is read as doubtful.",
)


class FenceInspection(Part):
    leaning: Choice = choice("傾き", "Lean", SIGNS, help=_HELP, aliases=("傾きの有無", "傾斜", "傾斜の有無", "tilt"))
    cracked: Choice = choice(
        "ひび割れ", "Cracks", SIGNS, help=_HELP, aliases=("ひび割れの有無", "ひび", "ひびわれ", "亀裂", "クラック")
    )
    wobbly: Choice = choice(
        "ぐらつき", "Wobble", SIGNS, help=_HELP, aliases=("ぐらつきの有無", "グラつき", "ぐらつき有無", "がたつき")
    )
    foundation_visible: Cond = flag(
        "コンクリートの基礎が見える",
        "A concrete foundation is visible",
        aliases=("基礎の有無", "基礎有無", "基礎", "基礎の確認", "foundation"),
    )
