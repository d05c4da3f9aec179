# The isolated design of Mamani and Silva (2024), as published. It does not pass: see README.md.
calcdoc: 1
procedure: peru

project:
  name: Edificio multifamiliar en Lima, con aislamiento sísmico
  code: LIM-EST-01
  location: Lima, Perú
  owner: "[Nombre del propietario]"
  description: >-
    Edificio de estudio con cinco departamentos por piso y un sótano, sobre el que está la interfaz de aislamiento. Su
    geometría, sus cargas, los resultados de su análisis y su refuerzo proceden de Mamani y Silva (2024). Esta memoria
    revisa el diseño tal como se publicó.
  revisions:
    - {revision: A, date: 2026-12-20, description: Revisión del diseño publicado}

engineer:
  name: "[Nombre del profesional]"
  registration: "[000000]"

firm:
  name: "[Oficina de diseño estructural]"

building:
  use: Vivienda multifamiliar
  category: C
  system: concrete_frame
  floor_area: 662.32 m2
  plan_x: 17.07 m
  plan_y: 38.8 m
  irregularities: []      # the thesis declares it regular

site:
  edition: 2018
  transition: "[Expediente técnico, licencia o anteproyecto anterior a la E.030-2026, con su fecha]"
  zone: 4
  soil: S1
  foundation: Zapatas
  stratum: Grava bien graduada, sin napa freática
  depth: 1.50 m
  q_adm: 4 kgf/cm2

materials:
  fy_bars: 4200 kgf/cm2

loads:
  dead:
    - {name: Aligerado de 20 cm, load: 300 kgf/m2}
    - {name: Losa maciza de 20 cm, load: 480 kgf/m2}
    - {name: Acabados, load: 100 kgf/m2}
  live:
    - {name: Viviendas, load: 200 kgf/m2, use: housing}
  roof_live: 100 kgf/m2

storeys: storeys.csv      # above the base level

analysis:                 # the run that gave the members' forces
  model: >-
    El modelo es tridimensional, con diafragmas rígidos y con los aisladores en su límite superior.
  Ia: 1
  Ip: 1
  storeys: storey_results.csv

isolation:
  device_class: I
  base: {W: 961.67 tf, depth: 1.50 m, xcm: 7.967 m, ycm: 18.77 m}
  storeys_below:          # a member in one of these takes the unreduced earthquake
    - {storey: Base, h_slab: 20 cm (assumed), fc: 350 kgf/cm2}
  Tfb: 0.788 s
  Tfb_y: 0.771 s
  gap: 40 cm
  target: {TM: 2.364 s, beta_M: 0.15}
  types:
    - {type: AIS-1, kind: high_damping, keff: 110 tf/m, beta: 0.15, D_nominal: 22.5 cm, k1_ratio: 10, height: 30 cm}
    - {type: AIS-2, kind: high_damping, keff: 190 tf/m, beta: 0.15, D_nominal: 22.5 cm, k1_ratio: 10, height: 30 cm}
    - {type: SL, kind: flat_slider, W: 84.4 tf, mu: 0.08, Dy: 1.5 mm, height: 30 cm}
  devices: isolators.csv
  analysis:
    reduced: true
    Vb_x: 1362 tf (assumed)
    Vb_y: 1362 tf (assumed)
    DTM: 34.54 cm (assumed)   # of the P-delta cases
  dynamic: dynamic.csv    # the thesis's time history, as the means of its seven records, and its spectral shears
  time_history:           # calcdoc's own
    method: matching
    synthetic: {count: 7, seed: 1, duration: 30 s}
    damping: 0.05
    storeys: model_storeys.csv
  pedestals:
    - {name: PD-1, devices: AIS-1 AIS-2, H: 1.00 m, b: 180 cm, h: 120 cm, d: 114 cm, As: 45.9 cm2}

beams:
  forces: beam_forces.csv
  by_moments:
    - {name: V-001/1, storeys: Base, direction: x, b: 40 cm, h: 120 cm, d: 108 cm, Ln: 6.24 m, dead: 3.81 tf/m, live: 0.57 tf/m,
       As_top: [85.58 cm2, 65.46 cm2], As_bottom: [75.52 cm2, 60.36 cm2], As_continuous: 60.36 cm2,
       Av: 2.58 cm2, s: 10 cm, s_mid: 10 cm, db: 25.4 mm, db_stirrup: 12.7 mm}
    - {name: V-001/2, storeys: Base, direction: x, b: 40 cm, h: 120 cm, d: 108 cm, Ln: 6.04 m, dead: 3.81 tf/m, live: 0.57 tf/m,
       As_top: [65.46 cm2, 80.48 cm2], As_bottom: [60.36 cm2, 75.52 cm2], As_continuous: 60.36 cm2,
       Av: 2.58 cm2, s: 10 cm, s_mid: 10 cm, db: 25.4 mm, db_stirrup: 12.7 mm}

