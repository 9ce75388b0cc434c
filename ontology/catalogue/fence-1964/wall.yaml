.:
  title: {ja: コンクリートブロックへい設計要領, en: Design guide for concrete block fences}
  summary:
    ja: 補強ブロック塀の控壁、厚さ、透かしブロック、配筋、基礎を定め、風に対する計算例を示す。
    en: Sets a reinforced block fence's buttresses, thickness, screen blocks, bars and footing, and works an example for wind.
  attestable: false
  readings:
    inspection:
      ja: 現地点検（傾き、ひび割れ、ぐらつき、基礎）は条文にない。条文の寸法は健全な塀を前提とするので、異常のある塀は適合としない。点検の記録がないだけでは判定を変えない。
      en: The site inspection (lean, cracks, wobble, foundation) is no part of the text. Its dimensions presume a sound fence, so we pass none with a defect. An inspection that was not recorded does not change the verdict.
art1:
  title: {ja: 対象とする塀, en: Fences covered}
  class: scope
  summary:
    ja: 対象は高さ {height} ほどのブロック塀と、屋根のない簡単な農業・園芸用の囲い。もっと高い塀は構造の考え方が変わり、擁壁・防火壁・耐爆壁は別に計算する。
    en: Covers block fences of about {height}, and simple roofless enclosures for farms and gardens. A much higher fence needs another approach, and retaining, fire and blast walls another calculation.
  topics: [scope, fence-height]
  figures:
    height: {value: 2, unit: m, quote: "ことのできる、高さ{}m"}
  readings:
    about-two-metres:
      ja: 高さの上限は明記されていないが、表は高さ 2 m の計算から来ている。それより高い塀に使えるかどうかは人の判断とする。
      en: No greatest height is stated, but the tables come from a calculation for 2 m. Whether they serve a higher fence is left to a person.
art2:
  title: {ja: ブロックと鉄筋の品質, en: Quality of blocks and bars}
  class: attested
  summary:
    ja: ブロックは JIS A 5406、鉄筋は JIS G 3101 か G 3107 の規格品か同等品を使う。規格外のものや欠けたものは避ける。
    en: Blocks meet JIS A 5406 and bars JIS G 3101 or G 3107, or are as good. Off-standard and chipped blocks are discouraged.
  topics: [materials]
art3:
  title: {ja: 控壁, en: Buttresses}
  class: computed
  summary:
    ja: 控壁は設けるのが望ましい。控壁と認めるのは、塀に直交し、厚さ {thickness} 以上、間隔が壁厚の {spacing} 倍以下、幅広比 {ratio} 以上のもの。直角から 45° 以内で折れる部分も控壁に数える。
    en: Buttresses are recommended. To count, one stands square to the wall, is {thickness} thick or more, at most {spacing} wall thicknesses from the next, and has a width ratio of {ratio} or more. A return within 45° of square counts too.
  topics: [fence-buttress]
  figures:
    thickness: {value: 10, unit: cm, quote: "厚さ{}cm"}
    spacing: {value: 30, quote: "ブロック厚の{}倍"}
    ratio: {value: 0.3, quote: "幅広比{}以上"}
eq3:
  title: {ja: 幅広比, en: Width ratio}
  summary: {ja: 控壁の突出に壁厚を足し、控壁の地上の高さで割った値。, en: "The buttress's projection plus the wall's thickness, over the buttress's height above ground."}
  topics: [fence-buttress]
art4:
  title: {ja: 塀の厚さ, en: Thickness}
  class: computed
  summary: {ja: 厚さの下限は控壁の有無で決まる（表付3.1）。実物の試験と帳壁の規準が根拠である。, en: "The least thickness depends on whether there are buttresses (table 3.1). It rests on full-size tests and on the curtain wall standard."}
  topics: [fence-thickness]
table3.1:
  title: {ja: 塀の厚さ, en: Thickness}
  summary:
    ja: 控壁があれば {buttressed}、なければ {plain}。高さ {low_height} までの塀は、控壁がなくても {low} でよい。
    en: "{buttressed} with buttresses and {plain} without; {low} will do without them up to a height of {low_height}."
  topics: [fence-thickness]
  unit: cm
  rows:
    - [{ja: 種別, en: Kind}, {ja: 厚さの下限 (cm), en: Least thickness (cm)}]
    - [{ja: 控壁あり, en: Buttressed}, "{buttressed=10}"]
    - [{ja: 控壁なし, en: Not buttressed}, "{plain=15} ({low=10})"]
  figures:
    low_height: {value: 1, unit: m, quote: "へいの高さ{}m"}
art4/note1:
  summary: {ja: 試験は1959年に群馬県で、実物大の塀数体について行われた。, en: "The tests were made in Gunma in 1959, on several full-size fences."}
art4/note2:
  summary: {ja: 帳壁の規準も、平家や最下階の外壁に 10 cm を認めている。, en: The curtain wall standard likewise allows 10 cm for the outer walls of a single or lowest storey.}
