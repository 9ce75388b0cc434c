art1:
  summary:
    ja: 対象となる床と、適用を外せる場合。
    en: The floors covered, and when rules may be waived.
art1/p1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: プレキャストコンクリート部材を組み立ててつくる床と屋根が対象。部材が型枠や仕上げの役しか持たないものは除く。
    en: Covers floors and roofs assembled from precast concrete units, but not those whose units are only formwork or finish.
  topics: [scope]
art1/p2:
  title: {ja: 特別な研究による適用除外, en: Waiver by special study}
  class: scope
  summary:
    ja: 特別な研究で同等以上の安全性が認められた床は、規定の一部を外せる。
    en: Some rules may be set aside for a floor that special study shows to be at least as safe.
  topics: [scope]
art2:
  summary:
    ja: 床を使う建物の側の条件。
    en: What the building must provide.
art2/p1:
  title: {ja: 床を支える建物, en: The supporting building}
  class: attested
  summary:
    ja: 建物は床を安全に支え、水平力が一部に集中しないよう骨組や壁をつり合いよく置く。
    en: The building supports the floor safely, and its frames and walls are balanced so that lateral load does not concentrate.
  topics: [floor, wall-layout]
art2/p2:
  title: {ja: 水平力を負担しない床, en: A floor that takes no lateral load}
  class: scope
  summary:
    ja: 床以外の構造だけで水平力を伝えられる建物なら、面内の耐力を見込まない床でよい。
    en: A floor with no in-plane strength may be used where the rest of the structure carries lateral load by itself.
  topics: [floor, scope]
art2/p3:
  title: {ja: 水平力の配分, en: Sharing of lateral load}
  class: attested
  summary:
    ja: 床が水平力を受け持つときは、組み方と緊結に応じた床の剛性を踏まえて、各骨組に水平力を配る。
    en: Where the floor takes lateral load, that load is shared among the frames by the floor's in-plane stiffness, as it is built and tied.
  topics: [floor, analysis]
art3:
  summary:
    ja: 部材の材料、寸法、精度。
    en: The units' materials, dimensions and accuracy.
art3/p1:
  title: {ja: コンクリートの強度, en: Concrete strength}
  class: computed
  summary:
    ja: 強度上主要な部分のコンクリートとモルタルは、4週強度が {normal} 以上（軽量骨材なら {lightweight} 以上）。
    en: Concrete and mortar in the parts that matter for strength reach {normal} at 28 days, or {lightweight} with lightweight aggregate.
  topics: [concrete-strength]
  figures:
    normal: {value: 150, unit: kg/cm2, quote: '普通骨材を用いるものにあっては {}'}
    lightweight: {value: 120, unit: kg/cm2, quote: '軽量骨材を用いるものにあっては {}'}
art3/p2:
  title: {ja: シェルの厚さ, en: Shell thickness}
  class: computed
  summary:
    ja: 部材の主なシェルは厚さ {thickness} 以上。
    en: A unit's main shell is at least {thickness} thick.
  topics: [floor]
  figures:
    thickness: {value: 3, unit: cm, quote: '厚さは {} cm'}
art3/p3:
  title: {ja: かぶり厚さ, en: Cover}
  class: computed
  summary:
    ja: 主要な鉄筋のかぶりは {cover} 以上。
    en: The main bars have at least {cover} of cover.
  topics: [cover]
  figures:
    cover: {value: 2, unit: cm, quote: '厚さは、{} cm'}
art3/p4:
  title: {ja: 補強鋼材の接合, en: Joining of the steel}
  class: attested
  summary:
    ja: 主要な補強鋼材どうしは、溶接でつなぐのを原則とする。
    en: Main reinforcing steel is joined by welding, as a rule.
  topics: [laps, joint]
art3/p5:
  title: {ja: 部材の精度, en: Accuracy of the units}
  class: attested
  summary:
    ja: 強度や建方の妨げになる寸法の狂い、反り、ねじれ、欠けのある部材は使わない。
    en: Units have no error of size, warp, twist or damage that would harm strength or erection.
  topics: [workmanship]
art4:
  summary:
    ja: 床としての一体性、性能、区画の大きさ。
    en: How the floor holds together, how it performs, and the size of its panels.
art4/p1:
  title: {ja: 部材相互の結合, en: Joints between units}
  class: attested
  summary:
    ja: 部材どうしを、接着・かみ合わせ・緊結などで確実に一体にする。
    en: The units are joined to each other effectively, by bonding, keying or tying.
  topics: [floor, joint]
art4/p2:
  title: {ja: 鉛直荷重に対する安全, en: Safety under vertical load}
  class: attested
  summary:
    ja: 床は固定荷重と積載荷重に安全に耐える。
    en: The floor safely carries its dead and live loads.
  topics: [floor, loads]
art4/p3:
  commentary: [commentary/art4/p2]
  title: {ja: 振動と変形, en: Vibration and deformation}
  class: attested
  summary:
    ja: 使うのに困るほどの揺れや変形が出ないようにする。
    en: The floor neither vibrates nor deforms so much as to hinder its use.
  topics: [floor]
