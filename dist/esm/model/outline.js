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
/** Sorts every group of siblings in place. Children stay with their parent. */
function sortSiblings(branches, rank) {
    branches.sort((a, b) => rank(a.value) - rank(b.value));
    for (const { children } of branches)
        sortSiblings(children, rank);
}

export { nest, sortSiblings };
