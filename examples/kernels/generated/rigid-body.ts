// Generated from "../rigid-body.ts" by `orthant generate`. Do not edit.
// integrate: 303 operations

import type { Vector3d } from 'orthant';
import { type ParameterOf, type Stored, doubles, layoutOf, packedIn, throughCopies } from 'orthant/runtime';
import * as plain from '../rigid-body.js';

const layoutMatrix3d = /* @__PURE__ */ layoutOf('Matrix3d', 'matrix', 'f64', 3, 3);
const layoutVector3d = /* @__PURE__ */ layoutOf('Vector3d', 'matrix', 'f64', 3, 1);
const layoutQuaterniond = /* @__PURE__ */ layoutOf('Quaterniond', 'quaternion', 'f64', 4, 1);
const integrateOperands = [
  layoutMatrix3d,
  layoutVector3d,
  layoutVector3d,
  layoutQuaterniond,
  layoutVector3d,
  layoutVector3d,
  layoutVector3d,
];
const numbers = /* @__PURE__ */ doubles(2);

/** Moves a body on by `dt`, under gravity and a force and a torque in world space. */
export function integrate(
  body: ParameterOf<typeof plain.integrate, 0>,
  force: Vector3d,
  torque: Vector3d,
  dt: number,
): void {
  if (typeof body.mass === 'number' && typeof dt === 'number') {
    numbers[0] = body.mass;
    numbers[1] = dt;
    if (
      fusedIntegrate(
        body.inertia as never,
        body.position as never,
        body.velocity as never,
        body.orientation as never,
        body.spin as never,
        force as never,
        torque as never,
      ) ||
      throughCopies(
        fusedIntegrate,
        integrateOperands,
        'rwwwwrr',
        body.inertia,
        body.position,
        body.velocity,
        body.orientation,
        body.spin,
        force,
        torque,
      )
    ) {
      return;
    }
  }
  plain.integrate(body, force, torque, dt);
}

