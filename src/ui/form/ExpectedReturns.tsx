import { historyOf } from '../../data/setup';
import { SURVEY } from '../../data/tables/market';
import { InputError } from '../../model/basics/errors';
import { realReturns } from '../../model/markets/centring';
import { RETURN_INPUT } from '../../model/plan/inputs';
import type { Plan } from '../../model/plan/plan';
import { percent } from '../../planning/words/numbers';
import { edit, usePlan } from '../../state/plans';
import { NumberField } from './NumberField';
import { Setting } from './Setting';

/** There are none while the data does not fit together, which the form says by the field at fault. */
function expectedOf(plan: Plan) {
  try {
    const history = historyOf(plan);
    return realReturns(history, plan).map((real, i) => ({ ...history.assets[i], real }));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** What each asset is taken to earn. Under the forecast the user may type their own. */
export function ExpectedReturns() {
  const plan = usePlan((open) => open);
  const { forecast, expectedReturns } = plan;
  const assets = expectedOf(plan);
  return (
    <>
      <Setting name="forecast" />
      <fieldset>
        <legend>Expected returns, after inflation</legend>
        <p className="aside">
          Compound, and before your pessimism.{' '}
          {forecast
            ? `They come from ${SURVEY.name}, and bonds follow the TIPS yield until you type them.`
            : `As in history: ${assets.map(({ name, real }) => `${name} ${percent(real, 1)}`).join(', ')}.`}
        </p>
        {forecast && (
          <div className="shares">
            {assets.map(({ id, name, real }) => (
              <NumberField
                key={id}
                className="inline"
                input={RETURN_INPUT}
                label={`${name}, a year`}
                help=""
                value={expectedReturns[id] ?? Number(real.toFixed(4))}
                onChange={(typed) => edit({ expectedReturns: { ...expectedReturns, [id]: typed } })}
              />
            ))}
          </div>
        )}
        {forecast && Object.keys(expectedReturns).length > 0 && (
          <button className="link whose" onClick={() => edit({ expectedReturns: {} })}>
            Use our expected returns
          </button>
        )}
      </fieldset>
    </>
  );
}
