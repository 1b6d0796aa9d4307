"""Reads exported models back, so that training can go on from them."""

from pathlib import Path

import numpy as np
import onnx
import torch
from onnx.numpy_helper import to_array
from torch import Tensor

from training.network import Embedding, Network, Shape
from training.pinning import unpinned

_LINEAR = ("roles", "biaffine", "neighbours", "tag", "function")
# ONNX orders an LSTM's gates input, output, forget, cell; PyTorch input, forget, cell, output.
_GATES = [0, 2, 3, 1]


def restore_embedding(path: Path) -> dict[str, Tensor]:
    """The vector of each cue."""
    model = onnx.load(path)
    constants = [to_array(n.attribute[0].t) for n in model.graph.node if n.op_type == "Constant"]
    scales, table = sorted(constants, key=np.size)[-2:]
    cues = next(item.value for item in model.metadata_props if item.key == "cues").split("\n")
    return dict(zip(cues, torch.from_numpy(table * scales[:, None]), strict=True))


@torch.no_grad()
def imitate(embedding: Embedding, vocabulary: list[str], vectors: dict[str, Tensor]) -> None:
    """Gives the cues their `vectors`, and a new cue the vector that its contexts predict."""
    known = torch.tensor([number for number, cue in enumerate(vocabulary) if cue in vectors][1:])
    wanted = torch.stack([vectors[vocabulary[number]] for number in known.tolist()])
    contexts = embedding.contexts[known]
    embedding.projection.weight.copy_(torch.linalg.lstsq(contexts, wanted).solution.T)
    embedding.rows.weight[known] = wanted - embedding.projection(contexts)


@torch.no_grad()
def restore_network(path: Path, shape: Shape) -> Network:
    """The network of a scorer or scout file, but for the rounding of its weights."""
    graph, network = onnx.load(path).graph, Network(shape)
    stored = {item.name: torch.from_numpy(to_array(item).copy()) for item in graph.initializer}

    def weights(name: str) -> Tensor:
        if (base := name.removesuffix("_quantized")) == name:
            return stored[name].transpose(-1, -2)
        zero, scale = (stored[f"{base}_{part}"].unsqueeze(-2) for part in ("zero_point", "scale"))
        return ((stored[name].float() - zero) * scale).transpose(-1, -2)

    def gates(values: Tensor) -> Tensor:
        return unpinned(
            values.unflatten(0, (4, -1))[_GATES].flatten(0, 1).movedim(0, -1), 4
        ).movedim(-1, 0)

    recurrent = [node for node in graph.node if "LSTM" in node.op_type]
    for depth, (layer, node) in enumerate(zip(network.layers, recurrent, strict=True)):
        for side, suffix in enumerate(("l0", "l0_reverse")):
            inputs, state = (gates(weights(name)[side]) for name in node.input[1:3])
            getattr(layer, f"weight_ih_{suffix}").copy_(unpinned(inputs, 2 if depth else 1))
            getattr(layer, f"weight_hh_{suffix}").copy_(unpinned(state, 1))
            for name, bias in zip(("ih", "hh"), stored[node.input[3]][side].chunk(2), strict=True):
                getattr(layer, f"bias_{name}_{suffix}").copy_(gates(bias))
    for name in _LINEAR:
        node = next(n for n in graph.node if f"/{name}/MatMul" in n.name and "MatMul" in n.op_type)
        matrix, linear = weights(node.input[1]), getattr(network, name)
        halves = {"roles": 2, "neighbours": 1}.get(name)
        # An older model ranks the tags alone, and leaves the last row as it starts.
        linear.weight[: len(matrix)] = unpinned(matrix, halves) if halves else matrix
        linear.bias[: len(matrix)] = stored[f"network.{name}.bias"]
    network.distance.copy_(stored["network.distance"])
    return network
