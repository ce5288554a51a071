/** What each built-in asset is expected to earn from today. docs/data.md gives the reasons. */

import { centred, compoundGrowth } from '../model/markets/centring';
import type { History } from '../model/markets/history';
import type { Plan } from '../model/plan/plan';
import { DATA_SETS, type Source } from './built-in';
import { SURVEY, TIPS_YIELD } from './tables/market';

export const FORECAST_SOURCE: Source = {
  name: 'Expected returns for 20 years',
  years: String(SURVEY.year),
  publisher: `${SURVEY.source}.`,
  terms: 'Quoted with credit.',
  notes: ['It averages what investment advisers expect. Bonds also follow the TIPS yield.'],
};

const real = (nominal: number) => (1 + nominal) / (1 + SURVEY.inflation) - 1;

/** A fund must reinvest as its bonds mature, so it is given the midpoint of the TIPS yield and the survey's return on TIPS. */
const TREASURIES = (real(SURVEY.tips) - TIPS_YIELD.rate) / 2;
const CORE = TREASURIES + real(SURVEY.coreBonds) - real(SURVEY.tips);

/** The survey has no municipal bonds, so they trail other bonds by what they have in their history. */
function municipalLag(): number {
  const [municipal, core] = DATA_SETS['ten-classes'].assets
    .slice(0, 2)
    .map(({ returns }) => compoundGrowth(returns));
  return core - municipal;
}

/** By id, after inflation. Bonds move point for point with the TIPS yield. */
function forecastsAt(tipsYield: number): Record<string, number> {
  const [large, small] = [SURVEY.largeStocks, SURVEY.smallStocks].map(real);
  return {
    sp500: large,
    baa_corporate: tipsYield + CORE,
    tbill_3m: real(SURVEY.cash),
    tbond_10y: tipsYield + TREASURIES,
    'FI-MUNI': tipsYield + CORE - municipalLag(),
    'FI-INVGRD': tipsYield + CORE,
    'USEQ-SM': small,
    'USEQ-SMVAL': small,
    'USEQ-SMGRTH': small,
    'USEQ-MID': small,
    'USEQ-LG': large,
    'USEQ-LGVAL': large,
    'USEQ-LGGRTH': large,
    NUSEQ: real(SURVEY.foreignStocks),
  };
}

/** The history that futures are drawn from. Nothing is forecast for an upload, unless the user has typed its return. */
export function expectedHistory(plan: Plan, past: History): History {
  if (!plan.forecast) return past;
  const builtIn = Object.entries(forecastsAt(plan.ladderYield)).filter(
    ([id]) => !plan.uploads.some((upload) => upload.id === id),
  );
  const expected = new Map([...builtIn, ...Object.entries(plan.expectedReturns)]);
  return centred(
    past,
    plan,
    past.assets.map(({ id }) => expected.get(id)),
  );
}
