# Pérez García (2023), USAC: a building of limited-ductility walls. README.md gives the format.

- id: gt-spectrum-basic
  calc: nse2.spectrum
  source: Pérez García (2023), USAC, §2.6.2.1, Table 3
  basis: published
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.6667
    R: 4
    periods: [0 s, 0.1 s, 0.397 s, 0.5 s, 1 s, 2 s, 3 s, 4 s]
  expect: {Scs: 1.72, S1s: 0.68, Scd: 1.1467, S1d: 0.4534, Ts: 0.3953 s, T0: 0.07907 s, AMSd: 0.4587, Svd: 0.2293, Sa: [0.4587, 1.1467, 1.1419, 0.9067, 0.4533, 0.2267, 0.1355, 0.0762], Cs: [0.1147, 0.2867, 0.2855, 0.2267, 0.1133, 0.05667, 0.03388, 0.01906]}
  tolerance: 0.003

- id: gt-spectrum-extreme
  calc: nse2.spectrum
  source: Pérez García (2023), USAC, §4.1, Table 29
  basis: published
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 1.0
    R: 1.5
    periods: [0 s, 0.2 s, 0.5 s, 1 s, 2 s, 3 s]
  expect: {Scs: 1.72, S1s: 0.68, Scd: 1.72, S1d: 0.68, Ts: 0.3953 s, T0: 0.07907 s, AMSd: 0.688, Svd: 0.344, Sa: [0.688, 1.72, 1.36, 0.68, 0.34, 0.2032], Cs: [0.4587, 1.1467, 0.9067, 0.4533, 0.2267, 0.1355]}
  tolerance: 0.003

- id: gt-spectrum-extreme-other-periods
  calc: nse2.spectrum
  source: Pérez García (2023), USAC, Table 29
  basis: published
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 1.0
    R: 1.5
    periods: [0.04 s, 0.6 s, 0.9 s, 1.3 s, 1.5 s, 4 s]
  expect: {Sa: [1.2101, 1.1333, 0.75556, 0.52308, 0.45333, 0.11433], Cs: [0.8067, 0.7556, 0.5037, 0.3487, 0.3022, 0.07622]}
  tolerance: 0.003
  note: The 0.04 s ordinate is computed; the others are in the table.

- id: gt-spectrum-2018-capital-site-d
  calc: nse2.spectrum
  source: Constructed (not a published result)
  basis: computed
  inputs: {Scr: 1.5, S1r: 0.55, Fa: 1.0, Fv: 1.7, Na: 1.0, Nv: 1.0, Kd: 0.8, R: 8, periods: [0.06 s, 0.4 s, 1 s, 5 s]}
  expect: {Scs: 1.5, S1s: 0.935, Scd: 1.2, S1d: 0.748, Ts: 0.6233 s, Sa: [0.8265, 1.2, 0.748, 0.1496], Cs: [0.1033, 0.15, 0.0935, 0.0187]}
  tolerance: 0.002
  note: Rock ordinates of the 2018 list for Guatemala City with its site factors; that list has no TL.

- id: gt-combinations-g16-bottom
  calc: nse2.combinations
  source: Pérez García (2023), USAC, §2.6.3.1, Tables 18-20
  basis: computed
  inputs:
    dead: 112.13 tf
    live: 20.91 tf
    roof_live: 0 tf
    seismic: 46.265 tf
    Scd: 1.1467
  expect: {CR1: 156.98 tf, CR2: 168.01 tf, CR3: 155.47 tf, CR4_max: 227.44 tf, CR4_min: 134.91 tf, CR5_max: 121.47 tf, CR5_min: 28.936 tf, CR5a_max: 132.68 tf, CR5a_min: 40.15 tf}
  tolerance: 0.002
  note: The load effects are not printed; dead, live and seismic were solved from the three printed combinations of this section of wall G16.

- id: gt-combinations-uplift
  calc: nse2.combinations
  source: Pérez García (2023), USAC, equations 23-28 (variant, not printed)
  basis: computed
  inputs:
    dead: 30 tf
    live: 6 tf
    roof_live: 2 tf
    seismic: 41 tf
    Scd: 1.72
  expect: {CR1: 42 tf, CR2: 46.6 tf, CR3: 45.2 tf, CR4_max: 93.32 tf, CR4_min: 11.32 tf, CR5_max: 57.68 tf, CR5_min: -24.32 tf, CR5a_max: 60.68 tf, CR5a_min: -21.32 tf}
  tolerance: 0.002
  note: Computed variant; a negative result is net tension.

- id: gt-static-6-initial
  calc: nse3.static
  source: Pérez García (2023), USAC, §2.6.2.3, §3.2.1, Table 4
  basis: published
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.6667
    system: E2-DB
    T_model: 0.115 s
    storeys:
      - {h: 3.05 m, W: 600.62 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 549.33 tf}
  expect: {Ta: 0.3975 s, T: 0.115 s, Sa: 1.1467, Cs: 0.2867, W: 3366.39 tf, V: 965.15 tf, k: 1.0, F: [54.86 tf, 94.58 tf, 138.55 tf, 182.52 tf, 226.5 tf, 268.13 tf], V_storey: [965.15 tf, 910.29 tf, 815.71 tf, 677.16 tf, 494.63 tf, 268.13 tf]}
  tolerance: 0.002

- id: gt-static-6-empirical-period
  calc: nse3.static
  source: Pérez García (2023), USAC, §2.6.2.2-2.6.2.3
  basis: corrected
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.6667
    system: E2-DB
    storeys:
      - {h: 3.05 m, W: 600.62 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 554.11 tf}
      - {h: 2.65 m, W: 549.33 tf}
  expect: {Ta: 0.3975 s, T: 0.3975 s, Sa: 1.1405, Cs: 0.2855, V: 959.86 tf, k: 1.0}
  tolerance: 0.003
  printed: {V: 965.15 tf}
  note: The publication writes Cs = 0.2855 but multiplies by the plateau value 0.2867.

- id: gt-static-6-final
  calc: nse3.static
  source: Pérez García (2023), USAC, Tables 15 and 58
  basis: published
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.6667
    system: E2-DB
    T_model: 0.293 s
    storeys:
      - {h: 3.05 m, W: 711.05 tf}
      - {h: 2.65 m, W: 649.32 tf}
      - {h: 2.65 m, W: 666.48 tf}
      - {h: 2.65 m, W: 666.48 tf}
      - {h: 2.65 m, W: 588.55 tf}
      - {h: 2.65 m, W: 583.78 tf}
  expect: {Ta: 0.3975 s, T: 0.293 s, Sa: 1.1467, Cs: 0.2867, W: 3865.66 tf, V: 1108.28 tf, k: 1.0, F: [66.18 tf, 112.9 tf, 169.8 tf, 223.7 tf, 245.2 tf, 290.4 tf], V_storey: [1108.28 tf, 1042.1 tf, 929.15 tf, 759.31 tf, 535.58 tf, 290.4 tf]}
  tolerance: 0.002
  note: Storey weights are the volumes of Table 58 times 2.4 tf/m^3.

- id: gt-static-6-r3-period-cap
  calc: nse3.static
  source: Pérez García (2023), USAC, §2.7.2 (variant, not printed)
  basis: computed
  inputs:
    Scr: 1.72
    S1r: 0.68
    TL: 2.69 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.6667
    system: E2-DB
    R: 3
    T_model: 0.65 s
    storeys:
      - {h: 3.05 m, W: 711.05 tf}
      - {h: 2.65 m, W: 649.32 tf}
      - {h: 2.65 m, W: 666.48 tf}
      - {h: 2.65 m, W: 666.48 tf}
      - {h: 2.65 m, W: 588.55 tf}
      - {h: 2.65 m, W: 583.78 tf}
  expect: {Ta: 0.3975 s, T: 0.5565 s, Sa: 0.81466, Cs: 0.2716, W: 3865.66 tf, V: 1049.7 tf, k: 1.028, F: [60.51 tf, 105.1 tf, 159.8 tf, 212.1 tf, 233.9 tf, 278.4 tf], V_storey: [1049.7 tf, 989.22 tf, 884.11 tf, 724.34 tf, 512.24 tf, 278.38 tf]}
  tolerance: 0.002
  note: Computed variant. It exercises the R override, the cap T <= 1.4 Ta and k > 1; the last two rules are recalled, not printed.

