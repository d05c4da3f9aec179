- id: mx-spectrum-sasid-q1
  calc: ntc.spectrum
  source: SASID A v3.3 ordinates for a site with Ts = 1.335 s, as quoted in the tests of a public implementation
  basis: published
  inputs:
    edition: 2017
    a0: 0.301
    c: 0.947
    Ta: 1.08 s
    Tb: 1.719 s
    k: 0.56
    Ts: 1.335 s
    system: concrete_frame_low
    Q: 1
    group: B
    k1: 1
    periods: [0 s, 0.1 s, 0.2 s, 0.3 s, 0.5 s, 1 s, 1.4 s]
  expect:
    Sa: [0.134, 0.172, 0.207, 0.242, 0.314, 0.509, 0.541]
  tolerance: 0.005
  note: Second-hand figures; they confirm the rising branch, the plateau and k2.

- id: mx-spectrum-masonry-irregular
  calc: ntc.spectrum
  source: 'Constructed: NTC-Sismo 2017 ch. 3'
  basis: computed
  inputs:
    edition: 2017
    a0: 0.301
    c: 0.947
    Ta: 1.08 s
    Tb: 1.719 s
    k: 0.56
    Ts: 1.335 s
    system: masonry_reinforced_hollow
    group: B
    k1: 1
    regularity: irregular
    periods: [0.2 s, 0.8 s, 1.5 s, 3.5 s]
  expect:
    beta: [1, 1, 1, 1]
    a: [0.4206, 0.7795, 0.947, 0.1522]
    Q_prime: [1, 1.196, 1.335, 1.236]
    R: [2.285, 2.07, 2, 2]
    Sa: [0.1841, 0.3149, 0.3548, 0.06154]
    Ks: 0.25
  tolerance: 0.002
  note: At 0.2 s the irregularity factor would take Q' below 1.

- id: mx-spectrum-damped-group-a
  calc: ntc.spectrum
  source: 'Constructed: NTC-Sismo 2017 eq. 3.1.4'
  basis: computed
  inputs:
    edition: 2017
    a0: 0.2
    c: 0.7
    Ta: 0.6 s
    Tb: 1.3 s
    k: 0.8
    Ts: 0.8 s
    system: concrete_dual_high
    group: A1
    k1: 1.25
    damping: 0.15
    periods: [0.3 s, 1 s, 2.6 s]
  expect:
    beta: [0.805, 0.61, 0.6604]
    a: [0.3817, 0.427, 0.09824]
    Q_prime: [2.505, 3.62, 3.513]
    R: [2.646, 2.5, 2.5]
    Sa: [0.08639, 0.07078, 0.01678]
    Ks: 0.2083
  tolerance: 0.002

- id: mx-spectrum-2023-immediate-occupancy
  calc: ntc.spectrum
  source: 'Constructed: NTC-Sismo 2023 3.2 and 3.3'
  basis: computed
  inputs:
    edition: 2023
    a0: 0.12
    c: 0.33
    Ta: 0.35 s
    Tb: 1.38 s
    k: 1.5
    Ts: 0.45 s
    system: concrete_frame_high
    performance: immediate_occupancy
    k1: 0.8
    periods: [0.1 s, 0.9 s, 2.5 s]
  expect:
    a: [0.18, 0.33, 0.1355]
    Q_prime: [1, 1, 1]
    R: [1.375, 1.2, 1.2]
    Sa: [0.131, 0.275, 0.1129]
    Ks: 0.1667
  tolerance: 0.002

- id: mx-static-no-period
  calc: ntc.static
  source: 'Constructed: NTC-Sismo 2017 7.2; six floors, each a seventh of the weight of Iñiguez Sánchez (2021), UNAM, §2.3.2'
  basis: computed
  inputs:
    edition: 2017
    a0: 0.301
    c: 0.947
    Ta: 1.08 s
    Tb: 1.719 s
    k: 0.56
    Ts: 1.335 s
    zone: III
    system: masonry_reinforced_hollow
    group: B
    k1: 1
    regularity: regular
    storeys:
    - {h: 2.5 m, W: 466.33 tf}
    - {h: 2.5 m, W: 466.33 tf}
    - {h: 2.5 m, W: 466.33 tf}
    - {h: 2.5 m, W: 466.33 tf}
    - {h: 2.5 m, W: 466.33 tf}
    - {h: 2.5 m, W: 466.33 tf}
  expect:
    a: 0.947
    Q_prime: 1.668
    R: 2
    V0: 794.2 tf
    F: [37.82 tf, 75.64 tf, 113.5 tf, 151.3 tf, 189.1 tf, 226.9 tf]
    V_storey: [794.2 tf, 756.4 tf, 680.7 tf, 567.3 tf, 416 tf, 226.9 tf]
  verdict: pass
  tolerance: 0.002

