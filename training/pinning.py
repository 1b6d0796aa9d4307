"""Makes 8-bit results independent of the batch.

The runtime scales each activation by the extremes of its whole batch. Every layer therefore gets
two more units, which nothing reads and which always hold the extremes that a unit can reach.
"""

import copy

import torch
from torch import Tensor, nn
from torch.nn import functional

from training.network import Network

_PINS = 2
_INPUT_LIMIT = 7.0
_SATURATED = 30.0


def pinned_input(embedded: Tensor) -> Tensor:
    """The embedded words within fixed limits, followed by the limits themselves."""
    bounded = embedded.clamp(-_INPUT_LIMIT, _INPUT_LIMIT)
    with_upper = functional.pad(bounded, (0, 1), value=_INPUT_LIMIT)
    return functional.pad(with_upper, (0, 1), value=-_INPUT_LIMIT)


@torch.no_grad()
def pinned(network: Network) -> Network:
    """A network that computes the same scores from `pinned_input`."""
    network = copy.deepcopy(network)
    for depth, layer in enumerate(network.layers):
        network.layers[depth] = _pinned_layer(layer, input_halves=2 if depth else 1)
    for linear, halves in ((network.roles, 2), (network.neighbours, 1)):
        linear.weight = nn.Parameter(_padded(linear.weight, halves))
    return network


def _pinned_layer(layer: nn.LSTM, input_halves: int) -> nn.LSTM:
    inputs, hidden = layer.input_size + _PINS * input_halves, layer.hidden_size + _PINS
    wider = nn.LSTM(inputs, hidden, batch_first=True, bidirectional=True)
    for name, weights in layer.named_parameters():
        if name.startswith("weight"):
            wide = _padded(_padded(weights, input_halves if "_ih" in name else 1).T, 4).T
        else:
            # With every gate open, one cell rises by 1 at each word and the other falls by 1.
            wide = _padded(weights, 4)
            gates = wide.view(4, hidden)
            gates[:, -_PINS:] = _SATURATED
            gates[2, -1] = -_SATURATED
        getattr(wider, name).copy_(wide)
    return wider


def _padded(weights: Tensor, parts: int) -> Tensor:
    """Zeros for the pins, after each of the equal parts of the last dimension."""
    return torch.cat([functional.pad(part, (0, _PINS)) for part in weights.chunk(parts, -1)], -1)


def unpinned(weights: Tensor, parts: int) -> Tensor:
    """Undoes `_padded`."""
    return torch.cat([part[..., :-_PINS] for part in weights.chunk(parts, -1)], -1)
