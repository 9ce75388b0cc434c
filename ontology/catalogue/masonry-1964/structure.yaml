art11:
  title: {ja: 床と屋根, en: Floors and roof}
  class: computed
  summary: {ja: 2階建以上では、屋根と、最下階以外の床を、RC か剛な組立 RC のスラブにする。, en: "With two storeys or more, the roof and each floor but the lowest are slabs of RC or rigid precast RC."}
  topics: [floor]
art12/p1:
  title: {ja: がりょう, en: Bond beams}
  class: computed
  summary:
    ja: 各階の壁の上に RC のがりょうを通す。RC スラブが壁頂に付く場合と、平家で壁厚が高さの {share} 以上か壁の長さが {length} までの場合は省ける。
    en: An RC bond beam runs along the top of each storey's walls. It may be left out under an RC slab, or in a single storey where the wall is {share} as thick as it is high, or at most {length} long.
  topics: [bond-beam]
  figures:
    share: {value: 1/10, quote: "高さの{}以上"}
    length: {value: 5, unit: m, quote: "長さが{}m"}
art12/p2:
  title: {ja: 集中荷重, en: Point loads}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 小ばりや小屋組の荷重はがりょうで受ける。がりょうのない所の大きな荷重は、鉄骨や RC のまくらで散らす。, en: "Joists and roof framing bear on the bond beam. Elsewhere a large point load is spread by a pad of steel or RC."}
  topics: [bond-beam]
  errata:
    - {printed: 小壁, corrected: 小ばり, reason: {ja: 集中荷重の例であり、解説は小ばりを挙げている。, en: "It is an example of a point load, and the commentary names secondary beams."}}
art12/p3:
  title: {ja: 妻壁とパラペット, en: Gables and parapets}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 最上部のがりょうやスラブより上に出る壁は、頂部に RC のがりょうを回さないかぎり組積造にしない。, en: "A wall that rises above the top bond beam or slab is not masonry, unless an RC bond beam caps it."}
  topics: [bond-beam]
art13/p1:
  title: {ja: 布基礎, en: Strip footings}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 最下階の壁の下に RC の布基礎と基礎ばりを通す。良い地盤の平家では、布基礎の部分だけ無筋でよい。, en: "RC strip footings and foundation beams run under the lowest walls. For a single storey on good ground, the footing alone may be plain concrete."}
  topics: [foundation]
art13/p2:
  title: {ja: 基礎のせい, en: Depth of the foundation}
  class: computed
  summary:
    ja: 布基礎と基礎ばりは複筋とし、せいは建物の高さの {share} 以上、かつ {several}（平家は {single}）以上。
    en: Footings and foundation beams have bars top and bottom, and are at least {share} of the building's height deep, and at least {several} ({single} for a single storey).
  topics: [foundation]
  figures:
    share: {value: 1/18, quote: "高さの{}以上"}
    several: {value: 40, unit: cm, quote: "かつ{}cm"}
    single: {value: 30, unit: cm, quote: "平家建では{}cm"}
art14:
  title: {ja: 組積造の塀, en: Masonry fences}
  class: scope
  summary: {ja: 組積造の塀は、高さ、厚さ、控壁の三つの定めに従う。, en: "A masonry fence follows three rules, on height, thickness and buttresses."}
  topics: [scope]
art14/p1:
  title: {ja: 塀の高さ, en: Height}
  class: computed
  summary: {ja: "塀の高さの上限は {height}。", en: "The fence may be up to {height} high."}
  topics: [fence-height]
  figures:
    height: {value: 3, unit: m, quote: "高さは、{}m"}
art14/p2:
  title: {ja: 塀の厚さ, en: Thickness}
  class: computed
  role: masonry-fence-thickness
  summary:
    ja: どの高さでも、そこから上にある壁の高さの {share} 以上の厚さが要る。
    en: At each level the wall is at least {share} as thick as the wall above is high.
  topics: [fence-thickness]
  figures:
    share: {value: 1/10, quote: "垂直距離の{}以上"}
art14/p3:
  title: {ja: 塀の控壁, en: Buttresses}
  class: computed
  summary:
    ja: 木造でない控壁を {spacing} 以下の間隔で設け、壁厚の {projection} 倍以上を壁面から出す。壁厚が必要な厚さの {thick} 倍以上あれば控壁は要らない。
    en: Buttresses, not of timber, stand no more than {spacing} apart and project {projection} times the wall's thickness or more. A wall {thick} times as thick as it must be needs none.
  topics: [fence-buttress]
  figures:
    spacing: {value: 4, unit: m, quote: "長さ{}m"}
    projection: {value: 2, quote: "厚さの{}倍以上突出"}
    thick: {value: 1.5, quote: "厚さの{}倍以上ある"}
  readings:
    short-fence:
      ja: 全長が控壁の間隔の上限に満たないか等しい塀には、控壁を求めないものと読む。全長が不明なら、控壁が要る長さとして扱う。
      en: We read the rule as asking no buttress of a fence that is no longer than the greatest spacing. A fence of unknown length is taken to need them.
