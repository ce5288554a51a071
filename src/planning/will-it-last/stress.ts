import { hasBenefits, possibleCut } from '../../model/lives/benefits';
import { drawScenarios } from '../../model/markets/draws';
import { outcomesOf, type Tested } from '../../model/ledger';
import { measure, type Estimate } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import type { Policy } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import { buildWorld, feeOf, type Setup } from '../../model/world';
import { percent, vagueDollars } from '../words/numbers';
import { cutYearsOf } from './cuts';
import type { Outlook } from './outlook';
import { medianEstateOf } from './median-estate';
import { drawOptions, testOutcomes, testSignals, testWorld } from '../solving/worlds';
import { youngestAge } from '../../model/plan/people';
import { TRUSTEES } from '../../law/social-security';

const MORE_PESSIMISM = [0.02, 0.04];
const MORE_INFLATION = 0.02;
const CRASH = -0.4;
const LONG_LIFE = 100;
const CARE = { years: 3, age: 85, soonest: 5 };
const LOWER_QUOTES = 0.2;

export const BENEFITS_CUT = 'benefits are cut as projected';

export interface Stressed {
  readonly name: string;
  /** The same, to follow "unless" in the answer. A minor row has none. */
  readonly brief?: string;
  readonly chanceShort: Estimate;
  readonly chanceTrim: Estimate;
  /** Of spending less than the plan says to. */
  readonly chanceCut: number;
  readonly chanceOfMedicaid: number;
  readonly medianEstate: number;
  /** Only the JSON has such a row, to keep the table short. */
  readonly minor?: boolean;
}

type Case = [name: string, brief: string | undefined, follow: () => Work<never, Tested>, minor?: boolean];

function stressed(outcomes: Tested, told: number) {
  const { chanceShort, chanceTrim } = measure(outcomes);
  const chanceCut = cutYearsOf(outcomes, told).chance;
  return {
    chanceShort,
    chanceTrim,
    chanceCut,
    chanceOfMedicaid: outcomes.chanceOfMedicaid,
    medianEstate: medianEstateOf(outcomes),
  };
}

/** Prices rise faster, and returns do not make up for it. */
function inflated(setup: Setup): Setup {
  const { plan, history } = setup;
  return {
    ...setup,
    plan: { ...plan, inflation: plan.inflation + MORE_INFLATION },
    history: { ...history, inflation: history.inflation?.map((rise) => rise + MORE_INFLATION) },
  };
}

/** Every first year is as drawn, but that each stock loses CRASH, or what it lost anyway if that is more. */
function crashed(setup: Setup, policy: Policy): Work<never, Tested> {
  const world = testWorld(setup);
  const { growth, draws, assetCount, plan, history } = world;
  const fallen = growth.map((factor, at) =>
    history.assets[at % assetCount].kind === 'stocks'
      ? Math.min(factor, (1 + CRASH) * (1 - feeOf(plan)))
      : factor,
  );
  const rows = draws.rows.map((row, cell) => (cell % draws.horizon === 0 ? row + history.years.length : row));
  const worse = {
    ...world,
    growth: Float64Array.from([...growth, ...fallen]),
    rises: Float64Array.from([...world.rises, ...world.rises]),
    draws: { ...draws, rows },
  };
  return outcomesOf(worse, policy, testSignals(setup, policy));
}

/** Everyone lives to LONG_LIFE. Past the plan's horizon, a rule stops trading and a table keeps its last year. */
function longLived(setup: Setup, policy: Policy): Work<never, Tested> {
  const { plan } = setup;
  const horizon = Math.max(plan.horizon, LONG_LIFE + 1 - youngestAge(plan));
  const q = range(LONG_LIFE).map(() => 0);
  const lives = { ...setup, plan: { ...plan, horizon }, lifeTable: { male: q, female: q } };
  const world = buildWorld(lives, drawScenarios(drawOptions(lives, 'test')));
  const signals = testSignals(setup, policy).map((signal) =>
    world.prices.map((_, cell) =>
      cell % horizon < plan.horizon
        ? signal[Math.floor(cell / horizon) * plan.horizon + (cell % horizon)]
        : 0,
    ),
  );
  if (policy.kind !== 'wealth') return outcomesOf(world, policy, signals);
  const size = policy.mixes.length / plan.horizon;
  const longer = (table: Float64Array) =>
    new Float64Array(horizon * size).map(
      (_, at) => table[at < table.length ? at : table.length - size + (at % size)],
    );
  return outcomesOf(world, {
    ...policy,
    mixes: longer(policy.mixes),
    survivorMixes: policy.survivorMixes && longer(policy.survivorMixes),
  });
}

