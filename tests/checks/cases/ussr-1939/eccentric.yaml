works: [ussr-1939]
subject:
  kind: ussr-eccentric
  grade: 170
  aggregate: stone
  steel: st3
  structure_class: 2
  production: monolithic
  loads: basic
  temperature: 20
  cover: 2.5
  harmful_exposure: false
  action: compression
  width: 40
  depth: 60
  tension_bar_depth: 4
  compression_bar_depth: 4
  tension_area: 19.63
  compression_area: 9.42
  eccentricity: 45
  effective_length: 5
  axial: 40
cases:
  # Worked by a separate implementation of the text.
  - name: 24a case 1
    expect:
      - {at: art40/i1, is: pass, limit: 43020, steps: {R_u: 155, h_0: 56, α: 0.1413, α': 0.06783, m: 1, c: 1.268, n_p: 0.2726, ξ: 0.3461, N_p: 94640, m_e: 0.3456, m_r: 0.3456}}
      - {at: art40/i2, is: not-applicable}
      - {at: art43, is: pass}
      - {at: art44/i1, is: not-applicable}
  - name: 24b compression steel not counted
    with: {tension_area: 12.57, compression_area: 12.57, eccentricity: 120}
    expect: {at: art40/i1, is: fail, limit: 7863, steps: {α': 0, c: 2.607, n_p: 0.04982, N_p: 17300}}
  - name: 24c case 2
    with: {tension_area: 6, compression_area: 19.63, eccentricity: 3}
    expect:
      - {at: art40/i2, is: pass, about: Axial force, limit: 161900, steps: {c: 0.5179, n_p: 1.026, ξ: 0.9277, N_p: 356200, m_r: 0.5313}}
      - {at: art40/i2, is: pass, about: Far steel, actual: 0.0432, limit: 0.02298}
      - {at: art40/i1, is: not-applicable}
  - name: 24d and 24e slender, under both readings
    with: {effective_length: 9.6}
    expect:
      - {at: art40/i1, limit: 32550, reading: magnify-e, steps: {m: 1.152, c: 1.461, n_p: 0.2063, ξ: 0.2798, N_p: 71610}}
      - {at: art41, about: only e_0, actual: 77560, advisory: true, steps: {m: 1.167, c: 1.402, n_p: 0.2234}}
      - {at: art41, is: needs-judgement, about: across}
  - name: 24f small, with steel partly counted
    with: {width: 30, depth: 30, tension_area: 6.03, compression_area: 6.03, eccentricity: 20, effective_length: 2.8}
    expect: {at: art40/i1, limit: 12220, steps: {α': 0.1136, c: 1.192, n_p: 0.2966, ξ: 0.3077, k_s: 0.75, N_p: 26890}}
  - name: trap 15 e is from the far steel
    with: {grade: 140, width: 30, depth: 50, tension_area: 12, compression_area: 6, eccentricity: 30, effective_length: 4}
    expect: {at: art40/i1, steps: {e: 51, c: 1.109, N_p: 70900}}
  - name: a side past 30 cm
    with: {width: 30, depth: 30.1}
    expect: {at: art42, actual: 1}
  - name: l0/h of 10
    with: {effective_length: 6}
    expect: {at: art40/i1, steps: {m: 1, N_p: 94640}}
  # Eq 12 with c = 1.268 m, solved apart.
  - name: l0/h just past 10
    with: {effective_length: 6.01}
    expect: {at: art41, about: Magnifier, actual: 1.06429}
  - name: buckling across the width, at the limit
    with: {effective_length: 5.6}
    expect: {at: art41, is: not-applicable, about: across}
  - name: buckling across the width, past it
    with: {effective_length: 5.61}
    expect: {at: art41, is: needs-judgement, about: across}
  # At n_p + β = 0.575: n_p = 0.50148, c = (0.39977 + 0.06298) / 0.50148 = 0.92277, e_0 = 25.675 cm.
  - name: just inside case 1
    with: {eccentricity: 25.72}
    expect:
      - {at: art40/i1, is: pass}
      - {at: art40/i2, is: not-applicable}
  - name: just inside case 2
    with: {eccentricity: 25.63}
    expect:
      - {at: art40/i1, is: not-applicable}
      - {at: art40/i2, is: pass, about: Axial force}
  # The far steel needs 0.02298 × 138.88 = 3.191 cm2.
  - name: far steel, at the limit
    with: {tension_area: 3.2, compression_area: 19.63, eccentricity: 3}
    expect: {at: art40/i2, is: pass, about: Far steel}
  - name: far steel, past it
    with: {tension_area: 3.18, compression_area: 19.63, eccentricity: 3}
    expect: {at: art40/i2, is: fail, about: Far steel}
  # 0.2% of 2400 cm2 is 4.8; 0.3% of 2240 is 6.72; 0.5% of 2400 is 12.
  - name: steel on a face, at the limit
    with: {compression_area: 4.8}
    expect: {at: art43, is: pass}
  - name: steel on a face, past it
    with: {compression_area: 4.79}
    expect: {at: art43, is: fail}
  - name: steel in case 1, at the limit
    with: {tension_area: 6.72}
    expect: {at: art11, is: pass}
  - name: steel in case 1, past it
    with: {tension_area: 6.71}
    expect: {at: art11, is: fail}
  - name: steel in case 2, at the limit
    with: {compression_area: 6, eccentricity: 3, tension_area: 6}
    expect: {at: art20/p1, is: pass, via: ussr-1939/art43}
  - name: steel in case 2, past it
    with: {compression_area: 6, eccentricity: 3, tension_area: 5.99}
    expect: {at: art20/p1, is: fail, via: ussr-1939/art43}
  - name: ties follow clause 20, at the limit
    with: {tension_bars: 4-25φ, compression_bars: 3-20φ, tie_spacing: 30}
    expect: {at: art20/p5, is: pass}
  - name: ties follow clause 20, past it
    with: {tension_bars: 4-25φ, compression_bars: 3-20φ, tie_spacing: 30.1}
    expect: {at: art20/p5, is: fail}
  # M_u' = 20000 × 39 and M_u = 20000 × 13; × 2 / (52 × 2500) gives 12 and 4 cm2.
  - name: near steel, at the limit
    with: {action: tension, eccentricity: 13, axial: 20, tension_area: 12}
    expect: {at: art44/i1, is: pass, about: Near, limit: 12}
  - name: near steel, past it
    with: {action: tension, eccentricity: 13, axial: 20, tension_area: 11.99}
    expect: {at: art44/i1, is: fail, about: Near}
  - name: far steel in tension, at the limit
    with: {action: tension, eccentricity: 13, axial: 20, compression_area: 4}
    expect: {at: art44/i1, is: pass, about: Far, limit: 4}
  - name: far steel in tension, past it
    with: {action: tension, eccentricity: 13, axial: 20, compression_area: 3.99}
    expect: {at: art44/i1, is: fail, about: Far}
  # With a' = 8: M_u = 260000, over h0 - a' = 48, not h0 - a = 52.
  - name: unequal covers
    with: {action: tension, eccentricity: 13, axial: 20, compression_bar_depth: 8}
    expect:
      - {at: art44/i1, about: Far, limit: 4.3333}
      - {at: art44/i1, about: Near, limit: 11.667}
  - name: the force on the bars
    with: {action: tension, eccentricity: 26, axial: 20}
    expect:
      - {at: art44/i1, is: pass}
      - {at: art44/i2, is: not-applicable}
  - name: just outside them
    with: {action: tension, eccentricity: 26.1, axial: 20}
    expect:
      - {at: art44/i1, is: not-applicable}
      - {at: art44/i2, is: pass}
  # c = 1 and α' = 0: with x = α - n_p, 0.53 x² - 2 x + 0.14135 = 0. N_p = 347200 n_p.
  - name: tension outside, compression steel not counted
    with: {action: tension, eccentricity: 82, axial: 20}
    expect: {at: art44/i2, is: fail, limit: 12029.9, steps: {n_p: 0.0692969, α': 0}}
  # α = 0.50403, α' = 0.06783: 0.53 x² - 2 x + 0.43620 - 0.06298 = 0; n_p = β - x.
  - name: tension outside, compression steel counted
    with: {action: tension, eccentricity: 82, axial: 20, tension_area: 70}
    expect: {at: art44/i2, is: pass, limit: 41546.2, steps: {n_p: 0.239322, m_r: 0.239322, α': 0.06783}}
  # α = 0.36002, x = 2δ': n_p = (0.13204 + 0.21717 × 0.92857) / 1.92857.
  - name: tension outside, compression steel partly counted
    with: {action: tension, eccentricity: 82, axial: 20, tension_area: 50}
    expect: {at: art44/i2, steps: {n_p: 0.173027, α': 0.0441389}}
  - name: too deep a compression zone
    with: {action: tension, eccentricity: 500, axial: 20, tension_area: 120 cm2}
    expect: {at: art44/i2, is: needs-judgement, reading: range}
  - name: least steel in tension, at the limit
    with: {action: tension, eccentricity: 13, axial: 20, tension_area: 6.72}
    expect: {at: art11, is: pass}
  - name: least steel in tension, past it
    with: {action: tension, eccentricity: 13, axial: 20, tension_area: 6.71}
    expect: {at: art11, is: fail}
  # 0.3% of 40 × 56 is 6.72 cm2, on each face that is stretched.
  - name: least steel on the far face, at the limit
    with: {action: tension, eccentricity: 25.9, axial: 20, compression_area: 6.72}
    expect: {at: art11, is: pass, about: far face, via: ussr-1939/art45}
  - name: least steel on the far face, past it
    with: {action: tension, eccentricity: 25.9, axial: 20, compression_area: 6.71}
    expect: {at: art11, is: fail, about: far face, reading: both-faces}
  - name: a far face that is not stretched
    with: {action: tension, eccentricity: 26, axial: 20, compression_area: 1}
    expect: {at: art11, is: not-applicable, about: far face}
  # β = 2.236: eq 18 has no root, since its right side is negative at n_p = 0.
  - name: far too much steel
    with: {action: tension, eccentricity: 82, axial: 20, tension_area: 320 cm2}
    expect: {at: art44/i2, is: needs-judgement, note: more steel}
  # c = 1, so the force is outside the bars; n_p = 0.4 + 0.06783 × 0.92857.
  - name: case 2 with the force outside the bars
    with: {tension_area: 70, eccentricity: 30}
    expect:
      - {at: art40/i2, about: Axial force, steps: {n_p: 0.46298}}
      - {at: art40/i2, is: not-applicable, about: Far steel}
  # The lesser positive root of the cubic that eqs 12 and 14 give with c = 26/56 and l0/h = 30.
  - name: very slender, with no eccentricity
    with: {effective_length: 18, eccentricity: 0}
    expect: {at: art40/i1, steps: {n_p: 0.279606}}
  # Case 2, with m on e_0 alone: n_p (26 + 1/(1 - 0.36 n_p)) / 56 = 0.46298, a quadratic.
  - name: the other reading with a small eccentricity
    with: {effective_length: 7.2, eccentricity: 1}
    expect: {at: art41, about: only e_0, steps: {n_p: 0.94234}}
  # Eq 18 solved for e_0 with β - n_p = 0.5, so n_p = 0.58022 - 0.5.
  - name: the deepest compression zone in tension
    with: {action: tension, axial: 10, tension_area: 90, eccentricity: 326.5377378814}
    expect: {at: art44/i2, is: pass, steps: {n_p: 0.08022}}
