/** Builds the package when npm packs it or installs it from git. */
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// During `npm install -g` of a git URL, npm's own install of the build tools is global too, so they are missing here.
const env = { ...process.env, npm_config_global: 'false', npm_config_location: 'project' };
if (!existsSync('node_modules/vite')) execSync('npm run -s setup', { stdio: 'inherit', env });
execSync('npm run -s build', { stdio: 'inherit', env });
