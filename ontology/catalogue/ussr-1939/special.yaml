ch6/sec1:
  title: {ja: プレキャスト構造, en: Precast construction}
  class: scope
  summary:
    ja: 別に作った部材を組み立てる構造の節。
    en: The section on structures assembled from units made beforehand.
  topics: [scope]
art46:
  title: {ja: 工場製部材の安全率, en: Safety factor of factory-made units}
  class: computed
  summary:
    ja: 品質・寸法・強度を継続して管理する工場の部材は、表2の安全率を {reduction} 下げる。現場で作る部材は下げない。
    en: Units from a factory that keeps watch on quality, dimensions and strength take the factors of Table 2 less {reduction}. Units cast on site do not.
  topics: [safety-factor]
  figures:
    reduction: {value: 10, unit: "%", quote: "{}%"}
art47:
  title: {ja: プレキャスト構造の収縮, en: Shrinkage in precast work}
  class: scope
  summary:
    ja: プレキャスト構造では、接合がどれほど一体的でも収縮の応力を考えない。
    en: Shrinkage stress is ignored in a precast structure, however monolithic its joints.
  topics: [loads]
art48:
  title: {ja: 吊上げ・運搬・組立て, en: "Lifting, transport and erection"}
  class: computed
  summary:
    ja: プレキャスト部材は吊上げ・運搬・組立ての応力も検算する。安全率は主引張に {principal}、その他に {other}。
    en: Precast units are also checked for lifting, transport and erection, with a factor of {principal} on principal tension and {other} otherwise.
  topics: [safety-factor]
  figures:
    principal: {value: 2.0, quote: "主引張應力に對し {}"}
    other: {value: 1.6, quote: "の應力に對し {}"}
  readings:
    fixed:
      ja: 等級と工場製による増減は表2についての規定なので、この安全率には掛けない。
      en: The changes for class and for factory work concern Table 2, so we do not apply them to these factors.
art49:
  title: {ja: プレキャスト部材の寸法と配筋, en: Proportions of precast units}
  class: computed
  summary:
    ja: 腹部とフランジの厚さは、力を受けるもの {loaded}、受けないもの {unloaded} 以上（遠心成形は {spun_loaded} と {spun_unloaded}）。曲げ材には必ずあばら筋を入れる。寝かせて打つ柱の主筋のあきは(31)による。
    en: Webs and flanges are at least {loaded} thick if loaded and {unloaded} if not ({spun_loaded} and {spun_unloaded} if spun). Bending units always have stirrups. A column cast flat takes the bar gaps of clause 31.
  topics: [beam-detailing]
  figures:
    loaded: {value: 3, unit: cm, quote: "厚さは {} cm 以上"}
    unloaded: {value: 2, unit: cm, quote: "對しては {} cm 以上"}
    spun_loaded: {value: 2.5, unit: cm, quote: "厚さは {} cm 迄"}
    spun_unloaded: {value: 1.5, unit: cm, quote: "對しては {} cm 迄"}
  readings:
    cast-flat:
      ja: 寝かせた柱には上端筋もあるので、(31)の大きい方のあきを使う。
      en: A column lying flat has top bars too, so we take the greater gap of clause 31.
art50:
  title: {ja: 吊り位置の明示, en: Lifting points}
  class: attested
  summary:
    ja: 設計で、運搬時にロープを掛ける位置と、吊上げ時に支える位置を示す。
    en: The design shows where a unit is slung in transport and supported in lifting.
  topics: [workmanship]
  kinds: [ussr-column, ussr-eccentric, ussr-tie, ussr-beam, ussr-slab, ussr-ribbed-floor, ussr-shell]
art51:
  title: {ja: プレキャスト部材の剛接合, en: Rigid precast joints}
  class: computed
  summary:
    ja: 剛接合部はすき間を {gap} 以上とり、コンクリートを十分に締め固める。
    en: A rigid joint has a gap of at least {gap}, and its concrete is well compacted.
  topics: [joint]
  figures:
    gap: {value: 4, unit: cm, quote: "{}cm"}
