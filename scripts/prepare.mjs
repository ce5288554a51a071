/** Builds the package when npm packs it or installs it from git. */
import { execSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// For `npm install -g` of a git URL, npm clones the repository and runs an install there that is wrongly global too.
// That leaves the clone with no build tools, and the package's place linked to a clone that npm is about to delete.
const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
if (!existsSync('node_modules/vite')) execSync('npm run -s setup', { stdio: 'inherit', env });
execSync('npm run -s build', { stdio: 'inherit', env });
chmodSync('dist/cli/main.js', 0o755);

const clone = realpathSync('.');
const innerInstall = process.env._PACOTE_NO_PREPARE_ !== undefined;
if (basename(clone).startsWith('git-clone') && !innerInstall) {
  const place = join(String(execSync('npm root --global')).trim(), 'longview');
  if (existsSync(place) && realpathSync(place) === clone) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
