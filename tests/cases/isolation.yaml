# Seismic isolation: single devices, E.031 and ASCE 7-16. README.md gives the format.

- id: co-isolation-target-manizales
  calc: asce7.isolation_target
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22 parts 4 to 12
  basis: published
  inputs:
    W: 4677.837 tf
    Ws: 4210.05 tf
    R: 7
    Tfb: 0.995 s
    b: 22.5 m
    d: 30 m
    y: 15 m
    e: 1.5 m
    SM1: 0.705
    TM: 3 s
    beta_M: 0.15
    storeys:
    - {h: 4.1 m, W: 761.98 tf}
    - {h: 2.9 m, W: 761.98 tf}
    - {h: 2.9 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 766.98 tf}
    - {h: 3.2 m, W: 768.27 tf}
    - {h: 3.2 m, W: 768.78 tf}
    - {h: 3.2 m, W: 371.8 tf}
    positions:
    - {x: 0 m, y: 0 m}
    - {x: 0 m, y: 5 m}
    - {x: 0 m, y: 10 m}
    - {x: 0 m, y: 15 m}
    - {x: 0 m, y: 20 m}
    - {x: 0 m, y: 25 m}
    - {x: 0 m, y: 30 m}
    - {x: 4.5 m, y: 0 m}
    - {x: 4.5 m, y: 5 m}
    - {x: 4.5 m, y: 10 m}
    - {x: 4.5 m, y: 15 m}
    - {x: 4.5 m, y: 20 m}
    - {x: 4.5 m, y: 25 m}
    - {x: 4.5 m, y: 30 m}
    - {x: 9 m, y: 0 m}
    - {x: 9 m, y: 5 m}
    - {x: 9 m, y: 10 m}
    - {x: 9 m, y: 15 m}
    - {x: 9 m, y: 20 m}
    - {x: 9 m, y: 25 m}
    - {x: 9 m, y: 30 m}
    - {x: 13.5 m, y: 0 m}
    - {x: 13.5 m, y: 5 m}
    - {x: 13.5 m, y: 10 m}
    - {x: 13.5 m, y: 15 m}
    - {x: 13.5 m, y: 20 m}
    - {x: 13.5 m, y: 25 m}
    - {x: 13.5 m, y: 30 m}
    - {x: 18 m, y: 0 m}
    - {x: 18 m, y: 5 m}
    - {x: 18 m, y: 10 m}
    - {x: 18 m, y: 15 m}
    - {x: 18 m, y: 20 m}
    - {x: 18 m, y: 25 m}
    - {x: 18 m, y: 30 m}
    - {x: 22.5 m, y: 0 m}
    - {x: 22.5 m, y: 5 m}
    - {x: 22.5 m, y: 10 m}
    - {x: 22.5 m, y: 15 m}
    - {x: 22.5 m, y: 20 m}
    - {x: 22.5 m, y: 25 m}
    - {x: 22.5 m, y: 30 m}
  expect:
    kM: 2092.375 tf/m
    BM: 1.35
    DM: 0.389 m
    Vb: 813.77 tf
    Vst: 761.90 tf
    RI: 2
    Vs: 380.95 tf
    F1: 25.93 tf
    k: 2.09
    F: [1.539 tf, 4.707 tf, 9.974 tf, 17.91 tf, 28.27 tf, 41.12 tf, 55.35 tf, 73.04 tf, 93.23 tf, 56.07 tf]
    PT: 1.165
    DTM: 0.4475 m
  tolerance: 0.003
  printed:
    F: [50.26 tf, 35.55 tf, 36.51 tf, 40.29 tf, 40.29 tf, 40.29 tf, 39.49 tf, 39.55 tf, 39.58 tf, 19.14 tf]
    PT: 2.09
    DTM: 0.45 m
  note: The publication distributes with (storey height x k) instead of (elevation ^ k), measures the isolator coordinates from a corner instead of the centre of mass, and rounds 1.15 DM up to 0.45 m. SM1 is its own figure (the spectrum gives 0.6975). Its storey weights do not add up to Ws and only shape the distribution.
- id: co-isolation-lower-bound
  calc: asce7.isolation
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22 parts 13 to 16
  basis: corrected
  inputs:
    W: 4677.837 tf
    Ws: 4210.05 tf
    R: 7
    Tfb: 0.995 s
    b: 22.5 m
    d: 30 m
    y: 15 m
    e: 1.5 m
    SM1: 0.705
    PT: 1.165
    isolators:
    - {name: NRB, count: 18, Qd: 0 kN, kd: 912 kN/m, Dy: 0 mm}
    - {name: LRB, count: 24, Qd: 75.7 kN, kd: 554 kN/m, Dy: 11.36 mm}
    lambda_Qd: 0.69
    lambda_kd: 0.85
  expect: {kM: 2878 tf/m, TM: 2.558 s, beta_M: 0.06515, BM: 1.061, DM: 0.4224 m, DTM: 0.4857 m, Vb: 1216 tf, Vst: 1113 tf, Vs: 556.5 tf}
  tolerance: 0.005
  printed: {kM: 1482.041 tf/m, TM: 3.564 s, beta_M: 0.13792, DM: 0.389 m, DTM: 0.45 m}
  note: The publication adds the 18 natural-rubber bearings with a thousandth of their stiffness and never iterates on DM. The real system is twice as stiff and far less damped, and TM is below 3 Tfb, so the static procedure alone is not permitted.
- id: co-isolation-nominal
  calc: asce7.isolation
  source: 'Constructed: nominal properties of Agudelo Dávila (2021), UNI Nicaragua, Table 22'
  basis: computed
  inputs:
    W: 4677.837 tf
    Ws: 4210.05 tf
    R: 7
    Tfb: 0.995 s
    b: 22.5 m
    d: 30 m
    y: 15 m
    e: 2.63 m
    SM1: 0.705
    PT: 1.165
    isolators:
    - {name: NRB, count: 18, Qd: 0 kN, kd: 912 kN/m, Dy: 0 mm}
    - {name: LRB, count: 24, Qd: 75.7 kN, kd: 554 kN/m, Dy: 11.36 mm}
    lambda_Qd: 1
    lambda_kd: 1
    storeys:
    - {h: 4.1 m, W: 761.98 tf}
    - {h: 2.9 m, W: 761.98 tf}
    - {h: 2.9 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 782.61 tf}
    - {h: 3.2 m, W: 766.98 tf}
    - {h: 3.2 m, W: 768.27 tf}
    - {h: 3.2 m, W: 768.78 tf}
    - {h: 3.2 m, W: 371.8 tf}
  expect:
    kM: 3570 tf/m
    TM: 2.297 s
    beta_M: 0.09312
    BM: 1.172
    DM: 0.3431 m
    DTM: 0.4281 m
    Vb: 1225 tf
    Vst: 1130 tf
    Vs: 564.8 tf
    RI: 2
    F1: 47.55 tf
    k: 1.297
    F: [8.693 tf, 17.4 tf, 28.01 tf, 40.28 tf, 53.49 tf, 67.49 tf, 80.55 tf, 95.74 tf, 111.4 tf, 61.7 tf]
  tolerance: 0.005
  note: e is 5 % of 30 m plus 1.13 m, the larger published offset between the centres of mass and rigidity of floor 1.
