art1:
  summary:
    ja: 対象となる構造と、使えない場所。
    en: The structures covered, and where they may not be used.
art1/p1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 鉄筋または鉄骨鉄筋で補強した軽量コンクリートの建物が対象。他の構造と併用する建物では、その部分だけが対象。
    en: Covers buildings of lightweight concrete with bars, or with steel sections and bars. In a mixed building it covers that part alone.
  topics: [scope]
art1/p2:
  title: {ja: 土や水に接する部分, en: Contact with soil or water}
  class: computed
  summary:
    ja: 土や水にいつも触れている部分には使えない。
    en: It may not be used for parts that are always in contact with soil or water.
  topics: [scope, waterproofing]
art2:
  title: {ja: 第1種と第2種, en: Types 1 and 2}
  class: definition
  summary:
    ja: 現場打ちに限る。第1種は細骨材も粗骨材も軽量。第2種は粗骨材だけが軽量で、砂の平均見掛け比重は {sand} 以上。軽量骨材には天然、人工、副産物のものがある。
    en: In-situ concrete only. Type 1 has light sand and light gravel. Type 2 has light gravel, and sand whose mean apparent specific gravity is at least {sand}. Light aggregate is natural, artificial or a by-product.
  topics: [materials, aggregate]
  figures:
    sand: {value: 2.5, quote: '見掛け比重{}以上'}
art3:
  title: {ja: 規模, en: Size of the building}
  class: computed
  summary:
    ja: 地上 {storeys} 階まで、軒高 {eaves} まで。{parapet} をこえるパラペットは軒高に含める。
    en: Up to {storeys} storeys above ground, with eaves up to {eaves}. A parapet over {parapet} counts toward the eaves height.
  topics: [building-height]
  figures:
    storeys: {value: 3, quote: '階数は{}以下'}
    parapet: {value: 1.2, unit: m, quote: '高さが{}mを'}
    eaves: {value: 11, unit: m, quote: 'は{}m以下'}
  readings:
    whole-parapet:
      ja: 限度をこえるパラペットは、こえた分だけでなく全高を軒高に加えると読む。
      en: We add the whole height of a parapet that is over the limit, not just the excess.
art4:
  title: {ja: 材料の供給, en: Supply of materials}
  class: attested
  summary:
    ja: 材料は、各項を満たす状態にしてから現場へ納める。
    en: Materials reach the site already made or treated to meet each paragraph.
  topics: [materials]
art4/p1:
  title: {ja: 骨材の規格, en: Aggregate standard}
  class: attested
  summary:
    ja: 骨材は JIS A 5002 の適合品とする。適合は「軽量骨材」として別に判定できる。
    en: The aggregate conforms to JIS A 5002, which can be checked as a subject of kind lightweight-aggregate.
  topics: [aggregate]
art4/p2:
  title: {ja: 骨材の性質, en: Nature of the aggregate}
  class: attested
  summary:
    ja: 骨材は汚れがなく、長持ちし、火に強いものとする。
    en: The aggregate is clean, lasting and resistant to fire.
  topics: [aggregate]
art4/p3:
  title: {ja: 粒度, en: Grading}
  class: computed
  summary:
    ja: 軽砂と軽砂利は、ふるいごとの通過率を表1の範囲に収める。
    en: Light sand and light gravel keep within the grading bands of Table 1.
  topics: [aggregate]
table1:
  summary:
    ja: 軽砂と軽砂利の、ふるいごとの通過率（絶乾重量の %）。
    en: The share of light sand and light gravel that passes each sieve, in % of oven-dry weight.
  unit: '%'
  rows:
    - [{ja: 種類, en: Aggregate}, {ja: ふるい, en: Sieve}, {ja: 通過率 (%), en: Passing (%)}]
    - [{ja: 軽砂, en: Light sand}, 5 mm, '≥ {sand.sieve_5.min=90}']
    - [{ja: 軽砂, en: Light sand}, 0.3 mm, '{sand.sieve_0_3.min=20} ~ {sand.sieve_0_3.max=40}']
    - [{ja: 軽砂利, en: Light gravel}, 25 mm, '{gravel.sieve_25.min=100}']
    - [{ja: 軽砂利, en: Light gravel}, 20 mm, '≥ {gravel.sieve_20.min=90}']
    - [{ja: 軽砂利, en: Light gravel}, 10 mm, '{gravel.sieve_10.min=25} ~ {gravel.sieve_10.max=75}']
    - [{ja: 軽砂利, en: Light gravel}, 5 mm, '≤ {gravel.sieve_5.max=15}']
  commentary: [commentary/art4/p3]
