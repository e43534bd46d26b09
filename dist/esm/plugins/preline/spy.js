import { onLinkClick } from '../../dom/clicks.js';
import { Edits } from '../../dom/edits.js';
import { findScroller } from '../../dom/find-scroller.js';
import { findLinkTarget } from '../../dom/fragments.js';
import { lineageOf } from '../../dom/tree.js';
import { Guide } from '../../engine/guide.js';
import { SightKeeper } from '../../engine/keep-in-sight.js';
import { Pairing } from '../../engine/pairing.js';
import { Tracker } from '../../engine/tracker.js';
import { NONE, lastReached } from '../../model/layout.js';
import { strategies } from '../../model/strategies.js';
import { readOffset } from './offset.js';
import { findSections } from './sections.js';

/** Keeps a nav's `active` link true to the page, and follows its clicks. */
function spy(scope, options) {
    const { nav, parent } = options;
    const getOffset = (section) => readOffset(section) || readOffset(nav);
    let holder = nav.ownerDocument.documentElement;
    const tracker = new Tracker(scope, {
        findScroller: () => findScroller(holder, 'y', parent),
        getOffset,
        rule: pickClosing,
    });
    const pairing = new Pairing(scope, tracker, {
        near: nav,
        selector: '[id], [href]',
        findPairs: () => findSections(nav, parent),
    });
    pairing.changed.listen(scope, () => {
        const [first] = pairing.pairs.keys();
        holder = (first && lineageOf(first)[1]) ?? holder;
    });
    const guide = new Guide(scope, tracker, {
        near: nav,
        getOffset,
        holds: (element) => pairing.pairs.has(element),
    });
    highlight(scope, tracker, pairing, options);
    followClicks(scope, guide, pairing, options);
    pairing.refresh();
    if (!scope.closed)
        guide.followDeepLink();
}
/** The short closing section whose turn it is, if any. */
function pickClosing(layout) {
    const picked = strategies.top(layout);
    return picked > Math.max(0, lastReached(layout)) ? picked : NONE;
}
function highlight(scope, tracker, pairing, options) {
    const edits = new Edits(scope);
    const keeper = new SightKeeper(scope, options.nav, () => tracker.boxed[0]);
    /** The active link and its group's. Until there is one, the markup's `active` stands. */
    let lit;
    pairing.changed.listen(scope, () => edits.revertDetached());
    tracker.updated.listen(scope, ({ active, markers, reached, across }) => {
        // Once a link is lit, Preline never goes back to none.
        const last = lit ? Math.max(0, reached) : reached;
        const index = options.ignoreScrollUp ? (across.at(-1) ?? NONE) : last;
        const [link] = pairing.pairs.get(active ?? markers[index]) ?? [];
        if (!link || link === lit?.[0])
            return;
        const previous = lit ?? [...options.nav.querySelectorAll('[href].active')];
        const isNews = lit !== undefined || !previous.includes(link);
        const next = [link, link.closest('[data-hs-scrollspy-group]')?.querySelector('[href]') ?? link];
        lit = next;
        pairing.quietly(() => {
            for (const it of [...previous, ...next])
                edits.toggleClass(it, 'active', next.includes(it));
        });
        keeper.show(link);
        if (isNews)
            options.afterScroll(link);
    });
}
function followClicks(scope, guide, pairing, options) {
    let latest;
    onLinkClick(scope, options.nav, (link, event) => {
        if (link.matches('[href="#"], [href="javascript:;"]'))
            return event.preventDefault();
        const section = findLinkTarget(link);
        // It may have arrived within this frame.
        if (section && !pairing.pairs.has(section))
            pairing.refresh();
        if (!section || !pairing.pairs.has(section))
            return;
        event.preventDefault();
        latest = event;
        const go = () => {
            if (latest === event && !scope.closed)
                guide.followLink(link, section);
        };
        const delay = options.beforeScroll();
        if (typeof delay?.then === 'function')
            delay.then(go, console.error);
        else
            go();
    });
}

export { spy };
