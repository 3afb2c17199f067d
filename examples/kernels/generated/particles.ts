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
    '04030001020707010372756e00020ac51403de0937017f017f017f017f017b017b017b017b017b017b017b017b017b01',
    '7b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017b017b01',
    '7b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b4180c00028000421024180c000',
    '28000021034180c00028000c21044180c000280008210541002b0000b6fd13210641002b0008b6fd13210741002b0010',
    'b6fd132108fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d2109fd0c0000803f0000803f0000803f0000803f210afd0c00',
    '000000000000000000000000000000210b41002b0018b6fd13210cfd0ccdccccbecdccccbecdccccbecdccccbe210dfd',
    '0cffffff00ffffff00ffffff00ffffff00210efd0cffffff33ffffff33ffffff33ffffff33210f200c200cfdae01fd0c',
    '000000b1000000b1000000b1000000b1fd4021102000200148044003402003200020026c6a21112011fd000000221220',
    '1120026a2213fd0000002214fd0d000102031011121304050607141516172215201320026a2216fd0000002217201620',
    '026a2218fd0000002219fd0d00010203101112130405060714151617221afd0d00010203040506071011121314151617',
    '200b20062005200020046c6a221bfd000000221c201b20046a221dfd000000221efd0d00010203101112130405060714',
    '151617221f201d20046a2220fd0000002221202020046a2222fd0000002223fd0d000102031011121304050607141516',
    '172224fd0d000102030405060710111213141516172225fde5012226200a20262026fde6012007201f2024fd0d08090a',
    '0b0c0d0e0f18191a1b1c1d1e1f2227fde50122282028fde601fde4012008201c201efd0d08090a0b18191a1b0c0d0e0f',
    '1c1d1e1f20212023fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d000102030405060710111213141516172229fde5',
    '01222a202afde601fde4012009fde401222b202bfde301fde601fde701222cfde601fde401200cfde601fde401222d20',
    '15201afd0d08090a0b0c0d0e0f18191a1b1c1d1e1f200d2028202cfde601fde401200cfde601fde401222efde001202e',
    '2027202e200cfde601fde401222f200bfd43fd522230fd0d00010203101112130405060714151617213120122014fd0d',
    '08090a0b18191a1b0c0d0e0f1c1d1e1f20172019fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304050607',
    '1011121314151617200b202a202cfde601fde401200cfde601fde4012132202d2030fd0d08090a0b18191a1b0c0d0e0f',
    '1c1d1e1f21332025202d200cfde601fde4012234202ffd0d00010203101112130405060714151617213520292032200c',
    'fde601fde40121362034202ffd0d08090a0b18191a1b0c0d0e0f1c1d1e1f21372010202c202cfdae01200efd3efd5020',
    '2f2034fde4012036fde40122382038fde501200bfd42fd50202f202ffdae01200ffd3efd50fd53044020002101052011',
    '2031fd5b00000020112032fd5a00080020132031fd5b00000120132032fd5a00080120162033fd5b00000020162032fd',
    '5a00080220182033fd5b00000120182032fd5a000803201b2035fd5b000000201b2036fd5a000800201d2035fd5b0000',
    '01201d2036fd5a00080120202037fd5b00000020202036fd5a00080220222037fd5b00000120222036fd5a0008032000',
    '41046a21000b20002001480d000b0b20000bd50a3c017f017f017f017f017b017b017b017b017b017b017b017b017b01',
    '7b017b017b017b017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f01',
    '7b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b4180c0',
    '0028000421024180c00028000021034180c00028000c21044180c000280008210541002b0000b6fd13210641002b0008',
    'b6fd13210741002b0010b6fd132108fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d2109fd0c0000803f0000803f000080',
    '3f0000803f210afd0c00000000000000000000000000000000210b41002b0018b6fd13210cfd0ccdccccbecdccccbecd',
    'ccccbecdccccbe210d200d200bfd41210e200c200bfd41210f200bfde001fd0c0000001a0000001a0000001a0000001a',
    'fd462110fd0cffffff00ffffff00ffffff00ffffff002111fd0cffffff33ffffff33ffffff33ffffff332112200a200b',
    'fd41fd4d2113200c200cfdae01fd0c000000b1000000b1000000b1000000b1fd40211420002001480440034020032000',
    '20026c6a21152015fd0000002216201520026a2217fd0000002218fd0d00010203101112130405060714151617221920',
    '1720026a221afd000000221b201a20026a221cfd000000221dfd0d00010203101112130405060714151617221efd0d00',
    '010203040506071011121314151617200b20062005200020046c6a221ffd0000002220201f20046a2221fd0000002222',
    'fd0d000102031011121304050607141516172223202120046a2224fd0000002225202420046a2226fd0000002227fd0d',
    '000102031011121304050607141516172228fd0d000102030405060710111213141516172229fde501222a200a202a20',
    '2afde601200720232028fd0d08090a0b0c0d0e0f18191a1b1c1d1e1f222bfde501222c202cfde601fde4012008202020',
    '22fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f20252027fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304',
    '0506071011121314151617222dfde501222e202efde601fde4012009fde401222f202ffde301fde601fde7012230fde6',
    '01fde401200cfde601fde40122312019201efd0d08090a0b0c0d0e0f18191a1b1c1d1e1f2232200d202c2030fde601fd',
    'e401200cfde601fde4012233fde0012033202b2033200cfde601fde4012234200bfd43fd522235fd0d00010203101112',
    '130405060714151617213620162018fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f201b201dfd0d08090a0b18191a1b0c',
    '0d0e0f1c1d1e1ffd0d00010203040506071011121314151617200b202e2030fde601fde401200cfde601fde401213720',
    '312035fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f213820292031200cfde601fde40122392034fd0d00010203101112',
    '130405060714151617213a202d2037200cfde601fde401213b20392034fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f21',
    '3c201320302030fdae012011fd3efd4e201420342039fde401203bfde401223d203dfde501200bfd42fd50fd50201020',
    '2b200bfd412032200bfd41200e202c200bfd412030200bfd41fd50fd4e200ffd50fd4e200ffd50fd4efd50fd4d203420',
    '34fdae012012fd3efd4efd50fd530440200021010520152036fd5b00000020152037fd5a00080020172036fd5b000001',
    '20172037fd5a000801201a2038fd5b000000201a2037fd5a000802201c2038fd5b000001201c2037fd5a000803201f20',
    '3afd5b000000201f203bfd5a0008002021203afd5b0000012021203bfd5a0008012024203cfd5b0000002024203bfd5a',
    '0008022026203cfd5b0000012026203bfd5a000803200041046a21000b20002001480d000b0b20000b0c002000200110',
    '00200110010b',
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
  if (t0 >= 100) {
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
