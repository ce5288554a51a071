import type { Asset } from '../../model/markets/history';
import type { Plan } from '../../model/plan/plan';
import type { Outlook } from '../will-it-last/outlook';
import { isNamed, listText } from './numbers';

/** By the id of a built-in asset: the kind of fund that is nearest to its history. */
const FUNDS: Readonly<Record<string, string>> = {
  sp500: 'an S&P 500 index fund',
  baa_corporate: 'an investment-grade corporate bond fund',
  tbill_3m: 'a Treasury bill or Treasury money-market fund',
  tbond_10y: 'a 7-to-10-year Treasury bond fund',
  'FI-MUNI': 'an intermediate-term municipal bond fund',
  'FI-INVGRD': 'a total US bond market index fund',
  'USEQ-SM': 'a US small-cap index fund',
  'USEQ-SMVAL': 'a US small-cap value index fund',
  'USEQ-SMGRTH': 'a US small-cap growth index fund',
  'USEQ-LG': 'an S&P 500 index fund',
  'USEQ-MID': 'a US mid-cap index fund',
  'USEQ-LGVAL': 'a US large-cap value index fund',
  'USEQ-LGGRTH': 'a US large-cap growth index fund',
  NUSEQ: 'a developed-markets international index fund',
};

/** What to buy in order to hold an asset. Nothing is known of an upload but its name. */
export const fundOf = ({ id, name }: Asset, { uploads }: Pick<Plan, 'uploads'>) =>
  uploads.some((upload) => upload.id === id) ? name : (FUNDS[id] ?? name);

/** An upload's name is the user's own text, and keeps its capital. */
export const nameInSentence = ({ id, name }: Asset, { uploads }: Pick<Plan, 'uploads'>) =>
  uploads.some((upload) => upload.id === id)
    ? name
    : name.replace(/^[A-Z](?=[a-z])(?!reasury)/, (first) => first.toLowerCase());

/** What the limit on stocks covers in this mix: “stocks”, and by name whatever is held that is neither bonds nor cash. */
export function riskyName({ assets, mix, plan }: Pick<Outlook, 'assets' | 'mix' | 'plan'>): string {
  const held = assets.filter((_, i) => isNamed(mix[i] * plan.savings, plan));
  const others = held.filter(({ kind }) => kind === 'other').map(({ name }) => name);
  const stocks = others.length === 0 || held.some(({ kind }) => kind === 'stocks');
  return listText([stocks && 'stocks', ...others]);
}
