# The calculations that join the published ones into a building. README.md gives the format.

- id: gt-site-villa-canales
  calc: nse2.site
  source: Pérez García (2023), USAC, §2.6.2.1
  basis: published
  inputs: {edition: 2020, Io: 4.1, category: ordinary, site_class: C, Fa: 1, Fv: 1, Na: 1, Nv: 1, Kd: 0.6667}
  expect: {protection_level: D, Kd_min: 0.66}
  verdict: pass

- id: gt-site-hospital-with-basic-earthquake
  calc: nse2.site
  source: Constructed
  basis: computed
  inputs: {edition: 2020, Io: 4.1, category: essential, site_class: C, Fa: 1, Fv: 1, Na: 1, Nv: 1, Kd: 0.66}
  expect: {protection_level: E, Kd_min: 0.8}
  verdict: fail

- id: gt-site-between-fault-distances
  calc: nse2.site
  source: Constructed
  basis: computed
  inputs: {edition: 2018, Io: 3.1, category: ordinary, site_class: D, source_type: A, source_distance: 7 km, Fa: 1.1, Fv: 1.9, Na: 1, Nv: 1.1, Kd: 0.66}
  expect: {protection_level: C, Fa_min: 1.1, Fv_min: 1.9, Na_min: 1.12, Nv_min: 1.2}
  verdict: fail
  note: At 7 km the factors of 5 km apply, and those typed are the ones of 10 km.

- id: gt-system-db
  calc: nse3.system
  source: Pérez García (2023), USAC, §2.6.3
  basis: published
  inputs: {system: E2-DB}
  expect: {R: 4, Omega_R: 2.5, Cd: 4, drift_limit: 0.01}

- id: gt-modes-too-few
  calc: nse3.modes
  source: Pérez García (2023), USAC, the first six modes of the fixed-base model
  basis: computed
  inputs:
    modes:
      - {T: 0.293 s, mass_x: 0.69, mass_y: 0.0001}
      - {T: 0.207 s, mass_x: 0.0001, mass_y: 0.6725}
      - {T: 0.203 s, mass_x: 0, mass_y: 0.011}
      - {T: 0.082 s, mass_x: 0.0851, mass_y: 0.0004}
      - {T: 0.082 s, mass_x: 0.0866, mass_y: 0.0003}
      - {T: 0.057 s, mass_x: 0, mass_y: 0.1915}
  expect: {T_x: 0.293 s, T_y: 0.207 s, mass_x: 0.8618, mass_y: 0.8758}
  verdict: fail
  tolerance: 0.0001

- id: gt-scaled-to-85-though-irregular
  calc: nse3.scaled_shear
  source: Constructed
  basis: computed
  inputs: {V_static: 1000 tf, V_modal: 700 tf, regular: false, V_scaled: 850 tf}
  expect: {V_design: 1000 tf}
  verdict: fail

- id: gt-scaled-regular
  calc: nse3.scaled_shear
  source: Constructed
  basis: computed
  inputs: {V_static: 1000 tf, regular: true, V_scaled: 850 tf}
  expect: {V_design: 850 tf}
  verdict: pass

- id: gt-wall-displacement
  calc: nse79.wall_displacement
  source: Pérez García (2023), USAC, Table 16
  basis: computed
  inputs: {Cd: 4, displacement: -1.596 cm}
  expect: {delta_u: 6.384 cm}

- id: gt-wall-steel-one-curtain
  calc: nse79.wall_steel
  source: Constructed
  basis: computed
  inputs: {L: 3 m, t: 12 cm, curtains: 1, wire: 6 mm, s: 15 cm, n_end_bars: 2, bar: '#3'}
  expect: {As_web: 5.655 cm^2, As_total: 8.494 cm^2, As_min: 7.2 cm^2, rho_h: 0.001571}
  verdict: fail
  tolerance: 0.001
  note: 20 wires of 0.28274 cm^2 and four bars of 0.7097; 0.28274 / (15 x 12) is under 0.002.

- id: gt-footing-without-loads
  calc: aci318.wall_footing_section
  source: Pérez García (2023), USAC, §3.5
  basis: computed
  inputs: {B: 1 m, h: 50 cm, t: 18 cm, cover: 6 cm, fc: 350 kgf/cm^2, fy: 4200 kgf/cm^2, bar: '#5', dowel: '#3', q_adm: 20 tf/m^2, As: 11.88 cm^2/m, q_max: 12.83 tf/m^2}
  expect: {d: 43.21 cm, As_min: 9 cm^2/m, phi_Mn: 19.03 tf*m/m, phi_Vc: 17.84 tf/m}
  verdict: pass
  note: The strengths are those of gt-footing-6-no5.
