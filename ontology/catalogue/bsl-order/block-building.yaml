art62-2/p1:
  title: {ja: 補強ブロック造の節の適用, en: Scope of the rules on reinforced block}
  class: scope
  attestable: false
  summary:
    ja: 62条の2から62条の8は、補強ブロック造の建物と、混構造のうち補強ブロック造の部分のための規定である。
    en: Articles 62-2 to 62-8 govern reinforced block buildings, and the reinforced block parts of mixed ones.
  topics: [scope]
  readings:
    form-block:
      ja: 型わくブロック造は、令に名前がない。どの節や告示によるかは人が決める必要があり、Konkyo は現行法への適合を判定しない。
      en: The Order does not name form-block construction. A person must decide which section or notice governs it, and Konkyo gives no verdict on it under today's law.
art62-2/p2:
  title: {ja: 小さなブロック造, en: Small block buildings}
  class: scope
  summary:
    ja: 高さ {height} まで、延べ面積 {area} までの建物には、62条の6と62条の7だけがかかる。用途は問わない。
    en: A building up to {height} high with up to {area} of floor is bound only by articles 62-6 and 62-7, whatever its use.
  topics: [scope]
  figures:
    height: {value: 4, unit: m, quote: "高さが{}メートル"}
    area: {value: 20, unit: m2, quote: "面積が{}平方"}
art62-4/p1:
  title: {ja: 耐力壁で囲まれた面積, en: Area enclosed by bearing walls}
  class: computed
  summary:
    ja: 耐力壁の中心線が囲む一区画の広さは {area} まで。
    en: No area within the centre lines of bearing walls exceeds {area}.
  topics: [enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: "面積は、{}平方"}
art62-4/p2:
  title: {ja: 壁量, en: Wall quantity}
  class: computed
  summary:
    ja: 階ごと・方向ごとに、耐力壁の長さの合計が床面積あたり {quantity} 以上。厚い壁の割増しはない。
    en: On each storey and in each direction, there is at least {quantity} of bearing wall. Thick walls earn no credit.
  topics: [wall-quantity]
  figures:
    quantity: {value: 15, unit: cm/m2, quote: "につき{}"}
  readings:
    counted:
      ja: 3項の最小の厚さに達する壁を算入する。令は壁の最小の長さを定めていない。支点間の距離と配筋は別に判定する。
      en: We count each wall that has the least thickness of paragraph 3. The Order sets no least length. Spans and bars are judged in findings of their own.
art62-4/p3:
  title: {ja: 耐力壁の厚さ, en: Thickness of a bearing wall}
  class: computed
  summary:
    ja: 壁厚は {thickness} 以上で、面外に支える点の水平距離の {share} 以上。
    en: A bearing wall is at least {thickness} thick, and at least {share} of the distance between its lateral supports.
  topics: [wall-thickness, cross-wall-spacing]
  figures:
    thickness: {value: 15, unit: cm, quote: "厚さは、{}センチ"}
    share: {value: 1/50, quote: "）の{}以上"}
art62-4/p4:
  title: {ja: 耐力壁の配筋, en: Bars of a bearing wall}
  class: computed
  summary:
    ja: 端と隅の縦筋は径 {end_diameter} 以上。壁の中には径 {diameter} 以上の鉄筋を、縦横とも間隔 {spacing} までで入れる。
    en: Ends and corners have vertical bars of at least {end_diameter}. Within the wall, bars of at least {diameter} run both ways, up to {spacing} apart.
  topics: [wall-reinforcement]
  figures:
    end_diameter: {value: 12, unit: mm, quote: "隅角部に径{}ミリ"}
    diameter: {value: 9, unit: mm, quote: "ほか、径{}ミリ"}
    spacing: {value: 80, unit: cm, quote: "縦横に{}センチ"}
art62-4/p5:
  title: {ja: 縦筋の定着, en: Anchorage of vertical bars}
  class: computed
  summary:
    ja: 壁は、下の基礎とも、上のがりょうや屋根版とも応力をやり取りできること。縦筋にフックを付けて径の {diameters} 倍以上埋め込むのが、その一例である。
    en: A wall passes its forces to the foundation below and the bond beam or roof slab above. One way is to hook its vertical bars and embed them {diameters} diameters or more.
  topics: [anchorage]
  figures:
    diameters: {value: 40, quote: "径の{}倍"}
