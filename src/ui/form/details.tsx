/** The inputs beyond the guided start, by fold. */
import type { ComponentType } from 'react';
import { usesUploads } from '../../data/setup';
import { EARLY_WITHDRAWAL_AGE } from '../../law/distributions';
import { ownersAges } from '../../model/lives/accounts';
import { insuredYears } from '../../model/lives/insurance';
import { PHASE_KEYS } from '../../model/lives/phases';
import { isOpen } from '../../model/plan/choices';
import { usePlan } from '../../state/plans';
import { AssetChoice, Years } from './Assets';
import { FirstYear } from './Births';
import { CashFlows } from './CashFlows';
import { Fold } from './controls';
import { ExpectedReturns } from './ExpectedReturns';
import type { FoldTitle } from './Household';
import { Leaving } from './Leaving';
import { Who } from './people';
import { AnnuityQuote, DeferredQuote, LadderYield } from './Prices';
import { Home, OtherIncome, Savings, SocialSecurity, WillingToHold } from './questions';
import { ConflictAt, Setting, Settings } from './Setting';
import { SpendingBound } from './SpendingRange';
import { usesSearch } from '../../model/plan/engine';
import { CutChance } from './Risks';

function People() {
  const insured = usePlan((plan) => insuredYears(plan).to > 0);
  return (
    <>
      <Who />
      <Settings names={[insured && 'premium']} />
      <Fold title="Health and lifespan">
        <Settings names={['health', 'partnerHealth', 'horizon']} />
        <FirstYear />
      </Fold>
      <Fold title="Care late in life">
        <Settings names={['care', 'careCost', 'careBenefit', 'partnerCareBenefit', 'careBenefitYears']} />
      </Fold>
    </>
  );
}

function Expenses() {
  return (
    <>
      <Settings names={['extraSpending', 'extraUntil', 'spendingDrift']} />
      <SpendingBound name="leastSpending" />
      <SpendingBound name="mostSpending" />
      <Leaving />
      <Settings names={['spendingRises', 'survivorSpending', 'shortChance']} />
      <CashFlows list="expenses" />
    </>
  );
}

function Benefits() {
  return (
    <>
      <SocialSecurity ages />
      <CutChance />
      <Settings names={['benefitCut', 'benefitCutYear']} />
    </>
  );
}

function LifetimeIncome() {
  const plan = usePlan((open) => open);
  const [{ annuity }, steady] = [plan, usesSearch(plan)];
  const taxed = plan.tax !== 'none';
  return (
    <>
      <WillingToHold />
      <Setting name="annuity" />
      {annuity && <AnnuityQuote />}
      <Settings
        names={[annuity && 'annuityRise', taxed && 'annuityAccount', annuity && steady && 'buyLater']}
      />
      <Settings names={['deferredAnnuity', 'deferredAge']} />
      <DeferredQuote />
      <Settings
        names={[taxed && 'deferredAccount', 'annuityJoint', 'annuityLimit', steady && 'reserveYears']}
      />
      <Settings names={['ladder', 'ladderYears', taxed && 'ladderAccount']} />
      <LadderYield />
    </>
  );
}

function Tax() {
  const plan = usePlan((open) => open);
  const { tax } = plan;
  const us = tax === 'us';
  const early = Math.min(...ownersAges(plan)) < EARLY_WITHDRAWAL_AGE || plan.ruleOf55 || plan.partnerRuleOf55;
  return (
    <>
      <Setting name="tax" />
      {tax !== 'none' && (
        <>
          <Settings names={[us ? 'state' : 'flatRate', us && plan.state === 'flat' && 'stateRate']} />
          <Settings names={us || !isOpen(plan, 'conversion') ? PHASE_KEYS : []} />
          <Settings names={['order', 'heirsRate']} />
          {us && (
            <Fold title="Your last two returns">
              <Settings names={['recentIncome', 'lastYearIncome', 'jointYears', 'carriedLoss']} />
            </Fold>
          )}
          {us && early && (
            <Fold title="Before 59½">
              <Settings names={[plan.roth > 0 && 'rothBasis', 'ruleOf55', 'partnerRuleOf55']} />
            </Fold>
          )}
        </>
      )}
    </>
  );
}

function Investments() {
  const drawn = usePlan((plan) => plan.drawInflation);
  const forecast = usePlan((plan) => plan.forecast);
  const uploaded = usePlan(usesUploads);
  return (
    <>
      <Setting name="mostInStocks" />
      <Settings names={['fee', 'adviserFee']} />
      <Setting
        name="dataSet"
        help={uploaded ? 'Your uploaded series are in use. Only the assets checked below count.' : undefined}
      />
      <AssetChoice />
      <ConflictAt part="assets" />
      <ExpectedReturns />
      <Years />
      {uploaded && <Setting name="extendSeries" />}
      <Settings names={['drawInflation', drawn ? forecast && 'expectedInflation' : 'inflation']} />
    </>
  );
}

const FIELDS: Record<FoldTitle, ComponentType> = {
  People,
  'Savings and accounts': Savings,
  'Spending and expenses': Expenses,
  'Social Security': Benefits,
  'Other income': OtherIncome,
  'The home': Home,
  'Annuities and TIPS': LifetimeIncome,
  Tax,
  'Investments and inflation': Investments,
};

export default function Details({ title }: { title: FoldTitle }) {
  const Fields = FIELDS[title];
  return <Fields />;
}
