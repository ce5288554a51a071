import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeShared, shared } from '../../testing/setups';
import { creditLines } from './rule-cases';

describeShared('the health credit against an outside engine', () => {
  test('every case is within $5', () => {
    const path = shared('rule-cases/credit.json');
    const { cases } = JSON.parse(readFileSync(path, 'utf8'));
    const lines = creditLines(path);
    expect(lines).toHaveLength(cases.length);
    lines.forEach(({ id, credit }, k) =>
      expect(Math.abs(credit - cases[k].expected.credit), id).toBeLessThan(5),
    );
  });
});
