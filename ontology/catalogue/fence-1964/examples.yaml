art8:
  title: {ja: 風に対する計算, en: Calculation for wind}
  class: definition
  summary:
    ja: 風圧は {wind}、遮へいがあればその {shelter} 倍とする。震度 {seismic} の地震力はこれより小さいので、風で設計する。控壁のある塀は横筋による単純ばり（縦筋はその {vertical_share}）、ない塀は縦筋による片持ちばりとして計算する。
    en: Wind is taken as {wind}, or {shelter} of that in shelter. An earthquake at a coefficient of {seismic} is weaker, so wind governs. A buttressed fence spans simply on its horizontal bars, with {vertical_share} as much vertical steel; one without is a cantilever on its vertical bars.
  topics: [fence-calculation, loads]
  figures:
    wind: {value: 120, unit: kg/m2, symbol: w, quote: "ない場合{}"}
    shelter: {value: 0.5, quote: "120×{}="}
    seismic: {value: 0.2, symbol: k, quote: "震度を{}と"}
    vertical_share: {value: 1/3, quote: "横筋の約{}と"}
  readings:
    depth:
      ja: 有効せいの入力がなければ、控壁のない塀の例題にならって壁厚の半分とする。この仮定による計算で、表の鉄筋を減らすことはしない。
      en: Without an effective depth we take half the thickness, as the example without buttresses does. A calculation on that assumption never lowers the table's steel.
art8/i1:
  class: definition
  summary: {ja: 遮へいの条件の一つ目。どの向きの風からも完全に覆われていること。, en: The first condition for shelter is full cover from every horizontal direction.}
  topics: [loads]
art8/i2:
  class: definition
  summary:
    ja: 二つ目。遮へい物の頂から {slope} の勾配で下ろした線より、塀が高くないこと。
    en: The second is that the fence does not rise above a line falling at {slope} from the shelter's top.
  topics: [loads]
  figures:
    slope: {value: 20, unit: "%", quote: "向かって{}%"}
art8/i3:
  class: definition
  summary: {ja: "三つ目。遮へい物までの距離が、その高さの {reach} 倍以内であること。", en: "The third is that the shelter is within {reach} times its own height."}
  topics: [loads]
  figures:
    reach: {value: 4, quote: "高さの{}倍"}
