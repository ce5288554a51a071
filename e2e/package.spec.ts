import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { appOn, QUICK } from './app';

let folder;
const bin = () => join(folder, 'node_modules', '.bin', 'longview');
const longview = (...args) => spawnSync(bin(), args, { cwd: folder, encoding: 'utf8' });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'longview-'));
  // Packing builds afresh, so it is done in a copy: other tests are serving this checkout's build.
  const checkout = join(folder, 'checkout');
  cpSync('.', checkout, {
    recursive: true,
    filter: (path) => !/^(\.git|dist|node_modules|test-results)$/.test(path),
  });
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'));
  execSync(`npm pack --silent --pack-destination "${folder}"`, { cwd: checkout });
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync('npm install --silent --prefer-offline --no-audit --no-fund ./longview-*.tgz', { cwd: folder });
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test('the packed command serves the page on loopback', async ({ page }) => {
  const server = spawn(bin(), ['--port', '0'], { cwd: folder });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
    await appOn(page, address).open(QUICK);
    expect((await page.request.get(`${address}..%2F..%2Fpackage.json`)).status()).toBe(404);
    expect(longview('--port', port)).toMatchObject({ status: 1, stderr: expect.stringContaining('in use') });
  } finally {
    server.kill();
  }
});

test('the packed command solves, reads returns and explains itself', () => {
  const { annuity, deferredAnnuity, ladder, holdings } = JSON.parse(
    longview('solve', '--set', 'age=90', '--json').stdout,
  );
  expect(
    holdings.reduce((total, { amount }) => total + amount, annuity + deferredAnnuity + ladder),
  ).toBeCloseTo(750_000, 0);
  expect(longview('solve', 'none.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Cannot read none.json: there is no such file.'),
  });

  writeFileSync(join(folder, 'a.csv'), 'Year,A\n2001,0.9\n2002,-0.6\n2003,0.8');
  expect(longview('returns', 'a.csv')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--kind percent or --kind decimal'),
  });
  expect(longview('returns', 'a.csv', '--kind', 'percent').stdout).toBe(
    'year,A\n2001,0.009\n2002,-0.006\n2003,0.008\n',
  );
  for (const command of [[], ['solve'], ['returns']])
    expect(longview(...command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Usage'),
    });
});
