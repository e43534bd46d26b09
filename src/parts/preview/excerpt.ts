import { HEADINGS, isElement, lineageOf, styleOf } from '../../support/tree.js';

/** About as much as the preview's lines hold. */
const LENGTH = 260;

const UNREAD =
  'script, style, template, noscript, button, select, textarea, svg, nav, dialog, rt, annotation, [aria-hidden="true"]';

/** The first words of a section, after its heading. `end` is the marker at which the section ends. */
export function readExcerpt(article: Element, marker: Element, end: Element | undefined): string {
  const isHeading = marker.matches(HEADINGS);
  const root = article.contains(marker) ? article : marker;
  const walker = marker.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => {
      if (isHeading && marker.contains(node)) return NodeFilter.FILTER_REJECT;
      const isUnread =
        isElement(node) &&
        node !== end &&
        (node.matches(UNREAD) || styleOf(node).display === 'none');
      return isUnread ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT;
    },
  );
  walker.currentNode = marker;

  let text = '';
  let block: Element | undefined;
  while (text.length <= LENGTH && walker.nextNode() && walker.currentNode !== end) {
    const node = walker.currentNode;
    const holder = isElement(node) ? node : (node.parentElement ?? root);
    const own = lineageOf(holder).find(
      (it) => it.matches('br') || !/^(inline|contents|ruby|math)/.test(styleOf(it).display),
    );
    // Blocks would run together with nothing between them.
    text = (text + (own === block ? '' : ' ') + (node.nodeValue ?? ''))
      .replace(/\s+/g, ' ')
      .trimStart();
    block = own;
  }
  return text.length > LENGTH
    ? `${text.slice(0, LENGTH).replace(/\s\S{0,30}$|[\ud800-\udbff]$/, '')}\u2026`
    : text.trim();
}