- id: co-bearing-nrb-800
  calc: isolator.elastomeric
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22 parts 13 and 17
  basis: corrected
  inputs: {type: natural_rubber, D: 800 mm, Di: 20 mm, tr: 5.4 mm, n_layers: 30, G: 0.294 MPa, E0: 1.64 MPa, E_bulk: 1200 MPa, P: 131.229 tf, DTM: 388.91 mm}
  expect: {A: 502300 mm^2, Tr: 162 mm, S1: 36.1, S2: 4.938, kd: 912 kN/m, shear_strain: 2.4007, Eb: 603.583 MPa, alpha_c: 0.994, beta_c: 0.7671, sigma_cr: 51.374 MPa, Pcr: 2630.507 tf, sigma_cr_displaced: 32.2 MPa, sigma: 2.563 MPa, Ar: 204258 mm^2, kv: 2798 kN/mm}
  verdict: pass
  tolerance: 0.003
  printed: {beta_c: 0.809, sigma_cr_displaced: 31.188 MPa}
  note: The printed beta_c leaves out the 0.15 of its own formula. Ar and kv are not printed.
- id: co-bearing-lrb-600-catalogue-strain
  calc: isolator.elastomeric
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22 parts 13 and 16
  basis: published
  inputs: {type: lead_rubber, D: 600 mm, Di: 110 mm, tr: 4 mm, n_layers: 50, G: 0.385 MPa, E0: 2.2 MPa, E_bulk: 1176 MPa, P: 131.229 tf, DTM: 200 mm}
  expect: {A: 273200 mm^2, S1: 37.5, S2: 3, Qd: 75.7 kN, kd: 554 kN/m, Dy: 11.4 mm, keff: 932 kN/m, beta_eff: 0.244, shear_strain: 1}
  verdict: pass
  tolerance: 0.003
  note: The catalogue values hold at 100 % shear strain.
- id: co-bearing-nrb-800-total-displacement
  calc: isolator.elastomeric
  source: 'Constructed: the bearing of Agudelo Dávila (2021), UNI Nicaragua, Table 22 at its own D* = 0.467 m'
  basis: computed
  inputs: {type: natural_rubber, D: 800 mm, Di: 20 mm, tr: 5.4 mm, n_layers: 30, G: 0.294 MPa, E0: 1.64 MPa, E_bulk: 1200 MPa, P: 131.229 tf, DTM: 467 mm}
  expect: {shear_strain: 2.883, sigma_cr_displaced: 28.36 MPa, Ar: 151517 mm^2, Pcr_overlap: 793 tf, D_min: 583.8 mm, Tr_min: 186.8 mm}
  verdict: fail
  tolerance: 0.003
  note: The publication checks at DM only; at the displacement it says must be absorbed the strain passes its own limit of 2.5.
- id: co-bearing-dowelled-roll-out
  calc: isolator.elastomeric
  source: 'Constructed: a lightly loaded dowelled bearing'
  basis: computed
  inputs: {type: lead_rubber, D: 700 mm, Di: 140 mm, tr: 6 mm, n_layers: 30, G: 0.385 MPa, E0: 2.2 MPa, E_bulk: 1176 MPa, P: 35 tf, DTM: 420 mm, height: 340 mm, connection: dowelled}
  expect: {keff: 1132 kN/m, shear_strain: 2.333, sigma_cr: 40.77 MPa, sigma_cr_displaced: 18.75 MPa, sigma: 0.929 MPa, rollout: 330 mm}
  verdict: fail
  tolerance: 0.003
  note: Strain and buckling pass; roll-out does not.
- id: gt-lrb-405-55
  calc: isolator.lead_rubber
  source: Pérez García (2023), USAC, Table 30, Appendix 18
  basis: corrected
  inputs:
    D: 405 mm
    D_lead: 55 mm
    Tr: 220 mm
    G: 0.4 MPa
    tau_lead: 10 MPa
    k1_ratio: 10
    DM: 200 mm
  expect: {Qd: 23.76 kN, kd: 0.23 kN/mm, k1: 2.3 kN/mm, Dy: 11.48 mm, Fy: 26.4 kN, F_max: 69.76 kN, keff: 0.3487 kN/mm, E_loop: 17.92 kN*m, beta_eff: 0.2044, shear_strain: 0.9091}
  tolerance: 0.005
  printed: {beta_eff: 0.0328}
  note: The printed damping is about 2 pi times too small; the system damping printed elsewhere agrees with the formula used here.
- id: gt-lrb-405-55-upper
  calc: isolator.lead_rubber
  source: Pérez García (2023), USAC, Tables 30-31 (result not printed)
  basis: computed
  inputs:
    D: 405 mm
    D_lead: 55 mm
    Tr: 220 mm
    G: 0.4 MPa
    tau_lead: 10 MPa
    k1_ratio: 10
    DM: 200 mm
    lambda_Qd: 1.5
    lambda_kd: 1.3
  expect: {Qd: 35.64 kN, kd: 0.2989 kN/mm, k1: 2.989 kN/mm, Dy: 13.25 mm, Fy: 39.6 kN, F_max: 95.41 kN, keff: 0.4771 kN/mm, E_loop: 26.62 kN*m, beta_eff: 0.222, shear_strain: 0.9091}
  tolerance: 0.005
- id: gt-lrb-405-55-lower
  calc: isolator.lead_rubber
  source: Pérez García (2023), USAC, Tables 30-31 (result not printed)
  basis: computed
  inputs:
    D: 405 mm
    D_lead: 55 mm
    Tr: 220 mm
    G: 0.4 MPa
    tau_lead: 10 MPa
    k1_ratio: 10
    DM: 200 mm
    lambda_Qd: 0.8
    lambda_kd: 0.8
  expect: {Qd: 19.01 kN, kd: 0.1839 kN/mm, k1: 1.839 kN/mm, Dy: 11.48 mm, Fy: 21.12 kN, F_max: 55.79 kN, keff: 0.279 kN/mm, E_loop: 14.33 kN*m, beta_eff: 0.2044, shear_strain: 0.9091}
  tolerance: 0.005
- id: gt-lrb-405-43
  calc: isolator.lead_rubber
  source: Pérez García (2023), USAC, §4.2.1.9 (result not printed)
  basis: computed
  inputs:
    D: 405 mm
    D_lead: 43 mm
    Tr: 220 mm
    G: 0.4 MPa
    tau_lead: 10 MPa
    k1_ratio: 10
    DM: 160 mm
  expect: {Qd: 14.52 kN, kd: 0.2316 kN/mm, k1: 2.316 kN/mm, Dy: 6.967 mm, Fy: 16.14 kN, F_max: 51.58 kN, keff: 0.3223 kN/mm, E_loop: 8.889 kN*m, beta_eff: 0.1714, shear_strain: 0.7273}
  tolerance: 0.005
- id: gt-isolation-6-upper-as-run
  calc: asce7.isolation
  source: Pérez García (2023), USAC, §4.2.1, Tables 34-35
  basis: corrected
  inputs:
    W: 4081.23 tf
    Ws: 3449.36 tf
    SM1: 0.68
    R: 4
    b: 16.6 m
    d: 42.3 m
    y: 21.108 m
    e: 0.779 m
    PT: 1.02
    isolators:
      - {count: 224, Qd: 23.76 kN, kd: 0.23 kN/mm, Dy: 11.48 mm}
    lambda_Qd: 1.0
    lambda_kd: 1.135
    D_capacity: 200 mm
    Tfb: 0.293 s
    storeys:
      - {h: 2.65 m, W: 610.89 tf}
      - {h: 2.65 m, W: 610.89 tf}
      - {h: 2.65 m, W: 572.46 tf}
      - {h: 2.65 m, W: 572.46 tf}
      - {h: 2.65 m, W: 543.72 tf}
      - {h: 2.65 m, W: 538.94 tf}
  expect: {DM: 139.879 mm, TM: 1.29 s, kM: 96.52 kN/mm, beta_M: 0.2304, BM: 1.56, DTM: 160.861 mm, Vb: 1376.32 tf, Vst: 1281.6 tf, RI: 1.5, Vs_activation: 842.3 tf, Vs: 854.4 tf, F1: 63.16 tf, k: 0.9452, F: [47.68 tf, 91.81 tf, 126.2 tf, 165.7 tf, 194.3 tf, 228.8 tf], F_restoring: 416.8 tf}
  verdict: pass
  tolerance: 0.005
  printed: {Vst: 1164.36 tf, Vs: 776.24 tf, F1: 141.31 tf, F: [137.47 tf, 137.47 tf, 128.83 tf, 128.83 tf, 122.36 tf, 121.28 tf]}
  note: The printed results follow from these lambda factors, not from those of Table 31. Its Vst uses a damping 100 times too small in the exponent, and its F uses storey heights instead of heights above the base level.
