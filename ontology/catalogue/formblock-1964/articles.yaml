# Articles as wholes. Their paragraphs hold the rules.
art1:
  title: {ja: 適用の範囲, en: Scope}
  summary:
    ja: 対象となる建物と、RC 部分の扱い、特別な研究による例外を定める。
    en: Says which buildings it covers, how concrete parts are designed, and when a special study may replace a rule.
art5:
  title: {ja: 耐力壁の構造, en: Construction of bearing walls}
  summary:
    ja: 耐力壁の長さ、厚さ、打込みコンクリート、配筋を定める。
    en: Sets a bearing wall's length, thickness, cast concrete and bars.
