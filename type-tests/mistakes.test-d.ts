// The commonest mistakes, each with the words that tell a user what is wrong.

import { ldlt, llt, Vector3d, type Matrix3cd, type Quaterniond, type SparseMatrixd } from 'orthant';
import './values.js';

declare const complex: Matrix3cd;
declare const q: Quaterniond;
declare const sparse: SparseMatrixd;
declare function move(offset: Vector3d): void;

// @ts-expect-error: "cannot multiply 4x4 by 3x1"
m4.mul(v3);
// @ts-expect-error: "shapes 3x3 and 4x4 do not match"
m3.add(m4);
// @ts-expect-error: Type '"f32"' is not assignable to type '"f64"'
m3.add(m3f);
// @ts-expect-error: Type '"array"' is not assignable to type '"matrix"'
m3.add(a33);
// @ts-expect-error: either 0 or 3 arguments
new Vector3d(1, 2);
// @ts-expect-error: "index 3 is outside 3x3"
m3.at(3, 0);
// @ts-expect-error: Property 'z' does not exist on type 'Vector2d'
v2.z = 1;
// @ts-expect-error: "2x3 is not square"
m23.inverse();
// @ts-expect-error: Type 'number' is not assignable to type '3'
move(vX);
// @ts-expect-error: Types of property 'rows' are incompatible
move(v4);
// @ts-expect-error: Types of property 'scalar' are incompatible
move(v3f);
// @ts-expect-error: Type '"read"' is not assignable to type '"write"'
frozen3.setZero();
// @ts-expect-error: 'number[]' is missing the following properties from type 'Operand<"matrix"
v3.add([1, 2, 3]);
// @ts-expect-error: "for a number, use scale"
m3.mul(2);
// @ts-expect-error: "for a number, use scale"
mX.mul(Math.PI);
// @ts-expect-error: "for a number, use scale"
complex.mul(2);
// @ts-expect-error: "for a vector, use rotate"
q.mul(v3);
// @ts-expect-error: use simplicialLdlt
llt(sparse);
// @ts-expect-error: use simplicialLdlt
ldlt(sparse);