art52:
  title: {ja: 吊上げ時の強度の明示, en: Strength at lifting}
  class: attested
  summary:
    ja: 図面に、吊り上げるときに必要な立方体強度を記す。
    en: The drawings state the cube strength needed at lifting.
  topics: [workmanship]
  kinds: [ussr-column, ussr-eccentric, ussr-tie, ussr-beam, ussr-slab, ussr-ribbed-floor, ussr-shell]
art53:
  title: {ja: 薄肉構造の品質, en: Grade for thin shells}
  class: computed
  summary:
    ja: 普通コンクリートの薄肉構造の品質は、長いシェルで {long} 以上、短いシェルや小スパンのものなどで {other} 以上。
    en: In heavy concrete a long shell is of grade {long} or more; short shells, small spans and the like, {other}.
  topics: [concrete-strength]
  figures:
    long: {value: 140, quote: '"{}" 以上 物置'}
    other: {value: 110, quote: '小徑間の長き被膜に對し "{}"'}
art54:
  title: {ja: 薄肉構造の応力度, en: Stresses in thin shells}
  class: computed
  summary:
    ja: 見えるひび割れを許さない場合、引張は R_p の {tension} 倍、せん断は R_p まで。毛状のひび割れを許す場合は {cracked_tension} 倍と {cracked_shear} 倍まで。
    en: With no visible cracks, tension is at most {tension} R_p and shear R_p. With hairline cracks accepted, the limits are {cracked_tension} R_p and {cracked_shear} R_p.
  topics: [allowable-stress]
  figures:
    tension: {value: 2, quote: "引張 {}R_p"}
    cracked_tension: {value: 4, quote: "{}R_p 及"}
    cracked_shear: {value: 1.5, quote: "及 {}R_p"}
art55:
  title: {ja: 薄肉構造の配筋, en: Bars in thin shells}
  class: computed
  summary:
    ja: 引張はすべて鉄筋が負担する。縦筋の {share} 以上を引張応力の分布に合わせ、残りを縁部材の下部に集める。間隔は {least} から {most} まで。
    en: The bars carry all tension. At least {share} of the longitudinal steel follows the stress diagram, and the rest lies low in the edge members. Spacing is from {least} to {most}.
  topics: [wall-reinforcement]
  figures:
    share: {value: 60, unit: "%", quote: "{}% 以上"}
    least: {value: 5, unit: cm, quote: "{} cm 以上"}
    most: {value: 25, unit: cm, quote: "{} cm 以下"}
art56:
  title: {ja: 薄肉構造の継手, en: Splices in thin shells}
  class: computed
  summary:
    ja: 縦の引張鉄筋は溶接し、継手をずらす。重ねてよいのは、径 {diameter} 以下で、隔板からスパンの {distance} 以内の場合だけ。
    en: Longitudinal tension bars are welded, with staggered splices. Only bars up to {diameter}, within {distance} of the span from a diaphragm, may be lapped.
  topics: [laps]
  figures:
    diameter: {value: 20, unit: mm, quote: "{} mm"}
    distance: {value: 3/8, quote: "より {}l"}
art57:
  title: {ja: 薄肉構造の主引張, en: Principal tension in thin shells}
  class: attested
  summary:
    ja: コンクリートだけで主引張に耐えられないときは、その全部を鉄筋に負担させる。境となる値は示されていない。
    en: Where the concrete cannot carry the principal tension, the bars carry all of it. No threshold is stated.
  topics: [allowable-shear]
  kinds: [ussr-shell]
ch6/sec3:
  title: {ja: 軽量コンクリート構造, en: Lightweight construction}
  class: scope
  summary:
    ja: 軽量コンクリートの鉄筋の定着を補う節。
    en: The section that adds to the anchorage of bars in lightweight concrete.
  topics: [scope]
art58:
  title: {ja: 軽量コンクリートのフック, en: Hooks in lightweight concrete}
  class: computed
  summary:
    ja: 引張鉄筋にはフックを付ける。径 {small} までは普通のフック、そこから {large} までは、直径が鉄筋径の {diameters} 倍の大きなフックとする。
    en: "Tension bars are hooked: in the ordinary way up to {small}, and from there to {large} with a large hook {diameters} bar diameters across."
  topics: [anchorage]
  figures:
    small: {value: 8, unit: mm, quote: "直徑 {} mm 以下"}
    large: {value: 20, unit: mm, quote: "~{} mm"}
    diameters: {value: 5, quote: "({}φ"}
  readings:
    boundary:
      ja: 径 8 mm ちょうどは両方の区分に入るので、大きなフックを求める。
      en: Exactly 8 mm falls in both ranges; we ask for the large hook.
