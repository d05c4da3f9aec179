# The fixed-base building of Iñiguez Sánchez (2021), as published. It does not pass: see README.md.
calcdoc: 1
procedure: mexico

project:
  name: Departamentos con planta baja débil
  code: CDMX-EST-01
  location: Ciudad de México
  owner: "[Nombre del propietario]"
  description: >-
    Edificio hipotético, con una planta baja de marcos de concreto bajo seis niveles de muros de bloque con refuerzo
    interior. Su geometría, sus cargas y las fuerzas de sus elementos proceden de Iñiguez Sánchez (2021). Esta memoria
    revisa el diseño tal como se publicó.
  revisions:
    - {revision: A, date: 2026-12-20, description: Revisión del diseño publicado}

engineer:
  name: "[Nombre del profesional]"
  registration: "[0000]"

firm:
  name: "[Oficina de diseño estructural]"

building:
  use: Departamentos
  group: B
  system: masonry_reinforced_hollow
  Q: 1                    # published as 1.5, which masonry may not take above six storeys
  k1: 1
  regularity: irregular (assumed)
  partitions: attached (assumed)
  floor_area: 503.04 m2
  plan_x: 31.44 m
  plan_y: 16 m

site:                     # another site of the lake zone: the published one's parameters are not known
  edition: 2017
  zone: III
  a0: 0.301 (assumed)
  c: 0.947 (assumed)
  Ta: 1.08 s (assumed)
  Tb: 1.719 s (assumed)
  k: 0.56 (assumed)
  Ts: 1.335 s (assumed)

materials:
  fc: 250 kgf/cm2
  fy_bars: 4200 kgf/cm2
  fm: 30 kgf/cm2
  vm: 3 kgf/cm2
  fan: 0.5 (assumed)

loads:
  dead:
    - {name: Acabados de entrepiso, load: 50 kgf/m2}
    - {name: Muros divisorios, load: 50 kgf/m2}
    - {name: Impermeabilización de azotea, load: 20 kgf/m2}
    - {name: Plafón e instalaciones, load: 60 kgf/m2}
    - {name: Sobrecarga reglamentaria, load: 40 kgf/m2}
  live:
    - {name: Departamentos, load: 190 kgf/m2, reduced: 100 kgf/m2}
  roof_live: 100 kgf/m2
  roof_live_reduced: 70 kgf/m2

storeys: storeys.csv

analysis:
  T_x: 0.36 s
  T_y: 0.35 s
  storeys: storey_results.csv

beams: {sections: beams.csv, forces: beam_forces.csv}
columns: {sections: columns.csv, forces: column_forces.csv}
walls: {sections: walls.csv, forces: wall_forces.csv}

assumptions:
  - >-
    Los parámetros del sitio no se publicaron. Se toman los de otro predio de la zona del lago, cuya meseta queda cerca
    del periodo en que el espectro publicado alcanza su máximo.
  - El peso total publicado se reparte por igual entre los siete niveles.
  - >-
    Las distorsiones no se publicaron. Son las que dan las fuerzas estáticas en un edificio de cortante con entrepisos
    iguales y los periodos publicados, de modo que no reflejan la flexibilidad propia de la planta baja.
  - >-
    Las resistencias de los entrepisos tampoco se publicaron. Las supuestas solo ilustran la planta baja débil que la
    publicación describe.
  - >-
    Las fuerzas de los elementos son las publicadas, con sus propios factores de carga. El diseño publicado usa
    Q = 1.5; con el Q = 1 que corresponde a siete niveles, las fuerzas del sismo serían mayores.
  - >-
    Las columnas llevan el área de acero que la publicación les pide, en 16 varillas iguales. En los muros se supone una
    varilla en cada extremo, y la carga axial sin factor es la de diseño entre 1.5, o entre 1.1 si hay sismo.
