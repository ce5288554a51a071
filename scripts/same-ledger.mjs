/** Sets every column of this ledger against an earlier commit's: node --import tsx scripts/same-ledger.mjs COMMIT */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FUTURES = 12;
const SEEDED_HOUSEHOLDS = 30;
// prettier-ignore
const MODULES = ['testing/setups', 'data/setup', 'format/document', 'law/states/names', 'cli/bench/households', 'planning/editing/edits', 'planning/what-to-live-on/replay', 'planning/what-to-live-on/ledger-columns'];

async function load(root) {
  const modules = MODULES.map((path) => import(pathToFileURL(resolve(root, 'src', `${path}.ts`))));
  return Object.assign({}, ...(await Promise.all(modules)));
}

/** The test households, a couple in each state, and seeded ones, all as the earlier commit makes them. */
function plansOf(old) {
  const couple = old.VARIED['a couple that reacts'];
  const states = Object.keys(old.STATE_NAMES).map((state) => [
    state,
    { ...couple, age: 56, state, conversion: 'top-12' },
  ]);
  const seeded = Array.from({ length: SEEDED_HOUSEHOLDS }, (_, k) => [
    `seed ${k}`,
    old.withSettings(old.randomHousehold(old.picker(k)), { ladder: true, conversion: 'free-gains' }),
  ]);
  return [
    ...[...Object.entries(old.VARIED), ...states].map(([name, changes]) => [
      name,
      old.household(changes).plan,
    ]),
    ...seeded,
  ];
}

/** Some of each product on offer, with the rest rebalanced, and with it held. */
function policiesOf(old, { plan, history }) {
  const weights = history.assets.map((_, i) => (i === 0 ? 3 : 1));
  const mix = weights.map((weight) => weight / weights.reduce((a, b) => a + b));
  const shares = [0.1, plan.deferredAnnuity * 0.04, plan.ladder * 0.1];
  const [annuityPremium, deferredPremium, ladderCost] = shares.map((share) => share * plan.savings);
  const holdings = mix.map((share) => share * (plan.savings - annuityPremium - deferredPremium - ladderCost));
  const start = {
    annuityPremium,
    deferredPremium,
    ladderCost,
    holdings,
    mix,
    reaction: plan.buyLater ? old.REACTING : undefined,
  };
  return [
    { ...start, kind: 'mix' },
    { ...start, kind: 'rule', directions: [], weights: new Float64Array() },
  ];
}

const [commit] = process.argv.slice(2);
if (!commit) throw new Error('Name the commit to compare with.');
const folder = mkdtempSync(join(tmpdir(), 'longview-'));
try {
  const archive = execFileSync('git', ['archive', commit, 'src', 'package.json'], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const [old, now] = [await load(folder), await load('.')];
  const found = { households: 0, years: 0, yearsOverACent: 0, worst: { dollars: 0 } };
  for (const [name, typed] of plansOf(old)) {
    const plan = { ...typed, testScenarios: FUTURES };
    const before = old.setupOf(plan);
    const after = now.setupOf(now.parseDocument(old.documentText({ name, plan })).plan);
    const columns = old.ledgerColumns(plan.tax !== 'none');
    const ours = new Map(now.ledgerColumns(plan.tax !== 'none').map((column) => [column.key, column]));
    found.households++;
    for (const policy of policiesOf(old, before))
      for (let future = 0; future < FUTURES; future++) {
        const path = now.testPath({ setup: after, policy }, future);
        old.testPath({ setup: before, policy }, future).forEach((year, t) => {
          const gaps = columns.map(({ key, of }) => {
            const [was, is] = [of(year), ours.get(key).of(path[t])];
            return was === is ? 0 : Math.abs(was - is) || Infinity;
          });
          const dollars = Math.max(...gaps);
          found.years++;
          if (dollars >= 0.01) found.yearsOverACent++;
          if (dollars > found.worst.dollars)
            found.worst = { dollars, name, future, t, column: columns[gaps.indexOf(dollars)].key };
        });
      }
  }
  console.log(JSON.stringify(found));
} finally {
  rmSync(folder, { recursive: true });
}
