import { cautionsOf } from '../../planning/cautions';
import type { Outlook } from '../../planning/outlook';
import * as words from '../../planning/wording';
import { openDocument, usePlan } from '../../state/plans';
import { useSolved, type Stage } from '../../state/solving';
import { solving } from '../../state/start';

const WHILE_BUSY: Record<Stage, string> = {
  stale: 'Finding the best plan…',
  preview: 'Preview: the last plan under the new sliders. Optimising…',
  progress: 'Best plan so far. Still optimising…',
  quick: 'Optimised. Confirming…',
  final: '',
};

function Status() {
  const { stage, busy, error, conflict, results } = useSolved();
  const stopped = !busy && stage !== 'final';
  const proof = stage === 'progress' ? results?.proof : undefined;
  const gap =
    results && proof?.bound !== undefined
      ? `, within ${words.dollars(results.objective - proof.bound)} of their best`
      : '';
  const state = stopped
    ? stage === 'progress' || stage === 'quick'
      ? 'Stopped. This is the best plan found so far.'
      : 'Stopped before a plan was found for these inputs.'
    : WHILE_BUSY[stage];
  return (
    <div className="status">
      {error ? (
        <p className="problem" role="alert">
          {error}
        </p>
      ) : (
        <p className={busy ? 'working' : undefined}>
          {state || 'Optimised for your inputs. A model, not advice. Taxes are not modelled.'}
          {busy && proof && ` ${proof.directions} of ${proof.features} directions${gap}.`}
        </p>
      )}
      {busy && (stage === 'stale' || stage === 'progress') && (
        <button onClick={() => solving.stop()}>Stop</button>
      )}
      {stopped && !conflict && (
        <button onClick={() => solving.retry(openDocument().plan)}>Solve again</button>
      )}
    </div>
  );
}

export function KeyFigures({ outlook }: { outlook: Outlook }) {
  const { measures, plan, annuityPremium } = outlook;
  const figures = [
    [
      'Annuity',
      words.dollars(annuityPremium),
      `${words.percent(annuityPremium / plan.savings)} of savings, paid today`,
    ],
    [
      'Chance of running short',
      words.chance(measures.chanceShort.mean),
      `${words.margin(measures.chanceShort, words.points)}, while alive`,
    ],
    [
      'Years short while alive',
      words.years(measures.yearsShort.mean),
      `${words.margin(measures.yearsShort, words.years)}, on average`,
    ],
    [
      'Estate, today’s money',
      words.roughDollars(measures.estate.mean),
      `mean ${words.margin(measures.estate, words.shortDollars)}; median ${words.shortDollars(outlook.medianEstate)}`,
    ],
  ];
  return (
    <dl className="figures">
      {figures.map(([label, value, detail]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="value">{value}</dd>
          <dd>{detail}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Basis({ outlook }: { outlook: Outlook }) {
  const { plan, years, outlives } = outlook;
  const fairInterest = usePlan((open) => open.fairInterest);
  return (
    <>
      <p className="quiet">
        Tested on {words.count(plan.testScenarios)} fresh futures drawn from {years.join('–')}; ± is the 95%
        sampling margin. The plan stops at age {plan.age + plan.horizon}; the chance that{' '}
        {plan.couple ? 'one of you outlives' : 'you outlive'} it is {words.chance(outlives)}.
        {plan.strategy === 'paper' && <strong> {words.SAMPLING_CAUTION}</strong>}
      </p>
      {cautionsOf(outlook, fairInterest).map((caution) => (
        <p key={caution} className="caution">
          {caution}
        </p>
      ))}
    </>
  );
}

export function Answer() {
  const outlook = useSolved((solved) => solved.outlook);
  const stage = useSolved((solved) => solved.stage);
  return (
    <section className="card answer" aria-label="The answer" data-stage={stage}>
      <Status />
      {outlook && (
        <div className={stage === 'stale' ? 'stale' : undefined}>
          <div className="sentence" aria-live="polite" aria-busy={stage !== 'final'}>
            <p className="advice">{words.adviceText(outlook)}</p>
            <p>{words.outcomeText(outlook)}</p>
          </div>
          <KeyFigures outlook={outlook} />
          <Basis outlook={outlook} />
        </div>
      )}
    </section>
  );
}