- id: mx-static-long-period-too-tall
  calc: ntc.static
  source: 'Constructed: NTC-Sismo 2017 7.1 and 7.3'
  basis: computed
  inputs:
    edition: 2017
    a0: 0.2
    c: 0.7
    Ta: 0.6 s
    Tb: 1.3 s
    k: 0.8
    Ts: 0.8 s
    zone: II
    system: concrete_frame_medium
    group: B
    k1: 1
    regularity: irregular
    T_model: 1.6 s
    storeys:
    - {h: 4 m, W: 420 tf}
    - {h: 4 m, W: 400 tf}
    - {h: 4 m, W: 400 tf}
    - {h: 4 m, W: 400 tf}
    - {h: 4 m, W: 380 tf}
    - {h: 4 m, W: 290 tf}
  expect:
    a: 0.4307
    Q_prime: 2.527
    R: 2
    V0: 201.8 tf
    F: [10.23 tf, 19.99 tf, 30.74 tf, 41.98 tf, 51.03 tf, 47.82 tf]
    V_storey: [201.8 tf, 191.6 tf, 171.6 tf, 140.8 tf, 98.85 tf, 47.82 tf]
  verdict: fail
  tolerance: 0.002
  note: T > Tb, so the forces take the quadratic term. At 24 m an irregular building is beyond the static method.

- id: mx-scaling-transition-zone
  calc: ntc.scaling
  source: 'Constructed: NTC-Sismo (2020 issue) 1.7'
  basis: computed
  inputs: {W: 9800 tf, V_modal: 215 tf, Ts: 0.8 s, R: 2}
  expect: {a_min: 0.026, V_min: 254.8 tf, factor: 1.185}
  tolerance: 0.002

- id: mx-drift-masonry
  calc: ntc.drift
  source: 'Constructed: NTC-Sismo 2017 1.8 with the system, period and limit of Iñiguez Sánchez (2021), UNAM, §2.3.1'
  basis: computed
  inputs:
    edition: 2017
    Ta: 1.08 s
    Tb: 1.719 s
    k: 0.56
    Ts: 1.335 s
    system: masonry_reinforced_hollow
    k1: 1
    T_model: 0.36 s
    partitions: attached
    storeys:
    - {h: 2.5 m, drift: 0.0012}
    - {h: 2.5 m, drift: 0.0009}
    - {h: 2.5 m, drift: 0.0008}
    - {h: 2.5 m, drift: 0.0007}
  expect:
    Q_prime: 1.223
    R: 2.211
    Ks: 0.25
    drift_collapse: [0.00398, 0.002985, 0.002654, 0.002322]
    drift_service: [0.0008111, 0.0006084, 0.0005408, 0.0004732]
    limit_collapse: 0.006
    limit_service: 0.002
  verdict: pass
  tolerance: 0.002

- id: mx-drift-2023-service-governs
  calc: ntc.drift
  source: 'Constructed: NTC-Sismo 2023 1.7'
  basis: computed
  inputs:
    edition: 2023
    Ta: 0.6 s
    Tb: 1.3 s
    k: 0.8
    Ts: 0.8 s
    system: concrete_frame_medium
    k1: 1
    T_model: 0.9 s
    partitions: attached
    storeys:
    - {h: 3.2 m, drift: 0.0017}
    - {h: 3.2 m, drift: 0.0022}
    - {h: 3.2 m, drift: 0.0014}
  expect:
    Q_prime: 3.236
    R: 2
    Ks: 0.2083
    drift_collapse: [0.01122, 0.01452, 0.00924]
    drift_service: [0.002292, 0.002966, 0.001888]
    limit_collapse: 0.02
    limit_service: 0.002
  verdict: fail
  tolerance: 0.002
  note: Life safety passes; the non-structural damage limit does not.

