import { InputError } from '../model/basics/errors';
import { printable } from '../model/basics/printable';
import { DEFAULT_PLAN, MAX_NAME_LENGTH, type Plan } from '../model/plan/plan';
import { parsePlan } from '../model/plan/schema';
import { faultText } from './json-fault';
import { VERSION, migrated, upgradeNotice } from './migrations';
import { isObject, quotedKey, unknownKeys, unknownKeysText } from './unknown-keys';

const FORMAT = 'longview-plan';
const MAX_BYTES = 5 * 2 ** 20;
/** No plan nests half as deep, and code that walks a far deeper value runs out of stack. */
const MAX_DEPTH = 10;

/** A named plan. Files, links and browser storage all hold it as the same JSON. */
export interface PlanDocument {
  readonly name: string;
  readonly plan: Plan;
  /** What to tell the user once, on opening it: of an upgrade, or of keys that mean nothing to Longview. It is never stored. */
  readonly notice?: string;
}

export function documentText({ name, plan }: PlanDocument, indent?: number): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, name, plan }, null, indent);
}

export function checkDocumentSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw new InputError(`It is larger than any plan can be (${MAX_BYTES / 2 ** 20} MB).`);
}

function isDeeper(value: unknown, depth: number): boolean {
  if (!isObject(value)) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeper(inner, depth - 1));
}

function checkDepth(plan: unknown): void {
  if (!isObject(plan) || Array.isArray(plan)) return;
  const key = Object.entries(plan).find(([, value]) => isDeeper(value, MAX_DEPTH))?.[0];
  if (key !== undefined) throw new InputError(`The plan’s ${quotedKey(key)} is nested too deeply.`);
}

/** An input that is missing may have been misspelt, so a refusal names the unknown keys too. */
function checkedPlan(given: unknown): Plan {
  try {
    return parsePlan(given);
  } catch (error) {
    const unknown = unknownKeysText(unknownKeys(given, DEFAULT_PLAN, 1));
    throw error instanceof InputError && unknown ? new InputError(`${error.message} ${unknown}`) : error;
  }
}

export function parseDocument(text: string): PlanDocument {
  checkDocumentSize(text.length);
  let value: Partial<Record<'format' | 'version' | 'name' | 'plan', unknown>> | null;
  const json = text.replace(/^\uFEFF/, '');
  try {
    value = JSON.parse(json) as typeof value;
  } catch {
    throw new InputError(
      `It is damaged, cut short or not a plan: it is not valid JSON, and ${faultText(json)}.`,
    );
  }
  if (value?.format !== FORMAT) throw new InputError('It is not a Longview plan.');
  if (typeof value.version === 'number' && value.version > VERSION) {
    throw new InputError(
      `It was saved by a newer Longview (format ${value.version}; this one reads up to ${VERSION}). Update Longview to open it.`,
    );
  }
  const { version } = value;
  if (typeof version === 'string' && /^\s*\d{1,9}(\.0*)?\s*$/.test(version))
    throw new InputError(
      `Its version is the text "${version.trim()}", and must be a number. Remove the quotation marks.`,
    );
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new InputError('It is damaged: its format version is missing or unknown.');
  if (typeof value.name !== 'string') throw new InputError('It is damaged: it has no name.');
  checkDepth(value.plan);
  const given = migrated(value.plan, version);
  const document = { name: printable(value.name.slice(0, MAX_NAME_LENGTH)), plan: checkedPlan(given) };
  const unknown = [
    ...unknownKeys(value, { format: FORMAT, version, ...document }, 1),
    ...unknownKeys(given, document.plan),
  ];
  const notice = [upgradeNotice(version, document.plan), unknownKeysText(unknown)].filter(Boolean).join(' ');
  return notice ? { ...document, notice } : document;
}
