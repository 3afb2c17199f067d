// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallGeneralSolver } from '../../src/core/fast/small-solvers.js';

/** QR with pivoted columns, by size. */
export const smallColumnQr: Readonly<Record<number, SmallGeneralSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
  const a00 = a[0];
  const a10 = a[1];
  const t0 = a00 * a00 + a10 * a10;
  if (!(t0 > 1e-280)) return false;
  const a01 = a[2];
  const a11 = a[3];
  const t1 = a01 * a01 + a11 * a11;
  if (!(t1 > 1e-280)) return false;
  let t2, t3, t4, t5, t6, t7;
  if (Math.abs(Math.sqrt(t1)) > Math.abs(Math.sqrt(t0))) {
    t2 = a01;
    t3 = a11;
    t4 = 1;
    t5 = a00;
    t6 = a10;
    t7 = 0;
  } else {
    t2 = a00;
    t3 = a10;
    t4 = 0;
    t5 = a01;
    t6 = a11;
    t7 = 1;
  }

  const t8 = t3 * t3;
  if (!(t8 > 1e-280)) return false;
  const t9 = Math.abs(t2);
  const t10 = Math.sqrt(t8);
  let t11, t12;
  if (t9 < t10) {
    t11 = t9;
    t12 = t10;
  } else {
    t11 = t10;
    t12 = t9;
  }

  const t13 = t11 / t12;
  const t14 = Math.sqrt(1 + t13 * t13) * t12;
  const t15 = t2 >= 0 ? -t14 : t14;
  const t16 = Math.abs(t15);
  const t17 = (t15 - t2) / t15;
  const t18 = t3 / (t2 - t15);
  const t19 = t17 * (t5 + (0 + t6 * t18));
  const t20 = t5 - t19;
  const t21 = t6 - t19 * t18;
  const t22 = Math.abs(t21);
  const t23 = 3e-4 * Math.max(Math.max(t16, Math.abs(t20)), t22);
  if (!(t16 > t23)) return false;
  if (!(t22 > t23)) return false;
  factors[0] = t15;
  factors[1] = t18;
  factors[2] = t20;
  factors[3] = t21;
  colOrder[0] = t4;
  colOrder[1] = t7;
  taus[0] = t17;
  return true;
}

function solve2(
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const t0 = taus[0] * (b0 + (0 + b1 * f10));
  const t1 = (b1 - t0 * f10) / factors[3];
  x[to0] = (b0 - t0 - factors[2] * t1) / factors[0];
  x[to1] = t1;
}

