# A two-storey house of confined masonry, analysed and checked by calcdoc alone.
# It is a constructed example: no such house, lot or soil study exists. Replace every figure with your own.
#   calcdoc check .     the checks, in the terminal
#   calcdoc build .     memoria.pdf
#   calcdoc serve .     the memoria in a browser, rebuilt on each save
# `calcdoc describe ID` explains a calculation's inputs. For single calculations: calcdoc init DIR --from starter
calcdoc: 1                  # format version
procedure: peru

project:
  name: Vivienda de dos pisos (ejemplo)
  code: CASA-EST-01
  location: "[Dirección, distrito y provincia]"
  owner: "[Nombre del propietario]"
  description: >-
    Ejemplo construido: no corresponde a una obra, un terreno ni un estudio de suelos reales. Es una vivienda
    unifamiliar de albañilería confinada, separada de sus linderos, con losas aligeradas que se apoyan en los muros en
    Y, una escalera entre los muros X2 y X3 y un techo sin acceso.
  revisions:
    - {revision: A, date: 2026-12-20, description: Emisión del ejemplo}

engineer:
  name: "[Nombre del profesional]"
  registration: "[000000]"

firm:
  name: "[Oficina de diseño estructural]"

building:
  use: Vivienda unifamiliar
  category: C
  system: masonry
  plan_x: 7.60 m            # between axes; the origin is the front left corner
  plan_y: 9.00 m
  floor_area: 68.4 m2
  irregularities: []        # the drawings show none; stiffness, strength, mass and torsion are computed
  opening_ratio: 12 %       # the stairwell, 3.80 by 2.20 m
  net_section_ratio: 50 %   # the slab that is left beside it

site:                       # from your soil study
  edition: 2026
  zone: 3
  soil: S1
  soil_study: "[Autor y fecha del estudio de mecánica de suelos]"
  foundation: Cimientos corridos de concreto armado
  stratum: Grava arenosa muy densa (GP)
  depth: 1.00 m
  q_adm: 3.0 kgf/cm2 (assumed)      # `(assumed)` after any value prints it as an assumption
  safety_factor: 3
  settlement: 1 cm (assumed)
  aggressiveness: No detectada

materials:
  fy_bars: 4200 kgf/cm2

loads:                      # a load acts on every storey unless it names its own
  dead:
    - {name: Aligerado de 20 cm, load: 300 kgf/m2}
    - {name: Acabados, load: 100 kgf/m2}
    - {name: Exceso de peso de los confinamientos, load: 50 kgf/m2}
    - {name: Tabiquería, load: 100 kgf/m2, storeys: 1}
    - {name: Exceso de peso de la escalera, load: 55 kgf/m2, storeys: 1}
    - {name: Parapeto, load: 50 kgf/m2, storeys: 2}
  live:
    - {name: Vivienda, load: 200 kgf/m2, use: housing}
  roof_live: 100 kgf/m2
  from_walls: true          # each level weighs its walls, and these loads on their tributary areas

storeys:                    # from the lowest up; each is named after the floor that it covers
  - {storey: 1, h: 2.60 m, h_slab: 20 cm, fc: 210 kgf/cm2}
  - {storey: 2, h: 2.60 m, h_slab: 20 cm, fc: 210 kgf/cm2}

# calcdoc's own analysis. It takes the walls, weights and moduli from the other sections, and finds Ia, Ip and R.
# Add `analysis` with another program's results, and the model becomes an independent check of them.
model:
  xcm: 3.55 m               # centre of mass; walls X2 and X3 and the stair draw it to the left
  ycm: 4.50 m

separation:                 # `direction` is that of the sway which closes the gap
  - {name: lateral, direction: x, neighbour_joint: true, setback: 1.00 m}
  - {name: posterior, direction: y, neighbour_joint: true, setback: 2.00 m}

masonry:
  unit: clay
  description: Ladrillo King Kong industrial sólido, de 23 × 13 × 9 cm
  mortar: Tipo P2, cemento y arena 1:4
  brick: king_kong_industrial       # its strengths are those of E.070's table
  unit_weight: 1800 kgf/m3
  cover: 2 cm                       # these four serve all the confining columns
  plastered: true
  mu: 1                             # joints are cleaned and roughened
  Av: 2φ8 mm
  # A table may be written here, or kept in a CSV or a spreadsheet with the units in its headings.
  walls: walls.csv                  # centre (x, y), thickness without and with plaster (t, e), tributary area
  columns: columns.csv              # a column that two walls share is listed under each
  bond_beams: bond_beams.csv
  panels:
    - {name: P-1 (parapeto), storey: 2, support: cantilever, h: 0.40 m, t: 13 cm, e: 15 cm, C1: 3}

