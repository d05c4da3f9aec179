# E.070, confined masonry. Morann Pilco (2025), UNJBG, and constructed cases. README.md gives the format.

- id: pe-walls-masonry-tests-capped
  calc: e070.masonry_strength
  source: Constructed (not a published result); specimens invented to resemble Morann Pilco (2025), §3.4.1
  basis: computed
  inputs:
    unit: clay
    age: 28 day
    prisms:
      - {P: 25.9 tf, L: 24 cm, t: 14 cm, h: 56 cm}
      - {P: 24.3 tf, L: 24 cm, t: 14 cm, h: 56 cm}
      - {P: 27.1 tf, L: 24 cm, t: 14 cm, h: 56 cm}
      - {P: 25.2 tf, L: 24 cm, t: 14 cm, h: 56 cm}
      - {P: 26.6 tf, L: 24 cm, t: 14 cm, h: 56 cm}
    wallettes:
      - {P: 14.6 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 13.4 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 15.1 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 13.9 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 14.2 tf, L: 62 cm, h: 62 cm, t: 14 cm}
    fm_specified: 65 kgf/cm^2
  expect: {fm: 69.86 kgf/cm^2, vm_test: 11.07 kgf/cm^2, vm: 8.062 kgf/cm^2, Em: 32500 kgf/cm^2, Gm: 13000 kgf/cm^2}
  verdict: pass
  tolerance: 0.005
  note: The publication gives only its final f'm = 69.16 and v'm = 10.72 kgf/cm^2, adopts 65, and caps v'm at sqrt(65) = 8.06 (printed 8.1).

- id: pe-walls-masonry-tests-14-days-low
  calc: e070.masonry_strength
  source: Constructed (not a published result); E.070 art. 13
  basis: computed
  inputs:
    unit: clay
    age: 14 day
    prisms:
      - {P: 17.2 tf, L: 23 cm, t: 13 cm, h: 31.2 cm}
      - {P: 19.8 tf, L: 23 cm, t: 13 cm, h: 31.2 cm}
      - {P: 16.1 tf, L: 23 cm, t: 13 cm, h: 31.2 cm}
      - {P: 18.9 tf, L: 23 cm, t: 13 cm, h: 31.2 cm}
      - {P: 20.4 tf, L: 23 cm, t: 13 cm, h: 31.2 cm}
    wallettes:
      - {P: 6.9 tf, L: 60 cm, h: 64 cm, t: 13 cm}
      - {P: 7.8 tf, L: 60 cm, h: 64 cm, t: 13 cm}
      - {P: 6.2 tf, L: 60 cm, h: 64 cm, t: 13 cm}
      - {P: 7.4 tf, L: 60 cm, h: 64 cm, t: 13 cm}
      - {P: 7.1 tf, L: 60 cm, h: 64 cm, t: 13 cm}
    fm_specified: 65 kgf/cm^2
  expect: {fm: 48.24 kgf/cm^2, vm_test: 6.537 kgf/cm^2, vm: 6.537 kgf/cm^2, Em: 32500 kgf/cm^2, Gm: 13000 kgf/cm^2}
  verdict: fail
  tolerance: 0.005

- id: pe-walls-masonry-tests-slenderness-3
  calc: e070.masonry_strength
  source: Constructed (not a published result); E.070 art. 13, Table 10
  basis: computed
  inputs:
    unit: clay
    age: 28 day
    prisms:
      - {P: 25.9 tf, L: 24 cm, t: 14 cm, h: 42 cm}
      - {P: 24.3 tf, L: 24 cm, t: 14 cm, h: 42 cm}
      - {P: 27.1 tf, L: 24 cm, t: 14 cm, h: 42 cm}
      - {P: 25.2 tf, L: 24 cm, t: 14 cm, h: 42 cm}
      - {P: 26.6 tf, L: 24 cm, t: 14 cm, h: 42 cm}
    wallettes:
      - {P: 14.6 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 13.4 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 15.1 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 13.9 tf, L: 62 cm, h: 62 cm, t: 14 cm}
      - {P: 14.2 tf, L: 62 cm, h: 62 cm, t: 14 cm}
  expect: {fm: 66.917 kgf/cm^2, vm: 8.1803 kgf/cm^2, Em: 33458 kgf/cm^2}
  tolerance: 0.005
  note: h/t = 3 takes the factor 0.91.

- id: pe-walls-density-x
  calc: e070.density
  source: Morann Pilco (2025), UNJBG, §3.5 item 3.4, Table 22
  basis: corrected
  inputs:
    edition: 2018
    zone: 4
    soil: S1
    category: C
    n_storeys: 5
    floor_area: 336.2 m^2
    Ec: 200000 kgf/cm^2
    Em: 32500 kgf/cm^2
    walls:
      - {name: 1X, L: 1.05 m, t: 23 cm}
      - {name: 2X, L: 2.23 m, t: 23 cm}
      - {name: 3X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 4X, L: 5.05 m, t: 23 cm}
      - {name: 5X, L: 1.6 m, t: 23 cm}
      - {name: 6X, L: 5.05 m, t: 23 cm}
      - {name: 7X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 8X, L: 2.23 m, t: 23 cm}
      - {name: 9X, L: 1.05 m, t: 23 cm}
      - {name: 10X, L: 5.25 m, t: 23 cm}
      - {name: 11X, L: 5.25 m, t: 23 cm}
      - {name: 12X, L: 1.05 m, t: 23 cm}
      - {name: 13X, L: 5.05 m, t: 23 cm}
      - {name: 14X, L: 5.05 m, t: 23 cm}
      - {name: 15X, L: 1.05 m, t: 23 cm}
      - {name: 16X, L: 2.23 m, t: 23 cm}
      - {name: 17X, L: 2.23 m, t: 23 cm}
      - {name: 18X, L: 1.73 m, t: 13 cm, material: concrete}
      - {name: 19X, L: 1.58 m, t: 13 cm, material: concrete}
  expect: {sum_Lt: 14.66 m^2, density: 0.04359, density_min: 0.04018}
  verdict: pass
  tolerance: 0.003
  printed: {sum_Lt: 15.623 m^2, density: 0.0439}
  note: Table 22 counts four walls of 1.05 m, below the 1.20 m minimum, and the printed density does not follow from its own total. Its transformed thickness of 0.80 m for the concrete walls means 13 cm of concrete.

