commentary:
  summary:
    ja: ブロック造は積んだ構造で、目地の施工と配筋が悪ければ地震に耐えない。実大の2階建は震度0.2の2〜3倍でも崩れなかったが、大地震の経験はない。壁が多く開口の小さい低層の住宅に向く。
    en: Blockwork is stacked, and stands up to an earthquake only if its joints and bars are sound. A full-size two-storey house survived two to three times the design coefficient of 0.2, but none had yet met a great earthquake. It suits low housing with many walls and small openings.
commentary/art1/p1:
  summary:
    ja: 規準が想定するのは、雪が少なく、間仕切の多い、つり合いのよい住宅やアパートである。教室のような大部屋、倉庫、多雪地の建物では、壁量などを計算し直す。
    en: The rules assume well-balanced housing with many partitions and little snow. Large rooms such as classrooms, warehouses and snowy sites need their wall quantity and more worked out afresh.
  topics: [scope]
commentary/art1/p2:
  summary:
    ja: 人の住まないごく小さな建物には規準が過大になるので、壁厚とがりょうを設計者に任せた。
    en: For a very small building in which nobody lives the rules would be excessive, so wall thickness and bond beams are left to the designer.
  topics: [scope]
commentary/art1/p3:
  summary:
    ja: 基礎やがりょうは鉄筋コンクリートなので、その設計にはRC規準が要る。
    en: Foundations and bond beams are of reinforced concrete, so their design needs the RC standard.
  topics: [scope]
commentary/art1/p4:
  summary:
    ja: この構法は発達の途上にあるため、理論や実験の裏づけがある変更には道を残した。
    en: The method was still young, so room is left for departures that theory or tests support.
  topics: [scope]
commentary/art2:
  summary:
    ja: JIS はブロックを全断面の圧縮強さで A種 25、B種 40、C種 60 kg/cm2 以上に分ける。A・B種は軽量、C種は重量ブロックである。基本形は長さ390、高さ190 mm で、肉厚は 25 mm 以上。
    en: "JIS grades blocks by their strength on the gross section: at least 25, 40 and 60 kg/cm2 for classes A, B and C. A and B are lightweight, and C is dense. The basic block is 390 by 190 mm, with shells of 25 mm or more."
  topics: [block-strength]
commentary/art3:
  summary:
    ja: 建物の強さはブロックの品質で大きく変わるので種別を分けた。一つの建物に違う種別を混ぜないのが原則である。
    en: A building's strength depends greatly on its blocks, hence the classes. As a rule, one building does not mix them.
  topics: [block-strength]
commentary/art4:
  summary:
    ja: 安全が確かめられているのは3階程度まで。軒高の上限は階高 3.5 m を基に、平家と3階建に 0.5 m の余裕を見た。居住や物置に使う屋根裏は1階と数えるべきである。
    en: Safety was established only up to about three storeys. The eaves limits allow 3.5 m a storey, with 0.5 m to spare for one and for three storeys. An attic used for living or storage should count as a storey.
  topics: [building-height]
commentary/art5:
  summary:
    ja: 耐力壁の設計を決めるのは地震力である。ブロックが強いほど、壁が多く長いほど有利で、隅や要所では壁を L・T・十字に組んで面外に支え合わせる。
    en: Earthquakes govern the walls. Stronger blocks and more and longer walls all help, and at corners and key points walls should meet in an L, T or cross so that they brace each other.
  topics: [wall-layout]
commentary/art5/p1:
  title: {ja: 偏心距離, en: Eccentricity}
  summary:
    ja: 壁の断面の図心が建物の重心から離れると、建物がねじれて一部の壁が先に壊れる。偏心距離の上限は示されていない。南に窓の多い住宅や店先の開いた商店は要注意。
    en: Where the centroid of the walls' sections lies away from that of the building, it twists and some walls fail early. No limit is given for the distance. Houses with wide south windows and open shop fronts are the usual cases.
  topics: [wall-layout]
commentary/art5/p2:
  summary:
    ja: 大きな開口の上に載る壁は危険な応力を生み、計算も難しい。やむをえなければ、計算で決めた剛なはりで受ける。そのはりがない壁は、壁量に数えないのがよい。
    en: A wall over a wide opening causes stresses that are dangerous and hard to calculate. Where it cannot be avoided, a rigid beam is designed to carry it. Without one, the wall is better left out of the wall quantity.
  topics: [wall-layout]
