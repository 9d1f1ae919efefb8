"""What lessons 410 to 450 say, and what their panels draw."""

import re
from dataclasses import replace

import numpy as np
import pytest

import bachmann as bm
from bachmann.bridge import Prestressed
from bachmann.live import progress
from bachmann.panels import your_own_bridge as own
from bachmann.plotting.text import runs
from tests.panels.reading import Reading
from tests.workbook import derived


def forces(reading):
    return [bearing.force for bearing in reading.bridges[0].bearings]


def numbers(text):
    plain = text.replace("\u202f", "").replace("−", "-")
    return [float(x) for x in re.findall(r"-?\d+(?:\.\d+)?", plain)]


def test_the_recipes_describe_the_bridge_of_the_later_lessons():
    x = derived("410")
    assert x.bridge == bm.bridge.example().bridge
    on_the_chord = bm.PointLoad(600, at=18, eccentricity=120 * (1 - np.cos(0.15)))
    assert on_the_chord.eccentricity == pytest.approx(1.35, abs=0.005)
    assert x.girder.solve(on_the_chord).T(0) == pytest.approx(0, abs=1e-6)


def test_the_shift_moves_the_torsion_and_no_bearing():
    panel = derived("420").shown[1]
    plain, shifted = Reading(panel, R=50), Reading(panel, R=50, shift=0.58)
    assert forces(shifted) == pytest.approx(forces(plain))
    assert numbers(shifted.caption)[0] < 0.7 * numbers(plain.caption)[0]
    assert forces(Reading(panel, R=52))[0] < 0 < forces(Reading(panel, R=54))[0]
    assert forces(Reading(panel, R=50, b=5))[0] > 0
    assert plain["Bearing"]["inner (left)"](50) == pytest.approx(forces(plain)[0], abs=5)


def test_pads_prestress_and_warmth_bring_the_acute_bearing_back():
    def acute(**setting):
        return forces(Reading(derived("420").shown[2], alpha=60, **setting))[1]

    assert acute(warmer=-5) < acute() < 0
    assert min(acute(k=1000), acute(V=3000), acute(warmer=10)) > 0


def test_the_piers_bearing_must_move_outward_but_not_too_far():
    def least(**setting):
        return numbers(Reading(derived("420").shown[3], **setting).caption)

    assert least()[0] < 0 < min(least(offset=-0.8))
    assert least(offset=-0.8)[0] == pytest.approx(least(offset=-0.8)[1], abs=60)
    assert least(offset=-1.6)[1] < 0
    assert all(min(least(offset=e, b=4.2)) < 0 for e in (-0.7, -0.8, -0.85, -0.9, -1))


def test_the_torque_comes_back_by_the_share_that_is_lost():
    panel = derived("430").shown[0]
    share, _, load, first, last = numbers(Reading(panel, years=100).caption)
    assert share == 7.5 == pytest.approx(100 - 100 * bm.bridge.example().kept, abs=0.05)
    assert abs(first) < 0.01 * load
    assert last - first == pytest.approx(0.075 * load, rel=0.01)
    assert numbers(Reading(panel, years=1).caption)[0] > share / 2
    assert abs(Reading(panel, years=100, shift=0.52)["Torsion"]["now"](0)) < 0.002 * load
    for harsher in ({"humidity": 50}, {"age": 7}):
        assert numbers(Reading(panel, years=100, **harsher).caption)[0] > share


@pytest.mark.parametrize(
    ("tension", "fails", "passes"), [("f_ctm", 9500, 9700), ("none", 12_800, 13_000)]
)
def test_the_least_force_for_the_stresses(tension, fails, passes):
    panel = derived("430").shown[1]
    weak, strong = (Reading(panel, V=V, tension=tension)["Elevation"] for V in (fails, passes))
    assert weak.labelled("outside the zone")
    assert not strong.labelled("outside the zone")


def test_without_tension_the_zone_at_the_ends_is_the_kern():
    bridge = bm.bridge.example().bridge
    (zone,) = Reading(derived("430").shown[1], tension="none")["Elevation"].labelled("zone")
    outline = zone.parts[0]
    kern = [-bridge.section.I_y / (bridge.section.A * z) for z in bridge.edges]
    assert sorted(set(outline[outline[:, 0] == 0, 1])) == pytest.approx(kern)


