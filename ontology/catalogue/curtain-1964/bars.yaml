art5:
  summary:
    ja: 主筋・配力筋と、縁や開口まわりの鉄筋を定める。
    en: Sets the main and distribution bars, and those at edges and openings.
  topics: [wall-reinforcement]
art5/p1:
  title: {ja: 主筋と配力筋, en: Main and distribution bars}
  class: computed
  summary:
    ja: 鉄筋の径と間隔は、対辺支持の壁が表2、持放しの壁が表3による。
    en: Bar size and spacing follow Table 2 for a spanning wall and Table 3 for a cantilever.
  topics: [curtain-wall, wall-reinforcement]
table2:
  summary:
    ja: 対辺支持の壁の配筋（径は下限、間隔は上限）。数字が二つある欄は、細い径なら狭い間隔、太い径なら広い間隔という組である。異形鉄筋では {round_medium} を {deformed_medium}、{round_large} を {deformed_large} と読む（表3も同様）。
    en: 'Bars in a spanning wall: least sizes and greatest spacings. Where a cell has two figures, the thinner bar goes with the closer spacing and the thicker with the wider. For deformed bars {round_medium} reads as {deformed_medium} and {round_large} as {deformed_large}, in Table 3 too.'
  topics: [curtain-wall, wall-reinforcement]
  rows:
    - [{ja: 帳壁の種類, en: Wall}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 配力筋, en: Distribution bars}, {ja: 配力筋, en: Distribution bars}]
    - [{ja: 帳壁の種類, en: Wall}, 'l₁ ≤ {split=2.5 m} m', l₁ ≤ 2.5 m, '2.5 m < l₁ ≤ {span=3.5 m} m', 2.5 m < l₁ ≤ 3.5 m, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}]
    - [{ja: 帳壁の種類, en: Wall}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}]
    - [{ja: 間仕切壁, en: Partition}, '{partition.short.size=6 mm}', '{partition.short.spacing=80 cm}', '{partition.long.size=6 mm}', '{partition.long.spacing=80 cm}', '{partition.cross.size=6 mm}', '{partition.cross.spacing=100 cm}']
    - [{ja: 外壁 (イ) 8 m 以下, en: 'Outer, up to 8 m'}, '{low.short.size=6 mm}', '{low.short.spacing=80 cm}', '{low.long.size=6 mm}, {low.long.stout_size=9 mm}', '{low.long.spacing=40 cm}, {low.long.stout_spacing=80 cm}', '{low.cross.size=6 mm}', '{low.cross.spacing=100 cm}']
    - [{ja: 外壁 (ロ) 8 m 超 15 m 以下, en: 'Outer, over 8 up to 15 m'}, '{middle.short.size=9 mm}', '{middle.short.spacing=80 cm}', '{middle.long.size=9 mm}, {middle.long.stout_size=13 mm}', '{middle.long.spacing=40 cm}, {middle.long.stout_spacing=80 cm}', '{middle.cross.size=6 mm}', '{middle.cross.spacing=100 cm}']
    - [{ja: '外壁 (ハ) 15 m 超 {top=31 m} m 以下', en: 'Outer, over 15 up to {top} m'}, 'l₁ ≤ {high.split=2.3 m} m', l₁ ≤ 2.3 m, 2.3 m < l₁ ≤ 3.5 m, 2.3 m < l₁ ≤ 3.5 m, '{high.cross.size=9 mm}', '{high.cross.spacing=100 cm}']
    - [{ja: 外壁 (ハ) 15 m 超 31 m 以下, en: 'Outer, over 15 up to 31 m'}, '{high.short.size=9 mm}', '{high.short.spacing=80 cm}', '{high.long.size=9 mm}, {high.long.stout_size=13 mm}', '{high.long.spacing=40 cm}, {high.long.stout_spacing=80 cm}', 9, 100]
  figures:
    split: {quote: '{} m'}
    span: {quote: '≤{} m'}
    high.split: {quote: '{} m'}
    round_medium: {value: 9, unit: mm, quote: '直径 {} mm を'}
    deformed_medium: {value: 9.53, unit: mm, quote: 'を {} mm に、'}
    round_large: {value: 13, unit: mm, quote: 'に、{} mm を'}
    deformed_large: {value: 12.7, unit: mm, quote: 'を {} mm にそれぞれ'}
  errata:
    - printed: 6 以上 100 以下
      corrected: '配力筋: 間仕切壁・(イ)・(ロ) 6, 100; (ハ) 9, 100'
      cells: {r4c6: 6 以上, r4c7: 100 以下, r5c1: 外壁 (イ) 8 m 以下, r5c2: 6 以上, r5c3: 80 以下, r5c4: '6, 9 以上', r5c5: '40, 80 以下', r5c6: 6 以上, r5c7: 100 以下, r6c1: 外壁 (ロ) 8 m 超 15 m 以下, r6c2: 9 以上, r6c3: 80 以下, r6c4: '9, 13 以上', r6c5: '40, 80 以下', r6c6: 6 以上, r6c7: 100 以下, r7c1: 外壁 (ハ) 15 m 超 31 m 以下, r7c2: $l_1 \leq 2.3$ m, r7c3: $l_1 \leq 2.3$ m, r7c4: 2.3 m $< l_1 \leq 3.5$ m, r7c5: 2.3 m $< l_1 \leq 3.5$ m, r7c6: 9 以上, r7c7: 100 以下, r8c1: 外壁 (ハ) 15 m 超 31 m 以下, r8c2: 9 以上, r8c3: 80 以下, r8c4: '9, 13 以上', r8c5: '40, 80 以下', r8c6: 9 以上, r8c7: 100 以下}
      reason:
        ja: 外壁の行は見出しが2欄を占めるため数値が1列ずれ、配力筋の結合セルが1行にしか残っていない。列を戻して結合セルを埋めた。
        en: The outer-wall rows have a two-cell heading that pushes their figures one column over, and the merged distribution-bar cells survive on one row only. We move the columns back and fill the merged cells.
  readings:
    merged-cells:
      ja: 配力筋の欄は (イ) と (ハ) の行にしか数値がない。(イ) の値は、間仕切壁から (ロ) までの3行にまたがる結合セルと読む。
      en: Only the first and last outer-wall rows print distribution bars. We read the first as a cell merged over three rows, from partitions to the middle band.
