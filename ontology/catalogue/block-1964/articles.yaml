# Articles as wholes. Their paragraphs hold the rules.
art1:
  title: {ja: 適用の範囲, en: Scope}
  summary:
    ja: 対象となる建物と、小さな建物の緩和、RC 部分の扱い、特別な研究による例外を定める。
    en: Says which buildings it covers, what small ones are spared, how concrete parts are designed, and when a special study may replace a rule.
art5:
  title: {ja: 耐力壁の配置, en: Layout of bearing walls}
  summary:
    ja: 耐力壁のつり合い、上下階の重なり、囲む面積、対隣壁の間隔、壁量を定める。
    en: Governs the balance of the bearing walls, how they stack, the area they enclose, cross-wall spacing and wall quantity.
art6:
  title: {ja: 耐力壁の構造, en: Construction of bearing walls}
  summary:
    ja: 耐力壁の長さ、厚さ、配筋と、目地や空洞部の充填を定める。
    en: Sets a bearing wall's length, thickness and bars, and how its joints and cells are filled.
art7:
  title: {ja: まぐさの構造, en: Lintels}
  summary:
    ja: 開口の上のまぐさと、その支え方、既製のまぐさの条件を定める。
    en: Covers lintels over openings, their bearing, and precast ones.
art8:
  title: {ja: がりょうの構造, en: Bond beams}
  summary:
    ja: 各階のがりょうと、そのせい、幅、剛な床がない場合や集中荷重の扱いを定める。
    en: Requires a bond beam on each storey, and sets its depth and width, with rules for floors that are not rigid and for point loads.
art10:
  title: {ja: 基礎の構造, en: Foundations}
  summary:
    ja: 耐力壁の下の連続した基礎と、その幅、せい、断面を定める。
    en: Requires a continuous foundation under the bearing walls, and sets its width, depth and section.
art12:
  title: {ja: かぶり厚さと防水, en: Cover and waterproofing}
  summary:
    ja: 鉄筋のかぶり厚さと、壁の防水を定める。
    en: Sets the cover to the bars, and calls for waterproofing.
