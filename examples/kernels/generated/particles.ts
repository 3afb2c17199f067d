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
    '04030001020707010372756e00020aeb1503990a39017f017f017f017f017b017b017b017b017b017b017b017b017b01',
    '7b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017f017b017f017b017b017b017b01',
    '7b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b4180c0002800042102',
    '4180c00028000021034180c00028000c21044180c000280008210541002b0000b6fd13210641002b0008b6fd13210741',
    '002b0010b6fd132108fd0ccdcccc3dcdcccc3dcdcccc3dcdcccc3d2109fd0c0000803f0000803f0000803f0000803f21',
    '0afd0c00000000000000000000000000000000210b41002b0018b6fd13210cfd0ccdccccbecdccccbecdccccbecdcccc',
    'be210dfd0c00000034000000340000003400000034210e200c200cfdae01210ffd0c000000b1000000b1000000b10000',
    '00b121102000200148044003402003200020026c6a21112011fd0000002212201120026a2213fd0000002214fd0d0001',
    '02031011121304050607141516172215201320026a2216fd0000002217201620026a2218fd0000002219fd0d00010203',
    '101112130405060714151617221afd0d00010203040506071011121314151617200b20062005200020046c6a221bfd00',
    '0000221c201b20046a221dfd000000221efd0d00010203101112130405060714151617221f201d20046a2220fd000000',
    '2221202020046a2222fd0000002223fd0d000102031011121304050607141516172224fd0d0001020304050607101112',
    '13141516172225fde5012226200a20262026fde6012007201f2024fd0d08090a0b0c0d0e0f18191a1b1c1d1e1f2227fd',
    'e50122282028fde601fde4012008201c201efd0d08090a0b18191a1b0c0d0e0f1c1d1e1f20212023fd0d08090a0b1819',
    '1a1b0c0d0e0f1c1d1e1ffd0d000102030405060710111213141516172229fde501222a202afde601fde4012009fde401',
    '222b202bfde301222cfde601222dfde701222efde601fde401200cfde601fde401222f2015201afd0d08090a0b0c0d0e',
    '0f18191a1b1c1d1e1f200d2028202efde601fde401200cfde601fde4012230fde001203020272030200cfde601fde401',
    '2231200bfd43fd522232fd0d00010203101112130405060714151617213320122014fd0d08090a0b18191a1b0c0d0e0f',
    '1c1d1e1f20172019fd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617200b202a',
    '202efde601fde401200cfde601fde4012134202f2032fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f21352025202f200c',
    'fde601fde40122362031fd0d00010203101112130405060714151617213720292034200cfde601fde401213820362031',
    'fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f2139202b202bfdae01202d202dfdae01fdb70120312031fdae01fdb70120',
    '0efd3a200f20262026fdae01fdb90120282028fdae01fdb901202a202afdae01fdb901202c202cfdae01fdb9012010fd',
    '40fd50202d202ffde4012030fde4012031fde4012034fde4012036fde4012038fde401223a203afde501200bfd42fd50',
    'fd530440200021010520112033fd5b00000020112034fd5a00080020132033fd5b00000120132034fd5a000801201620',
    '35fd5b00000020162034fd5a00080220182035fd5b00000120182034fd5a000803201b2037fd5b000000201b2038fd5a',
    '000800201d2037fd5b000001201d2038fd5a00080120202039fd5b00000020202038fd5a00080220222039fd5b000001',
    '20222038fd5a000803200041046a21000b20002001480d000b0b20000bc00b41017f017f017f017f017b017b017b017b',
    '017b017b017b017b017b017b017b017b017b017b017b017b017b017f017b017f017b017b017f017b017f017b017b017f',
    '017b017f017b017b017f017b017f017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b017b',
    '017b017b017b017b017b017b017b017b017b4180c00028000421024180c00028000021034180c00028000c21044180c0',
    '00280008210541002b0000b6fd13210641002b0008b6fd13210741002b0010b6fd132108fd0ccdcccc3dcdcccc3dcdcc',
    'cc3dcdcccc3d2109fd0c0000803f0000803f0000803f0000803f210afd0c00000000000000000000000000000000210b',
    '41002b0018b6fd13210cfd0ccdccccbecdccccbecdccccbecdccccbe210d2009200bfd41210e200a200bfd41210f200d',
    '200bfd412110200c200bfd412111200bfde001fd0c0000001a0000001a0000001a0000001afd462112200c200cfdae01',
    '2113fd0c000000b1000000b1000000b1000000b12114fd0c000000340000003400000034000000342115200ffd4d2116',
    '2000200148044003402003200020026c6a21172017fd0000002218201720026a2219fd000000221afd0d000102031011',
    '12130405060714151617221b201920026a221cfd000000221d201c20026a221efd000000221ffd0d0001020310111213',
    '04050607141516172220fd0d00010203040506071011121314151617200b20062005200020046c6a2221fd0000002222',
    '202120046a2223fd0000002224fd0d000102031011121304050607141516172225202320046a2226fd00000022272026',
    '20046a2228fd0000002229fd0d00010203101112130405060714151617222afd0d000102030405060710111213141516',
    '17222bfde501222c200a202c202cfde60120072025202afd0d08090a0b0c0d0e0f18191a1b1c1d1e1f222dfde501222e',
    '202efde601fde401200820222024fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f20272029fd0d08090a0b18191a1b0c0d',
    '0e0f1c1d1e1ffd0d00010203040506071011121314151617222ffde50122302030fde601fde4012009fde40122312031',
    'fde3012232fde6012233fde7012234fde601fde401200cfde601fde4012235201b2020fd0d08090a0b0c0d0e0f18191a',
    '1b1c1d1e1f2236200d202e2034fde601fde401200cfde601fde4012237fde0012037202d2037200cfde601fde4012238',
    '200bfd43fd522239fd0d00010203101112130405060714151617213a2018201afd0d08090a0b18191a1b0c0d0e0f1c1d',
    '1e1f201d201ffd0d08090a0b18191a1b0c0d0e0f1c1d1e1ffd0d00010203040506071011121314151617200b20302034',
    'fde601fde401200cfde601fde401213b20352039fd0d08090a0b18191a1b0c0d0e0f1c1d1e1f213c202b2035200cfde6',
    '01fde401223d2038fd0d00010203101112130405060714151617213e202f203b200cfde601fde401213f203d2038fd0d',
    '08090a0b18191a1b0c0d0e0f1c1d1e1f2140202c200bfd41202e200bfd412241fd4e2030200bfd41fd4e200efd4efd4d',
    '20312031fdae012015fd3afd4e2013202c202cfdae01fdb901202e202efdae01fdb90120302030fdae01fdb901203220',
    '32fdae01fdb9012014fd4020332035fde4012037fde4012038fde401203bfde401203dfde401203ffde40122422042fd',
    'e501200bfd42fd50fd50201620332033fdae012015fd3afd4efd502012202d200bfd412036200bfd4120102041200ffd',
    '50fd4e2011fd50fd4e2011fd50fd4efd50fd4d20382038fdae012015fd3afd4efd50fd53044020002101052017203afd',
    '5b0000002017203bfd5a0008002019203afd5b0000012019203bfd5a000801201c203cfd5b000000201c203bfd5a0008',
    '02201e203cfd5b000001201e203bfd5a0008032021203efd5b0000002021203ffd5a0008002023203efd5b0000012023',
    '203ffd5a00080120262040fd5b0000002026203ffd5a00080220282040fd5b0000012028203ffd5a000803200041046a',
    '21000b20002001480d000b0b20000b0c00200020011000200110010b',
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
