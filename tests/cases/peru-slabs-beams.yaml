- id: pe-iso-slab-m11-positive
  calc: e060.solid_slab
  source: Mamani & Silva (2024), PUCP, §5.5.1, Table 64
  basis: published
  inputs:
    h: 20 cm
    d: 17 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    Mu: 1.66 tf*m
    As: 4.275 cm^2
    As_opposite: 1.4 cm^2
    Vu: 3.7 tf
  expect: {As_req: 2.62 cm^2, As_min: 3.6 cm^2, phi_Mn: 2.69 tf*m, phi_Vc: 12.82 tf}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-slab-m11-negative
  calc: e060.solid_slab
  source: Mamani & Silva (2024), PUCP, §5.5.1, Table 64
  basis: published
  inputs:
    h: 20 cm
    d: 17 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    Mu: 3.65 tf*m
    As: 7.85 cm^2
    As_opposite: 2.5 cm^2
    Vu: 3.7 tf
  expect: {As_req: 5.86 cm^2, phi_Mn: 4.84 tf*m}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-slab-top-mesh-only
  calc: e060.solid_slab
  source: Mamani & Silva (2024), PUCP, §5.5.1 (variant, not printed)
  basis: computed
  inputs: {h: 20 cm, d: 17 cm, fc: 280 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 0.8 tf*m, As: 1.4 cm^2, As_opposite: 2.5 cm^2, Vu: 3.7 tf}
  expect: {As_req: 1.253 cm^2, phi_Mn: 0.8931 tf*m}
  verdict: fail
  tolerance: 0.005
  note: Strong enough, and both faces reach 0.0018, but the tension face is under 0.0012 (10.5.4).
- id: pe-iso-joist-span1
  calc: e060.joist_slab
  source: Mamani & Silva (2024), PUCP, §5.5.1, Tables 65-68
  basis: published
  inputs:
    h: 20 cm
    hf: 5 cm
    bw: 10 cm
    bf: 40 cm
    d: 17 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    Mu_pos: 0.3 tf*m
    As_pos: 1.42 cm^2
    Mu_neg: 0.69 tf*m
    As_neg: 1.29 cm^2
    Vu: 0.8415 tf
  expect:
    Ig: 11800.6 cm^4
    Mcr_pos: 0.299 tf*m
    Mcr_neg: 0.5817 tf*m
    As_min_pos: 0.5622 cm^2
    As_min_neg: 1.156 cm^2
    As_max_pos: 9.99 cm^2
    As_max_neg: 3.62 cm^2
    As_req_pos: 0.47 cm^2
    As_req_neg: 1.141 cm^2
    phi_Mn_neg: 0.774 tf*m
    phi_Vc: 1.41 tf
  verdict: pass
  tolerance: 0.005
  printed: {As_min_pos: 0.47 cm^2, As_min_neg: 1.14 cm^2}
  note: For positive moment the publication applies only 10.5.2, while 10.5.1 (1.2 Mcr) governs. For negative moment it takes the lever arm as 0.95 d.
