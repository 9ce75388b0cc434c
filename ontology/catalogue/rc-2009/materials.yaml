art3:
  summary: {ja: コンクリートの種類、品質、材料についての条。, en: "The kinds of concrete, their quality and their ingredients."}
  topics: [materials]
art3/p1:
  title: {ja: コンクリートの種類と品質, en: Kind and quality of concrete}
  class: computed
  summary: {ja: 種類・品質・施工は JASS 5 に従い、設計基準強度には下限がある。, en: "Kind, quality and workmanship follow JASS 5, and the design strength has a floor."}
  topics: [materials, concrete-strength]
art3/p1/i1:
  title: {ja: 種類と品質が JASS 5 に適合, en: Kind and quality to JASS 5}
  class: attested
  summary: {ja: JASS 5 が定める種類と品質のコンクリートを使う。, en: The concrete is of a kind and quality that JASS 5 lays down.}
  topics: [materials]
art3/p1/i2:
  title: {ja: 製造と施工が JASS 5 に適合, en: Production and placing to JASS 5}
  class: attested
  summary: {ja: 調合から養生までの各工程と、型枠、品質の管理は JASS 5 に従う。, en: "Each stage from mix design to curing follows JASS 5, as do formwork and quality control."}
  topics: [workmanship]
art3/p1/i3:
  title: {ja: 設計基準強度の下限, en: Least design strength}
  class: computed
  summary: {ja: Fc は表 3.1 の下限を下回らない。, en: Fc is no lower than the floor in Table 3.1.}
  topics: [concrete-strength]
  readings:
    strength-range:
      ja: 許容応力度や断面の計算は、表 3.1 の下限から表 12.1 の上限までの Fc に限って行い、その外へは外挿しない。軽量コンクリートの強度が表 7.1 の範囲を超えるときは、人の判断に委ねる。
      en: Stresses and sections are worked out only for Fc from the floor of Table 3.1 to the top of Table 12.1, and never extrapolated. Lightweight concrete stronger than Table 7.1 lists goes to a person.
table3.1:
  title: {ja: 設計基準強度の下限と骨材, en: Least design strength and aggregates}
  summary:
    ja: 普通コンクリートの Fc は {normal} 以上。軽量 1 種は粗骨材に、2 種は細骨材にも人工軽量骨材を使う。注は、普通骨材どうしの混合を認める。
    en: Normal-weight concrete has Fc of {normal} or more. Lightweight type 1 has artificial lightweight coarse aggregate, and type 2 fine aggregate too. The notes allow ordinary aggregates to be blended.
  topics: [concrete-strength, aggregate]
  unit: N/mm2
  rows:
    - [{ja: 種類, en: Kind}, {ja: Fc の下限 (N/mm²), en: Least Fc (N/mm²)}, {ja: 骨材, en: Aggregate}, {ja: 骨材, en: Aggregate}]
    - [{ja: 種類, en: Kind}, {ja: Fc の下限 (N/mm²), en: Least Fc (N/mm²)}, {ja: 粗骨材, en: Coarse}, {ja: 細骨材, en: Fine}]
    - [{ja: 普通, en: Normal-weight}, "{normal=18}", {ja: 砂利・砕石・高炉スラグ砕石, en: "Gravel, crushed stone or slag"}, {ja: 砂・砕砂・スラグ砂, en: "Natural, crushed or slag sand"}]
    - [{ja: 軽量 1 種, en: Lightweight type 1}, {ja: 不明, en: Lost}, {ja: 人工軽量骨材, en: Artificial lightweight}, {ja: 砂・砕砂・スラグ砂, en: "Natural, crushed or slag sand"}]
    - [{ja: 軽量 2 種, en: Lightweight type 2}, {ja: 不明, en: Lost}, {ja: 人工軽量骨材, en: Artificial lightweight}, {ja: 人工軽量骨材（一部は砂類でもよい）, en: "Artificial lightweight, or partly sand"}]
  errata:
    - printed: 1 種
      reason:
        ja: 軽量コンクリートの種別が強度の欄にずれ込み、1 種・2 種の下限値が失われている。普通コンクリートと共通の欄だったと思われるが、確かめられない。
        en: The lightweight types have slipped into the strength column, and their floor is lost. It was probably one cell with that of normal-weight concrete, but the text cannot show it.
