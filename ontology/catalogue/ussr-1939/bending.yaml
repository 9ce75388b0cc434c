art26:
  title: {ja: 単筋長方形断面, en: Singly reinforced section}
  class: computed
  summary:
    ja: 破壊モーメントは式(6)による。引張鉄筋は表6以上で、α は {alpha} まで。
    en: Eq 6 gives the moment at failure. The tension steel meets Table 6, and α is at most {alpha}.
  topics: [bending]
  attestable: false
  figures:
    alpha: {value: 0.5, quote: '\alpha \leq {}'}
eq6:
  summary: {ja: 単筋断面の破壊モーメント。, en: The failure moment with tension steel only.}
  formula: M_p = b h_0^2 R_u \alpha (1 - 0.53 \alpha)
  figures:
    arm: {value: 0.53}
eq22:
  summary: {ja: α が上限に達する引張鉄筋の量。, en: The tension steel at which α reaches its limit.}
  formula: F_a = \frac{b h_0}{2} \cdot \frac{R_u}{\sigma_T}
art27:
  title: {ja: 複筋長方形断面, en: Doubly reinforced section}
  class: computed
  summary:
    ja: 破壊モーメントは式(7)による。β は {beta}、α は {alpha} まで。圧縮鉄筋は、圧縮域が十分深くなる量までしか数えない。
    en: Eq 7 gives the moment at failure, with β up to {beta} and α up to {alpha}. Compression steel counts only so far as the compression zone stays deep enough.
  topics: [bending]
  attestable: false
  figures:
    beta: {value: 0.5, quote: '\beta \leq {}'}
    alpha: {value: 0.7, quote: '$\alpha \leq {}$ なる'}
eq7:
  summary: {ja: 複筋断面の破壊モーメント。, en: The failure moment with compression steel.}
  formula: M_p = b h_0^2 R_u [\beta (1 - 0.53 \beta) + \alpha' (1 - \delta')]
  figures:
    arm: {value: 0.53}
eq23:
  summary: {ja: 曲げで数えられる圧縮鉄筋の上限。, en: The most compression steel that counts in bending.}
  formula: \alpha' \leq \alpha - 2\delta'
  figures:
    depths: {value: 2}
art28:
  title: {ja: T形断面, en: T section}
  class: computed
  summary:
    ja: T形断面は、フランジの厚さと鉄筋量で三つの場合に分ける。計算に使うフランジ幅は、独立梁でスパンの {isolated} かつ厚さの {thicknesses} 倍＋腹部幅、小梁で梁の間隔、大梁でスパンの {main} まで。最小鉄筋比は腹部で測る。
    en: A T section falls in one of three cases, by its flange and its steel. The flange counts up to {isolated} of the span and {thicknesses} thicknesses plus the web for an isolated beam, the beam spacing for a secondary beam, and {main} of the span for a main beam. Minimum steel is measured on the web.
  topics: [bending]
  figures:
    isolated: {value: 1/3, quote: "の {} にして"}
    thicknesses: {value: 12, quote: "{}h_n + b"}
    main: {value: 1/2, quote: "の{}", printed: 半分}
art28/i1:
  title: {ja: T形断面・薄いフランジ, en: T section with a thin flange}
  class: computed
  summary:
    ja: フランジの厚さがせいの {thin} 倍未満なら、腹部だけの長方形として式(6)を使う。
    en: With a flange under {thin} of the depth, eq 6 is used on the web alone.
  topics: [bending]
  attestable: false
  figures:
    thin: {value: 0.1, quote: "< {}"}
art28/i2:
  title: {ja: T形断面・圧縮域がフランジ内, en: T section compressed within its flange}
  class: computed
  summary:
    ja: フランジが鉄筋の降伏力と釣り合えるなら、フランジ幅で式(6)を使う。厚さがせいの {simple} 倍以下なら式(8)でもよい。
    en: Where the flange can balance the yield force of the bars, eq 6 is used with its width. Up to a thickness of {simple} of the depth, eq 8 may be used instead.
  topics: [bending]
  attestable: false
  figures:
    simple: {value: 0.2, quote: '\leq {}$ の場合'}
