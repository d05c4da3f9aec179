"""Colombia's NSR-10, as amended by Decretos 092 of 2011 and 945 of 2017. It was read in a public transcription."""

from calcdoc.sheet import Code

THESIS = "Agudelo Dávila (2021). Tesis de maestría, Universidad Nacional de Ingeniería, Nicaragua."
NSR = Code("NSR-10", "Reglamento Colombiano de Construcción Sismo Resistente", (THESIS,))
