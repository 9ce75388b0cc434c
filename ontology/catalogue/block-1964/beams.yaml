art7/p1:
  title: {ja: 開口部の上のまぐさ, en: Lintels over openings}
  class: attested
  summary:
    ja: 開口ががりょうに直接届かないときは、鉄筋コンクリートのまぐさを渡すか、上の小壁が自重に耐えるように造る。
    en: An opening that does not reach the bond beam has an RC lintel, or a spandrel that can carry its own weight.
  topics: [lintel, openings]
art7/p2:
  title: {ja: まぐさ受け, en: Bearing of a lintel}
  class: computed
  summary:
    ja: まぐさは {bearing} 以上、かつ荷重に見合う長さを壁に掛ける。その下の空洞は、下のはりまで埋める。
    en: A lintel bears on at least {bearing} of wall, and on enough for its load. The cells under it are filled down to the beam below.
  topics: [lintel]
  figures:
    bearing: {value: 20, unit: cm, quote: "長さは {} cm"}
art7/p3:
  title: {ja: 既成のまぐさ, en: Precast lintels}
  class: attested
  summary: {ja: 既製品のまぐさは、さらに両端を壁にしっかり留める。, en: A precast lintel is also tied firmly to the wall at both ends.}
  topics: [lintel]
art8/p1:
  title: {ja: がりょうの設置, en: A bond beam on every storey}
  class: attested
  summary:
    ja: どの階も、耐力壁の上端を鉄筋コンクリートのがりょうで切れ目なくつなぐ。現場打ちの一体のスラブが載る平家では省ける。
    en: On each storey an unbroken RC bond beam ties the tops of the bearing walls. A single storey under a monolithic cast slab may do without.
  topics: [bond-beam]
art8/p2:
  title: {ja: がりょうのせい, en: Depth of the bond beam}
  class: computed
  summary:
    ja: せいは規定の壁厚 t0 の {times} 倍と {depth}（平家は {single_depth}）の大きいほう以上で、鉛直荷重にも足りること。
    en: It is at least {times} times the tabled thickness t0 deep, and at least {depth} ({single_depth} in a single-storey building). It must also carry its vertical load.
  topics: [bond-beam]
  figures:
    times: {value: 1.5, quote: "の{}倍以上"}
    depth: {value: 30, unit: cm, quote: "かつ、{}cm"}
    single_depth: {value: 25, unit: cm, quote: "あっては{}cm"}
art8/p3:
  title: {ja: がりょうの幅, en: Width of the bond beam}
  class: computed
  summary: {ja: がりょうは、接する耐力壁より細くしない。, en: A bond beam is no narrower than the bearing walls that it touches.}
  topics: [bond-beam]
art8/p4:
  title: {ja: 剛なスラブのないがりょう, en: Bond beams without a rigid slab}
  class: scope
  summary:
    ja: 剛なスラブと一体でないがりょうは、水平力を自分で受けるので、続く三つの号に従う。
    en: A bond beam that is not one with a rigid slab takes the sideways load itself, and so meets the three items that follow.
  topics: [bond-beam]
art8/p4/i1:
  title: {ja: 水平力に対するがりょうの幅, en: Width against sideways load}
  class: computed
  summary: {ja: "幅は対隣壁の間隔の {share} 以上。", en: "Its width is at least {share} of the cross-wall spacing."}
  topics: [bond-beam]
  figures:
    share: {value: 1/20, quote: "距離の{}以上"}
art8/p4/i2:
  title: {ja: フランジの算入, en: Flanges that count}
  class: computed
  summary:
    ja: L形・T形のがりょうは、フランジの厚さが {thickness}（平家は {single_thickness}）以上なら、フランジの幅を有効幅にできる。
    en: The flange of an L or T beam gives its effective width if it is at least {thickness} thick ({single_thickness} in a single-storey building).
  topics: [bond-beam]
  figures:
    thickness: {value: 15, unit: cm, quote: "厚さ{}cm"}
    single_thickness: {value: 12, unit: cm, quote: "平家建では{}cm"}
art8/p4/i3:
  title: {ja: 水平方向の主筋, en: Bars for sideways bending}
  class: attested
  summary: {ja: 地震で横に曲げられても足りるだけの主筋を入れる。, en: It has enough main bars for the sideways bending of an earthquake.}
  topics: [bond-beam]
art8/p5:
  title: {ja: 集中荷重, en: Point loads}
  class: attested
  summary:
    ja: 小屋組の荷重はがりょうに載せる。がりょうのない所の大きな集中荷重は、コンクリートのまくらなどで壁に分散する。
    en: Roof framing bears on the bond beam. Elsewhere, a large point load is spread into the wall by an RC pad or the like.
  topics: [bond-beam, loads]
art9:
  title: {ja: 3階建の床と屋根, en: Floors and roof of three storeys}
  class: computed
  summary:
    ja: "{storeys} 階建では、いちばん下の床のほかは、床も屋根も現場打ちか剛な組立式の鉄筋コンクリートとする。"
    en: With {storeys} storeys, the roof and every floor but the lowest are of reinforced concrete, cast in place or rigid precast.
  topics: [floor]
  figures:
    storeys: {value: 3, quote: "{}階建の"}
art10/p1:
  title: {ja: 布基礎・基礎ばりの設置, en: A continuous foundation}
  class: attested
  summary:
    ja: いちばん下の階の耐力壁は、切れ目のない鉄筋コンクリートの布基礎か基礎ばりで支え、互いにつなぐ。
    en: Unbroken RC strip footings or foundation beams carry the lowest bearing walls and tie them together.
  topics: [foundation]
art10/p2:
  title: {ja: 基礎ばりの幅, en: Width of the foundation beam}
  class: computed
  summary: {ja: 布基礎・基礎ばりは、載る耐力壁より細くしない。, en: It is no narrower than the bearing wall on it.}
  topics: [foundation]
art10/p3:
  title: {ja: 基礎ばりのせい, en: Depth of the foundation beam}
  class: computed
  summary:
    ja: せいは、パラペットを算入した軒高の {share} と {depth}（平家は {single_depth}）の大きいほう以上。
    en: Its depth is at least {share} of the eaves height, with any parapet that counts, and at least {depth} ({single_depth} in a single-storey building).
  topics: [foundation]
  figures:
    share: {value: 1/12, quote: "高さの {} 以上"}
    depth: {value: 60, unit: cm, quote: "かつ、{} cm"}
    single_depth: {value: 45, unit: cm, quote: "平家建では {} cm"}
art10/p4:
  title: {ja: 基礎ばりの断面, en: Section of the foundation beam}
  class: attested
  summary: {ja: 上下に主筋を入れ、曲げとせん断に耐える断面にする。, en: "It has bars top and bottom, and is safe in bending and shear."}
  topics: [foundation]
