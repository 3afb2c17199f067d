import { FLOAT_SCALARS, type FloatScalar } from '../../src/core/scalar.js';
import type { Symbolic } from '../algebra/symbolic.js';
import { composed, decomposed, lookingAt, normalMatrix } from '../algebra/transforms.js';
import { Body, slotName } from '../classes/body.js';
import { helper, OUT, type Helper, type Parameters } from '../classes/members.js';
import { slotConstant } from '../classes/modules.js';
import { componentsOf, isOfClass, matrixShape, nameOf, type ClassShape } from '../classes/shapes.js';
import { define } from '../graph/statements.js';
import type { Statement } from '../source-file.js';
import { quaternionShape } from './quaternion.js';

type Shapes = Record<'vector' | 'quaternion' | 'linear' | 'homogeneous', ClassShape>;

/** A function that is unrolled for operands of generated classes. */
export interface UnrolledFunction {
  readonly operands: Readonly<Record<string, keyof Shapes>>;
  readonly result: keyof Shapes | 'parts';
  /** Whether the formula goes apart from the guards, since V8 inlines each but not their sum. It must require nothing. */
  readonly isSplit?: boolean;
  formula(...operands: Symbolic[]): Symbolic | Record<string, Symbolic>;
}

export const FUNCTIONS: Readonly<Record<string, UnrolledFunction>> = {
  composeTransform: {
    operands: { translation: 'vector', rotation: 'quaternion', scale: 'vector' },
    result: 'homogeneous',
    isSplit: true,
    formula: composed,
  },
  decomposeTransform: { operands: { matrix: 'homogeneous' }, result: 'parts', formula: decomposed },
  normalMatrix: { operands: { matrix: 'homogeneous' }, result: 'linear', formula: normalMatrix },
  lookAt: {
    operands: { eye: 'vector', target: 'vector', up: 'vector' },
    result: 'homogeneous',
    formula: lookingAt,
  },
};

/** Returns an object of 3-vectors and quaternions: `out`, or else a new one. */
function returnParts(body: Body, parts: Record<string, Symbolic>, { vector, quaternion }: Shapes): string[] {
  const entries = Object.entries(parts).map(([name, { coefficients }]) => {
    const shape = coefficients.length === 3 ? vector : quaternion;
    const Class = shape === vector ? `${slotName(vector)}.loaded!.Value` : nameOf(quaternion);
    const locals = componentsOf(shape).map((component) => name + component.toUpperCase());
    return { name, coefficients, shape, Class, locals };
  });
  const accepts = entries.map(({ name, shape }) => isOfClass(`out.${name}`, shape)).join(' && ');
  body.guard(`(out === undefined ? ${slotName(vector)}.loaded !== undefined : out !== null && ${accepts})`);
  const created = entries.map(({ name, Class, locals }) => `${name}: new ${Class}(${locals.join(', ')})`);
  return body.finish([
    ...entries.flatMap(({ coefficients, locals }) =>
      coefficients.map((node, k) => define(locals[k], body.graph.rounded(node))),
    ),
    `if (out === undefined) return { ${created.join(', ')} };`,
    `const { ${Object.keys(parts).join(', ')} } = out;`,
    ...entries.flatMap(({ name, shape, locals }) =>
      componentsOf(shape).map((component, k) => `${name}._${component} = ${locals[k]};`),
    ),
    'return out;',
  ]);
}

function shapesOf(scalar: FloatScalar): Shapes {
  return {
    vector: matrixShape(scalar, 3, 1),
    quaternion: quaternionShape(scalar),
    linear: matrixShape(scalar, 3, 3),
    homogeneous: matrixShape(scalar, 4, 4),
  };
}

function parametersOf({ operands }: UnrolledFunction, last: Parameters): Parameters {
  return { ...Object.fromEntries(Object.keys(operands).map((operand) => [operand, 'Unrolled'])), ...last };
}

function outOf({ result }: UnrolledFunction): Parameters {
  return result === 'parts' ? { 'out?': 'Readonly<Record<string, Unrolled>>' } : OUT;
}

/** The routine named `scalar`, which computes `name` for operands of that scalar. */
function routine(name: string, scalar: FloatScalar): Helper[] {
  const unrolled = FUNCTIONS[name];
  const { operands, result, isSplit, formula } = unrolled;
  const shapes = shapesOf(scalar);
  const args = Object.keys(operands).join(', ');
  const newBody = (): Body => new Body({ ...shapes.vector, stem: name }, `checked(${args}, out)`);
  const valueIn = (body: Body, load: 'operand' | 'read'): ReturnType<typeof formula> =>
    formula(...Object.entries(operands).map(([key, kind], k) => body[load](key, 'abc'[k], shapes[kind])));
  const body = newBody();
  const value = valueIn(body, 'operand');
  const guarded = (statements: string[]): Helper =>
    helper(scalar, parametersOf(unrolled, outOf(unrolled)), statements);
  if (result === 'parts') return [guarded(returnParts(body, value as Record<string, Symbolic>, shapes))];
  if (!isSplit) return [guarded(body.returnMatrix(value as Symbolic, shapes[result]))];

  // A parameter takes less bytecode to read than a constant.
  const rounding: Parameters = scalar === 'f32' ? { fround: '(value: number) => number' } : {};
  const [inner, store] = [newBody(), `${scalar}Stored`];
  const call = (target: string): string => `${store}(${[args, target, ...Object.keys(rounding)].join(', ')})`;
  return [
    guarded(body.returnThrough(shapes[result], call)),
    helper(
      store,
      parametersOf(unrolled, { result: 'Unrolled', ...rounding }),
      inner.finish([
        'const m = result._m;',
        ...inner.stores('m', valueIn(inner, 'read') as Symbolic),
        'return result;',
      ]),
    ),
  ];
}

/** The body of the function that makes `name`, which picks the routine for its operands' scalar. */
export function functionStatements(name: string): Statement[] {
  const unrolled = FUNCTIONS[name];
  const { operands, result } = unrolled;
  const routines = FLOAT_SCALARS.flatMap((scalar) => [
    slotConstant(shapesOf(scalar)[result === 'parts' ? 'vector' : result]),
    ...routine(name, scalar),
  ]);
  const args = [...Object.keys(operands), 'out'].join(', ');
  const [[first, kind]] = Object.entries(operands);
  const dispatch = `return ${isOfClass(first, shapesOf('f32')[kind])} ? f32(${args}) : f64(${args});`;
  return [
    ...routines,
    helper(name, parametersOf(unrolled, outOf(unrolled)), [dispatch]),
    `\nreturn ${name};`,
  ];
}
