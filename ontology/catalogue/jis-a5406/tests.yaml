art6:
  summary:
    ja: 各試験の方法と計算式。
    en: How each test is made and worked out.
art6.1:
  title: {ja: 気乾かさ比重の測定, en: Measuring specific gravity}
  class: computed
  summary:
    ja: 養生後さらに7日以上室内においたブロックの重さを、正味体積で割る。
    en: A cured block is kept indoors for 7 more days or longer, and its weight is divided by its net volume.
  topics: [testing]
eq1:
  summary:
    ja: 比重は、重さ (kg) を正味体積 (L) で割った値。
    en: Specific gravity is weight in kg over net volume in litres.
  formula: \rho = \frac{W}{V}
art6.2:
  title: {ja: 圧縮試験, en: Compression test}
  class: computed
  summary:
    ja: 両面をキャッピングし（協定で省ける）、2時間以上水に漬け、毎秒 2 kg/cm² で加圧する。強さは空洞を含む全断面積あたりで、横筋用ブロックは基本ブロックに換算する。
    en: Both faces are capped, unless agreed otherwise. The block is soaked for 2 hours or more and loaded at 2 kg/cm² a second. Strength is on the gross area, cavities included; a block for horizontal bars is converted to a basic one.
  topics: [testing, block-strength]
  errata:
    - printed: 力圧
      corrected: 加圧
      reason:
        ja: 直前の式にある「加圧正味面積」の説明である。
        en: It defines the loaded net area of the formula just above.
eq2:
  summary:
    ja: 圧縮強さは、最大荷重を全断面積（長さ×厚さ）で割った値。
    en: Strength is the peak load over the gross area, length times thickness.
  formula: X = \frac{P}{A_g}
eq3:
  summary:
    ja: 横筋用ブロックは、正味面積あたりの強さに、同寸の基本ブロックの正味面積と全断面積の比を掛ける。
    en: For a block for horizontal bars, strength on its net area is scaled by the net-to-gross ratio of a basic block of the same size.
  formula: X = \frac{P}{A_n} \times \frac{A_b}{A_g}
art6.3:
  title: {ja: 曲げ試験, en: Bending test}
  class: computed
  summary:
    ja: 2時間以上水に漬け、スパン 30 cm の中央に載荷する。合否の基準はなく、結果の付記が望まれる。
    en: After 2 hours or more in water, the block is loaded at the middle of a 30 cm span. There is no limit; stating the result is recommended.
  topics: [testing, bending]
eq4:
  summary:
    ja: 正味断面の曲げ強さ (kg/cm²)。P は破壊荷重 (kg)、H は高さ、t はフェースシェルの平均厚さ (cm)。
    en: Bending strength on the net section in kg/cm², from the breaking load P in kg, and the height H and mean face shell t in cm.
  formula: f_b = 22.5 \times P \times \frac{1}{H^2 t}
  figures:
    factor: {value: 22.5, quote: '= {} \times P'}
art6.4:
  title: {ja: 透水試験, en: Permeability test}
  class: computed
  summary:
    ja: 約2時間水に漬けたブロックに、30秒以内に 20 cm の水頭をかける。120分後の水面の低下は {drop} 未満で、ちょうどは不合格。
    en: A block soaked for about 2 hours is put under a 20 cm head within 30 seconds. After 120 minutes the level must have dropped by less than {drop}; exactly that fails.
  topics: [testing, waterproofing]
  attestable: false
  figures:
    drop: {value: 10, unit: cm, quote: '水面が{}cm以上'}
art6.5:
  title: {ja: 吸水試験, en: Absorption test}
  class: computed
  summary:
    ja: 15〜25°C の水に24時間漬けて水中重量 W1 と表面を拭いた重量 W2 を、100〜110°C で24時間乾かして W3 を量る。
    en: After 24 hours in water at 15 to 25°C the block is weighed immersed (W1) and wiped (W2), then again after 24 hours at 100 to 110°C (W3).
  topics: [testing]
eq5:
  summary:
    ja: 体積あたりの吸水量 (g/cm³)。
    en: Water absorbed per volume, in g/cm³.
  formula: a = \frac{W_2 - W_3}{W_2 - W_1} \times 1
eq6:
  summary:
    ja: 乾燥重量に対する最大吸水率 (%)。
    en: The greatest absorption, in % of dry weight.
  formula: a_{max} = \frac{W_2 - W_3}{W_3} \times 100
