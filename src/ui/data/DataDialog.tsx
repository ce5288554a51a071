import { useState } from 'react';
import { DATA_SETS, stockAndBondSeries } from '../../data/built-in';
import { toCsv } from '../../data/csv';
import { MAX_FILE_BYTES } from '../../data/reader/reading';
import { messageOf } from '../../model/basics/errors';
import { MAX_ASSETS, type Plan } from '../../model/plan/plan';
import { withUploads, type NewSeries } from '../../planning/editing/data-edits';
import { historyText } from '../../planning/words/uploads';
import { download } from '../../state/download';
import { columnsOf, discard, receiveFiles, tickedSeries, useImports } from '../../state/imports';
import { notify } from '../../state/notices';
import { edit, usePlan } from '../../state/plans';
import { useView } from '../../state/view';
import { FileButton, Fold } from '../form/controls';
import { Dialog } from '../shell/Dialog';
import { FilePreview } from './FilePreview';
import { Sources, Uploads } from './Library';

function downloadTemplate(): void {
  const { inflation } = DATA_SETS['us-since-1928'];
  const series = [...stockAndBondSeries(DATA_SETS['us-since-1928']), inflation];
  const rows = inflation.returns.map((_, k) => [
    inflation.firstYear + k,
    ...series.map(({ returns }) => Number(returns[k].toFixed(4))),
  ]);
  download(
    'returns template',
    'csv',
    new Blob([toCsv([['Year', 'Stocks', 'Bonds', 'Inflation'], ...rows.slice(-30)])], { type: 'text/csv' }),
  );
}

function Paste() {
  const [text, setText] = useState('');
  return (
    <Fold title="Paste a table instead">
      <label className="field">
        Cells copied from a spreadsheet or a web page
        <textarea rows={5} value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <button disabled={text.trim() === ''} onClick={() => receiveFiles([new File([text], 'Pasted table')])}>
        Read it
      </button>
    </Fold>
  );
}

function UseButton({
  series,
  replace,
  blocked,
}: {
  series: readonly NewSeries[];
  replace: boolean;
  blocked: boolean;
}) {
  const plan = usePlan((whole) => whole);
  let next: Plan | undefined;
  let text: string;
  try {
    next = withUploads(plan, series, replace);
    text = historyText(next);
  } catch (error) {
    text = messageOf(error);
  }
  const use = (chosen: Plan) => {
    edit(chosen);
    discard(useImports.getState().imports);
    useView.setState(({ tab }) => ({ dialog: undefined, tab: tab === 'paper' ? tab : 'plan' }));
    const unused = series.some(({ inflation }) => inflation) && !chosen.drawInflation;
    notify({
      topic: 'data',
      kind: 'info',
      text: `The plan now uses ${text}${unused ? ' To use your inflation series, turn on “Draw inflation from history”.' : ''}`,
    });
  };
  return (
    <div>
      <button
        className={replace ? undefined : 'primary'}
        disabled={blocked || !next}
        onClick={() => next && use(next)}
      >
        {replace ? 'Use in place of my assets' : 'Add to my assets'}
      </button>
      <p className={next ? undefined : 'problem'}>{text}</p>
    </div>
  );
}

function Pending() {
  const imports = useImports((state) => state.imports);
  const series = tickedSeries(imports);
  const unsettled = imports.some(
    (one) =>
      one.running ??
      one.reading?.problem?.choice ??
      columnsOf(one).some(({ selected, problem }) => selected && problem),
  );
  return (
    <>
      {imports.map((one) => (
        <FilePreview key={one.id} source={one} />
      ))}
      {series.length > 0 && (
        <section className="card" aria-label="Use these series">
          <h2>Use {series.length === 1 ? 'this' : `these ${series.length}`} series</h2>
          {unsettled && (
            <p className="problem">
              First answer each question above, or uncheck the columns that cannot be read.
            </p>
          )}
          <div className="side-by-side even">
            <UseButton series={series} replace={false} blocked={unsettled} />
            <UseButton series={series} replace blocked={unsettled} />
          </div>
        </section>
      )}
    </>
  );
}

export default function DataDialog() {
  const pending = useImports((state) => state.imports.length > 0);
  return (
    <Dialog title="Market data" wide>
      <Pending />
      <section className="card" aria-label="Use your own returns">
        <h2>{pending ? 'Add more files' : 'Use your own returns'}</h2>
        <p>
          Drop CSV or Excel files anywhere on this page, just as you downloaded them: prices or returns, daily
          to yearly. You see what was understood before anything changes.
        </p>
        <div className="actions">
          <FileButton label="Choose files" primary={!pending} onFiles={receiveFiles} />
          <button onClick={downloadTemplate}>Download a template</button>
        </div>
        <p className="quiet">
          Up to {MAX_FILE_BYTES / 2 ** 20} MB a file and {MAX_ASSETS} assets a plan. Use series in the
          currency that you spend. Files never leave your browser.
        </p>
        <Paste />
      </section>
      <Uploads />
      <Sources />
    </Dialog>
  );
}
