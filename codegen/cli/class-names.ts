import { SUFFIXES, type NumericScalar } from '../../src/core/scalar.js';
import { DIGIT_PAIR, nameOf, type ClassShape, type Extent } from '../classes/shapes.js';
import { GenerateError } from './generate-error.js';
import { didYouMean, nearest } from './spelling.js';

/** The most coefficients in a generated class. A larger size is likelier a slip, as `Matrix66d` is for 6x6. */
export const MOST_COEFFICIENTS = 1024;

const KINDS = ['Matrix', 'Vector', 'RowVector', 'Array', 'RowArray'];

const ABBREVIATIONS = new Map([
  ['mat', 'Matrix'],
  ['vec', 'Vector'],
  ['rowvec', 'RowVector'],
  ['arr', 'Array'],
]);

const NAME = new RegExp(`^(${KINDS.join('|')})([\\dxX]+)([fdi])$`);
const ONE_SIZE = /^([1-9]\d*|X)$/;
const TWO_SIZES = /^(?:([1-9]\d*)x([1-9]\d*)|([1-9]\d*|X)(X)|(X)([1-9]\d*))$/;

const EXAMPLES = 'Names are like Matrix6d, Matrix3x6f, Vector12d, RowVector5i, Array6x6d and Array5f.';

function extent(text: string): Extent {
  return text === 'X' ? text : Number(text);
}

function extentsOf(kind: string, sizes: string): Extent[] | undefined {
  if (kind === 'Array' && DIGIT_PAIR.test(sizes)) return [...sizes].map(extent);
  if (ONE_SIZE.test(sizes)) {
    const size = extent(sizes);
    return kind === 'Matrix' ? [size, size] : kind.startsWith('Row') ? [1, size] : [size, 1];
  }
  const pair = kind === 'Matrix' || kind === 'Array' ? TWO_SIZES.exec(sizes) : null;
  return pair?.slice(1).filter(Boolean).map(extent);
}

function parse(name: string): ClassShape<Extent> | undefined {
  const [, kind, sizes, suffix] = NAME.exec(name) ?? [];
  const [rows, cols] = (kind && extentsOf(kind, sizes)) || [];
  if (rows === undefined) return undefined;
  const scalar = Object.entries(SUFFIXES).find(([, letter]) => letter === suffix)?.[0] as NumericScalar;
  return { denseKind: kind.endsWith('Array') ? 'array' : 'matrix', scalar, rows, cols };
}

function isWithinLimit({ rows, cols }: ClassShape<Extent>): boolean {
  return (rows === 'X' ? 1 : rows) * (cols === 'X' ? 1 : cols) <= MOST_COEFFICIENTS;
}

/** The shape that `name` stands for, if a class can be generated for it. */
export function shapeNamed(name: string): ClassShape<Extent> | undefined {
  const shape = parse(name);
  return shape && isWithinLimit(shape) ? shape : undefined;
}

function suggestionFor(name: string): string | undefined {
  const [, word, first, second, ending] =
    /^([a-z]+?)[_ ]?(\d+)(?:[x×*_,](\d+))?_?([a-z]\w*)?$/i.exec(name) ?? [];
  if (word === undefined) return undefined;
  const kind = ABBREVIATIONS.get(word.toLowerCase()) ?? nearest(word, KINDS);
  const scalar = ending?.toLowerCase() ?? 'd';
  const suffix = Object.entries(SUFFIXES).find((spellings) => spellings.includes(scalar))?.[1] ?? 'd';
  const sizes = [first, second].filter(Boolean).map(Number).join('x');
  // Eigen's users write a 3x6 as `Matrix36d`.
  const candidates = [
    `${kind}${sizes}`,
    `${kind}${[...first].join('x')}`,
    ...(kind && second ? [`Matrix${sizes}`] : []),
  ];
  const shape = candidates.map((stem) => shapeNamed(stem + suffix)).find(Boolean);
  return shape && nameOf(shape);
}

/** Why no class can be generated for `name`. */
export function refusalOf(name: string): GenerateError {
  const shape = parse(name);
  const hint = didYouMean(suggestionFor(name));
  if (!shape) return new GenerateError(`${JSON.stringify(name)} is not a class name.${hint} ${EXAMPLES}`);
  const sizes = [shape.rows, shape.cols].map((size) => (size === 'X' ? 'Dynamic' : size));
  return new GenerateError(
    `${name} is ${shape.rows}x${shape.cols}, past the limit of ${MOST_COEFFICIENTS} coefficients.${hint} ` +
      `For that size, use ${shape.denseKind}Type('${shape.scalar}', ${sizes.join(', ')}), which needs no generator.`,
  );
}
