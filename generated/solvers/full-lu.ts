// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallGeneralSolver } from '../../src/core/fast/small-solvers.js';

/** LU with full pivoting, by size. */
export const smallFullLu: Readonly<Record<number, SmallGeneralSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(a: number[], factors: number[], rowOrder: number[], colOrder: number[]): boolean {
  const a01 = a[2];
  const a11 = a[3];
  const a00 = a[0];
  const a10 = a[1];
  let t0, t1, t2, t3, t4, t5;
  if (Math.abs(Math.max(Math.abs(a01), Math.abs(a11))) > Math.abs(Math.max(Math.abs(a00), Math.abs(a10)))) {
    t0 = a01;
    t1 = a11;
    t2 = 1;
    t3 = a00;
    t4 = a10;
    t5 = 0;
  } else {
    t0 = a00;
    t1 = a10;
    t2 = 0;
    t3 = a01;
    t4 = a11;
    t5 = 1;
  }

  let t6, t7, t8, t9, t10, t11;
  if (Math.abs(t1) > Math.abs(t0)) {
    t6 = t1;
    t7 = t4;
    t8 = 1;
    t9 = t0;
    t10 = t3;
    t11 = 0;
  } else {
    t6 = t0;
    t7 = t3;
    t8 = 0;
    t9 = t1;
    t10 = t4;
    t11 = 1;
  }

  const t12 = Math.abs(t6);
  const t13 = t9 / t6;
  const t14 = t10 - t13 * t7;
  const t15 = Math.abs(t14);
  const t16 = 3e-4 * Math.max(Math.max(t12, Math.abs(t7)), t15);
  if (!(t12 > t16)) return false;
  if (!(t15 > t16)) return false;
  factors[0] = t6;
  factors[1] = t13;
  factors[2] = t7;
  factors[3] = t14;
  rowOrder[0] = t8;
  rowOrder[1] = t11;
  colOrder[0] = t2;
  colOrder[1] = t5;
  return true;
}

function solve2(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  _taus: number[],
  x: number[],
  at: number,
): void {
  const from0 = (at + rowOrder[0]) | 0;
  const from1 = (at + rowOrder[1]) | 0;
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const b0 = x[from0];
  const t0 = (x[from1] - factors[1] * b0) / factors[3];
  x[to0] = (b0 - factors[2] * t0) / factors[0];
  x[to1] = t0;
}

