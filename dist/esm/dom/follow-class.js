/**
 * Returns a function that gives the elements inside `root` that have a class. It searches only
 * after elements come or go, so asking on every frame costs the same at any page length.
 */
function followClass(scope, root, name) {
    let holders = null;
    const review = (records) => {
        for (const { type, target } of records) {
            if (type === 'childList')
                holders = null;
            else if (target !== root && target.classList.contains(name))
                holders?.add(target);
            else
                holders?.delete(target);
        }
    };
    const observer = scope.own(new MutationObserver(review));
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['class'] });
    return () => {
        review(observer.takeRecords());
        return [...(holders ??= new Set(root.querySelectorAll(`.${name}`)))];
    };
}

export { followClass };
