import { rungsOf } from '../../planning/will-it-last/ladder';
import type { Outlook } from '../../planning/will-it-last/outlook';
import type { Results } from '../../planning/planner';
import { purchaseRounded, verdictOf } from '../../planning/words/advice';
import { isNamed, roughDollars } from '../../planning/words/numbers';
import { stepsOf } from '../../planning/words/steps';
import { usePlan } from '../../state/plans';
import { NumbersTable } from '../charts/NumbersTable';

export function Steps({ results }: { results: Results }) {
  const accepted = usePlan((plan) => plan.shortChance);
  if (results.unsearched) return <p>The steps appear once the choices have been searched.</p>;
  if (verdictOf(results.outlook, accepted) === 'unmet')
    return <p>Buy nothing yet. First bring the spending within reach, or see what else would help.</p>;
  return (
    <ol className="steps-list">
      {stepsOf(results).map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}

export const hasLadder = ({ ladderCost, plan }: Outlook) => isNamed(ladderCost, plan);

export function LadderTable({ outlook: { plan, ladderCost } }: { outlook: Outlook }) {
  const rungs = rungsOf(plan, purchaseRounded(ladderCost, plan));
  return (
    <NumbersTable
      label="The TIPS ladder"
      numbers={{
        columns: [
          { label: 'Year' },
          { label: 'Your age' },
          { label: 'Pays, in today’s money', format: roughDollars },
          { label: 'Costs today', format: roughDollars },
        ],
        rows: rungs.map(({ year, age, pays, cost }) => [year, age, pays, cost]),
      }}
    />
  );
}
