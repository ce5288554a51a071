import { lumpSumText, offersOf, takingLumpSum } from '../../planning/what-would-help/lump-sum';
import { useQuestions } from '../answer/jobs';
import { Progress, type Settled } from '../answer/parts';
import { adopt } from './adopt';

export function LumpSums(settled: Settled) {
  const offers = offersOf(settled.results.asked).map((place) => ({ place }));
  const sweep = useQuestions('lump-sums', 'lumpSum', settled, offers, true);
  if (offers.length === 0) return null;
  return (
    <section className="card" aria-label="A pension or a lump sum" aria-busy={!sweep.finished}>
      <h2>A pension or a lump sum</h2>
      {sweep.outputs.map((weighed, k) => {
        const { plan, place } = sweep.inputs[k];
        return (
          weighed && (
            <p key={place} className={sweep.stale ? 'stale' : undefined}>
              {lumpSumText(plan.incomes[place], weighed)}{' '}
              <button disabled={sweep.stale} onClick={() => adopt(takingLumpSum(plan, place))}>
                Plan with the lump sum
              </button>
            </p>
          )
        );
      })}
      <p className="quiet">The lump sum is rolled over to an IRA, and all else is chosen again to suit.</p>
      <Progress sweep={sweep} total={offers.length} />
    </section>
  );
}