- id: mx-soft-storey-found
  calc: ntc.soft_storey
  source: 'Constructed: NTC-Sismo 2017 5.4 and 5.5 as restated by Iñiguez Sánchez (2021), UNAM, §1.1'
  basis: computed
  inputs:
    Q_prime: 1.22
    drift_first: 0.0071
    storeys:
    - {strength: 900 tf, V: 700 tf}
    - {strength: 1600 tf, V: 675 tf}
    - {strength: 1500 tf, V: 625 tf}
    - {strength: 1400 tf, V: 550 tf}
    - {strength: 1300 tf, V: 450 tf}
    - {strength: 1200 tf, V: 325 tf}
    - {strength: 1100 tf, V: 175 tf}
  expect:
    ratio: [1.286, 2.37, 2.4, 2.545, 2.889, 3.692, 6.286]
    soft_storey: true
    V1_design: 854 tf
  verdict: fail
  tolerance: 0.002

- id: mx-soft-storey-second-only
  calc: ntc.soft_storey
  source: 'Constructed: NTC-Sismo 2017 5.4'
  basis: computed
  inputs:
    Q_prime: 1.22
    drift_first: 0.0071
    storeys:
    - {strength: 900 tf, V: 700 tf}
    - {strength: 1600 tf, V: 675 tf}
    - {strength: 1000 tf, V: 625 tf}
    - {strength: 900 tf, V: 550 tf}
    - {strength: 800 tf, V: 450 tf}
    - {strength: 750 tf, V: 325 tf}
    - {strength: 500 tf, V: 175 tf}
  expect:
    ratio: [1.286, 2.37, 1.6, 1.636, 1.778, 2.308, 2.857]
    soft_storey: false
    V1_design: 700 tf
  verdict: pass
  tolerance: 0.002
  note: Weak against the second storey but against only two of the other five, so neither the penalty nor the 0.006 limit applies.

- id: mx-soft-storey-two-storeys
  calc: ntc.soft_storey
  source: 'Constructed: NTC-Sismo 2017 5.4 and 5.5'
  basis: computed
  inputs:
    Q_prime: 1.5
    drift_first: 0.004
    storeys:
    - {strength: 120 tf, V: 100 tf}
    - {strength: 150 tf, V: 60 tf}
  expect:
    ratio: [1.2, 2.5]
    soft_storey: true
    V1_design: 150 tf
  verdict: fail
  tolerance: 0.002

- id: mx-soft-storey-under-strength
  calc: ntc.soft_storey
  source: 'Constructed: NTC-Sismo 2017 5.4'
  basis: computed
  inputs:
    Q_prime: 1.5
    drift_first: 0.004
    storeys:
    - {strength: 190 tf, V: 200 tf}
    - {strength: 180 tf, V: 160 tf}
    - {strength: 120 tf, V: 90 tf}
  expect:
    ratio: [0.95, 1.125, 1.333]
    soft_storey: false
    V1_design: 200 tf
  verdict: fail
  tolerance: 0.002
  note: Not a weak ground storey in the sense of 5.4, but weaker than its design shear.

- id: mx-combinations-wall-mp1
  calc: ntc.combinations
  source: Iñiguez Sánchez (2021), UNAM, §2.3.2 and annex, axial force of pier MP1
  basis: corrected
  inputs: {group: B, dead: 44.657 tf, live: 6.139 tf, live_reduced: 3.367 tf, seismic_x: 16.427 tf, seismic_y: 64.445 tf}
  expect: {U_gravity: 67.26 tf, U_seismic_max: 129.1 tf, U_seismic_min: -23.4831 tf, U_favourable: -36.12 tf, U_max: 129.1 tf, U_min: -36.12 tf}
  tolerance: 0.002
  printed: {U_gravity: 71.7292 tf, U_favourable: -29.1811 tf}
  note: Load effects solved back from the combinations of the pier table. The publication uses 1.4 CM (the code has 1.3) and leaves the 1.1 off the earthquake that goes with 0.9 CM.