- id: gt-isolation-6-lower-as-run
  calc: asce7.isolation
  source: Pérez García (2023), USAC, Table 35
  basis: corrected
  inputs:
    W: 4081.23 tf
    Ws: 3449.36 tf
    SM1: 0.68
    R: 4
    b: 16.6 m
    d: 42.3 m
    y: 21.108 m
    e: 0.779 m
    PT: 1.02
    isolators:
      - {count: 224, Qd: 23.76 kN, kd: 0.23 kN/mm, Dy: 11.48 mm}
    lambda_Qd: 1.0
    lambda_kd: 0.9
    D_capacity: 200 mm
  expect: {DM: 145.696 mm, TM: 1.39 s, kM: 82.92 kN/mm, beta_M: 0.2584, BM: 1.62, DTM: 167.551 mm, Vb: 1231.18 tf, Vst: 1160.1 tf, RI: 1.5, Vs_activation: 852.3 tf, Vs: 852.3 tf, F_restoring: 344.3 tf}
  verdict: pass
  tolerance: 0.005
  printed: {Vst: 1041.7 tf, Vs: 694.47 tf}
  note: The printed results follow from these lambda factors, not from those of Table 31. Its Vst uses a damping 100 times too small in the exponent. Here the activation force governs Vs.
- id: gt-isolation-6-upper
  calc: asce7.isolation
  source: Pérez García (2023), USAC, Tables 30-31 (result not printed)
  basis: computed
  inputs:
    W: 4081.23 tf
    Ws: 3449.36 tf
    SM1: 0.68
    R: 4
    b: 16.6 m
    d: 42.3 m
    y: 21.108 m
    e: 2.115 m
    PT: 1.02
    isolators:
      - {count: 224, Qd: 23.76 kN, kd: 0.23 kN/mm, Dy: 11.48 mm}
    lambda_Qd: 1.5
    lambda_kd: 1.3
    D_capacity: 200 mm
    Tfb: 0.293 s
    storeys:
      - {h: 2.65 m, W: 610.89 tf}
      - {h: 2.65 m, W: 610.89 tf}
      - {h: 2.65 m, W: 572.46 tf}
      - {h: 2.65 m, W: 572.46 tf}
      - {h: 2.65 m, W: 543.72 tf}
      - {h: 2.65 m, W: 538.94 tf}
  expect: {DM: 105.5 mm, TM: 1.063 s, kM: 142.7 kN/mm, beta_M: 0.301, BM: 1.702, DTM: 131.8 mm, Vb: 1534.4 tf, Vst: 1471.8 tf, RI: 1.5, Vs_activation: 867.7 tf, Vs: 981.2 tf, F1: 41.71 tf, k: 1.235, F: [36.7 tf, 86.37 tf, 133.5 tf, 190.5 tf, 238.3 tf, 295.8 tf], F_restoring: 360.2 tf}
  verdict: pass
  tolerance: 0.005
  note: Factors of Table 31, and e = 5 % of the long side, as the standard asks.
- id: gt-isolation-6-lower
  calc: asce7.isolation
  source: Pérez García (2023), USAC, Tables 30-31 (result not printed)
  basis: computed
  inputs:
    W: 4081.23 tf
    Ws: 3449.36 tf
    SM1: 0.68
    R: 4
    b: 16.6 m
    d: 42.3 m
    y: 21.108 m
    e: 2.115 m
    PT: 1.02
    isolators:
      - {count: 224, Qd: 23.76 kN, kd: 0.23 kN/mm, Dy: 11.48 mm}
    lambda_Qd: 0.8
    lambda_kd: 0.8
    D_capacity: 200 mm
  expect: {DM: 170.1 mm, TM: 1.56 s, kM: 66.25 kN/mm, beta_M: 0.2243, BM: 1.549, DTM: 212.5 mm, Vb: 1149.1 tf, Vst: 1067.3 tf, RI: 1.5, Vs_activation: 840.1 tf, Vs: 840.1 tf, F_restoring: 357.5 tf}
  verdict: fail
  tolerance: 0.005
  note: Factors of Table 31, and e = 5 % of the long side, as the standard asks. The bearings then exceed their rated displacement.
- id: gt-isolation-weak-restoring
  calc: asce7.isolation
  source: Constructed (not a published result)
  basis: computed
  inputs: {W: 4000 tf, Ws: 3400 tf, SM1: 0.4, R: 4, b: 16 m, d: 40 m, y: 20 m, e: 2 m, PT: 1.0, isolators: [{count: 60, Qd: 25 kN, kd: 0.12 kN/mm, Dy: 12 mm}], lambda_Qd: 1.0, lambda_kd: 1.0, D_capacity: 400 mm}
  expect: {DM: 184 mm, TM: 3.207 s, beta_M: 0.316, DTM: 231.6 mm, F_restoring: 67.54 tf}
  verdict: fail
  tolerance: 0.005
  note: It fails only on restoring force, which must reach 100 tf.
- id: mx-pendulum
  calc: isolator.friction_pendulum
  source: Iñiguez Sánchez (2021), UNAM, §2.3.2
  basis: corrected
  inputs: {W: 136.013 tf, R: 3.96 m, mu: 0.08, DM: 1.04 m}
  expect: {Qd: 10.88 tf, kd: 34.35 tf/m, keff: 44.81 tf/m, Teff: 3.50 s, beta_eff: 0.1486, F_max: 46.6 tf, rise: 13.9 cm}
  tolerance: 0.003
  printed: {keff: 45.06 tf/m}
  note: The publication's own expression for keff gives the value here. Its pre-design assumed 5 % damping; the bearing has three times that.
- id: mx-pendulum-from-pressure
  calc: isolator.friction_pendulum
  source: 'Constructed: Iñiguez Sánchez (2021), UNAM, eq. 1.3'
  basis: computed
  inputs: {W: 210 tf, R: 2.235 m, p: 40 MPa, DM: 0.35 m}
  expect: {mu: 0.06398, Qd: 13.44 tf, kd: 93.96 tf/m, keff: 132.4 tf/m, Teff: 2.527 s, beta_eff: 0.1847, F_max: 46.32 tf, rise: 2.758 cm}
  tolerance: 0.003
  note: The pressure enters the friction formula in ksi.
- id: mx-isolation-target
  calc: asce7.isolation_target
  source: Iñiguez Sánchez (2021), UNAM, §2.3.2
  basis: published
  inputs: {W: 3264.322 tf, SM1: 1.04, TM: 3.5 s, beta_M: 0.05, b: 16 m, d: 31.44 m, y: 15.72 m, e: 1.57 m, PT: 1.25}
  expect: {kM: 1072.38 tf/m, BM: 1, DM: 0.90 m, DTM: 1.04 m}
  tolerance: 0.006