art4/p4:
  title: {ja: 有害物, en: Harmful matter}
  class: attested
  summary:
    ja: 骨材、混和剤、水には、さびや硬化不良のもとになる酸、塩、有機物、泥がないこと。
    en: Aggregate, admixtures and water hold no acid, salt, organic matter or mud that would rust the bars or hinder hardening.
  topics: [materials, aggregate]
art4/p5:
  title: {ja: 骨材の化学成分, en: Chemistry of the aggregate}
  class: computed
  summary:
    ja: どの軽量骨材も、強熱減量 {ignition_loss}、SO₃ {so3}、CaO {cao}、NaCl {nacl} が上限。
    en: Every light aggregate has at most {ignition_loss} ignition loss, {so3} SO₃, {cao} CaO and {nacl} NaCl.
  topics: [aggregate]
  figures:
    ignition_loss: {value: 15, unit: '%', quote: '強熱減量は{}%'}
    so3: {value: 0.3, unit: '%', quote: '定量し{}%'}
    cao: {value: 50, unit: '%', quote: 'CaOは{}%'}
    nacl: {value: 0.01, unit: '%', quote: '{}% 以下であること'}
art4/p6:
  title: {ja: 採取場所と水洗い, en: Origin and washing}
  class: attested
  summary:
    ja: 海の中から採った原料は使えない。海岸付近のものと炭がらは、真水でよく洗う。
    en: Nothing dredged from the sea may be used. Material from near the shore, and cinders, are washed well in fresh water.
  topics: [aggregate]
art4/p7:
  title: {ja: セメント, en: Cement}
  class: attested
  summary:
    ja: セメントは JIS R 5210〜5213（ポルトランド、高炉、シリカ、フライアッシュ）の適合品とする。
    en: 'Cement conforms to one of JIS R 5210 to 5213: Portland, blast-furnace, silica or fly-ash.'
  topics: [materials]
art5:
  summary:
    ja: 強度、セメント量、水セメント比と、練混ぜの注意。
    en: Strength, cement content, water-cement ratio and care in mixing.
art5/p1:
  title: {ja: 設計強度, en: Design strength}
  class: computed
  summary:
    ja: 設計に使う4週強度は {strength} 以上。
    en: The design strength at 28 days is at least {strength}.
  topics: [concrete-strength]
  figures:
    strength: {value: 90, unit: kg/cm2, quote: '強度は、{} kg'}
art5/p2:
  title: {ja: 骨材の計量, en: Batching}
  class: attested
  summary:
    ja: 細骨材と粗骨材は分けて量る。
    en: Sand and gravel are batched separately.
  topics: [workmanship]
art5/p3:
  title: {ja: セメント量, en: Cement content}
  class: computed
  summary:
    ja: セメント量の下限は、第1種では砂利に応じて表2、第2種では {type2}。
    en: The least cement content is that of Table 2 for type 1, by its gravel, and {type2} for type 2.
  topics: [materials]
  figures:
    type2: {value: 300, unit: kg/m3, quote: '場合には {} kg'}
  readings:
    least:
      ja: 表2の値は、解説が述べるとおり下限と読む。
      en: We read the values of Table 2 as minima, as the commentary does.
table2:
  summary:
    ja: 第1種のセメント量の下限（1 m³ あたり）。表面の粗い砂利ほど多く要る。
    en: The least cement per m³ of type 1 concrete. Rougher gravel needs more.
  unit: kg
  rows:
    - [{ja: 砂利, en: Gravel}, {ja: セメント量 (kg), en: Cement (kg)}]
    - [{ja: 細かい気泡の火山れき、焼成黒曜石, en: 'Fine-pored volcanic gravel, fired obsidian'}, '{smooth=330}']
    - [{ja: 溶融状炭がら、粗い気泡の火山れき、膨張スラグ、焼成ひる石, en: 'Fused cinder, coarse-pored volcanic gravel, expanded slag, fired vermiculite'}, '{rough=360}']
  commentary: [commentary/art5/p3]
