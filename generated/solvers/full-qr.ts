// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallGeneralSolver } from '../../src/core/fast/small-solvers.js';

/** QR with full pivoting, by size. */
export const smallFullQr: Readonly<Record<number, SmallGeneralSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(
  a: number[],
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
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

  const t12 = t9 * t9;
  if (!(t12 > 1e-280)) return false;
  const t13 = Math.abs(t6);
  const t14 = Math.sqrt(t12);
  let t15, t16;
  if (t13 < t14) {
    t15 = t13;
    t16 = t14;
  } else {
    t15 = t14;
    t16 = t13;
  }

  const t17 = t15 / t16;
  const t18 = Math.sqrt(1 + t17 * t17) * t16;
  const t19 = t6 >= 0 ? -t18 : t18;
  const t20 = Math.abs(t19);
  const t21 = (t19 - t6) / t19;
  const t22 = t9 / (t6 - t19);
  const t23 = t21 * (t7 + (0 + t10 * t22));
  const t24 = t7 - t23;
  const t25 = t10 - t23 * t22;
  const t26 = Math.abs(t25);
  const t27 = 3e-4 * Math.max(Math.max(t20, Math.abs(t24)), t26);
  if (!(t20 > t27)) return false;
  if (!(t26 > t27)) return false;
  factors[0] = t19;
  factors[1] = t22;
  factors[2] = t24;
  factors[3] = t25;
  rowOrder[0] = t8;
  rowOrder[1] = t11;
  colOrder[0] = t2;
  colOrder[1] = t5;
  taus[0] = t21;
  return true;
}

function solve2(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
  x: number[],
  at: number,
): void {
  const from0 = (at + rowOrder[0]) | 0;
  const from1 = (at + rowOrder[1]) | 0;
  const to0 = (at + colOrder[0]) | 0;
  const to1 = (at + colOrder[1]) | 0;
  const b0 = x[from0];
  const b1 = x[from1];
  const f10 = factors[1];
  const t0 = taus[0] * (b0 + (0 + b1 * f10));
  const t1 = (b1 - t0 * f10) / factors[3];
  x[to0] = (b0 - t0 - factors[2] * t1) / factors[0];
  x[to1] = t1;
}