- id: mx-isolation-nominal
  calc: asce7.isolation
  source: Iñiguez Sánchez (2021), UNAM, §2.3.2
  basis: corrected
  inputs:
    W: 3264.322 tf
    SM1: 1.04
    b: 16 m
    d: 31.44 m
    y: 15.72 m
    e: 1.57 m
    PT: 1.25
    Tfb: 0.36 s
    lambda_Qd: 1
    lambda_kd: 1
    isolators:
    - {name: FPS, count: 24, Qd: 10.881 tf, kd: 34.347 tf/m, Dy: 0 mm}
  expect: {kM: 1336 tf/m, TM: 3.136 s, beta_M: 0.2438, BM: 1.588, DM: 0.5103 m, DTM: 0.588 m, Vb: 681.8 tf}
  tolerance: 0.005
  printed: {TM: 3.50 s, beta_M: 0.05, DM: 0.90 m, DTM: 1.04 m}
  note: The publication stops at its target values; iterating with the damping that the pendulums provide gives these.
- id: mx-isolation-lower-bound
  calc: asce7.isolation
  source: 'Constructed: the system of Iñiguez Sánchez (2021), UNAM, §2.3.2 with assumed friction bounds and Ws'
  basis: computed
  inputs:
    W: 3264.322 tf
    SM1: 1.04
    b: 16 m
    d: 31.44 m
    y: 15.72 m
    e: 1.57 m
    PT: 1.25
    Tfb: 0.36 s
    Ws: 2798 tf
    R: 2
    abrupt: true
    isolators:
    - {name: FPS, count: 24, Qd: 10.881 tf, kd: 34.347 tf/m, Dy: 0 mm}
    lambda_Qd: 0.8
    lambda_kd: 1
  expect: {kM: 1183 tf/m, TM: 3.332 s, beta_M: 0.1931, BM: 1.479, DM: 0.5819 m, DTM: 0.6705 m, Vb: 688.6 tf, Vst: 655.1 tf, RI: 1, Vs: 655.1 tf}
  tolerance: 0.005
- id: pe-iso-spectrum-upper-bound
  calc: e031.spectrum
  source: Mamani & Silva (2024), PUCP, Tables 2 and 55
  basis: published
  inputs: {edition: 2018, zone: 4, soil: S1, periods: [1.836 s]}
  expect: {Z: 0.45, S: 1.0, Tp: 0.4 s, TL: 2.5 s, C: [0.5447], Sa: [0.3675]}
  tolerance: 0.005
  note: Printed as 360.54 cm/s^2. The period is the unrounded value of 1.84 s.
- id: pe-iso-spectrum-target-period
  calc: e031.spectrum
  source: Mamani & Silva (2024), PUCP, Table 8
  basis: corrected
  inputs: {edition: 2018, zone: 4, soil: S1, periods: [2.364 s]}
  expect: {C: [0.423], Sa: [0.2855]}
  tolerance: 0.005
  printed: {Sa: [0.3019]}
  note: The printed 2.962 m/s^2 comes from the branch T > TL, but 2.364 s is below TL = 2.5 s.
- id: pe-iso-spectrum-long-period
  calc: e031.spectrum
  source: Mamani & Silva (2024), PUCP, Table 54
  basis: published
  inputs: {edition: 2018, zone: 4, soil: S1, periods: [3.01 s]}
  expect: {C: [0.2759], Sa: [0.1864]}
  tolerance: 0.005
  note: Printed as 182.89 cm/s^2.
- id: pe-iso-spectrum-rising-branch
  calc: e031.spectrum
  source: Mamani & Silva (2024), PUCP, §3.2 (variant, not printed)
  basis: computed
  inputs: {edition: 2018, zone: 4, soil: S1, periods: [0.04 s]}
  expect: {C: [1.75], Sa: [1.181]}
  tolerance: 0.002
- id: pe-iso-hdr-ais1-nominal
  calc: isolator.high_damping
  source: Mamani & Silva (2024), PUCP, Tables 24-25
  basis: published
  inputs: {keff_nominal: 110 tf/m, beta_nominal: 0.15, D_nominal: 22.5 cm, k1_ratio: 10}
  expect:
    k1: 831.18 tf/m
    kd: 83.118 tf/m
    Qd: 6.05 tf
    Fy: 6.72 tf
    Dy: 8.09 mm
    F_max: 24.75 tf
    keff: 110 tf/m
    beta_eff: 0.15
  tolerance: 0.003
- id: pe-iso-hdr-ais1-lower
  calc: isolator.high_damping
  source: Mamani & Silva (2024), PUCP, Tables 26-27
  basis: published
  inputs:
    keff_nominal: 110 tf/m
    beta_nominal: 0.15
    D_nominal: 22.5 cm
    k1_ratio: 10
    lambda_kd: 0.8
    lambda_Qd: 0.8
    DM: 27.3 cm
  expect:
    k1: 831.18 tf/m
    kd: 66.49 tf/m
    Qd: 4.84 tf
    Fy: 5.26 tf
    Dy: 6.33 mm
    F_max: 22.99 tf
    keff: 84.22 tf/m
    beta_eff: 0.1309
  tolerance: 0.003
- id: pe-iso-hdr-ais1-upper
  calc: isolator.high_damping
  source: Mamani & Silva (2024), PUCP, Tables 26 and 28
  basis: published
  inputs:
    keff_nominal: 110 tf/m
    beta_nominal: 0.15
    D_nominal: 22.5 cm
    k1_ratio: 10
    lambda_kd: 2.0
    lambda_Qd: 1.7
    DM: 16.84 cm
  expect:
    k1: 831.18 tf/m
    kd: 166.24 tf/m
    Qd: 10.28 tf
    Fy: 12.85 tf
    Dy: 15.46 mm
    F_max: 38.28 tf
    keff: 227.3 tf/m
    beta_eff: 0.1553
  tolerance: 0.003
- id: pe-iso-slider-preliminary
  calc: isolator.flat_slider
  source: Mamani & Silva (2024), PUCP, Table 9
  basis: published
  inputs: {W: 130 tf, mu: 0.08, DM: 0.311 m}
  expect: {Qd: 10.4 tf, keff: 33.5 tf/m, beta_eff: 0.637, c: 26.82 tf*s/m}
  tolerance: 0.005
- id: pe-iso-slider-lower
  calc: isolator.flat_slider
  source: Mamani & Silva (2024), PUCP, Tables 25-27
  basis: corrected
  inputs: {W: 84.375 tf, mu: 0.08, Dy: 1.5 mm, lambda_mu: 0.8, DM: 27.3 cm}
  expect: {Qd: 5.4 tf, k1: 3600 tf/m, keff: 19.78 tf/m, beta_eff: 0.6331}
  tolerance: 0.003
  printed: {keff: 24 tf/m}
  note: W is back-computed from the printed Qd = 6.75 tf and mu = 0.08. The publication multiplies the nominal keff by lambda instead of dividing the bounded Qd by the displacement of this bound.
- id: pe-iso-isolation-target-period
  calc: e031.isolation_target
  source: Mamani & Silva (2024), PUCP, §4.3.2, Table 8
  basis: corrected
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    TM: 2.364 s
    beta_M: 0.15
  expect: {W: 6436 tf, kM: 4634.9 tf/m, c: 523.1 tf*s/m, BM: 1.35, Sa: 0.2855, DM: 0.2937 m}
  tolerance: 0.005
  printed: {Sa: 0.3019, DM: 0.311 m}
  note: The publication reads the spectrum on the branch T > TL although TM < TL.
- id: pe-iso-isolation-lower-x
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, §5.1, Table 54
  basis: corrected
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    Lx: 17.07 m
    Ly: 38.8 m
    direction: X
    y: 20.04 m
    e_natural: 0.16 m
    bound: lower
    kM: 2883.24 tf/m
    beta_M: 0.1878
    T_theta: 2.70 s
    gap: 40 cm
  expect:
    TM: 3.01 s
    BM: 1.463
    DM: 28.65 cm
    e: 2.1 m
    PT: 1.11
    DTM: 35.19 cm
    DM_prime: 27.71 cm
    time_history_required: true
  verdict: pass
  tolerance: 0.01
  printed: {BM: 1.49, DM: 28.18 cm, DTM: 34.54 cm, DM_prime: 27.23 cm}
  note: 'The publication departs from the linear interpolation of E.031 Table 5: its 1.49 matches (beta/0.05)^0.3. Its drawings give DTM = 35.32 cm.'
