# Constructed data around a real export that holds only piers. The tests name the workbook.
calcdoc: 1
procedure: peru
project: {name: Solo muros}
building: {category: C, system: concrete_walls, floor_area: 900 m2}
site: {edition: 2018, transition: Expediente de prueba, zone: 4, soil: S1}
materials: {fy_bars: 4200 kgf/cm2}
loads:
  dead: [{name: Entrepisos, load: 110 kgf/m2}]
  live: [{name: Viviendas, load: 200 kgf/m2}]
  roof_live: 100 kgf/m2
storeys:
  - {storey: "*", h_slab: 15 cm, W: 800 tf, fc: 210 kgf/cm2}
analysis: {Ia: 1, Ip: 1}
concrete_walls:
  k: 1
  mu: 1
  rectangular:
    - {name: A, t: 11.5 cm, As_end: 2#4, d_end: 8 cm, Asv: 1#3, sv: 20 cm, Ash: 1#3, sh: 20 cm, layers: 1}
    - {name: B, As_end: 4#5, d_end: 12 cm, Asv: 2#3, sv: 15 cm, Ash: 2#3, sh: 15 cm, layers: 2}
etabs:
  files: [model.xlsx]
  forces: scaled
  combinations: {gravity: ["1.2D*"], seismic: ["*1.4X*", "*1.4Y*"]}
  walls:
    - {t: 11.5 cm, use: A}
    - {use: B}
