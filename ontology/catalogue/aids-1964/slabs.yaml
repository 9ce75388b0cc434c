art2:
  title: {ja: 住宅用スラブの配筋表, en: Bar tables for house slabs}
  class: computed
  summary:
    ja: 住宅の屋根と2階の床スラブ（厚さ 12 cm と 10 cm）の配筋を、計算せずに決めるための表。範囲外のスラブは計算による。
    en: Tables that give the bars of roof and upper-floor slabs in houses, 12 or 10 cm thick, without calculation. Any other slab must be calculated.
  topics: [floor]
art2/i1:
  summary:
    ja: 表が前提とする固定荷重と積載荷重。
    en: The dead and live loads that the tables assume.
  topics: [loads]
eq1:
  summary:
    ja: 固定荷重は、厚さ {thick} で {thick.dead}、{thin} で {thin.dead}。
    en: The dead load is {thick.dead} for a slab of {thick}, and {thin.dead} for {thin}.
  figures:
    thick.dead: {value: 0.37, unit: t/m2, quote: '{} \text{t/m}'}
    thin.dead: {value: 0.32, unit: t/m2, quote: '\\ {} & \text{スラブ厚 } 10'}
    thick: {value: 12, unit: cm, quote: '^2 & \text{スラブ厚 } {}'}
    thin: {value: 10, unit: cm, quote: '0.32 & \text{スラブ厚 } {}'}
eq2:
  summary:
    ja: 積載荷重は {live}。
    en: The live load is {live}.
  figures:
    live: {value: 0.18, unit: t/m2, quote: '\quad {}'}
art2/i2:
  summary:
    ja: 応力は当時の鉄筋コンクリート構造計算規準で求めてある。
    en: The moments come from the calculation standard for reinforced concrete of the time.
  topics: [analysis]
art2/i3:
  summary:
    ja: 配筋の形は1種類。鉄筋量は端部で決まり中央に余裕があるので、端部が半固定でも使える。
    en: There is one arrangement of bars. The supports govern and midspan has steel to spare, so it also serves for partly fixed edges.
  topics: [floor]
art2/i3/i1:
  title: {ja: 短辺方向の上端筋, en: Top bars of the short span}
  class: computed
  summary:
    ja: 短辺方向の端部の上端筋（径 {bar}）の間隔 x1 を、厚さと両方向のスパンから引く。
    en: The spacing x1 of the {bar} top bars at the supports of the short span, by thickness and both spans.
  topics: [floor]
  figures:
    bar: {value: 9, unit: mm, quote: '(径 {} mm)'}
  readings:
    lost-cells:
      ja: 結合欄の範囲が失われ、値の欠けた欄もある。スパンが長いほど間隔は狭いので、同じかより大きいスラブの値以下なら適合、同じかより小さいスラブの値をこえれば不適合とし、その間は人の判断とする。
      en: The extent of the merged cells is lost, and so are some values. Spacing never grows with span, so a slab passes at the spacing printed for one at least as large, fails above that for one no larger, and is left to a person in between.
table5:
  title: {ja: 短辺方向の間隔 x1, en: Spacing x1}
  summary:
    ja: 短辺方向の上端筋の間隔 (cm)。列が短辺 lx、行が長辺 ly。空欄は結合欄の一部か、値が失われた欄。
    en: The spacing in cm of the top bars of the short span. Columns are the short span lx and rows the long span ly. A blank is part of a merged cell, or a lost value.
  topics: [floor]
  rows:
    - [ly \ lx (m), D = 12 cm (0.55 t/m²), D = 12 cm (0.55 t/m²), D = 12 cm (0.55 t/m²), D = 12 cm (0.55 t/m²), D = 10 cm (0.50 t/m²), D = 10 cm (0.50 t/m²), D = 10 cm (0.50 t/m²), D = 10 cm (0.50 t/m²)]
    - [ly \ lx (m), '≤ {thick.short1=3.00 m}', '≤ {thick.short2=3.30 m}', '≤ {thick.short3=3.60 m}', '≤ {thick.short4=3.90 m}', '≤ {thin.short1=2.90 m}', '≤ {thin.short2=3.30 m}', '≤ {thin.short3=3.60 m}', '≤ {thin.short4=3.90 m}']
    - ['≤ {long1=4.00 m}', '', '', '', '', '', '', '{thin.r1c3=20 cm}', '{thin.r1c4=20 cm}']
    - ['≤ {long2=4.20 m}', '', '', '', '{thick.r2c4=20 cm}', '', '{thin.r2c2=20 cm}', '', '{thin.r2c4=18 cm}']
    - ['≤ {long3=4.50 m}', '', '', '{thick.r3c3=20 cm}', '{thick.r3c4=18 cm}', '', '', '{thin.r3c3=18 cm}', '']
    - ['≤ {long4=4.80 m}', '', '', '{thick.r4c3=18 cm}', '', '', '{thin.r4c2=18 cm}', '', '{thin.r4c4=15 cm}']
    - ['≤ {long5=5.10 m}', '', '{thick.r5c2=20 cm}', '', '', '', '', '', '']
    - ['≤ {long6=5.40 m}', '', '', '', '', '', '', '{thin.r6c3=15 cm}', '']
    - ['≤ {long7=5.70 m}', '', '{thick.r7c2=18 cm}', '{thick.r7c3=15 cm}', '', '', '{thin.r7c2=15 cm}', '', '{thin.r7c4=12 cm}']
    - ['≤ {long8=6.00 m}', '', '', '', '', '', '', '', '']
    - ['≤ {long9=6.30 m}', '{thick.r9c1=20 cm}', '', '', '', '{thin.r9c1=20 cm}', '', '', '{thin.r9c4=10 cm}']
