art1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 土木と建築の鉄筋コンクリート構造を対象とする。特に重要な構造物と記念的な構造物は、別の示方書による。
    en: Covers reinforced concrete in civil works and buildings. Especially important and monumental structures follow specifications of their own.
  topics: [scope]
art2:
  title: {ja: コンクリートの品質, en: Concrete grade}
  class: computed
  summary:
    ja: 品質は 20 cm 立方体の材齢 {age} の強度で呼び、50 から 350 までの10種とする。火山灰・鉱滓セメントは {blended_age} まで、急硬の場合は 3〜6 日の強度でもよい。{highest} を超える品質は特別の許可による。{weak} 以下は、防錆した軽量コンクリートに限り許可されうる。
    en: Ten grades from 50 to 350 are named by the strength of 20 cm cubes at an age of {age}; up to {blended_age} with pozzolanic or slag cement, or 3 to 6 days if it hardens fast. Grades above {highest} need special permission. Those of {weak} or less may be permitted only in lightweight concrete with rust-protected bars.
  topics: [concrete-strength, materials]
  figures:
    age: {value: 30, unit: day, quote: "材齡 {} 日の"}
    blended_age: {value: 90, unit: day, quote: "{} 日迄"}
    highest: {value: 350, quote: "《{}》以上"}
    weak: {value: 70, quote: "《{}》及夫以下"}
  readings:
    top-grade:
      ja: 「350 以上」とあるが、350 は品質の一覧にも各表にも載るので、許可が要るのは 350 を超える品質と読む。
      en: The print asks permission from 350 upward, but 350 is listed and tabulated, so we ask it only above 350.
art3:
  title: {ja: 鉄筋の降伏点, en: Yield stress}
  class: computed
  summary:
    ja: 計算用の降伏点は鋼3が {st3}、鋼5が {st5}、市販鋼が {commercial}。規格の下限値ではなく、実際の平均値を使う考え方である。
    en: The design yield stress is {st3} for steel 3, {st5} for steel 5 and {commercial} for commercial steel. These stand for actual means, not specified minima.
  topics: [materials]
  figures:
    st3: {value: 2500, unit: kg/cm2, quote: '3 に對し..... \sigma_T = {}'}
    st5: {value: 3000, unit: kg/cm2, quote: '5 に對し..... \sigma_T = {}'}
    commercial: {value: 2500, unit: kg/cm2, quote: "降伏點は {} kg"}
art4:
  title: {ja: 荷重と応力解析, en: Loads and analysis}
  class: attested
  summary:
    ja: 荷重は規格により、応力は弾性体として求める。変形は、鉄筋を無視したコンクリートの全断面と表1の弾性係数で計算する。
    en: Loads follow the standards, and forces come from elastic analysis. Deformations use the whole concrete section, without its bars, and the modulus of Table 1.
  topics: [analysis, loads]
  kinds: [ussr-column, ussr-eccentric, ussr-tie, ussr-beam, ussr-slab, ussr-ribbed-floor, ussr-shell]
art5:
  title: {ja: 破壊時による断面算定, en: Design at failure}
  class: definition
  summary:
    ja: 断面は破壊時の状態で算定し、コンクリートの引張強さは見込まない。
    en: Sections are sized for the state at failure, with no tension in the concrete.
  topics: [analysis]
