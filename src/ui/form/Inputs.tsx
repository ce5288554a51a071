import { LIFE_TABLES } from '../../data/life-tables';
import { fairAnnuityRate } from '../../model/mortality';
import { DEFAULT_PLAN, PAPER_OPTIMISTIC, PAPER_PESSIMISTIC } from '../../model/plan';
import { percent, rate } from '../../planning/wording';
import { EXAMPLE_QUOTES } from '../../state/household-edits';
import { receiveFiles } from '../../state/imports';
import { bringIn, usePlan } from '../../state/plans';
import { AssetChoice, Shares, Years } from './Assets';
import { CashFlows } from './CashFlows';
import { FileButton, Fold } from './controls';
import { ConflictAt, Setting, Settings } from './Setting';

const EXAMPLES = [
  { name: 'Realistic example', plan: DEFAULT_PLAN },
  { name: 'Paper: optimistic', plan: PAPER_OPTIMISTIC },
  { name: 'Paper: pessimistic', plan: PAPER_PESSIMISTIC },
];
const WIDE_SCREEN = '(min-width: 960px)';

function FairRate() {
  const fair = usePlan((plan) => fairAnnuityRate(plan, LIFE_TABLES[plan.lifeTable]));
  const interest = usePlan((plan) => plan.fairInterest);
  return (
    <p className="aside">
      {fair === undefined ? (
        'The life table gives no chance of living to a first payment, so there is no fair rate.'
      ) : (
        <>
          The fair rate for you is <strong>{percent(fair, 2)}</strong>, from the life table at{' '}
          {rate(interest)} interest, paid at year ends, with no costs or profit.
        </>
      )}{' '}
      Level quotes at 65 in June 2025 were {rate(EXAMPLE_QUOTES.male)} for men, {rate(EXAMPLE_QUOTES.female)}{' '}
      for women and {rate(EXAMPLE_QUOTES.joint)} joint (annuity.org). Get a new quote if you change ages, the
      rise or who is covered.
    </p>
  );
}

function Examples() {
  return (
    <fieldset className="examples">
      <legend>Open an example beside your plan</legend>
      {EXAMPLES.map((example) => (
        <button key={example.name} onClick={() => bringIn(example)}>
          {example.name}
        </button>
      ))}
    </fieldset>
  );
}

export function Inputs() {
  const couple = usePlan((plan) => plan.couple);
  const drawn = usePlan((plan) => plan.drawInflation);
  const paper = usePlan((plan) => plan.strategy === 'paper');
  const uploaded = usePlan((plan) => plan.uploads.some(({ id }) => plan.assets.includes(id)));
  return (
    <section className="card inputs" aria-label="Your details">
      <Fold title="You and your savings" startsOpen={matchMedia(WIDE_SCREEN).matches}>
        <Setting name="savings" help="" />
        <div className="pair">
          <Setting name="age" help="" />
          <Setting name="sex" help="" />
        </div>
        <Setting name="couple" />
        {couple && (
          <div className="pair">
            <Setting name="partnerAge" help="" />
            <Setting name="partnerSex" help="" />
          </div>
        )}
      </Fold>
      <Fold title="Lifespan and health">
        <Settings names={['horizon', 'health']} />
        {couple && <Setting name="partnerHealth" />}
        <Setting name="lifeTable" />
      </Fold>
      <Fold title="Income and expenses">
        <Settings names={['spendingRises', 'saveSurplus']} />
        <p className="aside">
          Taxes are not modelled: count them in your spending. Ages are yours, and an income goes on while
          anyone in the plan is alive.
        </p>
        <CashFlows list="incomes" />
        <CashFlows list="expenses" />
      </Fold>
      <Fold title="The annuity">
        <Setting name="annuityRate" />
        <FairRate />
        {couple && <Setting name="annuityJoint" />}
        <Settings names={['annuityRise', 'annuityLimit']} />
        <ConflictAt part="limits" />
        <Setting name="fairInterest" />
      </Fold>
      <Fold title="Investments and inflation">
        <Setting
          name="dataSet"
          help={uploaded ? 'Your uploaded series are in use. Only the assets ticked below count.' : undefined}
        />
        <FileButton label="Upload your own returns" onFiles={receiveFiles} />
        <Years />
        <ConflictAt part="years" />
        <AssetChoice />
        <ConflictAt part="assets" />
        <Settings names={drawn ? ['drawInflation'] : ['inflation', 'drawInflation']} />
        <ConflictAt part="inflation" />
        <Setting name="fee" />
        <Fold title="Most to start with in each asset">
          <p className="aside">These limit today’s purchases only. Later rebalancing may go past them.</p>
          <Shares field="assetLimits" missing={1} />
          <ConflictAt part="limits" />
        </Fold>
      </Fold>
      <Fold title="The model’s settings">
        <Settings names={['strategy', 'kappa', 'kappaGrowth']} />
        {paper ? (
          <Settings
            names={[
              'rule',
              'regulariser',
              'lambda',
              'sigma',
              'window',
              'turnover',
              'precision',
              'trainingScenarios',
            ]}
          />
        ) : (
          <p className="aside">
            The wealth-aware strategy has no rule settings, training futures or cap on rebalancing. Those
            belong to the paper’s plan.
          </p>
        )}
        <Settings names={['testScenarios', 'blockLength', 'seed']} />
      </Fold>
      <Examples />
    </section>
  );
}
