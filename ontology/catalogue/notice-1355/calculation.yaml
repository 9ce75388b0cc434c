.:
  title: {ja: 塀の構造計算, en: Calculation of a fence}
  class: scope
  attestable: false
  summary:
    ja: 令62条の8のただし書にいう構造計算は、風圧力（第一号）と地震力（第二号）の両方について行う。
    en: The calculation that the proviso of article 62-8 asks for covers both wind (item 1) and earthquake (item 2).
  topics: [scope, fence-calculation]
  commentary: [bsl-order/commentary/art62-8]
  figures:
    lever_arm: {value: 5/7, reading: wall}
    modular_ratio: {value: 15, symbol: n, reading: wall}
    unit_weight: {value: 24, unit: kN/m3, symbol: γ, reading: premises}
  errata:
    - {printed: 塼, corrected: 塀, quote: "{}", in_reprint: true, reason: {ja: 解説書に再掲された告示の読み取りの誤り。告示の原文は「塀」。, en: Misread in the commentary's reprint; the notice's own text has the word for a fence.}}
  readings:
    cantilever:
      ja: 長さ 1 m の塀を、厚さと配筋が一様な片持ち壁として計算する。控壁、壁下部に加えた縦筋、土圧は考えない。風と地震は別々に作用させ、短期の許容応力度と比べる。
      en: A metre of fence is calculated as a cantilever of uniform section. Buttresses, bars added low in the wall and earth pressure are left out. Wind and earthquake act separately, against short-term allowable stresses.
    premises:
      ja: この方法は、透かしブロックがなく、継手のない縦筋が令62条の8第四号の間隔で並び、第六号のとおり基礎に定着された塀にかぎって使う。有効せいは壁厚の半分まで、地下部分の重量は基礎の幅と深さを 24 kN/m3 のコンクリートで満たした重さまで、風力係数は 1.2 以上とする。それ以外の塀の安全は示せない。
      en: We use the method only where there are no screen blocks, and unspliced vertical bars are spaced as in item 4 of article 62-8 and anchored as in item 6. The effective depth is at most half the thickness, the buried weight at most that of concrete at 24 kN/m3 over the footing's width and depth, and the force coefficient at least 1.2. It cannot show any other fence to be safe.
    wall:
      ja: 引張は縦筋だけが負担し、自重による圧縮は無視する。応力中心距離は1964年の塀の設計要領にならって 5/7·d、中立軸はヤング係数比 15 のひび割れ断面で求める。許容曲げは鉄筋と壁の圧縮で決まる値の小さいほう、許容せん断は fs·b·j とする。
      en: The vertical bars take all tension, and compression from the wall's weight is ignored. The lever arm is 5/7·d, as in the 1964 fence guide; the neutral axis is that of a cracked section with a modular ratio of 15. The allowable moment is the lesser of those for the bars and for the wall in compression; the allowable shear is fs·b·j.
    foundation:
      ja: 基礎は壁の中心から近いほうの縁までを半幅とする剛な布基礎とみなし、重量だけで転倒と滑動に抵抗させる（安全率 1、根入れ部分の土の抵抗は無視）。接地圧は直線分布で引張を負担しない。基礎の曲げは転倒モーメントの全体と比べ、基礎のせん断は壁より強いものとする。地下部分の地震力は、最も大きい地表の震度で根入れの中央に加える。
      en: The footing is a rigid strip whose half-width reaches from the wall's centre to the nearer edge. Weight alone resists overturning and sliding, with a safety factor of 1 and no help from the soil beside it. Bearing pressure is linear and never tensile. The footing takes the whole overturning moment in bending, and is taken to be stronger in shear than the wall. The buried part's own seismic force acts at half the embedment, with the coefficient at the surface, which is the greatest.
    inspection:
      ja: 現地点検（傾き、ひび割れ、ぐらつき、基礎）は条文にない。条文の寸法は健全な塀を前提とするので、異常のある塀は適合としない。点検の記録がないだけでは判定を変えない。
      en: The site inspection (lean, cracks, wobble, foundation) is no part of the text. Its dimensions presume a sound fence, so we pass none with a defect. An inspection that was not recorded does not change the verdict.
i1:
  title: {ja: 風圧力, en: Wind}
  class: scope
  summary: {ja: 風については、イとロの二つを確かめる。, en: Two things are confirmed for wind.}
  topics: [fence-calculation]
  commentary: [bsl-order/commentary/art62-8]
