.:
  title: {ja: 組積造設計規準, en: Design standard for masonry}
  summary:
    ja: 鉄筋で補強しない組積造の建物と塀の規準。塀には14条を用いる。
    en: The standard for buildings and fences of unreinforced masonry. Fences follow article 14.
  attestable: false
  readings:
    inspection:
      ja: 現地点検（傾き、ひび割れ、ぐらつき、基礎）は条文にない。条文の寸法は健全な塀を前提とするので、異常のある塀は適合としない。点検の記録がないだけでは判定を変えない。
      en: The site inspection (lean, cracks, wobble, foundation) is no part of the text. Its dimensions presume a sound fence, so we pass none with a defect. An inspection that was not recorded does not change the verdict.
art1/p1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  summary:
    ja: れんが・石・ブロックなどを積んだ建物と、混構造の組積造の部分が対象。鉄筋や鉄骨で補強し、計算か実験で同等の耐力を示した部分は除く。
    en: Covers buildings of brick, stone, block and the like, and the masonry of mixed ones. A part reinforced with bars or steel and proved as strong by calculation or test is excepted.
  topics: [scope]
  errata:
    - {printed: 木造との構造, corrected: 木造その他の構造, reason: {ja: 再掲と解説は、木造に限らない混構造を対象とする。, en: "The reprint and the commentary cover a mix with any structure, not only timber."}}
art1/p2:
  title: {ja: 補強ブロック造の除外, en: Reinforced block is excepted}
  class: scope
  summary: {ja: 鉄筋で補強した耐力壁を持つブロック造は、補強コンクリートブロック造の規準で扱う。, en: Block with reinforced bearing walls comes under the reinforced block standard instead.}
  topics: [scope]
art1/p3:
  title: {ja: 小さな建物, en: Small buildings}
  class: scope
  summary:
    ja: 高さ {height} まで、延べ面積 {area} までの建物には、用途を問わず、壁厚と高さの比（5条2項）とがりょう（12条）を求めない。
    en: A building up to {height} high and {area} in total area, whatever its use, is spared the slenderness rule (5.2) and bond beams (12).
  topics: [scope]
  figures:
    height: {value: 4, unit: m, quote: "高さ{}m"}
    area: {value: 20, unit: m2, quote: "延面積{}m"}
  readings:
    parapet:
      ja: 低いパラペットを高さに数えないのは3条1項からあとの定めなので、この項の高さにはパラペットをすべて含める。
      en: A low parapet is left out of the height only from 3.1 onwards, so here every parapet counts.
art1/p4:
  title: {ja: 低い間仕切壁, en: Low partitions}
  class: scope
  summary:
    ja: 構造上主要でない高さ {height} までの間仕切壁には、5条6項、10条、13条、16条だけを用いる。
    en: A non-structural partition up to {height} high follows only 5.6 and articles 10, 13 and 16.
  topics: [scope]
  figures:
    height: {value: 2, unit: m, quote: "高さが{}m"}
  errata:
    - {printed: 部分で間仕切壁, corrected: 部分でない間仕切壁, reason: {ja: 否定が落ちて意味が逆になっている。解説は主要でない壁とする。, en: "The negation is lost, which reverses the sense. The commentary says non-structural."}}
    - {printed: 部分で間仕切壁, corrected: 部分でない間仕切壁, in_reprint: true, reason: {ja: 再掲でも否定が落ちている。, en: The reprint loses the negation too.}}
