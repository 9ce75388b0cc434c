# ja: ひび割れた壁板の参考計算（坪井・富井）
# en: Advisory figures for a cracked wall panel (Tsuboi and Tomii)
name: Cracked panel
subjects:
  - kind: cracked-panel
    name: Classroom partition in a frame
    cracked: true
    has_openings: false
    steel_modulus: 2100000 kg/cm2
    concrete_modulus: 210000 kg/cm2
    poisson_ratio: 0.17
    diagonal_ratio: 0.2 %
    orthogonal_ratio: 0.3 %
    frame_restraint: 0.04
    strain: 0.0004
    shear_strain: 0.001
    shear_stress: 10 kg/cm2