- id: mx-combinations-opposite-signs
  calc: ntc.combinations
  source: 'Constructed: NTC-Criterios y Acciones 3.4'
  basis: computed
  inputs: {group: B, dead: -8 tf*m, live: 5 tf*m, live_reduced: 3 tf*m, seismic_x: 6 tf*m, seismic_y: 2 tf*m}
  expect: {U_gravity: -2.9 tf*m, U_max: 3.36 tf*m, U_min: -16.06 tf*m}
  tolerance: 0.002
  note: The maximum takes 0.9 of the dead load with the live load; the minimum takes no live load.

- id: mx-beam-b52-top
  calc: ntc.beam_flexure
  source: Iñiguez Sánchez (2021), UNAM, annex, beam B52
  basis: published
  inputs: {b: 30 cm, h: 60 cm, d: 54 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 749139.58 kgf*cm}
  expect: {As_calc: 3.76 cm^2, As_min: 4.27 cm^2, As_req: 4.27 cm^2, As_max: 30.74 cm^2}
  verdict: pass
  tolerance: 0.005

- id: mx-beam-b52-bottom
  calc: ntc.beam_flexure
  source: Iñiguez Sánchez (2021), UNAM, annex, beam B52
  basis: published
  inputs: {b: 30 cm, h: 60 cm, d: 54 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 220333.83 kgf*cm}
  expect: {As_calc: 1.08 cm^2, As_req: 1.44 cm^2}
  verdict: pass
  tolerance: 0.01
  note: 1.33 times the calculated steel is less than the minimum and replaces it.

- id: mx-beam-b2-top
  calc: ntc.beam_flexure
  source: Iñiguez Sánchez (2021), UNAM, annex, beam B2
  basis: computed
  inputs: {b: 55 cm, h: 75 cm, d: 69 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 5810833.22 kgf*cm}
  expect: {As_calc: 23.75 cm^2, As_min: 9.99 cm^2, As_req: 23.75 cm^2, As_max: 72 cm^2}
  verdict: pass
  tolerance: 0.005
  printed: {As_calc: 26.13 cm^2, As_req: 26.13 cm^2}
  note: The sheet carries about 2.2 cm^2 more on each face than the moment needs, presumably for an axial force that it does not list.

- id: mx-beam-b2-too-little-steel
  calc: ntc.beam_flexure
  source: 'Constructed: beam B2 with four No. 8 bars'
  basis: computed
  inputs: {b: 55 cm, h: 75 cm, d: 69 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 5810833.22 kgf*cm, As: 20.27 cm^2}
  expect: {MR: 50.08 tf*m}
  verdict: fail
  tolerance: 0.005

- id: mx-beam-over-reinforced
  calc: ntc.beam_flexure
  source: 'Constructed: a frame beam that needs more than the maximum steel'
  basis: computed
  inputs: {b: 25 cm, h: 50 cm, d: 44 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 29.5 tf*m}
  expect: {As_req: 22.14 cm^2, As_max: 20.87 cm^2}
  verdict: fail
  tolerance: 0.005

- id: mx-beam-gravity-only
  calc: ntc.beam_flexure
  source: 'Constructed: the same beam outside the seismic system'
  basis: computed
  inputs: {b: 25 cm, h: 50 cm, d: 44 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, Mu: 29.5 tf*m, resists_earthquake: false}
  expect: {As_req: 22.14 cm^2, As_max: 25.04 cm^2}
  verdict: pass
  tolerance: 0.005

- id: mx-beam-b2-shear
  calc: ntc.beam_shear
  source: Iñiguez Sánchez (2021), UNAM, annex, beam B2
  basis: published
  inputs: {b: 55 cm, h: 75 cm, d: 69 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 2.22 cm^2, Vu: 63174.71 kgf}
  expect: {VcR: 9548.13 kgf, VsR: 53626.59 kgf, Av_s: 0.2467 cm^2/cm, Av_s_min: 0.06212 cm^2/cm, s_max: 34.5 cm, Vu_max: 112508 kgf}
  verdict: pass
  tolerance: 0.005
  note: The sheet does not say which steel enters VcR; the smallest area that it lists reproduces the result.

