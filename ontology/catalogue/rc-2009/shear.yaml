art15:
  summary: {ja: 梁、柱、柱梁接合部のせん断の検定と、せん断補強筋の構造規定。, en: "Shear in beams, columns and their joints, and the detailing of shear reinforcement."}
  topics: [allowable-shear]
art15/p1:
  title: {ja: 実験による許容せん断力, en: Allowable shear from tests}
  class: scope
  summary: {ja: 長方形と T 形の部材、および接合部が対象で、ほかの形はこれにならう。補強の効果を実験で示せば、別の許容せん断力を使える。, en: "It covers rectangular and T members and joints, and other shapes by analogy. Reinforcement proven by tests may have another allowable shear."}
  topics: [scope, allowable-shear]
art15/p2:
  title: {ja: 梁と柱のせん断, en: Shear in beams and columns}
  class: computed
  summary: {ja: 使用性、損傷制御、安全性の三段階で検定し、補強筋の仕様を定める。, en: "It is checked at three levels (serviceability, damage control and safety), and the reinforcement has limits of its own."}
  topics: [allowable-shear]
art15/p2/i1:
  title: {ja: 長期のせん断（使用性）, en: Long-term shear (serviceability)}
  class: computed
  summary: {ja: 長期のせん断力を、原則としてコンクリートだけで負担する。, en: As a rule the concrete alone carries the long-term shear.}
  topics: [allowable-shear]
  uses: [art15/p2/i1/i1, art15/p2/i1/i1/symbol2, eq15.1, eq15.2, eq1, eq2]
art15/p2/i1/i1:
  title: {ja: 長期許容せん断力, en: Long-term allowable shear}
  class: computed
  summary: {ja: "(15.1) 式による。ひび割れを許す梁は (15.2) 式であばら筋を加えられ、その比は {ratio_cap} まで数える。", en: "It is given by eq 15.1. A beam that may crack can add its stirrups by eq 15.2, counting a ratio of up to {ratio_cap}."}
  topics: [allowable-shear]
  figures:
    ratio_cap: {value: 0.6, unit: "%", quote: "値が{}"}
art15/p2/i1/i1/symbol2: &lever
  summary: {ja: "j: 応力中心距離。有効せいの {lever} としてよい。", en: "j: the lever arm, which may be {lever} of the effective depth."}
  figures:
    lever: {value: 7/8, quote: "({})d"}
eq15.1:
  summary: {ja: せん断ひび割れを生じさせない長期許容せん断力。, en: The long-term allowable shear that keeps shear cracks from forming.}
  formula: Q_{AL} = b j \alpha f_s
eq1: &span_factor
  summary: {ja: "せん断スパン比が小さいほど大きい割増し係数。下限は {least}、上限は梁 {beam}、柱 {column}。", en: "A factor that grows as the shear span ratio falls, from {least} up to {beam} for a beam and {column} for a column."}
  formula: '\alpha = \frac{4}{M/(Qd) + 1},\quad 1 \leq \alpha \leq 2\ (1 \leq \alpha \leq 1.5)'
  figures:
    numerator: &numerator {value: 4, quote: "α={}/"}
    offset: &offset {value: 1, quote: "Qd+{}"}
    least: &least {value: 1, quote: "かつ{}≤"}
    beam: &beam {value: 2, quote: "かつ{*}≤α≤{}"}
    column: {value: 1.5, quote: "柱は{*}≤α≤{}"}
eq15.2:
  summary: {ja: ひび割れを許す梁の長期許容せん断力。あばら筋の項が加わる。, en: "The long-term allowable shear of a beam that may crack, with a term for its stirrups."}
  formula: 'Q_{AL} = b j \{\alpha f_s + 0.5\,{}_w f_t (p_w - 0.002)\}'
  figures: &bars_term
    share: &share {value: 0.5, quote: "fs+{}"}
    base: &base {value: 0.002, quote: "pw-{}"}
eq2: &bar_ratio
  summary: {ja: せん断補強筋比。一組の断面積を、幅と間隔で割る。, en: "The shear reinforcement ratio: one set's area over the width and the spacing."}
  formula: p_w = \frac{a_w}{b x}
art15/p2/i1/i2:
  class: definition
  summary: {ja: 長期の設計用せん断力には、部材の最大値を使う。, en: The long-term design shear is the greatest in the member.}
  topics: [allowable-shear]
