# The fixed-base design of Agudelo Dávila (2021), as published: see README.md.
calcdoc: 1
procedure: colombia

project:
  name: Edificio residencial en Manizales
  code: MZ-EST-01
  location: Manizales, Caldas, Colombia
  owner: "[Nombre del propietario]"
  description: >-
    Edificación de estudio, con seis luces de 5 m por cinco de 4.5 m, losas aligeradas, pórticos y muros de concreto.
    Su geometría, sus cargas y los resultados de su análisis proceden de Agudelo Dávila (2021). Esta memoria revisa el
    diseño tal como se publicó.
  revisions:
    - {revision: A, date: 2026-12-20, description: Revisión del diseño publicado}

engineer:
  name: "[Nombre del profesional]"
  registration: "[0000]"

firm:
  name: "[Oficina de diseño estructural]"

building:
  use: Vivienda y comercio
  use_group: I
  system: combined_DES
  redundant: true
  irregularities: []
  floor_area: 675 m2
  plan_x: 30 m
  plan_y: 22.5 m

site:
  Aa: 0.25
  Av: 0.25
  soil: C (assumed)
  foundation: Pilotes de 50 cm de diámetro y 15 m de longitud

materials:
  fc: 28 MPa
  fy_bars: 420 MPa

loads:
  dead:
    - {name: Acabados de piso, load: 110 kgf/m2}
    - {name: Muros divisorios, load: 250 kgf/m2}
  live:
    - {name: Apartamentos, load: 180 kgf/m2}
    - {name: Escaleras, load: 300 kgf/m2}
  roof_live: 500 kgf/m2 (assumed)   # published as 50 and as 500; the reactions fit 500

storeys: storeys.csv

analysis:
  R: 7
  modes: modes.csv                  # the first 12 of 30
  storeys: storey_results.csv

columns:
  sections:
    - name: C-1
      b: 50 cm
      h: 50 cm
      Ln: 3.70 m
      bar: "#7"
      n_bars_b: 4
      n_bars_h: 4
      cover: 4 cm (assumed)
      tie: "#4 (assumed)"
      legs2: 4 (assumed)
      legs3: 4 (assumed)
      s: 10 cm (assumed)
      s_mid: 12 cm (assumed)
  forces:                           # the factored base reaction, shared equally among the 42 column lines
    - member: C-1
      storey: 1
      combination: B.2.4-2
      P: 253.5 tf (assumed)
      V2: 0 tf (assumed)
      V3: 0 tf (assumed)
      M2: 0 tf*m (assumed)
      M3: 0 tf*m (assumed)

quantities: quantities.csv
prices:
  currency: COP
  source: Agudelo Dávila (2021), en pesos de 2021
  items: prices.csv

report:
  units: si
  quantities: true

assumptions:
  - El perfil de suelo es el que supone la publicación, que no cuenta con un estudio geotécnico.
  - >-
    De las derivas solo se publicó la mayor, 0.007411 en el piso 8. Se atribuye a la dirección X, que es la más
    flexible, y las de los demás pisos se eligen de modo que sumen el desplazamiento de cubierta publicado, de 18.93 cm.
  - >-
    El peso es la suma de los pesos publicados de los pisos, 7330 tf. La publicación calcula el cortante estático con
    8703 tf, que incluyen toda la carga viva, y con un solo período; por eso obtiene 4620 tf en ambas direcciones.
  - El único cortante ajustado que se publicó se atribuye a la dirección X, a cuyo factor de ajuste corresponde.
  - >-
    No se dispone de las fuerzas de los elementos. La columna se verifica solo con la parte que le toca de la reacción
    mayorada por gravedad, repartida por igual entre los 42 ejes; sus estribos son supuestos.
