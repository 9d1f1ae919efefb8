from bachmann.exercises import curved_slices
from bachmann.mechanics import thin_walled as tw
from tests.exercises.solved import assert_solved


def test_solutions():
    arch = tw.solve_slice(tw.rectangle(3, 0.4), tw.TendonForce((0, 1), 4000), R_vertical=25)
    girder = tw.i_section(1.8, 2.4, t_flange=0.25, t_web=0.25)
    curved = tw.solve_slice(girder, tw.TendonForce((0, 1.2), 6000), R=60)
    box = tw.box(6, 2, t_deck=0.25, t_web=5, t_bottom=0.4)
    slab = tw.solve_slice(box, tw.WallLoad("bottom slab", down=-12e3 * 0.4 / 150))
    assert_solved(
        curved_slices,
        stirrup_force=arch.N.at("web", 1 / 3),
        web_moment=-curved.M.min(),
        arched_slab=-slab.M.min(),
    )
