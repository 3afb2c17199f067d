// Generated from "../particles.ts" by `orthant generate`. Do not edit.
// moveParticles: 73 operations, a loop with lanes at line 20

import type { Vector3f } from 'orthant';
import {
  type LaneRun,
  type ParameterOf,
  type Span,
  type Stored,
  bufferLayoutOf,
  doubles,
  layoutOf,
  spanOf,
  startLanes,
  throughBuffers,
} from 'orthant/runtime';
import * as plain from '../particles.js';

const lanes = {
  roles: 'ww',
  budget: 202,
  binary: [
    '0061736d0100000001130360027f7f017f60027f7f017f60027f7f017f02100104686f7374066d656d6f727902000003',
    '04030001020707010372756e00020aaa1903a80e57017b017f017f017f017f017b017b017b017b017b017b017b017b01',
    '7b017b017b017b017f017b017f017b017b017f017b017f017b017b017b017b017b017b017b017b017b017f017b017f01',
    '7b017b017f017b017b017b017b017b017b017b017b017b017f017b017f017b017b017f017b017f017b017b017f017b01',
    '7f017b017b017f017b017f017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b01',
    '7b017b4180c00028000421034180c00028000021044180c00028000c21054180c000280008210641002b0000b6fd1321',
    '0741002b0008b6fd13210841002b0010b6fd132109fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d210afd0c0000803f00',
    '00803f0000803f0000803f210bfd0c00000000000000000000000000000000210c41002b0018b6fd13210dfd0ccdcccc',
    'becdccccbecdccccbecdccccbe210efd0cffffff00ffffff00ffffff00ffffff00210ffd0cffffff3dffffff3dffffff',
    '3dffffff3d2110200b200bfdae01200d200dfdae01fdb9014101fdad0122112011fde601fd0c0000805d0000805d0000',
    '805d0000805dfd402112200b20072006200020056c6a2213fd0000002214201320056a2215fd0000002216fd0d000102',
    '031011121304050607141516172217201520056a2218fd0000002219201820056a221afd000000221bfd0d0001020310',
    '1112130405060714151617221cfd0d00010203040506071011121314151617221dfde501221e201efde6012008201720',
    '1cfd0d08090a0b0c0d0e0f18191a1b1c1d1e1f221ffde50122202020fde601fde401200920142016fd0d08090a0b1819',
    '1a1b0c0d0e0f1c1d1e1f2019201bfd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304050607101112131415',
    '16172221fde50122222022fde601fde401200afde40122232023fde301fde601fde7012102200020014804400340200b',
    '20072006200041046a20056c6a2224fd0000002225202420056a2226fd0000002227fd0d000102031011121304050607',
    '141516172228202620056a2229fd000000222a202920056afd000000222bfd0d00010203101112130405060714151617',
    '222cfd0d00010203040506071011121314151617fde501222d202dfde60120082028202cfd0d08090a0b0c0d0e0f1819',
    '1a1b1c1d1e1ffde501222e202efde601fde401200920252027fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f202a202bfd',
    '0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617fde501222f202ffde601fde401',
    '200afde40122302030fde301fde601fde70121314180e0002031fd0b0000203121322004200020036c6a21332033fd00',
    '00002234203320036a2235fd0000002236fd0d000102031011121304050607141516172237203520036a2238fd000000',
    '2239203820036a223afd000000223bfd0d00010203101112130405060714151617223cfd0d0001020304050607101112',
    '1314151617200c20072006200020056c6a223dfd000000223e203d20056a223ffd0000002240fd0d0001020310111213',
    '04050607141516172241203f20056a2242fd0000002243204220056a2244fd0000002245fd0d00010203101112130405',
    '0607141516172246fd0d000102030405060710111213141516172247fde50122482002fde601fde401200dfde601fde4',
    '0122492037203cfd0d08090a0b0c0d0e0f18191a1b1c1d1e1f200e200820412046fd0d08090a0b0c0d0e0f18191a1b1c',
    '1d1e1f224afde501224b2002fde601fde401200dfde601fde401224cfde001204c204a204c200dfde601fde401224d20',
    '0cfd43fd52224efd0d00010203101112130405060714151617214f20342036fd0d08090a0b18191a1b0c0d0e0f1c1d1e',
    '1f2039203bfd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617200c2009203e20',
    '40fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f20432045fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304',
    '05060710111213141516172250fde50122512002fde601fde401200dfde601fde40121522049204efd0d08090a0b1819',
    '1a1b0c0d0e0f1c1d1e1f215320472049200dfde601fde4012254204dfd0d000102031011121304050607141516172155',
    '20502052200dfde601fde40121562054204dfd0d08090a0b18191a1b0c0d0e0f1c1d1e1f2157201220022002fdae0120',
    '0ffd3e204d2054fde4012056fde40122582058fde501200cfd42fd50204d204dfdae012010fd3efd50fd50fd53044020',
    '002101052033204ffd5b00000020332052fd5a0008002035204ffd5b00000120352052fd5a00080120382053fd5b0000',
    '0020382052fd5a000802203a2053fd5b000001203a2052fd5a000803203d2055fd5b000000203d2056fd5a000800203f',
    '2055fd5b000001203f2056fd5a00080120422057fd5b00000020422056fd5a00080220442057fd5b00000120442056fd',
    '5a00080320322102200041046a21000b20002001480d000b0b20000bed0a3d017f017f017f017f017b017b017b017b01',
    '7b017b017b017b017b017b017b017b017b017b017b017b017f017b017f017b017b017f017b017f017b017b017f017b01',
    '7f017b017b017f017b017f017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b01',
    '7b017b017b017b017b4180c00028000421024180c00028000021034180c00028000c21044180c000280008210541002b',
    '0000b6fd13210641002b0008b6fd13210741002b0010b6fd132108fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d2109fd',
    '0c0000803f0000803f0000803f0000803f210afd0c00000000000000000000000000000000210b41002b0018b6fd1321',
    '0cfd0ccdccccbecdccccbecdccccbecdccccbe210dfd0cffffff00ffffff00ffffff00ffffff00210efd0cffffff3dff',
    'ffff3dffffff3dffffff3d210f200d200bfd412110200c200bfd412111200bfde001fd0c0000001f0000001f0000001f',
    '0000001ffd462112200a200bfd41fd4d2113200a200afdae01200c200cfdae01fdb9014101fdad0122142014fde601fd',
    '0c0000805d0000805d0000805d0000805dfd4021152000200148044003402003200020026c6a21162016fd0000002217',
    '201620026a2218fd0000002219fd0d00010203101112130405060714151617221a201820026a221bfd000000221c201b',
    '20026a221dfd000000221efd0d00010203101112130405060714151617221ffd0d000102030405060710111213141516',
    '17200b20062005200020046c6a2220fd0000002221202020046a2222fd0000002223fd0d000102031011121304050607',
    '141516172224202220046a2225fd0000002226202520046a2227fd0000002228fd0d0001020310111213040506071415',
    '16172229fd0d00010203040506071011121314151617222afde501222b200a202b202bfde601200720242029fd0d0809',
    '0a0b0c0d0e0f18191a1b1c1d1e1f222cfde501222d202dfde601fde401200820212023fd0d08090a0b18191a1b0c0d0e',
    '0f1c1d1e1f20262028fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617222efd',
    'e501222f202ffde601fde4012009fde40122302030fde301fde601fde7012231fde601fde401200cfde601fde4012232',
    '201a201ffd0d08090a0b0c0d0e0f18191a1b1c1d1e1f2233200d202d2031fde601fde401200cfde601fde4012234fde0',
    '012034202c2034200cfde601fde4012235200bfd43fd522236fd0d000102031011121304050607141516172137201720',
    '19fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f201c201efd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304',
    '0506071011121314151617200b202f2031fde601fde401200cfde601fde401213820322036fd0d08090a0b18191a1b0c',
    '0d0e0f1c1d1e1f2139202a2032200cfde601fde401223a2035fd0d00010203101112130405060714151617213b202e20',
    '38200cfde601fde401213c203a2035fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f213d2015201320312031fdae01200e',
    'fd3efd4efd502035203afde401203cfde401223e203efde501200bfd42fd502012202c200bfd412033200bfd41201020',
    '2d200bfd412031200bfd41fd50fd4e2011fd50fd4e2011fd50fd4efd50fd4d20352035fdae01200ffd3efd4efd50fd53',
    '0440200021010520162037fd5b00000020162038fd5a00080020182037fd5b00000120182038fd5a000801201b2039fd',
    '5b000000201b2038fd5a000802201d2039fd5b000001201d2038fd5a0008032020203bfd5b0000002020203cfd5a0008',
    '002022203bfd5b0000012022203cfd5a0008012025203dfd5b0000002025203cfd5a0008022027203dfd5b0000012027',
    '203cfd5a000803200041046a21000b20002001480d000b0b20000b0f002000200141046b1000200110010b',
  ],
};
const writtenMatrix3Xf = /* @__PURE__ */ bufferLayoutOf(globalThis.Float32Array, true, 'matrix', 3, -1);
const layoutVector3f = /* @__PURE__ */ layoutOf('Vector3f', 'matrix', 'f32', 3, 1);
const moveParticlesOperands = [layoutVector3f];
const moveParticlesBuffers = [writtenMatrix3Xf, writtenMatrix3Xf];
const numbers = /* @__PURE__ */ doubles(1);