art4/p4:
  title: {ja: 床の区画, en: Size of a panel}
  class: computed
  summary:
    ja: 水平力を受け持つ床は、周囲の大梁などの中心線で測った1区画を {area} 以下、1辺を {side} 以下とする。
    en: In a floor that takes lateral load, each panel, measured to the centre lines of the girders around it, is {area} at most, with no side over {side}.
  topics: [floor, enclosed-area]
  figures:
    area: {value: 60, unit: m2, quote: 'は {} m^2'}
    side: {value: 10, unit: m, quote: '長さは {} m'}
art4/p5:
  title: {ja: 目地の強度, en: Strength of the joints}
  class: attested
  summary:
    ja: 目地のモルタルと充填コンクリートには、床の耐力に見合う強度を持たせる。
    en: Joint mortar and infill concrete are strong enough for the floor to reach its capacity.
  topics: [grouting, materials]
art4/p6:
  title: {ja: 目地の中の継手, en: Splices inside joints}
  class: attested
  summary:
    ja: 目地や充填部の中で鉄筋を継ぐときは、付着に頼らない。
    en: Bars spliced inside a joint or infill do not rely on bond.
  topics: [laps]
art5:
  summary:
    ja: 床を主体構造に取り付ける方法。
    en: How the floor is fixed to the structure.
art5/p1:
  title: {ja: 構造主体への緊結, en: Fixing to the structure}
  class: attested
  summary:
    ja: 床は、力を伝え、主体構造が変形しても安全なように、しっかり留めて支える。
    en: The floor is fixed and supported so that it passes on its forces and stays safe as the structure deforms.
  topics: [floor, joint]
art5/p2:
  title: {ja: かかり, en: Bearing}
  class: computed
  summary:
    ja: 床は支持部に {bearing} 以上かける。現場打ちの鉄筋コンクリートや鋼材で有効につないだ床は別。
    en: The floor bears on its support by {bearing} or more, unless in-situ reinforced concrete or steel connects it effectively.
  topics: [floor]
  figures:
    bearing: {value: 3, unit: cm, quote: 'かかりは、{} cm'}
art6:
  summary:
    ja: 計算で確かめる事項。
    en: What the calculation must show.
art6/p1:
  title: {ja: 実験に基づく計算, en: Calculation based on tests}
  class: attested
  summary:
    ja: 実験に裏づけられた値で計算し、長期・短期と、完成前の応力について安全を確かめる。
    en: The calculation uses values backed by tests, and covers long-term, short-term and construction stresses.
  topics: [analysis, testing]
art6/p2:
  title: {ja: 単純梁としての耐力とたわみ, en: Strength and deflection as a simple beam}
  class: computed
  summary:
    ja: 鉛直荷重には原則として単純梁で計算し、断面の耐力を確かめる。たわみは支点間距離の {ratio} と {deflection} のどちらもこえない。
    en: For vertical load the floor is, as a rule, a simple beam whose section must be strong enough. Its deflection exceeds neither {ratio} of the span nor {deflection}.
  topics: [floor, bending]
  figures:
    ratio: {value: 1/300, quote: '距離の {}'}
    deflection: {value: 20, unit: mm, quote: 'かつ {} mm'}
art6/p3:
  commentary: [commentary/art6/p1]
  title: {ja: 水平せん断力, en: Horizontal shear}
  class: attested
  summary:
    ja: 水平せん断力を受ける床では、部材とその接合部がその力に耐えることを確かめる。
    en: In a floor under horizontal shear, the units and their joints are shown to carry it.
  topics: [floor, allowable-shear]
art6/p4:
  commentary: [commentary/art6/p1]
  title: {ja: 集中荷重, en: Concentrated loads}
  class: attested
  summary:
    ja: 集中荷重がかかる床では、そこが局部的に壊れないことを確かめる。
    en: A floor under concentrated loads is shown not to fail locally.
  topics: [floor, loads]
art6/p5:
  title: {ja: 許容応力度, en: Allowable stresses}
  class: scope
  summary:
    ja: コンクリート・鋼材・溶接の許容応力度は学会の各計算規準から取る。コンクリートに代わるモルタルも同様に扱う。
    en: Allowable stresses for concrete, steel and welds come from the Institute's calculation standards. Mortar used in place of concrete is treated likewise.
  topics: [allowable-stress]
art7:
  summary:
    ja: 防水、防錆、現場加工、防火への配慮。
    en: Care over water, rust, site cutting and fire.
art7/p1:
  title: {ja: 防水, en: Waterproofing}
  class: attested
  summary:
    ja: 屋根など雨のかかる床には防水を施す。
    en: Roofs and other floors exposed to rain are waterproofed.
  topics: [waterproofing]
art7/p2:
  title: {ja: 金物の防錆, en: Rust protection}
  class: attested
  summary:
    ja: 組立てに使う金物は錆びないようにする。
    en: The assembly hardware is protected from rust.
  topics: [workmanship]
art7/p3:
  title: {ja: 穴あけとはつり, en: Drilling and chipping}
  class: attested
  summary:
    ja: 部材や接合部には原則として穴あけやはつりをしない。避けられないときは、耐力を損なわないようにする。
    en: Units and joints are not drilled or chipped, as a rule. Where it cannot be avoided, strength must not suffer.
  topics: [workmanship]
art7/p4:
  title: {ja: 防火, en: Fire protection}
  class: attested
  summary:
    ja: 耐火性が特に求められる床には、防火の措置をとる。
    en: A floor that particularly needs fire resistance is protected.
  topics: [floor]
