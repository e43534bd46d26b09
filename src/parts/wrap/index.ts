import type { Part } from '../../nav/part.js';
import * as is from '../../options/checks.js';
import { Wrappers } from './wrappers.js';

export interface WrapSettings {
  /** Wrap each section and link to the wrapper, or move nothing and link to the heading. @default true */
  wrap: boolean;
  /** The tag of a top-level wrapper. @default 'section' */
  sectionElem: string;
}

/** Wraps each section in an element of its own, as scrollNav 2 did. */
export const wrap: Part<WrapSettings> = {
  name: 'wrap',
  defaults: { wrap: true, sectionElem: 'section' },
  checks: { wrap: is.flag, sectionElem: is.matching('a tag name', /^[a-z][a-z\d-]*$/i) },
  hooks: { createAnchors: (...args) => new Wrappers(...args) },
};
