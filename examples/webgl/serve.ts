// Usage: npm run webgl -- [--port 8080]

import { parseArgs } from 'node:util';
import { pageFiles, POLICY } from './site.js';
import { serveFiles } from './static-server.js';

const { values } = parseArgs({ options: { port: { type: 'string', default: '0' } } });
const { url } = await serveFiles(await pageFiles(), POLICY, Number(values.port));
console.log(`The bunny is at ${url} and the particles at ${url}particles (Ctrl+C stops the server)`);
