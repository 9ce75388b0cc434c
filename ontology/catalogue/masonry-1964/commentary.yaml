commentary:
  summary:
    ja: 組積造は重いわりに引張・曲げ・せん断に弱く、地震の被害を重ねてきた。小さく低く建て、壁を偏りなく置き、がりょうと布基礎で上下を固め、目地を入念に施工することを勧める。
    en: Masonry is heavy for its strength in tension, bending and shear, and has suffered in many earthquakes. The advice is to build small and low, spread the walls evenly, tie them with bond beams and strip footings, and make the joints with care.
commentary/art1/p1:
  summary:
    ja: だぼは目地を強めても材そのものは強めない。計算か実験で耐力を示さないかぎり、だぼを使った壁もこの規準に従う。
    en: Dowels strengthen the joints but not the units, so a dowelled wall still follows this standard unless calculation or test proves it.
commentary/art1/p2:
  summary:
    ja: 補強ブロック造には別の規準がある。鉄筋で補強したれんがや石の耐力壁にも、それを準用できることが望まれている。
    en: Reinforced block has its own standard, which the authors hope can also serve reinforced walls of brick and stone.
  errata:
    - printed: "補強コンクリート造設計規準"
      corrected: "補強コンクリートブロック造設計規準"
      reason: {ja: "条文が引く規準の名から「ブロック」が落ちている。", en: "The word for block is lost from the title that the article cites."}
commentary/art1/p3:
  summary:
    ja: 4 m、20 m2 までの建物は壁が短く地震力も小さい。そこで、がりょうなしのれんが1枚積み程度で建てられるようにした。
    en: Up to 4 m and 20 m2, walls are short and seismic forces small, so one-brick walls with no bond beam are made possible.
commentary/art1/p4:
  summary:
    ja: 2 m までの主要でない間仕切壁は、地震のときに自立できれば足りる。
    en: A non-structural partition of up to 2 m need only stay standing in an earthquake.
commentary/art2/p1:
  summary:
    ja: 強さは弱点で決まるので、材料が混じるときは厳しいほうの規定に従う。石を含むれんが造は石造とする。
    en: "The weakest part governs, so mixed units follow the stricter rules: brick with some stone counts as stone."
commentary/art2/p2:
  summary:
    ja: れんがは多くが 100 kg/cm2 以上なのでB種並み、石は積んだ壁の強さが不確かなのでA種並み、中空れんがもA種並みとする。空洞を埋めて 100 kg/cm2 に達するブロックはB種にできる。壁の強さは、れんがで単体の約 1/3、ブロックで約 1/2 である。
    en: Most brick exceeds 100 kg/cm2 and ranks with class B. Stone, whose strength as a wall is uncertain, and hollow brick rank with class A. Hollow block filled to reach 100 kg/cm2 may be class B. A wall has about 1/3 of the unit's strength in brick, and 1/2 in block.
commentary/art3:
  title: {ja: 望ましい規模, en: Advised size}
  figures:
    height: {value: 8, unit: m, quote: "ためには高さ{}m"}
    storeys: {value: 2, quote: "階数も{}階を"}
  summary:
    ja: 9 m と 6 m は当時の建築基準法に合わせた値で、望ましいのは高さ 8 m、2階建までである。低いパラペットと軽い屋根は地震力にあまり効かないので高さに数えない。
    en: The 9 m and 6 m follow the law of the day; the authors would rather stop at 8 m and two storeys. Low parapets and light roofs add little seismic force, and are left out of the height.
commentary/art4/p1:
  summary:
    ja: 組積壁は剛性のばらつきが大きく、配置が偏ると応力の偏りがさらに増す。面積の上限は壁の偏りを防ぐためで、60 m2 は教室の実例があることから認められた。平家は壁がそれぞれ自立するので除く。
    en: Masonry varies widely in stiffness, and an uneven layout makes uneven stress worse. The area limit keeps walls spread; 60 m2 was accepted because classrooms of that size existed. A single storey is excepted since each wall stands alone.
commentary/table2.1:
  summary:
    ja: れんが造の弾性係数の実験値。4組の平均は 38,000 から 65,500 kg/cm2 に散らばる。
    en: Measured elastic moduli of brickwork. The means of four series range from 38,000 to 65,500 kg/cm2.
