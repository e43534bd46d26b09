import { createElement, styleOf } from '../../../support/tree.js';
import type { Nav } from '../../nav.js';
import { createPart } from '../../parts.js';

/** The theme gives its probe a value for each of these that no site would. */
const PROBED = {
  color: 'color',
  background: 'background-color',
  decoration: 'text-decoration-line',
  padding: 'padding-left',
  margin: 'margin-left',
  border: 'border-bottom-width',
  size: 'font-size',
  weight: 'font-weight',
  display: 'display',
};

const THEMES_OWN = /^(123(px)?|rgb\(1, 2, 3\)|overline|table)$/;

/**
 * The theme's rules are light, so that one class can restyle them. A site's `a:link` is heavier
 * still. This names the properties in which such a rule for all links wins in the nav, for the
 * theme to insist on. A rule that is meant for the nav does not reach the probe, and stands.
 */
export function findOutweighed(nav: Nav): string[] {
  const { element, list } = nav;
  const { link } = list.entries.at(-1) ?? {};
  if (!link) return [];

  const probe = createPart(nav, 'a', 'probe');
  const holder = createElement(element, 'nav');
  holder.style.display = 'none';
  holder
    .appendChild(createElement(element, 'ol'))
    .appendChild(createElement(element, 'li'))
    .append(probe);
  probe.href = link.href;
  // Lengths in `em` then come out the same for both.
  holder.style.fontSize = styleOf(link.parentElement ?? link).fontSize;
  // After the nav it would part it from the article, whose blocks Firefox then leaves too wide.
  element.before(holder);
  const isSites = (property: string): boolean => {
    const [value, own] = [probe, link].map((it) => styleOf(it).getPropertyValue(property));
    return !THEMES_OWN.test(value) && value === own;
  };
  const names = Object.entries(PROBED)
    .filter(([, property]) => isSites(property))
    .map(([name]) => name);
  holder.remove();
  return names;
}