table3:
  summary:
    ja: 持放しの壁の配筋。S は自由端からの距離なので、重い配筋は根元側になる。* は平屋か最下階で厚さ {lowest_thickness} のブロックなら S が {lowest_reach} の所まで {lowest_spacing} にできる。括弧内は、自由端に窓枠などの荷重が来ないパラペットの類に使える。
    en: Bars in a cantilever. S runs from the free edge, so the heavier bars are at the root. The starred spacing may be {lowest_spacing} as far as S = {lowest_reach} on a single or lowest storey with blocks {lowest_thickness} thick. Bracketed values are for parapets and the like, whose free edge takes no load from a window.
  topics: [curtain-wall, wall-reinforcement]
  rows:
    - [{ja: 帳壁の種類, en: Wall}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 主筋, en: Main bars}, {ja: 配力筋, en: Distribution bars}, {ja: 配力筋, en: Distribution bars}]
    - [{ja: 帳壁の種類, en: Wall}, 'S ≤ {split=1.1 m} m', S ≤ 1.1 m, '1.1 m < S ≤ {length=2.0 m} m', 1.1 m < S ≤ 2.0 m, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}]
    - [{ja: 帳壁の種類, en: Wall}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}, {ja: 径 (mm), en: Size (mm)}, {ja: 間隔 (cm), en: Spacing (cm)}]
    - [{ja: 間仕切壁, en: Partition}, '{partition.tip.size=6 mm}', '{partition.tip.spacing=80 cm}', '{partition.root.size=9 mm}', '{partition.root.spacing=80 cm}', '{partition.cross.size=6 mm}', '{partition.cross.spacing=80 cm}']
    - [{ja: 外壁 (イ) 8 m 以下, en: 'Outer, up to 8 m'}, '{low.tip.size=9 mm}', '{low.tip.spacing=80 cm}', '{low.root.size=9 mm}', '{low.root.spacing=40 cm}*', '{low.cross.size=9 mm}', '{low.cross.spacing=80 cm}']
    - [{ja: 外壁 (ロ) 8 m 超 15 m 以下, en: 'Outer, over 8 up to 15 m'}, '{middle.tip.size=9 mm}', '{middle.tip.spacing=40 cm} ({middle.tip.parapet_spacing=80 cm})', '{middle.root.size=13 mm}', '{middle.root.spacing=40 cm}', '{middle.cross.size=9 mm}', '{middle.cross.spacing=80 cm}']
    - [{ja: '外壁 (ハ) 15 m 超 {top=31 m} m 以下', en: 'Outer, over 15 up to {top} m'}, '{high.tip.size=13 mm} ({high.tip.parapet_size=9 mm})', '{high.tip.spacing=40 cm}', '{high.root.size=13 mm}', '{high.root.spacing=40 cm}', '{high.cross.size=9 mm}', '{high.cross.spacing=80 cm}']
  figures:
    lowest_thickness: {value: 15, unit: cm, quote: '最下階で {} cm'}
    lowest_reach: {value: 1.6, unit: m, quote: '{} m の部分まで'}
    lowest_spacing: {value: 80, unit: cm, quote: '部分まで {} と'}
  errata:
    - printed: (9)**
      corrected: '(ハ): 13 (9), 40, 13, 40; 配力筋 9, 80'
      cells: {r5c1: 外壁 (イ) 8 m 以下, r5c2: 9 以上, r5c3: 80 以下, r5c4: 9 以上, r5c5: 40* 以下, r5c6: 9 以上, r5c7: 80 以下, r6c1: 外壁 (ロ) 8 m 超 15 m 以下, r6c2: 9 以上, r6c3: 40 (80)** 以下, r6c4: 13 以上, r6c5: 40 以下, r6c6: 9 以上, r6c7: 80 以下, r7c1: 外壁 (ハ) 15 m 超 31 m 以下, r7c2: 13 (9)** 以上, r7c3: 40 以下, r7c4: 13 以上, r7c5: 40 以下, r7c6: 9 以上, r7c7: 80 以下}
      reason:
        ja: 外壁の行は1列ずれている。(ハ) では括弧内の径が独立の欄になり、最後の間隔が落ちた（解説中の再掲には残る）。配力筋の欄は外壁の3行に共通である。
        en: The outer-wall rows are one column over. In the last, the bracketed size took a cell of its own and the final spacing was lost; the commentary's reprint keeps it. The distribution bars are common to all three rows.
    - printed: 40* "
      corrected: 40* " 9 以上
      in_reprint: true
      reason:
        ja: 再掲では、続く配力筋の径が落ちている。
        en: The reprint drops the size of the distribution bars that follows.
    - printed: 40 "(80)** "
      corrected: 40 "(80)** " 13 " 40 "
      in_reprint: true
      reason:
        ja: 再掲では、この行の根元側の間隔が落ちている。
        en: The reprint drops this row's spacing at the root.
    - printed: 40 "(9)** "
      corrected: (9)** " 40 "
      in_reprint: true
      reason:
        ja: 括弧内の 9 は径であり、間隔ではない。間隔 9 cm では緩和にならない。
        en: The bracketed 9 is a size. As a spacing, 9 cm would be no relief.
  readings:
    thicker-blocks:
      ja: '* の緩和は厚さ 15 cm のブロックについて書かれている。それより厚いブロックにも及ぶと読む。'
      en: The starred relief names blocks 15 cm thick. We extend it to thicker ones.
