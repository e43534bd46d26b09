import { createApp, h } from 'vue';
import { RouterLink, RouterView, createRouter, createWebHistory } from 'vue-router';
import { LINKS, PAGES, PROSE } from './site.js';

const toPageLink = (to) => h(RouterLink, { to: `/${to}` });
const toPlainLink = ({ id }) => h('a', { href: `#${id}` });
const toSection = ({ id, text }) => [h('h2', id ? { id } : {}, text), h('p', PROSE)];

const Page = {
  props: ['name'],
  mounted: () => (window.isHydrated = true),
  render: ({ name }) => [
    h('nav', { id: 'pages' }, LINKS.map(toPageLink)),
    h('nav', { id: 'plain' }, PAGES.guide.map(toPlainLink)),
    h('article', [h('h1', name), ...PAGES[name].flatMap(toSection)]),
  ],
};

/** As Nuxt's: the saved place, the fragment with its margin, or the top. */
function scrollBehavior({ hash }, from, saved) {
  if (saved || !hash) return saved ?? { top: 0 };
  const anchor = document.querySelector(hash);
  return anchor && { el: anchor, top: parseFloat(getComputedStyle(anchor).scrollMarginTop) };
}

const routes = [{ path: '/:name', component: Page, props: true }];
createApp(RouterView)
  .use(createRouter({ history: createWebHistory(), routes, scrollBehavior }))
  .mount('#app');
