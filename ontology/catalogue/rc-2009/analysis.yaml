art7:
  summary: {ja: 荷重の定め方と、鉄筋コンクリートの重さ。, en: "Where loads come from, and what reinforced concrete weighs."}
  topics: [loads]
art7/p1:
  title: {ja: 荷重とその組合せ, en: Loads and their combinations}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 荷重と組合せは、施行令と告示、または学会の荷重・基礎の指針から採る。, en: "Loads and combinations come from the Order and its notices, or from the Institute's guides on loads and foundations."}
  topics: [loads]
art7/p2:
  title: {ja: 単位体積重量, en: Unit weight}
  class: computed
  summary: {ja: 実際の重量を使う。調べないときは表 7.1 でよい。, en: "The real weight is used; without a survey, Table 7.1 will do."}
  topics: [loads]
table7.1:
  title: {ja: 鉄筋コンクリートの単位体積重量, en: Unit weight of reinforced concrete}
  summary:
    ja: 普通コンクリートは強度に応じて {normal.weight1} から {normal.weight3}。軽量は 1 種が {type1.weight1} か {type1.weight2}、2 種が {type2.weight1}。
    en: Normal-weight concrete runs from {normal.weight1} to {normal.weight3} with its strength. Lightweight is {type1.weight1} or {type1.weight2} for type 1, and {type2.weight1} for type 2.
  topics: [loads]
  unit: kN/m3
  rows:
    - [{ja: 種類, en: Kind}, Fc (N/mm²), {ja: 重量 (kN/m³), en: Weight (kN/m³)}]
    - [&normal {ja: 普通, en: Normal-weight}, "Fc ≤ {normal.upto1=36 N/mm2}", "{normal.weight1=24}"]
    - [*normal, "36 < Fc ≤ {normal.upto2=48 N/mm2}", "{normal.weight2=24.5}"]
    - [*normal, "48 < Fc ≤ 60", "{normal.weight3=25}"]
    - [&type1 {ja: 軽量 1 種, en: Lightweight type 1}, "Fc ≤ {type1.upto1=27 N/mm2}", "{type1.weight1=20}"]
    - [*type1, "27 < Fc ≤ {type1.upto2=36 N/mm2}", "{type1.weight2=22}"]
    - [{ja: 軽量 2 種, en: Lightweight type 2}, "Fc ≤ {type2.upto1=27 N/mm2}", "{type2.weight1=18}"]
art8:
  summary: {ja: 解析に使う剛性の求め方。, en: How the stiffnesses for the analysis are found.}
  topics: [analysis]
art8/p1:
  title: {ja: 解析の仮定, en: Assumptions of the analysis}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 応力と変形を求めるときの、剛性とヤング係数についての仮定。, en: What is assumed of stiffness and moduli in finding forces and deformations.}
  topics: [analysis]
art8/p1/i1:
  title: {ja: 弾性剛性とその低下, en: Elastic stiffness and its loss}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 弾性剛性が基本。目的と応力の大きさに見合うよう、ひび割れや塑性化の分を下げる。, en: "Elastic stiffness is the basis, lowered for cracking and yielding as the purpose and the stress level call for."}
  topics: [analysis]
art8/p1/i2:
  title: {ja: ヤング係数, en: "Young's moduli"}
  class: computed
  summary: {ja: 表 5.1 の値を使う。クリープを見込むときは別の値でよい。, en: "They come from Table 5.1, unless creep is allowed for."}
  topics: [analysis]
  errata:
    - {printed: 表 2, corrected: 表 5.1, reason: {ja: ヤング係数は表 5.1 にあり、表 2 は存在しない。, en: "The moduli are in Table 5.1, and there is no Table 2."}}
art8/p2:
  title: {ja: 柱と梁の剛性, en: Stiffness of columns and beams}
  class: computed
  summary: {ja: 全断面と有効幅から弾性剛性を求め、変形の成分とひび割れの影響を選ぶ。, en: "Elastic stiffness comes from the gross section and the effective width, with a choice of deformations and of allowance for cracks."}
  topics: [analysis]
art8/p2/i1:
  title: {ja: 全断面の断面性能, en: Gross section}
  class: computed
  summary: {ja: 弾性剛性には、ひび割れのない断面の面積と二次モーメントを使う。鉄筋は数えなくてよい。, en: Elastic stiffness takes the area and second moment of the uncracked section. Bars need not be counted.}
  topics: [analysis]
art8/p2/i2:
  title: {ja: T 形断面の有効幅, en: Effective width of a T-section}
  class: computed
  summary:
    ja: 有効幅は、ウェブ幅と各側の協力幅の和。協力幅は、ラーメン材・連続梁が (8.1) 式、単純梁が (8.2) 式。
    en: The effective width is the web plus an overhang on each side that has a slab, by eq 8.1 for framed or continuous members and eq 8.2 for simple beams.
  topics: [analysis, bending]
eq8.1:
  summary: {ja: "ラーメン材・連続梁の協力幅。a/l が {switch} に達すると、スパンの {far} 倍で一定になる。", en: "The overhang of a framed or continuous member. Once a/l reaches {switch}, it stays at {far} of the span."}
  formula: 'a/l < 0.5:\ b_a = (0.5 - 0.6\,a/l)\,a \qquad a/l \geq 0.5:\ b_a = 0.1\,l'
  figures:
    switch: {value: 0.5, quote: "a/l<{}"}
    base: {value: 0.5, quote: "=({}-"}
    slope: {value: 0.6, quote: "-{}a"}
    far: {value: 0.1, quote: "ba={}l"}
