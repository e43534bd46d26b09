import { lineageOf, styleOf } from './tree.js';

// Content that `content-visibility: auto` skips has no style or layout. In Chromium, each question
// about it costs a pass over the whole page, so a question for every heading would take minutes.
/** Up to this many elements, asking about skipped ones is cheap enough. */
const FEW = 500;
const HIDDEN_BY_MARKUP = '[hidden], details:not([open]) > :not(summary)';
/** Elements that had no box when last asked. */
const knownHidden = new WeakSet();
/** Whether an element has a box and is not skipped. This question is always cheap. */
function isDrawn(element) {
    const answer = element.checkVisibility({ contentVisibilityAuto: true });
    if (answer)
        knownHidden.delete(element);
    return answer;
}
/** For an element that is not drawn, the ancestor that may be skipping it. */
function findSkipper(element) {
    const holder = lineageOf(element).find(isDrawn);
    return holder && styleOf(holder).contentVisibility === 'auto' ? holder : undefined;
}
/** Asks the browser whether an element has a box, and remembers the answer. */
function askForBox(element) {
    const answer = element.checkVisibility();
    knownHidden[answer ? 'delete' : 'add'](element);
    return answer;
}
/** Asks about all of these at once, if they are few. */
function askIfFew(elements) {
    if (elements.length <= FEW)
        elements.forEach(askForBox);
}
/** Whether a skipped element has a box, judged by its markup and by the last answer. */
function guessHasBox(element) {
    const isHidden = (it) => it.matches(HIDDEN_BY_MARKUP) ||
        (it.hasAttribute('style') && it.style.display === 'none');
    return !knownHidden.has(element) && !lineageOf(element).some(isHidden);
}
/** Whether an element has a box, or seems to if it is skipped. */
function hasBox(element) {
    return isDrawn(element) || (findSkipper(element) !== undefined && guessHasBox(element));
}

export { FEW, askForBox, askIfFew, findSkipper, guessHasBox, hasBox, isDrawn };
