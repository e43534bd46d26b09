import { isDisplayed } from '../dom/disclosure.js';
import { createFreeIds } from '../dom/ids.js';
import { askIfFew } from '../dom/skipped.js';
import { nest } from '../model/outline.js';
import { toBareSection, getBareId } from './anchors.js';
import { findSections } from './find-sections.js';
import { resolveSettings } from './settings.js';

/**
 * An article's outline, for a nav that you draw yourself. Nothing is written to the page: a
 * heading with no id is reported with the one that `wrap: false` would give it.
 */
function readOutline(article, options) {
    const settings = { ...resolveSettings(options), showTopLink: false };
    const found = findSections(article, settings);
    const takeId = createFreeIds(article);
    const items = found.map((it, index) => {
        const { element, text, level } = toBareSection(article, it);
        return { id: element.id || takeId(getBareId(settings, found, index)), text, level, element };
    });
    askIfFew(items.map(({ element }) => element));
    const toItems = (branches, level) => branches.map(({ value, children }) => ({
        ...value,
        level,
        children: toItems(children, level + 1),
    }));
    return toItems(nest(items.filter(({ element }) => isDisplayed(element, article))), 1);
}

export { readOutline };
