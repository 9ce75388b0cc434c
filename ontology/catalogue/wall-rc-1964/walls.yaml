art1/p1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  summary:
    ja: 水平力と鉛直荷重を RC の耐力壁で支える建物と、混構造のうちその部分が対象。
    en: It covers buildings, or parts of mixed ones, in which RC walls carry both lateral and vertical loads.
  topics: [scope]
art1/p2:
  class: scope
  summary:
    ja: ここに定めのない RC の部分は RC 構造計算規準で設計する。
    en: Concrete parts that it does not mention are designed to the RC calculation standard.
  topics: [scope]
art1/p3:
  title: {ja: 特別な調査研究による設計, en: Design by special study}
  class: scope
  summary:
    ja: 特別な調査研究で同等以上の耐力が認められれば、一部の規定を外せる。
    en: Some rules may be set aside where a special study shows the building to be at least as strong.
  topics: [scope]
art2:
  title: {ja: 規模, en: Size of the building}
  class: computed
  role: eaves
  summary:
    ja: 地上 {storeys} 階まで、軒高は {eaves} まで。{parapet} より高いパラペットは軒高に加える。
    en: Up to {storeys} storeys above ground and {eaves} to the eaves. A parapet higher than {parapet} is added to that height.
  topics: [building-height]
  figures:
    storeys: {value: 4, quote: "地上階数は{}以下"}
    parapet: {value: 1.2, unit: m, quote: "高さが{}mをこえる"}
    eaves: {value: 13, unit: m, quote: "する）は{}m以下"}
  readings:
    parapet:
      ja: 算入するのはパラペットの全高とする。こえた分だけとも読めるが、安全側をとる。
      en: We add the parapet's whole height. The text could mean only the excess; ours is the safer reading.
art3/p1:
  title: {ja: 耐力壁のつり合い, en: Balance of the walls}
  class: attested
  summary:
    ja: 耐力壁は平面の一方に片寄らせない。数値の基準はない。
    en: Bearing walls are spread evenly over the plan. No figure is set.
  topics: [wall-layout]
art3/p2:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  summary:
    ja: 階ごと・方向ごとに、4条に合う壁の長さを足して床面積で割った値（壁量）が表1に達すること。t0 より厚い壁は t/t0 倍の長さに数えるが、実長による壁量も、表1より {allowance} をこえて小さくはできない。
    en: On each storey and in each direction, the length of the walls that meet article 4, over the floor area, reaches table 1. A wall thicker than t0 counts t/t0 times its length, but by actual length the quantity may fall no more than {allowance} below the table.
  topics: [wall-quantity]
  figures:
    allowance: {value: 3, unit: cm/m2, quote: "それぞれ{}cm"}
table1:
  role: wall-quantity
  summary:
    ja: 必要な壁量。上から3つの階は {upper}、4階建の1階は {fourth}、地下階は {basement}。
    en: "The wall quantity needed: {upper} on the top three storeys, {fourth} on the lowest of four, and {basement} in a basement."
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - [&storey {ja: 階, en: Storey}, *storey, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}]
    - [&above {ja: 地上階, en: Above ground}, {ja: 上から3つの階, en: The top three}, "{upper=12}"]
    - [*above, {ja: 4階建の1階, en: The lowest of four}, "{fourth=15}"]
    - [&basement {ja: 地下階, en: Basement}, *basement, "{basement=20}"]
art4/p1:
  title: {ja: 耐力壁の長さ, en: Length of a bearing wall}
  class: computed
  role: wall-length
  summary:
    ja: 耐力壁の実長は {length} 以上で、その長さが続く高さの {share} 以上。
    en: A bearing wall is at least {length} long, and at least {share} of the height over which it has that length.
  topics: [wall-length]
  figures:
    length: {value: 45, unit: cm, quote: "実長は {} cm"}
    share: {value: 30, unit: "%", quote: "高さの {}%"}
art4/p2:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  summary: {ja: 壁厚が表2の t0 に達していること。, en: A bearing wall is at least as thick as t0 in table 2.}
  topics: [wall-thickness]
