import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inApplications = (name, program = name) => `/Applications/${name}.app/Contents/MacOS/${program}`;
const inProgramFiles = (path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((root) => `${process.env[root]}\\${path}`);

const CHROMIUM = {
  variable: 'CHROME_PATH',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'],
  usualPlaces: {
    darwin: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => inApplications(name)),
    win32: ['Google\\Chrome\\Application\\chrome.exe', 'Microsoft\\Edge\\Application\\msedge.exe'].flatMap(
      inProgramFiles,
    ),
    linux: ['/usr/bin/chromium', '/usr/bin/google-chrome', '/opt/google/chrome/chrome', '/snap/bin/chromium'],
  },
};
const FIREFOX = {
  variable: 'FIREFOX_PATH',
  commands: ['firefox', 'firefox-esr'],
  usualPlaces: {
    darwin: [inApplications('Firefox', 'firefox')],
    win32: inProgramFiles('Mozilla Firefox\\firefox.exe'),
  },
};

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findInstalled({ variable, commands, usualPlaces }) {
  const { [variable]: chosen, PATH = '' } = process.env;
  if (chosen && !isProgram(chosen)) throw new Error(`${variable} is "${chosen}", which is not a program.`);
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return chosen || [...onPath, ...(usualPlaces[process.platform] ?? [])].find(isProgram);
}

/** Unpacks the browser in @sparticuz/chromium, with the libraries and fonts that a bare Linux lacks. */
async function unpackPackaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_PATH to it.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry));
  const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
  const [executablePath, libraries, fonts] = await Promise.all(
    archives.map((name) => inflate(join(dirname(fileURLToPath(entry)), '../../bin', name))),
  );
  const LD_LIBRARY_PATH = [join(libraries, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  return { executablePath, headless: 'shell', env: { ...process.env, LD_LIBRARY_PATH, FONTCONFIG_PATH: fonts } };
}

async function chromiumOptions(extraArguments) {
  const executablePath = findInstalled(CHROMIUM);
  const args = ['--disable-background-networking', '--disable-component-update', '--no-first-run', ...extraArguments];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { args, ...(executablePath ? { executablePath, headless: true } : await unpackPackaged()) };
}

function firefoxOptions() {
  const executablePath = findInstalled(FIREFOX);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH to it.');
  return { browser: 'firefox', executablePath, headless: true };
}

/**
 * Puppeteer's launch options for the browser that TEST_BROWSER names: `chromium`, the default, or `firefox`. It is
 * looked for in CHROME_PATH or FIREFOX_PATH, on PATH and in the usual places. Chromium falls back on the packaged one.
 */
export async function launchOptions(chromiumArguments = []) {
  const name = process.env.TEST_BROWSER || 'chromium';
  if (name === 'chromium') return chromiumOptions(chromiumArguments);
  if (name === 'firefox') return firefoxOptions();
  throw new Error(`TEST_BROWSER is "${name}". Write "chromium" or "firefox".`);
}
