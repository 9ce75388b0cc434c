art1/p1:
  title: {ja: 係数 E, en: The factor E}
  class: definition
  summary: {ja: E は、風速の高さ方向の係数 Er の2乗にガスト影響係数 Gf を掛けたもの。, en: E is the square of the wind profile factor Er times the gust factor Gf.}
  topics: [loads]
art1/p2:
  title: {ja: 係数 Er, en: The wind profile factor}
  class: definition
  summary:
    ja: Er は {factor}·(max(H, Zb)/ZG)^α。地形で風が強まる場所では、その分も見込む。
    en: Er is {factor}·(max(H, Zb)/ZG)^α. Where the terrain speeds the wind up, that is allowed for too.
  topics: [loads]
  figures:
    factor: {value: 1.7, quote: "Er={}("}
table2:
  title: {ja: 地表面粗度区分, en: Terrain roughness}
  summary:
    ja: 障害物のない平地の I から、著しく都市化した IV まで、区分ごとの Zb、ZG、α。
    en: Zb, ZG and α for each class, from I (flat and open) to IV (densely built up).
  topics: [loads]
  rows:
    - [{ja: 区分, en: Class}, {ja: 地域, en: Terrain}, Zb (m), ZG (m), α]
    - [I, {ja: 平らで障害物がない, en: Flat and open}, "{I.Zb=5 m}", "{I.ZG=250 m}", "{I.alpha=0.10}"]
    - [II, {ja: 海や湖の近くなど, en: "Near a coast or lake, and the like"}, "{II.Zb=5 m}", "{II.ZG=350 m}", "{II.alpha=0.15}"]
    - [III, {ja: ほかの区分以外, en: All other}, "{III.Zb=5 m}", "{III.ZG=450 m}", "{III.alpha=0.20}"]
    - [IV, {ja: 著しく都市化, en: Densely built up}, "{IV.Zb=10 m}", "{IV.ZG=550 m}", "{IV.alpha=0.27}"]
art1/p3:
  title: {ja: ガスト影響係数, en: The gust factor}
  class: definition
  summary: {ja: Gf は粗度区分と高さで決まる。風洞試験や実測によってもよい。, en: Gf depends on roughness and height. A wind tunnel test or measurement may give it instead.}
  topics: [loads]
table3:
  title: {ja: ガスト影響係数, en: Gust factors}
  summary: {ja: 高さ 10 m までの Gf。塀に要らない、それより高い欄は省いた。, en: "Gf up to a height of 10 m. The columns for greater heights, which no fence needs, are left out."}
  topics: [loads]
  rows:
    - [{ja: 区分, en: Class}, H ≤ 10 m]
    - [I, "{I.Gf=2.0}"]
    - [II, "{II.Gf=2.2}"]
    - [III, "{III.Gf=2.5}"]
    - [IV, "{IV.Gf=3.1}"]
art2:
  title: {ja: 基準風速, en: Basic wind speed}
  class: definition
  summary: {ja: V0 は市町村ごとに 30 から 46 m/s。Konkyo では入力とする。, en: "V0 runs from 30 to 46 m/s, by municipality. In Konkyo it is an input."}
  topics: [loads]
art3:
  title: {ja: 風力係数, en: Force coefficients}
  class: definition
  summary:
    ja: 建物、独立上家、ラチス、金網、煙突の風力係数を示す。透き間のない塀の値はなく、似た形状にならうことになる。
    en: Tabulates force coefficients for buildings, canopies, lattices, mesh and chimneys. A solid fence has none, and follows a similar shape.
  topics: [loads]
