# E.030 in both editions, and E.020. Morann Pilco (2025), UNJBG, and constructed cases. README.md gives the format.

- id: pe-walls-spectrum-masonry-severe
  calc: e030.spectrum
  source: Morann Pilco (2025), UNJBG, §3.5, Table 25
  basis: published
  inputs: {edition: 2018, zone: 4, soil: S1, category: C, system: masonry, Ia: 1.0, Ip: 1.0, periods: [0 s, 0.4 s, 0.5 s, 1.0 s, 2.5 s, 3.0 s, 4.0 s]}
  expect: {Z: 0.45, U: 1, S: 1, Tp: 0.4 s, TL: 2.5 s, R: 3, C: [2.5, 2.5, 2, 1, 0.4, 0.2778, 0.1562], Sa: [0.375, 0.375, 0.3, 0.15, 0.06, 0.04167, 0.02344]}
  tolerance: 0.005
  note: Table 25 prints Sa in m/s^2 under the heading "Sa %" (3.68, 3.68, 2.94, 1.47, 0.59, 0.41, 0.23). It is computed with R = 3 although Figure 57 is captioned R = 6.

- id: pe-walls-spectrum-masonry-moderate
  calc: e030.spectrum
  source: Morann Pilco (2025), UNJBG, §3.5 item 5.1 (parameters; ordinates recomputed)
  basis: computed
  inputs: {edition: 2018, zone: 4, soil: S1, category: C, system: masonry, earthquake: moderate, Ia: 1.0, Ip: 1.0, periods: [0.208 s, 0.8 s, 2.8 s]}
  expect: {R: 6, C: [2.5, 1.25, 0.3189], Sa: [0.1875, 0.09375, 0.02392]}
  tolerance: 0.005

- id: pe-walls-spectrum-zone2-soft-irregular
  calc: e030.spectrum
  source: Constructed (not a published result); E.030-2018 Tables 1, 3, 4
  basis: computed
  inputs: {edition: 2018, zone: 2, soil: S3, U: 1.3, R0: 6, Ia: 0.9, Ip: 0.85, periods: [0.5 s, 1.2 s, 1.6 s, 2.4 s]}
  expect: {Z: 0.25, U: 1.3, S: 1.4, Tp: 1 s, TL: 1.6 s, R: 4.59, C: [2.5, 2.083, 1.562, 0.6944], Sa: [0.2478, 0.2065, 0.1549, 0.06884]}
  tolerance: 0.005

- id: pe-walls-2026-spectrum-s2-interpolated
  calc: e030.spectrum
  source: Constructed (not a published result); E.030-2026 art. 17, 18, 41
  basis: computed
  inputs: {edition: 2026, zone: 4, soil: S2, Vs30: 400 m/s, category: C, system: masonry, Ia: 1.0, Ip: 1.0, periods: [0 s, 0.05 s, 0.11 s, 0.55 s, 1.0 s, 3.0 s]}
  expect: {Z: 0.45, U: 1, S: 1.075, Tp: 0.55 s, TL: 2.125 s, R: 3, C: [1, 1.682, 2.5, 2.5, 1.375, 0.3247], Sa: [0.1613, 0.2712, 0.4031, 0.4031, 0.2217, 0.05235]}
  tolerance: 0.002
  note: C rises from 1 to 2.5 below 0.2 Tp.

- id: pe-walls-2026-spectrum-s3-no-vs30-emdl
  calc: e030.spectrum
  source: Constructed (not a published result); E.030-2026 art. 17, 18, 22
  basis: computed
  inputs: {edition: 2026, zone: 3, soil: S3, category: C, system: limited_ductility_walls, Ia: 1.0, Ip: 1.0, periods: [0.09 s, 0.5 s, 1.2 s, 2.0 s]}
  expect: {Z: 0.35, U: 1, S: 1.2, Tp: 0.9 s, TL: 1.6 s, R: 3.5, C: [1.75, 2.5, 1.875, 0.9], Sa: [0.21, 0.3, 0.225, 0.108]}
  tolerance: 0.002
  note: Without Vs30 the soft end of the profile is taken. R0 = 3.5.

- id: pe-walls-2026-spectrum-s4
  calc: e030.spectrum
  source: Constructed (not a published result); E.030-2026 art. 17, 18
  basis: computed
  inputs: {edition: 2026, zone: 2, soil: S4, Vs30: 170 m/s, category: B, system: concrete_dual, Ia: 1.0, Ip: 0.85, periods: [0.12 s, 1.2 s, 1.5 s, 2.5 s]}
  expect: {Z: 0.25, U: 1.3, S: 1.7, Tp: 1.2 s, TL: 1.6 s, R: 5.95, C: [1.75, 2.5, 2, 0.768], Sa: [0.1625, 0.2321, 0.1857, 0.07131]}
  tolerance: 0.002
  note: S4 is an ordinary profile outside zone 4, and is not interpolated.

