import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/**
 * Runs the pinned pnpm, which npx fetches and which first installs whatever is missing: so every script works
 * in a fresh clone with only Node and npm. If it fails, so does this process.
 */
export function pnpm(args, { quiet = false, env } = {}) {
  const run = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', PATTERNS_TURBO_BUILDS: '1', ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Infinity,
    // On Windows npx is a batch file.
    shell: process.platform === 'win32',
  });
  if (run.status === 0) return;
  if (run.error) console.error(`Could not run npx: ${run.error.message}`);
  else if (quiet) process.stderr.write(Buffer.concat([run.stdout, run.stderr]));
  process.exit(run.status ?? 1);
}

/** Builds a package and those that it needs, printing nothing unless that fails. */
export function build(name, env) {
  pnpm(['exec', 'turbo', 'run', 'build', `--filter=${name}...`], { quiet: true, env });
}

/** A script's arguments. Unlike npm, pnpm passes the separator of `start -- words` on. */
export function withoutSeparator(args) {
  return args[0] === '--' ? args.slice(1) : args;
}
