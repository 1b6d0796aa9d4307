"""Every word that a Hunspell entry stands for: a prefix, the entry, and up to two suffixes."""

from collections.abc import Iterator

from corsynt.morphology.hunspell import Affix, Entry, Hunspell


def has_flag(hunspell: Hunspell, holder: Entry | Affix, *directives: str) -> bool:
    """Whether an entry or affix bears the flag that one of these directives names."""
    return any(hunspell.options.get(directive) in holder.flags for directive in directives)


class Expander:
    """Applies a dictionary's affixes as Hunspell does, compounding apart."""

    def __init__(self, hunspell: Hunspell) -> None:
        self._hunspell = hunspell
        options = hunspell.options
        self._needs_affix = options.get("NEEDAFFIX") or options.get("PSEUDOROOT")
        self._circumfix = options.get("CIRCUMFIX")
        self._only_in_compound = options.get("ONLYINCOMPOUND")
        self._has_restrictions = any((self._needs_affix, self._circumfix, self._only_in_compound))
        self._prefixes_with_suffixes = {
            flag
            for flag, prefixes in hunspell.prefixes.items()
            if any(not hunspell.suffixes.keys().isdisjoint(prefix.flags) for prefix in prefixes)
        }

    def forms(self, entry: Entry) -> Iterator[str]:
        """The forms of an entry, possibly with repeats."""
        if self._only_in_compound in entry.flags:
            return
        if self._needs_affix not in entry.flags:
            yield entry.word
        yield from self._with_prefix(entry.word, entry.flags, ())
        for form, suffixes in self._suffixed(entry.word, entry.flags):
            if self._is_whole(None, suffixes):
                yield form
            allowed = entry.flags + tuple(flag for suffix in suffixes for flag in suffix.flags)
            yield from self._with_prefix(form, allowed, suffixes)
        for flag in self._prefixes_with_suffixes.intersection(entry.flags):
            for prefix in self._hunspell.prefixes[flag]:
                for form, suffixes in self._suffixed(entry.word, prefix.flags):
                    yield from self._with_prefix(form, (flag,), suffixes, only=prefix)

    def _suffixed(
        self, word: str, flags: tuple[str, ...]
    ) -> Iterator[tuple[str, tuple[Affix, ...]]]:
        for form, first in self._hunspell.suffixed(word, flags):
            yield form, (first,)
            for longer, second in self._hunspell.suffixed(form, first.flags):
                yield longer, (first, second)

    def _with_prefix(
        self,
        word: str,
        flags: tuple[str, ...],
        suffixes: tuple[Affix, ...],
        only: Affix | None = None,
    ) -> Iterator[str]:
        for form, prefix in self._hunspell.prefixed(word, flags):
            if (only is None or prefix is only) and self._is_whole(prefix, suffixes):
                yield form

    def _is_whole(self, prefix: Affix | None, suffixes: tuple[Affix, ...]) -> bool:
        """Whether these affixes may stand together, with no other."""
        affixes = (prefix, *suffixes) if prefix else suffixes
        if prefix and suffixes and not all(affix.combines for affix in affixes):
            return False
        if not self._has_restrictions:
            return True
        opens = prefix is not None and self._circumfix in prefix.flags
        return (
            opens == any(self._circumfix in suffix.flags for suffix in suffixes)
            and any(self._needs_affix not in affix.flags for affix in affixes)
            and all(self._only_in_compound not in affix.flags for affix in affixes)
        )
