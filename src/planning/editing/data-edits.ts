import type { AssetKind } from '../../data/asset-kinds';
import { DATA_SETS } from '../../data/built-in';
import { extendsSeries, inflationOf, offeredSeries, setupOf, sharedYears } from '../../data/setup';
import { InputError } from '../../model/basics/errors';
import { FEWEST_SHARED_YEARS, yearsToFit } from '../../model/markets/extension';
import { commonSpan, covers, spanOf, type Series } from '../../model/markets/history';
import { MAX_ASSETS, MAX_UPLOADS, type Plan } from '../../model/plan/plan';
import { parsePlan } from '../../model/plan/schema';
import { followed } from './following';

export interface NewSeries extends Omit<Series, 'id' | 'filled'> {
  readonly inflation: boolean;
  /** The compound return after inflation that the user expects in place of the forecast's. */
  readonly expected?: number;
}

/** The years that the assets can be given. The plan keeps all of them while it fills none in, so that it can later. */
const reachOf = (plan: Plan) => sharedYears({ ...plan, steady: true, extendSeries: true });

/** Applies a change of data. The years follow it, unless the user had narrowed them and they still fit. */
function withData(plan: Plan, changes: Partial<Plan>): Plan {
  const offered = offeredSeries({ ...plan, ...changes }).map(({ id }) => id);
  const next = {
    ...plan,
    ...changes,
    assets: offered.filter((id) => (changes.assets ?? plan.assets).includes(id)),
  };
  const [before, after] = [plan, next].map(reachOf);
  const narrowed = before && (plan.firstYear > before[0] || plan.lastYear < before[1]);
  if (!after || (narrowed && plan.firstYear <= after[1] && after[0] <= plan.lastYear)) return next;
  return { ...next, firstYear: after[0], lastYear: after[1] };
}

const ALL_YEARS = { firstYear: -Infinity, lastYear: Infinity };

/** For a new history, on which an earlier choice of years has no bearing. */
function withNewHistory(plan: Plan, changes: Partial<Plan>): Plan {
  const next = withData({ ...plan, ...ALL_YEARS }, changes);
  return Number.isFinite(next.firstYear)
    ? next
    : { ...next, firstYear: plan.firstYear, lastYear: plan.lastYear };
}

export function withDataSet(plan: Plan, dataSet: Plan['dataSet']): Plan {
  return withNewHistory(plan, { dataSet, assets: DATA_SETS[dataSet].assets.map(({ id }) => id) });
}

export function withAsset(plan: Plan, id: string, used: boolean): Plan {
  return withData(plan, {
    assets: used ? [...plan.assets, id] : plan.assets.filter((other) => other !== id),
  });
}

export function withInflation(plan: Plan, inflationSeries: string | null): Plan {
  return withData(plan, { inflationSeries });
}

/** Only what a plan stores of a series. */
function uploadOf(id: string, { name, kind, issuer, firstYear, returns }: Omit<Series, 'id'>): Series {
  return { id, name, kind, ...(issuer && { issuer }), firstYear, returns };
}

const without = (byAsset: Plan['ownMix'], id: string) =>
  Object.fromEntries(Object.entries(byAsset).filter(([other]) => other !== id));

export function withKind(plan: Plan, id: string, { kind, issuer }: AssetKind): Plan {
  return {
    ...plan,
    uploads: plan.uploads.map((upload) =>
      upload.id === id ? uploadOf(id, { ...upload, kind, issuer }) : upload,
    ),
  };
}

/** With no return, the asset follows the forecast again. */
export function withExpectedReturn(plan: Plan, id: string, expected: number | undefined): Plan {
  const others = without(plan.expectedReturns, id);
  return { ...plan, expectedReturns: expected === undefined ? others : { ...others, [id]: expected } };
}

export function withoutUpload(plan: Plan, id: string): Plan {
  const next = withData(plan, {
    uploads: plan.uploads.filter((upload) => upload.id !== id),
    inflationSeries: plan.inflationSeries === id ? null : plan.inflationSeries,
    assetLimits: without(plan.assetLimits, id),
    expectedReturns: without(plan.expectedReturns, id),
    ownMix: without(plan.ownMix, id),
  });
  return next.assets.length > 0 ? next : withDataSet(next, plan.dataSet);
}

/** Years that no inflation series covers are kept, and inflation is then fixed. The answer cautions about that. */
function withUsableInflation(plan: Plan): Plan {
  const shared = sharedYears(plan);
  const covered = !shared || covers(inflationOf(plan), commonSpan([shared, [plan.firstYear, plan.lastYear]]));
  return covered ? plan : { ...plan, drawInflation: false };
}

/** Adds series to the plan's assets, or puts them in their place. It throws if the plan could not then be solved. */
export function withUploads(plan: Plan, added: readonly NewSeries[], replace: boolean): Plan {
  const last = Math.max(0, ...plan.uploads.map(({ id }) => Number(/^upload-(\d{1,9})$/.exec(id)?.[1] ?? 0)));
  const uploads = added.map((series, k) => uploadOf(`upload-${last + k + 1}`, series));
  const inflation = uploads.filter((_, k) => added[k].inflation);
  const assets = [
    ...(replace ? [] : plan.assets),
    ...uploads.filter((_, k) => !added[k].inflation).map(({ id }) => id),
  ];
  if (inflation.length > 1) throw new InputError('Only one series can be marked as inflation.');
  if (assets.length > MAX_ASSETS)
    throw new InputError(`That makes ${assets.length} assets, and a plan can have ${MAX_ASSETS}.`);
  if (plan.uploads.length + uploads.length > MAX_UPLOADS)
    throw new InputError(`A plan can keep ${MAX_UPLOADS} uploaded series. Remove some first.`);
  const builtIn = spanOf(DATA_SETS[plan.dataSet].inflation);
  const short = !replace && extendsSeries(plan) && uploads.find((upload) => !yearsToFit(upload, builtIn));
  if (short)
    throw new InputError(
      `“${short.name}” has fewer than ${FEWEST_SHARED_YEARS} of the years ${builtIn.join('–')}, which is too few to fill in the rest. Find a longer history of it.`,
    );
  const typed = uploads.flatMap(({ id }, k) => {
    const { expected } = added[k];
    return expected === undefined ? [] : [[id, expected] as const];
  });
  const changes = {
    expectedReturns: { ...plan.expectedReturns, ...Object.fromEntries(typed) },
    assets,
    uploads: [...plan.uploads, ...uploads],
    inflationSeries: inflation[0]?.id ?? plan.inflationSeries,
  };
  const next = followed(withUsableInflation((replace ? withNewHistory : withData)(plan, changes)));
  setupOf(parsePlan(next));
  return next;
}
