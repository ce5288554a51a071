import { expect, OLDER, test } from './app';

const stored = (app, id = 'first') =>
  app.page.evaluate((key) => JSON.parse(localStorage[key]).plan, `longview.plan.${id}`);

test('a year later, a check-in records the annuity, keeps the old plan, and can be undone', async ({
  app,
}) => {
  await app.page.clock.setFixedTime(new Date('2028-01-15'));
  await app.open({ ...OLDER, startYear: 2027, sex: 'female' });
  const before = await stored(app);
  await expect(app.region('What to do in 2027')).toContainText('over a year old: the tax law');
  await app.button('Bring it up to date').click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByRole('checkbox', { name: /Bought an annuity/ }).check();
  await app.enter('Rise in prices', '5%');
  await app.button('Next').click();
  await expect(dialog.getByRole('textbox', { name: 'Yearly spending' })).toHaveValue('$84,000');

  const type = async (name, text) => {
    await dialog.getByRole('textbox', { name }).fill(text);
    await dialog.getByRole('textbox', { name }).press('Enter');
  };
  await type('In taxable savings', '0');
  await type('In your IRAs', '0');
  await app.button('Make my 2028 plan').click();
  await expect(dialog.getByRole('alert')).toContainText('“savings” must be from $1,000');
  expect(await stored(app)).toEqual(before);
  await type('In your IRAs', '200000');
  // Escape in a field, going back and closing the dialog all keep what was entered.
  await app.page.keyboard.press('Escape');
  await app.button('Back').click();
  await app.button('Close').click();
  await app.button('Check in for 2028').click();
  await expect(dialog.getByRole('checkbox', { name: /Bought an annuity/ })).toBeChecked();
  await app.button('Next').click();
  await app.button('Make my 2028 plan').click();

  await expect(app.figure(/^Since 2027: time to trim/)).toBeVisible({ timeout: 60_000 });
  await expect(app.region('What to do in 2028')).toBeVisible();
  await expect(app.answer).toContainText(/Your claiming ages stay the same|New since your last plan/);
  expect(await stored(app)).toMatchObject({
    age: 83,
    savings: 200_000,
    owned: [{ name: 'Annuity of 2027' }],
  });
  await expect(app.messages).toContainText('“My plan, 2027”');
  await app.button('Undo the check-in').click();
  expect(await stored(app)).toEqual(before);
  await app.button('Plans').click();
  await expect(app.page.getByRole('radio')).toHaveCount(1);
});

test('late in a year a new plan starts with the next, and the form asks for the year of birth', async ({
  app,
}) => {
  await app.page.clock.setFixedTime(new Date('2027-11-15'));
  await app.page.goto(app.address);
  await app.unfold('People');
  await app.enter('Year of birth', '1955');
  await expect(app.field('Year of birth')).toHaveAccessibleDescription('73 in 2028.');
  await expect(app.page.getByRole('button', { name: /Check in/ })).toHaveCount(0);
});
