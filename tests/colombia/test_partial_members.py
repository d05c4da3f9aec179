from support import EXAMPLES

import calcdoc
from calcdoc.procedures.findings import DETAILING, ranked_families


def test_a_member_with_one_combination_does_not_pass_in_the_summary():
    families = ranked_families(calcdoc.load(EXAMPLES / "manizales").memoria)
    members = {one.name: one.status.verdict for one in families if one.chapter.topic == "Elementos"}
    assert members.pop(DETAILING) == "pass"
    assert members.keys() >= {"Resistencia a flexocompresión", "Resistencia a cortante"}
    assert set(members.values()) == {None}
