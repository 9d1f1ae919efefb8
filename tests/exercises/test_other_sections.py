from bachmann.exercises import other_sections
from bachmann.mechanics import thin_walled as tw
from tests.exercises.solved import assert_solved


def test_solutions():
    leaning = tw.box(6, 3**0.5, t_deck=0.25, t_web=0.4, t_bottom=0.2, b_bottom=4)
    end = tw.solve_slice(leaning, [tw.LineLoad((y, 0), down=-90 * 20) for y in (2, -2)])
    cells = tw.box(8, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2, cells=2)
    lifted = tw.solve_slice(cells, [tw.LineLoad((y, 0), down=-100) for y in (4, 0, -4)])
    # Rigid webs change how the slabs' four end moments are shared, but not their sum.
    corners = lifted.M.at("deck", [0, 0.5]) - lifted.M.at("bottom slab", [0, 0.5])
    ribs = tw.ribbed_deck(4, 1.5, t_deck=0.2, t_web=0.25, flange=1)
    loads = [tw.LineLoad((y, z), down=p) for y in (2, -2) for z, p in ((1.5, 80), (0.2, -50))]
    assert_solved(
        other_sections,
        over_the_bearings=-end.N.at("bottom slab", 0),
        equal_tendons=(corners[0] - corners[1]) / 2 / (1 + (0.2 / 0.25) ** 3),
        closing=tw.solve_slice(ribs, loads).M.at("deck", 0.5),
    )
