art5/p1:
  title: {ja: 壁の厚さ, en: Wall thickness}
  class: computed
  summary: {ja: 仕上げを除いた壁厚は、建物の階数と壁の長さに応じて表4以上とする。, en: "Without its finish, a wall is as thick as table 4 asks for the building's number of storeys and the wall's length."}
  topics: [wall-thickness]
table4:
  title: {ja: 壁厚の下限, en: Least thicknesses}
  summary: {ja: "行は壁のある階ではなく建物の階数で選び、列は壁の長さ {short} で分かれる。", en: "The row goes by the building's storeys, not by the wall's own storey; the columns divide at a length of {short}."}
  topics: [wall-thickness]
  unit: cm
  rows:
    - [{ja: 階数, en: Storeys}, {ja: "長さ {short=5 m} m まで (cm)", en: "Up to {short} m long (cm)"}, {ja: それより長い (cm), en: Longer (cm)}]
    - [{ja: 2以上, en: Two or more}, "{several.short=30}", "{several.long=40}"]
    - ["1", "{single.short=20}", "{single.long=30}"]
art5/p2:
  title: {ja: 壁の高さに対する厚さ, en: Thickness for the wall's height}
  class: computed
  summary: {ja: "壁厚は、その階の壁の高さの {share} 以上。", en: "A wall is at least {share} as thick as its storey's walls are high."}
  topics: [wall-thickness]
  figures:
    share: {value: 1/15, quote: "高さの{}以上"}
art5/p3:
  title: {ja: 間仕切壁の厚さ, en: Thickness of partitions}
  class: computed
  summary:
    ja: 間仕切壁は1項と2項の厚さから {relief} まで薄くできるが、{floor} より厚くなければならない。ちょうど {floor} は認められない。
    en: A partition may be up to {relief} thinner than 5.1 and 5.2 ask, but must be thicker than {floor}; exactly {floor} is not allowed.
  topics: [wall-thickness]
  figures:
    relief: {value: 10, unit: cm, quote: "より{}cm"}
    floor: {value: 20, unit: cm, quote: "ただし、{}cm"}
art5/p4:
  title: {ja: 石造・A種の壁厚の割増し, en: Thicker walls in stone and class A}
  class: computed
  summary:
    ja: 石造とA種で、高さが {height} を超えるか囲まれた面積が {area} を超えるときは、1項から3項の {factor} 倍の壁厚にする。鉄骨組積造は除く。
    en: In stone or class A over {height} high, or with an enclosed area over {area}, walls are {factor} times as thick as 5.1 to 5.3 ask. Steel-framed masonry is excepted.
  topics: [wall-thickness]
  figures:
    height: {value: 6, unit: m, quote: "高さが{}m"}
    area: {value: 40, unit: m2, quote: "面積が{}m"}
    factor: {value: 1.2, quote: "厚さの{}倍"}
  readings:
    doubtful:
      ja: 条文は3条2項を引くが、割増しは3条1項の表にあり、解説は軽い屋根を高さに数えない。また平家には4条1項の面積の上限がない。軽い屋根だけで 6 m を超える建物と、面積だけが 40 m2 を超える平家では、割増しのない壁の可否を人の判断とする。
      en: The text cites 3.2, yet the increase stands in the table of 3.1, and the commentary leaves a light roof out of the height. Nor does the area limit of 4.1 bind a single storey. So where only a light roof passes 6 m, or only a single storey's area passes 40 m2, walls without the increase are left to a person.
art5/p5:
  title: {ja: 二重壁, en: Double walls}
  class: scope
  summary: {ja: 二重壁では、2枚の合計ではなく、どちらか1枚で厚さの規定を満たす。, en: "In a double wall one leaf must meet the rules on thickness by itself; the two are not added."}
  topics: [wall-thickness]
art5/p6:
  title: {ja: 上の壁との厚さ, en: No thinner than the wall above}
  class: computed
  summary: {ja: 下の壁は、上に載る壁と同じかそれより厚くする。, en: A wall is at least as thick as the one that stands on it.}
  topics: [wall-thickness]
  readings:
    separated:
      ja: 解説に従い、上の荷重をすべて支えるがりょうやスラブで切り離されていると示された壁には求めない。
      en: Following the commentary, we lift this where a bond beam or slab is shown to part the two walls and carry all the load above.
art5/p7:
  title: {ja: 帳壁, en: Curtain walls}
  class: scope
  summary: {ja: 鉄骨造・RC造・SRC造の建物にある組積造の帳壁は、間仕切壁として扱う。, en: "A masonry curtain wall in a steel, RC or SRC building counts as a partition."}
  topics: [curtain-wall]
art6/p1:
  title: {ja: 壁ごとの開口の幅, en: Openings in each wall}
  class: computed
  summary: {ja: "どちらの方向でも、区画の各壁で、開口の幅の合計は壁の長さの {share} まで。", en: "In each wall of each enclosed area, either way, openings total at most {share} of its length."}
  topics: [openings]
  figures:
    share: {value: 1/2, quote: "長さの{}以下"}
art6/p2:
  title: {ja: 階ごとの開口の幅, en: Openings in each storey}
  class: computed
  summary: {ja: "一つの階の開口の幅の合計は、壁の全長の {share} まで。", en: "A storey's openings total at most {share} of the length of all its walls."}
  topics: [openings]
  figures:
    share: {value: 1/3, quote: "和の{}以下"}
art6/p3:
  title: {ja: 開口の間の壁, en: Piers beside openings}
  class: computed
  summary:
    ja: 開口どうし、または開口と対隣壁の中心は、壁厚の {factor} 倍以上離す。開口の周りを RC か鉄骨で固めれば不要。
    en: An opening is at least {factor} wall thicknesses from the next one and from a cross wall's centre, unless it is framed in RC or steel.
  topics: [openings]
  figures:
    factor: {value: 2, quote: "厚さの{}倍"}
art6/p4:
  title: {ja: 出窓とはね出し縁, en: Projecting windows and verandas}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 壁から張り出す窓や縁には、RC か鉄骨の補強を入れる。, en: A window or veranda that projects from the wall is reinforced with RC or steel.}
  topics: [openings]
