import { E as ElementSource } from './guard.js';

/** Anything that names what scrolls. */
type ContainerSource = ElementSource | Window | Document | ArrayLike<Window | Document>;

export type { ContainerSource as C };