- id: pe-walls-density-x-soft-soil
  calc: e070.density
  source: Constructed (not a published result); Table 22 walls on soil S3
  basis: computed
  inputs:
    edition: 2018
    zone: 4
    soil: S3
    category: C
    n_storeys: 5
    floor_area: 336.2 m^2
    Ec: 200000 kgf/cm^2
    Em: 32500 kgf/cm^2
    walls:
      - {name: 1X, L: 1.05 m, t: 23 cm}
      - {name: 2X, L: 2.23 m, t: 23 cm}
      - {name: 3X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 4X, L: 5.05 m, t: 23 cm}
      - {name: 5X, L: 1.6 m, t: 23 cm}
      - {name: 6X, L: 5.05 m, t: 23 cm}
      - {name: 7X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 8X, L: 2.23 m, t: 23 cm}
      - {name: 9X, L: 1.05 m, t: 23 cm}
      - {name: 10X, L: 5.25 m, t: 23 cm}
      - {name: 11X, L: 5.25 m, t: 23 cm}
      - {name: 12X, L: 1.05 m, t: 23 cm}
      - {name: 13X, L: 5.05 m, t: 23 cm}
      - {name: 14X, L: 5.05 m, t: 23 cm}
      - {name: 15X, L: 1.05 m, t: 23 cm}
      - {name: 16X, L: 2.23 m, t: 23 cm}
      - {name: 17X, L: 2.23 m, t: 23 cm}
      - {name: 18X, L: 1.73 m, t: 13 cm, material: concrete}
      - {name: 19X, L: 1.58 m, t: 13 cm, material: concrete}
  expect: {sum_Lt: 14.66 m^2, density: 0.04359, density_min: 0.0442}
  verdict: fail
  tolerance: 0.003

- id: pe-walls-2026-density-x-interpolated
  calc: e070.density
  source: Constructed (not a published result); E.030-2026 art. 17; Table 22 walls of Morann Pilco (2025)
  basis: computed
  inputs:
    edition: 2026
    zone: 4
    soil: S2
    Vs30: 450 m/s
    category: C
    n_storeys: 5
    floor_area: 336.2 m^2
    Ec: 200000 kgf/cm^2
    Em: 32500 kgf/cm^2
    walls:
      - {name: 1X, L: 1.05 m, t: 23 cm}
      - {name: 2X, L: 2.23 m, t: 23 cm}
      - {name: 3X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 4X, L: 5.05 m, t: 23 cm}
      - {name: 5X, L: 1.6 m, t: 23 cm}
      - {name: 6X, L: 5.05 m, t: 23 cm}
      - {name: 7X, L: 1.58 m, t: 13 cm, material: concrete}
      - {name: 8X, L: 2.23 m, t: 23 cm}
      - {name: 9X, L: 1.05 m, t: 23 cm}
      - {name: 10X, L: 5.25 m, t: 23 cm}
      - {name: 11X, L: 5.25 m, t: 23 cm}
      - {name: 12X, L: 1.05 m, t: 23 cm}
      - {name: 13X, L: 5.05 m, t: 23 cm}
      - {name: 14X, L: 5.05 m, t: 23 cm}
      - {name: 15X, L: 1.05 m, t: 23 cm}
      - {name: 16X, L: 2.23 m, t: 23 cm}
      - {name: 17X, L: 2.23 m, t: 23 cm}
      - {name: 18X, L: 1.73 m, t: 13 cm, material: concrete}
      - {name: 19X, L: 1.58 m, t: 13 cm, material: concrete}
  expect: {S: 1.05, sum_Lt: 14.657 m^2, density: 0.04359, density_min: 0.04219}
  verdict: pass
  tolerance: 0.002
  note: Passes with the interpolated S; without Vs30, S = 1.10 and it would fail.

- id: pe-walls-axial-10x
  calc: e070.axial
  source: Constructed (not a published result); Pm worked back from the 6.21 kgf/cm^2 quoted in Morann Pilco (2025), §4.4.1
  basis: computed
  inputs: {zone: 4, L: 5.55 m, t: 23 cm, h: 2.3 m, fm: 65 kgf/cm^2, Pm: 79.27 tf}
  expect: {sigma_m: 6.21 kgf/cm^2, Fa: 9.75 kgf/cm^2, t_min: 11.5 cm, needs_horizontal_steel: true}
  verdict: pass
  tolerance: 0.005
  note: The cap 0.15 f'm governs.

- id: pe-walls-axial-slender-overstressed
  calc: e070.axial
  source: Constructed (not a published result); E.070 art. 19.1
  basis: computed
  inputs: {zone: 4, L: 2.7 m, t: 13 cm, h: 2.55 m, fm: 65 kgf/cm^2, Pm: 33.0 tf}
  expect: {sigma_m: 9.402 kgf/cm^2, Fa: 8.917 kgf/cm^2, t_min: 12.75 cm, needs_horizontal_steel: true}
  verdict: fail
  tolerance: 0.005

- id: pe-walls-axial-too-thin
  calc: e070.axial
  source: Constructed (not a published result); E.070 art. 19.1
  basis: computed
  inputs: {zone: 4, L: 4.65 m, t: 13 cm, h: 2.8 m, fm: 65 kgf/cm^2, Pm: 9.0 tf}
  expect: {sigma_m: 1.489 kgf/cm^2, Fa: 8.077 kgf/cm^2, t_min: 14 cm, needs_horizontal_steel: false}
  verdict: fail
  tolerance: 0.005
  note: Fails on thickness only.

- id: pe-walls-wall-4x
  calc: e070.wall
  source: Morann Pilco (2025), UNJBG, §3.5 item 5.6, Tables 37, 39, 41
  basis: corrected
  inputs:
    L: 5.05 m
    t: 23 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    n_storeys: 5
    Ash: 0.5 cm^2
    sh: 20 cm
    storeys:
      - {Pg: 56684.9 kgf, Ve: 17123.38 kgf, Me: 95315.25 kgf*m}
      - {Pg: 46133.98 kgf, Ve: 19834.0 kgf, Me: 66293.0 kgf*m}
      - {Pg: 34724.34 kgf, Ve: 16798.53 kgf, Me: 36860.24 kgf*m}
  expect:
    alpha: [0.9072, 1, 1]
    Vm: [55.714 tf, 57.652 tf, 55.027 tf]
    Ve_limit: [30.643 tf, 31.708 tf, 30.265 tf]
    factor: 3
    Vu: [51.37 tf, 59.502 tf, 50.396 tf]
    Mu: [285.946 tf*m, 198.879 tf*m, 110.581 tf*m]
    cracked: [true, true, false]
    needs_horizontal_steel: [true, true, false]
  verdict: pass
  tolerance: 0.002
  printed: {cracked: [true, false, false]}
  note: In storey 2 Vu exceeds Vm by 3.2 %. The publication waives up to 5 % and designs it as uncracked; E.070 art. 27.2 has no such allowance. The joint steel is assumed; the published 1/4 inch bar is too little for 23 cm.

