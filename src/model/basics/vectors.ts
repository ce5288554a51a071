type Numbers = ArrayLike<number>;

/** Its multiples spread their fractions more evenly than any other number's. */
export const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The part of a positive number after its point. V8 calls a library function for `% 1`, which is slow. */
export const fraction = (value: number) => value - Math.floor(value);

export function sum(values: Numbers): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

export function mean(values: Numbers): number {
  return sum(values) / values.length;
}

/** The sample standard deviation; 0 for a single value. */
export function standardDeviation(values: Numbers): number {
  const centre = mean(values);
  let squares = 0;
  for (let k = 0; k < values.length; k++) squares += (values[k] - centre) ** 2;
  return Math.sqrt(squares / Math.max(1, values.length - 1));
}

/** The dot product of `a` with the stretch of `b` that starts at `offset`. */
export function dot(a: Numbers, b: Numbers, offset = 0): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[offset + k];
  return total;
}

/** Adds `factor` times the stretch of `source` that starts at `offset` to `target`. */
export function addScaled(target: Float64Array, factor: number, source: Numbers, offset = 0): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * source[offset + k];
}

/** The quantile of ascending values, interpolated between neighbours. */
export function quantile(sorted: Numbers, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

/** Rearranges the values from `low` on, so that the one at `place` is where sorting would put it, and none after it is smaller. */
function select(values: Float64Array, place: number, low: number): void {
  for (let high = values.length - 1; low < high;) {
    const pivot = values[place];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const held = values[left];
      values[left++] = values[right];
      values[right--] = held;
    }
    if (right < place) low = left;
    if (place < left) high = right;
  }
}

/** The same as `quantile` at each of the ascending shares, without the cost of sorting. It rearranges the values. */
export function quantilesOf(values: Float64Array, shares: readonly number[]): number[] {
  let settled = 0;
  return shares.map((share) => {
    const position = share * (values.length - 1);
    for (const place of [Math.floor(position), Math.ceil(position)]) {
      if (place >= settled) select(values, place, settled);
      settled = Math.max(settled, place + 1);
    }
    return quantile(values, share);
  });
}

/** The values scaled to sum to 1, or equal shares when they sum to nothing. */
export function sharesOf(values: readonly number[]): number[] {
  const total = sum(values);
  return values.map((value) => (total > 0 ? value / total : 1 / values.length));
}

/** The value at `x` on straight lines between points with ascending `xs`. It is level beyond the first and the last. */
export function interpolated(xs: readonly number[], ys: readonly number[], x: number): number {
  const above = xs.findIndex((one) => one >= x);
  if (above <= 0) return ys[above === 0 ? 0 : ys.length - 1];
  return ys[above - 1] + ((x - xs[above - 1]) / (xs[above] - xs[above - 1])) * (ys[above] - ys[above - 1]);
}

/** 0, 1, ..., length - 1. */
export function range(length: number): number[] {
  const numbers: number[] = [];
  for (let k = 0; k < Math.floor(length); k++) numbers.push(k);
  return numbers;
}

/** How many of the ascending values are at or below `value`. */
export function countUpTo(ascending: Float64Array, value: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first `count` of them. */
export function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((prime) => n % prime !== 0)) found.push(n);
  return found;
}
