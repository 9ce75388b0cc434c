art6/p3:
  title: {ja: 耐力壁の配筋, en: Bars in bearing walls}
  class: scope
  summary: {ja: 壁の鉄筋は、壁面の縦横の筋と、縁の補強筋の二つからなる。, en: "A wall has two sets of bars: a grid, and those along its edges."}
  topics: [wall-reinforcement]
art6/p3/i1:
  title: {ja: 縦筋と横筋, en: The grid of bars}
  class: computed
  summary: {ja: 壁の縦筋・横筋の径と間隔は表5による。, en: Table 5 gives the size and spacing of the vertical and horizontal bars.}
  topics: [wall-reinforcement]
table5:
  summary:
    ja: 階ごとの縦筋・横筋の最小径と最大間隔。l は壁の実長。{storeys} 階建では * の間隔を {three_storeys} に詰める。横筋は、壁が短くても {close_enough} より詰めなくてよい。異形鉄筋は D10 を 9 mm、D13 を 13 mm とみなす。
    en: The least size and widest spacing of the bars, by storey; l is the wall's length. With {storeys} storeys, a starred spacing closes up to {three_storeys}. However short the wall, horizontal bars need be no closer than {close_enough}. A D10 stands for 9 mm and a D13 for 13 mm.
  topics: [wall-reinforcement]
  rows:
    - ["", &v {ja: 縦筋, en: Vertical}, *v, &h {ja: 横筋, en: Horizontal}, *h]
    - ["", &d {ja: 径 (mm), en: Size (mm)}, &s {ja: 間隔 (cm), en: Spacing (cm)}, *d, *s]
    - - {ja: 平家, en: Single storey}
      - "≥ {single.vertical.size=9 mm}"
      - "≤ {single.vertical.spacing=80 cm}"
      - "≥ {single.horizontal.size=9 mm}"
      - "≤ {single.horizontal.spacing=80 cm}, ≤ {single.share=3/4} l**"
    - - {ja: 最上階, en: Top storey}
      - "≥ {top.vertical.size=9 mm}"
      - "≤ {top.vertical.spacing=80 cm}*"
      - "≥ {top.horizontal.size=9 mm}"
      - "≤ {top.horizontal.spacing=80 cm}, ≤ {top.share=3/4} l"
    - - {ja: 上から2つめの階, en: Second from the top}
      - "≥ {second.vertical.size=9 mm} | ≥ {second.vertical.heavy_size=13 mm}"
      - "≤ {second.vertical.spacing=50 cm} | ≤ {second.vertical.heavy_spacing=80 cm}*"
      - "≥ {second.horizontal.size=9 mm} | ≥ {second.horizontal.heavy_size=13 mm}"
      - "(≤ {second.horizontal.spacing=60 cm} | ≤ {second.horizontal.heavy_spacing=80 cm}), ≤ {second.share=3/4} l"
    - - {ja: 上から3つめの階, en: Third from the top}
      - "≥ {third.vertical.size=13 mm}"
      - "≤ {third.vertical.spacing=50 cm}"
      - "≥ {third.horizontal.size=13 mm}"
      - "≤ {third.horizontal.spacing=60 cm}, ≤ {third.share=3/4} l"
  figures:
    storeys: {value: 3, quote: "{} 階の場合"}
    three_storeys: {value: 50, unit: cm, quote: "場合は {} cm"}
    close_enough: {value: 60, unit: cm, quote: "最低 {} cm"}
  errata:
    - printed: 80 以下かつ
      corrected: 横筋の径は 9 以上・13 以上
      cells: {r3c4: 9 以上, r4c4: 9 以上, r5c4: "{ 9 以上 13 以上", r6c4: 13 以上}
      reason:
        ja: この左の欄（横筋の径）に「以上」が落ちている。解説の表1.9 にはある。
        en: The column to the left, the horizontal bars' size, has lost its "or more". The commentary's table 1.9 has it.
    - printed: '60 " 80 " かつ'
      corrected: 9 mm は 60 以下、13 mm は 80 以下（どちらも 3/4 l 以下）
      cells: {r5c5: "{ 60 以下かつ 3/4 l 以下 80 以下かつ 3/4 l 以下"}
      reason:
        ja: 上下2段の欄が入り混じっている。解説の表1.9 で組合せがわかる。
        en: Two lines of one cell are interleaved. The commentary's table 1.9 shows how they pair.
  readings:
    close-enough:
      ja: "** の印は平家の行にしかなく、下の行は「〃」である。すべての行に及び、「60 cm より詰めなくてよい」という意味に読む。この結果はその緩和に頼っている。"
      en: The double star is printed only in the single-storey row, with ditto marks below. We read it as reaching every row, and as "need be no closer than 60 cm". This result leans on that relief.