- id: pe-walls-wall-1x
  calc: e070.wall
  source: Morann Pilco (2025), UNJBG, §3.5 item 5.6, Tables 37, 39, 41
  basis: published
  inputs:
    L: 1.35 m
    t: 23 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    n_storeys: 5
    Ash: 0.5 cm^2
    sh: 20 cm
    storeys:
      - {Pg: 11286.3 kgf, Ve: 2757.62 kgf, Me: 2788.74 kgf*m}
      - {Pg: 9391.11 kgf, Ve: 3151.69 kgf, Me: 2013.84 kgf*m}
      - {Pg: 7162.02 kgf, Ve: 3147.07 kgf, Me: 1707.47 kgf*m}
  expect:
    alpha: [1, 1, 1]
    Vm: [15.171 tf, 14.735 tf, 14.223 tf]
    Ve_limit: [8.344 tf, 8.104 tf, 7.822 tf]
    factor: 3
    Vu: [8.273 tf, 9.455 tf, 9.441 tf]
    Mu: [8.366 tf*m, 6.042 tf*m, 5.122 tf*m]
    cracked: [true, false, false]
    needs_horizontal_steel: [true, false, false]
  verdict: pass
  tolerance: 0.002
  note: The joint steel is assumed; the published 1/4 inch bar is too little for 23 cm.

- id: pe-walls-wall-14y
  calc: e070.wall
  source: Morann Pilco (2025), UNJBG, §3.5 item 5.6, Tables 38, 40, 42-44
  basis: corrected
  inputs:
    L: 8.15 m
    t: 13 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    Ash: 0.32 cm^2
    sh: 20 cm
    storeys:
      - {Pg: 67077.57 kgf, Ve: 19367.86 kgf, Me: 112912.17 kgf*m}
      - {Pg: 52092.79 kgf, Ve: 23709.76 kgf, Me: 85642.06 kgf*m}
      - {Pg: 38263.2 kgf, Ve: 23555.03 kgf, Me: 57238.12 kgf*m}
      - {Pg: 25036.15 kgf, Ve: 20500.85 kgf, Me: 32873.03 kgf*m}
      - {Pg: 12234.68 kgf, Ve: 15758.65 kgf, Me: 15108.61 kgf*m}
  expect:
    alpha: [1, 1, 1, 1, 1]
    Vm: [58.338 tf, 54.891 tf, 51.71 tf, 48.668 tf, 45.724 tf]
    Ve_limit: [32.086 tf, 30.19 tf, 28.441 tf, 26.767 tf, 25.148 tf]
    factor: 3
    Vu: [58.104 tf, 71.129 tf, 70.665 tf, 61.503 tf, 47.276 tf]
    Mu: [338.737 tf*m, 256.926 tf*m, 171.714 tf*m, 98.619 tf*m, 45.326 tf*m]
    cracked: [true, true, true, true, true]
    rho_h: 0.001231
    sh_max: 24.62 cm
    needs_horizontal_steel: [true, true, true, true, true]
  verdict: pass
  tolerance: 0.002
  printed: {cracked: [true, true, true, true, false]}
  note: In storey 5 Vu exceeds Vm by 3.4 %. The publication waives up to 5 % and designs it as uncracked; E.070 art. 27.2 has no such allowance.

- id: pe-walls-wall-5y
  calc: e070.wall
  source: Morann Pilco (2025), UNJBG, §3.5 item 5.6, Tables 38, 40, 42-44
  basis: published
  inputs:
    L: 3.13 m
    t: 23 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    Ash: 0.32 cm^2
    sh: 20 cm
    storeys:
      - {Pg: 28110.75 kgf, Ve: 6469.47 kgf, Me: 24903.41 kgf*m}
      - {Pg: 21116.56 kgf, Ve: 4180.72 kgf, Me: 12428.9 kgf*m}
      - {Pg: 15078.8 kgf, Ve: 3318.1 kgf, Me: 6599.95 kgf*m}
      - {Pg: 9617.71 kgf, Ve: 2414.3 kgf, Me: 2797.19 kgf*m}
      - {Pg: 4471.05 kgf, Ve: 751.39 kgf, Me: 1045.99 kgf*m}
  expect:
    alpha: [0.8131, 1, 1, 1, 1]
    Vm: [30.173 tf, 34.013 tf, 32.624 tf, 31.368 tf, 30.184 tf]
    Ve_limit: [16.595 tf, 18.707 tf, 17.943 tf, 17.252 tf, 16.601 tf]
    factor: 3
    Vu: [19.408 tf, 12.542 tf, 9.954 tf, 7.243 tf, 2.254 tf]
    Mu: [74.71 tf*m, 37.287 tf*m, 19.8 tf*m, 8.392 tf*m, 3.138 tf*m]
    cracked: [true, false, false, false, false]
    rho_h: 0.0006957
    sh_max: 13.91 cm
    needs_horizontal_steel: [true, false, false, false, false]
  verdict: fail
  tolerance: 0.002
  note: The published joint steel (one 1/4 inch bar every 20 cm) was sized for t = 14 cm and is below 0.001 in this 23 cm wall.

- id: pe-walls-wall-10x-thin-weak
  calc: e070.wall
  source: Constructed (not a published result); wall 10X forces on a 13 cm wall of weak brick
  basis: computed
  inputs:
    L: 5.55 m
    t: 13 cm
    unit: clay
    vm: 5.1 kgf/cm^2
    storeys:
      - {Pg: 68729.27 kgf, Ve: 20406.69 kgf, Me: 97822.33 kgf*m}
      - {Pg: 55466.95 kgf, Ve: 24944.46 kgf, Me: 69995.41 kgf*m}
      - {Pg: 41661.05 kgf, Ve: 20853.18 kgf, Me: 39343.42 kgf*m}
  expect:
    alpha: [1, 1, 1]
    Vm: [34.206 tf, 31.156 tf, 27.98 tf]
    Ve_limit: [18.813 tf, 17.136 tf, 15.389 tf]
    factor: 2
    Vu: [40.813 tf, 49.889 tf, 41.706 tf]
    Mu: [195.64 tf*m, 139.99 tf*m, 78.687 tf*m]
    cracked: [true, true, true]
    needs_horizontal_steel: [true, true, true]
  verdict: fail
  tolerance: 0.002
  note: Cracks under the moderate earthquake; Vm1/Ve1 is raised to 2.

- id: pe-walls-wall-15y-silica-lime
  calc: e070.wall
  source: Constructed (not a published result); wall 15Y forces with silica-lime units
  basis: computed
  inputs:
    L: 4.65 m
    t: 13 cm
    unit: silica_lime
    vm: 6.5 kgf/cm^2
    Ash: 0.32 cm^2
    sh: 20 cm
    storeys:
      - {Pg: 37941.68 kgf, Ve: 7627.56 kgf, Me: 38426.27 kgf*m}
      - {Pg: 30127.56 kgf, Ve: 6511.08 kgf, Me: 23238.76 kgf*m}
      - {Pg: 22434.18 kgf, Ve: 5357.98 kgf, Me: 12591.27 kgf*m}
      - {Pg: 14847.51 kgf, Ve: 3928.36 kgf, Me: 5448.43 kgf*m}
      - {Pg: 7327.56 kgf, Ve: 1793.47 kgf, Me: 1634.14 kgf*m}
  expect:
    alpha: [0.923, 1, 1, 1, 1]
    Vm: [21.42 tf, 20.682 tf, 18.912 tf, 17.167 tf, 15.438 tf]
    Ve_limit: [11.781 tf, 11.375 tf, 10.402 tf, 9.442 tf, 8.4907 tf]
    factor: 2.808
    Vu: [21.42 tf, 18.285 tf, 15.047 tf, 11.032 tf, 5.0366 tf]
    Mu: [107.91 tf*m, 65.261 tf*m, 35.36 tf*m, 15.301 tf*m, 4.5891 tf*m]
    cracked: [true, false, false, false, false]
    needs_horizontal_steel: [true, false, false, false, false]
  verdict: pass
  tolerance: 0.002
  note: Coefficient 0.35; Vm1/Ve1 falls between 2 and 3.