art59:
  title: {ja: 軽量コンクリートの折曲げ筋, en: Bent-up bars in lightweight concrete}
  class: computed
  summary:
    ja: 径 {diameter} 以上の折曲げ筋は、折曲げ点とフックの下に横筋を添えて支圧面を広げる。
    en: Bent-up bars of {diameter} or more have cross bars at their bends and under their hooks, to spread the bearing.
  topics: [anchorage]
  figures:
    diameter: {value: 12, unit: mm, quote: "{} mm"}
art60:
  title: {ja: 多リブ床, en: Multi-rib floors}
  class: computed
  summary:
    ja: 充填材は、格子形式で、強度 {filler} 以上の無機材料の場合に限りリブの幅に算入できる。せいと上面スラブの厚さは表による。リブの間隔は {spacing} 以下、かぶりは {cover} 以上。スパン {long_span} 以上では横リブを {diaphragms} 以下ごとに設ける。
    en: Fillers add to the rib width only in a coffered floor, and only if mineral and of {filler} or more. Tables give the depth and the topping. Ribs are at most {spacing} apart, with {cover} of cover. Spans of {long_span} or more have diaphragms at most {diaphragms} apart.
  topics: [floor]
  figures:
    filler: {value: 40, unit: kg/cm2, quote: "承が {}"}
    spacing: {value: 70, unit: cm, quote: "間隔は {}"}
    cover: {value: 1.5, unit: cm, quote: "防護層は {}"}
    long_span: {value: 6, unit: m, quote: "徑間 {} m"}
    diaphragms: {value: 3.0, unit: m, quote: "隔版を {}"}
  readings:
    depth:
      ja: リブのせいの規定は一方向の床のものと読む。格子にも当てると、格子の厚さの規定が意味を失う。
      en: We read the rule on rib depth as one for one-way floors. Applied to coffered floors, it would leave their own rule idle.
eq19:
  summary: {ja: 充填材を含めたリブの計算幅。, en: The design width of the ribs with their fillers.}
  formula: b = b_p + \gamma b_k
eq20:
  summary: {ja: 充填材をコンクリートに換算する係数。, en: The factor that turns fillers into concrete.}
  formula: \gamma = \frac{0.5 R_k}{R_c}
  figures:
    share: {value: 0.5}
  readings:
    cube:
      ja: R_c は立方体強度（品質の値）と読む。
      en: We read R_c as the cube strength, which is the grade.
table8:
  title: {ja: リブのせい, en: Rib depth}
  summary: {ja: リブのスパンに対するせいの下限。, en: "The least depth of a rib, against its span."}
  topics: [floor]
  rows:
    - [{ja: 自由支承, en: Simply supported}, "{simple=1/20} l_0"]
    - [{ja: 弾性固定, en: Restrained}, "{restrained=1/25} l_0"]
table9:
  title: {ja: 格子床の厚さ, en: Depth of a coffered floor}
  summary: {ja: 短辺のスパンに対する厚さの下限。, en: "The least depth, against the short span."}
  topics: [floor]
  rows:
    - [{ja: 自由支承, en: Simply supported}, "{simple=1/30} l_1"]
    - [{ja: 弾性固定, en: Restrained}, "{restrained=1/35} l_1"]
table10:
  title: {ja: 上面スラブの厚さ, en: Topping thickness}
  summary:
    ja: 上面スラブを設ける場合の厚さの下限。
    en: The least thickness of a topping, where there is one.
  topics: [floor]
  unit: cm
  rows:
    - [{ja: 石・ブロック, en: On blocks}, "{block=3} cm"]
    - [{ja: 箱, en: On boxes}, "{box=4} cm"]
    - [{ja: 充填材なし, en: Without fillers}, "{none=5} cm"]
