art16:
  title: {ja: 付着と重ね継手, en: Bond and laps}
  summary:
    ja: 曲げ材の鉄筋がスパン内で滑ったりコンクリートを割ったりしないことと、重ね継手の長さを確かめる。
    en: Checks that flexural bars neither slip nor split the concrete within the span, and that laps are long enough.
  topics: [bond, laps]
art16/p1:
  title: {ja: 主筋の付着, en: Bond of the main bars}
  class: computed
  summary:
    ja: 引張鉄筋の付着を、長期・短期・大地震の三段階と構造規定で確かめる。
    en: The bond of tension bars is checked for long-term load, short-term load and a major earthquake, and by rules of detailing.
  topics: [bond]
art16/p1/i1:
  title: {ja: 付着を検討する鉄筋, en: Bars whose bond is checked}
  class: scope
  summary:
    ja: 曲げ材の引張鉄筋が対象で、(4) の三つの検討を行う。この号には旧版の文が混じっている。
    en: The tension bars of flexural members take the three checks of item (4). Wording of the previous edition is mixed into this item.
  topics: [bond, scope]
  errata:
    - printed: (14)式
      corrected: 本条1項(4)
      reason:
        ja: (14)式は存在せず、16条には必要付着長さの式もない。旧版の文が消されずに残っている。d を引くことは (16.2)、(16.4)、(16.5) 式に含まれる。
        en: There is no equation 14, and article 16 has no formula for a required bond length. The old sentence was left in. Equations 16.2, 16.4 and 16.5 already deduct d.
eq8:
  summary:
    ja: 旧版の付着長さの条件。この改定案では (16.2)、(16.4)、(16.5) 式に置き換わっており、検定には使わない。
    en: The previous edition's condition on bond length. Equations 16.2, 16.4 and 16.5 replace it, and it is not checked.
  formula: 'l_d \geq l_{db} + d'
  topics: [bond]
art16/p1/i2:
  title: {ja: 付着を検討する断面, en: Sections at which bond is checked}
  class: definition
  summary:
    ja: モーメントが最大の位置と、途中で止める鉄筋が計算上要らなくなる位置で検討する。
    en: Bond is checked where the moment peaks, and where a curtailed bar stops being needed.
  topics: [bond]
art16/p1/i3:
  title: {ja: 付着長さ, en: Bond length}
  class: computed
  summary:
    ja: 途中で止める鉄筋は、検討断面から端（フックがあればその始まり）まで。通し筋は内法長さで、両端が降伏するなら内法長さと有効せいの和の半分。
    en: For a cut-off bar, from the section to its end, or to the start of its hook. For a continuous bar, the clear span; where both ends yield, half the sum of the clear span and the effective depth.
  topics: [bond]
eq9:
  summary: {ja: 両端が降伏する部材の通し筋の付着長さ。, en: Bond length of a continuous bar where both ends yield.}
  formula: 'l_d = \frac{L + d}{2}'
  topics: [bond]
eq10:
  summary: {ja: そのほかの通し筋の付着長さ。, en: Bond length of any other continuous bar.}
  formula: 'l_d = L'
  topics: [bond]
art16/p1/i4:
  title: {ja: 付着応力度, en: Bond stress}
  class: computed
  summary:
    ja: 付着応力度を三段階で検討する。標準フックがあれば鉄筋の応力度を減らせ、せん断ひび割れが出ないと確かめれば付着長さから d を引かなくてよい。
    en: Bond stress is checked at three levels. A standard hook lowers the bar stress to be used, and d need not come off the bond length where shear cracks are shown not to form.
  topics: [bond]
  readings:
    hook-in-span:
      ja: フックによる低減は、スパン内で止める鉄筋だけに認める。通し筋の付着長さの端にはフックがない。
      en: A hook eases only a bar that stops within the span. A continuous bar has none at the end of its bond length.
art16/p1/i4/i1:
  title: {ja: 長期の付着, en: Long-term bond}
  class: computed
  summary:
    ja: 長期荷重では、曲げ付着 (16.1) と平均付着 (16.2) のどちらか一方を満たせばよい。
    en: Under long-term load, either flexural bond (16.1) or average bond (16.2) is enough.
  topics: [bond]
art16/p1/i4/i2:
  title: {ja: 短期の付着, en: Short-term bond}
  class: computed
  summary:
    ja: 短期荷重では、曲げ付着 (16.3) と平均付着 (16.4) のどちらか一方を満たせばよい。
    en: Under short-term load, either flexural bond (16.3) or average bond (16.4) is enough.
  topics: [bond]
art16/p1/i4/i3:
  title: {ja: 大地震時の付着割裂, en: Bond splitting in a major earthquake}
  class: computed
  summary:
    ja: 鉄筋が降伏しても付着割裂が起きないことを (16.5) 式で確かめる。割裂強度の計算などで別に確かめたなら省ける。
    en: Equation 16.5 shows that the concrete does not split when the bar yields. It may be left out where a calculation of splitting strength, or the like, has shown that.
  topics: [bond]
  readings:
    yield-strength:
      ja: 降伏強度は規格の下限値とする。これは表 6.2 の短期許容引張応力度に等しい。
      en: The yield strength is the grade's specified least, which equals its short-term allowable tension in table 6.2.