art15:
  title: {ja: 壁の許容応力度, en: Allowable stresses}
  class: computed
  summary: {ja: 壁の許容応力度は、単体の圧縮強度から表5で求める。, en: "A wall's allowable stresses come from the unit's compressive strength, by table 5."}
  topics: [allowable-stress]
table5:
  title: {ja: 許容応力度, en: Allowable stresses}
  summary:
    ja: 長期の圧縮は、中実で強度の {solid.compression}（{solid.compression_cap} まで）、中空で {hollow.compression}（{hollow.compression_cap} まで）。引張とせん断は {solid.tension}（{solid.tension_cap} まで）。短期は {short_term} 倍。石造の値はない。
    en: Long-term compression is {solid.compression} of the strength, up to {solid.compression_cap}, in solid units and {hollow.compression}, up to {hollow.compression_cap}, in hollow ones. Tension and shear are {solid.tension}, up to {solid.tension_cap}. Short-term values are {short_term} times these. Stone has none.
  topics: [allowable-stress, allowable-shear]
  unit: kg/cm2
  rows:
    - [{ja: 種別, en: Units}, {ja: 長期, en: Long-term}, {ja: 長期, en: Long-term}, {ja: 短期, en: Short-term}]
    - [{ja: 種別, en: Units}, {ja: 圧縮, en: Compression}, {ja: 引張・せん断, en: Tension and shear}, {ja: 短期, en: Short-term}]
    - [{ja: 中実, en: Solid}, "F × {solid.compression=1/8 -}, ≤ {solid.compression_cap=15} kg/cm2", "F × {solid.tension=1/80 -}, ≤ {solid.tension_cap=1.5} kg/cm2", "× {short_term=1.5 -}"]
    - [{ja: 中空（正味断面）, en: Hollow (net section)}, "F × {hollow.compression=1/12 -}, ≤ {hollow.compression_cap=10} kg/cm2", "F × {hollow.tension=1/80 -}, ≤ {hollow.tension_cap=1.5} kg/cm2", × 1.5]
  errata:
    - printed: 1/80 かつ 1.5 kg/cm ²
      corrected: 1/80 かつ 1.5 kg/cm ² 以下
      cells: {r3c3: 単体圧縮強度の 1/80 かつ 1.5 kg/cm ² 以下}
      reason: {ja: 「以下」が落ちている。下の行と解説にはある。, en: The word for an upper bound is lost; the next row and the commentary have it.}
  readings:
    net-section:
      ja: 中空の材では、応力度を正味断面で求め、強度には表1の全断面あたりの値を使う。正味断面あたりの強度を使うより安全側である。
      en: For hollow units the stress is taken on the net section, and the strength is that of table 1, on the gross section. That is safer than a strength on the net section.
art16/p1:
  title: {ja: 水洗いと湿し, en: Washing and damping}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 積む前に、材の接合面を洗って湿らせる。, en: The joint faces of the units are washed and damped before laying.}
  topics: [workmanship]
  errata:
    - {printed: 与えるべきではない, corrected: 与えなければならない, in_reprint: true, reason: {ja: 再掲は意味が逆である。条文も解説も湿らせることを求める。, en: The reprint reverses the sense; both the article and the commentary ask for damping.}}
art16/p2:
  title: {ja: 目地の充填, en: Full joints}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 目地は、面の全体をモルタルかコンクリートで満たす。, en: Mortar or concrete covers the whole face of each joint.}
  topics: [grouting]
art16/p3:
  title: {ja: 目地モルタル, en: Joint mortar}
  class: computed
  summary:
    ja: セメント1に対する容積で、砂 {sand}、または石灰 {lime} と砂 {lime_sand}。同じ強さ以上の調合でもよい。
    en: By volume, one of cement takes {sand} of sand, or {lime} of lime and {lime_sand} of sand. Any mix as strong will do.
  topics: [materials]
  figures:
    sand: {value: 3, quote: "1:{}のもの"}
    lime: {value: 2, quote: "1:{}:5"}
    lime_sand: {value: 5, quote: "1:2:{}のもの"}
  readings:
    richer:
      ja: 示された調合より砂が少ないものは同等以上とみなす。砂が 3 以下なら石灰は 2 までよい。それ以外の調合は、強さを別に示す必要がある。
      en: We take a stated mix with less sand as at least as strong, and allow up to 2 of lime with up to 3 of sand. Any other mix must be shown to be as strong.
art16/p4:
  title: {ja: 芋目地の禁止, en: No stack bond}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 縦の目地が上下に通らないように積む。, en: Units are laid so that vertical joints do not line up.}
  topics: [workmanship]
