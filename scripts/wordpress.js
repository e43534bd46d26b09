// Makes the WordPress plugin from the built tag. It needs only Node. An argument names the zip.

import { readFileSync, writeFileSync } from 'node:fs';
import { zip } from './build/zip.js';

const read = (file) => readFileSync(file, 'utf8');
const { version } = JSON.parse(read('package.json'));
const [file = 'scrollnav.zip'] = process.argv.slice(2);

writeFileSync(
  file,
  zip({
    'scrollnav/scrollnav.php': read('wordpress/scrollnav.php').replaceAll('{{version}}', version),
    'scrollnav/scrollnav-auto.min.js': read('dist/scrollnav-auto.min.js'),
    'scrollnav/LICENSE': read('LICENSE'),
  }),
);
console.log(`Wrote ${file}. In WordPress, upload it under Plugins, Add New.`);
