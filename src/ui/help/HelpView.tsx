import { WithResults } from '../answer/parts';
import { Fold } from '../form/controls';
import { AnnuityMap } from './AnnuityMap';
import { CareInsurance } from './CareInsurance';
import { Reasons, Sacrifices } from './Levers';
import { LumpSums } from './LumpSums';
import { MostSpending } from './MostSpending';
import { RetirementDates } from './RetirementDates';
import { Strategies } from './Strategies';

export default function HelpView() {
  return (
    <>
      <WithResults component={RetirementDates} />
      <WithResults component={LumpSums} />
      <WithResults component={Reasons} />
      <WithResults component={Sacrifices} />
      <MostSpending />
      <WithResults component={CareInsurance} />
      <Fold title="Would another strategy do better?" section>
        <WithResults component={Strategies} />
      </Fold>
      <Fold title="When is an annuity worth it?" section>
        <AnnuityMap />
      </Fold>
    </>
  );
}
