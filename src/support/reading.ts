/** While `readingOnce` runs, each remembered function's answers so far. */
let answers: Map<unknown, Map<unknown, unknown>> | null = null;

/** Runs code that asks about one page several times. */
export function readingOnce<Result>(run: () => Result): Result {
  if (answers) return run();
  answers = new Map();
  try {
    return run();
  } finally {
    endReading();
  }
}

/** Ends the reading early. Call it before the page is written to, or its own code runs. */
export function endReading(): void {
  answers = null;
}

/** Within `readingOnce`, the function that this gives calls `read` once for each node. */
/* @__NO_SIDE_EFFECTS__ */
export function remembered<Key extends Node, Answer>(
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
