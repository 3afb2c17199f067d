import { fork, type ChildProcess } from 'node:child_process';
import type { Host } from './host.js';

function reply<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`${child.spawnargs.at(-1)} stopped`));
    child.once('exit', died).once('message', (message) => {
      child.off('exit', died);
      resolve(message as T);
    });
  });
}

/** Runs each subject in a child process. */
export const nodeHost: Host = {
  name: `Node ${process.version}`,
  worker: 'node-worker.js',
  async start(module) {
    const child = fork(module, { execArgv: ['--expose-gc'], serialization: 'advanced' });
    await reply(child);
    return {
      ask(request, argument) {
        child.send([request, argument]);
        return reply(child);
      },
      stop: async () => void child.kill(),
    };
  },
  async close() {},
};
