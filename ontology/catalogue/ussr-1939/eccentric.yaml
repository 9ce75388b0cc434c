ch5/sec4:
  title: {ja: 偏心圧縮材, en: Eccentric compression}
  class: scope
  summary:
    ja: 偏心した圧縮力を受ける長方形断面の節。
    en: The section on rectangles under an eccentric compressive force.
  topics: [column]
art40:
  title: {ja: 偏心圧縮材の耐力, en: Strength in eccentric compression}
  class: computed
  summary:
    ja: 破壊荷重は式(11)による。n_p は、引張側の鉄筋が降伏するかどうかで式(12)か式(13)から求める。
    en: Eq 11 gives the failure load. n_p comes from eq 12 or eq 13, according to whether the far steel yields.
  topics: [column, bending]
  attestable: false
  errata:
    - printed: (4')
      corrected: (40)
      reason:
        ja: (39)と(41)の間にあり、他の条も(40)として引く。
        en: It lies between 39 and 41, and other clauses cite it as 40.
eq11:
  summary: {ja: 偏心圧縮の破壊荷重。, en: The failure load in eccentric compression.}
  formula: N_p = b h_0 R_u n_p
  errata:
    - printed: R_{cn}
      corrected: R_u
      reason:
        ja: α は R_u で無次元化されており、表3も偏心圧縮に R_u を当てる。
        en: α is normalised by R_u, which Table 3 also assigns to eccentric compression.
art40/i1:
  title: {ja: 場合1（引張側の鉄筋が降伏）, en: "Case 1: the far steel yields"}
  class: computed
  summary:
    ja: n_p + β が {boundary} 以下なら式(12)を解く。圧縮鉄筋は上限までしか数えない。
    en: Up to an n_p + β of {boundary}, eq 12 is solved, with a limit on the compression steel that counts.
  topics: [column, bending]
  attestable: false
  figures:
    boundary: {value: 0.575, quote: '\leq {}'}
  errata:
    - printed: F_a
      corrected: F_a'
      reason: {ja: 続く条件が制限するのは α' である。, en: The condition that follows limits α'.}
eq12:
  summary: {ja: 場合1の、引張側の鉄筋まわりのモーメントの釣合い。, en: "Case 1: moments about the far steel."}
  formula: n_p c = (\beta + n_p)[1 - 0.53(\beta + n_p)] + \alpha'(1 - \delta')
  figures:
    arm: {value: 0.53, printed: 0.35}
  errata:
    - printed: 0.35
      corrected: 0.53
      reason:
        ja: 0.53 なら境界 0.575 で 0.3998 となり、式(13)の 0.4 につながる。0.35 では 0.459。式(6)、(7)、(18)も 0.53。
        en: With 0.53 the boundary of 0.575 gives 0.3998, which meets the 0.4 of eq 13; 0.35 gives 0.459. Eqs 6, 7 and 18 use 0.53.
eq24:
  summary:
    ja: 偏心圧縮で数えられる圧縮鉄筋の上限。
    en: The most compression steel that counts in eccentric compression.
  formula: \alpha' \leq \alpha + n_p - 2\delta'
  figures:
    depths: {value: 2}
art40/i2:
  title: {ja: 場合2（引張側の鉄筋は降伏しない）, en: "Case 2: the far steel does not yield"}
  class: computed
  summary:
    ja: n_p + β が境界を超えれば式(13)による。力が両側の鉄筋の間を通るときは、遠い側の鉄筋にも下限がある。
    en: Past the boundary, eq 13 applies. With the force between the two groups of bars, the far steel has a minimum.
  topics: [column, bending]
  attestable: false
  readings:
    unmagnified:
      ja: 遠い側の鉄筋の下限には、割増し前の偏心距離を使う。その方が必要量は大きい。
      en: For the minimum of the far steel we use the eccentricity before it is magnified, which asks for more.
eq13:
  summary: {ja: 場合2の、遠い側の鉄筋まわりのモーメントの釣合い。, en: "Case 2: moments about the far steel."}
  formula: n_p c = 0.4 + \alpha'(1 - \delta')
  figures:
    concrete: {value: 0.4}
