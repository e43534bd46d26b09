import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { frames } from '../helpers/driver.js';
import { inEachBrowser, shareServer } from '../helpers/in-each-browser.js';
import { post } from '../helpers/blog-post.js';
import { article, sections } from '../helpers/markup.js';
import { bundle, createFolder, install, openApp, pack, run, textsOf } from './consumer.js';

/** A repository of the working tree, so that what is tested need not be committed yet. */
async function createRepository() {
  const folder = createFolder('repository');
  const filter = (path) => !['.git', '.build', 'node_modules'].includes(basename(path));
  cpSync('.', folder, { recursive: true, filter });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((it) => ['-c', it]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--quiet', '--message', 'Copy the working tree');
  return `git+${pathToFileURL(folder)}`;
}

const SOURCES = { 'npm pack': pack, 'a git URL': createRepository };

const APPS = {
  import: `
    import $ from 'jquery';
    import 'jquery-scrollnav';
    import 'jquery-scrollnav/style.css';
    $('article').scrollNav();`,
  require: `
    const $ = require('jquery');
    require('jquery-scrollnav');
    require('jquery-scrollnav/style.css');
    $('article').scrollNav();`,
  umd: `
    const $ = require('jquery');
    require('jquery-scrollnav/dist/jquery.scrollnav.min.js');
    require('jquery-scrollnav/dist/jquery.scrollnav.css');
    $('article').scrollNav();`,
  classic: `
    import $ from 'jquery';
    import 'jquery-scrollnav/classic';
    import 'jquery-scrollnav/style.css';
    $('article').scrollNav();`,
  parts: `
    import { createNav, flow, wrap } from 'jquery-scrollnav/parts';
    import 'jquery-scrollnav/style.css';
    createNav('article', {}, [flow, wrap]);`,
};

const projects = {};

inEachBrowser('installed', (open) => {
  for (const [name, getSource] of Object.entries(SOURCES)) {
    QUnit.test(`from ${name}, a bundled app has a working nav`, async (assert) => {
      projects[name] ??= getSource().then((source) => install(name, source, 'jquery'));
      const folder = await projects[name];
      const installed = readdirSync(join(folder, 'node_modules')).filter((it) => it[0] !== '.');
      assert.deepEqual(installed, ['jquery', 'jquery-scrollnav'], 'it brings nothing else');

      for (const [way, source] of Object.entries(APPS)) {
        // With no conditions, `require` gets CommonJS, as it does in Node and older bundlers.
        const app = await bundle(folder, source, { conditions: [] });
        assert.true(app.css.includes('.scroll-nav'), `the theme is bundled by ${way}`);
        const page = await openApp(open, app, article(sections(900, 900, 900)));
        assert.deepEqual(await textsOf(page, 'nav li > a'), ['S1', 'S2', 'S3']);
        await page.$eval('#scrollNav-2', (it) => it.scrollIntoView());
        await frames(page);
        assert.deepEqual(await textsOf(page, 'nav [aria-current]'), ['S2']);
      }
    });

    QUnit.test(`from ${name}, the script files work in a page's HTML`, async (assert) => {
      projects[name] ??= getSource().then((source) => install(name, source, 'jquery'));
      const dist = join(await projects[name], 'node_modules/jquery-scrollnav/dist');
      const { origin } = await shareServer({ '/installed': dist });
      const tag = (file, more = '') =>
        `<script src="${origin}/installed/${file}" ${more}></script>`;
      for (const tags of [
        `${tag('scrollnav-classic.min.js')}<script>$('main').scrollNav({ showTopLink: false })</script>`,
        tag('scrollnav-auto.min.js', 'defer'),
        tag('scrollnav-auto.min.js', 'data-lazy defer'),
      ]) {
        const page = await open({ body: post() + tags, scripts: [] });
        await page.waitForSelector('nav .in-view');
        assert.deepEqual(await textsOf(page, 'nav li > a'), ['One', 'Two', 'Three', 'Four'], tags);
      }
    });
  }
});
