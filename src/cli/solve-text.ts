import type { Plan } from '../model/plan/plan';
import { lumpSumText } from '../planning/what-would-help/lump-sum';
import { holdingsTable } from '../planning/words/accounts';
import { answerOf } from '../planning/words/answer';
import { includedText } from '../planning/words/care';
import { cautionsOf } from '../planning/words/cautions';
import { ownChoicesText } from '../planning/words/choices';
import { ladderTable } from '../planning/words/ladder';
import { assumptionsText, DISCLAIMER } from '../planning/words/method';
import { moneyTable } from '../planning/words/money';
import { offerRisksText, nothingMetText } from '../planning/words/most-spending';
import { notesOf } from '../planning/words/notes';
import { dollars, paragraph, type Table } from '../planning/words/numbers';
import { stressTable } from '../planning/words/risk';
import { rulesTable } from '../planning/words/rules';
import { stepsOf, stepsTitle } from '../planning/words/steps';
import type { Solved } from './solved';

/** The first column is aligned left, and the others right. */
function tableLines(table: Table | undefined): string[] {
  if (!table) return [];
  const rows = [table.columns, ...table.rows];
  const widths = table.columns.map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const line = (row: readonly string[]) =>
    `  ${row.map((cell, c) => (c === 0 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]))).join('  ')}`.trimEnd();
  return ['', `${table.title.replace(/\w$/, '$&.')} ${table.how}`.trim(), ...rows.map(line)];
}

function offerText(plan: Plan, { optimal }: NonNullable<Solved['most']>): string {
  return optimal
    ? `The most that can be met is about ${dollars(optimal.spending)} a year. ${offerRisksText(plan, optimal)} Add --set spending=${optimal.spending} for that plan.`
    : nothingMetText(plan);
}

export function readable({
  name,
  results,
  stress,
  most,
  own,
  course,
  uploads,
  lumpSums = [],
  dated = [],
}: Solved): string {
  const { outlook } = results;
  const { verdict, sentence, actions, figures } = answerOf(outlook, stress);
  const lines = [
    name,
    '',
    sentence,
    ...actions.map((action) => `- ${action}`),
    figures.map(([label, value]) => `${label}: ${value}.`).join(' '),
    includedText(outlook),
    most && offerText(outlook.plan, most),
    course,
    uploads,
    ...lumpSums.map((weighed) => lumpSumText(weighed.income, weighed)),
    ...[...dated, ...cautionsOf(outlook)].map((caution) => `Caution: ${caution}`),
    ...(verdict === 'unmet'
      ? []
      : [
          '',
          `${stepsTitle(outlook.plan)}.`,
          ...stepsOf(results).map((step, k) => `  ${k + 1}. ${step}`),
          ...tableLines(holdingsTable(outlook)),
          ...tableLines(ladderTable(outlook)),
          ...tableLines(moneyTable(outlook)),
          ...tableLines(rulesTable(outlook)),
          ...tableLines(stressTable(outlook.plan, stress)),
        ]),
    '',
    paragraph(...notesOf(outlook), own && ownChoicesText(own.label, own.trial)),
    `${assumptionsText(outlook.plan)}.`,
    `${DISCLAIMER} --json has the margins, the proof and the paper’s plan.`,
  ];
  // Names come from a file, and must not be able to steer the terminal.
  return lines.flatMap((line) => line?.replace(/\p{Cc}/gu, ' ') ?? []).join('\n');
}
