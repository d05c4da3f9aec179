# Peru's foundations and earth-retaining walls. README.md gives the format.

- id: pe-iso-footing-z04
  calc: e060.footing
  source: Mamani & Silva (2024), PUCP, §5.5.5, Tables 83-88
  basis: published
  inputs:
    Lx: 4.3 m
    Ly: 4.1 m
    h: 1.0 m
    d: 0.9 m
    cx: 1.2 m
    cy: 0.75 m
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 40 tf/m^2
    gamma_soil: 2 tf/m^3
    soil_depth: 0.5 m
    dead: {P: 428.06 tf, Mxx: -2.0 tf*m, Myy: -0.03 tf*m}
    live: {P: 72.88 tf, Mxx: -0.43 tf*m, Myy: -0.09 tf*m}
    seismic:
      - {direction: X, P: 21.86 tf, Mxx: 0 tf*m, Myy: -119.46 tf*m}
      - {direction: X, P: 18.42 tf, Mxx: 0 tf*m, Myy: -232.57 tf*m}
      - {direction: Y, P: -4.89 tf, Mxx: -120.62 tf*m, Myy: 0 tf*m}
      - {direction: Y, P: 90.75 tf, Mxx: -99.14 tf*m, Myy: 0 tf*m}
    As_x: 25.5 cm^2
    As_y: 25.5 cm^2
    qu_method: peak_service
  expect:
    P_service: 559.98 tf
    q_gravity: 31.96 tf/m^2
    q_seismic_x: 51.22 tf/m^2
    q_seismic_y: 45.34 tf/m^2
    qu_x: 64.03 tf/m^2
    qu_y: 56.68 tf/m^2
    bo: 7.5 m
    Vu_punching: 907 tf
    phi_Vc_punching: 1018 tf
    Vu_x: 170.6 tf
    phi_Vc_x: 278.2 tf
    Vu_y: 189 tf
    phi_Vc_y: 291.7 tf
    Mu_x: 76.92 tf*m
    Mu_y: 79.51 tf*m
    As_req_x: 23.13 cm^2
    As_req_y: 23.93 cm^2
    As_min: 18 cm^2
  verdict: pass
  tolerance: 0.01
  note: Each seismic row is the spectral action plus or minus the P-delta action. The publication takes edge pressures one axis at a time; the corner pressure is up to 0.4 % higher.

- id: pe-iso-footing-z04-factored
  calc: e060.footing
  source: Mamani & Silva (2024), PUCP, §5.5.5 (variant, not printed; computed from the rule)
  basis: computed
  inputs:
    Lx: 4.3 m
    Ly: 4.1 m
    h: 1.0 m
    d: 0.9 m
    cx: 1.2 m
    cy: 0.75 m
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 40 tf/m^2
    gamma_soil: 2 tf/m^3
    soil_depth: 0.5 m
    dead: {P: 428.06 tf, Mxx: -2.0 tf*m, Myy: -0.03 tf*m}
    live: {P: 72.88 tf, Mxx: -0.43 tf*m, Myy: -0.09 tf*m}
    seismic:
      - {direction: X, P: 21.86 tf, Mxx: 0 tf*m, Myy: -119.46 tf*m}
      - {direction: X, P: 18.42 tf, Mxx: 0 tf*m, Myy: -232.57 tf*m}
      - {direction: Y, P: -4.89 tf, Mxx: -120.62 tf*m, Myy: 0 tf*m}
      - {direction: Y, P: 90.75 tf, Mxx: -99.14 tf*m, Myy: 0 tf*m}
    As_x: 25.5 cm^2
    As_y: 25.5 cm^2
    qu_method: factored
    seismic_factor: 0.8
  expect:
    q_gravity: 31.97 tf/m^2
    q_seismic_x: 47.54 tf/m^2
    q_seismic_y: 42.68 tf/m^2
    qu_x: 55.23 tf/m^2
    qu_y: 49.16 tf/m^2
    Vu_punching: 782.4 tf
    phi_Vc_punching: 1018 tf
    Vu_x: 147.2 tf
    Mu_x: 66.35 tf*m
    Mu_y: 68.96 tf*m
    As_req_x: 19.89 cm^2
    As_req_y: 20.69 cm^2
    punching_ratio: 0.66
    As_req_band: 21.18 cm^2
  verdict: pass
  tolerance: 0.005

