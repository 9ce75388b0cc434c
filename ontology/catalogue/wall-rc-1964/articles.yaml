# Articles as wholes. Their paragraphs hold the rules.
art1:
  title: {ja: 適用の範囲, en: Scope}
  summary:
    ja: 対象となる建物と、規定のない部分の扱い、特別な研究による例外を定める。
    en: Says which buildings it covers, how other concrete parts are designed, and when a special study may replace a rule.
art3:
  title: {ja: 耐力壁の配置, en: Layout of bearing walls}
  summary:
    ja: 耐力壁のつり合いと壁量を定める。
    en: Governs the balance of the bearing walls and the wall quantity.
art4:
  title: {ja: 耐力壁の構造, en: Construction of bearing walls}
  summary:
    ja: 耐力壁の長さ、厚さ、せん断補強筋、端部や開口まわりの補強筋を定める。
    en: Sets a bearing wall's length, thickness and shear steel, and the bars at its edges and openings.
