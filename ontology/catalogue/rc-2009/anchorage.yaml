art17:
  title: {ja: 定着, en: Anchorage}
  summary:
    ja: 鉄筋が仕口から抜け出さないための長さと、標準フックの形を定める。
    en: The length that keeps a bar from pulling out of its support, and the shape of a standard hook.
  topics: [anchorage]
art17/p1:
  title: {ja: 主筋の定着, en: Anchorage of the main bars}
  class: computed
  summary:
    ja: 仕口への定着長さ、接合部を通る鉄筋の径、定着の構造規定。
    en: Anchorage length in a support, the size of bars that pass through a joint, and detailing.
  topics: [anchorage]
art17/p1/i1:
  title: {ja: 定着長さ, en: Anchorage length}
  class: computed
  summary:
    ja: 仕口に定着する異形鉄筋は、必要な長さ以上を埋め込む。
    en: A deformed bar is embedded in its support for at least the required length.
  topics: [anchorage]
eq17.1:
  summary: {ja: 定着長さは必要定着長さ以上。, en: The anchorage is at least as long as required.}
  formula: 'l_a \geq l_{ab}'
  topics: [anchorage]
art17/p1/i2:
  title: {ja: 定着長さの測り方, en: Measuring an anchorage}
  class: definition
  summary:
    ja: 起点から、直線定着は鉄筋の端まで、フックは投影長さ、機械式定着具はその突起までを測る。
    en: It runs from its origin to the end of a straight bar, over the projection of a hooked one, or to the head of a mechanical anchor.
  topics: [anchorage]
art17/p1/i3:
  title: {ja: 必要定着長さ, en: Required anchorage length}
  class: computed
  summary:
    ja: 引張鉄筋に必要な長さは (17.2) 式による。fb は上端筋でも「その他」の値を使う。
    en: Equation 17.2 gives the length that a tension bar needs. Even a top bar takes the fb of other bars.
  topics: [anchorage]
  readings:
    strength-factors:
      ja: 表 16.1 の軽量コンクリートの低減は定着にも掛け、内側の段の低減は掛けない。
      en: Table 16.1's reduction for lightweight concrete applies to anchorage; that for inner layers does not.
eq17.2:
  summary: {ja: 必要定着長さは、鉄筋の応力度と径に比例し、割裂の基準強度に反比例する。, en: "The required length grows with the bar's stress and size, and falls with the splitting strength."}
  formula: 'l_{ab} = \alpha \frac{S \sigma_t d_b}{10 f_b}'
  topics: [anchorage]
  figures:
    divisor: {value: 10}
art17/p1/i3/symbol2:
  summary:
    ja: 鉄筋の応力度は短期許容応力度が原則。非耐震部材では存在応力度の {factor} 倍でもよい。
    en: As a rule the bar stress is the short-term allowable. A non-seismic member may use {factor} times the actual stress.
  figures:
    factor: {value: 1.5, quote: "応力度の{}倍"}
art17/p1/i3/symbol4:
  summary: {ja: "α は、拘束されたコアの中で {confined}、その外で {unconfined}。", en: "α is {confined} inside a confined core, and {unconfined} outside one."}
  figures:
    confined: {value: 1.0, symbol: α, quote: "する場合は{},"}
    unconfined: {value: 1.25, symbol: α, quote: "でない場合は{}"}
table17.1:
  title: {ja: 定着長さの修正係数, en: Factor on the anchorage length}
  summary:
    ja: 係数 S は、フックや定着具があるほど、また地震力を受けない部材ほど小さい。
    en: The factor S is smaller with a hook or an anchor, and in members that take no earthquake force.
  topics: [anchorage]
  rows:
    - [{ja: 定着, en: End}, {ja: 部材, en: Member}, S, ""]
    - [{ja: 直線, en: Straight}, {ja: 耐震部材, en: Seismic}, "{straight.seismic=1.25}", ""]
    - [{ja: 直線, en: Straight}, {ja: 非耐震部材, en: Non-seismic}, "{straight.other=1.0}", ""]
    - [{ja: フック・定着具, en: Hook or anchor}, {ja: 耐震部材, en: Seismic}, "{hooked.seismic=0.7}", ""]
    - [{ja: フック・定着具, en: Hook or anchor}, {ja: 非耐震部材, en: Non-seismic}, {ja: 片持ち, en: Cantilever}, "{hooked.cantilever=0.7}"]
    - [{ja: フック・定着具, en: Hook or anchor}, {ja: 非耐震部材, en: Non-seismic}, {ja: その他, en: Other}, "{hooked.other=0.5}"]
  figures:
    straight.seismic: {symbol: S}
    straight.other: {symbol: S}
    hooked.seismic: {symbol: S}
    hooked.cantilever: {symbol: S}
    hooked.other: {symbol: S}
  errata:
    - printed: 片持ち形式
      corrected: 片持ち形式 0.7
      cells: {r5c4: "0.7"}
      reason:
        ja: 値の欄は上の行と結合していた。この行は 0.5 の行と分けられており、表 17.3 には 0.5 と 0.7 しかない。
        en: Its value was merged with the row above. The row is set apart from that of 0.5, and table 17.3 knows only 0.5 and 0.7.
