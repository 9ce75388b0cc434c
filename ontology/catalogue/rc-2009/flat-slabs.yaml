art11:
  title: {ja: フラットスラブとフラットプレート, en: Flat slabs and flat plates}
  summary:
    ja: 梁を設けず柱で直接支える床について、応力の略算法と最小寸法を定める。
    en: Simplified analysis and least sizes for floors that rest on columns without beams.
  topics: [floor]
art11/p1:
  title: {ja: 鉛直荷重時の略算, en: Analysis for gravity load}
  class: computed
  summary: {ja: 鉛直荷重の応力は、置換ラーメンで略算できる。, en: Gravity forces may be found from substitute frames.}
  topics: [floor, analysis]
art11/p1/i1:
  title: {ja: 鉛直荷重時の置換ラーメン, en: Substitute frames for gravity load}
  class: attested
  kinds: [rc-flat-slab]
  summary:
    ja: 床を直交する二組の梁に見立て、方向ごとに柱と組んだラーメンとして解く。
    en: The floor is seen as two sets of beams at right angles, each forming frames with the columns.
  topics: [floor, analysis]
art11/p1/i2:
  title: {ja: 置換梁の幅と荷重, en: Width and load of the substitute beam}
  class: computed
  summary:
    ja: どちらの方向のラーメンも荷重の全部を受け持つ。置換梁の幅は直交方向のスパン、せいはスラブ厚。必要なら積載荷重の偏りも調べる。
    en: The frames of each direction carry the whole load. A substitute beam is as wide as the span across it and as deep as the slab. Patterned live load is studied where it matters.
  topics: [floor, analysis]
  errata:
    - printed: I_y
      corrected: l_y
      reason: {ja: 幅は長さである。2項(2)の同じ言い回しは l_y と書く。, en: "A width is a length, and the parallel wording of paragraph 2(2) has l_y."}
art11/p1/i3:
  title: {ja: 鉛直荷重時のモーメントの配分, en: Sharing the gravity moment between strips}
  class: computed
  kinds: [rc-flat-slab]
  summary:
    ja: モーメントは、スパンの {middle_width} の幅の柱間帯と、その両側の {column_width} ずつの柱列帯に図 11.1 で配る。支持縁沿いでは、単位幅の値を柱列帯で {edge_column}、隣の柱間帯で {edge_middle} に減らせる。柱頭まわりのせん断力は均等とみてよい。
    en: Figure 11.1 shares the moment between a middle strip, {middle_width} of the span wide, and a column strip of {column_width} on each side. Along a supported edge, the moment per unit width may drop to {edge_column} in the column strip and {edge_middle} in the middle strip next to it. Shear round a capital may be taken as even.
  topics: [floor, analysis]
  not_computed:
    ja: 配分率を示す図 11.1 が本文にありません。帯の幅と支持縁沿いの低減だけを計算します。
    en: Figure 11.1, which gives the shares, is missing from the text. Only the strip widths and the reductions along an edge are worked out.
  figures:
    middle_width: {value: 1/2, printed: l/2, quote: "幅{}の柱間帯"}
    column_width: {value: 1/4, printed: l/4, quote: "幅{}の柱列帯"}
    edge_column: {value: 1/2, quote: "一般柱列帯の値の{}"}
    edge_middle: {value: 3/4, quote: "一般柱間帯の値の{}"}
art11/p2:
  title: {ja: 水平力時の略算, en: Analysis for lateral force}
  class: computed
  summary:
    ja: 水平力の応力は、幅を狭めた置換ラーメンで略算できる。
    en: Forces from lateral load may be found from substitute frames with narrower beams.
  topics: [floor, analysis]
art11/p2/i1:
  title: {ja: 水平力時の置換ラーメン, en: Substitute frames for lateral force}
  class: attested
  kinds: [rc-flat-slab]
  summary: {ja: 水平力についても、二方向のラーメンに置き換えて解く。, en: "Lateral force, too, is analysed on frames in two directions."}
  topics: [floor, analysis]
art11/p2/i2:
  title: {ja: 水平力時の置換梁の幅, en: Width of the substitute beam under lateral force}
  class: computed
  summary:
    ja: 水平力は方向ごとに受け持つ。置換梁の幅は直交方向のスパンの {width}、せいはスラブ厚。
    en: Each direction carries its own lateral force. A substitute beam is {width} of the span across it wide, and as deep as the slab.
  topics: [floor, analysis]
  figures:
    width: {value: 3/4, quote: "断面幅({})"}
art11/p2/i3:
  title: {ja: 水平力時のモーメントの配分, en: Sharing the lateral moment between strips}
  class: computed
  summary:
    ja: 置換梁のモーメントの {column_share} を柱列帯が、{middle_share} を柱間帯が受け持つ。帯の幅はどちらもスパンの半分。
    en: The column strip takes {column_share} of the beam's moment and the middle strip {middle_share}. Each is half the span wide.
  topics: [floor, analysis]
  figures:
    column_share: {value: 0.7, quote: "{}, 柱間帯"}
    middle_share: {value: 0.3, quote: "{}の割合"}
art11/p3:
  title: {ja: フラットスラブの最小寸法, en: Least sizes of a flat slab}
  class: computed
  summary:
    ja: スラブ厚と柱のせいには下限がある。特別な計算か実験で確かめた構造には適用しない。
    en: The slab and its columns have least sizes, unless a special calculation or tests have proved the structure.
  topics: [floor, column]
art11/p3/i1:
  title: {ja: スラブの厚さ, en: Slab thickness}
  class: computed
  summary:
    ja: スラブ厚の下限は {thickness}。屋根はこれより薄くできるが、そのときは18条5項による。
    en: The slab is at least {thickness} thick. A roof may be thinner, and then follows article 18(5).
  topics: [floor]
  figures:
    thickness: {value: 150, unit: mm, quote: "は{}mm以上"}
  errata:
    - printed: 18条5
      reason: {ja: この改定案には18条が収められていない。, en: The draft does not include article 18.}
art11/p3/i2:
  title: {ja: 柱のせいと柱頭, en: Column depth and capital}
  class: computed
  summary:
    ja: 柱のせい（円柱は直径）は、その方向のスパンの {span_ratio}、{depth}、階高の {height_ratio} のどれも下回らない。柱頭のうちスラブとの角度が {slope} 以下の部分は、力を負担しないとみる。柱頭も支板もないものがフラットプレートである。
    en: A column's depth (or diameter) is at least {span_ratio} of the span in that direction, {depth}, and {height_ratio} of the storey height. A part of the capital at {slope} or less to the slab carries nothing. With neither capital nor drop panel, the floor is a flat plate.
  topics: [column, floor]
  figures:
    span_ratio: {value: 1/20, quote: "の{}以上、300"}
    depth: {value: 300, unit: mm, quote: "{}mm以上"}
    height_ratio: {value: 1/15, quote: "の{}以上とする"}
    slope: {value: 45, unit: deg, quote: "傾きが{}度"}
