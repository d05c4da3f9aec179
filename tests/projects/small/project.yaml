# Constructed for the tests; no real building.
calcdoc: 1
procedure: guatemala
project:
  name: Edificio de prueba
building: {category: ordinary, system: E2-DB, floor_area: 100 m2, irregularities: []}
site:
  edition: 2018
  Io: 4.2
  site_class: D
  source_type: C
  Scr: 1.5
  S1r: 0.55
  Fa: 1
  Fv: 1.7
  Na: 1
  Nv: 1
  Kd: 0.66
  q_adm: 25 tf/m2
materials: {fy_mesh: 4900 kgf/cm2, fy_bars: 4200 kgf/cm2}
loads:
  dead: [{name: Acabados, load: 100 kgf/m2}]
  live: [{name: Vivienda, load: 200 kgf/m2}]
  roof_live: 100 kgf/m2
storeys: storeys.csv
analysis:
  modes:
    - {T: 0.15 s, mass_x: 0.8, mass_y: 0}
    - {T: 0.12 s, mass_x: 0, mass_y: 0.8}
    - {T: 0.04 s, mass_x: 0.15, mass_y: 0.15}
  storeys: results.csv
walls:
  types:
    - {type: A, t: 14 cm, mesh: 6x6-2/2, curtains: 2, n_end_bars: 2, bar: "#4", d_end: 5 cm, confined: false}
    - {type: B, t: 12 cm, mesh: 6x6-3/3, curtains: 2, n_end_bars: 2, bar: "#3", d_end: 5 cm, confined: false}
  schedule: walls.csv
  forces: forces.csv
slabs:
  - {name: L1, d: 9 cm, As: "#3 @ 20 cm", steel: bars, Mu: 0.8 tf*m/m}
footings:
  - name: C1
    wall: X1
    B: 0.9 m
    h: 35 cm
    cover: 7.5 cm
    fc: 210 kgf/cm2
    bar: "#4"
    As: "#4 @ 20 cm"
    dowel: "#3"
    P: 14 tf/m
    dead: 10 tf/m
    live: 2 tf/m
    roof_live: 0.5 tf/m
    seismic: 4 tf/m
