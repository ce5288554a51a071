import * as z from 'zod/mini';
import { InputError } from '../basics/errors';
import { printable } from '../basics/printable';
import {
  CASH_FLOW_INPUTS,
  EXPENSE_INPUTS,
  INCOME_INPUTS,
  INPUTS,
  OWNED_INPUTS,
  rangeProblem,
  RETURN_INPUT,
  SHARE_INPUT,
  type Input,
  type NumberInput,
} from './inputs';
import {
  CHOICES,
  FOLLOWERS,
  MAX_ASSETS,
  MAX_CASH_FLOWS,
  MAX_NAME_LENGTH,
  MAX_UPLOADS,
  type Plan,
} from './plan';
import { ASSET_KINDS, ISSUERS, MAX_RETURN } from '../markets/history';

const MAX_SERIES_YEARS = 601;
/** Far more than there are series, as a record may keep the ids of those that have gone. */
const MAX_KEYS = 1000;
const BANDS = 5;
const AMOUNT_PROBLEM = 'must be an amount of 0 or more';
const LEVEL_PROBLEM = 'must be a price level from 0.01 to 10,000';

function numberSchema(input: NumberInput) {
  const error = rangeProblem(input, NaN);
  return z.number(error).check(z.refine((value) => rangeProblem(input, value) === undefined, error));
}

const yesOrNo = z.boolean('must be true or false');
const oneOf = (options: readonly string[]) => z.enum(options, `must be one of ${options.join(', ')}`);

function schemaOf(input: Input): z.ZodMiniType {
  if ('unit' in input) return numberSchema(input);
  return 'options' in input ? oneOf(Object.keys(input.options)) : yesOrNo;
}

/** Most incomes have no offer, and most expenses are needs, so a file may leave these out. */
const OPTIONAL = ['lumpSum', 'want'];

const eachInput = (inputs: Record<string, Input>) =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, input]) => [
      key,
      OPTIONAL.includes(key) ? z.prefault(schemaOf(input), input.default) : schemaOf(input),
    ]),
  );

/** Its length is checked before its items, since each bad item of a huge list would be written up. */
const list = <Item extends z.ZodMiniType>(item: Item, most: number) =>
  z.pipe(
    z.array(z.unknown(), 'must be a list').check(z.maxLength(most, `may hold at most ${most} items`)),
    z.array(item) as z.ZodMiniType<z.output<Item>[], unknown[]>,
  );
const text = z
  .string('must be text')
  .check(z.maxLength(MAX_NAME_LENGTH, `may have at most ${MAX_NAME_LENGTH} characters`));
const name = z.pipe(text, z.transform(printable));
/** Ids are the keys of plain objects, where one such as `__proto__` or `constructor` would find a built-in property. */
const safeId = (id: string) => (id in Object.prototype ? `${id} (upload)` : id);
const id = z.pipe(text, z.transform(safeId));
const withSafeKeys = (record: unknown) =>
  typeof record === 'object' && record !== null && !Array.isArray(record)
    ? Object.fromEntries(Object.entries(record).map(([key, value]) => [safeId(key), value]))
    : record;
const isSmall = (value: unknown) => Object.keys(Object(value) as object).length <= MAX_KEYS;
const byAsset = (input: NumberInput, what: string) =>
  z.pipe(
    z.pipe(
      z.any().check(z.refine(isSmall, { error: `may name at most ${MAX_KEYS} assets`, abort: true })),
      z.transform(withSafeKeys),
    ),
    z.record(text, numberSchema(input), `must give a ${what} for each asset`),
  );
const shares = byAsset(SHARE_INPUT, 'share');
const cashFlows = (inputs: Record<string, Input>) =>
  list(
    z.object(
      { name, ...eachInput(CASH_FLOW_INPUTS), indexed: yesOrNo, ...eachInput(inputs) },
      'must be an income or expense',
    ),
    MAX_CASH_FLOWS,
  );
const returnProblem = `must be a return above -1 and at most ${MAX_RETURN}`;
const series = z.object(
  {
    id,
    name,
    kind: oneOf(ASSET_KINDS),
    issuer: z.optional(oneOf(ISSUERS)),
    firstYear: numberSchema(INPUTS.firstYear),
    returns: list(
      z.number(returnProblem).check(z.gt(-1, returnProblem), z.lte(MAX_RETURN, returnProblem)),
      MAX_SERIES_YEARS,
    ).check(z.minLength(1, 'is empty')),
  },
  'must be a series',
);

const dollars = z.number(AMOUNT_PROBLEM).check(z.gte(0, AMOUNT_PROBLEM));
const journal = list(
  z.object(
    {
      year: numberSchema(INPUTS.startYear),
      prices: z.number(LEVEL_PROBLEM).check(z.gte(0.01, LEVEL_PROBLEM), z.lte(1e4, LEVEL_PROBLEM)),
      wealth: dollars,
    },
    'must be a year’s entry',
  ),
  MAX_CASH_FLOWS,
).check(
  z.refine(
    (entries) => entries.every(({ year }, k) => k === 0 || year > entries[k - 1].year),
    'must be in order of year',
  ),
);
const firstBands = list(list(dollars, INPUTS.horizon.max + 1), BANDS).check(
  z.refine(
    (bands) =>
      bands.length === 0 ||
      (bands.length === BANDS && bands.every(({ length }) => length > 0 && length === bands[0].length)),
    `must be empty, or ${BANDS} lists of one length`,
  ),
);

const shape = list(numberSchema(SHARE_INPUT), INPUTS.ladderYears.max);
const ladderParts = list(
  z.object({ account: schemaOf(OWNED_INPUTS.account), shape }, 'must be an account’s part of a ladder'),
  Object.keys(OWNED_INPUTS.account.options).length,
).check(z.minLength(1, 'is empty'));

const PlanSchema = z.object(
  {
    ...eachInput(INPUTS),
    incomes: cashFlows(INCOME_INPUTS),
    expenses: cashFlows(EXPENSE_INPUTS),
    assets: list(id, MAX_ASSETS),
    uploads: list(series, MAX_UPLOADS),
    inflationSeries: z.nullable(id),
    assetLimits: shares,
    expectedReturns: byAsset(RETURN_INPUT, 'return'),
    ownMix: shares,
    following: list(oneOf(FOLLOWERS), FOLLOWERS.length),
    fixed: list(oneOf(CHOICES), CHOICES.length),
    notBenefits: list(name, MAX_CASH_FLOWS),
    owned: list(
      z.object(
        {
          name,
          ...eachInput(OWNED_INPUTS),
          shape: z.optional(shape),
          parts: z.optional(ladderParts),
        },
        'must be an annuity or a ladder',
      ),
      MAX_CASH_FLOWS,
    ),
    journal,
    firstBands,
  },
  'must be an object',
);

/** Checks each input on its own. Whether they fit together is for `setupOf` to say. */
export function parsePlan(value: unknown): Plan {
  const parsed = PlanSchema.safeParse(value);
  if (parsed.success) return parsed.data as unknown as Plan;
  const { path, message } = parsed.error.issues[0];
  const given = path.reduce((within, key) => (Object(within) as Record<PropertyKey, unknown>)[key], value);
  const where = printable(path.join('.').slice(0, 2 * MAX_NAME_LENGTH));
  throw new InputError(
    `${path.length > 0 ? `The plan’s “${where}”` : 'The plan'} ${given === undefined ? 'is missing' : message}.`,
  );
}
