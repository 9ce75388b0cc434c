example:
  title: {ja: 設計例, en: Design example}
  summary:
    ja: C種、厚さ 15 cm の2階建住宅の計算例。床面積 48.7 m2 に対し、壁量は1階が 23.0 と 24.1、2階が 20.2 と 17.7 cm/m2 で、必要な 18 と 15 を満たす。がりょう、壁の圧縮、基礎も検討する。
    en: A two-storey house of class C blocks 15 cm thick. On 48.7 m2 its wall quantities are 23.0 and 24.1 cm/m2 below and 20.2 and 17.7 above, against 18 and 15. Its bond beams, axial stress and footings are checked too.
  topics: [wall-quantity]
  errata:
    - printed: "kg/cm}^2"
      corrected: "kg/m2"
      quote: "60 \\text{ {}"
      reason:
        ja: 単位の誤り。
        en: The unit is wrong.
    - printed: "48.7"
      corrected: "49.2"
      quote: "\\frac{7.45}{2} = {}"
      reason:
        ja: 45.5 + 7.45 / 2 = 49.2。例は 48.7 のまま進むが、判定は変わらない。
        en: 45.5 + 7.45 / 2 is 49.2. The example goes on with 48.7, which changes no verdict.
    - printed: "1.15 + 2.16"
      corrected: "1.15 × 2.16"
      reason:
        ja: 5.04 × 8.52 + 1.15 × 2.16 = 45.4。
        en: 5.04 × 8.52 + 1.15 × 2.16 = 45.4.
    - printed: "21.5"
      corrected: "23.0"
      reason:
        ja: 1120 / 48.7 = 23.0。
        en: 1120 / 48.7 = 23.0.
    - printed: "22.1"
      corrected: "24.1"
      reason:
        ja: 1175 / 48.7 = 24.1。
        en: 1175 / 48.7 = 24.1.
    - printed: "(W_1)^2"
      corrected: "(W_4) 注2"
      reason:
        ja: 2乗ではなく注2の印で、その注は W4 についてのもの。
        en: The 2 marks note 2, which concerns W4; it is no square.
    - printed: "t/m}^2"
      corrected: "t/m"
      quote: "w = 1.14 \\text{ {}"
      reason:
        ja: 単位の誤り。
        en: The unit is wrong.
    - printed: "2.2^2"
      corrected: "2.1^2"
      quote: "2.1 \\text{m}$$ $$C = \\frac{wl^2}{12} = \\frac{1.14 \\times {}"
      reason:
        ja: スパンは 2.1 m で、C = 0.42、M0 = 0.63、Q = 1.20 になる。前のはりの計算が繰り返されている。
        en: The span is 2.1 m, which gives C = 0.42, M0 = 0.63 and Q = 1.20. The previous beam's lines are repeated.
    - printed: "1.18 \\text{t}\\cdot\\text{m}"
      corrected: "1.18 t/m"
      quote: "\\frac{5.04}{2} = {}"
      reason:
        ja: 単位の誤り。
        en: The unit is wrong.
    - printed: "1.5 C \\times 0.66"
      corrected: "1.5 C = 1.5 × 0.66"
      reason:
        ja: 1.5 × 0.66 = 0.99。
        en: 1.5 × 0.66 = 0.99.
    - printed: "\\times 2.06"
      corrected: "= 2.06"
      quote: "1.92} {}"
      reason:
        ja: 3.95 / 1.92 = 2.06。
        en: 3.95 / 1.92 = 2.06.
    - printed: "1.16"
      corrected: "1.13"
      quote: "0.47 \\times 2.4 = {}"
      reason:
        ja: 0.47 × 2.4 = 1.13。
        en: 0.47 × 2.4 = 1.13.
    - printed: "40 kg/cm²"
      corrected: "40 kg/m2"
      reason:
        ja: 単位の誤り。
        en: The unit is wrong.
    - printed: "2G_{s2}"
      corrected: "2G_52"
      reason:
        ja: 2G51 に続くはりで、RG52 に対応する。
        en: It follows 2G51, and answers to RG52.
    - printed: "1.74 + 1.35"
      corrected: "1.74 × 1.35"
      reason:
        ja: 1.74 × 1.35 = 2.35。
        en: 1.74 × 1.35 = 2.35.
    - printed: "2.06"
      corrected: "2.00"
      quote: "1.15 = {}"
      reason:
        ja: 1.74 × 1.15 = 2.00。
        en: 1.74 × 1.15 = 2.00.
    - printed: "12.520"
      corrected: "12,520"
      reason:
        ja: 12.52 t を kg で書いた値で、点は桁の区切り。
        en: "It is 12.52 t in kg: the point separates thousands."
    - printed: "1240"
      corrected: "1140"
      reason:
        ja: 挙げられた長さの合計は 1140。合計か、どれかの長さが誤っている。
        en: The lengths listed add up to 1140. Either the total or one of them is wrong.
example/table1:
  summary:
    ja: 設計例の重量の内訳。
    en: The weights of the design example.
  topics: [loads]
  errata:
    - printed: "0.33"
      corrected: "0.30"
      reason:
        ja: 0.30 × 29 = 8.7。
        en: 0.30 × 29 = 8.7.
    - printed: "47.7"
      corrected: "48.7"
      reason:
        ja: ほかの箇所の床面積は 48.7。
        en: The floor area is 48.7 everywhere else.
example/table3:
  summary:
    ja: 設計例のがりょうの許容曲げモーメントとせん断力。
    en: The allowable moments and shears of the example's bond beams.
  topics: [bond-beam]
  errata:
    - printed: "2.0"
      corrected: "1.69"
      quote: "26.2 = {}"
      reason:
        ja: 4.02 × 1.6 × 26.2 = 169 t·cm。
        en: 4.02 × 1.6 × 26.2 = 169 t·cm.
