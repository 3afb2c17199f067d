// Finds SIMD lanes. Scalar expressions that are alike but for the elements that they load become one over vectors.

import type { Graph } from './graph.js';
import type { Node } from './nodes.js';

function operandsOf(node: Node): readonly Node[] {
  if (node.kind === 'outcome') return [node.branch.condition, ...node.arms];
  return node.kind === 'operation' ? node.operands : [];
}

/** The load of one element into every lane, or of consecutive elements into one lane each. */
function packedLoad(graph: Graph, nodes: readonly Node[], width: number): Node | undefined {
  const [first] = nodes;
  if (nodes.every((node) => node === first)) return first;
  if (first.kind !== 'input' || first.place.kind !== 'element') return undefined;
  const { place, type } = first;
  const isRun = nodes.every((node, k) => node === graph.input({ ...place, offset: place.offset + k }, type));
  // The lanes past the last hold whatever follows, and are never stored.
  return isRun ? graph.input({ ...place, lanes: width }, type) : undefined;
}

/** A node whose lane k is `nodes[k]`, if they are alike. `width` is how many lanes a vector has. */
export function packed(graph: Graph, nodes: readonly Node[], width: number): Node | undefined {
  const known = new Map<string, Node | undefined>();
  const pack = (lanes: readonly Node[]): Node | undefined => {
    const key = lanes.map(({ id }) => id).join();
    if (!known.has(key))
      known.set(
        key,
        operandsOf(lanes[0]).length > 0 ? packOperation(lanes) : packedLoad(graph, lanes, width),
      );
    return known.get(key);
  };
  const packOperation = (lanes: readonly Node[]): Node | undefined => {
    // Lanes cannot branch, so both arms are computed and each lane selects.
    const [operator, ...others] = lanes.map((node) =>
      node.kind === 'outcome' ? 'select' : 'operator' in node && node.operator,
    );
    if (!operator || others.some((other) => other !== operator)) return undefined;
    const columns = operandsOf(lanes[0]).map((_, k) => lanes.map((node) => operandsOf(node)[k]));
    const operands = columns.map((column) => {
      // A value that all lanes share may be there already, in the spare lane of another operand: w is, beside x, y and z.
      const isShared =
        lanes.length < width && column[0].kind === 'operation' && column.every((node) => node === column[0]);
      const beside = columns.find(
        (other) => isShared && other[0] !== other.at(-1) && pack([...other, column[0]]) === pack(other),
      );
      const vector = pack(beside ?? column);
      return vector && beside ? graph.apply('lane', vector, lanes.length) : vector;
    });
    return operands.every((operand) => operand !== undefined)
      ? graph.apply(operator, ...operands)
      : undefined;
  };
  return pack(nodes);
}
