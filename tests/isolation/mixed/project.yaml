# Constructed for the tests; no real building. Three storeys on rubber and sliders.
calcdoc: 1
procedure: guatemala
project:
  name: Edificio aislado de prueba
building:
  {category: ordinary, system: E2-DB, floor_area: 240 m2, plan_x: 20 m, plan_y: 12 m, irregularities: []}
site:
  {edition: 2018, Io: 4.2, site_class: D, source_type: C, Scr: 1.5, S1r: 0.44, Fa: 1, Fv: 1.7, Na: 1, Nv: 1, Kd: 0.66}
materials: {fy_bars: 4200 kgf/cm2}
loads:
  dead: [{name: Acabados, load: 100 kgf/m2}]
  live: [{name: Vivienda, load: 200 kgf/m2}]
  roof_live: 100 kgf/m2
storeys:
  - {storey: 1, h: 3 m, h_slab: 12 cm, W: 250 tf, fc: 280 kgf/cm2}
  - {storey: 2, h: 3 m, h_slab: 12 cm, W: 250 tf, fc: 280 kgf/cm2}
  - {storey: 3, h: 3 m, h_slab: 12 cm, W: 200 tf, fc: 280 kgf/cm2}
analysis:
  modes:
    - {T: 2.2 s, mass_x: 0.99, mass_y: 0}
    - {T: 2.2 s, mass_x: 0, mass_y: 0.99}
  storeys: results.csv
isolation:
  base: {W: 300 tf, depth: 60 cm, xcm: 10 m, ycm: 6 m}
  Tfb: 0.3 s
  gap: 60 cm
  V_wind: 20 tf
  types:
    - type: N
      kind: lead_rubber
      Qd: 8 tf
      kd: 70 tf/m
      k1_ratio: 10
      D: 900 mm
      Di: 110 mm
      Tr: 200 mm
      G: 0.4 MPa
      n_layers: 40
      E0: 2.2 MPa
      E_bulk: 1176 MPa
      height: 35 cm
      D_capacity: 55 cm
      P_capacity: 400 tf
    - {type: H, kind: high_damping, keff: 100 tf/m, beta: 15 %, D_nominal: 30 cm, k1_ratio: 10, D_capacity: 50 cm,
       P_capacity: 350 tf, height: 30 cm}
    - {type: S, kind: flat_slider, W: 150 tf, mu: 0.06, D_capacity: 60 cm, P_capacity: 500 tf, height: 15 cm}
  factors:
    - {lambda_min_Qd: 0.8, lambda_max_Qd: 1.3, lambda_min_kd: 0.85, lambda_max_kd: 1.2}
    - {type: S, lambda_min_Qd: 0.7, lambda_max_Qd: 1.6, lambda_min_kd: 1, lambda_max_kd: 1}
  devices: devices.csv
  analysis: {Vb_x: 400 tf, Vb_y: 400 tf, base_displacement_x: 15 cm, base_displacement_y: 15 cm}
  target: {TM: 2.2 s, beta_M: 18 %}
beams:
  - {name: V1, b: 50 cm, h: 100 cm, d: 92 cm, fc: 280 kgf/cm2, As: 10#8, bar: "#8", Av: 4#4, s: 10 cm, hinge: true,
     Mu: 60 tf*m, Vu: 80 tf, devices: N}
pedestals:
  - {name: P1, b: 110 cm, h: 110 cm, H: 1 m, cover: 4 cm, fc: 280 kgf/cm2, As: 28#8, bar: "#8", n_face: 8,
     d_edge: 7 cm, hx: 14 cm, Ash: 8#4, s: 10 cm, devices: N H}
  - {name: P2, b: 130 cm, h: 130 cm, H: 1 m, cover: 4 cm, fc: 280 kgf/cm2, As: 36#8, bar: "#8", n_face: 10,
     d_edge: 7 cm, hx: 13 cm, Ash: 10#4, s: 10 cm, devices: S1}
