// What a kernel may use of the rotations and shapes that are made of vectors and numbers, written as in members.ts.

const each = (names, text) => Object.fromEntries(names.split(/\s+/).map((name) => [name, text(name)]));

/** `a` and `b` are two values of one class. */
const copies = (a, b) => ({
  scalar: `${a}.scalar === 'f32'`,
  clone: `${a}.clone() ; ${a}.clone(${b})`,
  assign: `${a}.assign(${b})`,
  cast: `${a}.cast('f32') ; ${a}.cast('f64')`,
});

const rotation = (a, b, vector) => ({
  ...copies(a, b),
  dimension: `${a}.dimension`,
  angle: `(${a}.angle += s)`,
  inverse: `${a}.inverse() ; ${a}.inverse(${b})`,
  toRotationMatrix: `${a}.toRotationMatrix(%)`,
  rotate: `${a}.rotate(${vector}%)`,
});

const shape = (a, b, flat) => ({
  ...copies(a, b),
  dim: `${a}.dim()`,
  equals: `[${a}.equals(${b}), ${a}.equals(${a}.clone())]`,
  transform: `${a}.transform(I)`,
  transformed: `${a}.transformed(X.matrix()) ; ${a}.transformed(X, ${b})${flat ? ` ; ${flat}.transformed(X2)` : ''}`,
});

export const COMPOSITES = {
  'axis-angle pairs': {
    ...rotation('turn', 'spin', 'm'),
    axis: 'turn.axis ; (turn.axis = u, turn) ; turn.axis.scaleInPlace(s).dot(turn.rotate(u))',
    toQuaternion: 'turn.toQuaternion(%)',
    mul: 'turn.mul(spin%) ; turn.mul(q) ; turn.mul(X) ; I.mul(turn) ; X.rotate(turn) ; new Isometry3§(turn) ; q.mulInPlace(turn).slerp(spin, s)',
  },
  'plane rotations': {
    ...rotation('turn2', 'spin2', 'u2'),
    ...each('smallestAngle smallestPositiveAngle', (name) => `turn2.${name}()`),
    slerp: 'turn2.slerp(spin2, s)',
    mul: 'turn2.mul(spin2) ; turn2.mul(X2) ; X2.mul(turn2) ; I2.prerotate(turn2) ; Affine2§.from(turn2)',
  },
  boxes: {
    ...shape('box', 'crate', 'box2'),
    ...each('min max', (name) => `box.${name}().addInPlace(u) ; box2.${name}()`),
    set: 'box.set(box.max(), box.min())',
    ...each('setEmpty isEmpty volume', (name) => `[box.${name}(), box2.${name}()]`),
    ...each('center sizes diagonal', (name) => `box.${name}(%)`),
    corner:
      "[box.corner(5), box.corner('topLeftCeil'), box2.corner('bottomRight'), box.corner(s > 0 ? 1 : 6)]",
    clampPoint: 'box.clampPoint(u%)',
    ...each(
      'contains exteriorDistance squaredExteriorDistance',
      (name) => `[box.${name}(u), box.${name}(crate), box2.${name}(u2)]`,
    ),
    intersects: '[box.intersects(crate), box2.intersects(crate2)]',
    extend: 'box.extend(u) ; box2.extend(crate2)',
    ...each('merged clamp intersection', (name) => `box.${name}(crate)`),
    ...each('translate translated', (name) => `box.${name}(u)`),
  },
  planes: {
    ...shape('wall', 'slope', 'wall2'),
    normal: 'wall.normal().scaleInPlace(s)',
    ...each('offset normalize normalized', (name) => `[wall.${name}(), wall2.${name}()]`),
    coeffs: 'wall.coeffs(%)',
    set: 'wall.set(u, s) ; wall2.set(u2, v2)',
    ...each('signedDistance absDistance', (name) => `wall.${name}(u)`),
    projection: 'wall.projection(u%)',
    intersection: 'wall2.intersection(slope2%)',
  },
  lines: {
    ...shape('ray', 'beam', 'ray2'),
    ...each('origin direction', (name) => `ray.${name}().scaleInPlace(s)`),
    set: 'ray.set(u, v)',
    pointAt: 'ray.pointAt(s%)',
    ...each('distance squaredDistance projection', (name) => `[ray.${name}(u), ray2.${name}(u2)]`),
    ...each(
      'intersectionParameter intersectionPoint intersectPlane',
      (name) => `ray.${name}(wall) ; ray2.${name}(wall2)`,
    ),
    intersectBox: 'ray.intersectBox(box) ; ray2.intersectBox(box2)',
    intersectSphere: 'ray.intersectSphere(ball)',
    intersectTriangle:
      'ray.intersectTriangle(u, v, w) ; ray.intersectTriangle(u, v, w, { backfaceCulling: s > 0 })',
  },
  spheres: {
    ...shape('ball', 'orb'),
    center: 'ball.center().addInPlace(u)',
    ...each('radius volume', (name) => `ball.${name}()`),
    set: 'ball.set(u, h)',
    ...each('distance signedDistance translate translated', (name) => `ball.${name}(u)`),
    ...each('contains extend', (name) => `ball.${name}(u) ; ball.${name}(orb)`),
    intersects: 'ball.intersects(orb) ; ball.intersects(box) ; ball.intersects(wall)',
    merged: 'ball.merged(orb)',
  },
  frusta: {
    clone: 'view.clone()',
    assign: 'view.assign(sight)',
    setFromMatrix: "view.setFromMatrix(a4, { depth: 'webgpu', reversedZ: s > 0 })",
    containsPoint: 'view.containsPoint(u) ; new Frustum().containsPoint(u)',
    intersectsSphere: 'view.intersectsSphere(ball) ; view.intersectsSphere(u, h)',
    intersectsBox: 'view.intersectsBox(box)',
  },
};

/** Their classes, each with a use of its constructor and of each static. */
export const COMPOSITE_CLASSES = {
  AngleAxis:
    'new AngleAxis§(s, u) ; AngleAxis§.identity() ; AngleAxis§.fromQuaternion(q, turn) ; AngleAxis§.fromRotationMatrix(q.toRotationMatrix())',
  Rotation2D: 'new Rotation2D§(s) ; Rotation2D§.identity() ; Rotation2D§.fromRotationMatrix(a2)',
  AlignedBox3:
    'new AlignedBox3§() ; new AlignedBox3§(u) ; new AlignedBox3§(u, v) ; AlignedBox3§.fromPoints(m) ; AlignedBox2§.fromPoints([u2, v2])',
  Hyperplane3:
    'new Hyperplane3§(u, v) ; Hyperplane3§.fromCoeffs(u4) ; Hyperplane3§.through(u, v, w) ; Hyperplane2§.through(u2, v2) ; Hyperplane2§.fromLine(ray2)',
  ParametrizedLine3:
    'new ParametrizedLine3§(u, v) ; ParametrizedLine3§.through(u, v) ; ParametrizedLine2§.fromHyperplane(wall2)',
  Sphere3: 'new Sphere3§(u, h) ; Sphere3§.fromPoints(m)',
  Frustum: "Frustum.fromMatrix(Z, { depth: 'webgl' })",
};
