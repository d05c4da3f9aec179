# A constructed two-storey building, of frames in X and walls in Y, with every kind of concrete member.
calcdoc: 1
procedure: peru
project: {name: Edificio de prueba}
building:
  category: C
  system: concrete_frame
  system_y: concrete_walls
  floor_area: 120 m2
  plan_x: 12 m
  plan_y: 10 m
  irregularities: []
site: {edition: 2018, transition: Expediente de prueba, zone: 4, soil: S1, q_adm: 3 kgf/cm2, depth: 1.6 m}
materials: {fy_bars: 4200 kgf/cm2}
loads:
  dead:
    - {name: Aligerado, load: 300 kgf/m2}
    - {name: Maciza, load: 480 kgf/m2}
    - {name: Acabados, load: 100 kgf/m2}
  live:
    - {name: Viviendas, load: 200 kgf/m2, use: housing}
  roof_live: 100 kgf/m2
storeys:
  - {storey: 1, h: 3 m, h_slab: 20 cm, dead: 114 tf, live: 24 tf, fc: 280 kgf/cm2}
  - {storey: 2, h: 3 m, h_slab: 20 cm, dead: 77 tf, live: 12 tf, fc: 210 kgf/cm2}
analysis:
  Ia: 1
  Ip: 1
  modes:
    - {T: 0.25 s, mass_x: 0.80, mass_y: 0}
    - {T: 0.12 s, mass_x: 0, mass_y: 0.80}
    - {T: 0.08 s, mass_x: 0.15, mass_y: 0}
    - {T: 0.04 s, mass_x: 0, mass_y: 0.15}
    - {T: 0.03 s, mass_x: 0.03, mass_y: 0}
    - {T: 0.02 s, mass_x: 0, mass_y: 0.03}
  storeys:
    - {storey: 1, drift_x: 0.0008, drift_y: 0.0002, V_modal_x: 18 tf, V_modal_y: 32 tf}
    - {storey: 2, drift_x: 0.0007, drift_y: 0.0002, V_modal_x: 11 tf, V_modal_y: 19 tf}

