import type { Vector3d } from '../../../generated/Vector3d.js';
import type { Plane } from './hyperplane.js';
import type { Sphere } from './sphere.js';
import { distanceBetween, dot, isAtMost, lengthOf, type Triple } from './triples.js';
import { tripleOf, inDoubles } from './doubles.js';

// Each gives the least t >= 0 at which `o + t * d` is on the surface. Every test is put so that NaN misses.

// What hits a triangle must hit its bounds, so boxes and spheres count a miss that is only rounding as a hit. Such rare
// cases have functions of their own, which keeps the rest small enough for V8 to inline.

/** How far rounding may move a vertex in `hitTriangle`, as a share of its distance. */
const ROUNDING = 16 * Number.EPSILON;

/** A miss by a greater factor is clear at once, however large the shape. */
const NEARLY = 1 + 2 ** -26;

function ahead(t: number): number | undefined {
  // Adding zero turns -0 into 0.
  return t >= 0 && t < Infinity ? t + 0 : undefined;
}

export function hitPlane(o: Triple, d: Triple, plane: Plane): number | undefined {
  const height = plane._height(o);
  const slope = dot(plane._normal, d);
  if (height === 0) return Number.isNaN(slope) ? undefined : 0;
  return (height > 0 ? slope < 0 : slope > 0) ? ahead(-height / slope) : undefined;
}

/** Whether a ray that leaves one slab `gap` before it enters another misses the box by no more than rounding. */
function grazes(o: Triple, d: Triple, min: Triple, max: Triple, gap: number): boolean {
  return gap * lengthOf(d) <= ROUNDING * (distanceBetween(o, min) + distanceBetween(o, max));
}

/** Whether the box is not empty, and neither it nor the ray holds NaN. */
function canMeet(o: Triple, d: Triple, min: Triple, max: Triple): boolean {
  return isAtMost(min, max) && isAtMost(o, o) && isAtMost(d, d);
}

/** A ray that lies in a face gets 0 / 0 for it, which limits nothing: each comparison here lets NaN pass. */
export function hitBox(o: Triple, d: Triple, min: Triple, max: Triple): number | undefined {
  // Adding zero turns -0 into 0.
  const dx = d._x + 0;
  const enterX = ((dx < 0 ? max : min)._x - o._x) / dx;
  const leaveX = ((dx < 0 ? min : max)._x - o._x) / dx;
  const dy = d._y + 0;
  const enterY = ((dy < 0 ? max : min)._y - o._y) / dy;
  const leaveY = ((dy < 0 ? min : max)._y - o._y) / dy;
  if (enterX > leaveY * NEARLY || enterY > leaveX * NEARLY) return undefined;
  const dz = d._z + 0;
  const enterZ = ((dz < 0 ? max : min)._z - o._z) / dz;
  const leaveZ = ((dz < 0 ? min : max)._z - o._z) / dz;
  let enter = enterX > -Infinity ? enterX : -Infinity;
  let leave = leaveX < Infinity ? leaveX : Infinity;
  if (enterY > enter) enter = enterY;
  if (enterZ > enter) enter = enterZ;
  if (leaveY < leave) leave = leaveY;
  if (leaveZ < leave) leave = leaveZ;
  if (enter > leave * NEARLY || (enter > leave && !grazes(o, d, min, max, enter - leave))) return undefined;
  // `ahead` is spelled out: V8 does not inline a call that is seldom reached, and would box its argument.
  const t = enter >= 0 ? enter : leave;
  return t >= 0 && t < Infinity && canMeet(o, d, min, max) ? t + 0 : undefined;
}

/** Where a line that seems to pass a sphere by, with a discriminant of zero or less, touches it to within rounding. */
function touchSphere(o: Triple, d: Triple, sphere: Sphere, discriminant: number): number | undefined {
  const { _center: center, _radius: radius } = sphere;
  const [distance, speed2] = [distanceBetween(o, center), dot(d, d)];
  if (-discriminant > ROUNDING * radius * distance * speed2) return undefined;
  return distance <= radius ? 0 : ahead(dot(tripleOf(inDoubles(center).sub(inDoubles(o))), d) / speed2);
}