- id: pe-walls-static-masonry-moderate
  calc: e030.static
  source: Morann Pilco (2025), UNJBG, §3.5, Tables 23 and 24
  basis: published
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    category: C
    system: masonry
    earthquake: moderate
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, dead: 293837.85 kgf, live: 66466 kgf}
      - {h: 2.5 m, dead: 293837.85 kgf, live: 66466 kgf}
      - {h: 2.5 m, dead: 293837.85 kgf, live: 66466 kgf}
      - {h: 2.5 m, dead: 293837.85 kgf, live: 66466 kgf}
      - {h: 2.5 m, dead: 293837.85 kgf, live: 33233 kgf}
  expect:
    T: 0.208 s
    C: 2.5
    R: 6
    k: 1
    W: 1543.96 tf
    V: 289.49 tf
    F: [19.47 tf, 38.95 tf, 58.42 tf, 77.89 tf, 94.76 tf]
    V_storey: [289.49 tf, 270.02 tf, 231.07 tf, 172.65 tf, 94.76 tf]
  verdict: pass
  tolerance: 0.003
  note: live is the full live load (332.33 m^2 at 200 and 100 kgf/m^2); Table 23 lists its 25 % share.

- id: pe-walls-static-masonry-severe
  calc: e030.static
  source: Morann Pilco (2025), UNJBG, §3.5, Table 24
  basis: published
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    category: C
    system: masonry
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, W: 310.45 tf}
      - {h: 2.5 m, W: 310.45 tf}
      - {h: 2.5 m, W: 310.45 tf}
      - {h: 2.5 m, W: 310.45 tf}
      - {h: 2.5 m, W: 302.15 tf}
  expect: {R: 3, V: 578.99 tf, V_storey: [578.99 tf, 540.04 tf, 462.15 tf, 345.31 tf, 189.52 tf]}
  verdict: pass
  tolerance: 0.002

- id: pe-walls-static-emdl-table81-weights
  calc: e030.static
  source: Morann Pilco (2025), UNJBG, §3.6, Table 81 and item 3.4
  basis: published
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    category: C
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 258.75 tf}
  expect: {T: 0.208 s, C: 2.5, R: 4, W: 1326.99 tf, V: 373.21 tf, F: [25.142 tf, 50.284 tf, 75.426 tf, 100.57 tf, 121.8 tf]}
  verdict: pass
  tolerance: 0.003
  note: F is recomputed from the Table 81 weights; the publication distributes V with the slightly different weights of Table 82.

- id: pe-walls-static-minimum-cr
  calc: e030.static
  source: Constructed (not a published result); E.030-2018 art. 28.2.2, 28.3.2
  basis: computed
  inputs:
    edition: 2018
    zone: 3
    soil: S1
    category: B
    system: concrete_frame
    Ia: 1.0
    Ip: 1.0
    T_model: 1.3 s
    storeys:
      - {h: 4 m, dead: 400 tf, live: 100 tf}
      - {h: 3.2 m, dead: 380 tf, live: 100 tf}
      - {h: 3.2 m, dead: 380 tf, live: 100 tf}
      - {h: 3.2 m, dead: 380 tf, live: 100 tf}
      - {h: 3.2 m, dead: 380 tf, live: 100 tf}
      - {h: 3.2 m, dead: 300 tf, live: 40 tf}
  expect:
    T: 1.3 s
    C: 0.7692
    R: 8
    k: 1.4
    W: 2480 tf
    V: 124.12 tf
    F: [4.811 tf, 10.468 tf, 17.517 tf, 25.501 tf, 34.28 tf, 31.546 tf]
    V_storey: [124.12 tf, 119.31 tf, 108.84 tf, 91.328 tf, 65.826 tf, 31.546 tf]
  verdict: pass
  tolerance: 0.005
  note: C/R = 0.096 is raised to 0.11; k > 1; 50 % of the live load on floors and 25 % on the roof.

- id: pe-walls-static-explicit-factors
  calc: e030.static
  source: Constructed (not a published result); E.030-2018 art. 28
  basis: computed
  inputs:
    edition: 2018
    zone: 2
    soil: S2
    U: 1.5
    R0: 6
    Ia: 1.0
    Ip: 1.0
    T_model: 0.32 s
    storeys:
      - {h: 3.6 m, W: 410 tf}
      - {h: 3.6 m, W: 395 tf}
      - {h: 3.6 m, W: 280 tf}
  expect: {T: 0.32 s, C: 2.5, R: 6, k: 1, W: 1085 tf, V: 203.44 tf, F: [40.887 tf, 78.782 tf, 83.768 tf], V_storey: [203.44 tf, 162.55 tf, 83.768 tf]}
  tolerance: 0.005

