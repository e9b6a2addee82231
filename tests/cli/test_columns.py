from nyrules.cli.columns import laid_out


def test_names_wrap_to_fit_and_headings_stand_on_the_rule():
    rows = [["Alder Creek Wind Holdings", "1,200.00"], ["Birch", "5.00"]]
    assert laid_out(["Party", "Amount due ($)"], rows, [False, True], 24, bold=False) == [
        "                  Amount",
        "Party            due ($)",
        "─" * 24,
        "Alder Creek     1,200.00",
        "Wind Holdings",
        "Birch               5.00",
    ]


def test_a_figure_is_never_cut_however_little_room_there_is():
    lines = laid_out(["", ""], [["x" * 20, "123,456,789,012.00"]], [False, True], 10, bold=False)
    assert lines == ["x" * 14 + "  123,456,789,012.00", "x" * 6]


def test_wide_and_combining_letters_keep_the_columns_straight():
    rows = [["電力", "1"], ["Cafe\u0301", "2"], ["Birch", "3"]]
    assert laid_out(["", ""], rows, [False, True], 80, bold=False) == ["電力   1", "Cafe\u0301   2", "Birch  3"]
