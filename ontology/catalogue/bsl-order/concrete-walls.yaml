art36/p2/i1:
  title: {ja: 保有水平耐力計算による除外, en: What an ultimate-strength calculation lifts}
  class: scope
  attestable: false
  summary:
    ja: 保有水平耐力計算をした建物では、いくつかの仕様規定が外れる。RC の耐力壁では、縦筋・横筋の径と間隔がこれに当たる。
    en: An ultimate-strength calculation lifts some of the detailing rules. For an RC bearing wall, it lifts that on the size and spacing of the bars.
  topics: [scope]
art71/p1:
  title: {ja: RC 造の節の適用, en: Scope of the rules on reinforced concrete}
  class: scope
  summary:
    ja: この節は、RC 造の建物と、混構造のうち RC 造の部分のための規定である。Konkyo が検定するのは、そのうち78条の2と79条である。
    en: The section governs RC buildings, and the RC parts of mixed ones. Of its articles, Konkyo checks 78-2 and 79.
  topics: [scope]
art71/p2:
  title: {ja: 小さな RC 造, en: Small concrete buildings}
  class: scope
  summary:
    ja: 高さ {height} まで、延べ面積 {area} までの建物には、材料・養生・かぶりの条だけがかかる。
    en: A building up to {height} high with up to {area} of floor is bound only by the articles on materials, curing and cover.
  topics: [scope]
  figures:
    height: {value: 4, unit: m, quote: "高さが{}メートル以下で"}
    area: {value: 30, unit: m2, quote: "面積が{}平方"}
art78-2/p1/i1:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  summary: {ja: "RC の耐力壁の厚さの下限は {thickness}。", en: "An RC bearing wall is at least {thickness} thick."}
  topics: [wall-thickness]
  figures:
    thickness: {value: 12, unit: cm, quote: "厚さは、{}センチ"}
art78-2/p1/i2:
  title: {ja: 開口部のまわりの鉄筋, en: Bars around openings}
  class: computed
  summary: {ja: "開口は、径 {diameter} 以上の鉄筋で囲む。", en: "Bars of at least {diameter} surround each opening."}
  topics: [wall-reinforcement, openings]
  figures:
    diameter: {value: 12, unit: mm, quote: "径{}ミリ"}
art78-2/p1/i3:
  title: {ja: 縦筋と横筋, en: Vertical and horizontal bars}
  class: computed
  summary:
    ja: 径 {diameter} 以上の鉄筋を縦横に入れる。間隔は単配筋で {single}、複配筋で {double} まで。平家なら {low.single} と {low.double} まで。
    en: Bars of at least {diameter} run both ways, up to {single} apart in one layer or {double} in two. A single-storey building may have {low.single} and {low.double}.
  topics: [wall-reinforcement]
  figures:
    diameter: {value: 9, unit: mm, quote: "径{}ミリ"}
    single: {value: 30, unit: cm, quote: "縦横に{}センチ"}
    double: {value: 45, unit: cm, quote: "{}センチメートル）以下の間隔"}
    low.single: {value: 35, unit: cm, quote: "その間隔を{}センチ"}
    low.double: {value: 50, unit: cm, quote: "{}センチメートル）以下とする"}
  readings:
    each-face:
      ja: 複配筋の間隔は、千鳥でも片面ごとに測る。地階のある建物は平家としない。
      en: With two layers we measure the spacing on each face, even if they are staggered. A building with a basement is not single-storey.
art78-2/p1/i4:
  title: {ja: 柱・はりとの接合部, en: Junctions with columns and beams}
  class: attested
  kinds: [wall-building]
  summary: {ja: 壁とまわりの柱・はりの間で、応力が伝わること。, en: Forces can pass between the wall and the columns and beams around it.}
  topics: [joint]
art78-2/p2/i1:
  title: {ja: 耐力壁の長さ, en: Length of a bearing wall}
  class: computed
  summary: {ja: "壁式構造の耐力壁の長さの下限は {length}。", en: "In a wall-type building, a bearing wall is at least {length} long."}
  topics: [wall-length]
  figures:
    length: {value: 45, unit: cm, quote: "長さは、{}センチ"}
art78-2/p2/i2:
  title: {ja: 端部と隅角部の縦筋, en: Bars at ends and corners}
  class: computed
  summary: {ja: "壁の端と隅には、径 {end_diameter} 以上の縦筋を入れる。", en: "Ends and corners have vertical bars of at least {end_diameter}."}
  topics: [wall-reinforcement]
  figures:
    end_diameter: {value: 12, unit: mm, quote: "径{}ミリ"}
art78-2/p2/i3:
  title: {ja: 壁ばり・基礎への緊結, en: Ties to girders and foundations}
  class: computed
  summary:
    ja: 壁の上下を、壁厚以上の幅の壁ばり（いちばん下は布基礎か基礎ばり）につなぎ、応力が伝わるようにする。
    en: Each wall is tied, top and bottom, to a girder at least as wide as itself (at the lowest level, a footing or foundation beam), so that forces pass between them.
  topics: [bond-beam, foundation]
art79/p1:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: かぶり厚さの下限は、床と非耐力壁で {slab}、耐力壁・柱・はりで {member}、土にふれる部材と布基礎の立上りで {soil}、そのほかの基礎で {footing}（捨てコンクリートは含めない）。
    en: Cover is at least {slab} in slabs and non-bearing walls, {member} in bearing walls, columns and beams, {soil} in members against soil and in a strip footing's stem, and {footing} in the rest of a foundation, without the blinding.
  topics: [cover]
  figures:
    slab: {value: 2, unit: cm, quote: "壁又は床にあつては{}センチ"}
    member: {value: 3, unit: cm, quote: "柱又ははりにあつては{}センチ"}
    soil: {value: 4, unit: cm, quote: "立上り部分にあつては{}センチ"}
    footing: {value: 6, unit: cm, quote: "除いて{}センチ"}
  readings:
    approved:
      ja: 2項は、大臣が定めた構造方法や認定を受けた部材を除く。Konkyo は、そうした部材はないものとして判定する。
      en: Paragraph 2 excepts members that the Minister has prescribed or approved. We judge as if there were none.
