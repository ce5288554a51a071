import { usesSearch } from '../../model/plan/engine';
import { canBeCut } from '../../planning/will-it-last/cuts';
import { nothingMetText } from '../../planning/words/most-spending';
import { chance, dollars, percent, rate } from '../../planning/words/numbers';
import { setInputs } from '../../state/plans';
import { useMostSpending } from '../answer/jobs';
import { Progress } from '../answer/parts';
import { Setting } from '../form/Setting';

export function MostSpending() {
  const { sweep, found } = useMostSpending();
  const asked = sweep.inputs[0]?.plan;
  return (
    <section className="card" aria-label="The most you can spend" aria-busy={!sweep.finished}>
      <h2>The most you can spend</h2>
      <div className="side-by-side">
        <Setting name="shortChance" help="While alive, from 0.5% to 50%." />
        <div className={sweep.stale ? 'stale' : undefined}>
          {sweep.outputs[0] && !found && <p>{nothingMetText(asked)}</p>}
          {found && (
            <>
              <p>
                <strong className="large">{dollars(found.spending)}</strong> a year,{' '}
                {asked.spendingRises ? 'in today’s money' : 'never rising'}. The chance of running short is
                then {chance(found.chanceShort.mean)}, within your {rate(asked.shortChance)}.
                {canBeCut(asked) && ` The chance of cuts is about ${percent(found.chanceCut)}.`}
              </p>
              <button
                disabled={sweep.stale || found.spending === asked.spending}
                onClick={() => setInputs({ spending: found.spending })}
              >
                Use this spending
              </button>
              {usesSearch(asked) && asked.penalty === 'lifetime' && (
                <p className="quiet">If you care less for the estate, more safety may allow more.</p>
              )}
            </>
          )}
        </div>
      </div>
      <Progress sweep={sweep} />
    </section>
  );
}
