# The building model. Constructed cases; tests/model holds the full comparison with OpenSees. README.md gives the format.

- id: model-modes-walls
  calc: model.modes
  source: Constructed; solved with OpenSees 3.7.1 by benchmarks/reference_building.py
  basis: computed
  inputs:
    storeys:
      - {h: 3.4 m, W: 2100 kN, xcm: 9.3 m, ycm: 5.4 m, Lx: 18 m, Ly: 11 m, E: 23000 MPa, G: 9600 MPa}
      - {h: 2.8 m, W: 1950 kN, xcm: 9.1 m, ycm: 5.7 m, Lx: 18 m, Ly: 11 m, E: 23000 MPa, G: 9600 MPa}
      - {h: 2.8 m, W: 1900 kN, xcm: 8.8 m, ycm: 5.6 m, Lx: 18 m, Ly: 11 m, E: 21000 MPa, G: 8700 MPa}
      - {h: 2.6 m, W: 1200 kN, xcm: 7.4 m, ycm: 5.5 m, Lx: 15 m, Ly: 11 m, E: 21000 MPa, G: 8700 MPa, r: 5 m}
    walls:
      - {name: X1, x: 4 m, y: 0 m, direction: x, L: 5 m, t_by_storey: [0.25 m, 0.25 m, 0.2 m, 0.15 m]}
      - {name: X2, x: 11 m, y: 11 m, direction: x, L: 3.5 m, t: 0.2 m}
      - {name: X3, x: 14 m, y: 4 m, direction: x, L: 4 m, t: 0.23 m, E: 3200 MPa, G: 1300 MPa, n_storeys: 3}
      - {name: Y1, x: 0 m, y: 6 m, direction: y, L: 6 m, t: 0.2 m, flexure_factor: 0.5}
      - {name: Y2, x: 18 m, y: 7 m, direction: y, L: 4 m, t: 0.2 m, n_storeys: 2}
      - {name: Y3, x: 14 m, y: 8 m, direction: y, L: 3 m, t: 0.2 m}
      - {name: S1, x: 7 m, y: 8 m, angle: 35 deg, L: 3.2 m, t: 0.2 m}
    flexure_factor: 0.7
    shear_factor: 0.8
  expect:
    T: [0.349854 s, 0.291704 s, 0.169768 s, 0.0880716 s, 0.0663301 s, 0.0406328 s, 0.0404497 s, 0.0329613 s, 0.0280819 s, 0.023313 s, 0.0196832 s, 0.0149253 s]
    T_y_plus: [0.360722 s, 0.292819 s, 0.164317 s, 0.0920527 s, 0.0665575 s, 0.0425035 s, 0.0385783 s, 0.0331883 s, 0.0290342 s, 0.0233935 s, 0.0188758 s, 0.0142141 s]
    mass_x: [0.323428, 0.38636, 0.0232626, 0.0382006, 0.17826, 0.00688254, 0.00277155, 0.033784, 0.000206103, 0.00645457, 0.000362281, 2.85656e-05]
    xcr: [7.09166 m, 6.47762 m, 5.28537 m, 4.44503 m]
    ycr: [3.77655 m, 3.28564 m, 3.09603 m, 3.05627 m]
  tolerance: 0.001
  note: One wall is skew and two stop below the roof.