art3/p2:
  title: {ja: コンクリートの材料が JASS 5 に適合, en: Ingredients to JASS 5}
  class: attested
  summary: {ja: セメント、骨材などは JASS 5 が認めるものを使う。, en: "Cement, aggregate and the other ingredients are those that JASS 5 accepts."}
  topics: [materials]
art4:
  title: {ja: 鉄筋の規格と径, en: Standard and size of bars}
  class: computed
  summary:
    ja: 鉄筋は原則として JIS G 3112 の棒鋼で、径の上限は丸鋼 {round}、異形 {deformed}。JIS G 3551 の溶接金網は、線径 {wire} 以上なら使える。
    en: As a rule bars are to JIS G 3112, up to {round} if round and {deformed} if deformed. Welded mesh to JIS G 3551 may be used with wire of {wire} or more.
  topics: [materials]
  figures:
    round: {value: 32, unit: mm, quote: "丸鋼では径{}mm"}
    deformed: {value: 51, unit: mm, quote: "異形鉄筋では{}mm"}
    wire: {value: 6, unit: mm, quote: "鉄線の径が{}mm"}
art5:
  title: {ja: 材料の定数, en: Material constants}
  class: computed
  summary: {ja: ヤング係数、ポアソン比、線膨張係数は、ふつう表 5.1 の値を使う。, en: "Young's modulus, Poisson's ratio and thermal expansion normally come from Table 5.1."}
  topics: [materials, analysis]
table5.1:
  title: {ja: 材料の定数, en: Material constants}
  summary:
    ja: 鉄筋のヤング係数は {steel}。コンクリートのそれは気乾単位体積重量 γ の 2 乗と Fc の立方根に比例する。γ を測らないときは、表 7.1 の値から {bars_weight} を引いて使える。
    en: Steel has a modulus of {steel}. That of concrete goes with the square of its air-dry unit weight γ and the cube root of Fc. Unmeasured, γ may be the weight in Table 7.1 less {bars_weight}.
  topics: [materials, analysis]
  rows:
    - [{ja: 材料, en: Material}, {ja: ヤング係数 (N/mm²), en: "Young's modulus (N/mm²)"}, {ja: ポアソン比, en: "Poisson's ratio"}, {ja: 線膨張係数 (1/°C), en: Thermal expansion (1/°C)}]
    - [{ja: 鉄筋, en: Steel}, "{steel=205000 N/mm2}", "—", "{steel_expansion=0.00001 1/degC}"]
    - [{ja: コンクリート, en: Concrete}, "{concrete=33500 N/mm2} × (γ/{weight=24 -})² × (Fc/{strength=60 -})^({power=1/3 -})", "{poisson=0.2 -}", "{expansion=0.00001 1/degC}"]
  figures:
    weight: {quote: "γ/{})"}
    strength: {quote: "Fc/{})"}
    power: {quote: "Fc/{*}){}"}
    bars_weight: {value: 1.0, unit: kN/m3, quote: "数値から{}を減じ"}
  errata:
    - printed: 表 6
      corrected: 表 7.1
      reason: {ja: 単位体積重量は表 7.1 にある。6 条の表は許容応力度である。, en: Unit weights are in Table 7.1; the tables of Article 6 hold stresses.}
art6:
  title: {ja: 許容応力度, en: Allowable stresses}
  class: computed
  summary: {ja: 長期と短期の許容応力度は、コンクリートが表 6.1、鉄筋が表 6.2、付着が表 6.3。, en: "Long- and short-term allowable stresses are in Table 6.1 for concrete, 6.2 for bars and 6.3 for bond."}
  topics: [allowable-stress]