slabs:
  joist:                            # steel is that of one joist; the depth is the storey's h_slab
    - name: A-1
      storeys: 1
      loads: [Aligerado de 20 cm, Acabados, Tabiquería, Vivienda]
      hf: 5 cm
      bw: 10 cm
      bf: 40 cm
      d: 17 cm
      left: edge_beam
      right: edge_beam
      support_widths: [13 cm]
      partitions: flexible
      db_max: 12.7 mm
      As_temperature: 1/4 in @ 25 cm
      spans:
        - {L: 3.80 m, As_pos: 1φ1/2", As_left: 1φ3/8", As_right: 2φ3/8"}
        - {L: 3.80 m, As_pos: 1φ1/2", As_left: 2φ3/8", As_right: 1φ3/8"}
    - name: A-2                     # beside the stairwell
      storeys: 1
      loads: [Aligerado de 20 cm, Acabados, Tabiquería, Vivienda]
      hf: 5 cm
      bw: 10 cm
      bf: 40 cm
      d: 17 cm
      left: edge_beam
      right: edge_beam
      support_widths: [13 cm]
      partitions: flexible
      db_max: 12.7 mm
      As_temperature: 1/4 in @ 25 cm
      spans:
        - {L: 3.80 m, As_pos: 2φ1/2", As_left: 1φ3/8", As_right: 1φ3/8"}
    - name: A-3
      storeys: 2
      loads: [Aligerado de 20 cm, Acabados, roof_live]
      roof: true
      hf: 5 cm
      bw: 10 cm
      bf: 40 cm
      d: 17 cm
      left: edge_beam
      right: edge_beam
      support_widths: [13 cm]
      partitions: flexible
      db_max: 12.7 mm
      As_temperature: 1/4 in @ 25 cm
      spans:
        - {L: 3.80 m, As_pos: 1φ1/2", As_left: 1φ3/8", As_right: 1φ1/2"}
        - {L: 3.80 m, As_pos: 1φ1/2", As_left: 1φ1/2", As_right: 1φ3/8"}

beams:
  continuous:
    - name: V-1                     # on the central axis, between X2 and X3; under the stair and slab A-2
      b: 25 cm
      h: 35 cm
      d: 29 cm
      left: edge_beam
      right: edge_beam
      dead: 2.8 tf/m                # half of each, and its own weight
      live: 0.76 tf/m
      Av: 2φ8 mm
      db: 12.7 mm
      db_max: 12.7 mm
      db_stirrup: 8 mm
      cover: 4 cm
      bars_per_layer: 3
      legs: 2
      support_widths: [23 cm]
      partitions: flexible
      spans:
        - {L: 2.20 m, s: 12 cm, As_pos: 3φ1/2", As_left: 2φ1/2", As_right: 2φ1/2"}

stairs:
  - name: E-1                       # two like flights, from wall Y1 to beam V-1
    loads: [Acabados, Vivienda]
    L: 3.80 m
    t: 20 cm
    d: 17 cm
    riser: 16.25 cm                 # sixteen in 2.60 m
    tread: 28 cm
    As: 1/2 in @ 20 cm
    spacing: 20 cm
    As_temperature: 3/8 in @ 17.5 cm
    deflection: {L: 3.80 m, support: simple, partitions: none}

foundation:                         # a strip takes its wall's weight, and its earthquake from the model
  gamma_soil: 2.0 tf/m3
  mu: 0.55 (assumed)
  seismic_factor: 0.8               # E.030's, for pressures on the soil
  bearing: {phi_soil: 38 deg (assumed), q_settlement: 4 kgf/cm2 (assumed)}
  strips: strips.csv

earth_walls: {retaining: []}        # there are none

anchorages:                         # hooks of the bond beams in the columns, and of the columns in the footings
  - {name: de 3/8", bar: 3/8", top: false, cover: 2.5 cm, clear_spacing: 5 cm, anchorage: hook, available: 21 cm}
  - {name: de 1/2", bar: 1/2", top: false, cover: 2.5 cm, clear_spacing: 5 cm, anchorage: hook, available: 28 cm}
  - {name: de 5/8", bar: 5/8", top: false, cover: 2.5 cm, clear_spacing: 5 cm, anchorage: hook, available: 39 cm}

assumptions:                        # printed in an annex
  - Los tabiques son livianos y flexibles, y los alféizares están separados de los muros. Ninguno aporta rigidez.
  - La viga V-1 sigue con igual sección y refuerzo sobre las dos puertas del eje central, de 1.00 m de luz.
  - >-
    El parapeto, los tabiques y lo que la escalera y los confinamientos pesan de más que la losa y la albañilería se
    reparten en toda la planta.
  - El muro de cada piso pesa entero en el nivel que lo cubre, del lado de la seguridad.
  - Cada cimiento se verifica solo con su muro, sin la ayuda de los que lo cruzan y sin descontar los cruces.