art6/p3/i2:
  title: {ja: 端部・ぐう角部・開口部の補強筋, en: "Bars at ends, corners and openings"}
  class: computed
  summary:
    ja: 壁の端、壁どうしの取合い、開口のまわりには、表6の鉄筋か、断面積がそれに劣らない鉄筋を入れる。
    en: Wall ends, junctions and the edges of openings have the bars of table 6, or others with as much steel.
  topics: [wall-reinforcement, openings]
table6:
  role: edge-bars
  summary:
    ja: 縁の補強筋。上から3つめの階で、両側の開口の高さ h が {tall} をこえる壁の端部だけが太くなる。異形鉄筋は同じ呼び径のものでよい。
    en: Bars along the edges. Only the ends of a wall third from the top, beside openings higher than {tall}, need a heavier one. A deformed bar of the same designation will do.
  topics: [wall-reinforcement, openings]
  rows:
    - [&f {ja: 階, en: Storey}, &e {ja: 壁の端部, en: Wall ends}, *e, &o {ja: ぐう角部・開口部の上下, en: "Corners, heads and sills"}]
    - [*f, "h > {tall=1.5 m} m", "h ≤ 1.5 m", *o]
    - [{ja: 平家・2階建の最上階, en: "Single storey, or top of two"}, "{top.tall.count=1}-{top.tall.size=13 mm}φ", "{top.low.count=1}-{top.low.size=13 mm}φ", "{top.other.count=1}-{top.other.size=13 mm}φ"]
    - [{ja: "{storeys=3}階建の最上階・上から2つめの階", en: "Top of {storeys}, or second from the top"}, "{second.tall.count=1}-{second.tall.size=13 mm}φ", "{second.low.count=1}-{second.low.size=13 mm}φ", "{second.other.count=1}-{second.other.size=13 mm}φ"]
    - [{ja: 上から3つめの階, en: Third from the top}, "{third.tall.count=1}-{third.tall.size=16 mm}φ", "{third.low.count=1}-{third.low.size=13 mm}φ", "{third.other.count=1}-{third.other.size=13 mm}φ"]
  readings:
    mean-height:
      ja: 両側の開口の高さが違うときの h は書かれていない。6条1項と設計例にならって平均をとる。
      en: The table does not say which h to take where the two openings differ. We take their mean, as article 6(1) and the design example do.
art6/p4:
  title: {ja: 目地と空洞部のてん充, en: Filling of joints and cells}
  class: attested
  summary:
    ja: 縦横の目地、鉄筋の入る空洞、縦目地の両脇の空洞は、モルタルかコンクリートで残らず埋める。
    en: Every joint, every cell that holds a bar, and every cell beside a vertical joint is filled with mortar or concrete.
  topics: [grouting]
art11:
  title: {ja: 継手と定着, en: Laps and anchorage}
  class: scope
  summary: {ja: 壁の鉄筋の継手と定着の規定。溶接するものには適用しない。, en: "Rules for the laps and anchorage of wall bars, unless they are welded."}
  topics: [laps, anchorage]
art11/p1:
  title: {ja: 末端のフック, en: Hooks}
  class: attested
  summary: {ja: 丸鋼は端にフックを付ける。異形鉄筋には要らない。, en: A round bar ends in a hook. A deformed one need not.}
  topics: [anchorage]
