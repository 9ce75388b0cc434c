art1:
  title: {ja: 適用範囲と別途の検証, en: 'Scope, and separate verification'}
  class: scope
  summary:
    ja: 鉄筋で補強した空洞ブロックの帳壁が対象。計算・実験・特別な研究で外力に対する安全を示した壁は、規準の全体から外れる。
    en: Covers curtain walls of hollow blocks with bars. A wall shown safe against external forces by calculation, test or special study is outside the whole standard.
  topics: [scope]
  attestable: false
art2:
  title: {ja: ブロックの品質, en: Quality of the blocks}
  class: attested
  summary:
    ja: ブロックは JIS A 5406 に合うもの、またはそれに劣らない品質のものを使う。
    en: The blocks meet JIS A 5406, or are at least as good.
  topics: [materials]
art3:
  summary:
    ja: この規準で設計できる壁の大きさを、支持のしかたごとに限る。
    en: Limits the size of wall that the standard can design, for each way of supporting it.
  topics: [curtain-wall]
art3/p1:
  title: {ja: 支点間距離, en: Span}
  class: computed
  summary:
    ja: 向かい合う2辺以上で支える壁は、主要な支点の間が {span} まで。
    en: A wall held on at least two opposite edges spans up to {span} between its main supports.
  topics: [curtain-wall]
  figures:
    span: {value: 3.5, unit: m, quote: '距離は{}m'}
art3/p2:
  title: {ja: 持放し長さ, en: Cantilever length}
  class: computed
  summary:
    ja: 下辺だけ、または下辺と片側の辺だけで支える壁は、ブロック部分の持放し長さの一つを {length} までとする。
    en: In a wall held only at its base, or at its base and one side, one cantilever length of the blockwork is {length} at most.
  topics: [curtain-wall]
  figures:
    length: {value: 2.0, unit: m, quote: '1つは{}m'}
art4:
  title: {ja: 壁厚, en: Thickness}
  class: computed
  summary:
    ja: 仕上げを含めない壁厚を、表1の最小値と、支点間距離または持放し長さに対する比の両方で決める。
    en: The thickness without finishes meets both the minimum of Table 1 and its fraction of the span or cantilever length.
  topics: [curtain-wall, wall-thickness]
