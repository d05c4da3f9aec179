"""Peru's E.020 (2006), loads. Values are those that it prints in kgf; it equates 100 kgf/m² with 1 kPa."""

from calcdoc.sheet import Code

E020 = Code(
    "E.020-2006",
    "Reglamento Nacional de Edificaciones. Cargas",
    ("Programas de cálculo públicos que transcriben el Anexo 1 de la E.020.",),
)
