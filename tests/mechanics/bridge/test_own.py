"""Every name gives a bridge, always the same one, and that bridge passes its checks."""

import csv
import hashlib
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bachmann as bm
from bachmann.bridge import answers, own
from bachmann.mechanics.bridge.examples import _drawn, fingerprint


@pytest.mark.parametrize(
    "spellings",
    [
        [
            "Zoë Müller",
            "  ZOË\u00a0müller\t",
            "Müller, Zoë",
            unicodedata.normalize("NFD", "Zoë Müller"),
        ],
        ["07-123-456", "07 123 456", 7123456, 7123456.0, "\ufeff７１２３４５６"],
        ["Anna-Lena O'Weiß", "anna lena o’weiss", "An\u00adna Lena O'WEISS"],
    ],
)
def test_a_name_counts_however_it_is_typed(spellings):
    assert len({fingerprint(name) for name in spellings}) == 1


def test_the_seed_is_a_hash_that_never_changes():
    digest = hashlib.sha256(b"ada muster").digest()
    assert fingerprint("Muster, Ada") == digest
    assert own("Ada Muster").bridge.girder.length == 30 + 0.5 * (digest[0] % 25)


def test_a_class_gets_bridges_that_all_differ():
    bridges = [own(21_000_000 + number).bridge for number in range(100)]
    assert len({(repr(x.spans), x.permanent) for x in bridges}) == 100


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.binary(min_size=32, max_size=32))
def test_every_bridge_passes_its_checks(digest):
    span = _drawn(digest)
    assert [check for check in span.checks() if check.utilisation > 1] == []
    # An answer near zero could not be met within a tolerance that is a share of it.
    assert span.bearings.least.min() > 100
    assert span.stresses("transfer")[1, 0, 10] < -2000


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.text(max_size=100))
def test_any_text_gives_a_seed_or_a_plain_refusal(name):
    try:
        assert len(fingerprint(name)) == 32
    except bm.InputError as error:
        assert "give at most" in str(error) or "letter or a digit" in str(error)  # noqa: PT017


def test_the_lecturers_list_is_safe_in_a_spreadsheet():
    listing = answers('Muster, Ada\n\n=SUM(A1) "x"\n')
    header, first, second = csv.reader(listing.csv().splitlines())
    assert (first[0], second[0]) == ("Muster, Ada", '\'=SUM(A1) "x"')
    assert len(header) == len(first) == 10
    assert float(first[1]) == pytest.approx(own("ada muster").bridge.permanent.p, abs=0.005)