table6.1:
  title: {ja: コンクリートの許容応力度, en: Allowable stresses of concrete}
  summary:
    ja: 長期の圧縮は Fc の {compression}、せん断は二つの式の小さいほう。軽量のせん断はその {lightweight} 倍。短期は圧縮を {short_compression} 倍、せん断を {short_shear} 倍する。引張は見込まない。
    en: Long-term compression is {compression} of Fc, and shear the lesser of two expressions, times {lightweight} for lightweight concrete. For the short term, compression is multiplied by {short_compression} and shear by {short_shear}. No tension is allowed for.
  topics: [allowable-stress, allowable-shear]
  rows:
    - ["", &long {ja: 長期, en: Long-term}, *long, *long, &short {ja: 短期, en: Short-term}, *short, *short]
    - ["", &c {ja: 圧縮, en: Compression}, &t {ja: 引張, en: Tension}, &s {ja: せん断, en: Shear}, *c, *t, *s]
    - [{ja: 普通, en: Normal-weight}, "{compression=1/3} Fc", "—", "min({shear=1/30} Fc, {shear_base=0.49 N/mm2} + {shear_slope=1/100} Fc)", {ja: "長期 × {short_compression=2}", en: "Long-term × {short_compression}"}, "—", {ja: "長期 × {short_shear=1.5}", en: "Long-term × {short_shear}"}]
    - [{ja: 軽量 1 種・2 種, en: "Lightweight, types 1 and 2"}, &same {ja: 普通と同じ, en: As normal-weight}, "—", {ja: "普通 × {lightweight=0.9}", en: "Normal-weight × {lightweight}"}, *same, "—", *same]
  errata:
    - printed: '\frac{0.49 + \frac{1}{100} F_c}{100}'
      corrected: '0.49 + \frac{1}{100} F_c'
      cells: {r3c4: '$\frac{1}{30} F_c$ かつ $\left(0.49 + \frac{1}{100} F_c\right)$ 以下'}
      reason:
        ja: 外側の「÷100」は余分である。除けば二つの式が Fc 21 で 0.70 に一致する。印字どおりでは fs が約 0.007 となり、(15.10) 式が負になる。
        en: The outer division by 100 is spurious. Without it the two expressions meet at 0.70 for Fc 21; as printed, fs is about 0.007 and eq 15.10 turns negative.
    - printed: 軽量コンクリート 1 種および 2 種
      corrected: 軽量コンクリート 1 種および 2 種
      cells: {r4c2: '$\frac{1}{3} F_c$', r4c5: 長期に対する値の 2 倍, r4c7: 長期に対する値の 1.5 倍}
      reason:
        ja: この行の圧縮と短期の欄は空白だが、上の行と結合した欄である。0.9 倍はせん断だけに掛かる。
        en: This row's compression and short-term cells are blank because they are merged with those above. The 0.9 is for shear alone.
table6.2:
  title: {ja: 鉄筋の許容応力度, en: Allowable stresses of bars}
  summary:
    ja: 種類ごとの長期・短期の値。径 {thick} 以上の異形鉄筋は、長期に括弧内の値を使う。溶接金網の短期の引張は、スラブ筋に限って認められる。
    en: Long- and short-term values by grade. Deformed bars of size {thick} and up take the long-term value in brackets. Mesh has a short-term tensile value only as slab reinforcement.
  topics: [allowable-stress]
  unit: N/mm2
  rows:
    - ["", *long, *long, *short, *short]
    - ["", &main {ja: 引張・圧縮, en: Tension and compression}, &web {ja: せん断補強, en: Shear reinforcement}, *main, *web]
    - [SR235, "{SR235.long=155}", "{SR235.long.shear=155}", "{SR235.short=235}", "{SR235.short.shear=235}"]
    - [SR295, "{SR295.long=155}", "{SR295.long.shear=195}", "{SR295.short=295}", "{SR295.short.shear=295}"]
    - ["SD295A, SD295B", "{SD295.long=195}", "{SD295.long.shear=195}", "{SD295.short=295}", "{SD295.short.shear=295}"]
    - [SD345, "{SD345.long=215} ({SD345.long.thick=195})", "{SD345.long.shear=195}", "{SD345.short=345}", "{SD345.short.shear=345}"]
    - [SD390, "{SD390.long=215} ({SD390.long.thick=195})", "{SD390.long.shear=195}", "{SD390.short=390}", "{SD390.short.shear=390}"]
    - [SD490, "{SD490.long=215} ({SD490.long.thick=195})", "{SD490.long.shear=195}", "{SD490.short=490}", "{SD490.short.shear=490}"]
    - [{ja: 溶接金網, en: Welded mesh}, "{mesh.long=195}", "{mesh.long.shear=195}", "{mesh.short=295}", "{mesh.short.shear=295}"]
  figures:
    thick: {value: 29, unit: mm, quote: "D{}以上の太さ"}