- id: gt-static-frame-minimum
  calc: nse3.static
  source: Constructed (not a published result)
  basis: computed
  inputs:
    Scr: 1.43
    S1r: 0.88
    TL: 3.26 s
    Fa: 1.0
    Fv: 1.0
    Na: 1.0
    Nv: 1.0
    Kd: 0.66
    system: other
    R: 8
    KT: 0.047
    x: 0.9
    T_model: 1.5 s
    storeys:
      - {h: 4.5 m, W: 620 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 580 tf}
      - {h: 3.6 m, W: 450 tf}
  expect: {Ta: 1.102 s, T: 1.5 s, Sa: 0.3872, Cs: 0.05445, V: 279.3 tf, k: 1.5, F: [3.72 tf, 8.403 tf, 14.59 tf, 21.81 tf, 29.95 tf, 38.9 tf, 48.6 tf, 59 tf, 54.35 tf]}
  tolerance: 0.002
  note: The engineer gives the system values. The recalled minimum 0.75 Kd S1r / R governs.

- id: gt-scaling-x
  calc: nse3.scaling
  source: Pérez García (2023), USAC, §3.2.3, Tables 8 and 11
  basis: published
  inputs:
    V_static: 965.15 tf
    V_modal: 692.18 tf
    regular: false
    storeys:
      - {V: 692.18 tf}
      - {V: 668.17 tf}
      - {V: 609.38 tf}
      - {V: 511.59 tf}
      - {V: 374.47 tf}
      - {V: 197.31 tf}
  expect: {fraction: 1.0, V_design: 965.15 tf, factor: 1.394, V_storey: [965.15 tf, 931.57 tf, 849.57 tf, 713.31 tf, 522.23 tf, 275.3 tf]}
  tolerance: 0.003

- id: gt-scaling-x-regular
  calc: nse3.scaling
  source: Pérez García (2023), USAC, §3.2.3 (variant, not printed)
  basis: computed
  inputs:
    V_static: 965.15 tf
    V_modal: 692.18 tf
    regular: true
    storeys:
      - {V: 692.18 tf}
      - {V: 668.17 tf}
      - {V: 609.38 tf}
      - {V: 511.59 tf}
      - {V: 374.47 tf}
      - {V: 197.31 tf}
  expect: {fraction: 0.85, V_design: 820.38 tf, factor: 1.185, V_storey: [820.38 tf, 791.92 tf, 722.24 tf, 606.34 tf, 443.82 tf, 233.85 tf]}
  tolerance: 0.003

- id: gt-scaling-not-needed
  calc: nse3.scaling
  source: Constructed (not a published result)
  basis: computed
  inputs: {V_static: 800 tf, V_modal: 730 tf, regular: true}
  expect: {fraction: 0.85, V_design: 730 tf, factor: 1}
  tolerance: 0.002
  note: Modal results are never scaled down.

- id: gt-torsion-y
  calc: nse3.irregularity
  source: Pérez García (2023), USAC, Table 10
  basis: published
  inputs:
    storeys:
      - {drift_max: 2.7e-05, drift_avg: 2.3e-05}
      - {drift_max: 3.7e-05, drift_avg: 3.4e-05}
      - {drift_max: 4.4e-05, drift_avg: 4.1e-05}
      - {drift_max: 4.5e-05, drift_avg: 4.2e-05}
      - {drift_max: 4.4e-05, drift_avg: 3.9e-05}
      - {drift_max: 4.3e-05, drift_avg: 3.5e-05}
  expect: {ratio: [1.174, 1.088, 1.073, 1.071, 1.128, 1.229], ratio_max: 1.229, torsion: H1-A}
  tolerance: 0.002
  printed: {ratio: [1.198, 1.107, 1.075, 1.067, 1.103, 1.234]}
  note: The printed ratios come from unrounded drifts; the drifts are printed with two digits.

- id: gt-drift-6-x
  calc: nse3.drift
  source: Pérez García (2023), USAC, Table 16
  basis: published
  inputs:
    system: E2-DB
    storeys:
      - {h: 3.05 m, displacement: 0.1653 cm}
      - {h: 2.65 m, displacement: 0.4136 cm}
      - {h: 2.65 m, displacement: 0.7242 cm}
      - {h: 2.65 m, displacement: 1.0416 cm}
      - {h: 2.65 m, displacement: 1.3386 cm}
      - {h: 2.65 m, displacement: 1.596 cm}
  expect: {Delta_u: [0.6612 cm, 0.9932 cm, 1.2424 cm, 1.2696 cm, 1.188 cm, 1.0296 cm], Delta_adm: [3.05 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm], drift_max: 0.004791}
  verdict: pass
  tolerance: 0.002

- id: gt-drift-6-isolated-x
  calc: nse3.drift
  source: Pérez García (2023), USAC, Table 42
  basis: published
  inputs:
    system: E2-DB
    base_displacement: 12.7914 cm
    storeys:
      - {h: 2.65 m, displacement: 12.8942 cm}
      - {h: 2.65 m, displacement: 12.9905 cm}
      - {h: 2.65 m, displacement: 13.0488 cm}
      - {h: 2.65 m, displacement: 13.0981 cm}
      - {h: 2.65 m, displacement: 13.1413 cm}
      - {h: 2.65 m, displacement: 13.1795 cm}
  expect: {Delta_u: [0.4112 cm, 0.3852 cm, 0.2332 cm, 0.1972 cm, 0.1728 cm, 0.1528 cm], Delta_adm: [2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm], drift_max: 0.001552}
  verdict: pass
  tolerance: 0.002

- id: gt-drift-6-global-soil-springs
  calc: nse3.drift
  source: Pérez García (2023), USAC, §3.6.2, Table 25
  basis: published
  inputs:
    system: E2-DB
    drift_limit: 0.005
    storeys:
      - {h: 16.3 m, displacement: 2.136 cm}
  expect: {Delta_u: [8.544 cm], Delta_adm: [8.15 cm], drift_max: 0.005242}
  verdict: fail
  tolerance: 0.002
  note: Global drift - the whole height is entered as one row with the roof displacement.

- id: gt-drift-6-global-r3
  calc: nse3.drift
  source: Pérez García (2023), USAC, §3.6.2, Table 25
  basis: published
  inputs:
    system: E2-DB
    Cd: 2.5
    drift_limit: 0.005
    storeys:
      - {h: 16.3 m, displacement: 2.107 cm}
  expect: {Delta_u: [5.268 cm], Delta_adm: [8.15 cm], drift_max: 0.003232}
  verdict: pass
  tolerance: 0.002
  note: Global drift - the whole height is entered as one row with the roof displacement.

- id: gt-drift-6-y
  calc: nse3.drift
  source: Pérez García (2023), USAC, Table 17
  basis: published
  inputs:
    system: E2-DB
    storeys:
      - {h: 3.05 m, displacement: 0.087 cm}
      - {h: 2.65 m, displacement: 0.2076 cm}
      - {h: 2.65 m, displacement: 0.3602 cm}
      - {h: 2.65 m, displacement: 0.5235 cm}
      - {h: 2.65 m, displacement: 0.6865 cm}
      - {h: 2.65 m, displacement: 0.8369 cm}
  expect: {Delta_u: [0.348 cm, 0.4824 cm, 0.6104 cm, 0.6532 cm, 0.652 cm, 0.6016 cm], Delta_adm: [3.05 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm, 2.65 cm], drift_max: 0.002465}
  verdict: pass
  tolerance: 0.002