function factor3(
  a: number[],
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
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

  const t19 = Math.abs(t12);
  const t20 = Math.abs(t11);
  const t21 = Math.abs(t13);
  let t22, t23, t24, t25, t26, t27, t28, t29;
  if (t19 > t20 && t19 >= t21) {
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
  if (t21 > t20 && t21 > t19) {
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

  const t38 = t26 * t26 + t34 * t34;
  if (!(t38 > 1e-280)) return false;
  const t39 = Math.abs(t30);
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
  const t45 = t30 >= 0 ? -t44 : t44;
  const t46 = (t45 - t30) / t45;
  const t47 = t30 - t45;
  const t48 = t26 / t47;
  const t49 = t34 / t47;
  const t50 = t46 * (t32 + (0 + t28 * t48 + t36 * t49));
  const t51 = t28 - t50 * t48;
  const t52 = t36 - t50 * t49;
  const t53 = t46 * (t31 + (0 + t27 * t48 + t35 * t49));
  const t54 = t27 - t53 * t48;
  const t55 = t35 - t53 * t49;
  const t56 = t31 - t53;
  const t57 = t32 - t50;
  let t58, t59, t60, t61, t62, t63, t64, t65;
  if (Math.abs(Math.max(Math.abs(t51), Math.abs(t52))) > Math.abs(Math.max(Math.abs(t54), Math.abs(t55)))) {
    t58 = t57;
    t59 = t51;
    t60 = t52;
    t61 = t18;
    t62 = t56;
    t63 = t54;
    t64 = t55;
    t65 = t10;
  } else {
    t58 = t56;
    t59 = t54;
    t60 = t55;
    t61 = t10;
    t62 = t57;
    t63 = t51;
    t64 = t52;
    t65 = t18;
  }

  let t66, t67, t68, t69, t70, t71, t72, t73;
  if (Math.abs(t60) > Math.abs(t59)) {
    t66 = t49;
    t67 = t60;
    t68 = t64;
    t69 = t37;
    t70 = t48;
    t71 = t59;
    t72 = t63;
    t73 = t29;
  } else {
    t66 = t48;
    t67 = t59;
    t68 = t63;
    t69 = t29;
    t70 = t49;
    t71 = t60;
    t72 = t64;
    t73 = t37;
  }

  const t74 = t71 * t71;
  if (!(t74 > 1e-280)) return false;
  const t75 = Math.abs(t45);
  const t76 = Math.abs(t67);
  const t77 = Math.sqrt(t74);
  let t78, t79;
  if (t76 < t77) {
    t78 = t76;
    t79 = t77;
  } else {
    t78 = t77;
    t79 = t76;
  }

  const t80 = t78 / t79;
  const t81 = Math.sqrt(1 + t80 * t80) * t79;
  const t82 = t67 >= 0 ? -t81 : t81;
  const t83 = Math.abs(t82);
  const t84 = (t82 - t67) / t82;
  const t85 = t71 / (t67 - t82);
  const t86 = t84 * (t68 + (0 + t72 * t85));
  const t87 = t68 - t86;
  const t88 = t72 - t86 * t85;
  const t89 = Math.abs(t88);
  const t90 =
    3e-4 *
    Math.max(
      Math.max(Math.max(Math.max(Math.max(t75, Math.abs(t58)), t83), Math.abs(t62)), Math.abs(t87)),
      t89,
    );
  if (!(t75 > t90)) return false;
  if (!(t83 > t90)) return false;
  if (!(t89 > t90)) return false;
  factors[0] = t45;
  factors[1] = t66;
  factors[2] = t70;
  factors[3] = t58;
  factors[4] = t82;
  factors[5] = t85;
  factors[6] = t62;
  factors[7] = t87;
  factors[8] = t88;
  rowOrder[0] = t33;
  rowOrder[1] = t69;
  rowOrder[2] = t73;
  colOrder[0] = t14;
  colOrder[1] = t61;
  colOrder[2] = t65;
  taus[0] = t46;
  taus[1] = t84;
  return true;
}

function solve3(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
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
  const b1 = x[from1];
  const f10 = factors[1];
  const b2 = x[from2];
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
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
): boolean {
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

  const t34 = Math.abs(t25);
  const t35 = Math.abs(t24);
  const t36 = Math.abs(t27);
  const t37 = Math.abs(t26);
  let t38, t39, t40, t41, t42, t43, t44, t45, t46, t47;
  if (t34 > t35 && t34 >= t36 && t34 >= t37) {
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
  if (t37 > t35 && t37 > t34 && t37 >= t36) {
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
  if (t36 > t35 && t36 > t34 && t36 > t37) {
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

  const t68 = t43 * t43 + t53 * t53 + t63 * t63;
  if (!(t68 > 1e-280)) return false;
  const t69 = Math.abs(t58);
  const t70 = Math.sqrt(t68);
  let t71, t72;
  if (t69 < t70) {
    t71 = t69;
    t72 = t70;
  } else {
    t71 = t70;
    t72 = t69;
  }

  const t73 = t71 / t72;
  const t74 = Math.sqrt(1 + t73 * t73) * t72;
  const t75 = t58 >= 0 ? -t74 : t74;
  const t76 = (t75 - t58) / t75;
  const t77 = t58 - t75;
  const t78 = t43 / t77;
  const t79 = t53 / t77;
  const t80 = t63 / t77;
  const t81 = t76 * (t61 + (0 + t46 * t78 + t56 * t79 + t66 * t80));
  const t82 = t46 - t81 * t78;
  const t83 = t56 - t81 * t79;
  const t84 = t66 - t81 * t80;
  const t85 = Math.abs(Math.max(Math.max(Math.abs(t82), Math.abs(t83)), Math.abs(t84)));
  const t86 = t76 * (t59 + (0 + t44 * t78 + t54 * t79 + t64 * t80));
  const t87 = t44 - t86 * t78;
  const t88 = t54 - t86 * t79;
  const t89 = t64 - t86 * t80;
  const t90 = Math.abs(Math.max(Math.max(Math.abs(t87), Math.abs(t88)), Math.abs(t89)));
  const t91 = t76 * (t60 + (0 + t45 * t78 + t55 * t79 + t65 * t80));
  const t92 = t45 - t91 * t78;
  const t93 = t55 - t91 * t79;
  const t94 = t65 - t91 * t80;
  const t95 = Math.abs(Math.max(Math.max(Math.abs(t92), Math.abs(t93)), Math.abs(t94)));
  const t96 = t61 - t81;
  const t97 = t59 - t86;
  const t98 = t60 - t91;
  let t99, t100, t101, t102, t103, t104, t105, t106, t107, t108;
  if (t95 > t90 && t95 >= t85) {
    t99 = t98;
    t100 = t92;
    t101 = t93;
    t102 = t94;
    t103 = t23;
    t104 = t97;
    t105 = t87;
    t106 = t88;
    t107 = t89;
    t108 = t13;
  } else {
    t99 = t97;
    t100 = t87;
    t101 = t88;
    t102 = t89;
    t103 = t13;
    t104 = t98;
    t105 = t92;
    t106 = t93;
    t107 = t94;
    t108 = t23;
  }

  let t109, t110, t111, t112, t113, t114, t115, t116, t117, t118;
  if (t85 > t90 && t85 > t95) {
    t109 = t96;
    t110 = t82;
    t111 = t83;
    t112 = t84;
    t113 = t33;
    t114 = t99;
    t115 = t100;
    t116 = t101;
    t117 = t102;
    t118 = t103;
  } else {
    t109 = t99;
    t110 = t100;
    t111 = t101;
    t112 = t102;
    t113 = t103;
    t114 = t96;
    t115 = t82;
    t116 = t83;
    t117 = t84;
    t118 = t33;
  }

  const t119 = Math.abs(t111);
  const t120 = Math.abs(t110);
  const t121 = Math.abs(t112);
  let t122, t123, t124, t125, t126, t127, t128, t129, t130, t131;
  if (t119 > t120 && t119 >= t121) {
    t122 = t79;
    t123 = t111;
    t124 = t106;
    t125 = t116;
    t126 = t57;
    t127 = t78;
    t128 = t110;
    t129 = t105;
    t130 = t115;
    t131 = t47;
  } else {
    t122 = t78;
    t123 = t110;
    t124 = t105;
    t125 = t115;
    t126 = t47;
    t127 = t79;
    t128 = t111;
    t129 = t106;
    t130 = t116;
    t131 = t57;
  }

  let t132, t133, t134, t135, t136, t137, t138, t139, t140, t141;
  if (t121 > t120 && t121 > t119) {
    t132 = t80;
    t133 = t112;
    t134 = t107;
    t135 = t117;
    t136 = t67;
    t137 = t122;
    t138 = t123;
    t139 = t124;
    t140 = t125;
    t141 = t126;
  } else {
    t132 = t122;
    t133 = t123;
    t134 = t124;
    t135 = t125;
    t136 = t126;
    t137 = t80;
    t138 = t112;
    t139 = t107;
    t140 = t117;
    t141 = t67;
  }

  const t142 = t128 * t128 + t138 * t138;
  if (!(t142 > 1e-280)) return false;
  const t143 = Math.abs(t133);
  const t144 = Math.sqrt(t142);
  let t145, t146;
  if (t143 < t144) {
    t145 = t143;
    t146 = t144;
  } else {
    t145 = t144;
    t146 = t143;
  }

  const t147 = t145 / t146;
  const t148 = Math.sqrt(1 + t147 * t147) * t146;
  const t149 = t133 >= 0 ? -t148 : t148;
  const t150 = (t149 - t133) / t149;
  const t151 = t133 - t149;
  const t152 = t128 / t151;
  const t153 = t138 / t151;
  const t154 = t150 * (t135 + (0 + t130 * t152 + t140 * t153));
  const t155 = t130 - t154 * t152;
  const t156 = t140 - t154 * t153;
  const t157 = t150 * (t134 + (0 + t129 * t152 + t139 * t153));
  const t158 = t129 - t157 * t152;
  const t159 = t139 - t157 * t153;
  const t160 = t134 - t157;
  const t161 = t135 - t154;
  let t162, t163, t164, t165, t166, t167, t168, t169, t170, t171;
  if (
    Math.abs(Math.max(Math.abs(t155), Math.abs(t156))) > Math.abs(Math.max(Math.abs(t158), Math.abs(t159)))
  ) {
    t162 = t114;
    t163 = t161;
    t164 = t155;
    t165 = t156;
    t166 = t118;
    t167 = t104;
    t168 = t160;
    t169 = t158;
    t170 = t159;
    t171 = t108;
  } else {
    t162 = t104;
    t163 = t160;
    t164 = t158;
    t165 = t159;
    t166 = t108;
    t167 = t114;
    t168 = t161;
    t169 = t155;
    t170 = t156;
    t171 = t118;
  }

  let t172, t173, t174, t175, t176, t177, t178, t179, t180, t181;
  if (Math.abs(t165) > Math.abs(t164)) {
    t172 = t137;
    t173 = t153;
    t174 = t165;
    t175 = t170;
    t176 = t141;
    t177 = t127;
    t178 = t152;
    t179 = t164;
    t180 = t169;
    t181 = t131;
  } else {
    t172 = t127;
    t173 = t152;
    t174 = t164;
    t175 = t169;
    t176 = t131;
    t177 = t137;
    t178 = t153;
    t179 = t165;
    t180 = t170;
    t181 = t141;
  }

  const t182 = t179 * t179;
  if (!(t182 > 1e-280)) return false;
  const t183 = Math.abs(t75);
  const t184 = Math.abs(t149);
  const t185 = Math.abs(t174);
  const t186 = Math.sqrt(t182);
  let t187, t188;
  if (t185 < t186) {
    t187 = t185;
    t188 = t186;
  } else {
    t187 = t186;
    t188 = t185;
  }

  const t189 = t187 / t188;
  const t190 = Math.sqrt(1 + t189 * t189) * t188;
  const t191 = t174 >= 0 ? -t190 : t190;
  const t192 = Math.abs(t191);
  const t193 = (t191 - t174) / t191;
  const t194 = t179 / (t174 - t191);
  const t195 = t193 * (t175 + (0 + t180 * t194));
  const t196 = t175 - t195;
  const t197 = t180 - t195 * t194;
  const t198 = Math.abs(t197);
  const t199 =
    3e-4 *
    Math.max(
      Math.max(
        Math.max(
          Math.max(
            Math.max(
              Math.max(
                Math.max(Math.max(Math.max(t183, Math.abs(t109)), t184), Math.abs(t162)),
                Math.abs(t163),
              ),
              t192,
            ),
            Math.abs(t167),
          ),
          Math.abs(t168),
        ),
        Math.abs(t196),
      ),
      t198,
    );
  if (!(t183 > t199)) return false;
  if (!(t184 > t199)) return false;
  if (!(t192 > t199)) return false;
  if (!(t198 > t199)) return false;
  factors[0] = t75;
  factors[1] = t132;
  factors[2] = t172;
  factors[3] = t177;
  factors[4] = t109;
  factors[5] = t149;
  factors[6] = t173;
  factors[7] = t178;
  factors[8] = t162;
  factors[9] = t163;
  factors[10] = t191;
  factors[11] = t194;
  factors[12] = t167;
  factors[13] = t168;
  factors[14] = t196;
  factors[15] = t197;
  rowOrder[0] = t62;
  rowOrder[1] = t136;
  rowOrder[2] = t176;
  rowOrder[3] = t181;
  colOrder[0] = t28;
  colOrder[1] = t113;
  colOrder[2] = t166;
  colOrder[3] = t171;
  taus[0] = t76;
  taus[1] = t150;
  taus[2] = t193;
  return true;
}

function solve4(
  factors: number[],
  rowOrder: number[],
  colOrder: number[],
  taus: number[],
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
  const b1 = x[from1];
  const f10 = factors[1];
  const b2 = x[from2];
  const f20 = factors[2];
  const b3 = x[from3];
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