concrete_walls:
  k: 1
  mu: 1
  forces: wall_forces.csv
  rectangular:
    - {name: P1-2, member: P1, storeys: 2, direction: y, PD: 12 tf, L: 2 m, t: 20 cm, As_end: 4#5, d_end: 15 cm,
       Asv: 2#3, sv: 20 cm, Ash: 2#3, sh: 20 cm, layers: 2}
    - {name: P1, storeys: 1, direction: y, L: 2 m, t: 20 cm, As_end: 6#5, d_end: 15 cm, Asv: 2#3, sv: 20 cm, Ash: 2#3, sh: 20 cm, layers: 2}
  flanged:
    - name: P2
      top: 1
      cracking_waiver: true
      legs:
        - {x1: 0 m, y1: 0 m, x2: 0 m, y2: 2 m, t: 20 cm, Asv: 2#3, sv: 20 cm, Ash: 2#3, sh: 20 cm, layers: 2}
        - {x1: 0 m, y1: 0 m, x2: 1 m, y2: 0 m, t: 20 cm, Asv: 2#3, sv: 20 cm, Ash: 2#3, sh: 20 cm, layers: 2}

beams:
  forces: beam_forces.csv
  by_moments:
    - {name: V1, direction: x, storeys: 1, b: 30 cm, h: 50 cm, d: 44 cm, Ln: 4.5 m, dead: 2 tf/m, live: 0.6 tf/m,
       As_top: [4#6, 4#6], As_bottom: [3#6, 3#6], As_continuous: 3#6, Av: 2#3, s: 10 cm, s_mid: 15 cm, db: 19.1 mm, db_stirrup: 9.5 mm}
    - {name: V2, direction: y, storeys: 2, b: 30 cm, h: 50 cm, d: 44 cm, Ln: 4.5 m, dead: 2 tf/m, live: 0.6 tf/m,
       As_top: [3#6, 3#6], As_bottom: [3#6, 3#6], As_continuous: 3#6, Av: 2#3, s: 10 cm, s_mid: 15 cm, db: 19.1 mm, db_stirrup: 9.5 mm,
       Mu_top: [8 tf*m, 7 tf*m], Mu_bottom: [2 tf*m, 2 tf*m], Vu: 9 tf}
  continuous:
    - name: V3
      direction: x
      b: 30 cm
      h: 50 cm
      d: 44 cm
      left: fixed
      right: fixed
      dead: 2 tf/m
      live: 0.6 tf/m
      support_widths: [45 cm]
      As_continuous: 3#6
      Av: 2#3
      db: 19.1 mm
      db_max: 19.1 mm
      db_stirrup: 9.5 mm
      spans:
        - {L: 5 m, ME_left: 4 tf*m, ME_right: 3.2 tf*m, s: 10 cm, s_mid: 15 cm, As_pos: 3#6, As_left: 4#6, As_right: 4#6, As_top: 3#6,
           As_bottom_left: 3#6, As_bottom_right: 3#6}

columns:
  forces: column_forces.csv
  sections:
    - {name: C1, direction: x, b: 45 cm, h: 55 cm, n_bars_b: 3, n_bars_h: 4, Ab: 1#6, db: 19.1 mm, dc: 6 cm, cover: 4 cm,
       db_stirrup: 12.7 mm, Av2: 4#4, Av3: 5#4, s: 10 cm, s_mid: 10 cm, Ln: 2.5 m, k3: 1.5}
  joints:
    - {name: N1, storeys: 1, column: C1, direction: x, beam_widths: [30 cm], As1: 4#6, As2: 0 cm2, V_col: 6 tf,
       Mn_columns: [30 tf*m, 28 tf*m], Mn_beams: [19 tf*m]}
  pedestals:
    - {name: D1, b: 80 cm, h: 80 cm, d: 72 cm, Pu: 60 tf, Mu: 15 tf*m, Vu: 10 tf, As: 8#6}

slabs:
  joist:
    - {name: A1, storeys: 1, loads: [Aligerado, Acabados, Viviendas], hf: 5 cm, bw: 10 cm, bf: 40 cm, d: 17 cm, left: pinned, right: pinned,
       spans: [{L: 3 m, As_pos: 1#4}]}
  joist_by_moments:
    - {name: A2, storeys: 1, hf: 5 cm, bw: 10 cm, bf: 40 cm, d: 17 cm, Mu_pos: 0.4 tf*m, As_pos: 1#4, Mu_neg: 0.4 tf*m, As_neg: 1#4, Vu: 0.7 tf}
  solid:
    - {name: L1, storeys: 2, loads: [Maciza, Acabados, roof_live], d: 17 cm, left: pinned, right: pinned, spans: [{L: 3 m, As_pos: "#4 @ 20 cm"}]}
  solid_by_moments:
    - {name: L2, d: 17 cm, Mu: 1.5 tf*m, Vu: 2 tf, As: "#4 @ 20 cm"}
  two_way:
    - {name: L3, storeys: 1, loads: [Maciza, Viviendas], Lx: 4 m, Ly: 5 m, continuous_x: 0, continuous_y: 0, d: 16 cm,
       As_pos_x: "#4 @ 20 cm", As_pos_y: "#4 @ 20 cm"}
stairs:
  - {name: E1, loads: [Acabados, Viviendas], t: 15 cm, riser: 17.5 cm, tread: 25 cm, d: 12 cm, L: 3 m, As: "#4 @ 20 cm"}

foundation:
  fc: 210 kgf/cm2
  gamma_soil: 1.8 tf/m3
  mu: 0.5
  bearing: {phi_soil: 34 deg}
  loads: footing_loads.csv
  footings:
    - {name: Z1, column: C1, Lx: 2.2 m, Ly: 2 m, h: 60 cm, d: 50 cm, As_x: "#5 @ 15 cm", As_y: "#5 @ 15 cm", dowel: "#6"}
  strips:
    - {name: CC1, wall: P1, material: reinforced, L_footing: 4 m, B: 1.8 m, h: 60 cm, d: 50 cm, As: "#5 @ 15 cm", As_long: "#5 @ 15 cm"}
  wall_rafts:
    - {name: PC1, h: 45 cm, d: 37 cm, span: 4 m, spans: 2, t: 20 cm, ex: 0.2 m, ey: 0 m, As_top: "#5 @ 20 cm", As_bottom: "#5 @ 20 cm"}
  column_rafts:
    - name: PC2
      Lx: 5 m
      Ly: 5 m
      h: 60 cm
      d: 50 cm
      ks: 4 kgf/cm3
      As_top_x: "#5 @ 20 cm"
      As_bottom_x: "#5 @ 20 cm"
      As_top_y: "#5 @ 20 cm"
      As_bottom_y: "#5 @ 20 cm"
      columns:
        - {name: A, x: 1 m, y: 1 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 30 tf}, seismic_x: {P: -4 tf}}
        - {name: B, x: 4 m, y: 1 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 30 tf}, seismic_x: {P: 4 tf}}
        - {name: C, x: 1 m, y: 4 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 30 tf}, seismic_x: {P: -4 tf}}
        - {name: D, x: 4 m, y: 4 m, cx: 0.4 m, cy: 0.4 m, dead: {P: 30 tf}, seismic_x: {P: 4 tf}}

earth_walls:
  retaining:
    - {name: MC1, h_stem: 2 m, t: 25 cm, h_base: 0.4 m, toe: 0.6 m, heel: 1.6 m, front_depth: 0.9 m, phi_soil: 34 deg, phi_front: 34 deg,
       surcharge: 0.25 tf/m2, pga: 0.45, d_stem: 19 cm, d_base: 32 cm, As_stem: "#4 @ 15 cm", As_toe: "#4 @ 15 cm", As_heel: "#4 @ 15 cm"}
  basement:
    - {name: MS1, H: 2.8 m, t: 25 cm, base: fixed, phi_soil: 34 deg, surcharge: 0.25 tf/m2, pga: 0.45, d_soil: 19 cm, d_inner: 21 cm,
       As_soil: "#4 @ 20 cm", As_inner: "#4 @ 20 cm"}
anchorages:
  - {name: "#4", bar: "#4", top: false, cover: 4 cm, clear_spacing: 5 cm}
  - {name: "#6 superior", bar: "#6", top: true, cover: 4 cm, clear_spacing: 5 cm, anchorage: hook, available: 45 cm}
