symbols/symbol4:
  class: definition
  summary:
    ja: 曲げ・偏心圧縮・偏心引張に使う圧縮強度 R_u。
    en: R_u, the compressive strength for bending and eccentric forces.
  errata:
    - printed: R_{uc}
      corrected: R_u
      reason: {ja: 表3と式(6)、(7)は R_u と書く。, en: Table 3 and eqs 6 and 7 write R_u.}
symbols/symbol17:
  class: definition
  summary: {ja: 座屈係数 φ。, en: "φ, the buckling factor."}
  errata:
    - printed: ρ
      corrected: φ
      reason: {ja: (19)と表7は φ と書く。, en: Clause 19 and Table 7 write φ.}
symbols/symbol23:
  class: definition
  summary:
    ja: らせん筋を軸方向に換算した断面積。計算過程では F_s と書く。
    en: The equivalent longitudinal area of a spiral, written F_s in traces.
  errata:
    - printed: F_c
      corrected: F_s
      reason:
        ja: コンクリートの断面積と同じ記号になっている。式(2)と(22)の F_c はらせん筋を指す。
        en: It shares its symbol with the concrete area. In eq 2 and clause 22, F_c is the spiral.
symbols/symbol40:
  class: definition
  summary: {ja: 圧縮側の鉄筋の断面積 F_a'。, en: "F_a', the steel on the compression side."}
  errata:
    - printed: F_a
      corrected: F_a'
      reason:
        ja: F_a は直前に定義済みで、この項は圧縮側を説明している。
        en: F_a has just been defined, and this entry describes the compression side.
symbols/symbol42:
  class: definition
  summary:
    ja: e_0 は断面の図心軸から測った偏心距離、c は e を有効せいで割った値。α と α' は鉄筋の降伏力を b h_0 R_u で割った値。
    en: e_0 is the eccentricity from the section's axis, and c is e over the effective depth. α and α' are the bars' yield forces over b h_0 R_u.
  errata:
    - printed: e
      corrected: c
      quote: $${} = \frac{e}
      reason:
        ja: 式(12)、(13)、(18)の c は、ほかに定義がない。
        en: Eqs 12, 13 and 18 use c, which is defined nowhere else.
    - printed: 最近
      corrected: 最遠
      quote: 引張部材に於ては——力 N より{}
      reason:
        ja: 偏心引張で力に近いのは F_a なので、F_a' は遠い側である。
        en: In eccentric tension F_a is the nearer steel, so F_a' is the farther.