- id: pe-iso-footing-uplift
  calc: e060.footing
  source: Mamani & Silva (2024), PUCP, §5.5.5, Figure 98 (variant, not printed; computed from the rule)
  basis: computed
  inputs:
    Lx: 3.2 m
    Ly: 3.0 m
    h: 1.0 m
    d: 0.9 m
    cx: 1.2 m
    cy: 0.75 m
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 40 tf/m^2
    gamma_soil: 2 tf/m^3
    soil_depth: 0.5 m
    dead: {P: 120 tf, Mxx: 0 tf*m, Myy: 0 tf*m}
    live: {P: 20 tf, Mxx: 0 tf*m, Myy: 0 tf*m}
    seismic:
      - {direction: X, P: 0 tf, Mxx: 0 tf*m, Myy: 170 tf*m}
      - {direction: Y, P: 0 tf, Mxx: 60 tf*m, Myy: 0 tf*m}
    As_x: 25.5 cm^2
    As_y: 25.5 cm^2
    qu_method: peak_service
  expect: {q_gravity: 17.89 tf/m^2, q_seismic_x: 46.91 tf/m^2, q_seismic_y: 30.39 tf/m^2}
  verdict: pass
  tolerance: 0.005

- id: pe-iso-footing-moment-transfer
  calc: e060.footing
  source: E.060 (2009), 11.12.6 (not printed; computed from the rule)
  basis: computed
  inputs:
    Lx: 5.2 m
    Ly: 5.2 m
    h: 0.5 m
    d: 0.4 m
    cx: 0.3 m
    cy: 0.3 m
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 8 tf/m^2
    gamma_soil: 1.8 tf/m^3
    soil_depth: 0.7 m
    dead: {P: 60 tf, Mxx: 0 tf*m, Myy: 0 tf*m}
    live: {P: 15 tf, Mxx: 0 tf*m, Myy: 0 tf*m}
    seismic:
      - {direction: X, P: 5 tf, Mxx: 0 tf*m, Myy: 36 tf*m}
      - {direction: Y, P: 5 tf, Mxx: 20 tf*m, Myy: 0 tf*m}
    As_x: 13.3 cm^2
    As_y: 13.3 cm^2
  expect:
    qu_x: 5.188 tf/m^2
    Vu_punching: 137.7 tf
    phi_Vc_punching: 146.2 tf
    punching_ratio: 1.085
  verdict: fail
  tolerance: 0.005
  note: Direct punching shear is adequate; with the transferred moment it is not.

- id: pe-iso-retaining-wall-thrusts-and-stem
  calc: e060.retaining_wall
  source: Mamani & Silva (2024), PUCP, §5.5.6, sheet 1-2, 4.1 and 4.4
  basis: published
  inputs:
    h_stem: 5.5 m
    t: 0.45 m
    h_base: 1.0 m
    toe: 2.5 m
    heel: 1.55 m
    front_depth: 1.5 m
    key_depth: 0.5 m
    key_width: 0.45 m
    key_x: 3.25 m
    gamma_soil: 2 tf/m^3
    phi_soil: 35 deg
    phi_front: 40 deg
    mu: 0.6
    surcharge: 0.4 tf/m^2
    pga: 0.675
    kv_down: false
    q_adm: 40 tf/m^2
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_stem: 36 cm
    d_base: 90 cm
    As_stem: 44.4 cm^2
    As_toe: 18.9 cm^2
    As_heel: 18.9 cm^2
    heel_inertia: false
    seismic_arm: 0.66
  expect:
    kh: 0.3375
    kv: 0.225
    Ka: 0.271
    Kae: 0.624
    Kp: 4.599
    Kpe: 3.562
    W: 36.83 tf
    Ea: 11.45 tf
    delta_Eae: 9 tf
    Ep: 18.4 tf
    Epe: 11.04 tf
    Vu_stem: 19.91 tf
    Mu_stem: 50.84 tf*m
    As_req_stem: 41.6 cm^2
    phi_Vc_stem: 27.14 tf
    phi_Vc_base: 67.84 tf
    Vu_key: 13.68 tf
    Mu_key: 3.583 tf*m
  tolerance: 0.01
  note: The sheet ignores the inertia of the soil over the heel and places the seismic increment at 0.66-0.67 H, though the text says 0.6 H.

