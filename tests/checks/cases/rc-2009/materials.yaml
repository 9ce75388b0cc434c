works: [rc-2009]
subject: {kind: rc-beam, concrete: Fc24, tension_bars: 4-D25, bar_grade: SD345, stirrups: 2-D13@200, stirrup_grade: SD295A}
cases:
  # fc = Fc/3, doubled short-term. fs = min(Fc/30, 0.49 + Fc/100), x 1.5 short-term, x 0.9 lightweight.
  - name: Fc18, on the first shear branch
    with: {concrete: Fc18}
    expect:
      - {at: art6, where: {term: long}, steps: {f_c: 6, f_s: 0.6}}
      - {at: art6, where: {term: long}, about: bond of top, actual: 1.2}  # 18/15
      - {at: art6, where: {term: long}, about: bond of other, actual: 1.8}  # 18/10
      - {at: art12/i3, actual: 15}
      - {at: art3/p1/i3, is: pass, limit: 18}
  - name: Fc21, where the branches meet
    with: {concrete: Fc21}
    expect: [{at: art6, where: {term: long}, steps: {f_s: 0.70}}, {at: art6, where: {term: long}, about: bond of top, actual: 1.40}]
  - name: Fc24, without the stray divisor
    expect:
      - {at: art6, where: {term: long}, steps: {f_s: 0.73}}
      - {at: art6, where: {term: short}, steps: {f_s0: 0.73, f_s: 1.095, f_c: 16}}
      - {at: art6, where: {term: long}, about: bond of top, actual: 1.54}
      - {at: art6, where: {term: long}, about: bond of other, actual: 2.31}  # 1.35 + 24/25
      - {at: art6, where: {term: short}, about: bond of top, actual: 2.31}
      - {at: art5, actual: 22669}  # 33500 x (23/24)^2 x 0.4^(1/3)
  - name: Fc27, at the top of the first range of n
    with: {concrete: Fc27}
    expect:
      - {at: art6, where: {term: long}, steps: {f_s: 0.76}}
      - {at: art6, where: {term: short}, steps: {f_c: 18, f_s: 1.14}}
      - {at: art6, where: {term: long}, about: bond of top, actual: 1.62}
      - {at: art12/i3, actual: 15}
  - {name: just over Fc27, with: {concrete: Fc27.1}, expect: {at: art12/i3, actual: 13}}
  - name: Fc30
    with: {concrete: Fc30}
    expect:
      - {at: art6, where: {term: long}, steps: {f_s: 0.79}}
      - {at: art6, where: {term: long}, about: bond of top, actual: 1.70}
      - {at: art12/i3, actual: 13}
  - name: lightweight Fc36
    with: {concrete: LC1-36}
    expect:
      - {at: art6, where: {term: short}, steps: {f_c: 24, f_s: 1.148}}
      - {at: art12/i3, actual: 13}
      - {at: art1, is: pass}
      - {at: art3/p1/i3, is: needs-judgement}
  - {name: just over Fc36, with: {concrete: Fc36.1}, expect: {at: art12/i3, actual: 11}}
  - {name: Fc48, with: {concrete: Fc48}, expect: [{at: art12/i3, actual: 11}, {at: art6, where: {term: long}, steps: {f_c: 16, f_s: 0.97}}]}
  - {name: just over Fc48, with: {concrete: Fc48.1}, expect: {at: art12/i3, actual: 9}}
  - name: Fc60
    with: {concrete: Fc60}
    expect: [{at: art12/i3, actual: 9}, {at: art6, where: {term: long}, steps: {f_c: 20, f_s: 1.09}}, {at: art1, is: pass, limit: 60}]
  - name: Fc63 is not extrapolated
    with: {concrete: Fc63, width: 400, effective_depth: 630, long_term: {moment: 1, shear: 1}}
    expect: [{at: art1, is: needs-judgement}, {at: art13/p2, is: needs-judgement}, {at: art15/p2/i1, is: needs-judgement}]
  - {name: too weak, with: {concrete: Fc17.9}, expect: [{at: art3/p1/i3, is: fail}, {at: art13/p2, is: needs-judgement}]}
  - {name: type 1 beyond its table, with: {concrete: LC1-36.1}, expect: {at: art1, is: needs-judgement}}
  - {name: type 2 at the top of its table, with: {concrete: LC2-27}, expect: {at: art1, is: pass}}
  - {name: type 2 beyond its table, with: {concrete: LC2-27.1}, expect: {at: art1, is: needs-judgement}}
  - name: round bars on the sloping branch
    with: {concrete: Fc18, tension_bars: 4-19φ, bar_grade: SR235}
    expect:
      - {at: art6, where: {term: long}, about: bond of top, actual: 0.72}  # 0.04 x 18
      - {at: art6, where: {term: long}, about: bond of other, actual: 1.08}  # 0.06 x 18
  - name: SR235, and the caps on round bars' bond
    with: {tension_bars: 4-32φ, bar_grade: SR235, stirrups: 2-9φ@100, stirrup_grade: SR235}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 155, wf_t: 155}}
      - {at: art6, where: {term: short}, steps: {f_t: 235, wf_t: 235}}
      - {at: art6, where: {term: long}, about: bond of top, actual: 0.9}
      - {at: art6, where: {term: long}, about: bond of other, actual: 1.35}
      - {at: art4, about: tension, is: pass, limit: 32}
  - name: SR295 as 4-25φ
    with: {tension_bars: 4-25φ, bar_grade: SR295, stirrup_grade: SR295}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 155, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 295, wf_t: 295}}
  - name: SD295A as 4-D25
    with: {tension_bars: 4-D25, bar_grade: SD295A, stirrup_grade: SD295A}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 295, wf_t: 295}}
  - name: SD295B as 4-D32
    with: {tension_bars: 4-D32, bar_grade: SD295B, stirrup_grade: SD295B}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 295, wf_t: 295}}
  - name: SD345 as 4-D25
    with: {tension_bars: 4-D25, bar_grade: SD345, stirrup_grade: SD345}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 215, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 345, wf_t: 345}}
  - name: SD345 as 4-D29
    with: {tension_bars: 4-D29, bar_grade: SD345, stirrup_grade: SD345}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 345, wf_t: 345}}
  - name: SD345 as 2-D25+2-D29
    with: {tension_bars: 2-D25+2-D29, bar_grade: SD345, stirrup_grade: SD345}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 345, wf_t: 345}}
  - name: SD390 as 4-D25
    with: {tension_bars: 4-D25, bar_grade: SD390, stirrup_grade: SD390}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 215, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 390, wf_t: 390}}
  - name: SD390 as 4-D29
    with: {tension_bars: 4-D29, bar_grade: SD390, stirrup_grade: SD390}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 390, wf_t: 390}}
  - name: SD490 as 4-D25
    with: {tension_bars: 4-D25, bar_grade: SD490, stirrup_grade: SD490}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 215, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 490, wf_t: 490}}
  - name: SD490 as 4-D29
    with: {tension_bars: 4-D29, bar_grade: SD490, stirrup_grade: SD490}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195, wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {f_t: 490, wf_t: 490}}
  - name: mesh has no short-term tension outside a slab
    with: {tension_bars: 10-6φ, bar_grade: mesh}
    expect:
      - {at: art6, where: {term: long}, steps: {f_t: 195}}
      - {at: art13/p2, where: {term: short}, is: needs-judgement}
      - {at: art4, about: tension, is: pass, limit: 6}
  - name: mesh as shear reinforcement, of too thin a wire
    with: {stirrups: 2-5.9φ@100, stirrup_grade: mesh}
    expect:
      - {at: art6, where: {term: long}, steps: {wf_t: 195}}
      - {at: art6, where: {term: short}, steps: {wf_t: 295}}
      - {at: art4, about: stirrups, is: fail}
  - {name: the thickest deformed bar, with: {tension_bars: 2-D51}, expect: {at: art4, about: tension, is: pass, limit: 51}}
  - {name: too thick a round bar, with: {tension_bars: 2-33φ, bar_grade: SR235}, expect: {at: art4, about: tension, is: fail}}
  - {name: a round bar of a deformed grade, with: {stirrups: 2-9φ@100}, expect: {at: art4, about: stirrups, is: fail}}
  - {name: a grade outside the table, with: {bar_grade: SD685}, expect: [{at: art4, about: tension, is: needs-judgement}, {at: art13/p2, is: needs-judgement}]}
