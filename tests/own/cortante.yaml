id: oficina.cortante
title: Cortante sin estribos
description: The shear that the concrete of a rectangular section takes.
inputs:
  - {name: b, unit: cm, description: Ancho}
  - {name: d, unit: cm, description: Peralte efectivo}
  - {name: fc, symbol: "f'_c", unit: kgf/cm2, description: Resistencia del concreto, at_least: 170 kgf/cm2}
  - {name: As, symbol: A_s, unit: cm2, description: Acero en tracción, steel: true}
  - {name: Vu, symbol: V_u, unit: tf, description: Cortante mayorado, sign: magnitude}
  - {name: phi, symbol: φ, description: Factor de reducción, default: 0.85, at_most: 1}
steps:
  - name: Vc
    symbol: V_c
    formula: 0.53 * root(fc, kgf/cm2) * b * d
    unit: tf
    description: Aporte del concreto
    clause: E.060 §11.3
  - {name: phi_Vc, symbol: φV_c, formula: phi * Vc, unit: tf, description: Cortante resistente}
  - {name: rho, symbol: ρ, formula: As / (b * d), unit: "%", description: Cuantía}
  - name: s_max
    symbol: s_máx
    unit: cm
    description: Separación máxima
    clause: Criterio de la oficina
    branches:
      - when: Vu <= phi_Vc
        formula: min(d / 2, 60 cm)
      - formula: min(d / 4, 30 cm)
checks:
  - {name: Resistencia a cortante, condition: Vu <= phi_Vc, clause: E.060 cap. 11}
  - {name: Cuantía, condition: 0.3 % <= rho <= 1.6 %, detailing: true}
not_checked:
  - Estribos mínimos
