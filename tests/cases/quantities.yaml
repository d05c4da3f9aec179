- id: quantities-volume-walls-and-joist-floor
  calc: quantities.volume
  source: Constructed
  basis: computed
  note: 2 × 7 × 0.23 × 2.3 = 7.406; less 2 × 0.4 × 0.23 × 2.3 = 0.4232; a floor of 0.0875 m³/m² over 100 m² is 8.75.
  inputs:
    pieces:
      - {name: Muros, n: 2, L: [3 m, 4 m], b: 23 cm, h: 2.3 m}
      - {name: Columnas, n: 2, L: [20 cm, 20 cm], b: 23 cm, h: 2.3 m, deduct: true}
      - {name: Losa superior, A: 100 m^2, h: 5 cm}
      - {name: Viguetas, A: 100 m^2, b: 10 cm, s: 40 cm, h: 15 cm}
  expect:
    V: 15.7328 m^3
  tolerance: 0.000001

- id: quantities-steel-bars-mesh-and-raft
  calc: quantities.steel
  source: Constructed
  basis: computed
  note: >-
    Volumes of steel: 8 × 1.29e-4 × 2.5 = 0.00258; 4 × (28.274e-6 / 0.15) × 7 × 2.5 = 0.0131947;
    4 × 10e-4 × 100 = 0.4 m³. Their sum times 7.85 is 3.26383.
  inputs:
    pieces:
      - {name: Extremos, n: 8, L: [2.5 m], As: 1.29 cm^2}
      - {name: Malla, layers: 4, L: [3 m, 4 m], h: 2.5 m, wire: 6 mm, s: 15 cm}
      - {name: Platea, layers: 4, A: 100 m^2, spread: 10 cm^2/m}
  expect:
    W: 3.26383 tf
  tolerance: 0.00001

- id: quantities-cost-manizales-fixed
  calc: quantities.cost
  source: Agudelo Dávila (2021), UNI Nicaragua, quantities and unit prices of the fixed-base design
  basis: computed
  note: 239.37 × 5 200 000 + 1820.68 × 522 475 + 124 × 117 000.
  inputs:
    currency: COP
    items:
      - {item: Excavación, quantity: 124 m^3, unit: m3, price: 117000}
      - {item: Acero de la superestructura, quantity: 204.77 tf, unit: tf, price: 5200000}
      - {item: Acero de la cimentación, quantity: 34.6 tf, unit: kg, price: 5200}
      - {item: Concreto de la superestructura, quantity: 1696.98 m^3, unit: m3, price: 522475}
      - {item: Concreto de la cimentación, quantity: 123.7 m^3, unit: m3, price: 522475}
  expect:
    C: 2210491783
    partial: false
  tolerance: 0.000001
