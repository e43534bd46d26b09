/**
 * Runs an edit that may change the height of something above the content, and keeps the reader's
 * place. Otherwise an edit that follows the active section could change which one is active.
 */
function keepingPlace(scroller, content, edit) {
    const getLead = () => (scroller.createRuler()(content)?.start ?? 0) - scroller.position;
    const before = getLead();
    edit();
    if (before >= 0)
        return;
    const shift = getLead() - before;
    if (Math.abs(shift) >= 1)
        scroller.position += shift;
}

export { keepingPlace };