art2/i3/i2:
  title: {ja: 長辺方向の上端筋, en: Top bars of the long span}
  class: computed
  summary:
    ja: 短辺方向の中央の下端筋は配筋図による。長辺方向の端部の上端筋の間隔 y1 は、短辺の長さから引く。
    en: Bottom bars at the middle of the short span follow the drawing. The spacing y1 of the top bars at the supports of the long span goes by the short span.
  topics: [floor]
  readings:
    halves:
      ja: この表には厚さの見出しがない。上の表と同じく、左半分を 12 cm、右半分を 10 cm と読む。
      en: This table has no heading for thickness. As in the one above it, we read the left half as 12 cm and the right as 10 cm.
table6:
  title: {ja: 長辺方向の間隔 y1, en: Spacing y1}
  summary:
    ja: 長辺方向の上端筋の間隔 (cm)。左が厚さ 12 cm、右が 10 cm。
    en: 'The spacing in cm of the top bars of the long span: on the left for 12 cm slabs, on the right for 10 cm.'
  topics: [floor]
  rows:
    - [lx (m), '≤ {thick.short1=3.50 m}', '≤ {thick.short2=3.80 m}', ≤ 3.90, '', '≤ {thin.short1=3.20 m}', '≤ {thin.short2=3.60 m}', ≤ 3.90, '']
    - [y1 (cm), '{thick.spacing1=30 cm}', '{thick.spacing2=25 cm}', '{thick.spacing3=20 cm}', '', '{thin.spacing1=30 cm}', '{thin.spacing2=25 cm}', '{thin.spacing3=20 cm}', '']
art2/i3/i4:
  title: {ja: 中央の下端筋, en: Bottom bars at midspan}
  class: attested
  summary:
    ja: 長辺方向の中央の下端筋は配筋図による。図は失われているので、両方向の中央の下端筋は人が確かめる。
    en: Bottom bars at the middle of the long span follow the drawing. It is lost, so a person confirms the midspan bottom bars in both directions.
  topics: [floor]
art2/i3/i5:
  title: {ja: 端部の下端筋, en: Bottom bars at the supports}
  class: attested
  summary:
    ja: 端部の下端筋は、両方向とも配筋図の Ⓑ の間隔とする。
    en: Bottom bars at the supports, in both directions, have the spacing of bars Ⓑ in the drawing.
  topics: [floor]
art2/i3/i6:
  title: {ja: 周辺部の配筋, en: Bars in the edge strips}
  class: computed
  summary:
    ja: 周辺部は上下とも、短辺方向 {short}、長辺方向 {long} の間隔とする。
    en: In the edge strips, top and bottom bars are at {short} along the short span and {long} along the long one.
  topics: [floor]
  figures:
    short: {value: 20, unit: cm, quote: '短辺方向 {} cm'}
    long: {value: 30, unit: cm, quote: '長辺方向 {} cm'}
  errata:
    - printed: etc
      corrected: ctc
      quote: '{}'
      reason:
        ja: 中心間隔を表す ctc の読み誤り（2箇所）。
        en: A misreading of ctc, centre to centre, twice.
