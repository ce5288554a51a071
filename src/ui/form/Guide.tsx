import { useEffect, useRef, useState } from 'react';
import { usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { showAnswer } from '../../state/view';
import { Dialog } from '../shell/Dialog';
import { CashFlows } from './CashFlows';
import { Leaving } from './Leaving';
import { Who } from './people';
import { Home, OtherIncome, Savings, SocialSecurity, WillingToHold } from './questions';
import { Setting, Settings } from './Setting';
import { StepButtons } from './StepButtons';

function Spending() {
  const taxed = usePlan((plan) => plan.tax === 'us');
  return (
    <>
      <Setting
        name="spending"
        help="After income tax, with Medicare premiums, and without any mortgage payments."
      />
      <Settings names={[taxed && 'state']} />
      <Leaving />
    </>
  );
}

function Saved() {
  return (
    <>
      <Savings brief />
      <WillingToHold />
    </>
  );
}

function Others() {
  const owned = usePlan((plan) => plan.homeValue > 0);
  const [home, setHome] = useState(owned);
  return (
    <>
      <OtherIncome />
      <CashFlows list="expenses" />
      {home ? <Home /> : <button onClick={() => setHome(true)}>Add your home, and any mortgage</button>}
    </>
  );
}

const STEPS = [
  { question: 'Who is this plan for?', Fields: Who },
  { question: 'What have you saved?', Fields: Saved },
  { question: 'What will you spend in a year?', Fields: Spending },
  { question: 'What will Social Security pay?', Fields: SocialSecurity },
  { question: 'Anything else?', Fields: Others },
];

/** Each answer goes straight into the open plan, so leaving early loses nothing. */
export default function Guide() {
  const [step, setStep] = useState(0);
  const error = useSolved((solved) => solved.error);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [step]);
  const { question, Fields } = STEPS[step];
  const last = step === STEPS.length - 1;
  return (
    <Dialog title={`Question ${step + 1} of ${STEPS.length}`}>
      <div className="guide">
        <h3 ref={heading} tabIndex={-1}>
          {question}
        </h3>
        <Fields />
        {step === 0 && (
          <p className="quiet">Rough figures will do. Nothing that you enter leaves this browser.</p>
        )}
        {last && error && <p className="problem">{error}</p>}
      </div>
      <StepButtons
        next={last ? 'See my plan' : 'Next'}
        onBack={step > 0 ? () => setStep(step - 1) : undefined}
        onNext={last ? showAnswer : () => setStep(step + 1)}
      />
    </Dialog>
  );
}
