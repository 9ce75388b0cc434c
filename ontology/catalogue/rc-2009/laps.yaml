art16/p2:
  title: {ja: 重ね継手, en: Laps}
  class: computed
  summary: {ja: 重ね継手を使える径、位置、長さを定める。, en: "Which bars may be lapped, where, and over what length."}
  topics: [laps]
art16/p2/i1:
  title: {ja: 重ね継手にできる径, en: Size of lapped bars}
  class: computed
  summary: {ja: "原則として、径が {size} 未満の鉄筋だけを重ねて継ぐ。", en: "As a rule, only bars smaller than {size} are lapped."}
  topics: [laps]
  figures:
    size: {value: 35, unit: mm, quote: "D{}以上"}
art16/p2/i2:
  title: {ja: 継手の位置, en: Position of laps}
  class: attested
  kinds: [rc-lap]
  summary:
    ja: 継手は応力の小さい所に置き、原則として引張鉄筋の全部を一つの断面では継がない。
    en: Laps go where the stress is low, and as a rule the tension bars are not all lapped at one section.
  topics: [laps]
art16/p2/i3:
  title: {ja: 最小の継手長さ, en: Least lap length}
  class: computed
  summary:
    ja: 継手長さは (16.8)〜(16.10) 式で決め、{length} と鉄筋径の {diameters} 倍のどちらも下回らない。フックは長さに含めない。
    en: A lap meets equations 16.8 to 16.10, and is at least {length} and {diameters} bar diameters long. Hooks do not count toward it.
  topics: [laps]
  figures:
    length: {value: 200, unit: mm, quote: "ただし、{}mm"}
    diameters: {value: 20, quote: "鉄筋径の{}倍"}
  errata:
    - printed: (15) 式
      corrected: (16.8)〜(16.10) 式
      reason: {ja: (15)式は存在しない。旧版の文が残ったもので、直後の文がこれに代わる。, en: "There is no equation 15. The old sentence was left in, and the next one replaces it."}
art16/p2/i3/i1:
  title: {ja: 長期・短期の継手長さ, en: Lap length for long- and short-term stress}
  class: computed
  summary:
    ja: 存在応力度に対して、引張の継手は (16.8) 式、圧縮の継手は (16.9) 式を満たす。
    en: For the stress that it carries, a tension lap meets equation 16.8 and a compression lap 16.9.
  topics: [laps]
art16/p2/i3/i2:
  title: {ja: 大地震時の継手長さ, en: Lap length for a major earthquake}
  class: computed
  summary:
    ja: 降伏強度に対して (16.10) 式を満たす。あきは継手が密着しているものとして測り、N は全本数から継手の組数を引く。割裂強度の計算で長さを決めた継手と、降伏しない径 {size} 以下の鉄筋を応力の小さい所で継ぐ継手は除く。
    en: A lap meets equation 16.10 at yield. Clear spacing is measured as if lapped bars touched, and N is all the bars less the number of laps. Excepted are laps sized by a calculation of splitting strength, and low-stress laps of bars up to {size} that will not yield.
  topics: [laps]
  figures:
    size: {value: 25, unit: mm, quote: "D{}以下"}
  readings:
    compression:
      ja: 記号の説明は引張鉄筋についてだが、圧縮の継手を除くとは書かれていない。圧縮の継手にも適用し、フックによる低減はしない。
      en: The legend speaks of tension bars, but nothing excepts compression laps. They are checked too, with no relief for a hook.
eq16.8:
  summary: {ja: 引張の継手の平均付着応力度は、許容付着応力度まで。, en: A tension lap's average bond stress is at most the allowable.}
  formula: '\frac{\sigma_t \cdot d_b}{4l} \leq f_a'
  topics: [laps]
eq16.9:
  summary: {ja: "圧縮の継手では、許容付着応力度の {factor} 倍まで。", en: "In a compression lap it may reach {factor} times the allowable."}
  formula: '\frac{\sigma_c \cdot d_b}{4l} \leq 1.5 f_a'
  topics: [laps]
  figures:
    factor: {value: 1.5}
eq16.10:
  summary: {ja: 降伏時の継手の平均付着応力度を、割裂に対する強度と比べる。, en: "A lap's average bond stress at yield, against the splitting strength."}
  formula: '\frac{\sigma_y \cdot d_b}{4l} \leq K \cdot f_b'
  topics: [laps]
art16/p2/i3/i2/symbol2:
  summary: {ja: "標準フックがあれば、引張の応力度を {hooked} にできる。", en: "With a standard hook, {hooked} of the tensile stress may be used."}
  figures:
    hooked: {value: 2/3, quote: "値の{}倍"}
art16/p2/i3/i2/symbol4:
  summary: {ja: "標準フックがあれば、継手でも降伏強度を {hooked} にできる。", en: "With a standard hook, a lap too may use {hooked} of the yield strength."}
  figures:
    hooked: {value: 2/3, quote: "値の{}倍"}
art16/p2/i3/i2/symbol6:
  summary: {ja: 継手の許容付着応力度は、どの位置の鉄筋でも上端筋の値とする。, en: "A lap takes the allowable bond stress of top bars, wherever it lies."}
  errata:
    - printed: 表6
      corrected: 表6.3
      reason: {ja: 許容付着応力度は表 6.3 にある。, en: Allowable bond stresses are in table 6.3.}
art16/p2/i4:
  title: {ja: 継手に沿うひび割れ, en: Cracks along a lap}
  class: attested
  kinds: [rc-lap]
  summary: {ja: 曲げひび割れが鉄筋に沿って走る所では継がない。, en: No lap lies where a flexural crack would run along it.}
  topics: [laps]
art16/p2/i5:
  title: {ja: 溶接金網の継手, en: Laps of welded mesh}
  class: computed
  summary:
    ja: 金網の重ねは、いちばん外の横線どうしで測り、横線の間隔より {extra} 以上長く、{length} 以上とする。
    en: Measured between the outermost cross wires, a lap of mesh is at least their pitch plus {extra}, and {length}.
  topics: [laps]
  figures:
    extra: {value: 50, unit: mm, quote: "間隔に{}mm"}
    length: {value: 150, unit: mm, quote: "かつ{}mm"}
