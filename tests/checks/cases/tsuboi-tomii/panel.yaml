works: [tsuboi-tomii]
subject:
  kind: cracked-panel
  cracked: true
  has_openings: false
  steel_modulus: 2100000
  concrete_modulus: 210000
  poisson_ratio: 0.15
  diagonal_ratio: 0.003
  orthogonal_ratio: 0.25 %
  frame_restraint: 0.05
  strain: 0.0005
  shear_strain: 0.0012
  shear_stress: 15
cases:
  # n = 10. σ = -(0.025 + 0.05) × 210000 × 0.0005; diagonal bars 2100000 × (0.0005 + 0.0006).
  - name: the relations
    expect:
      - {is: not-applicable}
      - {at: art5, about: Modulus in the direction of tension, actual: 6300, advisory: true}
      - {at: art5, about: Modulus in the direction of compression, actual: 210000, advisory: true}
      - {at: art5, about: ratio in the direction of tension, actual: 0.0045, advisory: true}
      - {at: art5, about: ratio in the direction of compression, actual: 0.15, advisory: true}
      - {at: art5, about: orthogonal bars, actual: 1050, advisory: true}
      - {at: art5, about: diagonal bars, actual: 2310, advisory: true}
      - {at: art5, about: horizontal concrete, actual: -7.875, advisory: true}
      - {at: art5, about: Diagonal concrete, actual: -22.875, advisory: true}
      - {at: art5, about: Reaction, actual: -5.25, advisory: true}
      - {at: art5, reading: our-link}
      - {at: art6, is: needs-judgement, advisory: true}
  # 1050 × 0.0980665.
  - name: read in SI
    with: {result_units: si}
    expect: {at: art5, about: orthogonal bars, actual: 102.97}
  - name: the restraint is not guessed
    with: {frame_restraint: null}
    expect:
      - {at: art5, is: needs-input, about: Reaction, missing: [frame_restraint]}
      - {at: art5, about: orthogonal bars, actual: 1050}
  - name: not with openings
    with: {has_openings: true, strain: null}
    expect: {at: art5, is: not-applicable, missing: []}
  - name: not before cracking
    with: {cracked: false, strain: null}
    expect: {at: art5, is: not-applicable, missing: []}
