# The published design with the least changes that make it pass: see README.md.
calcdoc: 1
extends: ../villa-canales-review

project:
  description: >-
    Edificio de estudio con ocho apartamentos por planta, sobre terreno plano. Su geometría, sus cargas y los
    resultados de su análisis proceden de Pérez García (2023). Respecto del diseño publicado se refuerzan los extremos
    del muro G16, se engruesan los muros 1C y 33C en los dos últimos niveles y se cierra la malla de las losas.
  revisions:
    update:
      - {revision: B, date: 2026-12-20, description: "Corrige los muros G16, 1C y 33C y la malla de las losas"}

walls:
  types:
    update:
      - {type: A, bar: "#6"}
  schedule:
    update:
      - {wall: 1C, types: C C D D E E}
      - {wall: 33C, types: C C D D E E}

quantities: []            # the published ones are of the unchanged design
prices: null

slabs:
  update:
    - {name: típica, As: 7.2 mm @ 15 cm}
