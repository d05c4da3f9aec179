- id: pe-walls-combinations-m1-pu
  calc: e060.combinations
  source: Morann Pilco (2025), UNJBG, §3.6, Tables 95-96
  basis: published
  inputs: {dead: 71.02 tf, live: 13.45 tf, seismic: 24.24 tf}
  expect: {U: [122.28 tf, 129.82 tf, 81.34 tf, 88.15 tf, 39.68 tf], U_max: 129.82 tf, U_min: 39.68 tf}
  tolerance: 0.003

- id: pe-walls-combinations-m11-my
  calc: e060.combinations
  source: Morann Pilco (2025), UNJBG, §3.6, Tables 113, 115
  basis: published
  inputs: {dead: -9.2 tf*m, live: -5.61 tf*m, seismic: 442.35 tf*m}
  expect: {U: [-22.419 tf*m, 423.841 tf*m, -460.868 tf*m, 434.075 tf*m, -450.634 tf*m], U_max: 434.075 tf*m, U_min: -460.868 tf*m}
  tolerance: 0.003

- id: pe-walls-shear-m1-y
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M1, direction Y
  basis: corrected
  inputs: {legs: [1.3 m, 2.2 m, 0.75 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 27.87 tf, Mua: 220.38 tf*m, Mn: 828.57 tf*m, PD: 71.02 tf, mu: 0.6, Ash: 1.29 cm^2, sh: 20 cm, Asv: 1.29 cm^2, sv: 15 cm, d_ratio: 0.8}
  expect:
    factor: 3.76
    Vu: 104.8 tf
    alpha_c: [0.53, 0.53, 0.53]
    phi_Vc: 22.2 tf
    Vs_req: 97.18 tf
    rho_h_req: 0.005443
    rho_v_req: 0.0025
    phi_Vn: 120.06 tf
    phi_Vn_max: 136.11 tf
    phi_Vn_friction: 110.89 tf
  verdict: pass
  tolerance: 0.005
  printed: {phi_Vn_max: 141.3 tf, phi_Vn_friction: 37.95 tf}
  note: The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.

- id: pe-walls-shear-m3-x
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M3, direction X
  basis: corrected
  inputs: {legs: [3.1 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 2.82 tf, Mua: 6.5 tf*m, Mn: 314.29 tf*m, PD: 30.31 tf, mu: 0.6, Ash: 0.5 cm^2, sh: 20 cm, Asv: 0.5 cm^2, sv: 25 cm, d_ratio: 0.8}
  expect:
    factor: 4
    Vu: 11.29 tf
    alpha_c: [0.53]
    phi_Vc: 16.19 tf
    Vs_req: 0 tf
    rho_h_req: 0.002
    rho_v_req: 0.0015
    phi_Vn: 43.858 tf
    phi_Vn_max: 99.28 tf
    phi_Vn_friction: 27.193 tf
  verdict: pass
  tolerance: 0.005
  printed: {Vs_req: -5.76 tf, phi_Vn_max: 103.1 tf, phi_Vn_friction: 19.267 tf}
  note: A negative Vs is reported as 0. The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.

- id: pe-walls-shear-m1-x
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M1, direction X
  basis: corrected
  inputs: {legs: [6.1 m, 2.6 m, 0.7 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 16.76 tf, Mua: 83.72 tf*m, Mn: 1714.29 tf*m, PD: 71.02 tf, mu: 0.6, Ash: 0.5 cm^2, sh: 20 cm, Asv: 0.5 cm^2, sv: 25 cm, d_ratio: 0.8}
  expect:
    factor: 4
    Vu: 67.02 tf
    alpha_c: [0.53, 0.53, 0.53]
    phi_Vc: 49.09 tf
    Vs_req: 21.09 tf
    rho_h_req: 0.0025
    rho_v_req: 0.0025
    phi_Vn: 132.99 tf
    phi_Vn_max: 301.04 tf
    phi_Vn_friction: 72.868 tf
  verdict: fail
  tolerance: 0.005
  printed: {phi_Vn_max: 312.6 tf, phi_Vn_friction: 37.95 tf}
  note: 'Fails on vertical steel: the publication picks the minimum ratio with the shear before amplification. The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.'

- id: pe-walls-shear-m5-x
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M5, direction X
  basis: corrected
  inputs: {legs: [3.1 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 9.9 tf, Mua: 29.81 tf*m, Mn: 314.29 tf*m, PD: 43.96 tf, mu: 0.6, Ash: 0.5 cm^2, sh: 20 cm, Asv: 0.5 cm^2, sv: 20 cm, d_ratio: 0.8}
  expect:
    factor: 4
    Vu: 39.58 tf
    alpha_c: [0.53]
    phi_Vc: 16.19 tf
    Vs_req: 27.52 tf
    rho_h_req: 0.0025
    rho_v_req: 0.0025
    phi_Vn: 43.858 tf
    phi_Vn_max: 99.28 tf
    phi_Vn_friction: 36.778 tf
  verdict: fail
  tolerance: 0.005
  printed: {phi_Vn_max: 103.1 tf, phi_Vn_friction: 25.53 tf}
  note: Fails in shear friction under the amplified shear. The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.

- id: pe-walls-shear-m9-y
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M9, direction Y
  basis: corrected
  inputs: {legs: [0.75 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 11.56 tf, Mua: 61.74 tf*m, Mn: 114.29 tf*m, PD: 36.31 tf, mu: 0.6, Ash: 0.71 cm^2, sh: 15 cm, Asv: 0.5 cm^2, sv: 20 cm, d_ratio: 0.8}
  expect:
    factor: 1.851
    Vu: 21.4 tf
    alpha_c: [0.53]
    phi_Vc: 3.92 tf
    Vs_req: 20.57 tf
    rho_h_req: 0.006529
    rho_v_req: 0.0025
    phi_Vn: 16.591 tf
    phi_Vn_max: 24.019 tf
    phi_Vn_friction: 20.683 tf
  verdict: fail
  tolerance: 0.005
  printed: {phi_Vn_max: 24.9 tf, phi_Vn_friction: 22.02 tf}
  note: The adopted horizontal steel is less than the publication itself requires; shear and shear friction fail. The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.

- id: pe-walls-shear-m11-x-full-web
  calc: e060.wall_shear
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M11, direction X
  basis: corrected
  inputs: {legs: [2 m, 8.1 m], t: 10 cm, H: 12.5 m, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, R: 4, Vua: 43.06 tf, Mua: 423.84 tf*m, Mn: 2142.86 tf*m, PD: 132.12 tf, mu: 0.6, Ash: 0.71 cm^2, sh: 20 cm, Asv: 0.5 cm^2, sv: 20 cm}
  expect:
    factor: 4
    Vu: 172.25 tf
    alpha_c: [0.53, 0.7767]
    phi_Vc: 90.547 tf
    Vs_req: 96.109 tf
    rho_h_req: 0.0025
    rho_v_req: 0.0025
    phi_Vn: 218.55 tf
    phi_Vn_max: 323.46 tf
    phi_Vn_friction: 114.73 tf
  verdict: fail
  tolerance: 0.005
  printed: {phi_Vc: 73.5 tf, Vs_req: 116.17 tf, phi_Vn_max: 335.9 tf, phi_Vn_friction: 66 tf}
  note: 'Vc on the full web, with alpha_c reaching 0.53 at H/L = 2.0 (the publication: 0.8 L and 2.5). Fails in shear friction. The publication uses 2.7 for the cap and only one metre of vertical steel in shear friction.'

- id: pe-walls-cracking-m1-x
  calc: e060.wall_cracking
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M1, direction X
  basis: corrected
  inputs: {A: 1.32 m^2, I: 4.09 m^4, y: 2.51 m, fc: 210 kgf/cm^2, Pu: 129.82 tf, phi_Mn: 1200 tf*m}
  expect: {Mcr: 632.53 tf*m}
  verdict: pass
  tolerance: 0.005
  printed: {Mcr: 310.08 tf*m}
  note: The publication evaluates 2 sqrt(f'c) with f'c = 2100 tf/m^2 and gets 91.7 instead of 289.8 tf/m^2. phi_Mn is the moment that it reads from its interaction diagram.

- id: pe-walls-cracking-m5-x
  calc: e060.wall_cracking
  source: Morann Pilco (2025), UNJBG, §3.6 item 3.12.4, wall M5, direction X
  basis: corrected
  inputs: {A: 0.6 m^2, I: 0.73 m^4, y: 1.35 m, fc: 210 kgf/cm^2, Pu: 80.74 tf, phi_Mn: 210 tf*m}
  expect: {Mcr: 229.49 tf*m}
  verdict: fail
  tolerance: 0.005
  printed: {Mcr: 121.82 tf*m}
  note: The publication evaluates 2 sqrt(f'c) with f'c = 2100 tf/m^2 and gets 91.7 instead of 289.8 tf/m^2. phi_Mn is the moment that it reads from its interaction diagram.

- id: pe-walls-rc-wall-m9
  calc: e060.wall
  source: Constructed (not a published result); web of wall M9 without its flanges, forces of Morann Pilco (2025) §3.6, assumed steel
  basis: computed
  inputs:
    system: limited_ductility_walls
    R: 4
    L: 4.65 m
    t: 10 cm
    H: 12.5 m
    h: 2.3 m
    k: 1.0
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 3.87 cm^2
    d_end: 20 cm
    Asv: 0.71 cm^2
    sv: 20 cm
    Ash: 0.5 cm^2
    sh: 20 cm
    mu: 0.6
    PD: 36.31 tf
    delta_u: 0.5 cm
    combinations:
      - {Pu: 66.106 tf, Mu: 2.997 tf*m, Vu: 0.575 tf, seismic: false}
      - {Pu: 62.079 tf, Mu: 66.744 tf*m, Vu: 10.603 tf}
      - {Pu: 27.22 tf, Mu: 63.016 tf*m, Vu: 11.313 tf}
  expect:
    phi: [0.7646, 0.7729, 0.8442]
    phi_Mn: [283.24 tf*m, 278.9 tf*m, 235.52 tf*m]
    Mn: [337.96 tf*m, 331.28 tf*m, 269.7 tf*m]
    phi_Pn_max: 519.42 tf
    phi_Pn_slender: 181.73 tf
    Mcr: 152.56 tf*m
    c: 72.982 cm
    c_limit: 155 cm
    boundary_required: false
    Vu: 45.252 tf
    phi_Vc: 30.357 tf
    rho_h_req: 0.0025
    phi_Vn: 71.858 tf
    phi_Vn_friction: 52.025 tf
    two_layers_required: false
    rho_end: 0.009675
  verdict: pass
  tolerance: 0.02

- id: pe-walls-rc-wall-m3-light
  calc: e060.wall
  source: Constructed (not a published result); web of wall M3 without its flanges, forces of Morann Pilco (2025) §3.6, assumed steel
  basis: computed
  inputs:
    system: limited_ductility_walls
    R: 4
    L: 3.1 m
    t: 10 cm
    H: 12.5 m
    h: 2.3 m
    k: 1.0
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 1.0 cm^2
    d_end: 10 cm
    Asv: 0.5 cm^2
    sv: 25 cm
    Ash: 0.5 cm^2
    sh: 20 cm
    mu: 0.6
    PD: 30.31 tf
    delta_u: 0.5 cm
    combinations:
      - {Pu: 54.839 tf, Mu: 0.125 tf*m, Vu: 0.879 tf, seismic: false}
      - {Pu: 54.622 tf, Mu: 30.299 tf*m, Vu: 7.496 tf}
      - {Pu: 19.67 tf, Mu: 30.418 tf*m, Vu: 6.429 tf}
  expect:
    phi: [0.7315, 0.7322, 0.8396]
    phi_Mn: [103.83 tf*m, 103.65 tf*m, 69.165 tf*m]
    Mn: [120.35 tf*m, 120.11 tf*m, 77.479 tf*m]
    phi_Pn_max: 328.34 tf
    phi_Pn_slender: 121.16 tf
    Mcr: 74.642 tf*m
    c: 48.056 cm
    c_limit: 103.33 cm
    boundary_required: false
    Vu: 29.714 tf
    phi_Vc: 20.238 tf
    rho_h_req: 0.0025
    phi_Vn: 47.905 tf
    phi_Vn_friction: 27.193 tf
    two_layers_required: false
    rho_end: 0.005
  verdict: fail
  tolerance: 0.02
  note: Fails on the vertical steel ratio and in shear friction, where the end bars do not count.

- id: pe-walls-rc-wall-ductile-boundary
  calc: e060.wall
  source: Constructed (not a published result); E.060-2009 ch. 10, 11.10, 21.9
  basis: computed
  inputs:
    system: concrete_walls
    R: 6
    L: 3.5 m
    t: 25 cm
    H: 21 m
    h: 2.7 m
    k: 1.0
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 17.04 cm^2
    d_end: 30 cm
    Asv: 1.42 cm^2
    sv: 20 cm
    Ash: 1.42 cm^2
    sh: 20 cm
    mu: 1.0
    PD: 240 tf
    delta_u: 16 cm
    combinations:
      - {Pu: 400 tf, Mu: 20 tf*m, Vu: 4 tf, seismic: false}
      - {Pu: 350 tf, Mu: 430 tf*m, Vu: 55 tf}
      - {Pu: 190 tf, Mu: 400 tf*m, Vu: 52 tf}
  expect:
    phi: [0.7, 0.7, 0.7]
    phi_Mn: [644.96 tf*m, 623.02 tf*m, 502.41 tf*m]
    Mn: [828.66 tf*m, 790.34 tf*m, 629.41 tf*m]
    phi_Pn_max: 1007.4 tf
    phi_Pn_slender: 626.86 tf
    Mcr: 352.1 tf*m
    c: 104.46 cm
    c_limit: 76.562 cm
    boundary_required: true
    Vu: 101.09 tf
    phi_Vc: 57.123 tf
    rho_h_req: 0.0025
    phi_Vn: 145.84 tf
    phi_Vn_friction: 272.31 tf
    two_layers_required: true
  verdict: pass
  tolerance: 0.02
  note: Confined ends are required; the calc reports it and, with t of 15 cm or more, does not fail for it.

- id: pe-walls-rc-wall-m9-crowded-ends
  calc: e060.wall
  source: Constructed (not a published result); E.060-2009 21.10.2.8
  basis: computed
  inputs:
    system: limited_ductility_walls
    R: 4
    L: 4.65 m
    t: 10 cm
    H: 12.5 m
    h: 2.3 m
    k: 1.0
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 3.87 cm^2
    d_end: 10 cm
    Asv: 0.71 cm^2
    sv: 20 cm
    Ash: 0.5 cm^2
    sh: 20 cm
    mu: 0.6
    PD: 36.31 tf
    delta_u: 0.5 cm
    combinations:
      - {Pu: 66.106 tf, Mu: 2.997 tf*m, Vu: 0.575 tf, seismic: false}
      - {Pu: 62.079 tf, Mu: 66.744 tf*m, Vu: 10.603 tf}
      - {Pu: 27.22 tf, Mu: 63.016 tf*m, Vu: 11.313 tf}
  expect: {phi_Mn: [285.68 tf*m, 281.36 tf*m, 238.51 tf*m], Mcr: 152.56 tf*m, boundary_required: false, Vu: 45.252 tf, phi_Vn_friction: 52.025 tf, rho_end: 0.01935}
  verdict: fail
  tolerance: 0.02
  note: Fails only because the unconfined end steel exceeds 1 %.

- id: pe-walls-rc-wall-below-cracking
  calc: e060.wall
  source: Constructed (not a published result); E.060-2009 21.9.6.5
  basis: computed
  inputs:
    system: concrete_walls
    R: 6
    L: 4.0 m
    t: 20 cm
    H: 15 m
    h: 2.7 m
    k: 1.0
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 2.84 cm^2
    d_end: 15 cm
    Asv: 1.0 cm^2
    sv: 30 cm
    Ash: 1.0 cm^2
    sh: 20 cm
    mu: 1.0
    PD: 38 tf
    delta_u: 3 cm
    combinations:
      - {Pu: 58 tf, Mu: 60 tf*m, Vu: 5 tf}
      - {Pu: 30 tf, Mu: 55 tf*m, Vu: 4.5 tf}
  expect: {phi: [0.8586, 0.8786], phi_Mn: [239.1 tf*m, 191.32 tf*m], Mn: [261.28 tf*m, 210.13 tf*m], Mcr: 238.22 tf*m, Vu: 21.773 tf}
  verdict: fail
  tolerance: 0.02
  note: Fails only on phi_Mn >= Mcr.

- id: pe-walls-rc-wall-below-cracking-waived
  calc: e060.wall
  source: Constructed (not a published result); E.060-2009 21.9.6.5
  basis: computed
  inputs:
    system: concrete_walls
    R: 6
    L: 4.0 m
    t: 20 cm
    H: 15 m
    h: 2.7 m
    k: 1.0
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    As_end: 2.84 cm^2
    d_end: 15 cm
    Asv: 1.0 cm^2
    sv: 30 cm
    Ash: 1.0 cm^2
    sh: 20 cm
    mu: 1.0
    PD: 38 tf
    delta_u: 3 cm
    cracking_waiver: true
    combinations:
      - {Pu: 58 tf, Mu: 60 tf*m, Vu: 5 tf}
      - {Pu: 30 tf, Mu: 55 tf*m, Vu: 4.5 tf}
  expect: {Mcr: 238.22 tf*m}
  verdict: pass
  tolerance: 0.02
  note: Every Mu is below its Mcr, so the waiver applies.

- id: pe-iso-stability-x
  calc: e060.stability
  source: Mamani & Silva (2024), PUCP, Table 73
  basis: published
  inputs:
    storeys:
      - {h: 3.1 m, Pu: 7587.33 tf, delta: 0.0066 m, V: 556.01 tf}
      - {h: 3.1 m, Pu: 6453.16 tf, delta: 0.0071 m, V: 488.24 tf}
      - {h: 3.1 m, Pu: 5318.89 tf, delta: 0.0067 m, V: 420.36 tf}
      - {h: 3.1 m, Pu: 4185 tf, delta: 0.0057 m, V: 348.21 tf}
      - {h: 3.1 m, Pu: 3047 tf, delta: 0.0046 m, V: 268.28 tf}
      - {h: 3.1 m, Pu: 1908.98 tf, delta: 0.0035 m, V: 178.34 tf}
      - {h: 3.1 m, Pu: 770.96 tf, delta: 0.0026 m, V: 77.89 tf}
  expect: {Q: [0.029, 0.03027, 0.02735, 0.022, 0.01685, 0.012, 0.008302], braced: true}
  tolerance: 0.01
  note: The table prints Q to three decimals. Its displacements are taken as already amplified, so R is not given.

- id: pe-iso-stability-amplified
  calc: e060.stability
  source: Mamani & Silva (2024), PUCP, Table 73 (a variant that it does not print)
  basis: computed
  inputs:
    storeys:
      - {h: 3.1 m, Pu: 7587.33 tf, delta: 0.0066 m, V: 556.01 tf}
      - {h: 3.1 m, Pu: 6453.16 tf, delta: 0.0071 m, V: 488.24 tf}
      - {h: 3.1 m, Pu: 5318.89 tf, delta: 0.0067 m, V: 420.36 tf}
    R: 8
  expect: {Q: [0.1743, 0.1816, 0.1641], braced: false}
  tolerance: 0.003

- id: pe-iso-column-c4-x
  calc: e060.column
  source: Mamani & Silva (2024), PUCP, §5.5.4, Tables 71, 74-77 and 79
  basis: corrected
  inputs:
    b: 60 cm
    h: 80 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    n_bars_b: 5
    n_bars_h: 5
    Ab: 5.10 cm^2
    db: 2.54 cm
    dc: 6 cm
    cover: 4 cm
    db_stirrup: 1.27 cm
    Av2: 5.87 cm^2
    Av3: 5.87 cm^2
    s: 10 cm
    s_mid: 25 cm
    Ln: 2.30 m
    M1_M2: 0.35
    combinations:
      - {Pu: 584.67 tf, Mu2: 23.86 tf*m, Mu3: 0.14 tf*m, Vu2: 0.71 tf, Vu3: 14.74 tf}
      - {Pu: 499.0 tf, Mu2: 34.64 tf*m, Mu3: 77.49 tf*m, Vu2: 42.96 tf, Vu3: 19.72 tf}
      - {Pu: 510.6 tf, Mu2: 6.48 tf*m, Mu3: 77.77 tf*m, Vu2: 41.76 tf, Vu3: 5.68 tf}
      - {Pu: 299.79 tf, Mu2: 26.4 tf*m, Mu3: 77.49 tf*m, Vu2: 42.68 tf, Vu3: 14.61 tf}
  expect:
    rho: 0.017
    phi_Pn_max: 820.8 tf
    phi_Mn3: [111.8 tf*m, 122.4 tf*m, 121.1 tf*m, 132.3 tf*m]
    phi_Mn2: [81.51 tf*m, 89.03 tf*m, 88.12 tf*m, 96.51 tf*m]
    phi_Pn_biaxial: [820.8 tf, 544.4 tf, 632.6 tf, 402.7 tf]
    phi_Vc2: [62.59 tf, 58.32 tf, 58.9 tf, 48.4 tf]
    phi_Vc3: [60.9 tf, 56.75 tf, 57.31 tf, 47.09 tf]
    slenderness3: 9.583
    slenderness2: 12.78
    slenderness_limit: 29.75
    Mn3_max: 192.1 tf*m
    Vu2_capacity: 208.8 tf
    Vs2_max: 156 tf
    Ash2_req: 3.044 cm^2
    Ash3_req: 4.244 cm^2
    Lo: 80 cm
    s_max: 10 cm
    s_mid_max: 25 cm
  verdict: fail
  tolerance: 0.01
  printed: {slenderness3: 12.16, slenderness2: 16.22, Mn3_max: 167.7 tf*m, Vu2_capacity: 182.28 tf}
  note: 'Flexure is adequate; shear is not. The publication reads Mn at an axial load below the whole range of Pu, never checks the cap on Vs, and opens the ties to 25 cm though the shear is constant along the column. Its slenderness uses r from 0.7 Ig and 2.35 m; 10.11.2 gives r = 0.3 h. The layout of five bars a face is inferred: it reproduces both printed Mn.'

- id: pe-iso-column-c4-printed-strength
  calc: e060.column
  source: Mamani & Silva (2024), PUCP, §5.5.4, Figure 93, Table 79
  basis: published
  inputs:
    b: 60 cm
    h: 80 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    n_bars_b: 5
    n_bars_h: 5
    Ab: 5.10 cm^2
    db: 2.54 cm
    dc: 6 cm
    cover: 4 cm
    db_stirrup: 1.27 cm
    Av2: 5.87 cm^2
    Av3: 5.87 cm^2
    s: 10 cm
    s_mid: 10 cm
    Ln: 2.30 m
    M1_M2: 0.35
    combinations:
      - {Pu: 220.75 tf, Mu2: 26.4 tf*m, Mu3: 77.49 tf*m, Vu2: 42.68 tf, Vu3: 14.61 tf}
  expect: {Mn3_max: 167.7 tf*m, Vu2_capacity: 182.28 tf, Vs2_req: 162.2 tf, Vs2_max: 156 tf}
  verdict: fail
  tolerance: 0.01
  note: 'Pu is the axial load at which the publication reads its Mn; the other actions are those of Table 71. The layout of five bars a face is inferred: it reproduces both printed Mn.'

- id: pe-iso-column-c4-shear-limited-by-beams
  calc: e060.column
  source: Mamani & Silva (2024), PUCP, §5.5.4 (a variant that it does not print)
  basis: computed
  inputs:
    b: 60 cm
    h: 80 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    n_bars_b: 5
    n_bars_h: 5
    Ab: 5.10 cm^2
    db: 2.54 cm
    dc: 6 cm
    cover: 4 cm
    db_stirrup: 1.27 cm
    Av2: 5.87 cm^2
    Av3: 5.87 cm^2
    s: 10 cm
    s_mid: 25 cm
    Ln: 2.30 m
    M1_M2: 0.35
    combinations:
      - {Pu: 584.67 tf, Mu2: 23.86 tf*m, Mu3: 0.14 tf*m, Vu2: 0.71 tf, Vu3: 14.74 tf}
      - {Pu: 499.0 tf, Mu2: 34.64 tf*m, Mu3: 77.49 tf*m, Vu2: 42.96 tf, Vu3: 19.72 tf}
      - {Pu: 510.6 tf, Mu2: 6.48 tf*m, Mu3: 77.77 tf*m, Vu2: 41.76 tf, Vu3: 5.68 tf}
      - {Pu: 299.79 tf, Mu2: 26.4 tf*m, Mu3: 77.49 tf*m, Vu2: 42.68 tf, Vu3: 14.61 tf}
    Vu2_beams: 61 tf
    Vu3_beams: 39 tf
  expect: {Vu2_design: 61 tf, Vu3_design: 39 tf, Vs2_req: 14.82 tf}
  verdict: pass
  tolerance: 0.01
  note: 21.6.5.1 lets the probable strength of the beams cap the column shear. The caps are illustrative.

- id: pe-iso-column-ties-beyond-half-depth
  calc: e060.column
  source: Constructed; E.060-2009 11.5.5 and 21.6
  basis: computed
  inputs:
    b: 40 cm
    h: 40 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    n_bars_b: 3
    n_bars_h: 3
    Ab: 5.10 cm^2
    db: 2.54 cm
    dc: 6 cm
    cover: 4 cm
    db_stirrup: 1.27 cm
    Av2: 3.87 cm^2
    Av3: 3.87 cm^2
    s: 10 cm
    s_mid: 25 cm
    Ln: 2.6 m
    M1_M2: -0.5
    combinations:
      - {Pu: 110 tf, Mu2: 3 tf*m, Mu3: 9 tf*m, Vu2: 7 tf, Vu3: 2 tf}
      - {Pu: 70 tf, Mu2: 2 tf*m, Mu3: 8 tf*m, Vu2: 6 tf, Vu3: 2 tf}
  expect:
    rho: 0.0255
    Vu2_design: 30.04 tf
    Vs2_req: 21.63 tf
    s_mid_max: 0.25 m
  verdict: fail
  tolerance: 0.005
  note: The ties carry the shear and meet 21.6.4.5, but 25 cm is more than d/2 = 17 cm (11.5.5).

- id: pe-iso-joint-c4-x
  calc: e060.joint
  source: Mamani & Silva (2024), PUCP, §5.5.4, Tables 80-81
  basis: corrected
  inputs:
    b: 60 cm
    h: 80 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    beam_widths: [30 cm, 30 cm]
    transverse_widths: [30 cm, 30 cm]
    x_edge: 27.5 cm
    As1: 28.34 cm^2
    As2: 15.3 cm^2
    V_col: 28.1 tf
    Mn_columns: [102.5 tf*m, 102.5 tf*m]
    Mn_beams: [40.8 tf*m, 71.02 tf*m]
  expect: {gamma: 3.2, Aj: 4400 cm^2, Vu: 201.01 tf, Vn: 235.6 tf, phi_Vn: 200.3 tf, moment_ratio: 1.83}
  verdict: fail
  tolerance: 0.003
  printed: {phi_Vn: 235.6 tf}
  note: The value printed as phi_Vn is Vn; 21.7.2.2 sets phi = 0.85. With it the joint is 0.4 % short. x_edge is back-computed from the printed Aj.

- id: pe-iso-joint-confined
  calc: e060.joint
  source: Mamani & Silva (2024), PUCP, §5.5.4 (a variant that it does not print)
  basis: computed
  inputs:
    b: 50 cm
    h: 50 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    beam_widths: [40 cm, 40 cm]
    transverse_widths: [40 cm, 40 cm]
    As1: 20.4 cm^2
    As2: 10.2 cm^2
    V_col: 18 tf
    Mn_columns: [48 tf*m, 44 tf*m]
    Mn_beams: [22 tf*m, 42 tf*m]
  expect: {gamma: 5.3, Aj: 2500 cm^2, Vu: 142.7 tf, phi_Vn: 188.5 tf, moment_ratio: 1.438}
  verdict: pass
  tolerance: 0.003

- id: pe-flanged-wall-l
  calc: e060.flanged_wall
  source: Constructed; section strengths from concreteproperties 0.7.0, with a bar about every 20 cm
  basis: computed
  inputs:
    system: concrete_walls
    R: 6
    H: 30 m
    h: 2.7 m
    k: 1.0
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    legs:
      - {x1: 0 m, y1: 0 m, x2: 2 m, y2: 0 m, t: 20 cm, Asv: 1.42 cm^2, sv: 20 cm, Ash: 1.42 cm^2, sh: 20 cm, layers: 2}
      - {x1: 0 m, y1: 0 m, x2: 0 m, y2: 3 m, t: 20 cm, Asv: 1.42 cm^2, sv: 20 cm, Ash: 1.42 cm^2, sh: 20 cm, layers: 2}
    bar_groups:
      - {x: 1.9 m, y: 0.04 m, As: 8 cm^2, length: 20 cm}
      - {x: 0.04 m, y: 2.9 m, As: 8 cm^2, length: 20 cm}
      - {x: 0.04 m, y: 0.3 m, As: 8 cm^2, length: 20 cm}
    mu: 1.0
    PD: 200 tf
    delta_ux: 12 cm
    delta_uy: 12 cm
    cracking_waiver: true
    combinations:
      - {Pu: 300 tf, Mux: 200 tf*m, Muy: 80 tf*m, Vux: 8 tf, Vuy: 20 tf}
  expect:
    Ag: 10000 cm^2
    leg_lengths: [2.1 m, 3.1 m]
    phi: [0.7]
    phi_Mn: [340.86 tf*m]
    Mnx: [838.45 tf*m]
    Mny: [532.94 tf*m]
    Vu_x: 48 tf
    Vu_y: 83.85 tf
    phi_Vn_x: 80.65 tf
    phi_Vn_y: 119.05 tf
    c_x_plus: 126.03 cm
    c_y_plus: 133.71 cm
    c_limit_x: 70 cm
    boundary_required: true
  verdict: pass
  tolerance: 0.005
  note: >-
    The weakest pair of senses compresses both free ends: Mn = 486.94 tf*m at Pn = 300/0.7 tf. Vu_x = 6 x 8 and
    Vu_y = 20 x 838.45/200. phi_Vn = 0.85 Acw (0.53 sqrt(210) + 0.00355 x 4200), with Acw = 4200 and 6200 cm^2.
