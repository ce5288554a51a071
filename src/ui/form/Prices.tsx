import { PUBLISHED_QUOTES, TIPS_YIELD } from '../../data/tables/market';
import { considers } from '../../model/plan/choices';
import { ownedLadders } from '../../model/products/owned';
import { rate } from '../../planning/words/numbers';
import { usePlan } from '../../state/plans';
import { Dialog } from '../shell/Dialog';
import { Setting, useShown } from './Setting';

const ESTIMATE = `Until you type your own quote, it is estimated from your ages and terms, at the prices of ${PUBLISHED_QUOTES.date}.`;

export const AnnuityQuote = () => (
  <Setting name="annuityRate" help={`The first year’s income as a share of the price. ${ESTIMATE}`} />
);

export function DeferredQuote() {
  const age = useShown('deferredAge');
  return (
    <Setting
      name="deferredRate"
      help={`A year’s income from age ${age}, as a share of the price. ${ESTIMATE} Your own quote fixes that age.`}
      along={{ deferredAge: age }}
    />
  );
}

/** The yield also centres the forecast of returns and prices a ladder that is owned, so it outlives a refusal to buy one. */
export function LadderYield() {
  const used = usePlan((plan) => considers(plan, 'ladder') || plan.forecast || ownedLadders(plan).length > 0);
  return (
    used && (
      <Setting
        name="ladderYield"
        help={`What TIPS pay above inflation. The ten-year yield was ${rate(TIPS_YIELD.rate)} on ${TIPS_YIELD.date}. The US Treasury publishes each day’s as its “real yield curve”.`}
      />
    )
  );
}

export default function Prices() {
  const annuity = usePlan((plan) => plan.annuity);
  return (
    <Dialog title="Today’s prices">
      <p>Prices move, and the advice moves with them. Check them before you buy anything.</p>
      <LadderYield />
      {annuity && <AnnuityQuote />}
      <DeferredQuote />
    </Dialog>
  );
}
