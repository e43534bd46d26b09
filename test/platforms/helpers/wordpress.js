// A real WordPress in a temporary folder. Its database has a socket there, and no port.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { BUILT, run, start } from './programs.js';

export const THEMES = { classic: 'twentytwentyone', block: 'twentytwentythree' };

const UNPACKED = join(BUILT, 'wordpress');

/** Installing Debian's package would bring Apache, and start it. So it is only unpacked. */
export async function unpackWordPress() {
  mkdirSync(UNPACKED, { recursive: true });
  const themes = Object.values(THEMES).map((it) => `wordpress-theme-${it}`);
  await run(['apt-get', 'download', 'wordpress', ...themes], UNPACKED);
  for (const file of readdirSync(UNPACKED)) await run(['dpkg-deb', '-x', file, '.'], UNPACKED);
}

const writeConfig = (socket, origin) => `<?php
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${origin}');
define('WP_SITEURL', '${origin}');
define('WP_DEBUG', true);
define('FS_METHOD', 'direct');
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
$table_prefix = 'wp_';
$GLOBALS['wp_filter']['pre_http_request'][10][] = [
  'function' => fn() => new WP_Error('offline', 'Tests stay offline.'), 'accepted_args' => 0,
];
function wp_mail() {}
require_once ABSPATH . 'wp-settings.php';
`;

/** `php` runs code with WordPress loaded, and gives what it printed. The code has `data` as `$data`. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'scrollnav-wordpress-'));
  const [root, socket] = [join(folder, 'site'), join(folder, 'socket')];
  const servers = [];
  const stop = async () => {
    await Promise.all(servers.map((it) => it.stop()));
    rmSync(folder, { recursive: true, force: true });
  };
  const php = (code, data = {}, before = '') =>
    run(
      [
        'php',
        '-r',
        `${before} require 'wp-load.php'; $data = json_decode($argv[1], true); ${code}`,
        JSON.stringify(data),
      ],
      root,
    );

  try {
    cpSync(join(UNPACKED, 'usr/share/wordpress'), root, { recursive: true });
    // To MariaDB a folder is a database, and with no accounts it needs no tables of its own.
    mkdirSync(join(folder, 'data/wordpress'), { recursive: true });
    const database = [
      ...['mariadbd', '--no-defaults', '--skip-networking', '--skip-grant-tables'],
      ...[`--datadir=${folder}/data`, `--socket=${socket}`, `--user=${userInfo().username}`],
    ];
    servers.push(await start(database, folder, /ready for connections/));
    // Tests rewrite a PHP file faster than the cache of compiled code looks at it.
    const web = ['php', '-d', 'opcache.enable=0', '-S', '127.0.0.1:0'];
    servers.push(await start(web, root, /\((http:\S+)\) started/));
    const origin = servers[1].found;

    writeFileSync(join(root, 'wp-config.php'), writeConfig(socket, origin));
    await php(
      `require 'wp-admin/includes/upgrade.php';
      wp_install('Site', 'admin', 'admin@example.com', false);
      update_option('show_avatars', false);`,
      {},
      `define('WP_INSTALLING', true);`,
    );
    return { origin, root, php, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Makes the zip with the project's command, and installs it as the upload form does. Gives any complaint. */
export async function installPlugin({ php, root }) {
  const zip = resolve(root, '../scrollnav.zip');
  await run([process.execPath, 'scripts/wordpress.js', zip]);
  return php(
    `require 'wp-admin/includes/admin.php';
    require 'wp-admin/includes/class-wp-upgrader.php';
    $upgrader = new Plugin_Upgrader(new Automatic_Upgrader_Skin());
    if ($upgrader->install($data) !== true) print_r($upgrader->skin->get_upgrade_messages());
    print_r(activate_plugin($upgrader->plugin_info()));`,
    zip,
  );
}
