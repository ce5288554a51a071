const NAMES = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** From 1 for January. It wraps round the year. */
export const monthName = (month: number) => NAMES[(((month - 1) % 12) + 12) % 12];
