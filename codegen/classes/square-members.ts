import { determinant } from '../algebra/inverse.js';
import { code, when } from '../graph/statements.js';
import { Body } from './body.js';
import { inPlace, method, type Method } from './members.js';
import { isShipped, type ClassShape } from './shapes.js';

/** Cofactors need no check beforehand. Only a result that is tiny or huge may have left the range on the way. */
function determinantMethod(shape: ClassShape): Method {
  const body = new Body(shape, "generic(this, 'determinant')");
  const [{ graph }, value] = [body, determinant(body.read())];
  // Products of four 32-bit values cannot leave the range of a double.
  if (shape.scalar !== 'f64') return method('determinant', {}, body.returnNumber(value));
  const square = graph.mul(value, value);
  const isInRange = graph.apply('and', graph.apply('gt', square, 1e-100), graph.apply('lt', square, 1e300));
  const doubted = when([graph.apply('not', isInRange)], [code`return doubtedDeterminant(this, ${value});`]);
  return method('determinant', {}, body.finish([doubted, code`return ${value};`]), 'doubtedDeterminant');
}

/** What square matrices have beyond the table of operations. */
export function squareMembers(shape: ClassShape): Method[] {
  if (shape.denseKind !== 'matrix' || shape.rows !== shape.cols) return [];
  return [
    inPlace('transposeInPlace', 'transpose', {}),
    ...(isShipped(shape) ? [determinantMethod(shape)] : []),
  ];
}
