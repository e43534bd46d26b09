import 'jquery-scrollnav/sticky-affix';
import 'jquery-scrollnav/toc';

$('nav').affix({ offsetTop: 8 }).tableOfContents('article').docout();

// @ts-expect-error: another family's plugin is not declared
$('article').scrollNav();
