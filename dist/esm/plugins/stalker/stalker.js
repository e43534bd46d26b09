import { guard } from '../../dom/guard.js';
import { whileConnected } from '../../dom/presence.js';
import { Scope } from '../../dom/scope.js';
import { Scroller } from '../../dom/scroller.js';
import { windowOf, findElements } from '../../dom/tree.js';
import { element } from '../../options/checks.js';
import { refuse } from '../../options/resolve.js';
import { trigger } from '../events.js';
import { notify } from './notify.js';
import { NAME } from './options.js';
import { Pursuit } from './pursuit.js';
import { Roster } from './roster.js';

/** One element's stalker, as programs see it. */
class Stalker {
    element;
    #$;
    #host;
    #settings;
    #scope = new Scope();
    /** Lasts as long as one set of options. */
    #run = this.#scope.child();
    #roster;
    #pursuit = null;
    #onDestroy;
    #isEnabled = true;
    #hasStarted = false;
    #isDestroyed = false;
    constructor($, host, settings, onDestroy) {
        this.element = $(host);
        this.#$ = $;
        this.#host = host;
        this.#roster = new Roster($);
        this.#settings = settings;
        this.#onDestroy = onDestroy;
    }
    get options() {
        return this.#settings;
    }
    get enabled() {
        return this.#isEnabled;
    }
    /** What scrolls: the element or the window. */
    get container() {
        return this.#$(this.#panel ?? windowOf(this.#host));
    }
    get markers() {
        return this.#wrap([...(this.#pursuit?.pairing.pairs.keys() ?? [])]);
    }
    get targets() {
        return this.#wrap(this.#roster.targets);
    }
    /** Where each of `markers` is in the container's content, measured now. */
    get offsets() {
        const [down, across] = ['y', 'x'].map((axis) => new Scroller(windowOf(this.#host), this.#panel, axis));
        return this.markers.toArray().map((marker) => ({
            top: down.locate(marker)?.start ?? 0,
            left: across.locate(marker)?.start ?? 0,
        }));
    }
    /** Starts, or starts again with other settings. */
    start(settings = this.#settings) {
        this.#settings = settings;
        this.#run.close();
        this.#run = this.#scope.child();
        whileConnected(this.#run, this.#host, (scope) => {
            const emit = this.#emitChange.bind(this);
            const pursuit = new Pursuit(scope, this.#host, settings, this.#roster, emit);
            this.#pursuit = pursuit;
            scope.defer(() => (this.#pursuit = null));
            // `init` finds the markers known, and comes before any of them is activated.
            pursuit.pairing.changed.listen(scope, () => {
                if (this.#hasStarted)
                    return;
                this.#hasStarted = true;
                this.#notify('init');
            });
            pursuit.tracker.updated.listen(scope, () => this.#notify('scroll'));
            pursuit.setEnabled(this.#isEnabled);
            pursuit.pairing.refresh();
            if (!scope.closed)
                pursuit.guide?.followDeepLink();
        });
    }
    /** Activates a marker until the page next scrolls. */
    activate(marker) {
        for (const it of this.#find('marker', marker))
            this.#pursuit?.overrule(it, true);
    }
    /** Deactivates a marker until the page next scrolls. */
    deactivate(marker) {
        for (const it of this.#find('marker', marker))
            this.#pursuit?.overrule(it, false);
    }
    /** Tracks one more marker. It has `target` besides the targets that name it. */
    add(marker, target = []) {
        const targets = this.#find('target', target);
        for (const it of this.#find('marker', marker))
            this.#roster.add(it, targets);
        this.refresh();
    }
    /** Stops tracking a marker, until it is added again. */
    remove(marker) {
        for (const it of this.#find('marker', marker))
            this.#roster.remove(it);
        this.refresh();
    }
    /** Finds the markers and targets again, and measures them. */
    refresh() {
        this.#pursuit?.pairing.refresh();
    }
    enable() {
        this.#isEnabled = true;
        this.#pursuit?.setEnabled(true);
    }
    /** Leaves the classes as they are, and clicks to the browser, until `enable`. */
    disable() {
        this.#isEnabled = false;
        this.#pursuit?.setEnabled(false);
    }
    /** Stops, and gives the page back as it was. */
    destroy() {
        if (this.#isDestroyed)
            return;
        this.#isDestroyed = true;
        this.#notify('destroying');
        this.#scope.close();
        this.#onDestroy();
        this.#notify('destroyed');
    }
    get #panel() {
        return this.#pursuit?.tracker.scroller.panel ?? null;
    }
    #wrap(elements) {
        return this.#$(elements);
    }
    #find(role, source) {
        if (!element.accepts(source))
            refuse(NAME, role, source, element);
        return findElements(source, this.#host);
    }
    #emitChange(type, marker, targets) {
        const args = [this.#wrap([marker]), this.#wrap(targets)];
        const isWanted = this.#callHook(type, args) !== false;
        return trigger(this.#$, this.#host, NAME, type, this, args) && isWanted;
    }
    #notify(type) {
        this.#callHook(type, []);
        notify(this.#$, this.#host, type, this);
    }
    #callHook(type, args) {
        const name = `on${type[0].toUpperCase()}${type.slice(1)}`;
        const hook = this.#settings[name];
        return hook && guard(() => Reflect.apply(hook, this, args));
    }
}

export { Stalker };