eq1:
  title: {ja: 許容曲げモーメント, en: Allowable moment}
  summary: {ja: 鉄筋の断面積、許容引張応力度、応力中心距離の積。, en: "The steel area times its allowable tension times the lever arm."}
  topics: [fence-calculation, bending]
  errata:
    - {printed: f_i, corrected: f_t, reason: {ja: 例題の表では同じ量が ft と書かれている。, en: The example's table writes the same quantity as ft.}}
eq2:
  title: {ja: 応力中心距離, en: Lever arm}
  summary: {ja: "応力中心距離は有効せいの {share}。", en: "The lever arm is {share} of the effective depth."}
  topics: [fence-calculation, bending]
  formula: 'j = 5/7 \times d'
  figures:
    share: {value: 5/7}
eq4:
  summary: {ja: 厚さ 10 cm の塀は 100 kg/m2 で、地震力は 20 kg/m2。, en: "A 10 cm fence weighs 100 kg/m2, so its seismic load is 20 kg/m2."}
eq5:
  summary: {ja: 厚さ 15 cm の塀は 158 kg/m2 で、地震力は 31.6 kg/m2。, en: "A 15 cm fence weighs 158 kg/m2, so its seismic load is 31.6 kg/m2."}
eq6:
  summary: {ja: 例題の控壁の間隔は、壁厚の25倍の 250 cm。, en: "The example's buttresses are 25 thicknesses apart, 250 cm."}
  errata:
    - {printed: "100", corrected: "10", reason: {ja: 壁厚は 10 cm で、積は 250 cm である。, en: "The wall is 10 cm thick, and the product is 250 cm."}}
eq7:
  title: {ja: 控壁の間の曲げモーメント, en: Moment between buttresses}
  summary: {ja: "控壁の間を単純ばりとみた最大モーメントは {share}·w·l²。", en: "Spanning simply between buttresses, the wall's greatest moment is {share}·w·l²."}
  topics: [fence-calculation, bending]
  figures:
    share: {value: 1/8, quote: "M={}wl"}
  errata:
    - printed: "7.590"
      corrected: "9,375"
      reason:
        ja: 120 × 2.5² / 8 は 93.75 kg·m。印刷の値はスパン 2.25 m に当たり、後の式に引き継がれている。正しくは 9φ の間隔が 52.7 cm 以下となり、例題の 60 cm では足りない。
        en: 120 × 2.5² / 8 is 93.75 kg·m. The printed value suits a span of 2.25 m and is carried on below. Rightly, 9 mm bars may be only 52.7 cm apart, so the example's 60 cm falls short.
eq8:
  title: {ja: 必要な横筋, en: Horizontal steel needed}
  summary: {ja: "鉄筋の許容引張応力度を {tension} として、必要な断面積を求める。", en: "The steel area needed, at an allowable tension of {tension}."}
  topics: [fence-calculation, allowable-stress]
  figures:
    tension: {value: 2400, unit: kg/cm2, symbol: f_t, quote: "{}×5/7", printed: "2400"}
eq9:
  summary: {ja: 例題の横筋比。印刷は 0.219% だが、正しいモーメントでは 0.270%。, en: "The example's horizontal steel ratio: printed as 0.219%, and 0.270% with the right moment."}
eq10:
  summary: {ja: 9φ の横筋の間隔。印刷は 65 cm だが、正しいモーメントでは 52.7 cm。, en: "The spacing of 9 mm horizontal bars: printed as 65 cm, and 52.7 cm with the right moment."}
eq11:
  summary: {ja: 縦筋の断面積は、横筋の3分の1と見積もる。, en: The vertical steel is estimated as a third of the horizontal.}
eq12:
  summary: {ja: 例題の縦筋比。印刷は 0.073% だが、正しいモーメントでは 0.090%。, en: "The example's vertical steel ratio: printed as 0.073%, and 0.090% with the right moment."}
eq13:
  summary: {ja: 6φ の縦筋の間隔。印刷は 86 cm だが、正しいモーメントでは 69.6 cm。, en: "The spacing of 6 mm vertical bars: printed as 86 cm, and 69.6 cm with the right moment."}
table1:
  title: {ja: 控壁のない塀の計算例, en: Example without buttresses}
  summary:
    ja: 高さ 2 m、厚さ 15 cm の塀に要る縦筋は、壁頂の 1 m 下で 0.467 cm2/m、足元で 1.87 cm2/m。表付3.3の上部と下部の配筋はここから来ている。
    en: A fence 2 m high and 15 cm thick needs 0.467 cm2/m of vertical steel a metre below its top, and 1.87 cm2/m at its foot. The upper and lower bars of table 3.3 come from this.
  topics: [fence-calculation]
  errata:
    - printed: "6.000"
      corrected: "6,000"
      cells: {r2c2: "6,000 kg·cm"}
      reason: {ja: 桁区切りが小数点になっている。120 × 1² / 2 は 60 kg·m。, en: "The thousands separator became a point: 120 × 1² / 2 is 60 kg·m."}
    - printed: "24.000"
      corrected: "24,000"
      cells: {r2c3: "24,000 kg·cm"}
      reason: {ja: 同じ誤り。120 × 2² / 2 は 240 kg·m。, en: "Likewise: 120 × 2² / 2 is 240 kg·m."}
table2:
  title: {ja: 遮へいのある場合の計算例, en: The same in shelter}
  summary: {ja: 鉄筋は半分になり、上部は 6φ@80、下部は 6φ と 9φ の交互 @40 とする。, en: "The steel halves: 6φ at 80 cm above, and 6φ and 9φ in turn at 40 cm below."}
  topics: [fence-calculation]
art9:
  title: {ja: 詳細の例, en: Example details}
  class: definition
  summary: {ja: 幅広比、基礎、控壁、開口の補強を図で例示する。図は本文から失われている。, en: "Illustrates the width ratio, a footing, a buttress and the reinforcing of an opening. The figures are lost from the text."}
  topics: [fence-buttress]
art9/i2:
  title: {ja: 図の控壁の間隔, en: Buttress spacing in the illustration}
  class: computed
  summary: {ja: "図の説明は、控壁の間隔を壁厚の {spacing} 倍までとする。", en: "A caption keeps buttresses within {spacing} wall thicknesses."}
  topics: [fence-buttress]
  figures:
    spacing: {value: 25, quote: "壁厚{}倍"}
  readings:
    caption:
      ja: 3の本文は30倍で、これと食い違う。本文を規定とし、この値は参考として示す。
      en: Section 3 says 30 thicknesses. We take that as the rule, and this caption as advice.