table1:
  title: {ja: 弾性係数, en: Elastic modulus}
  summary:
    ja: 品質ごとの弾性係数（kg/cm2）。ラーメンには曲げの値を使ってよく、動的計算には圧縮の値を使う。軽石・凝灰岩の軽量コンクリートは立方体強度の {pumice} 倍。せん断弾性係数はその {shear} 倍。
    en: The modulus by grade, in kg/cm2. Frames may use the bending row; dynamic work uses the compression row. Pumice or tuff concrete takes {pumice} times its cube strength. The shear modulus is {shear} of the modulus.
  topics: [materials]
  unit: kg/cm2
  rows:
    - [{ja: 品質, en: Grade}, 350, 300, 250, 200, 170, 140, 110, 90]
    - [{ja: 圧縮材, en: In compression}, "{compression.350=360000}", "{compression.300=340000}", "{compression.250=320000}", "{compression.200=290000}", "{compression.170=260000}", "{compression.140=230000}", "{compression.110=200000}", "?"]
    - [{ja: 曲げ材, en: In bending}, "{bending.350=235000}", "{bending.300=210000}", "{bending.250=200000}", "{bending.200=180000}", "{bending.170=160000}", "{bending.140=140000}", "{bending.110=125000}", "{bending.90=110000}"]
  figures:
    pumice: {value: 1200, quote: "E={}R", printed: 1.200}
    shear: {value: 0.425, quote: "G={}E"}
  errata:
    - printed: 360 000
      corrected: 360 000
      cells: {r2c1: 壓縮部材に對し, r2c2: 360 000, r2c3: 340 000, r2c4: 320 000, r2c5: 290 000, r2c6: 260 000, r2c7: 230 000, r2c8: 200 000}
      reason:
        ja: 圧縮の行が右へ1列ずれている。戻すと曲げの行がその約 0.625 倍にそろう。
        en: The compression row stands one column too far right. Moved back, the bending row is about 0.625 of it throughout.
    - printed: 200 000
      cells: {r2c9: "?"}
      reason:
        ja: 8種の品質に値が7つしかなく、品質 90 の圧縮の値は失われている。
        en: "Seven values serve eight grades: the one for grade 90 in compression is lost."
    - printed: 1.200
      corrected: 1200
      reason:
        ja: 点は桁区切り。1.2 倍では約 100 kg/cm2 にしかならない。
        en: "The point marks thousands: 1.2 times would be only about 100 kg/cm2."
  readings:
    heated:
      ja: 加熱で低下した強度に対しては、それを超えない最も高い品質の列を使う。
      en: For a strength lowered by heat we take the column of the highest grade that does not exceed it.
    bending-350:
      ja: 品質 350 の曲げの値は、他の列の比からは 225000 が自然だが、確証がないので印刷どおりとする。
      en: The other columns suggest 225000 for grade 350 in bending; with no proof, we keep the print.
art6:
  title: {ja: 安全率, en: Safety factor}
  class: computed
  summary:
    ja: 許容する力は破壊時の力を表2の安全率で割って求める。第1級の構造物は安全率を {first_class} 増す。付加荷重を見込む場合も、基本荷重だけで第1行の安全率を満たす。
    en: The allowable force is the force at failure over the factor of Table 2, raised by {first_class} for class 1. Where added loads are counted, the basic loads alone must still meet the first row.
  topics: [safety-factor]
  figures:
    first_class: {value: 10, unit: "%", quote: "安全係數は {}% 増大"}
  readings:
    eccentric:
      ja: 偏心圧縮材には柱の欄を、偏心引張材にはその他の部材の欄を使う。
      en: We give eccentric compression the factor for columns, and eccentric tension that for other members.
eq21:
  summary: {ja: 許容する軸方向力と曲げモーメント。, en: The allowable axial force and moment.}
  formula: N = \frac{N_p}{k}, \quad M = \frac{M_p}{k}
table2:
  title: {ja: 安全率の表, en: Safety factors}
  summary:
    ja: 荷重の組合せと破壊の原因ごとの、第2級・第3級の構造物の安全率。
    en: Factors for structures of classes 2 and 3, by load combination and cause of failure.
  topics: [safety-factor]
  rows:
    - [{ja: 荷重, en: Loads}, {ja: 降伏・圧壊, en: Yield or crushing}, {ja: 降伏・圧壊, en: Yield or crushing}, {ja: 主引張, en: Principal tension}]
    - [{ja: 荷重, en: Loads}, {ja: 柱・支承, en: Columns and supports}, {ja: その他の部材, en: Other members}, {ja: 主引張, en: Principal tension}]
    - [{ja: 基本, en: Basic}, "{basic.column=2.2}", "{basic.other=2.0}", "{basic.principal=2.5}"]
    - [{ja: 基本＋風・温度, en: With wind and temperature}, "{wind.column=2.0}", "{wind.other=1.8}", "{wind.principal=2.25}"]
    - [{ja: さらに収縮など, en: With shrinkage and more}, "{all.column=1.8}", "{all.other=1.6}", "{all.principal=2.0}"]
art7:
  title: {ja: コンクリートの強度, en: Concrete strengths}
  class: computed
  summary:
    ja: 断面算定に使うコンクリートの強度は、品質と応力の種類に応じて表3から取る。
    en: Table 3 gives the strength for sizing a section, by grade and kind of stress.
  topics: [concrete-strength]
