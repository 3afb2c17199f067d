// How the survey describes what it calls.

/** The names that a call may use, beyond those of `operandsOf`, are the library's exports and `T`, the receiver's class. */
export interface Receiver {
  /** Its class. The other operands have the same scalar, or `f32` if it has none. */
  readonly name: string;
  /** The length of the vectors that it works with. */
  readonly dimension: number;
  /** An expression for a new one, with the helpers of operands.js. */
  readonly make: string;
  /** What to call it in a row, if not by its class. */
  readonly label?: string;
}

export interface Call {
  /** An expression, in which `a` is the receiver. */
  readonly code: string;
  /** Its count of arithmetic operations. */
  readonly operations?: number;
  /** Why it is held to no limit. */
  readonly excuse?: 'text' | 'callbacks';
}

/** Calls, each of which is made on each of the receivers. */
export type Section = readonly [receivers: readonly Receiver[], calls: readonly Call[]];

export interface Group {
  readonly name: string;
  /** Those of api-report.txt whose methods, inherited ones too, must all be called. */
  readonly interfaces: readonly string[];
  readonly sections: readonly Section[];
}

/** How many operations a sine, a logarithm, a power or a random number counts as. */
export const FUNCTION_COST = 20;

/** Calls that stand apart by semicolons or on lines of their own. */
export function calls(text: string, traits: Omit<Call, 'code'> = {}): Call[] {
  return text.split(/[;\n]/).flatMap((code) => (code.trim() ? { code: code.trim(), ...traits } : []));
}

/** Calls of these methods of `object`, without arguments. */
export function plainCalls(names: string, object = 'a', traits: Omit<Call, 'code'> = {}): Call[] {
  return names.split(/\s+/).map((name) => ({ code: `${object}.${name}()`, ...traits }));
}

export const AS_TEXT = calls('a.toString(); a.toJSON(); T.fromJSON(json)', { excuse: 'text' });

/** The operands that a call may name, each as an expression for a new one. */
export function operandsOf({ name, dimension: n, make }: Receiver): Record<string, string> {
  const suffix = /[di]$/.exec(name)?.[0] ?? 'f';
  const dense = (stem: string): string => `dense('${stem}${suffix}')`;
  const vector = dense(`Vector${n}`);
  const rotation = n === 2 ? `new Rotation2D${suffix}(number())` : `Quaternion${suffix}.unitRandom(number)`;
  return {
    a: make,
    b: make,
    out: make,
    u: vector,
    v: vector,
    w: vector,
    row: dense(`RowVector${n}`),
    point: dense(`Vector${n - 1}`),
    homogeneous: dense(`Vector${n + 1}`),
    square: dense(`Matrix${n}`),
    ones: `${make}.setOnes()`,
    unitScale: `${vector}.setOnes()`,
    axis: `${vector}.normalize()`,
    identity: `${dense(`Matrix${n}`)}.setIdentity()`,
    rotation,
    rotationMatrix: `${dense(`Matrix${n}`)}.assign(${rotation}.toRotationMatrix())`,
    angleAxis: `${rotation}.toAngleAxis()`,
    pose: `Isometry${n}${suffix}.from(${rotation}).translate(${vector})`,
    model: `${dense('Matrix4')}.assign(Isometry3${suffix}.from(${rotation}).translate(${vector}).matrix())`,
    camera: `${dense('Matrix4')}.assign(perspective(LENS))`,
    box: `AlignedBox${n}${suffix}.fromPoints([${vector}, ${vector}])`,
    sphere: `new Sphere3${suffix}(${vector}, number())`,
    plane: `new Hyperplane${n}${suffix}(${vector}.normalize(), -number())`,
    line: `new ParametrizedLine${n}${suffix}(${vector}, ${vector}.normalize())`,
    mask: `${make}.gt(0.5)`,
    list: `${make}.toArray()`,
    rows: `${make}.toRows()`,
    json: `${make}.toJSON()`,
    xyzw: `{ x: 0.5, y: 0.5, z: -0.5, w: 0.5 }`,
    xyz: `{ x: number(), y: number(), z: number() }`,
    buffer: `new ${suffix === 'f' ? 'Float32Array' : 'Float64Array'}(16).fill(0.5)`,
  };
}