- id: pe-walls-2026-static-short-period
  calc: e030.static
  source: Constructed (not a published result); E.030-2026 art. 18.3, 34
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    soil: S3
    Vs30: 320 m/s
    category: C
    system: masonry
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.7 m, dead: 120 tf, live: 26 tf}
      - {h: 2.7 m, dead: 95 tf, live: 13 tf}
  expect: {S: 1.12, Tp: 0.66 s, T: 0.09 s, C: 2.5, R: 3, k: 1, W: 224.75 tf, V: 94.395 tf, F: [36.969 tf, 57.426 tf], static_allowed: true}
  verdict: pass
  tolerance: 0.002
  note: T is below 0.2 Tp, where the spectrum has C = 2.02; the static shear keeps 2.5.

- id: pe-walls-2026-static-emdl-5-storeys
  calc: e030.static
  source: Constructed (not a published result); E.030-2026 art. 20, 22; Table 81 weights of Morann Pilco (2025)
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    soil: S1
    category: C
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 267.06 tf}
      - {h: 2.5 m, W: 258.75 tf}
  expect:
    S: 1
    Tp: 0.4 s
    T: 0.20833 s
    C: 2.5
    R: 3.5
    k: 1
    W: 1327 tf
    V: 426.53 tf
    F: [28.734 tf, 57.467 tf, 86.201 tf, 114.93 tf, 139.2 tf]
    static_allowed: true
  verdict: pass
  tolerance: 0.002
  note: R0 = 3.5; five storeys is the limit.

- id: pe-walls-2026-static-emdl-6-storeys
  calc: e030.static
  source: Constructed (not a published result); E.030-2026 art. 17, 20, 33.2
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    soil: S2
    category: C
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 0.9
    storeys:
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 200 tf}
  expect:
    S: 1.1
    Tp: 0.6 s
    T: 0.26 s
    C: 2.5
    R: 3.15
    k: 1
    W: 1450 tf
    V: 569.64 tf
    F: [28.77 tf, 57.54 tf, 86.31 tf, 115.08 tf, 143.85 tf, 138.1 tf]
    static_allowed: false
  verdict: fail
  tolerance: 0.002
  note: Fails on the storey limit. Irregular and over 15 m, so V only serves for scaling.

- id: pe-walls-static-emdl-6-storeys
  calc: e030.static
  source: Constructed (not a published result); E.030-2018 art. 16, 28
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S2
    category: C
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 0.9
    storeys:
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 250 tf}
      - {h: 2.6 m, W: 200 tf}
  expect: {S: 1.05, R: 3.6, V: 475.78 tf, static_allowed: false}
  verdict: pass
  tolerance: 0.002
  note: The 2018 edition allows eight storeys.

- id: pe-walls-static-system-not-allowed
  calc: e030.static
  source: Constructed (not a published result); E.030-2018 art. 17
  basis: computed
  inputs:
    edition: 2018
    zone: 3
    soil: S1
    category: A2
    system: concrete_frame
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 3.4 m, W: 210 tf}
      - {h: 3.4 m, W: 160 tf}
  expect: {T: 0.19429 s, R: 8, V: 60.703 tf, static_allowed: true}
  verdict: fail
  tolerance: 0.002
  note: A school in zone 3 may not be a concrete frame.

- id: pe-walls-scaling-masonry-x
  calc: e030.scaling
  source: Morann Pilco (2025), UNJBG, §3.5, Tables 30-32
  basis: published
  inputs: {edition: 2018, V_static: 289.49 tf, V_modal: 213.01 tf, Ia: 1.0, Ip: 1.0}
  expect: {ratio: 0.7358, V_min: 231.59 tf, factor: 1.09, V_design: 231.6 tf}
  tolerance: 0.005

- id: pe-walls-scaling-emdl-x
  calc: e030.scaling
  source: Morann Pilco (2025), UNJBG, §3.6, Tables 88-90
  basis: published
  inputs: {edition: 2018, V_static: 373.21 tf, V_modal: 276.93 tf, Ia: 1.0, Ip: 1.0}
  expect: {ratio: 0.742, V_min: 298.57 tf, factor: 1.078, V_design: 298.53 tf}
  tolerance: 0.002