- id: pe-iso-isolation-upper-x
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, §5.1, Tables 55 and 60
  basis: corrected
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    bound: upper
    kM: 7682 tf/m
    beta_M: 0.2139
    F_activation: 450.95 tf
  expect:
    W: 6436 tf
    Ws: 5475 tf
    TM: 1.84 s
    Sa: 0.3675
    BM: 1.528
    DM: 20.16 cm
    Vb: 1549 tf
    Vst: 1436 tf
    Ra: 2.0
    Vs: 718.2 tf
    Vs_fixed_base: 271 tf
    Vs_activation: 418.2 tf
    k: 2.37
    F1: 56.16 tf
    F: [2.974 tf, 15.33 tf, 40 tf, 79.01 tf, 133.9 tf, 206.2 tf, 240.7 tf]
  tolerance: 0.005
  printed:
    BM: 1.57
    DM: 19.7 cm
    Vb: 1513 tf
    Vst: 1404 tf
    Vs: 702 tf
    Vs_fixed_base: 670.7 tf
    Vs_activation: 625.77 tf
    F: [2.91 tf, 14.98 tf, 39.1 tf, 77.23 tf, 130.93 tf, 201.54 tf, 235.3 tf]
  note: 'The publication departs from the linear interpolation of E.031 Table 5: its 1.57 matches 4/(1 - ln beta), which lowers every force by 2.3 %. Its fixed-base minimum divides by Ra = 2, not by R = 8 with C/R >= 0.11. Its activation minimum matches 1.5 times the upper-bound yield force, whereas art. 21.3 c applies 1.5 to the nominal one. F_activation is the sum of the upper-bound Fy.'
- id: pe-iso-isolation-devices-lower-x
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, Tables 6, 25 and 26 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    isolators:
      - {name: AIS-1, type: high_damping, count: 11, Qd: 6.05 tf, kd: 83.118 tf/m, k1: 831.18 tf/m}
      - {name: AIS-2, type: high_damping, count: 12, Qd: 10.45 tf, kd: 143.563 tf/m, k1: 1435.63 tf/m}
      - {name: SL, type: flat_slider, count: 4, W: 84.375 tf, mu: 0.08, Dy: 1.5 mm}
    device_class: I
    Lx: 17.07 m
    Ly: 38.8 m
    direction: X
    y: 20.04 m
    e_natural: 0.16 m
    bound: lower
    T_theta: 2.70 s
    gap: 40 cm
  expect:
    Qd: 175.2 tf
    kd: 2110 tf/m
    kM: 2644 tf/m
    beta_M: 0.1264
    TM: 3.13 s
    BM: 1.279
    DM: 32.78 cm
    DTM: 39.64 cm
    Vb: 866.7 tf
    Vst: 775.9 tf
    F_activation: 451.1 tf
    Vs_fixed_base: 271 tf
    Vs_activation: 403.8 tf
    Vs: 403.8 tf
    F_restoring: 345.8 tf
    F_restoring_min: 160.9 tf
  verdict: pass
  tolerance: 0.005
  note: T_theta is illustrative; in a memoria it must come from a model with the stiffness of this same bound.
- id: pe-iso-isolation-devices-upper-y
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, Tables 6, 25 and 26 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    isolators:
      - {name: AIS-1, type: high_damping, count: 11, Qd: 6.05 tf, kd: 83.118 tf/m, k1: 831.18 tf/m}
      - {name: AIS-2, type: high_damping, count: 12, Qd: 10.45 tf, kd: 143.563 tf/m, k1: 1435.63 tf/m}
      - {name: SL, type: flat_slider, count: 4, W: 84.375 tf, mu: 0.08, Dy: 1.5 mm}
    device_class: I
    Lx: 17.07 m
    Ly: 38.8 m
    direction: Y
    y: 8.27 m
    e_natural: 0.127 m
    bound: upper
    gap: 40 cm
  expect:
    Qd: 369.5 tf
    kd: 5274 tf/m
    kM: 6720 tf/m
    beta_M: 0.1296
    TM: 1.963 s
    BM: 1.289
    DM: 25.55 cm
    DTM: 29.38 cm
    Vb: 1717 tf
    Vst: 1539 tf
    F_activation: 451.1 tf
    Vs_fixed_base: 271 tf
    Vs_activation: 404.3 tf
    Vs: 769.6 tf
    F_restoring: 673.8 tf
    F_restoring_min: 160.9 tf
    k: 1.433
    F1: 88.98 tf
    F: [14.78 tf, 39.9 tf, 71.35 tf, 107.8 tf, 148.4 tf, 192.7 tf, 194.8 tf]
  verdict: pass
  tolerance: 0.005
- id: pe-iso-isolation-gap-too-small
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, Tables 6, 25 and 26 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    isolators:
      - {name: AIS-1, type: high_damping, count: 11, Qd: 6.05 tf, kd: 83.118 tf/m, k1: 831.18 tf/m}
      - {name: AIS-2, type: high_damping, count: 12, Qd: 10.45 tf, kd: 143.563 tf/m, k1: 1435.63 tf/m}
      - {name: SL, type: flat_slider, count: 4, W: 84.375 tf, mu: 0.08, Dy: 1.5 mm}
    device_class: II
    Lx: 17.07 m
    Ly: 38.8 m
    direction: X
    y: 20.04 m
    e_natural: 0.16 m
    bound: lower
    gap: 40 cm
  expect: {Qd: 169.8 tf, DM: 33.1 cm, PT: 1.0, DTM: 42.4 cm, F_activation: 499.7 tf}
  verdict: fail
  tolerance: 0.005
  note: No rotational period is given, so PT = 1 and DTM exceeds the gap.
- id: pe-iso-isolation-no-restoring-force
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, Tables 6, 25 and 26 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.79 s
    R0: 8
    isolators:
      - {name: AIS-1, type: high_damping, count: 23, Qd: 12 tf, kd: 40 tf/m, k1: 400 tf/m}
      - {name: SL, type: flat_slider, count: 4, W: 84.375 tf, mu: 0.08, Dy: 1.5 mm}
    device_class: I
    bound: lower
  expect: {kM: 1756 tf/m, beta_M: 0.3327, BM: 1.765, DM: 23.75 cm, F_restoring: 87.41 tf, F_restoring_min: 160.9 tf}
  verdict: fail
  tolerance: 0.005
- id: pe-iso-isolation-four-storeys-abrupt
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, §3.1 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 3
    soil: S2
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.45 s
    R0: 4
    bound: upper
    kM: 2600 tf/m
    beta_M: 0.22
    abrupt: true
  expect:
    TM: 2.496 s
    DM: 29.23 cm
    Vb: 759.9 tf
    Vst: 713.6 tf
    Ra: 1.5
    Vs: 475.7 tf
    Vs_fixed_base: 148.4 tf
    time_history_required: false
  tolerance: 0.005
- id: pe-iso-isolation-deep-framing
  calc: e031.isolation
  source: Mamani & Silva (2024), PUCP, §3.1 (variant, not printed)
  basis: computed
  inputs:
    edition: 2018
    zone: 3
    soil: S2
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    Tfb: 0.45 s
    R0: 4
    bound: upper
    kM: 3200 tf/m
    beta_M: 0.17
    framing_distance: 1.0 m
  expect: {Ws: 4025 tf, Vb: 1021 tf, Vst: 1021 tf, Vs: 681 tf}
  tolerance: 0.005
  note: More than 900 mm from the top of the isolator to the underside of the base framing, so Ws = W (art. 21.2 c).
