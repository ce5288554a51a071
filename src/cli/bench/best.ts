import { DEFERRED } from '../../model/lives/accounts';
import { InputError } from '../../model/basics/errors';
import { EVERYTHING_CHOSEN, type Plan } from '../../model/plan/plan';
import { mean, sum } from '../../model/basics/vectors';
import { withSettings } from '../../planning/editing/edits';
import { testPath } from '../../planning/what-to-live-on/replay';
import type { Highs } from '../../solver/highs';
import { answered, gapBetween, print, scaleOf, SEEDS } from './measuring';
import { asStored, hasShared, referencePlan, sharedJson } from './shared';
import { buyAndHold } from '../../model/policy/policy';

const rivals = () => sharedJson<Record<string, { rival: Partial<Plan> }>>('best-plans/rivals.json');

/** `behind` is how far the answer's tested objective is from its rival's, as a share of savings + |objective|. */
export function againstRival(highs: Highs, household: string) {
  const typed = referencePlan(`best-plans/${household}`);
  const ours = answered(highs, withSettings(typed, EVERYTHING_CHOSEN));
  const tested = ours.measures().objective;
  const rival = answered(highs, withSettings(typed, rivals()[household].rival)).measures().objective.mean;
  const behind = (tested.mean - rival) / scaleOf(typed, rival);
  return { household, claimed: ours.objective, tested, rival, behind };
}

interface OwlCase {
  readonly id: string;
  readonly ledger: number;
  readonly owl: number;
  readonly document: { plan: Partial<Plan> };
}

/** `behind` is how far the estate on Owl's one path is from Owl's, as a share of savings. */
function againstOwl(highs: Highs) {
  return sharedJson<{ cases: OwlCase[] }>('rule-cases/conversions.json').cases.map(
    ({ id, ledger, owl, document }) => {
      const plan = withSettings(asStored(document), {
        steady: true,
        chooseConversions: true,
        chooseOrder: true,
      });
      const { setup, policy } = answered(highs, plan);
      const path = testPath(
        { setup: { ...setup, plan: { ...setup.plan, testScenarios: ledger } }, policy },
        ledger - 1,
      );
      const { end, accounts, prices } = path[path.length - 1];
      const deferred = sum(accounts.slice(DEFERRED, DEFERRED + 2).map((account) => account.end));
      return { conversions: id, behind: (owl - (end - plan.heirsRate * deferred) / prices) / plan.savings };
    },
  );
}

const bestPlans = () =>
  sharedJson<Record<string, { best: { annuity: number; holdings: number[] } }>>('households/households.json');

/** How far a searched household is from its independent optimum: in annuity and in objective. */
export function gapsFromBest(highs: Highs, name: string, seed: number) {
  const { annuity, holdings } = bestPlans()[name].best;
  const stored = referencePlan(`households/${name}`);
  const plan = withSettings(stored, { steady: true, seed });
  const best = buyAndHold({
    annuityPremium: annuity,
    holdings: holdings.map((held) => (held * (plan.savings - annuity)) / sum(holdings)),
  });
  const { policy: found, objectives } = answered(highs, plan);
  const gap = gapBetween(plan, objectives(), objectives(best));
  return {
    annuityGap: Math.abs(found.annuityPremium - annuity) / plan.savings,
    objectiveGap: gap.mean,
    error: gap.error,
  };
}

const FAMILIES = ['reacting', 'mixing'] as const;
type Family = (typeof FAMILIES)[number];

const optima = (family: Family) =>
  sharedJson<Record<string, { set: Partial<Plan>; best: { objective: number } }>>(`${family}/cases.json`);

/** The gaps from an optimum by dynamic programming, as shares of savings + |optimum|: tested, with its error, and claimed. */
export function againstOptimum(highs: Highs, name: string, family: Family = 'reacting') {
  const { set, best } = optima(family)[name];
  const plan = withSettings(referencePlan(`${family}/${name}`), set);
  const { objective, measures, policy } = answered(highs, plan);
  const scale = scaleOf(plan, best.objective);
  const tested = measures().objective;
  const [gap, claimedGap] = [tested.mean, objective].map((ours) => (ours - best.objective) / scale);
  return {
    [family]: name,
    gap,
    error: tested.error / scale,
    claimedGap,
    annuity: Math.round(policy.annuityPremium),
  };
}

/** docs/performance.md defines each figure. */
export function measureBest(highs: Highs): void {
  if (!hasShared('best-plans')) throw new InputError('--best needs the cases in ../shared.');
  for (const household of Object.keys(rivals())) print(againstRival(highs, household));
  for (const household of Object.keys(bestPlans())) {
    const gaps = SEEDS.map((seed) => gapsFromBest(highs, household, seed));
    const [worst] = gaps.toSorted((a, b) => b.objectiveGap - a.objectiveGap);
    print({
      household,
      worstAnnuityGap: Math.max(...gaps.map(({ annuityGap }) => annuityGap)),
      worstObjectiveGap: worst.objectiveGap,
      itsError: worst.error,
    });
  }
  const owl = againstOwl(highs);
  owl.forEach(print);
  print({ meanBehindOwl: mean(owl.map(({ behind }) => behind)) });
  for (const family of FAMILIES) {
    const gaps = Object.keys(optima(family)).map((name) => againstOptimum(highs, name, family));
    gaps.forEach(print);
    print({ [family === 'reacting' ? 'meanGap' : 'meanMixingGap']: mean(gaps.map(({ gap }) => gap)) });
  }
}
