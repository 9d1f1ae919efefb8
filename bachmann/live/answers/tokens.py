"""Split typed text into numbers, names and signs, whichever keyboard or country it comes from."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

import sympy as sp

from bachmann.inputs.checks import InputError

FUNCTIONS = {
    name: getattr(sp, name)
    for name in ("sqrt", "exp", "log", "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")
} | {"ln": sp.log, "abs": sp.Abs, "Abs": sp.Abs}
FUNCTIONS |= {
    prefix + name: getattr(sp, f"a{name}")
    for prefix in ("a", "arc")
    for name in ("sin", "cos", "tan")
}

_GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower() for letter in "αβγδεζηθκλμνξπρστφχψω"
}
_GREEK |= {letter.upper(): _GREEK[letter].title() for letter in "γδθλσφψω"}
_OTHER_NAMES = {"eps": "ε", "lambda": "λ", "lam": "λ", "Pi": "π", "PI": "π"}
_LETTERS = {name: letter for letter, name in _GREEK.items()} | _OTHER_NAMES
_LETTERS |= {f"var{_GREEK[letter]}": letter for letter in "εθφ"}

_SIGNS = {"-": "−–—‐‑‒", "*": "×·⋅∙•∗", "/": "÷⁄∕:", "'": "’‘`´ʼ", "(": "[{", ")": "]}", "°": "º˚"}
_PLAIN = str.maketrans({odd: plain for plain, others in _SIGNS.items() for odd in others})
_NUMBER = re.compile(
    r"(?P<digits>[1-9]\d{0,2}(?:[ '_]\d{3}(?!\d))+(?:[.,]\d+)?|\d*(?:[.,]\d+)+|\d+\.?)"
    r"(?P<power>[eE][-+]?\d{1,3})?",
    re.ASCII,
)
_INDEX = re.compile(r"_[A-Za-z0-9]+|\d+", re.ASCII)


class Token(NamedTuple):
    """`kind` is "number", "symbol", "constant", "function", "end", or the sign itself."""

    kind: str
    text: str
    start: int


def tidy(text: str) -> str:
    """The text in plain signs, less what stands before an equals sign or a word for one."""
    # Before Unicode's own normal form, which would turn l² into l2 and 1½ into 11/2.
    text = "".join(sign for sign in text if unicodedata.category(sign) != "Cf")  # invisible ones
    text = re.sub(r"_\{(\w+)\}", r"_\1", text)
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text).translate(_PLAIN)
    text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^(\g<0>)", text)
    text = re.sub("[₀-₉]+", r"_\g<0>", text)
    text = re.sub(r"(\d+) ?([¼-¾⅐-⅞])", r"(\1+\2)", text)
    text = re.sub("[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).replace("**", "^")
    text = re.split(r"[=≈~]|\b(?:ca|approx|about)\b\.?", text)[-1].replace(r"\cdot", "*")
    text = re.sub(r"\b(sp|np|math)\.|[\\$\"]", "", text)
    text = re.sub(r"(?<=\d) ?x ?(?=\d)", "*", re.sub("per ?cent", "%", text))
    return " ".join(text.split()).rstrip(".; ")


def tokens(text: str, symbols: Iterable[str]) -> list[Token]:
    """The tokens of tidy text. A run of letters splits at the longest names that are known."""
    known = {spelling: name for name in symbols for spelling in spellings(name)}
    words = sorted({*known, *FUNCTIONS, *_LETTERS}, key=len, reverse=True)
    found, place = [], 0
    while place < len(text):
        start, word = place, next((w for w in words if text.startswith(w, place)), text[place])
        place += len(word)
        if number := _NUMBER.match(text, start):
            place = number.end()
            found.append(Token("number", _decimal(number["digits"], number["power"]), start))
        elif word in FUNCTIONS or word == "√":
            found.append(Token("function", word.replace("√", "sqrt"), start))
        elif word not in known and text.startswith("e^", start):
            found.append(Token("constant", "e", start))
        elif word not in known and _LETTERS.get(word, word) == "π":
            found.append(Token("constant", "π", start))
        elif word[0].isalpha():
            letter = _LETTERS.get(word, word)
            name = known.get(word, _GREEK.get(letter, letter))
            if index := _INDEX.match(text, place):
                name, place = f"{name}_{index[0].lstrip('_')}", index.end()
            found.append(Token("symbol", name, start))
        elif word != " ":
            found.append(Token(word, word, start))
    return [*found, Token("end", "", len(text))]


def spellings(name: str) -> set[str]:
    """How a symbol may be typed: φ_0, φ0, phi_0, phi0 and so on for `varphi_0`."""
    stem, _, index = re.sub(r"[\\{}]", "", name).partition("_")
    letter = _LETTERS.get(stem, stem)
    stems = {letter, *(word for word in _LETTERS if _LETTERS[word] == letter)}
    return {stem + mark + index for stem in stems for mark in ("", "_" if index else "")}


def _decimal(digits: str, power: str | None) -> str:
    """The number with a decimal point and without thousands marks."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not power:
        whole, fraction = digits.split(",")
        raise InputError(
            f"{digits} can be read in two ways. Write {whole}{fraction} or {whole}.{fraction}"
        )
    plain = re.sub("[ '_]", "", digits)
    if len(re.findall("[.,]", plain)) > 1:
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?", plain)
        if not grouped:
            raise InputError(f"{digits} is not one number. Write it with one decimal mark")
        plain = plain.replace(grouped[1], "")
    return plain.replace(",", ".") + (power or "").lower()