- id: pe-iso-joist-span3
  calc: e060.joist_slab
  source: Mamani & Silva (2024), PUCP, §5.5.1, Tables 66-68
  basis: published
  inputs:
    h: 20 cm
    hf: 5 cm
    bw: 10 cm
    bf: 40 cm
    d: 17 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    Mu_pos: 1.24 tf*m
    As_pos: 2.0 cm^2
    Mu_neg: 1.27 tf*m
    As_neg: 2.58 cm^2
    Vu: 1.1 tf
  expect: {As_req_pos: 1.98 cm^2, As_req_neg: 2.236 cm^2, phi_Mn_pos: 1.252 tf*m, phi_Mn_neg: 1.44 tf*m}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-beam-v001-span1
  calc: e060.beam
  source: Mamani & Silva (2024), PUCP, §5.5.2, Figures 75 and 78
  basis: corrected
  inputs:
    b: 40 cm
    h: 120 cm
    d: 108 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    Ln: 6.24 m
    dead: 3.81 tf/m
    live: 0.57 tf/m
    Mu_top: [290.03 tf*m, 221.2 tf*m]
    Mu_bottom: [246.6 tf*m, 213.21 tf*m]
    As_top: [85.58 cm^2, 65.46 cm^2]
    As_bottom: [75.52 cm^2, 60.36 cm^2]
    As_continuous: 60.36 cm^2
    Vu: 90.69 tf
    Av: 2.58 cm^2
    s: 10 cm
    s_mid: 10 cm
    db: 2.54 cm
    db_stirrup: 1.27 cm
  expect:
    As_req_top: [82.04 cm^2, 60.08 cm^2]
    As_req_bottom: [67.95 cm^2, 57.66 cm^2]
    phi_Mn_top: [300.52 tf*m, 238.65 tf*m]
    phi_Mn_bottom: [270.26 tf*m, 222.11 tf*m]
    As_min: 13.47 cm^2
    As_max: 108 cm^2
    Mpr_top: [417.38 tf*m, 331.46 tf*m]
    Mpr_bottom: [375.36 tf*m, 308.49 tf*m]
    Vu_capacity: 133.41 tf
    Vu_design: 127.5 tf
    Vu_2h: 120.3 tf
    phi_Vc: 36.41 tf
    Vs_max: 169.7 tf
    s_req: 10.92 cm
    phi_Vn: 136 tf
    Lo: 2.4 m
    s_max: 20.32 cm
  verdict: pass
  tolerance: 0.005
  printed: {As_max: 114.75 cm^2, Vu_design: 124.44 tf, Vu_2h: 117.21 tf, s_req: 11.3 cm}
  note: The publication keeps the smaller of the two sway cases; the larger governs. Its As_max uses beta1 = 0.85, but beta1 = 0.80 for this concrete.
- id: pe-iso-beam-v001-stirrups-at-15
  calc: e060.beam
  source: Mamani & Silva (2024), PUCP, §5.5.2, Figure 78
  basis: published
  inputs:
    b: 40 cm
    h: 120 cm
    d: 108 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    Ln: 6.24 m
    dead: 3.81 tf/m
    live: 0.57 tf/m
    Mu_top: [290.03 tf*m, 221.2 tf*m]
    Mu_bottom: [246.6 tf*m, 213.21 tf*m]
    As_top: [85.58 cm^2, 65.46 cm^2]
    As_bottom: [75.52 cm^2, 60.36 cm^2]
    As_continuous: 60.36 cm^2
    Vu: 90.69 tf
    Av: 2.58 cm^2
    s: 15 cm
    s_mid: 15 cm
    db: 2.54 cm
    db_stirrup: 1.27 cm
  expect: {phi_Vn: 102.73 tf}
  verdict: fail
  tolerance: 0.005
  note: Enough for the analysis envelope, not for the capacity shear; the publication goes on to 10 cm.
- id: pe-iso-pedestal-pd1-xx
  calc: e060.pedestal
  source: Mamani & Silva (2024), PUCP, §5.5.3, Tables 69-70
  basis: published
  inputs:
    b: 180 cm
    h: 120 cm
    d: 114 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    Pu: 728.3 tf
    Mu: 123.67 tf*m
    Vu: 83.54 tf
    As: 45.9 cm^2
  expect: {Pu_limit: 756 tf, As_req: 28.99 cm^2, phi_Mn: 194.7 tf*m, phi_Vc: 172.94 tf}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-pedestal-axial-too-high
  calc: e060.pedestal
  source: Mamani & Silva (2024), PUCP, §5.5.3 (variant, not printed)
  basis: computed
  inputs:
    b: 180 cm
    h: 120 cm
    d: 114 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    Pu: 1148.25 tf
    Mu: 123.67 tf*m
    Vu: 83.54 tf
    As: 45.9 cm^2
  expect: {Pu_limit: 756 tf}
  verdict: fail
  tolerance: 0.005
  note: With the largest isolator load of Table 61 the pedestal must be designed as a column.
