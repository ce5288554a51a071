import { decided, type Choices } from '../../model/plan/choices';
import { drawScenarios, type DrawOptions, type Draws } from '../../model/markets/draws';
import { featuresOf, signalsAlong } from '../../model/markets/features';
import { firstDeathMatters } from '../../model/lives/household';
import { lastMade } from '../../model/basics/last-made';
import { followPolicy, outcomesOf, type Ledger, type Tested } from '../../model/ledger';
import type { Walk } from '../../model/ledger/walk';
import type { Policy, RulePolicy } from '../../model/policy/policy';
import type { Work } from '../../model/basics/pausable';
import { buildWorld, type Setup, type World } from '../../model/world';

const AVERAGING_SCENARIOS = 1000;

// Drawing the test scenarios and projecting their features cost more than the ledger, and no slider changes them.
// Outlines and provisional answers take turns with the full test, on fewer of them.
const keptDraws = { training: lastMade<Draws>(), test: lastMade<Draws>(2) };
const keptSignals = lastMade<Float64Array[]>();

/** The setup that a solution is followed in. */
export const decidedSetup = (setup: Setup, { choices }: { readonly choices: Choices }): Setup => ({
  ...setup,
  plan: decided(setup.plan, choices),
});

export function drawOptions({ plan, history }: Setup, stream: DrawOptions['stream']): DrawOptions {
  const { seed, horizon, blockLength } = plan;
  const count = stream === 'test' ? plan.testScenarios : plan.trainingScenarios;
  return { seed, stream, count, horizon, blockLength, historyLength: history.years.length };
}

function drawsOf(options: DrawOptions): Draws {
  return keptDraws[options.stream](JSON.stringify(options), () => drawScenarios(options));
}

export function trainingWorld(setup: Setup): World {
  return buildWorld(setup, setup.trainingDraws ?? drawsOf(drawOptions(setup, 'training')));
}

/** Enough training scenarios to average drawn inflation, a first death and tax over. Without those, one is exact. */
export function averagingWorld(setup: Setup): World {
  const { plan } = setup;
  const count =
    plan.drawInflation || plan.tax !== 'none' || firstDeathMatters(plan) ? AVERAGING_SCENARIOS : 1;
  return buildWorld(setup, drawScenarios({ ...drawOptions(setup, 'training'), count }));
}

export const testDraws = (setup: Setup) => drawsOf(drawOptions(setup, 'test'));

export const testWorld = (setup: Setup): World => buildWorld(setup, testDraws(setup));

export function signalsOn(setup: Setup, { directions }: RulePolicy, draws: Draws): Float64Array[] {
  return signalsAlong(featuresOf(trainingWorld(setup)), draws, directions);
}

/** Follows the policy through the given scenarios. */
export function ledgerOn(setup: Setup, policy: Policy, draws: Draws): Ledger {
  const signals = policy.kind === 'rule' ? signalsOn(setup, policy, draws) : [];
  return followPolicy(buildWorld(setup, draws), policy, signals);
}

export const trades = (policy: Policy): policy is RulePolicy =>
  policy.kind === 'rule' && policy.weights.some((weight) => weight !== 0);

/** The rule's signals in the test scenarios. A rule that never trades needs none. */
export function testSignals(setup: Setup, policy: Policy): Float64Array[] {
  if (!trades(policy)) return [];
  const options = drawOptions(setup, 'test');
  const features = featuresOf(trainingWorld(setup));
  const key = `${JSON.stringify(options)} ${features.key} ${policy.directions.join(';')}`;
  return keptSignals(key, () => signalsAlong(features, drawsOf(options), policy.directions));
}

/** Follows the policy through the test scenarios. */
export function testLedger(setup: Setup, policy: Policy): Ledger {
  return followPolicy(testWorld(setup), policy, testSignals(setup, policy));
}

/** Likewise, with pauses, when only the measures are wanted. */
export function testOutcomes(
  setup: Setup,
  policy: Policy,
  eachYear?: (walk: Walk) => void,
): Work<never, Tested> {
  return outcomesOf(testWorld(setup), policy, testSignals(setup, policy), eachYear);
}
