from support import EXAMPLES

import calcdoc
from calcdoc.sheet.digits import Style
from calcdoc.sheet.export import to_dict
from calcdoc.sheet.lines import formula_row, numbers_row
from calcdoc.sheet.notation import plain


def test_remembered_formulas_are_those_written_afresh():
    for run in calcdoc.load(EXAMPLES / "villa-canales").memoria.runs[::5]:
        for style in (Style(), Style("si", ",")):
            for step, entry in zip(run.record.steps, to_dict(run.record, style)["steps"], strict=True):
                rows = formula_row(step, style), numbers_row(step, style)
                assert [entry["formula"], entry["substitution"]] == [row and plain(row) for row in rows]