i1/i1:
  title: {ja: 風圧力に対する安全, en: Safety under wind}
  class: computed
  attestable: false
  summary:
    ja: 令87条にならって速度圧と風力係数を求め、その積の風圧力に塀が耐えることを示す。
    en: The fence is shown to withstand the velocity pressure times the force coefficient, both found as in article 87 of the Order.
  topics: [fence-calculation, loads]
  figures:
    force_coefficient: {value: 1.2, reading: force-coefficient}
  readings:
    force-coefficient:
      ja: 平12建告1454号には、透き間のない塀の風力係数がない。そこで入力とし、建物の風上壁面 0.8 と風下壁面 0.4 の和である 1.2 を目安として示す。入力がないときに 1.2 を仮定することはない。1.2 未満の値による計算は人の判断とし、それで各号を免除することはない。
      en: Notice 1454 tabulates no force coefficient for a solid fence, so it is an input. We offer 1.2, the sum of 0.8 on a building's windward wall and 0.4 on its leeward one. It is never assumed where the input is left out. A calculation with less is left to a person, and lifts no item.
    wind:
      ja: 塀の高さで求めた風圧力を全面に一様にかける。遮へいによる低減（令87条3項）も、局地的な地形による割増しも見込まない。割増しが要る場所では風力係数に含めること。
      en: The pressure for the fence's height acts evenly on its whole face. Neither a reduction for shelter (article 87(3)) nor a speed-up from local terrain is included; where there is a speed-up, put it into the force coefficient.
i1/i2:
  title: {ja: 風向と直角方向の風圧力, en: Pressure across the wind}
  class: attested
  attestable: false
  summary:
    ja: 必要があれば、風の向きを横切る方向の風圧力についても安全を示す。
    en: Where it matters, the fence is also shown safe under pressure that acts across the wind.
  topics: [fence-calculation, loads]
i2:
  title: {ja: 地震力, en: Earthquake}
  class: scope
  summary: {ja: 地震については、地上部分と地下部分をそれぞれ確かめる。, en: "For earthquake, the parts above and below ground are each confirmed."}
  topics: [fence-calculation]
  commentary: [bsl-order/commentary/art62-8]
i2/i1:
  title: {ja: 地上部分の地震力, en: Earthquake above ground}
  class: computed
  attestable: false
  summary:
    ja: 地上のどの高さでも、表の式による曲げモーメントとせん断力に耐えることを示す。断面が一様なら足元で決まる。
    en: At each level above ground the fence withstands the moment and shear of the table. In a uniform wall the foot governs.
  topics: [fence-calculation, loads]
table1:
  title: {ja: 地上部分の応力, en: Forces above ground}
  summary:
    ja: せん断力は Csi·W、曲げモーメントは {arm}·h·Csi·W。Csi は {coefficient}·Z·(1 − hi/h) 以上で、h は塀の高さ、hi は調べる位置の高さ、W は塀の重量である。
    en: The shear is Csi·W and the moment {arm}·h·Csi·W, with Csi at least {coefficient}·Z·(1 − hi/h). Here h is the fence's height, hi the level in question and W the fence's weight.
  topics: [fence-calculation, loads]
  figures:
    arm: {value: 0.4, quote: "{}hCsiW"}
    coefficient: {value: 0.3, quote: "{}Z("}
i2/i2:
  title: {ja: 地下部分の地震力, en: Earthquake below ground}
  class: computed
  attestable: false
  summary:
    ja: 地下部分は、上から伝わる力と、自身の重量に水平震度 k を掛けた力の両方に耐えることを示す。k の式の深さは {deepest} m までを数える。
    en: The buried part withstands what the wall passes down, together with its own weight times the seismic coefficient k. Depth counts up to {deepest} m.
  topics: [fence-calculation, loads]
  figures:
    deepest: {value: 20, quote: "ときは、{}とする"}
eq1:
  title: {ja: 地下部分の水平震度, en: Seismic coefficient below ground}
  summary:
    ja: k は地表で {coefficient}·Z、深さ H（m）とともに直線的に減る。
    en: At the surface k is {coefficient}·Z, and it falls linearly with the depth H in metres.
  topics: [fence-calculation, loads]
  formula: 'k \geq 0.1 (1 - H/40) Z'
  figures:
    coefficient: {value: 0.1}
    depth: {value: 40}
