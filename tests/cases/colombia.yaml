- id: co-spectrum-manizales
  calc: nsr10.spectrum
  source: Agudelo Dávila (2021), UNI Nicaragua, Tables 15, 19 and 22
  basis: published
  inputs:
    Aa: 0.25
    Av: 0.25
    soil: C
    use_group: I
    periods: [0.876 s, 3 s]
  expect:
    Fa: 1.15
    Fv: 1.55
    I: 1
    T0: 0.1347826 s
    TC: 0.6469565 s
    TL: 3.72 s
    Sa: [0.5308219, 0.155]
    hazard: high
  tolerance: 0.001

- id: co-spectrum-soil-d-three-branches
  calc: nsr10.spectrum
  source: 'Constructed: NSR-10 A.2.6, Aa and Av of Medellín'
  basis: computed
  inputs:
    Aa: 0.15
    Av: 0.2
    soil: D
    use_group: III
    periods: [0.05 s, 0.5 s, 1.5 s, 6 s]
  expect:
    Fa: 1.5
    Fv: 2
    I: 1.25
    T0: 0.1778 s
    TC: 0.8533 s
    TL: 4.8 s
    Sa: [0.7031, 0.7031, 0.4, 0.08]
    hazard: intermediate
  tolerance: 0.002
  note: The plateau reaches T = 0; the ramp of A.2.6.1.3 is for higher modes only.

- id: co-static-as-published
  calc: nsr10.static
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 19
  basis: published
  inputs: {Aa: 0.25, Av: 0.25, soil: C, use_group: I, system: concrete_frame, T_model: 0.876 s, hn: 32.3 m, W: 8703278.85 kgf}
  expect: {Ta: 1.0724576 s, Cu: 1.285, T_max: 1.378 s, T: 0.876 s, Sa: 0.5308219, Vs: 4619891.2 kgf}
  tolerance: 0.001
  printed: {Cu: 1.3625, T_max: 1.461 s}
  note: The publication drops the 1.2 of Cu = 1.75 - 1.2 Av Fv. Its frame period coefficients and its weight (which includes all live load) are kept here as inputs; the next case corrects them.

- id: co-static-manizales-walls
  calc: nsr10.static
  source: 'Constructed: NSR-10 A.4 on the storeys of Agudelo Dávila (2021), UNI Nicaragua, Table 22'
  basis: computed
  inputs:
    Aa: 0.25
    Av: 0.25
    soil: C
    use_group: I
    system: walls
    T_model: 0.866 s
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
    Ta: 0.6639 s
    Cu: 1.285
    T_max: 0.8531 s
    T: 0.8531 s
    Sa: 0.5451
    W: 7330 tf
    Vs: 3995 tf
    k: 1.177
    F: [74.74 tf, 140.2 tf, 216.6 tf, 301.1 tf, 389.4 tf, 480.8 tf, 563.4 tf, 659.1 tf, 756.5 tf, 413.6 tf]
    V_storey: [3995 tf, 3921 tf, 3781 tf, 3564 tf, 3263 tf, 2873 tf, 2393 tf, 1829 tf, 1170 tf, 413.6 tf]
  tolerance: 0.002
  note: With the wall coefficients that this building needs, Cu Ta caps the modal period.

- id: co-scaling-x
  calc: nsr10.scaling
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 19
  basis: published
  inputs: {V_static: 4619891.2 kgf, V_modal: 3099571 kgf, regular: true}
  expect: {V_min: 3695912.9 kgf, factor: 1.19}
  tolerance: 0.005

- id: co-scaling-irregular-no-increase
  calc: nsr10.scaling
  source: 'Constructed: NSR-10 A.5.4.5'
  basis: computed
  inputs: {V_static: 5200 kN, V_modal: 4900 kN, regular: false}
  expect: {V_min: 477.2 tf, factor: 1}
  tolerance: 0.002

- id: co-drift-storey-8
  calc: nsr10.drift
  source: Agudelo Dávila (2021), UNI Nicaragua, §5.1.3 step 10
  basis: published
  inputs:
    material: concrete
    cracked: false
    storeys:
    - {h: 3.2 m, drift: 0.007411}
  expect: {drift_max: 0.007411, drift_limit: 0.01}
  verdict: pass
  tolerance: 0.001
  note: Only the governing storey is published.

- id: co-drift-p-delta-fails
  calc: nsr10.drift
  source: 'Constructed: NSR-10 A.6.2.3 and A.6.4'
  basis: computed
  inputs:
    material: concrete
    cracked: false
    storeys:
    - {h: 4 m, displacement: 3.7 cm, P: 18000 kN, V: 1300 kN}
    - {h: 3 m, displacement: 6.1 cm, P: 11500 kN, V: 1050 kN}
    - {h: 3 m, displacement: 7.6 cm, P: 5000 kN, V: 600 kN}
  expect:
    Q: [0.1281, 0.08762, 0.04167]
    drift: [0.01061, 0.008, 0.005]
    drift_max: 0.01061
    drift_limit: 0.01
  verdict: fail
  tolerance: 0.002
  note: The first storey passes at 0.00925 before the P-Delta amplification and fails after it.

