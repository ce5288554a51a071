import { PAPER_OPTIMISTIC } from '../src/model/plan/plan';
import { expect, fileOf, OLDER, QUICK, test } from './app';

test('the map fills in, and a click on it sets both sliders', async ({ app }) => {
  await app.open({ ...PAPER_OPTIMISTIC, ...QUICK, trainingScenarios: 5, horizon: 20 });
  await app.tab('What would help?');
  await app.unfold('When is an annuity worth it?');
  await app.calm();
  const rows = String(await app.download('CSV of When is an annuity worth it?'))
    .trim()
    .split('\n')
    .slice(1);
  const cells = rows.flatMap((row) => row.split(',').slice(1, 10).map(parseFloat));
  expect([cells.length, Math.min(...cells), Math.max(...cells)]).toEqual([171, 0, 1]);
  const map = app.figure('When is an annuity worth it?').getByRole('application');
  await map.click({ position: { x: (await map.boundingBox()).width - 20, y: 10 } });
  await expect(app.field('Pessimism')).toHaveValue('16%');
  await expect(app.field('Yearly spending')).toHaveValue('$100,000');
  // Recharts handles a move at the next frame. If the pointer has left by then, the tooltip sticks and hides the keyboard's.
  await expect(app.figure('When is an annuity worth it?')).toContainText(
    'Yearly spending: $100,000Pessimism 16%:',
  );
  await app.page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await app.page.mouse.move(0, 0);
  await expect(app.figure('When is an annuity worth it?')).not.toContainText('Yearly spending: $100,000');
  for (const key of ['ArrowRight', 'ArrowDown']) await map.press(key, { delay: 50 });
  await expect(app.figure('When is an annuity worth it?')).toContainText(
    'Yearly spending: $15,000Pessimism 14%:',
  );
  await map.press('Enter');
  await expect(app.field('Pessimism')).toHaveValue('14%');
  await expect(app.field('Yearly spending')).toHaveValue('$15,000');
});

test('the case study is solved live, beside the paper’s figures', async ({ app }) => {
  await app.open(QUICK);
  await app.tab('The paper');
  await expect(app.figure('Figure 4')).toContainText(/Calculated \d+ of 19/);
  await app.unfold('The paper’s tables, beside ours');
  await app.calm();
  await expect(app.page.getByRole('figure')).toHaveCount(4);
  await expect(app.page.getByRole('table')).toHaveCount(10);
  await expect(
    app.region('Table 9: pessimistic, L = $25,000').getByRole('row', { name: /Annuity/ }),
  ).toContainText('500 (500)');
  await expect(
    app.region('Table 8: pessimistic, L = $10,000').getByRole('row', { name: /Annuity/ }),
  ).toContainText(/1\d\d \(147\)/);
});

test('a researcher gets Figure 3 on an index of their own', async ({ app }) => {
  await app.open(QUICK);
  const rows = Array.from({ length: 30 }, (_, k) => `${1890 + k},${(7 + 18 * Math.sin(2 * k)).toFixed(1)}%`);
  await app.pick('Upload CSV', fileOf('index.csv', ['Year,Old index', ...rows].join('\n')));
  await app.button('Use in place of my assets').click();
  await expect(app.steps).toContainText('Old index');
  await app.tab('The paper');
  await expect(app.region('The paper’s case study')).toContainText('on your plan’s assets and years');
  await app.calm();
  expect(String(await app.download('CSV of Figure 3: ETS, optimistic'))).toMatch(/\n100000,[\d.]+,[\d.]+/);
  expect(String((await app.download('PNG of Figure 3: ETS, optimistic')).subarray(1, 4))).toBe('PNG');
});

test('the most to spend, strategies, other seeds and history', async ({ app, page }) => {
  await app.open({ ...QUICK, horizon: 30, tax: 'none', shortChance: 0.05 });
  await app.tab('What would help?');
  await app.enter('Chance of running short you accept', '10');
  await expect(app.region('The most you can spend')).toContainText('within your 10%');
  await app.button('Use this spending').click();
  await expect(app.field('Yearly spending')).not.toHaveValue('$55,000');
  expect(await app.keyFigure('Chance of running short')).toBeLessThanOrEqual(10);

  await app.unfold('Would another strategy do better?');
  await app.enter('Annuity', '40');
  await app.enter('Treasury bonds', '60');
  await expect(
    app.region('Strategies side by side').getByRole('row', { name: /Your own mix/ }),
  ).toContainText('$300,000');
  await expect(app.region('Strategies side by side')).toContainText('The paper’s program (your plan)');
  await expect(app.region('Look up the rule').getByRole('cell').first()).toContainText('%');
  await app.button('Wealth-aware').click();
  await app.solved();
  await app.tab('The paper');
  await app.button('Solve on other seeds').click();
  await expect(app.figure('How sure is this?')).toContainText(/over 8 seeds.*wealth-aware plan is fitted/s, {
    timeout: 90_000,
  });

  await app.tab('What will I live on?');
  await app.unfold('How would it have done in the past?');
  await expect(app.region('Through real history')).toContainText(
    /of 69 real 30-year stretches. The worst start was \d{4}/,
  );
  await page.getByLabel('Start year', { exact: true }).selectOption('1990');
  const ledger = String(await app.download('CSV of Ledger from 1990'))
    .trim()
    .split('\n');
  expect([ledger.length, ledger[1].slice(0, 7)]).toEqual([31, '65,1990']);
});

test('the report prints on five pages at most, and the method is an appendix', async ({ app, page }) => {
  await app.open({
    ...OLDER,
    couple: true,
    age: 70,
    partnerAge: 68,
    partnerClaimed: true,
    horizon: 30,
    ladder: true,
    ladderYears: 25,
    leastSpending: 0.8,
    spending: 62_000,
    homeValue: 400_000,
    annuityRate: 0.07,
  });
  await app.tab('My report');
  const heading = (name) => page.getByRole('heading', { name, exact: true });
  for (const name of [
    /^What to do in \d{4}$/,
    'The years ahead',
    'If things go worse',
    'If one of you dies',
    'What this rests on',
  ])
    await expect(heading(name)).toBeVisible();
  await expect(app.answer).toBeHidden();
  await app.calm();
  const pages = async () => String(await page.pdf()).match(/\/Type \/Page\b/g).length;
  const plain = await pages();
  expect(plain).toBeGreaterThan(1);
  expect(plain).toBeLessThanOrEqual(5);
  await expect(heading('Appendix: the method')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Add the method as an appendix' }).check();
  await expect(heading('Data sources')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('slider')).toHaveCount(0);
});