- id: pe-iso-retaining-wall-stability-and-base
  calc: e060.retaining_wall
  source: Mamani & Silva (2024), PUCP, §5.5.6, sheet 3.3, 4.2 and 4.3
  basis: corrected
  inputs:
    h_stem: 5.5 m
    t: 0.45 m
    h_base: 1.0 m
    toe: 2.5 m
    heel: 1.55 m
    front_depth: 1.5 m
    key_depth: 0.5 m
    key_width: 0.45 m
    key_x: 3.25 m
    gamma_soil: 2 tf/m^3
    phi_soil: 35 deg
    phi_front: 40 deg
    mu: 0.6
    surcharge: 0.4 tf/m^2
    pga: 0.675
    kv_down: false
    q_adm: 40 tf/m^2
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_stem: 36 cm
    d_base: 90 cm
    As_stem: 44.4 cm^2
    As_toe: 18.9 cm^2
    As_heel: 18.9 cm^2
    heel_inertia: false
    seismic_arm: 0.66
  expect:
    FS_sliding: 3.332
    FS_overturning: 4.018
    FS_sliding_seismic: 1.229
    FS_overturning_seismic: 1.364
    q_static: 8.373 tf/m^2
    q_seismic: 19.24 tf/m^2
    Mu_toe: 61.7 tf*m
    Vu_toe: 35.21 tf
    Mu_heel: 20.45 tf*m
    Vu_heel: 25.4 tf
    As_min_base: 18 cm^2
    FS_sliding_pseudostatic: 1.023
    FS_overturning_pseudostatic: 1.099
  verdict: fail
  tolerance: 0.01
  printed:
    FS_sliding: 3.37
    FS_overturning: 4.48
    FS_sliding_seismic: 1.25
    FS_overturning_seismic: 1.88
    q_static: 11 tf/m^2
    q_seismic: 12.86 tf/m^2
    Mu_toe: 49.05 tf*m
    Vu_toe: 32.92 tf
    Mu_heel: 20.12 tf*m
    Vu_heel: 25.96 tf
    As_min_base: 16.2 cm^2
  note: The sheet counts the surcharge as stabilising (E.020 art. 20.1 admits only dead load), gives the passive thrust a lever arm of 0.50 m (the true one is 0.17 m; here it is left out of the moments), does not reduce the resisting moment by 1 - kv as its text says, rounds 1.24 up to 1.25, and takes the minimum steel on d instead of h. Pressure and toe moment here include the static thrust acting with the earthquake on the least dead load.

- id: pe-iso-retaining-wall-design-earthquake
  calc: e060.retaining_wall
  source: Mamani & Silva (2024), PUCP, §5.5.6 (variant, not printed; computed from the rule)
  basis: computed
  inputs:
    h_stem: 5.5 m
    t: 0.45 m
    h_base: 1.0 m
    toe: 2.5 m
    heel: 1.55 m
    front_depth: 1.5 m
    key_depth: 0.5 m
    key_width: 0.45 m
    key_x: 3.25 m
    gamma_soil: 2 tf/m^3
    phi_soil: 35 deg
    phi_front: 40 deg
    mu: 0.6
    surcharge: 0.4 tf/m^2
    pga: 0.45
    q_adm: 40 tf/m^2
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_stem: 36 cm
    d_base: 90 cm
    As_stem: 44.4 cm^2
    As_toe: 22.8 cm^2
    As_heel: 18.9 cm^2
  expect:
    Kae: 0.447
    delta_Eae: 4.603 tf
    FS_sliding: 3.332
    FS_overturning: 4.018
    FS_sliding_seismic: 1.543
    FS_overturning_seismic: 1.691
    q_static: 8.373 tf/m^2
    q_seismic: 19.87 tf/m^2
    Mu_stem: 43.59 tf*m
    As_req_stem: 35.04 cm^2
    Mu_toe: 63.8 tf*m
    Mu_heel: 20.59 tf*m
    delta_Kae_down: 0.1802
    FS_sliding_pseudostatic: 1.307
    FS_overturning_pseudostatic: 1.391
  verdict: pass
  tolerance: 0.005