table3:
  title: {ja: コンクリートの強度の表, en: Strengths by grade}
  summary:
    ja: 品質ごとの角柱強度 R_np、引張強度 R_p、曲げ圧縮強度 R_u（kg/cm2）。表の外の品質は個別に定める。
    en: The prism strength R_np, tensile strength R_p and strength in bending R_u of each grade, in kg/cm2. Grades outside the table are settled case by case.
  topics: [concrete-strength]
  unit: kg/cm2
  rows:
    - [{ja: 応力, en: Stress}, {ja: 品質, en: Grade}, 350, 300, 250, 200, 170, 140, 110, 90, 70, 50]
    - [{ja: 圧縮, en: Compression}, R_np, "{R_np.350=225}", "{R_np.300=200}", "{R_np.250=175}", "{R_np.200=145}", "{R_np.170=125}", "{R_np.140=108}", "{R_np.110=88}", "{R_np.90=73}", "?", "?"]
    - [{ja: 引張, en: Tension}, R_p, "{R_p.350=25}", "{R_p.300=22.5}", "{R_p.250=20}", "{R_p.200=17}", "{R_p.170=15.5}", "{R_p.140=13.5}", "{R_p.110=11.5}", "{R_p.90=10}", "{R_p.70=8.5}", "{R_p.50=6.5}"]
    - [{ja: 曲げ・偏心圧縮, en: Bending and eccentric compression}, R_u, "{R_u.350=280}", "{R_u.300=250}", "{R_u.250=220}", "{R_u.200=180}", "{R_u.170=155}", "{R_u.140=135}", "{R_u.110=110}", "{R_u.90=90}", "{R_u.70=70}", "{R_u.50=50}"]
  errata:
    - printed: 225
      corrected: 225
      cells: {r2c1: 壓縮, r2c2: "R_{np}", r2c3: 225, r2c4: 200, r2c5: 175, r2c6: 145, r2c7: 125, r2c8: 108, r2c9: 88, r2c10: 73}
      reason:
        ja: R_np の行が右へ2列ずれている。戻すと、その 1.25 倍が R_u の行と丸めの範囲で合う。
        en: The R_np row stands two columns too far right. Moved back, 1.25 times it matches the R_u row after rounding.
    - printed: 73
      cells: {r2c11: "?", r2c12: "?"}
      reason:
        ja: 10種の品質に値が8つしかなく、品質 70 と 50 の R_np は失われている。
        en: "Eight values serve ten grades: R_np for grades 70 and 50 is lost."
art8:
  title: {ja: 重量・膨張・収縮・熱伝導, en: "Weight, expansion, shrinkage and conductivity"}
  class: computed
  summary:
    ja: 単位重量は表4、線膨張係数・収縮ひずみ・熱伝導率は表5による。
    en: Table 4 gives the unit weight; Table 5 the thermal expansion, shrinkage and conductivity.
  topics: [materials]
  readings:
    between:
      ja: 表5にない単位重量の熱伝導率は直線補間する。
      en: Between the unit weights of Table 5 we interpolate the conductivity linearly.
table4:
  title: {ja: 単位重量, en: Unit weight}
  summary:
    ja: 骨材と締固めに応じた鉄筋コンクリートの単位重量。
    en: The weight of reinforced concrete, by aggregate and compaction.
  topics: [loads, materials]
  unit: kg/m3
  rows:
    - [{ja: コンクリート, en: Concrete}, kg/m3]
    - [{ja: 砂利・砕石、振動なし, en: "Stone, not vibrated"}, "{stone=2400}"]
    - [{ja: 振動締固め, en: Vibrated}, "{vibrated=2600}"]
    - [{ja: れんが片, en: Broken brick}, "{brick=2000}"]
    - [{ja: 軽量骨材, en: Lightweight}, "{lightest=1100}~{heaviest=1800}"]
table5:
  title: {ja: 熱と収縮の係数, en: Thermal and shrinkage constants}
  summary:
    ja: 線膨張係数、収縮ひずみ、気乾状態の熱伝導率（kcal/(m·h·℃)）。
    en: Thermal expansion, shrinkage, and air-dry conductivity in kcal/(m·h·°C).
  topics: [materials]
  rows:
    - [{ja: 係数, en: Constant}, {ja: 値, en: Value}]
    - [{ja: 線膨張, en: Thermal expansion}, "{expansion=0.00001}"]
    - [{ja: 収縮, en: Shrinkage}, ""]
    - [{ja: 普通, en: Heavy}, "{shrinkage.heavy=0.00015}"]
    - [{ja: 軽量, en: Lightweight}, "{shrinkage.light=0.00020}"]
    - [{ja: 熱伝導率, en: Conductivity}, ""]
    - [{ja: 砂利, en: Gravel}, "{stone=1.20}"]
    - [{ja: れんが片, en: Broken brick}, "{brick=1.00}"]
    - [{ja: 軽量, en: Lightweight}, ""]
    - ["{weight.4=1800 kg/m3} kg/m3", "{light.4=0.80}"]
    - ["{weight.3=1600 kg/m3} kg/m3", "{light.3=0.65}"]
    - ["{weight.2=1400 kg/m3} kg/m3", "{light.2=0.55}"]
    - ["{weight.1=1200 kg/m3} kg/m3", "{light.1=0.50}"]
  errata:
    - printed: k/t.h.d.
      corrected: kcal/(m·h·°C)
      reason:
        ja: 熱伝導率の単位で、値の大きさもこれに合う。本文に説明はない。
        en: These rows are conductivities, and their size fits this unit. The text never spells it out.