eq8:
  summary: {ja: 薄いフランジのT形断面の略算式。, en: A short formula for a T section with a shallow flange.}
  formula: M_p = \sigma_T F_a \left(h_0 - \frac{h_n}{3}\right)
  figures:
    divisor: {value: 3}
  errata:
    - printed: \sigma_r
      corrected: \sigma_T
      reason:
        ja: 降伏点の記号は、記号表では σ_T である。
        en: The list of symbols calls the yield stress σ_T.
    - printed: F_n
      corrected: F_a
      reason:
        ja: 直前の条件と同じ引張鉄筋を指す。
        en: It is the tension steel of the condition just before.
  readings:
    divisor:
      ja: (36)の腕の長さからは除数 2 が自然だが、確証はない。判定は式(6)で行い、式(8)は両方の値を参考に示す。
      en: The lever arm of clause 36 suggests a divisor of 2, without proof. We judge by eq 6, and show eq 8 both ways.
art28/i3:
  title: {ja: T形断面・圧縮域が腹部に及ぶ, en: T section compressed into its web}
  class: computed
  summary:
    ja: 鉄筋の降伏力がフランジの耐力を超えるときは、腹部の圧縮を見込んでよい。その式は示されていない。
    en: With more steel than the flange can balance, compression in the web may be counted. No formula is given.
  topics: [bending]
  attestable: false
  errata:
    - printed: \frac{b_n}{h_n}
      corrected: \frac{h_n}{h}
      reason: {ja: 場合 b と対になる条件である。, en: This case is the complement of case b.}
    - printed: F_n
      corrected: F_a
      reason: {ja: 場合 b と同じ引張鉄筋を指す。, en: "It is the tension steel, as in case b."}
    - printed: \sigma_r
      corrected: \sigma_T
      reason:
        ja: 降伏点の記号は、記号表では σ_T である。
        en: The list of symbols calls the yield stress σ_T.
  readings:
    web-ignored:
      ja: 式がないので、腹部を無視し、フランジと釣り合う鉄筋だけを数えて判定する。腹部を含む釣合いからの推定値は、参考として別に示す。
      en: With no formula, we judge without the web, counting only the steel that the flange balances. An estimate by statics with the web is shown apart.
    most-steel:
      ja: この場合の鉄筋量の上限は書かれていないので、フランジの張出し部と釣り合う分を除いた鉄筋に、長方形断面の上限（(26)）を当てる。
      en: No limit on the steel is printed for this case. We hold the steel that the overhangs do not balance to the limit for a rectangle in clause 26.
art29:
  title: {ja: 梁のせい, en: Beam depth}
  class: computed
  summary:
    ja: せいは大梁でスパンの {main}、小梁で {secondary} 以上。満たさなければ剛性を計算で確かめる。多リブ床のリブは除く。
    en: A main beam is at least {main} of its span deep, and a secondary beam {secondary}; otherwise its stiffness is calculated. Ribs of multi-rib floors are excepted.
  topics: [beam-detailing]
  figures:
    main: {value: 1/15, quote: "大梁に對し {}"}
    secondary: {value: 1/20, quote: "副梁に對し {}"}
  readings:
    isolated: {ja: 独立梁は大梁として扱う。, en: We treat an isolated beam as a main beam.}
art30:
  title: {ja: スラブの厚さ, en: Slab thickness}
  class: computed
  summary:
    ja: 辺の比が {ratio} を超える一方向版は、屋根 {roof}、住宅 {dwelling}、工場 {factory}、通路下 {passage} 以上で、短辺の {one-way.simple}（弾性固定は {one-way.restrained}）以上。周辺支持版は長辺の {two-way.simple}（同 {two-way.restrained}）以上。無梁版は長辺の {flat}（柱頭版があれば {flat-drops}）以上。
    en: A one-way slab (side ratio above {ratio}) is at least {roof} thick for a roof, {dwelling} in a dwelling, {factory} in a factory and {passage} under a passageway, and {one-way.simple} of its short span ({one-way.restrained} if restrained). A two-way slab is {two-way.simple} of its long span ({two-way.restrained}); a flat slab {flat} ({flat-drops} with drop panels).
  topics: [floor]
  figures:
    ratio: {value: 2, quote: "l_1 > {}"}
    roof: {value: 6, unit: cm, quote: "屋根版に對し {}"}
    dwelling: {value: 7, unit: cm, quote: "民家の階間の床版に對し {}"}
    factory: {value: 8, unit: cm, quote: "建物の階間の床版に對し {}"}
    passage: {value: 10, unit: cm, quote: "下の床版に對し {}"}
    one-way.simple: {value: 1/35, quote: "支承の場合 {} l_1"}
    one-way.restrained: {value: 1/40, quote: "敷材の場合 {} l_1"}
    two-way.simple: {value: 1/45, quote: "支承の場合 {} l_2"}
    two-way.restrained: {value: 1/50, quote: "敷材の場合 {} l_2"}
    flat-drops: {value: 1/35, quote: "在る場合 {}"}
    flat: {value: 1/32, quote: "なき場合 {}"}
  readings:
    boundary:
      ja: 辺の比がちょうど 2 の版はどちらの区分にも入らないので、両方の規定を当てる。
      en: A side ratio of exactly 2 falls in neither range; we apply both rules.
    long-span:
      ja: 周辺支持版は短辺で測るのが通例だが、印刷どおり長辺で測る。
      en: Two-way slabs are customarily measured on the short span; we keep the printed long span.
