import { createHrefMaker } from '../../outline/fragments.js';
import type { Heading } from '../../outline/headings.js';
import { GeneratedIds } from '../../outline/ids.js';
import { nest, type Branch } from '../../outline/nest.js';
import type { Scope } from '../../support/scope.js';
import { createElement } from '../../support/tree.js';
import { whileConnected } from '../../support/while-connected.js';
import { keepOutline } from '../keep-outline.js';
import { putContentAside } from '../outline-writer.js';
import { NAME, type TableOfContentsSettings } from './options.js';
import { spreadLinks } from './spread-links.js';
import { compileTemplate } from './template.js';

const TAGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** Keeps links to the headings under `roots` in a container, in place of what it holds. */
export function writeContents(
  scope: Scope,
  container: HTMLElement,
  roots: readonly Element[],
  settings: TableOfContentsSettings,
): void {
  const { startLevel, depth, levelClass } = settings;
  const hrefOf = createHrefMaker(container);
  const fillLink = compileTemplate(settings.levelText);

  const createLink = ({ element, text }: Heading, className?: string): HTMLElement => {
    const link = createElement(container, 'a', className);
    link.setAttribute('href', hrefOf(element.id));
    link.append(fillLink(text));
    return link;
  };

  const createItem = ({ value, children }: Branch<Heading>): HTMLElement => {
    const item = createElement(container, 'li');
    item.append(createLink(value));
    if (children.length === 0) return item;
    const list = item.appendChild(createElement(container, container.localName as 'ol' | 'ul'));
    for (const child of children) list.append(createItem(child));
    return item;
  };

  const drawFlat = (drawing: Scope, headings: readonly Heading[]): void => {
    const links = new Map<HTMLElement, Element>();
    for (const heading of headings) {
      const link = createLink(heading, levelClass.replaceAll('%', String(heading.level)));
      if (links.size > 0) append(drawing, container, new Text('\n'));
      links.set(link, heading.element);
      append(drawing, container, link);
    }
    if (!settings.proportionateSpacing) return;
    whileConnected(drawing, container, (shown) => spreadLinks(shown, container, links, roots));
  };

  const holdsContent = roots.some((root) => container.contains(root));
  let isEmptied = holdsContent;
  let hasCopy = false;

  keepOutline(scope, {
    name: NAME,
    host: container,
    roots,
    selectors: TAGS.slice(startLevel - 1, startLevel - 1 + depth),
    // A container that holds the content too has no headings of its own to leave out.
    isOurs: (element) => container.contains(element) && !holdsContent,
    draw(drawing, headings) {
      if (!isEmptied) putContentAside(scope, container);
      else if (hasCopy && !holdsContent) container.replaceChildren();
      isEmptied = true;

      if (settings.topLinks) addTopLinks(drawing, headings, settings);
      if (!container.matches('ol, ul')) drawFlat(drawing, headings);
      else for (const branch of nest(headings)) append(drawing, container, createItem(branch));
      // If the list is no longer ours by then, the page has written the container again.
      const last = container.lastChild;
      drawing.defer(() => (hasCopy = !container.contains(last)));
    },
  });
}

function addTopLinks(
  scope: Scope,
  headings: readonly Heading[],
  { topLinks, topLinkClass, topBodyId }: TableOfContentsSettings,
): void {
  const { body } = headings[0].element.ownerDocument;
  new GeneratedIds(scope).assign([body], () => topBodyId);
  const model = createElement(body, 'a', topLinkClass);
  model.setAttribute('href', createHrefMaker(body)(body.id));
  // Keeps the link out of the heading's label, whatever its class.
  model.setAttribute('data-nav-ignore', '');
  model.append(compileTemplate(typeof topLinks === 'string' ? topLinks : 'Top')());
  for (const { element } of headings) {
    // A cached page comes with the links in it.
    [...element.children].find((child) => child.isEqualNode(model))?.remove();
    append(scope, element, model.cloneNode(true) as Element);
  }
}

function append(scope: Scope, parent: Element, child: ChildNode): void {
  parent.append(child);
  scope.defer(() => child.remove());
}
