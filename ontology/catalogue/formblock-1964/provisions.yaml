art1/p1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  summary:
    ja: ブロックを型わくにして鉄筋コンクリートを打つ建物が対象。ブロックごと耐力壁にするものが第1種、ブロックは型わくだけで中にラーメンか壁式構造を造るものが第2種。
    en: Covers buildings whose reinforced concrete is cast inside blocks. In type 1 the blocks are part of the bearing walls; in type 2 they are only formwork for a frame or for concrete walls.
  topics: [scope]
art1/p2:
  class: scope
  summary:
    ja: ここに定めのない鉄筋コンクリート部分は、RC規準で設計する。
    en: Reinforced concrete parts on which this standard is silent are designed to the RC standard.
  topics: [scope]
art1/p3:
  class: scope
  summary:
    ja: 特別な調査研究で同等以上の耐力が認められれば、一部の規定を外してよい。Konkyo はこの緩和を自動では行わない。
    en: Some rules may be set aside where a special study shows at least equal strength. Konkyo never grants this by itself.
  topics: [scope]
art2:
  title: {ja: 型わくブロックの品質, en: Quality of the form blocks}
  class: computed
  summary:
    ja: 第1種のブロックは肉厚 {shell} 以上。{samples} 個を抜き取って 4 cm 角の板で面圧縮し、最も低い4週強度が {strength} 以上であること。
    en: Type 1 blocks have shells of {shell} or more. Of {samples} taken at random and crushed under a 4 cm square plate, the weakest reaches {strength} at four weeks.
  topics: [block-strength, testing]
  figures:
    shell: {value: 2.5, unit: cm, quote: "肉厚は {} cm"}
    strength: {value: 135, unit: kg/cm2, quote: "{} kg/cm"}
    samples: {value: 5, quote: "ブロック{}個"}
art3:
  title: {ja: 階数と軒の高さ, en: Storeys and eaves height}
  class: computed
  role: eaves
  summary:
    ja: 階数と軒の高さの上限は表1による。{parapet_from} 以上のパラペットは軒の高さに加える。補強ブロック造と違い、ちょうどその高さのものも加える。
    en: Table 1 limits the storeys and the eaves height. A parapet of {parapet_from} or more adds to the eaves; unlike in reinforced block, one of exactly that height does too.
  topics: [building-height]
  figures:
    parapet_from: {value: 1.2, unit: m, quote: "高さが {} m"}
  readings:
    basement:
      ja: 階数に地階を含めるかどうかは書かれていない。地階を数えたときだけ上限をこえる建物は、人の判断にゆだねる。
      en: The text does not say whether a basement counts as a storey. A building that is over the limit only when it does is left to a person.
table1:
  summary: {ja: 階数と軒の高さの上限。第2種の「—」は制限がないことを表す。, en: The most storeys and the greatest eaves height. The dash for type 2 means that there is no limit.}
  topics: [building-height]
  rows:
    - [{ja: 種別, en: Type}, {ja: 階数, en: Storeys}, {ja: 軒の高さ (m), en: Eaves height (m)}]
    - [{ja: 第1種, en: Type 1}, "{first.storeys=3}", "{first.eaves=11 m}"]
    - [{ja: 第2種, en: Type 2}, "{second.storeys=3}", —]
art4:
  title: {ja: 第1種の耐力壁の配置, en: Layout of type 1 walls}
  class: scope
  summary: {ja: 耐力壁の配置の規定は、第1種だけに適用する。, en: The rules on the layout of walls apply to type 1 only.}
  topics: [scope, wall-layout]
art4/p1:
  title: {ja: 耐力壁のつり合い, en: Balance of the walls}
  class: attested
  summary: {ja: 耐力壁は平面の一方に片寄らせない。, en: Bearing walls are spread evenly over the plan.}
  topics: [wall-layout]
art4/p2:
  title: {ja: 上下階の壁の位置, en: Upper walls on lower ones}
  class: attested
  summary:
    ja: 上の階の耐力壁は下の階の耐力壁に載せる。剛ながりょうやラーメンでせん断力を下の壁へ伝える設計なら、ずれてもよい。
    en: Each bearing wall stands on one below, unless rigid bond beams or frames are designed to carry its shear down.
  topics: [wall-layout]
