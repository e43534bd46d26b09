import { either, text, flag, oneOf, check } from '../../options/checks.js';

const NAME = 'tableOfContents';
const defaults = {
    startLevel: 1,
    depth: 3,
    levelClass: 'toc-depth-%',
    levelText: '%',
    topLinks: false,
    topLinkClass: 'toc-top-link',
    topBodyId: 'toc-top',
    proportionateSpacing: false,
};
const checks = {
    startLevel: oneOf(1, 2, 3, 4, 5, 6),
    depth: check('a whole number, 1 or more', (it) => Number.isInteger(it) && Number(it) > 0),
    levelClass: text,
    levelText: text,
    topLinks: either(flag, text),
    topLinkClass: text,
    topBodyId: check('an id', (it) => typeof it === 'string' && it !== ''),
    proportionateSpacing: flag,
};

export { NAME, checks, defaults };