- id: pe-iso-loops-lower-x
  calc: e031.time_history
  source: Mamani & Silva (2024), PUCP, Tables 45-46
  basis: published
  inputs:
    W: 6436.33 tf
    Qd: 197.47 tf
    Dy: 0.70 cm
    motions:
      - {name: Arequipa 2001, D_pos: 15.89 cm, D_neg: 16.74 cm, F_pos: 526.08 tf, F_neg: 524.55 tf}
      - {name: La Reserva 1974, D_pos: 24.99 cm, D_neg: 19.49 cm, F_pos: 587.78 tf, F_neg: 696.74 tf}
      - {name: Pisco 2007, D_pos: 22.98 cm, D_neg: 21.16 cm, F_pos: 611.27 tf, F_neg: 648.16 tf}
      - {name: Viña del Mar 2010, D_pos: 19.69 cm, D_neg: 20.16 cm, F_pos: 599.22 tf, F_neg: 593.69 tf}
      - {name: Curicó 2010, D_pos: 38.56 cm, D_neg: 34.17 cm, F_pos: 901.47 tf, F_neg: 973.04 tf}
      - {name: Moquegua 2001, D_pos: 20.41 cm, D_neg: 23.33 cm, F_pos: 672.14 tf, F_neg: 598.51 tf}
      - {name: Maipú 2010, D_pos: 21.86 cm, D_neg: 28.62 cm, F_pos: 779.15 tf, F_neg: 606.96 tf}
  expect:
    keff: [3219.83 tf/m, 2887.86 tf/m, 2853.26 tf/m, 2993.5 tf/m, 2577.35 tf/m, 2905.01 tf/m, 2745.86 tf/m]
    beta_eff: [0.229, 0.1896, 0.1933, 0.2033, 0.1315, 0.1915, 0.1763]
    kM: 2883.24 tf/m
    beta_M: 0.1878
    TM: 3 s
  tolerance: 0.004
- id: pe-iso-loops-upper-x
  calc: e031.time_history
  source: Mamani & Silva (2024), PUCP, Tables 49-50
  basis: published
  inputs:
    W: 6436.33 tf
    Qd: 410.51 tf
    Dy: 1.72 cm
    motions:
      - {name: Arequipa 2001, D_pos: 11.39 cm, D_neg: 14.02 cm, F_pos: 948.39 tf, F_neg: 1075.76 tf}
      - {name: La Reserva 1974, D_pos: 16.91 cm, D_neg: 17.07 cm, F_pos: 1214.99 tf, F_neg: 1253.12 tf}
      - {name: Pisco 2007, D_pos: 14.69 cm, D_neg: 15.82 cm, F_pos: 1129.84 tf, F_neg: 1188.37 tf}
      - {name: Viña del Mar 2010, D_pos: 11.69 cm, D_neg: 15.67 cm, F_pos: 1202.38 tf, F_neg: 962.34 tf}
      - {name: Curicó 2010, D_pos: 11.13 cm, D_neg: 13.87 cm, F_pos: 940.20 tf, F_neg: 975.77 tf}
      - {name: Moquegua 2001, D_pos: 12.87 cm, D_neg: 13.28 cm, F_pos: 1022.81 tf, F_neg: 1060.71 tf}
      - {name: Maipú 2010, D_pos: 13.09 cm, D_neg: 15.18 cm, F_pos: 1107.57 tf, F_neg: 985.28 tf}
  expect:
    keff: [7965.96 tf/m, 7263.42 tf/m, 7598.2 tf/m, 7911.99 tf/m, 7663.88 tf/m, 7967.57 tf/m, 7403.08 tf/m]
    beta_eff: [0.2233, 0.1904, 0.2001, 0.2111, 0.2353, 0.2179, 0.2194]
    kM: 7682.01 tf/m
    beta_M: 0.2139
    TM: 1.84 s
  tolerance: 0.004
- id: pe-iso-scaling-spectral-x
  calc: e031.scaling
  source: Mamani & Silva (2024), PUCP, Tables 54-55
  basis: published
  inputs:
    procedure: spectral
    Vb: 1513 tf
    Vst: 1404 tf
    Ra: 2
    Vs_limit: 670.7 tf
    Vb_dynamic: 1283.9 tf
    Vs_dynamic: 554.7 tf
    DTM: 34.54 cm
    DTM_dynamic: 25.27 cm
  expect:
    Vb_min: 1362.1 tf
    scale_substructure: 1.06
    Vs_min: 670.7 tf
    scale_superstructure: 1.21
    DTM_min: 27.63 cm
    DTM_design: 27.63 cm
  tolerance: 0.005
  note: Vb, Vst and Vs_limit are the printed values, taken as given.
- id: pe-iso-scaling-time-history-x
  calc: e031.scaling
  source: Mamani & Silva (2024), PUCP, Table 56 (variant, not printed)
  basis: computed
  inputs:
    procedure: time_history
    regular: true
    Vb: 1513 tf
    Vst: 1404 tf
    Ra: 2
    Vs_limit: 418.3 tf
    Vb_dynamic: 1104.48 tf
    Vs_dynamic: 525.58 tf
  expect: {Vb_min: 1362 tf, scale_substructure: 1.233, Vs_min: 561.6 tf, scale_superstructure: 1.069}
  tolerance: 0.003
- id: pe-iso-irregularity-x
  calc: e031.irregularity
  source: Mamani & Silva (2024), PUCP, Table 18
  basis: published
  inputs:
    category: C
    zone: 4
    storeys:
      - {stiffness: 143545 tf/m, strength: 881 tf}
      - {stiffness: 105959 tf/m, strength: 770 tf}
      - {stiffness: 92708 tf/m, strength: 659 tf}
      - {stiffness: 85664 tf/m, strength: 543 tf}
      - {stiffness: 79106 tf/m, strength: 418 tf}
      - {stiffness: 67795 tf/m, strength: 281 tf}
      - {stiffness: 41359 tf/m, strength: 131 tf}
  expect:
    stiffness_ratio: [1.35, 1.14, 1.08, 1.08, 1.17, 1.64]
    stiffness_ratio_3: [1.51, 1.23, 1.2, 1.37]
    strength_ratio: [1.14, 1.17, 1.21, 1.3, 1.49, 2.14]
    soft_storey: false
    weak_storey: false
    extreme: false
    regular: true
  verdict: pass
  tolerance: 0.01
  note: The publication enters the spectral storey shears in place of the storey strengths.
- id: pe-iso-irregularity-extreme-soft-storey
  calc: e031.irregularity
  source: Mamani & Silva (2024), PUCP, Tables 17-18 (variant, not printed)
  basis: computed
  inputs:
    category: C
    zone: 4
    storeys:
      - {stiffness: 60000 tf/m, strength: 881 tf}
      - {stiffness: 105959 tf/m, strength: 770 tf}
      - {stiffness: 92708 tf/m, strength: 659 tf}
      - {stiffness: 85664 tf/m, strength: 543 tf}
      - {stiffness: 79106 tf/m, strength: 418 tf}
      - {stiffness: 67795 tf/m, strength: 281 tf}
      - {stiffness: 41359 tf/m, strength: 131 tf}
  expect:
    stiffness_ratio: [0.5663, 1.143, 1.082, 1.083, 1.167, 1.639]
    stiffness_ratio_3: [0.6331, 1.235, 1.196, 1.365]
    soft_storey: true
    weak_storey: false
    extreme: true
    regular: false
  verdict: fail
  tolerance: 0.01
