art19:
  title: {ja: 耐震壁と壁部材, en: Shear walls and other wall members}
  summary:
    ja: 耐震壁、袖壁付き柱、柱のない壁、腰壁・垂壁付き梁の許容耐力と、開口の扱い、構造規定。
    en: Allowable strength, openings and detailing of shear walls, winged columns, plain panels and beams with spandrels.
  topics: [shear-wall]
art19/p1:
  title: {ja: 壁部材の分類, en: Forms of wall member}
  class: definition
  summary:
    ja: 壁部材は、(a) 両側に柱がある壁、(b) 袖壁の付いた柱、(c) 柱のない壁、(d) 腰壁や垂壁の付いた梁に分ける。
    en: A wall member is (a) a panel between columns, (b) a column with wing walls, (c) a plain panel, or (d) a beam with a spandrel or hanging wall.
  topics: [shear-wall]
  readings:
    spandrel-axes:
      ja: (d) は横に寝た部材なので、式の長さと高さ、横筋と縦筋を入れ替える。開口の低減の h は壁板の内法の長さとする。
      en: Form (d) lies on its side, so length and height change places in the formulas, as do horizontal and vertical bars. For openings, h is the panel's clear length.
art19/p2:
  title: {ja: 壁部材の曲げ, en: Bending of a wall}
  class: computed
  summary:
    ja: 許容曲げモーメントは、12条の仮定で、コンクリートの縁と引張鉄筋のどちらかが先に許容応力度に届くときの値。
    en: On the assumptions of article 12, the allowable moment is that at which the concrete edge or the tension steel first reaches its allowable stress.
  topics: [shear-wall, bending]
  readings:
    section:
      ja: 断面のとり方は書かれていない。開口は投影した幅をすべて除き、モーメントは開口のない全断面の図心まわりにとり、正負のうち小さいほうを許容値とする。鉄筋の許容応力度は、使う鉄筋のうち最も低い値とする。
      en: The text does not say how to model the section. Every opening's projection is left out, moments are about the centroid of the whole section without openings, and the weaker direction governs. All steel takes the lowest allowable stress among the bars used.
art19/p3:
  title: {ja: 壁部材のせん断, en: Shear of a wall}
  class: computed
  summary:
    ja: 短期許容せん断力は、コンクリートの全断面による Q1 と、壁筋と柱による Q2 の大きいほう。補強筋比は {ratio_cap} までを数える。柱の α は耐震壁で {alpha_framed}、開口に接する柱で {alpha_opening}、袖壁付き柱と腰壁・垂壁付き梁で {alpha_other}。
    en: The short-term allowable shear is the greater of Q1, from the whole concrete section, and Q2, from the wall bars and columns. Steel ratios count up to {ratio_cap}. A column's α is {alpha_framed} in a shear wall, {alpha_opening} beside an opening, and {alpha_other} in forms (b) and (d).
  topics: [shear-wall, allowable-shear]
  figures:
    ratio_cap: {value: 1.2, unit: "%", symbol: p_max, quote: "場合は{}%として"}
    alpha_framed: {value: 1.5, symbol: α, quote: "={}としてよい"}
    alpha_opening: {value: 1.0, symbol: α, quote: "={}とする。(b)"}
    alpha_other: {value: 1.0, symbol: α, quote: "付き梁では\\alpha={}"}
    horizontal_cap: {value: 2, quote: "縦筋比の{}倍"}
  readings:
    diagonal-ratio:
      ja: 「45°方向の比率」の式はない。縦筋比と、その2倍までの横筋比との平均とする。
      en: No formula is given for the ratio at 45°. It is taken as the mean of the vertical ratio and the horizontal one, the latter up to twice the former.
eq19.1:
  summary: {ja: 許容せん断力は二つの値の大きいほう。, en: The allowable shear is the greater of two values.}
  formula: 'Q_A = \max(Q_1, Q_2)'
  topics: [shear-wall, allowable-shear]
eq19.2:
  summary: {ja: 壁板と柱のコンクリートが受け持つせん断力。, en: The shear that the concrete of panel and columns carries.}
  formula: "Q_1 = (\\sum t l' + \\sum b D) f_s"
  topics: [shear-wall, allowable-shear]
eq19.3:
  summary: {ja: 壁筋と柱が受け持つせん断力の和。, en: The shear of the wall bars plus that of the columns.}
  formula: 'Q_2 = \sum Q_w + \sum Q_c'
  topics: [shear-wall, allowable-shear]
