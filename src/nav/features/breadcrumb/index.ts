import * as is from '../../../options/checks.js';
import { writeAttribute } from '../../../support/edits.js';
import type { Scope } from '../../../support/scope.js';
import type { Feature } from '../../feature.js';
import { keepingTextStill } from '../../keep-text-still.js';
import { pathTo } from '../../list.js';
import type { Nav } from '../../nav.js';
import { addAboveList, addModifier, createPart, writeText } from '../../parts.js';

export interface BreadcrumbSettings {
  /** Show the active path as links. @default false */
  breadcrumb: boolean;
}

export interface BreadcrumbLabels {
  /** The name of the breadcrumb. @default 'You are here' */
  breadcrumb: string;
}

/** Shows the path to the active entry, as links. */
export const breadcrumb: Feature<BreadcrumbSettings, BreadcrumbLabels> = {
  defaults: { breadcrumb: false },
  checks: { breadcrumb: is.flag },
  labels: { breadcrumb: 'You are here' },
  start,
};

function start(nav: Nav, scope: Scope): void {
  if (!nav.settings.breadcrumb) return;
  const trail = createPart(nav, 'div', 'breadcrumb');
  trail.setAttribute('role', 'group');
  trail.setAttribute('aria-label', nav.labels.breadcrumb);
  addAboveList(nav, trail, 3);
  addModifier(nav, scope, 'breadcrumb');
  /** One for each level. They are reused, so that the one with the focus keeps it. */
  const crumbs: HTMLElement[] = [];

  const addCrumb = (): HTMLElement => {
    if (crumbs.length > 0) {
      const separator = trail.appendChild(createPart(nav, 'span', 'separator'));
      separator.setAttribute('aria-hidden', 'true');
      separator.textContent = ' \u203a ';
    }
    return trail.appendChild(createPart(nav, 'a', 'crumb'));
  };

  const draw = (): void => {
    const path = pathTo(nav.active);
    for (const crumb of crumbs.splice(path.length)) {
      crumb.previousSibling?.remove();
      crumb.remove();
    }
    path.forEach(({ item, link }, index) => {
      const crumb = (crumbs[index] ??= addCrumb());
      writeText(crumb, item.text);
      writeAttribute(crumb, 'title', item.text);
      for (const name of ['href', 'data-offset', 'data-speed'])
        writeAttribute(crumb, name, link.getAttribute(name));
    });
  };
  nav.activeChanged.listen(scope, () => keepingTextStill(nav, draw));
}
