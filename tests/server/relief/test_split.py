from collections import Counter
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from server.stock.split import Lack, Pile, Share, split, unpromised

quantities = st.integers(0, 50_000).map(lambda hundredths: Fraction(hundredths, 100))
shelters = st.sampled_from("ABCD")


def test_scarce_blankets_go_in_proportion_and_none_is_cut_in_two():
    lacking = {
        name: Lack(Fraction(n), Fraction(n)) for name, n in {"A": 100, "B": 50, "C": 1}.items()
    }
    assert split(lacking, [Pile(1, 1, None, Fraction(100))]) == [
        Share(1, "A", 66),
        Share(1, "B", 33),
        Share(1, "C", 1),
    ]


def test_sending_one_shelter_its_share_leaves_the_others_theirs():
    lacks = {"A": Lack(Fraction(155), Fraction(155 - 122)), "B": Lack(Fraction(100), Fraction(100))}
    assert split(lacks, [Pile(1, 1, None, Fraction(200 - 122))]) == [Share(1, "B", 78)]


def test_a_pledge_sets_aside_only_its_own_agencys_stock():
    piles = [Pile(1, 1, None, Fraction(30)), Pile(2, 2, None, Fraction(30))]
    assert [pile.quantity for pile in unpromised(piles, {(1, "A"): Fraction(50)})] == [0, 30]


@given(
    st.dictionaries(shelters, st.tuples(quantities, quantities)),
    st.lists(st.tuples(st.none() | shelters, quantities)),
)
def test_a_split_gives_all_it_can_and_no_more_than_is_held_or_lacking(wants, stock):
    lacks = {shelter: Lack(max(pair), min(pair)) for shelter, pair in wants.items()}
    lacking = {shelter: lack.lacking for shelter, lack in lacks.items()}
    piles = [Pile(number, 1, at, quantity) for number, (at, quantity) in enumerate(stock)]
    given_to, taken_from = Counter(), Counter()
    for share in split(lacks, piles):
        assert share.quantity > 0
        assert piles[share.warehouse].placed_at in (None, share.shelter)
        given_to[share.shelter] += share.quantity
        taken_from[share.warehouse] += share.quantity
    assert all(given_to[shelter] <= lack for shelter, lack in lacking.items())
    for pile in piles:
        assert taken_from[pile.warehouse] <= pile.quantity
        if any(given_to[s] < lack for s, lack in lacking.items() if pile.placed_at in (None, s)):
            assert taken_from[pile.warehouse] == pile.quantity
