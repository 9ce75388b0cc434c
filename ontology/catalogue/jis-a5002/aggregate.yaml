art1:
  title: {ja: 適用範囲, en: Scope}
  class: scope
  summary:
    ja: 構造用の軽量コンクリート（鉄骨の被覆を含む）に使う軽量骨材が対象。ブロック用は除く。
    en: Covers light aggregate for structural concrete, including the casing of steel, but not for blocks.
  topics: [scope]
art2:
  summary:
    ja: 骨材の区分と呼び名。
    en: How aggregate is classed and named.
art2.1:
  title: {ja: 種別, en: Classes}
  class: computed
  summary:
    ja: 細骨材と粗骨材を、比重で1〜3種、強さでA〜C級、安定性で甲・乙・丙に分ける。各区分は下限を含み、上限を含まない。
    en: Fine and coarse aggregate are classed as type 1 to 3 by specific gravity, grade A to C by strength, and kō, otsu or hei by soundness. Each band includes its lower end and not its upper.
  topics: [aggregate]
table1:
  summary:
    ja: 見掛け比重による区分。
    en: Types by apparent specific gravity.
  rows:
    - [{ja: 種別, en: Type}, {ja: 見掛け比重, en: Specific gravity}, {ja: 見掛け比重, en: Specific gravity}]
    - [{ja: 種別, en: Type}, {ja: 細骨材, en: Fine}, {ja: 粗骨材, en: Coarse}]
    - ['1', '< {fine.1.below=1.3}', '< {coarse.1.below=0.8}']
    - ['2', '{fine.2.from=1.3} ≤ ρ < {fine.2.below=2.0}', '{coarse.2.from=0.8} ≤ ρ < {coarse.2.below=1.3}']
    - ['3', '{fine.3.from=2.0} ≤ ρ < {fine.3.below=2.5}', '{coarse.3.from=1.3} ≤ ρ < {coarse.3.below=2.0}']
table2:
  summary:
    ja: 普通骨材の場合に対する強さの比率 (%) による区分。
    en: Grades by strength, in % of that with ordinary aggregate.
  unit: '%'
  rows:
    - [{ja: 級, en: Grade}, {ja: 強さの比率 (%), en: Strength ratio (%)}, {ja: 強さの比率 (%), en: Strength ratio (%)}]
    - [{ja: 級, en: Grade}, {ja: 細骨材, en: Fine}, {ja: 粗骨材, en: Coarse}]
    - [A, '{fine.A.from=10} ≤ r < {fine.A.below=50}', '{coarse.A.from=10} ≤ r < {coarse.A.below=40}']
    - [B, '{fine.B.from=50} ≤ r < {fine.B.below=80}', '{coarse.B.from=40} ≤ r < {coarse.B.below=70}']
    - [C, '≥ {fine.C.from=80}', '≥ {coarse.C.from=70}']
  errata:
    - printed: 強さの比重
      corrected: 強さの比率
      cells: {r1c2: 強さの比率(5.10による), r1c3: 強さの比率(5.10による)}
      reason:
        ja: 5.10.1 が定めるのは強さの比率で、比重ではない。
        en: Section 5.10.1 defines a ratio of strengths, not a specific gravity.
table3:
  summary:
    ja: 安定性試験の減量による区分。乙と丙は調合と施工で補い、丙はさらに凍結融解試験で確かめる。
    en: Classes by loss in the soundness test. Otsu and hei need a better mix and careful work; hei also needs a freeze-thaw test.
  unit: '%'
  rows:
    - [{ja: 区分, en: Class}, {ja: 減量 (%), en: Loss (%)}, {ja: 使う条件, en: Conditions of use}]
    - [{ja: 甲, en: Kō}, '< {ko.below=12}', '']
    - [{ja: 乙, en: Otsu}, '{otsu.from=12} ≤ L < {otsu.below=15}', {ja: 調合と施工で補う, en: A better mix and careful work}]
    - [{ja: 丙, en: Hei}, '≥ {hei.from=15}', {ja: さらに凍結融解試験, en: Also a freeze-thaw test}]
art2.2:
  title: {ja: 呼び方, en: Designation}
  class: definition
  summary:
    ja: 比重の種別、強さの級、安定性、細・粗の別の順に並べて呼ぶ。
    en: A name lists type, grade, soundness class, and fine or coarse.
  topics: [aggregate]
art3:
  summary:
    ja: 骨材の品質。
    en: Quality of the aggregate.
