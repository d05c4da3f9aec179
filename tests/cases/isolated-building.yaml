# What the isolated-building procedure adds to the codes' calculations. README.md gives the format.

- id: gt-nominal-lead-rubber
  calc: isolator.nominal
  source: Pérez García (2023), USAC, Table 30
  basis: published
  inputs: {type: lead_rubber, D: 405 mm, Di: 55 mm, Tr: 220 mm, G: 0.4 MPa, tau_lead: 10 MPa, k1_ratio: 10}
  expect: {Qd: 23.76 kN, kd: 0.23 kN/mm, k1: 2.3 kN/mm, Dy: 11.48 mm}
  tolerance: 0.002

- id: pe-nominal-high-damping
  calc: isolator.nominal
  source: Mamani and Silva (2024), PUCP, Table 24
  basis: published
  inputs: {type: high_damping, keff: 110 tf/m, beta: 0.15, D_nominal: 22.5 cm, k1_ratio: 10}
  expect: {Qd: 6.05 tf, kd: 83.118 tf/m, k1: 831.18 tf/m, Dy: 8.09 mm}
  tolerance: 0.002

- id: nominal-natural-rubber
  calc: isolator.nominal
  source: Constructed
  basis: computed
  inputs: {type: low_damping, D: 800 mm, Tr: 200 mm, G: 0.4 MPa}
  expect: {kd: 1005.3 kN/m, Qd: 0 kN}
  note: 400 kPa × π × 0.4² / 0.2.

- id: nominal-pendulum
  calc: isolator.nominal
  source: Constructed
  basis: computed
  inputs: {type: friction_pendulum, W: 200 tf, mu: 0.05, R: 2.5 m}
  expect: {Qd: 10 tf, kd: 80 tf/m, Dy: 0 mm}
  note: 0.05 × 200 and 200 / 2.5.

- id: gt-effective-lead-rubber
  calc: isolator.effective
  source: Pérez García (2023), USAC, Tables 30 and 31 (result not printed)
  basis: computed
  inputs:
    bounds:
    - {bound: lower, Qd: 19.01 kN, kd: 0.1839 kN/mm, Dy: 11.48 mm, DM: 200 mm}
    - {bound: upper, Qd: 35.64 kN, kd: 0.2989 kN/mm, Dy: 13.25 mm, DM: 200 mm}
  expect: {keff: [0.279 kN/mm, 0.4771 kN/mm], beta_eff: [0.2044, 0.222]}
  tolerance: 0.002

- id: device-shear-slider
  calc: isolator.device_shear
  source: Constructed
  basis: computed
  inputs:
    W: 100 tf
    P_max: 150 tf
    bounds:
    - {bound: lower, Qd: 4 tf, kd: 40 tf/m, DTM: 40 cm}
    - {bound: upper, Qd: 8 tf, kd: 40 tf/m, DTM: 25 cm}
  expect: {F: [30 tf, 27 tf], V: 30 tf}
  note: 1.5 × (4 + 16) and 1.5 × (8 + 10).

- id: member-moment-pedestal
  calc: isolator.member_moment
  source: Constructed
  basis: computed
  inputs: {M_p_delta: 30 tf*m, V: 20 tf, H: 1 m, height: 30 cm}
  expect: {Mu: 56 tf*m}
  note: 20 × 1.3 + 30.

- id: dynamic-shear-reduced
  calc: isolator.dynamic_shear
  source: Constructed
  basis: computed
  inputs: {reduction: 1.5, Vst: 900 tf}
  expect: {Vs: 600 tf}
  note: 900 / 1.5.

- id: analysis-shear-weak-roof
  calc: isolator.analysis_shear
  source: Constructed
  basis: computed
  inputs:
    Vs: 90 tf
    Vs_analysis: 95 tf
    Vb: 170 tf
    Vb_analysis: 180 tf
    storeys: [{V_static: 100 tf, V_analysis: 95 tf}, {V_static: 60 tf, V_analysis: 50 tf}]
  expect: {scale: 1, V_storey_min: [90 tf, 54 tf]}
  verdict: fail
  note: Both base shears are reached, but the second storey is short of 0.9 × 60.

- id: gt-clearance
  calc: isolator.clearance
  source: Pérez García (2023), USAC, with the factors of Table 31 (result not printed)
  basis: computed
  inputs: {DTM: 212.5 mm, gap: 30 cm, types: [{name: LRB, D_capacity: 200 mm}]}
  expect: {}
  verdict: fail

- id: vertical-uplift
  calc: isolator.vertical
  source: Constructed
  basis: computed
  inputs: {P_max: 300 tf, P_min: -5 tf, P_capacity: 400 tf, DTM: 30 cm, D_capacity: 40 cm}
  expect: {}
  verdict: fail

- id: plan-without-coordinates
  calc: isolator.plan
  source: Constructed
  basis: computed
  inputs: {Lx: 17 m, Ly: 40 m, farthest_x: 20 m, farthest_y: 8 m, e_natural_x: 0.2 m, e_natural_y: 0.1 m}
  expect: {e_x: 2.2 m, e_y: 0.95 m, b: 17 m, d: 40 m, PT: 1}
  note: 0.2 + 0.05 × 40 and 0.1 + 0.05 × 17.

- id: asce7-weight
  calc: asce7.weight
  source: Constructed
  basis: computed
  inputs: {W_base: 300 tf, storeys: [{h: 3 m, W: 250 tf}, {h: 3 m, W: 200 tf}]}
  expect: {Ws: 450 tf, W: 750 tf}

- id: gt-asce7-displacement
  calc: asce7.displacement
  source: Pérez García (2023), USAC, displacements of the isolated model (result not printed)
  basis: computed
  inputs: {RI: 1.5, displacement: 13.1795 cm, base_displacement: 12.7914 cm}
  expect: {delta_u: 0.58215 cm}
  note: 1.5 × 0.3881.

- id: pedestal-bending-least-load
  calc: aci318.pedestal_bending
  source: Constructed
  basis: computed
  inputs: {b: 70 cm, h: 50 cm, fc: 280 kgf/cm2, fy: 4200 kgf/cm2, fyt: 4200 kgf/cm2, As: 60 cm2, n_face: 4, d_edge: 6 cm,
    Ash: 2.84 cm2, s: 10 cm, Pu: 100 tf, Pu_min: 10 tf, Mu: 50 tf*m, Vu: 20 tf}
  expect: {c: 9.692 cm, phi_Mn: 47.32 tf*m, phi_Vn: 39.36 tf}
  verdict: fail
  tolerance: 0.002
  note: The moment would be carried under 100 tf, but not under 10.
