import { readHeadings, type Heading } from '../outline/headings.js';
import { GeneratedIds } from '../outline/ids.js';
import { LiveOutline } from '../outline/live-outline.js';
import { onResize } from '../support/on-resize.js';
import type { Scope } from '../support/scope.js';
import { whileConnected } from '../support/while-connected.js';
import { isDisplayed } from '../viewport/disclosure.js';
import { askIfFew } from '../viewport/skipped-content.js';

export interface ListOptions {
  /** The plugin that warnings name. */
  name: string;
  /** The page is watched only while this element is in it. */
  host: Element;
  roots: readonly Element[];
  /** One for each level. */
  selectors: readonly string[];
  /** The id that a heading with none would like. By default, its slug. */
  makeId?(heading: Element, index: number): string;
  /** Whether an element is part of the list, and so not of the content. */
  isOurs(element: Element): boolean;
  /** Draws a list, which must go when the scope closes. Every heading has an id. */
  draw(scope: Scope, headings: readonly Heading[]): void;
}

/** Draws the headings that show, and draws them anew whenever they change. */
export function keepOutline(scope: Scope, options: ListOptions): void {
  const { roots, selectors, isOurs } = options;
  const ids = new GeneratedIds(scope);
  let drawing = scope.child();
  let headings = new Map<Element, Heading & { root: Element }>();
  const outline = new LiveOutline(getFacts);

  const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`): void => {
    askIfFew([...headings.values()].map(({ element }) => element));
    const shown = [...headings.values()].filter(({ element, root }) => isDisplayed(element, root));
    outline.show(shown, () => {
      drawing.close();
      drawing = scope.child();
      if (shown.length > 0) options.draw(drawing, shown);
      else console.warn(`${options.name}: ${cause}, so there is no list for`, options.host);
    });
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
    const elements = [...headings.keys()];
    if (elements.length > 0) ids.followPage(elements[0]);
    ids.assign(elements, options.makeId);
    redraw();
  };

  const watch = { selector: selectors.join(), isKnown: (it: Element) => headings.has(it), isOurs };
  read();
  let hasMissedChanges = !options.host.isConnected;
  whileConnected(scope, options.host, (watching) => {
    if (hasMissedChanges) read();
    hasMissedChanges = true;
    outline.watch(watching, roots, watch, () => {
      // A page that has just taken the place of ours is not ours to list.
      if (options.host.isConnected) outline.quietly(read);
    });
    // A style rule can show or hide a heading with no change to the markup.
    onResize(watching, roots, redraw);
  });
}

/** The count tells when a heading has lost a link that was put in it. */
function getFacts({ element, text, level }: Heading): unknown[] {
  return [element, element.id, element.childElementCount, text, level];
}
