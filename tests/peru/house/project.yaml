# A constructed three-storey house of confined masonry. Its numbers are round, so that tests can derive the results.
calcdoc: 1
procedure: peru
project: {name: Casa de prueba}

building:
  category: C
  system: masonry
  floor_area: 100 m2
  plan_x: 10 m
  plan_y: 10 m
  irregularities: []

site:
  edition: 2026
  zone: 3
  soil: S1
  q_adm: 2 kgf/cm2

materials: {fy_bars: 4200 kgf/cm2}

loads:
  dead:
    - {name: Aligerado, load: 300 kgf/m2}
    - {name: Acabados, load: 100 kgf/m2}
  live:
    - {name: Vivienda, load: 200 kgf/m2, use: housing}
  roof_live: 100 kgf/m2
  takeoff:
    - {name: Aligerado, storeys: 1 2, area: 100 m2, load_name: Aligerado}
    - {name: Acabados, storeys: 1 2, area: 100 m2, load_name: Acabados}
    - {name: Muros, storeys: 1 2, volume: 25 m3, material: solid_masonry}
    - {name: Sobrecarga, storeys: 1 2, area: 100 m2, load_name: Vivienda}

storeys:
  - {storey: 1, h: 2.6 m, h_slab: 20 cm, fc: 210 kgf/cm2}
  - {storey: 2, h: 2.6 m, h_slab: 20 cm, fc: 175 kgf/cm2}
  - {storey: 3, h: 2.6 m, h_slab: 20 cm, fc: 175 kgf/cm2, dead: 57.5 tf, live: 10 tf}

analysis:
  Ia: 1
  Ip: 1
  shear_earthquake: moderate
  drift_earthquake: severe
  modes:
    - {T: 0.20 s, mass_x: 0.85, mass_y: 0}
    - {T: 0.18 s, mass_x: 0, mass_y: 0.85}
    - {T: 0.07 s, mass_x: 0.12, mass_y: 0}
    - {T: 0.06 s, mass_x: 0, mass_y: 0.12}
    - {T: 0.04 s, mass_x: 0.03, mass_y: 0}
    - {T: 0.03 s, mass_x: 0, mass_y: 0.03}
  storeys: results.csv

separation:
  - {name: este, direction: x, neighbour_joint: true, setback: 5 cm}

masonry:
  unit: clay
  mortar: P2
  fm: 100 kgf/cm2
  vm: 9 kgf/cm2
  unit_weight: 1800 kgf/m3
  cover: 2 cm
  mu: 1
  Av: 2φ8 mm
  walls: walls.csv
  forces: forces.csv
  columns: columns.csv
  bond_beams: bond_beams.csv
  panels:
    - {name: parapeto, storey: 3, C1: 3, support: four_edges, t: 23 cm, e: 25 cm, h: 1 m, L: 2 m}
    - {name: cerco, C1: 2, support: four_edges, t: 13 cm, e: 15 cm, h: 2 m, L: 2.4 m}
