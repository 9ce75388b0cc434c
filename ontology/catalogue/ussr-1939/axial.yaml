art17:
  title: {ja: 帯筋柱の耐力, en: Strength of a tied column}
  class: computed
  summary:
    ja: 帯筋柱の破壊荷重は、コンクリートの角柱強度分と主筋の降伏力の和（式(1)）。
    en: A tied column fails at the prism strength of its concrete plus the yield force of its bars (eq 1).
  topics: [column]
  attestable: false
eq1:
  summary: {ja: 帯筋柱の破壊荷重。, en: The failure load of a tied column.}
  formula: N_p = R_{np} F_c + \sigma_T F_a
  errata:
    - printed: \sigma_r
      corrected: \sigma_T
      reason:
        ja: 降伏点の記号は、記号表では σ_T である。
        en: The list of symbols calls the yield stress σ_T.
art18:
  title: {ja: 座屈を無視できる細長比, en: Slenderness without buckling}
  class: computed
  summary:
    ja: 細長比 {other} 以下では座屈を考えない。長方形では l_0/b が {rectangular}、円形と多角形では l_0/d が {circular} に当たる。
    en: "Buckling is ignored up to a slenderness of {other}: an l_0/b of {rectangular} for a rectangle, or an l_0/d of {circular} for a circle or polygon."
  topics: [column]
  figures:
    other: {value: 50, quote: '\leq {}$ なる'}
    rectangular: {value: 14, quote: '{b} \leq {}'}
    circular: {value: 12, quote: '{d} \leq {}'}
art19:
  title: {ja: 座屈係数と計算長, en: Buckling factor and effective length}
  class: computed
  summary:
    ja: 細長い部材は、式(1)に表7の φ を掛ける。計算長は全長に材端の係数を掛けて求め、アーチでは軸線長の {three-hinged} 倍（3ヒンジ）、{two-hinged} 倍（2ヒンジ）、{hingeless} 倍（固定）とする。両端固定の係数は載っていない。
    en: A slender member takes eq 1 times φ of Table 7. Its effective length is its length times a factor for its ends; for arches, {three-hinged} (three hinges), {two-hinged} (two) or {hingeless} (none) of the axis. No factor is printed for two fixed ends.
  topics: [column]
  figures:
    three-hinged: {value: 0.58, quote: "三鉸アーチに對し l_0={}s"}
    two-hinged: {value: 0.54, quote: "二鉸アーチに對し l_0={}s"}
    hingeless: {value: 0.36, quote: "無鉸アーチに對し l_0={}s"}
art19/i1:
  class: definition
  summary:
    ja: 一端固定・他端ピンの係数は {factor}。
    en: The factor is {factor} for one fixed and one pinned end.
  figures:
    factor: {value: 0.7, quote: "ψ = {}", symbol: ψ}
art19/i2:
  class: definition
  summary: {ja: "両端ピンの係数は {factor}。", en: "The factor is {factor} for two pinned ends."}
  figures:
    factor: {value: 1.0, quote: "ψ = {}", symbol: ψ}
art19/i3:
  class: definition
  summary:
    ja: 一端固定・他端自由の係数は {factor}。
    en: The factor is {factor} for one fixed and one free end.
  figures:
    factor: {value: 2.0, quote: "ψ = {}", symbol: ψ}
art19/i4:
  class: definition
  summary:
    ja: 弾性的に拘束された柱の係数は、拘束の強さと材端の動きやすさから設計者が決める。
    en: With elastic restraint the designer sets the factor, from how firmly the ends are held and how far they can move.
