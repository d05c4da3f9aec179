# The isolated design of Iñiguez Sánchez (2021), as published. It does not pass: see README.md.
calcdoc: 1
extends: ../cdmx          # site, materials, loads and members

project:
  name: Departamentos sobre péndulos de fricción
  code: CDMX-EST-02
  description: >-
    Edificio hipotético, con seis niveles de muros de bloque sobre 24 péndulos de fricción que coronan las columnas de
    la planta baja. Su geometría, sus cargas, sus aisladores y las fuerzas de sus elementos proceden de Iñiguez Sánchez
    (2021). Esta memoria revisa el diseño tal como se publicó.

building:
  regularity: regular (assumed)   # above the isolators

storeys: storeys.csv      # above the base level

analysis:
  T_x: 3.5 s
  T_y: 3.5 s
  storeys: null

isolation:
  site_class: E (assumed)
  storeys_below: [1]
  base: {W: 466.33 tf (assumed), xcm: 15.72 m (assumed), ycm: 8 m (assumed)}
  Tfb: 0.36 s (assumed)
  Tfb_y: 0.35 s (assumed)
  types:
    - {type: FPS, kind: friction_pendulum, W: 136.013 tf, mu: 0.08, R: 3.96 m, D_capacity: 1.04 m}
  factors:
    - {lambda_min_Qd: 0.8 (assumed), lambda_max_Qd: 1.5 (assumed), lambda_min_kd: 1, lambda_max_kd: 1}
  devices: isolators.csv
  time_history:
    method: matching
    synthetic: {count: 7, seed: 1, duration: 60 s}
    damping: 2 % (assumed)
    storeys: model.csv

assumptions:
  - >-
    Los parámetros del sitio no se publicaron. Se toman los de otro predio de la zona del lago, cuya meseta queda cerca
    del periodo en que el espectro publicado alcanza su máximo.
  - >-
    El peso total publicado se reparte por igual entre el nivel de base, que es la losa sobre la planta baja, y los seis
    niveles de mampostería. Los péndulos se sitúan en una retícula uniforme de seis por cuatro.
  - >-
    El periodo con base fija es el publicado para el edificio entero. El modelo del tiempo-historia tiene entrepisos
    iguales, con la rigidez que reproduce ese periodo, y toma la planta baja como rígida.
  - >-
    No se dispone de los registros de la publicación. Los sintéticos se ajustan al espectro del sitio, pero no
    reproducen la duración ni el carácter casi armónico de los movimientos de la zona del lago.
  - >-
    Solo se dispone de un juego de fuerzas de los elementos, el del anexo de la publicación, que se usa tanto aquí como
    con la base fija.
  - >-
    Las columnas llevan el área de acero que la publicación les pide, en 16 varillas iguales. En los muros se supone una
    varilla en cada extremo, y la carga axial sin factor es la de diseño entre 1.5, o entre 1.1 si hay sismo.
