import { DATA_SETS, type DataSet, type Source } from '../../data/built-in';
import { FORECAST_SOURCE } from '../../data/forecast';
import { LIFE_TABLE_SOURCE } from '../../data/life-tables';
import { MAX_ASSETS } from '../../model/plan/plan';
import {
  withAsset,
  withExpectedReturn,
  withInflation,
  withKind,
  withoutUpload,
} from '../../planning/editing/data-edits';
import { edit, usePlan } from '../../state/plans';
import { Checkbox, Fold, TextField } from '../form/controls';
import { Lines } from '../shell/lists';
import { SeriesFacts } from './SeriesFacts';
import { UploadFacts } from './UploadFacts';

export function Uploads() {
  const plan = usePlan((whole) => whole);
  if (plan.uploads.length === 0) return null;
  return (
    <section className="card" aria-label="Your uploaded series">
      <h2>Your uploaded series</h2>
      {plan.uploads.map((series, k) => {
        const [used, inflation] = [plan.assets.includes(series.id), plan.inflationSeries === series.id];
        return (
          <fieldset key={series.id} className="column">
            <legend>{series.name || 'Unnamed'}</legend>
            <div className="column-fields">
              <TextField
                label="Name"
                value={series.name}
                onChange={(name) => edit({ uploads: plan.uploads.with(k, { ...series, name }) }, series.id)}
              />
              <Checkbox
                label="Invest in it"
                value={used}
                disabled={inflation || (!used && plan.assets.length >= MAX_ASSETS)}
                onChange={(next) => edit(withAsset(plan, series.id, next))}
              />
              <Checkbox
                label="This is inflation"
                value={inflation}
                onChange={(next) => edit(withInflation(plan, next ? series.id : null))}
              />
            </div>
            <UploadFacts
              label={`upload ${k + 1}`}
              upload={{ ...series, inflation, expected: plan.expectedReturns[series.id] }}
              onKind={(kind) => edit(withKind(plan, series.id, kind))}
              onExpected={(expected) => edit(withExpectedReturn(plan, series.id, expected))}
            />
            <button onClick={() => edit(withoutUpload(plan, series.id))}>Remove</button>
          </fieldset>
        );
      })}
    </section>
  );
}

function SourceNote({ source, assets = [] }: { source: Source; assets?: DataSet['assets'] }) {
  return (
    <>
      <h3>
        {source.name}, {source.years}
      </h3>
      <p>
        {source.publisher} {source.terms}
      </p>
      <Lines lines={source.notes} />
      {assets.length > 0 && (
        <Fold title="What each series really is">
          {assets.map((series) => (
            <div key={series.id} className="column">
              <strong>{series.name}.</strong> {series.description}.
              <SeriesFacts name={series.name} series={series} />
            </div>
          ))}
        </Fold>
      )}
    </>
  );
}

export function Sources() {
  return (
    <section className="card" aria-label="Built-in data">
      <h2>Built-in data</h2>
      {Object.values(DATA_SETS).map(({ source, assets }) => (
        <SourceNote key={source.name} source={source} assets={assets} />
      ))}
      <SourceNote source={FORECAST_SOURCE} />
      <SourceNote source={LIFE_TABLE_SOURCE} />
    </section>
  );
}
