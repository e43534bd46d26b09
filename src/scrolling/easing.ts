import { check, size, toNumber } from '../options/checks.js';
import { shared } from '../support/shared.js';

/** Maps the share of time gone, from 0 to 1, to the share of distance covered. */
export type Easing = (t: number) => number;

export const easings = {
  linear: (t) => t,
  swing: (t) => (1 - Math.cos(t * Math.PI)) / 2,
  easeIn: (t) => t ** 3,
  easeOut: (t) => 1 - (1 - t) ** 3,
  easeInOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
} satisfies Record<string, Easing>;

export type EasingName = keyof typeof easings;

/** A built-in name, a name that jQuery knows, or a function. */
export type EasingSource = EasingName | (string & {}) | Easing;

/** jQuery's easings take the share of time gone, then Penner's four arguments. */
type NamedEasing = (
  share: number,
  time: number,
  from: number,
  change: number,
  duration: number,
) => number;

/** What jQuery knows of animation. It is read on use, since pages and plugins change it. */
export interface AnimationLibrary {
  easing?: object;
  fx?: { off?: boolean; speeds?: Record<string, unknown> };
}

/** jQuery's own, which its slim build lacks. People write `'normal'` for its default. */
const USUAL_SPEEDS = { slow: 600, fast: 200, _default: 400 };

const libraries = shared('animationLibraries', () => new Set<AnimationLibrary>());

/** Makes a library's easings and speeds known by name, and follows its switch for animations. */
export function addAnimationLibrary(library: AnimationLibrary): void {
  libraries().add(library);
}

function getNamed(): Map<string, NamedEasing> {
  const catalogues = [easings, ...[...libraries()].map(({ easing }) => easing)];
  const entries = catalogues.flatMap((catalogue) => Object.entries(catalogue ?? {}));
  return new Map(entries.filter(([, easing]) => typeof easing === 'function'));
}

export const easingCheck = check(
  () => `a function or one of ${[...getNamed().keys()].join(', ')}`,
  (value) => typeof value === 'function' || getNamed().has(value as string),
);

export function toEasing(source: EasingSource): Easing {
  if (typeof source === 'function') return source;
  const named = getNamed().get(source) ?? easings.swing;
  return (t) => named(t, t * 1000, 0, 1, 1000);
}

export const speedCheck = check(size.takes, size.accepts, (value) => {
  const speeds = Object.assign({}, ...[...libraries()].map(({ fx }) => fx?.speeds ?? USUAL_SPEEDS));
  return speeds[value === 'normal' ? '_default' : (value as string)] ?? toNumber(value);
});

export function areAnimationsOff(): boolean {
  return [...libraries()].some(({ fx }) => fx?.off);
}