function fusedIntegrate(
  bodyInertia: Stored,
  bodyPosition: Stored,
  bodyVelocity: Stored,
  bodyOrientation: Stored,
  bodySpin: Stored,
  force: Stored,
  torque: Stored,
): boolean {
  const bodyInertiaData = bodyInertia?._isMatrix3d ? bodyInertia._m : packedIn(bodyInertia, layoutMatrix3d);
  if (
    bodyInertiaData === undefined ||
    !bodyPosition?._isVector3d ||
    !bodyVelocity?._isVector3d ||
    !bodyOrientation?._isQuaterniond ||
    !bodySpin?._isVector3d ||
    !force?._isVector3d ||
    !torque?._isVector3d
  )
    return false;
  if (
    bodyPosition === bodyVelocity ||
    bodyPosition === bodySpin ||
    bodyPosition === force ||
    bodyPosition === torque ||
    bodyVelocity === bodySpin ||
    bodyVelocity === force ||
    bodyVelocity === torque ||
    bodySpin === force ||
    bodySpin === torque
  )
    return false;
  const bodyOrientationY = bodyOrientation._y;
  const t0 = bodyOrientationY + bodyOrientationY;
  const t1 = t0 * bodyOrientationY;
  const bodyOrientationZ = bodyOrientation._z;
  const t2 = bodyOrientationZ + bodyOrientationZ;
  const t3 = t2 * bodyOrientationZ;
  const t4 = 1 - (t1 + t3);
  const bodyInertia00 = bodyInertiaData[0];
  const bodyOrientationX = bodyOrientation._x;
  const t5 = bodyOrientationX + bodyOrientationX;
  const t6 = t5 * bodyOrientationY;
  const bodyOrientationW = bodyOrientation._w;
  const t7 = t2 * bodyOrientationW;
  const t8 = t6 - t7;
  const bodyInertia10 = bodyInertiaData[1];
  const t9 = t5 * bodyOrientationZ;
  const t10 = t0 * bodyOrientationW;
  const t11 = t9 + t10;
  const bodyInertia20 = bodyInertiaData[2];
  const t12 = t4 * bodyInertia00 + t8 * bodyInertia10 + t11 * bodyInertia20;
  const bodyInertia01 = bodyInertiaData[3];
  const bodyInertia11 = bodyInertiaData[4];
  const bodyInertia21 = bodyInertiaData[5];
  const t13 = t4 * bodyInertia01 + t8 * bodyInertia11 + t11 * bodyInertia21;
  const bodyInertia02 = bodyInertiaData[6];
  const bodyInertia12 = bodyInertiaData[7];
  const bodyInertia22 = bodyInertiaData[8];
  const t14 = t4 * bodyInertia02 + t8 * bodyInertia12 + t11 * bodyInertia22;
  const t15 = t12 * t4 + t13 * t8 + t14 * t11;
  const t16 = t6 + t7;
  const t17 = t5 * bodyOrientationX;
  const t18 = 1 - (t3 + t17);
  const t19 = t0 * bodyOrientationZ;
  const t20 = t5 * bodyOrientationW;
  const t21 = t19 - t20;
  const t22 = t16 * bodyInertia00 + t18 * bodyInertia10 + t21 * bodyInertia20;
  const t23 = t16 * bodyInertia01 + t18 * bodyInertia11 + t21 * bodyInertia21;
  const t24 = t16 * bodyInertia02 + t18 * bodyInertia12 + t21 * bodyInertia22;
  const t25 = t22 * t4 + t23 * t8 + t24 * t11;
  const t26 = t9 - t10;
  const t27 = t19 + t20;
  const t28 = 1 - (t17 + t1);
  const t29 = t26 * bodyInertia00 + t27 * bodyInertia10 + t28 * bodyInertia20;
  const t30 = t26 * bodyInertia01 + t27 * bodyInertia11 + t28 * bodyInertia21;
  const t31 = t26 * bodyInertia02 + t27 * bodyInertia12 + t28 * bodyInertia22;
  const t32 = t29 * t4 + t30 * t8 + t31 * t11;
  const t33 = t12 * t16 + t13 * t18 + t14 * t21;
  const t34 = t22 * t16 + t23 * t18 + t24 * t21;
  const t35 = t29 * t16 + t30 * t18 + t31 * t21;
  const t36 = t12 * t26 + t13 * t27 + t14 * t28;
  const t37 = t22 * t26 + t23 * t27 + t24 * t28;
  const t38 = t29 * t26 + t30 * t27 + t31 * t28;
  const t39 =
    (t15 * t15 + t25 * t25 + t32 * t32 + 1e-56) *
    (t33 * t33 + t34 * t34 + t35 * t35 + 1e-56) *
    (t36 * t36 + t37 * t37 + t38 * t38 + 1e-56);
  if (!(t39 > 0)) return false;
  const t40 = t34 * t38 - t35 * t37;
  const t41 = t35 * t36 - t33 * t38;
  const t42 = t33 * t37 - t34 * t36;
  const t43 = t15 * t40 + t25 * t41 + t32 * t42;
  if (!(t43 * t43 > 1e-18 * t39)) return false;
  const bodySpinX = bodySpin._x;
  const t44 = 1 / t43;
  const bodySpinY = bodySpin._y;
  const bodySpinZ = bodySpin._z;
  const t45 = t32 * bodySpinX + t35 * bodySpinY + t38 * bodySpinZ;
  const t46 = t25 * bodySpinX + t34 * bodySpinY + t37 * bodySpinZ;
  const t47 = torque._x - (bodySpinY * t45 - bodySpinZ * t46);
  const t48 = t15 * bodySpinX + t33 * bodySpinY + t36 * bodySpinZ;
  const t49 = torque._y - (bodySpinZ * t48 - bodySpinX * t45);
  const t50 = torque._z - (bodySpinX * t46 - bodySpinY * t48);
  const dt = numbers[1];
  const t51 = bodySpinX + (t40 * t44 * t47 + t41 * t44 * t49 + t42 * t44 * t50) * dt;
  const t52 = dt / 2;
  const t53 = t51 * t52;
  const t54 =
    bodySpinY +
    ((t32 * t37 - t25 * t38) * t44 * t47 +
      (t15 * t38 - t32 * t36) * t44 * t49 +
      (t25 * t36 - t15 * t37) * t44 * t50) *
      dt;
  const t55 = t54 * t52;
  const t56 = t32 === 0 && t35 === 0 && t38 === 1;
  const t57 = t56 ? 0 : (t25 * t35 - t32 * t34) * t44;
  const t58 = t56 ? 0 : (t32 * t33 - t15 * t35) * t44;
  const t59 = t56 ? 1 : (t15 * t34 - t25 * t33) * t44;
  const t60 = bodySpinZ + (t57 * t47 + t58 * t49 + t59 * t50) * dt;
  const t61 = t60 * t52;
  const t62 = bodyOrientationX + t53 * bodyOrientationW + (t55 * bodyOrientationZ - t61 * bodyOrientationY);
  const t63 = bodyOrientationY + t55 * bodyOrientationW + (t61 * bodyOrientationX - t53 * bodyOrientationZ);
  const t64 = bodyOrientationZ + t61 * bodyOrientationW + (t53 * bodyOrientationY - t55 * bodyOrientationX);
  const t65 = bodyOrientationW - (t53 * bodyOrientationX + t55 * bodyOrientationY + t61 * bodyOrientationZ);
  const t66 = t62 * t62 + t63 * t63 + t64 * t64 + t65 * t65;
  if (!(t66 > 1e-280 || (t62 === 0 && t63 === 0 && t64 === 0 && t65 === 0))) return false;
  if (!(t66 < 1e300)) return false;
  const t67 = 1 / numbers[0];
  const t68 = bodyVelocity._x + (0 + force._x * t67) * dt;
  bodyPosition._x = bodyPosition._x + t68 * dt;
  const t69 = bodyVelocity._y + (-9.81 + force._y * t67) * dt;
  bodyPosition._y = bodyPosition._y + t69 * dt;
  const t70 = bodyVelocity._z + (0 + force._z * t67) * dt;
  bodyPosition._z = bodyPosition._z + t70 * dt;
  bodyVelocity._x = t68;
  bodyVelocity._y = t69;
  bodyVelocity._z = t70;
  const t71 = Math.sqrt(t66) + 1e-300;
  bodyOrientation._x = t62 / t71;
  bodyOrientation._y = t63 / t71;
  bodyOrientation._z = t64 / t71;
  bodyOrientation._w = t65 / t71;
  bodySpin._x = t51;
  bodySpin._y = t54;
  bodySpin._z = t60;
  return true;
}
