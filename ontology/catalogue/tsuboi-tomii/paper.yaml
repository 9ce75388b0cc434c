art1:
  title: {ja: 研究の範囲, en: What the paper covers}
  class: scope
  summary:
    ja: 壁の設計の五つの課題のうち、単独壁と架構内の壁の、ひび割れ前後の剛性と強度を扱う。
    en: Of five problems in designing walls, the paper takes the stiffness and strength of lone and framed walls, before and after cracking.
  topics: [scope]
art2:
  title: {ja: 壁の配置についての助言, en: Advice on wall layout}
  class: attested
  summary:
    ja: せん断抵抗が主となるよう、長く低い壁を下層に多く置き、大きな偏心を避ける。架構内の1スパンの連層壁は、5〜6層より上で負の抵抗を示す。
    en: "Let shear resistance dominate: put many long, low walls in the lower storeys, and avoid large eccentricity. In a frame, a single-bay wall resists negatively above five or six storeys."
  topics: [shear-wall, wall-layout]
art3:
  title: {ja: 二つの純せん断実験, en: Two tests in pure shear}
  class: definition
  summary:
    ja: 実験Iは薄肉円筒のねじりで単独壁を、実験IIは孔あき円板の面内ねじりで架構に拘束された壁を調べる。
    en: Test I twists thin cylinders, for lone walls. Test II twists annular plates in their plane, for walls restrained by a frame.
  topics: [testing]
art4:
  title: {ja: ひび割れ前の剛性, en: Stiffness before cracking}
  class: attested
  summary:
    ja: ひび割れ前は、鉄筋を無視した等方弾性体として扱える。ポアソン比は 0.1〜0.2。開口のある壁の剛性は開口率のほか辺長比にもよるが、その第17図は失われている。
    en: Before cracking, isotropic elasticity without the bars is adequate, with a Poisson ratio of 0.1 to 0.2. With openings, stiffness depends on the aspect ratio as well as their size, but its Figure 17 is missing.
  topics: [shear-wall, openings]
art5:
  title: {ja: ひび割れ後の剛性, en: Stiffness after cracking}
  class: computed
  summary:
    ja: ひび割れた壁を、45 度方向の圧縮場をもつ異方性体とみなす。斜め筋は引張方向の剛性を与え、縦横筋と架構は壁の膨張を拘束する。同じ鉄筋量なら斜め筋が有利で、架構は剛性の低下をよく抑える。
    en: A cracked panel is an orthotropic compression field at 45 degrees. Diagonal bars give it stiffness in tension; orthogonal bars and the frame restrain its swelling. For the same steel, diagonal bars are stiffer, and a frame greatly limits the loss of stiffness.
  topics: [shear-wall]
  attestable: false
  not_computed:
    ja: せん断剛性を与える第19図が失われ、せん断応力度とひずみを結ぶ式も載っていない。ひずみは入力とする。
    en: Figure 19, which gives the shear stiffness, is missing, and no printed equation links the shear stress to the strains. The strains are therefore inputs.
  readings:
    our-link:
      ja: この論文を耐震壁の規定に結び付けたのは Konkyo で、規準はこの論文を引用していない。
      en: "The link from this paper to the provisions on shear walls is ours: the standards do not cite it."
eq1:
  title: {ja: 主方向のヤング係数, en: Moduli in the principal directions}
  summary:
    ja: 引張方向は斜め筋だけが、圧縮方向はコンクリートが受け持つ。
    en: Only the diagonal bars act in the direction of tension, and the concrete in that of compression.
  topics: [shear-wall]
  formula: E_1 = {}_D p_t E_s, \quad E_2 = E_c
  errata:
    - printed: D \rho t
      corrected: "{}_D p_t"
      reason:
        ja: 積ではなく、添字の付いた一つの記号である。記号の説明による。
        en: It is one symbol with its prefix and subscript, not a product, as the legend shows.
eq2:
  title: {ja: 主方向のポアソン比, en: Poisson ratios}
  summary:
    ja: 引張方向のポアソン比は、二つのヤング係数の比だけ小さい。
    en: In the direction of tension the ratio is smaller by the ratio of the two moduli.
  formula: \nu_1 = \nu_c E_1 / E_2, \quad \nu_2 = \nu_c
  errata:
    - printed: D \rho t
      corrected: "{}_D p_t"
      reason:
        ja: 積ではなく、添字の付いた一つの記号である。記号の説明による。
        en: It is one symbol with its prefix and subscript, not a product, as the legend shows.
eq3:
  title: {ja: 縦横筋の応力度, en: Stress in the orthogonal bars}
  summary: {ja: 縦横筋は、壁の膨張のひずみだけ伸びる。, en: The orthogonal bars stretch as the panel swells.}
  formula: '{}_{HV}\sigma_s = E_s \epsilon'
  errata:
    - printed: HV \sigma_s
      corrected: '{}_{HV}\sigma_s'
      reason:
        ja: 積ではなく、添字の付いた一つの記号である。記号の説明による。
        en: It is one symbol with its prefix and subscript, not a product, as the legend shows.
