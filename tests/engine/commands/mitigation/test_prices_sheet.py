"""A supplier's sheet of spot prices, under a name that other commands read."""

from support import run_tables

TABLES = {
    "curves": "month,area,requirement_mw,reference_price,max_price,zero_crossing\n2026-07,NYC,10000,20,40,1.2\n",
    "offers": "month,supplier,resource,zone,mw,price\n2026-07,Alder,A,J,1200,0\n",
    "withheld": "month,party,zone,mw,other_controlled_mw\n2026-07,Alder,J,100,1200\n",
    "prices": "month,area,price\n2026-07,NYC,18\n",
}


def test_the_warning_says_to_rename_it(tmp_path):
    findings = run_tables("mitigation", tmp_path, TABLES).json["findings"]
    [partial] = [one for one in findings if one["code"] == "supply-partial"]
    assert "name your sheet of spot prices posted_prices" in partial["message"]