art4/p3:
  title: {ja: 耐力壁で囲まれた面積, en: Area enclosed by bearing walls}
  class: computed
  summary: {ja: "耐力壁の中心線が囲む一区画の広さは {area} まで。", en: "No area within the centre lines of bearing walls exceeds {area}."}
  topics: [enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: "面積は {} m"}
art4/p4:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  summary:
    ja: 階ごと・方向ごとに、5条に合う耐力壁の壁量が表2以上であること。t0 より厚い壁は長さを t/t0 倍してよいが、実長による壁量も、表2から {allowance} を引いた値を下回れない。
    en: On each storey and in each direction, the quantity of walls that meet article 5 reaches table 2. A wall thicker than t0 may count t/t0 times its length, but the quantity by actual length may fall no more than {allowance} below the table.
  topics: [wall-quantity]
  figures:
    allowance: {value: 3, unit: cm/m2, quote: "それぞれ {} cm"}
table2:
  role: wall-quantity
  summary: {ja: 上から数えた階ごとの必要壁量。, en: "The wall quantity needed, by storey counted from the top."}
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - [{ja: 階, en: Storey}, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}, {ja: 換気口ほどの穴は無視してよい, en: A hole the size of a vent may be ignored}]
    - [{ja: 最上階・上から2つめの階, en: Top or second from the top}, "{upper.quantity=12}", ""]
    - [{ja: 上から3つめの階, en: Third from the top}, "{third.quantity=15}", ""]
art4/p5:
  title: {ja: 壁量の割増し, en: More wall in special cases}
  class: attested
  summary:
    ja: 壁の片寄り、特に重い積載荷重、多雪のいずれかがあれば、表2より壁を増やす。増やす量は定められていない。
    en: Lopsided walls, an unusually heavy live load or deep snow call for more wall than table 2. How much more is not stated.
  topics: [wall-quantity]
art4/p6:
  title: {ja: 短く荷重の大きい壁, en: "Short, heavily loaded walls"}
  class: attested
  summary: {ja: 短い壁に大きな荷重がかかるときは、別に安全を確かめる。, en: A short wall under a heavy load is checked on its own.}
  topics: [wall-length]
art4/p7:
  title: {ja: 対隣壁の間隔, en: Cross-wall spacing}
  class: computed
  role: buttress
  summary:
    ja: 対隣壁の中心間距離は壁厚の {times} 倍まで。耐力壁と剛なラーメンのほか、長さが高さの {buttress} 以上で、基礎とがりょうがつながった控壁も対隣壁になる。
    en: Cross walls stand no more than {times} times the wall's thickness apart. Besides bearing walls and rigid frames, a buttress serves if it is at least {buttress} as long as it is high and shares the foundation and bond beam.
  topics: [cross-wall-spacing]
  figures:
    times: {value: 50, quote: "厚さの {} 倍"}
    buttress: {value: 30, unit: "%", quote: "高さの {}% 以上"}
  errata:
    - printed: 壁の長さの 30%
      corrected: 壁の長さが高さの 30%
      in_reprint: true
      reason: {ja: 再掲では「高さ」が落ちている。, en: The reprint has lost the height that the length is compared with.}
  readings:
    wall-lines:
      ja: 平面図では、直交する通りに耐力壁か剛なラーメンがあれば、交点が開口部でも対隣壁とみなす。控壁の構造について条文は6条を引くが、壁の構造を定める5条のことと読み、控壁も壁として入力する。
      en: On a plan, a crossing line that holds a bearing wall or a rigid frame is a cross wall even where it arrives as an opening. For a buttress's make-up the text cites article 6; we read article 5, on walls, so a buttress is entered as a wall.
art5/p1:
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
art5/p2:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  summary: {ja: 壁の全厚と、中に打つコンクリートの厚さは、どちらも表3による。, en: The whole wall and its cast core are each at least as thick as table 3 says.}
  topics: [wall-thickness]
