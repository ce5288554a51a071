import { DEFAULT_PLAN, EVERYTHING_CHOSEN, NOTHING_CHOSEN } from '../src/model/plan/plan';
import { expect, OLDER, QUICK, test, UNTAXED } from './app';

test('a widow answers five questions on a phone, and sees a chart while she slides', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open({ ...QUICK, ...NOTHING_CHOSEN, leastSpending: 0.8, steady: true, penalty: 'lifetime' });
  await app.button('Use my own numbers').click();
  const guide = page.getByRole('dialog');
  const answer = async (fields) => {
    for (const [name, text] of Object.entries(fields)) {
      await guide.getByRole('textbox', { name }).fill(text);
      await page.keyboard.press('Enter');
    }
    await guide.getByRole('button', { name: /Next|See my plan/ }).click();
  };
  await guide.getByLabel('You are').selectOption('A woman');
  await answer({ 'Year of birth': 'old' });
  await expect(guide).toContainText('Question 1 of 5');
  await answer({ 'Year of birth': String(DEFAULT_PLAN.startYear - 78) });
  await guide.getByRole('textbox', { name: 'Savings' }).fill('300k');
  await page.keyboard.press('Tab');
  await page.keyboard.type('200k');
  await answer({});
  await answer({ 'Yearly spending': '42,000' });
  await answer({ 'Your monthly benefit': '2000' });
  await answer({});
  await expect(app.region('Your details')).toContainText('A woman of 78 with $300,000');
  await app.solved();
  await expect(app.answer).toContainText(/\$42,000 a year \(\$3,500 a month\).*essentials \(\$33,600\)/s);
  expect((await app.advice()).split(/\s+/).length).toBeLessThanOrEqual(60);
  await page.evaluate(() => scrollTo(0, 0));
  const [said, docked] = await Promise.all(
    [app.region('The answer'), app.region('Sliders')].map((part) => part.boundingBox()),
  );
  expect(said.y + said.height).toBeLessThanOrEqual(docked.y);
  await app.unfold('What this rests on');
  await expect(app.answer).toContainText('annuity quotes estimated for');

  await app.button('All details').click();
  await app.unfold('Savings and accounts');
  await expect(app.region('Your details')).toContainText('That leaves $100,000');

  await app.slider.press('ArrowLeft');
  const [chart, sliders] = await Promise.all(
    [app.figure('What pays for each year').locator('.plot'), app.region('Sliders')].map((part) =>
      part.boundingBox(),
    ),
  );
  expect(chart.y).toBeGreaterThanOrEqual(0);
  expect(chart.y + chart.height).toBeLessThanOrEqual(sliders.y);
});

test('a retired couple’s guided start has no more than 20 fields', async ({ app, page }) => {
  await app.open({
    ...UNTAXED,
    tax: 'us',
    couple: true,
    age: 63,
    partnerAge: 62,
    claimed: false,
    claimAge: 67,
    chooseClaims: true,
    horizon: 6,
  });
  await app.button('Go through the questions').click();
  const guide = page.getByRole('dialog');
  let fields = 0;
  for (let question = 1; question <= 5; question++) {
    await expect(guide).toContainText(`Question ${question} of 5`);
    fields += await guide.locator('input, select').count();
    await expect(guide).not.toContainText(/claiming age/i);
    await guide.getByRole('button', { name: /Next|See my plan/ }).click();
  }
  expect(fields).toBeGreaterThan(12);
  expect(fields).toBeLessThanOrEqual(20);
});

test('the guided start uses what its fields show, and stops at what is wrong', async ({ app, page }) => {
  await app.open({ ...QUICK, age: 58, horizon: 12, assets: ['sp500', 'tbond_10y'] });
  await app.button('Go through the questions').click();
  const guide = page.getByRole('dialog');
  const stopsAt = async (question, text) => {
    await app.button('Next').click();
    await expect(guide).toContainText(new RegExp(`Question ${question} of 5.*${text}`, 's'));
  };
  await guide.getByLabel('Work and health insurance').selectOption('Still working');
  await expect(guide.getByLabel('Health insurance, if work ends before 65')).toBeVisible();
  await stopsAt(1, 'Enter your pay');
  await app.enter('Your pay', '90k');
  await app.button('Next').click();
  await app.field('In your IRAs').fill('900k');
  await stopsAt(2, 'more than your savings');
  await app.enter('In your IRAs', '500k');
  for (let question = 2; question < 5; question++) await app.button('Next').click();

  await app.button('Add a one-off expense').click();
  await app.button('Add rent or a yearly expense').click();
  await expect(app.field('To age')).toHaveValue('120');
  await guide.getByRole('textbox', { name: 'Amount a year' }).first().fill('lots');
  await page.keyboard.press('Enter');
  await app.button('Remove Expense').first().click();
  await expect(app.field('Amount a year')).toHaveValue('$10,000');
  for (const [name, age] of [
    ['From age', 70],
    ['To age', 74],
    ['From age', 80],
    ['To age', 84],
  ])
    await app.enter(name, String(age));
  const stored = () => page.evaluate(() => JSON.parse(localStorage['longview.plan.first']).plan.expenses);
  await expect.poll(stored).toMatchObject([{ fromAge: 80, toAge: 84 }]);

  await app.button('Add your home, and any mortgage').click();
  await app.field('What your home is worth').fill('400k');
  await page.keyboard.press('Tab');
  await expect(app.field('Mortgage still owed')).toBeFocused();
});

