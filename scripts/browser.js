import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const USUAL_PLACES = {
  darwin: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  ),
  win32: ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((root) => [
    `${process.env[root]}\\Google\\Chrome\\Application\\chrome.exe`,
    `${process.env[root]}\\Microsoft\\Edge\\Application\\msedge.exe`,
  ]),
  linux: ['/usr/bin/chromium', '/usr/bin/google-chrome', '/opt/google/chrome/chrome', '/snap/bin/chromium'],
};

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findInstalled() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !isProgram(CHROME_PATH))
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which is not a program.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return CHROME_PATH || [...onPath, ...(USUAL_PLACES[process.platform] ?? [])].find(isProgram);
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

/** Puppeteer's launch options for the browser in CHROME_PATH, on PATH, in a usual place, or else the packaged one. */
export async function launchOptions(extraArguments = []) {
  const executablePath = findInstalled();
  const args = ['--disable-background-networking', '--disable-component-update', '--no-first-run', ...extraArguments];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { args, ...(executablePath ? { executablePath, headless: true } : await unpackPackaged()) };
}