export function hitSphere(o: Triple, d: Triple, sphere: Sphere): number | undefined {
  const center = sphere._center;
  const radius2 = sphere._radius * sphere._radius;
  const { _x: dx, _y: dy, _z: dz } = d;
  const x = center._x - o._x;
  const y = center._y - o._y;
  const z = center._z - o._z;
  const speed2 = dx * dx + dy * dy + dz * dz;
  // The moment of the line about the centre. The textbook discriminant cancels to nothing for a far, small sphere.
  const mx = y * dz - z * dy;
  const my = z * dx - x * dz;
  const mz = x * dy - y * dx;
  const moment2 = mx * mx + my * my + mz * mz;
  if (!(moment2 <= radius2 * speed2 * NEARLY)) return undefined;
  const discriminant = radius2 * speed2 - moment2;
  if (discriminant <= 0) return touchSphere(o, d, sphere, discriminant);
  const approach = x * dx + y * dy + z * dz;
  const power = x * x + y * y + z * z - radius2;
  // A point of the surface may round to just outside it.
  if (power >= 0 && power <= 2 ** -51 * radius2) return 0;
  const root = Math.sqrt(discriminant);
  // Each root in the form that adds numbers of one sign.
  if (power > 0) return approach > 0 ? ahead(power / (approach + root)) : undefined;
  return ahead(approach > 0 ? (approach + root) / speed2 : power / (approach - root));
}

function areOnOneSide(a: number, b: number, c: number): boolean {
  return a > 0 ? b > 0 && c > 0 : a < 0 && b < 0 && c < 0;
}

function hitsBounds(o: Triple, d: Triple, ...corners: Triple[]): boolean {
  const [a, b, c] = corners as unknown as Vector3d[];
  return hitBox(o, d, tripleOf(a.cwiseMin(b).cwiseMin(c)), tripleOf(a.cwiseMax(b).cwiseMax(c))) !== undefined;
}

/**
 * Each vertex is projected along the ray by itself, so triangles that share it agree on where it is; and rounding can
 * turn the sign of a 2x2 determinant to zero, but not over. So a mesh has no gaps. It is one function because a call
 * in the middle costs a tenth of its time.
 */
export function hitTriangle(
  o: Triple,
  d: Triple,
  a: Triple,
  b: Triple,
  c: Triple,
  frontOnly: boolean,
): number | undefined {
  let { _x: di, _y: dj, _z: dk } = d;
  let ai = a._x - o._x;
  let aj = a._y - o._y;
  let ak = a._z - o._z;
  let bi = b._x - o._x;
  let bj = b._y - o._y;
  let bk = b._z - o._z;
  let ci = c._x - o._x;
  let cj = c._y - o._y;
  let ck = c._z - o._z;
  // Turns the axes until k is the one that the ray follows most.
  while (dk * dk < di * di || dk * dk < dj * dj) {
    const d0 = di;
    di = dj;
    dj = dk;
    dk = d0;
    const a0 = ai;
    ai = aj;
    aj = ak;
    ak = a0;
    const b0 = bi;
    bi = bj;
    bj = bk;
    bk = b0;
    const c0 = ci;
    ci = cj;
    cj = ck;
    ck = c0;
  }
  const ap = ai * dk - ak * di;
  const bp = bi * dk - bk * di;
  const cp = ci * dk - ck * di;
  const aq = aj * dk - ak * dj;
  const bq = bj * dk - bk * dj;
  const cq = cj * dk - ck * dj;
  const u = bp * cq - bq * cp;
  const v = cp * aq - cq * ap;
  const w = ap * bq - aq * bp;
  if (u > 0 ? v < 0 || w < 0 : u < 0 ? v > 0 || w > 0 : v > 0 ? w < 0 : v < 0 && w > 0) return undefined;
  // A zero may be rounding, far along the line of an edge.
  const isOnAnEdge = u === 0 || v === 0 || w === 0;
  if (isOnAnEdge && (areOnOneSide(ap, bp, cp) || areOnOneSide(aq, bq, cq))) return undefined;

  const ux = b._x - a._x;
  const uy = b._y - a._y;
  const uz = b._z - a._z;
  const vx = c._x - a._x;
  const vy = c._y - a._y;
  const vz = c._z - a._z;
  const nx = uy * vz - uz * vy;
  const ny = uz * vx - ux * vz;
  const nz = ux * vy - uy * vx;
  const slope = nx * d._x + ny * d._y + nz * d._z;
  // A slope within its own rounding means a triangle without area, or one seen edge-on.
  const rounding =
    Math.abs(d._x) * (Math.abs(uy * vz) + Math.abs(uz * vy)) +
    Math.abs(d._y) * (Math.abs(uz * vx) + Math.abs(ux * vz)) +
    Math.abs(d._z) * (Math.abs(ux * vy) + Math.abs(uy * vx));
  if (!((frontOnly ? -slope : Math.abs(slope)) > 4 * Number.EPSILON * rounding)) return undefined;
  const x = a._x - o._x;
  const y = a._y - o._y;
  const z = a._z - o._z;
  const height = nx * x + ny * y + nz * z;
  const t = ahead(height / slope);
  // From nearly within the triangle's plane, rounding can turn the sign of t, or outgrow what `hitBox` allows for.
  const size2 = ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz;
  const isClear = height * height > 1e-11 * size2 * size2 * (size2 + x * x + y * y + z * z);
  return t === undefined || isClear || hitsBounds(o, d, a, b, c) ? t : undefined;
}