- id: model-static-dual
  calc: model.static
  source: Constructed; solved with OpenSees 3.7.1 by benchmarks/reference_building.py
  basis: computed
  inputs:
    storeys:
      - {h: 4 m, W: 3000 kN, xcm: 110.5 m, ycm: -43.0 m, Lx: 20 m, Ly: 14 m, x0: 100 m, y0: -50 m, E: 25000 MPa, G: 10400 MPa}
      - {h: 3 m, W: 2800 kN, xcm: 110.0 m, ycm: -42.6 m, Lx: 20 m, Ly: 14 m, x0: 100 m, y0: -50 m, E: 25000 MPa, G: 10400 MPa}
      - {h: 3 m, W: 2800 kN, xcm: 109.6 m, ycm: -43.2 m, Lx: 20 m, Ly: 14 m, x0: 100 m, y0: -50 m, E: 25000 MPa, G: 10400 MPa}
      - {h: 3 m, W: 2800 kN, xcm: 110.0 m, ycm: -43.0 m, Lx: 20 m, Ly: 14 m, x0: 100 m, y0: -50 m, E: 25000 MPa, G: 10400 MPa}
      - {h: 3 m, W: 2000 kN, xcm: 110.0 m, ycm: -43.0 m, Lx: 20 m, Ly: 14 m, x0: 100 m, y0: -50 m, E: 25000 MPa, G: 10400 MPa}
    walls:
      - {name: P1, x: 106 m, y: -40 m, direction: x, L: 4.5 m, t: 0.25 m}
      - {name: P2, x: 103 m, y: -44 m, direction: y, L: 5 m, t: 0.25 m}
      - {name: P3, x: 116 m, y: -46 m, angle: 120 deg, L: 3 m, t_by_storey: [0.3 m, 0.3 m, 0.2 m]}
    frames:
      - {name: A, x: 110 m, y: -50 m, direction: x, k: [90000 kN/m, 110000 kN/m, 110000 kN/m, 80000 kN/m, 80000 kN/m]}
      - {name: B, x: 110 m, y: -36 m, direction: x, k: [60000 kN/m, 70000 kN/m, 70000 kN/m]}
      - {name: C, x: 120 m, y: -43 m, direction: y, k: [80000 kN/m, 95000 kN/m, 95000 kN/m, 95000 kN/m, 70000 kN/m]}
      - {name: D, x: 112 m, y: -41 m, angle: 70 deg, k: [30000 kN/m, 35000 kN/m, 35000 kN/m, 35000 kN/m, 35000 kN/m]}
    flexure_factor: 1
    shear_factor: 1
    F_x: [120 kN, 200 kN, 290 kN, 380 kN, 330 kN]
    F_y: [120 kN, 200 kN, 290 kN, 380 kN, 330 kN]
    directions: absolute
    code: e030-2026
    tabulate: all
  expect:
    V_storey_x: [1320.0 kN, 1200.0 kN, 1000.0 kN, 710.0 kN, 330.0 kN]
    displacement_x: [0.00209946 m, 0.00464652 m, 0.0078214 m, 0.0108839 m, 0.0138078 m]
    drift_y: [0.00048121, 0.000772322, 0.000840056, 0.00081683, 0.000738022]
    drift_max_y: [0.000808524, 0.00117792, 0.00117757, 0.00101393, 0.000940111]
  tolerance: 0.001
  note: Walls and frames, with accidental torsion and 100 % + 30 %.