commentary/art4/p2:
  summary:
    ja: 長い壁は曲げとねじれに弱く、建物が一体に働かなくなるので 10 m までとした。
    en: A long wall resists bending and twisting poorly and no longer acts with the rest, hence 10 m.
commentary/art4/p3:
  summary:
    ja: 長さは対隣壁の中心線の間で測る。平家でも小屋組からの地震力が大きいことがあり、そのときは控壁を長くするか RC にする。
    en: Length is measured between the cross walls' centre lines. Even a single storey may take much seismic force from its roof; its buttresses should then be longer, or of RC.
commentary/art5/p1:
  summary:
    ja: 面外の地震力による曲げは2階でも1階と同じほどになるので、2階建以上は全階を 30 cm とする。5 m を超える壁は面外に弱く、10 cm 増す。
    en: Out-of-plane bending can be as great upstairs as down, so every storey of a taller building needs 30 cm. A wall over 5 m is weaker out of plane, and needs 10 cm more.
  errata:
    - printed: "4 条 3 項"
      corrected: "4 条 2 項"
      reason: {ja: "10 m の上限は2項にあり、3項は長さの定義である。条文はちょうど 10 m を認める。", en: "The 10 m limit is in 4.2; 4.3 only defines length. The article allows exactly 10 m."}
commentary/art5/p2:
  summary:
    ja: 1/15 は主に平家の外壁が細長くなるのを防ぐ。座屈よりも、面外の地震力による曲げ破壊が心配だからである。
    en: The 1/15 mainly keeps a single storey's outer walls from being slender. The fear is less buckling than out-of-plane bending in an earthquake.
commentary/art5/p3:
  summary:
    ja: 間仕切壁を 10 cm 薄くできるのは開口が少ないからで、大きな開口があれば外壁並みにしたい。上からの荷重は面外曲げの引張を減らす。
    en: A partition may be 10 cm thinner because it has fewer openings; with large ones it should match the outer walls. Load from above lessens the tension from out-of-plane bending.
commentary/art5/p4:
  summary:
    ja: 弱い材料を厚さで補う。壁厚は高さの 1/12.5 以上となり、間仕切壁は 12 cm まで薄くできるが 24 cm より厚くする。鉄骨によく緊結した壁は割増しを免れる。
    en: Thickness makes up for weak material. Walls become 1/12.5 of their height; a partition may be 12 cm thinner but must exceed 24 cm. Masonry well tied to a steel frame is spared the increase.
commentary/table2.2:
  summary:
    ja: 表4を 1.2 倍した厚さ。2階建以上は 36 と 48 cm、平家は 24 と 36 cm。
    en: "Table 4 times 1.2: 36 and 48 cm with two storeys or more, and 24 and 36 cm with one."
  errata:
    - printed: "(m)"
      corrected: "(cm)"
      reason: {ja: "36 と 24 は壁厚で、表4の 1.2 倍である。", en: "36 and 24 are thicknesses, 1.2 times those of table 4."}
commentary/art5/p5:
  summary:
    ja: 二重壁は1枚で規定を満たし、そのうえで2枚のつなぎ方を考える。
    en: One leaf of a double wall meets the rules, and the two should still be tied together.
commentary/art5/p6:
  summary:
    ja: 同じ階の中での定めであり、上の荷重をすべて支えるがりょうやスラブで切れていれば当てはまらない。上下の壁の芯ずれは避けたい。
    en: The rule is meant within a storey, and not where a bond beam or slab parts the walls and carries all above it. Walls should not be offset from those below.
commentary/art5/p7:
  summary:
    ja: 帳壁も自立すべきなので間仕切壁の規定を使う。骨組との緊結が悪いと、関東大震災と同じ被害を招く。
    en: A curtain wall too must stand by itself, hence the rules for partitions. Poor ties to the frame would repeat the damage of the 1923 Kanto earthquake.
commentary/art6:
  summary:
    ja: 開口の制限は壁率の規定でもある。無筋の壁は粘りがなく、せん断力も偏り、一度ひびが入ると崩壊へ進みやすいので、補強ブロック造よりずっと厳しい。
    en: The limits on openings also fix the wall ratio. They are much stricter than for reinforced block, since plain masonry is brittle, shares shear unevenly, and tends to go from a first crack to collapse.
commentary/art6/p1:
  summary:
    ja: 開口が大きいと壁の剛性が落ち、細い壁が曲げで壊れるので 1/2 とした。
    en: Large openings soften the wall and leave narrow piers that fail in bending, hence 1/2.