art15/p2/i2:
  title: {ja: 短期のせん断（損傷制御）, en: Short-term shear (damage control)}
  class: computed
  summary: {ja: 割り増さない短期のせん断力で、地震後に残るひび割れを抑える。(3) で設計すれば省ける。, en: "The short-term shear, unmagnified, is checked to limit the cracks left after an earthquake. A design to item 3 may leave it out."}
  topics: [allowable-shear]
  commentary: [preface1]
  uses: [art15/p2/i2/i1, art15/p2/i2/i1/symbol2, art15/p2/i2/i1/symbol8, art15/p2/i2/i2, eq15.3, eq3, eq4]
art15/p2/i2/i1:
  title: {ja: 損傷制御の許容せん断力, en: Allowable shear for damage control}
  class: computed
  summary: {ja: "(15.3) 式による。補強筋比は {ratio_cap} まで数える。", en: "It is given by eq 15.3, counting a reinforcement ratio of up to {ratio_cap}."}
  topics: [allowable-shear]
  figures:
    ratio_cap: {value: 1.2, unit: "%", quote: "値が{}"}
art15/p2/i2/i1/symbol2: *lever
art15/p2/i2/i1/symbol8:
  summary: {ja: "wft: 補強筋の短期許容応力度。この式では {cap} まで数える。", en: "wft: the reinforcement's short-term allowable stress, of which this equation counts up to {cap}."}
  figures:
    cap: {value: 390, unit: N/mm2, quote: "応力度で、{}N"}
eq15.3:
  summary: {ja: "損傷制御の許容せん断力。コンクリートの項だけを {concrete} にする。", en: "The allowable shear for damage control. The concrete's term alone is cut to {concrete}."}
  formula: 'Q_{AS} = b j \left\{\frac{2}{3}\alpha f_s + 0.5\,{}_w f_t (p_w - 0.002)\right\}'
  figures:
    concrete: {value: 2/3, quote: "{}α"}
    share: *share
    base: *base
  errata:
    - {printed: w f_t, corrected: "{}_w f_t", reason: &prefix {ja: w は係数ではなく、ft の左の添字である。, en: "w is a prefix of ft, not a factor."}}
eq3: *span_factor
eq4: *bar_ratio
art15/p2/i2/i2:
  title: {ja: 損傷制御の設計用せん断力, en: Design shear for damage control}
  class: computed
  summary: {ja: 長期荷重と水平荷重のせん断力を、そのまま足す。, en: The shears from long-term and from lateral load are simply added.}
  topics: [allowable-shear]
eq15.4:
  summary: {ja: 割増しのない短期のせん断力。, en: "The short-term shear, unmagnified."}
  formula: Q_{DS} = Q_L + Q_E
art15/p2/i3:
  title: {ja: 大地震時のせん断（安全性）, en: Shear in a great earthquake (safety)}
  class: computed
  summary: {ja: 割り増したせん断力で、せん断破壊を防ぐ。(2) を満たし、終局強度でも確かめる場合に限って省ける。, en: A magnified shear is checked to prevent shear failure. It may be left out only if item 2 is met and ultimate strength is checked too.}
  topics: [allowable-shear]
  commentary: [preface1]
  uses: [art15/p2/i3/i1, art15/p2/i3/i1/symbol2, eq15.5, eq15.6, eq5, eq6]
art15/p2/i3/i1:
  title: {ja: 安全性の許容せん断力, en: Allowable shear for safety}
  class: computed
  summary: {ja: "梁は (15.5) 式、柱は α のない (15.6) 式。補強筋比は {ratio_cap} まで数える。", en: "Eq 15.5 gives it for a beam, and eq 15.6, which has no α, for a column. A reinforcement ratio of up to {ratio_cap} counts."}
  topics: [allowable-shear]
  figures:
    ratio_cap: {value: 1.2, unit: "%", quote: "値が{}"}
  readings:
    uncapped-stress:
      ja: 補強筋の応力度の上限は (15.3) 式の凡例にしかないため、(15.5)、(15.6) 式には掛けない。
      en: The cap on the reinforcement's stress is printed only for eq 15.3, so it is not applied to eqs 15.5 and 15.6.
art15/p2/i3/i1/symbol2: *lever
art15/p2/i3/i1/symbol8:
  summary: {ja: "wft: 補強筋の短期許容応力度。", en: "wft: the reinforcement's short-term allowable stress."}
  errata:
    - {printed: f_t, corrected: "{}_w f_t", reason: {ja: 式が使うのは、せん断補強用の値 wft である。, en: "The equations use wft, the value for shear reinforcement."}}
