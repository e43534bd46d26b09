import { rivals } from '../scrolling/animate-scroll.js';

/** What jQuery keeps in `$.timers` for an animation that is running. */
interface Timer {
  elem?: Node;
  anim?: { props?: object };
}

/** A page that scrolls with `animate()` on the same click had the last word under the originals. */
export function yieldToAnimations($: JQueryStatic): void {
  rivals().set($, (element) =>
    (($ as { timers?: Timer[] }).timers ?? []).some(
      ({ elem, anim }) => elem === element && 'scrollTop' in (anim?.props ?? {}),
    ),
  );
}