- id: gt-drift-frame-negative
  calc: nse3.drift
  source: Constructed (not a published result)
  basis: computed
  inputs:
    system: other
    Cd: 5.5
    drift_limit: 0.02
    storeys:
      - {h: 4 m, displacement: -1.2 cm}
      - {h: 3.3 m, displacement: -2.5 cm}
      - {h: 3.3 m, displacement: -3.3 cm}
  expect: {Delta_u: [6.6 cm, 7.15 cm, 4.4 cm], Delta_adm: [8 cm, 6.6 cm, 6.6 cm], drift_max: 0.02167}
  verdict: fail
  tolerance: 0.002
  note: Displacements in the negative direction; the second storey fails.

- id: gt-thickness-g16
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 1
  basis: published
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 9.7 m
    t: 0.14 m
    curtains: 2
  expect: {Ar: 1.68, wall_class: very_short, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 4.64 m, theta: 2.8, t_pp: 0.1327 m, t_req: 0.1327 m}
  verdict: pass
  tolerance: 0.002

- id: gt-thickness-a12
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 1
  basis: published
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 2.3 m
    t: 0.12 m
    curtains: 2
  expect: {Ar: 7.087, wall_class: intermediate, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 2.3 m, theta: 4.75, t_pp: 0.08569 m, t_req: 0.116 m}
  verdict: pass
  tolerance: 0.002

- id: gt-thickness-d10
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 1
  basis: published
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 1.3 m
    t: 0.12 m
    curtains: 2
  expect: {Ar: 12.54, wall_class: slender, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 1.3 m, theta: 5.34, t_pp: 0.05135 m, t_req: 0.116 m}
  verdict: pass
  tolerance: 0.002

- id: gt-thickness-2f
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 2
  basis: published
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 5.0 m
    t: 0.16 m
    curtains: 2
  expect: {Ar: 3.26, wall_class: short, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 4.64 m, theta: 3.79, t_pp: 0.1544 m, t_req: 0.1544 m}
  verdict: pass
  tolerance: 0.002

- id: gt-thickness-1c
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 2
  basis: corrected
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 3.5 m
    t: 0.12 m
    curtains: 2
  expect: {Ar: 4.657, wall_class: intermediate, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 3.5 m, theta: 4.11, t_pp: 0.1213 m, t_req: 0.1213 m}
  verdict: fail
  tolerance: 0.002
  note: The publication rounds the required thickness down to 0.12 m and accepts the wall; unrounded it is 1 % short.

- id: gt-thickness-15e
  calc: nse79.wall_thickness
  source: Pérez García (2023), USAC, Appendix 2
  basis: published
  inputs:
    n_storeys: 6
    H: 16.3 m
    h: 2.9 m
    L: 1.4 m
    t: 0.12 m
    curtains: 2
  expect: {Ar: 11.64, wall_class: slender, t_min: 0.11 m, t_pe: 0.116 m, Lwp: 1.4 m, theta: 5.25, t_pp: 0.05483 m, t_req: 0.116 m}
  verdict: pass
  tolerance: 0.002

- id: gt-density-initial
  calc: nse79.wall_density
  source: Pérez García (2023), USAC, §2.5.1.1, Appendices 5-6
  basis: corrected
  inputs:
    floor_area: 574.86 m^2
    n_storeys: 6
    H: 16.3 m
    fc: 210 kgf/cm^2
    walls:
      - {direction: x, count: 4, L: 1.3 m, t: 0.12 m}
      - {direction: x, count: 6, L: 1.5 m, t: 0.12 m}
      - {direction: x, count: 4, L: 1.6 m, t: 0.12 m}
      - {direction: x, count: 4, L: 1.8 m, t: 0.12 m}
      - {direction: x, count: 2, L: 1.85 m, t: 0.12 m}
      - {direction: x, count: 6, L: 1.9 m, t: 0.12 m}
      - {direction: x, count: 4, L: 2.05 m, t: 0.12 m}
      - {direction: x, count: 1, L: 2.2 m, t: 0.12 m}
      - {direction: x, count: 8, L: 2.3 m, t: 0.12 m}
      - {direction: x, count: 5, L: 2.5 m, t: 0.12 m}
      - {direction: x, count: 6, L: 2.7 m, t: 0.12 m}
      - {direction: x, count: 2, L: 2.8 m, t: 0.12 m}
      - {direction: x, count: 4, L: 2.9 m, t: 0.12 m}
      - {direction: x, count: 1, L: 3.1 m, t: 0.12 m}
      - {direction: x, count: 2, L: 3.9 m, t: 0.14 m}
      - {direction: x, count: 1, L: 9.7 m, t: 0.14 m}
      - {direction: y, count: 3, L: 1.4 m, t: 0.12 m}
      - {direction: y, count: 8, L: 1.8 m, t: 0.12 m}
      - {direction: y, count: 8, L: 1.9 m, t: 0.12 m}
      - {direction: y, count: 1, L: 3.2 m, t: 0.12 m}
      - {direction: y, count: 22, L: 3.4 m, t: 0.12 m}
      - {direction: y, count: 2, L: 3.5 m, t: 0.12 m}
      - {direction: y, count: 2, L: 3.8 m, t: 0.14 m}
      - {direction: y, count: 2, L: 5.0 m, t: 0.16 m}
      - {direction: y, count: 3, L: 6.0 m, t: 0.16 m}
      - {direction: y, count: 4, L: 6.9 m, t: 0.16 m}
  expect: {ApT: 24.64 m^2, Av_min: 9.855 m^2, Av_x: 16.93 m^2, density_x: 0.02946, n_by_class_x: [1, 0, 41, 18, 0], Av_y: 24.22 m^2, density_y: 0.04213, n_by_class_y: [0, 9, 35, 11, 0]}
  verdict: pass
  tolerance: 0.002
  printed: {ApT: 24.02 m^2, Av_min: 9.61 m^2}
  note: 1.5 x 3449.16 / 210 is 24.64, not 24.02.

- id: gt-density-initial-3-percent
  calc: nse79.wall_density
  source: Pérez García (2023), USAC, §2.7.1
  basis: published
  inputs:
    floor_area: 574.86 m^2
    n_storeys: 6
    H: 16.3 m
    fc: 210 kgf/cm^2
    density_min: 0.03
    walls:
      - {direction: x, count: 4, L: 1.3 m, t: 0.12 m}
      - {direction: x, count: 6, L: 1.5 m, t: 0.12 m}
      - {direction: x, count: 4, L: 1.6 m, t: 0.12 m}
      - {direction: x, count: 4, L: 1.8 m, t: 0.12 m}
      - {direction: x, count: 2, L: 1.85 m, t: 0.12 m}
      - {direction: x, count: 6, L: 1.9 m, t: 0.12 m}
      - {direction: x, count: 4, L: 2.05 m, t: 0.12 m}
      - {direction: x, count: 1, L: 2.2 m, t: 0.12 m}
      - {direction: x, count: 8, L: 2.3 m, t: 0.12 m}
      - {direction: x, count: 5, L: 2.5 m, t: 0.12 m}
      - {direction: x, count: 6, L: 2.7 m, t: 0.12 m}
      - {direction: x, count: 2, L: 2.8 m, t: 0.12 m}
      - {direction: x, count: 4, L: 2.9 m, t: 0.12 m}
      - {direction: x, count: 1, L: 3.1 m, t: 0.12 m}
      - {direction: x, count: 2, L: 3.9 m, t: 0.14 m}
      - {direction: x, count: 1, L: 9.7 m, t: 0.14 m}
      - {direction: y, count: 3, L: 1.4 m, t: 0.12 m}
      - {direction: y, count: 8, L: 1.8 m, t: 0.12 m}
      - {direction: y, count: 8, L: 1.9 m, t: 0.12 m}
      - {direction: y, count: 1, L: 3.2 m, t: 0.12 m}
      - {direction: y, count: 22, L: 3.4 m, t: 0.12 m}
      - {direction: y, count: 2, L: 3.5 m, t: 0.12 m}
      - {direction: y, count: 2, L: 3.8 m, t: 0.14 m}
      - {direction: y, count: 2, L: 5.0 m, t: 0.16 m}
      - {direction: y, count: 3, L: 6.0 m, t: 0.16 m}
      - {direction: y, count: 4, L: 6.9 m, t: 0.16 m}
  expect: {density_x: 0.02946, density_y: 0.04213}
  verdict: fail
  tolerance: 0.002
  note: X falls just short of the optional 3 % target, as the publication finds.

