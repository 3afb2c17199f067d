import { replay } from './replay.js';
import { computes, gives, mutates, reads, withCallback } from './runners.js';

const bothWays = (names) => names.replace(/\w+/g, 'colwise.$& rowwise.$&');

replay('vectorwise', {
  [bothWays('sum prod mean minCoeff maxCoeff all any count')]: computes,
  [bothWays('squaredNorm norm lpNorm stableNorm blueNorm hypotNorm')]: computes,
  [bothWays('redux')]: withCallback((total, next) => next - 2 * total, computes),
  [bothWays('normalized cross homogeneous hnormalized add sub mul div')]: computes,
  [bothWays('normalize reverseInPlace assign addInPlace subInPlace mulInPlace divInPlace')]: mutates,
  [bothWays('reverse replicate')]: reads,
  'colwise.iteration': gives((a) => [...a.colwise()]),
  'rowwise.iteration': gives((a) => [...a.rowwise()]),
});
