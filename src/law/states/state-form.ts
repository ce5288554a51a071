/** A state's law as it applies to one return. All that the filers' ages and status settle is worked out here, once. */

import { figuresFor, statusFigures } from '../figures';
import type { Heading } from '../schedule';
import type { StateCode } from './names';
import { LINE, type Pair, type Points, type Provision, type Scale, type StateLaw } from './rules';
import { TABLE_YEAR } from './shorthand';
import { A_TO_L } from './table-a-l';
import { M_TO_N } from './table-m-n';
import { O_TO_W } from './table-o-w';

const TABLE: Record<StateCode, StateLaw> = { ...A_TO_L, ...M_TO_N, ...O_TO_W };

export const stateSource = (code: StateCode): string => TABLE[code].source;

const pick = (pair: Pair, joint: boolean) => (typeof pair === 'number' ? pair : pair[joint ? 1 : 0]);

function pointsOf(times: Pair | Scale, joint: boolean): Points {
  if (typeof times === 'object' && 'single' in times) return joint ? times.joint : times.single;
  return [0, pick(times, joint)];
}

/** `people` are those of the right age. It is `linked` to the provision before it only if that applies too. */
function termsOf(provision: Provision, joint: boolean, people: number, linked: boolean) {
  const { amount, each, taper } = provision;
  const points = pointsOf(provision.times ?? 1, joint);
  return {
    lines: (provision.of ?? []).map((line) => LINE[line]),
    share: joint ? people / 2 : 1,
    limit: each === undefined ? pick(amount ?? Infinity, joint) : people * pick(each, joint),
    lessBenefits: provision.lessBenefits ?? false,
    mostWages: provision.mostWages ?? Infinity,
    /** The multiplier at the lowest incomes, and the points of its scale if it has one. */
    factor: points[1],
    points: points.length > 2 ? Float64Array.from(points) : undefined,
    limitLast: provision.limitLast ?? false,
    taperRate: taper?.rate ?? 0,
    taperFrom: pick(taper?.from ?? 0, joint),
    by: LINE[provision.by ?? 'federalAgi'],
    sharesLimit: linked && provision.previous === 'shares',
    greater: linked && provision.previous === 'greater',
    indexedLimit: provision.indexed !== undefined,
    indexedThresholds: provision.indexed === 'all',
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

const isFixed = ({ lines, lessBenefits, mostWages, points, limitLast, taperRate }: Terms) =>
  lines.length === 0 && !lessBenefits && mostWages === Infinity && !points && !limitLast && taperRate === 0;

const peopleFor = ({ fromAge = 0, underAge = Infinity }: Provision, ages: readonly number[]) =>
  ages.filter((age) => age >= fromAge && age < underAge).length;

function partOf(provisions: readonly Provision[] = [], ages: readonly number[]): Part {
  const part = new Part();
  const people = provisions.map((provision) => peopleFor(provision, ages));
  provisions.forEach((provision, k) => {
    if (people[k] === 0) return;
    const terms = termsOf(provision, ages.length > 1, people[k], people[k - 1] > 0);
    if (!isFixed(terms) || provision.previous || provisions[k + 1]?.previous) part.others.push(terms);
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
  return {
    brackets: bracketsOf(law, joint),
    indexedBrackets: law.indexedBrackets ?? false,
    taxesBenefits: law.taxesBenefits ?? false,
    exclusions: partOf(law.exclusions, ages),
    deductions: partOf(law.deductions, ages),
    surcharges: partOf(law.surcharges, ages),
    credits: partOf(law.credits, ages),
    federalDeduction: federal.standardDeduction + seniors * federal.ageAddition,
    /** A return's `index` counts from the newest federal figures, whose own rise covers the years since the table's. */
    rise: statusFigures(year, false).standardDeduction / statusFigures(TABLE_YEAR, false).standardDeduction,
  };
}

export type StateForm = Readonly<ReturnType<typeof formOf>>;

const known = new Map<string, StateForm>();

/** `ages` are those on the return, at the year's end. Returns that the law treats alike share one record. */
export function stateFormOf(code: StateCode, heading: Heading, ages: readonly number[]): StateForm {
  const { exclusions = [], deductions = [], surcharges = [], credits = [] } = TABLE[code];
  const people = [...exclusions, ...deductions, ...surcharges, ...credits].map((one) => peopleFor(one, ages));
  const key = `${code} ${figuresFor(heading.year).year} ${heading.joint} ${heading.seniors} ${people}`;
  const form = known.get(key) ?? formOf(code, heading, ages);
  known.set(key, form);
  return form;
}