commentary/art5/p3:
  title: {ja: 剛なスラブがないときの区画の面積, en: Enclosed area without a rigid slab}
  role: buttress
  summary:
    ja: 区画が小さいほど、せん断力が壁に均等に行き渡る。60 m2 は剛なスラブがある場合の上限で、木造の床などでは {area} までがよい。支えにする控壁には、壁の高さの {buttress} 以上の長さが要る。
    en: Smaller enclosures share the shear more evenly among the walls. The 60 m2 presumes a rigid slab; under a timber floor or the like, {area} is advised. A buttress that is relied on is at least {buttress} as long as the wall is high.
  topics: [enclosed-area]
  figures:
    area: {value: 45, unit: m2, quote: "以下の数値 {} m"}
    buttress: {value: 30, unit: "%", quote: "壁の高さの {}%"}
commentary/art5/p4:
  summary:
    ja: 長すぎる壁は面外に不安定になる。厚さ 15 cm なら 7.5 m まで。距離は開口も含めて測り、対隣壁はがりょうと基礎ばりでつながっていなければならない。
    en: "A very long wall is unstable sideways: 15 cm of thickness allows 7.5 m. The distance includes openings, and the cross walls must be tied in by their bond beams and foundation beams."
  topics: [cross-wall-spacing]
commentary/art5/p5:
  title: {ja: 壁量の根拠, en: The basis of the wall quantity}
  summary:
    ja: 壁量は、震度0.2でせん断ひび割れを出さないための値で、l0 = αQ/(fs·t) に集中係数 α = {concentration} を入れて求めた。表3はその計算値をやや下回る本当の最小限である。厚くして壁を短くしすぎないよう、実長にも下限がある。幅 40 cm・高さ 20 cm 程度までの穴は無視できる。
    en: The quantity is meant to keep walls free of shear cracks at a seismic coefficient of 0.2. It comes from l0 = αQ/(fs·t), with a concentration factor α of {concentration}. Table 3 lies a little below the result, and is a true minimum. The floor on actual length stops thickness from replacing too much wall. A hole of up to about 40 by 20 cm may be ignored.
  topics: [wall-quantity]
  figures:
    concentration: {value: 1.5, symbol: α, quote: "集中係数 = {} (仮定値)", label: {ja: 集中係数, en: Concentration factor}}
commentary/table1.5:
  summary:
    ja: ブロック壁の全断面に対する許容応力度。ブロックの強度に組積係数（0.5〜0.6）を掛け、安全率（長期3、短期1.5）で割ったもの。
    en: "Allowable stresses on a block wall's gross section: the block's strength times a masonry factor of 0.5 to 0.6, over a safety factor of 3 (long-term) or 1.5 (short-term)."
  topics: [allowable-stress, allowable-shear]
  unit: kg/cm2
  rows:
    - [&k {ja: 種別, en: Class}, &l {ja: 長期 (kg/cm2), en: Long-term (kg/cm2)}, *l, &s {ja: 短期 (kg/cm2), en: Short-term (kg/cm2)}, *s, "", ""]
    - [*k, &c {ja: 圧縮, en: Compression}, &t {ja: 引張り・せん断, en: Tension and shear}, *c, *t, "", ""]
    - [{ja: A種, en: A}, "{A.long_compression=6.0}", "0.6", "12", "{A.short_shear=1.2}", "", ""]
    - [{ja: B種, en: B}, "{B.long_compression=8.0}", "0.8", "16", "{B.short_shear=1.6}", "", ""]
    - [{ja: C種, en: C}, "{C.long_compression=11.0}", "1.1", "22", "{C.short_shear=2.2}", "", ""]
  errata:
    - printed: "圧\t縮"
      corrected: "圧縮"
      quote: "{}"
      cells: {r1c4: 短期 (kg/cm2), r1c6: "", r1c7: "", r2c2: 圧縮, r2c3: 引張り・せん断, r2c4: 圧縮, r2c5: 引張り・せん断, r2c6: "", r2c7: ""}
      reason:
        ja: 見出しの「圧縮」が2欄に割れ、見出しと数値の欄がずれている。
        en: The heading for compression is split over two cells, which shifts the headings against the figures.