/** With years of care from this age, for someone who lives to their end. Those who died sooner would make it look harmless. */
const needingCare = (setup: Setup, age: number): Setup => ({
  ...setup,
  careSpell: { from: age - setup.plan.age, years: CARE.years },
  lifeTable: { ...setup.lifeTable, sureUntil: [age + CARE.years - 1] },
});

/** The same purchases and the same guardrails, on the same futures made worse in one way at a time. The outlook gives the first row. */
export function* stressTest(
  expected: Setup,
  policy: Policy,
  { measures, cuts, care, medianEstate }: Outlook,
  withMinor = true,
): Work<never, Stressed[]> {
  const { plan } = expected;
  const setup = { ...expected, expected };
  const { past } = expected.history;
  const changed = (changes: Partial<Plan>) => () =>
    testOutcomes({ ...setup, plan: { ...plan, ...changes } }, policy);
  const fromAge = Math.max(CARE.age, plan.age + CARE.soonest);
  const points = (share: number) => `${Math.round(100 * share)} points`;
  const cases: (Case | false)[] = [
    ...MORE_PESSIMISM.map((more, k): Case => [
      `Returns ${points(more)} lower`,
      k > 0 ? undefined : 'returns are poor',
      changed({ shift: plan.shift + more }),
      k > 0,
    ]),
    [
      `Inflation ${points(MORE_INFLATION)} higher`,
      'inflation is high',
      () => testOutcomes(inflated(setup), policy),
    ],
    [`Stocks fall ${-100 * CRASH}% in year one`, 'stocks crash soon', () => crashed(setup, policy)],
    [
      `You ${plan.couple ? 'both ' : ''}live to ${LONG_LIFE}`,
      `you live to ${LONG_LIFE}`,
      () => longLived(setup, policy),
    ],
    hasBenefits(plan) &&
      plan.benefitCut < TRUSTEES.cut &&
      possibleCut(plan).chance < 1 && [
        `Social Security is cut ${percent(TRUSTEES.cut)} from ${TRUSTEES.from}`,
        BENEFITS_CUT,
        changed(
          plan.benefitCut === 0 && possibleCut(plan).from > 0
            ? { cutChance: 1 }
            : { benefitCut: TRUSTEES.cut, benefitCutYear: Math.min(TRUSTEES.from, plan.benefitCutYear) },
        ),
      ],
    fromAge < plan.age + plan.horizon && [
      `You need ${CARE.years} years of care from ${fromAge}, at ${vagueDollars(plan.careCost)}`,
      'you need care',
      () => testOutcomes(needingCare(setup, fromAge), policy),
    ],
    past !== undefined && [
      'Returns and inflation as in history',
      'history repeats',
      () => testOutcomes({ ...setup, history: past }, policy),
    ],
    cuts.buysLater > 0 && [
      `Later annuity quotes ${percent(LOWER_QUOTES)} lower`,
      'annuities cost more',
      changed({ laterQuote: plan.laterQuote * (1 - LOWER_QUOTES) }),
    ],
  ];
  const { chanceShort, chanceTrim } = measures;
  const chanceOfMedicaid = care?.chanceOfMedicaid ?? 0;
  const rows: Stressed[] = [
    { name: 'As planned', chanceShort, chanceTrim, chanceCut: cuts.chance, chanceOfMedicaid, medianEstate },
  ];
  for (const [name, brief, follow, minor] of cases.filter((one) => one !== false))
    if (withMinor || !minor) rows.push({ name, brief, minor, ...stressed(yield* follow(), cuts.told) });
  return rows;
}
