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

interface Entry<Operands extends readonly Operand[]> {
  readonly name: string;
  readonly of: readonly Receiver[];
  /** The shapes that it is for, `'any'` unless given. Several entries may share a name, each for its own shapes. */
  readonly shape?: keyof typeof SHAPES;
  /** The scalars that the formula is right for, where those are not all the numeric ones. */
  readonly scalars?: 'floats' | 'masks';
  readonly operands: Operands;
  /** Any but a number may go to an `out`. */
  readonly result: 'same' | 'number' | 'mask' | 'point' | 'rotationMatrix' | 'other';
  formula(self: Symbolic, ...operands: ValuesOf<Operands>): Symbolic | Node;
  /** Which fixed classes get it as an unrolled method. The others, and all unless this is given, use the generic one. */
  readonly unrolled?: (shape: Shape) => boolean;
  /** The name of the method that stores the result in the receiver. */
  readonly inPlace?: string;
  /** Whether it is too long for V8 to inline, so that splitting it in two would gain nothing. */
  readonly isLong?: boolean;
  /** Whether it makes one number of all coefficients. It then refuses an axis, and `colwise()` has it too. */
  readonly isReduction?: boolean;
  /** Whether it may round otherwise than the generic method does. */
  readonly isInexact?: boolean;
}

type ValuesOf<Operands extends readonly Operand[]> = { [K in keyof Operands]: OperandValues[Operands[K][1]] };

export type Operation = Entry<readonly Operand[]>;

/** An entry, whose formula is checked against its operands. */
export function operation<const Operands extends readonly Operand[]>(entry: Entry<Operands>): Operation {
  return entry as unknown as Operation;
}

export const ALWAYS = (): boolean => true;

export const OTHER: Operand<'same'> = ['other', 'same'];