function factor3(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
  const a00 = a[0];
  const a10 = a[1];
  const a20 = a[2];
  const t0 = a00 * a00 + a10 * a10 + a20 * a20;
  if (!(t0 > 1e-280)) return false;
  const a01 = a[3];
  const a11 = a[4];
  const a21 = a[5];
  const t1 = a01 * a01 + a11 * a11 + a21 * a21;
  if (!(t1 > 1e-280)) return false;
  const a02 = a[6];
  const a12 = a[7];
  const a22 = a[8];
  const t2 = a02 * a02 + a12 * a12 + a22 * a22;
  if (!(t2 > 1e-280)) return false;
  const t3 = Math.abs(Math.sqrt(t2));
  const t4 = Math.abs(Math.sqrt(t0));
  const t5 = Math.abs(Math.sqrt(t1));
  let t6, t7, t8, t9, t10, t11, t12, t13;
  if (t5 > t4 && t5 >= t3) {
    t6 = a01;
    t7 = a11;
    t8 = a21;
    t9 = 1;
    t10 = a00;
    t11 = a10;
    t12 = a20;
    t13 = 0;
  } else {
    t6 = a00;
    t7 = a10;
    t8 = a20;
    t9 = 0;
    t10 = a01;
    t11 = a11;
    t12 = a21;
    t13 = 1;
  }

  let t14, t15, t16, t17, t18, t19, t20, t21;
  if (t3 > t4 && t3 > t5) {
    t14 = a02;
    t15 = a12;
    t16 = a22;
    t17 = 2;
    t18 = t6;
    t19 = t7;
    t20 = t8;
    t21 = t9;
  } else {
    t14 = t6;
    t15 = t7;
    t16 = t8;
    t17 = t9;
    t18 = a02;
    t19 = a12;
    t20 = a22;
    t21 = 2;
  }

  const t22 = t15 * t15 + t16 * t16;
  if (!(t22 > 1e-280)) return false;
  const t23 = Math.abs(t14);
  const t24 = Math.sqrt(t22);
  let t25, t26;
  if (t23 < t24) {
    t25 = t23;
    t26 = t24;
  } else {
    t25 = t24;
    t26 = t23;
  }

  const t27 = t25 / t26;
  const t28 = Math.sqrt(1 + t27 * t27) * t26;
  const t29 = t14 >= 0 ? -t28 : t28;
  const t30 = (t29 - t14) / t29;
  const t31 = t14 - t29;
  const t32 = t15 / t31;
  const t33 = t16 / t31;
  const t34 = t30 * (t10 + (0 + t11 * t32 + t12 * t33));
  const t35 = t11 - t34 * t32;
  const t36 = t12 - t34 * t33;
  const t37 = t35 * t35 + t36 * t36;
  if (!(t37 > 1e-280)) return false;
  const t38 = t30 * (t18 + (0 + t19 * t32 + t20 * t33));
  const t39 = t19 - t38 * t32;
  const t40 = t20 - t38 * t33;
  const t41 = t39 * t39 + t40 * t40;
  if (!(t41 > 1e-280)) return false;
  const t42 = t10 - t34;
  const t43 = t18 - t38;
  let t44, t45, t46, t47, t48, t49, t50, t51;
  if (Math.abs(Math.sqrt(t41)) > Math.abs(Math.sqrt(t37))) {
    t44 = t43;
    t45 = t39;
    t46 = t40;
    t47 = t21;
    t48 = t42;
    t49 = t35;
    t50 = t36;
    t51 = t13;
  } else {
    t44 = t42;
    t45 = t35;
    t46 = t36;
    t47 = t13;
    t48 = t43;
    t49 = t39;
    t50 = t40;
    t51 = t21;
  }

  const t52 = t46 * t46;
  if (!(t52 > 1e-280)) return false;
  const t53 = Math.abs(t29);
  const t54 = Math.abs(t45);
  const t55 = Math.sqrt(t52);
  let t56, t57;
  if (t54 < t55) {
    t56 = t54;
    t57 = t55;
  } else {
    t56 = t55;
    t57 = t54;
  }

  const t58 = t56 / t57;
  const t59 = Math.sqrt(1 + t58 * t58) * t57;
  const t60 = t45 >= 0 ? -t59 : t59;
  const t61 = Math.abs(t60);
  const t62 = (t60 - t45) / t60;
  const t63 = t46 / (t45 - t60);
  const t64 = t62 * (t49 + (0 + t50 * t63));
  const t65 = t49 - t64;
  const t66 = t50 - t64 * t63;
  const t67 = Math.abs(t66);
  const t68 =
    3e-4 *
    Math.max(
      Math.max(Math.max(Math.max(Math.max(t53, Math.abs(t44)), t61), Math.abs(t48)), Math.abs(t65)),
      t67,
    );
  if (!(t53 > t68)) return false;
  if (!(t61 > t68)) return false;
  if (!(t67 > t68)) return false;
  factors[0] = t29;
  factors[1] = t32;
  factors[2] = t33;
  factors[3] = t44;
  factors[4] = t60;
  factors[5] = t63;
  factors[6] = t48;
  factors[7] = t65;
  factors[8] = t66;
  colOrder[0] = t17;
  colOrder[1] = t47;
  colOrder[2] = t51;
  taus[0] = t30;
  taus[1] = t62;
  return true;
}

function solve3(
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const to2 = (at + colOrder[2]) | 0;
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const b2 = x[(at + 2) | 0];
  const f20 = factors[2];
  const t0 = taus[0] * (b0 + (0 + b1 * f10 + b2 * f20));
  const t1 = b2 - t0 * f20;
  const t2 = b1 - t0 * f10;
  const f21 = factors[5];
  const t3 = taus[1] * (t2 + (0 + t1 * f21));
  const t4 = (t1 - t3 * f21) / factors[8];
  const t5 = (t2 - t3 - factors[7] * t4) / factors[4];
  x[to0] = (b0 - t0 - factors[6] * t4 - factors[3] * t5) / factors[0];
  x[to1] = t5;
  x[to2] = t4;
}

