// Small routers, each of a kind that real ones are. test/platforms runs the real ones.

/** Runs in the page. Hears clicks, and numbers the entry that the browser makes, as SvelteKit does. */
function hearClicks() {
  const KEY = 'sveltekit:history';
  const places = [];
  let [index, isFollowing] = [1, false];
  history.scrollRestoration = 'manual';
  history.replaceState({ [KEY]: index }, '');
  document.documentElement.addEventListener('click', ({ target, defaultPrevented }) => {
    if (defaultPrevented || !target.closest('a')) return;
    places[index] = scrollY;
    isFollowing = true;
  });
  addEventListener('popstate', ({ state }) => {
    if (isFollowing) history.replaceState({ [KEY]: ++index }, '');
    else if (state && state[KEY] !== index) scrollTo(0, places[(index = state[KEY])]);
    isFollowing = false;
  });
}

/** Runs in the page. Hears only `popstate`, and scrolls when it has rendered, as React Router does. */
function hearPopstate(knowsAnchors = true) {
  const places = new Map();
  let key = 'first';
  history.scrollRestoration = 'manual';
  history.replaceState({ idx: 0, key }, '');
  addEventListener('popstate', async ({ state }) => {
    places.set(key, scrollY);
    key = state?.key;
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    setTimeout(() => {
      if (key) scrollTo(0, places.get(key));
      else if (!knowsAnchors) scrollTo(0, 0);
      else document.getElementById(location.hash.slice(1))?.scrollIntoView();
      window.renders = (window.renders ?? 0) + 1;
    });
  });
}

/** Runs in the page. Keeps the headings, and gives them the next page's text a while after the address. */
function keepHeadings() {
  history.replaceState({ idx: 0 }, '');
  document.addEventListener('click', async (event) => {
    const { href, dataset } = event.target;
    if (!dataset.titles) return;
    event.preventDefault();
    history.pushState({ idx: 1 }, '', href);
    const headings = document.querySelectorAll('h2');
    headings[0].className = 'leaving';
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    dataset.titles.split(' ').forEach((title, at) => (headings[at].firstChild.data = title));
  });
}

const toScript = (router, argument = '') => `<script>(${router})(${argument})</script>`;

export const ROUTERS = {
  'hears clicks': toScript(hearClicks),
  'hears popstate': toScript(hearPopstate),
};

/** As Angular's, when it restores positions and does not scroll to anchors. */
export const GOES_TO_TOP = toScript(hearPopstate, false);

export const KEEPS_HEADINGS = toScript(keepHeadings);
