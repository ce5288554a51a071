import { usesSearch } from '../../model/plan/engine';
import { INPUTS } from '../../model/plan/inputs';
import { setInputs, usePlan } from '../../state/plans';
import { NumberField } from './NumberField';
import { ConflictAt } from './Setting';

const HELP = {
  leastSpending:
    'A year, for the essentials. The plan may trim to this after bad years. It moves in proportion with your spending.',
  mostSpending: 'A year. Raise it if you would sooner spend good fortune than leave it.',
};

/** The least or the most, asked for in dollars and kept as a share of the spending. */
export function SpendingBound({ name }: { name: keyof typeof HELP }) {
  const spending = usePlan((plan) => plan.spending);
  const share = usePlan((plan) => plan[name]);
  const applies = usePlan((plan) => usesSearch(plan) && plan.spending > 0);
  const input = INPUTS[name];
  return (
    <div>
      {applies && (
        <NumberField
          input={{
            ...input,
            unit: 'money',
            max: input.max * spending,
            default: Math.round(input.default * spending),
          }}
          help={HELP[name]}
          value={Math.round(share * spending)}
          onChange={(amount) =>
            setInputs({
              [name]: amount === Math.round(spending) ? 1 : Math.min(input.max, amount / spending),
            })
          }
        />
      )}
      <ConflictAt part={name} />
    </div>
  );
}
