/** A state's law as it applies to one return. All that the filers' ages and status settle is worked out here, once. A yes or no is 1 or 0, which V8 tests faster. */

import { EARLY_WITHDRAWAL_AGE } from '../distributions';
import { figuresFor, statusFigures } from '../figures';
import type { Heading } from '../schedule';
import type { StateCode } from './names';
import {
  COLUMN,
  LINE,
  type Line,
  type Pair,
  type Points,
  type Provision,
  type Scale,
  type StateLaw,
} from './rules';
import { TABLE_YEAR } from './shorthand';
import { A_TO_L } from './table-a-l';
import { M_TO_N } from './table-m-n';
import { O_TO_W } from './table-o-w';

export const TABLE: Record<StateCode, StateLaw> = { ...A_TO_L, ...M_TO_N, ...O_TO_W };

const pick = (pair: Pair, joint: boolean) => (typeof pair === 'number' ? pair : pair[joint ? 1 : 0]);

function pointsOf(times: Pair | Scale, joint: boolean): Points {
  if (typeof times === 'object' && 'single' in times) return joint ? times.joint : times.single;
  return [0, pick(times, joint)];
}

const EARLY = { underAge: EARLY_WITHDRAWAL_AGE };

/** By person, the older first: whether they are of the right age. The year of turning 59 counts as 59½, whatever the month of birth. */
const ofAge = ({ fromAge = 0, underAge = Infinity }: Provision, ages: readonly number[]) =>
  ages.map((age) => age >= Math.floor(fromAge) && age < Math.floor(underAge));

/** It is `linked` to the provision before it only if that applies too. */
function termsOf(provision: Provision, ages: readonly number[], linked: boolean) {
  const { of, except = [], amount, each, taper, own = Boolean(of && each) } = provision;
  const joint = ages.length > 1;
  const [older, younger] = ofAge(provision, ages);
  const apart = joint && (own || (of !== undefined && older !== younger));
  const people = older && younger && !apart ? 2 : 1;
  const points = pointsOf(provision.times ?? 1, joint);
  const anyEarly = ofAge(EARLY, ages).includes(true);
  return {
    lines: (of ?? []).map((line) => LINE[line]),
    except: except.filter((line) => line !== 'early' || anyEarly).map((line) => LINE[line]),
    /** The columns of the worksheet in which it is worked out. */
    firstColumn: apart ? COLUMN[older ? 'older' : 'younger'] : COLUMN.whole,
    lastColumn: apart ? COLUMN[younger ? 'younger' : 'older'] : COLUMN.whole,
    limit: each === undefined ? pick(amount ?? Infinity, joint) : people * pick(each, joint),
    lessBenefits: Number(provision.lessBenefits ?? false),
    mostWages: provision.mostWages ?? Infinity,
    leastEach: joint ? (provision.leastEach ?? 0) : 0,
    /** The multiplier at the lowest incomes, and the points of its scale if it has one. */
    factor: points[1],
    points: points.length > 2 ? Float64Array.from(points) : undefined,
    limitLast: Number(provision.limitLast ?? false),
    taperRate: taper?.rate ?? 0,
    taperFrom: pick(taper?.from ?? 0, joint),
    by: LINE[provision.by ?? 'federalAgi'],
    sharesLimit: Number(linked && provision.previous === 'shares'),
    greater: Number(linked && provision.previous === 'greater'),
    replaces: Number(provision.previous === 'replaces'),
    indexedLimit: Number(provision.indexed !== undefined),
    indexedThresholds: Number(provision.indexed === 'all'),
  };
}

/** A provision that applies, with every field present so that all have one shape. */
export type Terms = Readonly<ReturnType<typeof termsOf>>;

/** The exclusions, the deductions, the surcharges or the credits. Those that no income moves are already added up. */
export class Part {
  flat = 0;
  indexed = 0;
  readonly others: Terms[] = [];
}

const isOwn = ({ firstColumn }: Terms) => firstColumn !== COLUMN.whole;