test('spending that cannot be met is said first, with the most that can', async ({ app }) => {
  await app.open({ ...OLDER, spending: 200_000 });
  await expect(app.region('The answer').getByRole('heading')).toHaveText(
    '$200,000 a year ($16,700 a month) cannot be safely met.',
  );
  await expect(app.region('The answer').getByRole('listitem')).toHaveCount(0);
  await expect(app.steps).toContainText('Buy nothing yet');
  await app.button(/^Plan for \$/).click();
  await app.solved();
  await expect(app.region('The answer').getByRole('heading')).toHaveAttribute('data-verdict', 'holds');
});

test('a point of the trade-off sets safety, and the published program is one click away', async ({ app }) => {
  await app.open({ ...UNTAXED, spending: 105_000 });
  const tradeOff = app.figure('Leave more, or be safer');
  await tradeOff.scrollIntoViewIfNeeded();
  await expect(tradeOff.locator('.working')).toHaveCount(0);
  await tradeOff.getByRole('button', { name: /^Safety 1000:/ }).click();
  await expect(app.field('Safety')).toHaveValue('1000');
  await expect(app.button('Open the published program’s plan')).toBeVisible();
  await app.tab('The paper');
  await expect(app.region('Your plan beside the paper’s, as a table')).toContainText(/Yours.*The paper’s/s);
  await app.button('Open the published program’s plan').click();
  await expect(app.answer).toContainText('This is the paper’s program by itself');
  await app.button('Plans').click();
  await expect(app.page.getByRole('radio')).toHaveCount(2);
});

test('the first answer chooses everything, and a choice that is fixed shows what it costs', async ({
  app,
}) => {
  const person = { age: 64, sex: 'female', health: 0.7, claimed: false, claimAge: 64, horizon: 36 };
  await app.open({
    ...OLDER,
    ...EVERYTHING_CHOSEN,
    ...person,
    annuityRate: 0.07,
    tax: 'none',
    spending: 60_000,
    assets: ['sp500', 'tbond_10y'],
  });
  await expect(app.answer).toContainText(
    /Buy \$[\d,]+ of inflation-protected Treasuries.*Claim Social Security at (69|70)/,
  );
  await app.unfold('The TIPS to buy');
  await expect(
    app.steps.getByRole('row', {
      name: new RegExp(`^\\w+ 15, ${DEFAULT_PLAN.startYear + 1} 912\\w{6} \\d+ \\$`),
    }),
  ).toBeVisible();

  await app.tab('What would help?');
  await expect(app.region('Why this plan').getByRole('row', { name: /Claiming at (69|70)/ })).toContainText(
    'Gains $',
  );
  await app.tab('Will it last?');
  await app.unfold('Social Security');
  await expect(app.field('Your claiming age')).toHaveValue(/69|70/);
  await app.enter('Your claiming age', '64');
  await app.unfold('What this rests on');
  await expect(app.answer).toContainText(/What you have chosen yourself \(claiming at 64.*\) costs about \$/);
  await app.button('Use the best plan').click();
  await expect(app.answer).toContainText(/Claim Social Security at (69|70)/);

  await expect(app.answer).toContainText(/The best plan with funds .*and no ladder/);
  await app.button('Plan with no ladder').click();
  await app.solved();
  await expect(app.answer).not.toContainText('inflation-protected Treasuries');
});

test('a wish to leave something is answered, and a typed return is used', async ({ app, page }) => {
  await app.open({ ...UNTAXED, spending: 60_000 });
  await app.unfold('Spending and expenses');
  const wish = page.getByRole('combobox', { name: 'What would you like to leave?' });
  await wish.selectOption('At least some amount');
  await app.enter('The least you would like to leave', '0');
  await app.enter('The least you would like to leave', '400k');
  await expect(app.answer).toContainText(/Chance of leaving \$400,000/);
  await wish.selectOption('As little as possible');
  await expect(app.answer).toContainText(/You can start at \$[\d,]+ a year/);
  await wish.selectOption('Whatever is left');

  const estate = await app.keyFigure('Likely estate');
  await app.unfold('Investments and inflation');
  await expect(app.field(/^S&P 500.*a year/)).toHaveValue(/^4\.47/);
  await app.enter(/^S&P 500.*a year/, '9');
  await expect.poll(() => app.keyFigure('Likely estate')).toBeGreaterThan(estate);
});

