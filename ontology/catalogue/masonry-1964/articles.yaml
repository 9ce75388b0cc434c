# Articles as wholes. Their paragraphs hold the rules.
art1:
  title: {ja: 適用の範囲, en: Scope}
  summary:
    ja: 対象となる組積造と、補強ブロック造の除外、小さな建物と低い間仕切壁の緩和を定める。
    en: Says which masonry it covers, leaves out reinforced block, and eases the rules for small buildings and low partitions.
art3:
  title: {ja: 組積造の規模, en: Size of the building}
  summary:
    ja: 建物の高さの上限と、屋根が軽い場合の扱いを定める。
    en: Limits the height of the building, with a rule for light roofs.
art4:
  title: {ja: 壁の配置と長さ, en: Layout and length of walls}
  summary:
    ja: 壁の配置、囲む面積、壁の長さとその測り方を定める。
    en: Governs the layout of the walls, the area they enclose, and a wall's length and how it is measured.
art5:
  title: {ja: 壁の厚さ, en: Wall thickness}
  summary:
    ja: 階数、壁の長さと高さ、材料に応じた壁の厚さと、間仕切壁、二重壁、帳壁の扱いを定める。
    en: Sets thickness by storeys, length, height and material, with rules for partitions, double walls and curtain walls.
art6:
  title: {ja: 壁の開口, en: Openings}
  summary:
    ja: 壁ごと、階ごとの開口の量と、開口わきの壁、張出し窓などを定める。
    en: Limits the openings in each wall and storey, and covers the piers beside them and projecting windows.
art7:
  title: {ja: 開口上部の補強, en: Lintels}
  summary:
    ja: 開口の上のまぐさと、そのかかりを定める。
    en: Covers lintels over openings, and their bearing.
art12:
  title: {ja: がりょう, en: Bond beams}
  summary:
    ja: がりょうと、集中荷重を受ける箇所、切妻壁やパラペットの扱いを定める。
    en: Covers bond beams, point loads, gables and parapets.
art13:
  title: {ja: 基礎, en: Foundations}
  summary:
    ja: 壁の下の布基礎と、そのせいを定める。
    en: Requires strip footings under the walls, and sets their depth.
art16:
  title: {ja: 施工, en: Workmanship}
  summary:
    ja: 組積材の水洗いと水湿し、目地とそのモルタル、積み方を定める。
    en: Covers washing and damping the units, the joints and their mortar, and the bond.