table7:
  title: {ja: 座屈係数の表, en: Buckling factors}
  summary:
    ja: 細長比に対する φ。1 から 0.50 まで下がる。
    en: φ against slenderness, falling from 1 to 0.50.
  topics: [column]
  rows:
    - [l_0/r, "{other.1=50.0}", "{other.2=55.4}", "{other.3=62.2}", "{other.4=69.0}", "{other.5=76.0}", "{other.6=83.0}", "{other.7=90.0}", "{other.8=97.0}", "{other.9=104.0}"]
    - [l_0/b, "{rectangular.1=14}", "{rectangular.2=16}", "{rectangular.3=18}", "{rectangular.4=20}", "{rectangular.5=22}", "{rectangular.6=24}", "{rectangular.7=26}", "{rectangular.8=28}", "{rectangular.9=30}"]
    - [l_0/d, "{circular.1=12.1}", "{circular.2=13.9}", "{circular.3=15.6}", "{circular.4=17.3}", "{circular.5=19.1}", "{circular.6=20.8}", "{circular.7=22.5}", "{circular.8=24.3}", "{circular.9=26.0}"]
    - [φ, "{phi.1=1}", "{phi.2=0.88}", "{phi.3=0.80}", "{phi.4=0.73}", "{phi.5=0.67}", "{phi.6=0.62}", "{phi.7=0.57}", "{phi.8=0.53}", "{phi.9=0.50}"]
  readings:
    linear:
      ja: 列の間は直線補間し、最後の列より細長い部材には値を与えない。
      en: We interpolate linearly between columns, and give no value beyond the last.
art20:
  title: {ja: 帯筋柱の構造, en: Detailing of tied columns}
  class: computed
  summary:
    ja: 帯筋柱の主筋と帯筋について八つの項を定める。
    en: Eight paragraphs govern the bars and ties of a tied column.
  topics: [column]
art20/p1:
  title: {ja: 柱の主筋比, en: Column steel ratio}
  class: computed
  summary:
    ja: 主筋比は {least} から {most} まで。
    en: The main steel is from {least} to {most} of the section.
  topics: [column]
  figures:
    least: {value: 0.5, unit: "%", quote: "{}% 以上"}
    most: {value: 3, unit: "%", quote: "{}% 以下"}
  readings:
    above:
      ja: 第8項が上限を超える場合を定めているので、第8項を満たせば超えてよいと読む。
      en: Paragraph 8 provides for more than the upper limit, so we allow more where that paragraph is met.
art20/p2:
  title: {ja: 柱の主筋の径, en: Column bar size}
  class: computed
  summary:
    ja: 主筋の径は {least} から {most} まで。特に大きな部材では {heavy} まで。
    en: Main bars are from {least} to {most}, or up to {heavy} in an exceptionally heavy member.
  topics: [column]
  figures:
    least: {value: 12, unit: mm, quote: "{} mm 以上"}
    most: {value: 40, unit: mm, quote: "{} mm 以下"}
    heavy: {value: 50, unit: mm, quote: "{} mm 迄"}
art20/p3:
  title: {ja: 柱の主筋のあき, en: Gap between column bars}
  class: computed
  summary: {ja: "主筋どうしは {gap} 以上離す。", en: "Main bars are at least {gap} apart."}
  topics: [column]
  figures:
    gap: {value: 5, unit: cm, quote: "{} cm"}
  readings:
    clear:
      ja: 「間隔」は中心間でなく、あきと読む。
      en: We read the distance as the clear gap, not centre to centre.
art20/p4:
  title: {ja: 帯筋の径, en: Tie size}
  class: computed
  summary:
    ja: 帯筋の径は、主筋の {share} 倍と {least} の大きい方以上。
    en: Ties are at least {share} of the main bars in diameter, and at least {least}.
  topics: [column, shear-reinforcement]
  figures:
    share: {value: 0.25, quote: "{} 倍"}
    least: {value: 6, unit: mm, quote: "{} mm"}
art20/p5:
  title: {ja: 帯筋の間隔, en: Tie spacing}
  class: computed
  summary:
    ja: 帯筋の間隔は、三つの号の最小値以下。
    en: Ties are no farther apart than the least of three limits.
  topics: [column, shear-reinforcement]
