commentary/art1:
  summary:
    ja: 長方形平面の公営アパートを念頭に、複雑な解析なしで設計できるようにした規準である。不整形な建物、積載荷重の大きい建物、ラーメンを混ぜた建物には使えない。
    en: The standard was drawn up for rectangular public flats, so that they could be designed without a complex analysis. It does not suit irregular plans, heavy live loads, or walls mixed with frames.
  topics: [scope]
commentary/art2:
  title: {ja: 転倒に対する建物の形, en: Shape against overturning}
  summary:
    ja: 高さを抑えるのは、壁を増やしても転倒は防げないからである。奥行 S と高さ H の比は {shape} 以上が望ましく、13 m なら奥行 5.2 m になる。この比では、震度 0.2 で底辺の 1/4 が浮き、0.4 で転倒する。
    en: Height is limited because no amount of wall prevents overturning. The depth S should be at least {shape} of the height H, or 5.2 m at 13 m. At that shape a quarter of the base lifts at a seismic coefficient of 0.2, and the building overturns at 0.4.
  topics: [building-height]
  figures:
    shape: {value: 0.4, quote: 'S \geq {} \times'}
commentary/art3/p1:
  title: {ja: 壁の偏心, en: Eccentricity of the walls}
  summary:
    ja: 壁の線の交点が2つ以上ないと床は安定しない。剛心を重心に近づけ、壁を外周に置いてねじれを抑える。上下の壁は重ねるのが無難で、ずらすなら強い壁ばりと受け材が要る。
    en: A floor is stable only if the wall lines cross at two points or more. Twisting is kept small by bringing the centre of stiffness to the centre of mass. Walls are best stacked; offset ones need stiff girders and props under their ends.
  topics: [wall-layout]
  errata:
    - printed: '\frac{y_i}{y_i}'
      corrected: 'y_i'
      reason: {ja: "このままでは 1 になる。続く文は、増加が y_i / J_p によると述べる。", en: "As printed this is 1. The next sentence says that the increase goes with y_i / J_p."}
commentary/art3/p2:
  title: {ja: 耐力壁のせん断応力度, en: Shear stress in the walls}
  summary:
    ja: 表1は、各階の重さを {weight}、震度を {coefficient} として確かめてある。平均せん断応力度は最大でも 3.56 kg/cm2 で、壁の形による集中（{concentration} 倍まで）を見込んでも、圧縮強度の {cracking} に収まりひび割れない。実長の下限は、厚く短い壁ばかりでラーメンに近づくのを防ぐ。
    en: Table 1 was checked for storeys weighing {weight} and a seismic coefficient of {coefficient}. The mean shear stress is then 3.56 kg/cm2 at most, and even {concentration} times that, in the stiffest wall, stays under the {cracking} of the compressive strength that would crack it. The floor on actual length stops a few thick piers from turning the building into a frame.
  topics: [wall-quantity, allowable-shear]
  figures:
    weight: {value: 1200, unit: kg/m2, symbol: W_0, quote: 'W_0 = {} \text{ kg'}
    coefficient: {value: 0.2, symbol: k_0, quote: 'k_0 = {}'}
    concentration: {value: 2.0, symbol: μ, quote: '\sim {}'}
    cracking: {value: 1/15, quote: '圧縮強さの{}'}
  errata:
    - printed: '\pi'
      corrected: 'κ'
      quote: '{}(1+\nu)'
      reason: {ja: "下で定義される形状係数 κ が、式のどこにも現れない。", en: "The shape factor κ, defined just below, appears nowhere else in the formula."}
commentary/table4.1:
  summary:
    ja: 壁量と壁厚がちょうど規定どおりのときの平均せん断応力度 240m/(t0·L0)。m は上から数えた階。
    en: The mean shear stress 240m/(t0·L0) with just the tabled quantity and thickness, where m counts the storeys from the top.
  topics: [allowable-shear]
