import $ from 'jquery';
import { installAffix } from './plugins/bootstrap/affix-plugin.js';
import { installScrollSpy } from './plugins/bootstrap/scrollspy-plugin.js';

// A script tag may run on a page with no jQuery, for the sake of the plugins that need none.
if ($?.fn) {
    installScrollSpy($);
    installAffix($);
}