eq19.4:
  summary: {ja: 壁筋が受け持つせん断力。壁板のコンクリートは加えない。, en: The shear of the wall bars. The panel's concrete adds nothing.}
  formula: "Q_w = p_s t l' f_t"
  topics: [shear-wall, allowable-shear]
eq19.5:
  summary: {ja: 柱（または梁）一本が受け持つせん断力。, en: The shear of one column or beam.}
  formula: 'Q_c = b j \{ \alpha f_s + 0.5\,{}_w f_t (p_w - 0.002) \}'
  topics: [shear-wall, allowable-shear]
  figures:
    share: {value: 0.5}
    base_ratio: {value: 0.002}
  readings:
    no-stress-cap:
      ja: 帯筋の許容応力度を 390 N/mm2 で頭打ちにする規定は (15.3) 式だけのものなので、ここでは使わない。
      en: The cap of 390 N/mm2 on the hoops' stress is printed for equation 15.3 alone, and is not applied here.
art19/p3/symbol4:
  summary:
    ja: 柱の応力中心距離は、有効せいの {of_effective} か、せいの {of_depth} 倍。
    en: A column's lever arm is {of_effective} of its effective depth, or {of_depth} of its depth.
  figures:
    of_effective: {value: 7/8, quote: "={}d"}
    of_depth: {value: 0.8, quote: "または、{}D"}
  errata:
    - printed: 7/8d
      corrected: (7/8)d
      reason: {ja: d は分母ではない。13条と15条は括弧を付けている。, en: d is not in the denominator. Articles 13 and 15 have the brackets.}
art19/p3/symbol9:
  summary: {ja: 帯筋の、せん断補強に使う短期の許容応力度。, en: The hoops' short-term allowable stress as shear reinforcement.}
  errata:
    - printed: w_{ft}
      corrected: '{}_w f_t'
      reason: {ja: (19.5) 式の記号に合わせる。, en: Equation 19.5 has this symbol.}
art19/p4:
  title: {ja: 開口のある壁のせん断, en: Shear of a wall with openings}
  class: computed
  summary:
    ja: 開口があれば、許容せん断力に r1・r2・r3 の最小値を掛ける。この方法は、5項の補強があり、r2 が耐震壁で1スパンごとにおよそ {least_framed} 以上、ほかの壁部材でおよそ {least_other} 以上のときに使える。複数の開口や矩形でない開口は、等価な矩形に置き換えてよい。
    en: With openings, the allowable shear is multiplied by the least of r1, r2 and r3. The method needs the bars of paragraph 5, and an r2 of about {least_framed} or more in each span of a shear wall, or about {least_other} in other forms. Several openings, or one of another shape, may become an equivalent rectangle.
  topics: [shear-wall, openings, allowable-shear]
  figures:
    least_framed: {value: 0.6, quote: "{}程度以上、"}
    least_other: {value: 0.7, quote: "{}程度以上の"}
  readings:
    approximate-limit:
      ja: r2 の下限には「程度」と付くが、その値ちょうどで区切る。下回る壁は不適合とせず、人の判断に回す。
      en: The limits on r2 are worded as approximate, and are taken exactly. A wall below one is not failed for that, but goes to a person.
    span:
      ja: l は、柱のない壁では壁板の長さ、両側に袖壁のある柱では片側ごとの値の和とする。(d) は袖壁付き柱にならう。
      en: l is the panel's length in a plain panel, and the sum for both sides in a column with two wings. Form (d) follows the winged column.
eq19.6:
  summary: {ja: 開口のある壁の許容せん断力。, en: The allowable shear of a wall with openings.}
  formula: 'Q_{A0} = r Q_A'
  topics: [shear-wall, openings]
eq19.7:
  summary: {ja: 低減率は三つのうち最小の値。, en: The reduction is the least of three.}
  formula: 'r = \min(r_1, r_2, r_3)'
  topics: [shear-wall, openings]
eq19.8:
  summary: {ja: 開口の幅による低減率。, en: The reduction for the openings' width.}
  formula: 'r_1 = 1 - \frac{\sum l_0}{\sum l}'
  topics: [shear-wall, openings]
eq19.9:
  summary: {ja: 開口の面積による低減率。その階について求める。, en: "The reduction for the openings' area, within the storey."}
  formula: 'r_2 = 1 - \sqrt{\frac{\sum h_0 \sum l_0}{h \sum l}}'
  topics: [shear-wall, openings]
eq19.10:
  summary: {ja: 開口の高さによる低減率。連層の壁では上の階も合計する。, en: "The reduction for the openings' height, summed over the storeys above in a continuous wall."}
  formula: 'r_3 = 1 - \frac{\sum h_0}{\sum h}'
  topics: [shear-wall, openings]
art19/p5:
  title: {ja: 開口の補強, en: Reinforcement of openings}
  class: computed
  summary:
    ja: 開口のまわりは、隅の斜め引張と、まわりの部分の曲げに対して補強する。斜め引張には、縁から壁厚の2倍までの鉄筋が効く。曲げは、許容モーメントで確かめるか、縁の引張力で鉄筋を決める。軸力は考えない。
    en: An opening is reinforced for diagonal tension at its corners and for bending of the parts round it. Bars within twice the wall's thickness of the edge resist the former. Bending is checked by allowable moments or by edge tensions. Axial force is ignored.
  topics: [shear-wall, openings]
  readings:
    bars-counted:
      ja: 開口ごとに入力された補強筋だけを数え、壁筋の許容応力度で評価する。向きが 45° 違う鉄筋は 1/√2 だけ効くとする。
      en: Only the bars entered for the opening count, at the wall bars' allowable stress. A bar at 45° to the force counts 1/√2 of its area.
art19/p5/i1:
  title: {ja: 開口の隅の斜め引張, en: Diagonal tension at an opening's corners}
  class: computed
  summary: {ja: 開口の隅に加わる斜めの引張力は (19.11) 式による。, en: Equation 19.11 gives the added diagonal tension at a corner.}
  topics: [shear-wall, openings]
eq19.11:
  summary: {ja: 開口の隅に加わる斜めの引張力。, en: The added diagonal tension at an opening's corner.}
  formula: 'T_d = \frac{h_0 + l_0}{2\sqrt{2} \cdot l} Q_D'
  topics: [shear-wall, openings]
  errata:
    - printed: '\cdot t'
      corrected: '\cdot l'
      reason:
        ja: Td は、せん断流 QD/l に長さ (h0+l0)/(2√2) を掛けた力である。壁厚 t で割ると QD の何倍にもなる。
        en: Td is the shear flow QD/l over a length of (h0+l0)/(2√2). Divided by the thickness t, it would be several times QD.
art19/p5/i2:
  title: {ja: 開口のまわりの曲げ, en: Bending round an opening}
  class: computed
  summary:
    ja: 開口の左右と上下の部分の曲げは、モーメント (19.12)・(19.13) か、壁筋の分を引いた縁の引張力 (19.14)・(19.15) で検討する。
    en: The parts beside, above and below an opening are checked for the moments of 19.12 and 19.13, or for the edge tensions of 19.14 and 19.15, net of the wall bars' share.
  topics: [shear-wall, openings]
eq19.12:
  summary: {ja: 開口の左右の部分が受けるモーメントの和。, en: The total moment in the parts beside an opening.}
  formula: '\Sigma M_C = h_0 Q_D'
  topics: [shear-wall, openings]
eq19.13:
  summary: {ja: 開口の上下の部分が受けるモーメントの和。, en: The total moment in the parts above and below an opening.}
  formula: '\Sigma M_B = l_0 \frac{\Sigma h}{\Sigma l} Q_D'
  topics: [shear-wall, openings]
eq19.14:
  summary: {ja: 開口の縦の縁の引張力。, en: The tension along an opening's vertical edge.}
  formula: 'T_v = \frac{h_0}{2\Sigma l_w} Q_D - \frac{t \Sigma l_w}{4(N_h + 1)} p_{sv} f_t'
  topics: [shear-wall, openings]
  figures:
    divisor: {value: 4}
eq19.15:
  summary: {ja: 開口の横の縁の引張力。, en: The tension along an opening's horizontal edge.}
  formula: 'T_h = \frac{l_0}{2\Sigma h_w} \frac{\Sigma h}{\Sigma l} Q_D - \frac{t \Sigma h_w}{4(N_v + 1)} p_{sh} f_t'
  topics: [shear-wall, openings]
  figures:
    divisor: {value: 4}
art19/p6:
  title: {ja: 壁を囲む柱と梁, en: The frame round a shear wall}
  class: attested
  kinds: [rc-wall]
  summary:
    ja: 壁を囲む柱と梁には十分な断面と有効な配筋を与える。靱性・軸力・定着を検討すれば、柱と中間階の梁の幅は壁厚まで減らせる。下の階が柱だけになる所では、力の伝達と柱主筋の定着を検討し、梁を剛で強いものにする。
    en: The columns and beams round a wall need ample sections and effective details. After a study of ductility, axial load and anchorage, columns and intermediate beams may be as thin as the wall. Where the wall stands on open columns, force transfer and bar anchorage are studied, and the beam is made stiff and strong.
  topics: [shear-wall]
