art12:
  title: {ja: 断面算定の基本仮定, en: Assumptions for sections in bending}
  class: computed
  summary: {ja: 断面は、引張側がひび割れた弾性体として、表のヤング係数比で解く。, en: "A section is elastic and cracked in tension, with the modular ratio from a table."}
  topics: [bending]
  readings:
    compression-bars:
      ja: 2 条の等価断面積の定義に従い、圧縮鉄筋も n 倍で数え、鉄筋が占めるコンクリートは差し引かない。n − 1 倍とすると、許容曲げモーメントは 2% ほど小さくなることがある。
      en: As Article 2 defines the transformed area, compression bars count n times, and the concrete that they displace is not deducted. Counting them n − 1 times can lower the allowable moment by about 2%.
art12/i1:
  class: definition
  summary: {ja: コンクリートは引張を負担しない。, en: Concrete takes no tension.}
  topics: [bending]
art12/i2:
  class: definition
  summary: {ja: 平面保持が成り立ち、圧縮応力度は中立軸から直線的に増える。, en: "Sections stay plane, and compression grows linearly from the neutral axis."}
  topics: [bending]
art12/i4:
  title: {ja: 斜めの鉄筋, en: Skew bars}
  class: computed
  summary: {ja: 断面を斜めに横切る鉄筋は、面積の cos θ 倍が効く。, en: A bar that crosses the section askew counts with its area times cos θ.}
  topics: [bending]
art13:
  summary: {ja: 梁の許容曲げモーメントと、主筋の構造規定。, en: "A beam's allowable moment, and the limits on its main bars."}
  topics: [bending]
art13/p1:
  class: definition
  summary: {ja: 設計用曲げモーメントは部材の最大値で、使用性には長期、損傷制御には短期の荷重によるものを使う。, en: "The design moment is the member's greatest: under long-term load for serviceability, and under short-term load for damage control."}
  topics: [bending]
art13/p2:
  title: {ja: 梁の許容曲げモーメント, en: Allowable moment of a beam}
  class: computed
  summary: {ja: コンクリートの縁が fc に達するときと、引張鉄筋が ft に達するときの、先に来るほうのモーメント。, en: "It is the moment at which the concrete's edge reaches fc or the tension bars reach ft, whichever comes first."}
  topics: [bending]
  readings:
    uncounted:
      ja: 圧縮鉄筋の入力がまったくない梁は、単筋梁として判定する。圧縮鉄筋やスラブの入力が途中までのときは、算入しないで満たせば適合とし、残りの入力しだいで満たしうるなら入力を求める。
      en: A beam that says nothing of compression bars is judged as singly reinforced. Where they or a slab are given in part, it passes if it does so without them; if the rest might make it pass, that is asked for.
art13/p3:
  title: {ja: T 形梁, en: T-beams}
  class: computed
  summary: {ja: 一体のスラブは、圧縮側にあるときだけフランジとして数える。引張側なら長方形梁として扱う。, en: A slab cast with the beam is a flange only when it is compressed. In tension it leaves a rectangular beam.}
  topics: [bending]
  errata:
    - {printed: 本条 1 項, corrected: 本条 2 項, reason: {ja: 長方形梁の規定は 2 項で、1 項は設計用曲げモーメントである。, en: Rectangular beams are in paragraph 2; paragraph 1 gives the design moment.}}
art13/p3/i1:
  title: {ja: T 形梁の有効幅, en: Effective width of a T-beam}
  class: computed
  summary: {ja: ふつうは 8 条の有効幅を使える。, en: That of Article 8 normally serves.}
  topics: [bending]
  errata:
    - {printed: 8 条 1 項 (3), corrected: 8 条 2 項 (2), reason: {ja: 有効幅は 8 条 2 項 (2) にある。1 項に (3) はない。, en: "The effective width is in Article 8, paragraph 2, item 2. Paragraph 1 has no third item."}}
art13/p3/i2:
  title: {ja: T 形梁の許容曲げモーメント, en: Allowable moment of a T-beam}
  class: computed
  summary: {ja: 中立軸がスラブの中か外かで、解く断面が変わる。, en: The section to solve depends on whether the neutral axis lies in the slab.}
  topics: [bending]
art13/p3/i2/i1:
  summary: {ja: 中立軸がスラブの中なら、幅 B の長方形として解く。, en: "With the axis in the slab, the section is a rectangle of width B."}
