import type { Case, Subject, Suite } from '../harness/suite.js';

/** Each library defines `vec`, `ray`, `plane`, `box`, `sphere` and `frustum`, and so gets the same scene. */
const SCENE = `
  const spots = (seed, size, make) => inputs.vectors(4, seed, (v) => make(v.map((x) => Math.fround(size * x))));
  const near = (v, step) => v.slice(0, 3).map((x) => Math.fround(x + step));
  const radiusOf = (v) => Math.fround(0.25 + Math.abs(v[3]) / 8);
  const points = (seed, size) => spots(seed, size, (v) => vec(near(v, 0)));
  const corners = (step) => spots(1, 1, (v) => vec(step.map((x, k) => Math.fround(v[k] + x))));
  const radii = (size) => Float64Array.from(spots(1, size, radiusOf));
  const boxes = (size) => spots(1, size, (v) => box(vec(near(v, -radiusOf(v))), vec(near(v, radiusOf(v)))));
  const spheres = (size) => spots(1, size, (v) => sphere(vec(near(v, 0)), radiusOf(v)));
  const unit = (v) => vec(v.slice(0, 3).map((x) => Math.fround(x / Math.hypot(v[0], v[1], v[2]))));
  const planes = () => spots(1, 1, (v) => plane(unit(v), v[3]));
  const pointer = () => ray(vec([0.5, 0.25, 4]), unit([-0.1, -0.05, -1]));
  const viewProjection = [1, 0, 0, 0, 0, 1.5, 0, 0, 0, 0, -1.125, -1, 0.5, 0, 3.5, 5];`;

const SETUPS = {
  'ray, plane': 'const r = pointer(), a = planes();',
  'ray, box': 'const r = pointer(), a = boxes(1);',
  'ray, sphere': 'const r = pointer(), a = spheres(1);',
  'ray, triangle': 'const r = pointer(), a = points(1, 1), b = points(2, 1), c = points(3, 1);',
  'ray, small triangle':
    'const r = pointer(), a = corners([0, 0, 0]), b = corners([0.25, 0, 0.125]), c = corners([0, 0.25, 0.125]);',
  'frustum, point': 'const f = frustum(viewProjection), a = points(1, 6);',
  'frustum, sphere': 'const f = frustum(viewProjection), a = spheres(6);',
  'frustum, center and radius': 'const f = frustum(viewProjection), a = points(1, 6), b = radii(6);',
  'frustum, box': 'const f = frustum(viewProjection), a = boxes(6);',
};

type Row = keyof typeof SETUPS;

/** Each expression is negative for a miss. */
function subject(name: string, prelude: string, expressions: Partial<Record<Row, string>>): Subject {
  const all = { ...expressions, 'ray, small triangle': expressions['ray, triangle'] };
  const cases = Object.entries(all).map(([row, expression]): [string, Case] => [
    row,
    {
      setup: `${SETUPS[row as Row]} const results = new Float64Array(inputs.COUNT);`,
      run: `results[i] = ${expression};`,
      check: 'results.map((t) => +(t >= 0))',
    },
  ]);
  return { name, prelude: prelude + SCENE, cases: Object.fromEntries(cases) };
}

function orthant(suffix: string): Subject {
  const prelude = `
    import * as o from '../../dist/index.js';
    const vec = (v) => o.Vector3${suffix}.fromArray(v);
    const ray = (origin, direction) => new o.ParametrizedLine3${suffix}(origin, direction);
    const plane = (normal, offset) => new o.Hyperplane3${suffix}(normal, offset);
    const box = (min, max) => new o.AlignedBox3${suffix}(min, max);
    const sphere = (center, radius) => new o.Sphere3${suffix}(center, radius);
    const frustum = (m) => o.Frustum.fromMatrix(o.Matrix4${suffix}.fromArray(m), { depth: 'webgl' });`;
  return subject(`orthant ${suffix}`, prelude, {
    'ray, plane': 'r.intersectPlane(a[i]) ?? -1',
    'ray, box': 'r.intersectBox(a[i]) ?? -1',
    'ray, sphere': 'r.intersectSphere(a[i]) ?? -1',
    'ray, triangle': 'r.intersectTriangle(a[i], b[i], c[i]) ?? -1',
    'frustum, point': 'f.containsPoint(a[i]) ? 1 : -1',
    'frustum, sphere': 'f.intersectsSphere(a[i]) ? 1 : -1',
    'frustum, center and radius': 'f.intersectsSphere(a[i], b[i]) ? 1 : -1',
    'frustum, box': 'f.intersectsBox(a[i]) ? 1 : -1',
  });
}

