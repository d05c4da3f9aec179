calcdoc: 1
procedure: colombia
project: {name: Pórtico de tres pisos}
building:
  use_group: I
  system: concrete_frame_DES
  redundant: true
  irregularities: []
  plan_x: 20 m
  plan_y: 12 m
site: {Aa: 0.25, Av: 0.25, soil: B, q_adm: 20 tf/m2}
materials: {fc: 28 MPa, fy_bars: 420 MPa}
loads:
  dead: [{name: Acabados, load: 150 kgf/m2}]
  live: [{name: Vivienda, load: 180 kgf/m2}]
  roof_live: 50 kgf/m2
storeys:
  - {storey: 1, h: 3 m, W: 200 tf}
  - {storey: 2, h: 3 m, W: 200 tf}
  - {storey: 3, h: 3 m, W: 200 tf}
analysis:
  R: 7
  T_x: 0.4 s
  T_y: 0.4 s
  storeys: results.csv
slabs:
  - {name: L-1, h: 15 cm, d: 12 cm, As: "#4 @ 20 cm", Mu: 1.8 tf*m/m}
beams:
  - {name: V-1, b: 30 cm, h: 50 cm, d: 44 cm, As: 3#6, bar: "#6", Av: 2#3, s: 10 cm, hinge: true, Mu: 10 tf*m, Vu: 9 tf}
columns:
  sections:
    - {name: C-1, b: 50 cm, h: 50 cm, Ln: 2.5 m, cover: 4 cm, bar: "#7", n_bars_b: 4, n_bars_h: 4, tie: "#4",
       legs2: 4, legs3: 4, s: 10 cm, s_mid: 12 cm}
  forces: forces.csv
footings:
  - {name: Z-1, B: 1.2 m, h: 40 cm, t: 25 cm, cover: 7.5 cm, bar: "#5", As: "#5 @ 20 cm", dowel: "#4", P: 14 tf/m,
     dead: 10 tf/m, live: 2 tf/m, roof_live: 0 tf/m, seismic: 21 tf/m}
