import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT, INSTALL_FLAGS, Project } from '../installed/project.js';
import { visit } from '../installed/visitor.js';

/** A copy of this folder outside the checkout, with its dependencies and the packed package installed. */
export class Apps extends Project {
  async install() {
    const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
    cpSync(join(CHECKOUT, 'test/frameworks'), this.folder, { recursive: true, filter });
    const [archive] = await Promise.all([this.pack(), this.run(`npm ci --ignore-scripts ${INSTALL_FLAGS}`)]);
    await this.run(`npm install --no-save --ignore-scripts ${INSTALL_FLAGS} "${archive}"`);
  }

  /** Builds the app in the folder `name` into its dist/, and hands `use` a `Visitor` of it. */
  async open(name, use, { build = 'vite build', mode = 'production' } = {}) {
    await this.run(build, name, { NODE_ENV: mode });
    await visit(this.path(name, 'dist'), 'index.html', use);
  }
}
