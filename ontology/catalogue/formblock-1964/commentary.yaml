commentary:
  summary:
    ja: L・T・Z・H形などのブロックを型わくにしてコンクリートを打つ構造。規準の中心は第1種で、第2種は規模だけを定める。
    en: Blocks shaped like an L, T, Z or H serve as formwork for concrete. The standard is mostly about type 1; of type 2 it limits only the size.
commentary/art1:
  summary:
    ja: 第1種はウェブを含む壁全体を耐力壁とし、第2種は中のコンクリートだけを構造体とする。どちらも、コンクリートが詰まりにくく、出来を目で確かめられず、打継ぎが多いので、規模を抑えた。
    en: In type 1 the whole wall, webs and all, bears; in type 2, only the concrete inside. In both the concrete is hard to compact, cannot be inspected and has many joints, so their size is limited.
  topics: [scope]
commentary/art2:
  summary:
    ja: 肉厚 2.5 cm は、壊れにくさと打込み部分の厚さの兼ね合いで決めた。強度はウェブが壁の弱点にならないためのもの。形によらず試験できる面圧縮を採ったが、値はシリンダー強度より約3割高く出る。
    en: Shells of 2.5 cm balance sturdiness against room for the core. The strength keeps the webs from weakening the wall. Face compression suits any shape of block, though it reads about 30% above a cylinder.
  topics: [block-strength]
commentary/art3:
  title: {ja: 第2種の軒の高さの目安, en: The eaves height intended for type 2}
  summary:
    ja: 打込みの出来に不安が残るので階数と高さを抑えた。第2種には軒高の規定がないが、{eaves} 程度までを想定している。
    en: Doubts about the casting are the reason for the limits. Type 2 has none on its eaves, but about {eaves} is what was intended.
  topics: [building-height]
  figures:
    eaves: {value: 11, unit: m, quote: "およそ {}m"}
commentary/art4:
  summary:
    ja: 考え方は補強ブロック造と同じで、その解説が当てはまる。壁は打込みコンクリートのぶん強いので、壁量は壁式鉄筋コンクリート造にならって 12〜15 cm/m2 とした。
    en: The reasoning is that of reinforced block, whose commentary applies. The cast core makes these walls stronger, so their 12 to 15 cm/m2 follows wall-type reinforced concrete.
  topics: [wall-quantity, wall-layout]
commentary/art5/p1:
  summary:
    ja: 鉄筋を収めるには 55 cm が要り、高さの3割より短い壁は曲がってせん断に効かない。長さと厚さはブロックのシェルを含めて測る。
    en: It takes 55 cm to hold the bars, and a wall shorter than three tenths of its height bends instead of resisting shear. Length and thickness include the shells.
  topics: [wall-length]
commentary/art5/p2:
  summary:
    ja: 耐力の大半は打込みコンクリートが持つので、その厚さは厳守する。
    en: The cast core gives most of the strength, so its thickness must be strictly kept.
  topics: [wall-thickness]
commentary/art5/p3:
  summary:
    ja: 壁としてコンクリートの強度を保つため、ウェブの割合を抑えた。普通は 10% ほどである。
    en: The webs are limited so that the wall keeps the concrete's strength. They are usually about 10%.
  topics: [concrete-strength]
commentary/art5/p4:
  summary:
    ja: 縦横の筋は補強ブロック造に近い量で、壁のつり合いがよいことが前提。要となる端部には壁式鉄筋コンクリート造と同じ量を入れる。径の足りる帯筋は横筋に数えてよい。
    en: The grid is close to that of reinforced block, and presumes well-balanced walls. The ends matter most, and get as much as in wall-type concrete. Hoops that are thick enough count as horizontal bars.
  topics: [wall-reinforcement]
commentary/art6:
  summary:
    ja: 補強ブロック造と同じ扱いだが、ブロックを型わくにしたがりょうはコンクリートが細くなるので、壁の打込み厚さより 3 cm 広げる。
    en: All is as for reinforced block, except that blocks leave a bond beam's concrete narrow, so it is made 3 cm wider than the wall's core.
  topics: [bond-beam]
commentary/table2.1:
  summary:
    ja: がりょうの打込みコンクリートの最小幅。
    en: The least width of the concrete cast in a bond beam.
  topics: [bond-beam]
  errata:
    - printed: "平家または最上階"
      corrected: "平家"
      reason:
        ja: 2階建以上の最上階は、表3の 12 cm に 3 cm を足した 15 cm になる。12 cm でよいのは平家だけ。
        en: For the top of two or more storeys, table 3's 12 cm plus 3 makes 15 cm. Only a single storey may have 12.
commentary/art7:
  summary:
    ja: 第2種は、3条の規模を守るほかは、中の構造に応じた規準で設計する。
    en: Apart from the size limit of article 3, type 2 is designed to the standard for the structure inside it.
  topics: [scope]
