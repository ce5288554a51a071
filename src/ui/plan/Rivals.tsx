import { MAX_NAME_LENGTH, published } from '../../model/plan/plan';
import { changedKeys } from '../../planning/solving/plan-key';
import { gainsText, rivalsTable } from '../../planning/words/rivals';
import { bringIn, openDocument, usePlan } from '../../state/plans';
import { decided } from '../../model/plan/choices';
import { Progress, type Settled } from '../answer/parts';
import { useRivals } from '../answer/jobs';
import { NumbersTable } from '../charts/NumbersTable';
import { usesSearch } from '../../model/plan/engine';

const TITLE = 'Your plan beside others';

/** The answer beside the best plan without each annuity and the paper's, and the way to the paper's. */
export function Rivals(settled: Settled) {
  const { results, jobKey } = settled;
  const { sweep, rivals } = useRivals(settled);
  const differs = usePlan((plan) => changedKeys(plan, published(plan)).length > 0);
  // Another plan's rivals may hold other assets.
  const fitting = rivals.filter(({ holdings }) => holdings.length === results.outlook.holdings.length);
  const [columns, ...rows] = rivalsTable(results.outlook, fitting);
  const openPublished = () => {
    const { name, plan } = openDocument();
    const chosen = jobKey ? decided(plan, results.choices) : plan;
    bringIn({ name: `As published: ${name}`.slice(0, MAX_NAME_LENGTH), plan: published(chosen) });
  };
  if (!differs) return null;
  const fresh = jobKey && !(usesSearch(results.asked) && sweep.stale);
  return (
    <section className={fresh ? 'card beside' : 'card beside stale'} aria-label={TITLE}>
      <h2>{TITLE}</h2>
      {fitting.length > 0 && <NumbersTable label={TITLE} numbers={{ columns, rows }} />}
      <p className="quiet">
        {gainsText(fitting).join(' ')}{' '}
        {results.outlook.assets.some(({ filled }) => filled) &&
          'The paper’s plan is made and tested on only the years that all the assets share. '}
        <button className="link" onClick={openPublished}>
          Open the published program’s plan
        </button>
      </p>
      {usesSearch(results.asked) && <Progress sweep={sweep} />}
    </section>
  );
}
