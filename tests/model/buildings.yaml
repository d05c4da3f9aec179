# Invented buildings, in kN, m and degrees. benchmarks/reference_building.py solves them with OpenSees.

# Unequal storeys, a set-back roof, a skew wall, one that stops short, and sections that change with height.
walls:
  storeys:
    - {h: 3.4, W: 2100, xcm: 9.3, ycm: 5.4, Lx: 18, Ly: 11, E: 23.0e+6, G: 9.6e+6}
    - {h: 2.8, W: 1950, xcm: 9.1, ycm: 5.7, Lx: 18, Ly: 11, E: 23.0e+6, G: 9.6e+6}
    - {h: 2.8, W: 1900, xcm: 8.8, ycm: 5.6, Lx: 18, Ly: 11, E: 21.0e+6, G: 8.7e+6}
    - {h: 2.6, W: 1200, xcm: 7.4, ycm: 5.5, Lx: 15, Ly: 11, E: 21.0e+6, G: 8.7e+6, r: 5}
  walls:
    - {name: X1, x: 4, y: 0, direction: x, L: 5, t_by_storey: [0.25, 0.25, 0.2, 0.15]}
    - {name: X2, x: 11, y: 11, direction: x, L: 3.5, t: 0.2}
    - {name: X3, x: 14, y: 4, direction: x, L: 4, t: 0.23, E: 3.2e+6, G: 1.3e+6, n_storeys: 3}
    - {name: Y1, x: 0, y: 6, direction: y, L: 6, t: 0.2, flexure_factor: 0.5}
    - {name: Y2, x: 18, y: 7, direction: y, L: 4, t: 0.2, n_storeys: 2}
    - {name: Y3, x: 14, y: 8, direction: y, L: 3, t: 0.2}
    - {name: S1, x: 7, y: 8, angle: 35, L: 3.2, t: 0.2}
  flexure_factor: 0.7
  shear_factor: 0.8
  F_x: [180, 310, 440, 360]
  F_y: [150, 260, 370, 300]

# Walls beside frames, one of them skew and one that stops short, on a plan away from the origin.
dual:
  storeys:
    - {h: 4, W: 3000, xcm: 110.5, ycm: -43.0, Lx: 20, Ly: 14, x0: 100, y0: -50, E: 25.0e+6, G: 10.4e+6}
    - {h: 3, W: 2800, xcm: 110.0, ycm: -42.6, Lx: 20, Ly: 14, x0: 100, y0: -50, E: 25.0e+6, G: 10.4e+6}
    - {h: 3, W: 2800, xcm: 109.6, ycm: -43.2, Lx: 20, Ly: 14, x0: 100, y0: -50, E: 25.0e+6, G: 10.4e+6}
    - {h: 3, W: 2800, xcm: 110.0, ycm: -43.0, Lx: 20, Ly: 14, x0: 100, y0: -50, E: 25.0e+6, G: 10.4e+6}
    - {h: 3, W: 2000, xcm: 110.0, ycm: -43.0, Lx: 20, Ly: 14, x0: 100, y0: -50, E: 25.0e+6, G: 10.4e+6}
  walls:
    - {name: P1, x: 106, y: -40, direction: x, L: 4.5, t: 0.25}
    - {name: P2, x: 103, y: -44, direction: y, L: 5, t: 0.25}
    - {name: P3, x: 116, y: -46, angle: 120, L: 3, t_by_storey: [0.3, 0.3, 0.2]}
  frames:
    - {name: A, x: 110, y: -50, direction: x, k: [90000, 110000, 110000, 80000, 80000]}
    - {name: B, x: 110, y: -36, direction: x, k: [60000, 70000, 70000]}
    - {name: C, x: 120, y: -43, direction: y, k: [80000, 95000, 95000, 95000, 70000]}
    - {name: D, x: 112, y: -41, angle: 70, k: [30000, 35000, 35000, 35000, 35000]}
  flexure_factor: 1
  shear_factor: 1
  F_x: [120, 200, 290, 380, 330]
  F_y: [120, 200, 290, 380, 330]
