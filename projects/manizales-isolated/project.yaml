# The isolated design of Agudelo Dávila (2021), as published. It does not pass: see README.md.
calcdoc: 1
extends: ../manizales     # site, system, materials and loads

project:
  name: Edificio residencial en Manizales, con aislamiento
  code: MZ-EST-02
  description: >-
    Edificación de estudio, con seis luces de 5 m por cinco de 4.5 m, sobre 18 apoyos de caucho natural y 24 con núcleo
    de plomo. Su geometría, sus cargas y sus aisladores proceden de Agudelo Dávila (2021). Esta memoria revisa el diseño
    tal como se publicó.

storeys: storeys.csv      # above the base level

analysis:                 # the results of the fixed base do not apply
  R: null
  modes: null
  storeys: null

isolation:
  base: {W: 467.78 tf, xcm: 14.5 m (assumed), ycm: 12.38 m (assumed)}
  Tfb: 0.995 s
  target: {TM: 3 s, beta_M: 15 %}
  types:
    - type: NRB
      kind: low_damping
      D: 800 mm
      Di: 20 mm
      Tr: 162 mm
      G: 0.294 MPa
      n_layers: 30
      E0: 1.64 MPa
      E_bulk: 1200 MPa
    - type: LRB
      kind: lead_rubber
      Qd: 75.7 kN
      kd: 554 kN/m
      k1_ratio: 13
      D: 600 mm
      Di: 110 mm
      Tr: 200 mm
      G: 0.385 MPa
      n_layers: 50
      E0: 2.2 MPa
      E_bulk: 1176 MPa
  factors:
    - {lambda_min_Qd: 0.69, lambda_max_Qd: 1.33, lambda_min_kd: 0.85, lambda_max_kd: 1.26}
  devices: isolators.csv

columns:
  sections:
    update:
      - {name: C-1, b: 35 cm, h: 35 cm, Ln: 3.80 m, bar: "#4", s: 7.5 cm (assumed), s_mid: 7.5 cm (assumed)}
  forces:
    - member: C-1
      storey: 1
      combination: B.2.4-2
      P: 168.1 tf (assumed)
      V2: 0 tf (assumed)
      V3: 0 tf (assumed)
      M2: 0 tf*m (assumed)
      M3: 0 tf*m (assumed)

quantities: quantities.csv

assumptions:
  - El perfil de suelo es el que supone la publicación, que no cuenta con un estudio geotécnico.
  - >-
    Se conserva el peso publicado, de 4677.8 tf, con el 90 % sobre el nivel de base y repartido como en el diseño de
    base fija. Ese peso parece omitir la sobrecarga permanente, de 2223 tf; con ella, el desplazamiento y las cargas de
    los aisladores serían mayores.
  - >-
    Las coordenadas de los aisladores se publicaron, pero no el tipo de cada uno: los de núcleo de plomo se sitúan en
    el perímetro y en dos puntos interiores. El centro de masa se aparta del centroide tanto como se aparta del centro
    de rigidez en el primer piso del modelo publicado.
  - >-
    De los aisladores solo se publicó la carga media. Como máxima se toma la media mayorada por gravedad; la verdadera,
    con el volteo, es mayor, de modo que con esta solo puede probarse una falla.
  - >-
    No se dispone de las fuerzas de los elementos. La columna se verifica solo con la parte que le toca de la reacción
    mayorada por gravedad, repartida por igual entre los 42 ejes; sus estribos son supuestos.
