"""Check a notebook's exercises against answers that were found another way."""

import sympy as sp

import bachmann as bm


def assert_solved(module, **independent):
    """Each exercise accepts its independent answer and refuses wrong ones."""
    exercises = {name: e for name, e in vars(module).items() if isinstance(e, bm.Exercise)}
    assert set(exercises) == set(independent) == set(module.__all__)
    for name, exercise in exercises.items():
        answer = sp.sympify(independent[name])
        assert exercise.check(answer), f"{name}: {answer} against {exercise.answer}"
        assert not exercise.check(...), name
        assert not exercise.check(1.37 * answer if answer != 0 else 1), name
        assert answer == 0 or "sign" in exercise.check(-answer).message, name