art5:
  title: {ja: 透かしブロック, en: Screen blocks}
  class: computed
  summary:
    ja: 段ごとに、透かしブロックの割合に、上からの段数の {step} 倍を掛ける。その最大値（開口率）が {limit} を超えたら、鉄筋を増やすなどの検討が要る。下の段ほど曲げが大きいためである。
    en: For each course, the share of screen blocks is multiplied by {step} times its number from the top, since bending grows downwards. If the greatest result, the opening ratio, is over {limit}, more reinforcement must be considered.
  topics: [openings, fence-reinforcement]
  figures:
    step: {value: 0.1, quote: "位置を{}とし"}
    limit: {value: 0.2, quote: "限界の開口率を{}と"}
table3.2:
  title: {ja: 開口率の早見表, en: Opening ratios}
  summary: {ja: 上から9段目までについて、割合 1 から 1/5 の開口率を計算した表。, en: "The opening ratio worked out for the top nine courses, with shares from 1 down to 1/5."}
  topics: [openings]
  errata:
    - printed: "0.012"
      corrected: "0.02"
      cells: {r3c7: "0.02"}
      reason: {ja: 0.1 × 1/5 は 0.02。同じ列は 0.04、0.06 と続く。, en: "0.1 × 1/5 is 0.02, and the column goes on 0.04, 0.06."}
art6:
  title: {ja: 補強筋, en: Reinforcement}
  class: computed
  summary:
    ja: 鉄筋は表付3.3以上を原則として目地に入れ、端をかぎ状にする。縦筋は継がず、控壁は縦筋の位置に置く。風の特に強い場所や遮られた場所では、計算で増減できる。
    en: Bars are at least those of table 3.3, as a rule in the joints, with hooked ends. Vertical bars are not spliced, and each buttress stands at one. On a very windy or a sheltered site a calculation may raise or lower the amount.
  topics: [fence-reinforcement]
  readings:
    sheltered:
      ja: 表より少ない鉄筋は、8の遮へいの三条件と風の計算がすべて示されたときだけ認める。そのときも、例題にならって縦筋の間隔は 80 cm まで、控壁のある塀の横筋の間隔は表の2倍までとし、計算にない鉄筋は表のままとする。
      en: We allow less steel than the table's only where all three conditions for shelter and the wind calculation of section 8 are shown. Even then vertical bars stay within 80 cm, as in the example, a buttressed fence's horizontal bars within twice the table's spacing, and bars that the calculation does not cover follow the table.
table3.3:
  title: {ja: 配筋, en: Bars}
  summary:
    ja: 控壁のある塀は横筋が、ない塀は縦筋が主筋になる。壁上部とは壁頂から {upper_zone} の範囲である。
    en: Horizontal bars do the work in a buttressed fence, and vertical ones in a fence without. The upper wall is the top {upper_zone}.
  topics: [fence-reinforcement]
  rows:
    - [{ja: 種別, en: Kind}, {ja: 位置, en: Place}, {ja: 縦筋, en: Vertical}, "%", {ja: 横筋, en: Horizontal}, "%"]
    - [{ja: 控壁あり, en: Buttressed}, {ja: 壁, en: Wall}, "{wall.vertical=6 mm}φ @{wall.vertical_spacing=80 cm} cm", "0.06", "{wall.horizontal=9 mm}φ @{wall.horizontal_spacing=60 cm} cm", "0.18"]
    - [{ja: 控壁あり, en: Buttressed}, {ja: 控壁, en: Buttress}, "{buttress.vertical=9 mm}φ (13φ)", —, "{buttress.horizontal=6 mm}φ @{buttress.horizontal_spacing=40 cm} cm", —]
    - [{ja: 控壁なし, en: Not buttressed}, {ja: 壁上部, en: Upper wall}, "{upper.vertical=9 mm}φ @{upper.vertical_spacing=80 cm} cm", "0.06", "{upper.horizontal=6 mm}φ @{upper.horizontal_spacing=80 cm} cm", "0.03"]
    - [{ja: 控壁なし, en: Not buttressed}, {ja: 壁下部, en: Lower wall}, "{lower.thin=9 mm}φ, {lower.thick=13 mm}φ @{lower.vertical_spacing=40 cm} cm", "0.25", "6φ @80 cm", "0.03"]
  figures:
    upper_zone: {value: 1, unit: m, quote: "頂部から{}m"}
  readings:
    ratios:
      ja: 表の鉄筋比は、表の径と間隔から計算した値と合わない（9φ@60、d = 5 cm は 0.21%、表は 0.18%）。径と間隔で検定する。壁下部の交互配筋は、同じ長さあたりの断面積があればよいものとする。
      en: The printed steel ratios do not follow from the bars (9φ at 60 cm over d = 5 cm is 0.21%, not 0.18%), so we check sizes and spacings. For the alternating bars of the lower wall, the same area per metre will do.
