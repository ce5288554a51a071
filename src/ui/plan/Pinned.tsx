import { useEffect, useMemo } from 'react';
import { sum } from '../../model/basics/vectors';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import type { Outlook } from '../../planning/will-it-last/outlook';
import { assumptionsText } from '../../planning/words/method';
import { chance, dollars, rate, vagueDollars, years } from '../../planning/words/numbers';
import { roundedSplit } from '../../planning/words/rounding';
import { planKey } from '../../planning/solving/plan-key';
import { bringIn, openDocument, pin, usePlans } from '../../state/plans';
import { useJobs } from '../../state/jobs';
import { answers, PINNED_OWNER } from '../../state/start';
import { NumbersTable } from '../charts/NumbersTable';
import { Progress } from '../answer/parts';

const spentOn = (outlook: Outlook, ...products: number[]) =>
  dollars(sum(products.map((product) => roundedSplit(outlook).purchases[product])));

const FIGURES: Record<string, (outlook: Outlook) => string> = {
  Spending: ({ plan }) => dollars(plan.spending),
  Pessimism: ({ plan }) => rate(plan.shift),
  Annuities: (outlook) => spentOn(outlook, ANNUITY, DEFERRED_ANNUITY),
  'TIPS ladder': (outlook) => spentOn(outlook, LADDER),
  'Chance of running short': ({ measures }) => chance(measures.chanceShort.mean),
  'Chance of cuts': ({ cuts }) => chance(cuts.chance),
  'Years short': ({ measures }) => years(measures.yearsShort.mean),
  'Likely estate, today’s money': ({ medianEstate }) => vagueDollars(medianEstate),
};

export function usePinned() {
  const document = usePlans((plans) => plans.pinned);
  const kept = useMemo(() => document && answers.find(document.plan), [document]);
  const sweep = useJobs('pinned', 'results', document && !kept ? planKey(document.plan) : undefined, () =>
    document ? [{ plan: document.plan }] : [],
  );
  const results = kept ?? (sweep.stale ? undefined : sweep.outputs[0]);
  useEffect(() => results && answers.keep(PINNED_OWNER, results), [results]);
  return { document, sweep, outlook: results?.outlook };
}

export function PinButton() {
  return (
    <button className="link" onClick={() => pin(openDocument())}>
      Pin to compare
    </button>
  );
}

export function PinnedPlan({ outlook, pinned }: { outlook: Outlook; pinned: ReturnType<typeof usePinned> }) {
  const { document } = pinned;
  if (!document) return null;
  const row = (name: string, of?: Outlook) => [
    name,
    ...Object.values(FIGURES).map((figure) => of && figure(of)),
  ];
  const numbers = {
    columns: ['Plan', ...Object.keys(FIGURES)],
    rows: [row('Now', outlook), row('Pinned', pinned.outlook)],
  };
  return (
    <section className="card" aria-label="Beside the pinned plan">
      <div className="heading">
        <h2>Beside the pinned plan</h2>
        <div className="actions">
          <button onClick={() => bringIn(document)}>Open it</button>
          <button onClick={() => pin(undefined)}>Unpin</button>
        </div>
      </div>
      <NumbersTable label="The two plans" numbers={numbers} />
      {pinned.outlook ? (
        <p className="quiet">
          Pinned from “{document.name}”. {assumptionsText(document.plan)}.
        </p>
      ) : (
        <Progress sweep={pinned.sweep} />
      )}
    </section>
  );
}
