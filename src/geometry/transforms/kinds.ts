// What a transform may do, as bits: move, turn, stretch, project. The kind of a product is the union of its factors'.

export const TRANSLATION = 1;
export const ISOMETRY = 3;
export const SCALING = 4;
export const AFFINE = 7;
export const PROJECTIVE = 15;

export const KIND_NAMES: Readonly<Record<number, string>> = {
  1: 'Translation',
  3: 'Isometry',
  4: 'Scaling',
  7: 'Affine',
  15: 'Projective',
};

export function holds(kind: number, other: number): boolean {
  return (kind | other) === kind;
}
