// Builds a package after `pnpm install` in the workspace, and after the `npm install` that npm runs in its own clone
// when it installs from a git URL. It is `preprepare` because npm warns users of a `prepare`, as an install script.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { finishGitInstall } from './git-install.js';

// Set by workspace.js, whose installs need not build: turbo does, for each task that needs it.
if (process.env.PATTERNS_TURBO_BUILDS) process.exit();

// Unchecked, since a package that this one imports may not be built yet.
execFileSync(process.execPath, [join(import.meta.dirname, 'build-package.js'), '--noCheck'], {
  stdio: 'inherit',
});
finishGitInstall();