art62-4/p6:
  title: {ja: 横筋, en: Horizontal bars}
  class: scope
  summary:
    ja: 横筋の末端、継手、定着を定める。溶接すれば、長さの規定はかからない。
    en: How horizontal bars end, lap and are anchored. Welded ones need no set length.
  topics: [anchorage, laps]
art62-4/p6/i1:
  title: {ja: 横筋のフック, en: Hooks on horizontal bars}
  class: computed
  summary:
    ja: 横筋の先にはフックを付ける。壁の端以外で終わる異形鉄筋には要らない。
    en: Horizontal bars end in hooks, except deformed ones that end away from a wall's end.
  topics: [anchorage]
art62-4/p6/i2:
  title: {ja: 横筋の重ね長さ, en: Laps of horizontal bars}
  class: computed
  summary: {ja: "溶接しない継手は、径の {diameters} 倍以上重ねる。", en: "An unwelded lap is at least {diameters} diameters long."}
  topics: [laps]
  figures:
    diameters: {value: 25, quote: "径の{}倍"}
art62-4/p6/i3:
  title: {ja: 横筋の定着, en: Anchorage of horizontal bars}
  class: computed
  summary:
    ja: 壁の端がほかの耐力壁や柱に付く所では、横筋をその中へ径の {diameters} 倍以上のばすか、溶接する。
    en: Where a wall ends at another or at a column, its horizontal bars run at least {diameters} diameters into it, or are welded.
  topics: [anchorage]
  figures:
    diameters: {value: 25, quote: "径の{}倍"}
art62-5/p1:
  title: {ja: がりょう, en: Bond beams}
  class: computed
  summary:
    ja: どの階でも、耐力壁の上に RC のがりょうを載せる。RC の屋根版が壁に直接付く平家には要らない。
    en: An RC bond beam tops the bearing walls of every storey, except in a single-storey building whose RC roof slab sits on them.
  topics: [bond-beam]
art62-5/p2:
  title: {ja: がりょうの有効幅, en: Effective width of a bond beam}
  class: computed
  summary:
    ja: 有効幅は {width} 以上で、壁を面外に支える点の間隔の {share} 以上。
    en: Its effective width is at least {width}, and at least {share} of the distance between the wall's lateral supports.
  topics: [bond-beam]
  figures:
    width: {value: 20, unit: cm, quote: "有効幅は、{}センチ"}
    share: {value: 1/20, quote: "距離の{}以上"}
  readings:
    effective-width:
      ja: 令は有効幅を定義していない。はり自体の幅で足りれば適合とし、フランジ、一体のスラブ、型わくのブロックを数えなければ足りないときは、人の判断とする。
      en: The Order does not define the effective width. We pass a beam that is wide enough by itself. Whether a flange, an integral slab or block formwork makes up a shortfall is for a person to judge.
art62-6:
  title: {ja: 目地と空洞部, en: Joints and cells}
  class: scope
  summary:
    ja: ブロックの積み方と縦筋の継手の規定。小さな建物にも塀にもかかり、構造計算でも免除されない。
    en: How blocks are laid and vertical bars spliced. It binds small buildings and fences too, and no calculation lifts it.
  topics: [grouting]
  readings:
    fences:
      ja: できあがった塀の中は見えないので、記録がないだけでは判定を変えず、参考として示す。継手があるとされた塀は適合とせず、満たさないと申告された塀は不適合とする。
      en: The inside of a finished fence cannot be seen, so a missing record is shown as advice and leaves the verdict alone. A fence with a known splice does not pass unjudged, and one that is stated not to comply fails.
art62-6/p1:
  title: {ja: 目地と空洞部の充填, en: Filling of joints and cells}
  class: attested
  kinds: [wall-building, fence, curtain-wall]
  summary:
    ja: 目地の全面にモルタルを回す。鉄筋の通る空洞と縦目地の脇の空洞は、モルタルかコンクリートで詰める。
    en: Mortar covers the whole of each joint. Cells with bars, and those beside a vertical joint, are filled with mortar or concrete.
  topics: [grouting]
art62-6/p2:
  title: {ja: 縦筋の継手, en: Spliced vertical bars}
  class: computed
  summary:
    ja: 耐力壁、門、塀の縦筋は、ブロックの空洞の中では継げない。溶接か、それと同じ強さの接合ならよい。
    en: The vertical bars of a bearing wall, gate or fence are not spliced inside a cell, unless by welding or as strong a joint.
  topics: [laps]
