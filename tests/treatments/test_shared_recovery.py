from tests.audits import audit_of, findings


def test_recovery_that_may_hold_the_other_rows_is_not_sized():
    domestic = {"category": "5.D.1", "emissions": 5, "energy_recovery": 95}
    audit = audit_of(domestic, {"category": "5.D.2", "emissions": 2, "energy_recovery": "IE"})
    [found] = [each for each in findings(audit, "wastewater-recovery-high") if each.category == "5.D.1"]
    assert found.effect_kt_co2e is None
    assert "Recovery in 5.D.2 is IE, so this figure may include it." in found.message
