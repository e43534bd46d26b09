/** Anything that names an element: itself, a selector, or a list such as a jQuery object. */
type ElementSource = string | Element | ArrayLike<Element>;

/** An option that is a number, or a function that gives one. */
type Amount<Args extends unknown[] = []> = number | ((...args: Args) => number);

export type { Amount as A, ElementSource as E };