- id: pe-iso-stair-positive
  calc: e060.stair
  source: Mamani & Silva (2024), PUCP, §5.5.8, Tables 91-93
  basis: published
  inputs:
    t: 15 cm
    riser: 18 cm
    tread: 25 cm
    d: 12 cm
    finish: 0.1 tf/m^2
    live: 0.2 tf/m^2
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    As: 3.55 cm^2
    Mu: 0.83 tf*m
    Vu: 1.40 tf
  expect:
    w_self: 0.66 tf/m^2
    wu_flight: 1.404 tf/m^2
    wu_landing: 0.984 tf/m^2
    As_req: 1.86 cm^2
    As_min: 2.7 cm^2
    phi_Mn: 1.57 tf*m
    phi_Vc: 9.05 tf
  verdict: pass
  tolerance: 0.01
  note: A riser of 18 cm reproduces the printed weight.
- id: pe-iso-stair-simple-span
  calc: e060.stair
  source: Mamani & Silva (2024), PUCP, §5.5.8 (variant, not printed)
  basis: computed
  inputs:
    t: 15 cm
    riser: 18 cm
    tread: 25 cm
    d: 12 cm
    finish: 0.1 tf/m^2
    live: 0.2 tf/m^2
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    As: 3.55 cm^2
    L: 3.6 m
  expect: {Mu: 2.274 tf*m, Vu: 2.526 tf, As_req: 5.212 cm^2}
  verdict: fail
  tolerance: 0.005
- id: pe-continuous-beam-two-spans
  calc: e060.continuous_beam
  source: Constructed
  basis: computed
  inputs: {spans: [{L: 5 m}, {L: 5 m}], left: pinned, right: pinned, dead: 2 tf/m, live: 1 tf/m, d: 44 cm, fc: 210 kgf/cm^2, Ie: 312500 cm^4}
  expect:
    Mu_right: [14.0625 tf*m, 0 tf*m]
    Mu_pos: [8.9376 tf*m, 8.9376 tf*m]
    Vu_left: [6.98875 tf, 12.0825 tf]
    R_dead: [3.75 tf, 12.5 tf, 3.75 tf]
    R_live: [2.1875 tf, 6.25 tf, 2.1875 tf]
    Delta_dead: [0.09967 cm, 0.09967 cm]
  tolerance: 0.0002
  note: >-
    The support takes w L²/8 with both spans loaded and w L²/16 with one. Then Va = 11.25 - 11.40625/5 and the span
    has Va²/(2 × 4.5). The dead load deflects a span 0.005416 w L⁴/EI.
