import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const MAC_APPS = ['Google Chrome', 'Chromium'];
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'];

/** Each window would load the address bar's pop-ups as pages of their own, which takes as long as a small test. */
const BROWSER_PAGES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'InitialWebUI',
];
/** Our list replaces Playwright's, so these repeat what matters in that: no services, and steady navigation. */
const AS_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** The path of an installed Chrome or Chromium, if there is one. `CHROME_PATH` overrides the search. */
export function findBrowser(env = process.env) {
  if (env.CHROME_PATH) {
    if (existsSync(env.CHROME_PATH)) return env.CHROME_PATH;
    throw new Error(`CHROME_PATH is set to ${env.CHROME_PATH}, but there is no such file.`);
  }
  const inFolders = (folders, names) => folders.filter(Boolean).flatMap((at) => names.map((name) => join(at, name)));
  return [
    ...inFolders((env.PATH ?? '').split(delimiter), COMMANDS),
    ...inFolders(
      ['/Applications', join(homedir(), 'Applications')],
      MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
    ),
    ...inFolders([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Both draw in software. SwiftShader works `mediump` out in 32 bits, and Mesa in 16, as a headset does. */
const DRIVERS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  mesa: ['--use-gl=angle', '--use-angle=gles-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};

/** Whether Mesa's OpenGL ES is installed. */
export function hasMesa() {
  const libraries = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout ?? '';
  return ['libEGL.so.1', 'libEGL_mesa.so.0', 'libGLESv2.so.2'].every((name) => libraries.includes(name));
}

/** How to start it: drawing in software, so that every machine sees the same, and with no way off this machine. */
export function launchOptions(driver = 'swiftshader') {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error('Found no Chrome or Chromium. `npm test` installs one, or set CHROME_PATH.');
  return {
    executablePath,
    env: { ...process.env, EGL_PLATFORM: 'surfaceless', LIBGL_ALWAYS_SOFTWARE: '1' },
    args: [
      ...DRIVERS[driver],
      '--disable-accelerated-2d-canvas',
      '--disable-gpu-compositing',
      '--disable-background-networking',
      '--disable-quic',
      // Pages share linked shaders through this cache, and its usual size holds little more than one scene's.
      '--gpu-program-cache-size-kb=262144',
      `--disable-features=${[...BROWSER_PAGES, ...AS_PLAYWRIGHT]}`,
      '--host-resolver-rules=MAP plain-http.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  };
}