art13/p3/i2/i2:
  summary: {ja: 中立軸がスラブより下なら、T 形のまま解き、コンクリートと引張鉄筋の先に達するほうで決める。, en: "With the axis below the slab, the T itself is solved, for the concrete or the tension bars, whichever reaches its limit first."}
art13/p4:
  title: {ja: 許容曲げモーメントの略算, en: Simplified allowable moment}
  class: computed
  summary: {ja: "引張鉄筋が釣り合い鉄筋比を超えなければ、応力中心距離を d の {lever} とした (13.1) 式を使える。", en: "Up to the balanced ratio of tension steel, eq 13.1 may be used, with a lever arm of {lever} of d."}
  topics: [bending]
  figures:
    lever: {value: 7/8, quote: "j=({})d"}
  readings:
    exact-decides:
      ja: 合否は 2 項の精算で決め、(13.1) 式は参考に示す。略算がわずかに大きくなる断面では、設計者は 4 項によることもできる。
      en: The verdict rests on the full calculation of paragraph 2, and eq 13.1 is shown beside it. Where the simplified value is slightly higher, a designer may still rely on paragraph 4.
eq13.1:
  summary: {ja: 引張鉄筋の許容引張力に応力中心距離を掛ける。, en: The tension bars' allowable force times the lever arm.}
  formula: M = a_t f_t j
art13/p5:
  title: {ja: 梁の構造規定, en: Detailing of beams}
  class: computed
  summary: {ja: 計算とは別に、鉄筋量、複筋、径、あき、段数に限度がある。, en: "Whatever the calculation gives, there are limits on the amount of steel, double reinforcement, bar size, spacing and layers."}
  topics: [beam-detailing]
  readings:
    required-area:
      ja: 応力から必要な引張鉄筋量は (13.1) 式を逆に解いて求める。最小鉄筋量には長期の値を使う。軽量の梁の圧縮鉄筋には長期と短期の大きいほうを使い、配置した量を上限とする。
      en: The tension steel that a moment needs comes from eq 13.1, solved for the area. The minimum of steel takes the long-term value. A lightweight beam's compression steel takes the greater of both terms, up to the area provided.
art13/p5/i1:
  title: {ja: 最小引張鉄筋量, en: Least tension steel}
  class: computed
  summary: {ja: "長期の曲げが最大の位置では、bd の {ratio} 倍と、必要量の {margin} 倍の、少ないほうを下限とする。", en: "Where the long-term moment peaks, the floor is the lesser of {ratio} of bd and {margin} of what the moment needs."}
  topics: [beam-detailing]
  figures:
    ratio: {value: 0.004, quote: "{}bd"}
    margin: {value: 4/3, quote: "量の{}倍"}
art13/p5/i2:
  title: {ja: 圧縮鉄筋, en: Compression steel}
  class: computed
  summary: {ja: "主要な梁には全長に圧縮鉄筋を入れる。軽量コンクリートでは、必要な引張鉄筋の {lightweight} 倍以上とする。", en: "A main beam has compression bars all along. In lightweight concrete they are at least {lightweight} of the tension steel needed."}
  topics: [beam-detailing]
  figures:
    lightweight: {value: 0.4, quote: "断面積の{}倍"}
  readings:
    secondary-lightweight:
      ja: 軽量コンクリートのただし書が、主要でない梁にも及ぶかは明らかでない。満たさない梁は、人の判断に回す。
      en: It is unclear whether the proviso on lightweight concrete reaches secondary beams. One that falls short goes to a person.
art13/p5/i3:
  title: {ja: 主筋の径, en: Size of main bars}
  class: computed
  summary: {ja: "主筋には、呼び径 {size} 以上の異形鉄筋を使う。", en: "Main bars are deformed, of size {size} or more."}
  topics: [beam-detailing]
  figures:
    size: {value: 13, unit: mm, quote: "D{}以上の異形"}
art13/p5/i4:
  title: {ja: 主筋のあき, en: Clear spacing of main bars}
  class: computed
  summary: &gap {ja: "あきの下限は、{gap} と呼び径の {diameters} 倍の大きいほう。", en: "The gap between bars is at least {gap}, and {diameters} times their size."}
  topics: [beam-detailing]
  figures: &gap_figures
    gap: {value: 25, unit: mm, quote: "あきは、{}mm"}
    diameters: {value: 1.5, quote: "の{}倍"}
art13/p5/i5:
  title: {ja: 主筋の段数, en: Layers of main bars}
  class: computed
  summary: {ja: "特別な事情がなければ、主筋は {layers} 段まで。", en: "Main bars lie in up to {layers} layers, special cases aside."}
  topics: [beam-detailing]
  figures:
    layers: {value: 2, quote: "{}段以下"}
art14:
  title: {ja: 柱の耐力, en: Capacities of a column}
  summary: {ja: 軸方向力を受ける柱の許容曲げモーメントと、柱の構造規定。, en: "A column's allowable moment under axial force, and the limits on its size and bars."}
  topics: [column, bending]
art14/p1:
  class: definition
  summary: {ja: 設計用曲げモーメントは部材の最大値で、使用性には長期荷重、損傷制御には長期荷重と水平荷重の和によるものを使う。, en: "The design moment is the member's greatest: under long-term load for serviceability, and under that with lateral load for damage control."}
  topics: [column, bending]
art14/p2:
  title: {ja: 柱の許容曲げモーメント, en: Allowable moment of a column}
  class: computed
  summary: {ja: 軸方向力を保ったまま曲げを増し、コンクリートの縁、圧縮鉄筋、引張鉄筋のどれかが最初に許容応力度に達するときのモーメント。, en: "With the axial force held, it is the moment at which the concrete's edge, the compression bars or the tension bars first reach their allowable stress."}
  topics: [column, bending]
  errata:
    - printed: f_c
      corrected: "{}_r f_c"
      quote: "鉄筋の許容圧縮応力度{}"
      reason: {ja: 添字が落ちてコンクリートの記号と同じになっている。表 6.2 の鉄筋の値を指す。, en: "The prefix is lost, which leaves the concrete's symbol. The bars' value in Table 6.2 is meant."}
art14/p3:
  title: {ja: 短期の軸方向応力度, en: Short-term axial stress}
  class: computed
  summary: {ja: "地震で曲げが大きく増えうる柱は、短期の平均軸応力度を Fc の {share} までに抑えることを勧める。", en: "Where an earthquake may raise the moment sharply, the mean short-term axial stress is best kept within {share} of Fc."}
  topics: [column]
  figures:
    share: {value: 1/3, quote: "({})Fc"}
art14/p4:
  title: {ja: 柱の構造規定, en: Detailing of columns}
  class: computed
  summary: {ja: 計算とは別に、細長さ、主筋比、径と本数、あきに限度がある。, en: "Whatever the calculation gives, there are limits on slenderness, steel ratio, bar size and number, and spacing."}
  topics: [column]
art14/p4/i1:
  title: {ja: 柱の最小径, en: Least dimension of a column}
  class: computed
  summary: {ja: "短い辺は支点間距離の {normal} 以上、軽量コンクリートでは {lightweight} 以上。細長比を考えた計算で安全を示せば免除される。", en: "The shorter side is at least {normal} of the distance between supports, or {lightweight} in lightweight concrete, unless a calculation for slenderness shows it safe."}
  topics: [column]
  figures:
    normal: {value: 1/15, quote: "普通コンクリートを使用する場合は{}"}
    lightweight: {value: 1/10, quote: "軽量コンクリートを使用する場合は{}"}
art14/p4/i2:
  title: {ja: 柱の主筋比, en: Steel ratio of a column}
  class: computed
  summary: {ja: "主筋の合計は全断面の {ratio} 以上。必要より大きくした断面では減らせる。", en: "The main bars total at least {ratio} of the gross section. One that is larger than it need be may have less."}
  topics: [column]
  figures:
    ratio: {value: 0.8, unit: "%", quote: "割合は、{}"}
art14/p4/i3:
  title: {ja: 主筋の径と本数, en: Size and number of main bars}
  class: computed
  summary: {ja: "呼び径 {size} 以上の異形鉄筋を、{count} 本以上入れる。", en: "There are at least {count} deformed bars, of size {size} or more."}
  topics: [column]
  figures:
    size: {value: 13, unit: mm, quote: "D{}以上、かつ"}
    count: {value: 4, quote: "{}本以上"}
art14/p4/i4:
  title: {ja: 主筋のあき, en: Clear spacing of main bars}
  class: computed
  summary: *gap
  topics: [column]
  figures: *gap_figures