- id: pe-walls-scaling-irregular
  calc: e030.scaling
  source: Constructed (not a published result); E.030-2018 art. 29.4
  basis: computed
  inputs: {edition: 2018, V_static: 321.66 tf, V_modal: 236.68 tf, Ia: 1.0, Ip: 0.9}
  expect: {ratio: 0.7358, V_min: 289.49 tf, factor: 1.223, V_design: 289.49 tf}
  tolerance: 0.002

- id: pe-walls-scaling-not-needed
  calc: e030.scaling
  source: Constructed (not a published result); E.030-2018 art. 29.4
  basis: computed
  inputs: {edition: 2018, V_static: 289.49 tf, V_modal: 245.0 tf, Ia: 1.0, Ip: 1.0}
  expect: {ratio: 0.8463, V_min: 231.59 tf, factor: 1, V_design: 245 tf}
  tolerance: 0.002
  note: The modal results are never scaled down.

- id: pe-walls-2026-scaling-emdl
  calc: e030.scaling
  source: Constructed (not a published result); E.030-2026 art. 44
  basis: computed
  inputs: {edition: 2026, V_static: 426.53 tf, V_modal: 305.0 tf, Ia: 1.0, Ip: 1.0}
  expect: {ratio: 0.7151, V_min: 341.22 tf, factor: 1.119, V_design: 341.22 tf}
  tolerance: 0.002

- id: pe-walls-drift-masonry-x
  calc: e030.drift
  source: Morann Pilco (2025), UNJBG, §3.5, Table 33
  basis: published
  inputs:
    edition: 2018
    system: masonry
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, drift: 0.000836}
      - {h: 2.5 m, drift: 0.001517}
      - {h: 2.5 m, drift: 0.001748}
      - {h: 2.5 m, drift: 0.001721}
      - {h: 2.5 m, drift: 0.001557}
  expect: {factor: 2.25, drift: [0.001881, 0.003413, 0.003933, 0.003872, 0.003503], drift_max: 0.003933, drift_limit: 0.005}
  verdict: pass
  tolerance: 0.005
  note: The publication prints these values rounded to four decimals.

- id: pe-walls-drift-emdl-x
  calc: e030.drift
  source: Morann Pilco (2025), UNJBG, §3.6, Table 91
  basis: published
  inputs:
    edition: 2018
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, drift: 0.000111}
      - {h: 2.5 m, drift: 0.0002}
      - {h: 2.5 m, drift: 0.000226}
      - {h: 2.5 m, drift: 0.000222}
      - {h: 2.5 m, drift: 0.000197}
  expect: {factor: 3, drift: [0.000333, 0.0006, 0.000678, 0.000666, 0.000591], drift_max: 0.000678, drift_limit: 0.005}
  verdict: pass
  tolerance: 0.005
  note: The publication prints these values rounded to four decimals.

- id: pe-walls-drift-masonry-moderate-run
  calc: e030.drift
  source: Constructed (not a published result); the Table 33 drifts taken as coming from an R = 6 run
  basis: computed
  inputs:
    edition: 2018
    system: masonry
    Ia: 1.0
    Ip: 1.0
    earthquake: moderate
    storeys:
      - {h: 2.5 m, drift: 0.000836}
      - {h: 2.5 m, drift: 0.001517}
      - {h: 2.5 m, drift: 0.001748}
      - {h: 2.5 m, drift: 0.001721}
      - {h: 2.5 m, drift: 0.001557}
  expect: {factor: 4.5, drift: [0.003762, 0.006826, 0.007866, 0.007745, 0.007006], drift_max: 0.007866, drift_limit: 0.005}
  verdict: fail
  tolerance: 0.005
  note: 'The multiplier must use the R of the run that gave the drifts: 0.75 x 6.'

- id: pe-walls-drift-irregular-displacements
  calc: e030.drift
  source: Constructed (not a published result); E.030-2018 art. 31-32
  basis: computed
  inputs:
    edition: 2018
    system: concrete_walls
    Ia: 1.0
    Ip: 0.9
    storeys:
      - {h: 2.8 m, displacement: 2.1 mm}
      - {h: 2.8 m, displacement: 5.6 mm}
      - {h: 2.8 m, displacement: 9.6 mm}
      - {h: 2.8 m, displacement: 13.3 mm}
  expect: {factor: 4.59, drift: [0.003443, 0.005737, 0.006557, 0.006065], drift_max: 0.006557, drift_limit: 0.007}
  verdict: pass
  tolerance: 0.005