function factor3(a: number[], factors: number[], rowOrder: number[], colOrder: number[]): boolean {
  const a02 = a[6];
  const a12 = a[7];
  const a22 = a[8];
  const t0 = Math.abs(Math.max(Math.max(Math.abs(a02), Math.abs(a12)), Math.abs(a22)));
  const a00 = a[0];
  const a10 = a[1];
  const a20 = a[2];
  const t1 = Math.abs(Math.max(Math.max(Math.abs(a00), Math.abs(a10)), Math.abs(a20)));
  const a01 = a[3];
  const a11 = a[4];
  const a21 = a[5];
  const t2 = Math.abs(Math.max(Math.max(Math.abs(a01), Math.abs(a11)), Math.abs(a21)));
  let t3, t4, t5, t6, t7, t8, t9, t10;
  if (t2 > t1 && t2 >= t0) {
    t3 = a01;
    t4 = a11;
    t5 = a21;
    t6 = 1;
    t7 = a00;
    t8 = a10;
    t9 = a20;
    t10 = 0;
  } else {
    t3 = a00;
    t4 = a10;
    t5 = a20;
    t6 = 0;
    t7 = a01;
    t8 = a11;
    t9 = a21;
    t10 = 1;
  }

  let t11, t12, t13, t14, t15, t16, t17, t18;
  if (t0 > t1 && t0 > t2) {
    t11 = a02;
    t12 = a12;
    t13 = a22;
    t14 = 2;
    t15 = t3;
    t16 = t4;
    t17 = t5;
    t18 = t6;
  } else {
    t11 = t3;
    t12 = t4;
    t13 = t5;
    t14 = t6;
    t15 = a02;
    t16 = a12;
    t17 = a22;
    t18 = 2;
  }

  const t19 = Math.abs(t13);
  const t20 = Math.abs(t11);
  const t21 = Math.abs(t12);
  let t22, t23, t24, t25, t26, t27, t28, t29;
  if (t21 > t20 && t21 >= t19) {
    t22 = t12;
    t23 = t8;
    t24 = t16;
    t25 = 1;
    t26 = t11;
    t27 = t7;
    t28 = t15;
    t29 = 0;
  } else {
    t22 = t11;
    t23 = t7;
    t24 = t15;
    t25 = 0;
    t26 = t12;
    t27 = t8;
    t28 = t16;
    t29 = 1;
  }

  let t30, t31, t32, t33, t34, t35, t36, t37;
  if (t19 > t20 && t19 > t21) {
    t30 = t13;
    t31 = t9;
    t32 = t17;
    t33 = 2;
    t34 = t22;
    t35 = t23;
    t36 = t24;
    t37 = t25;
  } else {
    t30 = t22;
    t31 = t23;
    t32 = t24;
    t33 = t25;
    t34 = t13;
    t35 = t9;
    t36 = t17;
    t37 = 2;
  }

  const t38 = Math.abs(t30);
  const t39 = t26 / t30;
  const t40 = t28 - t39 * t32;
  const t41 = t34 / t30;
  const t42 = t36 - t41 * t32;
  const t43 = t27 - t39 * t31;
  const t44 = t35 - t41 * t31;
  let t45, t46, t47, t48, t49, t50, t51, t52;
  if (Math.abs(Math.max(Math.abs(t40), Math.abs(t42))) > Math.abs(Math.max(Math.abs(t43), Math.abs(t44)))) {
    t45 = t32;
    t46 = t40;
    t47 = t42;
    t48 = t18;
    t49 = t31;
    t50 = t43;
    t51 = t44;
    t52 = t10;
  } else {
    t45 = t31;
    t46 = t43;
    t47 = t44;
    t48 = t10;
    t49 = t32;
    t50 = t40;
    t51 = t42;
    t52 = t18;
  }

  let t53, t54, t55, t56, t57, t58, t59, t60;
  if (Math.abs(t47) > Math.abs(t46)) {
    t53 = t41;
    t54 = t47;
    t55 = t51;
    t56 = t37;
    t57 = t39;
    t58 = t46;
    t59 = t50;
    t60 = t29;
  } else {
    t53 = t39;
    t54 = t46;
    t55 = t50;
    t56 = t29;
    t57 = t41;
    t58 = t47;
    t59 = t51;
    t60 = t37;
  }

  const t61 = Math.abs(t54);
  const t62 = t58 / t54;
  const t63 = t59 - t62 * t55;
  const t64 = Math.abs(t63);
  const t65 =
    3e-4 *
    Math.max(
      Math.max(Math.max(Math.max(Math.max(t38, Math.abs(t45)), t61), Math.abs(t49)), Math.abs(t55)),
      t64,
    );
  if (!(t38 > t65)) return false;
  if (!(t61 > t65)) return false;
  if (!(t64 > t65)) return false;
  factors[0] = t30;
  factors[1] = t53;
  factors[2] = t57;
  factors[3] = t45;
  factors[4] = t54;
  factors[5] = t62;
  factors[6] = t49;
  factors[7] = t55;
  factors[8] = t63;
  rowOrder[0] = t33;
  rowOrder[1] = t56;
  rowOrder[2] = t60;
  colOrder[0] = t14;
  colOrder[1] = t48;
  colOrder[2] = t52;
  return true;
}

function solve3(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  _taus: number[],
  x: number[],
  at: number,
): void {
  const from0 = (at + rowOrder[0]) | 0;
  const from1 = (at + rowOrder[1]) | 0;
  const from2 = (at + rowOrder[2]) | 0;
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const to2 = (at + colOrder[2]) | 0;
  const b0 = x[from0];
  const t0 = x[from1] - factors[1] * b0;
  const t1 = (x[from2] - factors[2] * b0 - factors[5] * t0) / factors[8];
  const t2 = (t0 - factors[7] * t1) / factors[4];
  x[to0] = (b0 - factors[6] * t1 - factors[3] * t2) / factors[0];
  x[to1] = t2;
  x[to2] = t1;
}

