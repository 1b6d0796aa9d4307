"""Writes the embedding, the scorer and the scout as ONNX files with 8-bit weights."""

import tempfile
import warnings
from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn
from torch.nn import functional

from corsynt.syntax.cues import MOST_CUES
from corsynt.syntax.embedding import WIDTH
from corsynt.syntax.scorer import Scores
from corsynt.syntax.scout import Sketches
from corsynt.syntax.slots import FUNCTIONS, SLOTS, TAGS, same_function, same_slot
from training.batches import SLOT_TAGS
from training.doubter import Doubter
from training.network import Network, Scorer
from training.padding import with_padding
from training.pinning import pinned, pinned_input

_HEADS_KEPT = 5


class _Embedding(nn.Module):
    """From each word's cues to the vector that both networks read."""

    def __init__(self, rows: Tensor) -> None:
        super().__init__()
        self.scales = rows.abs().amax(1).clamp(min=1e-6) / 127
        self.table = (rows / self.scales[:, None]).round().to(torch.int8)

    def forward(self, cues: Tensor) -> Tensor:
        summed = self.scales[cues.long()][:, None] @ self.table[cues.long()].float()
        return pinned_input(summed[:, 0])


class _Scorer(nn.Module):
    """For sentences of one length; a word is its vector, then the tags that it allows."""

    def __init__(self, network: Network) -> None:
        super().__init__()
        self.network = pinned(network)
        self.slot_tags = SLOT_TAGS.float().T.contiguous()
        self.slot_kin = torch.tensor([[same_slot(a, b) for a in SLOTS] for b in SLOTS]).float()
        self.function_kin = torch.tensor(
            [[same_function(a, b) for a in FUNCTIONS] for b in FUNCTIONS]
        ).float()

    def forward(self, words: Tensor) -> tuple[Tensor, ...]:
        arcs, tags, scores, as_dependent, as_governor = self.read(words)
        # Padding gives the shortest sentences enough heads to choose from, all of probability 0.
        shares, heads = functional.pad(arcs, (0, _HEADS_KEPT)).topk(_HEADS_KEPT)
        heads = heads * (shares > 0)
        first_rows = torch.arange(words.shape[0])[:, None, None] * words.shape[1]
        governors = as_governor.flatten(0, 1)[heads + first_rows]
        functions = self.network.functions(as_dependent[:, :, None], governors).softmax(-1)
        links = functions * shares[..., None]
        best, certainty = self.choose(words, tags, scores, heads[..., 0], links[:, :, 0])
        return torch.stack(best, 1), torch.stack(certainty, 1), tags, heads, links

    def read(self, words: Tensor) -> tuple[Tensor, ...]:
        """The network's results, less the pseudo-words' rows. The first two are probabilities."""
        arcs, scores, as_dependent, as_governor = self.network(words[..., : -len(TAGS)])
        arcs, scores = arcs[:, 1:-1, :-1].softmax(-1), scores[:, 1:-1]
        return arcs, scores[..., :-1].softmax(-1), scores, as_dependent[:, 1:-1], as_governor

    def choose(
        self, words: Tensor, tags: Tensor, scores: Tensor, head: Tensor, links: Tensor
    ) -> tuple[list[Tensor], list[Tensor]]:
        """The rows of `Scores.best` and of `Scores.certainty`."""
        slots, slip = tags @ self.slot_tags, scores[..., -1].sigmoid()
        slot, function = slots.argmax(-1), links.argmax(-1)
        # Sums are matrix products: the runtime's own sum rounds otherwise in each batch.
        return [slot, head, function], [
            (slots @ self.slot_kin).gather(-1, slot[..., None])[..., 0],
            (links @ self.function_kin).gather(-1, function[..., None])[..., 0],
            ((tags * words[:, 1:-1, -len(TAGS) :]) @ torch.ones(len(TAGS), 2))[..., 0] * (1 - slip),
        ]


class _Scout(_Scorer):
    """Ranks functions under each word's likeliest head only."""

    def __init__(self, network: Network, doubter: Doubter) -> None:
        super().__init__(network)
        self.doubter = doubter

    def forward(self, words: Tensor) -> tuple[Tensor, ...]:
        arcs, tags, scores, as_dependent, as_governor = self.read(words)
        head = arcs.argmax(-1)
        first_rows = torch.arange(words.shape[0])[:, None] * words.shape[1]
        governor = as_governor.flatten(0, 1)[head + first_rows]
        functions = self.network.functions(as_dependent, governor).softmax(-1)
        links = functions * arcs.gather(-1, head[..., None])
        best, certainty = self.choose(words, tags, scores, head, links)
        doubt = self.doubter(scores, words[:, 1:-1, -len(TAGS) :]).sigmoid()
        return torch.stack(best), torch.stack(certainty), tags, doubt


def export(student: Scorer, doubter: Doubter, vocabulary: list[str], folder: Path) -> None:
    cues = torch.zeros(2, MOST_CUES, dtype=torch.int32)
    embedding = _traced(_Embedding(student.embedding.whole_table()), cues, ["vectors"])
    onnx.helper.set_model_props(embedding, {"cues": "\n".join(vocabulary)})
    _save(embedding, folder / "embedding.onnx")
    words = torch.zeros(2, 9, WIDTH)
    scorer = _quantised(_traced(_Scorer(student.network), words, list(Scores._fields)))
    _save(with_padding(scorer), folder / "scorer.onnx")
    export_scout(student.scout, doubter, folder)


def export_scout(network: Network, doubter: Doubter, folder: Path) -> None:
    scout = _traced(_Scout(network, doubter), torch.zeros(2, 9, WIDTH), list(Sketches._fields))
    _save(_quantised(scout), folder / "scout.onnx")


def _traced(module: nn.Module, sample: Tensor, outputs: list[str]) -> onnx.ModelProto:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = Path(folder, "traced.onnx")
        torch.onnx.export(
            module.eval(),
            (sample,),
            str(path),
            input_names=["words"],
            output_names=outputs,
            dynamic_axes={"words": {axis: f"size{axis}" for axis in range(sample.dim() - 1)}},
            dynamo=False,
        )
        return onnx.load(path)


def _quantised(model: onnx.ModelProto) -> onnx.ModelProto:
    # The last layers decide close calls and cost little, so they keep their full precision.
    large = [n.name for n in model.graph.node if n.op_type == "LSTM" or "/roles/" in n.name]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "quantised.onnx")
        quantize_dynamic(
            model,
            path,
            ["LSTM", "MatMul"],
            per_channel=True,
            # Seven bits: processors without VNNI would overflow on eight, and give other results.
            reduce_range=True,
            weight_type=QuantType.QInt8,
            nodes_to_quantize=large,
        )
        return onnx.load(path)


def _save(model: onnx.ModelProto, path: Path) -> None:
    for node in model.graph.node:
        node.doc_string = ""
    onnx.save(model, path)
