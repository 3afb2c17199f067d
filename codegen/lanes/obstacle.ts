/** Why a loop cannot have lanes, as a clause such as "it holds another loop". */
export class Obstacle extends Error {}
