"""What training minimises: the distance to the labels, or to another model's verdicts."""

from collections.abc import Callable

import torch
from torch import Tensor
from torch.nn import functional

from training.batches import SLOT_TAGS
from training.example import FUNCTION, HEAD, INTENDED, RIVAL_HEAD, RIVAL_PERCENT, SLOT, Words
from training.network import Scorer

_FUNCTION_WEIGHT = 0.7

Loss = Callable[[Scorer, Tensor, Tensor, Tensor], tuple[Tensor, Tensor]]
"""From a model and the output of `to_tensors`, the summed losses on links and on tags."""


def against_labels(words: Words) -> Loss:
    def loss(
        scorer: Scorer, cues: Tensor, labels: Tensor, present: Tensor
    ) -> tuple[Tensor, Tensor]:
        arcs, tags, as_dependent, as_governor = scorer(cues)
        functions = scorer.functions(as_dependent, as_governor, labels[..., HEAD])[present]
        arcs, tags, labels = arcs[present].log_softmax(-1), tags[present], labels[present]

        rival_share = labels[:, RIVAL_PERCENT] / 100
        chosen = arcs.gather(1, labels[:, [HEAD, RIVAL_HEAD]]).clamp(min=-50)
        head_loss = -((1 - rival_share) * chosen[:, 0] + rival_share * chosen[:, 1]).sum()

        # Any tag of the slot that the intended form allows is right: rouge is of either gender.
        in_slot = SLOT_TAGS[labels[:, SLOT]]
        right = in_slot & torch.from_numpy(words.tags[labels[:, INTENDED].numpy()])
        right = torch.where(right.any(-1, keepdim=True), right, in_slot)
        tag_loss = (tags.logsumexp(-1) - tags.masked_fill(~right, -1e4).logsumexp(-1)).sum()

        function_loss = functional.cross_entropy(functions, labels[:, FUNCTION], reduction="sum")
        return head_loss + _FUNCTION_WEIGHT * function_loss, tag_loss

    return loss


def against_model(model: Scorer) -> Loss:
    """The probabilities of `model` stand for the labels, its doubts and mistakes included."""

    def loss(scorer: Scorer, cues: Tensor, _: Tensor, present: Tensor) -> tuple[Tensor, Tensor]:
        with torch.no_grad():
            wanted_arcs, wanted_tags, *halves = model.eval()(cues)
            heads = wanted_arcs.argmax(-1)
            wanted_functions = model.functions(*halves, heads)
        arcs, tags, *halves = scorer(cues)

        def distance(scores: Tensor, wanted: Tensor) -> Tensor:
            target = wanted[present].softmax(-1)
            return functional.cross_entropy(scores[present], target, reduction="sum")

        function_loss = distance(scorer.functions(*halves, heads), wanted_functions)
        link_loss = distance(arcs, wanted_arcs) + _FUNCTION_WEIGHT * function_loss
        return link_loss, distance(tags, wanted_tags)

    return loss