eq8.2:
  summary: {ja: "単純梁の協力幅。a/l0 が {switch} に達すると、スパンの {far} 倍で一定になる。", en: "The overhang of a simple beam. Once a/l0 reaches {switch}, it stays at {far} of the span."}
  formula: 'a/l_0 < 1:\ b_a = (0.5 - 0.3\,a/l_0)\,a \qquad a/l_0 \geq 1:\ b_a = 0.2\,l_0'
  figures:
    switch: {value: 1, quote: "a/b<{}"}
    base: {value: 0.5, quote: "=({}-"}
    slope: {value: 0.3, quote: "-{}a"}
    far: {value: 0.2, quote: "ba={}b"}
  errata:
    - {printed: a/b, corrected: a/l_0, quote: "{}", reason: {ja: b は単純梁のスパン l0 の誤り。l0 は凡例にあるが、ほかに使われていない。, en: "b stands for the span l0, which the legend defines and nothing else uses."}}
    - {printed: 0.2b, corrected: 0.2l_0, reason: {ja: l0 と読めば、二つの式が a = l0 で一致する。, en: "With l0, the two branches meet at a = l0."}}
art8/p2/i3:
  title: {ja: 考慮する変形, en: Deformations allowed for}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 曲げとせん断の変形を数え、必要なら軸変形も加える。壁でない細長い材は、せん断変形を省ける。, en: "Bending and shear deformation count, and axial where it matters. A slender member that is no wall may leave out shear."}
  topics: [analysis]
art8/p2/i4:
  title: {ja: 局部的なひび割れ, en: Local cracking}
  class: attested
  kinds: [rc-frame]
  summary: {ja: ひび割れによる剛性低下が効くときは、復元力特性を定めて弾塑性で解く。, en: "Where cracks lower the stiffness enough to matter, the analysis is elasto-plastic, with a restoring-force curve."}
  topics: [analysis]
art8/p3:
  title: {ja: 壁の剛性, en: Stiffness of walls}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 耐震壁は曲げ・せん断・必要なら軸の変形を数え、それぞれに見合う剛性低下を見込む。, en: "A shear wall deforms in bending, in shear and, where it matters, axially, each with a fitting loss of stiffness."}
  topics: [analysis, shear-wall]
art9:
  summary: {ja: 骨組への荷重のかけ方と、モデル化。, en: How a frame is loaded and modelled.}
  topics: [analysis]
art9/p1:
  title: {ja: スラブから梁への荷重, en: Load from a slab on its beams}
  class: computed
  summary: {ja: 荷重と周辺の条件から決める。等分布荷重の長方形スラブは、隅の二等分線で台形と三角形に分けてよい。, en: It follows from the loading and the edges. A uniformly loaded rectangle may be cut by its corners' bisectors into trapezoids and triangles.}
  topics: [loads, floor]
art9/p2:
  title: {ja: 構面内の壁の重量, en: Weight of walls in the frame}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 柱がじかに受けるとしてよい。基礎や開口しだいでは、別の扱いにする。, en: "The columns may take it directly, unless the foundations or openings call for something else."}
  topics: [loads]
art9/p3:
  title: {ja: 積載荷重の配置, en: Patterns of live load}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 全面に載せた場合を解き、必要なら一部に載せた場合も調べる。, en: "Full loading is analysed, and partial loading where it matters."}
  topics: [loads]
art9/p4:
  title: {ja: 小梁の曲げ, en: Moments in secondary beams}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 大梁に剛接された小梁は連続梁として解き、必要なら大梁のねじれによる拘束を加える。, en: "Those fixed to girders are continuous beams, restrained where it matters by the girders' torsion."}
  topics: [analysis]
art9/p5:
  title: {ja: 架構のモデル化, en: Modelling the frame}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 柱、梁、耐震壁の置き換え方。鉛直荷重の略算を認めていた旧 5 項は削除された。, en: "How columns, beams and walls are idealised. The former paragraph 5, on short cuts for gravity load, is struck out."}
  topics: [analysis]
art9/p5/i1:
  title: {ja: 柱と梁のモデル, en: Model of columns and beams}
  class: attested
  kinds: [rc-frame]
  summary:
    ja: 8 条 2 項の剛性の線材とし、剛域、接合部のせん断変形、特殊な架構の挙動を反映する。剛域の影響が小さければ、応力の割増しで代えられる。
    en: They are line members with the stiffness of Article 8, paragraph 2, allowing for rigid zones, shear in joints and unusual framing. Where rigid zones matter little, raising the forces will do.
  topics: [analysis]
art9/p5/i2:
  title: {ja: 耐震壁のモデル, en: Model of shear walls}
  class: attested
  kinds: [rc-frame]
  summary: {ja: 8 条 3 項の剛性の等価モデルとし、必要なら基礎の回転を入れる。, en: "They are equivalent models with the stiffness of Article 8, paragraph 3, and the foundation's rotation where it matters."}
  topics: [analysis, shear-wall]
art9/p6:
  title: {ja: 地震力に対する解析, en: Analysis for earthquakes}
  class: attested
  kinds: [rc-frame]
  summary:
    ja: 水平力は直交二方向に別々に、剛な床の位置にかけてよい。斜め方向、床の変形、ねじれ、直交部材、片持ち部の上下動、P-Δ 効果は、効く場合に加える。
    en: Lateral force may act in each of two directions in turn, at rigid floors. Oblique directions, floor deformation, torsion, crossing members, vertical shaking of cantilevers and P-delta are added where they matter.
  topics: [analysis, loads]
art9/p7:
  title: {ja: ひび割れを考慮した増分解析, en: Incremental analysis with cracking}
  class: attested
  advisory: true
  kinds: [rc-frame]
  summary: {ja: 応力がひび割れ強度を超える建物には、剛性低下を追う増分解析を勧める。, en: "Where forces pass the cracking strength, an incremental analysis that follows the loss of stiffness is advised."}
  topics: [analysis]
