// What one entry in the table of operations says. Unrolled classes, kernels and their differential tests all read it.

import type { Scalar } from '../../src/core/scalar.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Node } from '../graph/nodes.js';

/** What an operation is a method of. */
export type Receiver = 'matrix' | 'array' | 'quaternion' | 'transform';

export interface Shape {
  readonly scalar: Scalar;
  readonly rows: number;
  readonly cols: number;
}

/** What each kind of operand is to a formula. */
interface OperandValues {
  /** A value of the receiver's own shape. */
  same: Symbolic;
  /** A vector of the receiver's length, which the formula gets lying as the receiver does. */
  vector: Symbolic;
  /** A column with one row fewer than the receiver, or in a kernel several side by side. */
  point: Symbolic;
  /** A number, which for `i32` must be whole. */
  number: Node;
  sameOrNumber: Symbolic | Node;
  /** As `sameOrNumber`. Coefficients are compared with it, so a number is rounded as they are. */
  bound: Symbolic | Node;
}

export type OperandKind = keyof OperandValues;

export type Operand<Kind extends OperandKind = OperandKind> = readonly [name: string, kind: Kind];

/** The shapes that an operation may be limited to. */
export const SHAPES = {
  any: (): boolean => true,
  vector: ({ rows, cols }): boolean => rows === 1 || cols === 1,
  vector2: ({ rows, cols }): boolean => rows * cols === 2,
  vector3: ({ rows, cols }): boolean => rows * cols === 3,
  square: ({ rows, cols }): boolean => rows === cols,
  homogeneous: ({ rows, cols }): boolean => rows === cols && (rows === 3 || rows === 4),
} satisfies Record<string, (shape: Shape) => boolean>;

/** The kind of a result. Any but a number may go to an `out`. */
type Result = 'same' | 'number' | 'mask' | 'point' | 'rotationMatrix' | 'other';

/** Where an operation applies, and how it is printed. */
export interface Traits {
  /** Matrices alone, unless given. */
  readonly of: readonly Receiver[];
  /** The shapes that it is for, `'any'` unless given. Several entries may share a name, each for its own shapes. */
  readonly shape?: keyof typeof SHAPES;
  /** The scalars that the formula is right for, where those are not all the numeric ones. */
  readonly scalars?: 'floats' | 'masks';
  /** Which fixed classes get it as an unrolled method. The others, and all unless this is given, use the generic one. */
  readonly unrolled?: (shape: Shape) => boolean;
  /** The name of the method that stores the result in the receiver. */
  readonly inPlace?: string;
  /** Whether it is too rare in long chains, or too long to inline, for V8 to gain from a method apart for `out`. */
  readonly isRare?: boolean;
  /** Whether it makes one number of all coefficients. It then refuses an axis. */
  readonly isReduction?: boolean;
  /** Whether it may round otherwise than the generic method does. */
  readonly isInexact?: boolean;
}

export interface Operation extends Traits {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly result: Result;
  formula(self: Symbolic, ...operands: (Symbolic | Node)[]): Symbolic | Node;
}

type ValuesOf<Operands extends readonly Operand[]> = { [K in keyof Operands]: OperandValues[Operands[K][1]] };

/** An entry, whose formula is checked against its operands. Later traits replace earlier ones. */
export function operation<const Operands extends readonly Operand[]>(
  name: string,
  operands: Operands,
  result: Result,
  formula: (self: Symbolic, ...operands: ValuesOf<Operands>) => Symbolic | Node,
  ...traits: Partial<Traits>[]
): Operation {
  return Object.assign(
    { name, operands, result, formula: formula as never, of: ['matrix'] as const },
    ...traits,
  );
}

export const UNROLLED: Partial<Traits> = { unrolled: () => true };
export const FLOATS: Partial<Traits> = { scalars: 'floats' };

export const OTHER: Operand<'same'> = ['other', 'same'];

export function number(name: string): Operand<'number'> {
  return [name, 'number'];
}