art5/p2:
  title: {ja: 自由端と開口まわりの鉄筋, en: Bars at free edges and openings}
  class: computed
  summary:
    ja: 自由端と開口のまわりには径 {round}（異形は {deformed}）以上の鉄筋を入れる。間仕切壁と、地上 {height} までの外壁は {low_round}（異形は {low_deformed}）で足りる。
    en: Free edges and openings are trimmed with bars of {round} or more ({deformed} if deformed). In partitions, and outer walls up to {height} above ground, {low_round} ({low_deformed}) will do.
  topics: [curtain-wall, wall-reinforcement, openings]
  figures:
    round: {value: 13, unit: mm, quote: '周囲は直径 {} mm'}
    deformed: {value: 12.7, unit: mm, quote: '{} mm) 以上の鉄筋で'}
    height: {value: 8, unit: m, quote: '高さ {} m'}
    low_round: {value: 9, unit: mm, quote: 'ついては、直径 {} mm'}
    low_deformed: {value: 9.53, unit: mm, quote: '{} mm) 以上の鉄筋を'}
  readings:
    table-remarks:
      ja: 表1の備考（過半の属する区分、風をさえぎられた外壁）は5条にも及ぶとあるので、この項のただし書にも適用する。
      en: The remarks under Table 1, on the majority band and on shielded walls, extend to article 5, so we apply them to this proviso too.
