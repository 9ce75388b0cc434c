art5/p1:
  title: {ja: 耐力壁のつり合い, en: Balance of the walls}
  class: attested
  summary:
    ja: 耐力壁は平面の一方に片寄らせない。数値の基準はない。
    en: Bearing walls are spread evenly over the plan. No figure is set.
  topics: [wall-layout]
art5/p2:
  title: {ja: 上下階の壁の位置, en: Upper walls on lower ones}
  class: attested
  summary:
    ja: 上の階の耐力壁は下の階の耐力壁に載せる。剛ながりょうやラーメンでせん断力を下の壁へ伝える設計なら、ずれてもよい。
    en: Each bearing wall stands on one below, unless rigid bond beams or frames are designed to carry its shear down to the lower walls.
  topics: [wall-layout]
art5/p3:
  title: {ja: 耐力壁で囲まれた面積, en: Area enclosed by bearing walls}
  class: computed
  summary:
    ja: 耐力壁の中心線が囲む一区画の広さは {area} まで。
    en: No area within the centre lines of bearing walls exceeds {area}.
  topics: [enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: "面積は、 {} m"}
art5/p4:
  title: {ja: 対隣壁の間隔, en: Cross-wall spacing}
  class: computed
  summary:
    ja: 壁を面外に支える隣りどうしの耐力壁や剛なラーメン（対隣壁）の中心間距離は、その壁の厚さの {times} 倍まで。
    en: The bearing walls or rigid frames that hold a wall sideways stand no more than {times} times its thickness apart, centre to centre.
  topics: [cross-wall-spacing]
  figures:
    times: {value: 50, quote: "厚さの {} 倍"}
  readings:
    wall-lines:
      ja: 平面図では、直交する通りに耐力壁か剛なラーメンがあれば、交点が開口部でも対隣壁とみなす。解説に従い、その通りはがりょうと基礎ばりでつながっているものとする。先端の自由な控壁は、解説が壁の高さに対して求める長さがあるときだけ数える。
      en: On a plan, a crossing line that holds a bearing wall or a rigid frame is a cross wall even where it arrives as an opening. As in the commentary, its bond beam and foundation beam are taken to run through, and a buttress serves only if it is long enough for the wall's height.
art5/p5:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  summary:
    ja: 階ごと・方向ごとに、6条に合う耐力壁の長さの合計を床面積で割った値（壁量）が表3以上であること。t0 より厚い壁は長さを t/t0 倍してよいが、実長による壁量も、表3から {allowance} を引いた値を下回れない。
    en: On each storey and in each direction, the total length of the walls that meet article 6, over the floor area, reaches table 3. A wall thicker than t0 counts t/t0 times its length, but the quantity by actual length may fall no more than {allowance} below the table.
  topics: [wall-quantity]
  figures:
    allowance: {value: 3, unit: cm/m2, quote: "それぞれ {} cm"}
  errata:
    - printed: (m)
      corrected: (cm)
      quote: "実長の合計{}"
      reason:
        ja: 床面積で割って cm/m2 の値と比べるので、長さの単位は cm である。同じ項の前段も cm と書く。
        en: Divided by the floor area it is compared with cm/m2, so the length is in cm, as earlier in the same paragraph.
    - printed: (m)
      corrected: (cm)
      quote: "実長の合計 {}"
      in_reprint: true
      reason: {ja: 本文と同じ単位の誤り。, en: The same wrong unit as in the article itself.}
table3:
  role: wall-quantity
  summary:
    ja: 種別と、上から数えた階ごとの必要壁量。2階建の1階の壁を 18 cm より薄くしたときは、B種 {B.thin}、C種 {C.thin} に増える。換気口ほどの穴は無視してよい。
    en: The wall quantity needed, by class and by storey counted from the top. Where the lower of two storeys has walls thinner than 18 cm, it rises to {B.thin} for class B and {C.thin} for class C. A hole the size of a vent may be ignored.
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - [{ja: 種別, en: Class}, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}]
    - [{ja: 種別, en: Class}, {ja: 平家・最上階, en: Only or top storey}, {ja: 上から2つめの階, en: Second from the top}, {ja: 上から3つめの階, en: Third from the top}]
    - [{ja: A種, en: A}, "{A.top=15}", —, —]
    - [{ja: B種, en: B}, "{B.top=15}", "{B.second=21}**", —]
    - [{ja: C種, en: C}, "{C.top=15}", "{C.second=15}**", "{C.third=24}"]
  figures:
    B.thin: {value: 25, unit: cm/m2, quote: "B 種 {} cm", label: {ja: 薄い壁の場合（B種）, en: "With thin walls, class B"}}
    C.thin: {value: 18, unit: cm/m2, quote: "C 種 {} cm", label: {ja: 薄い壁の場合（C種）, en: "With thin walls, class C"}}
  errata:
    - printed: 壁 量*
      corrected: 壁量* (cm/m2)
      cells: {r1c2: 壁量* (cm/m2), r1c3: 壁量* (cm/m2), r1c4: 壁量* (cm/m2)}
      reason: {ja: 単位が落ちている。解説の再掲にはある。, en: "The unit is missing; the commentary's reprint has it."}
  readings:
    dash:
      ja: 「—」は、その種別ではその階を造れないという意味に読む（表2の階数と一致する）。
      en: We read a dash as a storey that the class may not have, which agrees with table 2.