table3:
  role: wall-thickness
  summary:
    ja: 階ごとの全壁厚と打込み厚さの最小値。補強ブロック造と違い、2階建以上の最上階は平家より厚い。
    en: The least total and core thickness of each storey. Unlike in reinforced block, the top of several storeys is thicker than a single storey.
  topics: [wall-thickness]
  rows:
    - [{ja: 階, en: Storey}, {ja: 全壁厚 t0 (cm), en: Total t0 (cm)}, {ja: 打込み厚さ (cm), en: Core (cm)}, {ja: 備考, en: Notes}]
    - [{ja: 平家, en: Single storey}, {ja: "{single.thickness=15 cm} かつ h/{single.divisor=20}", en: "{single.thickness} and h/{single.divisor}"}, "{single.core=9 cm}", ""]
    - [{ja: 最上階・上から2つめの階, en: Top or second from the top}, {ja: "{upper.thickness=18 cm} かつ h/{upper.divisor=16}", en: "{upper.thickness} and h/{upper.divisor}"}, "{upper.core=12 cm}", ""]
    - [{ja: 上から3つめの階, en: Third from the top}, {ja: "{third.thickness=20 cm} かつ h/{third.divisor=15}", en: "{third.thickness} and h/{third.divisor}"}, "{third.core=15 cm}", {ja: h はブロック部分の高さ, en: h is the height of the blockwork}]
art5/p3:
  title: {ja: 打込みコンクリート, en: The cast concrete}
  class: computed
  summary:
    ja: 中空部は残らず、4週強度 {strength} 以上のコンクリートで埋める。その中に入るブロックのウェブは、壁の断面の {webs} まで。
    en: Every cavity is filled with concrete of {strength} or more at four weeks. The blocks' webs within it take up to {webs} of the wall's section.
  topics: [concrete-strength, grouting]
  figures:
    strength: {value: 135, unit: kg/cm2, quote: "強度が {} kg"}
    webs: {value: 15, unit: "%", quote: "の {}% 以下"}
art5/p4:
  title: {ja: 耐力壁の配筋, en: Bars in bearing walls}
  class: scope
  summary: {ja: 壁の鉄筋は、壁面の縦横の筋と、縁の補強筋の二つからなる。, en: "A wall has two sets of bars: a grid, and those along its edges."}
  topics: [wall-reinforcement]
art5/p4/i1:
  title: {ja: 縦筋と横筋, en: The grid of bars}
  class: computed
  summary: {ja: 縦筋と横筋は表4のものか、鉄筋量がそれに劣らないものとする。, en: "The vertical and horizontal bars are those of table 4, or others with as much steel."}
  topics: [wall-reinforcement]
table4:
  summary:
    ja: 階ごとの縦筋・横筋の径と最大間隔。l は壁の実長。補強ブロック造にある、短い壁の横筋の緩和はない。
    en: The size and widest spacing of the bars, by storey; l is the wall's length. The relief that reinforced block gives to short walls is absent.
  topics: [wall-reinforcement]
  rows:
    - [&f {ja: 階, en: Storey}, &v {ja: 縦筋, en: Vertical}, *v, &h {ja: 横筋, en: Horizontal}, *h, *h]
    - [*f, &d {ja: 径 (mm), en: Size (mm)}, &s {ja: 間隔 (cm), en: Spacing (cm)}, *d, *s, *s]
    - [{ja: 平家, en: Single storey}, "{single.vertical.size=9 mm}", "≤ {single.vertical.spacing=60 cm}", "{single.horizontal.size=9 mm}", "≤ {single.horizontal.spacing=80 cm}", "≤ {single.share=3/4} l"]
    - [{ja: 最上階, en: Top storey}, "{top.vertical.size=9 mm}", "≤ {top.vertical.spacing=60 cm}", "{top.horizontal.size=9 mm}", "≤ {top.horizontal.spacing=80 cm}", "≤ {top.share=3/4} l"]
    - [{ja: 上から2つめの階, en: Second from the top}, "{second.vertical.size=9 mm}", "≤ {second.vertical.spacing=40 cm}", "{second.horizontal.size=9 mm}", "≤ {second.horizontal.spacing=40 cm}", "≤ {second.share=3/4} l"]
    - [{ja: 上から3つめの階, en: Third from the top}, "{third.vertical.size=13 mm}", "≤ {third.vertical.spacing=40 cm}", "{third.horizontal.size=13 mm}", "≤ {third.horizontal.spacing=60 cm}", "≤ {third.share=3/4} l"]
  readings:
    short-wall:
      ja: 太い鉄筋で鉄筋量を満たしても、横筋の間隔 3l/4 は緩めない。斜めひび割れを横筋が必ず横切るための条件だからである。
      en: Heavier bars may make up the steel, but we do not let them relax the 3l/4, which is there so that a bar crosses every diagonal crack.
    deformed: &deformed
      ja: この表には異形鉄筋の注記がない。同じ本の補強ブロック造と壁式構造にならい、D13 を 13φ、D16 を 16φ と同等とみなす。断面積は最大で約5%小さい。
      en: This table has no note on deformed bars. As the same volume does for block and wall-type concrete, we let a D13 stand for 13φ and a D16 for 16φ, though it has up to 5% less steel.
