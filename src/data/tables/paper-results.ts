/**
 * Tables 3 to 11 of Pertaia, Lane, Murphy and Uryasev's preprint. They are shown beside our results, and used for
 * nothing else.
 */
export interface PaperTable {
  readonly number: number;
  readonly outlook: 'optimistic' | 'pessimistic';
  readonly spending: number;
  /** Mean holdings at PAPER_DATES. A holding that is always zero is left out. */
  readonly thousands: Readonly<Record<string, readonly number[] | undefined>>;
}

export const PAPER_DATES = [0, 5, 10, 15, 20, 25, 30, 35];

export const PAPER_TABLES: readonly PaperTable[] = [
  {
    number: 3,
    outlook: 'optimistic',
    spending: 10_000,
    thousands: {
      'FI-INVGRD': [0, 3, 4, 6, 7, 11, 16, 25],
      'USEQ-SMVAL': [0, 28, 54, 104, 171, 360, 635, 1177],
      'USEQ-SMGRTH': [0, 1, 1, 2, 4, 7, 13, 19],
      'USEQ-MID': [500, 779, 1475, 2791, 4993, 10593, 20183, 36797],
      'USEQ-LGGRTH': [0, 4, 8, 15, 30, 72, 139, 380],
      NUSEQ: [0, 50, 80, 153, 268, 444, 762, 1186],
    },
  },
  {
    number: 4,
    outlook: 'optimistic',
    spending: 30_000,
    thousands: {
      'FI-INVGRD': [3, 34, 44, 51, 64, 95, 138, 194],
      'USEQ-SMVAL': [69, 28, 57, 105, 192, 366, 592, 1121],
      'USEQ-SMGRTH': [0, 1, 2, 4, 7, 14, 27, 42],
      'USEQ-MID': [402, 612, 1025, 1818, 3136, 6642, 12574, 22657],
      'USEQ-LGGRTH': [25, 30, 54, 102, 181, 448, 920, 2594],
      NUSEQ: [0, 45, 69, 124, 209, 365, 628, 996],
    },
  },
  {
    number: 5,
    outlook: 'optimistic',
    spending: 50_000,
    thousands: {
      'FI-MUNI': [0, 7, 7, 7, 7, 10, 14, 21],
      'FI-INVGRD': [330, 244, 202, 206, 246, 328, 492, 680],
      'USEQ-SMVAL': [57, 137, 194, 281, 424, 693, 1163, 1875],
      'USEQ-MID': [36, 47, 58, 84, 108, 224, 416, 820],
      'USEQ-LGGRTH': [77, 65, 66, 92, 157, 386, 857, 2515],
      NUSEQ: [0, 33, 35, 74, 104, 154, 255, 349],
    },
  },
  {
    number: 6,
    outlook: 'optimistic',
    spending: 70_000,
    thousands: {
      'FI-INVGRD': [195, 117, 67, 40, 32, 35, 44, 56],
      'USEQ-SMVAL': [46, 66, 67, 48, 43, 65, 99, 132],
      'USEQ-MID': [107, 118, 73, 69, 88, 170, 320, 596],
      'USEQ-LGGRTH': [136, 92, 77, 90, 142, 350, 748, 2300],
      NUSEQ: [16, 67, 48, 35, 42, 78, 162, 300],
    },
  },
  {
    number: 7,
    outlook: 'optimistic',
    spending: 90_000,
    thousands: {
      'FI-INVGRD': [65, 54, 17, 6, 5, 5, 6, 7],
      'USEQ-SMVAL': [70, 83, 51, 30, 29, 46, 76, 115],
      'USEQ-MID': [164, 85, 30, 28, 33, 67, 133, 302],
      'USEQ-LGGRTH': [140, 107, 56, 48, 76, 204, 439, 1522],
      NUSEQ: [61, 58, 26, 12, 9, 14, 23, 42],
    },
  },
  {
    number: 8,
    outlook: 'pessimistic',
    spending: 10_000,
    thousands: {
      Annuity: [147, 147, 147, 147, 147, 147, 147, 147],
      'FI-INVGRD': [1, 3, 3, 2, 2, 2, 1, 1],
      'USEQ-SMVAL': [2, 3, 2, 3, 2, 1, 1, 0],
      'USEQ-SMGRTH': [0, 0, 0, 1, 0, 0, 0, 0],
      'USEQ-MID': [350, 350, 360, 378, 384, 355, 311, 303],
      'USEQ-LGGRTH': [0, 4, 7, 7, 7, 5, 5, 4],
      NUSEQ: [0, 4, 4, 3, 3, 3, 2, 2],
    },
  },
  {
    number: 9,
    outlook: 'pessimistic',
    spending: 25_000,
    thousands: {
      Annuity: [500, 500, 500, 500, 500, 500, 500, 500],
    },
  },
  {
    number: 10,
    outlook: 'pessimistic',
    spending: 30_000,
    thousands: {
      Annuity: [282, 282, 282, 282, 282, 282, 282, 282],
      'FI-INVGRD': [43, 15, 1, 0, 0, 0, 0, 0],
      'USEQ-SMVAL': [35, 18, 2, 0, 0, 0, 0, 0],
      'USEQ-MID': [61, 33, 4, 1, 0, 0, 0, 0],
      'USEQ-LGGRTH': [54, 27, 3, 0, 0, 0, 0, 0],
      NUSEQ: [24, 11, 1, 0, 0, 0, 0, 0],
    },
  },
  {
    number: 11,
    outlook: 'pessimistic',
    spending: 50_000,
    thousands: {
      'FI-INVGRD': [67, 32, 6, 1, 0, 0, 0, 0],
      'USEQ-SMVAL': [95, 64, 24, 6, 3, 1, 0, 0],
      'USEQ-MID': [148, 105, 42, 13, 5, 1, 0, 0],
      'USEQ-LGGRTH': [128, 85, 30, 8, 3, 1, 0, 0],
      NUSEQ: [62, 37, 13, 3, 1, 0, 0, 0],
    },
  },
];
