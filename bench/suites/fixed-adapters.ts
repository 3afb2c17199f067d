/** How one library spells the operations of the fixed-size benchmark. */
export interface Adapter {
  readonly prelude: string;
  /** A function from a column-major list to a value of this kind. */
  make(kind: Kind): string;
  /** A function from a value of this kind to its column-major list. */
  list(kind: Kind): string;
  /** An expression for `op` of the operands, into `out` or else as a new value. */
  call(op: Op, kind: Kind, operands: string[], out?: string): string;
  /** The chain of `p`, `q`, `u` and `l`, where a library has a better way to write it than nested calls. */
  readonly chain?: string;
}

export type Kind = 'mat3' | 'mat4' | 'vec3' | 'vec4';

export type Op =
  | 'mul'
  | 'inverse'
  | 'determinant'
  | 'transpose'
  | 'transform'
  | 'add'
  | 'sub'
  | 'cross'
  | 'normalized'
  | 'dot';

const CLASS_NAMES = { mat3: 'Matrix3', mat4: 'Matrix4', vec3: 'Vector3', vec4: 'Vector4' };

const FUNCTION_NAMES: Partial<Record<Op, string>> = {
  mul: 'multiply',
  inverse: 'invert',
  transform: 'transformMat4',
  sub: 'subtract',
  normalized: 'normalize',
};

function givesNumber(op: Op): boolean {
  return op === 'determinant' || op === 'dot';
}

/** The vector comes first in the libraries of free functions. */
function functionCall(op: Op, kind: Kind, before: string[], operands: string[], after: string[]): string {
  const ordered = op === 'transform' ? [...operands].reverse() : operands;
  return `${kind}.${FUNCTION_NAMES[op] ?? op}(${[...before, ...ordered, ...after].join(', ')})`;
}

export function orthant(suffix: string, afterEverything: boolean): Adapter {
  const names = Object.values(CLASS_NAMES).map((name) => name + suffix);
  const pollution = `import { useEverything } from '../../bench/suites/use-everything.js'; useEverything(${JSON.stringify(names)});`;
  return {
    prelude: `import { ${names.join(', ')} } from '../../dist/index.js'; ${afterEverything ? pollution : ''}`,
    make: (kind) => `(list) => ${CLASS_NAMES[kind]}${suffix}.fromArray(list)`,
    list: () => '(value) => value.toArray()',
    call: (op, _, [first, ...rest], out) =>
      `${first}.${op === 'transform' ? 'mul' : op}(${[...rest, ...(out ? [out] : [])].join(', ')})`,
  };
}

/** gl-matrix and mathcat, which take `out` first. */
export function outFirst(prelude: string): Adapter {
  return {
    prelude,
    make: (kind) => `(list) => ${kind}.fromValues(...list)`,
    list: () => '(value) => Array.from(value)',
    call: (op, kind, operands, out) =>
      functionCall(op, kind, givesNumber(op) ? [] : [out ?? `${kind}.create()`], operands, []),
  };
}

export const wgpuMatrix: Adapter = {
  prelude: "import { mat3, mat4, vec3, vec4 } from 'wgpu-matrix';",
  make: (kind) => `(list) => ${kind}.create(...list)`,
  // Its 3x3 has a fourth, unused row.
  list: (kind) => `(value) => Array.from(value).filter((_, k) => ${kind !== 'mat3'} || k % 4 < 3)`,
  call: (op, kind, operands, out) => functionCall(op, kind, [], operands, out ? [out] : []),
};

const THREE_BINARY: Partial<Record<Op, string>> = {
  mul: 'multiplyMatrices',
  add: 'addVectors',
  sub: 'subVectors',
  cross: 'crossVectors',
};

export const three: Adapter = {
  prelude: "import { Matrix3, Matrix4, Vector3, Vector4 } from 'three';",
  make: (kind) => `(list) => new ${CLASS_NAMES[kind]}().fromArray(list)`,
  list: () => '(value) => value.toArray()',
  call(op, kind, [a, b], out) {
    if (givesNumber(op)) return `${a}.${op}(${b ?? ''})`;
    const target = out ?? `new ${CLASS_NAMES[kind]}()`;
    if (THREE_BINARY[op]) return `${target}.${THREE_BINARY[op]}(${a}, ${b})`;
    if (op === 'transform') return `${target}.copy(${b}).applyMatrix4(${a})`;
    return `${a === out ? a : `${target}.copy(${a})`}.${FUNCTION_NAMES[op] ?? op}()`;
  },
  chain: 'p.clone().sub(q).cross(u.clone().sub(q)).normalize().dot(l)',
};
