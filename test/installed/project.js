import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const INSTALL_FLAGS = '--prefer-offline --no-audit --no-fund';

/** A folder outside the checkout, where nothing resolves but what was installed there. It goes when the process ends. */
export class Project {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'go-diagram-')));

  constructor() {
    process.once('exit', () => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(...names) {
    return join(this.folder, ...names);
  }

  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  /** Runs a command in a subfolder, with the project's tools on PATH. It gives what was printed, even on failure. */
  attempt(command, subfolder = '.', variables = {}) {
    const PATH = this.path('node_modules', '.bin') + delimiter + process.env.PATH;
    // A git hook's variables would point git at the checkout.
    const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX_FILE|WORK_TREE)$/.test(name));
    const env = { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1', ...variables };
    return new Promise((resolve) => {
      exec(command, { cwd: this.path(subfolder), env, timeout: 600_000 }, (error, stdout, stderr) =>
        resolve({ hasFailed: error !== null, output: stdout + stderr }),
      );
    });
  }

  /** Like `attempt`, for a command that must succeed. */
  async run(command, subfolder, variables) {
    const { hasFailed, output } = await this.attempt(command, subfolder, variables);
    if (hasFailed) throw new Error(`"${command}" failed:\n${output}`);
    return output;
  }

  /** Packs the checkout as it was last built, and gives the path of the archive. */
  async pack() {
    const command = `npm pack --ignore-scripts --pack-destination "${this.folder}"`;
    await this.run(`cd "${CHECKOUT}" && ${command}`);
    return this.path(readdirSync(this.folder).find((name) => name.endsWith('.tgz')));
  }
}
