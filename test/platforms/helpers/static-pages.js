// The site's pages, for the routers that fetch them ready-made.

import { LINKS, PAGES, PROSE } from '../apps/common/site.js';

const toLinks = (hrefs) => hrefs.map((href) => `<a href="${href}"></a>`).join('');

export function toHtml(name) {
  const sections = PAGES[name].map(
    ({ id, text }) => `<h2${id ? ` id="${id}"` : ''}>${text}</h2><p>${PROSE}</p>`,
  );
  return `<nav id="pages">${toLinks(LINKS.map((to) => `/${to}`))}</nav>
    <nav id="plain">${toLinks(PAGES.guide.map(({ id }) => `#${id}`))}</nav>
    <article><h1>${name}</h1>${sections.join('')}</article>`;
}

export function toMarkdown(name) {
  const sections = PAGES[name].map(({ text }) => `## ${text}\n\n${`${PROSE}\n\n`.repeat(8)}`);
  return `# ${name}\n\n${sections.join('')}`;
}
