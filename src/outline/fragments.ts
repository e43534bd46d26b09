import { parseUrl, toWellFormed } from '../support/fallbacks.js';
import { rootOf, windowOf } from '../support/tree.js';

function withoutFragment(url: string): string {
  return url.split('#', 1)[0];
}

function decode(fragment: string): string {
  // Run by run, so that one stray `%` does not spoil the rest.
  return fragment.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** The element that a fragment names, looked up as a browser does: as written, then decoded. */
export function findByFragment(fragment: string, near: Element): Element | null {
  if (!fragment) return null;
  const page = near.ownerDocument;
  const find = (name: string): Element | undefined =>
    rootOf(near).getElementById(name) ??
    page.getElementById(name) ??
    [...page.getElementsByName(name)].find((element) => element.localName === 'a');
  return find(fragment) ?? find(decode(fragment)) ?? null;
}

/** The fragment of an `href` that points into this page. A bare `#id` does, whatever `<base>` says. */
export function getFragment(href: string | null, near: Element): string | null {
  const address = href?.trim() ?? '';
  const mark = address.indexOf('#');
  if (mark < 0) return null;
  const isThisPage =
    mark === 0 ||
    withoutFragment(parseUrl(address, near.baseURI)?.href ?? '') ===
      withoutFragment(near.ownerDocument.URL);
  return isThisPage ? address.slice(mark + 1) : null;
}

/** The element that a link points to, or `null` for a link to nothing or to another page. */
export function findLinkTarget(link: Element, href = link.getAttribute('href')): Element | null {
  return findByFragment(getFragment(href, link) ?? '', link);
}

/** A fragment that finds this id again after it has been through the address bar. */
export function toFragment(id: string): string {
  const isAmbiguous = id.includes('%') && /[^!-~]|["<>`]/.test(id);
  return isAmbiguous ? encodeURIComponent(toWellFormed(id)) : id;
}

/** This page's address with another fragment, or with none. */
export function getAddress(view: Window, fragment: string): string {
  return withoutFragment(view.location.href) + (fragment && `#${fragment}`);
}

/** Returns a function that gives an id's `href`. Under a `<base>`, a bare fragment would leave the page. */
export function createHrefMaker(near: Element): (id: string) => string {
  const hasBase = near.ownerDocument.querySelector('base[href]') !== null;
  const page = hasBase ? getAddress(windowOf(near), '') : '';
  return (id) => `${page}#${toFragment(id)}`;
}

/** The element that an id names, with or without its `#`. */
export function findById(id: string, near: Element): Element | null {
  return findByFragment(id, near) ?? findByFragment(id.replace(/^#/, ''), near);
}

/** The element that the address names. */
export function findAnchor(near: Element, hash = windowOf(near).location.hash): Element | null {
  return findByFragment(hash.slice(1), near);
}
