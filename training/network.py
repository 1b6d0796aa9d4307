"""The scorer: a bidirectional LSTM that ranks heads, functions and readings."""

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from corsynt.syntax.slots import FUNCTIONS, TAGS

EMBEDDING = 160
_FARTHEST = 24
_IMPOSSIBLE = -1e4

Scores = tuple[Tensor, Tensor, Tensor, Tensor]


class Shape(NamedTuple):
    """The depth of a network, and the width of its layers and of what each head reads."""

    layers: int
    hidden: int
    arc: int
    label: int
    tag: int


SCORER = Shape(layers=3, hidden=192, arc=160, label=96, tag=128)
# With the two units that `pinning` adds, a layer fills the processor's vectors exactly.
SCOUT = Shape(layers=2, hidden=62, arc=48, label=32, tag=48)


class Embedding(nn.Module):
    """The sum of a word's cues: a learnt row, plus a projection of the fixed context vector."""

    contexts: Tensor

    def __init__(self, contexts: Tensor) -> None:
        super().__init__()
        self.register_buffer("contexts", contexts)
        self.projection = nn.Linear(contexts.shape[1], EMBEDDING, bias=False)
        self.rows = nn.Embedding(len(contexts), EMBEDDING, padding_idx=0, sparse=True)
        nn.init.zeros_(self.rows.weight)

    def table(self, cues: Tensor) -> Tensor:
        rows: Tensor = self.rows(cues) + self.projection(self.contexts[cues])
        return rows

    def whole_table(self) -> Tensor:
        rows = self.table(torch.arange(len(self.contexts))).detach()
        rows[0] = 0
        return rows

    def forward(self, cues: Tensor) -> Tensor:
        distinct, local = cues.flatten(0, 1).unique(return_inverse=True)
        summed = functional.embedding_bag(local, self.table(distinct), mode="sum", padding_idx=0)
        return summed.unflatten(0, cues.shape[:2])


class FixedEmbedding(nn.Module):
    """Another model's embedding, which training leaves as it is."""

    rows: Tensor

    def __init__(self, rows: Tensor) -> None:
        super().__init__()
        self.register_buffer("rows", rows, persistent=False)

    def forward(self, cues: Tensor) -> Tensor:
        summed = functional.embedding_bag(cues.flatten(0, 1), self.rows, mode="sum")
        return summed.unflatten(0, cues.shape[:2])


class Network(nn.Module):
    """Works on a sentence between its two pseudo-words; the first stands for the sentence."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        layers, hidden, arc, label, tag = shape
        self.dropout = 0.0
        self.layers = nn.ModuleList(
            nn.LSTM(2 * hidden if n else EMBEDDING, hidden, batch_first=True, bidirectional=True)
            for n in range(layers)
        )
        self.role_widths = [2 * arc, label, label, tag]
        self.roles = nn.Linear(2 * hidden, sum(self.role_widths))
        self.biaffine = nn.Linear(arc, arc)
        nn.init.zeros_(self.biaffine.weight)
        self.distance = nn.Parameter(torch.zeros(2 * _FARTHEST + 1))
        self.function = nn.Linear(label, len(FUNCTIONS))
        self.neighbours = nn.Linear(2 * label + EMBEDDING, tag)
        self.tag = nn.Linear(tag, len(TAGS) + 1)

    def forward(self, words: Tensor) -> Scores:
        """Scores of each head and each tag, and the two halves of a link's function.

        After the tags come the odds that a word with the right tag is a slip for another.
        """
        state = words = self._drop(words)
        for depth, layer in enumerate(self.layers):
            state = self._drop(layer(state)[0] + state if depth else layer(state)[0])
        roles = self.roles(state).split(self.role_widths, -1)
        dependent, governor = self._drop(functional.leaky_relu(roles[0], 0.1)).chunk(2, -1)
        as_dependent, as_governor, own = roles[1:]

        positions = torch.arange(words.shape[1])
        offsets = positions[None, :] - positions[:, None]
        arcs = (self.biaffine(dependent) @ governor.transpose(1, 2)).float()
        arcs = arcs + self.distance[offsets.clamp(-_FARTHEST, _FARTHEST) + _FARTHEST]
        arcs = arcs.masked_fill(offsets == 0, _IMPOSSIBLE)

        # A word's reading depends on the words it is linked to, however far they are.
        links = arcs.detach().softmax(-1)
        above, below = links @ as_governor, links.transpose(1, 2) @ torch.tanh(as_dependent)
        around = self.neighbours(torch.cat([above, below, words], -1))
        tags = self.tag(functional.relu(own + around)).float()
        return arcs, tags, as_dependent, as_governor

    def functions(self, as_dependent: Tensor, as_governor: Tensor) -> Tensor:
        scores: Tensor = self.function(functional.relu(as_dependent + as_governor))
        return scores.float()

    def under(self, as_dependent: Tensor, as_governor: Tensor, heads: Tensor) -> Tensor:
        """The scores of each word's functions under the given head."""
        governors = as_governor.gather(1, heads[..., None].expand_as(as_dependent))
        return self.functions(as_dependent.float(), governors.float())

    def _drop(self, values: Tensor) -> Tensor:
        if not self.training or not self.dropout:
            return values
        # One mask for the whole sentence: cheaper than a mask a word, and a better regulariser.
        keep = values.new_ones(len(values), 1, values.shape[2])
        return values * functional.dropout(keep, self.dropout)


class Scorer(nn.Module):
    """The embedding and the network, as trained together, and the scout that imitates them."""

    def __init__(
        self, embedding: Embedding | FixedEmbedding, network: Network, scout: Network | None = None
    ) -> None:
        super().__init__()
        self.embedding, self.network, self.scout = embedding, network, scout

    def forward(self, cues: Tensor) -> Scores:
        return run(self.network, self.embedding(cues))


def run(network: Network, words: Tensor) -> Scores:
    with torch.autocast("cpu", torch.bfloat16):
        scores: Scores = network(words)
    return scores
