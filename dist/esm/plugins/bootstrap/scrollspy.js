import { findLinkTarget } from '../../dom/fragments.js';
import { getAmount, guard } from '../../dom/guard.js';
import { rootOf } from '../../dom/tree.js';
import { Pairing } from '../../engine/pairing.js';
import { trackPassing } from '../../engine/passing.js';
import { select } from '../selectors.js';
import { Host } from './host.js';
import { NavLights, LINKS, findPairs, addressOf } from './nav-links.js';

/** Lights the items of a page's own navs, as Bootstrap 3's ScrollSpy does. */
class ScrollSpy {
    /** A change takes effect on the next `refresh`. For `offset`, `process` is enough. */
    options;
    /** The active section's address, such as `#usage`. */
    activeTarget;
    $scrollElement;
    #host;
    #lights;
    #live = null;
    constructor($, subject, options, activeTarget = null) {
        const host = (this.#host = new Host($, subject, 'bs.scrollspy', this));
        this.options = options;
        this.activeTarget = activeTarget;
        this.$scrollElement = $(host.findScroller(subject).panel ?? window);
        this.#lights = new NavLights(host.scope);
        host.run((scope) => this.#track(scope));
    }
    /** The addresses of the sections that show, from top to bottom. */
    get targets() {
        return (this.#live?.tracker.boxed ?? []).map((section) => this.#addressOf(section) ?? '');
    }
    /** Where each of `targets` starts. */
    get offsets() {
        const layout = this.#live?.tracker.reading?.layout;
        const offset = getAmount(this.options.offset) ?? 0;
        return this.targets.map((_, index) => {
            const span = layout?.spanAt(index);
            return span ? span.start - span.offset + offset : 0;
        });
    }
    /** Reads the links and measures the sections again, now. */
    refresh() {
        this.#host.checkPresence();
        this.#live?.pairing.refresh();
    }
    /** Brings the classes up to date with the scroll position, now. */
    process() {
        this.#host.checkPresence();
        this.#live?.tracker.update();
    }
    activate(target) {
        const items = this.#findItems(target);
        const isInDropdown = items.parent('.dropdown-menu').length > 0;
        const announced = isInDropdown ? items.closest('li.dropdown') : items;
        this.activeTarget = target;
        this.#light(items.toArray());
        guard(() => announced.trigger('activate.bs.scrollspy'));
    }
    clear() {
        this.#light([]);
    }
    destroy() {
        this.#host.scope.close();
    }
    #track(scope) {
        const host = this.#host;
        const tracker = trackPassing(scope, {
            findScroller: () => host.findScroller(host.subject),
            getOffset: () => getAmount(this.options.offset) ?? 0,
        });
        const pairing = new Pairing(scope, tracker, {
            findPairs: () => findPairs(this.#findRoots()),
            near: host.element,
            selector: `${LINKS}, [id], a[name]`,
        });
        this.#live = { tracker, pairing };
        scope.defer(() => (this.#live = null));
        const isWanted = host.bindScroll(scope, tracker.scroller, () => this.process());
        tracker.updated.listen(scope, ({ active }) => isWanted() && this.#follow(active));
        pairing.changed.listen(scope, () => {
            if (!isWanted())
                return;
            this.#lights.setRoots(scope, this.#findRoots());
            // The active section may have new links, which is no change of section.
            const items = this.#findItems(this.activeTarget).toArray();
            if (items.length > 0)
                this.#light(items);
        });
        pairing.refresh();
    }
    #light(items) {
        this.#live?.pairing.quietly(() => this.#lights.light(items));
    }
    #follow(section) {
        const target = section && this.#addressOf(section);
        if (target === this.activeTarget)
            return;
        if (target)
            return this.activate(target);
        this.activeTarget = null;
        this.clear();
    }
    #addressOf(section) {
        const link = this.#live?.pairing.pairs.get(section)?.[0];
        return link ? addressOf(link) : null;
    }
    #findItems(target) {
        const { $, element } = this.#host;
        const section = findLinkTarget(element, target);
        const links = section && this.#live?.pairing.pairs.get(section);
        return $([...(links ?? [])]).parents('li');
    }
    #findRoots() {
        const { $, element } = this.#host;
        const { target } = this.options;
        return target ? select($, target, element) : [rootOf(element)];
    }
}

export { ScrollSpy };