table2:
  role: wall-thickness
  summary:
    ja: 階ごとの最小壁厚 t0。固定の値と、鉛直支点間の距離 h による値の大きいほう。
    en: "The least thickness t0 of each storey: the greater of a fixed figure and a share of the height h between supports."
  topics: [wall-thickness]
  rows:
    - [*storey, *storey, {ja: 壁厚 t0 (cm), en: Thickness t0 (cm)}, {ja: 備考, en: Notes}]
    - [*above, {ja: 平家, en: Single storey}, {ja: "{single.thickness=12 cm} かつ h/{single.divisor=25}", en: "{single.thickness} and h/{single.divisor}"}, &h {ja: h は鉛直支点間の距離 (cm), en: h is the height between supports (cm)}]
    - [*above, {ja: 2階建の各階、3階建以上の最上階, en: "Both of two storeys, or the top of more"}, {ja: "{upper.thickness=15 cm} かつ h/{upper.divisor=22}", en: "{upper.thickness} and h/{upper.divisor}"}, *h]
    - [*above, &other {ja: その他の階, en: Other storeys}, {ja: "{other.thickness=18 cm} かつ h/{other.divisor=22}", en: "{other.thickness} and h/{other.divisor}"}, *h]
    - [*basement, *basement, {ja: "{basement.thickness=21 cm} かつ h/{basement.divisor=18}", en: "{basement.thickness} and h/{basement.divisor}"}, *h]
art4/p3:
  title: {ja: せん断補強筋比, en: Shear steel ratio}
  class: computed
  summary:
    ja: 縦筋と横筋は、それぞれコンクリートの断面に対して表3の比率以上を入れる。
    en: Vertical and horizontal bars each make up at least table 3's share of the concrete section.
  topics: [wall-reinforcement, shear-reinforcement]
table3:
  summary:
    ja: 必要なせん断補強筋比。最上階の {top} から、下の階ほど増える。
    en: The shear steel ratio needed. It rises downwards from {top} on the top storey.
  topics: [wall-reinforcement]
  unit: "%"
  rows:
    - [*storey, *storey, {ja: せん断補強筋比 (%), en: Shear steel ratio (%)}]
    - [*above, {ja: 平家・最上階, en: Only or top storey}, "{top=0.15}"]
    - [*above, {ja: 上から2つめの階, en: Second from the top}, "{second=0.20}"]
    - [*above, *other, "{other=0.25}"]
    - [*basement, *basement, "{basement=0.25}"]
art4/p4:
  title: {ja: せん断補強筋比の低減, en: Reduced shear steel ratio}
  class: computed
  summary:
    ja: 壁量が表1より多ければ、それに反比例して鉄筋比を減らせる。下限は {least}。
    en: With more wall than table 1 asks, the ratio may fall in inverse proportion, but not below {least}.
  topics: [wall-reinforcement]
  figures:
    least: {value: 0.15, unit: "%", quote: "{}% を下らない"}
eq1:
  summary:
    ja: 表3の鉄筋比に、表1の壁量と設計壁量の比を掛ける。設計壁量は、設計例と同じく厚さによる割増しを含む。
    en: Table 3's ratio, times table 1's wall quantity over the one provided. As in the design example, the latter includes the credit for thickness.
  topics: [wall-reinforcement]
  formula: 'p_s = p_{s,t} \times \frac{L_t}{L}'
art4/p5:
  title: {ja: 縦筋・横筋の径と間隔, en: Size and spacing of the bars}
  class: computed
  summary:
    ja: 径は {diameter.round}（異形は {diameter.deformed}）以上。正面から見た間隔は {spacing} まで、平家は {single_spacing} まで。複配筋では、片面ごとの間隔も {face_spacing} まで。
    en: Bars are at least {diameter.round} thick ({diameter.deformed} if deformed). Seen in elevation they are up to {spacing} apart, or {single_spacing} in a single-storey building. With two layers, they are also up to {face_spacing} apart on each face.
  topics: [wall-reinforcement]
  figures:
    diameter.round: {value: 9, unit: mm, quote: "直径は {} mm"}
    diameter.deformed: {value: 9.53, unit: mm, quote: "異形は {} mm"}
    spacing: {value: 30, unit: cm, quote: "それぞれ {} cm (平家"}
    single_spacing: {value: 45, unit: cm, quote: "場合は {} cm)"}
    face_spacing: {value: 45, unit: cm, quote: "それぞれ {} cm をこえ"}
art4/p6:
  title: {ja: 曲げ補強筋, en: Edge bars for bending}
  class: computed
  summary:
    ja: 壁の端、隅、開口のまわりには、せん断補強筋とは別に、表4と同じかそれより多い鉄筋を入れる。
    en: Ends, corners and the edges of openings take at least as much steel as table 4, over and above the shear bars.
  topics: [wall-reinforcement, openings]