- id: mx-beam-b52-shear
  calc: ntc.beam_shear
  source: Iñiguez Sánchez (2021), UNAM, annex, beam B52
  basis: computed
  inputs: {b: 30 cm, h: 60 cm, d: 54 cm, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 4.27 cm^2, Vu: 4392.98 kgf}
  expect: {VcR: 4855 kgf, VsR: 0 kgf, Av_s: 0.03388 cm^2/cm, Av_s_min: 0.03388 cm^2/cm, s_max: 27 cm, Vu_max: 48027 kgf}
  verdict: pass
  tolerance: 0.005
  printed: {VcR: 4159.06 kgf, VsR: 5486.95 kgf, Av_s: 0.0321 cm^2/cm}
  note: As is the required top steel. The sheet implies less steel in VcR, prints the strength of the minimum stirrups as VsR, and has a minimum 5 % below 0.30 sqrt(fc) b/fy.

- id: mx-column-c5-tension
  calc: ntc.column
  source: Iñiguez Sánchez (2021), UNAM, annex, column C5
  basis: computed
  inputs: {b: 80 cm, h: 70 cm, dc: 6 cm, n_bars_b: 5, n_bars_h: 5, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 150.61 cm^2, Pu: -40226.37 kgf, Mu2: 12273136.77 kgf*cm, Mu3: 4511113.96 kgf*cm, Vu2: 39172.7 kgf, Vu3: 86434.99 kgf}
  expect: {p: 0.0269, M2_min: 160905.47 kgf*cm, M3_min: 140792.28 kgf*cm, PR0: 1164 tf, MR: 135.2 tf*m, ratio: 0.9673, VcR2: 18283 kgf, VcR3: 18395 kgf, Av_s2: 0.1036 cm^2/cm, Av_s3: 0.2906 cm^2/cm, FR: 0.75}
  verdict: pass
  tolerance: 0.01
  printed: {VcR2: 19240.83 kgf, VcR3: 18687.65 kgf, Av_s2: 0.0988 cm^2/cm}
  note: 'As is the area that the sheet requires. Its bar layout, and the axial force that goes with each shear, are not published: 16 equal bars and the flexural Pu are assumed, so MR, ratio, PR0 and the shear results are computed here.'

- id: mx-column-c10-light-steel
  calc: ntc.column
  source: 'Constructed: column C10 of Iñiguez Sánchez (2021), UNAM, annex with 16 No. 8 bars'
  basis: computed
  inputs: {b: 80 cm, h: 70 cm, dc: 6 cm, n_bars_b: 5, n_bars_h: 5, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 81.07 cm^2, Pu: 30542.31 kgf, Mu2: 8968464.39 kgf*cm, Mu3: 3667960.43 kgf*cm}
  expect: {p: 0.01448, M2_min: 122169.25 kgf*cm, M3_min: 106898.09 kgf*cm, MR: 91.75 tf*m, ratio: 1.056, FR: 0.75}
  verdict: fail
  tolerance: 0.01
  note: The sheet requires 97.21 cm^2.

- id: mx-column-compression-failure
  calc: ntc.column
  source: 'Constructed: a heavily loaded column with ordinary ties'
  basis: computed
  inputs: {b: 50 cm, h: 60 cm, dc: 6 cm, n_bars_b: 3, n_bars_h: 4, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 50.7 cm^2, Pu: 430 tf, Mu2: 8 tf*m, Mu3: 24 tf*m, Vu2: 22 tf, Vu3: 9 tf}
  expect: {FR: 0.65, PR0: 545.8 tf, M2_min: 10.75 tf*m, MR: 24.15 tf*m, ratio: 1.089, VcR2: 16.31 tf, VcR3: 18.03 tf, Av_s2: 0.05647 cm^2/cm}
  verdict: fail
  tolerance: 0.01
  note: FR is 0.65; Mu2 is raised to its minimum; Pu is above P1, so VcR is on its way to zero.

- id: mx-column-compression-confined
  calc: ntc.column
  source: 'Constructed: the same column with a confined core'
  basis: computed
  inputs: {b: 50 cm, h: 60 cm, dc: 6 cm, n_bars_b: 3, n_bars_h: 4, fc: 250 kgf/cm^2, fy: 4200 kgf/cm^2, As: 50.7 cm^2, Pu: 430 tf, Mu2: 8 tf*m, Mu3: 24 tf*m, Vu2: 22 tf, Vu3: 9 tf, confined: true}
  expect: {FR: 0.75, PR0: 629.7 tf, M2_min: 10.75 tf*m, MR: 37.51 tf*m, ratio: 0.7011, VcR2: 20.06 tf, VcR3: 22.18 tf, Av_s2: 0.05647 cm^2/cm}
  verdict: pass
  tolerance: 0.01