- id: model-spectral-walls
  calc: model.spectral
  source: Constructed; solved with OpenSees 3.7.1 by benchmarks/reference_building.py
  basis: computed
  inputs:
    storeys:
      - {h: 3.4 m, W: 2100 kN, xcm: 9.3 m, ycm: 5.4 m, Lx: 18 m, Ly: 11 m, E: 23000 MPa, G: 9600 MPa}
      - {h: 2.8 m, W: 1950 kN, xcm: 9.1 m, ycm: 5.7 m, Lx: 18 m, Ly: 11 m, E: 23000 MPa, G: 9600 MPa}
      - {h: 2.8 m, W: 1900 kN, xcm: 8.8 m, ycm: 5.6 m, Lx: 18 m, Ly: 11 m, E: 21000 MPa, G: 8700 MPa}
      - {h: 2.6 m, W: 1200 kN, xcm: 7.4 m, ycm: 5.5 m, Lx: 15 m, Ly: 11 m, E: 21000 MPa, G: 8700 MPa, r: 5 m}
    walls:
      - {name: X1, x: 4 m, y: 0 m, direction: x, L: 5 m, t_by_storey: [0.25 m, 0.25 m, 0.2 m, 0.15 m]}
      - {name: X2, x: 11 m, y: 11 m, direction: x, L: 3.5 m, t: 0.2 m}
      - {name: X3, x: 14 m, y: 4 m, direction: x, L: 4 m, t: 0.23 m, E: 3200 MPa, G: 1300 MPa, n_storeys: 3}
      - {name: Y1, x: 0 m, y: 6 m, direction: y, L: 6 m, t: 0.2 m, flexure_factor: 0.5}
      - {name: Y2, x: 18 m, y: 7 m, direction: y, L: 4 m, t: 0.2 m, n_storeys: 2}
      - {name: Y3, x: 14 m, y: 8 m, direction: y, L: 3 m, t: 0.2 m}
      - {name: S1, x: 7 m, y: 8 m, angle: 35 deg, L: 3.2 m, t: 0.2 m}
    flexure_factor: 0.7
    shear_factor: 0.8
    directions: alone
    periods: [0.0 s, 0.08 s, 0.3 s, 0.6 s, 1.2 s, 3.0 s]
    Sa_x: [0.12, 0.3, 0.3, 0.15, 0.075, 0.03]
    Sa_y: [0.12, 0.3, 0.3, 0.15, 0.075, 0.03]
    code: e030-2018
  expect:
    V_base_x: 1164.06 kN
    V_base_y: 1112.36 kN
    V_storey_y: [1232.61 kN, 1094.97 kN, 853.706 kN, 435.221 kN]
    displacement_x: [0.00120042 m, 0.00321055 m, 0.00575032 m, 0.00824797 m]
    drift_x: [0.000353064, 0.000716378, 0.000912928, 0.000969605]
    drift_max_y: [0.00043195, 0.000898833, 0.00171146, 0.00165905]
    torsion_ratio_y: [1.38138, 1.40033, 1.55034, 1.52325]
  tolerance: 0.001
  note: CQC of all the modes, with the masses centred and shifted both ways.

- id: model-spectral-box
  calc: model.spectral
  source: Constructed
  basis: computed
  inputs:
    storeys:
      - {h: 3 m, W: 1000 kN, xcm: 5 m, ycm: 5 m, Lx: 10 m, Ly: 10 m}
    walls:
      - {name: S, x: 5 m, y: 0 m, direction: x, L: 4 m, t: 0.2 m, E: 20000 MPa, G: 8000 MPa}
      - {name: N, x: 5 m, y: 10 m, direction: x, L: 4 m, t: 0.2 m, E: 20000 MPa, G: 8000 MPa}
      - {name: W, x: 0 m, y: 5 m, direction: y, L: 4 m, t: 0.2 m, E: 20000 MPa, G: 8000 MPa}
      - {name: E, x: 10 m, y: 5 m, direction: y, L: 4 m, t: 0.2 m, E: 20000 MPa, G: 8000 MPa}
    directions: srss
    periods: [0 s, 4 s]
    Sa_x: [0.3, 0.3]
    Sa_y: [0.2, 0.2]
    eccentricity: 0
    combination: weighted
    scale_x: 1.1
  expect:
    V_base_x: 300 kN
    V_base_y: 200 kN
    V_storey_x: [330 kN]
    displacement_x: [0.14766 mm]
  tolerance: 0.001
  note: One mode moves all 1000 kN. A wall's flexibility is 27/(3 × 2e7 × 1.0667) + 3/(8e6 × 0.6667) = 9.844e-7 m/kN, and it takes 150 kN before scaling.

- id: model-comparison
  calc: model.comparison
  source: Constructed
  basis: computed
  inputs:
    periods:
      - {name: Dirección X, own: 0.33 s, imported: 0.3 s}
      - {name: Dirección Y, own: 0.35 s, imported: 0.25 s}
    base_shears:
      - {name: Dirección X, own: 190 tf, imported: 200 tf}
    drifts:
      - {name: Piso 3 en X, own: 0.0012, imported: 0.001}
    wall_shears:
      - {name: X1, own: 45 tf, imported: -50 tf}
  expect:
    ratio_periods: [1.1, 1.4]
    ratio_base_shears: [0.95]
    ratio_drifts: [1.2]
    ratio_wall_shears: [0.9]
    difference_periods: 0.4
    agrees: false
  tolerance: 0.001
  note: Each ratio is own over imported, without its sign.