table6.3:
  title: {ja: 許容付着応力度, en: Allowable bond stresses}
  summary:
    ja: 長期は二つの値の小さいほうで、下に {top_depth} 以上のコンクリートがある水平鉄筋（上端筋）は低い。短期は {short} 倍。異形鉄筋のかぶりが径の {cover} 倍に満たなければ、その割合で減らす。
    en: The long-term value is the lesser of two, and lower for top bars (horizontal, with {top_depth} or more of concrete cast beneath). The short term takes {short} times as much. A deformed bar with cover under {cover} diameters loses in proportion.
  topics: [bond, allowable-stress]
  rows:
    - ["", *long, *long, *short]
    - ["", {ja: 上端筋, en: Top bars}, {ja: その他, en: Other bars}, *short]
    - [{ja: 異形鉄筋, en: Deformed}, "min({deformed.top=1/15} Fc, {deformed.top.base=0.9 N/mm2} + {deformed.top.slope=2/75} Fc)", "min({deformed.other=1/10} Fc, {deformed.other.base=1.35 N/mm2} + {deformed.other.slope=1/25} Fc)", {ja: 丸鋼と同じ, en: As round bars}]
    - [{ja: 丸鋼, en: Round}, "min({round.top=4/100} Fc, {round.top.cap=0.9 N/mm2})", "min({round.other=6/100} Fc, {round.other.cap=1.35 N/mm2})", {ja: "長期 × {short=1.5}", en: "Long-term × {short}"}]
  figures:
    top_depth: {value: 300, unit: mm, quote: "鉄筋の下に{}mm"}
    cover: {value: 1.5, quote: "径の{}倍未満"}
  errata:
    - printed: <表を全面差し替えた>
      corrected: 長期に対する値の 1.5 倍
      cells: {r3c4: 長期に対する値の 1.5 倍}
      reason:
        ja: 編集上の注記が欄に入り込んでいる。下の行の短期の欄は両方の行にまたがり、(16.3)、(16.4) 式がこの値を使う。
        en: An editor's remark has slipped into the cell. The short-term cell below spans both rows, and eqs 16.3 and 16.4 need it.
art12/i3:
  title: {ja: ヤング係数比, en: Modular ratio}
  class: computed
  summary: {ja: ヤング係数比 n は Fc だけで決まり（表 12.1）、コンクリートの種類や荷重の期間によらない。, en: "The modular ratio n depends on Fc alone (Table 12.1), whatever the kind of concrete or the duration of the load."}
  topics: [bending]
table12.1:
  title: {ja: ヤング係数比, en: Modular ratio}
  summary: {ja: "n は Fc の四つの区分で {n1} から {n4} まで段階的に下がる。各区分は上端を含む。", en: "n steps down from {n1} to {n4} over four ranges of Fc, each of which includes its upper end."}
  topics: [bending]
  rows:
    - [Fc (N/mm²), n]
    - ["Fc ≤ {upto1=27 N/mm2}", "{n1=15}"]
    - ["27 < Fc ≤ {upto2=36 N/mm2}", "{n2=13}"]
    - ["36 < Fc ≤ {upto3=48 N/mm2}", "{n3=11}"]
    - ["48 < Fc ≤ {upto4=60 N/mm2}", "{n4=9}"]
    - ["", ""]
    - ["", ""]
  errata:
    - printed: "15"
      corrected: 15, 13, 11, 9
      cells: {r2c2: "15", r3c2: "13", r4c2: "11", r5c2: "9", r6c2: "", r7c2: ""}
      reason: {ja: n の列が下へずれている。四つの区分に四つの値が順に対応する。, en: The column of n has slipped downward. Its four values belong to the four ranges in order.}
