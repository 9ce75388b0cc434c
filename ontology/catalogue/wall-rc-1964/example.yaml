example:
  title: {ja: 設計例, en: Design example}
  summary:
    ja: 壁量が最小限に近い4階建アパートの計算例。床面積 356.7 m2 にはバルコニーを含める。1階の壁量は両方向とも約 15.3 cm/m2 で、そで壁を足して 15 を満たす。配筋、壁ばり、基礎も計算する。床面積は重さの目安なので、広いバルコニーは全部か半分を加え、上に階のない部分は割り引いてよいとする。
    en: A four-storey block of flats with close to the least wall allowed. Its 356.7 m2 include the balconies. The ground storey has about 15.3 cm/m2 each way, reaching 15 only with added wing walls. Bars, girders and footings are worked too. Floor area stands for weight here, so large balconies count in whole or by half, and a part with no storey over it may be discounted.
  topics: [wall-quantity]
  errata:
    - printed: '規準2条1項'
      corrected: '規準4条2項'
      reason: {ja: "最小壁厚は4条2項にある。2条に項はない。", en: "The least thickness is in article 4, paragraph 2; article 2 has no paragraphs."}
    - printed: '1.37'
      corrected: '137'
      quote: '{}'
      reason: {ja: "m と cm が混じっている。cm に直すと合計は 5496 になる。", en: "Metres are mixed with centimetres. In cm the sum is the printed 5496."}
    - printed: '1.85'
      corrected: '185'
      quote: '({}+95'
      reason: {ja: "同じく cm に直す。", en: "Likewise in cm."}
    - printed: '6.58 \times 4 + 3.77 \times 3 + (2.37+45)'
      corrected: '658 × 4 + 377 × 3 + (237 + 45)'
      reason: {ja: "m と cm が混じっている。", en: "Metres are mixed with centimetres."}
    - printed: '54.87'
      corrected: '54.55'
      quote: '\times 6\} = {}'
      reason: {ja: "挙げられた長さの合計は 5455 cm。例は 54.87 のまま進むが、判定は変わらない。", en: "The listed lengths add up to 5455 cm. The example goes on with 54.87, which changes no verdict."}
    - printed: '15.3'
      corrected: '15.4'
      quote: '5496 \text{ cm}}{356.7} = {}'
      reason: {ja: "5496 / 356.7 = 15.41。", en: "5496 / 356.7 = 15.41."}
    - printed: '②との交点'
      corrected: '③との交点'
      reason: {ja: "4階建の2階は上から3つめで、0.25 × 12 / 17 = 0.176。", en: "Storey 2 of 4 is third from the top: 0.25 × 12 / 17 = 0.176."}
    - printed: '15 \times 54.87 = 82.0'
      corrected: '15 × 52.47 = 78.7'
      reason: {ja: "4階の Y 方向の壁は 52.47 m。応力度は 0.84 になる。", en: "Storey 4 has 52.47 m of wall along Y, so its stress is 0.84."}
    - printed: '6.46'
      corrected: '6.37'
      quote: '={}'
      reason: {ja: "13.0 × 0.49 = 6.37。", en: "13.0 × 0.49 = 6.37."}
example/table1:
  summary:
    ja: 各階の重さを3通りの床面積で割り、規準の仮定 1.2 t/m2 と比べる。
    en: Each floor's weight over three measures of its area, against the 1.2 t/m2 that the standard presumes.
  topics: [loads]
  errata:
    - printed: '1.06'
      corrected: '1.08'
      cells: {r2c5: "1.08"}
      reason: {ja: "331 / 305.7 = 1.08。", en: "331 / 305.7 = 1.08."}
example/table5:
  summary:
    ja: 例で使う鉄筋・コンクリート・地盤の許容応力度。
    en: The allowable stresses of steel, concrete and soil in the example.
  topics: [allowable-stress]
  errata:
    - printed: '4.5'
      corrected: '45'
      cells: {r3c2: "1 600 / 45"}
      reason: {ja: "コンクリートの長期圧縮は、後の検定が使う 45。4.5 は引張とせん断の値。", en: "The later checks use 45 for concrete in long-term compression; 4.5 is for tension and shear."}
