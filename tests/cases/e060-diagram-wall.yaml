- id: pe-diagram-wall-m9-y
  calc: e060.diagram_wall
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M9, direction Y, with the publication's pairing of legs and forces
  basis: computed
  inputs:
    system: limited_ductility_walls
    R: 4
    legs: [0.75 m]
    t: 10 cm
    H: 12.5 m
    h: 2.3 m
    k: 0.8
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    A: 0.62 m^2
    I: 0.03 m^4
    y: 0.15 m
    phi_Mn: 80 tf*m
    Mn: 114.29 tf*m
    Asv: 0.5 cm^2
    sv: 20 cm
    Ash: 0.71 cm^2
    sh: 15 cm
    mu: 0.6
    PD: 36.31 tf
    combinations:
      - {Pu: 66.1 tf, Mu: 2.99 tf*m, Vu: 0.585 tf, seismic: false}
      - {Pu: 62.07 tf, Mu: 61.74 tf*m, Vu: 11.56 tf}
  expect:
    Mcr: 79.29 tf*m
    factor: 1.851
    Vu: 21.40 tf
    phi_Vn: 17.57 tf
    phi_Vn_friction: 20.68 tf
    phi_Pn_slender: 335.5 tf
  verdict: fail
  tolerance: 0.002
  note: >-
    Mcr = 0.03/0.15 (289.8 + 66.1/0.62). Vu = 11.56 × 114.29/61.74. phi_Vn = 0.85 (0.53 √210 + 0.71/150 × 4200) 750 kgf.
    Friction is 0.85 × 0.6 (0.9 × 36.31 + 7.875). Slenderness is 0.385 × 210 × 6200 (1 − 0.575²) kgf.
