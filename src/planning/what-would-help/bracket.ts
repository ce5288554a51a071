/** Closing in on the most spending that is met, in whole steps of spending. Each try is a solve, so each is aimed with care. */

import { exp, log } from '../../model/basics/elementary';

/** The odds of running short rise about as this power of spending. It only aims the tries. */
const STEEPNESS = 7;
/** A chance this near to 0 or 1 says nothing of how far the limit is. */
const SATURATED = 0.002;
/** With nothing to aim by, a try is this share further out than the last, and each such stride is twice the one before. */
const STRIDE = 0.12;

export interface Try {
  readonly steps: number;
  readonly met: boolean;
  /** Of running short. A try can also fail with a low one, by needing a trim at once. */
  readonly chance: number;
}

const logOdds = (chance: number) => log(chance / (1 - chance));

/** The highest spending that is known to be met, and the lowest that is known to fail. */
export class Bracket {
  low?: Try;
  high?: Try;
  /** How many tries in a row have had the same outcome. */
  private run = 0;
  private lastMet?: boolean;
  private strides = 0;

  /** `accepted` is the chance of running short that is allowed, and `likely` a first guess. No try is above `top`. */
  constructor(
    private readonly accepted: number,
    private readonly likely: number,
    private readonly top: number,
  ) {}

  add(tried: Try): void {
    this[tried.met ? 'low' : 'high'] = tried;
    this.run = tried.met === this.lastMet ? this.run + 1 : 1;
    this.lastMet = tried.met;
  }

  /** The best guess at the limit, once there is no next try. */
  get middle(): number {
    const low = this.low?.steps ?? 0;
    return Math.floor((low + (this.high?.steps ?? low)) / 2);
  }

  /** The next try, unless the two ends are already within this share of each other, or one step. */
  next(closeness: number): number | undefined {
    const [low, high] = [this.low?.steps ?? 0, this.high?.steps ?? this.top + 1];
    const close = Math.max(1, Math.floor(closeness * low));
    if (high - low <= close) return undefined;
    // An aim that keeps falling on one side is pushed ever further across.
    const push =
      Math.max(1, Math.floor(closeness * (this.low ? low : high))) * 2 ** Math.max(0, this.run - 1);
    const margin = Math.min(push, Math.floor((high - low) / 2));
    return Math.max(low + margin, Math.min(high - margin, Math.round(this.aim())));
  }

  /** Where the chance of running short should reach what is accepted. */
  private aim(): number {
    const { low, high, likely } = this;
    const [below, above] = [low, high].map((one) => one && this.oddsOver(one));
    if (low && high) {
      if (below === undefined || above === undefined) return (low.steps + high.steps) / 2;
      return low.steps + ((high.steps - low.steps) * below) / (below - above);
    }
    const [only, over] = [low ?? high, below ?? above];
    if (!only) return likely;
    if (over !== undefined) return only.steps * exp(-over / STEEPNESS);
    const stride = 1 + STRIDE * 2 ** this.strides++;
    if (low) return low.steps * stride;
    return Math.min(only.steps / stride, only.chance > this.accepted ? likely : Infinity);
  }

  /** How far a try's log odds are above those accepted, if they tell why it was met or failed. */
  private oddsOver({ met, chance }: Try): number | undefined {
    const tells = SATURATED < chance && chance < 1 - SATURATED && met === chance <= this.accepted;
    return tells ? logOdds(chance) - logOdds(this.accepted) : undefined;
  }
}