commentary/art4/p1:
  summary:
    ja: この長さと形を満たす壁だけを耐力壁と呼ぶ。高さは、開口にはさまれて同じ長さが続く部分で測る。
    en: Only a wall of this length and shape is a bearing wall. The height is that of the part, between openings, which keeps the same length.
  topics: [wall-length]
commentary/art4/p2:
  title: {ja: 面外座屈の割増係数, en: Magnifier for buckling}
  summary:
    ja: 壁厚は、複配筋を納められることと、面外に座屈しないことから決めた。h はスラブの中心間で測り、1階の床が木造ならつなぎばりの中心か基礎の下端から測る。軸力と面外の曲げが大きい壁は、それらを表4.2で割り増して確かめる。
    en: The thicknesses leave room for two layers of bars and guard against buckling. h runs between slab centres; under a timber ground floor it starts at the tie beam's centre or the footing's base. Large axial loads and out-of-plane moments are magnified by table 4.2.
  topics: [wall-thickness]
commentary/table4.2:
  summary:
    ja: 壁厚と鉛直支点間距離の比に応じた、軸力と面外曲げの割増係数。
    en: The factor on axial load and out-of-plane moment, by the wall's thickness over its height between supports.
  topics: [wall-thickness]
  rows:
    - [{ja: 壁厚と高さの比, en: Thickness over height}, "1/{stocky.ratio=15}", "1/{middle.ratio=20}", "1/{slender.ratio=25}"]
    - [{ja: 割増係数, en: Factor}, "{stocky.factor=1.00}", "{middle.factor=1.25}", "{slender.factor=1.75}"]
  readings:
    steps:
      ja: 欄の間の比には、薄いほうの欄の係数を使う。
      en: Between two columns we take the factor of the more slender one.
commentary/table4.3:
  summary:
    ja: 英国の規準が耐火時間ごとに求める壁厚。表2の壁は防火壁としても足りることを示す。
    en: The wall thickness that the British code asks for each fire rating. It shows that table 2's walls also serve as fire walls.
  topics: [wall-thickness]
commentary/art4/p3:
  title: {ja: 鉄筋だけで負担できるせん断応力度, en: Shear stress that the bars alone carry}
  summary:
    ja: 収縮などでひび割れても、鉄筋だけでせん断力を負担できるようにした。許容応力度 {steel} の鉄筋で、表3は 3.6〜6.0 kg/cm2 に当たる。
    en: Should shrinkage crack a wall, its bars alone can carry the shear. At an allowable stress of {steel}, table 3 gives 3.6 to 6.0 kg/cm2.
  topics: [wall-reinforcement, allowable-shear]
  figures:
    steel: {value: 2400, unit: kg/cm2, symbol: f_t, quote: 'f_t = {} \text{ kg'}
commentary/table4.4:
  summary:
    ja: 表3の鉄筋比に鉄筋の短期許容応力度を掛けた、階ごとの許容せん断応力度。
    en: "Each storey's allowable shear stress: table 3's ratio times the bars' short-term allowable stress."
  topics: [allowable-shear]
  errata:
    - printed: '3.0'
      corrected: '6.0'
      cells: {r6c5: "6.0"}
      reason: {ja: "地階の鉄筋比は 0.25% で、0.0025 × 2400 = 6.0。同じ行のほかの欄も 6.0。", en: "A basement's ratio is 0.25%, and 0.0025 × 2400 = 6.0, as in the rest of the row."}
commentary/art4/p4:
  title: {ja: 9φ の所要間隔（1本あたり）, en: Spacing needed of 9 mm bars (per bar)}
  summary:
    ja: 壁が多ければ応力度が下がるので、鉄筋も減らせる。下限は粘りを残すためである。9φ（{bar}）の間隔は断面積を鉄筋比と壁厚で割って求め、複配筋なら片面でその2倍にできる。4条5項の上限は別にかかる。
    en: More wall means less stress, and so less steel; the floor keeps some toughness. The spacing of 9 mm bars ({bar}) is their area over the ratio and the thickness, and twice that on each of two faces. The caps of paragraph 5 still apply.
  topics: [wall-reinforcement]
  figures:
    bar: {value: 0.64, unit: cm2, symbol: a_t, quote: 'a_t = {} \text{ cm'}