table1:
  summary:
    ja: 壁の種類と地上高さごとの最小壁厚。* は平屋や最下階の外壁で {lowest} まで下げられる。区分をまたぐ壁は過半が入る区分により、風が十分にさえぎられる外壁は間仕切壁の行によれる（5条も同様）。
    en: Least thickness by kind of wall and height above ground. A starred minimum drops to {lowest} on a single or lowest storey. A wall across bands takes the band that holds most of it, and an outer wall well shielded from wind may take the partition row (in article 5 too).
  topics: [curtain-wall, wall-thickness]
  rows:
    - [{ja: 帳壁の種類, en: Wall}, {ja: 壁厚 (cm), en: Thickness (cm)}, {ja: 壁厚 (cm), en: Thickness (cm)}]
    - [{ja: 帳壁の種類, en: Wall}, {ja: 対辺支持, en: Spanning}, {ja: 持放し, en: Cantilever}]
    - [{ja: 間仕切壁, en: Partition}, {ja: '{partition.spanning=10 cm} かつ l₁/{partition.spanning_ratio=25 -}', en: '{partition.spanning} and l₁/{partition.spanning_ratio}'}, {ja: '{partition.cantilever=10 cm} かつ l₂/{partition.cantilever_ratio=15 -}', en: '{partition.cantilever} and l₂/{partition.cantilever_ratio}'}]
    - [{ja: '外壁 (イ) {low.top=8 m} m 以下', en: 'Outer, up to {low.top} m'}, {ja: '{low.spanning=15 cm}* かつ l₁/{low.spanning_ratio=25 -}', en: '{low.spanning}* and l₁/{low.spanning_ratio}'}, {ja: '{low.cantilever=15 cm}* かつ l₂/{low.cantilever_ratio=15 -}', en: '{low.cantilever}* and l₂/{low.cantilever_ratio}'}]
    - [{ja: '外壁 (ロ) 8 m 超 {middle.top=15 m} m 以下', en: 'Outer, over 8 up to {middle.top} m'}, {ja: '{middle.spanning=15 cm}* かつ l₁/{middle.spanning_ratio=25 -}', en: '{middle.spanning}* and l₁/{middle.spanning_ratio}'}, {ja: '{middle.cantilever=15 cm}* かつ l₂/{middle.cantilever_ratio=15 -}', en: '{middle.cantilever}* and l₂/{middle.cantilever_ratio}'}]
    - [{ja: 外壁 (ハ) 15 m 超, en: 'Outer, over 15 m'}, {ja: '{high.spanning=15 cm} かつ l₁/{high.spanning_ratio=20 -}', en: '{high.spanning} and l₁/{high.spanning_ratio}'}, {ja: '{high.cantilever=15 cm} かつ l₂/{high.cantilever_ratio=10 -}', en: '{high.cantilever} and l₂/{high.cantilever_ratio}'}]
    - ['', '', '']
  figures:
    lowest: {value: 10, unit: cm, quote: 'あっては{}と'}
    partition.spanning_ratio: {quote: '/{}'}
    partition.cantilever_ratio: {quote: '/{}'}
    low.spanning_ratio: {quote: '/{}'}
    low.cantilever_ratio: {quote: '/{}'}
    middle.spanning_ratio: {quote: '/{}'}
    middle.cantilever_ratio: {quote: '/{}'}
    high.spanning_ratio: {quote: '/{}'}
    high.cantilever_ratio: {quote: '/{}'}
  errata:
    - printed: 15* かつ $l_2/15$
      corrected: '(イ)(ロ): 15* かつ l1/25, 15* かつ l2/15; (ハ): 15 かつ l1/20, 15 かつ l2/10'
      cells: {r4c1: 外壁 (イ) 8m以下, r4c2: 15* かつ $l_1/25$, r4c3: 15* かつ $l_2/15$, r5c1: 外壁 (ロ) 8m超 15m以下, r5c2: 15* かつ $l_1/25$, r5c3: 15* かつ $l_2/15$, r6c1: 外壁 (ハ) 15m超, r6c2: 15 かつ $l_1/20$, r6c3: 15 かつ $l_2/10$, r7c1: ''}
      reason:
        ja: 外壁の行で列がずれ、持放しの値が次の行に落ちている。解説中の再掲と、そこにある 1.5 m・1.9 m の例から復元した。
        en: The outer-wall rows are shifted, and their cantilever values have slipped to the next line. The commentary's reprint and its 1.5 m and 1.9 m examples restore them.
  readings:
    no-majority:
      ja: どの区分にも過半が入らない壁（ちょうど半分ずつの場合など）は、かかっている区分のうち最も高いものによると読む。
      en: Where no band holds more than half of a wall, as when it is split evenly, we take the highest band that it reaches.
art6:
  title: {ja: 主体構造への緊結, en: Tying to the structure}
  class: attested
  summary:
    ja: 面外の力で壁が落ちないよう、鉄筋の定着などで主体構造につなぐ。
    en: The wall is tied to the main structure, by anchored bars or other means, so that out-of-plane forces cannot drop it.
  topics: [curtain-wall, anchorage]
art8:
  summary:
    ja: 空洞部の充填と、鉄筋のかぶりを定める。
    en: Sets the filling of cells and the cover to bars.
  topics: [grouting, cover]
art8/p1:
  title: {ja: 空洞部の充填, en: Filling of cells}
  class: attested
  summary:
    ja: 鉄筋の入る空洞と縦目地ぎわの空洞には、モルタルかコンクリートを詰める。
    en: Cells that hold bars, and cells at vertical joints, are filled with mortar or concrete.
  topics: [grouting]
art8/p2:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: 空洞内の鉄筋のかぶりは、シェルを数えずに {cover} 以上。豆砂利コンクリートかモルタルを詰める間仕切壁は {partition} でよい。
    en: Bars in cells have {cover} of cover or more, not counting the shell. {partition} will do in a partition filled with pea-gravel concrete or mortar.
  topics: [cover]
  figures:
    cover: {value: 2, unit: cm, quote: '除き、{} cm'}
    partition: {value: 1, unit: cm, quote: '厚さを {} cm'}