art31:
  title: {ja: 梁の配筋, en: Beam bars}
  class: computed
  summary:
    ja: せい {depth} 以下の梁は {layers} 段まで。引張鉄筋は {count} 本以上、主筋と組立鉄筋の径は {diameter} 以上。あきは径以上で、下端 {bottom_gap}、上端 {top_gap} 以上。
    en: A beam up to {depth} deep has at most {layers} layers. There are at least {count} tension bars, and main and hanger bars are {diameter} or more. Gaps are at least a diameter, and {bottom_gap} at the bottom or {top_gap} at the top.
  topics: [beam-detailing]
  figures:
    depth: {value: 1, unit: m, quote: "高さ {} m"}
    layers: {value: 2, quote: "{} 段"}
    count: {value: 2, quote: "數は {} 以上"}
    diameter: {value: 10, unit: mm, quote: "直徑は、{}mm"}
    bottom_gap: {value: 25, unit: mm, quote: "下部鐵筋間 {}"}
    top_gap: {value: 30, unit: mm, quote: "上部鐵筋間 {}", printed: 30 cm}
  errata:
    - printed: 30 cm
      corrected: 30 mm
      reason: {ja: 対になる下端のあきが 25 mm である。, en: "Its companion, the bottom gap, is 25 mm."}
art32:
  title: {ja: T形梁のスラブ上端筋, en: Slab bars over a T beam}
  class: computed
  summary:
    ja: スラブの上端には腹部をまたぐ鉄筋を入れる。主筋が腹部と平行なら、直交方向に 1 m あたり径 {diameter} を {count} 本、または主筋量の {share} 以上を入れ、両側へスラブのスパンの {extension} 以上延ばす。
    en: Bars in the top of the slab run across the web. Where the main bars run along it, cross steel of {count} bars of {diameter} per metre, or {share} of the main steel, reaches {extension} of the slab span to each side.
  topics: [beam-detailing, floor]
  figures:
    count: {value: 8, quote: "に付 {}-"}
    diameter: {value: 16, unit: mm, quote: "ϕ {} mm"}
    share: {value: 1/3, quote: "斷面積の {} 以上"}
    extension: {value: 1/4, quote: "支間の {}"}
  readings:
    cross-steel:
      ja: 薄いスラブに 16 mm は不自然で 6 mm の誤りらしいが、確証がない。印刷どおりとし、二つの量のどちらかを満たせばよいと読む。
      en: Bars of 16 mm are implausible in so thin a slab, and may stand for 6 mm. With no proof we keep the print, and accept either of the two amounts.
art33:
  title: {ja: 梁に囲まれたスラブの鉄筋の低減, en: Less steel in framed slabs}
  class: computed
  summary:
    ja: 全周を一体の梁に囲まれ、通常の方法で計算したスラブは、計算に現れない余力があるので必要鉄筋量を減らせる。
    en: A slab framed all round by monolithic beams, and analysed in the usual way, has strength in reserve, so its calculated steel may be reduced.
  topics: [floor]
  readings:
    position:
      ja: 低減率は版の形式によらず断面の位置で決め、端スパンには小さい方を使う。低減率 r は、実際の鉄筋を 1/(1−r) 倍に数えることで反映する。
      en: We choose the reduction by position in any slab, so an end span takes the smaller. A reduction r is applied by counting the steel provided 1/(1−r) times.
