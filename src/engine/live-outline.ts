import { isDisplayed } from '../dom/disclosure.js';
import { readHeadings, type Heading } from '../dom/headings.js';
import { LentIds } from '../dom/ids.js';
import { whileConnected } from '../dom/presence.js';
import type { Scope } from '../dom/scope.js';
import { nextFrame } from '../dom/timing.js';
import { watchContent } from '../dom/watch-content.js';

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
  let headings: Heading[] = [];
  let drawn: unknown[] | null = null;

  const redraw = (cause = `found no headings that match "${selectors.join(', ')}"`): void => {
    const shown = headings.filter(({ element }) => roots.some((it) => showsIn(it, element)));
    const facts = shown.flatMap(getFacts);
    if (facts.length === drawn?.length && facts.every((fact, i) => fact === drawn?.[i])) return;
    drawing.close();
    drawing = scope.child();
    if (shown.length > 0) options.draw(drawing, shown);
    else console.warn(`${options.name}: ${cause}, so there is no list for`, options.host);
    drawn = shown.flatMap(getFacts);
  };

  const read = (): void => {
    try {
      headings = roots.flatMap((root) => readHeadings(root, selectors));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      headings = [];
      return redraw(error.message);
    }
    headings = headings.filter(({ element }) => !isOurs(element));
    const elements = headings.map(({ element }) => element);
    ids.lend(elements, options.wishId);
    redraw();
  };

  read();
  let hasMissedChanges = !options.host.isConnected;
  whileConnected(scope, options.host, (watching) => {
    if (hasMissedChanges) read();
    hasMissedChanges = true;
    // A style rule can show or hide a heading with no change to the markup.
    const checkShown = nextFrame(watching, () => redraw());
    const sizes = watching.own(new ResizeObserver(checkShown));
    for (const root of roots) {
      const watch = { selector: selectors.join(), isOurs };
      const quietly = watchContent(watching, root, watch, () => quietly(read));
      sizes.observe(root);
    }
  });
}

function showsIn(root: Element, heading: Element): boolean {
  return root.contains(heading) && isDisplayed(heading, root);
}

/** What a drawing depends on. The count tells when a heading has lost a link that was put in it. */
function getFacts({ element, text, level }: Heading): unknown[] {
  return [element, element.id, element.childElementCount, text, level];
}