art5/p4:
  title: {ja: 調合の原則, en: Proportioning}
  class: attested
  summary:
    ja: むらのない、詰まったコンクリートになる調合とする。
    en: The mix is proportioned to give uniform, dense concrete.
  topics: [workmanship]
art5/p5:
  title: {ja: 混和剤, en: Admixtures}
  class: attested
  summary:
    ja: AE剤や分散剤などで、打ち込みやすくする。
    en: Workability is improved with an air-entraining, dispersing or similar agent.
  topics: [workmanship]
art5/p6:
  title: {ja: 骨材の吸水, en: Pre-wetting}
  class: attested
  summary:
    ja: 軽量骨材は、中まで吸水し表面は乾いたのに近い状態で使う。
    en: Light aggregate is used nearly saturated, with its surface dry.
  topics: [workmanship]
art5/p7:
  title: {ja: 水セメント比, en: Water-cement ratio}
  class: computed
  summary:
    ja: ペースト部分の水セメント比は {ratio} 以下。
    en: The water-cement ratio of the paste is at most {ratio}.
  topics: [materials]
  figures:
    ratio: {value: 75, unit: '%', quote: 'について {} %'}
art6:
  title: {ja: 継手と定着, en: Laps and anchorage}
  class: computed
  summary:
    ja: 重ね継手と定着の長さは表3以上。径の違う継手は細いほうの径による。
    en: Laps and anchorages are at least as long as Table 3 says. A lap of two sizes goes by the thinner bar.
  topics: [laps, anchorage]
table3:
  summary:
    ja: 継手と定着の長さを鉄筋径 d の倍数で示す。応力の大きい箇所ほど長く、フック付きの異形鉄筋は短くてよい。
    en: 'Lap and anchorage lengths as multiples of the bar diameter d: longer where stress is high, and shorter for hooked deformed bars.'
  rows:
    - [{ja: 箇所, en: Place}, {ja: 箇所, en: Place}, {ja: 長さ, en: Length}, {ja: 長さ, en: Length}, {ja: 長さ, en: Length}, {ja: 備考, en: Note}, '']
    - [{ja: 継手, en: Lap}, {ja: 定着, en: Anchorage}, {ja: 丸鋼, en: Round}, {ja: 異形, en: Deformed}, {ja: 異形, en: Deformed}, {ja: 備考, en: Note}, '']
    - [{ja: 継手, en: Lap}, {ja: 定着, en: Anchorage}, {ja: 丸鋼, en: Round}, {ja: フックなし, en: No hook}, {ja: フックあり, en: Hooked}, {ja: 備考, en: Note}, '']
    - [{ja: 引張の大きい主筋、耐力壁の端部・隅角部・開口まわり, en: 'Main bars in high tension, and the ends, corners and opening edges of bearing walls'}, {ja: はりの引張筋を柱へ、耐力壁をはりや基礎ばりへ、開口まわりの鉄筋, en: 'Beam tension bars into columns, bearing walls into beams, and bars around their openings'}, '{critical.round=50}d', '{critical.straight=50}d', '{critical.hooked=40}d', {ja: d は鉄筋径, en: d is the bar diameter}, '']
    - [{ja: その他, en: Elsewhere}, {ja: その他, en: Elsewhere}, '{other.round=30}d', '{other.straight=30}d', '{other.hooked=25}d', {ja: d は鉄筋径, en: d is the bar diameter}, '']
  commentary: [commentary/art6]
art7:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: かぶり厚さは、部位、仕上げ、コンクリートの種別とセメントに応じて表4以上。
    en: Cover is at least that of Table 4, by member, finish, type of concrete and cement.
  topics: [cover]
  errata:
    - printed: 6 鉄筋に対する
      corrected: 鉄筋に対する
      reason:
        ja: 7条は番号のない1文で、解説中の再掲にも 6 はない。
        en: Article 7 is one unnumbered sentence, and its reprint in the commentary has no 6.
  readings:
    outdoor-slab:
      ja: 屋外に面する床の行は表4にない。屋内の床の値に満たなければ不適合とし、それ以上は人の判断とする。
      en: Table 4 has no row for a slab that faces outdoors. It fails below the cover of an indoor slab, and is otherwise left to a person.
