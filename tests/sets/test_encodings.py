import math
from itertools import combinations

import pytest

from hybridqc import InvalidInput
from hybridqc.sets import EffEnc, Enc


def test_the_papers_example():
    assert Enc(20, 5).spell({6, 7, 10, 15, 17}) == "110212112101210200000"
    assert [part.size for part in EffEnc(20, 13).parts] == [8, 4, 1]


def test_trit_counts_are_the_papers():
    for n in range(1, 80):
        for k in range(1, n + 1):
            log = math.log2(n / k + 1)
            assert Enc(n, k).trits == math.floor(k * log + 1e-9) + 2 * k
            assert EffEnc(n, k).trits <= math.floor(2 * k * log) + 8 * k


def test_every_set_fits_and_comes_back():
    for size in range(1, 11):
        enc = Enc(10, size)
        for elements in combinations(range(1, 11), size):
            assert len(enc.spell(elements)) == enc.trits
            assert enc.decode(enc.encode(elements)) == set(elements)


@pytest.mark.parametrize(
    "call",
    [
        lambda: Enc(3, 4),
        lambda: Enc(3, 0),
        lambda: Enc(5, 2).encode([1, 1]),
        lambda: Enc(5, 2).encode([1, 6]),
        lambda: Enc(5, 2).encode([0, 1]),
        lambda: Enc(5, 2).decode(0),
        lambda: Enc(5, 1).decode(Enc(7, 1).encode([7])),
        lambda: EffEnc(5, 3).encode([1, 2, 1]),
        lambda: EffEnc(5, 1).decode(1 << 40 | Enc(5, 1).encode([1])),
    ],
)
def test_what_is_no_set_is_refused(call):
    with pytest.raises(InvalidInput):
        call()