commentary/table4.5:
  summary:
    ja: 壁厚と鉄筋比から 9φ の間隔を引く表。18 cm 以上は複配筋の片面の間隔。4条5項の上限は考えていない。
    en: The spacing of 9 mm bars by thickness and ratio; from 18 cm, on each of two faces. It ignores the caps of article 4, paragraph 5.
  topics: [wall-reinforcement]
  errata:
    - printed: '24.0'
      corrected: '24.6'
      cells: {r4c7: "24.6"}
      reason: {ja: "0.64 / (0.0020 × 13) = 24.6。", en: "0.64 / (0.0020 × 13) = 24.6."}
    - printed: '34.9'
      corrected: '33.9'
      cells: {r9c8: "33.9"}
      reason: {ja: "2 × 0.64 / (0.0021 × 18) = 33.9。", en: "2 × 0.64 / (0.0021 × 18) = 33.9."}
    - printed: '单'
      corrected: '13'
      cells: {r4c1: "13"}
      reason: {ja: "縦書きの見出しが壁厚の欄に入り込んだ。各行の値から 13、14、15 と分かる。", en: "A vertical heading has displaced the thicknesses, which the rows show to be 13, 14 and 15."}
    - printed: '複'
      corrected: '20'
      cells: {r11c1: "20"}
      reason: {ja: "同じく、各行の値から 20、21、22 と分かる。", en: "Likewise, these rows are for 20, 21 and 22."}
    - printed: '配'
      corrected: '14, 21'
      quote: '{}'
      cells: {r5c1: "14", r12c1: "21"}
      reason: {ja: "同じ見出しの2字め。", en: "The second character of those headings."}
    - printed: '筋'
      corrected: '15, 22'
      quote: '{}'
      cells: {r6c1: "15", r13c1: "22"}
      reason: {ja: "同じ見出しの3字め。", en: "The third character of those headings."}
commentary/art4/p5:
  summary:
    ja: 間隔の上限は、ひび割れたときの衝撃をやわらげ、ひび割れの広がりと収縮ひび割れを抑えるためである。千鳥に並べても、片面の間隔は 45 cm をこえられない。
    en: Close bars soften the shock of cracking, and check both its spread and shrinkage cracks. Even staggered, they may not be more than 45 cm apart on a face.
  topics: [wall-reinforcement]
commentary/art4/p6:
  title: {ja: 許容反曲点高さ, en: Allowable height of the inflection point}
  summary:
    ja: 壁の曲げ耐力を ({lever} at·ft + {axial} N)·l とみて、それに耐える反曲点の高さを求めると、表4の鉄筋で震度 0.2 に足りる。軸力の効果が大きい。
    en: Taking a wall's bending strength as ({lever} at·ft + {axial} N)·l gives the height of the inflection point that it can bear. Table 4's bars then suffice at a coefficient of 0.2, with much help from the axial load.
  topics: [wall-reinforcement, bending]
  figures:
    lever: {value: 0.8, quote: 'yh = \frac{{} a_t'}
    axial: {value: 0.3, quote: '+ {} N}{t'}
commentary/art4/p7:
  summary:
    ja: 最上階の2本は面外の曲げのためで、面内には1本で足りる。直交する壁が面外を支える薄い壁では、無理に2本にしなくてよい。
    en: The top storey's two bars are there for bending out of plane; one is enough in plane. A thin wall that a cross wall steadies can do without the second.
  topics: [wall-reinforcement]
commentary/art4/p8:
  summary:
    ja: 厚い壁は3〜4階建に使われる。両面の鉄筋は、面外の曲げと表面の収縮ひび割れに効く。
    en: Thick walls serve three- and four-storey buildings. Bars at both faces resist out-of-plane bending and surface shrinkage cracks.
  topics: [wall-reinforcement]
