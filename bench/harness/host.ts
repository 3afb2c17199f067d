export type Request = 'prepare' | 'warmUp' | 'turn' | 'allocation';

/** One subject, running in a process of its own. */
export interface Runner {
  ask<T>(request: Request, argument?: string | number): Promise<T>;
  stop(): Promise<void>;
}

/** Where subjects run: in Node or in a browser. */
export interface Host {
  /** Its name and version. */
  readonly name: string;
  /** The file in this folder whose `serve` a subject's module calls. */
  readonly worker: string;
  start(module: URL): Promise<Runner>;
  close(): Promise<void>;
}
