art1/p1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  summary:
    ja: 鉄筋で補強したブロックの耐力壁で水平力と鉛直荷重を支える建物が対象。他の構造と併用する建物では、その部分だけに適用する。
    en: Covers buildings whose lateral and vertical loads are carried by reinforced block walls. In a building of mixed construction, it covers that part.
  topics: [scope]
art1/p2:
  title: {ja: 小さな建物の適用除外, en: Exemption for small buildings}
  class: scope
  role: thickness-exemption
  summary:
    ja: 人が住まず、高さ {height} 以下、延べ面積 {area} 以内の建物は、壁厚（6条2項）とがりょう（8条）を免除される。壁量などは免除されない。
    en: A building in which nobody lives, up to {height} high and {area} in total floor area, is spared the rules on wall thickness (article 6(2)) and bond beams (article 8). Wall quantity and the rest still apply.
  topics: [scope]
  figures:
    height: {value: 2.5, unit: m, quote: "高さが {} m"}
    area: {value: 20, unit: m2, quote: "面積が {} m"}
art1/p3:
  class: scope
  summary:
    ja: ここに定めのない鉄筋コンクリート部分は、RC規準で設計する。
    en: Reinforced concrete parts on which this standard is silent are designed to the RC standard.
  topics: [scope]
art1/p4:
  class: scope
  summary:
    ja: 特別な調査研究で同等以上の耐力が認められれば、一部の規定を外してよい。Konkyo はこの緩和を自動では行わない。
    en: Some rules may be set aside where a special study shows at least equal strength. Konkyo never grants this by itself.
  topics: [scope]
art2:
  title: {ja: ブロックの品質, en: Quality of the blocks}
  class: attested
  summary:
    ja: JIS A 5406 に合うブロックか、品質がそれに劣らないものを使う。
    en: The blocks meet JIS A 5406, or are no worse.
  topics: [materials, block-strength]
art3:
  title: {ja: 種別, en: Classes}
  class: definition
  summary:
    ja: 耐力壁の主なブロックの強さで、建物を A・B・C の3種に分ける。
    en: A building is of class A, B or C, by the strength of the blocks that mainly make up its bearing walls.
  topics: [block-strength]
table1:
  summary: {ja: 建物の種別と、使うブロックの対応。, en: "Each class of building, and the blocks that it needs."}
  topics: [block-strength]
  rows:
    - [{ja: 種別, en: Class}, {ja: 耐力壁のブロック, en: Blocks in the bearing walls}]
    - [{ja: A種, en: A}, {ja: JIS の A種以上の強度, en: At least as strong as JIS class A}]
    - [{ja: B種, en: B}, {ja: JIS の B種以上の強度, en: At least as strong as JIS class B}]
    - [{ja: C種, en: C}, {ja: JIS の C種以上の強度, en: At least as strong as JIS class C}]
art4:
  title: {ja: 階数と軒の高さ, en: Storeys and eaves height}
  class: computed
  role: eaves
  summary:
    ja: 階数と軒の高さの上限は種別で決まる（表2）。{parapet} をこえるパラペットは、その全高を軒の高さに加える。
    en: The class limits the storeys and the eaves height (table 2). A parapet of more than {parapet} adds its whole height to the eaves.
  topics: [building-height]
  figures:
    parapet: {value: 1.2, unit: m, quote: "高さが {} m"}
  readings:
    basement:
      ja: 階数に地階を含めるかどうかは書かれていない。地階を数えたときだけ上限をこえる建物は、人の判断にゆだねる。
      en: The text does not say whether a basement counts as a storey. A building that is over the limit only when it does is left to a person.
table2:
  summary: {ja: 種別ごとの階数と軒の高さの上限。, en: The most storeys and the greatest eaves height for each class.}
  topics: [building-height]
  rows:
    - [{ja: 種別, en: Class}, {ja: 階数, en: Storeys}, {ja: 軒の高さ (m), en: Eaves height (m)}]
    - [{ja: A種, en: A}, "{A.storeys=1}", "{A.eaves=4 m}"]
    - [{ja: B種, en: B}, "{B.storeys=2}", "{B.eaves=7 m}"]
    - [{ja: C種, en: C}, "{C.storeys=3}", "{C.eaves=11 m}"]
