// `orthant/runtime`: what the files that `orthant generate` writes import. Users commit those files, so a name
// here is never removed and never changes its meaning.

export {
  defineUnrolledClass,
  deliverSingle,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  slotOf,
  type Unrolled,
} from '../core/classes/unrolled.js';
export {
  areApart,
  arrayOf,
  bufferLayoutOf,
  matrixOver,
  spanOf,
  throughBuffers,
  type BufferLayout,
  type Span,
} from './buffers.js';
export { isMappedBy, throughCopies } from './copies.js';
export {
  factorDefinite,
  factorPivoted,
  isBounded,
  isConditioned,
  solvePivoted,
  solveTriangle,
} from './factors.js';
export { callPlain, plainInto, withOthers } from './fallback.js';
export { startLanes, type LaneLoop, type LaneRun, type LaneStream } from './lanes.js';
export {
  blankOf,
  compositeLayoutOf,
  doubles,
  isList,
  isRecord,
  layoutOf,
  packedIn,
  type Doubles,
  type ParameterOf,
  type Stored,
} from './operands.js';
export { callMethod, columnOf, rebuilt, unpack, withPresence } from './steps.js';
export { multiplierOf, workspaceOf } from './workspace.js';
