art6/i1:
  title: {ja: 耐力壁のつり合い, en: Balance of the walls}
  class: attested
  summary: {ja: 耐力壁は片寄らせない。, en: Bearing walls are spread evenly.}
  topics: [wall-layout]
art6/i2:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  attestable: false
  summary:
    ja: 階ごと・方向ごとに、耐力壁の長さの合計を床面積で割った値が、表の値に達すること。第三号で減らせる。
    en: On each storey and in each direction, the length of bearing wall over the floor area reaches the table's figure, which item 3 may reduce.
  topics: [wall-quantity]
  readings:
    counted:
      ja: 令78条の2の長さと、第五号イの厚さを満たす壁を算入する。告示には、開口の高さに対する長さの条件はない。
      en: We count each wall that has the length of the Order's article 78-2 and the thickness of item 5(a). The notice has no rule on length against the height of openings.
table1:
  summary:
    ja: 現場打ちの壁量。上から3つの階は {upper}、その下は {lower}、地階は {basement}。
    en: "Wall quantity when cast in place: {upper} on the top three storeys, {lower} below them, and {basement} in a basement."
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - &quantity [&storey {ja: 階, en: Storey}, *storey, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}]
    - [&above {ja: 地上階, en: Above ground}, {ja: 上から4つめと5つめの階, en: Fourth and fifth from the top}, "{lower=15}"]
    - [*above, &other {ja: その他の階, en: Other storeys}, "{upper=12}"]
    - [&basement {ja: 地階, en: Basement}, *basement, "{basement=20}"]
table2:
  summary:
    ja: プレキャスト造の壁量。階の位置ではなく、建物の階数で決まる。
    en: Wall quantity when precast. It goes by the building's storey count, not by a storey's place.
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - *quantity
    - [*above, {ja: 4・5階建の各階, en: Each of four or five}, "{tall=15}"]
    - [*above, {ja: 3階建までの各階, en: Each of up to three}, "{low=12}"]
    - [*basement, *basement, "{basement=20}"]
art6/i3:
  title: {ja: 壁量の低減, en: Reduced wall quantity}
  class: computed
  summary:
    ja: 表の壁量には、壁厚、地域、コンクリート強度による3つの係数を掛けてよい。減らせるのは {allowance} cm/m2 まで。
    en: The tabled quantity may be multiplied by three factors, for thickness, zone and concrete strength. It may fall by {allowance} cm/m2 at most.
  topics: [wall-quantity]
  figures:
    allowance: {value: 5, quote: "数値から{}を"}
art6/i3/i1:
  title: {ja: 壁厚による係数, en: Factor for thickness}
  class: computed
  summary:
    ja: 壁が表より厚いときの係数。表の厚さを、長さで重みを付けた平均の壁厚で割る。
    en: "For walls thicker than the table's: its thickness over their mean thickness, weighted by length."
  topics: [wall-quantity]
art6/i3/i2:
  title: {ja: 地域による係数, en: Factor for the zone}
  class: computed
  summary: {ja: 地震地域係数 Z が 1 より小さければ、Z を掛ける。, en: "The seismic zone factor Z, where it is below 1."}
  topics: [wall-quantity]
art6/i3/i3:
  title: {ja: 強度による係数, en: Factor for strength}
  class: computed
  summary:
    ja: 設計基準強度が {strength} より高ければ、その比の逆数の平方根を掛ける。平方根の中は {least} を下限とする。
    en: For concrete stronger than {strength}, the square root of that figure over its strength. The fraction under the root is no less than {least}.
  topics: [wall-quantity, concrete-strength]
  figures:
    strength: {value: 18, unit: N/mm2, quote: "につき{}ニュートン"}
    least: {value: 1/2, quote: "ときは、{}の平方根"}
art6/i4:
  title: {ja: 耐力壁で囲まれた面積, en: Area enclosed by bearing walls}
  class: computed
  attestable: false
  summary:
    ja: プレキャスト造では、耐力壁の中心線が囲む一区画は {area} まで。許容応力度計算で安全を示せば広くできる。
    en: In a precast building, no area within the walls' centre lines exceeds {area}, unless an allowable-stress calculation shows it safe.
  topics: [enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: "面積は、{}平方"}
