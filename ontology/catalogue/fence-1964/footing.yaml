art7:
  title: {ja: 基礎, en: Footing}
  class: computed
  summary:
    ja: 基礎は鉄筋コンクリートの布基礎とし、寸法と鉄筋は地盤に応じて表付3.4以上とする。根入れできないときは表付3.5のフーチングにする。
    en: The footing is a reinforced concrete strip, at least as in table 3.4 for the soil. One that cannot be embedded is spread as in table 3.5.
  topics: [fence-foundation]
  readings:
    embedded:
      ja: 表付3.5は根入れが 0 の基礎にだけ使う。少しでも根入れのある基礎は表付3.4による。
      en: We use table 3.5 only for a footing with no embedment at all. Any other follows table 3.4.
table3.4:
  title: {ja: 根入れのある基礎, en: Embedded footings}
  summary: {ja: 控壁がなく地盤が柔らかいほど、深く、広く、高い基礎にする。, en: "The footing is deeper, wider and taller without buttresses and on softer soil."}
  topics: [fence-foundation]
  unit: cm
  rows:
    - [{ja: 種別, en: Kind}, {ja: 地盤, en: Soil}, {ja: 根入れ (cm), en: Embedment (cm)}, {ja: 底面幅, en: Width}, {ja: 基礎高 (cm), en: Height (cm)}, {ja: 鉄筋, en: Bars}]
    - [{ja: 控壁あり, en: Buttressed}, {ja: 中位の砂・堅い粘土, en: Medium sand or stiff clay}, "{buttressed.firm.embedment=35}", "H × {buttressed.firm.width=0.15 -}", "{buttressed.firm.height=50}", "{bars=2 -}-{diameter=9 mm}φ"]
    - [{ja: 控壁あり, en: Buttressed}, {ja: ゆるい砂・中位の粘土, en: Loose sand or medium clay}, "{buttressed.medium.embedment=35}", "H × {buttressed.medium.width=0.15 -}", "{buttressed.medium.height=50}", 2-9φ]
    - [{ja: 控壁あり, en: Buttressed}, {ja: ごくゆるい砂・柔らかい粘土, en: Very loose sand or soft clay}, "{buttressed.soft.embedment=40}", "H × {buttressed.soft.width=0.15 -}", "{buttressed.soft.height=55}", 2-9φ]
    - [{ja: 控壁なし, en: Not buttressed}, {ja: 中位の砂・堅い粘土, en: Medium sand or stiff clay}, "{plain.firm.embedment=35}", "H × {plain.firm.width=0.17 -}", "{plain.firm.height=50}", 2-9φ]
    - [{ja: 控壁なし, en: Not buttressed}, {ja: ゆるい砂・中位の粘土, en: Loose sand or medium clay}, "{plain.medium.embedment=40}", "H × {plain.medium.width=0.20 -}", "{plain.medium.height=55}", 2-9φ]
    - [{ja: 控壁なし, en: Not buttressed}, {ja: ごくゆるい砂・柔らかい粘土, en: Very loose sand or soft clay}, "{plain.soft.embedment=45}", "H × {plain.soft.width=0.25 -}", "{plain.soft.height=60}", 2-9φ]
  errata:
    - printed: やるい
      corrected: ゆるい
      cells:
        r2c2: 砂質で中位、粘土質で堅い
        r3c2: 砂質でゆるい、粘土質で中位
        r4c2: 砂質で極緩、粘土質で柔い
        r5c2: 砂質で中位、粘土質で堅い
        r6c2: 砂質でゆるい、粘土質で中位
        r7c2: 砂質で極緩、粘土質で柔い
      reason: {ja: 誤読。また、3行分の地盤が一つの欄にまとまっている。, en: "A misread letter; the soils of three rows have also run into one cell."}
table3.5:
  title: {ja: 根入れのない基礎, en: Footings without embedment}
  summary: {ja: 片側だけのフーチングは、両側のものより広く厚くする。, en: A footing spread on one side is wider and thicker than one spread on both.}
  topics: [fence-foundation]
  unit: cm
  rows:
    - [{ja: 形式, en: Shape}, {ja: 底面幅, en: Width}, {ja: 平均厚さ (cm), en: Mean thickness (cm)}, {ja: 基礎高 (cm), en: Height (cm)}, {ja: 鉄筋, en: Bars}]
    - [{ja: 両側, en: Both sides}, "H × {both.width=0.35 -}", "{both.thickness=20}", "{both.height=40}", {ja: "長手 {bars=3 -}-{diameter=9 mm}φ", en: "Along: {bars}-{diameter}φ"}]
    - [{ja: 片側, en: One side}, "H × {one.width=0.40 -}", "{one.thickness=25}", "{one.height=45}", {ja: "横 {cross=6 mm}φ @{cross_spacing=30}", en: "Across: {cross}φ @{cross_spacing}"}]
  figures:
    cross_spacing: {quote: "φ-{}"}
  readings:
    bars:
      ja: 鉄筋の欄は2行に分かれて見えるが、長手方向と横方向の両方を、どちらの形式にも求めるものと読む。
      en: The bars are printed over two rows. We read both those along and those across as required of either shape.
art7/i1:
  title: {ja: 凍上, en: Frost}
  class: attested
  summary: {ja: 地面が強く凍る場所では、凍結の及ばない深さまで基礎を下げる。, en: "Where the ground freezes hard, the footing goes below the frost."}
  topics: [fence-foundation]
art7/i2:
  title: {ja: 風の強い場所, en: Very windy sites}
  class: attested
  summary: {ja: 山の上、川や海の岸など風の特に強い場所では、表より大きな基礎にする。, en: "On hilltops, riverbanks, coasts and other very windy sites, the footing is made larger than in the tables."}
  topics: [fence-foundation]
art7/i3:
  title: {ja: 低い塀の基礎, en: Footing of a low fence}
  class: scope
  summary:
    ja: 高さ {low_height} までの塀は、根入れと基礎高を表より小さくできる。どこまでかは書かれておらず、底面幅は減らせない。
    en: A fence up to {low_height} high may have less embedment and a lower footing, by an amount that is not stated. The width may not be reduced.
  topics: [fence-foundation]
  figures:
    low_height: {value: 1, unit: m, quote: "高さ{}m"}