- id: pe-iso-retaining-wall-pseudostatic-sliding
  calc: e060.retaining_wall
  source: E.050 (2018), 39.13.6 (not printed; computed from the rule)
  basis: computed
  inputs:
    h_stem: 3.0 m
    t: 0.3 m
    h_base: 0.5 m
    toe: 0.9 m
    heel: 1.5 m
    front_depth: 1.0 m
    gamma_soil: 1.9 tf/m^3
    phi_soil: 33 deg
    phi_front: 33 deg
    mu: 0.5
    surcharge: 0.25 tf/m^2
    pga: 0.4
    q_adm: 25 tf/m^2
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_stem: 24 cm
    d_base: 40 cm
    As_stem: 13.3 cm^2
    As_toe: 10 cm^2
    As_heel: 10 cm^2
  expect:
    FS_sliding: 2.88
    FS_sliding_seismic: 1.364
    FS_overturning_seismic: 2.209
    FS_sliding_pseudostatic: 1.151
    FS_overturning_pseudostatic: 1.805
  verdict: fail
  tolerance: 0.005
  note: It meets E.020 with 0.7E, but not the 1.25 of E.050 against sliding under the whole pseudo-static force.

- id: pe-iso-basement-wall
  calc: e060.basement_wall
  source: Mamani & Silva (2024), PUCP, §5.5.7, Tables 89-90
  basis: published
  inputs:
    H: 5.7 m
    t: 0.35 m
    base: fixed
    gamma_soil: 2 tf/m^3
    phi_soil: 35 deg
    surcharge: 0.4 tf/m^2
    pga: 0.675
    kv_down: false
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_soil: 27 cm
    d_inner: 29 cm
    As_soil: 20 cm^2
    As_inner: 10 cm^2
  expect:
    Ko: 0.426
    Ka: 0.271
    Kae: 0.624
    delta_Kae: 0.213
    Eo: 13.855 tf
    Ea: 8.804 tf
    delta_Eae: 6.92 tf
    F_inertia: 1.616 tf
    Mu_base: 19.04 tf*m
    Mu_span: 8.66 tf*m
    Vu: 19.87 tf
    As_req_soil: 19.96 cm^2
    As_req_inner: 8.1 cm^2
    phi_Mn_soil: 19.08 tf*m
    phi_Mn_inner: 10.63 tf*m
    phi_Vc: 20.35 tf
  tolerance: 0.005
  note: A fixed base and a pinned top reproduce the printed actions. No verdict is expected, because phi_Mn and Mu at the base agree to four digits.

- id: pe-iso-basement-wall-pinned
  calc: e060.basement_wall
  source: Mamani & Silva (2024), PUCP, §5.5.7 (variant, not printed; computed from the rule)
  basis: computed
  inputs:
    H: 5.7 m
    t: 0.35 m
    base: pinned
    gamma_soil: 2 tf/m^3
    phi_soil: 35 deg
    surcharge: 0.4 tf/m^2
    pga: 0.675
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    d_soil: 27 cm
    d_inner: 29 cm
    As_soil: 20 cm^2
    As_inner: 10 cm^2
  expect:
    Mu_base: 0 tf*m
    Mu_span: 18.38 tf*m
    Vu: 16.53 tf
    As_req_inner: 17.72 cm^2
    delta_Kae_down: 0.2879
  verdict: fail
  tolerance: 0.005

- id: pe-strip-footing-cyclopean
  calc: e060.strip_footing
  source: E.060 (2009), ch. 15 and 22 (not printed; computed from the rule)
  basis: computed
  inputs:
    material: cyclopean
    wall_material: masonry
    L: 4.0 m
    t: 23 cm
    B: 1.2 m
    h: 0.55 m
    fc: 140 kgf/cm^2
    q_adm: 15 tf/m^2
    gamma_soil: 1.8 tf/m^3
    soil_depth: 0.5 m
    dead: {P: 30 tf}
    live: {P: 6 tf}
    seismic:
      - {P: 2 tf, M: 18 tf*m}
    seismic_factor: 0.8
  expect:
    P_service: 45.56 tf
    q_gravity: 9.492 tf/m^2
    q_seismic: 14.33 tf/m^2
    qu: 15.42 tf/m^2
    Mu: 2.269 tf*m
    Vu: 0 tf
    phi_Mn: 2.771 tf*m
    phi_Vc: 8.75 tf
  verdict: pass
  tolerance: 0.005
  note: Cyclopean concrete is designed with fc = 100 kgf/cm^2 at most.