art9:
  title: {ja: 伸縮継目, en: Expansion joints}
  class: computed
  summary:
    ja: 伸縮継目の間隔は、普通コンクリートで {heavy}、軽量で {light}、木や金属の屋根を載せる骨組で {mixed} まで。これを超えるか風雨にさらされる場合は、温度と収縮の応力を検算する。
    en: Expansion joints are up to {heavy} apart in heavy concrete, {light} in lightweight, and {mixed} in a frame with a timber or metal roof. Beyond that, or in the weather, temperature and shrinkage stresses are calculated.
  topics: [joint]
  figures:
    heavy: {value: 40, unit: m, quote: "重量鉄筋コンクリートより成る構造物……{}m"}
    light: {value: 25, unit: m, quote: "軽量鉄筋コンクリートより成る構造物……{}m"}
    mixed: {value: 60, unit: m, quote: "の場合……{}m"}
art10:
  title: {ja: 加熱, en: Heat}
  class: computed
  summary:
    ja: 加熱される構造物は断熱する。長期に {warm} 以上となれば強度を {warm_loss}、{hot} からは {hot_loss} 下げ、弾性係数もそれに合わせる。{limit} 以上には加熱しない。
    en: Heated structures are shielded. Sustained heat from {warm} lowers the strength by {warm_loss}, and from {hot} by {hot_loss}; the modulus follows. Heating to {limit} or more is forbidden.
  topics: [concrete-strength]
  figures:
    warm: {value: 70, unit: degC, quote: "互り {}°"}
    hot: {value: 100, unit: degC, quote: "{}° 迄"}
    warm_loss: {value: 25, unit: "%", quote: "迄の温度の場合……{}%"}
    hot_loss: {value: 50, unit: "%", quote: "° の温度の場合……{}%"}
    limit: {value: 200, unit: degC, quote: "構造物は {}° 以上"}
  readings:
    boundary:
      ja: 100 度ちょうどは両方の区分に入るので、大きい方の低減を使う。
      en: Exactly 100 degrees falls in both ranges; we take the greater loss.
    shielding:
      ja: 断熱を求める温度は書かれていないので、強度の低減が始まる温度からとする。
      en: No temperature is given for shielding; we ask for it where the loss of strength begins.
art11:
  title: {ja: 最小鉄筋比, en: Minimum tension steel}
  class: computed
  summary:
    ja: 曲げ材、偏心引張材、場合1の偏心圧縮材の引張鉄筋は、表6の比率以上とする。
    en: Bending members, eccentric ties and case 1 eccentric columns have at least the tension steel of Table 6.
  topics: [bending, beam-detailing]
  readings:
    area:
      ja: 比率の分母は、(26)の計算断面にならい b h_0 とする。
      en: We take the ratio on b h_0, the design section of clause 26.
    both-faces:
      ja: 引張縁ごとの規定と読み、引張力が両側の鉄筋の間にあるときは、遠い側の鉄筋にも当てる。
      en: We read it as a rule for each stretched face, so with a tensile force between the bars it binds the far steel too.
table6:
  title: {ja: 最小鉄筋比の表, en: Minimum steel ratios}
  summary:
    ja: 品質ごとの引張鉄筋の最小比率（%）。
    en: The least tension steel for each grade, in per cent.
  topics: [beam-detailing]
  rows:
    - [{ja: 品質, en: Grade}, "350~{from.1=250}", "200~{from.2=170}", "140~{from.3=90}", "{from.4=70}", "{from.5=50}"]
    - [{ja: 最小比率, en: Least ratio}, "{ratio.1=0.4 %}", "{ratio.2=0.3 %}", "{ratio.3=0.2 %}", "{ratio.4=0.15 %}", "{ratio.5=0.1 %}"]
art12:
  title: {ja: 引張鉄筋のフック, en: Hooks on tension bars}
  class: attested
  summary:
    ja: 引張鉄筋の端には、コンシデール型（半円形）か鋭角のフックを付ける。形を示す図は失われている。
    en: Tension bars end in a Considère (semicircular) or an acute hook. The figures of their shapes are missing.
  topics: [anchorage]
  kinds: [ussr-eccentric, ussr-tie, ussr-beam, ussr-slab, ussr-ribbed-floor, ussr-shell]
