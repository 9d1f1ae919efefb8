"""What a reader can set in a panel. A control is a description; each panel makes its own widget."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import ipywidgets

from bachmann.inputs.checks import InputError, number, positive
from bachmann.inputs.keywords import names_its_keywords
from bachmann.plotting.text import fmt, significant_decimals

__all__ = ["Choice", "Slider"]

_LEAST_STEP = 1e-5
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@names_its_keywords
@dataclass(frozen=True)
class Slider:
    """A number from `low` to `high` that starts at `value`. In the label, `V_u` is a subscript.

    Without a `step` it has about a hundred. With `log=True` the step is in powers of ten. The
    drawing function gets an int where `low`, `high` and `step` are ints, and else a float.
    """

    label: str
    low: float
    high: float
    value: float
    _: KW_ONLY
    step: float | None = None
    unit: str = ""
    log: bool = False

    def __post_init__(self) -> None:
        read = positive if self.log else number
        low, high = (read(v, f"an end of the slider {self.label!r}") for v in (self.low, self.high))
        if low >= high:
            raise InputError(f"the slider {self.label!r} runs from {low:g} to {high:g}: swap them")
        if self.step is not None:
            positive(self.step, f"the step of the slider {self.label!r}")
        self.within_range(self.value)

    @property
    def caption(self) -> str:
        unit = self.unit
        if self._power:
            unit = f"10{str(self._power).translate(_SUPERSCRIPTS)} {unit}".strip()
        return f"{self.label} [{unit}]" if unit else self.label

    @property
    def _step(self) -> float:
        if self.log:
            return float(self.step or 0.05)
        return float(self.step or 10.0 ** math.floor(math.log10(float(self.high - self.low) / 30)))

    @property
    def _ends(self) -> tuple[float, float]:
        """In the measure of the steps."""
        low, high = float(self.low), float(self.high)
        return (math.log10(low), math.log10(high)) if self.log else (low, high)

    @property
    def _power(self) -> int:
        """The power of ten in which the widget counts: the browser keeps only seven decimals."""
        if self.log or self._step >= _LEAST_STEP:
            return 0
        return 3 * math.ceil(math.log10(self._step) / 3 - 1e-9)

    @property
    def _is_whole(self) -> bool:
        return not self.log and all(isinstance(v, int) for v in (self.low, self.high, self.step))

    def read(self, value: Any) -> float:
        """The value as the drawing function gets it."""
        result = number(value, self.label)
        return int(result) if self._is_whole and result.is_integer() else result

    def within_range(self, value: Any) -> float:
        """The value, if the slider can reach it."""
        result, low, high = self.read(value), float(self.low), float(self.high)
        if not low <= result <= high:
            raise InputError(f"{self.label} = {result:g}: its slider runs from {low:g} to {high:g}")
        if self._is_whole and not isinstance(result, int):
            raise InputError(f"{self.label} = {result:g}: its slider takes whole numbers")
        return result

    def along(self, share: float) -> float:
        """The value at a share, 0 to 1, of the way from `low` to `high`."""
        low, high = self._ends
        position = low + share * (high - low)
        return 10**position if self.log else position

    def nearest_step(self, share: float) -> float:
        """The value on the steps that is nearest to a share of the way."""
        low, high = self._ends
        steps = (high - low) / self._step
        position = low + self._step * min(round(share * steps), math.floor(steps + 1e-9))
        value = _rounded(10**position if self.log else round(position, 10 - self._power))
        return self.read(min(max(value, self.low), self.high))

    def steps(self, most: int) -> list[float]:
        """Both ends and the roundest steps between them: all steps, or about `most`."""
        low, high = self._ends
        count, first = (high - low) / self._step, round(low / self._step)
        strides = (stride * 10**power for power in itertools.count() for stride in (1, 2, 4, 5))
        stride = next(stride for stride in strides if count / stride < most)
        between = range(-first % stride, math.ceil(count), stride)
        return sorted({self.nearest_step(step / count) for step in (0, *between, count)})

    def to_widget(self, value: float) -> float:
        return _rounded(value * 10.0**-self._power) if self._power else value

    def from_widget(self, shown: float) -> float:
        return _rounded(shown * 10.0**self._power) if self._power else shown

    def readout(self, value: float) -> str:
        """The value with its unit: in full if it has few decimals, and else to four digits."""
        return self._text(value, next((n for n in range(5) if round(value, n) == value), None))

    def describe(self, value: float) -> str:
        return f"{self.label} = {self._text(value)}".strip()

    def _text(self, value: float, decimals: int | None = None) -> str:
        text = f"{value:.4g}".replace("-", "−") if self._power else fmt(value, decimals)
        return f"{text} {self.unit}".strip().replace(" °", "°")

    def widget(self) -> ipywidgets.ValueWidget:
        value = self.to_widget(self.read(self.value))
        low, high, step = map(self.to_widget, (*self._ends, self._step))
        if self._is_whole:
            return ipywidgets.IntSlider(value, min=self.low, max=self.high, step=self.step)
        if self.log:
            return ipywidgets.FloatLogSlider(
                value, min=low, max=high, step=step, readout_format=".3r"
            )
        decimals = significant_decimals(step, 1)
        if round(step, decimals) != step or abs(round(low, decimals) - low) > 1e-9:
            decimals += 1
        return ipywidgets.FloatSlider(
            value, min=low, max=high, step=step, readout_format=f".{decimals}f"
        )


@dataclass(frozen=True)
class Choice:
    """One of several options, shown as text. It starts at `value`, or else at the first."""

    label: str
    options: Sequence[Any]
    value: Any = None

    def __post_init__(self) -> None:
        if isinstance(self.options, str) or not (options := tuple(self.options)):
            raise InputError(f"the choice {self.label!r} needs a list of options")
        object.__setattr__(self, "options", options)
        object.__setattr__(
            self, "value", self.read(options[0] if self.value is None else self.value)
        )

    @property
    def caption(self) -> str:
        return self.label

    def read(self, value: Any) -> Any:
        """The value, if it is one of the options."""
        if value not in self.options:
            options = ", ".join(map(repr, self.options))
            raise InputError(f"{self.label} = {value!r}: choose one of {options}")
        return value

    within_range = to_widget = from_widget = read

    def describe(self, value: Any) -> str:
        return f"{self.label}: {value}"

    def widget(self) -> ipywidgets.ValueWidget:
        return ipywidgets.Dropdown(options=[(str(o), o) for o in self.options], value=self.value)


Control = Slider | Choice


def _rounded(value: float) -> float:
    return float(f"{value:.14g}")