example/table7:
  summary:
    ja: 壁の通りごとの見付け面積。
    en: The face area of each line of wall.
  topics: [loads]
  errata:
    - printed: '6.66'
      corrected: '5.64'
      quote: '= {}'
      reason: {ja: "2.37 × 3.1 − 1.9 × 0.9 = 5.64。誤りは次の表に持ち越される。", en: "2.37 × 3.1 − 1.9 × 0.9 = 5.64. The slip is carried into the next table."}
example/table11:
  summary:
    ja: 1階の壁が受ける鉛直荷重（続き）。
    en: The vertical load on each ground-storey wall, continued.
  topics: [loads]
  errata:
    - printed: '1.34'
      corrected: '1.81'
      quote: '({} + 0.06)'
      reason: {ja: "結果の 13.8 は 1.87 × 7.36。", en: "The result, 13.8, is 1.87 × 7.36."}
    - printed: '0.64'
      corrected: '6.4'
      quote: '0.11 \times {}'
      reason: {ja: "積は 0.7 で、壁の長さは 6.4 m。", en: "The product is 0.7, and the wall is 6.4 m long."}
    - printed: '6.64'
      corrected: '6.46'
      reason: {ja: "負担面積は 6.46 m2 で、1.87 × 6.46 = 12.1。", en: "The tributary area is 6.46 m2, and 1.87 × 6.46 = 12.1."}
example/table12:
  summary:
    ja: 階と方向ごとの壁量、必要な鉄筋比、横筋。間隔は見付けの値。
    en: Wall quantity, required ratio and horizontal bars for each storey and direction. Spacings are as seen in elevation.
  topics: [wall-reinforcement]
example/table13:
  summary:
    ja: 長さ 2 m 未満の壁の縦筋の本数と曲げ補強筋。Y 方向の W51 は、3階で 1.33 cm2 が要るのに 2-9φ（1.27 cm2）で、わずかに足りない。
    en: The number of vertical bars, and the edge bars, of walls shorter than 2 m. On storey 3, W51 along Y needs 1.33 cm2, and its two 9 mm bars (1.27 cm2) fall just short.
  topics: [wall-reinforcement]
  errata:
    - printed: '3.7'
      corrected: '3.4'
      cells: {r20c5: "3.4"}
      reason: {ja: "0.00157 × 18 × 120 = 3.39。", en: "0.00157 × 18 × 120 = 3.39."}
example/table15:
  summary:
    ja: 各階の重さと地震力。
    en: The weight and the seismic force at each floor.
  topics: [loads]
  errata:
    - printed: '0.94'
      corrected: '0.49'
      quote: '{} \times 422'
      reason: {ja: "厚さ 18 cm の壁は 0.49 t/m2。0.94 では結果の 113 にならない。", en: "An 18 cm wall weighs 0.49 t/m2; 0.94 does not give the printed 113."}
example/table16:
  summary:
    ja: 各階の平均せん断応力度。どれも規準の想定を下回る。
    en: The mean shear stress of each storey. All are below what the standard presumes.
  topics: [allowable-shear]
  errata:
    - printed: '2.67'
      corrected: '3.33'
      cells: {r4c4: "3.33"}
      reason: {ja: "表4.1 の4階建の2階は 720 / (18 × 12) = 3.33。", en: "For storey 2 of 4, table 4.1 has 720 / (18 × 12) = 3.33."}
example/table26:
  summary:
    ja: 布基礎の長さあたりの荷重。
    en: The load per metre of each strip footing.
  topics: [foundation]
  errata:
    - printed: '12.0'
      corrected: '12.2'
      quote: '{}+0.48'
      reason: {ja: "左の欄は 12.2 で、和は 12.7。", en: "The cell before it is 12.2, and the sum is 12.7."}
