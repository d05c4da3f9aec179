# The confined-masonry design of Morann Pilco (2025), as published. It does not pass: see README.md.
calcdoc: 1
procedure: peru

project:
  name: Edificio multifamiliar en Tacna, de albañilería confinada
  code: TAC-EST-01
  location: Distrito de Coronel Gregorio Albarracín Lanchipa, Tacna, Perú
  owner: "[Nombre del propietario]"
  description: >-
    Edificio de estudio con cuatro departamentos por piso y una escalera, sin sótano ni ascensor. Su geometría, sus
    cargas, los resultados de su análisis y su refuerzo proceden de Morann Pilco (2025). Esta memoria revisa la
    albañilería tal como se publicó; el aligerado, la escalera y la platea son diseños supuestos.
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
  system: masonry
  floor_area: 336.20 m2
  irregularities: []      # the thesis declares it regular

site:
  edition: 2018
  transition: >-
    Diseño concluido en 2025, antes de la E.030-2026; para este ejemplo se le trata como un expediente técnico en
    elaboración. (assumed)
  zone: 4
  soil: S1
  soil_study: Tres calicatas, descritas en Morann Pilco (2025)
  foundation: Platea sobre relleno controlado
  stratum: Grava medianamente densa (GP-GM)
  depth: 1.30 m
  q_adm: 2.35 kgf/cm2
  safety_factor: 3

materials:
  fy_bars: 4200 kgf/cm2

loads:
  dead:
    - {name: Aligerado de 20 cm, load: 300 kgf/m2}
    - {name: Acabados, load: 100 kgf/m2}
  live:
    - {name: Viviendas, load: 200 kgf/m2, use: housing}
  roof_live: 100 kgf/m2
  takeoff:
    - {name: Muros, storeys: 1 2 3 4 5, weight: 140520.15 kgf}
    - {name: Alféizares, storeys: 1 2 3 4 5, weight: 8272.8 kgf}
    - {name: Losa aligerada, storeys: 1 2 3 4 5, area: 332.33 m2, load_name: Aligerado de 20 cm}
    - {name: Acabados, storeys: 1 2 3 4 5, area: 332.33 m2, load_name: Acabados}
    - {name: Escalera, storeys: 1 2 3 4 5, weight: 12112.9 kgf}
    - {name: Sobrecarga, storeys: 1 2 3 4, area: 332.33 m2, load_name: Viviendas}
    - {name: Sobrecarga de azotea, storeys: 5, area: 332.33 m2, load_name: roof_live}

storeys: storeys.csv      # from the lowest up

analysis:
  model: >-
    El modelo es tridimensional, de base fija y con diafragmas rígidos. Los alféizares y los tabiques están separados de
    los muros.
  Ia: 1                   # what the analysis assumed
  Ip: 1
  shear_earthquake: moderate    # R = 6
  drift_earthquake: severe      # R = 3
  modes: modes.csv
  storeys: storey_results.csv

masonry:
  unit: clay
  description: Ladrillo sólido de arcilla, clase IV, de 14 × 24 × 10 cm
  mortar: Tipo P2, cemento y arena 1:4
  brick: king_kong_industrial   # the thesis designs with this row of Table 9
  unit_weight: 1800 kgf/m3
  Ec: 200000 kgf/cm2
  cover: 2 cm
  plastered: true
  mu: 1                   # cleaned and roughened joints
  Av: 2φ1/4"
  walls: walls.csv
  forces: wall_forces.csv # Ve and Me are of the moderate earthquake, already scaled
  columns: columns.csv
  bond_beams: bond_beams.csv

# The thesis designs none of what follows.
slabs:
  joist:
    - name: A-1
      loads: [Aligerado de 20 cm, Acabados, Viviendas]
      hf: 5 cm (assumed)
      bw: 10 cm (assumed)
      bf: 40 cm (assumed)
      d: 17 cm (assumed)
      left: edge_beam
      right: edge_beam
      support_widths: [13 cm]
      db_max: 9.5 mm (assumed)
      As_temperature: φ1/4" @ 25 cm (assumed)
      spans: joist_spans.csv

stairs:
  - name: E-1
    loads: [Acabados, Viviendas]
    t: 15 cm (assumed)
    riser: 17.86 cm (assumed)   # fourteen in 2.50 m
    tread: 25 cm (assumed)
    d: 12 cm (assumed)
    L: 2.90 m (assumed)
    As: φ3/8" @ 20 cm (assumed)
    spacing: 20 cm (assumed)
    As_temperature: φ3/8" @ 25 cm (assumed)
    deflection: {L: 2.90 m (assumed), support: simple, partitions: none}

foundation:
  mu: 0.45 (assumed)
  wall_rafts:
    - name: PC-1
      Lx: 20.50 m (assumed)
      Ly: 16.40 m (assumed)
      h: 40 cm (assumed)
      d: 32 cm (assumed)
      span: 3.10 m (assumed)
      spans: 3 (assumed)
      t: 13 cm
      surcharge: 300 kgf/m2 (assumed)
      As_top: φ5/8" @ 17.5 cm (assumed)
      As_bottom: φ5/8" @ 17.5 cm (assumed)
      edge_depth: 0.80 m (assumed)
      fill_depth: 1.05 m

assumptions:
  - >-
    Se conserva el perfil S1 de la publicación, aunque la grava medianamente densa que describe corresponde al S2 en la
    E.030-2018. Con el S2, las fuerzas serían un 5 % mayores.
  - >-
    La publicación rotula su espectro con R = 3 en la tabla y con R = 6 en la figura. Sus cortantes y las fuerzas de sus
    muros concuerdan con R = 6, y sus derivas, con R = 3; así se toman.
  - >-
    Los cortantes escalados no se publicaron por piso. Se toman los modales llevados al 80 % del estático, pues los
    cortantes publicados de los muros del primer piso suman algo más que ese valor.
  - >-
    Las longitudes de los muros son las de las tablas de diseño, que difieren de las de la tabla de densidad. Se omite el
    muro 5X, que solo figura en esta. El espesor de los cuatro muros de concreto se deduce de su resistencia publicada.
  - >-
    No se publicó la carga de gravedad de los muros en X en los pisos 4 y 5. Se toma el 65 % y el 31 % de la del piso 3,
    como resulta en los muros en Y.
  - >-
    No se publicó la carga con toda la sobrecarga. Se toma un 16 % más que la carga de gravedad, como indican los
    esfuerzos que la publicación cita para dos muros.
  - >-
    Los pisos que la publicación no diseña repiten las columnas y las soleras del más alto que diseña, sin la carga de
    los muros transversales. Las columnas diseñadas como no agrietadas llevan los estribos mínimos, a 10 cm en los
    extremos. Los paños de un muro son iguales, y las soleras tienen el ancho del muro.
  - >-
    El refuerzo horizontal es el publicado, una barra de 1/4" cada 20 cm, en el primer piso y en los pisos que la
    publicación diseña como agrietados.
  - >-
    La publicación no diseña el aligerado ni la escalera. Sus luces y su refuerzo son supuestos. La azotea se arma como el
    piso típico, y ningún tabique carga sobre las viguetas.
  - >-
    La publicación indica una platea de 25 cm, que no diseña. Con las luces supuestas ese espesor no resiste el cortante,
    y se suponen 40 cm. Su planta es un rectángulo del área del edificio, y su carga uniforme reúne el acabado y la
    sobrecarga del primer piso. La viga perimetral pasa de 60 a 80 cm, el doble del espesor.