commentary/art6/p2:
  summary:
    ja: 1/3 は壁率を大きく保つため。細長い建物では、けた行方向の壁が足りなくなることがある。
    en: The 1/3 keeps the wall ratio high. A long, narrow building may still be short of wall along its length.
commentary/art6/p3:
  summary:
    ja: 細い壁はまぐさから大きな荷重を受け、目地の不良と面外曲げに弱いので、壁厚の2倍を求める。
    en: A narrow pier takes much load from lintels and is sensitive to bad joints and out-of-plane bending, hence twice the thickness.
commentary/art6/p4:
  summary:
    ja: 張り出した部分は地震で最初に壊れ、大きな破壊のきっかけになる。軽くつくり、RC か鉄骨で補強する。
    en: Projections break first in an earthquake and set off greater damage. They should be light, and reinforced with RC or steel.
commentary/art7/p1:
  summary:
    ja: 幅が 1 m ほどを超えると、アーチや石のまぐさは信頼できない。直上のがりょうはまぐさを兼ねる。アーチは壁の端に使わず、アーケードは組積造にしない。
    en: Beyond about 1 m an arch or a stone lintel cannot be trusted. A bond beam right above serves as the lintel. Arches should be kept from wall ends, and arcades never be masonry.
commentary/art7/p2:
  summary:
    ja: 掛かりが短いと下の壁に縦のひびが入る。20 cm 以上なるべく長くし、下の空洞を埋める。
    en: A short bearing splits the wall below. It should be as much over 20 cm as can be, with the cells beneath filled.
commentary/art8:
  summary:
    ja: 配線や配管のみぞで壁を弱めないための制限。斜めのみぞと、積んだ後のはつりは、ひび割れを招くので避ける。
    en: The limits keep chases for wires and pipes from weakening the wall. Diagonal chases, and those cut afterwards, invite cracks.
commentary/art9:
  summary:
    ja: 緊結すれば軸組と組積が共に働き、壊れても材がばらばらに落ちにくい。組積も力を負担するので、壁厚は5条による。
    en: Ties make frame and masonry work together, and keep units from falling if it fails. The masonry still takes load, so article 5 sets its thickness.
commentary/art10:
  summary:
    ja: 木の床や骨組に組積を載せるのは危険で、法も禁じている。地中のくいは別である。
    en: Masonry on a timber floor or frame is dangerous, and the law forbids it. Buried piles are another matter.
commentary/art11:
  summary:
    ja: 剛な床は壁を協力させて地震に抵抗させる。れんが造の実大試験でも確かめられている。
    en: Rigid floors make the walls resist an earthquake together, as full-size tests on brick houses confirmed.
commentary/art12:
  summary:
    ja: がりょうは面外の力を対隣壁に伝える。幅は壁厚以上とし、水平方向に複筋とするのがよい。
    en: A bond beam carries out-of-plane force to the cross walls. It should be as wide as the wall, with bars at both sides.
commentary/art12/p1:
  summary:
    ja: 組積は小さな曲げで壊れるので、がりょうには剛性も要り、鉄骨だけのものは除いた。厚さが高さの 1/10 以上か長さ 5 m までの平家の壁は、自立するとみなす。
    en: Masonry fails under little bending, so a bond beam needs stiffness, and plain steel is left out. A single storey's wall of 1/10 its height, or up to 5 m long, is taken to stand alone.
commentary/art12/p2:
  summary:
    ja: 組積造では応力を散らすのが原則で、集中荷重はがりょうやまくらで受ける。
    en: Stress in masonry should be spread, so point loads go onto bond beams or pads.
commentary/art12/p3:
  summary:
    ja: 屋上に突き出す壁は震度 0.4 以上に耐える必要があり、組積造では無理で被害も多い。手すりも同じである。
    en: A wall above the roof must take a seismic coefficient of 0.4 or more, which masonry cannot, as much damage shows. The same goes for balustrades.
commentary/art13:
  summary:
    ja: 強い布基礎は壁の足元を一体にし、地震にも不同沈下にも効く。底面は広く、根入れは深くする。
    en: A stiff strip footing ties the walls' feet, against both earthquake and uneven settlement. It should be wide and well embedded.