eq4:
  title: {ja: 縦横方向のコンクリートの応力度, en: "Concrete stress, vertically and horizontally"}
  summary:
    ja: 縦横筋と架構の拘束が、コンクリートを圧縮する（圧縮が負）。
    en: The restraint of the orthogonal bars and the frame compresses the concrete; compression is negative.
  topics: [shear-wall]
  formula: \sigma = -({}_{HV} p_t n + \lambda) E_c \epsilon
  errata:
    - printed: HV \rho t
      corrected: "{}_{HV} p_t"
      quote: "{}"
      reason:
        ja: 積ではなく、添字の付いた一つの記号である。記号の説明による。
        en: It is one symbol with its prefix and subscript, not a product, as the legend shows.
eq5:
  title: {ja: 斜め筋の応力度, en: Stress in the diagonal bars}
  summary:
    ja: 引張方向の主ひずみから求める。σ_1 は壁ではなく鉄筋の応力度である。
    en: It follows from the principal tensile strain. Here σ_1 is a stress in the bars, not in the panel.
  formula: '{}_D\sigma_s = E_s (\epsilon + \gamma_{xy} / 2)'
  errata:
    - printed: \tau_{xy}
      corrected: \gamma_{xy}
      quote: "{}"
      reason:
        ja: ひずみに応力度は足せないので、せん断ひずみである。
        en: "A stress cannot be added to a strain: it is the shear strain."
eq6:
  title: {ja: 斜め方向のコンクリートの応力度, en: Diagonal concrete stress}
  summary:
    ja: 縦横方向の応力度からせん断応力度を引いた値（圧縮が負）。
    en: The vertical and horizontal stress less the shear stress; compression is negative.
  formula: '{}_D\sigma_c = \sigma - \tau_{xy}'
eq7:
  title: {ja: 周辺の拘束反力, en: Reaction of the frame}
  summary:
    ja: 架構が壁の縁に及ぼす応力度（圧縮が負）。
    en: The stress that the frame puts on the edges of the panel; compression is negative.
  formula: '{}_{HV}\sigma_0 = -\lambda E_c \epsilon'
eq8:
  class: definition
  summary:
    ja: 縦と横で、応力度もひずみも等しいとする。
    en: Stress and strain are each taken to be the same vertically and horizontally.
  formula: \sigma = \sigma_x = \sigma_y, \quad \epsilon = \epsilon_x = \epsilon_y
art6:
  title: {ja: 壁の耐力, en: Strength of a wall}
  class: attested
  summary:
    ja: 耐力は、鉄筋の降伏、斜め方向の圧壊、架構の破壊のうち最初に起こるもので決まる。単独壁の耐力は配筋の向きによらず鉄筋量で決まる。架構の拘束が弱い間は縦横筋が、強くなると斜め筋が有利になる。鉄筋 2400 kg/cm2、コンクリート 90 kg/cm2、ヤング係数比 10 の図表が示されていた。
    en: "Strength is set by whichever comes first: yield of the bars, diagonal crushing or failure of the frame. A lone wall's strength depends on the amount of steel, not its direction. Under light restraint orthogonal bars do better, and under heavy restraint diagonal bars. Strength was charted for 2400 kg/cm2 in the bars, 90 in the concrete and a modular ratio of 10."
  topics: [shear-wall, allowable-shear]
  not_computed:
    ja: 耐力を与える第20〜22図が失われているので、計算できない。
    en: Figures 20 to 22, which give the strength, are missing, so it cannot be calculated.
art6/symbol1:
  class: definition
  summary:
    ja: 失われた第21図の凡例で、縦横筋だけの壁の拘束反力。
    en: In the legend of the missing Figure 21, the reaction of a wall with orthogonal bars only.
  errata:
    - printed: HV'_{00}
      corrected: '{}_{HV}\sigma_0'
      reason:
        ja: 拘束反力の記号が崩れている。続く条件は、もう一方の鉄筋比が 0 であることを表す。
        en: The symbol of the reaction is garbled. The condition after it says that the other steel ratio is zero.
art6/symbol2:
  class: definition
  summary:
    ja: 失われた第21図の凡例で、斜め筋だけの壁の拘束反力。
    en: In the legend of the missing Figure 21, the reaction of a wall with diagonal bars only.
  errata:
    - printed: HV'_{00}
      corrected: '{}_{HV}\sigma_0'
      reason:
        ja: 拘束反力の記号が崩れている。続く条件は、もう一方の鉄筋比が 0 であることを表す。
        en: The symbol of the reaction is garbled. The condition after it says that the other steel ratio is zero.
art7:
  title: {ja: 残された課題, en: What remains open}
  class: scope
  summary:
    ja: 架構の拘束係数はまだ分かっていない。局部応力、ロッキング、地震力、壁の配置も今後の課題である。
    en: The restraint coefficient of a frame is still unknown. Local stress, rocking, seismic force and layout also need more study.
  topics: [scope]
