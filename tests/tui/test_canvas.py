from textual.geometry import Region

from engine.kernel.window import window_over
from tui.canvas import Canvas, clipped, wrapped


def test_only_the_window_is_kept():
    canvas = Canvas(Region(2, 1, 3, 2))
    for y, text in enumerate(["abcdef", "ghijkl", "mno"]):
        canvas.put(0, y, text)
    assert canvas.text() == "ijk\no"


def test_wide_and_combining_characters_keep_their_columns():
    canvas = Canvas(Region(0, 0, 8, 1))
    assert canvas.put(0, 0, "数独") == 4
    assert canvas.put(4, 0, "Zoe\u0308") == 7


def test_a_paragraph_that_is_cut_says_so():
    canvas = Canvas(Region(0, 0, 9, 2))
    canvas.paragraph(canvas.window, "one two three four five")
    assert canvas.text() == "one two\nthree …"
    assert clipped("abcdef", 4) == "abc…"


def test_a_window_stays_within_the_rows():
    assert [window_over(10, 4, focus) for focus in (0, 5, 9)] == [
        range(4),
        range(3, 7),
        range(6, 10),
    ]


def test_wide_characters_are_wrapped_by_their_cells():
    assert wrapped("東京 大阪 京都 ab", 10) == ["東京 大阪", "京都 ab"]
