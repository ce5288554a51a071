import { ACCOUNTS } from '../../model/lives/accounts';
import { claimingAges } from '../../model/lives/benefits';
import { decided } from '../../model/plan/choices';
import { INPUTS } from '../../model/plan/inputs';
import { PHASE_KEYS } from '../../model/lives/phases';
import type { Plan } from '../../model/plan/plan';
import { mean } from '../../model/basics/vectors';
import { withSettings } from '../../planning/editing/edits';
import { changedKeys } from '../../planning/solving/plan-key';
import { isPossible } from '../../planning/what-would-help/levers';
import type { Highs } from '../../solver/highs';
import type { Pick } from './extremes';
import { picker, randomHousehold } from './households';
import { answered, gapBetween, print } from './measuring';

const CHANGED_CHOICES = 3;
const MOST_DRAWS = 40;
/** A challenger beats the answer when it is better by this share of savings + |objective|. */
const BEATEN = 0.01;

function changedChoice(plan: Plan, pick: Pick): Partial<Plan> {
  const [own, partner] = [claimingAges(plan, 0), claimingAges(plan, 1)];
  const account = pick<Plan['ladderAccount']>(...ACCOUNTS, 'all');
  return pick<Partial<Plan>>(
    own.length > 0 ? { claimAge: pick(...own) } : {},
    partner.length > 0 ? { partnerClaimAge: pick(...partner) } : {},
    { ladderYears: pick(4, 8, 12, 17, 22, 28) },
    {
      [pick(...PHASE_KEYS.filter((key) => key !== 'conversionInsured'))]: pick(
        ...Object.keys(INPUTS.conversion.options),
      ),
    },
    pick({ deferredAge: pick(75, 80, 85) }, { ladder: false }, { rebalance: false }),
    { [pick('ladderAccount', 'annuityAccount', 'deferredAccount')]: account },
  );
}

/** Solves one seeded household, and then again with a tighter limit or one choice fixed. All meet the same fresh futures. It returns the largest gain. */
function challenge(highs: Highs, index: number) {
  const pick = picker(index);
  const plan = randomHousehold(pick);
  const answer = answered(highs, plan);
  const ours = answer.objectives();

  const chosen = decided(plan, answer.choices);
  const challengers = [pick<Partial<Plan>>({ annuityLimit: pick(0, 0.1) }, { mostInStocks: pick(0.5, 0.6) })];
  for (let draw = 0; draw < MOST_DRAWS && challengers.length <= CHANGED_CHOICES; draw++) {
    const changes = changedChoice(plan, pick);
    if (changedKeys(chosen, changes).length > 0 && isPossible(plan, { changes })) challengers.push(changes);
  }
  const gains = challengers.map((changes) => {
    const theirs = answered(highs, withSettings(plan, changes), 'solveRoughly').objectives();
    return { changes, ...gapBetween(plan, ours, theirs, ours) };
  });
  const [{ changes, mean: gain, error }] = gains.toSorted((a, b) => b.mean - a.mean);
  print({
    index,
    claimed: Math.round(answer.objective),
    tested: Math.round(mean(ours)),
    challengers: gains.length,
    nearest: changes,
    gain,
    error,
  });
  return gain;
}

export function measureChallenges(highs: Highs, indices: readonly number[]): void {
  const gains = indices.map((index) => challenge(highs, index));
  const beaten = gains.filter((gain) => gain > BEATEN).length;
  print({ households: gains.length, beaten, largestGain: Math.max(...gains) });
}
