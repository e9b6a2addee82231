from dataclasses import field, replace

from nyrules.engine.core.frozen import frozen


@frozen
class Bid:
    unit: str
    mw: int = 0
    note: str = field(default="", compare=False)


@frozen
class Ask:
    unit: str
    mw: int = 0


def test_records_of_one_class_are_equal_by_the_fields_that_compare():
    assert len({Bid("Alder", 5), Bid("Alder", 5, "late"), Bid("Alder"), Ask("Alder", 5)}) == 3
    assert Bid("Alder", 5) != Ask("Alder", 5) != ("Alder", 5)


def test_a_record_is_still_a_dataclass():
    assert repr(replace(Bid("Alder", 5), mw=6)) == "Bid(unit='Alder', mw=6, note='')"
