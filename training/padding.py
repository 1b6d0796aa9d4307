"""Lets an exported scorer read sentences of unequal lengths at once.

Rows of zeros may then follow a sentence's closing pseudo-word. To convert an older file:

    python -m training.padding scorer.onnx
"""

import sys
from typing import Any

import numpy as np
import onnx
from onnx import helper, numpy_helper

from corsynt.syntax.scorer import READS_PADDING

_IMPOSSIBLE = -1e4
_LENGTHS_INPUT = 4


def with_padding(model: onnx.ModelProto) -> onnx.ModelProto:
    """The LSTMs stop at the padding, which neither governs a word nor depends on one."""
    if any(item.key == READS_PADDING for item in model.metadata_props):
        return model
    nodes = list(model.graph.node)
    [arcs] = (node.output[0] for node in nodes if node.op_type == "Where")
    links, heads = (node for node in nodes if arcs in node.input)
    if (links.op_type, heads.op_type) != ("Softmax", "Slice"):
        raise ValueError("the network has changed, and this file must follow")
    ordered = _masks(model.graph)
    for node in nodes:
        if "LSTM" in node.op_type:
            node.input[_LENGTHS_INPUT] = "padding/lengths"
        if node is links:
            shares, node.input[0], node.output[0] = node.output[0], "padding/arcs", "padding/links"
            ordered += [
                helper.make_node("Add", [arcs, "padding/no padding"], ["padding/arcs"]),
                node,
                helper.make_node("Mul", ["padding/links", "padding/rows"], [shares]),
            ]
        elif node is heads:
            node.input[0] = "padding/heads"
            ordered += [helper.make_node("Add", [arcs, "padding/no end"], ["padding/heads"]), node]
        else:
            ordered.append(node)
    del model.graph.node[:]
    model.graph.node.extend(ordered)
    model.metadata_props.add(key=READS_PADDING, value="yes")
    return model


def _masks(graph: onnx.GraphProto) -> list[onnx.NodeProto]:
    """Nodes that find the padding: `pinned_input` gives every other row a positive value."""
    for name, value in {
        "zero": np.float32(0),
        "impossible": np.float32(_IMPOSSIBLE),
        "one": np.float32(1),
        "axis 1": np.array([1]),
        "axis 2": np.array([2]),
        "shift": np.array([0, -1, 0, 0, 1, 0]),
    }.items():
        graph.initializer.append(numpy_helper.from_array(np.asarray(value), f"padding/{name}"))

    def node(operator: str, inputs: list[str], output: str, **attributes: Any) -> onnx.NodeProto:
        named = [name if name == "words" else f"padding/{name}" for name in inputs]
        return helper.make_node(operator, named, [f"padding/{output}"], **attributes)

    nodes = [
        node("ReduceMax", ["words", "axis 2"], "highest"),
        node("Sign", ["highest"], "rows"),
        node("Squeeze", ["rows", "axis 2"], "flat"),
        node("ReduceSum", ["flat", "axis 1"], "count", keepdims=0),
        node("Cast", ["count"], "lengths", to=onnx.TensorProto.INT32),
        node("Pad", ["rows", "shift", "zero"], "rows before the end"),
    ]
    for allowed, mask in (("rows", "no padding"), ("rows before the end", "no end")):
        nodes += [
            node("Sub", ["one", allowed], f"{mask} rows"),
            node("Transpose", [f"{mask} rows"], f"{mask} columns", perm=[0, 2, 1]),
            node("Mul", [f"{mask} columns", "impossible"], mask),
        ]
    return nodes


if __name__ == "__main__":
    for path in sys.argv[1:]:
        onnx.save(with_padding(onnx.load(path)), path)
