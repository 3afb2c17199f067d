/** How one library spells the operations of the geometry benchmarks. Without `out`, each makes a new value. */
export interface GeometryAdapter {
  readonly prelude: string;
  /** Functions from a list to a value. */
  readonly make: Readonly<Record<'vec3' | 'quat' | 'mat4', string>>;
  /** A function from any value to its list. */
  readonly list: string;
  product(a: string, b: string, out?: string): string;
  rotate(q: string, v: string, out?: string): string;
  slerp(a: string, b: string, t: string, out?: string): string;
  compose(t: string, q: string, s: string, out?: string): string;
  /** An expression for an object of `translation`, `rotation` and `scale`. */
  decompose(m: string, out?: string): string;
  lookAt(eye: string, target: string, up: string, out?: string): string;
  transformPoint(m: string, v: string, out?: string): string;
  matrixProduct(a: string, b: string, out: string): string;
  write(m: string, buffer: string, offset: string): string;
}

function call(name: string, ...args: (string | undefined)[]): string {
  return `${name}(${args.filter((arg) => arg !== undefined).join(', ')})`;
}

export function orthant(suffix: string): GeometryAdapter {
  const [vec3, quat, mat4] = ['Vector3', 'Quaternion', 'Matrix4'].map((name) => name + suffix);
  const from = (Class: string): string => `(list) => ${Class}.fromArray(list)`;
  return {
    prelude: `import { ${vec3}, ${quat}, ${mat4}, composeTransform, decomposeTransform, lookAt } from '../../dist/index.js';`,
    make: { vec3: from(vec3), quat: from(quat), mat4: from(mat4) },
    list: '(value) => value.toArray()',
    product: (a, b, out) => call(`${a}.mul`, b, out),
    rotate: (q, v, out) => call(`${q}.rotate`, v, out),
    slerp: (a, b, t, out) => call(`${a}.slerp`, b, t, out),
    compose: (...args) => call('composeTransform', ...args),
    decompose: (...args) => call('decomposeTransform', ...args),
    lookAt: (...args) => call('lookAt', ...args),
    transformPoint: (m, v, out) => call(`${m}.transformPoint`, v, out),
    matrixProduct: (a, b, out) => call(`${a}.mul`, b, out),
    write: (m, buffer, offset) => call(`${m}.toArray`, buffer, offset),
  };
}

const NEW_PARTS = '{ translation: vec3.create(), rotation: quat.create(), scale: vec3.create() }';

/** gl-matrix and mathcat, which take `out` first. */
export function outFirst(library: string): GeometryAdapter {
  const from = (kind: string): string => `(list) => ${kind}.fromValues(...list)`;
  const into = (name: string, out: string | undefined, ...args: string[]): string =>
    call(name, out ?? `${name.split('.')[0]}.create()`, ...args);
  return {
    prelude: `import { mat4, quat, vec3 } from '${library}';
      function decompose(m, out) { mat4.decompose(out.rotation, out.translation, out.scale, m); return out; }`,
    make: { vec3: from('vec3'), quat: from('quat'), mat4: from('mat4') },
    list: '(value) => Array.from(value)',
    product: (a, b, out) => into('quat.multiply', out, a, b),
    rotate: (q, v, out) => into('vec3.transformQuat', out, v, q),
    slerp: (a, b, t, out) => into('quat.slerp', out, a, b, t),
    compose: (t, q, s, out) => into('mat4.fromRotationTranslationScale', out, q, t, s),
    decompose: (m, out) => call('decompose', m, out ?? NEW_PARTS),
    lookAt: (eye, target, up, out) => into('mat4.lookAt', out, eye, target, up),
    transformPoint: (m, v, out) => into('vec3.transformMat4', out, v, m),
    matrixProduct: (a, b, out) => into('mat4.multiply', out, a, b),
    write: (m, buffer, offset) =>
      library === 'mathcat'
        ? `for (let k = 0, at = ${offset}; k < 16; k++) ${buffer}[at + k] = ${m}[k]`
        : call(`${buffer}.set`, m, offset),
  };
}

/** It has no compose or decompose, so those are put together from what it has. */
export const wgpuMatrix: GeometryAdapter = {
  prelude: `import { mat4, quat, vec3 } from 'wgpu-matrix';
    function compose(t, q, s, out) { const m = mat4.fromQuat(q, out); return mat4.setTranslation(mat4.scale(m, s, m), t, m); }
    const axes = mat4.create(), inverse = vec3.create();
    function decompose(m, out) {
      mat4.getTranslation(m, out.translation);
      quat.fromMat(mat4.scale(m, vec3.inverse(mat4.getScaling(m, out.scale), inverse), axes), out.rotation);
      return out;
    }`,
  make: {
    vec3: '(list) => vec3.create(...list)',
    quat: '(list) => quat.create(...list)',
    mat4: '(list) => mat4.create(...list)',
  },
  list: '(value) => Array.from(value)',
  product: (...args) => call('quat.multiply', ...args),
  rotate: (q, v, out) => call('vec3.transformQuat', v, q, out),
  slerp: (...args) => call('quat.slerp', ...args),
  compose: (...args) => call('compose', ...args),
  decompose: (m, out) => call('decompose', m, out ?? NEW_PARTS),
  lookAt: (...args) => call('mat4.lookAt', ...args),
  transformPoint: (m, v, out) => call('vec3.transformMat4', v, m, out),
  matrixProduct: (...args) => call('mat4.multiply', ...args),
  write: (m, buffer, offset) => call(`${buffer}.set`, m, offset),
};

/** Its `lookAt` gives the camera's rotation alone, so the view matrix takes a transpose and a translation more. */
export const three: GeometryAdapter = {
  prelude: `import { Matrix4, Quaternion, Vector3 } from 'three';
    function decompose(m, out) { m.decompose(out.translation, out.rotation, out.scale); return out; }
    const moved = new Vector3();
    function view(eye, target, up, out) {
      out.setPosition(0, 0, 0).lookAt(eye, target, up).transpose();
      return out.setPosition(moved.copy(eye).applyMatrix4(out).negate());
    }`,
  make: {
    vec3: '(list) => new Vector3().fromArray(list)',
    quat: '(list) => new Quaternion().fromArray(list)',
    mat4: '(list) => new Matrix4().fromArray(list)',
  },
  list: '(value) => value.toArray()',
  product: (a, b, out = 'new Quaternion()') => call(`${out}.multiplyQuaternions`, a, b),
  rotate: (q, v, out = 'new Vector3()') => call(`${out}.copy(${v}).applyQuaternion`, q),
  slerp: (a, b, t, out = 'new Quaternion()') => call(`${out}.slerpQuaternions`, a, b, t),
  compose: (t, q, s, out = 'new Matrix4()') => call(`${out}.compose`, t, q, s),
  decompose: (m, out = '{ translation: new Vector3(), rotation: new Quaternion(), scale: new Vector3() }') =>
    call('decompose', m, out),
  lookAt: (eye, target, up, out = 'new Matrix4()') => call('view', eye, target, up, out),
  transformPoint: (m, v, out = 'new Vector3()') => call(`${out}.copy(${v}).applyMatrix4`, m),
  matrixProduct: (a, b, out) => call(`${out}.multiplyMatrices`, a, b),
  write: (m, buffer, offset) => call(`${m}.toArray`, buffer, offset),
};