- id: pe-walls-2026-drift-emdl
  calc: e030.drift
  source: Constructed (not a published result); E.030-2026 art. 50, 51
  basis: computed
  inputs:
    edition: 2026
    system: limited_ductility_walls
    Ia: 1.0
    Ip: 1.0
    storeys:
      - {h: 2.5 m, drift: 0.0009}
      - {h: 2.5 m, drift: 0.0015}
      - {h: 2.5 m, drift: 0.0017}
      - {h: 2.5 m, drift: 0.0016}
  expect: {factor: 2.625, drift: [0.002363, 0.003938, 0.004462, 0.0042], drift_max: 0.004462, drift_limit: 0.004}
  verdict: fail
  tolerance: 0.002
  note: Between the 2026 limit and that of 2018.

- id: pe-walls-irregularity-masonry-y
  calc: e030.irregularity
  source: Constructed (not a published result); data of Morann Pilco (2025), Tables 24, 35, 38-44
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    category: C
    system: masonry
    storeys:
      - {h: 2.5 m, W: 310.45 tf, V: 578.99 tf, drift: 0.000832, strength: 882.67 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 540.04 tf, drift: 0.001336, strength: 865.44 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 462.15 tf, drift: 0.001517, strength: 827.11 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 345.31 tf, drift: 0.001481, strength: 790.75 tf}
      - {h: 2.5 m, W: 302.15 tf, V: 189.52 tf, drift: 0.001318, strength: 755.64 tf}
  expect: {stiffness_ratio: [1.722, 1.327, 1.307, 1.621], stiffness_ratio_3: [2.216, 1.779], Ia: 1, Ip: 1, R: 3, strength_ratio: [1.02, 1.046, 1.046, 1.046]}
  verdict: pass
  tolerance: 0.005
  note: The publication declares the building regular without computing anything. Its static-case drifts stand in for centre-of-mass drifts.

- id: pe-walls-irregularity-soft-storey-torsion
  calc: e030.irregularity
  source: Constructed (not a published result); E.030-2018 Tables 8-10
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    category: C
    system: concrete_walls
    storeys:
      - {h: 2.5 m, W: 300 tf, V: 260 tf, drift: 0.0013, drift_max: 0.0058, drift_avg: 0.0042}
      - {h: 2.5 m, W: 300 tf, V: 240 tf, drift: 0.0008, drift_max: 0.0036, drift_avg: 0.0029}
      - {h: 2.5 m, W: 300 tf, V: 205 tf, drift: 0.00074, drift_max: 0.0033, drift_avg: 0.0021}
      - {h: 2.5 m, W: 300 tf, V: 150 tf, drift: 0.00062, drift_max: 0.0028, drift_avg: 0.0022}
      - {h: 2.5 m, W: 220 tf, V: 72 tf, drift: 0.00045, drift_max: 0.002, drift_avg: 0.0016}
  expect:
    stiffness_ratio: [0.6667, 1.083, 1.145, 1.512]
    stiffness_ratio_3: [0.7326, 1.326]
    Ia: 0.75
    Ip: 0.75
    R: 3.375
    torsion_ratio: [1.381, 1.241, 1.571, 1.273, 1.25]
  verdict: pass
  tolerance: 0.005
  note: Storey 3 has a torsion ratio above 1.5 but its drift is under half the limit, so it does not count.

- id: pe-walls-irregularity-extreme-weak-storey
  calc: e030.irregularity
  source: Constructed (not a published result); E.030-2018 Tables 8-10
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    category: C
    system: masonry
    storeys:
      - {h: 2.5 m, W: 310.45 tf, V: 578.99 tf, drift: 0.000985, strength: 390 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 540.04 tf, drift: 0.001766, strength: 620 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 462.15 tf, drift: 0.002002, strength: 600 tf}
      - {h: 2.5 m, W: 310.45 tf, V: 345.31 tf, drift: 0.001938, strength: 580 tf}
      - {h: 2.5 m, W: 302.15 tf, V: 189.52 tf, drift: 0.001733, strength: 560 tf}
  expect: {stiffness_ratio: [1.922, 1.325, 1.296, 1.629], stiffness_ratio_3: [2.467, 1.77], Ia: 0.5, Ip: 1, R: 1.5, strength_ratio: [0.629, 1.033, 1.034, 1.036]}
  verdict: fail
  tolerance: 0.005
  note: Extreme irregularities are forbidden for category C in zone 4.

- id: pe-walls-irregularity-diaphragm
  calc: e030.irregularity
  source: Constructed (not a published result); E.030-2018 Tables 8-10
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    category: A2
    system: concrete_walls
    opening_ratio: 0.2
    net_section_ratio: 0.4
    storeys:
      - {h: 3.2 m, W: 420 tf, stiffness: 260000 tf/m}
      - {h: 3.2 m, W: 410 tf, stiffness: 170000 tf/m}
      - {h: 3.2 m, W: 250 tf, stiffness: 110000 tf/m}
  expect: {stiffness_ratio: [1.529, 1.545], Ia: 1, Ip: 1, R: 6}
  verdict: pass
  tolerance: 0.005
  note: A net section of 40 % is regular in 2018. The light roof level is left out of the mass test.