eq16.1:
  summary: {ja: 長期のせん断力による曲げ付着応力度の条件。, en: Flexural bond stress from the long-term shear.}
  formula: '\tau_{a1} = \frac{Q_L}{\sum \psi \cdot j} \leq {}_L f_a'
  topics: [bond]
eq16.2:
  summary:
    ja: 長期の平均付着応力度は、許容付着応力度の {share} 倍まで。
    en: The long-term average bond stress is at most {share} of the allowable.
  formula: '\tau_{a2} = \frac{{}_L\sigma_t \cdot d_b}{4(l_d - d)} \leq 0.8\,{}_L f_a'
  topics: [bond]
  figures:
    share: {value: 0.8}
  errata:
    - printed: 'L \sigma_t'
      corrected: '{}_L\sigma_t'
      reason: {ja: L は長期を表す添字で、内法長さではない（記号の説明による）。, en: "L is the prefix for long-term, as the legend shows, and not the clear span."}
    - printed: f_a
      corrected: '{}_L f_a'
      reason: {ja: 長期を表す添字が落ちている。, en: The prefix for long-term is missing.}
eq16.3:
  summary: {ja: 短期のせん断力による曲げ付着応力度の条件。, en: Flexural bond stress from the short-term shear.}
  formula: '\tau_{a1} = \frac{Q_L + Q_E}{\sum \psi \cdot j} \leq {}_s f_a'
  topics: [bond]
eq16.4:
  summary:
    ja: 短期の平均付着応力度は、許容付着応力度の {share} 倍まで。
    en: The short-term average bond stress is at most {share} of the allowable.
  formula: '\tau_{a2} = \frac{{}_s\sigma_t \cdot d_b}{4(l_d - d)} \leq 0.8\,{}_s f_a'
  topics: [bond]
  figures:
    share: {value: 0.8}
  errata:
    - printed: 's\sigma_t'
      corrected: '{}_s\sigma_t'
      reason: {ja: s は短期を表す添字で、横補強筋の間隔ではない（記号の説明による）。, en: "s is the prefix for short-term, as the legend shows, and not the spacing of the ties."}
    - printed: s f_a
      corrected: '{}_s f_a'
      reason: {ja: この s も短期を表す添字である。, en: "This s, too, is the prefix for short-term."}
eq16.5:
  summary: {ja: 降伏時の平均付着応力度を、割裂に対する強度と比べる。, en: "The average bond stress at yield, against the splitting strength."}
  formula: '\tau_y = \frac{\sigma_y \cdot d_b}{4(l_d - d)} \leq K \cdot f_b'
  topics: [bond]
eq16.6:
  summary:
    ja: あき・かぶり・横補強筋が割裂強度を高める割合。上限は {cap}。
    en: How far spacing, cover and transverse bars raise the splitting strength, up to {cap}.
  formula: 'K = 0.3 \left( \frac{C + W}{d_b} \right) + 0.4 \leq 2.5'
  topics: [bond]
  figures:
    slope: {value: 0.3}
    base: {value: 0.4}
    cap: {value: 2.5, symbol: K_max}
eq16.7:
  summary:
    ja: 横補強筋の効果を長さに換算した値。上限は鉄筋径の {cap} 倍。
    en: The transverse bars' effect as a length, up to {cap} bar diameters.
  formula: 'W = 80 \frac{A_{st}}{sN} \leq 2.5 d_b'
  topics: [bond]
  figures:
    factor: {value: 80}
    cap: {value: 2.5}
art16/p1/i4/i3/symbol7:
  summary: {ja: "応力中心距離は有効せいの {lever} としてよい。", en: "The lever arm may be {lever} of the effective depth."}
  figures:
    lever: {value: 7/8, quote: "j=({})d"}
art16/p1/i4/i3/symbol10:
  summary: {ja: "標準フックがあれば、長期の鉄筋応力度を {hooked} にできる。", en: "With a standard hook, {hooked} of the long-term bar stress may be used."}
  figures:
    hooked: {value: 2/3, quote: "値の{}倍"}
art16/p1/i4/i3/symbol11:
  summary: {ja: "標準フックがあれば、短期の鉄筋応力度を {hooked} にできる。", en: "With a standard hook, {hooked} of the short-term bar stress may be used."}
  figures:
    hooked: {value: 2/3, quote: "値の{}倍"}
art16/p1/i4/i3/symbol12:
  summary: {ja: "標準フックがあれば、降伏強度を {hooked} にできる。", en: "With a standard hook, {hooked} of the yield strength may be used."}
  figures:
    hooked: {value: 2/3, quote: "値の{}倍"}
