import type { Edits } from '../dom/edits.js';
import { lineageOf, styleOf, windowOf } from '../dom/tree.js';
import type { Range } from '../model/layout.js';

/** Text narrower than this, in pixels, cannot spare room for a sidebar. */
const NARROWEST = 340;

/** Text narrower than this would rather have the sidebar out in the page's margin. */
const COMFORTABLE = 640;

/** An element's stretch across the window, from the side on which the lines of `near` start. */
function across(element: Element, near: Element): Range {
  const { left, right } = element.getBoundingClientRect();
  const width = near.ownerDocument.documentElement.clientWidth;
  return isLeftward(near)
    ? { start: width - right, end: width - left }
    : { start: left, end: right };
}

function isLeftward(element: Element): boolean {
  return styleOf(element).direction === 'rtl';
}

function overlap(a: Range, b: Range): boolean {
  return a.start < b.end - 1 && b.start < a.end - 1;
}

export function isBeside(sidebar: Element, content: Element): boolean {
  return !overlap(across(sidebar, sidebar), across(content, sidebar));
}

export function isCramped(content: HTMLElement): boolean {
  return content.offsetWidth < NARROWEST;
}

/** Whether the page leaves a strip beside the content empty and unclipped. */
function isVacant(strip: Range, sidebar: Element, content: Element): boolean {
  const { top, bottom } = content.getBoundingClientRect();
  const isInStrip = (other: Element): boolean => {
    const box = other.getBoundingClientRect();
    const isLevel = box.top < bottom && box.bottom > top;
    return (
      (isLevel || styleOf(other).position === 'fixed') && overlap(across(other, sidebar), strip)
    );
  };
  const isClear = (holder: Element): boolean =>
    (styleOf(holder).overflowX === 'visible' || across(holder, sidebar).start <= strip.start) &&
    ![...holder.children].some((child) => !child.contains(content) && isInStrip(child));
  return strip.start >= 0 && lineageOf(sidebar).slice(1).every(isClear);
}

/**
 * Finishes what the theme's float starts: puts a sidebar next to the content that follows it, in
 * any parent. Says whether the sidebar must be kept from taking a row of its own.
 */
export function makeRoom(edits: Edits, sidebar: HTMLElement, content: HTMLElement): boolean {
  const parent = content.parentElement ?? content;
  const floats = !/flex|grid/.test(styleOf(parent).display);
  if (!floats && isBeside(sidebar, content)) return false;

  const own = across(sidebar, sidebar);
  const gutter = own.end - own.start + parseFloat(styleOf(sidebar).marginInlineEnd);
  const limit = across(parent, sidebar).end - parseFloat(styleOf(parent).paddingInlineEnd);
  const strip = { start: own.start - gutter, end: own.start };

  if (limit - own.start - gutter < COMFORTABLE && isVacant(strip, sidebar, content)) {
    edits.setStyle(sidebar, 'margin-inline-start', `${-gutter}px`);
  } else if (!isBeside(sidebar, content)) {
    const { start, end } = across(content, sidebar);
    const indent = Math.max(gutter, start - own.start);
    const excess = Math.max(0, own.start + indent + (end - start) - limit);
    edits.setStyle(
      content,
      'width',
      `${Math.floor(parseFloat(styleOf(content).width) - excess)}px`,
    );
    edits.setStyle(content, 'margin-inline-start', `${indent}px`);
    edits.setStyle(content, 'margin-inline-end', 'auto');
  }

  // A sticky box cannot leave its grid cell, but a negative margin lengthens its run.
  if (styleOf(parent).display.endsWith('grid')) edits.setStyle(sidebar, 'margin-bottom', '-1e7px');

  // Centred content may be far away.
  const slack = Math.round(
    across(content, sidebar).start - across(sidebar, sidebar).start - gutter,
  );
  if (slack > 0) edits.setStyle(sidebar, 'translate', `${isLeftward(sidebar) ? -slack : slack}px`);
  return !floats;
}

/** Puts an element and the content on rows of their own, in a parent that would have them share one. */
export function stack(edits: Edits, element: HTMLElement, content: HTMLElement): void {
  const parent = content.parentElement ?? content;
  if (isBeside(element, content)) edits.setStyle(parent, 'flex-wrap', 'wrap');
  if (isCramped(content) && styleOf(parent).display.endsWith('grid'))
    edits.setStyle(content, 'grid-column', '1 / -1');
}

/** The height that a sidebar has to fit, if that is less than the window's. */
export function findRoom(content: HTMLElement, panel: Element | null): number | null {
  const room = Math.min(content.offsetHeight, panel?.clientHeight ?? Infinity);
  return room < windowOf(content).innerHeight ? room : null;
}