table4:
  summary:
    ja: かぶり厚さの下限。小さいほうの列は、ポルトランドセメントのときと、第2種でA種の混合セメントを {cement} 以上使うとき。
    en: The least cover. The smaller column is for Portland cement, and for type 2 with at least {cement} of a grade A blended cement.
  unit: cm
  rows:
    - [{ja: 部位, en: Member}, {ja: 仕上げ, en: Finish}, {ja: 'ポルトランドセメント、または第2種でA種混合セメント {cement=330 kg/m3} kg/m³ 以上 (cm)', en: 'Portland cement, or type 2 with {cement} kg/m³ or more of grade A blended cement (cm)'}, {ja: その他 (cm), en: Otherwise (cm)}]
    - [{ja: 屋内の床・非耐力壁, en: Indoor slab or non-bearing wall}, {ja: あり, en: Finished}, '{finished.durable=2}', '{finished.other=3}']
    - [{ja: 屋内の床・非耐力壁, en: Indoor slab or non-bearing wall}, {ja: なし, en: Bare}, '{bare.durable=3}', '{bare.other=4}']
    - [{ja: 屋外の非耐力壁, en: Outdoor non-bearing wall}, —, '{outdoor.durable=3}', '{outdoor.other=4}']
    - [{ja: 耐力壁・柱・はり, en: 'Bearing wall, column or beam'}, {ja: 屋内で仕上げあり, en: Indoors and finished}, '{frame_finished.durable=3}', '{frame_finished.other=4}']
    - [{ja: 耐力壁・柱・はり, en: 'Bearing wall, column or beam'}, {ja: 屋外、または仕上げなし, en: Outdoors or bare}, '{frame.durable=4}', '{frame.other=6}']
  figures:
    cement: {quote: 'を{} kg'}
  commentary: [commentary/art7]
art8:
  title: {ja: 許容応力度, en: Allowable stresses}
  class: computed
  summary:
    ja: 圧縮、引張、せん断、付着の応力度は、表5の許容値以下とする。
    en: Compressive, tensile, shear and bond stresses keep within the allowable values of Table 5.
  topics: [allowable-stress, allowable-shear, bond]
table5:
  summary:
    ja: 長期の圧縮は4週強度の {share} で {cap} まで。引張とせん断はその {tension}、付着は {bond}。短期はそれぞれ {short} 倍。
    en: Long-term compression is {share} of the 28-day strength, up to {cap}. Tension and shear are {tension} of that, and bond is {bond}. Short-term values are {short} times as much.
  rows:
    - [{ja: 長期 (kg/cm²), en: Long-term (kg/cm²)}, {ja: 長期 (kg/cm²), en: Long-term (kg/cm²)}, {ja: 長期 (kg/cm²), en: Long-term (kg/cm²)}, {ja: 長期 (kg/cm²), en: Long-term (kg/cm²)}, {ja: 短期 (kg/cm²), en: Short-term (kg/cm²)}, {ja: 短期 (kg/cm²), en: Short-term (kg/cm²)}, {ja: 短期 (kg/cm²), en: Short-term (kg/cm²)}, {ja: 短期 (kg/cm²), en: Short-term (kg/cm²)}]
    - [{ja: 圧縮, en: Compression}, {ja: 引張, en: Tension}, {ja: せん断, en: Shear}, {ja: 付着, en: Bond}, {ja: 圧縮, en: Compression}, {ja: 引張, en: Tension}, {ja: せん断, en: Shear}, {ja: 付着, en: Bond}]
    - ['F × {share=1/3}, ≤ {cap=40 kg/cm2}', 'fc × {tension=1/10}', fc × 1/10, '{bond=6 kg/cm2}', {ja: '長期 × {short=2}', en: 'Long-term × {short}'}, {ja: 長期 × 2, en: Long-term × 2}, {ja: 長期 × 2, en: Long-term × 2}, {ja: 長期 × 2, en: Long-term × 2}]
  figures:
    share: {quote: '強度の{}で'}
    cap: {quote: 'かつ{}以下'}
  errata:
    - printed: '6'
      corrected: 6（付着の欄）
      cells: {r3c3: 圧縮の 1/10, r3c4: '6'}
      reason:
        ja: 引張とせん断の結合欄のため、付着の 6 がせん断の下にずれている。6条の解説が付着の許容値を 6 としている。
        en: The merged cell for tension and shear has pushed the 6 of bond under shear. The commentary on article 6 gives 6 for bond.
  commentary: [commentary/art8]
