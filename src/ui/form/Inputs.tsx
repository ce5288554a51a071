import { LIFE_TABLES } from '../../data/life-tables';
import { fairAnnuityRate } from '../../model/mortality';
import { DEFAULT_PLAN, PAPER_OPTIMISTIC, PAPER_PESSIMISTIC } from '../../model/plan';
import { percent, rate } from '../../planning/wording';
import { receiveFiles } from '../../state/imports';
import { bringIn, usePlan } from '../../state/plans';
import { AssetChoice, Shares, Years } from './Assets';
import { CashFlows } from './CashFlows';
import { FileButton, Fold } from './controls';
import { Setting, Settings } from './Setting';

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
      Level quotes at 65 in June 2025 were 7.81% for men, 7.52% for women and 6.84% joint (annuity.org). Get a
      new quote if you change ages, the rise or who is covered.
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
        <Settings names={['annuityRise', 'annuityLimit', 'fairInterest']} />
      </Fold>
      <Fold title="Investments and inflation">
        <Setting name="dataSet" />
        <FileButton label="Upload your own returns" onFiles={receiveFiles} />
        <Years />
        <AssetChoice />
        <Settings names={drawn ? ['drawInflation'] : ['inflation', 'drawInflation']} />
        <Setting name="fee" />
        <Fold title="Most to start with in each asset">
          <Shares field="assetLimits" missing={1} />
        </Fold>
      </Fold>
      <Fold title="The model’s settings">
        <Settings
          names={[
            'strategy',
            'kappa',
            'kappaGrowth',
            'rule',
            'regulariser',
            'lambda',
            'sigma',
            'window',
            'turnover',
            'precision',
          ]}
        />
        <Settings names={['trainingScenarios', 'testScenarios', 'blockLength', 'seed']} />
      </Fold>
      <Examples />
    </section>
  );
}
