import { expect, test } from 'vitest';
import { readColumns } from '../../cli/bench/case-file';
import { range } from '../../model/basics/vectors';
import { describeShared, shared } from '../../testing/setups';
import { columnsOf } from './columns';
import { IAM_2012 } from './iam-2012';

const [ages, male, female] = columnsOf(IAM_2012);

test('the annuitants’ table has every age', () => {
  expect(ages).toEqual(range(121));
});

describeShared('the annuitants’ table against an independent copy', () => {
  test('they agree at every age', () => {
    const other = readColumns(shared('data/life-soa-2012-iam-basic.csv'));
    expect(male).toEqual(other('male'));
    expect(female).toEqual(other('female'));
  });
});
