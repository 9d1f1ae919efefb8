import asyncio

from bachmann.live import pacing


def test_a_lone_change_paints_at_once_and_a_burst_paints_only_its_last(monkeypatch):
    monkeypatch.setattr(pacing, "_DRAG_GAP", 60)
    values, painted = [], []
    pacer = pacing.Pacer(lambda: painted.append(values[-1]))

    async def drag():
        for value in range(5):
            values.append(value)
            pacer.soon()
        assert painted == [0]
        await asyncio.sleep(0.02)

    asyncio.run(drag())
    assert painted == [0, 4]
