preface1:
  title: {ja: 改定の要点, en: What the revision changes}
  summary:
    ja: 三つの限界状態への立場を示し、せん断と付着に損傷限界の検定を加えた。二次設計を行う建物で同じ破壊を二度検定しないためである。定着は緩和し、耐震壁の規定は広げた。
    en: It states the standard's position on three limit states, and adds damage-limit checks for shear and bond, so that a building with a second-stage design is not checked twice for one failure. Anchorage is eased, and the rules on shear walls are widened.
  topics: [scope]
preface2:
  title: {ja: 規準の沿革, en: History of the standard}
  summary:
    ja: 1933年の制定以来の歩み。1947年に長期・短期の区別、1971年に震害を受けたせん断力の割増し、1999年に SI 単位、Fc 60 までの拡張、接合部の検定が入った。
    en: Its course since 1933. Long and short terms came in 1947; magnified shear, after earthquake damage, in 1971; and SI units, Fc up to 60 and the joint check in 1999.
  topics: [scope]
art1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 3 条のコンクリートと 4 条の鉄筋による建物の計算法の一つ。使用限界と損傷限界の確認が中心で、安全限界に使う条項もある。
    en: One way to calculate buildings made of Article 3's concrete and Article 4's bars. It mostly verifies the serviceability and damage limits; some clauses serve the safety limit.
  topics: [scope]
art2:
  title: {ja: 記号, en: Symbols}
  class: definition
  summary:
    ja: 記号と、それを使う条の一覧。同じ文字が条によって別の量を指す。この改定案に本文のない 18 条、20 条の記号も含む。
    en: The symbols, with the articles that use them. One letter may mean different things in different articles. Some belong to Articles 18 and 20, which this draft does not print.
art2/symbol4:
  summary: {ja: "a: 隣の梁までの内法距離、またはフーチング上の柱のせい。", en: "a: the clear distance to the next beam, or the depth of a column on a footing."}
  errata:
    - {printed: 両側, corrected: 片側, reason: {ja: 8 条の定義は、片側のフランジ幅を 2 倍する。, en: The definition in Article 8 doubles the flange on one side.}}
art2/symbol13:
  summary: {ja: "b_ai: 接合部の有効幅に加える片側の幅。", en: "b_ai: what one side adds to a joint's effective width."}
  errata:
    - {printed: D/d, corrected: D/4, reason: {ja: 15 条 3 項は D/4 とする。D/d は長さにならない。, en: "Article 15, paragraph 3 has D/4, and D/d is no length."}}
art2/symbol19:
  summary: {ja: "C_2: 引張鉄筋で決まるときのモーメント係数。", en: "C_2: the moment coefficient when the tension bars govern."}
  errata:
    - {printed: 許容圧縮応力度, corrected: 許容引張応力度, reason: {ja: ft は引張鉄筋の許容値である。, en: ft is the limit of the tension bars.}}
art2/symbol38:
  summary: {ja: "rf_c: 圧縮を受ける鉄筋の許容応力度。", en: "rf_c: the allowable stress of bars in compression."}
  errata:
    - {printed: f_c, corrected: "{}_r f_c", reason: {ja: 添字が落ち、コンクリートの記号と同じになっている。, en: "The prefix is lost, which leaves the concrete's symbol."}}
art2/symbol66:
  summary: {ja: "p_w: せん断補強筋比。", en: "p_w: the shear reinforcement ratio."}
  errata:
    - {printed: a_w/b_x, corrected: a_w/(b x), reason: {ja: x は添字ではなく、補強筋の間隔である。, en: "x is the spacing, not a subscript."}}
art2/symbol83:
  summary: {ja: "γ: 複筋比。r: 壁の開口低減率。", en: "γ: compression steel over tension steel. r: a wall's reduction for openings."}
  errata:
    - {printed: 低減率, corrected: 低減率 r, reason: {ja: 19 条は低減率を γ ではなく r と書く。, en: "Article 19 writes the reduction as r, not γ."}}
art2/symbol84:
  summary: {ja: "r_1〜r_3: 開口低減率の三つの候補。", en: "r_1 to r_3: the three candidates for the opening reduction."}
  errata:
    - {printed: '\gamma_1, \gamma_2, \gamma_3', corrected: "r_1, r_2, r_3", reason: {ja: 19 条の式は r を使う。, en: The equations of Article 19 use r.}}
art2/symbol97:
  summary: {ja: "w_x: スラブの荷重のうち短辺方向が負担する分。", en: "w_x: the share of a slab's load that its short direction takes."}
  errata:
    - {printed: I_y^4 w / (I_x^4 + I_y^4), corrected: l_y^4 w / (l_x^4 + l_y^4), reason: &spans {ja: 断面二次モーメント I ではなく、辺の長さ l である。, en: "These are the spans l, not second moments I."}}
art2/symbol103:
  summary: {ja: "γ: コンクリートの単位体積重量。", en: "γ: the unit weight of concrete."}
  errata:
    - {printed: $r$, corrected: $\gamma$, reason: {ja: 表 5.1 は γ を使う。, en: Table 5.1 uses γ.}}
art2/symbol105:
  summary: {ja: "λ: 協力幅、またはスラブの辺長比。", en: "λ: the flange that acts, or the ratio of a slab's sides."}
  errata:
    - {printed: I_y/I_x, corrected: l_y/l_x, reason: *spans}
art2/symbol108:
  summary: {ja: "Lσ_t: 付着を検定する位置の、長期の鉄筋応力度。", en: "Lσ_t: the long-term bar stress where bond is checked."}
  errata:
    - {printed: '\sigma_{ot}', corrected: '{}_L\sigma_t', reason: &prefix {ja: 16 条は長期と短期を左の添字 L と s で区別する。, en: Article 16 tells the terms apart by the prefixes L and s.}}
art2/symbol109:
  summary: {ja: "sσ_t: 付着を検定する位置の、短期の鉄筋応力度。", en: "sσ_t: the short-term bar stress where bond is checked."}
  errata:
    - {printed: '\sigma_{ot}', corrected: '{}_s\sigma_t', reason: *prefix}
art2/symbol114:
  summary: {ja: "ψ: 鉄筋の周長。", en: "ψ: a bar's perimeter."}
  errata:
    - {printed: \phi, corrected: \psi, reason: {ja: (16.1)、(16.3) 式は ψ を使う。, en: Eqs 16.1 and 16.3 use ψ.}}