- id: pe-walls-wall-alpha-floor
  calc: e070.wall
  source: Constructed (not a published result); E.070 art. 26.3
  basis: computed
  inputs:
    L: 1.5 m
    t: 23 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    storeys:
      - {Pg: 14 tf, Ve: 2.9 tf, Me: 17 tf*m}
      - {Pg: 7 tf, Ve: 1.8 tf, Me: 6 tf*m}
  expect:
    alpha: [0.3333, 0.45]
    Vm: [7.8775 tf, 7.8976 tf]
    Ve_limit: [4.3326 tf, 4.3437 tf]
    factor: 2.716
    Vu: [7.8775 tf, 4.8895 tf]
    Mu: [46.178 tf*m, 16.298 tf*m]
    cracked: [true, false]
    needs_horizontal_steel: [true, false]
  verdict: fail
  tolerance: 0.002
  note: alpha is raised to 1/3 in storey 1. There Vu equals Vm, so joint steel is required; fails because none is given.

- id: pe-walls-wall-low-rise-no-joint-steel
  calc: e070.wall
  source: Constructed (not a published result); E.070 art. 27.1
  basis: computed
  inputs:
    L: 4.0 m
    t: 13 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    fm: 65 kgf/cm^2
    storeys:
      - {Pg: 12 tf, Pm: 14 tf, Ve: 5 tf, Me: 19 tf*m}
      - {Pg: 5 tf, Pm: 5.8 tf, Ve: 3 tf, Me: 7 tf*m}
  expect: {alpha: [1, 1], Vm: [23.82 tf, 22.21 tf], factor: 3, Vu: [15 tf, 9 tf], cracked: [true, false], needs_horizontal_steel: [false, false]}
  verdict: pass
  tolerance: 0.002
  note: No rule asks for joint steel.

- id: pe-walls-wall-low-rise-axial-needs-steel
  calc: e070.wall
  source: Constructed (not a published result); E.070 art. 27.1
  basis: computed
  inputs:
    L: 4.0 m
    t: 13 cm
    unit: clay
    vm: 8.1 kgf/cm^2
    fm: 65 kgf/cm^2
    storeys:
      - {Pg: 16 tf, Pm: 19 tf, Ve: 5 tf, Me: 19 tf*m}
      - {Pg: 7 tf, Pm: 8 tf, Ve: 3 tf, Me: 7 tf*m}
  expect: {alpha: [1, 1], Vm: [24.74 tf, 22.67 tf], factor: 3, Vu: [15 tf, 9 tf], cracked: [true, false], needs_horizontal_steel: [true, false]}
  verdict: fail
  tolerance: 0.002
  note: Pm, though not Pg, takes storey 1 above 0.05 f'm, and no joint steel is given.

- id: pe-walls-storey-shear-x1
  calc: e070.storey_shear
  source: Morann Pilco (2025), UNJBG, §3.5, Table 37
  basis: published
  inputs:
    unit: clay
    vm: 8.1 kgf/cm^2
    fc: 210 kgf/cm^2
    VE: 578.99 tf
    walls:
      - {name: 1X, L: 1.35 m, t: 23 cm, Pg: 11286.3 kgf, Ve: 2757.62 kgf, Me: 2788.74 kgf*m}
      - {name: 2X, L: 2.23 m, t: 23 cm, Pg: 18250.96 kgf, Ve: 4133.39 kgf, Me: 7744.3 kgf*m}
      - {name: 3X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 4X, L: 5.05 m, t: 23 cm, Pg: 56684.9 kgf, Ve: 17123.38 kgf, Me: 95315.25 kgf*m}
      - {name: 6X, L: 5.05 m, t: 23 cm, Pg: 56710.94 kgf, Ve: 17136.17 kgf, Me: 95266.11 kgf*m}
      - {name: 7X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 8X, L: 2.23 m, t: 23 cm, Pg: 18198.99 kgf, Ve: 4146.58 kgf, Me: 7746.09 kgf*m}
      - {name: 9X, L: 1.35 m, t: 23 cm, Pg: 11327.49 kgf, Ve: 2754.76 kgf, Me: 2788.6 kgf*m}
      - {name: 10X, L: 5.55 m, t: 23 cm, Pg: 68729.27 kgf, Ve: 20406.69 kgf, Me: 97822.33 kgf*m}
      - {name: 11X, L: 5.55 m, t: 23 cm, Pg: 68151.82 kgf, Ve: 20333.96 kgf, Me: 97896.49 kgf*m}
      - {name: 12X, L: 1.35 m, t: 23 cm, Pg: 11632.22 kgf, Ve: 2749.59 kgf, Me: 2784.03 kgf*m}
      - {name: 13X, L: 5.05 m, t: 23 cm, Pg: 56840.16 kgf, Ve: 17063.87 kgf, Me: 95332.68 kgf*m}
      - {name: 14X, L: 5.05 m, t: 23 cm, Pg: 56736.66 kgf, Ve: 17057.52 kgf, Me: 95351.3 kgf*m}
      - {name: 15X, L: 1.35 m, t: 23 cm, Pg: 11645.49 kgf, Ve: 2751.42 kgf, Me: 2783.31 kgf*m}
      - {name: 16X, L: 2.23 m, t: 23 cm, Pg: 18033.78 kgf, Ve: 4112.01 kgf, Me: 7726.83 kgf*m}
      - {name: 17X, L: 2.23 m, t: 23 cm, Pg: 18053.85 kgf, Ve: 4106.37 kgf, Me: 7726.74 kgf*m}
      - {name: 18X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 19X, L: 1.78 m, t: 25 cm, material: concrete}
  expect: {sum_Vm: 627.51 tf, ratio: 1.084, elastic: false}
  verdict: pass
  tolerance: 0.001
  note: The printed strength of the concrete walls (27.34 tf each) means t = 25 cm and D = 0.8 L.