function factor4(a: number[], factors: number[], rowOrder: number[], colOrder: number[]): boolean {
  const a03 = a[12];
  const a13 = a[13];
  const a23 = a[14];
  const a33 = a[15];
  const t0 = Math.abs(
    Math.max(Math.max(Math.max(Math.abs(a03), Math.abs(a13)), Math.abs(a23)), Math.abs(a33)),
  );
  const a00 = a[0];
  const a10 = a[1];
  const a20 = a[2];
  const a30 = a[3];
  const t1 = Math.abs(
    Math.max(Math.max(Math.max(Math.abs(a00), Math.abs(a10)), Math.abs(a20)), Math.abs(a30)),
  );
  const a01 = a[4];
  const a11 = a[5];
  const a21 = a[6];
  const a31 = a[7];
  const t2 = Math.abs(
    Math.max(Math.max(Math.max(Math.abs(a01), Math.abs(a11)), Math.abs(a21)), Math.abs(a31)),
  );
  const a02 = a[8];
  const a12 = a[9];
  const a22 = a[10];
  const a32 = a[11];
  const t3 = Math.abs(
    Math.max(Math.max(Math.max(Math.abs(a02), Math.abs(a12)), Math.abs(a22)), Math.abs(a32)),
  );
  let t4, t5, t6, t7, t8, t9, t10, t11, t12, t13;
  if (t2 > t1 && t2 >= t0 && t2 >= t3) {
    t4 = a01;
    t5 = a11;
    t6 = a21;
    t7 = a31;
    t8 = 1;
    t9 = a00;
    t10 = a10;
    t11 = a20;
    t12 = a30;
    t13 = 0;
  } else {
    t4 = a00;
    t5 = a10;
    t6 = a20;
    t7 = a30;
    t8 = 0;
    t9 = a01;
    t10 = a11;
    t11 = a21;
    t12 = a31;
    t13 = 1;
  }

  let t14, t15, t16, t17, t18, t19, t20, t21, t22, t23;
  if (t3 > t1 && t3 > t2 && t3 >= t0) {
    t14 = a02;
    t15 = a12;
    t16 = a22;
    t17 = a32;
    t18 = 2;
    t19 = t4;
    t20 = t5;
    t21 = t6;
    t22 = t7;
    t23 = t8;
  } else {
    t14 = t4;
    t15 = t5;
    t16 = t6;
    t17 = t7;
    t18 = t8;
    t19 = a02;
    t20 = a12;
    t21 = a22;
    t22 = a32;
    t23 = 2;
  }

  let t24, t25, t26, t27, t28, t29, t30, t31, t32, t33;
  if (t0 > t1 && t0 > t2 && t0 > t3) {
    t24 = a03;
    t25 = a13;
    t26 = a23;
    t27 = a33;
    t28 = 3;
    t29 = t14;
    t30 = t15;
    t31 = t16;
    t32 = t17;
    t33 = t18;
  } else {
    t24 = t14;
    t25 = t15;
    t26 = t16;
    t27 = t17;
    t28 = t18;
    t29 = a03;
    t30 = a13;
    t31 = a23;
    t32 = a33;
    t33 = 3;
  }

  const t34 = Math.abs(t27);
  const t35 = Math.abs(t24);
  const t36 = Math.abs(t25);
  const t37 = Math.abs(t26);
  let t38, t39, t40, t41, t42, t43, t44, t45, t46, t47;
  if (t36 > t35 && t36 >= t34 && t36 >= t37) {
    t38 = t25;
    t39 = t10;
    t40 = t20;
    t41 = t30;
    t42 = 1;
    t43 = t24;
    t44 = t9;
    t45 = t19;
    t46 = t29;
    t47 = 0;
  } else {
    t38 = t24;
    t39 = t9;
    t40 = t19;
    t41 = t29;
    t42 = 0;
    t43 = t25;
    t44 = t10;
    t45 = t20;
    t46 = t30;
    t47 = 1;
  }

  let t48, t49, t50, t51, t52, t53, t54, t55, t56, t57;
  if (t37 > t35 && t37 > t36 && t37 >= t34) {
    t48 = t26;
    t49 = t11;
    t50 = t21;
    t51 = t31;
    t52 = 2;
    t53 = t38;
    t54 = t39;
    t55 = t40;
    t56 = t41;
    t57 = t42;
  } else {
    t48 = t38;
    t49 = t39;
    t50 = t40;
    t51 = t41;
    t52 = t42;
    t53 = t26;
    t54 = t11;
    t55 = t21;
    t56 = t31;
    t57 = 2;
  }

  let t58, t59, t60, t61, t62, t63, t64, t65, t66, t67;
  if (t34 > t35 && t34 > t36 && t34 > t37) {
    t58 = t27;
    t59 = t12;
    t60 = t22;
    t61 = t32;
    t62 = 3;
    t63 = t48;
    t64 = t49;
    t65 = t50;
    t66 = t51;
    t67 = t52;
  } else {
    t58 = t48;
    t59 = t49;
    t60 = t50;
    t61 = t51;
    t62 = t52;
    t63 = t27;
    t64 = t12;
    t65 = t22;
    t66 = t32;
    t67 = 3;
  }

  const t68 = Math.abs(t58);
  const t69 = t43 / t58;
  const t70 = t46 - t69 * t61;
  const t71 = t53 / t58;
  const t72 = t56 - t71 * t61;
  const t73 = t63 / t58;
  const t74 = t66 - t73 * t61;
  const t75 = Math.abs(Math.max(Math.max(Math.abs(t70), Math.abs(t72)), Math.abs(t74)));
  const t76 = t44 - t69 * t59;
  const t77 = t54 - t71 * t59;
  const t78 = t64 - t73 * t59;
  const t79 = Math.abs(Math.max(Math.max(Math.abs(t76), Math.abs(t77)), Math.abs(t78)));
  const t80 = t45 - t69 * t60;
  const t81 = t55 - t71 * t60;
  const t82 = t65 - t73 * t60;
  const t83 = Math.abs(Math.max(Math.max(Math.abs(t80), Math.abs(t81)), Math.abs(t82)));
  let t84, t85, t86, t87, t88, t89, t90, t91, t92, t93;
  if (t83 > t79 && t83 >= t75) {
    t84 = t60;
    t85 = t80;
    t86 = t81;
    t87 = t82;
    t88 = t23;
    t89 = t59;
    t90 = t76;
    t91 = t77;
    t92 = t78;
    t93 = t13;
  } else {
    t84 = t59;
    t85 = t76;
    t86 = t77;
    t87 = t78;
    t88 = t13;
    t89 = t60;
    t90 = t80;
    t91 = t81;
    t92 = t82;
    t93 = t23;
  }

  let t94, t95, t96, t97, t98, t99, t100, t101, t102, t103;
  if (t75 > t79 && t75 > t83) {
    t94 = t61;
    t95 = t70;
    t96 = t72;
    t97 = t74;
    t98 = t33;
    t99 = t84;
    t100 = t85;
    t101 = t86;
    t102 = t87;
    t103 = t88;
  } else {
    t94 = t84;
    t95 = t85;
    t96 = t86;
    t97 = t87;
    t98 = t88;
    t99 = t61;
    t100 = t70;
    t101 = t72;
    t102 = t74;
    t103 = t33;
  }

  const t104 = Math.abs(t97);
  const t105 = Math.abs(t95);
  const t106 = Math.abs(t96);
  let t107, t108, t109, t110, t111, t112, t113, t114, t115, t116;
  if (t106 > t105 && t106 >= t104) {
    t107 = t71;
    t108 = t96;
    t109 = t91;
    t110 = t101;
    t111 = t57;
    t112 = t69;
    t113 = t95;
    t114 = t90;
    t115 = t100;
    t116 = t47;
  } else {
    t107 = t69;
    t108 = t95;
    t109 = t90;
    t110 = t100;
    t111 = t47;
    t112 = t71;
    t113 = t96;
    t114 = t91;
    t115 = t101;
    t116 = t57;
  }

  let t117, t118, t119, t120, t121, t122, t123, t124, t125, t126;
  if (t104 > t105 && t104 > t106) {
    t117 = t73;
    t118 = t97;
    t119 = t92;
    t120 = t102;
    t121 = t67;
    t122 = t107;
    t123 = t108;
    t124 = t109;
    t125 = t110;
    t126 = t111;
  } else {
    t117 = t107;
    t118 = t108;
    t119 = t109;
    t120 = t110;
    t121 = t111;
    t122 = t73;
    t123 = t97;
    t124 = t92;
    t125 = t102;
    t126 = t67;
  }

  const t127 = Math.abs(t118);
  const t128 = t113 / t118;
  const t129 = t115 - t128 * t120;
  const t130 = t123 / t118;
  const t131 = t125 - t130 * t120;
  const t132 = t114 - t128 * t119;
  const t133 = t124 - t130 * t119;
  let t134, t135, t136, t137, t138, t139, t140, t141, t142, t143;
  if (
    Math.abs(Math.max(Math.abs(t129), Math.abs(t131))) > Math.abs(Math.max(Math.abs(t132), Math.abs(t133)))
  ) {
    t134 = t99;
    t135 = t120;
    t136 = t129;
    t137 = t131;
    t138 = t103;
    t139 = t89;
    t140 = t119;
    t141 = t132;
    t142 = t133;
    t143 = t93;
  } else {
    t134 = t89;
    t135 = t119;
    t136 = t132;
    t137 = t133;
    t138 = t93;
    t139 = t99;
    t140 = t120;
    t141 = t129;
    t142 = t131;
    t143 = t103;
  }

  let t144, t145, t146, t147, t148, t149, t150, t151, t152, t153;
  if (Math.abs(t137) > Math.abs(t136)) {
    t144 = t122;
    t145 = t130;
    t146 = t137;
    t147 = t142;
    t148 = t126;
    t149 = t112;
    t150 = t128;
    t151 = t136;
    t152 = t141;
    t153 = t116;
  } else {
    t144 = t112;
    t145 = t128;
    t146 = t136;
    t147 = t141;
    t148 = t116;
    t149 = t122;
    t150 = t130;
    t151 = t137;
    t152 = t142;
    t153 = t126;
  }

  const t154 = Math.abs(t146);
  const t155 = t151 / t146;
  const t156 = t152 - t155 * t147;
  const t157 = Math.abs(t156);
  const t158 =
    3e-4 *
    Math.max(
      Math.max(
        Math.max(
          Math.max(
            Math.max(
              Math.max(
                Math.max(Math.max(Math.max(t68, Math.abs(t94)), t127), Math.abs(t134)),
                Math.abs(t135),
              ),
              t154,
            ),
            Math.abs(t139),
          ),
          Math.abs(t140),
        ),
        Math.abs(t147),
      ),
      t157,
    );
  if (!(t68 > t158)) return false;
  if (!(t127 > t158)) return false;
  if (!(t154 > t158)) return false;
  if (!(t157 > t158)) return false;
  factors[0] = t58;
  factors[1] = t117;
  factors[2] = t144;
  factors[3] = t149;
  factors[4] = t94;
  factors[5] = t118;
  factors[6] = t145;
  factors[7] = t150;
  factors[8] = t134;
  factors[9] = t135;
  factors[10] = t146;
  factors[11] = t155;
  factors[12] = t139;
  factors[13] = t140;
  factors[14] = t147;
  factors[15] = t156;
  rowOrder[0] = t62;
  rowOrder[1] = t121;
  rowOrder[2] = t148;
  rowOrder[3] = t153;
  colOrder[0] = t28;
  colOrder[1] = t98;
  colOrder[2] = t138;
  colOrder[3] = t143;
  return true;
}

function solve4(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  _taus: number[],
  x: number[],
  at: number,
): void {
  const from0 = (at + rowOrder[0]) | 0;
  const from1 = (at + rowOrder[1]) | 0;
  const from2 = (at + rowOrder[2]) | 0;
  const from3 = (at + rowOrder[3]) | 0;
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const to2 = (at + colOrder[2]) | 0;
  const to3 = (at + colOrder[3]) | 0;
  const b0 = x[from0];
  const t0 = x[from1] - factors[1] * b0;
  const t1 = x[from2] - factors[2] * b0 - factors[6] * t0;
  const t2 = (x[from3] - factors[3] * b0 - factors[7] * t0 - factors[11] * t1) / factors[15];
  const t3 = (t1 - factors[14] * t2) / factors[10];
  const t4 = (t0 - factors[13] * t2 - factors[9] * t3) / factors[5];
  x[to0] = (b0 - factors[12] * t2 - factors[8] * t3 - factors[4] * t4) / factors[0];
  x[to1] = t4;
  x[to2] = t3;
  x[to3] = t2;
}
