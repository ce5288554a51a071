/**
 * Logarithms and powers from the four operations, which every engine rounds alike. Each rounds its own `Math.log`,
 * `Math.exp` and `**` differently, and a last digit is enough to send a search to another near tie.
 */

/** ln 2 in two parts, of which the first can be multiplied by any exponent without rounding. */
const LN2_HIGH = Math.fround(Math.LN2);
const LN2_LOW = -1.904654299957768e-9;

/** ln((1 + s) / (1 - s)) for |s| up to 0.18, by its series. */
function logOfRatio(s: number): number {
  const z = s * s;
  const tail = 2 / 11 + z * (2 / 13 + z * (2 / 15 + z * (2 / 17 + z * (2 / 19 + z * (2 / 21)))));
  return 2 * s + s * z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9 + z * tail))));
}

function logByHalving(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  let rest = x;
  let twos = 0;
  for (; rest > Math.SQRT2; twos++) rest /= 2;
  for (; rest < Math.SQRT1_2; twos--) rest *= 2;
  return twos * Math.LN2 + logOfRatio((rest - 1) / (rest + 1));
}

/** The logarithms of 1 to 32, in steps of a 32nd. The ledger takes five in that range each year. */
const STEPS = 32;
const LOGS = Float64Array.from({ length: STEPS * STEPS }, (_, k) => logByHalving(k / STEPS));

export function log(x: number): number {
  if (!(x >= 1 && x < STEPS)) return logByHalving(x);
  const steps = x * STEPS;
  const below = steps | 0;
  const s = (steps - below) / (steps + below);
  const z = s * s;
  return LOGS[below] + s * (2 + z * (2 / 3 + z * (2 / 5 + z * (2 / 7 + z * (2 / 9)))));
}

export const log1p = (x: number) => (Math.abs(x) < 1 / 4 ? logOfRatio(x / (2 + x)) : log(1 + x));

/** e^x - 1 for |x| up to half of ln 2, by its series. */
function growthOf(x: number): number {
  const last = 1 / 3628800 + x * (1 / 39916800 + x * (1 / 479001600 + x * (1 / 6227020800)));
  const middle = 1 / 720 + x * (1 / 5040 + x * (1 / 40320 + x * (1 / 362880 + x * last)));
  return x + x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * middle))));
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let left = Math.abs(exponent), square = base; left > 0; left >>= 1, square *= square)
    if (left & 1) result *= square;
  return exponent < 0 ? 1 / result : result;
}

/** Past this, e^x is too large or too small for any use here. */
const MOST_EXPONENT = 700;

export function exp(x: number): number {
  if (!(Math.abs(x) < MOST_EXPONENT)) return x < 0 ? 0 : x * Infinity;
  const twos = Math.floor(x * Math.LOG2E + 1 / 2);
  return wholePower(2, twos) * (1 + growthOf(x - twos * LN2_HIGH - twos * LN2_LOW));
}

export const expm1 = (x: number) => (Math.abs(x) < Math.LN2 / 2 ? growthOf(x) : exp(x) - 1);

export const power = (base: number, exponent: number) =>
  exponent === (exponent | 0) ? wholePower(base, exponent) : exp(exponent * log(base));
