import * as is from '../../options/checks.js';
import type { Given } from '../../options/resolve.js';
import type { ElementSource } from '../../support/tree.js';
import type { Converters } from '../old-values.js';

/** Makes one part of the outline: elements, or their HTML. If it gives none, the usual part is made. */
type Maker<Args extends unknown[]> = ((...args: Args) => Part | undefined) | null;

export type Part = JQuery | Element | Element[] | string;

export interface DocoutSettings {
  /** Where the outline goes. Each element that it names gets one. @default 'body' */
  target: ElementSource;
  /** Whether the outline replaces the target's content, or comes before it. @default false */
  replace: boolean;
  /** One selector for each level. By default, `h1` to `h6`. */
  elements: readonly string[];
  /** @default 'docout-root-wrap' */
  rootClass: string;
  /** @default 'docout-child-wrap' */
  childClass: string;
  /** With `false`, nothing is written until `generate` is called. @default true */
  immediate: boolean;
  gntLink: Maker<[$heading: JQuery]>;
  gntLinkWrap: Maker<[$heading: JQuery]>;
  gntRootWrap: Maker<[rootClass: string]>;
  /** `level` is the index in `elements` of the headings that the list holds. */
  gntChildWrap: Maker<[childClass: string, level: number]>;
  /** Names a heading that has no id. By default, `docout-<index>`. */
  gntId: (($heading: JQuery, index: number) => string) | null;
}

export type DocoutOptions = Given<DocoutSettings>;

export const NAME = 'docout';

export const defaults: DocoutSettings = {
  target: 'body',
  replace: false,
  elements: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  rootClass: 'docout-root-wrap',
  childClass: 'docout-child-wrap',
  immediate: true,
  gntLink: null,
  gntLinkWrap: null,
  gntRootWrap: null,
  gntChildWrap: null,
  gntId: null,
};

const selectors = is.listOf(is.selector);

export const checks: is.Checks<DocoutSettings> = {
  target: is.element,
  replace: is.flag,
  elements: is.check(
    'an array of one valid selector or more',
    (value) => selectors.accepts(value) && (value as string[]).length > 0,
    selectors.convert,
  ),
  rootClass: is.text,
  childClass: is.text,
  immediate: is.flag,
  gntLink: is.callback,
  gntLinkWrap: is.callback,
  gntRootWrap: is.callback,
  gntChildWrap: is.callback,
  gntId: is.callback,
};

export const converters: Converters<DocoutSettings> = {
  target: (value) => (value ? undefined : []),
  replace: Boolean,
  elements: (value) => (String(value) ? undefined : [':not(*)']),
  rootClass: String,
  childClass: String,
  immediate: Boolean,
};