def test_the_shift_costs_stirrups_in_the_webs_and_saves_bars():
    x = derived("440")
    assert Reading(x.shown[1], T=10_800)["Shear"]["left web"](10_800) == pytest.approx(0, abs=1e-6)
    assert [row[0] for row in x.rows if row[3] < 0] == ["left web", "right web"]
    drawn = Reading(x.shown[2], shift=0.5)["Stirrups, inner"]["with transverse bending"]
    assert drawn.y == pytest.approx(1e6 * x.steel.stirrups["left web"])


def test_the_saving_and_the_radii_at_which_the_struts_fail():
    x = derived("440")
    R, shift, saved, whole, without, with_it = numbers(Reading(x.shown[3]).caption)
    assert (R, shift, without, with_it) == (120, 0.5, 64, 49)
    assert (saved, whole) == pytest.approx((x.totals[3], x.totals[1]), abs=1)
    assert saved == pytest.approx(1000, rel=0.02)
    assert numbers(Reading(x.shown[3], R=40).caption)[2:4] == pytest.approx(
        [1200, 2 * whole], rel=0.03
    )

    def steel(R, left, right):
        bridge = replace(x.bridge, spans=[bm.Span(36, radius=R)])
        return Prestressed(bridge, bridge.parabolas(10_500, left=left, right=right)).steel()

    for R, *anchors in ((without, -0.2, -0.2), (with_it, -0.78, 0.38)):
        tight, wide = (steel(R + x, *anchors).struts["right web"].max() for x in (-0.5, 0.5))
        assert tight > 1 > wide
    both_high = steel(120, 0.38, 0.38)
    assert both_high.struts["right web"].max() < x.steel.struts["right web"].max()
    assert sum(both_high.mass.values()) == pytest.approx(whole, rel=0.02)


def test_the_advice_on_tuning():
    panel = own.tuning("Ada Muster")  # Its outer web is the left one.
    start = Reading(panel)
    assert not any("fails" in text for text in start["Utilisation"].texts)
    assert panel.setting["left"] == panel._controls["left"].high
    masses = [numbers(Reading(panel, **x).caption)[0] for x in ({"right": -0.8}, {}, {"left": 0.3})]
    assert masses == sorted(masses)
    texts = Reading(panel, V=11_000)["Utilisation"].texts
    assert [texts[i - 1][:16] for i, x in enumerate(texts) if "fails" in x] == ["tension, service"]


def test_thicker_webs_cure_the_other_bridge():
    other = derived("450").other
    thicker = bm.thin_walled.box(5.4, 2.1, t_deck=0.26, t_web=0.6, t_bottom=0.2, cantilever=2.3)
    for bridge, expected in ((other, ["struts"]), (replace(other, section=thicker), [])):
        checks = Prestressed(bridge, bridge.design(extra_force=0.2).tendons).checks()
        assert [check.name[:6] for check in checks if check.utilisation > 1] == expected


def test_the_page_follows_the_name_and_remembers_it(tmp_path, monkeypatch):
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "450_your_own_bridge.ipynb"))
    box = own.name_box()
    table = box.show(own.data)
    assert list(tmp_path.iterdir()) == []

    box._field.value = " <b>Zoë</b>  $x$ "
    assert table.current == own.data("b zoë b x")
    assert "<b>Zoë" not in box._status.value
    box._field.value = "?!"
    assert "letter or a digit" in box._status.value
    assert box.name == own.name_box().name == "<b>Zoë</b> $x$"
    assert len(progress.attempts(tmp_path)) == 1
    assert "not answered" in bm.exercises.progress().data


def test_the_sheet_is_one_page_with_the_tuned_tendons_and_overwrites_nothing(tmp_path):
    box = own.name_box()
    box._field.value = r"ada_muster $\frac$ 李"
    tuned = box.show(own.tuning)
    tuned.current.set(V=9000)
    sheet = box.show(own.own_sheet, tuned).current
    assert "Jack forces 9\u202f000 and 9\u202f000 kN" in repr(sheet)
    assert not any(is_low for _, is_low in runs(sheet._panel._slots[0].heading))

    sheet.save(path := tmp_path / "sheet.pdf")
    assert b"/Count 1 " in path.read_bytes()
    with pytest.raises(bm.InputError, match="exists already"):
        sheet.save(path)
