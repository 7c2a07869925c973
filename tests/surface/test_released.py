"""A program written against any release keeps working."""

from pathlib import Path

import pytest

import hybridqc
from tests.surface import facts

RELEASES = sorted(Path(__file__).parent.glob("*.txt"))


@pytest.fixture(scope="module")
def today():
    return facts.facts()


def demands(fact):
    """Split a fact that lists what a caller must supply. Such a list may shrink, but not grow."""
    for verb in (" needs ", " must define "):
        if verb in fact:
            subject, things = fact.split(verb)
            return subject + verb, set(things.split(", ")) - {"nothing"}
    return fact, set()


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_all_that_was_released_still_holds(release, today):
    now = dict(map(demands, today))
    released = map(demands, release.read_text("utf-8").splitlines())
    assert [fact for fact, needs in released if fact not in now or now[fact] - needs] == []


def test_this_version_is_recorded():
    assert hybridqc.__version__ in [release.stem for release in RELEASES]