commentary/art13/p1:
  summary:
    ja: 出入口の下でも基礎ばりで布基礎をつなぐ。良い地盤の平家と塀では、フーチングを無筋にできる。れんがの根積みの傾きは鉛直から 30° までとする。
    en: Foundation beams link the footings even under doorways. A single storey on good ground, or a fence, may have a plain footing. Stepped brick footings spread at no more than 30° from the vertical.
commentary/art13/p2:
  summary:
    ja: せいは高さの 1/18 と 40 cm（平家 30 cm）の大きいほうとし、壁との接着にも注意する。
    en: The depth is the greater of 1/18 of the height and 40 cm (30 cm for one storey), and the bond to the wall needs care.
commentary/art14:
  summary:
    ja: 厚さが 1/10 あるだけでは地震で倒れるおそれがあるので控壁を求める。控壁は基礎が長く深くなければ効かない。組積造の塀はきわめて地震に弱く、低いほどよい。
    en: A thickness of 1/10 alone may topple in an earthquake, hence the buttresses, which work only on long, deep footings. Masonry fences are very prone to damage; the lower the better.
commentary/art15:
  summary:
    ja: 壁の強さは単体よりずっと小さく、目地の出来で大きく変わるので、許容値を低くした。それでも壁としての安全率は 2.5 以上とみている。
    en: A wall is far weaker than its units and depends much on its joints, so the allowables are low. They are thought to leave a safety factor of at least 2.5 on the wall.
  errata:
    - printed: "れんがおよび中空コンクリートブロック造"
      corrected: "れんがおよび中実コンクリートブロック造"
      reason: {ja: "引張・せん断の文で中実と中空が入れ替わっている。表5を参照。", en: "Solid and hollow are swapped in the sentence on tension and shear; see table 5."}
    - printed: "または中実コンクリートブロック造"
      corrected: "または中空コンクリートブロック造"
      reason: {ja: "同じ入れ替わりのもう一方。", en: "The other half of the same swap."}
commentary/table2.3:
  summary:
    ja: 比較のためのサンフランシスコの許容応力度。施工検査を受けなければ、およそ半分になる。
    en: San Francisco's allowable stresses, for comparison. Without site inspection they are about halved.
commentary/table2.4:
  summary:
    ja: 比較のためのカリフォルニアの許容応力度。圧縮はモルタルに応じて 9 から 18 kg/cm2。
    en: "California's allowable stresses, for comparison: 9 to 18 kg/cm2 in compression, by mortar."
commentary/table2.5:
  summary:
    ja: 建築基準法の立案で参考にしたれんが造の値。長期は圧縮 15、ほかは 1.5 kg/cm2 で、短期はその2倍。
    en: "The values for brick consulted in drafting the law: 15 kg/cm2 long-term in compression and 1.5 otherwise, doubled for the short term."
commentary/table2.6:
  summary:
    ja: 1948年から1951年のれんが造の実験値。圧縮強度は 33 kg/cm2 前後で、せん断強度は施工の良否で約3倍違う。
    en: Tests on brickwork from 1948 to 1951. Compressive strength is near 33 kg/cm2, and shear strength varies about threefold with workmanship.
  errata:
    - printed: "32.5 (25~32)"
      reason: {ja: "平均が範囲の外にある。どちらが誤りかは分からない。", en: "The mean lies outside its own range, and which is wrong cannot be told."}
commentary/art16:
  summary:
    ja: 組積造の良し悪しは施工で決まる。
    en: Masonry is only as good as its workmanship.
commentary/art16/p1:
  summary:
    ja: 乾いた材はモルタルの水を奪ってはく離し、濡れすぎた材は目地を崩す。湿り具合が大切である。
    en: Dry units draw water from the mortar and come loose; soaked ones wash the joints out. The right dampness matters.
commentary/art16/p2:
  summary:
    ja: 縦の目地にも横の目地にも、空の部分を残さない。
    en: Neither bed joints nor vertical ones may be left with voids.
commentary/art16/p3:
  summary:
    ja: 砂はセメントの2から3倍がよい。石灰はなじみをよくするが強度を下げるので、1:2:5 を下限とする。
    en: Two to three of sand suits one of cement. Lime helps the mortar spread but weakens it, so 1:2:5 is the least.
commentary/art16/p4:
  summary:
    ja: 芋目地を避けるのは当然である。1日に積むのは約 1 m までとし、目地が固まるまで振動や荷重を与えない。
    en: Stack bond is of course avoided. A day's lift should be about 1 m at most, and kept from shock and load until the joints harden.