- id: pe-walls-2026-irregularity-diaphragm
  calc: e030.irregularity
  source: Constructed (not a published result); E.030-2026 Tables 11-13
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    category: A2
    system: concrete_walls
    opening_ratio: 0.2
    net_section_ratio: 0.4
    storeys:
      - {h: 3.2 m, W: 420 tf, stiffness: 260000 tf/m}
      - {h: 3.2 m, W: 410 tf, stiffness: 170000 tf/m}
      - {h: 3.2 m, W: 250 tf, stiffness: 110000 tf/m}
  expect: {stiffness_ratio: [1.529, 1.545], Ia: 1, Ip: 0.85, R: 5.1}
  verdict: fail
  tolerance: 0.005
  note: The same building is irregular in 2026, which category A2 may not be.

- id: pe-walls-2026-irregularity-emdl-torsion
  calc: e030.irregularity
  source: Constructed (not a published result); E.030-2026 Tables 11-14
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    category: C
    system: limited_ductility_walls
    declared: [vertical_geometry, reentrant_corners]
    storeys:
      - {h: 2.5 m, W: 240 tf, V: 220 tf, drift: 0.0005, drift_max: 0.0015, drift_avg: 0.0012}
      - {h: 2.5 m, W: 240 tf, V: 180 tf, drift: 0.0007, drift_max: 0.0023, drift_avg: 0.0017}
      - {h: 2.5 m, W: 190 tf, V: 95 tf, drift: 0.0006, drift_max: 0.0019, drift_avg: 0.0015}
  expect: {stiffness_ratio: [1.711, 1.624], Ia: 0.9, Ip: 0.75, R: 2.362, torsion_ratio: [1.25, 1.353, 1.267]}
  verdict: pass
  tolerance: 0.005
  note: Storey 2 is above half of the 0.004 limit, so its torsion counts. Ip is the least factor, not a product.

- id: pe-walls-separation-setback
  calc: e030.separation
  source: Constructed (not a published result); E.030-2018 art. 33
  basis: computed
  inputs: {edition: 2018, H: 12.5 m, delta_u: 4.2 cm, neighbour_joint: true, setback: 4 cm}
  expect: {s: 7.5 cm, setback_min: 3.75 cm}
  verdict: pass
  tolerance: 0.002
  note: s/2 governs.

- id: pe-walls-separation-two-blocks
  calc: e030.separation
  source: Constructed (not a published result); E.030-2018 art. 33
  basis: computed
  inputs: {edition: 2018, H: 21 m, delta_u: 11.5 cm, delta_u_neighbour: 9.5 cm, gap: 13 cm}
  expect: {s: 12.6 cm, gap_min: 14 cm}
  verdict: fail
  tolerance: 0.002
  note: Two thirds of the summed displacements governs.

- id: pe-walls-2026-separation-neighbour-without-joint
  calc: e030.separation
  source: Constructed (not a published result); E.030-2026 art. 52
  basis: computed
  inputs: {edition: 2026, zone: 4, soil: S2, Vs30: 400 m/s, H: 12.5 m, delta_u: 4.2 cm, neighbour_joint: false, H_neighbour: 8 m, setback: 7.5 cm}
  expect: {s: 12.094 cm, setback_min: 9.9169 cm}
  verdict: fail
  tolerance: 0.002
  note: The neighbour's s/2 is added.

- id: pe-walls-2026-separation-floor
  calc: e030.separation
  source: Constructed (not a published result); E.030-2026 art. 52
  basis: computed
  inputs: {edition: 2026, zone: 1, soil: S1, H: 9 m, delta_u: 2.7 cm, delta_u_neighbour: 1.2 cm, neighbour_joint: true, gap: 3 cm, setback: 2 cm}
  expect: {s: 3 cm, gap_min: 3 cm, setback_min: 1.8 cm}
  verdict: pass
  tolerance: 0.002
  note: The 3 cm floor governs the gap, and the displacement governs the setback.

- id: pe-static-accidental-torsion
  calc: e030.static
  source: Constructed (not a published result); E.030-2026 art. 34, 35, 37
  basis: computed
  inputs: {edition: 2026, zone: 4, soil: S1, category: C, system: masonry, Ia: 1.0, Ip: 1.0, B: 12 m, storeys: [{h: 3 m, W: 100 tf}, {h: 3 m, W: 100 tf}]}
  expect: {V: 75 tf, F: [25 tf, 50 tf], e: 0.6 m, Mt: [15 tf*m, 30 tf*m]}
  verdict: pass
  tolerance: 0.001
  note: V = 0.45 x 2.5/3 x 200, shared 1 to 2; e = 0.05 x 12.