- id: pe-walls-storey-shear-y5
  calc: e070.storey_shear
  source: Morann Pilco (2025), UNJBG, §3.5, Table 44
  basis: published
  inputs:
    unit: clay
    vm: 8.1 kgf/cm^2
    VE: 189.52 tf
    walls:
      - {name: 1Y, L: 6.2 m, t: 13 cm, Pg: 6870.7 kgf, Ve: 3148.05 kgf, Me: 3274.11 kgf*m}
      - {name: 2Y, L: 6.2 m, t: 13 cm, Pg: 6771.72 kgf, Ve: 3136.88 kgf, Me: 3272.45 kgf*m}
      - {name: 3Y, L: 2.75 m, t: 13 cm, Pg: 2507.32 kgf, Ve: 850.35 kgf, Me: 406.1 kgf*m}
      - {name: 4Y, L: 2.75 m, t: 13 cm, Pg: 2549.76 kgf, Ve: 862.12 kgf, Me: 397.48 kgf*m}
      - {name: 5Y, L: 3.13 m, t: 23 cm, Pg: 4471.05 kgf, Ve: 751.39 kgf, Me: 1045.99 kgf*m}
      - {name: 7Y, L: 3.13 m, t: 23 cm, Pg: 4413.8 kgf, Ve: 744.49 kgf, Me: 1045.17 kgf*m}
      - {name: 8Y, L: 2.7 m, t: 13 cm, Pg: 3260.28 kgf, Ve: 1295.76 kgf, Me: 620.49 kgf*m}
      - {name: 9Y, L: 2.7 m, t: 13 cm, Pg: 3180.35 kgf, Ve: 1327.47 kgf, Me: 667.26 kgf*m}
      - {name: 10Y, L: 3.15 m, t: 23 cm, Pg: 1707.99 kgf, Ve: 1019.5 kgf, Me: 1238.27 kgf*m}
      - {name: 11Y, L: 2.7 m, t: 13 cm, Pg: 3083.45 kgf, Ve: 471.64 kgf, Me: 403.53 kgf*m}
      - {name: 12Y, L: 2.7 m, t: 13 cm, Pg: 3038.4 kgf, Ve: 681.83 kgf, Me: 432.53 kgf*m}
      - {name: 13Y, L: 3.15 m, t: 23 cm, Pg: 1548.23 kgf, Ve: 986.55 kgf, Me: 1230.45 kgf*m}
      - {name: 14Y, L: 8.15 m, t: 13 cm, Pg: 12234.68 kgf, Ve: 15758.65 kgf, Me: 15108.61 kgf*m}
      - {name: 15Y, L: 4.65 m, t: 13 cm, Pg: 7327.56 kgf, Ve: 1793.47 kgf, Me: 1634.14 kgf*m}
      - {name: 16Y, L: 5.58 m, t: 23 cm, Pg: 16006.93 kgf, Ve: 6897.44 kgf, Me: 5224.07 kgf*m}
      - {name: 17Y, L: 4.65 m, t: 13 cm, Pg: 7309.05 kgf, Ve: 1705.32 kgf, Me: 1606.14 kgf*m}
      - {name: 18Y, L: 8.15 m, t: 13 cm, Pg: 12338.66 kgf, Ve: 15738.11 kgf, Me: 15041.24 kgf*m}
      - {name: 19Y, L: 3.15 m, t: 23 cm, Pg: 1686.48 kgf, Ve: 1018.54 kgf, Me: 1238.79 kgf*m}
      - {name: 20Y, L: 2.7 m, t: 13 cm, Pg: 3075.21 kgf, Ve: 472.67 kgf, Me: 401.15 kgf*m}
      - {name: 21Y, L: 2.7 m, t: 13 cm, Pg: 3026.52 kgf, Ve: 693.04 kgf, Me: 453.69 kgf*m}
      - {name: 22Y, L: 3.15 m, t: 23 cm, Pg: 1545.6 kgf, Ve: 985.73 kgf, Me: 1226.27 kgf*m}
      - {name: 23Y, L: 2.7 m, t: 13 cm, Pg: 3266.4 kgf, Ve: 1299.59 kgf, Me: 629.81 kgf*m}
      - {name: 24Y, L: 2.7 m, t: 13 cm, Pg: 3182.92 kgf, Ve: 1237.45 kgf, Me: 593.15 kgf*m}
      - {name: 25Y, L: 3.13 m, t: 23 cm, Pg: 4482.91 kgf, Ve: 756.42 kgf, Me: 1040.98 kgf*m}
      - {name: 27Y, L: 3.13 m, t: 23 cm, Pg: 4432.28 kgf, Ve: 729.59 kgf, Me: 1056.29 kgf*m}
      - {name: 28Y, L: 2.75 m, t: 13 cm, Pg: 2515.83 kgf, Ve: 841.64 kgf, Me: 399.36 kgf*m}
      - {name: 29Y, L: 2.75 m, t: 13 cm, Pg: 2547.97 kgf, Ve: 851.5 kgf, Me: 402.45 kgf*m}
      - {name: 30Y, L: 6.2 m, t: 13 cm, Pg: 6890.14 kgf, Ve: 3132.86 kgf, Me: 3274.62 kgf*m}
      - {name: 31Y, L: 6.2 m, t: 13 cm, Pg: 6803.36 kgf, Ve: 3148.83 kgf, Me: 3275.5 kgf*m}
  expect: {sum_Vm: 755.64 tf, ratio: 3.987, elastic: true}
  verdict: pass
  tolerance: 0.001

- id: pe-walls-storey-shear-x1-weak
  calc: e070.storey_shear
  source: Constructed (not a published result); Table 37 walls with v'm = 5.1 kgf/cm^2
  basis: computed
  inputs:
    unit: clay
    vm: 5.1 kgf/cm^2
    fc: 210 kgf/cm^2
    VE: 578.99 tf
    walls:
      - {name: 1X, L: 1.35 m, t: 23 cm, Pg: 11286.3 kgf, Ve: 2757.62 kgf, Me: 2788.74 kgf*m}
      - {name: 2X, L: 2.23 m, t: 23 cm, Pg: 18250.96 kgf, Ve: 4133.39 kgf, Me: 7744.3 kgf*m}
      - {name: 3X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 4X, L: 5.05 m, t: 23 cm, Pg: 56684.9 kgf, Ve: 17123.38 kgf, Me: 95315.25 kgf*m}
      - {name: 6X, L: 5.05 m, t: 23 cm, Pg: 56710.94 kgf, Ve: 17136.17 kgf, Me: 95266.11 kgf*m}
      - {name: 7X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 8X, L: 2.23 m, t: 23 cm, Pg: 18198.99 kgf, Ve: 4146.58 kgf, Me: 7746.09 kgf*m}
      - {name: 9X, L: 1.35 m, t: 23 cm, Pg: 11327.49 kgf, Ve: 2754.76 kgf, Me: 2788.6 kgf*m}
      - {name: 10X, L: 5.55 m, t: 23 cm, Pg: 68729.27 kgf, Ve: 20406.69 kgf, Me: 97822.33 kgf*m}
      - {name: 11X, L: 5.55 m, t: 23 cm, Pg: 68151.82 kgf, Ve: 20333.96 kgf, Me: 97896.49 kgf*m}
      - {name: 12X, L: 1.35 m, t: 23 cm, Pg: 11632.22 kgf, Ve: 2749.59 kgf, Me: 2784.03 kgf*m}
      - {name: 13X, L: 5.05 m, t: 23 cm, Pg: 56840.16 kgf, Ve: 17063.87 kgf, Me: 95332.68 kgf*m}
      - {name: 14X, L: 5.05 m, t: 23 cm, Pg: 56736.66 kgf, Ve: 17057.52 kgf, Me: 95351.3 kgf*m}
      - {name: 15X, L: 1.35 m, t: 23 cm, Pg: 11645.49 kgf, Ve: 2751.42 kgf, Me: 2783.31 kgf*m}
      - {name: 16X, L: 2.23 m, t: 23 cm, Pg: 18033.78 kgf, Ve: 4112.01 kgf, Me: 7726.83 kgf*m}
      - {name: 17X, L: 2.23 m, t: 23 cm, Pg: 18053.85 kgf, Ve: 4106.37 kgf, Me: 7726.74 kgf*m}
      - {name: 18X, L: 1.78 m, t: 25 cm, material: concrete}
      - {name: 19X, L: 1.78 m, t: 25 cm, material: concrete}
  expect: {sum_Vm: 476.69 tf, ratio: 0.8233, elastic: false}
  verdict: fail
  tolerance: 0.001