- id: pe-continuous-slab-two-spans
  calc: e060.continuous_slab
  source: Constructed
  basis: computed
  inputs:
    h: 15 cm
    d: 12 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    spans:
    - {L: 4 m, As_pos: 3.55 cm^2, As_right: φ1/2" @ 25 cm}
    - {L: 4 m, As_pos: 3.55 cm^2, As_left: φ1/2" @ 25 cm}
    left: pinned
    right: pinned
    dead: 460 kgf/m^2
    live: 200 kgf/m^2
    spacing: 25 cm
    As_temperature: φ3/8" @ 25 cm
    partitions: none
  expect: {Mu_max_neg: 1.968 tf*m, Mu_max_pos: 1.2382 tf*m, As_req_neg: 4.541 cm^2, h_min: 16.667 cm}
  verdict: pass
  tolerance: 0.001
  note: wu = 0.984 tf/m; the support takes wu L²/8, and the span 1.561²/(2 wu) with the other span unloaded.
- id: pe-continuous-joist-three-spans
  calc: e060.continuous_joist
  source: Constructed
  basis: computed
  inputs:
    h: 20 cm
    hf: 5 cm
    bw: 10 cm
    bf: 40 cm
    d: 17 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    spans:
    - {L: 4 m, As_pos: 1.29 cm^2, As_left: 0.71 cm^2, As_right: 1.29 cm^2}
    - {L: 4 m, As_pos: 1.29 cm^2, As_left: 1.29 cm^2, As_right: 1.29 cm^2, As_top: 0.71 cm^2}
    - {L: 4 m, As_pos: 1.29 cm^2, As_left: 1.29 cm^2, As_right: 0.71 cm^2}
    left: edge_beam
    right: edge_beam
    dead: 400 kgf/m^2
    live: 200 kgf/m^2
    db_max: 1.27 cm
    partitions: flexible
  expect: {Mu_max_neg: 0.61227 tf*m, Mu_edge_left: 0.24 tf*m, Vu_max: 0.81187 tf, phi_Vc: 1.2208 tf}
  verdict: pass
  tolerance: 0.001
  note: >-
    Factored, a joist carries 0.224 tf/m dead and 0.136 live. Three equal spans have (wD/10 + 7 wL/60) L² at a support
    and (0.6 wD + 37 wL/60) L beside it.
- id: pe-continuous-girder-gravity
  calc: e060.continuous_girder
  source: Constructed
  basis: computed
  inputs:
    b: 25 cm
    h: 50 cm
    d: 44 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    spans:
    - {L: 5 m, s: 15 cm, s_mid: 20 cm, As_pos: 8.52 cm^2, As_right: 5.68 cm^2}
    - L: 1.5 m
      s: 20 cm
      As_left: 5.68 cm^2
      points: [{a: 1.5 m, dead: 0.5 tf}]
    left: pinned
    right: cantilever
    dead: 1.5 tf/m
    live: 0.6 tf/m
    Av: 1.42 cm^2
    db: 1.905 cm
    db_max: 1.905 cm
    db_stirrup: 0.95 cm
    partitions: flexible
  expect: {Mu_max_neg: 4.56 tf*m, Mu_max_pos: 8.1184 tf*m, R_dead: [3.2625 tf, 6.9875 tf]}
  verdict: pass
  tolerance: 0.001
  note: >-
    Statically determinate. The overhang gives 3.12 × 1.5²/2 + 0.7 × 1.5, or 3.4125 tf*m unloaded; then the span has
    (7.8 - 3.4125/5)²/(2 × 3.12).
- id: pe-continuous-girder-seismic
  calc: e060.continuous_girder
  source: Constructed
  basis: computed
  inputs:
    b: 30 cm
    h: 60 cm
    d: 54 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    spans:
    - {L: 6 m, ME_left: 12 tf*m, ME_right: 10 tf*m, s: 10 cm, s_mid: 25 cm, As_pos: 8.52 cm^2, As_left: 14.2 cm^2, As_right: 14.2 cm^2}
    - {L: 6 m, ME_left: 10 tf*m, ME_right: 11 tf*m, s: 10 cm, s_mid: 25 cm, As_pos: 8.52 cm^2, As_left: 14.2 cm^2, As_right: 14.2 cm^2}
    left: fixed
    right: fixed
    dead: 2.4 tf/m
    live: 0.8 tf/m
    system: frames
    As_continuous: 5.68 cm^2
    Av: 1.42 cm^2
    db: 1.905 cm
    db_max: 1.905 cm
    db_stirrup: 0.95 cm
  expect:
    Mu_left: [24.75 tf*m, 22 tf*m]
    Mu_right: [22 tf*m, 23.75 tf*m]
    Mu_bottom_left: [5.52 tf*m, 3.52 tf*m]
    Vu_capacity: 22.030 tf
  verdict: pass
  tolerance: 0.001
  note: >-
    An outer end has 1.25 (wD L²/12 + 5 wL L²/48) + E on top and E - 0.9 wD L²/12 below. The capacity shear is
    4 × 6/2 + 1.25 (29.715 + 18.427)/6.
- id: pe-two-way-slab-clamped-square
  calc: e060.two_way_slab
  source: Constructed
  basis: computed
  inputs:
    Lx: 5 m
    Ly: 5 m
    continuous_x: 2
    continuous_y: 2
    h: 15 cm
    d: 11.5 cm
    fc: 210 kgf/cm^2
    fy: 4200 kgf/cm^2
    dead: 460 kgf/m^2
    live: 200 kgf/m^2
    As_pos_x: φ3/8" @ 25 cm
    As_pos_y: φ3/8" @ 25 cm
    As_neg_x: 3.55 cm^2
    As_neg_y: 3.55 cm^2
    spacing: 25 cm
  expect: {Mu_neg_x: 1.401 tf*m, Mu_pos_y: 0.5921 tf*m}
  verdict: pass
  tolerance: 0.005
  note: >-
    Classical coefficients of a square plate: 0.0513 at a clamped edge, 0.084 if it is the only one; at the centre
    0.01762 (1 + ν) clamped and 0.03684 (1 + ν) simply supported. The loads are 0.814 and 0.170 tf/m².
- id: pe-development-length-five-eighths
  calc: e060.development_length
  source: Constructed
  basis: computed
  inputs: {bar: 5/8", fc: 21 MPa, fy: 420 MPa, top: true, cover: 4 cm, clear_spacing: 5 cm, anchorage: hook, available: 40 cm}
  expect: {ld: 72.75 cm, ldg: 34.92 cm, ldc: 34.92 cm, lap_b: 94.57 cm, lap_compression: 47.34 cm}
  verdict: pass
  tolerance: 0.001
  note: fy/√fc = 91.65; ld = 91.65 × 1.3 db/2.6, the hook 0.24 × 91.65 db, and the lap in compression 0.071 × 420 db.
- id: pe-beam-span-and-service
  calc: e060.beam
  source: Constructed
  basis: computed
  inputs:
    b: 30 cm
    h: 60 cm
    d: 54 cm
    fc: 280 kgf/cm^2
    fy: 4200 kgf/cm^2
    Ln: 6 m
    dead: 2.4 tf/m
    live: 0.8 tf/m
    Mu_top: [24 tf*m, 22 tf*m]
    Mu_bottom: [6 tf*m, 4 tf*m]
    As_top: [14.2 cm^2, 14.2 cm^2]
    As_bottom: [8.52 cm^2, 8.52 cm^2]
    As_continuous: 5.68 cm^2
    Vu: 14 tf
    Av: 1.42 cm^2
    s: 10 cm
    s_mid: 25 cm
    db: 1.905 cm
    db_stirrup: 0.95 cm
    Mu_span: 9 tf*m
    As_span: 8.52 cm^2
    V_point: 0 tf
    Pu: 3 tf
    db_max: 1.905 cm
    cover: 4 cm
    bars_per_layer: 5
    legs: 2
    Ms_top: [10 tf*m, 10 tf*m]
    Ms_span: 6 tf*m
    deflection:
      L: 6 m
      support: both_continuous
      M_dead: 4.5 tf*m
      M_live: 1.5 tf*m
      ends: [{M_dead: 7.2 tf*m, M_live: 2 tf*m, As: 14.2 cm^2}, {M_dead: 7.2 tf*m, M_live: 2 tf*m, As: 14.2 cm^2}]
  expect: {phi_Mn_span: 16.584 tf*m, b_bars: 29.425 cm, fs_span: 1449.0 kgf/cm^2, Z_span: 12932 kgf/cm}
  verdict: pass
  tolerance: 0.001
  note: fs = 600000/(0.9 × 54 × 8.52); each bar has 2 × 6 × 30/2.989 cm² around it, and dc = 5.9025 cm.