art20/p5/i1:
  class: definition
  summary: {ja: "主筋の径の {diameters} 倍。", en: "A spacing of {diameters} main bar diameters."}
  figures:
    diameters: {value: 15, quote: "{} 倍"}
art20/p5/i2:
  class: definition
  summary: {ja: 断面の最も短い辺。, en: The least side of the section.}
art20/p5/i3:
  class: definition
  summary: {ja: "一律の上限 {spacing}。", en: "A fixed limit of {spacing}."}
  figures:
    spacing: {value: 40, unit: cm, quote: "{} cm"}
art20/p6:
  title: {ja: 継手部の帯筋, en: Ties at splices}
  class: computed
  summary:
    ja: 主筋の継手では、帯筋の間隔を主筋の径の {diameters} 倍以下に詰める。
    en: At a splice, ties close up to {diameters} main bar diameters.
  topics: [column, laps]
  figures:
    diameters: {value: 10, quote: "{} 倍"}
art20/p7:
  title: {ja: 帯筋の隅の主筋, en: Bars at the bends of ties}
  class: attested
  summary: {ja: 帯筋の曲がる位置には主筋を1本以上置く。, en: At least one main bar sits where the ties bend.}
  topics: [column]
  kinds: [ussr-column, ussr-eccentric]
art20/p8:
  title: {ja: 主筋の多い柱の帯筋, en: Ties in heavily reinforced columns}
  class: computed
  summary:
    ja: 主筋比が {ratio} を超えたら、帯筋を溶接し、間隔を主筋の径の {diameters} 倍以下とする。
    en: Above {ratio} of steel, ties are welded and no more than {diameters} main bar diameters apart.
  topics: [column]
  figures:
    ratio: {value: 3, unit: "%", quote: "{}% を"}
    diameters: {value: 10, quote: "{} 倍"}
art21:
  title: {ja: らせん筋柱の耐力, en: Strength of a spiral column}
  class: computed
  summary:
    ja: l_0/d が {slenderness} 以下のらせん筋柱は式(2)により、その値を式(1)の 1 倍から {cap} 倍の間に収める。より細長ければ、らせん筋を無視して帯筋柱として計算する。
    en: Up to an l_0/d of {slenderness} a spiral column follows eq 2, kept between 1 and {cap} times eq 1. A more slender one is calculated as tied, without its spiral.
  topics: [column]
  attestable: false
  figures:
    slenderness: {value: 12, quote: '\leq {}$ の'}
    cap: {value: 1.5, quote: "荷重の {} 倍", printed: 1/2}
  errata:
    - printed: 1/2
      corrected: 1.5
      reason:
        ja: 次の文が式(1)を下限とするので、上限は 1 より大きい。帯分数の整数部が落ちている。
        en: "The next sentence makes eq 1 the floor, so the ceiling exceeds 1: a mixed fraction has lost its whole number."
eq2:
  summary:
    ja: らせん筋柱の破壊荷重。コンクリートはコアだけを数え、F_s は π d_k f/s。
    en: The failure load of a spiral column. Only the core concrete counts, and F_s is π d_k f/s.
  formula: N_p = R_{np} F_k + \sigma_T F_a + 2.5 \sigma_T F_s
  figures:
    spiral: {value: 2.5}
  errata:
    - printed: E_k + \sigma_r K a + 2.5 \sigma_r F_c
      corrected: F_k + \sigma_T F_a + 2.5 \sigma_T F_s
      reason:
        ja: 記号表に合わせた。式番号も落ちているが、続く文が式(2)として引く。
        en: Restored from the list of symbols. Its number is lost too, but the following text cites it as eq 2.
art22:
  title: {ja: らせん筋柱の構造, en: Detailing of spiral columns}
  class: computed
  summary:
    ja: らせん筋柱のピッチと鉄筋量について三つの項を定める。
    en: Three paragraphs govern the pitch and the steel of a spiral column.
  topics: [column]
