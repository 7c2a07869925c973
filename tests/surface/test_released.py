"""A program written against any release keeps working."""

import re
from pathlib import Path

import pytest

import hybridqc
from hybridqc.cli.abbreviations import spelt_out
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


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_no_flag_loses_its_abbreviations(release, today):
    def flags(lines, command):
        found = (re.fullmatch(rf"hybridqc {command} (--\S+)", line) for line in lines)
        return [match[1] for match in found if match]

    def meaning(word, known):
        return [word] if word in known else [flag for flag in known if flag.startswith(word)]

    for command in ("solve", "sat", "tsp", "report"):
        then, now = flags(release.read_text("utf-8").splitlines(), command), flags(today, command)
        words = {flag[:end] for flag in then for end in range(3, len(flag) + 1)}
        for word in (word for word in words if len(meaning(word, then)) == 1):
            assert meaning(spelt_out([command, word])[1], now) == meaning(word, then)
