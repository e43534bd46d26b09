import * as is from '../../options/checks.js';
import { option, type Given, type SettingsOf } from '../../options/schema.js';
import type { ElementSource } from '../../support/tree.js';

/** Makes one part of the outline: elements, or their HTML. If it gives none, the usual part is made. */
type Maker<Args extends unknown[]> = ((...args: Args) => Part | undefined) | null;

export type Part = JQuery | Element | Element[] | string;

const selectors = is.listOf(is.selector);

export const schema = {
  /** Where the outline goes. Each element that it names gets one. @default 'body' */
  target: option<ElementSource>('body', is.element, (value) => (value ? undefined : [])),
  /** Whether the outline replaces the target's content, or comes before it. @default false */
  replace: option(false, is.flag, Boolean),
  /** One selector for each level. By default, `h1` to `h6`. */
  elements: option<readonly string[]>(
    ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
    is.check(
      'an array of one valid selector or more',
      (value) => selectors.accepts(value) && (value as string[]).length > 0,
      selectors.convert,
    ),
    (value) => (String(value) ? undefined : [':not(*)']),
  ),
  /** @default 'docout-root-wrap' */
  rootClass: option('docout-root-wrap', is.text, String),
  /** @default 'docout-child-wrap' */
  childClass: option('docout-child-wrap', is.text, String),
  /** With `false`, nothing is written until `generate` is called. @default true */
  immediate: option(true, is.flag, Boolean),
  gntLink: option<Maker<[$heading: JQuery]>>(null, is.callback),
  gntLinkWrap: option<Maker<[$heading: JQuery]>>(null, is.callback),
  gntRootWrap: option<Maker<[rootClass: string]>>(null, is.callback),
  /** `level` is the index in `elements` of the headings that the list holds. */
  gntChildWrap: option<Maker<[childClass: string, level: number]>>(null, is.callback),
  /** Names a heading that has no id. By default, `docout-<index>`. */
  gntId: option<(($heading: JQuery, index: number) => string) | null>(null, is.callback),
};

export type DocoutSettings = SettingsOf<typeof schema>;

export type DocoutOptions = Given<DocoutSettings>;

export const NAME = 'docout';
