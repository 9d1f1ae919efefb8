from bachmann.exercises import menn_sections
from bachmann.mechanics import thin_walled as tw
from tests.exercises.solved import assert_solved


def test_solutions():
    box = tw.box(5, 2, t_deck=0.25, t_web=0.4, t_bottom=0.2)
    both = tw.solve_slice(box, [tw.Bending(15_000), tw.LineLoad((2.5, 2), down=100)], R=60)
    assert both.m_t == 0
    (pull,) = tw.solve_slice(box, tw.TendonForce((2.5, 1), 3000), R=40).line_loads
    assert_solved(
        menn_sections,
        outer_rib=tw.solve_slice(box, tw.Bending(12_000), R=80).m_t / 6,
        without_torque=both.M.at("front web", 1) - both.M.at("front web", 0),
        tie_backs=pull.left * 0.25 / 200e3 * 1e6,
    )