art5/p6:
  title: {ja: 壁量の割増し, en: More wall in special cases}
  class: attested
  summary:
    ja: 壁の片寄り、特に重い積載荷重、多雪のいずれかがあれば、表3より壁を増やす。増やす量は定められていない。
    en: Lopsided walls, an unusually heavy live load or deep snow call for more wall than table 3. How much more is not stated.
  topics: [wall-quantity]
art5/p7:
  title: {ja: 短く荷重の大きい壁, en: "Short, heavily loaded walls"}
  class: attested
  summary:
    ja: 短い壁に大きな荷重がかかるときは、別に安全を確かめる。方法は解説にある。
    en: A short wall under a heavy load is checked on its own. The commentary gives a method.
  topics: [wall-length, allowable-stress]
art6/p1:
  title: {ja: 耐力壁の長さ, en: Length of a bearing wall}
  class: computed
  role: wall-length
  summary:
    ja: 耐力壁の実長は {length} 以上で、両側の開口の平均高さの {share} 以上。耐力壁より弱い垂れ壁・腰壁は開口の高さに含める。
    en: A bearing wall is at least {length} long, and at least {share} of the mean height of the openings on its two sides. A spandrel weaker than the wall counts as part of the opening.
  topics: [wall-length]
  figures:
    length: {value: 55, unit: cm, quote: "実長は {} cm"}
    share: {value: 30, unit: "%", quote: "平均値の {}%"}
art6/p2:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  summary:
    ja: 仕上げを含めない壁厚が、表4の t0 に達していること。
    en: Without its finishes, a bearing wall is at least as thick as t0 in table 4.
  topics: [wall-thickness]
table4:
  role: wall-thickness
  summary:
    ja: 階ごとの最小壁厚 t0。固定の値と、ブロック積みの高さ h による値の大きいほう。2階建なら1階も {thin.thickness} かつ h/{thin.divisor} でよい。
    en: "The least thickness t0 of each storey: the greater of a fixed figure and a share of the blockwork's height h. In a two-storey building, {thin.thickness} and h/{thin.divisor} will do for the lower storey too."
  topics: [wall-thickness]
  rows:
    - [{ja: 階, en: Storey}, {ja: 壁厚 t0 (cm), en: Thickness t0 (cm)}, {ja: 備考, en: Notes}]
    - [{ja: 平家・最上階, en: Only or top storey}, {ja: "{top.thickness=15 cm} かつ h/{top.divisor=20}", en: "{top.thickness} and h/{top.divisor}"}, &h {ja: h はブロック積みの高さ (cm), en: h is the height of the blockwork (cm)}]
    - [{ja: 上から2つめの階, en: Second from the top}, {ja: "{second.thickness=18 cm}* かつ h/{second.divisor=16}*", en: "{second.thickness}* and h/{second.divisor}*"}, *h]
    - [{ja: 上から3つめの階, en: Third from the top}, {ja: "{third.thickness=18 cm} かつ h/{third.divisor=16}", en: "{third.thickness} and h/{third.divisor}"}, *h]
  figures:
    thin.thickness: {value: 15, unit: cm, quote: "各階とも {} cm"}
    thin.divisor: {value: 20, quote: "以上、かつ h/{} cm"}
  readings:
    thin-storey:
      ja: 2階建の1階で、割増しに使う t0 は書かれていない。すべての壁が表の本欄の厚さに達していれば本欄の t0 と表3の本欄の壁量を、そうでなければ欄外の t0 と表3の欄外の壁量を使う。薄い t0 と少ない壁量は組み合わせない。
      en: For the lower of two storeys the text does not say which t0 scales the lengths. Where every wall reaches the table's own thickness, we take that t0 with table 3's own quantity; otherwise the footnote's t0 with table 3's footnote. We never pair the thinner t0 with the smaller quantity.