commentary/table1.6:
  summary:
    ja: 短期許容応力度の求め方。せん断は圧縮の 1/10 とする。
    en: How the short-term allowable stresses were found. Shear is a tenth of compression.
  topics: [allowable-stress]
  errata:
    - printed: "= 22"
      corrected: "= 23.3 → 22"
      reason:
        ja: 70 × 0.5 / 1.5 は 23.3 になる。採用された許容値は 22 で、以後の計算もそれによる。
        en: 70 × 0.5 / 1.5 is 23.3. The value adopted is 22, and all later calculations use it.
commentary/table1.7:
  summary:
    ja: 住宅を想定した床面積当りの重量と、震度 {seismic} での層せん断力。
    en: The weight per floor area assumed for housing, and the storey shear at a seismic coefficient of {seismic}.
  topics: [loads]
  rows:
    - [{ja: 階, en: Storey}, w (t/m2), Σw (t/m2), "Q = {seismic=0.2} Σw (kg/m2)"]
    - [{ja: 平家・最上階, en: Only or top storey}, "{top.weight=0.8 t/m2}", "0.8", "{top.shear=160 kg/m2}"]
    - [{ja: 上から2つめの階, en: Second from the top}, "{second.weight=1.2 t/m2}", "2.0", "{second.shear=400 kg/m2}"]
    - [{ja: 上から3つめの階, en: Third from the top}, "{third.weight=1.2 t/m2}", "3.2", "{third.shear=640 kg/m2}"]
commentary/table1.8:
  summary:
    ja: 計算で求めた所要壁量と、規準の値の比較。
    en: The calculated wall quantities, beside those that the standard adopts.
  topics: [wall-quantity]
  errata:
    - printed: "14.2"
      corrected: "13.3"
      reason:
        ja: 表1.7 の Q では 1.5 × 160 / (1.2 × 15) = 13.3。表の全体が、Q を 170・410・650 とした値になっている。
        en: With the Q of table 1.7, 1.5 × 160 / (1.2 × 15) is 13.3. The whole table fits a Q of 170, 410 and 650 instead.
commentary/art5/p6:
  summary:
    ja: 重い建物、多雪地、壁の片寄った建物では、Q か集中係数 α を大きくして所要壁量を計算し直す。
    en: For a heavy building, deep snow or lopsided walls, the quantity is worked out again with a larger Q or α.
  topics: [wall-quantity]
commentary/art5/p7:
  title: {ja: 壁の圧縮応力度, en: Axial stress in a wall}
  summary:
    ja: バルコニーや小ばりの交点を受ける短い壁は、圧縮応力度 N/A を長期許容値と比べる。例では 31.8 t を受ける厚さ 19 cm の C種の壁に、152 cm 余りの長さが要る。
    en: A short wall under a balcony or a crossing of beams has its stress N/A held against the long-term allowable. In the example, a class C wall 19 cm thick needs just over 152 cm to carry 31.8 t.
  topics: [allowable-stress]
commentary/art6/p1:
  summary:
    ja: 長さが高さの約3割を切ると、壁は曲げで割れてせん断に効かなくなる。55 cm はブロック約1枚半にあたる。弱い小壁は壁を拘束しないので開口に含める。
    en: Below about three tenths of its height, a wall cracks in bending and resists little shear. The 55 cm is about a block and a half. A weak spandrel does not restrain the wall, so it counts as opening.
  topics: [wall-length]
commentary/art6/p2:
  summary:
    ja: 下の階ほど厚く、高さに対しても厚いほうが安全である。2階建は3階建より危険が小さいので緩めた。仕上げは耐力にならないので数えない。
    en: Walls should be thicker lower down, and thick for their height. Two storeys are at less risk than three, hence the relief. Finishes add no strength and are not counted.
  topics: [wall-thickness]
