/*! jquery-scrollnav 1.0.0 | MIT licence | generated from src/ */
'use strict';

var support = require('./support.cjs');
var viewport = require('./viewport.cjs');

function keepingPosition(scroller, change) {
  const { position } = scroller;
  const result = change();
  if (scroller.position !== position) scroller.position = position;
  return result;
}

class Pin {
  #options;
  #watcher;
  #isPinned = false;
  #isPaused = false;
  /** The resting place, or `null` while the element has no box. */
  #rest = null;
  #surroundings = "";
  /** Set when pinning would leave the page too short to stay pinned. */
  #isBlocked = false;
  constructor(scope, options) {
    this.#options = options;
    this.#watcher = new viewport.ScrollWatcher(scope, {
      findScroller: () => options.findScroller(),
      content: [options.element],
      onScroll: () => this.#update(),
      onLayout: () => this.refresh()
    });
    const view = this.#watcher.scroller.window;
    scope.listen(view, "beforeprint", () => options.apply?.(false));
    scope.listen(view, "afterprint", () => options.apply?.(this.#isPinned));
  }
  set paused(isPaused) {
    this.#isPaused = isPaused;
    this.refresh();
  }
  refresh() {
    this.#isBlocked = false;
    const { element, apply } = this.#options;
    if (!this.#isPinned || !/fixed|absolute/.test(support.styleOf(element).position)) {
      this.#measureRest();
    } else if (this.#describeSurroundings() !== this.#surroundings) {
      keepingPosition(this.#watcher.scroller, () => {
        apply?.(false);
        this.#measureRest();
        apply?.(true);
      });
      this.#surroundings = this.#describeSurroundings();
    }
    this.#update();
  }
  #isPast() {
    const { position } = this.#watcher.scroller;
    return this.#rest !== null && position > this.#rest - this.#options.getMargin();
  }
  #update() {
    const wasPinned = this.#isPinned;
    if (this.#isPaused || this.#isBlocked || this.#isPast() === wasPinned) return;
    if (wasPinned) this.#apply(false);
    this.#measureRest();
    this.#isPinned = this.#isPast() && this.#tryPinning();
    if (this.#isPinned !== wasPinned) this.#options.onChange(this.#isPinned);
  }
  #tryPinning() {
    const { position } = this.#watcher.scroller;
    this.#apply(true);
    this.#surroundings = this.#describeSurroundings();
    if (this.#isPast()) return true;
    this.#options.apply?.(false);
    this.#watcher.scroller.position = position;
    this.#isBlocked = true;
    return false;
  }
  /** Leaving or joining the flow can make the browser scroll, even back over the threshold. */
  #apply(isPinned) {
    const { scroller } = this.#watcher;
    const { position } = scroller;
    this.#options.apply?.(isPinned);
    if (this.#isPast() !== isPinned) scroller.position = position;
  }
  /** What the resting place of an element that is out of the flow depends on. */
  #describeSurroundings() {
    const { parentElement, previousElementSibling, nextElementSibling } = this.#options.element;
    const { scroller } = this.#watcher;
    const edges = [
      parentElement && scroller.locate(parentElement)?.start,
      previousElementSibling && scroller.locate(previousElementSibling)?.end,
      nextElementSibling && scroller.locate(nextElementSibling)?.start
    ];
    const { innerWidth, innerHeight } = scroller.window;
    return [innerWidth, innerHeight, ...edges.map((edge) => Math.round(edge ?? 0))].join();
  }
  #measureRest() {
    const { element } = this.#options;
    const { scroller } = this.#watcher;
    const lineage = support.lineageOf(element);
    const carriers = scroller.panel ? lineage.slice(0, lineage.indexOf(scroller.panel)) : lineage;
    const start = viewport.atRest(carriers, () => scroller.createRuler()(element)?.start);
    const drift = carriers.some((it) => support.styleOf(it).position === "fixed") ? scroller.position : 0;
    this.#rest = start === void 0 ? null : start - drift;
  }
}

function letStick(edits, scroller, sticker) {
  const { body, documentElement } = scroller.window.document;
  for (const holder of support.lineageOf(sticker).slice(1)) {
    if (holder === scroller.panel || holder === documentElement) return;
    const { overflowX, overflowY, display } = support.styleOf(holder);
    const isWindows = holder === body && support.styleOf(documentElement).overflow === "visible";
    const grows = holder.offsetHeight > scroller.size && (holder.scrollHeight <= holder.offsetHeight || viewport.hasOnlyOverhang(holder, "y"));
    if (overflowX !== "hidden" || isWindows || !grows) continue;
    edits.setStyle(holder, "overflow-x", "clip");
    edits.setStyle(holder, "overflow-y", overflowY === "hidden" ? "clip" : "visible");
    if (display === "block") edits.setStyle(holder, "align-content", "start");
    if (support.styleOf(holder).minWidth === "auto") edits.setStyle(holder, "min-width", "0px");
  }
}

exports.Pin = Pin;
exports.keepingPosition = keepingPosition;
exports.letStick = letStick;
