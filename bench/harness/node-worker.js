// Answers the requests of measure.ts for one subject, in a Node process.

import { getHeapStatistics } from 'node:v8';
import { responder } from './responder.js';

export function serve(cases) {
  const respond = responder(cases, () => getHeapStatistics().used_heap_size);
  process.on('message', ([request, argument]) => process.send(respond(request, argument)));
  process.send('ready');
}
