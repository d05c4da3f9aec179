# The limited-ductility design of Morann Pilco (2025), as published. It does not pass: see README.md.
calcdoc: 1
procedure: peru

project:
  name: Edificio multifamiliar en Tacna, de muros de ductilidad limitada
  code: TAC-EST-02
  location: Distrito de Coronel Gregorio Albarracín Lanchipa, Tacna, Perú
  owner: "[Nombre del propietario]"
  description: >-
    Edificio de estudio con cuatro departamentos por piso y una escalera, sin sótano ni ascensor. Su geometría, sus
    cargas, los resultados de su análisis y el refuerzo de sus muros proceden de Morann Pilco (2025). Esta memoria revisa
    los muros tal como se publicaron; el aligerado, la escalera y la platea son diseños supuestos.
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
  system: limited_ductility_walls
  floor_area: 336.20 m2
  irregularities: []      # the thesis declares it regular

site:
  edition: 2018
  transition: >-
    Diseño concluido en 2025, antes de la E.030-2026; para este ejemplo se le trata como un expediente técnico en
    elaboración.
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
    - {name: Muros, storeys: 1 2 3 4 5, weight: 100434 kgf}
    - {name: Alféizares, storeys: 1 2 3 4 5, weight: 4963.8 kgf}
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
  modes: modes.csv
  storeys: storey_results.csv

concrete_walls:
  k: 0.8 (assumed)        # the slabs restrain both ends
  mu: 0.6                 # untreated joints
  by_diagram: walls.csv   # a row for each type and direction
  forces: wall_forces.csv # by load case; the earthquake is already scaled
  flanged:
    - name: M3 (planta supuesta)
      member: M3
      storeys: 1
      cracking_waiver: true
      legs: m3_legs.csv
      bar_groups: m3_bars.csv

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
      support_widths: [10 cm]
      db_max: 9.5 mm (assumed)
      As_temperature: 1/4 in @ 25 cm (assumed)
      spans: joist_spans.csv

stairs:
  - name: E-1
    loads: [Acabados, Viviendas]
    t: 15 cm (assumed)
    riser: 17.86 cm (assumed)   # fourteen in 2.50 m
    tread: 25 cm (assumed)
    d: 12 cm (assumed)
    L: 2.90 m (assumed)
    As: 3/8 in @ 20 cm (assumed)
    spacing: 20 cm (assumed)
    As_temperature: 3/8 in @ 25 cm (assumed)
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
      t: 10 cm
      surcharge: 300 kgf/m2 (assumed)
      As_top: 5/8 in @ 20 cm (assumed)
      As_bottom: 5/8 in @ 20 cm (assumed)
      edge_depth: 0.60 m
      fill_depth: 1.05 m

assumptions:
  - >-
    Se conserva el perfil S1 de la publicación, aunque la grava medianamente densa que describe corresponde al S2 en la
    E.030-2018. Con el S2, las fuerzas serían un 5 % mayores.
  - >-
    Los cortantes escalados no se publicaron por piso. Se toman los modales llevados al 80 % del estático, y las fuerzas
    de los muros no se vuelven a escalar: sus cortantes ya suman 306 tf en X y 316 tf en Y.
  - >-
    Los tramos que la publicación rotula X suman la longitud de muros que ella misma da para Y, y toman el cortante en Y.
    Aquí se intercambian los rótulos. Cada tramo conserva su acero, sus propiedades y los momentos de su diagrama; las
    fuerzas conservan sus ejes.
  - >-
    El momento leído de cada diagrama se toma como resistencia de diseño con la mayor carga axial mayorada. El momento
    nominal es el que la publicación usa para el cortante por capacidad.
  - >-
    Los 21 muros se agrupan en siete tipos por su longitud total. Solo se publicaron las fuerzas de un muro de cada tipo,
    en el primer piso.
  - >-
    La planta y las barras concentradas del muro M3 son supuestas, y sirven para mostrar la verificación completa de un
    muro con alas. Sus tramos se colocan de modo que reproduzcan, aproximadamente, el área y la mayor inercia publicadas.
    Solo en ese cálculo se omite el agrietamiento donde el momento no lo alcanza, como permite la E.060.
  - >-
    La publicación no diseña el aligerado ni la escalera. Sus luces y su refuerzo son supuestos. La azotea se arma como el
    piso típico, y ningún tabique carga sobre las viguetas.
  - >-
    La publicación indica una platea de 25 cm, que no diseña. Con las luces supuestas ese espesor no resiste el cortante ni
    la flexión, y se suponen 40 cm. Su planta es un rectángulo del área del edificio, y su carga uniforme reúne el acabado y la
    sobrecarga del primer piso. La viga perimetral y el relleno son los publicados.