- id: pe-strip-footing-shear-wall
  calc: e060.strip_footing
  source: E.060 (2009), ch. 15 and 22 (not printed; computed from the rule)
  basis: computed
  inputs:
    material: reinforced
    wall_material: concrete
    L: 3.0 m
    t: 20 cm
    L_footing: 4.6 m
    B: 2.0 m
    h: 0.6 m
    d: 0.5 m
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 23 tf/m^2
    q_adm_seismic: 27.6 tf/m^2
    gamma_soil: 1.8 tf/m^3
    soil_depth: 0.7 m
    dead: {P: 85 tf, M: 3 tf*m, M_out: 1 tf*m}
    live: {P: 18 tf, M: 1 tf*m}
    seismic:
      - {P: 8 tf, M: 92 tf*m}
      - {P: 3 tf, M: 10 tf*m, M_out: 6 tf*m}
    As: 11.4 cm^2
    As_long: 11.4 cm^2
  expect:
    P_service: 127.1 tf
    q_gravity: 14.71 tf/m^2
    q_seismic: 28.62 tf/m^2
    qu: 29.02 tf/m^2
    Mu: 11.75 tf*m
    Vu: 11.61 tf
    Mu_end: 9.288 tf*m
    Vu_end: 8.707 tf
    As_req: 6.313 cm^2
    As_req_end: 4.972 cm^2
    As_min: 10.8 cm^2
    phi_Mn: 20.97 tf*m
    phi_Vc: 32.64 tf
  verdict: fail
  tolerance: 0.005
  note: The seismic pressure is under 1.3 q_adm but over the value that the soil report allows.

- id: pe-raft-nine-columns
  calc: e060.raft
  source: E.060 (2009), 11.12 and 15.10; rigid method (not printed; computed from the rule)
  basis: computed
  inputs:
    Lx: 12 m
    Ly: 11 m
    h: 0.8 m
    d: 0.7 m
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 12 tf/m^2
    ks: 2400 tf/m^3
    surcharge: 0.5 tf/m^2
    seismic_factor: 0.8
    As_top_x: 14.2 cm^2
    As_bottom_x: 14.2 cm^2
    As_top_y: 14.2 cm^2
    As_bottom_y: 14.2 cm^2
    columns:
      - {name: A1, x: 1.0 m, y: 1.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 48 tf}, live: {P: 12 tf},
         seismic_x: {P: -18 tf, Myy: 12 tf*m}, seismic_y: {P: -20 tf, Mxx: 10 tf*m}}
      - {name: A2, x: 6.0 m, y: 1.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 76 tf}, live: {P: 19 tf},
         seismic_x: {P: 0 tf, Myy: 12 tf*m}, seismic_y: {P: -20 tf, Mxx: 10 tf*m}}
      - {name: A3, x: 11.0 m, y: 1.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 52 tf}, live: {P: 13 tf},
         seismic_x: {P: 18 tf, Myy: 12 tf*m}, seismic_y: {P: -20 tf, Mxx: 10 tf*m}}
      - {name: B1, x: 1.0 m, y: 5.5 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 80 tf}, live: {P: 20 tf},
         seismic_x: {P: -18 tf, Myy: 12 tf*m}, seismic_y: {P: 0 tf, Mxx: 10 tf*m}}
      - {name: B2, x: 6.0 m, y: 5.5 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 128 tf}, live: {P: 32 tf},
         seismic_x: {P: 0 tf, Myy: 12 tf*m}, seismic_y: {P: 0 tf, Mxx: 10 tf*m}}
      - {name: B3, x: 11.0 m, y: 5.5 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 84 tf}, live: {P: 21 tf},
         seismic_x: {P: 18 tf, Myy: 12 tf*m}, seismic_y: {P: 0 tf, Mxx: 10 tf*m}}
      - {name: C1, x: 1.0 m, y: 10.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 48 tf}, live: {P: 12 tf},
         seismic_x: {P: -18 tf, Myy: 12 tf*m}, seismic_y: {P: 20 tf, Mxx: 10 tf*m}}
      - {name: C2, x: 6.0 m, y: 10.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 80 tf}, live: {P: 20 tf},
         seismic_x: {P: 0 tf, Myy: 12 tf*m}, seismic_y: {P: 20 tf, Mxx: 10 tf*m}}
      - {name: C3, x: 11.0 m, y: 10.0 m, cx: 0.5 m, cy: 0.5 m, dead: {P: 56 tf}, live: {P: 14 tf},
         seismic_x: {P: 18 tf, Myy: 12 tf*m}, seismic_y: {P: 20 tf, Mxx: 10 tf*m}}
  expect:
    P_service: 1134 tf
    q_gravity: 9.159 tf/m^2
    q_seismic_x: 11.12 tf/m^2
    q_seismic_y: 11.24 tf/m^2
    q_min: 3.614 tf/m^2
    span_max: 5 m
    span_limit: 6.171 m
    punching_ratio: [0.3873, 0.3474, 0.4066, 0.3675, 0.5029, 0.3796, 0.3838, 0.3615, 0.4296]
    Mu_top_x: 25.26 tf*m
    Mu_bottom_x: 8.913 tf*m
    Mu_top_y: 18.17 tf*m
    Mu_bottom_y: 11.62 tf*m
    As_req_top_x: 9.703 cm^2
    As_req_top_y: 6.946 cm^2
    As_min: 14.4 cm^2
    Vu_x: 16.76 tf
    Vu_y: 14.55 tf
    phi_Vc: 45.7 tf
  verdict: pass
  tolerance: 0.005

