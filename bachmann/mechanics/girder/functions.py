"""Turn a user's function of s into a piecewise series, finding its jumps and kinks."""

from collections.abc import Callable
from typing import Any

import numpy as np

from bachmann.inputs.checks import Array, InputError, number
from bachmann.mechanics.girder.piecewise import (
    NODES,
    TERMS,
    TO_SERIES,
    Piecewise,
    basis,
    reach,
    without_noise,
)

Function = Callable[[Any], Any]
Sampler = Callable[[Array], Array]

MAX_BREAKS = 2000
# Each fit is checked on this even grid, which also sees features that fall between the nodes.
_PROBE = np.linspace(0, 1, 257)
_SAMPLES = np.concatenate(((NODES + 1) / 2, _PROBE))
_AT_PROBE = basis(2 * _PROBE - 1).T
_END_SLOPES = (
    np.arange(TERMS)[:, None] ** 2 * np.array([-1.0, 1.0]) ** np.arange(1, TERMS + 1)[:, None]
)
_UNBOUNDED = 1e6
_ZOOM = np.linspace(0, 1, 49)
_FOURTH_DIFFERENCE = np.array([1.0, -4.0, 6.0, -4.0, 1.0])


def is_function(value: Any) -> bool:
    return callable(value) and getattr(value, "is_Symbol", False) is not True


def number_or_function(value: Any, name: str) -> float | Function:
    if is_function(value):
        return value
    if len(symbols := list(getattr(value, "free_symbols", []))) == 1:
        (symbol,) = symbols
        raise InputError(
            f"{name} still holds the symbol {symbol}: put in a number with .subs(), or make it a "
            f"function of the position with sympy's lambdify({symbol}, …)"
        )
    if isinstance(value, list | tuple) or getattr(value, "ndim", 0) > 0:
        raise InputError(
            f"{name} is a list: give a number or a function of s. Points (s, e) become one by "
            "Parabola(points), Polyline(points) or Spline(points)"
        )
    return number(value, name)


def sampler(function: Function, name: str) -> Sampler:
    """The function as one that takes any array and gives finite floats, or says why not."""
    takes_arrays = True

    def one_value(s: float) -> float:
        try:
            value = function(s)
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"{name} fails at s = {s:.6g} m: {error!r}") from error
        if isinstance(value, (float, int)):
            return float(value)
        return number(value, f"{name} at s = {s:.6g} m")

    def sample(s: Array) -> Array:
        nonlocal takes_arrays
        with np.errstate(all="ignore"):
            if takes_arrays:
                try:
                    values = np.asarray(function(s.flatten()))
                    takes_arrays = values.shape == (s.size,) and values.dtype.kind in "fiub"
                except Exception:  # Number by number, a real fault shows with its place.
                    takes_arrays = False
            if not takes_arrays:
                values = np.array([one_value(x) for x in s.ravel().tolist()])
        if not np.isfinite(values).all():
            where = s.ravel()[~np.isfinite(values)].min()
            raise InputError(
                f"{name} gives NaN or infinity at s = {where:.6g} m: it must be finite all along"
            )
        return values.astype(float, copy=False).reshape(s.shape)

    return sample


def approximate(sample: Sampler, edges: Array, name: str, *, accuracy: float = 2e-13) -> Piecewise:
    """Fit between the edges, and split each cell that misses at its break or in its middle."""
    near = 4 * reach(edges)
    starts, ends = edges[:-1], edges[1:]
    kept_starts, kept_series = [], []
    scale, noise, breaks = None, 0.0, 0
    while True:
        series, probed, miss = _fit(sample, starts, ends, near)
        if scale is None:
            scale = float(np.abs(probed[:, 1:-1]).max() or np.abs(probed).max())
            noise = _noise(sample, edges, scale, name) if miss.max() > accuracy * scale else 0.0
        sizes = np.abs(probed).max(axis=1)
        if sizes.max() > _UNBOUNDED * scale:
            cell, index = np.unravel_index(np.abs(probed).argmax(), probed.shape)
            where = np.interp(_PROBE[index], (0, 1), (starts[cell], ends[cell]))
            raise InputError(f"{name} grows without bound near s = {where:.4f} m: keep it finite")
        floor = max(accuracy * scale, 4 * noise)
        good = (miss <= np.maximum(floor, accuracy * sizes)) | (ends - starts < 1024 * near)
        chop = max(2e-15 * scale, noise / 8)
        kept_starts.append(starts[good])
        kept_series.append(without_noise(series[good], chop))
        if good.all():
            break
        starts, ends, probed = starts[~good], ends[~good], probed[~good]
        breaks += len(starts)
        if breaks > MAX_BREAKS + 16 * len(edges):
            raise InputError(
                f"{name} has over {MAX_BREAKS} jumps, kinks or waves: give a smoother function"
            )
        faint = max(1e-14 * scale, 6 * noise)
        cuts = [_cut(sample, *cell, faint, near) for cell in zip(starts, ends, probed, strict=True)]
        starts, ends = np.concatenate((starts, cuts)), np.concatenate((cuts, ends))
    if not breaks:
        return Piecewise(edges, kept_series[0])
    starts = np.concatenate(kept_starts)
    order = starts.argsort()
    return Piecewise(np.append(starts[order], edges[-1]), np.concatenate(kept_series)[order])


