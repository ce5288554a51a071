/** The outside cases that are not ours to publish, in a folder beside the checkout. */

import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseDocument } from '../../format/document';

export const sharedPath = (path: string) =>
  fileURLToPath(new URL(`../../../../shared/${path}`, import.meta.url));
export const hasShared = (path: string) => existsSync(sharedPath(path));
export const sharedJson = <Value>(path: string) =>
  JSON.parse(readFileSync(sharedPath(path), 'utf8')) as Value;
export const sharedPlan = (name: string) =>
  parseDocument(readFileSync(sharedPath(`${name}.plan.json`), 'utf8')).plan;