art11/p2:
  title: {ja: 空洞部内の縦筋の継手, en: Laps of vertical bars in cells}
  class: computed
  summary:
    ja: 縦筋をブロックの空洞の中で継げるのは、空洞の小径が {cell} 以上のときだけ。
    en: A vertical bar may be lapped inside a block's cell only if that is at least {cell} across.
  topics: [laps]
  figures:
    cell: {value: 12, unit: cm, quote: "小径が {} cm"}
  readings:
    deformed:
      ja: 解説は異形鉄筋も例外に挙げるが、条文にはない。条文に従う。
      en: The commentary excuses deformed bars too, but the article does not. We follow the article.
art11/p3:
  title: {ja: 重ね長さと定着長さ, en: Lap and anchorage lengths}
  class: computed
  summary: {ja: 重ね継手と定着の長さは表7による。, en: Laps and anchorages are at least as long as table 7 says.}
  topics: [laps, anchorage]
table7:
  summary:
    ja: 継手・定着の長さを鉄筋の径 d の倍数で示す。短くできるのはフック付きの異形鉄筋だけ。主要箇所でない横筋は、壁の端で長さがとれなければ縦筋にフックを掛けてよい。
    en: Lengths in bar diameters d. Only a hooked deformed bar may be shorter. Outside the key locations, a horizontal bar that has no room at a wall's end may hook around a vertical one.
  topics: [laps, anchorage]
  rows:
    - [&p {ja: 部位, en: Location}, *p, &l {ja: 長さ, en: Length}, *l, *l, &n {ja: 備考, en: Notes}, ""]
    - [&a {ja: 継手, en: Lap}, &b {ja: 定着, en: Anchorage}, &r {ja: 丸鋼, en: Round}, &x {ja: 異形, en: Deformed}, *x, *n, ""]
    - [*a, *b, *r, {ja: フックなし, en: No hook}, {ja: フックあり, en: Hooked}, *n, ""]
    - - {ja: ぐう角部・開口まわりなど, en: "Corners, around openings and the like"}
      - {ja: そこの縦筋のはり・基礎への定着、開口の上下の横筋, en: "Their vertical bars into beams and footings; bars over and under openings"}
      - "{key.round=40}d"
      - "{key.straight=40}d"
      - "{key.hooked=30}d"
      - &t {ja: 継手の d は細いほうの径, en: "In a lap, d is the thinner bar's"}
      - ""
    - [&z {ja: その他, en: Elsewhere}, *z, "{other.round=25}d", "{other.straight=25}d", "{other.hooked=20}d", *t, ""]
art12/p1:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary: {ja: 鉄筋のかぶりは表8による。, en: Bars have at least the cover of table 8.}
  topics: [cover]
table8:
  summary: {ja: 部位ごとの最小かぶり厚さ。, en: The least cover in each part.}
  topics: [cover]
  unit: cm
  rows:
    - [{ja: 部位, en: Part}, {ja: かぶり厚さ (cm), en: Cover (cm)}, {ja: 備考, en: Notes}]
    - - {ja: 耐力壁, en: Bearing wall}
      - {ja: "{wall=2}（ブロックの肉厚は別）", en: "{wall}, besides the block's shell"}
      - {ja: "* 保護になる仕上げのある室内側は {bond_beam_finished=2}", en: "* {bond_beam_finished} on an indoor face with a protective finish"}
    - [{ja: がりょう, en: Bond beam}, "{bond_beam=3}*", ""]
    - [{ja: 基礎, en: Foundation}, "{foundation=4}", ""]
    - [{ja: 基礎の底面, en: Its underside}, {ja: "{foundation_underside=6}（捨てコンクリートは別）", en: "{foundation_underside}, besides the blinding"}, ""]
art12/p2:
  title: {ja: 外壁の防水, en: Waterproofing}
  class: attested
  summary: {ja: 雨がしみ込みそうな外壁には防水を施す。, en: An outer wall that rain could soak into is waterproofed.}
  topics: [waterproofing]
