commentary:
  summary:
    ja: 従来の軽量壁式は、普通の壁式よりコンクリートが約3割多く要り、使われなかった。そこで、比強度の高い軽量コンクリートには普通の壁式の規準を認めた。建物が軽いぶん、強度 150〜180 kg/cm2 の普通コンクリートと同じ強さになる。
    en: "The earlier rules took some 30% more concrete than ordinary wall construction, and went unused. Concrete that is strong for its weight may therefore now follow the ordinary rules: being lighter, the building matches one of 150 to 180 kg/cm2 ordinary concrete."
  topics: [scope]
commentary/table5.1:
  summary:
    ja: 改訂前の、普通と軽量の壁式構造の階数・軒高・壁量・壁厚の比較。
    en: Storeys, height, wall quantity and thickness for ordinary and lightweight walls, before the revision.
  topics: [scope]
commentary/art1:
  summary:
    ja: ただし書に当たる軽量コンクリートは構造材として信頼でき、4階建まで造れる。土や水に常に接する部分に使えないのは耐久性のためで、強度が高くても同じである。
    en: Concrete that meets the proviso is reliable enough for four storeys. The ban on contact with soil or water is for durability, and holds however strong it is.
  topics: [scope, concrete-strength]
commentary/art2:
  title: {ja: 軽量コンクリートの最低強度, en: Least strength of the concrete}
  summary:
    ja: この規模の制限は、強度が {strength} から 120 kg/cm2 までの軽量コンクリートのためのものである。
    en: These limits are for lightweight concrete of {strength} up to 120 kg/cm2.
  topics: [building-height, concrete-strength]
  figures:
    strength: {value: 75, unit: kg/cm2, quote: "強度が {} kg"}
commentary/art3:
  summary:
    ja: 弱い軽量コンクリートには多くの壁と厚い壁を求める。そのかわり、鉄筋比は 2 cm 薄い壁として計算できる。
    en: Weaker concrete needs more wall, and thicker. In return, the steel ratio may be worked on a wall 2 cm thinner.
  topics: [wall-quantity]
commentary/art4:
  summary:
    ja: 表3のかぶり厚さは、強度が高くても必要である。
    en: Table 3's cover is needed whatever the strength.
  topics: [cover]
commentary/art5:
  summary:
    ja: 耐久性のために加えた条文で、防水モルタルなどを求める。
    en: This article was added for durability. It calls for waterproof mortar or the like.
  topics: [waterproofing]
