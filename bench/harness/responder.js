// Runs the cases of one subject, one turn at a time, as measure.ts asks. The same in Node and in a browser.

const TURN_MS = 8;

function timePasses(pass, passes) {
  const start = performance.now();
  for (let done = 0; done < passes; done++) pass();
  return (performance.now() - start) / passes;
}

/** The least of several tries, so that a collection or a compilation in one of them does not count. */
function bytesPerPass(pass, heapSize) {
  const heapGrowth = (work) => {
    const before = heapSize();
    work();
    return heapSize() - before;
  };
  const least = (work) => Math.min(...[0, 1, 2, 3].map(() => heapGrowth(work)).filter((bytes) => bytes >= 0));
  return Math.max(0, least(pass) - least(() => {}));
}

/** The function that answers each request. `heapSize` gives the bytes in use. */
export function responder(cases, heapSize) {
  let current;
  let passes;
  const requests = {
    prepare(row) {
      current = undefined;
      globalThis.gc();
      current = cases[row]();
      current.pass();
      return Array.from(current.check(), Number);
    },
    warmUp(milliseconds) {
      if (current.timer) return 0;
      const end = performance.now() + milliseconds;
      passes = 1;
      do passes = Math.ceil(Math.min(2 * passes, TURN_MS / timePasses(current.pass, passes)));
      while (performance.now() < end);
      return 0;
    },
    turn: () => current.timer?.() ?? timePasses(current.pass, passes),
    allocation: () => bytesPerPass(current.pass, heapSize),
  };
  return (request, argument) => requests[request](argument);
}
