import { isElement } from '../../support/tree.js';

/** Attributes that only ever hold words, and so are safe to fill. */
const WORDY = /^(title|alt|aria-label|data-.+)$/;

/**
 * Turns an author's HTML into a function that gives copies of it. In each copy, `%` stands for
 * the text that is passed, which stays text.
 */
export function compileTemplate(html: string): (text?: string) => Node {
  const template = document.createElement('template');
  // Plain words skip the parser, which Trusted Types would refuse.
  if (/<[a-z]|&#?\w+;/i.test(html)) template.innerHTML = html;
  else template.content.append(html);

  return (text = '%') => {
    const copy = document.importNode(template.content, true);
    fill(copy, text);
    return copy;
  };
}

function fill(node: Node, text: string): void {
  if (node.nodeValue) node.nodeValue = node.nodeValue.replaceAll('%', () => text);
  if (isElement(node)) {
    if (node.matches('script, style')) return;
    for (const attribute of node.attributes) if (WORDY.test(attribute.name)) fill(attribute, text);
  }
  for (const child of node.childNodes) fill(child, text);
}
