"""What each directive of hunspell(5) means for us."""

from collections.abc import Iterable

EXPANDED = frozenset({
    "SET", "FLAG", "AF", "AM", "FULLSTRIP", "NEEDAFFIX", "PSEUDOROOT", "CIRCUMFIX",
    "FORBIDDENWORD", "NOSUGGEST", "SUBSTANDARD", "ONLYINCOMPOUND",
})  # fmt: skip
"""Applied when entries are expanded into forms."""

ASKED = frozenset({
    "BREAK", "CHECKSHARPS", "COMPLEXPREFIXES", "FORBIDWARN", "FORCEUCASE", "ICONV", "IGNORE",
    "KEEPCASE", "COMPOUNDBEGIN", "COMPOUNDEND", "COMPOUNDFLAG", "COMPOUNDFORBIDFLAG",
    "COMPOUNDMIDDLE", "COMPOUNDMIN", "COMPOUNDMORESUFFIXES", "COMPOUNDPERMITFLAG", "COMPOUNDROOT",
    "COMPOUNDRULE", "COMPOUNDSYLLABLE", "COMPOUNDWORDMAX", "CHECKCOMPOUNDCASE", "CHECKCOMPOUNDDUP",
    "CHECKCOMPOUNDPATTERN", "CHECKCOMPOUNDREP", "CHECKCOMPOUNDTRIPLE", "SIMPLIFIEDTRIPLE",
    "SYLLABLENUM",
})  # fmt: skip
"""Applied by asking Hunspell about a word, so no list of forms shows them."""

WITHOUT_EFFECT = frozenset({
    "TRY", "KEY", "REP", "MAP", "PHONE", "WORDCHARS", "OCONV", "NOSPLITSUGS", "MAXNGRAMSUGS",
    "MAXCPDSUGS", "MAXDIFF", "ONLYMAXDIFF", "SUGSWITHDOTS", "NONGRAMSUGGEST", "WARN",
    "LEMMA_PRESENT", "NAME", "HOME", "VERSION", "LANG",
})  # fmt: skip
"""These tune Hunspell's own suggestions or describe the file: no word depends on them."""


def unknown(directives: Iterable[str]) -> list[str]:
    """Those that Hunspell does not read either."""
    return sorted(set(directives) - EXPANDED - ASKED - WITHOUT_EFFECT)
