// npm runs `prepare` to make a package of a git URL, which needs a build, but also after each install in a checkout and
// after `prepack`, which do not. Only in the first case was npm started somewhere else.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD } = process.env;
const isStartedHere = INIT_CWD && `${realpathSync(INIT_CWD)}${sep}`.startsWith(`${realpathSync('.')}${sep}`);
if (!isStartedHere) execSync('npm run build', { stdio: 'inherit' });
