import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { NAMED, partsOf } from '../../outline/frozen/heading-text.js';
import { readPart } from '../../outline/label.js';
import { writeAttribute } from '../../support/edits.js';
import { cached } from '../../support/read-cache.js';
import { createElement, isElement, textsIn } from '../../support/tree.js';
import { isDrawn } from '../../viewport/skipped-content.js';

const options = {
  /** An entry keeps its heading's code, emphasis, powers and maths. @default false */
  richLabels: option(false, is.flag),
};

export const richLabels: Part<typeof options> = {
  name: 'richLabels',
  options,
  hooks: { copyLabel },
};

// A copy of a heading's words with the formatting that carries meaning. It is made node by node,
// from fixed lists, so nothing in it can load, run, link or take the focus.

const FORMATTING =
  'code, kbd, samp, var, tt, em, strong, i, b, sub, sup, s, strike, del, ins, bdi, bdo';
const KEPT = `${FORMATTING}, [lang], [dir]`;

const MATHML = 'http://www.w3.org/1998/Math/MathML';
const MATH_ELEMENT =
  /^(math|semantics|none|m(i|n|o|s|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|fenced|sub|sup|subsup|under|over|underover|multiscripts|prescripts|table|tr|td))$/;
const MATH_ATTRIBUTE =
  /^(dir|mathvariant|displaystyle|scriptlevel|linethickness|form|fence|separators?|stretchy|symmetric|largeop|movablelimits|accent(under)?|[lr]space|(min|max)size|width|height|depth|voffset|notation|open|close|(column|row)(align|span))$/;

/**
 * Holds what a heading's entry is to show, or is `undefined` if plain text says as much.
 * A language or a direction that the heading has within the article is kept too.
 */
function copyLabel(heading: Element, article: Element, isMany: boolean): Element | undefined {
  const speaker = heading.closest('[lang], [dir]');
  const hasOwnVoice = speaker !== article && article.contains(speaker);
  const isRich =
    hasOwnVoice || (heading.firstElementChild && heading.querySelector(`${KEPT}, math`));
  // Each question about the style of skipped content costs a pass over the page.
  if (!isRich || (isMany && !isDrawn(heading)) || heading.matches(`${NAMED}, [data-nav-label]`))
    return undefined;

  const label = copyHeading(heading);
  if (!speaker || !hasOwnVoice)
    return label.firstElementChild && label.textContent ? label : undefined;
  const voiced = createElement(heading, 'span');
  voiced.appendChild(copyElement(speaker)).append(...label.cloneNode(true).childNodes);
  return label.textContent ? voiced : undefined;
}

const copyHeading = cached((heading: Element): Element => {
  const label = createElement(heading, 'span');
  // Some generators put the whole heading inside its permalink.
  const isInPermalink = ![...partsOf(heading)].some((it) => readPart(it, false).trim());
  copyParts(heading, label, isInPermalink);
  tidyAcross(label);
  return label;
});

function copyParts(source: Element, copy: Element, permalinks: boolean): void {
  for (const node of partsOf(source)) {
    const text = readPart(node, permalinks);
    const formula = isElement(node) && findFormula(node, text);
    if (formula) {
      copy.append(copyMath(formula));
    } else if (!isElement(node) || !text.trim() || node.matches(NAMED)) {
      copy.append(text);
    } else {
      // A block keeps its distance from its neighbours.
      const [before, after] = [/^\s/, /\s$/].map((edge) => (edge.test(text) ? ' ' : ''));
      copy.append(before);
      copyParts(node, node.matches(KEPT) ? copy.appendChild(copyElement(node)) : copy, permalinks);
      copy.append(after);
    }
  }
}

/** KaTeX, MathJax and wikis keep a MathML copy of a formula, which they may hide or give a name. */
function findFormula(element: Element, text: string): Element | null {
  if (element.localName === 'math') return element;
  const isPassedOver = !text.trim() || element.matches(NAMED);
  return isPassedOver && !element.matches('[data-nav-ignore], [hidden]')
    ? element.querySelector('math')
    : null;
}

function copyElement(source: Element): Element {
  const name = source.matches(FORMATTING) ? source.localName : 'span';
  const copy = createElement(source, name as 'span');
  for (const attribute of ['lang', 'dir'])
    writeAttribute(copy, attribute, source.getAttribute(attribute));
  return copy;
}

function copyMath(source: Element): Element {
  const name = MATH_ELEMENT.test(source.localName) ? source.localName : 'mrow';
  const copy = source.ownerDocument.createElementNS(MATHML, name);
  for (const { name, value } of source.attributes)
    if (MATH_ATTRIBUTE.test(name)) copy.setAttribute(name, value);
  for (const node of source.childNodes) {
    if (node.nodeType === node.TEXT_NODE)
      copy.append((node as Text).data.replace(/^[ \t\n]+$/, ''));
    else if (isElement(node) && !/^(annotation|script|style)/.test(node.localName))
      copy.append(copyMath(node));
  }
  return copy;
}

/** Leaves one space between words, whichever nodes they are in, and none at the ends. */
function tidyAcross(label: Element): void {
  let last: Text | undefined;
  for (const text of textsIn(label)) {
    text.data = text.data.replace(/\u200b/g, '').replace(/[ \t\r\n]+/g, ' ');
    if (!last || last.data.endsWith(' ')) text.data = text.data.replace(/^ /, '');
    if (text.data) last = text;
  }
  if (last) last.data = last.data.trimEnd();
  label.normalize();
}
