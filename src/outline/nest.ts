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

/** Nests those of `values` that are in `order`. That says only which of two siblings comes first. */
export function nestInOrder<Value extends { level: number }>(
  values: readonly Value[],
  order: readonly Value[],
): Branch<Value>[] {
  const ranks = new Map(order.map((value, index) => [value, index]));
  const rankOf = ({ value }: Branch<Value>): number => ranks.get(value) ?? 0;
  const sort = (branches: Branch<Value>[]): Branch<Value>[] => {
    for (const { children } of branches) sort(children);
    return branches.sort((a, b) => rankOf(a) - rankOf(b));
  };
  return sort(nest(values.filter((value) => ranks.has(value))));
}
