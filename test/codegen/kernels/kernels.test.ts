// The topics run as one file, so that they share one program and one run of the type checker.

import { afterAll, beforeAll } from 'vitest';
import './library.js';
import './language.js';
import './choices.js';
import './properties.js';
import './buffers.js';
import './choices-in-loops.js';
import './loop-properties.js';
import './lanes.js';
import './hard-inputs.js';
import './dense.js';
import './identity.js';
import './module-state.js';
import './state-spellings.js';
import './names.js';
import './refusals.js';
// Last, since it checks what the others have written.
import './output.js';
import { workspace } from './workspace.js';

beforeAll(() => workspace.open());
afterAll(() => workspace.close());