function factor4(
  a: number[],
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
  const a00 = a[0];
  const a10 = a[1];
  const a20 = a[2];
  const a30 = a[3];
  const t0 = a00 * a00 + a10 * a10 + a20 * a20 + a30 * a30;
  if (!(t0 > 1e-280)) return false;
  const a01 = a[4];
  const a11 = a[5];
  const a21 = a[6];
  const a31 = a[7];
  const t1 = a01 * a01 + a11 * a11 + a21 * a21 + a31 * a31;
  if (!(t1 > 1e-280)) return false;
  const a02 = a[8];
  const a12 = a[9];
  const a22 = a[10];
  const a32 = a[11];
  const t2 = a02 * a02 + a12 * a12 + a22 * a22 + a32 * a32;
  if (!(t2 > 1e-280)) return false;
  const a03 = a[12];
  const a13 = a[13];
  const a23 = a[14];
  const a33 = a[15];
  const t3 = a03 * a03 + a13 * a13 + a23 * a23 + a33 * a33;
  if (!(t3 > 1e-280)) return false;
  const t4 = Math.abs(Math.sqrt(t3));
  const t5 = Math.abs(Math.sqrt(t0));
  const t6 = Math.abs(Math.sqrt(t1));
  const t7 = Math.abs(Math.sqrt(t2));
  let t8, t9, t10, t11, t12, t13, t14, t15, t16, t17;
  if (t6 > t5 && t6 >= t4 && t6 >= t7) {
    t8 = a01;
    t9 = a11;
    t10 = a21;
    t11 = a31;
    t12 = 1;
    t13 = a00;
    t14 = a10;
    t15 = a20;
    t16 = a30;
    t17 = 0;
  } else {
    t8 = a00;
    t9 = a10;
    t10 = a20;
    t11 = a30;
    t12 = 0;
    t13 = a01;
    t14 = a11;
    t15 = a21;
    t16 = a31;
    t17 = 1;
  }

  let t18, t19, t20, t21, t22, t23, t24, t25, t26, t27;
  if (t7 > t5 && t7 > t6 && t7 >= t4) {
    t18 = a02;
    t19 = a12;
    t20 = a22;
    t21 = a32;
    t22 = 2;
    t23 = t8;
    t24 = t9;
    t25 = t10;
    t26 = t11;
    t27 = t12;
  } else {
    t18 = t8;
    t19 = t9;
    t20 = t10;
    t21 = t11;
    t22 = t12;
    t23 = a02;
    t24 = a12;
    t25 = a22;
    t26 = a32;
    t27 = 2;
  }

  let t28, t29, t30, t31, t32, t33, t34, t35, t36, t37;
  if (t4 > t5 && t4 > t6 && t4 > t7) {
    t28 = a03;
    t29 = a13;
    t30 = a23;
    t31 = a33;
    t32 = 3;
    t33 = t18;
    t34 = t19;
    t35 = t20;
    t36 = t21;
    t37 = t22;
  } else {
    t28 = t18;
    t29 = t19;
    t30 = t20;
    t31 = t21;
    t32 = t22;
    t33 = a03;
    t34 = a13;
    t35 = a23;
    t36 = a33;
    t37 = 3;
  }

  const t38 = t29 * t29 + t30 * t30 + t31 * t31;
  if (!(t38 > 1e-280)) return false;
  const t39 = Math.abs(t28);
  const t40 = Math.sqrt(t38);
  let t41, t42;
  if (t39 < t40) {
    t41 = t39;
    t42 = t40;
  } else {
    t41 = t40;
    t42 = t39;
  }

  const t43 = t41 / t42;
  const t44 = Math.sqrt(1 + t43 * t43) * t42;
  const t45 = t28 >= 0 ? -t44 : t44;
  const t46 = (t45 - t28) / t45;
  const t47 = t28 - t45;
  const t48 = t29 / t47;
  const t49 = t30 / t47;
  const t50 = t31 / t47;
  const t51 = t46 * (t13 + (0 + t14 * t48 + t15 * t49 + t16 * t50));
  const t52 = t14 - t51 * t48;
  const t53 = t15 - t51 * t49;
  const t54 = t16 - t51 * t50;
  const t55 = t52 * t52 + t53 * t53 + t54 * t54;
  if (!(t55 > 1e-280)) return false;
  const t56 = t46 * (t23 + (0 + t24 * t48 + t25 * t49 + t26 * t50));
  const t57 = t24 - t56 * t48;
  const t58 = t25 - t56 * t49;
  const t59 = t26 - t56 * t50;
  const t60 = t57 * t57 + t58 * t58 + t59 * t59;
  if (!(t60 > 1e-280)) return false;
  const t61 = t46 * (t33 + (0 + t34 * t48 + t35 * t49 + t36 * t50));
  const t62 = t34 - t61 * t48;
  const t63 = t35 - t61 * t49;
  const t64 = t36 - t61 * t50;
  const t65 = t62 * t62 + t63 * t63 + t64 * t64;
  if (!(t65 > 1e-280)) return false;
  const t66 = Math.abs(Math.sqrt(t65));
  const t67 = Math.abs(Math.sqrt(t55));
  const t68 = Math.abs(Math.sqrt(t60));
  const t69 = t33 - t61;
  const t70 = t13 - t51;
  const t71 = t23 - t56;
  let t72, t73, t74, t75, t76, t77, t78, t79, t80, t81;
  if (t68 > t67 && t68 >= t66) {
    t72 = t71;
    t73 = t57;
    t74 = t58;
    t75 = t59;
    t76 = t27;
    t77 = t70;
    t78 = t52;
    t79 = t53;
    t80 = t54;
    t81 = t17;
  } else {
    t72 = t70;
    t73 = t52;
    t74 = t53;
    t75 = t54;
    t76 = t17;
    t77 = t71;
    t78 = t57;
    t79 = t58;
    t80 = t59;
    t81 = t27;
  }

  let t82, t83, t84, t85, t86, t87, t88, t89, t90, t91;
  if (t66 > t67 && t66 > t68) {
    t82 = t69;
    t83 = t62;
    t84 = t63;
    t85 = t64;
    t86 = t37;
    t87 = t72;
    t88 = t73;
    t89 = t74;
    t90 = t75;
    t91 = t76;
  } else {
    t82 = t72;
    t83 = t73;
    t84 = t74;
    t85 = t75;
    t86 = t76;
    t87 = t69;
    t88 = t62;
    t89 = t63;
    t90 = t64;
    t91 = t37;
  }

  const t92 = t84 * t84 + t85 * t85;
  if (!(t92 > 1e-280)) return false;
  const t93 = Math.abs(t83);
  const t94 = Math.sqrt(t92);
  let t95, t96;
  if (t93 < t94) {
    t95 = t93;
    t96 = t94;
  } else {
    t95 = t94;
    t96 = t93;
  }

  const t97 = t95 / t96;
  const t98 = Math.sqrt(1 + t97 * t97) * t96;
  const t99 = t83 >= 0 ? -t98 : t98;
  const t100 = (t99 - t83) / t99;
  const t101 = t83 - t99;
  const t102 = t84 / t101;
  const t103 = t85 / t101;
  const t104 = t100 * (t78 + (0 + t79 * t102 + t80 * t103));
  const t105 = t79 - t104 * t102;
  const t106 = t80 - t104 * t103;
  const t107 = t105 * t105 + t106 * t106;
  if (!(t107 > 1e-280)) return false;
  const t108 = t100 * (t88 + (0 + t89 * t102 + t90 * t103));
  const t109 = t89 - t108 * t102;
  const t110 = t90 - t108 * t103;
  const t111 = t109 * t109 + t110 * t110;
  if (!(t111 > 1e-280)) return false;
  const t112 = t78 - t104;
  const t113 = t88 - t108;
  let t114, t115, t116, t117, t118, t119, t120, t121, t122, t123;
  if (Math.abs(Math.sqrt(t111)) > Math.abs(Math.sqrt(t107))) {
    t114 = t87;
    t115 = t113;
    t116 = t109;
    t117 = t110;
    t118 = t91;
    t119 = t77;
    t120 = t112;
    t121 = t105;
    t122 = t106;
    t123 = t81;
  } else {
    t114 = t77;
    t115 = t112;
    t116 = t105;
    t117 = t106;
    t118 = t81;
    t119 = t87;
    t120 = t113;
    t121 = t109;
    t122 = t110;
    t123 = t91;
  }

  const t124 = t117 * t117;
  if (!(t124 > 1e-280)) return false;
  const t125 = Math.abs(t45);
  const t126 = Math.abs(t99);
  const t127 = Math.abs(t116);
  const t128 = Math.sqrt(t124);
  let t129, t130;
  if (t127 < t128) {
    t129 = t127;
    t130 = t128;
  } else {
    t129 = t128;
    t130 = t127;
  }

  const t131 = t129 / t130;
  const t132 = Math.sqrt(1 + t131 * t131) * t130;
  const t133 = t116 >= 0 ? -t132 : t132;
  const t134 = Math.abs(t133);
  const t135 = (t133 - t116) / t133;
  const t136 = t117 / (t116 - t133);
  const t137 = t135 * (t121 + (0 + t122 * t136));
  const t138 = t121 - t137;
  const t139 = t122 - t137 * t136;
  const t140 = Math.abs(t139);
  const t141 =
    3e-4 *
    Math.max(
      Math.max(
        Math.max(
          Math.max(
            Math.max(
              Math.max(
                Math.max(Math.max(Math.max(t125, Math.abs(t82)), t126), Math.abs(t114)),
                Math.abs(t115),
              ),
              t134,
            ),
            Math.abs(t119),
          ),
          Math.abs(t120),
        ),
        Math.abs(t138),
      ),
      t140,
    );
  if (!(t125 > t141)) return false;
  if (!(t126 > t141)) return false;
  if (!(t134 > t141)) return false;
  if (!(t140 > t141)) return false;
  factors[0] = t45;
  factors[1] = t48;
  factors[2] = t49;
  factors[3] = t50;
  factors[4] = t82;
  factors[5] = t99;
  factors[6] = t102;
  factors[7] = t103;
  factors[8] = t114;
  factors[9] = t115;
  factors[10] = t133;
  factors[11] = t136;
  factors[12] = t119;
  factors[13] = t120;
  factors[14] = t138;
  factors[15] = t139;
  colOrder[0] = t32;
  colOrder[1] = t86;
  colOrder[2] = t118;
  colOrder[3] = t123;
  taus[0] = t46;
  taus[1] = t100;
  taus[2] = t135;
  return true;
}

