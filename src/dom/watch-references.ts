import type { Scope } from './scope.js';
import { nextFrame } from './timing.js';
import { isElement, rootOf } from './tree.js';

/** The attributes by which a link and an element find each other. */
const NAMES = ['id', 'name', 'href', 'data-target'];

/** Those that can show or hide an element. */
const LOOKS = ['class', 'style', 'hidden', 'open'];

/**
 * Calls back in the next frame when a link, or something that a link could point to, comes, goes
 * or is renamed. Pages restyle elements all the time, so that counts only where `isWatched` says.
 */
export function watchReferences(
  scope: Scope,
  near: Element,
  isWatched: (restyled: Element) => boolean,
  onChange: () => void,
): void {
  const holdsOne = (node: Node): boolean =>
    isElement(node) && (node.matches('a, [id]') || node.querySelector('a, [id]') !== null);
  const matters = ({ attributeName, target, addedNodes, removedNodes }: MutationRecord): boolean =>
    attributeName
      ? NAMES.includes(attributeName) || isWatched(target as Element)
      : [...addedNodes, ...removedNodes].some(holdsOne);

  const report = nextFrame(scope, onChange);
  const observer = scope.own(new MutationObserver((records) => records.some(matters) && report()));
  for (const root of [rootOf(near), near.ownerDocument]) {
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: [...NAMES, ...LOOKS],
    });
  }
}
