"""Writes the scorer as one ONNX file with 8-bit weights, in the form that the parser reads."""

import json
import tempfile
import warnings
from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import QuantType, quantize_dynamic
from torch import Tensor, nn
from torch.nn import functional

from corsynt.syntax.cues import MOST_CUES
from corsynt.syntax.scorer import Scores
from corsynt.syntax.slots import FUNCTIONS, SLOTS, TAGS, same_function, same_slot
from training.batches import SLOT_TAGS
from training.network import Scorer
from training.pinning import pinned, pinned_input

_HEADS_KEPT = 5


class _Shipped(nn.Module):
    """The scorer for sentences of one length, with the embedding folded into one table."""

    def __init__(self, scorer: Scorer) -> None:
        super().__init__()
        self.network = pinned(scorer.network)
        table = scorer.embedding.table(torch.arange(len(scorer.embedding.contexts))).detach()
        table[0] = 0
        self.scales = table.abs().amax(1).clamp(min=1e-6) / 127
        self.table = (table / self.scales[:, None]).round().to(torch.int8)
        self.slot_tags = SLOT_TAGS.float().T.contiguous()
        self.slot_kin = torch.tensor([[same_slot(a, b) for a in SLOTS] for b in SLOTS]).float()
        self.function_kin = torch.tensor(
            [[same_function(a, b) for a in FUNCTIONS] for b in FUNCTIONS]
        ).float()

    def forward(self, words: Tensor) -> tuple[Tensor, ...]:
        cues, allowed = words[..., :MOST_CUES].long(), words[:, 1:-1, MOST_CUES:].float()
        embedded = (self.scales[cues][..., None, :] @ self.table[cues].float())[..., 0, :]
        arcs, tags, as_dependent, as_governor = self.network(pinned_input(embedded))
        tags = tags[:, 1:-1].softmax(-1)
        slots = tags @ self.slot_tags
        # Padding gives the shortest sentences enough heads to choose from, all of probability 0.
        arcs = functional.pad(arcs[:, 1:-1, :-1].softmax(-1), (0, _HEADS_KEPT))
        shares, heads = arcs.topk(_HEADS_KEPT)
        heads = heads * (shares > 0)
        first_rows = torch.arange(words.shape[0])[:, None, None] * words.shape[1]
        governors = as_governor.flatten(0, 1)[heads + first_rows]
        functions = self.network.functions(as_dependent[:, 1:-1, None], governors).softmax(-1)
        links = functions * shares[..., None]
        best_links = links[:, :, 0]
        slot, function = slots.argmax(-1), best_links.argmax(-1)
        # Sums are matrix products: the runtime's own sum rounds otherwise in each batch.
        certainty = [
            (slots @ self.slot_kin).gather(-1, slot[..., None])[..., 0],
            (best_links @ self.function_kin).gather(-1, function[..., None])[..., 0],
            ((tags * allowed) @ torch.ones(len(TAGS), 2))[..., 0],
        ]
        best = torch.stack([slot, heads[..., 0], function], 1)
        return best, torch.stack(certainty, 1), tags, heads, links


def export(scorer: Scorer, vocabulary: list[str], path: Path) -> None:
    sample = torch.zeros(2, 9, MOST_CUES + len(TAGS), dtype=torch.int32)
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        full, small = Path(folder, "full.onnx"), Path(folder, "small.onnx")
        torch.onnx.export(
            _Shipped(scorer).eval(),
            (sample,),
            str(full),
            input_names=["words"],
            output_names=list(Scores._fields),
            dynamic_axes={"words": {0: "sentences", 1: "length"}},
            dynamo=False,
        )
        model = onnx.load(full)
        # The last layers decide close calls and cost little, so they keep their full precision.
        large = [n.name for n in model.graph.node if n.op_type == "LSTM" or "/roles/" in n.name]
        quantize_dynamic(
            full,
            small,
            ["LSTM", "MatMul"],
            per_channel=True,
            # Seven bits: processors without VNNI would overflow on eight, and give other results.
            reduce_range=True,
            weight_type=QuantType.QInt8,
            nodes_to_quantize=large,
        )
        model = onnx.load(small)
    for node in model.graph.node:
        node.doc_string = ""
    onnx.helper.set_model_props(model, {"cues": json.dumps(vocabulary, ensure_ascii=False)})
    onnx.save(model, path)
