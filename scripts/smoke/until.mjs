import { setTimeout as sleep } from 'node:timers/promises';

const SECONDS = 180;

/** Looks again and again until it finds something, and returns that. */
export async function until(what, look) {
  for (const deadline = Date.now() + 1000 * SECONDS; Date.now() < deadline; await sleep(50)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited ${SECONDS} seconds for ${what}.`);
}