- id: co-drift-unstable-storey
  calc: nsr10.drift
  source: 'Constructed: NSR-10 A.6.2.3'
  basis: computed
  inputs:
    material: steel
    cracked: false
    storeys:
    - {h: 3.5 m, drift: 0.006, P: 27000 kN, V: 500 kN}
  expect:
    Q: [0.324]
    drift_max: 0.008876
  verdict: fail
  tolerance: 0.002
  note: The drift is within its limit; the stability index is not.

- id: co-drift-masonry-cracked
  calc: nsr10.drift
  source: 'Constructed: NSR-10 A.6.4.1.1 and A.6.4.1.4'
  basis: computed
  inputs:
    material: masonry_shear
    cracked: true
    storeys:
    - {h: 2.5 m, drift: 0.0052}
    - {h: 2.5 m, drift: 0.0066}
    - {h: 2.5 m, drift: 0.0041}
  expect:
    drift: [0.00364, 0.00462, 0.00287]
    drift_max: 0.00462
    drift_limit: 0.005
  verdict: pass
  tolerance: 0.002

- id: co-irregularity-manizales
  calc: nsr10.irregularity
  source: Agudelo Dávila (2021), UNI Nicaragua, §5.1.3 steps 8 and 12
  basis: published
  inputs:
    R0: 7
    ductility: DES
    redundant: true
    declared: []
    storeys:
    - {W: 761.98 tf}
    - {W: 761.98 tf}
    - {W: 782.61 tf}
    - {W: 782.61 tf}
    - {W: 782.61 tf}
    - {W: 782.61 tf}
    - {W: 766.98 tf}
    - {W: 768.27 tf}
    - {W: 768.78 tf}
    - {W: 371.8 tf}
  expect: {phi_p: 1, phi_a: 1, phi_r: 1, R: 7, regular: true}
  tolerance: 0.001
  note: The floor below the roof weighs twice the roof, which type 2A exempts.

- id: co-irregularity-soft-storey-torsion
  calc: nsr10.irregularity
  source: 'Constructed: NSR-10 Tables A.3-6 and A.3-7'
  basis: computed
  inputs:
    R0: 7
    ductility: DES
    redundant: false
    declared: [2P]
    storeys:
    - {W: 400 tf, stiffness: 220 kN/mm, strength: 5000 kN, drift_max: 0.009, drift_avg: 0.0068}
    - {W: 400 tf, stiffness: 400 kN/mm, strength: 5200 kN, drift_max: 0.005, drift_avg: 0.0044}
    - {W: 400 tf, stiffness: 380 kN/mm, strength: 4800 kN, drift_max: 0.0045, drift_avg: 0.004}
    - {W: 300 tf, stiffness: 350 kN/mm, strength: 4000 kN, drift_max: 0.003, drift_avg: 0.0027}
  expect: {phi_p: 0.9, phi_a: 0.8, phi_r: 0.75, R: 3.78, regular: false}
  tolerance: 0.001
  note: Types 1aP and 2P give 0.9 (the least factor applies, not the product); type 1bA gives 0.8.

- id: co-combinations-gravity
  calc: nsr10.combinations
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22 part 2
  basis: published
  inputs: {dead: 4399.906 tf, live: 1111.725 tf}
  expect: {U_max: 7058.647 tf, governing_max: B.2.4-2}
  tolerance: 0.001

- id: co-combinations-column
  calc: nsr10.combinations
  source: 'Constructed: NSR-10 B.2.4.2 and A.3.6.3.2'
  basis: computed
  inputs: {dead: 172 tf, live: 26 tf, roof_live: 8 tf, wind: 9 tf, seismic_x: 980 tf, seismic_y: 560 tf, R: 7}
  expect: {E: 164 tf, U_max: 396.4 tf, U_min: -9.2 tf, governing_max: B.2.4-5, governing_min: B.2.4-7}
  tolerance: 0.002

- id: co-combinations-relieving-live-load
  calc: nsr10.combinations
  source: 'Constructed: NSR-10 B.2.4.2'
  basis: computed
  inputs: {dead: -60 kN*m, live: 25 kN*m, wind: 50 kN*m, seismic_x: 120 kN*m, seismic_y: 200 kN*m, R: 5}
  expect: {E: 47.2 kN*m, U_max: 33 kN*m, U_min: -152 kN*m, governing_max: B.2.4-4, governing_min: B.2.4-4}
  tolerance: 0.002
  note: The default wind factor governs both ways; the minimum has no live load, which would relieve it.

