art1/p1:
  title: {ja: 適用の範囲, en: Scope}
  class: scope
  role: gateway
  summary:
    ja: 軽量コンクリートの規準（2〜4条）に合うコンクリートの耐力壁で支える建物が対象。4週強度 F が {strength} 以上で、気乾比重の {times} 倍もこえるなら、壁式RC規準の2〜7条によってよい。
    en: It covers buildings on bearing walls whose concrete meets articles 2 to 4 of the lightweight concrete standard. Where the four-week strength F is at least {strength}, and above {times} times the air-dry specific gravity, articles 2 to 7 of the wall-RC standard may be followed instead.
  topics: [scope, concrete-strength]
  figures:
    strength: {value: 120, unit: kg/cm2, quote: "強度が {} kg"}
    times: {value: 75, quote: "F > {}"}
  readings:
    strict:
      ja: 改訂要旨は比強度 75「以上」と書くが、条文の「こえる」に従う。強度と比重が入力されなければ、ただし書は使わない。
      en: The preface says a specific strength of 75 "or more", but the article says "above", and governs. Unless strength and specific gravity are both given, the proviso is not used.
art1/p2:
  title: {ja: 土や水に接する部分, en: Parts in contact with soil or water}
  class: attested
  summary: {ja: いつも土や水にふれる所には、この構造を使わない。, en: It is not used where it would always touch soil or water.}
  topics: [scope, waterproofing]
art1/p3:
  class: scope
  summary:
    ja: ここに定めのない部分は、コンクリートの種類に応じて、RC 構造計算規準か軽量コンクリートの規準で設計する。
    en: Parts that it does not mention follow the RC calculation standard or the lightweight concrete standard, according to their concrete.
  topics: [scope]
art1/p4:
  title: {ja: 特別な調査研究による設計, en: Design by special study}
  class: scope
  summary:
    ja: 特別な調査研究で同等以上の耐力が認められれば、一部の規定を外せる。
    en: Some rules may be set aside where a special study shows the building to be at least as strong.
  topics: [scope]
art2:
  title: {ja: 規模, en: Size of the building}
  class: computed
  role: eaves
  summary:
    ja: 地上 {storeys} 階まで、軒高は {eaves} まで。{parapet} より高いパラペットは軒高に加える。
    en: Up to {storeys} storeys above ground and {eaves} to the eaves. A parapet higher than {parapet} is added to that height.
  topics: [building-height]
  figures:
    storeys: {value: 3, quote: "地上階数は{}以下"}
    parapet: {value: 1.2, unit: m, quote: "高さが {} m をこえる"}
    eaves: {value: 11, unit: m, quote: "する）は {} m 以下"}
art3:
  title: {ja: 壁式RC規準の準用, en: Rules borrowed from the wall-RC standard}
  class: computed
  role: borrower
  summary:
    ja: 壁、壁ばり、床、基礎は壁式RC規準の3〜7条により、壁量と壁厚の表だけを差し替える。壁の鉄筋比は、厚さから {deduction} を引いて計算できる。
    en: Walls, girders, floors and foundations follow articles 3 to 7 of the wall-RC standard, with other tables for wall quantity and thickness. A wall's steel ratio may be worked on its thickness less {deduction}.
  topics: [wall-quantity, wall-thickness, wall-reinforcement]
  figures:
    deduction: {value: 2, unit: cm, quote: "実厚から {} cm"}
  readings:
    deduction:
      ja: 厚さの控除は、この規準の厚い壁と引き換えの緩和である。階数・壁量・壁厚がこの規準の値を満たす耐力壁にだけ認め、壁ばりには認めない。
      en: The deduction makes up for this standard's thicker walls. We grant it only to a bearing wall that meets this standard's own storey count, quantity and thickness, and not to girders.
table1:
  role: wall-quantity
  summary: {ja: "必要な壁量は、どの階も {all}。", en: "Every storey needs a wall quantity of {all}."}
  topics: [wall-quantity]
  unit: cm/m2
  rows:
    - [&storey {ja: 階, en: Storey}, {ja: 壁量 (cm/m2), en: Wall quantity (cm/m2)}]
    - [{ja: 各階, en: Every storey}, "{all=14}"]
  readings:
    basement:
      ja: 地下階は土に接するので軽量コンクリートでは造れず、表にも欄がない。壁式RC規準の地下階の壁量と壁厚を使う。
      en: A basement touches the soil, so it cannot be of lightweight concrete, and has no row. We hold it to the wall-RC standard's basement rows.