art2:
  title: {ja: 組積造の種別, en: Kinds of masonry}
  class: definition
  summary: {ja: 組積造を材料で分け、ブロック造をさらに強度で分ける。, en: "Masonry is classed by its unit, and block further by strength."}
  topics: [materials]
  errata:
    - {printed: 条 組積造の種別, corrected: 2 条 組積造の種別, in_reprint: true, reason: {ja: 再掲の見出しから条の番号が落ちている。, en: The reprint's heading has lost its number.}}
art2/p1:
  class: definition
  summary: {ja: 壁の主な材料で、れんが造、石造、コンクリートブロック造などに分ける。, en: "Masonry is brick, stone, concrete block and so on, by the wall's main unit."}
  topics: [materials]
art2/p2:
  title: {ja: ブロックの種別, en: Class of block}
  class: definition
  summary: {ja: ブロック造は単体の4週強度でA種とB種に分ける。中空のブロックはB種にならない。, en: Block masonry is class A or B by the unit's four-week strength. A hollow block is never class B.}
  topics: [block-strength]
table1:
  title: {ja: ブロックの種別と強度, en: Classes of block}
  summary: {ja: "全断面あたり、A種は {A} 以上、B種は {B} 以上。", en: "On the gross section, class A has {A} or more and class B {B} or more."}
  topics: [block-strength]
  unit: kg/cm2
  rows:
    - [{ja: 種別, en: Class}, {ja: 強度の下限 (kg/cm2), en: Least strength (kg/cm2)}]
    - [A, "{A=60}"]
    - [B, "{B=100}"]
  readings:
    hollow-brick:
      ja: 解説に従い、中空れんがはA種のブロックと同じに扱う。
      en: Following the commentary, we treat hollow brick as class A block.
art3/p1:
  title: {ja: 建物の高さ, en: Building height}
  class: computed
  summary:
    ja: 高さの上限は、材料と壁厚に応じて表2による。{parapet} までのパラペットは高さに数えない。
    en: The greatest height follows table 2, by material and wall thickness. A parapet of up to {parapet} is not counted.
  topics: [building-height]
  figures:
    parapet: {value: 1.2, unit: m, quote: "高さ{}m以下の"}
table2:
  title: {ja: 高さの上限, en: Greatest heights}
  summary:
    ja: 石造とA種は {weak}、壁を {extra} 厚くすれば {thickened}。れんが造とB種は {strong}。
    en: Stone and class A may reach {weak}, or {thickened} with walls {extra} thicker. Brick and class B may reach {strong}.
  topics: [building-height]
  unit: m
  rows:
    - [{ja: 種類, en: Masonry}, {ja: 壁厚, en: Walls}, {ja: 高さ (m), en: Height (m)}]
    - [{ja: 石造・A種, en: Stone or class A}, {ja: "5条どおり / {extra=20 %}%増し", en: "As in article 5 / {extra}% thicker"}, "{weak=6} / {thickened=9}"]
    - [{ja: れんが造・B種, en: Brick or class B}, {ja: 5条どおり, en: As in article 5}, "{strong=9}"]
  errata:
    - printed: 6 9
      corrected: 6 / 9
      cells: {r2c3: "6（5条の厚さ）、9（割増しした厚さ）"}
      reason: {ja: 2行が一つにつながっている。再掲では別の行である。, en: Two rows have run together; the reprint keeps them apart.}
art3/p2:
  title: {ja: 軽い小屋組のある建物の高さ, en: Height under a light roof}
  class: computed
  summary:
    ja: 屋根が軽い小屋組なら、石造とA種は高さ {weak_height}・軒高 {weak_eaves} まで。れんが造とB種は、積載荷重のない RC か剛な組立 RC のスラブに小屋組が直接載る場合だけ、高さ {strong_height}・軒高 {strong_eaves} まで。
    en: Under a light framed roof, stone and class A may be {weak_height} high with eaves at {weak_eaves}. Brick and class B may be {strong_height} high with eaves at {strong_eaves}, but only where the framing sits right on an RC or rigid precast slab that carries no live load.
  topics: [building-height]
  figures:
    weak_height: {value: 9, unit: m, quote: "あっては、高さ{}m"}
    weak_eaves: {value: 6, unit: m, quote: "軒の高さ{}mまで、"}
    strong_height: {value: 13, unit: m, quote: "かぎり、高さ{}m"}
    strong_eaves: {value: 9, unit: m, quote: "軒の高さ{}mまでと"}
art4/p1:
  title: {ja: 壁の配置と囲まれた面積, en: Layout and enclosed area}
  class: computed
  summary: {ja: 壁は平面に偏りなく置き、壁の中心線が囲む各部分の面積を表3以下にする。平家には求めない。, en: "Walls are spread evenly in plan, and each area within their centre lines keeps to table 3. A single storey is excepted."}
  topics: [enclosed-area, wall-layout]
  readings:
    single-storey:
      ja: 平家のただし書は、面積の上限だけでなく配置のつりあいにも及ぶと読む。解説は、平家では壁がそれぞれ自立するので応力の偏りは心配ないとする。
      en: We read the proviso for a single storey as lifting the balanced layout as well as the area. The commentary says that such walls each stand alone, so uneven stress is no concern.
table3:
  title: {ja: 囲まれた面積の上限, en: Greatest enclosed areas}
  summary:
    ja: 石造とA種は {weak}、壁厚が5条の {factor} 倍あれば {thickened}。れんが造とB種は {strong}。
    en: "{weak} for stone and class A, or {thickened} with walls {factor} times as thick as article 5 asks; {strong} for brick and class B."
  topics: [enclosed-area]
  unit: m2
  rows:
    - [{ja: 種類, en: Masonry}, {ja: 面積 (m2), en: Area (m2)}]
    - [{ja: 石造・A種, en: Stone or class A}, {ja: "{weak=40}（壁厚が5条の {factor=1.2 -} 倍なら {thickened=60}）", en: "{weak} ({thickened} with walls {factor} times as thick)"}]
    - [{ja: れんが造・B種, en: Brick or class B}, "{strong=60}"]
art4/p2:
  title: {ja: 壁の長さ, en: Wall length}
  class: computed
  summary: {ja: "対隣壁の間の壁の長さは {length} まで。", en: "A wall runs up to {length} between cross walls."}
  topics: [cross-wall-spacing]
  figures:
    length: {value: 10, unit: m, quote: "長さは、{}m"}
art4/p3:
  class: definition
  summary:
    ja: 壁の長さとは、隣り合う対隣壁の中心の間の距離である。足元の長さが壁の高さの {buttress} 以上ある控壁は、対隣壁に数える。
    en: A wall's length is the distance between the centres of neighbouring cross walls. A buttress counts as one if its base is at least {buttress} of the wall's height.
  topics: [cross-wall-spacing]
  figures:
    buttress: {value: 1/3, quote: "高さの{}以上"}