art33/i1:
  title: {ja: 中間部の低減, en: Reduction in the interior}
  class: computed
  summary:
    ja: 周辺支持版と、中間スパン・中間支点では {reduction} 減らせる。
    en: The reduction is {reduction} in edge-supported slabs, and in interior spans and over interior supports.
  topics: [floor]
  figures:
    reduction: {value: 20, unit: "%", quote: "{}%"}
art33/i2:
  title: {ja: 端部の低減, en: Reduction near the ends}
  class: computed
  summary:
    ja: 端スパンと、端から2番目の支点では {reduction} 減らせる。
    en: The reduction is {reduction} in end spans and over the second support.
  topics: [floor]
  figures:
    reduction: {value: 10, unit: "%", quote: "{}%"}
art34:
  title: {ja: 配力筋, en: Distribution steel}
  class: computed
  summary:
    ja: 一方向版の配力筋は主筋の {low}〜{high} 以上。低い値は組立てが良い場合、高い値は集中荷重を分配する場合に当たる。
    en: "Distribution steel in a one-way slab is at least {low} to {high} of the main steel: the lower with well-fixed bars, the higher to spread concentrated loads."
  topics: [floor]
  figures:
    low: {value: 10, unit: "%", quote: "の {}~"}
    high: {value: 20, unit: "%", quote: "~{}%"}
  readings:
    between:
      ja: 低い値は、組立てが良く集中荷重もない場合に限り、ほかは高い値を使う。
      en: We allow the lower figure only with well-fixed bars and no concentrated load.
art35:
  title: {ja: スラブの主筋の間隔, en: Slab bar spacing}
  class: computed
  summary:
    ja: 主筋の間隔は {least} 以上で、厚さ {thin} までは {spacing} 以下、より厚ければ厚さの {thicknesses} 倍以下。下端筋の {share} 以上、かつ 1 m あたり {count} 本以上は支点を越える。
    en: Main bars are at least {least} apart, and at most {spacing} in a slab up to {thin} thick, or {thicknesses} thicknesses in a thicker one. At least {share} of the bottom bars, and {count} per metre, pass the support.
  topics: [floor]
  figures:
    least: {value: 7, unit: cm, quote: "於て {} cm 以上"}
    thin: {value: 15, unit: cm, quote: "厚 {} cm 迄"}
    spacing: {value: 20, unit: cm, quote: "迄の版に於て ……{}"}
    thicknesses: {value: 1.5, quote: "{} h_m"}
    share: {value: 1/3, quote: "鐵筋の {} 以上"}
    count: {value: 3, quote: "{} 本"}
  errata:
    - printed: h_m
      corrected: h_n
      reason:
        ja: h_m は定義がなく、この規定は版の厚さで区分されている。
        en: h_m is undefined, and the rule is graded by the thickness of the slab.
  readings:
    boundary:
      ja: 厚さ 15 cm ちょうどは両方の区分に入るので、狭い方の間隔を使う。
      en: Exactly 15 cm falls in both ranges; we take the closer spacing.
art36:
  title: {ja: 主引張応力度, en: Principal tension}
  class: computed
  summary:
    ja: 梁の主引張応力度は式(9)で、せいが変わる梁は式(10)で求める。
    en: Eq 9 gives the principal tension in a beam, and eq 10 where its depth varies.
  topics: [allowable-shear]
eq9:
  summary: {ja: せいが一定の梁の主引張応力度。, en: The principal tension at constant depth.}
  formula: \sigma_{ma} = \frac{Q}{bZ}
  errata:
    - printed: "{mi}"
      corrected: "{ma}"
      reason:
        ja: 記号表と式(10)、(37)は σ_ma と書く。
        en: The symbols, eq 10 and clause 37 write σ_ma.
eq10:
  summary: {ja: せいが変わる梁の主引張応力度。, en: The principal tension at varying depth.}
  formula: \sigma_{ma} = \frac{Q}{bZ} \pm \frac{M \tan\theta}{h_0 b Z}
  errata:
    - printed: + g\theta
      corrected: \tan\theta
      reason:
        ja: 正接の tg の読み違い。モーメントに角度は足せない。
        en: "The tangent, tg, was misread: an angle cannot be added to a moment."