- id: gt-density-final
  calc: nse79.wall_density
  source: Pérez García (2023), USAC, Appendices 9-10
  basis: corrected
  inputs:
    floor_area: 574.86 m^2
    n_storeys: 6
    H: 16.3 m
    fc: 210 kgf/cm^2
    density_min: 0.03
    walls:
      - {direction: x, count: 4, L: 1.3 m, t: 0.18 m}
      - {direction: x, count: 6, L: 1.5 m, t: 0.18 m}
      - {direction: x, count: 4, L: 1.6 m, t: 0.18 m}
      - {direction: x, count: 4, L: 1.8 m, t: 0.18 m}
      - {direction: x, count: 2, L: 1.85 m, t: 0.18 m}
      - {direction: x, count: 6, L: 1.9 m, t: 0.18 m}
      - {direction: x, count: 4, L: 2.05 m, t: 0.18 m}
      - {direction: x, count: 1, L: 2.2 m, t: 0.18 m}
      - {direction: x, count: 8, L: 2.3 m, t: 0.18 m}
      - {direction: x, count: 5, L: 2.5 m, t: 0.18 m}
      - {direction: x, count: 6, L: 2.7 m, t: 0.18 m}
      - {direction: x, count: 2, L: 2.8 m, t: 0.18 m}
      - {direction: x, count: 4, L: 2.9 m, t: 0.18 m}
      - {direction: x, count: 1, L: 3.1 m, t: 0.18 m}
      - {direction: x, count: 2, L: 3.9 m, t: 0.18 m}
      - {direction: x, count: 1, L: 9.7 m, t: 0.18 m}
      - {direction: y, count: 3, L: 1.4 m, t: 0.18 m}
      - {direction: y, count: 8, L: 1.8 m, t: 0.18 m}
      - {direction: y, count: 8, L: 1.9 m, t: 0.18 m}
      - {direction: y, count: 1, L: 3.2 m, t: 0.18 m}
      - {direction: y, count: 22, L: 3.4 m, t: 0.18 m}
      - {direction: y, count: 2, L: 3.5 m, t: 0.18 m}
      - {direction: y, count: 2, L: 3.8 m, t: 0.18 m}
      - {direction: y, count: 2, L: 5.0 m, t: 0.18 m}
      - {direction: y, count: 3, L: 6.0 m, t: 0.18 m}
      - {direction: y, count: 4, L: 6.9 m, t: 0.18 m}
  expect: {ApT: 24.64 m^2, Av_min: 9.855 m^2, Av_x: 24.88 m^2, density_x: 0.04327, n_by_class_x: [1, 0, 41, 18, 0], Av_y: 32.76 m^2, density_y: 0.05699, n_by_class_y: [0, 9, 35, 11, 0]}
  verdict: pass
  tolerance: 0.002
  printed: {ApT: 24.02 m^2, Av_min: 9.61 m^2}
  note: 1.5 x 3449.16 / 210 is 24.64, not 24.02.

- id: gt-share-x-estimate
  calc: nse79.shear_share
  source: Pérez García (2023), USAC, §2.5.1.1, Appendix 3
  basis: published
  inputs:
    walls:
      - {count: 4, L: 1.3 m, t: 0.12 m}
      - {count: 6, L: 1.5 m, t: 0.12 m}
      - {count: 4, L: 1.6 m, t: 0.12 m}
      - {count: 4, L: 1.8 m, t: 0.12 m}
      - {count: 2, L: 1.85 m, t: 0.12 m}
      - {count: 6, L: 1.9 m, t: 0.12 m}
      - {count: 4, L: 2.05 m, t: 0.12 m}
      - {count: 1, L: 2.2 m, t: 0.12 m}
      - {count: 8, L: 2.3 m, t: 0.12 m}
      - {count: 5, L: 2.5 m, t: 0.12 m}
      - {count: 6, L: 2.7 m, t: 0.12 m}
      - {count: 2, L: 2.8 m, t: 0.12 m}
      - {count: 4, L: 2.9 m, t: 0.12 m}
      - {count: 1, L: 3.1 m, t: 0.12 m}
      - {count: 2, L: 3.9 m, t: 0.14 m}
      - {count: 1, L: 9.7 m, t: 0.14 m}
  expect: {sum_tL2: 49.81 m^3, share_estimate_max: 0.2644, share_max: 0.2644}
  verdict: fail
  tolerance: 0.002

