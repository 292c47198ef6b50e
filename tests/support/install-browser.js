// Runs before `npm test`, and installs Chromium if the machine has neither it nor Chrome. On Debian it adds Mesa.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findBrowser, hasMesa } from './find-browser.js';

const debian = existsSync('/etc/debian_version');
const root = process.getuid?.() === 0;
// Ubuntu's package is only a stub for a snap, which does not run in a container.
const hasPackage = debian && !existsSync('/etc/lsb-release');
const sudo = root ? '' : 'sudo -n ';
const apt = `${sudo}env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300`;

const ways = [
  hasPackage && `${apt} update; ${apt} install -y --no-install-recommends chromium fonts-dejavu-core`,
  `npx playwright-core install --no-shell ${debian && root ? '--with-deps ' : ''}chromium`,
].filter(Boolean);

try {
  for (const command of ways) {
    if (findBrowser()) break;
    console.log(`Found no Chrome or Chromium. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (!findBrowser()) throw new Error('Could not install Chromium. Install it or Chrome, or set CHROME_PATH to one.');
  // Without it the test of half precision is skipped.
  if (debian && !hasMesa()) {
    spawnSync(`${apt} update; ${apt} install -y libegl1 libgles2 libgl1-mesa-dri`, { shell: true, stdio: 'inherit' });
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
