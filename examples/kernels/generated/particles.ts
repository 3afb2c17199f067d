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
    '04030001020707010372756e00020afa1803900e56017b017f017f017f017f017b017b017b017b017b017b017b017b01',
    '7b017b017b017f017b017f017b017b017f017b017f017b017b017b017b017b017b017b017b017b017f017b017f017b01',
    '7b017f017b017b017b017b017b017b017b017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f01',
    '7b017b017f017b017f017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b01',
    '7b4180c00028000421034180c00028000021044180c00028000c21054180c000280008210641002b0000b6fd13210741',
    '002b0008b6fd13210841002b0010b6fd132109fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d210afd0c0000803f000080',
    '3f0000803f0000803f210bfd0c00000000000000000000000000000000210c41002b0018b6fd13210dfd0ccdccccbecd',
    'ccccbecdccccbecdccccbe210efd0cffffff00ffffff00ffffff00ffffff00210f200d200dfdae01fd0c000000b10000',
    '00b1000000b1000000b1fd402110fd0cffffff33ffffff33ffffff33ffffff332111200b20072006200020056c6a2212',
    'fd0000002213201220056a2214fd0000002215fd0d000102031011121304050607141516172216201420056a2217fd00',
    '00002218201720056a2219fd000000221afd0d00010203101112130405060714151617221bfd0d000102030405060710',
    '11121314151617221cfde501221d201dfde60120082016201bfd0d08090a0b0c0d0e0f18191a1b1c1d1e1f221efde501',
    '221f201ffde601fde401200920132015fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f2018201afd0d08090a0b18191a1b',
    '0c0d0e0f1c1d1e1ffd0d000102030405060710111213141516172220fde50122212021fde601fde401200afde4012222',
    '2022fde301fde601fde7012102200020014804400340200b20072006200041046a20056c6a2223fd0000002224202320',
    '056a2225fd0000002226fd0d000102031011121304050607141516172227202520056a2228fd0000002229202820056a',
    'fd000000222afd0d00010203101112130405060714151617222bfd0d00010203040506071011121314151617fde50122',
    '2c202cfde60120082027202bfd0d08090a0b0c0d0e0f18191a1b1c1d1e1ffde501222d202dfde601fde4012009202420',
    '26fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f2029202afd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304',
    '0506071011121314151617fde501222e202efde601fde401200afde401222f202ffde301fde601fde70121304180e000',
    '2030fd0b0000203021312004200020036c6a21322032fd0000002233203220036a2234fd0000002235fd0d0001020310',
    '11121304050607141516172236203420036a2237fd0000002238203720036a2239fd000000223afd0d00010203101112',
    '130405060714151617223bfd0d00010203040506071011121314151617200c20072006200020056c6a223cfd00000022',
    '3d203c20056a223efd000000223ffd0d000102031011121304050607141516172240203e20056a2241fd000000224220',
    '4120056a2243fd0000002244fd0d000102031011121304050607141516172245fd0d0001020304050607101112131415',
    '16172246fde50122472002fde601fde401200dfde601fde40122482036203bfd0d08090a0b0c0d0e0f18191a1b1c1d1e',
    '1f200e200820402045fd0d08090a0b0c0d0e0f18191a1b1c1d1e1f2249fde501224a2002fde601fde401200dfde601fd',
    'e401224bfde001204b2049204b200dfde601fde401224c200cfd43fd52224dfd0d000102031011121304050607141516',
    '17214e20332035fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f2038203afd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd',
    '0d00010203040506071011121314151617200c2009203d203ffd0d08090a0b18191a1b0c0d0e0f1c1d1e1f20422044fd',
    '0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617224ffde50122502002fde601fd',
    'e401200dfde601fde40121512048204dfd0d08090a0b18191a1b0c0d0e0f1c1d1e1f215220462048200dfde601fde401',
    '2253204cfd0d000102031011121304050607141516172154204f2051200dfde601fde40121552053204cfd0d08090a0b',
    '18191a1b0c0d0e0f1c1d1e1f2156201020022002fdae01200ffd3efd50204c2053fde4012055fde40122572057fde501',
    '200cfd42fd50204c204cfdae012011fd3efd50fd53044020002101052032204efd5b00000020322051fd5a0008002034',
    '204efd5b00000120342051fd5a00080120372052fd5b00000020372051fd5a00080220392052fd5b00000120392051fd',
    '5a000803203c2054fd5b000000203c2055fd5a000800203e2054fd5b000001203e2055fd5a00080120412056fd5b0000',
    '0020412055fd5a00080220432056fd5b00000120432055fd5a00080320312102200041046a21000b20002001480d000b',
    '0b20000bd50a3c017f017f017f017f017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017f01',
    '7b017f017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017b017b017b017b017b01',
    '7b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b4180c00028000421024180c00028000021',
    '034180c00028000c21044180c000280008210541002b0000b6fd13210641002b0008b6fd13210741002b0010b6fd1321',
    '08fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d2109fd0c0000803f0000803f0000803f0000803f210afd0c0000000000',
    '0000000000000000000000210b41002b0018b6fd13210cfd0ccdccccbecdccccbecdccccbecdccccbe210d200d200bfd',
    '41210e200c200bfd41210f200bfde001fd0c0000001a0000001a0000001a0000001afd462110fd0cffffff00ffffff00',
    'ffffff00ffffff002111fd0cffffff33ffffff33ffffff33ffffff332112200a200bfd41fd4d2113200c200cfdae01fd',
    '0c000000b1000000b1000000b1000000b1fd4021142000200148044003402003200020026c6a21152015fd0000002216',
    '201520026a2217fd0000002218fd0d000102031011121304050607141516172219201720026a221afd000000221b201a',
    '20026a221cfd000000221dfd0d00010203101112130405060714151617221efd0d000102030405060710111213141516',
    '17200b20062005200020046c6a221ffd0000002220201f20046a2221fd0000002222fd0d000102031011121304050607',
    '141516172223202120046a2224fd0000002225202420046a2226fd0000002227fd0d0001020310111213040506071415',
    '16172228fd0d000102030405060710111213141516172229fde501222a200a202a202afde601200720232028fd0d0809',
    '0a0b0c0d0e0f18191a1b1c1d1e1f222bfde501222c202cfde601fde401200820202022fd0d08090a0b18191a1b0c0d0e',
    '0f1c1d1e1f20252027fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617222dfd',
    'e501222e202efde601fde4012009fde401222f202ffde301fde601fde7012230fde601fde401200cfde601fde4012231',
    '2019201efd0d08090a0b0c0d0e0f18191a1b1c1d1e1f2232200d202c2030fde601fde401200cfde601fde4012233fde0',
    '012033202b2033200cfde601fde4012234200bfd43fd522235fd0d000102031011121304050607141516172136201620',
    '18fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f201b201dfd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d0001020304',
    '0506071011121314151617200b202e2030fde601fde401200cfde601fde401213720312035fd0d08090a0b18191a1b0c',
    '0d0e0f1c1d1e1f213820292031200cfde601fde40122392034fd0d00010203101112130405060714151617213a202d20',
    '37200cfde601fde401213b20392034fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f213c201320302030fdae012011fd3e',
    'fd4e201420342039fde401203bfde401223d203dfde501200bfd42fd50fd502010202b200bfd412032200bfd41200e20',
    '2c200bfd412030200bfd41fd50fd4e200ffd50fd4e200ffd50fd4efd50fd4d20342034fdae012012fd3efd4efd50fd53',
    '0440200021010520152036fd5b00000020152037fd5a00080020172036fd5b00000120172037fd5a000801201a2038fd',
    '5b000000201a2037fd5a000802201c2038fd5b000001201c2037fd5a000803201f203afd5b000000201f203bfd5a0008',
    '002021203afd5b0000012021203bfd5a0008012024203cfd5b0000002024203bfd5a0008022026203cfd5b0000012026',
    '203bfd5a000803200041046a21000b20002001480d000b0b20000b0f002000200141046b1000200110010b',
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
