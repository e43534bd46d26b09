/** Puts each value under the nearest earlier one of a lower level, so a skipped level leaves no gap. */
function nest(values) {
    const roots = [];
    const open = [];
    for (const value of values) {
        while (open.length > 0 && open[open.length - 1].value.level >= value.level)
            open.pop();
        const branch = { value, children: [] };
        (open.at(-1)?.children ?? roots).push(branch);
        open.push(branch);
    }
    return roots;
}
/** Nests those of `values` that are in `order`. That says only which of two siblings comes first. */
function nestInOrder(values, order) {
    const ranks = new Map(order.map((value, index) => [value, index]));
    const rankOf = ({ value }) => ranks.get(value) ?? 0;
    const sort = (branches) => {
        for (const { children } of branches)
            sort(children);
        return branches.sort((a, b) => rankOf(a) - rankOf(b));
    };
    return sort(nest(values.filter((value) => ranks.has(value))));
}

export { nest, nestInOrder };