- id: mx-wall-mp1-as-tabulated
  calc: ntc.masonry_wall
  source: Iñiguez Sánchez (2021), UNAM, annex, pier MP1, row 1.4CM+1.5CV
  basis: published
  inputs: {L: 6.25 m, position: interior, t: 20 cm, h: 2.5 m, fm: 30 kgf/cm^2, vm: 3 kgf/cm^2, fan: 0.5, fy: 4200 kgf/cm^2, fyh: 4200 kgf/cm^2, Asv: 11.4 cm^2, sv: 20 cm, Ash: 1.98 cm^2, sh: 84 cm, Pu: 11.47667 tf, P: 11.47667 tf, Vu: 0.047888 tf}
  expect: {FE: 0.7, PR: 196.9 tf, pv: 0.0285, f: 1.375, VmR: 21360.8 kgf, VsR: 11752.57 kgf, VR: 33.1 tf}
  verdict: fail
  tolerance: 0.002
  note: Inputs as the sheet uses them (forces divided by the wall length; FE = 0.7, which it calls exterior); fan = 0.5 is inferred from its VsR. The sheet says that the wall passes, but its horizontal steel is over the maximum and spaced at more than 45 cm.

- id: mx-wall-mp3-as-tabulated
  calc: ntc.masonry_wall
  source: Iñiguez Sánchez (2021), UNAM, annex, pier MP3, earthquake mainly in Y
  basis: corrected
  inputs: {L: 2.31 m, position: exterior, t: 20 cm, h: 2.5 m, fm: 30 kgf/cm^2, vm: 3 kgf/cm^2, fan: 0.5, fy: 4200 kgf/cm^2, fyh: 4200 kgf/cm^2, Asv: 11.4 cm^2, sv: 20 cm, Ash: 1.98 cm^2, sh: 84 cm, Pu: 3.341861 tf, P: 3.341861 tf, Vu: 4.195758 tf}
  expect: {FE: 0.6, PR: 62.4 tf, f: 1, VmR: 5552.8 kgf, VsR: 3591 kgf, VR: 9.144 tf}
  tolerance: 0.002
  printed: {VsR: 3846.63 kgf, VR: 9.4 tf}
  note: The sheet keeps k0 = 1.3 although h/L is above 1.

- id: mx-wall-mp1-whole-forces
  calc: ntc.masonry_wall
  source: Iñiguez Sánchez (2021), UNAM, annex, pier MP1, earthquake mainly in X
  basis: corrected
  inputs: {L: 6.25 m, position: exterior, t: 20 cm, h: 2.5 m, fm: 30 kgf/cm^2, vm: 3 kgf/cm^2, fan: 0.5, fy: 4200 kgf/cm^2, fyh: 4200 kgf/cm^2, Asv: 11.4 cm^2, sv: 20 cm, Ash: 1.98 cm^2, sh: 84 cm, Pu: 13.4906 tf, P: 12.264 tf, Vu: 41.722 tf, Mu: 21.9623 tf*m, As_end: 11.4 cm^2, d_prime: 6.05 m}
  expect: {PR: 168.8 tf, VmR: 21588 kgf, VsR: 11801 kgf, VR: 33.39 tf, ratio_V: 1.25, MR: 256.6 tf*m}
  verdict: fail
  tolerance: 0.002
  printed: {PR: 196.9 tf, VR: 29.9 tf, ratio_V: 0.224, MR: 7.86 tf*m}
  note: The sheet compares forces per metre with the strength of the whole wall, swaps the two FE values and takes a lever arm of 20 cm. With the pier forces the wall fails in shear. P = Pu/1.1; d_prime = L - 20 cm is assumed.

