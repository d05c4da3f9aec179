# The fixed-base design of Pérez García (2023), as published. It does not pass: see README.md.
calcdoc: 1
procedure: guatemala

project:
  name: Apartamentos Villa Canales
  code: VC-EST-01
  location: Boca del Monte, Villa Canales, Guatemala
  owner: "[Nombre del propietario]"
  description: >-
    Edificio de estudio con ocho apartamentos por planta, sobre terreno plano. Su geometría, sus cargas y los
    resultados de su análisis proceden de Pérez García (2023). Esta memoria revisa el diseño tal como se publicó.
  revisions:
    - {revision: A, date: 2026-12-20, description: Revisión del diseño publicado}

engineer:
  name: "[Nombre del profesional]"
  registration: "[0000]"

firm:
  name: "[Oficina de diseño estructural]"

building:
  use: Vivienda multifamiliar
  category: ordinary
  system: E2-DB
  floor_area: 574.86 m2
  plan_x: 42.3 m
  plan_y: 16.6 m

site:
  edition: 2020           # ordinates listed by site class, so Fa = Fv = 1
  Io: 4.1
  site_class: C (assumed)
  source_type: B
  Scr: 1.72
  S1r: 0.68
  TL: 2.69 s
  Fa: 1
  Fv: 1
  Na: 1
  Nv: 1
  Kd: 2/3
  q_adm: 20 tf/m2

materials:
  fy_mesh: 4900 kgf/cm2
  fy_bars: 4200 kgf/cm2

loads:
  dead:
    - {name: Entrepisos, load: 110 kgf/m2}
    - {name: Techo, load: 90 kgf/m2}
    - {name: Acabados de muros, load: 50 kgf/m2}
  live:
    - {name: Apartamentos, load: 200 kgf/m2}
    - {name: "Balcones, pasillos y escaleras", load: 300 kgf/m2}
  roof_live: 100 kgf/m2
  rain: 25 kgf/m2
  tephra: 25 kgf/m2

storeys: storeys.csv      # from the lowest up

analysis:
  model: >-
    El modelo es tridimensional y de base fija. Los muros llevan el 35 % de su inercia bruta si están agrietados y el
    70 % si no; las losas, el 25 % fuera de su plano y el 70 % en él.
  modes: modes.csv
  storeys: storey_results.csv

walls:
  types: wall_types.csv
  schedule: walls.csv     # `types` names the wall's type in each storey, from the lowest up
  forces: wall_forces.csv # factored; compression is positive

slabs:                    # no moments were published
  - {name: típica, d: 7.5 cm (assumed), As: 7.2 mm @ 6 in, steel: mesh}
  - {name: con bastones, d: 7.5 cm (assumed), As: 11.97 cm2/m, steel: bars}

footings:                 # no loads were published, only the peak pressure of a model on springs
  - name: CC-1
    B: 1.00 m
    h: 50 cm
    cover: 6 cm
    fc: 350 kgf/cm2
    bar: "#5"
    As: 6#5/m
    dowel: "#3"
    q_max: 12.83 tf/m2

quantities: quantities.csv  # as published; calcdoc measures the rest
prices:
  currency: GTQ
  source: costos del concreto de Pérez García (2023), divididos entre sus volúmenes
  items: prices.csv

assumptions:
  - >-
    La publicación llama al sitio suelo C y también clase D, y usa las ordenadas del C, que aquí se conservan. Con
    clase D la ordenada de un segundo sería mayor.
  - >-
    Los pesos de los niveles son los volúmenes publicados por el peso unitario del concreto; reproducen los cortantes
    publicados.
  - >-
    Las derivas con que se evalúa la torsión son las del modelo preliminar, de muros más delgados. Las del modelo
    final no se publicaron.
  - >-
    De cada muro se publicó un solo juego de fuerzas, del primer nivel y sin indicar su combinación; aquí se llama
    «CRp». Se le asocia el cortante de la envolvente. Del muro G16 se conocen las combinaciones CR4 y CR5a.
  - >-
    El muro G16 tiene la longitud del cuadro de muros, diez centímetros mayor que la del modelo.
  - >-
    Las barras de los extremos publicadas para el primer nivel se prolongan al segundo. Donde difieren entre los dos
    extremos se toma el menor refuerzo. Su grado es el que el anexo da a cada muro, casi siempre 70, aunque el texto
    especifica barras de grado 60.
  - >-
    En los niveles 5 y 6, la publicación solo muestra en una figura qué muros son de cada espesor. Se asigna el tipo E a
    los que eran más gruesos en el diseño preliminar y el tipo F a los demás.
  - >-
    Donde la losa lleva malla y bastones, todo su acero se calcula con el grado de las barras, que es el menor.
