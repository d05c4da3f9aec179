# The isolated design of Pérez García (2023), as published. It does not pass: see README.md.
calcdoc: 1
extends: ../villa-canales-review  # site, loads, materials, slabs and the walls' lengths

project:
  name: Apartamentos Villa Canales, con aislación
  code: VC-EST-02
  description: >-
    Edificio de estudio con ocho apartamentos por planta, sobre aisladores de caucho con núcleo de plomo. Su geometría,
    sus cargas y los resultados de su análisis proceden de Pérez García (2023). Esta memoria revisa el diseño tal como
    se publicó.

storeys: storeys.csv      # above the base level

analysis:
  model: >-
    El modelo es tridimensional e incluye los aisladores. Se analizó con el espectro del sismo básico, escalado al
    cortante de la superestructura que obtuvo la publicación.
  modes: modes.csv
  storeys: storey_results.csv

isolation:
  base: {W: 631.87 tf, depth: 0.80 m (assumed), xcm: 21.092 m (assumed), ycm: 7.509 m (assumed)}
  Tfb: 0.293 s (assumed)
  types:
    - type: LRB-405
      kind: lead_rubber
      D: 405 mm
      Di: 55 mm
      Tr: 220 mm
      G: 0.4 MPa
      tau_lead: 10 MPa
      k1_ratio: 10
      height: 270 mm
      D_capacity: 200 mm
      P_capacity: 900 kN
      n_layers: 28 (assumed)      # published as 220 mm in layers of 8 mm
      E0: 2.2 MPa (assumed)
      E_bulk: 1176 MPa (assumed)
  factors:
    - {lambda_min_Qd: 0.8, lambda_max_Qd: 1.5, lambda_min_kd: 0.8, lambda_max_kd: 1.3}
  devices: isolators.csv
  analysis:               # the run that gave the members' forces and the displacements
    procedure: spectral
    Vs_x: 776.24 tf
    Vs_y: 776.24 tf
    base_displacement_x: 12.7914 cm
    base_displacement_y: 12.715 cm
  catalogue: catalogue.csv

walls:
  types: wall_types.csv
  schedule: {update: walls.csv}
  forces: wall_forces.csv

beams: beams.csv          # one beam: under the shear from its probable moments, and under the envelopes of the analysis

joints:
  - name: N-1
    bc: 60 cm
    hc: 60 cm
    column_bar: "#7"
    bb: 60 cm
    hb: 80 cm
    d: 73.46 cm
    bar: "#6"
    As: 57.03 cm2
    gamma: 8
    cover: 4 cm
    Ash: 5.71 cm2
    s: 13.3 cm
    fc: 315 kgf/cm2

pedestals:                # their loads come from the devices
  - name: P-1
    b: 60 cm
    h: 60 cm
    H: 0.70 m
    cover: 4 cm (assumed)
    fc: 315 kgf/cm2
    As: 4#7 + 8#6
    bar: "#6"
    n_face: 4
    d_edge: 6 cm (assumed)
    hx: 17.33 cm (assumed)
    Ash: 4#3 (assumed)
    s: 10 cm

footings:                 # no loads were published, only the peak pressure of a model on springs
  - name: CC-1
    t: 60 cm
    B: 1.00 m (assumed)
    h: 50 cm
    cover: 6 cm (assumed)
    fc: 350 kgf/cm2
    bar: "#6"
    As: "#6 @ 20 cm"
    dowel: "#6 (assumed)"
    q_max: 19.68 tf/m2

quantities: quantities.csv
prices: {items: prices.csv}

assumptions:
  - >-
    La publicación llama al sitio suelo C y también clase D, y usa las ordenadas del C, que aquí se conservan. Con
    clase D la ordenada de un segundo, y con ella el desplazamiento, serían mayores.
  - >-
    El centro de masa no se publicó; se toma el centroide de los aisladores. El período con base fija es el del diseño
    sin aisladores, de muros algo más gruesos, y se usa en ambas direcciones.
  - >-
    De cada aislador se publicó una sola carga axial, sin indicar su combinación; aquí se toma como la máxima. La
    mínima no se conoce.
  - >-
    Los módulos de elasticidad y volumétrico del caucho no se publicaron. Se toman los que el método de Bridgestone
    asocia al mismo módulo de corte; la verificación de pandeo depende de ellos.
  - >-
    El catálogo reproduce los límites de desplazamiento y de carga de Dynamic Isolation Systems que cita la
    publicación. A cada diámetro se le asignan su menor rigidez y el núcleo de plomo del diseño.
  - >-
    De cada muro se publicó un solo juego de fuerzas, del primer nivel y sin indicar su combinación; aquí se llama
    «CRp». Las barras de sus extremos se prolongan al segundo nivel, con el grado que les da el anexo. Se consideran
    confinados los extremos con cuatro barras.
  - >-
    En los niveles 5 y 6, la publicación solo muestra en una figura qué muros son de cada espesor. Se asigna el tipo D a
    los que eran más gruesos en el diseño preliminar y el tipo D12 a los demás.
  - >-
    La publicación no dice que el momento de la viga de base incluya el efecto P-delta de los aisladores; aquí se le
    suma.
  - >-
    Donde la losa lleva malla y bastones, todo su acero se calcula con el grado de las barras, que es el menor.
