/** The five questions of the guided start. The sidebar asks the same ones. */

import { INPUTS } from '../../model/inputs';
import { balancesOf, TAXABLE } from '../../model/accounts';
import { dollars } from '../../planning/words/numbers';
import { usePlan } from '../../state/plans';
import { CashFlows } from './CashFlows';
import { Pair, Setting, Settings } from './Setting';
import { SpendingBound } from './SpendingRange';

export function Who() {
  const couple = usePlan((plan) => plan.couple);
  const working = usePlan((plan) => plan.working);
  const taxed = usePlan((plan) => plan.tax !== 'none');
  return (
    <>
      <Pair names={['age', 'sex']} />
      <Setting name="couple" help="" />
      {couple && <Pair names={['partnerAge', 'partnerSex']} />}
      <Setting name="working" help={working ? undefined : ''} />
      {working && <Settings names={['retirementAge', 'yearlySaving', taxed && 'savingAccount']} />}
    </>
  );
}

export function Savings() {
  const couple = usePlan((plan) => plan.couple);
  const taxed = usePlan((plan) => plan.tax !== 'none');
  const taxable = usePlan((plan) => balancesOf(plan)[TAXABLE]);
  return (
    <>
      <Setting name="savings" />
      {taxed && (
        <>
          <Setting name="taxDeferred" />
          {couple && <Setting name="partnerTaxDeferred" help="" />}
          <Setting name="roth" help="" />
          {taxable >= 0 && (
            <p className="aside">That leaves {dollars(taxable)} in ordinary, taxable savings.</p>
          )}
        </>
      )}
    </>
  );
}

export function Spending() {
  const couple = usePlan((plan) => plan.couple);
  return (
    <>
      <Setting name="spending" />
      <SpendingBound name="leastSpending" />
      <Settings names={[couple && 'survivorSpending']} />
    </>
  );
}

const BENEFIT_HELP = {
  received: 'What it pays now, before tax and Medicare premiums. Enter 0 if there is none.',
  later: 'At full retirement age, as the Social Security statement gives it. Enter 0 if there is none.',
};
const CLAIMANTS = [
  ['age', 'benefit', 'claimed', 'claimAge'],
  ['partnerAge', 'partnerBenefit', 'partnerClaimed', 'partnerClaimAge'],
] as const;

function Claimant({ keys: [age, benefit, claimed, claimAge] }: { keys: (typeof CLAIMANTS)[number] }) {
  const received = usePlan((plan) => plan[claimed]);
  const eligible = usePlan((plan) => plan[age] >= INPUTS.claimAge.min);
  // The age at which a benefit began still sets what a spouse gets from it.
  const couple = usePlan((plan) => plan.couple);
  return (
    <>
      {(eligible || received) && <Setting name={claimed} help="" />}
      <Setting name={benefit} help={BENEFIT_HELP[received ? 'received' : 'later']} />
      {(couple || !received || !eligible) && <Setting name={claimAge} />}
    </>
  );
}

export function SocialSecurity() {
  const couple = usePlan((plan) => plan.couple);
  return (
    <>
      <Claimant keys={CLAIMANTS[0]} />
      {couple && <Claimant keys={CLAIMANTS[1]} />}
    </>
  );
}

export function OtherIncome() {
  return <CashFlows list="incomes" />;
}