eq15.5:
  summary: {ja: 梁の、安全性のための許容せん断力。, en: A beam's allowable shear for safety.}
  formula: 'Q_A = b j \{\alpha f_s + 0.5\,{}_w f_t (p_w - 0.002)\}'
  figures: *bars_term
  errata: &misplaced
    - {printed: _w f_t, corrected: "{}_w f_t", reason: {ja: w は 0.5 ではなく ft に付く添字である。, en: "The w belongs to ft, not to the 0.5."}}
eq15.6:
  summary: {ja: 柱の、安全性のための許容せん断力。α による割増しはない。, en: "A column's allowable shear for safety, with no gain from α."}
  formula: 'Q_A = b j \{f_s + 0.5\,{}_w f_t (p_w - 0.002)\}'
  figures: *bars_term
  errata: *misplaced
eq5:
  summary: {ja: "梁の割増し係数。{least} から {beam} まで。", en: "A beam's factor for the shear span ratio, from {least} to {beam}."}
  formula: '\alpha = \frac{4}{M/(Qd) + 1},\quad 1 \leq \alpha \leq 2'
  figures: {numerator: *numerator, offset: *offset, least: *least, beam: *beam}
eq6: *bar_ratio
art15/p2/i3/i2:
  title: {ja: 安全性の設計用せん断力, en: Design shear for safety}
  class: computed
  summary: {ja: "両端が曲げ降伏するときのせん断力とする。水平荷重の分を {magnifier} 倍以上に割り増した値で代えてもよい。", en: "It is the shear when both ends yield in bending. Magnifying the lateral load's part by {magnifier} or more may take its place."}
  topics: [allowable-shear]
  figures:
    magnifier: {value: 1.5, symbol: n, label: {ja: 割増し率, en: Magnifier}, quote: "nを{}以上"}
  readings:
    lateral-shear:
      ja: QE は短期と長期のせん断力の差とし、水平力は正負に働くので QL と同じ向きに足す。柱の QL を 0 とする緩和は使わない。
      en: QE is the difference of the short- and long-term shears. Lateral force acts both ways, so it is added in the sense of QL. The option to take a column's QL as zero is not used.
art15/p2/i3/i2/symbol4:
  summary: {ja: "ΣcMy: 柱頭と柱脚の降伏モーメントの和。柱頭の値は、取り付く梁の和の {share}（最上階は和そのもの）まで下げられる。", en: "ΣcMy: the yield moments at top and foot. That at the top may be lowered to {share} of the beams' sum, or in the top storey to the whole sum."}
  figures:
    share: {value: 1/2, quote: "和の{}が"}
eq15.7:
  summary: {ja: 両端が降伏した梁のせん断力に、長期の分を足す。, en: "The shear of a beam that has yielded at both ends, plus the long-term shear."}
  formula: Q_D = Q_L + \frac{\sum {}_B M_y}{l'}
eq15.8:
  summary: {ja: 柱頭と柱脚が降伏した柱のせん断力。, en: The shear of a column that has yielded at top and foot.}
  formula: Q_D = \frac{\sum {}_C M_y}{h'}
eq15.9:
  summary: {ja: 水平荷重の分を n 倍した設計用せん断力。, en: "The design shear, with the lateral load's part magnified n times."}
  formula: Q_D = Q_L + n Q_E
art15/p2/i4:
  title: {ja: せん断補強筋の構造規定, en: Detailing of shear reinforcement}
  class: computed
  summary: {ja: 径、比、間隔、末端の仕様。特別な調査や研究で裏づければ外せる。, en: "Limits on size, ratio, spacing and ends, which a special study can lift."}
  topics: [shear-reinforcement]
art15/p2/i4/i1:
  title: {ja: せん断補強筋の径, en: Size of shear reinforcement}
  class: computed
  summary: {ja: "丸鋼は {round}、異形は呼び径 {deformed} が下限。軽微な部材は除く。", en: "At least {round} if round, or size {deformed} if deformed, except in minor members."}
  topics: [shear-reinforcement]
  figures: &sizes
    round: {value: 9, unit: mm, quote: "直径{}mm"}
    deformed: {value: 10, unit: mm, quote: "D{}以上"}
art15/p2/i4/i2:
  title: {ja: せん断補強筋比, en: Shear reinforcement ratio}
  class: computed
  summary: {ja: "梁のあばら筋比も柱の帯筋比も {ratio} 以上。", en: "The stirrup ratio of a beam, and the hoop ratio of a column, is at least {ratio}."}
  topics: [shear-reinforcement]
  figures: &ratio
    ratio: {value: 0.2, unit: "%", quote: "{}%以上"}
  readings:
    below-minimum:
      ja: 補強筋比が下限に満たないときも式をそのまま使い、負になる補強筋の項を 0 に切り上げない。
      en: Below the least ratio the equations are used as they stand, and the reinforcement's negative term is not rounded up to zero.
art15/p2/i4/i3:
  title: {ja: あばら筋の間隔, en: Stirrup spacing}
  class: computed
  summary: {ja: "上限は、梁せいの {of_depth} と {spacing} の小さいほう。", en: "No more than {of_depth} of the beam's depth, nor {spacing}."}
  topics: [shear-reinforcement, beam-detailing]
  figures:
    of_depth: {value: 1/2, quote: "梁せいの{}"}
    spacing: {value: 250, unit: mm, quote: "かつ{}mm"}
art15/p2/i4/i4:
  title: {ja: 帯筋の間隔, en: Hoop spacing}
  class: computed
  summary:
    ja: 上限は {spacing}。上下端から、長辺の {larger_side} 倍と短辺の {smaller_side} 倍の大きいほうより離れた部分は、その {relief} 倍まで広げられる。
    en: No more than {spacing}. It may be {relief} times that beyond the end zones, which are the greater of {larger_side} times the longer side and {smaller_side} times the shorter.
  topics: [shear-reinforcement, column]
  figures:
    spacing: {value: 100, unit: mm, quote: "間隔は、{}mm"}
    larger_side: {value: 1.5, quote: "最大径の{}倍"}
    smaller_side: {value: 2, quote: "最小径の{}倍"}
    relief: {value: 1.5, quote: "数値の{}倍"}
art15/p2/i4/i5:
  title: {ja: せん断補強筋の形と末端, en: Shape and ends of shear reinforcement}
  class: attested
  kinds: [rc-beam, rc-column]
  summary: {ja: "主筋を囲んで内側のコンクリートを拘束する。端は {hook} 以上のフックにするか、溶接で閉じる。", en: "It encloses the main bars and confines the core. Its ends are hooked through {hook} or more, or welded shut."}
  topics: [shear-reinforcement]
  figures:
    hook: {value: 135, unit: deg, quote: "末端は{}"}
art15/p2/i4/i6:
  title: {ja: 副あばら筋, en: Inner stirrups}
  class: attested
  advisory: true
  kinds: [rc-beam]
  summary: {ja: 幅広の梁や一段の本数が多い梁には、副あばら筋などで靱性を持たせることを勧める。, en: "A wide beam, or one with many bars in a layer, is best given inner stirrups or the like, for ductility."}
  topics: [shear-reinforcement]
art15/p2/i4/i7:
  title: {ja: 閉鎖形帯筋と副帯筋, en: Closed hoops and cross-ties}
  class: attested
  advisory: true
  kinds: [rc-column]
  summary: {ja: せん断や圧縮が大きく増えうる柱には、溶接閉鎖形の帯筋や副帯筋を勧める。, en: A column whose shear or compression may rise sharply is best given welded hoops or cross-ties.}
  topics: [shear-reinforcement]
art15/p3:
  title: {ja: 柱梁接合部, en: Beam-column joints}
  class: computed
  summary: {ja: 接合部の大地震時のせん断と、帯筋の仕様。, en: "A joint's shear in a great earthquake, and its hoops."}
  topics: [joint]
art15/p3/i1:
  title: {ja: 検定する接合部, en: Joints that are checked}
  class: scope
  summary: {ja: 壁のないラーメンの接合部が対象。終局せん断強度で確かめるなら、計算を省ける。, en: It concerns joints in frames without walls. A check by ultimate shear strength takes the calculation's place.}
  topics: [scope, joint]
art15/p3/i2:
  title: {ja: 接合部のせん断, en: Shear in a joint}
  class: computed
  summary:
    ja: 許容せん断力は、形状、コンクリートの強さ、有効幅、柱せいで決まり、帯筋によらない。有効幅は、梁幅に各側で柱側面までの距離の {of_inset}（柱せいの {of_depth} まで）を加える。
    en: The allowable shear depends on the shape, the concrete, the effective width and the column's depth, and not on the hoops. Each side adds to the beam's width {of_inset} of the distance to the column's side, up to {of_depth} of the column's depth.
  topics: [joint, allowable-shear]
  figures:
    of_inset: {value: 1/2, printed: b_i/2}
    of_depth: {value: 1/4, printed: D/4}
eq15.10:
  summary: {ja: 接合部の許容せん断力。fs は短期の値。, en: "A joint's allowable shear, with the short-term fs."}
  formula: Q_{Aj} = \kappa_A (f_s - 0.5) b_j D
  figures:
    deduction: {value: 0.5, unit: N/mm2, quote: "fs-{}"}
art15/p3/i2/symbol1:
  summary: {ja: "κA: 形状の係数。十字形 {cross}、T 形 {T}、ト形 {exterior}、L 形 {L}。", en: "κA: the factor for the shape. It is {cross} for a cross, {T} for a T at the roof, {exterior} for an exterior joint and {L} for an L."}
  figures:
    cross: {value: 10, symbol: κ_A, quote: "={}(十字形"}
    T: {value: 7, symbol: κ_A, quote: "={}(T形"}
    exterior: {value: 5, symbol: κ_A, quote: "={}(ト形"}
    L: {value: 3, symbol: κ_A, quote: "={}(L形"}
eq7:
  summary: {ja: 接合部の有効幅。梁幅と両側の協力幅の和。, en: "A joint's effective width: the beam's, and what each side adds."}
  formula: b_j = b_b + b_{a1} + b_{a2}
art15/p3/i3:
  title: {ja: 接合部の設計用せん断力, en: Design shear of a joint}
  class: computed
  summary: {ja: 梁の曲げ降伏から (15.11) 式で求める。柱のせん断力を (15.9) 式で割り増してあれば、(15.12) 式でもよい。, en: "It comes from the beams' yield moments by eq 15.11, or by eq 15.12 from column shears that were magnified by eq 15.9."}
  topics: [joint]
art15/p3/i3/symbol5:
  summary: {ja: "Hc: 上下の柱の高さの平均。最上階では、下の柱の高さの {roof}。", en: "Hc: the mean height of the columns above and below. At the roof, it is {roof} of the one below."}
  figures:
    roof: {value: 1/2, quote: "高さの{}とする"}
eq15.11:
  summary: {ja: 降伏した梁の主筋の力から、柱のせん断力の分を引く。, en: "The force in the yielded beams' bars, less the column's shear."}
  formula: Q_{Dj} = \sum \frac{M_y}{j} (1 - \xi)
eq15.12:
  summary: {ja: 上下の柱の設計用せん断力の平均から求める。, en: The same from the mean design shear of the columns.}
  formula: Q_{Dj} = Q_D \frac{1 - \xi}{\xi}
eq15.13:
  summary: {ja: 架構の寸法で決まる、梁主筋の力に対する柱せん断力の比。, en: "The column's shear as a share of the force in the beams' bars, from the frame's proportions."}
  formula: \xi = \frac{j}{H_c (1 - D/L_b)}
art15/p3/i4:
  title: {ja: 接合部の帯筋, en: Hoops in a joint}
  class: computed
  summary: {ja: 径、比、間隔の仕様。特別な調査や研究で裏づければ外せる。, en: "Limits on size, ratio and spacing, which a special study can lift."}
  topics: [joint, shear-reinforcement]
art15/p3/i4/i1:
  title: {ja: 接合部の帯筋の径, en: Size of a joint's hoops}
  class: computed
  summary: {ja: "丸鋼は {round}、異形は呼び径 {deformed} が下限。", en: "At least {round} if round, or size {deformed} if deformed."}
  topics: [joint, shear-reinforcement]
  figures: *sizes
art15/p3/i4/i2:
  title: {ja: 接合部の帯筋比, en: Hoop ratio in a joint}
  class: computed
  summary: {ja: "{ratio} が下限。", en: "At least {ratio}."}
  topics: [joint, shear-reinforcement]
  figures: *ratio
art15/p3/i4/i3:
  title: {ja: 接合部の帯筋間隔, en: Hoop spacing in a joint}
  class: computed
  summary: {ja: "上限は、{spacing} と、続く柱の帯筋間隔の {of_column} 倍の小さいほう。", en: "No more than {spacing}, nor {of_column} times that in the adjoining columns."}
  topics: [joint, shear-reinforcement]
  figures:
    spacing: {value: 150, unit: mm, quote: "間隔は{}mm"}
    of_column: {value: 1.5, quote: "間隔の{}倍"}