table2:
  role: wall-thickness
  summary:
    ja: 階ごとの最小壁厚 t0。普通コンクリートより 2 cm 厚く、高さ h に対する比も厳しい。
    en: "The least thickness t0 of each storey: 2 cm more than for ordinary concrete, and a greater share of the height h."
  topics: [wall-thickness]
  rows:
    - [*storey, {ja: 壁厚 t0 (cm), en: Thickness t0 (cm)}, {ja: 備考, en: Notes}]
    - [{ja: 平家, en: Single storey}, {ja: "{single.thickness=14 cm} かつ h/{single.divisor=22}", en: "{single.thickness} and h/{single.divisor}"}, &h {ja: h は鉛直支点間の距離 (cm), en: h is the height between supports (cm)}]
    - [{ja: 2階建の各階、3階建の最上階, en: "Both of two storeys, or the top of three"}, {ja: "{upper.thickness=17 cm} かつ h/{upper.divisor=20}", en: "{upper.thickness} and h/{upper.divisor}"}, *h]
    - [{ja: その他の階, en: Other storeys}, {ja: "{other.thickness=20 cm} かつ h/{other.divisor=20}", en: "{other.thickness} and h/{other.divisor}"}, *h]
art4:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: かぶり厚さは、コンクリートの種別と調合、部位、仕上げの有無により表3以上とする。
    en: Cover is at least that of table 3, by the type and mix of the concrete, the member, and its finish.
  topics: [cover]
table3:
  summary:
    ja: 必要なかぶり厚さ。高炉セメントかシリカセメントでは 1 cm 増えるが、セメント量が {cement} をこえる第2種は増えない。
    en: The cover needed. Slag or silica cement adds 1 cm, except in type 2 concrete with more than {cement} of it.
  topics: [cover]
  unit: cm
  rows:
    - [&member {ja: 部位, en: Member}, *member, &kind {ja: 軽量コンクリート, en: Concrete}, *kind]
    - [*member, *member, {ja: "ポルトランド、または {cement=330 kg/m3} をこえる第2種", en: "Portland, or type 2 with over {cement}"}, {ja: そのほかの高炉・シリカ, en: Other slag or silica mixes}]
    - [&slab {ja: 床・非耐力壁, en: Slabs and non-bearing walls}, {ja: 仕上げあり, en: Finished}, "{slab_finished.durable=2}", "{slab_finished.other=3}"]
    - [*slab, {ja: 仕上げなし, en: Bare}, "{slab.durable=3}", "{slab.other=4}"]
    - [&wall {ja: 耐力壁・はり, en: Bearing walls and beams}, {ja: 屋内で仕上げあり, en: Indoors and finished}, "{member_finished.durable=3}", "{member_finished.other=4}"]
    - [*wall, {ja: 屋外、または仕上げなし, en: Outdoors or bare}, "{member.durable=4}", "{member.other=5}"]
  figures:
    cement: {quote: "{} kg"}
  errata:
    - printed: ボルトランド
      corrected: ポルトランド
      cells:
        r1c2: 構造部分の種別
        r2c2: 構造部分の種別
      reason: {ja: 誤字。この見出しは1欄左にずれてもいる。, en: A misspelling. This heading has also slipped one column left.}
    - printed: "330 kg/m ³ をこえない第2種"
      corrected: （見出しは1回だけ）
      cells:
        r2c3: ポルトランドセメントの第1種・第2種と、高炉・シリカセメントで 330 kg/m3 をこえる第2種（その第1種は右の欄）
      reason:
        ja: 右の見出しが重複している。値の欄は2つで、再掲も同じ。
        en: The last heading is doubled. There are two columns of values, as in the reprint.
    - printed: 床・耐力壁以外の壁
      corrected: （仕上げの有無の2行の見出し）
      in_reprint: true
      reason:
        ja: 再掲では行の見出しが上にずれ、耐力壁が 2 cm で足りるように見える。
        en: The reprint's row labels have moved up, so that bearing walls seem to need only 2 cm.
art5:
  title: {ja: 外壁の防水, en: Waterproofing of outer walls}
  class: attested
  summary: {ja: 雨がしみ込みそうな外壁には防水を施す。, en: Outer walls that rain could soak into are waterproofed.}
  topics: [waterproofing]