art13:
  title: {ja: 鉄筋の継手, en: Splices}
  class: computed
  summary:
    ja: 継手は溶接が望ましい。純引張材は溶接かターンバックルに限るが、円形の水槽とサイロは重ねてよい。溶接長は径の {lap_weld} 倍（添え筋は片側ごと）で、力を受けても継手が曲がらない配置とする。重ね長さは引張 {tension} 倍、圧縮 {compression} 倍でフック付き。一体構造の一断面で重ねる引張鉄筋は {share} まで。
    en: Welding is preferred. Pure ties are welded or joined by turnbuckles, though circular tanks and silos may be lapped. A weld is {lap_weld} diameters long (on each half of a splice bar), laid out so that load does not bend the splice. Laps are hooked, and {tension} diameters long in tension or {compression} in compression. In monolithic work up to {share} of the tension steel is lapped at one section.
  topics: [laps]
  figures:
    lap_weld: {value: 8, quote: "合せ長は {}φ"}
    splice_bar: {value: 8, quote: "繼手長は、{}φ"}
    tension: {value: 30, quote: "引張鉄筋 {}φ"}
    compression: {value: 20, quote: "壓縮鉄筋 {}φ"}
    share: {value: 25, unit: "%", quote: "の {}% 以下"}
art14:
  title: {ja: 折曲げと余長, en: Bends and cut-offs}
  class: computed
  summary:
    ja: 折曲げの半径は径の {radius} 倍以上。その先にフックと直線部を設け、直線部は圧縮域で {compression} 倍、引張域で {tension} 倍以上（せい {deep} 以上の部材は不要）。直線鉄筋は不要となる断面から {extension} 倍以上延ばし、引張域で止めるのは避ける。
    en: Bends have a radius of {radius} diameters or more, then a hook and a straight tail of {compression} diameters in a compression zone or {tension} in a tension zone; members {deep} deep or more need no tail. Straight bars run {extension} diameters past where they are needed, and should not stop in a tension zone.
  topics: [anchorage]
  figures:
    radius: {value: 10, quote: "屈曲は {}φ"}
    compression: {value: 10, quote: "壓縮部に終る鐵筋に對し {}φ"}
    tension: {value: 20, quote: "引張部に終る鐵筋に對し {}φ"}
    deep: {value: 1, unit: m, quote: "{} m 以上の高き"}
    extension: {value: 20, quote: "外へ {}φ"}
  readings:
    cut-off:
      ja: 引張域で避けよとされる「裂損」を、鉄筋の切断と読む。
      en: We read the damage to be avoided in a tension zone as the cutting off of bars.
art15:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: かぶりは、厚さ {thin} までの版・シェル・壁で {thin_cover}、それより厚ければ {thick_cover}、梁と柱で {member_cover}、あばら筋で {stirrup_cover} 以上。有害な環境では {harmful} 以上増す。
    en: Cover is at least {thin_cover} in slabs, shells and walls up to {thin} thick, {thick_cover} in thicker ones, {member_cover} in beams and columns, and {stirrup_cover} to stirrups. Harmful exposure adds {harmful} or more.
  topics: [cover]
  figures:
    thin: {value: 10, unit: cm, quote: "厚さ {} cm 以下"}
    thin_cover: {value: 1.0, unit: cm, quote: "以下なる版、膜及壁に對し.....{}"}
    thick_cover: {value: 1.5, unit: cm, quote: "以上なる版、膜及壁に對し.....{}"}
    member_cover: {value: 2.5, unit: cm, quote: "柱に對し.....{}"}
    stirrup_cover: {value: 1.5, unit: cm, quote: "表面より {}"}
    harmful: {value: 1, unit: cm, quote: "夫々 {}"}
  readings:
    boundary:
      ja: 厚さ 10 cm ちょうどは両方の区分に入るので、厚い方のかぶりを使う。
      en: Exactly 10 cm falls in both ranges; we take the greater cover.
    ties:
      ja: あばら筋のかぶりは、柱の帯筋とらせん筋にも当てる。
      en: We apply the cover for stirrups to ties and spirals too.
art16:
  title: {ja: 入隅, en: Re-entrant corners}
  class: computed
  summary:
    ja: "{angle} 以下の入隅は、交差する直線鉄筋で補強する。入隅に沿って曲げてよいのは、決して引張を受けない鉄筋だけである。"
    en: A re-entrant corner of {angle} or less takes straight bars that cross. Only bars that are never in tension may follow the corner.
  topics: [joint]
  figures:
    angle: {value: 165, unit: deg, quote: "{}° 以下"}
