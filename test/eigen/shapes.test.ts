import * as orthant from 'orthant';
import { replay, under } from './replay.js';
import { givesWithOut, requireSame } from './runners.js';

const KINDS = { box: 'AlignedBox', plane: 'Hyperplane', line: 'ParametrizedLine' };

const classOf = (kind, { rows, scalar }) => orthant[`${kind}${rows}${scalar === 'f32' ? 'f' : 'd'}`];
const build = (kind, first, second) => new (classOf(KINDS[kind], first))(first, second);

function partsOf(shape) {
  if (shape.min) return [shape.min(), shape.max()];
  return shape.normal ? [shape.normal(), shape.offset()] : [shape.origin(), shape.direction()];
}

/** The receiver, the method and the arguments of a call. With `argumentKind`, the arguments make one shape. */
function resolve(name, args, argumentKind) {
  const [owner, method] = name.split('.');
  const [receiver, rest] =
    owner in KINDS ? [build(owner, args[0], args[1]), args.slice(2)] : [classOf(owner, args[0]), args];
  if (!argumentKind) return [receiver, method, rest];
  return [receiver, method, [build(argumentKind, rest[0], rest[1]), ...rest.slice(2)]];
}

const asks = (argumentKind?) => (trial) =>
  givesWithOut((...args) => {
    const [receiver, method, rest] = resolve(trial.name, args, argumentKind);
    return receiver[method](...rest);
  })(trial);

const makes =
  (argumentKind?) =>
  ({ name, args, check }) => {
    const [receiver, method, rest] = resolve(name, args, argumentKind);
    const fresh = receiver[method](...rest);
    check(partsOf(fresh));
    const out = receiver.prototype ? new receiver() : receiver;
    requireSame(receiver[method](...rest, out), out, 'out');
    check(partsOf(out));
  };

const changes =
  (argumentKind?) =>
  ({ name, args, check }) => {
    const [receiver, method, rest] = resolve(name, args, argumentKind);
    requireSame(receiver[method](...rest), receiver, 'the receiver');
    check(partsOf(receiver));
  };

/** The variants of methods that take a box. */
const withBox = (methods) => under('box', methods.replace(/\w+/g, '$&:box'));

const MEASURES = 'contains exteriorDistance squaredExteriorDistance';

replay(
  'shapes',
  {
    [under('box', `center sizes diagonal volume dim corner ${MEASURES}`)]: asks(),
    [withBox(`intersects isApprox ${MEASURES}`)]: asks('box'),
    [under('box', 'translated transformed')]: makes(),
    [withBox('merged intersection')]: makes('box'),
    [under('box', 'extend translate transform')]: changes(),
    [withBox('extend clamp')]: changes('box'),
    [under('plane', 'coeffs signedDistance absDistance projection')]: asks(),
    [under('line', 'pointAt distance squaredDistance projection')]: asks(),
    'plane.intersection:plane line.intersectionParameter:plane line.intersectionPoint:plane': asks('plane'),
    'plane.normalize plane.transform line.transform': changes(),
    'Hyperplane.new': ({ args, check }) => check(partsOf(build('plane', ...args))),
    'Hyperplane.through ParametrizedLine.through': makes(),
    'Hyperplane.fromLine:line': makes('line'),
    'ParametrizedLine.fromHyperplane:plane': makes('plane'),
    umeyama: givesWithOut(orthant.umeyama),
  },
  // Offsets and distances are differences, and Eigen computes f32 in f32.
  { slack: 20 },
);
