// Arbitrary articles: any headings, heights and hidden parts, in the window or in a panel.

import { block } from '../helpers/markup.js';
import { fc } from './property.js';

const HOLDERS = {
  none: (inner) => inner,
  div: (inner) => `<div class="part">${inner}</div>`,
  hidden: (inner) => `<div class="part" hidden>${inner}</div>`,
  open: (inner) => `<details class="part" open><summary>More</summary>${inner}</details>`,
  closed: (inner) => `<details class="part"><summary>More</summary>${inner}</details>`,
  untilFound: (inner) => `<div class="part" hidden="until-found">${inner}</div>`,
};

/** Mostly short, in quarters of a pixel. */
export const anyHeight = fc.oneof(fc.nat(400), fc.nat(4000)).map((quarters) => quarters / 4);

export const anySection = fc.record({
  tag: fc.constantFrom('h2', 'h3'),
  height: anyHeight,
  holder: fc.oneof(fc.constant('none'), fc.constantFrom(...Object.keys(HOLDERS))),
});

export const anyArticle = fc.record({
  sections: fc.array(anySection, { minLength: 1, maxLength: 12, size: 'max' }),
  header: fc.oneof(fc.constant(0), anyHeight),
  footer: fc.oneof(fc.constant(0), anyHeight),
  inPanel: fc.boolean(),
  wrap: fc.boolean(),
  line: fc.nat(120),
});

export function writeSection({ tag, height, holder }, text) {
  return HOLDERS[holder](`<${tag}>${text}</${tag}><p style="height: ${height}px"></p>`);
}

export function writeArticle({ sections, header, footer, inPanel }) {
  const content = sections.map((it, index) => writeSection(it, `S${index + 1}`)).join('');
  const whole = `${block(header)}<article>${content}</article>${block(footer)}`;
  return inPanel ? `${block(70)}<main style="height: 70vh; overflow: auto">${whole}</main>` : whole;
}

/** Starts the nav, and returns the element that scrolls. */
export function startOn(page, { wrap, line, inPanel }) {
  page.$('article').scrollNav({
    wrap,
    scrollOffset: line,
    subSections: 'h3',
    showTopLink: false,
    insertTarget: 'body',
    insertLocation: 'prependTo',
  });
  return inPanel ? page.find('main') : page.document.scrollingElement;
}