def _fit(sample: Sampler, starts: Array, ends: Array, near: float) -> tuple[Array, Array, Array]:
    """Each cell's series, the function on its even grid, and the greatest gap between the two."""
    widths = (ends - starts)[:, None]
    s = starts[:, None] + widths * _SAMPLES
    inset = np.minimum(near, widths / 1024) * (1, -1)
    s[:, TERMS :: len(_PROBE) - 1] += inset
    values = sample(s)
    series, probed = values[:, :TERMS] @ TO_SERIES, values[:, TERMS:]
    # The edges themselves may belong to the neighbours: carry the inset samples out to them.
    probed[:, :: len(_PROBE) - 1] -= series @ _END_SLOPES * (2 * inset / widths)
    return series, probed, np.abs(series @ _AT_PROBE - probed).max(axis=1)


def as_piecewise(value: float | Function, edges: Array, name: str) -> Piecewise:
    if callable(value):
        return approximate(sampler(value, name), edges, name)
    return Piecewise.constant(value, edges[0], edges[-1])


def _noise(sample: Sampler, edges: Array, scale: float, name: str) -> float:
    """The function's own round-off, as the usual fourth difference of close samples."""
    cells = np.arange(7) * (len(edges) - 1) // 7
    shares = np.linspace(0.0137, 0.9713, 7)[:, None] + 1.37e-5 * np.arange(24)
    values = sample(edges[cells, None] + np.diff(edges)[cells, None] * shares)
    noise = float(np.sort(np.abs(np.diff(values, 4)), axis=1)[:, 13].max())
    if noise > 1e-5 * scale:
        raise InputError(f"{name} scatters from point to point: give a smoother function")
    return noise


def _cut(
    sample: Sampler, start: float, end: float, values: Array, faint: float, near: float
) -> float:
    """Where to split a cell: zoom in on its largest fourth difference for as long as it shows."""
    s = start + (end - start) * _PROBE
    low, high, previous, zooms = start, end, 0.0, 0
    while high - low > near / 16:
        differences = np.abs(np.convolve(values, _FOURTH_DIFFERENCE, "valid"))
        peak = int(differences.argmax())
        if differences[peak] <= faint:
            break
        if zooms == 1 and differences[peak] < 2 * previous / 12**4:
            return (start + end) / 2  # It fades as fast as a smooth function's does.
        low, high = max(s[peak], start + near), min(s[peak + 4], end - near)
        previous, zooms = differences[peak], zooms + 1
        s = low + (high - low) * _ZOOM
        values = sample(s)
    if high - low > 1e-3 * (end - start):
        return (start + end) / 2
    margin = 0.24 * (high - low)  # The largest difference has the break in its middle half.
    cut = _roundest(float(low + margin), float(high - margin))
    # A fault on an edge, such as that of a square root, is closed in by ever smaller cells.
    if cut - start <= 2 * near + high - low:
        return start + (end - start) / 8
    if end - cut <= 2 * near + high - low:
        return end - (end - start) / 8
    return cut


def _roundest(low: float, high: float) -> float:
    """The number with the fewest digits in a range: breaks mostly lie on such numbers."""
    middle = (low + high) / 2
    return next((x for n in range(14) if low <= (x := round(middle, n)) <= high), middle)
