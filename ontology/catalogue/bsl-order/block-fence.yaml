art62-8:
  title: {ja: 補強コンクリートブロック造の塀, en: Reinforced block fences}
  class: scope
  attestable: false
  summary:
    ja: 補強ブロック塀は七つの号を満たす。高さ {low_height} 以下なら控壁と基礎の号は要らない。告示の構造計算で安全を示せば、七つとも免除される。
    en: A reinforced block fence meets seven items. Up to {low_height} high, those on buttresses and the footing fall away. A calculation to the notice that shows it safe lifts all seven.
  topics: [scope]
  figures:
    low_height: {value: 1.2, unit: m, quote: "高さ{}メートル以下の塀"}
art62-8/i1:
  title: {ja: 塀の高さ, en: Height}
  class: computed
  summary: {ja: "塀の高さの上限は {height}。", en: "The fence may be up to {height} high."}
  topics: [fence-height]
  figures:
    height: {value: 2.2, unit: m, quote: "高さは、{}メートル"}
art62-8/i2:
  title: {ja: 壁の厚さ, en: Thickness}
  class: computed
  summary:
    ja: 壁厚は {thickness} 以上。高さ {low_height} までの塀は {low_thickness} で足りる。
    en: The wall is at least {thickness} thick; {low_thickness} will do for a fence up to {low_height} high.
  topics: [fence-thickness]
  figures:
    thickness: {value: 15, unit: cm, quote: "厚さは、{}センチ"}
    low_height: {value: 2, unit: m, quote: "高さ{}メートル以下"}
    low_thickness: {value: 10, unit: cm, quote: "あつては、{}センチ"}
art62-8/i3:
  title: {ja: 壁頂・基礎・端部の鉄筋, en: Bars around the edges}
  class: computed
  summary:
    ja: 壁頂と基礎に横筋を、端部と隅角部に縦筋を入れる。いずれも径 {diameter} 以上。
    en: Bars of {diameter} or more run along the top and the footing, and up each end and corner.
  topics: [fence-reinforcement]
  figures:
    diameter: {value: 9, unit: mm, quote: "径{}ミリ"}
art62-8/i4:
  title: {ja: 壁内の鉄筋, en: Bars in the wall}
  class: computed
  summary:
    ja: 壁の縦筋と横筋は、どちらも径 {diameter} 以上、間隔 {spacing} 以下。
    en: Both ways, the wall has bars of {diameter} or more, no more than {spacing} apart.
  topics: [fence-reinforcement]
  figures:
    diameter: {value: 9, unit: mm, quote: "径{}ミリ"}
    spacing: {value: 80, unit: cm, quote: "縦横に{}センチ"}
art62-8/i5:
  title: {ja: 控壁, en: Buttresses}
  class: computed
  summary:
    ja: 控壁の間隔は {spacing} 以下。控壁には径 {diameter} 以上の鉄筋を入れ、基礎の位置で塀の高さの {projection} 以上を壁面から出す。
    en: Buttresses stand no more than {spacing} apart, hold bars of {diameter} or more, and at the footing project {projection} of the fence's height or more from its face.
  topics: [fence-buttress]
  figures:
    spacing: {value: 3.4, unit: m, quote: "長さ{}メートル"}
    diameter: {value: 9, unit: mm, quote: "径{}ミリ"}
    projection: {value: 1/5, quote: "高さの{}以上"}
  readings:
    short-fence:
      ja: 全長が控壁の間隔の上限に満たないか等しい塀には、控壁を求めないものと読む。全長が不明なら、控壁が要る長さとして扱う。
      en: We read the item as asking no buttress of a fence that is no longer than the greatest spacing. A fence of unknown length is taken to need them.
art62-8/i6:
  title: {ja: 鉄筋の末端の定着, en: Hooks and anchorage}
  class: computed
  summary:
    ja: 縦筋と横筋は端にフックを付け、直交する鉄筋に掛ける。縦筋の下端は、径の {anchorage} 倍以上を基礎に埋め込めば掛けなくてよい。
    en: Each bar ends in a hook around the bar that crosses it. The foot of a vertical bar need not, if it runs {anchorage} diameters or more into the footing.
  topics: [fence-reinforcement, anchorage]
  figures:
    anchorage: {value: 40, quote: "径の{}倍"}
art62-8/i7:
  title: {ja: 基礎, en: Footing}
  class: computed
  summary:
    ja: 基礎は丈 {height} 以上、地中への根入れ {embedment} 以上。
    en: The footing is at least {height} tall and reaches at least {embedment} below the ground.
  topics: [fence-foundation]
  figures:
    height: {value: 35, unit: cm, quote: "丈は、{}センチ"}
    embedment: {value: 30, unit: cm, quote: "深さは{}センチ"}
commentary/art62-8:
  summary:
    ja: この条は、ブロック塀の寸法・配筋・控壁・基礎を仕様で決める。低い塀は規模が小さいため控壁と基礎の寸法を免除され、構造計算で安全を確かめた塀には仕様を課さない。その計算は平12建告1355号により、風と地震の扱いは、同じく地面から突き出す高さ 6 m 超の煙突にならっている。
    en: The article fixes a block fence's size, bars, buttresses and footing by prescription. A low fence is small enough to be spared the buttresses and the footing's dimensions, and one shown safe by calculation is spared all of it. That calculation follows Notice 1355, which treats wind and earthquake as for chimneys over 6 m, since those too rise alone from the ground.
  topics: [fence-calculation]
  errata:
    - {printed: (I), corrected: (1), reason: {ja: 次の段落の番号は (2) である。, en: The next paragraph is numbered (2).}}