art6.6:
  title: {ja: 含湿率比の測定, en: Measuring the moisture ratio}
  class: computed
  summary:
    ja: そのままの重量 W0 を量り、含んでいる水を最大の吸水量と比べる。
    en: The block is weighed as received (W0), and its water is compared with the most that it can absorb.
  topics: [testing]
eq7:
  summary:
    ja: 最大吸水率に対する含湿率比 (%)。
    en: Moisture as a share of the greatest absorption, in %.
  formula: m = \frac{W_0 - W_3}{W_2 - W_3} \times 100
art7:
  summary:
    ja: ロットの合否の決め方。
    en: How a lot is accepted.
art7.1:
  title: {ja: 検査, en: Inspection}
  class: attested
  summary:
    ja: 合否は寸法、外観、品質試験で決める。ロットの取り方と試験の方法が規格どおりかは、人が確かめる。
    en: Acceptance rests on size, appearance and the quality tests. A person confirms that the lot was sampled and tested as the standard says.
  topics: [testing]
art7.2:
  title: {ja: ロットの合否, en: Acceptance of the lot}
  class: computed
  summary:
    ja: 外観は {appearance} 個、その他は標準偏差が既知なら {known} 個、未知なら {unknown} 個を調べる。外観、寸法、比重、透水は全数合格、強さと含湿率比と吸水量は平均値と標準偏差で判定する。
    en: Appearance takes {appearance} blocks; other tests take {known} if the standard deviation is known, else {unknown}. All must pass for appearance, size, density and permeability. Strength, moisture and absorption go by mean and deviation.
  topics: [testing, block-strength]
  attestable: false
  figures:
    appearance: {value: 10, quote: 'については{}個のコンクリート'}
    known: {value: 3, quote: '既知の場合はそれぞれ{}個'}
    unknown: {value: 7, quote: '未知の場合はそれぞれ{}個'}
  errata:
    - printed: 4. よび
      corrected: 4. および
      reason:
        ja: 「お」の脱字。
        en: A character has dropped out of "and".
  readings:
    reference-values:
      ja: 含湿率比と吸水量にも判定式があるが、その上限は参考値なので、結果は参考にとどめる。
      en: Moisture and absorption have a formula too, but their limits are only for reference, so we give those results as advice.
    mean-of-seven:
      ja: 記号の説明は平均値を3個のものとするが、標準偏差が未知のときは7個の平均と読む。
      en: The legend speaks of the mean of three. Where the deviation is unknown we take the mean of all seven.
eq8:
  summary:
    ja: 強さの平均値は、規格値に標準偏差の {margin} 倍を足した値以上。
    en: Mean strength is at least the limit plus {margin} standard deviations.
  formula: \bar{X} \geq S_L + 1.6\sigma
  figures:
    margin: {value: 1.6, quote: '+ {}'}
eq9:
  summary:
    ja: 含湿率比と吸水量の平均値は、規格値から標準偏差の {margin} 倍を引いた値以下。
    en: Mean moisture and absorption are at most the limit less {margin} standard deviations.
  formula: \bar{X} \leq S_U - 1.6\sigma
  figures:
    margin: {value: 1.6, quote: 'S_U - {}'}
eq10:
  summary:
    ja: 工場の実績がないときの標準偏差は、7個の値の（7で割る）標準偏差の {factor} 倍。
    en: With no factory records, the deviation is {factor} times that of the seven results, dividing by seven.
  formula: \sigma = 1.07 \times \sqrt{\frac{X_1^2 + X_2^2 + X_3^2 + X_4^2 + X_5^2 + X_6^2 + X_7^2}{7} - \bar{X}^2}
  figures:
    factor: {value: 1.07, quote: '= {} \times'}
art8:
  title: {ja: 表示, en: Marking}
  class: attested
  summary:
    ja: 基本ブロックと耐力を受け持つ異形ブロックには、A・B・C種の順に1・2・3本の線を付ける。防水の別と製造者も示し、荷口ごとに比重と製造日を明らかにする。
    en: Basic and load-bearing special blocks carry one, two or three lines for classes A, B and C. Waterproofing and the maker are marked, and each consignment states its specific gravity and date of manufacture.
  topics: [materials]
