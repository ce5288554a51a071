import { MAX_NAME_LENGTH, published } from '../../model/plan';
import { changedKeys } from '../../planning/solving/plan-key';
import { gainsText, rivalsTable } from '../../planning/words/rivals';
import { bringIn, openDocument, usePlan } from '../../state/plans';
import { decided } from '../../model/choices';
import type { Settled } from '../answer/parts';
import { NumbersTable } from '../charts/NumbersTable';

/** The answer beside the best plan without each annuity and the paper's, and the way to the paper's. */
export function Rivals({ results, jobKey }: Settled) {
  const differs = usePlan((plan) => changedKeys(plan, published(plan)).length > 0);
  const [heading, ...rows] = rivalsTable(results);
  const openPublished = () => {
    const { name, plan } = openDocument();
    const chosen = jobKey && !results.unsearched ? decided(plan, results.choices) : plan;
    bringIn({ name: `As published: ${name}`.slice(0, MAX_NAME_LENGTH), plan: published(chosen) });
  };
  if (!differs) return null;
  return (
    <div className={jobKey ? 'rivals' : 'rivals stale'}>
      {results.rivals.length > 0 && (
        <NumbersTable
          label="Your plan beside others"
          numbers={{ columns: heading.map((label) => ({ label })), rows }}
        />
      )}
      <p className="quiet">
        {gainsText(results).join(' ')}{' '}
        <button className="link" onClick={openPublished}>
          Open the published program’s plan
        </button>
      </p>
    </div>
  );
}
