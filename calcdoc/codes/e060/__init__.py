"""Peru's E.060 (2009), reinforced concrete. Empirical constants are those of its annex in kgf and cm."""

from calcdoc.sheet import Code

E060 = Code("E.060-2009", "Reglamento Nacional de Edificaciones. Concreto Armado")