commentary/art4/p9:
  summary:
    ja: 開口の隅は斜めに裂ける。縁の鉄筋はその割れと 45° で交わり 1/√2 しか効かないので、直交する斜め筋を足す。
    en: An opening tears diagonally at its corners. Edge bars cross that crack at 45° and are only 1/√2 effective, so diagonals are added.
  topics: [openings]
commentary/art4/p10:
  summary:
    ja: 直交するはりの端の力は、控壁かねじれに強い壁ばりで受ける。できなければ壁を複配筋にして面外の曲げに備える。米国の規準は、集中荷重を受ける壁の長さを、荷重の間隔と d + 4t の小さいほうとする。
    en: A buttress or a torsionally stiff girder takes the end forces of a crossing beam; failing that, the wall has two layers of bars. The American code spreads a point load over the lesser of the load spacing and d + 4t.
  topics: [joint]
commentary/art5:
  summary:
    ja: 壁ばりは壁の浮き上がりと転倒を止める。略算では、壁のせん断力を平均応力度×断面積、反曲点を壁の中央とし、節点のモーメントを両側のはりに分ける。取りきれない分は下の階へ送る。
    en: Girders keep the walls from lifting and toppling. In the rough method a wall's shear is the mean stress times its section, its inflection point is at mid-height, and the joint moment is shared between the girders. What they cannot take passes to the storey below.
  topics: [bond-beam]
commentary/art5/p1:
  summary:
    ja: 壁を一体に働かせるには、どの階でも壁ばりが続いていなければならない。
    en: The walls act together only if the girders run through on every storey.
  topics: [bond-beam]
commentary/art5/p2:
  summary:
    ja: 壁ばりは壁より柔らかくなりやすい。反曲点を中央とする仮定のためにも、壁より薄くしない。
    en: Girders tend to be less stiff than walls. A thinner one would upset the assumption of inflection at mid-height.
  topics: [bond-beam]
commentary/art5/p3:
  summary:
    ja: 壁ばりの縦筋と横筋は、接する壁にならう。
    en: A girder's web bars follow those of the walls that it meets.
  topics: [bond-beam]
commentary/art5/p4:
  summary:
    ja: 剛なスラブがなければ、壁ばりががりょうを兼ねて面外の曲げを受ける。有効幅は水平方向の幅、支点は直交する剛な構面である。
    en: Without a rigid slab the girder doubles as a bond beam and bends sideways. Its effective width is its horizontal one, and its supports are the rigid cross walls.
  topics: [bond-beam]
commentary/art6:
  summary:
    ja: 地震力を壁に配るのは床と屋根なので、剛にする。1階の床を木造にするのは認められるが、好ましくない。
    en: Floors and roofs hand the seismic force to the walls, so they should be rigid. A timber ground floor is allowed but discouraged.
  topics: [floor]
commentary/art7:
  summary:
    ja: つなぎばりは壁の脚部のモーメントを受けきるよう、壁ばりと同じ方法で計算する。基礎の底面は地耐力で決める。
    en: Tie beams are calculated like girders, to take the whole moment at the walls' feet. The soil's capacity sets the footing's area.
  topics: [foundation]
commentary/art7/p1:
  summary:
    ja: 基礎が続いていれば、壁は浮いたり滑ったりして耐力を失うことがない。
    en: A continuous foundation keeps the walls from losing strength by lifting or sliding.
  topics: [foundation]
commentary/art7/p2:
  summary:
    ja: 計算は壁の脚部を固定とみなすので、基礎ばりは壁以上の厚さで剛にする。
    en: The calculation takes the walls as fixed at their feet, so the beams there are stiff, and at least as thick.
  topics: [foundation]
commentary/art7/p3:
  summary:
    ja: 基礎のせん断補強筋は地反力から計算する。そのうえで、径・間隔・複配筋は壁と同じ限度に従う。
    en: A foundation's web bars are calculated from the soil's reaction, and then held to the walls' limits on size, spacing and layers.
  topics: [foundation]
