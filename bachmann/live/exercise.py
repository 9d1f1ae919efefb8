"""An exercise that checks its answer, with a hint and a worked solution on request."""

import html
import re
import sys
from dataclasses import KW_ONLY, dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any

import sympy as sp

from bachmann.inputs.checks import InputError, positive
from bachmann.inputs.keywords import names_its_keywords
from bachmann.live import progress
from bachmann.live.answer_box import AnswerBox
from bachmann.live.answers.reading import MAX_LENGTH, Reading, read
from bachmann.live.answers.values import values
from bachmann.live.marking import RIGHT, SLIPS, fault, listed
from bachmann.symbolic.formulas import as_expression

__all__ = ["Exercise"]

Bundle = tuple[dict[str, Any], dict[str, Any]]
_THOUSANDS_POINT = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")


@names_its_keywords
@dataclass(frozen=True)
class Exercise:
    """A question whose `answer` is a number in `unit`, or a sympy expression.

    The question, hint and solution are Markdown. `tolerance` is relative. As the last line of a
    cell, an exercise shows its question and a box for the answer. `key` is the name under which
    typed answers are kept; docs/exercises.md says what stands in for it.
    """

    question: str
    _: KW_ONLY
    answer: Any = field(repr=False)
    hint: str = field(repr=False)
    solution: str = field(repr=False)
    unit: str = ""
    tolerance: float = 0.01
    key: str = field(default="", repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "answer", as_expression(self.answer, "the exercise's answer"))
        object.__setattr__(self, "tolerance", positive(self.tolerance, "the tolerance"))
        if not isinstance(self.key, str):
            raise InputError(f'The key must be text, such as "bridge 17: torque", not {self.key!r}')

    def check(self, answer: Any = ..., *more: Any) -> "Verdict":
        """Mark a number, a sympy expression or text; `...` stands for no answer yet.

        It never raises, so Run All goes on. Text is parsed, and never executed.
        """
        if answer is ... or answer is None or (isinstance(answer, str) and not answer.strip()):
            return Verdict(self, False, f"Not answered yet. {self._request()}")
        if more:
            return Verdict(self, False, "✗ Give one value, with a decimal point for a comma.")
        text, shown = _as_text(answer), ""
        try:
            if isinstance(answer, str):
                reading = read(answer, [s.name for s in self.answer.free_symbols], self.unit)
                given, shown = reading.value, self._shown(reading)
            else:
                given = _expression(answer)
            problem = fault(given, self.answer, self.tolerance)
        except InputError as error:
            return Verdict(self, False, f"? {error}.", text, shown)
        except Exception:  # An object of the reader's own may raise anything.
            return Verdict(self, False, f"? That cannot be read. {self._request()}", text)
        if problem is None:
            return Verdict(self, True, f"✓ {RIGHT}", text, shown)
        if problem == SLIPS[0.001] and (point := _THOUSANDS_POINT.search(text)):
            problem += f" {point[0]} was read with a decimal point: a thousand is 1000 here."
        unit = f" Answer in {self.unit}." if self.unit else ""
        return Verdict(self, False, f"✗ {problem}{unit}", text, shown)

    def _request(self) -> str:
        if names := self.answer.free_symbols:
            return f"Give an expression in {listed(map(str, names))}."
        return "Give a number" + (f" in {self.unit}." if self.unit else ".")

    def _shown(self, reading: Reading) -> str:
        """How text was read, as Markdown: the formula, and the number that it comes to."""
        if reading.value.free_symbols:
            return f"Read as $\\displaystyle {reading.latex}$"
        (value,) = values(reading.value, [{}])
        if value.imag:
            raise InputError("That is no real number. Look for the root of a negative one")
        number = sp.latex(sp.Float(value.real, 7), min=-5, max=9).removesuffix(".0")
        typed = reading.latex.lstrip("+-")
        if reading.is_converted or not any(sign in typed for sign in "\\^+-"):
            return f"Read as ${number}$ {self.unit}"
        return f"Read as $\\displaystyle {reading.latex} = {number}$ {self.unit}"

    def _folded(self) -> str:
        return (
            f"<details><summary>Hint</summary>\n\n{self.hint}\n\n"
            f'<details class="solution"><summary>Solution</summary>\n\n{self.solution}\n\n'
            "</details>\n</details>"
        )

    def _key(self, notebook: Path) -> tuple[str, str]:
        """The lesson and the name under which answers are kept."""
        for module_name, module in list(sys.modules.items()):
            package, _, lesson = module_name.rpartition(".")
            if package == "bachmann.exercises":
                for name, value in vars(module).items():
                    if value is self:
                        return lesson, self.key or name
        # One that is made at run time has no name, and is another exercise if its data differ.
        content = f"{self.question}\n{sp.N(self.answer, 4)}"
        return progress.lesson_of(notebook), self.key or sha256(content.encode()).hexdigest()[:12]

    def _last_answer(self) -> str:
        if not (notebook := progress.open_notebook()):
            return ""
        key = self._key(notebook)
        kept = [a.answer for a in progress.attempts(notebook.parent) if a[:2] == key]
        return kept[-1] if kept else ""

    def _unanswered(self) -> "Verdict":
        return Verdict(self, False, self._request())

    def _repr_markdown_(self) -> str:
        return self._unanswered()._repr_markdown_()

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        return self._unanswered()._repr_mimebundle_()


