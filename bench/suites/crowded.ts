/** Ends the name of a subject whose process has first used many shapes, scalars and storages, and views of them. */
export const CROWDED = ', after all classes';

/** What such a subject's prelude starts with. */
export const CROWDING =
  "import { useEveryView } from '../../bench/suites/use-everything.js'; useEveryView();";
