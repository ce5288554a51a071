import { proofText, ruleText } from '../../planning/words/method';
import { chance, count, margin, points, roughDollars, years } from '../../planning/words/numbers';
import { WithResults, type Settled } from '../answer/parts';
import { usePublished } from '../answer/jobs';
import { NumbersTable } from '../charts/NumbersTable';
import { Fold } from '../form/controls';
import { Examples } from '../form/Examples';
import { BesidePublished } from './Published';
import { CaseStudy } from './CaseStudy';
import { Method } from './Method';
import { Sureness } from './Sureness';

function Margins(settled: Settled) {
  const { results, jobKey } = settled;
  const { solution: published } = usePublished(settled);
  const { outlook, inSample } = results;
  const { plan, measures, annuityPremium, deferredPremium, outlives } = outlook;
  const rows = [
    ['Chance of running short', chance(measures.chanceShort.mean), margin(measures.chanceShort, points)],
    ['Years short while alive', years(measures.yearsShort.mean), margin(measures.yearsShort, years)],
    ['Average estate', roughDollars(measures.estate.mean), margin(measures.estate, roughDollars)],
    ['Likely (median) estate', roughDollars(outlook.medianEstate), ''],
    ['ETS', years(measures.ets.mean), margin(measures.ets, years)],
    ...(inSample ? [['ETS in sample', years(inSample.ets.mean), '']] : []),
    ['Annuities', roughDollars(annuityPremium + deferredPremium), ''],
  ];
  const columns = ['Measure', 'Value', '95% sampling margin'];
  return (
    <div className={jobKey ? undefined : 'stale'}>
      <p>
        It was tested on {count(plan.testScenarios)} fresh futures, drawn from {outlook.years.join('–')}. It
        stops at age {plan.age + plan.horizon}; the chance that{' '}
        {plan.couple ? 'one of you outlives' : 'you outlive'} it is {chance(outlives)}.
      </p>
      <p>
        The paper’s program is solved with {ruleText(plan)}
        {plan.rule === 'kernel' &&
          `, which trades by how closely the last ${plan.window} years of returns resemble each training future`}
        .
      </p>
      <Fold title="What was solved, and what is proved">
        <p>{proofText(results, published)}</p>
      </Fold>
      <NumbersTable label="Margins" numbers={{ columns, rows }} />
    </div>
  );
}

export default function PaperView() {
  return (
    <>
      <div className="duo">
        <section className="card" aria-label="How your plan was worked out">
          <h2>How your plan was worked out</h2>
          <WithResults component={Margins} />
        </section>
        <WithResults component={BesidePublished} />
      </div>
      <div className="card">
        <Examples />
      </div>
      <Fold title="The model’s settings" section>
        <Method />
      </Fold>
      <Sureness />
      <CaseStudy />
    </>
  );
}