art16/p1/i4/i3/symbol17:
  summary:
    ja: C は、鉄筋のあき、最小かぶりの {cover} 倍、鉄筋径の {cap} 倍のうち最小の値。
    en: C is the least of the clear spacing, {cover} times the least cover, and {cap} bar diameters.
  figures:
    cover: {value: 3, quote: "厚さの{}倍"}
    cap: {value: 5, quote: "{}d_b"}
table16.1:
  title: {ja: 付着割裂の基準強度, en: Basic splitting strength}
  summary:
    ja: 割裂の基準強度 fb (N/mm2)。下に {below} 以上のコンクリートを打つ水平筋（上端筋）と軽量コンクリートでは低くなり、二段目以降の鉄筋ではさらに {inner} 倍する。
    en: The basic splitting strength fb (N/mm2). It is lower for top bars (horizontal, with {below} or more of concrete cast below) and in lightweight concrete. Bars of an inner layer take {inner} of it.
  topics: [bond, anchorage]
  rows:
    - ["", {ja: 短期, en: Short-term}, {ja: 短期, en: Short-term}]
    - ["", {ja: 上端筋, en: Top bars}, {ja: その他, en: Other bars}]
    - [{ja: 普通コンクリート, en: Normal-weight}, "{top=0.8} × (Fc/{top_divisor=40} + {top_base=0.9})", "Fc/{divisor=40} + {base=0.9}"]
    - [{ja: 軽量コンクリート, en: Lightweight}, {ja: "普通の {light_top=0.8} 倍", en: "{light_top} of normal-weight"}, {ja: "普通の {light=0.8} 倍", en: "{light} of normal-weight"}]
  figures:
    below: {value: 300, unit: mm, quote: "下に{}mm"}
    inner: {value: 0.6, quote: "値に{}を乗じる"}
  readings:
    round-bars:
      ja: 表は異形鉄筋と丸鋼を区別しないが、割裂は節のある鉄筋の壊れ方である。丸鋼は、式を満たしても人の判断に回す。
      en: The table does not tell deformed from round bars, but splitting is how ribbed bars fail. A round bar that meets the formula still goes to a person.
art16/p1/i5:
  title: {ja: 付着の構造規定, en: Detailing for bond}
  class: computed
  summary:
    ja: 鉄筋の延長、通す量、最小の付着長さ、束ね筋、フックについての規定。
    en: Rules on extending bars, the share that runs through, the least bond length, bundles and hooks.
  topics: [bond]
  readings:
    share-by-area:
      ja: 鉄筋の「1/3」は、本数ではなく断面積で数える。径が同じなら違いはない。
      en: A third of the bars is measured by area, not by number. With one size of bar, the two agree.
art16/p1/i5/i1:
  title: {ja: カットオフ筋の延長, en: Extension of cut-off bars}
  class: computed
  summary:
    ja: 途中で止める鉄筋は、要らなくなる位置から有効せい以上先まで伸ばす。
    en: A cut-off bar runs on for at least the effective depth past where it stops being needed.
  topics: [bond]
art16/p1/i5/i2:
  title: {ja: 上端筋の延長, en: Extent of the top bars}
  class: computed
  summary:
    ja: 上端の引張鉄筋は、{extended} 以上を反曲点の先へ有効せい以上伸ばす。短期の応力を受ける部材では、{continuous} 以上を全長に通す（継いでもよい）。
    en: At least {extended} of the top tension bars run an effective depth past the point of contraflexure. Where there are short-term forces, {continuous} run the whole length, spliced or not.
  topics: [bond]
  figures:
    extended: {value: 1/3, quote: "上端筋の{}以上"}
    continuous: {value: 1/3, quote: "部材では、{}以上"}
art16/p1/i5/i3:
  title: {ja: 下端筋の通し量, en: Continuous bottom bars}
  class: computed
  summary:
    ja: 下端の引張鉄筋は、{continuous} 以上を全長に通す（継いでもよい）。
    en: At least {continuous} of the bottom tension bars run the whole length, spliced or not.
  topics: [bond]
  figures:
    continuous: {value: 1/3, quote: "下端筋の{}以上"}
art16/p1/i5/i4:
  title: {ja: 最小の付着長さ, en: Least bond length}
  class: computed
  summary: {ja: "付着長さの下限は {length}。", en: "The bond length is at least {length}."}
  topics: [bond]
  figures:
    length: {value: 300, unit: mm, quote: "長さは{}mm"}
art16/p1/i5/i5:
  title: {ja: 束ね筋, en: Bundled bars}
  class: definition
  summary: {ja: 束ねた鉄筋は、断面積が同じ一本の鉄筋とみなす。, en: A bundle counts as one bar of the same area.}
  topics: [bond]
art16/p1/i5/i6:
  title: {ja: 出隅と煙突のフック, en: Hooks at outer corners and in chimneys}
  class: attested
  kinds: [rc-bond]
  summary:
    ja: 柱と梁（基礎梁以外）の出隅の鉄筋と煙突の鉄筋は、原則として端を標準フックにする。
    en: As a rule, a standard hook ends each bar at an outer corner of a column or beam (foundation beams aside), and in a chimney.
  topics: [bond, anchorage]
