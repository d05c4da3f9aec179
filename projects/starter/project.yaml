# A project to start from. Every figure here is a placeholder: replace it with your own.
#   calcdoc check .     the checks, in the terminal
#   calcdoc build .     memoria.pdf
# For a whole building, start from one instead: calcdoc init DIR --from villa-canales-review
calcdoc: 1                  # format version

project:
  name: Losa de acceso
  location: "[Ubicación]"
  owner: "[Nombre del propietario]"

engineer:
  name: "[Nombre del profesional]"
  registration: "[0000]"

report:
  paper: letter             # or A4
  units: mks                # tf, m and kgf/cm²; or si
  decimal: point            # or comma

calculations:               # `calcdoc list` names them, and `calcdoc describe ID` gives their inputs
  - name: L-1
    calc: aci318.slab
    inputs:
      h: 15 cm
      d: 12 cm
      fc: 280 kgf/cm2
      fy: 4200 kgf/cm2
      As: "#4 @ 20 cm"      # in quotes, because # starts a comment
      Mu: 1.8 tf*m/m (assumed)
