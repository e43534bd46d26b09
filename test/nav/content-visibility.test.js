// Thousands of headings whose real places are unknown until they are near the view.

import { block } from '../support/markup.js';
import { openNav } from '../support/nav-page.js';

const COUNT = 3000;

const css = `
  .part { content-visibility: auto; contain-intrinsic-size: auto 300px; }
  .part[data-size="chapter"] { contain-intrinsic-size: auto 2000px; }
`;

const sectionAt = (index) => `<h2>S${index}</h2>${block(60 + ((index * 37) % 11) * 90)}`;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const layouts = {
  'a box a section': repeat(COUNT, (index) => `<div class="part">${sectionAt(index)}</div>`),
  'a box a chapter': repeat(COUNT / 20, (chapter) => {
    const content = repeat(20, (index) => sectionAt(chapter * 20 + index));
    return `<div class="part" data-size="chapter">${content}</div>`;
  }),
};

/** The last heading at or above the line, among those that the browser has laid out. */
function measureActive(page) {
  const laidOut = page
    .findAll('h2')
    .filter((it) => it.checkVisibility({ contentVisibilityAuto: true }));
  return laidOut.findLast((it) => it.getBoundingClientRect().top < 41)?.textContent;
}

for (const [name, content] of Object.entries(layouts)) {
  for (const wrap of [true, false]) {
    QUnit.module(`content-visibility: auto, ${name}, wrap: ${wrap}`, () => {
      QUnit.test('clicks land, and scrolling lights the right entry', async (assert) => {
        const page = await openNav({ content, css, options: { wrap } });
        assert.strictEqual(page.labels().join(), repeat(COUNT, (index) => `,S${index}`).slice(1));

        for (const [text, speed] of [
          ['S2517', '300'],
          ['S713', '0'],
          ['S1999', '0'],
        ]) {
          page.link(text).dataset.speed = speed;
          page.link(text).click();
          await page.landed(text);
          await page.frames(10);
          assert.closeTo(page.topOf(text), 40, 1);
          assert.strictEqual(page.lit(), text);
        }

        for (const distance of [-700, -700, 350, 40_000, -900, -300_000]) {
          await page.scroll(page.window.scrollY + distance);
          await page.idle();
          assert.strictEqual(page.lit(), measureActive(page), `after ${distance}`);
        }
      });
    });
  }
}