---
works: [rc-2009]
subject: {kind: rc-frame, concrete: Fc36, slab_short_span: 4, slab_long_span: 6, slab_load: 8}
cases:
  - name: constants and slab loads
    expect:
      - {at: art7/p2, actual: 24}
      - {at: art8/p1/i2, about: steel, actual: 205000}
      - {at: art5, about: poisson, actual: 0.2}
      - {at: art5, about: expansion of steel, actual: 0.00001}
      - {at: art5, about: expansion of concrete, actual: 0.00001}
      - {at: art9/p1, about: trapezoid, actual: 64}  # 8 x (6 + 2)/2 x 2
      - {at: art9/p1, about: triangle, actual: 32}  # 8 x 4 x 2/2; twice the two make 8 x 24
      - {at: art9/p6, is: needs-judgement, advisory: false}
      - {at: art9/p7, advisory: true}
  - {name: weight over Fc36, with: {concrete: Fc36.1}, expect: {at: art7/p2, actual: 24.5}}
  - {name: weight at Fc48, with: {concrete: Fc48}, expect: {at: art7/p2, actual: 24.5}}
  - {name: weight over Fc48, with: {concrete: Fc48.1}, expect: {at: art7/p2, actual: 25}}
  - {name: modulus at Fc60, with: {concrete: Fc60}, expect: {at: art8/p1/i2, about: concrete, actual: 33500, within: 0.00001}}  # 25 - 1 = 24
  - {name: weight of type 1, with: {concrete: LC1-27}, expect: {at: art7/p2, actual: 20}}
  - {name: weight of stronger type 1, with: {concrete: LC1-27.1}, expect: {at: art7/p2, actual: 22}}
  - {name: weight of type 2, with: {concrete: LC2-27}, expect: {at: art7/p2, actual: 18}}
  - {name: no listed weight, with: {concrete: LC2-30}, expect: {at: art7/p2, is: needs-judgement}}
  - name: surveyed weights
    with: {concrete: Fc60, unit_weight: 23, dry_unit_weight: 18}
    expect: [{at: art7/p2, actual: 23}, {at: art8/p1/i2, about: concrete, actual: 18844}]  # 33500 x 0.75^2
