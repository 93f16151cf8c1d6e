"""Rewrites Kokoro's int8 graph to run faster on a CPU and to take orders on pitch and pauses."""

import numpy as np
import onnx
from onnx import helper, numpy_helper

_TO_THE_END = 2**62
# A tensor of the graph, the new input that steers it, and how the two combine.
_CONTROLS = {
    "/encoder/F0_proj/Conv_output_0": ("pitch", "Mul"),
    "/encoder/Clip_output_0": ("longest", "Min"),
}


def rewritten(original: bytes) -> bytes:
    """The model with two more inputs: `pitch` (a factor) and `longest` (frames, by token).

    Each convolution becomes one matrix product, for which ONNX Runtime has quicker kernels.
    """
    model = onnx.load_from_string(original)
    graph = model.graph
    weights = {tensor.name: tensor for tensor in graph.initializer}
    nodes: list[onnx.NodeProto] = []
    for node in graph.node:
        settings = {item.name: helper.get_attribute_value(item) for item in node.attribute}
        if node.op_type == "ConvInteger" and (settings["strides"], settings["group"]) == ([1], 1):
            kernel, zero = (numpy_helper.to_array(weights[name]) for name in node.input[1::2])
            nodes += _as_product(graph, node, kernel, zero, settings)
        elif (steered := node.output[0]) in _CONTROLS:
            control, operator = _CONTROLS[steered]
            node.output[0] = f"{steered}/free"
            nodes += [node, helper.make_node(operator, [node.output[0], control], [steered])]
            graph.input.append(helper.make_tensor_value_info(control, onnx.TensorProto.FLOAT, None))
        else:
            nodes.append(node)
    graph.ClearField("node")
    graph.node.extend(nodes)
    return bytes(model.SerializeToString())


def _as_product(
    graph: onnx.GraphProto,
    conv: onnx.NodeProto,
    kernel: np.ndarray,
    kernel_zero: np.ndarray,
    settings: dict[str, list[int]],
) -> list[onnx.NodeProto]:
    nodes: list[onnx.NodeProto] = []

    def constant(value: np.ndarray | list[int]) -> str:
        name = f"{conv.name}/constant{len(graph.initializer)}"
        graph.initializer.append(numpy_helper.from_array(np.asarray(value), name))
        return name

    def step(operator: str, *inputs: str, **attributes: int | list[int]) -> str:
        name = f"{conv.name}/step{len(nodes)}"
        nodes.append(helper.make_node(operator, inputs, [name], None, None, None, **attributes))
        return name

    def signed(values: np.ndarray) -> str:
        offset = 128 if values.dtype == np.uint8 else 0
        return constant(np.asarray(values.astype(np.int16) - offset, dtype=np.int8))

    signal, signal_zero = conv.input[0], conv.input[2]
    (before, after), (dilation,) = settings["pads"], settings["dilations"]
    outputs, _, taps = kernel.shape
    by_time = step("Transpose", signal, perm=[0, 2, 1])
    padded = step("Pad", by_time, constant([0, before, 0, 0, after, 0]), signal_zero)
    shifted = [
        step(
            "Slice",
            padded,
            constant([tap * dilation]),
            constant([(tap + 1 - taps) * dilation or _TO_THE_END]),
            constant([1]),
        )
        for tap in range(taps)
    ]
    matrix = signed(kernel.transpose(2, 1, 0).reshape(-1, outputs))
    stacked = step("Concat", *shifted, axis=2)
    product = step("MatMulInteger", stacked, matrix, signal_zero, signed(kernel_zero))
    nodes.append(helper.make_node("Transpose", [product], conv.output, perm=[0, 2, 1]))
    return nodes
