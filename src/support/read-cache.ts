/** While `withReadCache` runs, each cached function's answers so far. */
let answers: Map<unknown, Map<unknown, unknown>> | null = null;

/** Runs code that asks about one page several times. */
export function withReadCache<Result>(run: () => Result): Result {
  if (answers) return run();
  answers = new Map();
  try {
    return run();
  } finally {
    dropReadCache();
  }
}

/** Ends the reading early. Call it before the page is written to, or its own code runs. */
export function dropReadCache(): void {
  answers = null;
}

/** Within `withReadCache`, the function that this gives calls `read` once for each node. */
/* @__NO_SIDE_EFFECTS__ */
export function cached<Key extends Node, Answer>(
  read: (node: Key) => Answer,
): (node: Key) => Answer {
  return (node) => {
    if (!answers) return read(node);
    let known = answers.get(read);
    if (!known) answers.set(read, (known = new Map()));
    if (!known.has(node)) known.set(node, read(node));
    return known.get(node) as Answer;
  };
}
