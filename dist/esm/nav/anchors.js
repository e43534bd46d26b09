import { guard } from '../dom/guard.js';
import { LentIds, slugOf } from '../dom/ids.js';

/** The id that `makeId` asks for, if it asks for one. `found` is every section, and `index` is into it. */
function getCustomId({ makeId }, found, index) {
    const { start, text, isLead } = found[index];
    if (!makeId || isLead)
        return '';
    const headingIndex = found[0].isLead ? index - 1 : index;
    return guard(() => String(makeId(text, start, headingIndex) ?? '')) ?? '';
}
/** The id that a section asks for when nothing is wrapped. */
function getBareId(settings, found, index) {
    const { start, isLead } = found[index];
    return isLead ? 'scrollNav-top' : getCustomId(settings, found, index) || slugOf(start);
}
/** With nothing wrapped, a heading stands for its section, and the article for what comes before any. */
function toBareSection(article, { start, isLead, text, level }) {
    const element = isLead ? article : start;
    return { marker: element, element, isLead, text, level };
}
function anchorToHeadings(scope, article, settings) {
    const ids = new LentIds(scope);
    return {
        anchor(found) {
            const sections = found.map((it) => toBareSection(article, it));
            const elements = sections.map(({ element }) => element);
            ids.lend(elements, (_, index) => getBareId(settings, found, index));
            return sections;
        },
        isWrapper: () => false,
    };
}

export { anchorToHeadings, getBareId, getCustomId, toBareSection };
