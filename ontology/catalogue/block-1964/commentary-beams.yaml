commentary/art7/p1:
  summary:
    ja: 開口をがりょうまで届かせて、まぐさを省くのがよい。設けるなら、幅 1 m までは 9φ 1本、2 m までは2本が目安で、それ以上は計算する。
    en: It is best to take openings up to the bond beam and need no lintel. Otherwise one 9 mm bar serves up to 1 m and two up to 2 m; a wider one is calculated.
  topics: [lintel]
commentary/art7/p2:
  summary:
    ja: まぐさの荷重は両端のブロックに集まるので、そこに長さをとり、空洞を埋めて固める。
    en: A lintel's load gathers on the blocks at its ends, so they need length and solid cells.
  topics: [lintel]
commentary/art7/p3:
  summary:
    ja: 既製のまぐさは、縦筋とコンクリートを通すため、両端に約 12 cm 角の縦穴が要る。
    en: A precast lintel needs a hole about 12 cm square at each end, for the vertical bar and the concrete to pass.
  topics: [lintel]
commentary/art8:
  title: {ja: がりょうの断面の目安, en: A guide to the bond beam's section}
  summary:
    ja: がりょうは壁の頭の振れを止め、縦筋を定着し、壁どうしをつなぐ。断面の目安は、両端固定ばりの M = wl²/12 と j = 7d/8 から、鉛直荷重（鉄筋 {long_steel}）でせいを、震度0.2の水平力（{short_steel}）で幅を求める。主筋は 13 mm 以上、あばら筋は 6 mm 以上を 30 cm 以下とする。
    en: A bond beam steadies the top of the walls, anchors their vertical bars and ties them together. As a guide, M = wl²/12 for fixed ends and j = 7d/8 give its depth under vertical load (steel at {long_steel}) and its width under a 0.2 earthquake ({short_steel}). Main bars should be 13 mm or more, and stirrups 6 mm or more within 30 cm.
  topics: [bond-beam]
  figures:
    fixed_end: {value: 1/12, quote: "M = {} w'"}
    lever: {value: 7/8, quote: "{} a_t f_t"}
    long_steel: {value: 1.6, unit: t/cm2, symbol: f_t, quote: "許容引張応力度 = {} t"}
    short_steel: {value: 2.4, unit: t/cm2, symbol: f_t, quote: "短期許容応力度 = {} t"}
  errata:
    - printed: "32.4"
      corrected: "24.3"
      reason:
        ja: 式のとおりに計算すると 24.3 cm で、次の行の 36.5 の 2/3 にあたる。単位も cm2 ではなく cm。
        en: The formula gives 24.3 cm, two thirds of the 36.5 on the next line. The unit is cm, not cm2.
commentary/art8/p1:
  summary:
    ja: がりょうは鉛直荷重と地震力の両方を受ける。床が剛でなければ、交点を剛にした閉じた水平の骨組にすることが肝心である。
    en: A bond beam takes both vertical and seismic load. Where the floor is not rigid, the beams must form a closed horizontal frame with rigid joints.
  topics: [bond-beam]
commentary/art8/p2:
  summary:
    ja: 最小のせいは、縦筋を定着するための寸法である。幅 2 m 以上の開口、はりの載る所、多雪地では足りないことがあり、計算で決める。
    en: The least depth is what anchoring the vertical bars takes. Over an opening of 2 m or more, under a beam or in deep snow it may not do, and is calculated.
  topics: [bond-beam]
commentary/art8/p3:
  summary:
    ja: 荷重を壁へ均等に伝えるため、壁厚以上の幅が要る。
    en: To pass its load evenly into the wall, it must be at least as wide.
  topics: [bond-beam]
commentary/art8/p4:
  summary:
    ja: 床や屋根が木造なら幅は間隔の 1/20 以上で、施行令はさらに 20 cm 以上を求める。対隣壁が頼りないとき、集中荷重や雪が大きいときは計算する。
    en: Under a timber floor or roof the width is a twentieth of the spacing, and the Order adds a minimum of 20 cm. Weak cross walls, point loads or deep snow call for a calculation.
  topics: [bond-beam]
commentary/art8/p5:
  summary:
    ja: 集中荷重がブロックに直接かかると壁が傷むので、がりょうかまくらで和らげる。
    en: A point load straight on the blocks would damage them, so a bond beam or a pad spreads it.
  topics: [bond-beam]
commentary/table1.14:
  summary:
    ja: 2-13φ を入れたがりょうの所要有効せい。多くの欄は式より約3%大きい。
    en: The effective depth that a bond beam with two 13 mm bars needs. Most cells run about 3% above the formula.
  topics: [bond-beam]
  errata:
    - printed: "69.0"
      corrected: "87.3"
      reason:
        ja: 式による値。印刷の値は、幅 4.0 m の 71.0 より小さい。
        en: By the formula. The printed value is below the 71.0 for a 4.0 m opening.
    - printed: "102.0"
      corrected: "109.2"
      reason:
        ja: 式による値。この行の他の欄は式を上回る。
        en: By the formula, which the other cells of this row exceed.
    - printed: "32.0\t46.0\t64.0\t83.0\t104.0"
      corrected: "27.0 38.8 52.8 69.0 87.3"
      reason:
        ja: 式による値。同じ 1.92 t/m の上の行とも合わない。
        en: By the formula. The row disagrees with the one above for the same 1.92 t/m.
    - printed: "48.0\t70.0\t95.0\t124.0\t157.0"
      corrected: "40.4 58.2 79.2 103.5 131.0"
      reason:
        ja: 式による値。印刷の値は 1.2 倍になっている。
        en: By the formula. The printed row is 1.2 times too high.
commentary/table1.15:
  summary:
    ja: 片側に 1-13φ を入れたがりょうの所要有効幅。
    en: The effective width that a bond beam with one 13 mm bar on each side needs.
  topics: [bond-beam]
  errata:
    - printed: "0.182"
      corrected: "0.192"
      quote: "{}"
      reason:
        ja: 0.2 × 1.2 × 0.8 = 0.192。
        en: 0.2 × 1.2 × 0.8 is 0.192.
    - printed: "50.0"
      corrected: "46.8"
      reason:
        ja: 0.320 t/m と 7 m を式に入れた値。
        en: By the formula, for 0.320 t/m and 7 m.
    - printed: "0.364"
      corrected: "0.384"
      reason:
        ja: 0.2 × 0.8 × 2.4 = 0.384。この行の幅も、誤った荷重で計算されている。
        en: 0.2 × 0.8 × 2.4 is 0.384. The row's widths follow the wrong load.
    - printed: "0.496"
      corrected: "0.576"
      reason:
        ja: 0.2 × 1.2 × 2.4 = 0.576。行の幅はこの値に合う。
        en: 0.2 × 1.2 × 2.4 is 0.576, which the row's widths fit.
commentary/art9:
  summary:
    ja: 剛な床があってこそ、離れた壁が一緒に働く。3階建は地震力が大きいので必須とした。床板を並べただけの組立床は剛とはいえない。
    en: Only a rigid floor makes scattered walls work together, and with the larger forces of three storeys it is required. Precast planks merely laid side by side are not rigid.
  topics: [floor]
commentary/art10/p1:
  summary:
    ja: 基礎ばりは壁の足もとを固定し、不同沈下から壁を守る。せいを高くし、閉じた枠の形に配置する。
    en: Foundation beams fix the feet of the walls and shield them from uneven settlement. They should be deep, and form closed frames.
  topics: [foundation]
commentary/art10/p2:
  summary:
    ja: 理由はがりょうの幅と同じで、壁厚にそろえるか少し広くする。
    en: As with the bond beam, it matches the wall or is a little wider.
  topics: [foundation]
commentary/art10/p3:
  summary:
    ja: 実大実験で、剛な基礎ばりが建物を一つの箱として働かせることが確かめられた。軒高 7 m で 60 cm、11 m で 92 cm になる。大きな開口の下では増す。
    en: Full-size tests showed that stiff foundation beams make the building act as one box. Eaves of 7 m give 60 cm, and of 11 m, 92 cm. Under a wide opening more is needed.
  topics: [foundation]
commentary/art10/p4:
  title: {ja: 基礎の断面の目安, en: A guide to the foundation}
  summary:
    ja: 配筋は計算で決めるが、最低でも 13 mm 4本と、6 mm のあばら筋を 30 cm 以下に入れる。フーチングの幅は、地震時の接地圧を常時の {seismic} 倍とみて概算できる。不同沈下と凍上にも注意する。
    en: Its bars are calculated, but are at least four of 13 mm, with 6 mm stirrups within 30 cm. The footing's width can be estimated by taking the soil pressure in an earthquake as {seismic} times the usual. Uneven settlement and frost heave need care too.
  topics: [foundation]
  figures:
    seismic: {value: 2, quote: "B^* \\geq {}"}
    wall_weight: {value: 0.4, quote: "+ {} \\times {*}"}
    wall_height: {value: 3, quote: "+ {*} \\times {}"}
commentary/table1.17:
  summary:
    ja: フーチング幅の目安。左の幅の欄は、見出しの地耐力 15 t/m2 で計算した値より1割ほど大きい。
    en: A guide to footing widths. The first column of widths runs about a tenth above what its heading of 15 t/m2 gives.
  topics: [foundation]
  errata:
    - printed: "38"
      corrected: "28"
      reason:
        ja: 2 × 2.80 / 20 = 0.28 m。
        en: 2 × 2.80 / 20 is 0.28 m.
    - printed: "5.02"
      corrected: "5.04"
      reason:
        ja: 3.2 × 1.2 + 1.2 = 5.04。
        en: 3.2 × 1.2 + 1.2 is 5.04.
commentary/art11/p1:
  summary:
    ja: フックは付着と定着を助ける。異形鉄筋は付着がよいので省けるが、付ければ長さを少し縮められる。
    en: A hook helps bond and anchorage. A deformed bar bonds well without one, but with one it may be a little shorter.
  topics: [anchorage]
commentary/art11/p2:
  summary:
    ja: 普通の空洞は 7〜8 cm しかなく、中で継ぐとコンクリートが詰まらず、かぶりも応力の伝達も不足する。縦筋は基礎からがりょうまで1本で通すのが原則である。
    en: An ordinary cell is only 7 to 8 cm across. A lap in it leaves voids, too little cover and a poor transfer of force, so a vertical bar should run in one piece from beam to beam.
  topics: [laps]
commentary/art11/p3:
  summary:
    ja: 縦筋ははりに、開口の上下の横筋は両側の壁に定着する。開口の脇で横筋を縦筋に掛ける方法は便法で、不完全になりやすい。
    en: Vertical bars are anchored in the beams, and bars over and under openings in the walls beside them. Hooking a horizontal bar around a vertical one at an opening is a makeshift that easily goes wrong.
  topics: [anchorage]
commentary/art12/p1:
  summary:
    ja: ブロックは水を通し、鉄筋をさびから守らない。耐久性は、詰めたコンクリートのかぶりで決まる。
    en: Blocks let water through and do not keep bars from rusting. Durability rests on the cover of the concrete around them.
  topics: [cover]
commentary/art12/p2:
  summary:
    ja: 耐久性・凍害・断熱のため、外面には防水モルタルや防水塗料を施す。
    en: For durability, frost and insulation, the outer face gets a waterproof render or coating.
  topics: [waterproofing]
commentary/table1.13:
  summary:
    ja: 対隣壁の間隔 3〜9 m に対するがりょうの幅。3 m の欄の 20 cm は 1/20 ではなく、施行令の下限である。
    en: Bond beam widths for cross walls 3 to 9 m apart. The 20 cm for 3 m is the Order's minimum, not a twentieth.
  topics: [bond-beam]
commentary/table1.16:
  summary:
    ja: 3階建で開口が 2.5〜4.5 m のときの、がりょうの配筋例。仮定が多く、設計の出発点にしか使えない。
    en: Sample bars for the bond beams of three storeys, over openings of 2.5 to 4.5 m. It assumes much, and is only a starting point.
  topics: [bond-beam]
commentary/table1.18:
  summary:
    ja: 幅 40〜70 cm のフーチングの、厚さと配筋の目安。
    en: A guide to the thickness and bars of footings 40 to 70 cm wide.
  topics: [foundation]
commentary/art7:
  summary:
    ja: 開口の上の小壁は、それだけでは自重を支えられない。まぐさと、その両端の受けが荷重を壁へ渡す。
    en: The blockwork over an opening cannot be trusted to carry itself. A lintel and its bearings pass its weight to the walls.
  topics: [lintel]
commentary/art10:
  summary:
    ja: 基礎ばりが剛であるほど、建物は地震や不同沈下に一体で耐える。規定の寸法は最小限である。
    en: The stiffer its foundation beams, the better a building rides out earthquakes and settlement in one piece. The sizes set are minima.
  topics: [foundation]
commentary/art11:
  summary:
    ja: ブロックの空洞は狭く、鉄筋の力を伝えにくい。そのため継ぐ場所と長さを限った。
    en: Block cells are narrow, and pass force between bars poorly. Hence the limits on where bars are lapped, and by how much.
  topics: [laps, anchorage]
commentary/art12:
  summary:
    ja: ブロックは水を通すので、建物の寿命は鉄筋のかぶりと外面の防水で決まる。
    en: Blocks let water through, so a building's life depends on the cover to its bars and on its waterproofing.
  topics: [cover, waterproofing]
