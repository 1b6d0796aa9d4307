"""What training minimises: the scorer's distance to the labels, and the scout's to the scorer."""

import torch
from torch import Tensor
from torch.nn import functional

from training.batches import SLOT_TAGS
from training.example import (
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_HEAD,
    RIVAL_PERCENT,
    SLOT,
    WRITTEN,
    Words,
)
from training.network import Network, Scores

_FUNCTION_WEIGHT = 0.7


def against_labels(
    network: Network, scores: Scores, labels: Tensor, present: Tensor, seen: Tensor, words: Words
) -> tuple[Tensor, Tensor]:
    """The summed losses on links and on tags. `seen` marks the words that were shown whole."""
    arcs, tags, as_dependent, as_governor = scores
    functions = network.under(as_dependent, as_governor, labels[..., HEAD])[present]
    arcs, tags, labels = arcs[present].log_softmax(-1), tags[present], labels[present]
    tags, slip = tags[:, :-1], tags[:, -1]

    rival_share = labels[:, RIVAL_PERCENT] / 100
    chosen = arcs.gather(1, labels[:, [HEAD, RIVAL_HEAD]]).clamp(min=-50)
    head_loss = -((1 - rival_share) * chosen[:, 0] + rival_share * chosen[:, 1]).sum()
    function_loss = functional.cross_entropy(functions, labels[:, FUNCTION], reduction="sum")

    # Any tag of the slot that the intended form allows is right: rouge is of either gender.
    intended, written = (
        torch.from_numpy(words.tags[labels[:, column].numpy()]) for column in (INTENDED, WRITTEN)
    )
    in_slot = SLOT_TAGS[labels[:, SLOT]]
    right = in_slot & intended
    right = torch.where(right.any(-1, keepdim=True), right, in_slot)
    tag_loss = (tags.logsumexp(-1) - tags.masked_fill(~right, -1e4).logsumexp(-1)).sum()

    # The tags already tell of a slip that changes them.
    counted = (right & written).any(-1) & seen[present]
    is_slip = (labels[:, WRITTEN] != labels[:, INTENDED]).float()
    slip_loss = functional.binary_cross_entropy_with_logits(slip, is_slip, counted, reduction="sum")
    return head_loss + _FUNCTION_WEIGHT * function_loss, tag_loss + slip_loss


def against_model(
    scout: Network, scores: Scores, model: Network, wanted: Scores, present: Tensor
) -> tuple[Tensor, Tensor]:
    """The probabilities of `model` stand for the labels, its doubts and mistakes included."""
    with torch.no_grad():
        wanted_arcs, wanted_tags, *halves = (part.detach() for part in wanted)
        heads = wanted_arcs.argmax(-1)
        wanted_functions = model.under(*halves, heads)
    arcs, tags, *halves = scores

    def distance(found: Tensor, wanted: Tensor) -> Tensor:
        target = wanted[present].softmax(-1)
        return functional.cross_entropy(found[present], target, reduction="sum")

    function_loss = distance(scout.under(*halves, heads), wanted_functions)
    slip_loss = functional.binary_cross_entropy_with_logits(
        tags[..., -1][present], wanted_tags[..., -1][present].sigmoid(), reduction="sum"
    )
    link_loss = distance(arcs, wanted_arcs) + _FUNCTION_WEIGHT * function_loss
    return link_loss, distance(tags[..., :-1], wanted_tags[..., :-1]) + slip_loss
