import { styleOf } from '../../support/tree.js';
import { sumLengths } from '../../viewport/boxes.js';
import { isDrawn } from '../../viewport/skipped-content.js';
import { findHolder, type Wrapper } from './arrange.js';

/** A wrapper with any of these is a box that the page has styled, and must stay one. */
const BOX_STYLES = [
  'padding-top',
  'padding-left',
  'margin-bottom',
  'border-top-width',
  'border-bottom-width',
  'border-left-width',
  'min-height',
  'flex-grow',
];

/** Returns a test for new wrappers whose box would undo a flex or grid layout of the page's. */
export function createLayoutTest(
  article: Element,
  isWrapper: (node: Node) => boolean,
): (wrapper: Wrapper) => boolean {
  const answers = new Map<Element, boolean>();
  const laysOut = (holder: Element): boolean => {
    if (!isDrawn(holder)) return false;
    const { display, flexDirection, gridTemplateColumns } = styleOf(holder);
    if (holder !== article) return /flex|grid/.test(display);
    // An article that is a row is meant as a row of sections.
    if (display.endsWith('grid')) return !gridTemplateColumns.includes(' ');
    return display.endsWith('flex') && flexDirection === 'column';
  };
  return ({ element, start }) => {
    if (element.isConnected) return false;
    const holder = findHolder(start, isWrapper) ?? article;
    if (!answers.has(holder)) answers.set(holder, laysOut(holder));
    return answers.get(holder) ?? false;
  };
}

export function isStyledBox(wrapper: Element): boolean {
  const { display, backgroundColor } = styleOf(wrapper);
  return (
    display !== 'block' ||
    backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    sumLengths(wrapper, ...BOX_STYLES) > 0
  );
}