example:
  title: {ja: 設計例, en: Design example}
  summary:
    ja: L形ブロックの中に鉄筋コンクリートのラーメンを打ち込んだ、第2種の2階建共同住宅の計算例。普通のラーメンとして計算し、途中は省かれている。
    en: Two-storey flats of type 2, with an RC frame cast inside L-shaped blocks. It is calculated as an ordinary frame, and the middle steps are left out.
  errata:
    - printed: "804"
      corrected: "8.04"
      reason:
        ja: 16 mm 4本の断面積は 8.04 cm2。
        en: Four 16 mm bars have 8.04 cm2.
    - printed: "2.24"
      corrected: "2.54"
      reason:
        ja: 4.5 × 17 × 33.2 = 2540 kg。
        en: 4.5 × 17 × 33.2 = 2540 kg.
    - printed: "4.48"
      corrected: "5.08"
      reason:
        ja: 9.0 × 17 × 33.2 = 5080 kg。
        en: 9.0 × 17 × 33.2 = 5080 kg.
example/table1:
  summary:
    ja: 設計例の許容応力度。
    en: The example's allowable stresses.
  topics: [allowable-stress]
  errata:
    - printed: "7\t2 400\t2 400"
      corrected: "2 400 2 400"
      reason:
        ja: 欄がずれている。7 はコンクリートの長期の付着の値。
        en: "The cells have shifted: the 7 is the concrete's long-term bond."
    - printed: "45"
      corrected: "15"
      quote: "地耐力度\t{}"
      reason:
        ja: 長期の地耐力は、短期 30 の半分のはず。
        en: The long-term soil capacity is half of the short-term 30.
example/table4:
  summary:
    ja: 設計例の荷重。
    en: Loads of the example.
  topics: [loads]
  errata:
    - printed: "\\frac{95}{10}"
      corrected: "95/100"
      quote: "{}"
      reason:
        ja: 0.065 × 0.95 = 0.062。
        en: 0.065 × 0.95 = 0.062.
example/table6:
  summary:
    ja: 設計例の部材の剛比。
    en: Stiffnesses of the example's members.
  topics: [analysis]
  errata:
    - printed: "24.5"
      corrected: "25.5"
      quote: "{}"
      reason:
        ja: 1.5 × 17.0 = 25.5。
        en: 1.5 × 17.0 = 25.5.
example/table8:
  summary:
    ja: 設計例のはりの自重。
    en: Own weights of the example's beams.
  topics: [loads]
  errata:
    - printed: "2.32"
      corrected: "232"
      quote: "{}"
      reason:
        ja: 0.096 m2 × 2400 は約 230 kg/m。続く行も小数点が同じようにずれている。
        en: 0.096 m2 × 2400 is about 230 kg/m. The rows below have the same stray point.
example/table11:
  summary:
    ja: 設計例のはりの設計応力。
    en: Design forces of the example's beams.
  topics: [bending]
  errata:
    - printed: "1.57"
      corrected: "1.53"
      reason:
        ja: 1.40 + 0.13 = 1.53。
        en: 1.40 + 0.13 = 1.53.
    - printed: "2.66 M ₂ 2.66 M ₂ 1.32"
      corrected: "2.76, 2.66, 1.22"
      reason:
        ja: 2.16 + 0.60 = 2.76, 1.10 + 0.12 = 1.22。
        en: 2.16 + 0.60 = 2.76, 1.10 + 0.12 = 1.22.
example/table12:
  summary:
    ja: 設計例の柱の設計応力。
    en: Design forces of the example's columns.
  topics: [column]
  errata:
    - printed: "0.85\t1.08"
      corrected: "0.85 1.62"
      reason:
        ja: ほかの行は柱頭と柱脚の大きいほうをとっており、ここでは 1.62。
        en: Other rows take the larger of head and foot, which here is 1.62.
    - printed: "1 C ₃"
      corrected: "1 C2"
      quote: "{}\tx\t0.68"
      reason:
        ja: 同じ応力が、次の表では 1C2 として載っている。
        en: The next table lists the same forces under 1C2.
    - printed: "12.68"
      corrected: "11.68"
      reason:
        ja: 11.39 + 0.29 = 11.68。
        en: 11.39 + 0.29 = 11.68.
    - printed: "8 C ₁₂"
      corrected: "1 C12"
      reason:
        ja: 2階建なので、階の記号は 1。
        en: The building has two storeys, and this is the lower.
    - printed: "21.16"
      corrected: "21.06"
      reason:
        ja: 20.72 + 0.34 = 21.06。
        en: 20.72 + 0.34 = 21.06.
example/table13:
  summary:
    ja: 設計例の柱の断面算定。
    en: Design of the example's column sections.
  topics: [column]
  errata:
    - printed: "D/bD"
      corrected: "P/bD"
      quote: "{}"
      reason:
        ja: 軸力を断面積で割った値である。
        en: It is the axial force over the section.
    - printed: "100 030"
      corrected: "10 030"
      reason:
        ja: 10030 / (17 × 37) = 16.0。
        en: 10030 / (17 × 37) = 16.0.
    - printed: "2 120"
      corrected: "212 000"
      reason:
        ja: 前の表の 2.12 t·m を kg·cm で書いた値。
        en: It is the previous table's 2.12 t·m, in kg·cm.
    - printed: "523 000"
      corrected: "624 000"
      reason:
        ja: 前の表では、この柱は 6.24 t·m。
        en: The previous table gives this column 6.24 t·m.
commentary/art5:
  summary:
    ja: 耐力の大半は打込みコンクリートと端部の鉄筋が受け持つ。壁の厚さと配筋が、この構造の要である。
    en: The cast core and the bars at its ends give most of the strength, so thickness and bars are what matter most here.
  topics: [wall-thickness, wall-reinforcement]