const three = subject(
  'three',
  `import * as t from 'three';
  const vec = (v) => new t.Vector3(...v);
  const ray = (origin, direction) => new t.Ray(origin, direction);
  const plane = (normal, offset) => new t.Plane(normal, offset);
  const box = (min, max) => new t.Box3(min, max);
  const sphere = (center, radius) => new t.Sphere(center, radius);
  const frustum = (m) => new t.Frustum().setFromProjectionMatrix(new t.Matrix4().fromArray(m));
  const target = new t.Vector3(), ball = new t.Sphere();`,
  {
    'ray, plane': 'r.distanceToPlane(a[i]) ?? -1',
    'ray, box': 'r.intersectBox(a[i], target) ? 1 : -1',
    'ray, sphere': 'r.intersectSphere(a[i], target) ? 1 : -1',
    'ray, triangle': 'r.intersectTriangle(a[i], b[i], c[i], false, target) ? 1 : -1',
    'frustum, point': 'f.containsPoint(a[i]) ? 1 : -1',
    'frustum, sphere': 'f.intersectsSphere(a[i]) ? 1 : -1',
    'frustum, center and radius': 'f.intersectsSphere(ball.set(a[i], b[i])) ? 1 : -1',
    'frustum, box': 'f.intersectsBox(a[i]) ? 1 : -1',
  },
);

// mathcat has no frustum, so this is the loop over its planes that a user would write. Its box test gives no t.
const mathcat = subject(
  'mathcat',
  `import { plane3, raycast3 } from 'mathcat';
  const vec = (v) => v;
  const ray = (origin, direction) => raycast3.fromValues(origin, direction, 100);
  const box = (min, max) => [...min, ...max];
  const sphere = (center, radius) => ({ center, radius });
  const frustum = (m) => [0, 1, 2, 3, 4, 5].map((side) => {
    const [x, y, z, w] = [0, 4, 8, 12].map((j) => m[j + 3] + (side & 1 ? -1 : 1) * m[j + (side >> 1)]);
    return plane3.normalize(plane3.create(), { normal: [x, y, z], constant: w });
  });
  function sees(f, center, radius) {
    for (let k = 0; k < 6; k++) if (plane3.distanceToPoint(f[k], center) < -radius) return false;
    return true;
  }
  const hit = raycast3.createIntersectsTriangleResult();`,
  {
    'ray, box': 'raycast3.intersectsBox3(r, a[i]) ? 1 : -1',
    'ray, triangle':
      '(raycast3.intersectsTriangle(hit, r, a[i], b[i], c[i], false), hit.hit ? hit.fraction : -1)',
    'frustum, point': 'sees(f, a[i], 0) ? 1 : -1',
    'frustum, sphere': 'sees(f, a[i].center, a[i].radius) ? 1 : -1',
    'frustum, center and radius': 'sees(f, a[i], b[i]) ? 1 : -1',
  },
);

const OURS = ['f', 'd'].map(orthant);

export const shapeSuite: Suite = {
  name: 'shapes',
  title: 'Ray tests and culling',
  count: 1024,
  unit: 'ns',
  tolerance: 0,
  subjects: [...OURS, three, mathcat],
  ratios: OURS.map(({ name }) => ({ numerator: name, denominator: 'three', mostInAnyRow: 1 })),
  remarks: (results) =>
    [...results].map(([row, timings]) => {
      const bytes = Math.max(...OURS.map(({ name }) => timings.get(name)?.bytes ?? 0));
      return `- Bytes allocated by a call, ${row}: ${bytes.toFixed(1)}`;
    }),
};