- id: mx-wall-mp1-tension
  calc: ntc.masonry_wall
  source: Iñiguez Sánchez (2021), UNAM, annex, pier MP1, 0.9CM with the earthquake mainly in Y
  basis: corrected
  inputs: {L: 6.25 m, position: exterior, t: 20 cm, h: 2.5 m, fm: 30 kgf/cm^2, vm: 3 kgf/cm^2, fan: 0.5, fy: 4200 kgf/cm^2, fyh: 4200 kgf/cm^2, Asv: 11.4 cm^2, sv: 20 cm, Ash: 1.98 cm^2, sh: 84 cm, Pu: -29.1811 tf, P: -29.1811 tf, Vu: 18.7142 tf, Mu: 23.261 tf*m, As_end: 11.4 cm^2, d_prime: 6.05 m}
  expect: {VmR: 0 kgf, VsR: 6731 kgf, VR: 6.731 tf, ratio_V: 2.78, MR: 226.1 tf*m}
  verdict: fail
  tolerance: 0.002
  printed: {VmR: 19395.0 kgf, VR: 30.7 tf, ratio_V: 0.097}
  note: The pier is in tension, which the sheet turns into compression; under tension the masonry takes no shear.

- id: mx-wall-compliant
  calc: ntc.masonry_wall
  source: 'Constructed: a wall that meets every check'
  basis: computed
  inputs: {t: 15 cm, L: 3.6 m, h: 2.5 m, position: interior, fm: 75 kgf/cm^2, vm: 3 kgf/cm^2, fan: 0.55, fy: 4200 kgf/cm^2, fyh: 6000 kgf/cm^2, Asv: 0.71 cm^2, sv: 40 cm, Ash: 0.36 cm^2, sh: 40 cm, Pu: 24 tf, P: 19 tf, Vu: 15 tf, Mu: 38 tf*m, As_end: 1.42 cm^2, d_prime: 3.2 m}
  expect: {FE: 0.7, PR: 181.4 tf, ph: 0.0006, pv: 0.001183, f: 1.191, VmR: 11505 kgf, VsR: 9874 kgf, VR: 21.38 tf, ratio_V: 0.7016, MR: 39.75 tf*m}
  verdict: pass
  tolerance: 0.002

- id: mx-modes
  calc: ntc.modes
  source: Constructed
  basis: computed
  inputs:
    edition: 2017
    modes:
    - {T: 0.36 s, mass_x: 0.85, mass_y: 0}
    - {T: 0.31 s, mass_x: 0, mass_y: 0.88}
    - {T: 0.10 s, mass_x: 0.08, mass_y: 0.08}
  expect: {T_x: 0.36 s, T_y: 0.31 s, mass_x: 0.93, mass_y: 0.96}
  verdict: pass
  tolerance: 0.001

- id: mx-elastic-spectrum-lake-zone
  calc: ntc.elastic_spectrum
  source: 'Constructed: NTC-Sismo 2017 eqs. 3.1.2 and 3.1.3'
  basis: computed
  inputs: {edition: 2017, a0: 0.301, c: 0.947, Ta: 1.08 s, Tb: 1.719 s, k: 0.56, Ts: 1.335 s, group: A2, periods: [0.54 s, 1.5 s, 3.438 s]}
  expect:
    a: [0.624, 0.947, 0.1586]
    Sa: [0.8112, 1.2311, 0.2062]
    Sd: [5.876 cm, 68.81 cm, 60.55 cm]
  tolerance: 0.001
  note: At Ta/2, a = (a0 + c)/2. At 2 Tb, p = 0.67 and a = 0.67 c/4. Sa = 1.3 a, and Sd = Sa g (T/2π)².

- id: mx-fixed-base-shear-ordinate
  calc: ntc.fixed_base_shear
  source: Constructed
  basis: computed
  inputs: {edition: 2017, Sa: 0.08, R: 2, Ts: 1.335 s, Ws: 2800 tf}
  expect: {a_min: 0.03, V: 224 tf}
  note: 0.06 / 2 = 0.03 is under the ordinate, so V = 0.08 x 2800.

- id: mx-fixed-base-shear-minimum
  calc: ntc.fixed_base_shear
  source: Constructed
  basis: computed
  inputs: {edition: 2023, Sa: 0.015, R: 2, Ts: 0.75 s, Ws: 2800 tf}
  expect: {a_min: 0.025, V: 70 tf}
  note: Halfway between 0.04 and 0.06, over R = 2, gives 0.025; V = 0.025 x 2800.
