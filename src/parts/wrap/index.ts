import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { option } from '../../options/schema.js';
import { Wrappers } from './wrappers.js';

const options = {
  /** Wrap each section and link to the wrapper, or move nothing and link to the heading. @default true */
  wrap: option(true, is.flag),
  /** The tag of a top-level wrapper. @default 'section' */
  sectionElem: option('section', is.matching('a tag name', /^[a-z][a-z\d-]*$/i)),
};

/** Wraps each section in an element of its own, as scrollNav 2 did. */
export const wrap: Part<typeof options> = {
  name: 'wrap',
  options,
  hooks: { createAnchors: (...args) => new Wrappers(...args) },
};