- id: pe-spectrum-vertical
  calc: e030.spectrum
  source: Constructed (not a published result); E.030-2018 art. 29.2.2
  basis: computed
  inputs: {edition: 2018, zone: 4, soil: S1, category: C, system: masonry, Ia: 1.0, Ip: 1.0, vertical: true, T_x: 0.355 s, T_y: 0.9 s, periods: [0 s, 0.04 s, 0.08 s, 1 s]}
  expect: {Sa: [0.375, 0.375, 0.375, 0.15], Sa_vertical: [0.1, 0.175, 0.25, 0.1]}
  tolerance: 0.001
  note: 2/3 x 0.45/3 = 0.1, times C = 1, 1.75, 2.5 and 1.

- id: pe-scaling-not-applied
  calc: e030.scaling
  source: Constructed (not a published result); shears of Morann Pilco (2025), §3.5
  basis: computed
  inputs: {edition: 2018, V_static: 289.49 tf, V_modal: 213.01 tf, V_scaled: 225 tf, Ia: 1.0, Ip: 1.0}
  expect: {V_min: 231.59 tf}
  verdict: fail
  note: 0.8 x 289.49 = 231.59 is more than 225.

- id: pe-modes-masonry
  calc: e030.modes
  source: Constructed (not a published result); the first nine modes of Morann Pilco (2025), §3.5
  basis: computed
  inputs:
    edition: 2018
    modes:
      - {T: 0.366 s, mass_x: 0, mass_y: 0}
      - {T: 0.355 s, mass_x: 0.7489, mass_y: 0}
      - {T: 0.312 s, mass_x: 0, mass_y: 0.7574}
      - {T: 0.096 s, mass_x: 0.1741, mass_y: 0}
      - {T: 0.092 s, mass_x: 0.0002, mass_y: 0}
      - {T: 0.087 s, mass_x: 0, mass_y: 0.1812}
      - {T: 0.047 s, mass_x: 0.0517, mass_y: 0}
      - {T: 0.045 s, mass_x: 0.0001, mass_y: 0}
      - {T: 0.045 s, mass_x: 0, mass_y: 0.045}
  expect: {T_x: 0.355 s, T_y: 0.312 s, mass_x: 0.975, mass_y: 0.9836, n_x: 3, n_y: 3}
  verdict: pass
  tolerance: 0.0001
  note: The columns' sums. Modes 2, 4 and 7 move X; 3, 6 and 9 move Y.

- id: pe-reduction-two-systems
  calc: e030.reduction
  source: Constructed (not a published result); E.030-2026 art. 22, 24, 26
  basis: computed
  inputs: {edition: 2026, system: concrete_dual, system_y: masonry, Ia_x: 0.9, Ia_y: 1.0, Ip_x: 0.85, Ip_y: 0.75, Ia_used: 0.9, Ip_used: 0.85}
  expect: {Ia: 0.9, Ip: 0.75, R_x: 4.725, R_y: 2.025, regular: false}
  verdict: fail
  tolerance: 0.001
  note: 7 and 3 times 0.9 x 0.75. The analysis took the Ip of X alone.

- id: pe-wall-share-short
  calc: e030.wall_share
  source: Constructed (not a published result); E.030-2018 art. 16
  basis: computed
  inputs: {edition: 2018, system: concrete_walls, V_walls: 130 tf, V_total: 200 tf}
  expect: {share: 0.65, system_found: concrete_dual}
  verdict: fail
  note: 130/200 is under 70 %.

- id: pe-emdl-density
  calc: e030.emdl_density
  source: Constructed (not a published result); wall lengths of Morann Pilco (2025), §3.6
  basis: computed
  inputs: {edition: 2026, floor_area: 336.2 m^2, walls: [{name: En X, L: 76.96 m, t: 10 cm}, {name: En Y, L: 118.25 m, t: 10 cm}]}
  expect: {sum_Lt: 19.521 m^2, density: 0.05806, t_least: 10 cm}
  verdict: pass
  tolerance: 0.001
  note: (76.96 + 118.25) x 0.10/336.2.

- id: pe-live-load-partitions
  calc: e020.live_load
  source: Constructed (not a published result); E.020 art. 6.1, 6.3
  basis: computed
  inputs: {use: offices, movable_partitions: full_height, live: 300 kgf/m^2}
  expect: {live_min: 350 kgf/m^2, live: 300 kgf/m^2}
  verdict: fail
  note: 250 + 100.