- id: co-combinations-wind-factor-one
  calc: nsr10.combinations
  source: 'Constructed: NSR-10 B.2.4.2'
  basis: computed
  inputs: {dead: -60 kN*m, live: 25 kN*m, wind: 40 kN*m, wind_factor: 1, seismic_x: 120 kN*m, seismic_y: 200 kN*m, R: 5}
  expect: {E: 47.2 kN*m, U_max: 0.2 kN*m, U_min: -119.2 kN*m, governing_max: B.2.4-5, governing_min: B.2.4-5}
  tolerance: 0.002

- id: co-modes
  calc: nsr10.modes
  source: Constructed
  basis: computed
  inputs:
    modes:
    - {T: 0.87 s, mass_x: 0.72, mass_y: 0}
    - {T: 0.74 s, mass_x: 0, mass_y: 0.70}
    - {T: 0.22 s, mass_x: 0.19, mass_y: 0.01}
    - {T: 0.18 s, mass_x: 0.01, mass_y: 0.17}
  expect: {T_x: 0.87 s, T_y: 0.74 s, mass_x: 0.92, mass_y: 0.88}
  verdict: fail
  tolerance: 0.001
  note: The modes gather 0.70 + 0.01 + 0.17 of the mass in Y, under 90 %.

- id: co-system-combined
  calc: nsr10.system
  source: Agudelo Dávila (2021), UNI Nicaragua, §5.1.3
  basis: published
  inputs: {system: combined_DES, hazard: high, use_group: I, hn: 32.3 m, n_storeys: 10}
  expect: {R0: 7, Omega0: 2.5, ductility: DES}
  verdict: pass
  tolerance: 0.001

- id: co-maximum-earthquake
  calc: nsr10.maximum_earthquake
  source: Agudelo Dávila (2021), UNI Nicaragua, Table 22
  basis: corrected
  inputs: {Aa: 0.25, Av: 0.25, soil: C, use_group: I}
  expect: {SM1: 0.6975, SMS: 1.078, TL: 3.72 s}
  tolerance: 0.001
  printed: {SM1: 0.705}
  note: Its own spectrum gives 1.5 × 1.2 × 0.25 × 1.55. SMS = 1.5 × 2.5 × 0.25 × 1.15.

- id: co-column-special-frame
  calc: aci318.column
  source: Constructed
  basis: computed
  inputs:
    b: 50 cm
    h: 60 cm
    Ln: 3 m
    cover: 4 cm
    fc: 28 MPa
    fy: 420 MPa
    fyt: 420 MPa
    bar: φ25mm
    n_bars_b: 4
    n_bars_h: 5
    tie: φ12mm
    legs2: 4
    legs3: 5
    s: 10 cm
    s_mid: 12 cm
    Vu3_beams: 400 kN
    Mn3_beams: 400 kN*m
    combinations:
    - {Pu: 3000 kN, Mu2: 150 kN*m, Mu3: 300 kN*m, Vu2: 200 kN, Vu3: 100 kN}
    - {Pu: 1100 kN, Mu2: 200 kN*m, Mu3: 350 kN*m, Vu2: 230 kN, Vu3: 130 kN}
    - {Pu: 300 kN, Mu2: 40 kN*m, Mu3: 420 kN*m, Vu2: 280 kN, Vu3: 30 kN}
    - {Pu: -900 kN, Mu2: 120 kN*m, Mu3: 200 kN*m, Vu2: 130 kN, Vu3: 80 kN}
  expect:
    phi: [0.65, 0.7297, 0.9, 0.9]
    phi_Mn: [479.6 kN*m, 540.7 kN*m, 644.3 kN*m, 410.2 kN*m]
    Mn3_min: 491.9 kN*m
    Mpr3: 1015 kN*m
    phi_Pn_max: 5129 kN
    Vu2_design: 676.7 kN
    Vu3_design: 400 kN
    Vc2: 101.3 kN
    phi_Vn2: 698.8 kN
    phi_Vn2_mid: 702.2 kN
    hx: 12.37 cm
    Ash2_req: 320.5 mm^2
    Ash3_req: 396.8 mm^2
    s_max: 12.5 cm
  verdict: pass
  tolerance: 0.003
  note: φ and the moments are those of concreteproperties 0.7.0, with its neutral axis turned to the demand. The rest is arithmetic. The tension leaves the ends no Vc, their Vs is capped at 2.1 √f'c b d, and 3000 kN is over 0.3 Ag f'c, so Ash = 0.2 (14/12) Pu s bc / (fyt Ach).
