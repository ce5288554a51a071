import type { InputKey } from '../plan/inputs';

/** The field, or the list, where inputs that do not fit together are best put right. */
export type Conflict = InputKey | 'assets';

/** The user's plan or data cannot be used. The message names the cause and is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly conflict?: Conflict,
  ) {
    super(message);
  }
}

/** The input was sound, but the arithmetic failed. */
export class NumericalError extends Error {
  override readonly name = 'NumericalError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
