import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';
import { PAPER_OPTIMISTIC } from '../src/model/plan/plan';
import { expect, OLDER, planText, QUICK, test } from './app';

async function drag({ page }, name, from, to) {
  const { x, y, width, height } = await page.getByRole('slider', { name }).boundingBox();
  await page.mouse.move(x + from * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + to * width, y + height / 2, { steps: 8 });
  await page.mouse.up();
}

/** How many pixels have about this colour, within a band of rows given as shares of the height. */
function pixelsOf({ width, height, data }, [red, green, blue], [top, bottom] = [0, 1]) {
  let count = 0;
  for (let at = 4 * width * Math.floor(top * height); at < 4 * width * bottom * height; at += 4) {
    if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) < 24)
      count++;
  }
  return count;
}

test('a first visit gives an answer that fits the screen, and is the command line’s too', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.answer).toContainText(/should last.*inflation-protected Treasuries.*A model, not advice/s);
  await expect(app.region('The stress test').getByRole('row').nth(7)).toBeVisible();
  const charts = ['What pays for each year', 'Portfolio value by age'].flatMap((title) =>
    ['.plot', '.legend'].map((part) => app.figure(title).locator(part)),
  );
  for (const [width, height] of [
    [1440, 900],
    [1280, 720],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of [app.region('Sliders'), app.answer, ...charts])
      await expect(part, `at ${width} by ${height}`).toBeInViewport({ ratio: 1 });
  }
  await expect(app.region('With and without an annuity')).toContainText(
    /Yours.*No deferred annuity.*gains about/s,
  );
  await expect(app.figure('What pays for each year')).toContainText(/Claim at \d\d.*Ladder ends/s);
  expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual(['loaded']);
  expect(await page.locator('main').innerText()).not.toMatch(/training|objective|seed|±|V₀/i);
  // Node and the browser round `Math.log` differently, which would be enough to part their searches.
  const printed = String(execFileSync(process.execPath, ['dist/cli/main.js', 'solve']));
  for (const said of (await app.advice()).split(/\n+/)) expect(printed).toContain(said);
});

test('each slider moves the answer the right way', async ({ app }) => {
  await app.open({ ...OLDER, annuityRate: 0.11, spending: 78_000, following: [] });
  const read = async () => ({
    risk: await app.keyFigure('Chance of running short'),
    estate: await app.keyFigure('Likely estate'),
  });
  const start = await read();
  const picture = await app.figure('Portfolio value by age').locator('.plot').innerHTML();

  await drag(app, 'Yearly spending', 0.4, 0.45);
  await expect(app.field('Yearly spending')).toHaveValue(/\$[89]\d,000/);
  const spending = await read();
  expect(spending.risk).toBeGreaterThan(start.risk);
  expect(spending.estate).toBeLessThan(start.estate);
  expect(await app.figure('Portfolio value by age').locator('.plot').innerHTML()).not.toBe(picture);

  // Safety prices the size of a shortfall, so it need not move the chance of one.
  expect(await app.advice()).toContain('Buy an annuity');
  await drag(app, 'Safety', 0.5, 0.01);
  const bold = await read();
  expect(await app.advice()).not.toContain('annuity');
  expect(bold.estate).toBeGreaterThan(spending.estate);

  await drag(app, 'Pessimism', 0.15, 0.5);
  const gloomy = await read();
  expect(gloomy.risk).toBeGreaterThan(bold.risk);
  expect(gloomy.estate).toBeLessThan(bold.estate);
});

test('the paper’s preset gives the paper’s answers', async ({ app }) => {
  await app.open(QUICK);
  await app.button('Plans').click();
  await app.button('Paper: optimistic').click();
  await expect(app.answer).toContainText('$30,000 a year');
  expect(await app.advice()).not.toContain('annuity');
  await app.enter('Pessimism', '12');
  await app.enter('Yearly spending', '25k');
  await expect(app.answer).toContainText('Buy an annuity for $500,000.');
  await expect(app.steps).toContainText('paying $25,000 a year for life');
  const hidden = (name) => name.scrollWidth - name.clientWidth;
  expect(await app.page.locator('.plan-name').evaluate(hidden)).toBe(0);
});