function solve4(
  factors: number[],
  _rowOrder: number[],
  colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const to2 = (at + colOrder[2]) | 0;
  const to3 = (at + colOrder[3]) | 0;
  const b0 = x[at];
  const b1 = x[(at + 1) | 0];
  const f10 = factors[1];
  const b2 = x[(at + 2) | 0];
  const f20 = factors[2];
  const b3 = x[(at + 3) | 0];
  const f30 = factors[3];
  const t0 = taus[0] * (b0 + (0 + b1 * f10 + b2 * f20 + b3 * f30));
  const t1 = b3 - t0 * f30;
  const t2 = b1 - t0 * f10;
  const t3 = b2 - t0 * f20;
  const f21 = factors[6];
  const f31 = factors[7];
  const t4 = taus[1] * (t2 + (0 + t3 * f21 + t1 * f31));
  const t5 = t1 - t4 * f31;
  const t6 = t3 - t4 * f21;
  const f32 = factors[11];
  const t7 = taus[2] * (t6 + (0 + t5 * f32));
  const t8 = (t5 - t7 * f32) / factors[15];
  const t9 = (t6 - t7 - factors[14] * t8) / factors[10];
  const t10 = (t2 - t4 - factors[13] * t8 - factors[9] * t9) / factors[5];
  x[to0] = (b0 - t0 - factors[12] * t8 - factors[8] * t9 - factors[4] * t10) / factors[0];
  x[to1] = t10;
  x[to2] = t9;
  x[to3] = t8;
}
