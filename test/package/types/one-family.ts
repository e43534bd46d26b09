import 'jquery-scrollnav/bootstrap3';

$('body').scrollspy({ target: 'nav' });

// @ts-expect-error: another family's plugin is not declared
$('article').scrollNav();
