import { expect, QUICK, test } from './app';

test('the map fills in, and a click on it sets both sliders', async ({ app }) => {
  await app.open({ ...QUICK, trainingScenarios: 5, horizon: 20 });
  await app.tab('Annuity map');
  await app.calm();
  const rows = String(await app.download('CSV of When is an annuity worth it?'))
    .trim()
    .split('\n')
    .slice(1);
  const cells = rows.flatMap((row) => row.split(',').slice(1).map(parseFloat));
  expect([cells.length, Math.min(...cells), Math.max(...cells)]).toEqual([171, 0, 1]);
  const map = app.figure('When is an annuity worth it?').getByRole('application');
  await map.click({ position: { x: (await map.boundingBox()).width - 20, y: 10 } });
  await expect(app.field('Pessimism')).toHaveValue('16%');
  await expect(app.field('Yearly spending')).toHaveValue('$172,500');
  for (const key of ['ArrowLeft', 'ArrowDown', 'Enter']) await map.press(key);
  await expect(app.field('Pessimism')).toHaveValue('14%');
});

test('the case study is solved live, beside the paper’s figures', async ({ app }) => {
  await app.open(QUICK);
  await app.tab('The paper');
  await expect(app.region('The paper’s case study')).toContainText(/Solved \d+ of 38/);
  await app.calm();
  await expect(app.page.getByRole('figure')).toHaveCount(4);
  await expect(app.page.getByRole('table')).toHaveCount(9);
  await expect(
    app.region('Table 9: pessimistic, L = $25,000').getByRole('row', { name: /Annuity/ }),
  ).toContainText('500 (500)');
  await expect(
    app.region('Table 8: pessimistic, L = $10,000').getByRole('row', { name: /Annuity/ }),
  ).toContainText(/1\d\d \(147\)/);
});

test('other seeds, the most to spend, strategies and history', async ({ app, page }) => {
  await app.open({ ...QUICK, horizon: 30 });
  await app.button('Solve on other seeds').click();
  await expect(app.figure('How sure is this?')).toContainText('over 8 seeds');

  await app.tab('Income and risk');
  await app.enter('Chance of running short you accept', '10');
  await expect(app.region('The most you can spend')).toContainText('within your 10%');
  await app.button('Use this spending').click();
  await expect(app.field('Yearly spending')).not.toHaveValue('$56,000');
  expect(await app.keyFigure('Chance of running short')).toBeLessThanOrEqual(10);

  await app.tab('Compare');
  await app.enter('Annuity', '40');
  await app.enter('US bonds', '60');
  await expect(
    app.region('Strategies side by side').getByRole('row', { name: /Your own mix/ }),
  ).toContainText('$300,000');
  await expect(app.region('Look up the rule').getByRole('cell').first()).toContainText('%');
  await app.button('Wealth-aware').click();
  await app.calm();
  const annuity = (await app.keyFigure('Annuity')).toLocaleString('en-US');
  await expect(
    app.region('Strategies side by side').getByRole('row', { name: /^Wealth-aware/ }),
  ).toContainText(`$${annuity}`);

  await app.tab('History');
  await expect(app.region('Through real history')).toContainText(
    /of 10 real 30-year stretches. The worst start was \d{4}/,
  );
  await page.getByLabel('Start year', { exact: true }).selectOption('1990');
  const ledger = String(await app.download('CSV of the ledger'))
    .trim()
    .split('\n');
  expect([ledger.length, ledger[1].slice(0, 7)]).toEqual([31, '65,1990']);
});

test('the report prints on a few pages', async ({ app, page }) => {
  await app.open({ ...QUICK, couple: true });
  await app.tab('Report');
  for (const heading of [
    'The plan',
    'What to do this year',
    'The risks',
    'Assumptions',
    'Data sources',
    'Limits',
  ]) {
    await expect(page.getByRole('heading', { name: heading, exact: true })).toBeVisible();
  }
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('slider')).toHaveCount(0);
  const pages = String(await page.pdf()).match(/\/Type \/Page\b/g).length;
  expect(pages).toBeGreaterThan(1);
  expect(pages).toBeLessThan(6);
});