- id: gt-share-x-analysis
  calc: nse79.shear_share
  source: Pérez García (2023), USAC, Appendices 7, 10 and 11
  basis: published
  inputs:
    walls:
      - {name: A12, L: 2.3 m, t: 0.18 m, Vu: 11.92 tf}
      - {name: A22, L: 2.3 m, t: 0.18 m, Vu: 12.02 tf}
      - {name: B3, L: 2.5 m, t: 0.18 m, Vu: 13.00 tf}
      - {name: B7, L: 2.8 m, t: 0.18 m, Vu: 21.86 tf}
      - {name: B16, L: 3.1 m, t: 0.18 m, Vu: 24.00 tf}
      - {name: B26, L: 2.8 m, t: 0.18 m, Vu: 22.03 tf}
      - {name: B29, L: 2.5 m, t: 0.18 m, Vu: 13.08 tf}
      - {name: C1, L: 1.6 m, t: 0.18 m, Vu: 8.26 tf}
      - {name: C33, L: 1.6 m, t: 0.18 m, Vu: 8.41 tf}
      - {name: D10, L: 1.3 m, t: 0.18 m, Vu: 6.15 tf}
      - {name: D14, L: 1.3 m, t: 0.18 m, Vu: 6.10 tf}
      - {name: D20, L: 1.3 m, t: 0.18 m, Vu: 6.09 tf}
      - {name: D24, L: 1.3 m, t: 0.18 m, Vu: 6.16 tf}
      - {name: E2, L: 1.5 m, t: 0.18 m, Vu: 8.10 tf}
      - {name: E5, L: 2.3 m, t: 0.18 m, Vu: 12.42 tf}
      - {name: E9, L: 2.3 m, t: 0.18 m, Vu: 13.51 tf}
      - {name: E13, L: 1.9 m, t: 0.18 m, Vu: 8.40 tf}
      - {name: E16, L: 2.5 m, t: 0.18 m, Vu: 18.28 tf}
      - {name: E19, L: 1.9 m, t: 0.18 m, Vu: 8.42 tf}
      - {name: E23, L: 2.3 m, t: 0.18 m, Vu: 13.58 tf}
      - {name: E28, L: 2.3 m, t: 0.18 m, Vu: 12.50 tf}
      - {name: E32, L: 1.5 m, t: 0.18 m, Vu: 8.05 tf}
      - {name: F1, L: 1.9 m, t: 0.18 m, Vu: 9.54 tf}
      - {name: F12, L: 2.7 m, t: 0.18 m, Vu: 33.76 tf}
      - {name: F19, L: 2.7 m, t: 0.18 m, Vu: 33.92 tf}
      - {name: F33, L: 1.9 m, t: 0.18 m, Vu: 9.41 tf}
      - {name: G1, L: 2.7 m, t: 0.18 m, Vu: 24.17 tf}
      - {name: G8, L: 2.9 m, t: 0.18 m, Vu: 22.03 tf}
      - {name: G16, L: 9.7 m, t: 0.18 m, Vu: 182.31 tf}
      - {name: G24, L: 2.9 m, t: 0.18 m, Vu: 22.18 tf}
      - {name: G32, L: 2.7 m, t: 0.18 m, Vu: 24.08 tf}
      - {name: H2, L: 1.5 m, t: 0.18 m, Vu: 9.80 tf}
      - {name: H15, L: 3.9 m, t: 0.18 m, Vu: 27.75 tf}
      - {name: H28, L: 3.9 m, t: 0.18 m, Vu: 27.91 tf}
      - {name: H31, L: 1.5 m, t: 0.18 m, Vu: 9.77 tf}
      - {name: I1, L: 2.7 m, t: 0.18 m, Vu: 24.05 tf}
      - {name: I9, L: 2.9 m, t: 0.18 m, Vu: 23.03 tf}
      - {name: I15, L: 1.85 m, t: 0.18 m, Vu: 13.40 tf}
      - {name: I24, L: 2.9 m, t: 0.18 m, Vu: 23.29 tf}
      - {name: I32, L: 2.7 m, t: 0.18 m, Vu: 24.24 tf}
      - {name: J1, L: 1.9 m, t: 0.18 m, Vu: 9.30 tf}
      - {name: J33, L: 1.9 m, t: 0.18 m, Vu: 9.48 tf}
      - {name: K2, L: 1.5 m, t: 0.18 m, Vu: 7.99 tf}
      - {name: K5, L: 2.3 m, t: 0.18 m, Vu: 12.76 tf}
      - {name: K28, L: 2.3 m, t: 0.18 m, Vu: 12.84 tf}
      - {name: K32, L: 1.5 m, t: 0.18 m, Vu: 8.09 tf}
      - {name: L7, L: 1.8 m, t: 0.18 m, Vu: 12.99 tf}
      - {name: L13, L: 1.8 m, t: 0.18 m, Vu: 13.58 tf}
      - {name: L20, L: 1.8 m, t: 0.18 m, Vu: 14.86 tf}
      - {name: L26, L: 1.8 m, t: 0.18 m, Vu: 13.02 tf}
      - {name: M1, L: 1.6 m, t: 0.18 m, Vu: 8.88 tf}
      - {name: M14, L: 1.85 m, t: 0.18 m, Vu: 13.83 tf}
      - {name: M28, L: 2.2 m, t: 0.18 m, Vu: 37.32 tf}
      - {name: M33, L: 1.6 m, t: 0.18 m, Vu: 8.81 tf}
      - {name: N3, L: 2.5 m, t: 0.18 m, Vu: 13.40 tf}
      - {name: N29, L: 2.5 m, t: 0.18 m, Vu: 13.48 tf}
      - {name: O8, L: 2.05 m, t: 0.18 m, Vu: 13.72 tf}
      - {name: O11, L: 2.05 m, t: 0.18 m, Vu: 13.39 tf}
      - {name: O21, L: 2.05 m, t: 0.18 m, Vu: 13.02 tf}
      - {name: O25, L: 2.05 m, t: 0.18 m, Vu: 13.86 tf}
  expect: {sum_tL2: 70.99 m^3, share_estimate_max: 0.2386, sum_Vu: 1071.6 tf, share_max: 0.1701}
  verdict: pass
  tolerance: 0.002

- id: gt-share-y-estimate
  calc: nse79.shear_share
  source: Pérez García (2023), USAC, Appendices 4 and 6
  basis: published
  inputs:
    walls:
      - {count: 3, L: 1.4 m, t: 0.12 m}
      - {count: 8, L: 1.8 m, t: 0.12 m}
      - {count: 8, L: 1.9 m, t: 0.12 m}
      - {count: 1, L: 3.2 m, t: 0.12 m}
      - {count: 22, L: 3.4 m, t: 0.12 m}
      - {count: 2, L: 3.5 m, t: 0.12 m}
      - {count: 2, L: 3.8 m, t: 0.14 m}
      - {count: 2, L: 5.0 m, t: 0.16 m}
      - {count: 3, L: 6.0 m, t: 0.16 m}
      - {count: 4, L: 6.9 m, t: 0.16 m}
  expect: {sum_tL2: 101.76 m^3, share_estimate_max: 0.07486, share_max: 0.0749}
  verdict: pass
  tolerance: 0.002

- id: gt-wall-g16-cr4
  calc: nse79.wall
  source: Pérez García (2023), USAC, §3.3.4, Tables 18-19
  basis: published
  inputs:
    L: 9.6 m
    t: 0.18 m
    H: 16.3 m
    fc: 5000 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.65 mm
    s: 6 inch
    n_end_bars: 8
    bar: '#4'
    d_end: 28 cm
    confined: true
    delta_u: 6.384 cm
    Pu: 227.4441 tf
    Mu: 1872.0377 tf*m
    Vu: 182.3051 tf
  expect: {As_web: 43.07 cm^2, As_end: 10.32 cm^2, As_total: 63.71 cm^2, As_min: 34.56 cm^2, rho_h: 0.002532, phi_Vc: 150.5 tf, phi_Vn: 274.1 tf, phi_Mn: 2246 tf*m, sigma_max: 808.72 tf/m^2, sigma_lim: 703.07 tf/m^2, c: 0.9409 m, c_lim: 2.133 m, boundary_required: true, l_be: 0.4704 m, phi_Pn_max: 2838 tf}
  verdict: pass
  tolerance: 0.01
  printed: {c: 1.002 m, l_be: 0.501 m, phi_Vc: 154.63 tf, phi_Vn: 291.31 tf}
  note: L is the 9.6 m of the analysis model. The printed shear strengths are program output that fits phi = 0.60, the squat-wall coefficient and fy = 75 ksi; the printed c is for the program's own steel layout. d_end and phi_Mn are not printed.

- id: gt-wall-g16-cr5a
  calc: nse79.wall
  source: Pérez García (2023), USAC, §3.3.4, Table 20
  basis: corrected
  inputs:
    L: 9.6 m
    t: 0.18 m
    H: 16.3 m
    fc: 5000 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.65 mm
    s: 6 inch
    n_end_bars: 8
    bar: '#4'
    d_end: 28 cm
    confined: true
    delta_u: 6.384 cm
    Pu: 40.15 tf
    Mu: 1870.0027 tf*m
    Vu: 182.3051 tf
  expect: {As_total: 63.71 cm^2, phi_Mn: 1466 tf*m, sigma_max: 699.6 tf/m^2, boundary_required: false}
  verdict: fail
  tolerance: 0.01
  printed: {As_total: 95.93 cm^2}
  note: The publication needs 87.71 cm^2 and accepts the wall because it counts the two curtains twice. With the steel detailed the wall fails in flexure.