eq25:
  summary: {ja: 場合2で、力から遠い側に必要な鉄筋。, en: "Case 2: the steel needed on the far side."}
  formula: \alpha \geq \frac{n_p(1 - c - \delta') - 0.4}{1 - \delta'}
  figures:
    concrete: {value: 0.4}
  errata:
    - printed: \alpha'
      corrected: \alpha
      reason:
        ja: 直前の文は F_a の条件と述べ、式も F_a' まわりの釣合いである。
        en: The sentence before concerns F_a, and the expression takes moments about F_a'.
art41:
  title: {ja: 細長い偏心圧縮材, en: Slender eccentric members}
  class: computed
  summary:
    ja: l_0/h が {slenderness} を超えたら、偏心距離に式(14)の m を掛ける。
    en: Above an l_0/h of {slenderness}, the eccentricity is multiplied by m of eq 14.
  topics: [column]
  figures:
    slenderness: {value: 10, quote: "> {}"}
  readings:
    magnify-e:
      ja: 力学的には図心からの e_0 を割り増すところだが、印刷どおり鉄筋からの e に掛ける。この方が耐力は小さい。
      en: Mechanics would magnify e_0, from the axis. We magnify e, from the far steel, as printed, which gives the lower strength.
eq14:
  summary: {ja: 偏心距離の割増し係数。, en: The magnifier of the eccentricity.}
  formula: m = \frac{1}{1 - \frac{n_p}{400}\left(\frac{l_0}{h}\right)^2}
  figures:
    stiffness: {value: 400}
art42:
  title: {ja: 小断面の偏心圧縮材の低減, en: Reduction for small eccentric members}
  class: computed
  summary:
    ja: 長い方の辺が {side} 以下なら、荷重を {loss} 減らす。
    en: Where the longer side is {side} or less, the load is reduced by {loss}.
  topics: [column]
  figures:
    side: {value: 30, unit: cm, quote: "{} cm"}
    loss: {value: 25, unit: "%", quote: "{}%"}
art43:
  title: {ja: 偏心圧縮材の構造, en: Detailing in eccentric compression}
  class: computed
  summary:
    ja: (20)の第2〜8項に従い、片側の鉄筋を {face} 以上とする。さらに場合1は(11)に、場合2は(20)の第1項に従う。
    en: Paragraphs 2 to 8 of clause 20 apply, and each face has at least {face} of steel. Case 1 also meets clause 11, and case 2 paragraph 1 of clause 20.
  topics: [column]
  figures:
    face: {value: 0.2, unit: "%", quote: "{}%"}
  errata:
    - printed: 場合により
      corrected: 場合-2 により
      quote: (40) の{}
      reason:
        ja: 場合の番号が落ちている。場合1は同じ文の前半にある。
        en: The number of the case has dropped out. Case 1 is dealt with earlier in the sentence.
  readings:
    area:
      ja: 片側の鉄筋比の分母は、大きい方の b h とする。
      en: We take the ratio for each face on b h, the larger of the two possible areas.
ch5/sec5:
  title: {ja: 偏心引張材, en: Eccentric tension}
  class: scope
  summary:
    ja: 偏心した引張力を受ける長方形断面の節。
    en: The section on rectangles under an eccentric tensile force.
  topics: [bending]
art44:
  title: {ja: 偏心引張材の耐力, en: Strength in eccentric tension}
  class: computed
  summary:
    ja: 力が両側の鉄筋の間にあるか外にあるかで、二つの場合に分ける。
    en: There are two cases, with the force between the two groups of bars or outside them.
  topics: [bending]
  attestable: false
art44/i1:
  title: {ja: 力が鉄筋の間にある偏心引張, en: Tension between the bars}
  class: computed
  summary:
    ja: それぞれの鉄筋は、反対側の鉄筋まわりのモーメントの k 倍に降伏で耐える量とする。
    en: Each group of bars, at yield, resists k times the moment about the other group.
  topics: [bending]
  attestable: false
eq15:
  summary: {ja: 力に近い側に必要な鉄筋。, en: The steel needed near the force.}
  formula: F_a \geq \frac{k M_u'}{(h_0 - a')\sigma_T}
  errata:
    - printed: Ma'
      corrected: M_u'
      reason:
        ja: 添字が本体の文字になっている。かぶりを掛けたのでは面積にならない。
        en: "A subscript has become a letter: a product with the cover would not give an area."
    - printed: \sigma_r
      corrected: \sigma_T
      reason:
        ja: 降伏点の記号は、記号表では σ_T である。
        en: The list of symbols calls the yield stress σ_T.
eq16:
  summary: {ja: 力から遠い側に必要な鉄筋。, en: The steel needed far from the force.}
  formula: F_a' \geq \frac{k M_u}{(h_0 - a')\sigma_T}
  errata:
    - printed: Ma
      corrected: M_u
      reason:
        ja: 添字が本体の文字になっている。かぶりを掛けたのでは面積にならない。
        en: "A subscript has become a letter: a product with the cover would not give an area."
    - printed: h_0 - a
      corrected: h_0 - a'
      reason:
        ja: 両側の鉄筋の間の距離は、式(15)と同じである。
        en: The distance between the two groups is that of eq 15.
    - printed: \sigma_r
      corrected: \sigma_T
      reason:
        ja: 降伏点の記号は、記号表では σ_T である。
        en: The list of symbols calls the yield stress σ_T.
art44/i2:
  title: {ja: 力が鉄筋の外にある偏心引張, en: Tension outside the bars}
  class: computed
  summary:
    ja: 破壊荷重は式(17)により、n_p は式(18)から求める。圧縮鉄筋は上限までしか数えない。
    en: Eq 17 gives the failure load, with n_p from eq 18 and a limit on the compression steel that counts.
  topics: [bending]
  attestable: false
  readings:
    range:
      ja: 圧縮域の深さ β − n_p の上限は書かれていないので、曲げの上限（(27)）までを式の範囲とする。
      en: No limit is printed for the compression zone β − n_p; we trust the formula up to the limit for bending in clause 27.
eq17:
  summary: {ja: 偏心引張の破壊荷重。, en: The failure load in eccentric tension.}
  formula: N_p = b h_0 R_u n_p
  errata:
    - printed: R_{cn}
      corrected: R_u
      reason:
        ja: α は R_u で無次元化されており、表3も偏心圧縮に R_u を当てる。
        en: α is normalised by R_u, which Table 3 also assigns to eccentric compression.
eq18:
  summary: {ja: 力に近い側の鉄筋まわりのモーメントの釣合い。, en: Moments about the steel near the force.}
  formula: n_p c = (\beta - n_p)[1 - 0.53(\beta - n_p)] + \alpha'(1 - \delta')
  figures:
    arm: {value: 0.53}
eq26:
  summary:
    ja: 偏心引張で数えられる圧縮鉄筋の上限。
    en: The most compression steel that counts in eccentric tension.
  formula: \alpha' \leq \alpha - n_p - 2\delta'
  figures:
    depths: {value: 2}
art45:
  title: {ja: 偏心引張材の構造, en: Detailing in eccentric tension}
  class: computed
  summary:
    ja: (11)の最小鉄筋比と、(20)の第2〜8項に従う。
    en: The minimum steel of clause 11 applies, with paragraphs 2 to 8 of clause 20.
  topics: [bending]
