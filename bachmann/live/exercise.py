"""An exercise that checks its answer, with a hint and a worked solution on request."""

import html
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from bachmann.live.marking import fault, listed
from bachmann.mechanics.checks import InputError, positive
from bachmann.mechanics.keywords import names_its_keywords
from bachmann.symbolic.formulas import as_expression

__all__ = ["Exercise"]


@names_its_keywords
@dataclass(frozen=True)
class Exercise:
    """A question whose `answer` is a number in `unit`, or a sympy expression.

    The question, hint and solution are Markdown. `tolerance` is relative.
    """

    question: str
    _: KW_ONLY
    answer: Any = field(repr=False)
    hint: str = field(repr=False)
    solution: str = field(repr=False)
    unit: str = ""
    tolerance: float = 0.01

    def __post_init__(self) -> None:
        object.__setattr__(self, "answer", as_expression(self.answer, "the exercise's answer"))
        object.__setattr__(self, "tolerance", positive(self.tolerance, "the tolerance"))

    def check(self, answer: Any = ..., *more: Any) -> "Verdict":
        """Mark an answer; `...` stands for none yet. It never raises, so Run All goes on."""
        if answer is ... or answer is None:
            return Verdict(self, False, self._prompt())
        if more:
            return Verdict(self, False, "✗ Give one value, with a decimal point for a comma.")
        try:
            problem = fault(as_expression(answer, "Your answer"), self.answer, self.tolerance)
        except InputError as error:
            problem = f"{error}."
        if problem is None:
            return Verdict(self, True, "✓ Correct.")
        return Verdict(self, False, f"✗ {problem}" + f" Answer in {self.unit}." * bool(self.unit))

    def _prompt(self) -> str:
        if names := self.answer.free_symbols:
            return f"Not answered yet. Give an expression in {listed(map(str, names))}."
        return "Not answered yet. Give a number" + (f" in {self.unit}." if self.unit else ".")

    def _repr_markdown_(self) -> str:
        return self.check()._repr_markdown_()


@dataclass(frozen=True)
class Verdict:
    """The outcome of a check. It is true if the answer is `correct`."""

    exercise: Exercise
    correct: bool
    message: str

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_markdown_(self) -> str:
        # A message may quote what the reader typed, which must stay text.
        message = html.escape(self.message, quote=False).replace("$", "<span>$</span>")
        return (
            f"{self.exercise.question}\n\n<p><b>{message}</b></p>\n\n"
            f"<details><summary>Hint</summary>\n\n{self.exercise.hint}\n\n"
            f'<details class="solution"><summary>Solution</summary>\n\n{self.exercise.solution}\n\n'
            "</details>\n</details>"
        )