art36/i1:
  class: definition
  summary:
    ja: 長方形断面の腕の長さは、有効せいから圧縮域の深さの {half} 倍を引いた値で、有効せいの {cap} まで。
    en: In a rectangle the lever arm is the effective depth less {half} of the compression zone, and at most {cap} of the effective depth.
  figures:
    half: {value: 0.5, quote: '- {}\beta'}
    cap: {value: 7/8, quote: "但し {}h"}
  errata:
    - printed: x
      corrected: \alpha
      reason:
        ja: 複筋の式は同じ位置に β を置く。x は定義がない。
        en: The doubly reinforced formula has β in the same place, and x is undefined.
art36/i2:
  class: definition
  summary:
    ja: T形断面の腕の長さは、有効せいからフランジの厚さの {half} 倍を引いた値。
    en: In a T section the lever arm is the effective depth less {half} of the flange thickness.
  figures:
    half: {value: 0.5, quote: "- {}h_n"}
art37:
  title: {ja: 主引張応力度の制限, en: Limit on principal tension}
  class: computed
  summary:
    ja: 主引張応力度は R_p を超えてはならず、R_p/k を超える区間は折曲げ筋とあばら筋で補強する。一体打ちの梁には必ずあばら筋を入れる。あばら筋の径は {diameter} 以上。
    en: The principal tension never exceeds R_p, and above R_p/k it needs bent-up bars and stirrups. A monolithic beam always has stirrups. Stirrups are {diameter} or more.
  topics: [allowable-shear, shear-reinforcement]
  attestable: false
  figures:
    diameter: {value: 6, unit: mm, quote: "{} mm"}
art38:
  title: {ja: せん断補強と支点の定着, en: Web steel and anchorage at supports}
  class: computed
  summary:
    ja: 折曲げ筋とあばら筋は、主引張応力の {end} 以上（等分布荷重の中間支点では {interior}、集中荷重では {concentrated} 以上）を負担する。端部の支点では引張鉄筋の {anchored} 以上を定着し、等分布荷重なら径の {extension}〜30 倍延ばす。折曲げ筋の間隔は梁せいまで。
    en: "Bent-up bars and stirrups carry at least {end} of the principal tension: {interior} at interior supports under uniform load, and {concentrated} under concentrated loads. At an end support {anchored} of the tension steel is anchored, running {extension} to 30 diameters past it under uniform load. Bent-up bars are no farther apart than the depth."
  topics: [shear-reinforcement, anchorage]
  figures:
    end: {value: 80, unit: "%", quote: "しめ、主引張應力の {}%"}
    interior: {value: 60, unit: "%", quote: "於ては、主引張應力の {}%"}
    concentrated: {value: 80, unit: "%", quote: "ありては、主引張應力の {}%"}
    anchored: {value: 30, unit: "%", quote: "斷面積の {}%"}
    extension: {value: 15, quote: "越えて {}~"}
  readings:
    extension:
      ja: 15〜30 倍の使い分けは書かれていないので、15 倍を下限とする。
      en: Nothing says how to choose between 15 and 30 diameters; we take 15 as the minimum.
art39:
  title: {ja: あばら筋の間隔, en: Stirrup spacing}
  class: computed
  summary:
    ja: あばら筋の間隔は、せいの {depths} と {spacing} 以下。圧縮鉄筋を計算に入れるならその径の {diameters} 倍以下とし、あばら筋で囲んで隅に置く。
    en: Stirrups are at most {depths} of the depth and {spacing} apart. Where compression bars are counted, they are at most {diameters} diameters of those apart, and enclose them with a bar at a corner.
  topics: [shear-reinforcement]
  figures:
    depths: {value: 3/4, quote: "場合 {} 及", printed: 3l/h, reading: three-quarters}
    spacing: {value: 50, unit: cm, quote: "及 {} cm"}
    diameters: {value: 15, quote: "鐵筋の {} ϕ"}
  errata:
    - printed: 3l/h
      reason:
        ja: 無次元なので間隔になりえない。正しい式はこの文書だけでは決められない。
        en: It has no dimension, so it cannot be a spacing. This document alone cannot settle what stood here.
  readings:
    three-quarters:
      ja: 崩れた上限を、字形と慣用に合う「せいの 3/4」と読む。
      en: We read the garbled limit as 3/4 of the depth, which fits its characters and the customary rule.
    all-limits:
      ja: 圧縮鉄筋のある梁にも、圧縮鉄筋のない梁の上限を併せて当てる。
      en: We hold a beam with compression bars to the limits for one without them as well.
