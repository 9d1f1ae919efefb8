from bachmann.exercises import box_slices
from bachmann.mechanics import thin_walled as tw
from tests.exercises.solved import assert_solved


def test_solutions():
    web = tw.solve_slice(tw.rectangle(2, 0.3), tw.TendonForce((0, 1.5), 3000, up=3000 / 25))
    box = tw.box(7, 2, t_deck=0.26, t_web=5, t_bottom=0.2)
    span = tw.solve_slice(box, tw.LineLoad((3.5, 2), down=30))
    end = tw.solve_slice(box, tw.LineLoad((3.5, 0), down=-30 * 20))
    assert_solved(
        box_slices,
        web_tension=web.N.max(),
        corner_moment=span.M.max("deck"),
        end_bottom_corner=end.M.max("bottom slab"),
    )
