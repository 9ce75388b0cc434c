example:
  title: {ja: 設計例による筋かいの検討, en: 'Braces, as the design example sizes them'}
  summary:
    ja: 各階 42.5 m² の2階建て住宅の設計例。床・梁・柱・接合部を設計してから、震度 0.2 の地震力を筋かいに配る。筋かいの断面積は、軸力を短期の許容応力度 {stress} で割って求める。
    en: A worked design of a two-storey house with 42.5 m² on each floor. It sizes the floor, beams, columns and joints, then shares an earthquake coefficient of 0.2 among the braces. A brace's area is its force over the short-term allowable stress of {stress}.
  figures:
    stress: {value: 2400, unit: kg/cm2, quote: '2052 < {}', symbol: f_t}
  errata:
    - printed: (2.01 cm)
      corrected: (2.01 cm²)
      reason:
        ja: 16φ 1本の断面積である。
        en: It is the area of one 16 mm bar.
    - printed: ', j ='
      corrected: \cdot j =
      reason:
        ja: コンマは掛け算の記号である。18.1/111.1 × 14 = 2.28 となる。
        en: 'The comma is a multiplication sign: 18.1/111.1 × 14 = 2.28.'
    - printed: m² 当り
      corrected: m 当り
      quote: '{} 3 t'
      reason:
        ja: 目地の長さ 1 m あたりのせん断力である。
        en: It is shear per metre of joint.
    - printed: \frac{4}{l^2}
      corrected: \frac{4h}{l^2}
      reason:
        ja: 放物線が x = l/2 で 0 になるには h が要る。
        en: The parabola needs h in order to reach zero at x = l/2.
    - printed: 530
      corrected: 580
      quote: 790 + {}
      reason:
        ja: 前に求めた値は 580 で、和の 1370 とも合う。
        en: The value found earlier is 580, which also gives the sum of 1370.
    - printed: 0.04
      corrected: 0.048
      quote: ({} + 0.009 \times
      reason:
        ja: もとの式の係数は 0.048 で、そのとき結果が 0.59 になる。
        en: The formula's coefficient is 0.048, which gives the printed 0.59.
    - printed: 204800 \times 0.17
      corrected: 71240 \times 0.83
      reason:
        ja: 前の行から計算すると 188 × 300 + 5.3 × 2800 = 71 240、1 − 1.94 × 0.087 = 0.83 で、耐力は 12 500 kg ではなく約 21 400 kg になる。どちらでも可である。
        en: The line above gives 188 × 300 + 5.3 × 2800 = 71 240 and 1 − 1.94 × 0.087 = 0.83, so the capacity is about 21 400 kg, not 12 500. Either is enough.
    - printed: <
      corrected: '>'
      quote: '{} 8500 + 3000'
      reason:
        ja: 耐力 12 500 kg は荷重 11 500 kg を上回り、可と判定されている。
        en: The capacity of 12 500 kg exceeds the load of 11 500 kg, and is marked acceptable.
    - printed: 4 \times 1510
      corrected: 4 \times 1510^2
      reason:
        ja: 2乗が落ちている。補うと 2051 になる。
        en: The square is lost. With it the result is 2051.
    - printed: 5 \text{ m}
      corrected: 5.1 \text{ m}
      quote: cm/m}^2 = {}
      reason:
        ja: 42.5 × 12 は 510 cm である。切り捨てた 5 m では必要量に届かない。
        en: 42.5 × 12 is 510 cm. Rounded down to 5 m, it is short of what is required.
    - printed: 13\phi
      corrected: 16\phi
      quote: 1.38 \text{ cm}^2 \rightarrow {}
      reason:
        ja: 13φ（1.33 cm²）は必要な 1.38 cm² に足りず、表2の 16 mm にも届かない。
        en: A 13 mm bar (1.33 cm²) is short of the 1.38 cm² needed, and of the 16 mm of Table 2.
    - printed: \times 150
      corrected: + 150
      quote: (2.5 + 1.5) {}
      reason:
        ja: 柱の重さは掛けるのではなく足す。次の柱の式と同じ形になる。
        en: The column's weight is added, not multiplied, as in the sum for the next columns.
    - printed: 2720
      corrected: 2730
      quote: 4310 \text{ kg} \\ {}
      reason:
        ja: すぐ上で求めた値は 2730 で、後の計算もこれを使う。
        en: The value just found is 2730, and later lines use it.
    - printed: '{2l^2}'
      corrected: '{2l^3}'
      quote: (2l+b)}{}
      reason:
        ja: P に掛かる係数は無次元でなければならない。
        en: The factor on P must have no dimension.
    - printed: 2-13\phi
      corrected: 2-13\phi + 2-9\phi
      quote: '{} \ (3.92'
      reason:
        ja: 13φ 2本は 2.65 cm² で、9φ 2本を足すと 3.92 cm² になる。
        en: Two 13 mm bars give 2.65 cm²; two more of 9 mm make the printed 3.92.
