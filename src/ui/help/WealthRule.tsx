import { useMemo, useState } from 'react';
import { setupOf } from '../../data/setup';
import { riskyAssets } from '../../model/markets/history';
import { INPUTS } from '../../model/plan/inputs';
import type { Plan } from '../../model/plan/plan';
import type { WealthPolicy } from '../../model/policy/policy';
import { range, sum } from '../../model/basics/vectors';
import { lookUpMix } from '../../planning/what-would-help/wealth-rule';
import { assumptionsText, wealthAwareCaveats } from '../../planning/words/method';
import { dollars, shortDollars } from '../../planning/words/numbers';
import { Figure } from '../charts/Figure';
import { heatmap } from '../charts/heatmap';
import { NumbersTable } from '../charts/NumbersTable';
import { ageAxis, SHARE_AXIS } from '../charts/axes';
import { Checkbox } from '../form/controls';
import { NumberField } from '../form/NumberField';

/** The picture's rows, as multiples of today's savings. */
const BALANCES = [4, 3, 2, 1.5, 1.25, 1, 0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05];
const SMALLEST_SHARE = 0.0005;
const HOLDING_COLUMNS = [
  'Hold',
  { label: 'Share', format: SHARE_AXIS.exact },
  { label: 'Amount', format: dollars },
];

interface Props {
  readonly plan: Plan;
  readonly policy: WealthPolicy;
}

function ruleChart({ plan, policy }: Props) {
  const risky = riskyAssets(setupOf(plan).history);
  const balances = BALANCES.map((multiple) => multiple * plan.savings);
  return heatmap({
    title: 'The wealth-aware rule',
    subtitle: `The share to hold in stocks, by age and balance in today’s money.`,
    columns: ageAxis(plan.age, plan.horizon),
    rows: { label: 'Balance', names: balances.map(shortDollars) },
    values: balances.map((balance) =>
      range(plan.horizon).map((t) => sum(lookUpMix(policy, t, balance).filter((_, i) => risky[i]))),
    ),
    top: 1,
    ...SHARE_AXIS,
  });
}

function LookUp({ plan, policy }: Props) {
  const lastAge = plan.age + plan.horizon - 1;
  const [wantedAge, setAge] = useState(plan.age + 5);
  const [typedBalance, setBalance] = useState<number>();
  const balance = typedBalance ?? Math.round(sum(policy.holdings) || plan.savings);
  const [survivor, setSurvivor] = useState(false);
  const age = Math.max(plan.age + 1, Math.min(lastAge, wantedAge));
  const mix = lookUpMix(
    { ...policy, mixes: (survivor && policy.survivorMixes) || policy.mixes },
    age - plan.age,
    balance,
  );
  const rows = setupOf(plan)
    .history.assets.map(({ name }, i) => [name, mix[i], mix[i] * balance] as const)
    .filter(([, share]) => share >= SMALLEST_SHARE)
    .sort((a, b) => b[1] - a[1]);
  return (
    <section aria-label="Look up the rule">
      <h3>At this age with this balance, hold this</h3>
      <div className="side-by-side">
        <div>
          <NumberField
            input={{ ...INPUTS.age, min: plan.age + 1, max: lastAge }}
            label="At age"
            help="From next year on."
            value={age}
            onChange={setAge}
          />
          <NumberField
            input={INPUTS.spending}
            label="With a balance of"
            help="In today’s money, after the last year’s spending."
            value={balance}
            onChange={setBalance}
          />
          {policy.survivorMixes && (
            <Checkbox label="The annuity has stopped" value={survivor} onChange={setSurvivor} />
          )}
        </div>
        <NumbersTable label="What to hold" numbers={{ columns: HOLDING_COLUMNS, rows }} />
      </div>
    </section>
  );
}

export function WealthRule({ plan, policy, stale }: Props & { stale: boolean }) {
  const chart = useMemo(() => ruleChart({ plan, policy }), [plan, policy]);
  return (
    <Figure
      chart={chart}
      stale={stale}
      assumptions={() => assumptionsText({ ...plan, strategy: 'wealth-aware' })}
    >
      <p className="quiet">
        It goes with an annuity of {dollars(policy.annuityPremium)}. It takes risk when you are well ahead,
        and also when you are too far behind for safe assets to last: that is what the objective rewards, and
        you may not want it. {wealthAwareCaveats(plan).join(' ')}
      </p>
      {plan.horizon > 1 && <LookUp plan={plan} policy={policy} />}
    </Figure>
  );
}
