import { useMemo } from 'react';
import { earliestText, retirementDates } from '../../planning/what-would-help/retirement-dates';
import { plainChance, upperFirst, vagueDollars } from '../../planning/words/numbers';
import { usePlan } from '../../state/plans';
import { useQuestions } from '../answer/jobs';
import { Progress, type Settled } from '../answer/parts';
import { TableHead } from '../charts/NumbersTable';
import { AdoptButton } from './adopt';
import { canBeCut } from '../../planning/will-it-last/cuts';

export function RetirementDates(settled: Settled) {
  const plan = settled.results.asked;
  const shortChance = usePlan((open) => open.shortChance);
  const dates = useMemo(() => retirementDates(plan).map((date) => ({ date })), [plan]);
  const sweep = useQuestions('retiring', 'retiring', settled, dates, true);
  if (dates.length === 0) return null;
  const title = `When can ${plan.couple ? 'we' : 'I'} retire?`;
  const cuts = canBeCut(plan);
  const outcomes = sweep.outputs.filter((one) => one !== undefined);
  return (
    <section className="card" aria-label={title} aria-busy={!sweep.finished}>
      <h2>{title}</h2>
      {sweep.finished && <p>{earliestText({ ...plan, shortChance }, outcomes)}</p>}
      <table className={sweep.stale ? 'levers stale' : 'levers'} aria-label="Retirement dates">
        <TableHead
          labels={['Date', 'Chance of running short', cuts && 'Chance of cuts', 'Likely estate']}
          overButtons
        />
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