const isFixed = ({ lines, lessBenefits, mostWages, points, limitLast, taperRate }: Terms) =>
  lines.length === 0 && !lessBenefits && mostWages === Infinity && !points && !limitLast && taperRate === 0;

function partOf(provisions: readonly Provision[] = [], ages: readonly number[]): Part {
  const part = new Part();
  const applies = provisions.map((provision) => ofAge(provision, ages).includes(true));
  provisions.forEach((provision, k) => {
    if (!applies[k]) return;
    const terms = termsOf(provision, ages, applies[k - 1] ?? false);
    if (!isFixed(terms) || isOwn(terms) || provision.previous || provisions[k + 1]?.previous)
      part.others.push(terms);
    else part[terms.indexedLimit ? 'indexed' : 'flat'] += terms.limit * terms.factor;
  });
  return part;
}

/** Each bracket's foot, its rate, and the tax at its foot, in turn. */
function bracketsOf({ brackets = [], joint: couple = brackets }: StateLaw, joint: boolean): Float64Array {
  const own = !joint || couple === 'doubled' ? brackets : couple;
  const scale = joint && couple === 'doubled' ? 2 : 1;
  const all: number[] = [];
  for (let at = 0, below = 0; at < own.length; at += 2) {
    if (at > 0) below += own[at - 1] * scale * (own[at] - own[at - 2]);
    all.push(scale * own[at], own[at + 1], below);
  }
  return Float64Array.from(all);
}

function formOf(code: StateCode, { year, joint, seniors }: Heading, ages: readonly number[]) {
  const law = TABLE[code];
  const federal = statusFigures(year, joint);
  const parts = [law.exclusions, law.deductions, law.surcharges, law.credits].map((part) =>
    partOf(part, ages),
  );
  const [exclusions, deductions, surcharges, credits] = parts;
  const terms = parts.flatMap(({ others }) => others);
  const reads = (...names: Line[]) =>
    terms.some(({ lines, except }) => names.some((name) => [...lines, ...except].includes(LINE[name])));
  const apart = joint ? law.apart : undefined;
  const split = apart !== undefined || terms.some(isOwn);
  const byOwner = split || (joint && reads('lesserWages')) || terms.some(({ leastEach }) => leastEach > 0);
  return {
    /** Whether the tax can depend on the kinds of income, on whose they are, and on how tax-deferred money comes out. */
    byKind: Number(byOwner || reads('wages', 'pensions', 'rent', 'ira', 'homeGain')),
    byOwner: Number(byOwner),
    byWithdrawal: Number(split || reads('early', 'conversions')),
    apart,
    brackets: bracketsOf(law, joint),
    indexedBrackets: Number(law.indexedBrackets ?? false),
    taxesBenefits: Number(law.taxesBenefits ?? false),
    taxesDeferrals: Number(law.taxesDeferrals ?? false),
    losses: law.losses,
    homePriceUnder: law.homePriceUnder ?? Infinity,
    exclusions,
    deductions,
    surcharges,
    credits,
    federalDeduction: federal.standardDeduction + seniors * federal.ageAddition,
    /** A return's `index` counts from the newest federal figures, whose own rise covers the years since the table's. */
    rise: statusFigures(year, false).standardDeduction / statusFigures(TABLE_YEAR, false).standardDeduction,
  };
}

export type StateForm = Readonly<ReturnType<typeof formOf>>;

const known = new Map<string, StateForm>();

/** `onReturn` are the ages of those on the return, at the year's end. Returns that the law treats alike share one record. */
export function stateFormOf(code: StateCode, heading: Heading, onReturn: readonly number[]): StateForm {
  const ages = onReturn.toSorted((a, b) => b - a);
  const { exclusions = [], deductions = [], surcharges = [], credits = [] } = TABLE[code];
  const people = [EARLY, ...exclusions, ...deductions, ...surcharges, ...credits].map((one) =>
    ofAge(one, ages),
  );
  const key = `${code} ${figuresFor(heading.year).year} ${heading.joint} ${heading.seniors} ${people}`;
  const form = known.get(key) ?? formOf(code, heading, ages);
  known.set(key, form);
  return form;
}
