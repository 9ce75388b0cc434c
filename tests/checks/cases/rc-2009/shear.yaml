works: [rc-2009]
subject: {kind: rc-beam, concrete: Fc24, width: 400, depth: 700, effective_depth: 640, stirrups: 2-D13@200, stirrup_grade: SD295A}
cases:
  - name: long-term, with α capped
    with: {long_term: {moment: 50, shear: 120}}
    expect: {at: art15/p2/i1, is: pass, limit: 327.0, steps: {j: 560, α_0: 2.423, α: 2}, note: α is capped at 2, sources: [rc-2009/eq15.1, rc-2009/eq15.2]}
  - name: long-term with cracks, and pw capped
    with: {stirrups: 3-D13@100, shear_cracks_allowed: true, long_term: {moment: 120, shear: 120}}
    expect: {at: art15/p2/i1, is: pass, limit: 342.6, steps: {α: 1.561, p_w': 0.006}, note: p_w is capped}
  # With α = 1: 400 x 560 x 0.73 = 163.52; the stirrups add 224000 x 0.5 x 195 x 0.0011675 = 25.50.
  - {name: exactly the long-term shear, with: {long_term: {moment: 900, shear: 163.52}}, expect: {at: art15/p2/i1, is: pass, ratio: 1}}
  - name: it passes only if cracks are accepted
    with: {long_term: {moment: 900, shear: 164}}
    expect: {at: art15/p2/i1, is: needs-input, missing: [shear_cracks_allowed], limit: 163.52}
  - {name: cracks are not accepted, with: {shear_cracks_allowed: false, long_term: {moment: 900, shear: 164}}, expect: {at: art15/p2/i1, is: fail}}
  - {name: cracks are accepted, with: {shear_cracks_allowed: true, long_term: {moment: 900, shear: 189}}, expect: {at: art15/p2/i1, is: pass, limit: 189.02}}
  - {name: too much either way, with: {long_term: {moment: 900, shear: -189.1}}, expect: {at: art15/p2/i1, is: fail}}
  - {name: no shear at all, with: {long_term: {moment: 50, shear: 0}}, expect: {at: art15/p2/i1, is: pass, limit: 163.52}}
  - {name: α unknown but not needed, with: {long_term.shear: 160}, expect: {at: art15/p2/i1, is: pass, limit: 163.52}}
  - {name: α unknown and needed, with: {shear_cracks_allowed: false, long_term.shear: 327}, expect: {at: art15/p2/i1, is: needs-input, missing: [long_term.moment]}}
  - {name: no α would do, with: {shear_cracks_allowed: false, long_term.shear: 327.1}, expect: {at: art15/p2/i1, is: fail}}
  - name: with no forces, the capacities show at the least α  # 224000 x (0.73 + 0.1722); 224000 x (1.095 + 0.1722)
    expect:
      - {at: art15/p2/i1, is: needs-input, limit: 163.52}
      - {at: art15/p2/i2, is: needs-input, limit: 202.09}
      - {at: art15/p2/i3, is: needs-input, limit: 283.85}
  - name: damage control with α at its floor, and pw and wft capped
    with: {stirrups: 4-D13@100, stirrup_grade: SD490, long_term.shear: 90, short_term: {moment: 800, shear: 300}}
    expect: {at: art15/p2/i2, is: pass, actual: 300, limit: 600.3, steps: {α_0: 0.7742, α: 1, p_w': 0.012, wf_t': 390}, note: α is at its floor, sources: [rc-2009/eq15.3]}
  - name: safety, by eq 15.9
    with: {long_term.shear: 90, short_term: {moment: 400, shear: 300}}
    expect:
      - {at: art15/p2/i3, is: fail, actual: 405, limit: 357.0, steps: {α: 1.297}, sources: [rc-2009/eq15.5], reading: lateral-shear}
      - {at: art15/p2/i2, is: fail, advisory: false}
  - name: safety, by eq 15.7, which excuses damage control
    with: {long_term.shear: 90, short_term: {moment: 400, shear: 300}, yield_moment_sum: 900, clear_span: 5400}
    expect: [{at: art15/p2/i3, is: pass, actual: 256.7, sources: [rc-2009/eq15.7]}, {at: art15/p2/i2, is: fail, advisory: true}]
  - name: eq 15.9 stands in for a greater eq 15.7
    with: {long_term.shear: 90, short_term: {moment: 400, shear: 200}, yield_moment_sum: 2000, clear_span: 5400}
    expect: {at: art15/p2/i3, is: pass, actual: 255}
  - name: eq 15.7 alone
    with: {long_term.shear: 90, yield_moment_sum: 2700, clear_span: 5400}
    expect: {at: art15/p2/i3, is: fail, actual: 590}
  - name: safety has no cap on wft
    with: {stirrups: 4-D13@100, stirrup_grade: SD490, long_term.shear: 90, short_term: {moment: 150, shear: 300}}
    expect: {at: art15/p2/i3, is: pass, limit: 1039, steps: {α_0: 2.246, α: 2}, reading: uncapped-stress}
  - name: too few stirrups take away from the concrete
    with: {stirrups: 2-D10@250, long_term.shear: 90, short_term: {moment: 400, shear: 300}}
    expect: [{at: art15/p2/i3, limit: 299.4, reading: below-minimum}, {at: art15/p2/i4/i2, is: fail}]
  - name: the lateral shear opposes the long-term one  # 90 + 1.5 x 210
    with: {long_term.shear: 90, short_term: {moment: 400, shear: -120}}
    expect: [{at: art15/p2/i3, is: fail, actual: 405}, {at: art15/p2/i2, is: pass, actual: 120}]
  - name: a claim of ultimate strength takes safety to a person  # 20 + 1.5 x 180 = 290 > 283.85; 200 <= 202.09
    with: {ultimate_shear_checked: true, long_term.shear: 20, short_term: {moment: 900, shear: 200}}
    expect: [{at: art15/p2/i3, is: needs-judgement, advisory: false}, {at: art15/p2/i2, is: pass, advisory: false}]
  - name: but not without damage control
    with: {ultimate_shear_checked: true, long_term.shear: 20, short_term: {moment: 900, shear: 203}}
    expect: [{at: art15/p2/i3, is: fail, advisory: false}, {at: art15/p2/i2, is: fail, advisory: false}]
  - name: damage control waits for safety
    with: {short_term: {moment: 900, shear: 250}}
    expect: [{at: art15/p2/i2, is: needs-input, missing: [long_term.shear]}, {at: art15/p2/i3, is: needs-input}]
  - {name: the short-term shear alone is too much, with: {short_term: {moment: 900, shear: 284}}, expect: [{at: art15/p2/i3, is: fail}, {at: art15/p2/i2, is: fail}]}
  - name: each equation has its own caps  # pw = 0.0152; M/Qd = 0.5
    with: {width: 500, depth: 470, effective_depth: 400, stirrups: 6-D13@100, stirrup_grade: SD490, long_term: {moment: 20, shear: 100}, short_term: {moment: 40, shear: 200}}
    expect: [{at: art15/p2/i1, steps: {Q_AL': 323.8}}, {at: art15/p2/i2, limit: 596.8}, {at: art15/p2/i3, limit: 812.0}]
  - name: a beam's α reaches 2  # pw = 0.004
    with: {width: 500, depth: 470, effective_depth: 400, stirrups: 2-D13@126.7, long_term.shear: 100, short_term: {moment: 40, shear: 200}}
    expect: {at: art15/p2/i3, limit: 434.9}
  - name: tested reinforcement goes to a person
    with: {shear_tested: true, long_term: {moment: 900, shear: 900}}
    expect: [{at: art15/p1, is: needs-judgement}, {at: art15/p2/i1, is: not-applicable}]
  - name: a grade outside the table leaves eq 15.1
    with: {stirrup_grade: KSS785, long_term: {moment: 50, shear: 120}}
    expect: [{at: art15/p2/i1, is: pass}, {at: art15/p2/i3, is: needs-judgement}]

  - {name: D10 stirrups, with: {stirrups: D10@100}, expect: {at: art15/p2/i4/i1, is: pass, limit: 10}}
  - {name: D8 stirrups, with: {stirrups: D8@100}, expect: {at: art15/p2/i4/i1, is: fail}}
  - {name: 9 mm round stirrups, with: {stirrups: 9φ@100, stirrup_grade: SR235}, expect: {at: art15/p2/i4/i1, is: pass, limit: 9}}
  - {name: thinner round stirrups, with: {stirrups: 8.9φ@100, stirrup_grade: SR235}, expect: {at: art15/p2/i4/i1, is: fail}}
  - {name: thin stirrups in a minor member, with: {stirrups: D6@50, is_minor: true}, expect: {at: art15/p2/i4/i1, is: not-applicable}}
  # 142.66/(400 x 178.325) = 0.2%
  - {name: exactly the stirrup ratio, with: {stirrups: 2-D10@178.325}, expect: {at: art15/p2/i4/i2, is: pass, limit: 0.2}}
  - {name: under the stirrup ratio, with: {stirrups: 2-D10@179}, expect: {at: art15/p2/i4/i2, is: fail}}
  - {name: stirrups at 250, with: {stirrups: 2-D13@250}, expect: {at: art15/p2/i4/i3, is: pass, limit: 250}}
  - {name: stirrups at 251, with: {stirrups: 2-D13@251}, expect: {at: art15/p2/i4/i3, is: fail}}
  - {name: stirrups at half the depth, with: {depth: 400, effective_depth: 340}, expect: {at: art15/p2/i4/i3, is: pass, limit: 200}}
  - {name: stirrups past half the depth, with: {depth: 399, effective_depth: 340}, expect: {at: art15/p2/i4/i3, is: fail}}
  - {name: no stirrups, with: {stirrups: none}, expect: [{at: art15/p2/i4/i3, is: fail}, {at: art15/p2/i4/i2, is: fail}]}
  - {name: a special study, with: {stirrups: 2-D13@400, special_study: true}, expect: [{at: art15/p2/i4/i3, is: needs-judgement}, {at: art15/p2/i4/i2, is: needs-judgement}, {at: art15/p2/i4/i1, is: pass}]}
  - {name: hooks bind and inner stirrups are advice, expect: [{at: art15/p2/i4/i5, is: needs-judgement, advisory: false}, {at: art15/p2/i4/i6, advisory: true}]}
---
works: [rc-2009]
subject: {kind: rc-column, concrete: Fc30, width: 600, depth: 600, bar_depth: 60, hoops: 2-D13@100, hoop_grade: SD295A, long_term: {shear: 20}}
cases:
  - {name: a column's α is capped, with: {short_term: {moment: 300, shear: 500}}, expect: {at: art15/p2/i2, is: fail, limit: 429.3, steps: {j: 472.5, α_0: 1.895, α: 1.5}}}
  - {name: a column's α under its cap, with: {short_term: {moment: 600, shear: 500}}, expect: {at: art15/p2/i2, limit: 371.4, steps: {α: 1.241}}}
  - name: a column has no α for safety, and no hoops in the long term  # pw = 0.004; M/Qd = 0.5
    with: {concrete: Fc24, width: 500, depth: 460, hoops: 2-D13@126.7, long_term: {moment: 20, shear: 100}, short_term: {moment: 40, shear: 200}}
    expect:
      - {at: art15/p2/i1, is: pass, limit: 191.6}
      - {at: art15/p2/i2, is: pass, limit: 243.3}
      - {at: art15/p2/i3, is: fail, actual: 250, limit: 243.3, sources: [rc-2009/eq15.6]}
  - {name: too much long-term shear, with: {long_term: {moment: 900, shear: 224}}, expect: {at: art15/p2/i1, is: fail, limit: 223.97}}  # 283500 x 0.79
  - name: eq 15.8  # (700 + 800)/3
    with: {top_yield_moment: 700, foot_yield_moment: 800, clear_height: 3 m}
    expect: {at: art15/p2/i3, is: fail, actual: 500, sources: [rc-2009/eq15.8]}
  - name: the beams yield first  # (900/2 + 800)/3
    with: {top_yield_moment: 700, foot_yield_moment: 800, clear_height: 3 m, beam_yield_moment_sum: 900, top_storey: false}
    expect: {at: art15/p2/i3, is: pass, actual: 416.67}
  - name: the top storey takes the beams' whole sum  # (600 + 800)/3
    with: {top_yield_moment: 700, foot_yield_moment: 800, clear_height: 3 m, beam_yield_moment_sum: 600, top_storey: true}
    expect: {at: art15/p2/i3, is: fail, actual: 466.67}
  - name: α takes the greatest forces of its own direction  # 4/(600/(500 x 0.54) + 1); 4/(300/(400 x 0.54) + 1)
    with:
      sections:
        - {position: foot, direction: x, short_term: {moment: 600, shear: 500}}
        - {position: head, direction: x, short_term: {moment: 100, shear: 500}}
        - {position: foot, direction: y, short_term: {moment: 300, shear: 400}}
    expect: [{at: art15/p2/i2, where: {direction: x}, steps: {α_0: 1.241}}, {at: art15/p2/i2, where: {direction: y}, steps: {α_0: 1.674}}]
  - name: sections with no place are numbered
    with: {hoops: null, sections: [{hoops: 2-D13@101}, {hoops: 2-D13@100}]}
    expect: [{at: art15/p2/i4/i4, where: {section: 1}, is: fail}, {at: art15/p2/i4/i4, where: {section: 2}, is: pass}]