art7:
  summary:
    ja: 鉄筋の継手と定着を定める。
    en: Sets the splicing and anchorage of bars.
  topics: [laps, anchorage]
art7/p1:
  title: {ja: 高所の主筋の継手, en: Splices in main bars at height}
  class: computed
  summary:
    ja: 地上 {height} より上では、主筋を溶接以外の方法で継がない。
    en: Higher than {height} above ground, main bars are spliced only by welding.
  topics: [laps]
  figures:
    height: {value: 8, unit: m, quote: '高さ {} m'}
  errata:
    - printed: 設ければならない
      corrected: 設けてはならない
      in_reprint: true
      reason:
        ja: 再掲では禁止の言い回しが崩れている。本文も解説も継手を禁じている。
        en: The reprint garbles the prohibition. Both the article and its commentary ban the splice.
art7/p2:
  title: {ja: 重ね長さと定着長さ, en: Lap and anchorage lengths}
  class: computed
  summary:
    ja: 重ね継手と定着の長さは表4以上とする。
    en: Laps and anchorages are at least as long as Table 4 gives.
  topics: [laps, anchorage]
table4:
  summary:
    ja: 継手と定着の長さを鉄筋径の倍数で示す。引張りの大きい所、開口まわり、持放し壁の主筋は長く、フック付きの異形鉄筋は短くてよい。
    en: 'Lap and anchorage lengths in bar diameters: longer in high tension, at openings and for a cantilever''s main bars, and shorter for hooked deformed bars.'
  topics: [laps, anchorage]
  rows:
    - [{ja: 部位, en: Place}, {ja: 部位, en: Place}, {ja: 長さ, en: Length}, {ja: 長さ, en: Length}, {ja: 長さ, en: Length}, {ja: 備考, en: Remarks}, '']
    - [{ja: 継手, en: Lap}, {ja: 定着, en: Anchorage}, {ja: 丸鋼, en: Round}, {ja: 異形, en: Deformed}, {ja: 異形, en: Deformed}, {ja: 備考, en: Remarks}, '']
    - [{ja: 継手, en: Lap}, {ja: 定着, en: Anchorage}, {ja: 丸鋼, en: Round}, {ja: フックなし, en: No hook}, {ja: フックあり, en: Hooked}, {ja: 備考, en: Remarks}, '']
    - [{ja: 引張りの大きい所、開口まわり, en: 'High tension, around openings'}, {ja: 持放し壁の主筋, en: A cantilever's main bars}, '{severe.round=40}d', '{severe.straight=40}d', '{severe.hooked=30}d', {ja: d は鉄筋の径（継手では細い方）, en: 'd is the bar''s diameter (in a lap, the thinner bar''s)'}, '']
    - [{ja: 引張りの大きい所、開口まわり, en: 'High tension, around openings'}, {ja: 開口まわりの鉄筋, en: Bars around openings}, 40d, 40d, 30d, {ja: d は鉄筋の径（継手では細い方）, en: 'd is the bar''s diameter (in a lap, the thinner bar''s)'}, '']
    - [{ja: その他, en: Elsewhere}, {ja: その他, en: Others}, '{other.round=25}d', '{other.straight=25}d', '{other.hooked=20}d', {ja: d は鉄筋の径（継手では細い方）, en: 'd is the bar''s diameter (in a lap, the thinner bar''s)'}, '']
  errata:
    - printed: フックなし
      corrected: '異形丸鋼: フックなし, フックあり'
      cells: {r2c5: 異形丸鋼, r3c3: 丸鋼, r3c4: フックなし, r3c5: フックあり}
      reason:
        ja: フックの有無の見出しが1列左にずれている。解説によれば、これは異形鉄筋の2列の見出しである。
        en: The headings on hooks stand one column too far left. By the commentary they divide the two columns for deformed bars.
  readings:
    nominal-diameter:
      ja: 異形鉄筋の d には、表2の備考と同じ公称直径（D10 は 9.53 mm）を使う。呼び名の数値を使うと、これより少し長くなる。
      en: For a deformed bar we take d as its nominal diameter (9.53 mm for D10), as the remarks under Table 2 do. Using the number in its name gives slightly more.
