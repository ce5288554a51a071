import { decided } from '../../model/plan/choices';
import { OWN_ANNUITY, type Plan } from '../../model/plan/plan';
import { rivalOf, type Comparison } from '../../planning/what-would-help/comparison';
import {
  ownMixTotal,
  SIMPLE_STRATEGIES,
  strategyName,
} from '../../planning/what-would-help/simple-strategies';
import { chance, count, dollars, percent, roughDollars, years } from '../../planning/words/numbers';
import { setInputs, usePlan } from '../../state/plans';
import { useJobs } from '../../state/jobs';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';
import { Shares } from '../form/Assets';
import { Toggle } from '../form/controls';
import { Progress, type Settled } from '../answer/parts';
import { WealthRule } from './WealthRule';
import { usesSearch } from '../../model/plan/engine';

function numbersOf({ contenders }: Comparison, plan: Plan) {
  return {
    columns: [
      { label: 'Strategy' },
      { label: 'Chance of running short', format: chance },
      { label: 'Chance of cuts', format: chance },
      { label: 'Years short', format: years },
      { label: 'Average estate', format: roughDollars },
      { label: 'Annuities', format: dollars },
      { label: 'TIPS ladder', format: dollars },
      { label: 'Yearly turnover', format: (share: number) => percent(share) },
      { label: 'Objective (lower is better)', format: roughDollars },
    ],
    rows: contenders.map(({ strategy, annuities, ladder, measures, chanceCut, turnover }) => [
      `${strategyName(plan, strategy)}${strategy === plan.strategy ? ' (your plan)' : ''}`,
      measures.chanceShort.mean,
      chanceCut,
      measures.yearsShort.mean,
      measures.estate.mean,
      annuities,
      ladder,
      turnover,
      measures.objective.mean,
    ]),
  };
}

function verdictsOf({ contenders }: Comparison, plan: Plan): string[] {
  const inUse = plan.strategy;
  const others = contenders.filter(({ strategy }) => strategy !== inUse);
  const own = (contenders.find(({ strategy }) => strategy === inUse) ?? contenders[0]).measures;
  const lines = others.flatMap(({ strategy, verdict, measures: { chanceShort, estate } }) => {
    const name = `“${strategyName(plan, strategy)}”`;
    const figures = `a chance of running short of ${chance(chanceShort.mean)} against ${chance(own.chanceShort.mean)}, and an estate of ${roughDollars(estate.mean)} against ${roughDollars(own.estate.mean)}`;
    const simple = SIMPLE_STRATEGIES.some((one) => one === strategy);
    if (verdict === 'better')
      return `${simple ? 'A simple strategy wins here. ' : ''}${name} beats the strategy in use on the objective, with ${figures}.`;
    if (verdict === 'level')
      return `${name} is level with the strategy in use on the objective, within sampling error, with ${figures}.`;
    const safer =
      chanceShort.mean < own.chanceShort.mean - 2 * Math.hypot(own.chanceShort.error, chanceShort.error);
    return safer ? `${name} is safer but does worse on the objective, with ${figures}.` : [];
  });
  return others.every(({ verdict }) => verdict === 'worse')
    ? ['The strategy in use beats all the others on the objective.', ...lines]
    : lines;
}

function OwnMix() {
  const total = usePlan(ownMixTotal);
  return (
    <section className="card" aria-label="Your own mix">
      <h2>Your own mix</h2>
      <p className="quiet">
        Shares of your savings, rebalanced every year. They add up to {percent(total, 1)}.
      </p>
      <Shares field="ownMix" missing={0} first={[{ id: OWN_ANNUITY, name: 'Annuity' }]} />
    </section>
  );
}

export function Strategies({ results: { asked: plan, choices, policy, objective }, jobKey }: Settled) {
  const answer = { choices, policy, objective };
  const ownMix = usePlan((open) => open.ownMix);
  const chosen = usePlan((open) => open.strategy);
  const rivalPlan = { ...rivalOf(plan, answer), precision: 'standard' } as const;
  const rivals = useJobs('rival', 'policy', jobKey, () => [{ plan: rivalPlan }]);
  const rival = rivals.outputs[0];
  const inputs = () => {
    if (!rival) return [];
    const [paper, wealthAware] = plan.strategy === 'paper' ? [answer, rival] : [rival, answer];
    return [{ plan: { ...plan, ownMix }, policies: { paper, 'wealth-aware': wealthAware } }];
  };
  const key = rivals.finished ? `${jobKey} ${JSON.stringify(ownMix)}` : undefined;
  const sweep = useJobs('compare', 'compare', key, inputs);
  const [comparison] = sweep.outputs;
  const compared = sweep.inputs[0];
  const numbers = comparison && numbersOf(comparison, compared.plan);
  const tabled = compared?.policies['wealth-aware'];
  return (
    <>
      <section className="card" aria-label="Strategies side by side" aria-busy={!sweep.finished}>
        <div className="heading">
          <div>
            <h2>Strategies side by side</h2>
            <p className="quiet">
              All on the same {count(plan.testScenarios)} futures. Estates are in today’s money.
            </p>
          </div>
          {!usesSearch(plan) && (
            <div className="actions">
              In use:
              <Toggle
                label="Strategy in use"
                options={{
                  paper: strategyName(plan, 'paper'),
                  'wealth-aware': strategyName(plan, 'wealth-aware'),
                }}
                value={chosen}
                onChange={(strategy) => setInputs({ strategy })}
              />
            </div>
          )}
        </div>
        {comparison && numbers && (
          <div className={sweep.stale ? 'stale' : undefined}>
            {verdictsOf(comparison, compared.plan).map((line) => (
              <p key={line} className="verdict">
                {line}
              </p>
            ))}
            <NumbersTable label="Strategies" numbers={numbers} />
            {comparison.absent.map(({ strategy, missing }) => (
              <p key={strategy} className="quiet">
                “{strategyName(compared.plan, strategy)}” is left out. {missing}
              </p>
            ))}
            <p className="quiet">
              The objective is a score, not money you get: a penalty for spending less than you want, less the
              average estate. 60/40 is stocks and bonds. Guyton-Klinger steps its withdrawal by 10% at its
              guardrails, and VPW takes a rising share of savings; neither protects your essentials.
              {plan.saveSurplus &&
                ' Income above spending is invested, so even “All annuity” can leave an estate.'}{' '}
              Only the paper’s rule has a cap on turnover. The simple strategies claim and convert as your
              plan does, but ignore your limits, and trading is taken as free.
            </p>
            <button
              aria-label="CSV of the strategies"
              onClick={() => downloadCsv('Strategies', numbers, 'Amounts are in today’s money.')}
            >
              CSV
            </button>
          </div>
        )}
        <Progress sweep={rivals.finished ? sweep : rivals} />
      </section>
      <OwnMix />
      {tabled?.policy.kind === 'wealth' && (
        <WealthRule
          plan={decided(compared.plan, tabled.choices)}
          policy={tabled.policy}
          stale={sweep.stale}
        />
      )}
    </>
  );
}