test('a reload and Undo show the kept answer with no search', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.stages = new Set();
    new MutationObserver(() => window.stages.add(document.querySelector('.answer')?.dataset.stage)).observe(
      document,
      { subtree: true, attributeFilter: ['data-stage'] },
    );
  });
  const searched = () => page.evaluate(() => ['progress', 'quick'].some((stage) => window.stages.has(stage)));
  await app.open(OLDER);
  const first = await app.advice();
  expect(await searched()).toBe(true);
  await app.calm();
  await page.reload();
  expect([await app.advice(), await searched()]).toEqual([first, false]);

  await app.enter('Yearly spending', '70k');
  await expect(app.answer).toContainText('$70,000');
  await app.solved();
  await page.evaluate(() => window.stages.clear());
  await app.button('Undo').click();
  await expect(app.answer).toContainText('$80,000');
  expect([await app.advice(), await searched()]).toEqual([first, false]);
});

test('a change that costs something is adopted and undone, and today’s prices are asked for', async ({
  app,
}) => {
  await app.open({ ...UNTAXED, ladder: true, ladderYears: 5 });
  await app.unfold('What this rests on');
  await app.button('Enter today’s prices').click();
  await app.enter('Real yield', '2');
  await app.button('Close').click();
  await expect(app.answer).not.toContainText('TIPS yield of');
  await app.tab('What would help?');
  await app.button(/^Adopt: Spend 5% less/).click();
  await expect(app.field('Yearly spending')).toHaveValue('$76,000');
  await app.button('Undo this').click();
  await expect(app.field('Yearly spending')).toHaveValue('$80,000');
});

test('tax is shown by age, by account and line by line', async ({ app }) => {
  // A large annuity inside the IRA would itself pay out all that the law requires.
  await app.open({ ...OLDER, conversion: 'top-22', annuityLimit: 0.05 });
  await expect(app.steps).toContainText(/The law requires.*In December, convert about \$/s);
  await expect(app.steps.getByRole('row', { name: /^Tax \$/ })).toBeVisible();
  await app.tab('What will I live on?');
  expect(String(await app.download('CSV of Balances by account'))).toContain('Age,Taxable,Your IRA,Roth');
  expect(String(await app.download('CSV of Marginal rate by age'))).toMatch(/\n82,0\.2\d+/);
  await app.unfold('The ledger of one future');
  for (const [part, column] of [
    ['Accounts', 'Your IRA: required'],
    ['Tax', 'Adjusted gross income'],
  ]) {
    await app.region('Year by year').getByRole('button', { name: part, exact: true }).click();
    await expect(app.region('Year by year').getByRole('columnheader', { name: column })).toBeVisible();
  }
});

test('a plan that reacts gives its guardrails in dollars, and hides no cut', async ({ app, page }) => {
  await app.open({
    ...OLDER,
    age: 75,
    annuityRate: 0.1,
    spending: 74_000,
    tax: 'none',
    leastSpending: 0.8,
    buyLater: true,
  });
  await app.unfold('What this rests on');
  await expect(app.answer).toContainText(/Chance of cuts.*you spend about \d+% less/s);
  const rules = app.region(/^If your savings on December 31.*as a table/);
  await expect(rules.getByRole('row')).toHaveCount(7);
  const shown = await rules.innerText();
  expect(shown).toMatch(/Spend in \d{4}\s+In stocks/);
  await expect(app.figure('Portfolio value by age')).toContainText('Trim below');
  await expect(app.region('The stress test')).toContainText(/Social Security is cut.*3 years of care/s);
  await app.tab('What will I live on?');
  expect(String(await app.download('CSV of Spending by age'))).toContain('5th percentile');
  await app.unfold('How would it have done in the past?');
  await expect(app.figure('What you would have lived on')).toContainText(/From 1929.*From 1966.*From 2000/s);
  await app.tab('My report');
  await expect(rules).toHaveText(shown, { useInnerText: true });

  await app.unfold('Spending and expenses');
  await app.enter('The least you could live on', '90,000');
  await expect(page.locator('.conflict')).toContainText('is above the most you would enjoy');
});

test('a worker sees retirement dates and a lump sum weighed, and can adopt a date', async ({ app }) => {
  const pension = { name: 'Acme', amount: 12_000, fromAge: 85, toAge: 120, indexed: false };
  const terms = { owner: 'you', survivorShare: 0, taxed: 'ordinary', lumpSum: 200_000 };
  await app.open({
    ...UNTAXED,
    working: true,
    pay: 90_000,
    retirementAge: 84,
    incomes: [{ ...pension, ...terms }],
  });
  await app.tab('What would help?');
  const dates = app.region('When can I retire?');
  await expect(dates).toContainText(
    /The earliest of these dates.*Retiring at 83.*Your plan.*Retiring at 88/s,
  );
  await expect(app.region('A pension or a lump sum')).toContainText(
    'Taking the lump sum of $200,000 beats keeping “Acme”',
  );
  await app.button('Adopt: retiring at 86').click();
  await expect(dates.getByRole('row', { name: /^Retiring at 86/ })).toContainText('Your plan');
});
