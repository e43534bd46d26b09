export interface Branch<Value> {
  value: Value;
  children: Branch<Value>[];
}

/** Puts each value under the nearest earlier one of a lower level, so a skipped level leaves no gap. */
export function nest<Value extends { level: number }>(values: Iterable<Value>): Branch<Value>[] {
  const roots: Branch<Value>[] = [];
  const open: Branch<Value>[] = [];
  for (const value of values) {
    while (open.length > 0 && open[open.length - 1].value.level >= value.level) open.pop();
    const branch = { value, children: [] };
    (open.at(-1)?.children ?? roots).push(branch);
    open.push(branch);
  }
  return roots;
}

/** Sorts every group of siblings in place. Children stay with their parent. */
export function sortSiblings<Value>(
  branches: Branch<Value>[],
  rank: (value: Value) => number,
): void {
  branches.sort((a, b) => rank(a.value) - rank(b.value));
  for (const { children } of branches) sortSiblings(children, rank);
}