columns:
  forces: column_forces.csv
  sections:
    - {name: C-4, storeys: 1, direction: x, b: 60 cm, h: 80 cm, n_bars_b: 5 (assumed), n_bars_h: 5 (assumed), Ab: 5.10 cm2,
       db: 25.4 mm, dc: 6 cm, cover: 4 cm, db_stirrup: 12.7 mm, Av2: 5.87 cm2, Av3: 5.87 cm2, s: 10 cm, s_mid: 25 cm,
       Ln: 2.30 m, M1_M2: 0.35}
  joints:
    - {name: C-4, storeys: 1, column: C-4, direction: x, beam_widths: [30 cm, 30 cm], transverse_widths: [30 cm, 30 cm],
       x_edge: 27.5 cm (assumed), As1: 28.34 cm2, As2: 15.3 cm2, V_col: 28.1 tf,
       Mn_columns: [102.5 tf*m, 102.5 tf*m], Mn_beams: [40.8 tf*m, 71.02 tf*m]}

slabs:
  joist_by_moments: joists.csv      # each span with each of its ends
  solid_by_moments: solid_slabs.csv

stairs:
  - {name: E-1, loads: [Acabados, Viviendas], t: 15 cm, riser: 18 cm, tread: 25 cm, d: 12 cm, As: 3.55 cm2, Mu: 0.83 tf*m, Vu: 1.40 tf}

directions_combined: true

foundation:
  fc: 280 kgf/cm2
  gamma_soil: 2 tf/m3
  loads: footing_loads.csv
  footings:
    - {name: Z-04, Lx: 4.3 m, Ly: 4.1 m, h: 1.0 m, d: 0.9 m, cx: 1.2 m, cy: 0.75 m, As_x: 25.5 cm2, As_y: 25.5 cm2}

earth_walls:              # the thesis's own method, under the maximum earthquake
  retaining:
    - {name: MC-1, h_stem: 5.5 m, t: 45 cm, h_base: 1.0 m, toe: 2.5 m, heel: 1.55 m, front_depth: 1.5 m,
       key_depth: 0.5 m, key_width: 0.45 m, key_x: 3.25 m, phi_soil: 35 deg, phi_front: 40 deg, mu: 0.6, surcharge: 0.4 tf/m2,
       pga: 0.675, kv_down: false, heel_inertia: false, seismic_arm: 0.66,
       d_stem: 36 cm, d_base: 90 cm, As_stem: 44.4 cm2, As_toe: 18.9 cm2, As_heel: 18.9 cm2}
  basement:
    - {name: MS-1, H: 5.7 m, t: 35 cm, base: fixed, phi_soil: 35 deg, surcharge: 0.4 tf/m2, pga: 0.675, kv_down: false,
       d_soil: 27 cm, d_inner: 29 cm, As_soil: 20 cm2, As_inner: 10 cm2}

assumptions:
  - >-
    Las coordenadas de los dispositivos no se publicaron. Se supone una retícula que conserva, aproximadamente, el
    centro de rigidez y las distancias al dispositivo más alejado, con los más rígidos en los extremos de la planta.
  - >-
    Las cargas extremas publicadas de los dispositivos parecen contar dos veces la gravedad: suman más de cuatro veces
    la de servicio. Del lado de la seguridad, la máxima se conserva y a la mínima se le resta la de servicio.
  - >-
    El tiempo-historia propio usa registros sintéticos, pues no se dispone de los de la publicación. Las rigideces de
    entrepiso son las de su modelo preliminar, y la torsional se estima con sus períodos con base fija.
  - >-
    Se supone que las fuerzas publicadas de los elementos incluyen el 30 % transversal y están escaladas a los mínimos
    que obtuvo la publicación: 702 tf sobre el nivel de base y 1362 tf bajo él. Los cortantes de entrepiso siguen la
    forma de los de su tabla de estabilidad. Las derivas son la mitad de las publicadas, que están sin reducir.
  - >-
    Los casos de carga de la columna se despejan de sus 25 combinaciones. Los de la viga se despejan de su envolvente,
    cuyo sismo se toma con el efecto P-delta ya incluido.
  - >-
    Del peso de cada piso solo se publicó el total. La carga viva se toma sobre toda la planta, y el resto es carga
    muerta. El refuerzo publicado de las losas se aplica a los siete pisos.
