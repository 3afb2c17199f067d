import type { Operation } from '../graph/nodes.js';

/** Why a loop cannot have lanes, as a clause such as "it holds another loop". */
export class Obstacle extends Error {}

export function unavailable({ operator, type }: Operation): Obstacle {
  return new Obstacle(`lanes have no \`${operator}\`${type === 'i32' ? ' of these integers' : ''}`);
}