art22/p1:
  title: {ja: らせん筋のピッチ, en: Spiral pitch}
  class: computed
  summary:
    ja: ピッチは、コア径の {share} 倍と {pitch} の小さい方以下。
    en: The pitch is at most {share} of the core diameter, and at most {pitch}.
  topics: [column]
  figures:
    share: {value: 0.2, quote: "{}d_k"}
    pitch: {value: 8, unit: cm, quote: "{} cm"}
art22/p2:
  title: {ja: らせん筋柱の主筋比, en: Steel ratio of a spiral column}
  class: computed
  summary:
    ja: 主筋はコアの面積の {least} 以上。
    en: The main steel is at least {least} of the core.
  topics: [column]
  figures:
    least: {value: 0.5, unit: "%", quote: "{}%"}
art22/p3:
  title: {ja: 算入できるらせん筋の量, en: Least spiral that counts}
  class: computed
  summary:
    ja: 計算に入れるらせん筋は、換算断面積が主筋の {share} 以上。
    en: A spiral that is counted has an equivalent area of at least {share} of the main steel.
  topics: [column]
  figures:
    share: {value: 25, unit: "%", quote: "{}%"}
  readings:
    light-spiral:
      ja: これに満たないらせん筋は、不適合とはせず、耐力に数えない。
      en: "A lighter spiral is no failure: we leave it out of the strength."
art23:
  title: {ja: 小断面の柱の低減, en: Reduction for small columns}
  class: computed
  summary:
    ja: 一体打ちの柱で、辺が {side} 以下または直径 {diameter} 以下のものは、荷重を {loss} 減らす。
    en: A monolithic column with sides up to {side}, or a diameter up to {diameter}, loses {loss} of its load.
  topics: [column]
  figures:
    side: {value: 30, unit: cm, quote: "×{} cm"}
    diameter: {value: 30, unit: cm, quote: "直径 {} cm"}
    loss: {value: 25, unit: "%", quote: "{}%"}
  readings:
    both-sides:
      ja: (42)にならい、長方形は両辺とも 30 cm 以下のときに低減する。
      en: As in clause 42, a rectangle is small when both sides are 30 cm or less.
art24:
  title: {ja: 引張材の耐力, en: Strength in axial tension}
  class: computed
  summary: {ja: 引張力はすべて鉄筋が負担する（式(3)）。, en: The bars carry the whole tension (eq 3).}
  topics: [allowable-stress]
  attestable: false
eq3:
  summary: {ja: 引張材の破壊荷重。, en: The failure load in tension.}
  formula: N_p = F_a \sigma_T
art25:
  title: {ja: 水密性, en: Watertightness}
  class: computed
  summary:
    ja: 水密を要する水槽と管は、ひび割れ荷重に対しても検算する。安全率は、水圧が1気圧までなら {low}、それ以上なら {high}。
    en: Watertight tanks and pipes are also checked against their cracking load, with a factor of {low} up to one atmosphere and {high} above.
  topics: [waterproofing, safety-factor]
  attestable: false
  figures:
    pressure: {value: 1, unit: kg/cm2, quote: "{} 氣壓以上"}
    low: {value: 1.15, quote: "以下の壓力の場合 {}"}
    high: {value: 1.30, quote: "以上の壓力の場合 {}"}
  readings:
    boundary:
      ja: 1気圧は 1 kg/cm2 とする。ちょうど1気圧は両方の区分に入るので、大きい安全率を使う。
      en: We take an atmosphere as 1 kg/cm2. Exactly one falls in both ranges, and takes the greater factor.
eq4:
  summary:
    ja: ひび割れ荷重。鉄筋は {steel_stress} を受け持つ。
    en: The cracking load, with the bars at {steel_stress}.
  formula: N_m = R_p F_c + 200 F_a
  figures:
    steel_stress: {value: 200, unit: kg/cm2}
eq5:
  summary: {ja: 水密性から許容される引張力。, en: The tension allowed for watertightness.}
  formula: N = \frac{N_m}{k_1}