- id: pe-walls-storey-shear-short-wall
  calc: e070.storey_shear
  source: Constructed (not a published result); E.070 art. 17 c, 26.4
  basis: computed
  inputs:
    unit: clay
    vm: 8.1 kgf/cm^2
    VE: 44 tf
    walls:
      - {name: A, L: 3.6 m, t: 13 cm, Pg: 14 tf, Ve: 10 tf, Me: 38 tf*m}
      - {name: B, L: 3.4 m, t: 13 cm, Pg: 13 tf, Ve: 9.5 tf, Me: 34 tf*m}
      - {name: C, L: 1.1 m, t: 23 cm, Pg: 6 tf, Ve: 2.5 tf, Me: 3.5 tf*m}
  expect: {sum_Vm: 41.172 tf, ratio: 0.9357, elastic: false}
  verdict: fail
  tolerance: 0.002
  note: Wall C is under 1.20 m and does not count; with it the storey would pass.

- id: pe-walls-column-14y-s1-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 55
  basis: published
  inputs: {cracked: true, position: end, L: 8.15 m, Nc: 3, L_trib: 2.7167 m, h: 2.5 m, Vm: 58337.59 kgf, Mu: 338736.51 kgf*m, Pg: 67077.57 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 45 cm, cover: 2 cm, As: 6.5 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 7.5 cm}
  expect:
    M: 265.815 tf*m
    F: 32.615 tf
    T: 10.256 tf
    C: 54.974 tf
    Vc: 10.938 tf
    As_req: 5.94 cm^2
    As_min: 2.925 cm^2
    An_req: 365.29 cm^2
    An: 369 cm^2
    Acf: 306.39 cm^2
    s1: 8.1 cm
    s2: 11.85 cm
    s3: 11.25 cm
    s_max: 8.099 cm
    L_confined: 67.5 cm
  verdict: pass
  tolerance: 0.005
  note: L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-4x-s1-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 46
  basis: published
  inputs: {cracked: true, position: end, L: 5.05 m, Nc: 4, L_trib: 1.2625 m, h: 2.5 m, Vm: 55714.41 kgf, Mu: 285945.75 kgf*m, Pg: 56684.9 kgf, Pt: 0 kgf, transverse_wall: false, t: 23 cm, d: 20 cm, cover: 2 cm, As: 10.46 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect:
    M: 216.303 tf*m
    F: 42.832 tf
    T: 28.661 tf
    C: 57.003 tf
    Vc: 8.357 tf
    As_req: 10.37 cm^2
    As_min: 2.3 cm^2
    An_req: 273.08 cm^2
    An: 304 cm^2
    Acf: 234.09 cm^2
    s1: 4.38 cm
    s2: 5.61 cm
    s3: 5 cm
    s_max: 4.376 cm
    L_confined: 45 cm
  verdict: fail
  tolerance: 0.005
  note: The adopted 5 cm tie spacing exceeds s1; the publication does not notice. L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-10x-s1-interior
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 48
  basis: published
  inputs: {cracked: true, position: interior, L: 5.55 m, Nc: 3, L_trib: 1.85 m, h: 2.5 m, Vm: 67505.98 kgf, Mu: 293466.99 kgf*m, Pg: 68729.27 kgf, Pt: 0 kgf, transverse_wall: false, t: 23 cm, d: 20 cm, cover: 2 cm, As: 6.5 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect:
    T: 7.498 tf
    C: 7.706 tf
    Vc: 8.438 tf
    As_req: 4.46 cm^2
    As_min: 2.3 cm^2
    An_req: 0 cm^2
    An: 304 cm^2
    Acf: 236.37 cm^2
    s1: 4.38 cm
    s2: 5.61 cm
    s3: 5 cm
    s_max: 4.376 cm
    L_confined: 45 cm
  verdict: fail
  tolerance: 0.005
  note: The adopted 5 cm tie spacing exceeds s1; the publication does not notice. L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-10x-s1-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 48
  basis: corrected
  inputs: {cracked: true, position: end, L: 5.55 m, Nc: 3, L_trib: 1.85 m, h: 2.5 m, Vm: 67505.98 kgf, Mu: 293466.99 kgf*m, Pg: 68729.27 kgf, Pt: 16254.99 kgf, transverse_wall: true, t: 23 cm, d: 25 cm, cover: 2 cm, As: 3.98 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect:
    M: 209.085 tf*m
    F: 37.673 tf
    T: 0 tf
    C: 76.838 tf
    Vc: 12.657 tf
    As_req: 3.55 cm^2
    As_min: 2.875 cm^2
    An_req: 525.3 cm^2
    An: 399 cm^2
    Acf: 354.55 cm^2
    s1: 5.09 cm
    s2: 5.61 cm
    s3: 6.25 cm
    s_max: 5.091 cm
    L_confined: 45 cm
  verdict: fail
  tolerance: 0.005
  printed: {C: 60.583 tf, An_req: 395.19 cm^2}
  note: The publication leaves Pt out of C; E.070 Table 11 includes it in Pc. With it the core is too small. L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-2x-s1-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 46
  basis: published
  inputs: {cracked: true, position: end, L: 2.23 m, Nc: 2, h: 2.5 m, Vm: 24970.17 kgf, Mu: 23232.9 kgf*m, Pg: 18250.96 kgf, Pt: 0 kgf, transverse_wall: false, t: 23 cm, d: 20 cm, cover: 2 cm, As: 3.98 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect:
    M: 0 tf*m
    F: 0 tf
    T: 0 tf
    C: 9.125 tf
    Vc: 12.485 tf
    As_req: 3.5 cm^2
    As_min: 2.3 cm^2
    An_req: 0 cm^2
    An: 304 cm^2
    Acf: 349.72 cm^2
    s1: 4.38 cm
    s2: 5.61 cm
    s3: 5 cm
    s_max: 4.376 cm
    L_confined: 45 cm
  verdict: fail
  tolerance: 0.005
  note: Mu - Vm h/2 is negative and is taken as 0. The adopted 5 cm tie spacing exceeds s1; the publication does not notice.

- id: pe-walls-column-4x-s1-interior
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 46
  basis: corrected
  inputs: {cracked: true, position: interior, L: 5.05 m, Nc: 4, L_trib: 1.2625 m, h: 2.5 m, Vm: 55714.41 kgf, Mu: 285945.75 kgf*m, Pg: 56684.9 kgf, Pt: 4146.25 kgf, transverse_wall: true, t: 23 cm, d: 15 cm, cover: 2 cm, As: 5.08 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect:
    T: 9.264 tf
    C: 4.5268 tf
    Vc: 5.571 tf
    As_req: 4.16 cm^2
    As_min: 1.725 cm^2
    An_req: 0 cm^2
    An: 209 cm^2
    Acf: 156.06 cm^2
    s1: 3.45 cm
    s2: 5.61 cm
    s3: 5 cm
    s_max: 3.451 cm
    L_confined: 45 cm
  verdict: fail
  tolerance: 0.005
  printed: {C: 0.381 tf, s3: 3.75 cm}
  note: The publication leaves Pt out of C; E.070 Table 11 includes it in Pc. It also omits the 5 cm floor on s3. The adopted 5 cm tie spacing exceeds s1; the publication does not notice. L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-15y-s1-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 55
  basis: published
  inputs: {cracked: true, position: end, L: 4.65 m, Nc: 2, h: 2.5 m, Vm: 31324.15 kgf, Mu: 115278.81 kgf*m, Pg: 37941.68 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 35 cm, cover: 2 cm, As: 5.08 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 7.5 cm}
  expect:
    M: 76.124 tf*m
    F: 16.371 tf
    T: 0 tf
    C: 35.342 tf
    Vc: 15.662 tf
    As_req: 4.39 cm^2
    As_min: 2.275 cm^2
    An_req: 209.22 cm^2
    An: 279 cm^2
    Acf: 438.71 cm^2
    s1: 7.52 cm
    s2: 11.85 cm
    s3: 8.75 cm
    s_max: 7.515 cm
    L_confined: 52.5 cm
  verdict: pass
  tolerance: 0.005

- id: pe-walls-column-4x-s2-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 63
  basis: corrected
  inputs: {cracked: false, position: end, L: 5.05 m, Nc: 4, L_trib: 1.2625 m, Mu: 198879.0 kgf*m, Pg: 46133.98 kgf, Pt: 0 kgf, transverse_wall: false, t: 23 cm, d: 20 cm, cover: 2 cm, As: 7.92 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2}
  expect: {F: 39.382 tf, T: 27.848 tf, C: 50.915 tf, As_req: 7.367 cm^2, As_min: 2.3 cm^2, An_req: 284.34 cm^2, An: 304 cm^2}
  verdict: pass
  tolerance: 0.005
  printed: {As_req: 7.8 cm^2}
  note: The X-direction tables divide by 0.85; art. 27.4 (and the publication's own text) says 0.9. Kept as uncracked, as published, although Vu exceeds Vm by 3 %. L_trib = L/Nc gives the publication's equal share of Pg.

- id: pe-walls-column-5y-s2-end
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 70
  basis: published
  inputs: {cracked: false, position: end, L: 3.13 m, Nc: 2, Mu: 37286.7 kgf*m, Pg: 21116.56 kgf, Pt: 0 kgf, transverse_wall: false, t: 23 cm, d: 20 cm, cover: 2 cm, As: 2.44 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2}
  expect: {F: 11.913 tf, T: 1.354 tf, C: 22.471 tf, As_req: 0.3583 cm^2, As_min: 2.3 cm^2, An_req: 155.47 cm^2, An: 304 cm^2}
  verdict: pass
  tolerance: 0.005

- id: pe-walls-column-14y-s2-end-variant
  calc: e070.confining_column
  source: Constructed (not a published result); Table 60 column with other detailing
  basis: computed
  inputs: {cracked: true, position: end, L: 8.15 m, Nc: 3, h: 2.5 m, Vm: 54891.09 kgf, Mu: 256926.18 kgf*m, Pg: 52092.79 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 45 cm, cover: 2 cm, As: 5.08 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 0.8, Av: 0.64 cm^2, s: 7.5 cm, L_panel: 4.9 m, L_trib: 2.45 m}
  expect:
    M: 188.31 tf*m
    F: 23.106 tf
    T: 7.446 tf
    C: 38.766 tf
    Vc: 12.376 tf
    As_req: 6.419 cm^2
    As_min: 2.925 cm^2
    An_req: 243.48 cm^2
    An: 369 cm^2
    Acf: 346.66 cm^2
    s1: 8.0988 cm
    s2: 11.852 cm
    s3: 11.25 cm
    s_max: 8.0988 cm
    L_confined: 67.5 cm
    Pc: 15.66 tf
  verdict: fail
  tolerance: 0.005
  note: 'Untreated joint (mu = 0.8) and a longer panel: the steel is no longer enough.'

- id: pe-walls-column-14y-s1-end-tributary
  calc: e070.confining_column
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 55
  basis: corrected
  inputs: {cracked: true, position: end, L: 8.15 m, Nc: 3, h: 2.5 m, Vm: 58337.59 kgf, Mu: 338736.51 kgf*m, Pg: 67077.57 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 45 cm, cover: 2 cm, As: 6.5 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 7.5 cm}
  expect: {Pc: 16.769 tf, T: 15.846 tf, C: 49.385 tf, Vc: 10.938 tf, As_req: 7.5026 cm^2, An_req: 309.37 cm^2}
  verdict: fail
  tolerance: 0.005
  printed: {T: 10.256 tf, C: 54.974 tf, As_req: 5.94 cm^2}
  note: The publication gives every column Pg/Nc; E.070 Table 11 gives an end column half of its panel. The steel is then not enough.

- id: pe-walls-column-14y-s1-interior-tributary
  calc: e070.confining_column
  source: Constructed (not a published result); an interior column of wall 14Y, assumed section
  basis: computed
  inputs: {cracked: true, position: interior, L: 8.15 m, Nc: 3, h: 2.5 m, Vm: 58337.59 kgf, Mu: 338736.51 kgf*m, Pg: 67077.57 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 30 cm, cover: 2 cm, As: 2.84 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 5 cm}
  expect: {Pc: 33.539 tf, T: 0 tf, C: 24.591 tf, Vc: 7.2922 tf, As_req: 2.0426 cm^2, An_req: 165.32 cm^2}
  verdict: pass
  tolerance: 0.005
  note: An interior column takes half of each adjacent panel.

- id: pe-walls-column-panel-too-long
  calc: e070.confining_column
  source: Constructed (not a published result); E.070 art. 20.1 b
  basis: computed
  inputs: {cracked: true, position: end, L: 5.6 m, Nc: 2, h: 2.5 m, Vm: 31324.15 kgf, Mu: 115278.81 kgf*m, Pg: 37941.68 kgf, Pt: 0 kgf, transverse_wall: false, t: 13 cm, d: 35 cm, cover: 2 cm, As: 5.08 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 0.64 cm^2, s: 7.5 cm}
  expect: {Pc: 18.971 tf, T: 0 tf, C: 32.564 tf, Vc: 15.662 tf, As_req: 4.3871 cm^2, An_req: 181.44 cm^2}
  verdict: fail
  tolerance: 0.005
  note: Fails only on the 5 m limit between columns.

- id: pe-walls-bond-beam-4x-s1
  calc: e070.bond_beam
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 46
  basis: corrected
  inputs: {cracked: true, L: 5.05 m, Nc: 4, Vm: 55714.41 kgf, b: 23 cm, h: 20 cm, As: 3.98 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2}
  expect: {Ts: 13.929 tf, As_req: 3.68 cm^2, As_min: 2.3 cm^2}
  verdict: pass
  tolerance: 0.005
  printed: {As_min: 1 cm^2}
  note: The publication takes As_min from a 20 x 12 cm section with f'c = 175; here the beam is wall thickness by slab depth.

- id: pe-walls-bond-beam-15y-s1
  calc: e070.bond_beam
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 55
  basis: corrected
  inputs: {cracked: true, L: 4.65 m, Nc: 2, Vm: 31324.15 kgf, b: 13 cm, h: 20 cm, As: 5.08 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2}
  expect: {Ts: 15.662 tf, As_req: 4.14 cm^2, As_min: 1.3 cm^2}
  verdict: pass
  tolerance: 0.005
  printed: {As_min: 1 cm^2}
  note: The publication takes As_min from a 20 x 12 cm section with f'c = 175; here the beam is wall thickness by slab depth.

- id: pe-walls-bond-beam-1x-s2
  calc: e070.bond_beam
  source: Morann Pilco (2025), UNJBG, §3.5 item 6, Table 63
  basis: corrected
  inputs: {cracked: false, L: 1.35 m, Nc: 2, Vu: 9455.07 kgf, b: 23 cm, h: 20 cm, As: 2.0 cm^2, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2}
  expect: {Ts: 4.728 tf, As_req: 1.25 cm^2, As_min: 2.3 cm^2}
  verdict: fail
  tolerance: 0.005
  printed: {As_min: 1 cm^2}
  note: Four 8 mm bars are below the minimum. The publication takes As_min from a 20 x 12 cm section with f'c = 175; here the beam is wall thickness by slab depth.

- id: pe-walls-out-of-plane-sill
  calc: e070.out_of_plane
  source: Constructed (not a published result); the 0.90 m isolated window sill of the building, E.070 art. 29, 31
  basis: computed
  inputs: {zone: 4, category: C, C1: 2.0, gamma: 1800 kgf/m^3, t: 13 cm, e: 15 cm, support: cantilever, h: 0.9 m}
  expect: {w: 194.4 kgf/m^2, m: 0.5, Ms: 78.73 kgf*m/m, ft: 2.795 kgf/cm^2}
  verdict: fail
  tolerance: 0.005

- id: pe-walls-out-of-plane-four-edges
  calc: e070.out_of_plane
  source: Constructed (not a published result); E.070 art. 29, 31, Table 12
  basis: computed
  inputs: {zone: 4, category: C, C1: 2.0, gamma: 1800 kgf/m^3, t: 23 cm, e: 25 cm, support: four_edges, h: 2.3 m, L: 3.0 m}
  expect: {w: 324 kgf/m^2, m: 0.06938, Ms: 118.91 kgf*m/m, ft: 1.3487 kgf/cm^2}
  verdict: pass
  tolerance: 0.005

- id: pe-masonry-specified
  calc: e070.masonry
  source: Morann Pilco (2025), UNJBG, §3.5, design properties
  basis: published
  inputs: {unit: clay, fm: 65 kgf/cm^2, vm: 10.72 kgf/cm^2}
  expect: {vm: 8.1 kgf/cm^2, Em: 32500 kgf/cm^2, Gm: 13000 kgf/cm^2}
  note: The root of 65 is 8.06, which the publication rounds to 8.1.

- id: pe-axial-concentrated-load
  calc: e070.axial
  source: Constructed (not a published result); E.070 art. 19.1 c
  basis: computed
  inputs: {zone: 4, L: 4 m, t: 13 cm, h: 2.4 m, fm: 65 kgf/cm^2, Pm: 25 tf, P_concentrated: 20 tf, bearing_width: 25 cm, edge_distance: 0 cm}
  expect: {bearing_length: 51 cm, sigma_bearing: 30.17 kgf/cm^2, F_bearing: 24.375 kgf/cm^2}
  verdict: fail
  tolerance: 0.001
  note: At the wall's end the load spreads to one side only, over 25 + 26 cm; 20000/(51 x 13).

- id: pe-column-with-bars
  calc: e070.confining_column
  source: Constructed (not a published result); wall 14Y of Morann Pilco (2025), with other bars
  basis: computed
  inputs: {cracked: true, position: end, L: 8.15 m, Nc: 3, h: 2.5 m, Vm: 58337.59 kgf, Mu: 338736.51 kgf*m, Pg: 67077.57 kgf, t: 13 cm, d: 45 cm, cover: 2 cm, As: 4#5 + 2#3, fc: 210 kgf/cm^2, fy: 4200 kgf/cm^2, mu: 1.0, Av: 2#2, s: 7.5 cm, t_wall: 13 cm, L_anchorage: 28 cm}
  expect: {As_req: 7.5026 cm^2, An_req: 226.4 cm^2, n_bars: 6, d_anchorage: 30 cm}
  verdict: pass
  tolerance: 0.002
  note: As = 9.419 cm²; An = 9.419 + (49385/0.7 - 9.419 x 4200)/(0.85 x 0.8 x 210).

- id: pe-out-of-plane-top-floor
  calc: e070.out_of_plane
  source: Constructed (not a published result); E.030-2026 art. 57-61
  basis: computed
  inputs: {zone: 4, category: C, C1: 2.0, gamma: 1800 kgf/m^3, t: 23 cm, e: 25 cm, support: four_edges, h: 2.3 m, L: 3.0 m, edition: 2026, soil: S1, Fi: 189.52 tf, Pi: 302.15 tf}
  expect: {w_e070: 324 kgf/m^2, w: 451.6 kgf/m^2, ft: 1.880 kgf/cm^2}
  verdict: fail
  tolerance: 0.002
  note: 0.8 x 2 x 0.6272 x 1800 x 0.25. The same panel passes under E.070's force alone.