art3.1:
  title: {ja: 骨材の性質, en: Nature of the aggregate}
  class: attested
  summary:
    ja: 汚れがなく、長持ちし、火に強いこと。
    en: It is clean, lasting and resistant to fire.
  topics: [aggregate]
art3.2:
  title: {ja: 有害物, en: Harmful matter}
  class: attested
  summary:
    ja: 害になるほどの有害物を含まないこと。
    en: It holds no harmful amount of deleterious matter.
  topics: [aggregate]
art3.3:
  title: {ja: 化学成分, en: Chemistry}
  class: computed
  summary:
    ja: 表4の試験に合格すること。各試験は、表が挙げる骨材だけにかかる。
    en: It passes the tests of Table 4, each of which concerns only the aggregates listed there.
  topics: [aggregate]
table4:
  summary:
    ja: 化学成分の上限と、対象の骨材。ひどく平たい粒、細長い粒、凹凸の大きい粒は注意して使う。
    en: Chemical limits, and the aggregates that each concerns. Very flat, long or rough particles call for care.
  unit: '%'
  rows:
    - [{ja: 試験, en: Test}, {ja: 上限 (%), en: Limit (%)}, {ja: 対象, en: Applies to}]
    - [{ja: 強熱減量, en: Ignition loss}, '{ignition_loss=15}', {ja: 石炭がら, en: Cinders}]
    - [SO₃, '{so3=0.3}', {ja: 石炭がら、膨張スラグとその類, en: 'Cinders, expanded slag and the like'}]
    - [NaCl, '{nacl=0.01}', {ja: 石炭がら、膨張スラグ、塩分のおそれがあるもの, en: 'Cinders, expanded slag, and any that may hold chloride'}]
    - [CaO, '{cao=50}', {ja: 膨張スラグとその類, en: Expanded slag and the like}]
    - [{ja: 有機不純物, en: Organic matter}, {ja: 標準色より濃くない, en: No darker than the standard colour}, {ja: 軽石、溶岩、有機物のおそれがあるもの, en: 'Pumice, lava, and any that may hold organic matter'}]
art4:
  summary:
    ja: 粒度とその安定。
    en: Grading, and keeping it steady.
art4.1:
  title: {ja: 粒度, en: Grading}
  class: computed
  summary:
    ja: 粒度は表5の範囲とする。
    en: Grading keeps within Table 5.
  topics: [aggregate]
table5:
  summary:
    ja: 細骨材と粗骨材の、ふるいごとの通過率と洗い損失。
    en: The share of fine and coarse aggregate that passes each sieve, and the washing loss.
  unit: '%'
  rows:
    - [{ja: ふるい (mm), en: Sieve (mm)}, {ja: ふるい (mm), en: Sieve (mm)}, '25', '20', '10', '5', '0.3', {ja: 洗い損失, en: Washing loss}]
    - [{ja: 通過率 (%), en: Passing (%)}, {ja: 細骨材, en: Fine}, —, —, '{fine.sieve_10.min=100}', '100 ~ {fine.sieve_5.min=90}', '{fine.sieve_0_3.max=40} ~ {fine.sieve_0_3.min=20}', '{fine.wash_loss.max=10} ~ 0']
    - [{ja: 通過率 (%), en: Passing (%)}, {ja: 粗骨材, en: Coarse}, '{coarse.sieve_25.min=100}', '100 ~ {coarse.sieve_20.min=90}', '{coarse.sieve_10.max=75} ~ {coarse.sieve_10.min=25}', '{coarse.sieve_5.max=15} ~ 0', —, —]
  errata:
    - printed: フライの種類 ¹³
      corrected: フルイの種類 ¹⁾
      cells: {r1c1: フルイの種類 ¹⁾ mm, r1c2: フルイの種類 ¹⁾ mm}
      reason:
        ja: フルイの読み誤りで、肩の記号は注1を指す。
        en: The word for sieve is misread, and the mark points to note 1.
art4.2:
  title: {ja: 粗粒率の変動, en: Drift of the fineness modulus}
  class: computed
  summary:
    ja: 工事中の細骨材の粗粒率は、購入時の見本との差を {change} 未満に保つ（ちょうどは不可）。当事者の協定があれば別。
    en: During the works, the fineness modulus of fine aggregate differs from the purchase sample by less than {change}; exactly that fails. The parties may agree otherwise.
  topics: [aggregate]
  figures:
    change: {value: 0.2, quote: '± {} 以上'}
art6:
  title: {ja: 表示, en: Labelling}
  class: attested
  summary:
    ja: 種別、材料名、産地か製造者を書いたものを添える。
    en: It comes with a statement of its classes, its material, and its source or maker.
  topics: [aggregate]