commentary/art6/p3:
  title: {ja: 地震力に要る壁の鉄筋, en: Wall bars for seismic force}
  summary:
    ja: 鉄筋は、ひび割れた後の壁に粘りを与える。横筋は斜めひび割れを必ず1本が横切るよう 3l/4 以下とし、許容応力度 {steel} で震度0.2のせん断力を全部受ける間隔を、集中係数 1 と 1.5 の間で選んだ。端部の筋は、開口の高さの中央を反曲点とする曲げから、集中係数 1.5 で決めた。
    en: Bars keep a cracked wall ductile. Horizontal ones lie within 3l/4 so that one crosses every diagonal crack, and at {steel} they carry the whole shear of a 0.2 earthquake, with a concentration factor between 1 and 1.5. End bars come from bending about the mid-height of the openings, with a factor of 1.5.
  topics: [wall-reinforcement]
  figures:
    steel: {value: 2.4, unit: t/cm2, symbol: f_t, quote: "短期許容応力度 = {} t"}
    lever: {value: 1.15, quote: "· j} = {} \\bar"}
  errata:
    - printed: "4x"
      corrected: "Δx"
      quote: "{}"
      reason:
        ja: Δ が 4 と読まれている。続く式では Δx。
        en: Δ has been read as 4; the formulas that follow have Δx.
    - printed: "I_0"
      corrected: "l_0"
      reason:
        ja: 壁量の記号は l_0 である。
        en: The symbol for wall quantity is l_0.
commentary/table1.9:
  summary:
    ja: 規準の表5の再掲。
    en: Table 5 of the standard, printed again.
  topics: [wall-reinforcement]
  errata:
    - printed: "80 \""
      corrected: "80* \""
      quote: "50 \" {}"
      reason:
        ja: 規準の表5にある、3階建の場合の * が落ちている。
        en: The star for three-storey buildings, which the standard's table 5 has, is missing.
commentary/table1.11:
  summary:
    ja: 規準の表6の再掲。
    en: Table 6 of the standard, printed again.
  topics: [wall-reinforcement]
  errata:
    - printed: "1~"
      corrected: "1-"
      quote: "{}"
      reason:
        ja: 径の範囲ではなく、本数（1本）と径である。
        en: It is one bar of that size, not a range of sizes.
commentary/table1.12:
  summary:
    ja: 壁の曲げに要る端部の鉄筋量と、規準の値の比較。
    en: The end steel that bending calls for, beside what the standard adopts.
  topics: [wall-reinforcement]
  errata:
    - printed: "1.98"
      corrected: "1.92"
      quote: "{}"
      reason:
        ja: 1.5 × 1.28 = 1.92。
        en: 1.5 × 1.28 is 1.92.
commentary/art6/p4:
  summary:
    ja: ブロックどうしが密着していなければ、地震で崩れる。鉄筋の入らない縦目地は手抜かりが多かったので、その空洞も埋めることにした。
    en: Blocks that are not bonded to each other fall apart in an earthquake. Vertical joints without a bar were often poorly filled, so their cells are to be filled too.
  topics: [grouting]
commentary/table1.1:
  summary:
    ja: ブロックの種別ごとの比重と圧縮強さ。比重 1.8 が軽量と重量の境になる。
    en: The density and strength of each class of block. A specific gravity of 1.8 parts the light from the dense.
  topics: [block-strength]
commentary/table1.2:
  summary:
    ja: ブロックの寸法と許容差。基本形の厚さは 100・150・190 mm の3通り。
    en: Block sizes and tolerances. The basic block comes 100, 150 or 190 mm thick.
  topics: [materials]
commentary/table1.3:
  summary:
    ja: 規準の表3に、壁厚 15 cm のときの値を添えたもの。
    en: Table 3 of the standard, with the figures for 15 cm walls beside it.
  topics: [wall-quantity]
commentary/table1.4:
  summary:
    ja: 規準の表4のうち、高さによらない壁厚だけを示す。
    en: The fixed thicknesses of table 4, without those that depend on height.
  topics: [wall-thickness]
commentary/table1.10:
  summary:
    ja: 集中係数 1 と 1.5 で求めた横筋の間隔。上から3つめの階に添えられた規準値（9 mm で 60 cm、13 mm で 80 cm）は表5より緩い。判定は表5による。
    en: The spacing of horizontal bars for concentration factors of 1 and 1.5. What it gives as the rule for the third storey from the top (9 mm at 60 cm, 13 mm at 80 cm) is laxer than table 5, which governs.
  topics: [wall-reinforcement]
commentary/art6:
  summary:
    ja: 短い壁は曲げで割れ、薄い壁は不安定で、鉄筋のない壁はひび割れと同時に崩れる。長さ・厚さ・配筋・てん充の下限は、これを防ぐためにある。
    en: A short wall cracks in bending, a thin one is unstable, and one without bars collapses as it cracks. The minima on length, thickness, bars and filling guard against these.
  topics: [wall-length, wall-thickness]
