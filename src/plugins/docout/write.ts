import { describe } from '../../options/resolve.js';
import { createHrefMaker } from '../../outline/fragments.js';
import type { Heading } from '../../outline/headings.js';
import { nest, type Branch } from '../../outline/nest.js';
import { guard } from '../../support/guard.js';
import type { Scope } from '../../support/scope.js';
import { createElement, findElements } from '../../support/tree.js';
import { keepOutline } from '../keep-outline.js';
import { putContentAside } from '../outline-writer.js';
import { NAME, type DocoutSettings, type Part } from './options.js';

/** The content that each outline of ours lists. */
const contents = new WeakMap<Element, Element>();

/** Keeps an outline of `content` at the start of each target. */
export function writeOutline(
  $: JQueryStatic,
  scope: Scope,
  content: HTMLElement,
  settings: DocoutSettings,
): void {
  let targets = findElements(settings.target, content);
  if (targets.length === 0) {
    return console.warn(`${NAME}: found no target ${describe(settings.target)} for`, content);
  }
  if (settings.replace) for (const target of targets) putContentAside(scope, target);
  let outlines: Element[] = [];

  keepOutline(scope, {
    name: NAME,
    host: content,
    roots: [content],
    selectors: settings.elements,
    makeId: (heading, index) =>
      String(guard(() => settings.gntId?.($(heading as HTMLElement), index)) ?? '') ||
      `docout-${index}`,
    isOurs: (element) => (settings.replace ? targets : outlines).some((it) => it.contains(element)),
    draw(drawing, headings) {
      // The page may have been written again around the content.
      if (!targets[0]?.isConnected) targets = findElements(settings.target, content);
      const $outline = createOutline($, content, headings, settings);
      $(targets)
        .children()
        .filter((_, child) => isLeftover(child, $outline, settings))
        .remove();
      outlines = $outline.prependTo(targets).toArray();
      for (const outline of outlines) contents.set(outline, content);
      // Through jQuery, which then forgets the handlers that hooks have bound.
      drawing.defer(() => $(outlines).remove());
    },
  });
}

/** Whether an element is a copy of an outline, as in a cached page, or lists content that is gone. */
function isLeftover(element: Element, $outline: JQuery, { rootClass }: DocoutSettings): boolean {
  const content = contents.get(element);
  if (content) return !content.isConnected;
  // A hook's root may have no class to know it by, and is then known by its text.
  const text = element.querySelector('a') && element.textContent;
  return $outline
    .toArray()
    .some(
      (root) =>
        element.localName === root.localName &&
        element.className === root.className &&
        (root.className === rootClass || (!!text && root.textContent.includes(text))),
    );
}

function createOutline(
  $: JQueryStatic,
  content: Element,
  headings: readonly Heading[],
  settings: DocoutSettings,
): JQuery {
  const { rootClass, childClass } = settings;
  const hrefOf = createHrefMaker(content);

  const createLink = ({ element, text }: Heading): Element => {
    const link = createElement(content, 'a', '', text);
    link.setAttribute('href', hrefOf(element.id));
    return link;
  };

  const createWrap = (ask: () => Part | undefined, tag: 'ul' | 'li', className = ''): JQuery => {
    const $given = guard(() => $(ask() as JQuery));
    return $given?.length ? $given : $(createElement(content, tag, className));
  };

  const fill = ($list: JQuery, branches: Branch<Heading>[]): JQuery => {
    for (const { value, children } of branches) {
      const $heading = $(value.element as HTMLElement);
      const $item = createWrap(() => settings.gntLinkWrap?.($heading), 'li');
      const link = guard(() => settings.gntLink?.($heading));
      $item.append(link && (link as JQuery).length !== 0 ? link : createLink(value));
      if (children.length > 0) {
        const level = children[0].value.level - 1;
        const className = `${childClass} ${childClass}-${level}`;
        const $children = createWrap(
          () => settings.gntChildWrap?.(childClass, level),
          'ul',
          className,
        );
        $item.append(fill($children, children));
      }
      $list.append($item);
    }
    return $list;
  };

  return fill(
    createWrap(() => settings.gntRootWrap?.(rootClass), 'ul', rootClass),
    nest(headings),
  );
}