@dataclass(frozen=True)
class Verdict:
    """The outcome of a check. It is true if the answer is `correct`.

    `text` is the answer as it stands in the box, and `reading` says in Markdown how it was read.
    """

    exercise: Exercise
    correct: bool
    message: str
    text: str = ""
    reading: str = ""

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_markdown_(self) -> str:
        # A message may quote what the reader typed, which must stay text.
        message = html.escape(self.message, quote=False).replace("$", "<span>$</span>")
        return f"{self.exercise.question}\n\n<p><b>{message}</b></p>\n\n{self.exercise._folded()}"

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        """The answer box, and the same in Markdown for readers without a kernel."""
        exercise = self.exercise
        text = self.text or exercise._last_answer()
        box = AnswerBox(exercise.question, exercise._folded(), text=text, unit=exercise.unit)

        def mark(_: object) -> None:
            exercise.check(box.field.value)._show_in(box)

        box.field.observe(mark, "value")
        box.button.on_click(mark)
        (exercise.check(text) if text != self.text else self)._show_in(box)
        bundle = dict(box.widget._repr_mimebundle_())
        bundle |= {"text/plain": self.message, "text/markdown": self._repr_markdown_()}
        # By this mark the server knows a widget that it may drop from a saved notebook.
        return bundle, {"bachmann": {"exercise": True}}

    def _show_in(self, box: AnswerBox) -> None:
        """Show the verdict, and keep its answer if that is new."""
        exercise, message = self.exercise, self.message
        notebook = progress.open_notebook()
        if notebook and self.text and self.text != exercise._last_answer():
            attempt = progress.Attempt(*exercise._key(notebook), self.text, self.correct)
            try:
                progress.keep(notebook.parent, attempt)
            except OSError as error:
                message += f" Not saved, since {progress.FILE} cannot be written: {error.strerror}."
        box.show(message, self.reading)


def _expression(answer: Any) -> sp.Expr:
    try:
        return as_expression(answer, "the answer")
    except InputError:
        raise InputError("Give one number, one sympy expression or text") from None


def _as_text(answer: Any) -> str:
    """An answer for the box, where one that is too long stays too long."""
    try:
        # To sort the terms, sympy would work them out.
        text = sp.sstr(answer, order="none") if isinstance(answer, sp.Basic) else str(answer)
    except Exception:  # as for an integer of thousands of digits
        return ""
    return text[: MAX_LENGTH + 1]
