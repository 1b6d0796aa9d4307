"""Reads the `.vs` notation of validation/saturation grammars."""

from pathlib import Path
from typing import Any

from lark import Token

from corsynt.morphology.grammar import Grammar, Model, Rule
from corsynt.morphology.reading import Features
from corsynt.support.notation import error_at, parse_file
from corsynt.translation import tr


def read_grammar(*paths: Path) -> Grammar:
    """The grammar that these files declare together. A name may be used before it is declared."""
    return _Reader(paths).grammar


class _Reader:
    def __init__(self, paths: tuple[Path, ...]) -> None:
        self.grammar = Grammar()
        self._rule_names: set[str] = set()
        self._groups: dict[str, frozenset[str]] = {}
        statements: list[tuple[Path, Any]] = [
            (path, statement)
            for path in paths
            for statement in parse_file(path, "morphology").children
        ]
        for stage in (self._declare, self._define_group, self._define):
            for self._path, statement in statements:
                stage(statement.data, *statement.children)

    def _declare(self, kind: str, name: Any, *parts: Any) -> None:
        if kind == "feature":
            self.grammar.families.update({str(value): str(name) for value in parts[0].children})
        elif kind in ("rule", "series"):
            if name in self._rule_names:
                raise error_at(self._path, name, tr("rule '{name}' is declared twice", name=name))
            self._rule_names.add(str(name))

    def _define_group(self, kind: str, name: Any, *parts: Any) -> None:
        if kind == "group":
            self._groups[str(name)] = self._rules(parts[0])

    def _define(self, kind: str, name: Any, *parts: Any) -> None:
        if kind == "initial":
            self.grammar.initial |= self._rules(name)
        elif kind == "rule":
            final, body = parts
            self.grammar.rules[str(name)] = Rule(str(name), *self._body(body), final is not None)
        elif kind == "series":
            self.grammar.rules[str(name)] = Rule(str(name), *self._body(parts[0]), final=True)
            self._add_model(name, Model(str(name), (str(name),), (), frozenset(), frozenset()))
        elif kind == "model":
            rules, body = parts
            entered_by = tuple(sorted(self._rules(rules)))
            self._add_model(name, Model(str(name), entered_by, *self._body(body)))

    def _add_model(self, name: Token, model: Model) -> None:
        if name in self.grammar.models:
            raise error_at(self._path, name, tr("model '{name}' is declared twice", name=name))
        self.grammar.models[model.name] = model

    def _body(self, body: Any) -> tuple[Features, frozenset[str], frozenset[str]]:
        features, val, sat = body.children
        values = map(str, features.children) if features else ()
        return self.grammar.features(values), self._rules(val), self._rules(sat)

    def _rules(self, names: Any) -> frozenset[str]:
        rules: set[str] = set()
        for name in names.children if names else ():
            if name in self._groups:
                rules |= self._groups[name]
            elif name in self._rule_names:
                rules.add(str(name))
            else:
                raise error_at(self._path, name, tr("unknown rule '{name}'", name=name))
        return frozenset(rules)