art6/i5/i1:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  attestable: false
  summary:
    ja: 壁厚は表の値以上。許容応力度計算で安全を示せば {least} まで薄くできる。
    en: A wall is at least as thick as the table says. An allowable-stress calculation may justify less, down to {least}.
  topics: [wall-thickness]
  figures:
    least: {value: 12, unit: cm, quote: "ときは、{}センチ"}
table3:
  summary: {ja: 現場打ちの耐力壁の最小の厚さ。, en: The least thickness of a wall cast in place.}
  topics: [wall-thickness]
  unit: cm
  rows:
    - [*storey, *storey, *storey, &thickness {ja: 壁厚 (cm), en: Thickness (cm)}]
    - [*above, &single {ja: 平家, en: Single storey}, *single, "{single=12}"]
    - [*above, &two {ja: 2階建, en: Two storeys}, *two, "{two=15}"]
    - [*above, &three {ja: 3階建以上, en: Three or more}, &top {ja: 最上階, en: Top storey}, "{top=15}"]
    - [*above, *three, *other, "{other=18}"]
    - [*basement, *basement, *basement, "{basement=18}"]
table4:
  summary: {ja: プレキャストの耐力壁の最小の厚さ。, en: The least thickness of a precast wall.}
  topics: [wall-thickness]
  unit: cm
  rows:
    - [*storey, *storey, *thickness]
    - [*above, {ja: 上から2つの階, en: The top two}, "{upper=12}"]
    - [*above, *other, "{other=15}"]
    - [*basement, *basement, "{basement=18}"]
art6/i5/i2:
  title: {ja: 耐力壁の鉄筋比, en: Steel ratio of a bearing wall}
  class: computed
  attestable: false
  summary:
    ja: 縦筋と横筋の鉄筋比は、それぞれ表の値以上。壁量による低減はない。許容応力度計算で安全を示せば {least}（プレキャスト造は {precast_least}）まで減らせる。
    en: Vertical and horizontal bars each reach the table's ratio, however much wall there is. An allowable-stress calculation may justify less, down to {least} ({precast_least} if precast).
  topics: [wall-reinforcement]
  figures:
    least: {value: 0.15, unit: "%", quote: "ときは、{}パー"}
    precast_least: {value: 0.2, unit: "%", quote: "{}パーセント））"}
table5:
  summary: {ja: 現場打ちの耐力壁の最小の鉄筋比。, en: The least steel ratio of a wall cast in place.}
  topics: [wall-reinforcement]
  unit: "%"
  rows:
    - &ratio [*storey, *storey, *storey, {ja: 鉄筋比 (%), en: Steel ratio (%)}]
    - [*above, *single, *single, "{single=0.15}"]
    - [*above, &several {ja: 2階建以上, en: Two or more}, *top, "{top=0.15}"]
    - [*above, *several, {ja: 上から2つめの階, en: Second from the top}, "{second=0.2}"]
    - [*above, *several, *other, "{other=0.25}"]
    - [*basement, *basement, *basement, "{basement=0.25}"]
table6:
  summary: {ja: プレキャストの耐力壁の最小の鉄筋比。, en: The least steel ratio of a precast wall.}
  topics: [wall-reinforcement]
  unit: "%"
  rows:
    - *ratio
    - [*above, &low {ja: 2階建までの各階, en: Each of up to two}, *low, "{low=0.2}"]
    - [*above, *three, *top, "{top=0.2}"]
    - [*above, *three, {ja: 上から2つめと3つめの階, en: Second and third from the top}, "{middle=0.25}"]
    - [*above, *three, *other, "{other=0.3}"]
    - [*basement, *basement, *basement, "{basement=0.3}"]
art6/i5/i3:
  title: {ja: 壁板の頂部と脚部の鉄筋, en: Bars along a panel's top and foot}
  class: computed
  summary:
    ja: プレキャストの耐力壁は、上下の縁に径 {diameter} 以上の鉄筋を持つ。
    en: A precast bearing wall has bars of at least {diameter} along its top and its foot.
  topics: [wall-reinforcement]
  figures:
    diameter: {value: 12, unit: mm, quote: "径{}ミリ"}