- id: pe-raft-thin-flush-columns
  calc: e060.raft
  source: E.060 (2009), 11.12 and 15.10; rigid method (not printed; computed from the rule)
  basis: computed
  inputs:
    Lx: 8.4 m
    Ly: 4.4 m
    h: 0.5 m
    d: 0.41 m
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 15 tf/m^2
    ks: 2400 tf/m^3
    As_top_x: 25.5 cm^2
    As_bottom_x: 14.2 cm^2
    As_top_y: 25.5 cm^2
    As_bottom_y: 14.2 cm^2
    columns:
      - {name: A1, x: 0.2 m, y: 0.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 32 tf}, live: {P: 8 tf},
         seismic_x: {P: -6 tf, Myy: 4 tf*m}, seismic_y: {P: -8 tf, Mxx: 4 tf*m}}
      - {name: A2, x: 4.2 m, y: 0.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 60 tf}, live: {P: 15 tf},
         seismic_x: {P: 0 tf, Myy: 4 tf*m}, seismic_y: {P: -8 tf, Mxx: 4 tf*m}}
      - {name: A3, x: 8.2 m, y: 0.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 32 tf}, live: {P: 8 tf},
         seismic_x: {P: 6 tf, Myy: 4 tf*m}, seismic_y: {P: -8 tf, Mxx: 4 tf*m}}
      - {name: B1, x: 0.2 m, y: 4.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 36 tf}, live: {P: 9 tf},
         seismic_x: {P: -6 tf, Myy: 4 tf*m}, seismic_y: {P: 8 tf, Mxx: 4 tf*m}}
      - {name: B2, x: 4.2 m, y: 4.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 64 tf}, live: {P: 16 tf},
         seismic_x: {P: 0 tf, Myy: 4 tf*m}, seismic_y: {P: 8 tf, Mxx: 4 tf*m}}
      - {name: B3, x: 8.2 m, y: 4.2 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 36 tf}, live: {P: 9 tf},
         seismic_x: {P: 6 tf, Myy: 4 tf*m}, seismic_y: {P: 8 tf, Mxx: 4 tf*m}}
  expect:
    P_service: 369.4 tf
    q_gravity: 11.1 tf/m^2
    q_seismic_x: 13.42 tf/m^2
    q_seismic_y: 15.53 tf/m^2
    q_min: 2.187 tf/m^2
    span_max: 4 m
    span_limit: 4.337 m
    punching_ratio: [1.834, 1.833, 1.834, 1.994, 1.946, 1.994]
    Mu_top_x: 28.66 tf*m
    Mu_bottom_x: 2.945 tf*m
    Mu_top_y: 25.46 tf*m
    Mu_bottom_y: 0.5052 tf*m
    As_req_top_x: 19.6 cm^2
    As_req_top_y: 17.29 cm^2
    As_min: 9 cm^2
    Vu_x: 19.65 tf
    Vu_y: 18.13 tf
    phi_Vc: 26.77 tf
  verdict: fail
  tolerance: 0.005
  note: The columns stand on the edges; their eccentricity to the critical perimeter makes punching fail.

