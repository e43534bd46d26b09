import type { Steps } from './steps.js';

type Cache = Map<unknown, Map<unknown, unknown>>;

/** While `withReadCache` runs, each cached function's answers so far. */
let current: Cache | null = null;

/** Runs code that asks about one page several times. */
export function withReadCache<Result>(run: () => Result, cache: Cache = new Map()): Result {
  if (current) return run();
  current = cache;
  try {
    return run();
  } finally {
    dropReadCache();
  }
}

/** The same for work in steps. The caller must stop them if the page changes in between. */
export function* withReadCacheInSteps(steps: Steps): Steps {
  const cache: Cache = new Map();
  while (!withReadCache(() => steps.next(), cache).done) yield;
}

/** Call this before the page is written to, or its own code runs. */
export function dropReadCache(): void {
  current = null;
}

/** Within `withReadCache`, the function that this gives calls `read` once for each node. */
/* @__NO_SIDE_EFFECTS__ */
export function cached<Key extends Node, Answer>(
  read: (node: Key) => Answer,
): (node: Key) => Answer {
  return (node) => {
    if (!current) return read(node);
    let known = current.get(read);
    if (!known) current.set(read, (known = new Map()));
    if (!known.has(node)) known.set(node, read(node));
    return known.get(node) as Answer;
  };
}