- id: pe-iso-irregularity-extreme-torsion-zone3
  calc: e031.irregularity
  source: Mamani & Silva (2024), PUCP, Table 17 (variant, not printed)
  basis: computed
  inputs:
    category: C
    zone: 3
    storeys:
      - {stiffness: 85664 tf/m, strength: 543 tf, drift_max: 0.0027, drift_avg: 0.0017}
      - {stiffness: 79106 tf/m, strength: 418 tf, drift_max: 0.0023, drift_avg: 0.0016}
      - {stiffness: 67795 tf/m, strength: 281 tf, drift_max: 0.0018, drift_avg: 0.0014}
      - {stiffness: 41359 tf/m, strength: 131 tf, drift_max: 0.0014, drift_avg: 0.0012}
  expect: {torsion_ratio: [1.588, 1.438, 1.286, 1.167], extreme: true, regular: false}
  verdict: pass
  tolerance: 0.01
  note: Category C in zone 3 has no restriction in E.031 Table 1.
- id: pe-iso-drift-spectral-upper-x
  calc: e031.drift
  source: Mamani & Silva (2024), PUCP, Table 58
  basis: published
  inputs:
    procedure: spectral
    storeys:
      - {drift: 0.0026}
      - {drift: 0.0031}
      - {drift: 0.003}
      - {drift: 0.0027}
      - {drift: 0.0023}
      - {drift: 0.0018}
      - {drift: 0.0014}
  expect: {drift_max: 0.0031, drift_limit: 0.0035}
  verdict: pass
  tolerance: 0.001
- id: pe-iso-drift-lift-column-c56-x
  calc: e031.drift
  source: Mamani & Silva (2024), PUCP, Table 59
  basis: published
  inputs: {procedure: spectral, base_displacement: 0.190 m, storeys: [{h: 6.90 m, displacement: 0.201 m}]}
  expect: {drift: [0.00159]}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-drift-time-history-c56-x
  calc: e031.drift
  source: Mamani & Silva (2024), PUCP, Table 42
  basis: published
  inputs: {procedure: time_history, storeys: [{drift: [0.00087, 0.00087, 0.00101, 0.00072, 0.00087, 0.00101, 0.00087]}]}
  expect: {drift: [0.00089], drift_limit: 0.005}
  verdict: pass
  tolerance: 0.005
- id: pe-iso-drift-static-fails
  calc: e031.drift
  source: Mamani & Silva (2024), PUCP, E.031 art. 23 (variant, not printed)
  basis: computed
  inputs:
    procedure: static
    Ra: 2
    base_displacement: 100 mm
    storeys:
      - {h: 3.1 m, displacement: 104.9 mm}
      - {h: 3.1 m, displacement: 111.5 mm}
      - {h: 3.1 m, displacement: 117.1 mm}
      - {h: 3.1 m, displacement: 120.3 mm}
  expect: {drift: [0.003161, 0.004258, 0.003613, 0.002065], drift_max: 0.004258, drift_limit: 0.0035}
  verdict: fail
  tolerance: 0.002
- id: pe-iso-overturning-x
  calc: e031.overturning
  source: Mamani & Silva (2024), PUCP, §5.3, Table 60
  basis: corrected
  inputs:
    W_base: 961.67 tf
    storeys:
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 803.83 tf}
      - {h: 3.1 m, W: 651.68 tf}
    B: 17.07 m
    Vst: 1404 tf
    beta_M: 0.2139
    Tfb: 0.79 s
  expect:
    k: 2.37
    F: [5.814 tf, 29.97 tf, 78.21 tf, 154.5 tf, 261.9 tf, 403.1 tf, 470.6 tf]
    M_overturning: 24610 tf*m
    M_resisting: 54930 tf*m
    FS: 2.232
  verdict: pass
  tolerance: 0.005
  printed: {M_overturning: 12307.38 tf*m, M_resisting: 46726.22 tf*m, FS: 3.8}
  note: The publication distributes the reduced Vs = 702 tf and counts only Ws. Arts. 9.7 c and 21.1 c ask for the unreduced Vst and the whole weight W.
- id: pe-iso-p-delta-k1-x
  calc: e031.isolator_loads
  source: Mamani & Silva (2024), PUCP, Table 61
  basis: published
  inputs: {type: high_damping, Pu: 637.91 tf, DTM: 35.3 cm}
  expect: {M_p_delta: 112.59 tf*m}
  tolerance: 0.002
  note: DTM = 35.3 cm is the value that reproduces the table.
- id: pe-iso-p-delta-k24-x
  calc: e031.isolator_loads
  source: Mamani & Silva (2024), PUCP, Table 61
  basis: published
  inputs: {type: flat_slider, Pu: 426.68 tf, DTM: 35.3 cm}
  expect: {M_p_delta: 150.62 tf*m}
  tolerance: 0.002
  note: DTM = 35.3 cm is the value that reproduces the table.
- id: pe-iso-isolator-axial-loads
  calc: e031.isolator_loads
  source: Mamani & Silva (2024), PUCP, §4.3.4.3 with the loads of Table 83 (variant, not printed)
  basis: computed
  inputs: {edition: 2018, zone: 4, soil: S1, type: high_damping, dead: 428.06 tf, live: 72.88 tf, seismic: 20.14 tf, DTM: 35.3 cm}
  expect: {P_avg: 464.5 tf, PEv: 144.5 tf, P_max: 790.8 tf, P_min: 220.6 tf, M_p_delta: 139.6 tf*m}
  verdict: pass
  tolerance: 0.002
- id: iso-site-spectrum-lake-zone
  calc: asce7.isolation
  source: 'Constructed: pendulums under a spectrum that peaks at 2 s'
  basis: computed
  inputs:
    W: 32000 kN
    site_spectrum:
      - {T: 0 s, Sa: 0.4}
      - {T: 1 s, Sa: 0.9}
      - {T: 2 s, Sa: 1.5}
      - {T: 2.5 s, Sa: 1.2}
      - {T: 3 s, Sa: 0.7}
      - {T: 4 s, Sa: 0.3}
      - {T: 6 s, Sa: 0.11}
    b: 16 m
    d: 30 m
    y: 15 m
    e: 1.5 m
    PT: 1.3
    Tfb: 0.36 s
    isolators: [{count: 24, Qd: 106.7 kN, kd: 336.8 kN/m, Dy: 0 mm}]
    lambda_Qd: 1
    lambda_kd: 1
    gap: 1.3 m
  expect: {DM: 1.14938 m, kM: 10311.2 kN/m, beta_M: 0.137557, TM: 3.5346 s, Sa: 0.48616, DTM: 1.32179 m}
  verdict: fail
  tolerance: 0.0001
- id: iso-mixed-system-lower
  calc: e031.isolation
  source: 'Constructed: lead rubber, plain rubber and pendulums together'
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    W_base: 6000 kN
    storeys: [{h: 3 m, W: 6000 kN}, {h: 3 m, W: 6000 kN}, {h: 3 m, W: 6000 kN}]
    Tfb: 0.3 s
    R0: 7
    bound: lower
    device_class: I
    isolators:
      - {name: A, type: lead_rubber, count: 8, Qd: 100 kN, kd: 800 kN/m, k1: 8000 kN/m}
      - {name: B, type: low_damping, count: 4, kd: 900 kN/m}
      - {name: C, type: friction_pendulum, count: 4, W: 1500 kN, mu: 0.06, R: 3 m, Dy: 1 mm}
  expect: {DM: 0.317302 m, kM: 12924.7 kN/m, beta_M: 0.140513, TM: 2.73364 s, Vb: 4101.02 kN, TM_upper: 2.06132 s, Fy_upper: 1957.31 kN, F_activation: 1957.31 kN, time_history_required: false}
  verdict: pass
  tolerance: 0.0001