- id: pe-live-load-sloped-roof
  calc: e020.live_load
  source: Constructed (not a published result); E.020 art. 7.1
  basis: computed
  inputs: {use: roof, slope: 8 deg}
  expect: {live_min: 75 kgf/m^2, live: 75 kgf/m^2}
  note: 100 - 5 x (8 - 3).

- id: pe-storey-weight-masonry
  calc: e020.storey_weight
  source: Morann Pilco (2025), UNJBG, §3.5, weight of a typical storey
  basis: published
  inputs:
    items:
      - {name: Muros, weight: 140520.15 kgf}
      - {name: Alféizares, weight: 8272.8 kgf}
      - {name: Losa aligerada, area: 332.33 m^2, joist_slab: 20 cm}
      - {name: Acabados, area: 332.33 m^2, load: 100 kgf/m^2}
      - {name: Escalera, weight: 12112.9 kgf}
      - {name: Sobrecarga, area: 332.33 m^2, use: housing}
  expect: {dead: 293837.85 kgf, live: 66466 kgf}
  tolerance: 0.0001

- id: pe-storey-weight-by-measures
  calc: e020.storey_weight
  source: Constructed (not a published result); E.020 Anexo 1
  basis: computed
  inputs:
    items:
      - {name: Columnas, count: 10, width: 25 cm, thickness: 40 cm, height: 2.5 m, material: reinforced_concrete}
      - {name: Muros, length: 40 m, height: 2.5 m, thickness: 15 cm, material: solid_masonry}
      - {name: Jardinera, volume: 2 m^3, unit_weight: 1600 kgf/m^3}
      - {name: Baranda, length: 20 m, load: 50 kgf/m}
      - {name: Terraza, area: 30 m^2, load: 400 kgf/m^2, action: live}
  expect: {weights: [6 tf, 27 tf, 3.2 tf, 1 tf, 12 tf], dead: 37.2 tf, live: 12 tf}
  tolerance: 0.0001
  note: 2.5 m³ x 2.4; 15 m³ x 1.8; 2 x 1.6; 20 x 0.05; 30 x 0.4.

- id: pe-wall-loads-category-b
  calc: e020.wall_loads
  source: Constructed (not a published result); E.030-2026 art. 31
  basis: computed
  inputs:
    edition: 2026
    category: B
    L: 4 m
    t: 25 cm
    material: solid_masonry
    storeys:
      - {h: 2.5 m, area: 10 m^2, dead: 400 kgf/m^2, live: 300 kgf/m^2, extra_dead: 1 tf}
      - {h: 2.5 m, area: 10 m^2, dead: 400 kgf/m^2, live: 100 kgf/m^2}
  expect: {PD: [18 tf, 8.5 tf], PL: [4 tf, 1 tf], Pg: [19.75 tf, 8.75 tf], Pm: [22 tf, 9.5 tf]}
  tolerance: 0.0001
  note: Each storey has 4.5 tf of wall and 4 tf of slab. Pg takes half of the floor's 3 tf and a quarter of the roof's 1 tf.

- id: pe-seismic-weight
  calc: e030.weight
  source: Constructed (not a published result); E.030-2026 art. 31
  basis: computed
  inputs: {edition: 2026, category: B, storeys: [{h: 3 m, dead: 200 tf, live: 60 tf}, {h: 3 m, W: 210 tf}, {h: 3 m, dead: 150 tf, live: 20 tf}]}
  expect: {W_storey: [230 tf, 210 tf, 155 tf], W: 595 tf}
  note: 200 + 0.5 x 60, and 150 + 0.25 x 20 at the roof.

- id: pe-applied-shear-short
  calc: e030.applied_shear
  source: Constructed (not a published result); E.030-2026 art. 33.2 and 34.1
  basis: computed
  inputs: {edition: 2026, V_static: 100 tf, V_applied: 80 tf, static_allowed: true}
  expect: {V_design: 100 tf, factor_pending: 1.25}
  verdict: fail

- id: pe-scaling-other-reduction
  calc: e030.scaling
  source: Constructed (not a published result); E.030-2026 art. 44
  basis: computed
  inputs: {edition: 2026, V_static: 200 tf, V_modal: 120 tf, V_scaled: 125 tf, Ia: 0.75, Ip: 1, R: 4.5, R_applied: 6}
  expect: {V_corrected: 160 tf, V_min: 180 tf, factor: 1.125, factor_pending: 1.44}
  verdict: fail
  note: 120 x 6/4.5; 0.9 x 200; 180/125.
