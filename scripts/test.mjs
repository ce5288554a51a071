/** Installs what the tests need, then runs every check. It must start with no packages installed. */
import { execSync } from 'node:child_process';

function run(command) {
  console.log(`\n> ${command}`);
  try {
    execSync(command, { stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}

run('npm run -s setup');
run('npm run -s check');
run('npm run -s test:unit');
run('npm run -s build');
(await import('./chromium.mjs')).ensureChromium();
run('npx playwright test');