art5/p4/i2:
  title: {ja: 端部・ぐう角部・開口部の補強筋, en: "Bars at ends, corners and openings"}
  class: computed
  summary:
    ja: 壁の端、壁どうしの取合い、開口のまわりには、表5の鉄筋か、断面積がそれに劣らない鉄筋を入れる。
    en: Wall ends, junctions and the edges of openings have the bars of table 5, or others with as much steel.
  topics: [wall-reinforcement, openings]
table5:
  role: edge-bars
  summary:
    ja: 縁の補強筋。下の階では、両側の開口の高さ h が {tall} をこえると端部の筋が増える。
    en: Bars along the edges. On lower storeys, openings higher than {tall} beside a wall call for more at its ends.
  topics: [wall-reinforcement, openings]
  rows:
    - [*f, &e {ja: 壁の端部, en: Wall ends}, *e, &o {ja: ぐう角部・開口部の上下, en: "Corners, heads and sills"}]
    - [*f, "h > {tall=1 m} m", "h ≤ 1 m", *o]
    - [{ja: 平家・最上階, en: Only or top storey}, "{top.tall.count=1}-{top.tall.size=13 mm}φ", "{top.low.count=1}-{top.low.size=13 mm}φ", "{top.other.count=1}-{top.other.size=13 mm}φ"]
    - [{ja: 上から2つめの階, en: Second from the top}, "{second.tall.count=2}-{second.tall.size=13 mm}φ", "{second.low.count=1}-{second.low.size=13 mm}φ", "{second.other.count=1}-{second.other.size=13 mm}φ"]
    - [{ja: 上から3つめの階, en: Third from the top}, "{third.tall.count=2}-{third.tall.size=16 mm}φ", "{third.low.count=2}-{third.low.size=13 mm}φ", "{third.other.count=1}-{third.other.size=13 mm}φ"]
  readings:
    deformed: *deformed
    mean-height:
      ja: 両側の開口の高さが違うときの h は書かれていない。5条1項にならって平均をとる。
      en: The table does not say which h to take where the two openings differ. We take their mean, as article 5(1) does.
art6:
  title: {ja: ブロックを型わくにしたがりょう, en: Bond beams cast inside blocks}
  class: scope
  summary:
    ja: 第1種のまぐさ、がりょう、床、基礎、継手、かぶりには、補強ブロック造の7〜12条を準用する。ブロックを型わくにしたがりょうは、コンクリートの幅を表3の打込み厚さより {extra} 以上広くする。
    en: For lintels, bond beams, floors, foundations, laps and cover, type 1 borrows articles 7 to 12 of the block standard. A bond beam cast inside blocks has concrete at least {extra} wider than the core in table 3.
  topics: [scope, bond-beam]
  figures:
    extra: {value: 3, unit: cm, quote: "より {} cm"}
art7:
  title: {ja: 第2種の構造, en: The structure inside type 2}
  class: scope
  summary:
    ja: 第2種は、中に造るのがラーメンならRC規準、壁なら壁式鉄筋コンクリート造の規準を満たす。
    en: In type 2, a frame meets the RC standard, and walls meet the standard for wall-type reinforced concrete.
  topics: [scope]
  errata:
    - printed: 壁式鉄筋コンクリート構造設計規準
      corrected: 壁式鉄筋コンクリート造設計規準
      reason: {ja: 引かれた規準の題名と違う。解説の再掲は正しい。, en: "That is not the cited standard's title; the commentary's reprint has it right."}