art7/p1:
  title: {ja: まぐさ, en: Lintels}
  class: computed
  summary: {ja: "開口の上には RC のまぐさを渡す。幅 {arch} までの開口はアーチでもよい。", en: "An opening has an RC lintel. One up to {arch} wide may have an arch instead."}
  topics: [lintel]
  figures:
    arch: {value: 1, unit: m, quote: "幅が{}m"}
  readings:
    one-metre:
      ja: 解説は幅ちょうど 1 m を両方の側に入れている。条文に従い、アーチを認める。
      en: The commentary puts a width of exactly 1 m on both sides. We follow the article, and allow the arch.
art7/p2:
  title: {ja: まぐさの掛かり, en: Bearing of lintels}
  class: computed
  summary:
    ja: まぐさは両端で {bearing} 以上、かつ荷重に足りる長さを壁に掛ける。その下のブロックの空洞は、下の RC 部材までコンクリートで埋める。
    en: A lintel bears at least {bearing} at each end, and enough for its load. Hollow cells under it are filled with concrete down to the RC member below.
  topics: [lintel]
  figures:
    bearing: {value: 20, unit: cm, quote: "長さは、{}cm"}
art8:
  title: {ja: 壁のみぞ, en: Chases}
  class: computed
  summary:
    ja: 壁の高さの {long} 以上続く縦みぞは、深さを壁厚の {vertical_depth} までとする。横みぞは深さを壁厚の {horizontal_depth} まで、長さを {length} までとする。
    en: A vertical chase that runs {long} of the wall's height or more is at most {vertical_depth} of its thickness deep. A horizontal one is at most {horizontal_depth} of it deep, and {length} long.
  topics: [wall-thickness]
  figures:
    long: {value: 3/4, quote: "高さの{}以上"}
    vertical_depth: {value: 1/3, quote: "厚さの{}以下とし"}
    horizontal_depth: {value: 1/3, quote: "厚さの{}以下で"}
    length: {value: 3, unit: m, quote: "長さを{}m"}
art9:
  title: {ja: 軸組への緊結, en: Tying to a frame}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 木や鉄骨の軸組を持つ壁では、組積部分をボルトやかすがいで軸組に留める。, en: "In a wall with a timber or steel frame, the masonry is fixed to it with bolts, cramps or the like."}
  topics: [joint]
art10:
  title: {ja: 木造で支えないこと, en: No support on timber}
  class: attested
  kinds: [masonry-building]
  summary: {ja: 構造上主要な組積部分を、木の部材に載せない。, en: Structural masonry never rests on timber members.}
  topics: [wall-layout]
