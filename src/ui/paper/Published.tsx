import { decided } from '../../model/plan/choices';
import { usesSearch } from '../../model/plan/engine';
import { MAX_NAME_LENGTH, published } from '../../model/plan/plan';
import { changedKeys } from '../../planning/solving/plan-key';
import { bringIn, openDocument, usePlan } from '../../state/plans';
import { showAnswer } from '../../state/view';
import { Beside } from '../answer/Beside';
import { usePublished } from '../answer/jobs';
import type { Settled } from '../answer/parts';

/** Opens a copy of the plan under the paper's own settings. */
function OpenPublished({ results, jobKey }: Settled) {
  const open = () => {
    const { name, plan } = openDocument();
    const chosen = jobKey ? decided(plan, results.choices) : plan;
    bringIn({ name: `As published: ${name}`.slice(0, MAX_NAME_LENGTH), plan: published(chosen) });
    showAnswer();
  };
  return (
    <button className="link" onClick={open}>
      Open the published program’s plan
    </button>
  );
}

/** The way to the paper's program, from any plan that differs from it. */
export function WayToPublished(settled: Settled) {
  const differs = usePlan((plan) => changedKeys(plan, published(plan)).length > 0);
  return (
    differs && (
      <p className="card quiet">
        Longview builds on a published program, which the tab “The paper” explains.{' '}
        <OpenPublished {...settled} />
      </p>
    )
  );
}

export function BesidePublished(settled: Settled) {
  const { sweep, rival } = usePublished(settled);
  const { asked, outlook } = settled.results;
  return (
    usesSearch(asked) && (
      <Beside title="Your plan beside the paper’s" {...settled} rivals={rival ? [rival] : []} sweep={sweep}>
        The paper’s own program can answer otherwise, because it sees only a few futures, sells with
        hindsight, prices running short differently and has no limit on stocks.{' '}
        {outlook.assets.some(({ filled }) => filled) &&
          'Its plan is made and tested on only the years that all the assets share. '}
        <OpenPublished {...settled} />
      </Beside>
    )
  );
}