- id: iso-layout-stiff-corner
  calc: isolator.layout
  source: Constructed
  basis: computed
  inputs:
    devices:
      - {name: A1, type: T1, x: 0 m, y: 0 m, keff: 100 tf/m}
      - {name: A2, type: T2, x: 20 m, y: 0 m, keff: 300 tf/m}
      - {name: B1, type: T1, x: 0 m, y: 10 m, keff: 100 tf/m}
      - {name: B2, type: T1, x: 20 m, y: 10 m, keff: 100 tf/m}
    xcm: 10 m
    ycm: 5 m
    Lx: 20 m
    Ly: 10 m
  expect: {xcr: 13.333 m, ycr: 3.3333 m, e_natural_x: 1.6667 m, e_x: 2.1667 m, farthest_x: 6.6667 m, e_natural_y: 3.3333 m, e_y: 4.3333 m, farthest_y: 13.333 m, PT: 1.7321, PT_stiffness: 1.633, b: 10 m, d: 20 m}
  tolerance: 0.0001
  note: Devices at the four corners of a rectangle give PT = √3. The torsional stiffness is 66 667 tf·m.
- id: iso-capacity-uplift
  calc: isolator.capacity
  source: Constructed
  basis: computed
  inputs: {DTM: 35 cm, D_capacity: 40 cm, P_max: 600 tf, P_capacity: 700 tf, P_min: -5 tf, P_service: 300 tf, P_service_capacity: 500 tf}
  verdict: fail
  note: Only the tension fails.
- id: iso-envelope
  calc: isolator.envelope
  source: Constructed
  basis: computed
  inputs:
    bounds:
      - {bound: lower, kM: 2644 tf/m, beta_M: 0.126, TM: 3.13 s, DM: 32.8 cm, DTM: 39.6 cm, Vb: 867 tf, Vst: 776 tf, Vs: 404 tf, V_storey: [404 tf, 390 tf]}
      - {bound: upper, kM: 6720 tf/m, beta_M: 0.13, TM: 1.96 s, DM: 25.6 cm, DTM: 29.4 cm, Vb: 1717 tf, Vst: 1539 tf, Vs: 770 tf, V_storey: [770 tf, 380 tf]}
  expect: {DM: 32.8 cm, DTM: 39.6 cm, Vb: 1717 tf, Vs: 770 tf, governs_DTM: 1, governs_Vb: 2, V_storey: [770 tf, 390 tf]}
  tolerance: 0.0001
- id: iso-shortlist
  calc: isolator.shortlist
  source: 'Constructed: an invented catalogue'
  basis: computed
  inputs:
    catalogue:
      - {name: M-500, Qd: 60 kN, kd: 500 kN/m, D_capacity: 300 mm, P_capacity: 1800 kN}
      - {name: M-650, Qd: 110 kN, kd: 900 kN/m, D_capacity: 400 mm, P_capacity: 2700 kN}
      - {name: M-800, Qd: 200 kN, kd: 1800 kN/m, D_capacity: 500 mm, P_capacity: 4000 kN}
    count: 30
    W: 40000 kN
    P_max: 2400 kN
    SM1: 0.68
    lambda_min_Qd: 0.8
    lambda_max_Qd: 1.5
    lambda_min_kd: 0.8
    lambda_max_kd: 1.3
  expect: {serving: [M-650, M-800], chosen: M-650, DM_lower: 0.255345 m, DM_upper: 0.160422 m, DTM: 0.293647 m, Vb: 10580.8 kN}
  verdict: pass
  tolerance: 0.0001
- id: iso-e031-procedure-low-building
  calc: e031.procedure
  source: Constructed
  basis: computed
  inputs:
    zone: 4
    soil: S1
    n_storeys: 4
    hn: 12.4 m
    regular: true
    Tfb: 0.5 s
    W: 6436 tf
    D_capacity: 40 cm
    bounds:
      - {bound: lower, TM: 3.13 s, beta_M: 0.126, kM: 2644 tf/m, kM_20: 4782 tf/m, F_restoring: 346 tf, DTM: 39.6 cm}
      - {bound: upper, TM: 1.96 s, beta_M: 0.13, kM: 6720 tf/m, kM_20: 12505 tf/m, F_restoring: 674 tf, DTM: 29.4 cm}
  expect: {stiffness_ratio: 0.5374, static_allowed: true, spectral_allowed: true, time_history_required: false}
- id: iso-asce7-procedure-tall-building
  calc: asce7.procedure
  source: Constructed
  basis: computed
  inputs: {site_class: D, n_storeys: 7, hn: 21.7 m, regular: true, Tfb: 0.79 s, W: 6436 tf, D_capacity: 40 cm, P_min: 20 tf, bounds: [{bound: lower, TM: 3.13 s, beta_M: 0.126, kM: 2644 tf/m, kM_20: 4782 tf/m, F_restoring: 346 tf, DTM: 39.6 cm}, {bound: upper, TM: 1.96 s, beta_M: 0.13, kM: 6720 tf/m, kM_20: 12505 tf/m, F_restoring: 674 tf, DTM: 29.4 cm}]}
  expect: {conditions_unmet: [5], static_allowed: false, spectral_allowed: true, time_history_required: false}
  note: The height is waived for want of uplift, but 1.96 s is not above 3 × 0.79 s.
- id: iso-asce7-scaling
  calc: asce7.scaling
  source: Constructed
  basis: computed
  inputs: {procedure: spectral, Vb: 1500 tf, Vst: 1400 tf, RI: 1.5, Vs_limit: 800 tf, Vb_dynamic: 1200 tf, Vs_dynamic: 700 tf, DTM: 200 mm, DTM_dynamic: 150 mm}
  expect: {Vb_min: 1350 tf, scale_substructure: 1.125, Vs_min: 840 tf, scale_superstructure: 1.2, DTM_design: 160 mm}
  tolerance: 0.0001
  note: 0.9 × 1400 / 1.5 = 840.
- id: iso-asce7-drift
  calc: asce7.drift
  source: Constructed
  basis: computed
  inputs: {procedure: static, RI: 1.5, base_displacement: 90 mm, storeys: [{h: 3 m, displacement: 114 mm}, {h: 3 m, displacement: 126 mm}]}
  expect: {drift: [0.012, 0.006], drift_limit: 0.015, p_delta_required: true}
  verdict: pass
  tolerance: 0.0001
- id: iso-asce7-isolator-loads
  calc: asce7.isolator_loads
  source: Constructed
  basis: computed
  inputs: {type: lead_rubber, DTM: 200 mm, SMS: 1.5, dead: 100 tf, live: 20 tf, seismic: 65 tf}
  expect: {P_avg: 110 tf, P_max: 235 tf, P_min: -5 tf, M_p_delta: 23.5 tf*m}
  verdict: fail
  tolerance: 0.0001
  note: (1.2 + 0.3) 100 + 20 + 65 = 235, and (0.9 − 0.3) 100 − 65 = −5.
- id: iso-asce7-overturning
  calc: asce7.overturning
  source: Constructed
  basis: computed
  inputs: {W: 300 tf, storeys: [{h: 3 m, W: 100 tf}, {h: 3 m, W: 100 tf}], B: 8 m, Vst: 90 tf, beta_M: 0.142857, Tfb: 0.5 s, Vb: 100 tf, depth: 1 m, e_mass: 0.5 m, DTM: 0.3 m}
  expect: {F: [30 tf, 60 tf], M_overturning: 550 tf*m, M_resisting: 960 tf*m, FS: 1.7455}
  verdict: pass
  tolerance: 0.0001
  note: k = 1; 30 × 3 + 60 × 6 + 100 × 1 = 550, and 300 (4 − 0.5 − 0.3) = 960.
