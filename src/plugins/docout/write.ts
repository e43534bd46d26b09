import { describe } from '../../options/resolve.js';
import { createHrefMaker } from '../../outline/fragments.js';
import type { Heading } from '../../outline/headings.js';
import { nest, type Branch } from '../../outline/nest.js';
import { guard } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';
import { createElement } from '../../support/tree.js';
import { keepOutline } from '../keep-outline.js';
import { select } from '../selectors.js';
import { NAME, type DocoutSettings } from './options.js';

/** Keeps an outline of `content` at the start of the target. */
export function writeOutline(
  $: JQueryStatic,
  scope: Scope,
  content: HTMLElement,
  settings: DocoutSettings,
): void {
  const target = select($, settings.target, content).at(0);
  if (!target) {
    return console.warn(`${NAME}: found no target ${describe(settings.target)} for`, content);
  }
  let root: Element | undefined;

  keepOutline(scope, {
    name: NAME,
    host: content,
    roots: [content],
    selectors: settings.elements,
    wishId: (heading, index) =>
      String(guard(() => settings.gntId?.($(heading as HTMLElement), index)) ?? '') ||
      `docout-${index}`,
    isOurs: (element) => (settings.replace ? target : root)?.contains(element) ?? false,
    draw(drawing, headings) {
      const outline = (root = createOutline($, content, headings, settings));
      const replaced = settings.replace ? [...target.childNodes] : [];
      for (const node of replaced) node.remove();
      target.prepend(outline);
      drawing.defer(() => {
        // Through jQuery, which then forgets the handlers that hooks have bound.
        $(outline).remove();
        for (const node of replaced.reverse()) target.prepend(node);
      });
    },
  });
}

function createOutline(
  $: JQueryStatic,
  content: Element,
  headings: readonly Heading[],
  settings: DocoutSettings,
): Element {
  const { rootClass, childClass } = settings;
  const hrefOf = createHrefMaker(content);
  const ask = (hook: () => JQuery | Element | undefined): Element | undefined =>
    guard(() => $(hook() ?? [])[0]);

  const createLink = ({ element, text }: Heading): Element => {
    const link = createElement(content, 'a', '', text);
    link.setAttribute('href', hrefOf(element.id));
    return link;
  };

  const fill = (list: Element, branches: Branch<Heading>[], level: number): Element => {
    for (const { value, children } of branches) {
      const $heading = $(value.element as HTMLElement);
      const item = ask(() => settings.gntLinkWrap?.($heading)) ?? createElement(content, 'li');
      item.append(ask(() => settings.gntLink?.($heading)) ?? createLink(value));
      list.append(item);
      if (children.length === 0) continue;
      const childList =
        ask(() => settings.gntChildWrap?.(childClass, level)) ??
        createElement(content, 'ul', `${childClass} ${childClass}-${level}`);
      item.append(fill(childList, children, level + 1));
    }
    return list;
  };

  const root = ask(() => settings.gntRootWrap?.(rootClass));
  return fill(root ?? createElement(content, 'ul', rootClass), nest(headings), 0);
}
