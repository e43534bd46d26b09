import type { Scope } from './scope.js';
import { nextFrame } from './timing.js';

/**
 * Calls back in the frame after an element is first seen or changes size.
 *
 * A size that changes twice in one frame is an error to an observer, and `content-visibility: auto`
 * does that. So the observer stands down from a change until the callback, which is free to write.
 */
export function onResize(scope: Scope, elements: readonly Element[], onChange: () => void): void {
  const sizes = new WeakMap<Element, string>();
  const isNews = ({ target, borderBoxSize: [box] }: ResizeObserverEntry): boolean => {
    const [old, size] = [sizes.get(target), `${box.inlineSize} ${box.blockSize}`];
    sizes.set(target, size);
    return size !== old;
  };
  const observe = (): void => {
    for (const element of elements) observer.observe(element, { box: 'border-box' });
  };
  const report = nextFrame(scope, () => {
    observe();
    onChange();
  });
  const observer = new ResizeObserver((entries) => {
    if (entries.filter(isNews).length === 0) return;
    observer.disconnect();
    report();
  });
  scope.own(observer);
  observe();
}
