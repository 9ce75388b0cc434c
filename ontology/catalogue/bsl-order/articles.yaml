# Articles as wholes. Their paragraphs hold the rules.
art62-2:
  title: {ja: 適用の範囲, en: Scope of the rules on reinforced block}
  summary:
    ja: 補強ブロック造の規定が及ぶ範囲と、小さな建物の緩和を定める。
    en: Says what the rules on reinforced block apply to, and which of them small buildings are spared.
art62-4:
  title: {ja: 耐力壁, en: Bearing walls of reinforced block}
  summary:
    ja: 補強ブロック造の耐力壁が囲む面積、壁量、厚さ、配筋、定着を定める。
    en: Sets the enclosed area, wall quantity, thickness, bars and anchorage for bearing walls of reinforced block.
art62-5:
  title: {ja: 臥梁, en: Bond beams}
  summary:
    ja: 補強ブロック造の壁頂の臥梁と、その有効幅を定める。
    en: Requires bond beams on top of reinforced block walls, and sets their effective width.
art71:
  title: {ja: 適用の範囲, en: Scope of the rules on reinforced concrete}
  summary:
    ja: 鉄筋コンクリート造の規定が及ぶ範囲と、小さな建物や低い塀の緩和を定める。
    en: Says what the rules on reinforced concrete apply to, and which of them small buildings and low fences are spared.
art78-2:
  title: {ja: 耐力壁, en: Bearing walls of reinforced concrete}
  summary:
    ja: 鉄筋コンクリート造の耐力壁の厚さと配筋、壁式構造の場合の追加の条件を定める。
    en: Sets the thickness and bars of reinforced concrete bearing walls, with further rules for wall-type buildings.
art79:
  title: {ja: 鉄筋のかぶり厚さ, en: Cover to the bars}
  summary:
    ja: 部位ごとの鉄筋のかぶり厚さを定める。
    en: Sets the cover to the bars for each kind of member.