- id: pe-bearing-sand-eccentric
  calc: e050.bearing_capacity
  source: E.050 (2018), arts. 20-22 and 28 (not printed; computed from the rule)
  basis: computed
  inputs:
    B: 2.0 m
    L: 2.6 m
    Df: 1.5 m
    phi_soil: 32 deg
    gamma_above: 1.7 tf/m^3
    gamma_below: 1.85 tf/m^3
    q_settlement: 25 tf/m^2
    dead: {P: 72 tf, M_B: 1.5 tf*m, M_L: 3 tf*m}
    live: {P: 16 tf, M_L: 1 tf*m}
    seismic:
      - {P: 10 tf, M_L: 20 tf*m, V: 8 tf}
      - {P: 6 tf, M_B: 12 tf*m, V: 6 tf}
  expect:
    Nq: 23.18
    Ngamma: 22.02
    B_eff: 1.966 m
    L_eff: 2.509 m
    qd: 92.99 tf/m^2
    q: 17.84 tf/m^2
    FS: 5.212
    q_adm: 25 tf/m^2
    qd_seismic: 77.9 tf/m^2
    q_seismic: 23.58 tf/m^2
    FS_seismic: 3.303
    q_adm_seismic: 31.16 tf/m^2
  verdict: pass
  tolerance: 0.005
  note: Settlement, not shear, sets q_adm.

- id: pe-bearing-clay-seismic-fails
  calc: e050.bearing_capacity
  source: E.050 (2018), arts. 20-22 and 28 (not printed; computed from the rule)
  basis: computed
  inputs:
    B: 2.2 m
    L: 2.2 m
    Df: 1.2 m
    cohesion: 0.6 kgf/cm^2
    dead: {P: 44 tf}
    live: {P: 10 tf}
    seismic:
      - {P: 6 tf, M_L: 14 tf*m, V: 7 tf}
    seismic_factor: 0.8
  expect:
    B_eff: 2.2 m
    L_eff: 2.2 m
    qd: 37.01 tf/m^2
    q: 11.16 tf/m^2
    FS: 3.317
    q_adm: 12.34 tf/m^2
    qd_seismic: 32.67 tf/m^2
    q_seismic: 14.69 tf/m^2
    FS_seismic: 2.223
    q_adm_seismic: 13.07 tf/m^2
  verdict: fail
  tolerance: 0.005
  note: The static factor exceeds 3.0; the seismic one is under 2.5.

- id: pe-wall-raft
  calc: e060.wall_raft
  source: Constructed
  basis: computed
  inputs:
    Lx: 20 m
    Ly: 12 m
    h: 25 cm
    d: 19 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    q_adm: 20 tf/m^2
    dead: {P: 1200 tf}
    live: {P: 240 tf}
    seismic:
      - {direction: X, Myy: 2400 tf*m, Vx: 240 tf}
      - {direction: Y, Mxx: 2400 tf*m, Vy: 240 tf}
    seismic_factor: 0.8
    mu: 0.45
    span: 2 m
    spans: 4
    t: 10 cm
    As_top: "#4 @ 15 cm"
    As_bottom: "#4 @ 15 cm"
  expect:
    P_service: 1584 tf
    q_mean: 6.6 tf/m^2
    q_seismic_x: 9.0 tf/m^2
    q_seismic_y: 10.6 tf/m^2
    FS_overturning_seismic: 3.36
    FS_sliding: 3.15
    qu: 12.5 tf/m^2
    Mu_top: 4.545 tf*m
    Mu_bottom: 5.0 tf*m
    Vu: 12.0 tf
    phi_Vc: 12.40 tf
    As_min: 4.5 cm^2
  verdict: pass
  tolerance: 0.001
  note: >-
    The raft weighs 0.6 × 240 = 144 tf. Along Y, 6 M/(A Ly) = 5 tf/m², so q = 6.6 + 0.8 × 5 and qu = 1.25 × 6 + 5.
    Overturning is 1344 × 6/2400 and sliding 0.45 × 1344/192. The moments are 12.5 × 4/11 and 12.5 × 4/10, and the
    shear 12.5 × (1.15 − 0.19).