- id: gt-wall-e9-fixed
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 13 and 15
  basis: corrected
  inputs:
    L: 2.3 m
    t: 0.18 m
    H: 16.3 m
    fc: 5000 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.65 mm
    s: 6 inch
    n_end_bars: 2
    bar: '#3'
    d_end: 5 cm
    confined: false
    delta_u: 6.384 cm
    Pu: 116.32 kip
    Mu: 443.58 kip*ft
    Vu: 26.20 kip
  expect: {As_web: 1.614 inch^2, As_end: 1.419 cm^2, As_total: 13.26 cm^2, As_min: 1.28 inch^2, rho_h: 0.002532, phi_Vc: 27.56 tf, phi_Vn: 57.19 tf, phi_Mn: 118 tf*m, sigma_max: 513.88 tf/m^2, sigma_lim: 703.07 tf/m^2, c: 0.2199 m, c_lim: 0.5111 m, boundary_required: false, phi_Pn_max: 675.1 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 4.11 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-g8-fixed
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 13 and 15
  basis: corrected
  inputs:
    L: 2.9 m
    t: 0.18 m
    H: 16.3 m
    fc: 5000 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.65 mm
    s: 6 inch
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: true
    delta_u: 6.384 cm
    Pu: 209.39 kip
    Mu: 780.44 kip*ft
    Vu: 48.56 kip
  expect: {As_web: 2.044 inch^2, As_end: 5.161 cm^2, As_total: 23.52 cm^2, As_min: 1.62 inch^2, rho_h: 0.002532, phi_Vc: 34.75 tf, phi_Vn: 72.11 tf, phi_Mn: 259.5 tf*m, sigma_max: 609.61 tf/m^2, sigma_lim: 703.07 tf/m^2, c: 0.347 m, c_lim: 0.6444 m, boundary_required: false, phi_Pn_max: 867.6 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 7.29 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-e5-isolated
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 23 and 25
  basis: corrected
  inputs:
    L: 2.3 m
    t: 0.16 m
    H: 15.9 m
    fc: 4500 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.2 mm
    s: 6 inch
    n_end_bars: 2
    bar: '#3'
    d_end: 5 cm
    confined: false
    delta_u: 1.552 cm
    Pu: 141.977 kip
    Mu: 179.4588 kip*ft
    Vu: 20.423 kip
  expect: {As_web: 1.404 inch^2, As_end: 1.419 cm^2, As_total: 11.9 cm^2, As_min: 1.14 inch^2, rho_h: 0.002476, phi_Vc: 23.24 tf, phi_Vn: 49 tf, phi_Mn: 120.7 tf*m, sigma_max: 350.88 tf/m^2, sigma_lim: 632.76 tf/m^2, c: 0.2771 m, c_lim: 0.5111 m, boundary_required: false, phi_Pn_max: 543.4 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 3.69 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-b7-isolated
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 23 and 25
  basis: corrected
  inputs:
    L: 2.8 m
    t: 0.16 m
    H: 15.9 m
    fc: 4500 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.2 mm
    s: 6 inch
    n_end_bars: 2
    bar: '#3'
    d_end: 5 cm
    confined: false
    delta_u: 1.552 cm
    Pu: 262.385 kip
    Mu: 357.6813 kip*ft
    Vu: 37.829 kip
  expect: {As_web: 1.685 inch^2, As_end: 1.419 cm^2, As_total: 13.71 cm^2, As_min: 1.39 inch^2, rho_h: 0.002476, phi_Vc: 28.3 tf, phi_Vn: 59.65 tf, phi_Mn: 216.9 tf*m, sigma_max: 502.19 tf/m^2, sigma_lim: 632.76 tf/m^2, c: 0.4392 m, c_lim: 0.6222 m, boundary_required: false, phi_Pn_max: 659.6 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 4.25 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-o8-fixed
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 13 and 15
  basis: corrected
  inputs:
    L: 2.05 m
    t: 0.18 m
    H: 16.3 m
    fc: 5000 psi
    fy: 60 ksi
    curtains: 2
    wire: 6.65 mm
    s: 6 inch
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: true
    delta_u: 6.384 cm
    Pu: 132.03 kip
    Mu: 373.95 kip*ft
    Vu: 30.24 kip
  expect: {As_web: 1.398 inch^2, As_end: 5.161 cm^2, As_total: 19.35 cm^2, As_min: 1.14 inch^2, rho_h: 0.002532, phi_Vc: 24.57 tf, phi_Vn: 50.98 tf, phi_Mn: 122.9 tf*m, sigma_max: 572.37 tf/m^2, sigma_lim: 703.07 tf/m^2, c: 0.2249 m, c_lim: 0.4556 m, boundary_required: false, phi_Pn_max: 612.8 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 6.00 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-h15-isolated
  calc: nse79.wall
  source: Pérez García (2023), USAC, Appendices 23 and 25
  basis: corrected
  inputs:
    L: 3.9 m
    t: 0.16 m
    H: 15.9 m
    fc: 4500 psi
    fy: 70 ksi
    curtains: 2
    wire: 6.2 mm
    s: 6 inch
    n_end_bars: 2
    bar: '#3'
    d_end: 5 cm
    confined: false
    delta_u: 1.552 cm
    Pu: 171.051 kip
    Mu: 440.2653 kip*ft
    Vu: 44.676 kip
  expect: {As_web: 2.341 inch^2, As_end: 1.419 cm^2, As_total: 17.93 cm^2, As_min: 1.93 inch^2, rho_h: 0.002476, phi_Vc: 39.41 tf, phi_Vn: 83.09 tf, phi_Mn: 280.1 tf*m, sigma_max: 274.41 tf/m^2, sigma_lim: 632.76 tf/m^2, c: 0.3868 m, c_lim: 0.8667 m, boundary_required: false, phi_Pn_max: 916 tf}
  verdict: pass
  tolerance: 0.01
  printed: {As_total: 5.56 inch^2}
  note: The printed total doubles the steel. Strengths and stresses are computed from the tabulated forces on the bare rectangle; d_end is assumed.

- id: gt-wall-net-tension
  calc: nse79.wall
  source: Constructed (not a published result)
  basis: computed
  inputs:
    L: 2.5 m
    t: 0.14 m
    H: 16.3 m
    fc: 280 kgf/cm^2
    fy: 4900 kgf/cm^2
    curtains: 2
    wire: 6.2 mm
    s: 15 cm
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: false
    delta_u: 6 cm
    deformed: true
    Pu: -25 tf
    Mu: 35 tf*m
    Vu: 30 tf
  expect: {phi_Vc: 16.55 tf, phi_Vn: 49.59 tf, phi_Mn: 73.66 tf*m, phi_Pn_max: 481.6 tf, c: 0.1365 m, boundary_required: false}
  verdict: pass
  tolerance: 0.01
  note: Net tension lowers Vc; deformed mesh counts its full fy in shear.

- id: gt-wall-unconfined-boundary
  calc: nse79.wall
  source: Constructed (not a published result)
  basis: computed
  inputs:
    L: 2.5 m
    t: 0.14 m
    H: 16.3 m
    fc: 280 kgf/cm^2
    fy: 4900 kgf/cm^2
    curtains: 2
    wire: 6.2 mm
    s: 15 cm
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: false
    delta_u: 6 cm
    Pu: 90 tf
    Mu: 70 tf*m
    Vu: 20 tf
  expect: {phi_Vc: 20.8 tf, phi_Vn: 49.24 tf, phi_Mn: 189.5 tf*m, phi_Pn_max: 481.6 tf, c: 0.4352 m, boundary_required: true, sigma_max: 73.71 kgf/cm^2, l_be: 0.2176 m}
  verdict: fail
  tolerance: 0.01
  note: It fails only because the stress calls for a boundary element and the ends are not confined.

- id: gt-wall-shear-cap
  calc: nse79.wall
  source: Constructed (not a published result)
  basis: computed
  inputs:
    L: 2.5 m
    t: 0.12 m
    H: 3.5 m
    fc: 280 kgf/cm^2
    fy: 4900 kgf/cm^2
    curtains: 2
    wire: 7.2 mm
    s: 10 cm
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: true
    delta_u: 1 cm
    deformed: true
    Pu: 30 tf
    Mu: 60 tf*m
    Vu: 75 tf
  expect: {phi_Vc: 26.91 tf, phi_Vn: 71.3 tf, phi_Mn: 177.3 tf*m, phi_Pn_max: 445.7 tf, c: 0.4113 m, boundary_required: true}
  verdict: fail
  tolerance: 0.01
  note: Squat wall with deformed mesh; the upper limit on Vn governs and shear fails.

- id: gt-wall-deep-compression
  calc: nse79.wall
  source: Constructed (not a published result)
  basis: computed
  inputs:
    L: 2.5 m
    t: 0.14 m
    H: 16.3 m
    fc: 280 kgf/cm^2
    fy: 4900 kgf/cm^2
    curtains: 2
    wire: 6.2 mm
    s: 15 cm
    n_end_bars: 4
    bar: '#4'
    d_end: 12 cm
    confined: true
    delta_u: 6 cm
    Pu: 330 tf
    Mu: 90 tf*m
    Vu: 20 tf
  expect: {phi_Vc: 20.8 tf, phi_Vn: 49.24 tf, phi_Mn: 204.4 tf*m, phi_Pn_max: 481.6 tf, c: 1.175 m, boundary_required: true}
  verdict: fail
  tolerance: 0.01
  note: Confined and strong enough, but c exceeds 3/8 L, which needs 30 cm of thickness.

- id: gt-ductility-b7-as-printed
  calc: nse79.ductility
  source: Pérez García (2023), USAC, Appendices 23 and 25
  basis: published
  inputs: {L: 2.8 m, t: 0.16 m, H: 15.9 m, fc: 4500 psi, fy: 70 ksi, As_total: 4.25 inch^2, Pu: 262.385 kip, delta_u: 4.43 cm}
  expect: {D1: 0.00912, lambda_p: 0.44986, Ku: 0.20545, Ku_max: 0.21025, axial_ratio: 0.0933, omega: 0.09521, drift_demand: 0.009125}
  verdict: pass
  tolerance: 0.003
  note: As_total is the printed total, twice the real steel, because the printed Ku was computed with it.

- id: gt-ductility-o8-as-printed
  calc: nse79.ductility
  source: Pérez García (2023), USAC, Appendices 13 and 15
  basis: published
  inputs: {L: 2.05 m, t: 0.18 m, H: 16.3 m, fc: 5000 psi, fy: 60 ksi, As_total: 6.00 inch^2, Pu: 132.03 kip, delta_u: 6.384 cm}
  expect: {D1: 0.01182, lambda_p: 0.54985, Ku: 0.18096, Ku_max: 0.19939, axial_ratio: 0.0513, omega: 0.1259, drift_demand: 0.01182}
  verdict: pass
  tolerance: 0.003
  note: As_total is the printed total, twice the real steel, because the printed Ku was computed with it.

- id: gt-ductility-g16-as-printed
  calc: nse79.ductility
  source: Pérez García (2023), USAC, Appendices 13 and 15
  basis: published
  inputs: {L: 9.7 m, t: 0.18 m, H: 16.3 m, fc: 5000 psi, fy: 70 ksi, As_total: 19.95 inch^2, Pu: 88.51 kip, delta_u: 6.384 cm}
  expect: {D1: 0.00415, lambda_p: 0.27394, Ku: 0.11835, Ku_max: 0.14895, axial_ratio: 0.007268, omega: 0.1032, drift_demand: 0.0075}
  verdict: pass
  tolerance: 0.003
  note: As_total is the printed total, twice the real steel, because the printed Ku was computed with it.

- id: gt-ductility-g16-cr4
  calc: nse79.ductility
  source: Pérez García (2023), USAC, Table 18, Appendix 13 (result not printed)
  basis: computed
  inputs: {L: 9.7 m, t: 0.18 m, H: 16.3 m, fc: 5000 psi, fy: 70 ksi, As_total: 64.37 cm^2, Pu: 227.44 tf, delta_u: 6.384 cm}
  expect: {axial_ratio: 0.04117, omega: 0.05161, drift_demand: 0.0075, D1: 0.00413, lambda_p: 0.2739, Ku: 0.1118, Ku_max: 0.1491}
  verdict: pass
  tolerance: 0.003
  note: The real steel and the largest seismic axial load.

- id: gt-ductility-large-drift
  calc: nse79.ductility
  source: Constructed (not a published result)
  basis: computed
  inputs: {L: 6 m, t: 0.16 m, H: 16.3 m, fc: 280 kgf/cm^2, fy: 4900 kgf/cm^2, As_total: 27 cm^2, Pu: 150 tf, delta_u: 15 cm}
  expect: {axial_ratio: 0.062, omega: 0.04922, drift_demand: 0.0138, D1: 0.005524, lambda_p: 0.3195, Ku: 0.1347, Ku_max: 0.09683}
  verdict: fail
  tolerance: 0.003
  note: The displacement demand governs and the wall must be confined.

- id: gt-slab-mesh
  calc: aci318.slab
  source: Pérez García (2023), USAC, §3.4
  basis: published
  inputs:
    h: 15 cm
    d: 7.5 cm
    fc: 315 kgf/cm^2
    fy: 4900 kgf/cm^2
    As: 2.67 cm^2/m
    edition: 2014
  expect: {As_min: 2.36 cm^2/m, phi_Mn: 0.85 tf*m/m, eps_t: 0.03499}
  verdict: pass
  tolerance: 0.008
  note: d and fc are not stated; 7.5 cm and 315 kgf/cm^2 reproduce all the printed capacities.

- id: gt-slab-mesh-overloaded
  calc: aci318.slab
  source: Pérez García (2023), USAC, §3.4
  basis: published
  inputs:
    h: 15 cm
    d: 7.5 cm
    fc: 315 kgf/cm^2
    fy: 4900 kgf/cm^2
    As: 2.67 cm^2/m
    Mu: 2.205 tf*m/m
  expect: {As_min: 2.7 cm^2/m, phi_Mn: 0.8543 tf*m/m, As_req: 7.32 cm^2/m, eps_t: 0.03499}
  verdict: fail
  tolerance: 0.005
  printed: {As_min: 2.36 cm^2/m}
  note: Mu is the printed capacity of 7.32 cm^2/m. The minimum is that of the 2019 edition; the publication uses the 2014 rule.

- id: gt-slab-over-reinforced
  calc: aci318.slab
  source: Constructed (not a published result)
  basis: computed
  inputs: {h: 10 cm, d: 7 cm, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, As: 12 cm^2/m, Mu: 1.5 tf*m/m}
  expect: {phi_Mn: 2.127 tf*m/m, eps_t: 0.003322, As_req: 6.346 cm^2/m}
  verdict: fail
  tolerance: 0.005
  note: Strong enough, but not tension-controlled.

- id: gt-footing-6-no5
  calc: aci318.wall_footing
  source: Pérez García (2023), USAC, §3.5
  basis: corrected
  inputs:
    B: 1 m
    h: 50 cm
    t: 18 cm
    cover: 6 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    bar: '#5'
    dowel: '#3'
    q_adm: 20 tf/m^2
    As: 11.88 cm^2/m
    P: 11.63 tf/m
    Pu: 23.69 tf/m
  expect: {q: 12.83 tf/m^2, d: 43.21 cm, Mu: 1.991 tf*m/m, Vu: 0 tf/m, As_min: 9 cm^2/m, phi_Mn: 19.03 tf*m/m, phi_Vc: 17.84 tf/m, ldc: 20 cm, eps_t: 0.05883}
  verdict: pass
  tolerance: 0.01
  printed: {As_min: 10 cm^2/m, phi_Mn: 20.65 tf*m/m, ldc: 20.48 cm}
  note: Line loads are not printed - P is solved from the printed peak pressure, Pu is that of wall G16 over its length. The publication takes 0.002 as minimum, its capacity implies a lever arm longer than d, and it puts fy = 4900 in one anchorage formula.

- id: gt-footing-overloaded
  calc: aci318.wall_footing
  source: Pérez García (2023), USAC, §3.5 (variant, not printed)
  basis: computed
  inputs:
    B: 1.6 m
    h: 50 cm
    t: 18 cm
    cover: 6 cm
    fc: 350 kgf/cm^2
    fy: 4200 kgf/cm^2
    bar: '#5'
    dowel: '#3'
    q_adm: 20 tf/m^2
    As: 11.88 cm^2/m
    P: 34 tf/m
    Pu: 48 tf/m
  expect: {q: 22.45 tf/m^2, d: 43.21 cm, Mu: 7.561 tf*m/m, Vu: 8.338 tf/m, As_min: 9 cm^2/m, phi_Mn: 19.03 tf*m/m, phi_Vc: 17.84 tf/m, ldc: 20 cm}
  verdict: fail
  tolerance: 0.01
  note: Computed variant; the soil pressure fails.

- id: gt-beam-base-level
  calc: aci318.beam
  source: Pérez García (2023), USAC, §4.3.3.1-4.3.3.2, Table 49
  basis: corrected
  inputs:
    b: 60 cm
    h: 80 cm
    d: 76 cm
    fc: 4500 psi
    fy: 60 ksi
    fyt: 60 ksi
    As: 22.8 cm^2
    bar: '#6'
    Av: 5.08 cm^2
    s: 10 cm
    hinge: true
    Mu: 56.32 tf*m
    Vu: 123.6965 tf
  expect: {As_req: 20.22 cm^2, As_min: 15.42 cm^2, phi_Mn: 63.21 tf*m, phi_Vc: 0 tf, Av_s_req: 0.5144 cm^2/cm, phi_Vn: 122.1 tf, s_max: 11.43 cm, eps_t: 0.02852}
  verdict: fail
  tolerance: 0.005
  note: d = 76 cm, 4500 psi and 60 ksi reproduce the program output. The publication takes 5.08 / 10 as 0.66 and accepts the stirrups; 0.508 is short of 0.5144.

- id: gt-beam-analysis-shear
  calc: aci318.beam
  source: Pérez García (2023), USAC, §4.3.3
  basis: corrected
  inputs:
    b: 60 cm
    h: 80 cm
    d: 75 cm
    fc: 315 kgf/cm^2
    fy: 4200 kgf/cm^2
    fyt: 4200 kgf/cm^2
    As: 22.8 cm^2
    bar: '#6'
    Av: 5.08 cm^2
    s: 10 cm
    hinge: false
    Mu: 56.32 tf*m
    Vu: 66.69 tf
  expect: {As_req: 20.61 cm^2, As_min: 15.21 cm^2, phi_Mn: 62.07 tf*m, phi_Vc: 31.75 tf, Av_s_req: 0.1479 cm^2/cm, phi_Vn: 151.8 tf, s_max: 37.5 cm}
  verdict: pass
  tolerance: 0.005
  printed: {As_min: 15.42 cm^2}
  note: Shear from the analysis envelope, outside a hinge zone. Equation 52 with its own numbers gives 15.21.

- id: gt-beam-torsion
  calc: aci318.beam
  source: Pérez García (2023), USAC, Table 50
  basis: published
  inputs:
    b: 60 cm
    h: 80 cm
    d: 76 cm
    fc: 4500 psi
    fy: 60 ksi
    fyt: 60 ksi
    As: 22.8 cm^2
    bar: '#6'
    Av: 5.08 cm^2
    s: 10 cm
    hinge: true
    Mu: 56.32 tf*m
    Vu: 66.69 tf
    Tu: 17.21 tf*m
    c_stirrup: 4.445 cm
  expect: {Ao: 3089 cm^2, ph: 244 cm, At_s_req: 0.0881 cm^2/cm, Al_req: 21.53 cm^2, phi_Tth: 2.909 tf*m, Av_s_total: 0.4534 cm^2/cm, v_combined: 23.77 kgf/cm^2, v_limit: 28.01 kgf/cm^2}
  verdict: fail
  tolerance: 0.005
  note: c_stirrup is solved from the printed Ao and ph (Ao is printed as 30.89 m^2). It fails because the beam has no longitudinal steel for torsion.

- id: gt-beam-torsion-with-side-bars
  calc: aci318.beam
  source: Constructed (not a published result)
  basis: computed
  inputs: {b: 60 cm, h: 80 cm, d: 74 cm, fc: 315 kgf/cm^2, fy: 4200 kgf/cm^2, fyt: 4200 kgf/cm^2, As: 22.8 cm^2, bar: '#6', Av: 5.08 cm^2, s: 15 cm, hinge: false, Mu: 50 tf*m, Vu: 60 tf, Tu: 15 tf*m, c_stirrup: 4.6 cm, Al: 23 cm^2}
  expect: {Av_s_req: 0.123 cm^2/cm, At_s_req: 0.07788 cm^2/cm, Al_req: 18.94 cm^2, Av_s_total: 0.2788 cm^2/cm, v_combined: 21.4 kgf/cm^2, v_limit: 35.01 kgf/cm^2, s_max: 30 cm}
  verdict: pass
  tolerance: 0.005
  note: Eight #6 bars are added for torsion.

- id: gt-joint-x
  calc: aci318.joint
  source: Pérez García (2023), USAC, §4.3.3.3
  basis: corrected
  inputs:
    bc: 60 cm
    hc: 60 cm
    bb: 60 cm
    hb: 80 cm
    cover: 4 cm
    fc: 317 kgf/cm^2
    fy: 4227.28 kgf/cm^2
    As: 57.03 cm^2
    bar: '#6'
    column_bar: '#7'
    gamma: 8
    Ash: 5.71 cm^2
    s: 13 cm
    d: 73.46 cm
  expect: {T_bars: 301.4 tf, a: 18.64 cm, Mpr: 193.33 tf*m, V_col: 0 tf, Vu: 301.4 tf, bj: 60 cm, phi_Vn: 115.5 tf, s_confinement: 14.74 cm, s_max: 13.32 cm, ldh: 26.61 cm}
  verdict: fail
  tolerance: 0.005
  printed: {V_col: 241.66 tf, Vu: 59.76 tf, phi_Vn: 135.83 tf}
  note: The publication divides Mpr by the 80 cm depth of the joint itself, which is no column length; without H no column shear is credited. Its strength omits phi = 0.85. Ash is solved from the printed spacings.

- id: gt-joint-x-longer-column
  calc: aci318.joint
  source: Pérez García (2023), USAC, §4.3.3.3 (variant, not printed)
  basis: computed
  inputs:
    bc: 60 cm
    hc: 60 cm
    bb: 60 cm
    hb: 80 cm
    H: 170 cm
    cover: 4 cm
    fc: 317 kgf/cm^2
    fy: 4227.28 kgf/cm^2
    As: 57.03 cm^2
    bar: '#6'
    column_bar: '#7'
    gamma: 8
    Ash: 5.71 cm^2
    s: 13 cm
    d: 73.46 cm
  expect: {V_col: 113.7 tf, Vu: 187.7 tf, phi_Vn: 115.5 tf}
  verdict: fail
  tolerance: 0.005
  note: Computed variant. With the 1.70 m of the isolation storey as lever arm instead of the joint depth the joint fails.

- id: gt-joint-frame
  calc: aci318.joint
  source: Constructed (not a published result)
  basis: computed
  inputs: {bc: 60 cm, hc: 60 cm, bb: 60 cm, hb: 80 cm, H: 320 cm, cover: 4 cm, fc: 315 kgf/cm^2, fy: 4200 kgf/cm^2, As: 28.5 cm^2, bar: '#6', column_bar: '#7', gamma: 12, Ash: 5.08 cm^2, s: 10 cm, d: 73 cm}
  expect: {T_bars: 149.6 tf, Mpr: 102.3 tf*m, V_col: 31.96 tf, Vu: 117.7 tf, phi_Vn: 172.7 tf, s_max: 13.1 cm, ldh: 26.52 cm}
  verdict: pass
  tolerance: 0.005
  note: Exterior joint of a frame with a continuous column.

- id: gt-pedestal
  calc: aci318.pedestal
  source: Pérez García (2023), USAC, §4.3.3.4, Appendix 17
  basis: corrected
  inputs:
    b: 60 cm
    h: 60 cm
    H: 70 cm
    cover: 4 cm
    fc: 315 kgf/cm^2
    fy: 4200 kgf/cm^2
    fyt: 4200 kgf/cm^2
    As: 38.3 cm^2
    bar: '#6'
    hx: 17.33 cm
    s: 10 cm
    Pu: 411.49 kN
    Ash: 2.84 cm^2
  expect: {As_min: 36 cm^2, phi_Pn_max: 579.5 tf, s_max: 11.43 cm, lo: 60 cm, Ash_req: 3.877 cm^2}
  verdict: fail
  tolerance: 0.005
  note: The publication checks spacing only; its hoops fall short of the confinement area. Cover and hx are those of the joint; fy is misprinted as 2100.