table4:
  role: edge-bars
  summary:
    ja: 階と、開口縁の高さ h が {tall} をこえるかどうかによる曲げ補強筋。耐力壁より弱い垂れ壁・腰壁は h に加える。
    en: The edge bars, by storey and by whether the opening's edge h is taller than {tall}. A spandrel weaker than the wall adds to h.
  topics: [wall-reinforcement, openings]
  rows:
    - [*storey, &edge {ja: 曲げ補強筋, en: Edge bars}, *edge]
    - [*storey, "h > {tall=1 m}", "h ≤ 1 m"]
    - [{ja: 平家, en: Single storey}, "{single.tall.count=1}-{single.tall.size=13 mm}φ (1-D13)", "{single.low.count=1}-{single.low.size=13 mm}φ (1-D13)"]
    - [{ja: 上から2つの階, en: The top two}, "{upper.tall.count=2}-{upper.tall.size=13 mm}φ (2-D13)", "{upper.low.count=1}-{upper.low.size=13 mm}φ (1-D13)"]
    - [*other, "{other.tall.count=2}-{other.tall.size=16 mm}φ (2-D16)", "{other.low.count=2}-{other.low.size=13 mm}φ (2-D13)"]
    - [{ja: 備考, en: Notes}, &edge-h {ja: h は鉄筋に沿う開口縁の高さ, en: h is the height of the opening's edge along the bars}, *edge-h]
  errata:
    - printed: 高さを算した
      corrected: 高さを加算した
      in_reprint: true
      reason: {ja: 再掲で「加」が落ちている。, en: The reprint drops the character that says the height is added.}
  readings:
    basement:
      ja: 地下階の欄がないので、「その他の階」とする。
      en: A basement has no row, so we take that for other storeys.
    level-edges:
      ja: 開口の上下の横向きの縁には高さがないので、h が小さいほうの欄を使う。壁の端と隅には、その壁の最も高い開口縁の欄を使う。
      en: The level edges above and below an opening have no height, so they take the column for a small h. Ends and corners take the column for the wall's tallest opening edge.
art4/p7:
  title: {ja: 最上階の曲げ補強筋の特例, en: Fewer edge bars on the top storey}
  class: computed
  summary:
    ja: 最上階で厚さ {thickness} 未満の壁に、直交する耐力壁が付いていれば、曲げ補強筋は径 {bar.size} が {bar.count} 本で足りる。
    en: On the top storey, a wall thinner than {thickness} that a cross wall meets needs only {bar.count} edge bar of {bar.size}.
  topics: [wall-reinforcement]
  figures:
    thickness: {value: 18, unit: cm, quote: "厚さが {} cm"}
    bar.count: {value: 1, quote: "かかわらず {}-"}
    bar.size: {value: 13, unit: mm, quote: "かかわらず 1-{}"}
art4/p8:
  title: {ja: 複配筋, en: Two layers of bars}
  class: computed
  summary:
    ja: 厚さ {thickness} 以上の壁は両面に配筋し、横筋か帯筋で両面をつなぐ。
    en: A wall {thickness} or more thick has bars at both faces, joined by horizontal bars or ties.
  topics: [wall-reinforcement]
  figures:
    thickness: {value: 18, unit: cm, quote: "厚さが {} cm"}
art4/p9:
  title: {ja: 床との交差部と開口の隅の鉄筋, en: Bars at floors and at the corners of openings}
  class: computed
  summary:
    ja: 壁と床が交わる所に径 {floor.round}（異形は {floor.deformed}）以上の鉄筋を入れる。開口の隅の斜め筋は、径 {diagonal.round}（異形は {diagonal.deformed}）以上で、断面積は表4の {share} 以上。
    en: A bar of at least {floor.round} ({floor.deformed} if deformed) runs where wall and floor meet. Diagonals at an opening's corners are at least {diagonal.round} thick ({diagonal.deformed} if deformed), with {share} of table 4's area or more.
  topics: [wall-reinforcement, openings]
  figures:
    floor.round: {value: 13, unit: mm, quote: "には、直径が {} mm"}
    floor.deformed: {value: 12.7, unit: mm, quote: "{} mm) 以上の補強筋"}
    share: {value: 1/2, quote: "鉄筋の {} 以上"}
    diagonal.round: {value: 9, unit: mm, quote: "かつ、直径が {} mm"}
    diagonal.deformed: {value: 9.53, unit: mm, quote: "{} mm) 以上の斜め筋"}
art4/p10:
  title: {ja: 直交するはりの取付き部, en: Where a beam meets a wall's face}
  class: attested
  summary:
    ja: 壁に直角に取り付く壁ばりや小ばりの荷重が、その取付き部で安全に伝わること。
    en: Where a girder or a small beam arrives at right angles, the junction passes its load on safely.
  topics: [joint]
