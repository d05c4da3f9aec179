calcdoc: 1
procedure: mexico
project: {name: Edificio de tres niveles}
building:
  group: B
  system: masonry_reinforced_hollow
  k1: 1
  regularity: regular
  partitions: attached
  plan_x: 20 m
  plan_y: 12 m
site: {edition: 2017, zone: II, a0: 0.2, c: 0.6, Ta: 0.3 s, Tb: 1.3 s, k: 1, Ts: 0.75 s}
materials: {fc: 250 kgf/cm2, fy_bars: 4200 kgf/cm2, fm: 75 kgf/cm2, vm: 3 kgf/cm2, fan: 0.55}
loads:
  dead: [{name: Acabados, load: 150 kgf/m2}]
  live: [{name: Departamentos, load: 190 kgf/m2, reduced: 100 kgf/m2}]
  roof_live: 100 kgf/m2
  roof_live_reduced: 70 kgf/m2
storeys:
  - {storey: 1, h: 2.5 m, W: 200 tf}
  - {storey: 2, h: 2.5 m, W: 200 tf}
  - {storey: 3, h: 2.5 m, W: 200 tf}
analysis:
  T_x: 0.4 s
  T_y: 0.4 s
  storeys: results.csv
beams:
  sections:
    - {name: T-1, b: 55 cm, h: 75 cm, d: 69 cm, As_top: 20.27 cm2, As_bottom: 30 cm2, Av: 2.54 cm2, s: 10 cm}
  forces:
    - {member: T-1, storey: 1, combination: U1, M: 58 tf*m, V: 20 tf}
    - {member: T-1, storey: 1, combination: U2, M: -58 tf*m, V: 20 tf}
walls:
  sections:
    - {name: M-1, t: 15 cm, L: 3.6 m, position: interior, fyh: 6000 kgf/cm2, Asv: 0.71 cm2, sv: 40 cm, Ash: 0.36 cm2,
       sh: 40 cm, As_end: 1.42 cm2, d_prime: 3.2 m}
  forces: forces.csv