/** Moves each particle on by `dt`. A particle is a column of each matrix. */
export function moveParticles(
  positions: ParameterOf<typeof plain.moveParticles, 0>,
  velocities: ParameterOf<typeof plain.moveParticles, 1>,
  attractor: Vector3f,
  dt: number,
): void {
  if (typeof dt === 'number') {
    numbers[0] = dt;
    if (
      fusedMoveParticles(
        spanOf(positions, writtenMatrix3Xf),
        spanOf(velocities, writtenMatrix3Xf),
        attractor as never,
      ) ||
      throughBuffers(
        fusedMoveParticles,
        moveParticlesOperands,
        'r',
        moveParticlesBuffers,
        positions,
        velocities,
        attractor,
      )
    ) {
      return;
    }
  }
  plain.moveParticles(positions, velocities, attractor, dt);
}

function fusedMoveParticles(
  positions: Span<globalThis.Float32Array> | undefined,
  velocities: Span<globalThis.Float32Array> | undefined,
  attractor: Stored,
): boolean {
  if (positions === undefined || velocities === undefined) return false;
  const positionsData = positions.data;
  const velocitiesData = velocities.data;
  if (!attractor?._isVector3f) return false;
  const positionsCols = positions.cols;
  const t0 = Math.ceil(positionsCols);
  const t1: boolean = !(t0 > 0);
  const t2 = 0 + (t0 - 1);
  const t3: boolean = t2 >>> 0 === t2;
  const t4 = t2 + 1;
  if (!(t1 || (1 <= positionsCols && t3 && t4 <= positionsCols))) return false;
  const velocitiesCols = velocities.cols;
  if (!(t1 || (1 <= velocitiesCols && t3 && t4 <= velocitiesCols))) return false;
  let i = 0;
  let run: LaneRun | undefined;
  const positionsOffset = positions.offset;
  const positionsRowStep = positions.rowStep;
  const positionsColStep = positions.colStep;
  const velocitiesOffset = velocities.offset;
  const velocitiesRowStep = velocities.rowStep;
  const velocitiesColStep = velocities.colStep;
  const attractorX = attractor._x;
  const attractorY = attractor._y;
  const attractorZ = attractor._z;
  const dt = numbers[0]!;
  if (t0 >= 169) {
    const t5 = Math.abs(dt);
    if (
      velocitiesRowStep === 1 &&
      positionsRowStep === 1 &&
      ((t5 >= 1.1754943508222875e-38 && t5 <= 3.4028234663852886e38) || Math.fround(dt) === dt)
    )
      run = startLanes(lanes, t0, [
        [velocitiesData, velocitiesOffset, 0 + velocitiesColStep, 3],
        [positionsData, positionsOffset, 0 + positionsColStep, 3],
      ]);
    if (run !== undefined) {
      run.numbers[0] = attractorX;
      run.numbers[1] = attractorY;
      run.numbers[2] = attractorZ;
      run.numbers[3] = dt;
    }
  }
  let stop = positionsCols;
  const t6 = Math.imul(2, positionsRowStep);
  const t7 = Math.imul(2, velocitiesRowStep);
  for (;;) {
    if (run !== undefined) {
      const done = run.advance();
      i = i + done;
      const t8 = i + run.pause;
      const t9: number = t8 < positionsCols ? t8 : positionsCols;
      stop = t9;
    }
    while (i < stop) {
      const t10 = (velocitiesOffset + Math.imul(i, velocitiesColStep)) | 0;
      const t11 = (positionsOffset + Math.imul(i, positionsColStep)) | 0;
      const t12 = attractorX - positionsData[t11]!;
      const t13 = (t11 + positionsRowStep) | 0;
      const t14 = attractorY - positionsData[t13]!;
      const t15 = (t11 + t6) | 0;
      const t16 = attractorZ - positionsData[t15]!;
      const t17 = t12 * t12 + t14 * t14 + t16 * t16 + 0.1;
      const t18 = 1 / (t17 * Math.sqrt(t17));
      const t19 = velocitiesData[t10]! + (0 + t12 * t18) * dt;
      const t20 = (t10 + velocitiesRowStep) | 0;
      const t21 = velocitiesData[t20]! + (-0.4000000059604645 + t14 * t18) * dt;
      const t22 = (t10 + t7) | 0;
      const t23 = velocitiesData[t22]! + (0 + t16 * t18) * dt;
      velocitiesData[t10] = t19;
      velocitiesData[t20] = t21;
      velocitiesData[t22] = t23;
      const t24 = positionsData[t13]! + t21 * dt;
      const t25 = positionsData[t15]! + t23 * dt;
      positionsData[t11] = positionsData[t11]! + t19 * dt;
      positionsData[t13] = t24;
      positionsData[t15] = t25;
      if (t24 < 0) velocitiesData[t20] = Math.abs(velocitiesData[t20]!);
      i = i + 1;
    }
    if (stop === positionsCols || run === undefined) break;
  }
  return true;
}
