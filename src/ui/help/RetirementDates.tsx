import { useMemo } from 'react';
import { solutionOf } from '../../planning/solving/solution';
import { earliestText, retirementDates } from '../../planning/what-would-help/retirement-dates';
import { plainChance, upperFirst, vagueDollars } from '../../planning/words/numbers';
import { useJobs } from '../../state/jobs';
import { usePlan } from '../../state/plans';
import { Progress, type Settled } from '../answer/parts';
import { AdoptButton } from './AdoptButton';
import { canBeCut } from '../../planning/will-it-last/cuts';

export function RetirementDates({ results, jobKey }: Settled) {
  const plan = results.asked;
  const shortChance = usePlan((open) => open.shortChance);
  const dates = useMemo(() => retirementDates(plan), [plan]);
  const sweep = useJobs(
    'retiring',
    'retiring',
    dates.length > 0 ? jobKey : undefined,
    () => dates.map((date) => ({ plan, answer: solutionOf(results), date })),
    { urgent: true },
  );
  if (dates.length === 0) return null;
  const title = `When can ${plan.couple ? 'we' : 'I'} retire?`;
  const cuts = canBeCut(plan);
  return (
    <section className="card" aria-label={title} aria-busy={!sweep.finished}>
      <h2>{title}</h2>
      {sweep.finished && (
        <p>
          {earliestText(
            { ...plan, shortChance },
            sweep.outputs.filter((one) => one !== undefined),
          )}
        </p>
      )}
      <table className={sweep.stale ? 'levers stale' : 'levers'} aria-label="Retirement dates">
        <thead>
          <tr>
            <th scope="col">Date</th>
            <th scope="col">Chance of running short</th>
            {cuts && <th scope="col">Chance of cuts</th>}
            <th scope="col">Likely estate</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {sweep.outputs.map((outcome, k) => {
            const { date } = sweep.inputs[k];
            return (
              outcome && (
                <tr key={date.age}>
                  <th scope="row">{upperFirst(date.label)}</th>
                  <td
                    data-of="Chance short"
                    className={outcome.chanceShort > shortChance ? 'problem' : undefined}
                  >
                    {plainChance(outcome.chanceShort)}
                  </td>
                  {cuts && <td data-of="Chance of cuts">{plainChance(outcome.chanceOfCuts)}</td>}
                  <td data-of="Likely estate">{vagueDollars(outcome.medianEstate)}</td>
                  <td>
                    {date.isPlanned ? 'Your plan' : <AdoptButton lever={date} disabled={sweep.stale} />}
                  </td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <p className="quiet">
        Each date has its own best plan, from a quicker search, so its figures may move a little when you
        adopt it. Your Social Security is taken as you entered it.
      </p>
      <Progress sweep={sweep} total={dates.length} />
    </section>
  );
}
