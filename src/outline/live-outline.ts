import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { whileConnected } from '../support/while-connected.js';
import { isDisplayed } from '../viewport/disclosure.js';
import { askIfFew } from '../viewport/skipped-content.js';
import { readHeadings, type Heading } from './headings.js';
import { LentIds } from './ids.js';
import { watchContent } from './watch-content.js';

export interface LiveOutlineOptions {
  /** The plugin that warnings name. */
  name: string;
  /** The page is watched only while this element is in it. */
  host: Element;
  roots: readonly Element[];
  /** One for each level. */
  selectors: readonly string[];
  /** The id that a heading with none would like. By default, its slug. */
  wishId?(heading: Element, index: number): string;
  /** Whether an element is part of the list, and so not of the content. */
  isOurs(element: Element): boolean;
  /** Draws a list, which must go when the scope closes. Every heading has an id. */
  draw(scope: Scope, headings: readonly Heading[]): void;
}

/** Draws the headings that show, and draws them anew whenever they change. */
export function keepOutline(scope: Scope, options: LiveOutlineOptions): void {
  const { roots, selectors, isOurs } = options;
  const ids = new LentIds(scope);
  let drawing = scope.child();
  let headings = new Map<Element, Heading & { root: Element }>();
  let drawn: unknown[] | null = null;

  const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`): void => {
    askIfFew([...headings.values()].map(({ element }) => element));
    const shown = [...headings.values()].filter(({ element, root }) => isDisplayed(element, root));
    const facts = shown.flatMap(getFacts);
    if (facts.length === drawn?.length && facts.every((fact, i) => fact === drawn?.[i])) return;
    drawing.close();
    drawing = scope.child();
    if (shown.length > 0) options.draw(drawing, shown);
    else console.warn(`${options.name}: ${cause}, so there is no list for`, options.host);
    drawn = shown.flatMap(getFacts);
  };

  const read = (): void => {
    headings = new Map();
    try {
      for (const root of roots) {
        for (const heading of readHeadings(root, selectors)) {
          if (!isOurs(heading.element)) headings.set(heading.element, { ...heading, root });
        }
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      headings.clear();
      return redraw(error.message);
    }
    ids.lend([...headings.keys()], options.wishId);
    redraw();
  };

  const watch = { selector: selectors.join(), isKnown: (it: Element) => headings.has(it), isOurs };
  read();
  let hasMissedChanges = !options.host.isConnected;
  whileConnected(scope, options.host, (watching) => {
    if (hasMissedChanges) read();
    hasMissedChanges = true;
    for (const root of roots) {
      const quietly = watchContent(watching, root, watch, () => quietly(read));
    }
    // A style rule can show or hide a heading with no change to the markup.
    onResize(watching, roots, redraw);
  });
}

/** What a drawing depends on. The count tells when a heading has lost a link that was put in it. */
function getFacts({ element, text, level }: Heading): unknown[] {
  return [element, element.id, element.childElementCount, text, level];
}
