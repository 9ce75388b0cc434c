art61:
  title: {ja: 組積造の塀, en: Masonry fences}
  class: scope
  summary:
    ja: れんが・石・鉄筋のないブロックの塀は、高さ、厚さ、控壁、根入れの四つの号を満たす。この条には構造計算による免除がない。
    en: A fence of brick, stone or unreinforced block meets four items, on height, thickness, buttresses and embedment. The article has no proviso for a calculation.
  topics: [scope]
art61/i1:
  title: {ja: 塀の高さ, en: Height}
  class: computed
  summary: {ja: "組積造の塀の高さの上限は {height}。", en: "A masonry fence may be up to {height} high."}
  topics: [fence-height]
  figures:
    height: {value: 1.2, unit: m, quote: "高さは、{}メートル"}
art61/i2:
  title: {ja: 壁の厚さ, en: Thickness}
  class: computed
  role: masonry-fence-thickness
  summary:
    ja: どの高さでも、そこから上にある壁の高さの {share} 以上の厚さが要る。厚さが一様なら足元で決まる。
    en: At each level the wall is at least {share} as thick as the wall above is high. In a uniform wall the foot governs.
  topics: [fence-thickness]
  figures:
    share: {value: 1/10, quote: "垂直距離の{}以上"}
art61/i3:
  title: {ja: 控壁, en: Buttresses}
  class: computed
  summary:
    ja: 木造でない控壁を {spacing} 以下の間隔で設け、壁厚の {projection} 倍以上を壁面から出す。壁厚が第二号の {thick} 倍以上あれば控壁は要らない。
    en: Buttresses, not of timber, stand no more than {spacing} apart and project {projection} times the wall's thickness or more. A wall {thick} times as thick as item 2 asks needs none.
  topics: [fence-buttress]
  figures:
    spacing: {value: 4, unit: m, quote: "長さ{}メートル"}
    projection: {value: 1.5, quote: "厚さの{}倍以上突出"}
    thick: {value: 1.5, quote: "厚さの{}倍以上ある"}
  readings:
    short-fence:
      ja: 全長が控壁の間隔の上限に満たないか等しい塀には、控壁を求めないものと読む。全長が不明なら、控壁が要る長さとして扱う。
      en: We read the item as asking no buttress of a fence that is no longer than the greatest spacing. A fence of unknown length is taken to need them.
art61/i4:
  title: {ja: 基礎の根入れ, en: Embedment}
  class: computed
  summary: {ja: "基礎は地中に {embedment} 以上入れる。", en: "The footing reaches at least {embedment} below the ground."}
  topics: [fence-foundation]
  figures:
    embedment: {value: 20, unit: cm, quote: "深さは、{}センチ"}
