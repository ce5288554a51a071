/** What is said of the user's own series: how each is taken, and whether the plan buys it. */

import { forecastFor, ownReturn } from '../../data/forecast';
import { chosenSeries, historyOf, yearsOf } from '../../data/setup';
import { FEW_YEARS, spanOf, yearsIn, type Series, type YearSpan } from '../../model/markets/history';
import type { Plan } from '../../model/plan/plan';
import { reversed, type Trial } from '../what-would-help/trial';
import { uploadsIn } from '../what-would-help/uploads';
import type { Outlook } from '../will-it-last/outlook';
import { effectsText } from './choices';
import { dollars, listText, paragraph, percent, vagueDollars } from './numbers';
import { roundedSplit } from './rounding';

/** The years of `outer` before and after `inner`, such as “1928–1999 and 2025”. It is empty if there are none. */
function yearsOutside(outer: YearSpan, inner: YearSpan): string {
  const ends: YearSpan[] = [
    [outer[0], inner[0] - 1],
    [inner[1] + 1, outer[1]],
  ];
  return ends
    .filter(([from, to]) => from <= to)
    .map(([from, to]) => (from === to ? from : `${from}–${to}`))
    .join(' and ');
}

/** The years that would be used, and those that only some of the assets have. */
export function historyText(plan: Plan): string {
  const spans = chosenSeries(plan).map(spanOf);
  const history = historyOf(plan);
  const used = yearsOf(history);
  const { length } = history.years;
  const all: YearSpan = [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
  const lost = yearsOutside(all, used);
  return paragraph(
    `${plan.assets.length} ${plan.assets.length === 1 ? 'asset' : 'assets'} on ${used.join('–')} (${length} ${length === 1 ? 'year' : 'years'}).`,
    lost ? `Years lost: ${lost}.` : 'No year is lost.',
    length < FEW_YEARS && `Fewer than ${FEW_YEARS} years are too few to trust.`,
  );
}

/** Which of a series' years were filled in, and from what. */
export function filledText(series: Series): string | undefined {
  if (!series.filled) return undefined;
  const { ownYears, from } = series.filled;
  const source =
    from.length > 0 ? `how it has moved with ${listText([...from])}, and its own swings` : 'its own swings';
  const { length } = yearsIn(ownYears);
  const few =
    length < FEW_YEARS ? ` With only ${length} years of its own, its risk is a rough estimate.` : '';
  return `For ${series.name}, we fill in ${yearsOutside(spanOf(series), ownYears)} from ${source}.${few}`;
}

/** What an upload is expected to earn, beside what it has earned. `prices` is the plan's inflation series. */
export function expectedText(series: Series, prices: Series, plan: Plan): string {
  const own = `The series earned ${percent(ownReturn(series, prices, plan), 1)} a year after inflation in ${spanOf(series).join('–')}.`;
  if (!plan.forecast) return `${own} The forecast is off, so futures follow history.`;
  const forecast = percent(forecastFor(series, prices, plan), 1);
  return series.kind === 'other'
    ? `${own} There is no forecast for it, so our cautious figure is ${forecast}.`
    : `${own} Our forecast for ${series.issuer ? `${series.issuer === 'treasury' ? 'Treasury' : 'municipal'} ` : ''}${series.kind === 'cash' && series.issuer ? 'bills' : series.kind} is ${forecast}.`;
}

function gainText(trial: Trial, them: string): string {
  const { gain } = trial;
  if (gain.tie || gain.mean > 0) return ` The best plan without ${them} is about as good.`;
  const effects = effectsText(reversed(trial));
  return ` That gains about ${vagueDollars(-gain.mean)} over the best plan without ${them}, once risk is counted${effects && `, and gives ${effects}`}.`;
}

/** Whether the plan buys the uploads among its assets. `trial` is of the best plan without them. */
export function uploadsText(outlook: Outlook, trial?: Trial): string | undefined {
  const uploads = uploadsIn(outlook);
  if (uploads.length === 0) return undefined;
  const { holdings } = roundedSplit(outlook);
  const bought = uploads
    .filter((one) => one.bought)
    .map(({ name, index }) => `${dollars(holdings[index])} of ${name}`);
  const unbought = uploads.filter((one) => !one.bought).map(({ name }) => name);
  const parts = [
    bought.length > 0 && listText(bought),
    unbought.length > 0 && `none of ${listText(unbought)}`,
  ];
  const gain = trial ? gainText(trial, bought.length > 1 ? 'them' : 'it') : '';
  return `The plan buys ${parts.filter(Boolean).join(', and ')}.${gain}`;
}
