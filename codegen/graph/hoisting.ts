import { liveNodes, sourcesOf, type Node, type Place } from './nodes.js';
import { flattened, valuesIn, type Statement } from './statements.js';

/** The name of the variable, object or array that a place belongs to. */
export function ownerOf(place: Place): string {
  return place.kind === 'variable' ? place.name : place.kind === 'field' ? place.object : place.array;
}

/** The values in a loop that no turn of it changes, other than those that only serve to compute such a value. */
export function invariantsOf(loop: Statement): Node[] {
  // A line of TypeScript may declare or change anything.
  const blocks = flattened([loop]).flatMap((each) =>
    each.kind === 'loop' || each.kind === 'if' ? each.body : [],
  );
  if (blocks.some((line) => typeof line === 'string')) return [];
  const changing = new Set(
    flattened([loop]).flatMap((statement) => {
      if (statement.kind === 'store') return ownerOf(statement.place);
      return statement.kind === 'define'
        ? statement.name
        : statement.kind === 'loop'
          ? statement.counter
          : [];
    }),
  );
  const roots = valuesIn([loop]);
  const [varying, used] = [new Set<Node>(), new Set(roots)];
  // In the order of their making, so that each node comes after its sources.
  for (const node of [...liveNodes(roots)].sort((a, b) => a.id - b.id)) {
    const sources = sourcesOf(node).map((source) => (source.kind === 'branch' ? source.condition : source));
    const place = node.kind === 'input' ? node.place : undefined;
    const names = place ? [ownerOf(place), place.kind === 'element' ? (place.start ?? '') : ''] : [];
    if (!names.some((name) => changing.has(name)) && !sources.some((source) => varying.has(source))) continue;
    varying.add(node);
    sources.forEach((source) => used.add(source));
  }
  return [...used].filter((node) => !varying.has(node)).sort((a, b) => a.id - b.id);
}