test('the form shows before the solver loads, and a slider is previewed while the solver is silent', async ({
  app,
  page,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/planner-*.js', (route) => held.then(() => route.continue()));
  await page.addInitScript(
    (text) => (localStorage['longview.plan.first'] = text),
    planText({ ...OLDER, following: [] }),
  );
  await page.goto(app.address);
  await expect(page.getByRole('slider')).toHaveCount(3);
  await expect(app.answer).toHaveAttribute('data-stage', 'stale');
  release();
  await app.solved();
  for (const worker of page.workers())
    await worker.evaluate(
      () =>
        self.name === 'solver' &&
        (MessageChannel = class {
          port1 = {};
          port2 = { postMessage() {} };
        }),
    );
  await app.enter('Yearly spending', '90,000');
  await expect(app.answer).toContainText('$90,000 a year');
  await expect(app.answer).toContainText('Preview');
});

test('each chart exports a PNG that holds it, and its numbers', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open({
    ...PAPER_OPTIMISTIC,
    ...QUICK,
    spending: 10_000,
    shift: 0.12,
    assets: ['USEQ-MID'],
    annuityLimit: 0.1,
  });
  const [teal, gold, ink, grey] = [
    [20, 112, 138],
    [201, 138, 18],
    [23, 36, 43],
    [77, 92, 100],
  ];
  const charts = {
    'Will it last?': {
      'What pays for each year': gold,
      'What to buy today': gold,
      'Portfolio value by age': teal,
      'Allocation by age': [29, 118, 143],
      'Shortage as spending rises': teal,
    },
    'What will I live on?': {
      'Income in a typical future': [209, 156, 54],
      'Funded, short or dead': [55, 133, 156],
    },
  };
  for (const [tab, colours] of Object.entries(charts)) {
    await app.tab(tab);
    await app.calm();
    for (const [title, colour] of Object.entries(colours)) {
      const png = PNG.sync.read(await app.download(`PNG of ${title}`));
      expect(png.width, title).toBeGreaterThan(1800);
      expect(
        png.data.every((byte, at) => at % 4 < 3 || byte === 255),
        `${title} is opaque`,
      ).toBe(true);
      expect([...png.data.subarray(0, 3)]).toEqual([255, 255, 255]);
      expect(pixelsOf(png, ink, [0, 0.25]), `${title} has a title`).toBeGreaterThan(1000);
      expect(pixelsOf(png, colour, [0.18, 0.75]), `${title} has its marks`).toBeGreaterThan(1500);
      expect(pixelsOf(png, grey, [0.82, 1]), `${title} has its assumptions`).toBeGreaterThan(1000);

      await app.button(`Table of ${title}`).click();
      const lines = String(await app.download(`CSV of ${title}`))
        .trim()
        .split('\n');
      await expect(app.figure(title).getByRole('row')).toHaveCount(lines.length);
    }
  }
  await app.tab('Will it last?');
  expect(String(await app.download('CSV of What to buy today'))).toContain('Annuity,50000,,');
  expect(String(await app.download('CSV of Portfolio value by age'))).toMatch(/,Note\n.*in today’s money/);
});

test('bad input gets a message at its field, and the answer stays', async ({ app }) => {
  await app.open(QUICK);
  const before = await app.advice();
  for (const fold of ['People', 'Savings and accounts']) await app.unfold(fold);
  await app.enter('Year of birth', '65');
  await expect(app.field('Year of birth')).toHaveAccessibleDescription(
    /must be a whole number from 19\d\d to 20\d\d. Still using 19\d\d/,
  );
  await app.enter('Savings', 'lots');
  await expect(app.field('Savings')).toHaveAccessibleDescription(/must be a number/);
  expect(await app.advice()).toBe(before);
  await app.enter('Pessimism', '5,5%');
  await app.enter('Savings', '$900 000');
  await expect(app.field('Pessimism')).toHaveValue('5.5%');
  await app.unfold('Investments and inflation');
  await app.enter('First year of history', '2100');
  await expect(app.answer.getByRole('alert')).toContainText('The last year of history is before the first');
  await app.button('Undo').click();
  await app.unfold('Social Security');
  await app.enter('Your claiming age', '63');
  await expect(app.region('Your details')).toContainText(
    'You are 65, too late to claim Social Security at 63.',
  );
  await app.button('Undo that change').click();
  await app.enter('Pessimism', '0');
  await app.unfold('Annuities and TIPS');
  await app.enter('Annuity payout rate', '0');
  await expect(app.region('Your details')).toContainText('$900,000');
  expect(await app.advice()).not.toContain('annuity');
});

test('a long solve shows its best plan so far, and can be stopped', async ({ app, page }) => {
  await app.open({ ...PAPER_OPTIMISTIC, spending: 50_000, lambda: 1 });
  await app.tab('The paper');
  await app.unfold('The model’s settings');
  await page.getByLabel('Precision').selectOption('full');
  await expect(app.answer).toContainText(/best plan so far.* of 100 directions/);
  await app.button('Stop').click();
  await expect(app.answer).toContainText('Stopped. This is the best plan found so far.');
  await expect(app.button('Solve again')).toBeVisible();
});

test('a worker that crashes is restarted, with a message', async ({ app, page }) => {
  let crashes = 1;
  await page.route('**/engine.worker-*.js', (route) =>
    crashes-- > 0 ? route.fulfill({ contentType: 'text/javascript', body: 'throw 1' }) : route.continue(),
  );
  await app.open(QUICK);
  await expect(app.messages).toContainText('was restarted');
  app.faults.length = 0;
});
