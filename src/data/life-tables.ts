import type { LifeTable } from '../model/lives/mortality';
import type { Plan } from '../model/plan/plan';
import { columnsOf } from './tables/columns';
import { SSA_LIFE } from './tables/ssa-life';

const [, male2014, female2014, male2023, female2023] = columnsOf(SSA_LIFE);

export const LIFE_TABLES: Record<Plan['lifeTable'], LifeTable> = {
  'ssa-2014': { male: male2014, female: female2014 },
  'ssa-2023': { male: male2023, female: female2023 },
};

export const LIFE_TABLE_SOURCE = {
  name: 'Period life tables for men and women',
  publisher:
    'US Social Security Administration, historical death probabilities of the 2026 Trustees Report, as quoted in PolicyEngine/microcosm-dynamics on GitHub.',
  years: '2014 and 2023, ages 0 to 119',
  terms: 'A work of the US government, in the public domain.',
  notes: [
    'The 2014 table is SSA’s later revision of the paper’s Table 1: a man of 65 has 0.0157 here and 0.0158 there.',
    'A period table assumes no further gains in life span, and annuity buyers tend to outlive it.',
  ],
};
