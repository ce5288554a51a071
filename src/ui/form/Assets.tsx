import { chosenSeries, offeredSeries, sharedYears } from '../../data/setup';
import { spanOf } from '../../model/markets/history';
import { SHARE_INPUT } from '../../model/plan/inputs';
import { MAX_ASSETS } from '../../model/plan/plan';
import { withAsset } from '../../planning/editing/data-edits';
import { edit, usePlan } from '../../state/plans';
import { assetColour, Swatch } from '../charts/palette';
import { Checkbox } from './controls';
import { NumberField } from './NumberField';
import { Setting } from './Setting';

export function Years() {
  const available = usePlan((plan) => sharedYears(plan)?.join('–'));
  const help = available ? `The chosen assets cover ${available}.` : 'The chosen assets share no year.';
  return (
    <div className="pair">
      <Setting name="firstYear" help={help} />
      <Setting name="lastYear" help="Years outside that are not used." />
    </div>
  );
}

export function AssetChoice() {
  const plan = usePlan((whole) => whole);
  return (
    <fieldset>
      <legend>Assets to invest in</legend>
      {offeredSeries(plan).map((series) => {
        const used = plan.assets.includes(series.id);
        return (
          <Checkbox
            key={series.id}
            label={
              <>
                <Swatch colour={assetColour(plan, series.id)} /> {series.name}{' '}
                <span className="quiet">{spanOf(series).join('–')}</span>
              </>
            }
            value={used}
            disabled={!used && plan.assets.length >= MAX_ASSETS}
            onChange={(next) => edit(withAsset(plan, series.id, next))}
          />
        );
      })}
    </fieldset>
  );
}

/** A share of savings for each asset in use, and for any other ids given. */
export function Shares({
  field,
  missing,
  first = [],
}: {
  field: 'assetLimits' | 'ownMix';
  missing: number;
  first?: readonly { id: string; name: string }[];
}) {
  const plan = usePlan((whole) => whole);
  return (
    <div className="shares">
      {[...first, ...chosenSeries(plan)].map(({ id, name }) => (
        <NumberField
          key={id}
          className="inline"
          input={SHARE_INPUT}
          label={name}
          help=""
          value={plan[field][id] ?? missing}
          onChange={(share) => edit({ [field]: { ...plan[field], [id]: share } })}
        />
      ))}
    </div>
  );
}