art17/p1/i4:
  title: {ja: 接合部を通る主筋の径, en: Size of bars through a joint}
  class: computed
  summary:
    ja: 純ラーメンの接合部を通る梁と柱の主筋は、(17.3) 式の径までとする。主筋が降伏しない部材では緩めてよい。
    en: Beam and column bars through a joint of a pure frame are no larger than equation 17.3 allows. That may be eased where they do not yield.
  topics: [anchorage, joint]
eq17.3:
  summary: {ja: 通し筋の径と、それが通る部材のせいの比の上限。, en: The greatest ratio of a through bar's size to the depth that it crosses.}
  formula: '\frac{d_b}{D} \leq 3.6 \frac{1.5 + 0.1 F_c}{f_t}'
  topics: [anchorage, joint]
  figures:
    factor: {value: 3.6}
    base: {value: 1.5}
    slope: {value: 0.1}
art17/p1/i5:
  title: {ja: 定着の構造規定, en: Detailing of anchorages}
  class: computed
  summary: {ja: 計算によらない最小の長さと、定着する位置についての規定。, en: "Least lengths that hold whatever the calculation gives, and where an anchorage lies."}
  topics: [anchorage]
art17/p1/i5/i1:
  title: {ja: 引張鉄筋の最小の定着長さ, en: Least anchorage of a tension bar}
  class: computed
  summary:
    ja: 直線定着は {straight} 以上。折り曲げるときは、原則として投影長さを径の {diameters} 倍と {hooked} 以上にする。特別に配慮した場合は除く。
    en: A straight anchorage is at least {straight}. As a rule a bent one projects {diameters} diameters and {hooked}. Special measures lift this.
  topics: [anchorage]
  figures:
    straight: {value: 300, unit: mm, quote: "長さは{}mm"}
    diameters: {value: 8, quote: "{}d_b"}
    hooked: {value: 150, unit: mm, quote: "かつ{}mm"}
  readings:
    mechanical:
      ja: 機械式定着具の最小長さは書かれていないので、課さない。
      en: No least length is printed for a mechanical anchor, and none is imposed.
art17/p1/i5/i2:
  title: {ja: 柱・梁主筋ののみ込み, en: Reach of bent frame bars}
  class: computed
  summary:
    ja: 梁主筋を柱へ、柱主筋を梁へ折り曲げて定着するときは、相手のせいの {reach} 倍以上のみ込ませ、パネルゾーンの側へ曲げる。相手のせいが十分大きい場合と、特別に配慮した場合は除く。
    en: A beam bar bent into a column, or a column bar into a beam, reaches {reach} of that member's depth and turns toward the joint panel. An ample depth or special measures lift this.
  topics: [anchorage, joint]
  figures:
    reach: {value: 0.75, quote: "せいの{}倍"}
art17/p1/i5/i3:
  title: {ja: 機械式定着具の位置, en: Position of a mechanical anchor}
  class: computed
  summary: {ja: 機械式定着具は、原則として横補強筋が囲むコアの中に置く。, en: "As a rule, a mechanical anchor sits in a core that transverse bars confine."}
  topics: [anchorage]
art17/p1/i5/i4:
  title: {ja: 特殊な箇所の定着, en: Unusual anchorages}
  class: attested
  kinds: [rc-anchorage]
  summary: {ja: 特殊な箇所では、力が無理なく伝わる納まりにする。, en: An unusual anchorage is detailed so that the force passes smoothly.}
  topics: [anchorage]
art17/p1/i5/i5:
  title: {ja: 圧縮鉄筋の定着, en: Anchorage of a compression bar}
  class: computed
  summary:
    ja: 圧縮しか受けない鉄筋は、原則として投影長さを径の {diameters} 倍以上にする。
    en: As a rule, a bar that is only ever compressed projects at least {diameters} diameters.
  topics: [anchorage]
  figures:
    diameters: {value: 8, quote: "{}d_b"}
art17/p1/i5/i6:
  title: {ja: 溶接金網の定着, en: Anchorage of welded mesh}
  class: computed
  summary:
    ja: 固定端の金網は、仕口の面からいちばん外の横線までを、横線の間隔より {extra} 以上長く、{length} 以上とする。
    en: At a fixed end, the outermost cross wire lies beyond the face by at least the wires' pitch plus {extra}, and {length}.
  topics: [anchorage]
  figures:
    extra: {value: 50, unit: mm, quote: "間隔に{}mm"}
    length: {value: 150, unit: mm, quote: "かつ{}mm"}
art17/p2:
  title: {ja: 標準フック, en: Standard hooks}
  class: computed
  summary:
    ja: 余長は、90° で径の {tail.90} 倍、135° で {tail.135} 倍、180° で {tail.180} 倍以上。曲げの内径は表 17.2、側面のかぶりは表 17.3 による。
    en: The tail is at least {tail.90} diameters at 90°, {tail.135} at 135° and {tail.180} at 180°. Table 17.2 gives the bend, and table 17.3 the side cover.
  topics: [anchorage]
  figures:
    tail.90: {value: 8, quote: "90°折曲げで鉄筋径の{}倍"}
    tail.135: {value: 6, quote: "135°折曲げで鉄筋径の{}倍"}
    tail.180: {value: 4, quote: "180°折曲げで鉄筋径の{}倍"}
  readings:
    size-number:
      ja: db は表 17.2 の下では公称直径、ほかでは呼び名の数値とされている。どこでも呼び名の数値を使う。
      en: db is the nominal diameter under table 17.2 and the size number elsewhere. The size number is used throughout.
table17.2:
  title: {ja: フックの内法直径, en: Inside diameter of a hook}
  summary:
    ja: 強い鉄筋ほど、また太い鉄筋ほど緩く曲げる。SD490 は 90° だけで、D41 を超える径の値はない。
    en: Stronger and thicker bars take a wider bend. SD490 is bent to 90° only, and there is no value beyond D41.
  topics: [anchorage]
  rows:
    - [{ja: 角度, en: Angle}, {ja: 鋼種, en: Grade}, {ja: 径, en: Size}, {ja: 内法直径の下限, en: Least inside diameter}]
    - [180° 135° 90°, SD295A SD295B SD345, {ja: "D{small=16 mm}以下", en: "Up to D{small}"}, "{mild.small=3} db"]
    - [180° 135° 90°, SD295A SD295B SD345, {ja: D16以下, en: Up to D16}, 3 db]
    - [180° 135° 90°, SD295A SD295B SD345, "D19~D{mild.largest=41 mm}", "{mild.large=4} db"]
    - [180° 135° 90°, SD390, {ja: "D{SD390.largest=41 mm}以下", en: "Up to D{SD390.largest}"}, "{SD390=5} db"]
    - [90°, SD490, {ja: D25以下, en: Up to D25}, "{SD490=6} db"]
    - [90°, SD490, "D29~D{SD490.largest=41 mm}", 6 db]
  errata:
    - printed: SD345
      corrected: SD295A SD295B SD345
      cells:
        r2c2: SD295A SD295B SD345
        r3c1: 180° 135° 90°
        r3c2: SD295A SD295B SD345
        r4c1: 180° 135° 90°
        r4c2: SD295A SD295B SD345
        r5c1: 180° 135° 90°
        r7c1: 90°
      reason:
        ja: 結合されたセルが崩れている。三つの鋼種を一組と読まないと、SD345 の D13 や SD295 の D19 に値がない。
        en: Merged cells have come apart. Unless the three grades form one group, SD345 has no value for D13, nor SD295 for D19.
    - printed: D29~D41
      cells: {r7c4: 6 db 以上}
      reason:
        ja: SD490 は径で二行に分かれるのに、値は一つしか残っていない。
        en: SD490 is split by size into two rows, but only one value survives.
  readings:
    sd490:
      ja: SD490 は、どの径でも残っている値の 6 db とする。
      en: SD490 takes the surviving value, 6 db, at every size.
table17.3:
  title: {ja: フックの側面かぶり, en: Side cover of a hook}
  summary:
    ja: 小さい S で定着を短くするほど、側面のかぶりを厚くする。
    en: The smaller S, and so the shorter the anchorage, the thicker the side cover.
  topics: [anchorage, cover]
  rows:
    - ["S = 0.5", {ja: "{short.diameters=2} db かつ {short.cover=65 mm} mm 以上", en: "{short.diameters} db and {short.cover} mm"}]
    - ["S = 0.7", {ja: "{long.diameters=1.5} db かつ {long.cover=50 mm} mm 以上", en: "{long.diameters} db and {long.cover} mm"}]
