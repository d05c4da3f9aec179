# Constructed data around a real export that holds only piers. The tests name the workbook.
calcdoc: 1
procedure: guatemala
project: {name: Solo muros}
building: {category: ordinary, system: E2-DB, floor_area: 900 m2}
site: {edition: 2020, Io: 4.1, site_class: C, Scr: 1.72, S1r: 0.68, TL: 2.69 s, Fa: 1, Fv: 1, Na: 1, Nv: 1, Kd: 2/3}
materials: {fy_mesh: 4900 kgf/cm2, fy_bars: 4200 kgf/cm2}
loads:
  dead: [{name: Entrepisos, load: 110 kgf/m2}]
  live: [{name: Viviendas, load: 200 kgf/m2}]
  roof_live: 100 kgf/m2
storeys:
  - {storey: "*", h_slab: 15 cm, W: 800 tf, fc: 210 kgf/cm2}
walls:
  types:
    - {type: A, t: 11.5 cm, mesh: 6x6-2/2, curtains: 2, n_end_bars: 2, bar: "#4", d_end: 8 cm, confined: false}
    - {type: B, mesh: 10 mm @ 15 cm, curtains: 2, n_end_bars: 4, bar: "#5", d_end: 12 cm, confined: true}
etabs:
  files: [model.xlsx]
  forces: scaled
  combinations: {gravity: ["1.2D*"], seismic: ["*1.4X*", "*1.4Y*"]}
  walls:
    - {t: 11.5 cm, use: A}
    - {use: B}
