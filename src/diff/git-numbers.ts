/**
 * These numbers are git's. They are kept because the same output needs them; docs/algorithms.md has the rules that
 * they go into.
 */
export const GIT_NUMBERS = {
  /** How many changes a diff looks ahead from each end. */
  effort: 256,
  /** The histogram diff leaves a region to Myers if all its shared lines occur more often than this. */
  mostOccurrences: 64,
  /** When a line that both texts have often, such as a blank one, is left unpaired in the middle of new text. */
  strandedLine: {
    /** A line is always common once the other text has it this often. */
    alwaysCommon: 1024,
    /** How many lines above and below it count. */
    reach: 100,
    /** It takes more than this many new lines for each common one. */
    newPerCommon: 3,
  },
  /** What it costs to begin or end a block of changed lines at a given place. */
  cut: {
    blankAbove: -30,
    blankBelow: -24,
    startOfText: 1,
    endOfText: -3,
    deeper: { touching: -4, apart: 10 },
    shallower: { touching: 23, apart: 17 },
    /** For a place whose cuts are further indented than those of another. */
    indented: 60,
    tabWidth: 8,
    /** How many blank lines count on each side. */
    mostBlanks: 20,
    /** How far above its lowest place a block can be put. */
    mostRise: 100,
  },
  /** How many tags compete to describe a commit: by default, and whatever `--candidates` asks for. */
  describe: { candidates: 10, mostCandidates: 27 },
  bisect: {
    /** Two parts count as halves if they differ by less than one in this many suspects. */
    tolerance: 1024,
    /** The generator that picks a commit after a skip: the sample `rand` of the C standard. */
    random: { multiplier: 1103515245, increment: 12345, range: 32768 },
  },
  /** Which old line an ignored commit made a line from. */
  ignoredCommit: {
    /** How far from the same relative place in the edit it can be. */
    reach: 10,
    /** The pairs of characters that a line must share to be found elsewhere in the file. */
    leastShared: 10,
  },
  dates: {
    /** A smaller number is not taken for seconds since 1970. */
    smallestTimestamp: 100_000_000,
    years: { first: 1970, last: 2099 },
    /** The years that two digits can stand for. */
    shortYears: { first: 1970, last: 2037 },
    /** How far in the future a day such as 4/7 can be before its numbers are read the other way round. */
    daysAhead: 10,
    namedHours: { midnight: 0, noon: 12, tea: 17 },
    /** Hours east of UTC, and the names that git takes for them, some of which mean another zone to others. */
    zones: [
      [-12, 'IDLW'],
      [-11, 'NT'],
      [-10, 'CAT HST'],
      [-9, 'HDT YST'],
      [-8, 'PST YDT'],
      [-7, 'MST PDT'],
      [-6, 'CST MDT'],
      [-5, 'CDT EST'],
      [-4, 'EDT'],
      [-3, 'AST'],
      [-2, 'ADT'],
      [-1, 'WAT'],
      [0, 'GMT UTC WET Z'],
      [1, 'BST CET FWT MET MEWT'],
      [2, 'CEST EET FST MEST MESZ'],
      [3, 'EEST'],
      [7, 'WAST'],
      [8, 'CCT WADT'],
      [9, 'JST'],
      [10, 'EAST GST'],
      [11, 'EADT'],
      [12, 'IDLE NZST NZT'],
      [13, 'NZDT'],
    ],
  },
  diffstat: {
    /** The columns that names and bars have between them, however narrow the line. */
    leastRoom: 16,
    /** The part of a crowded line that is not for names, and the columns that bars keep of it in any case. */
    barsShare: 3 / 8,
    leastBars: 6,
  },
  renames: {
    leastSimilarity: 0.5,
    /** Files of the same name are paired early if they are this far from the least similarity to being equal. */
    namesakeMargin: 0.5,
    /** The default of `diff.renameLimit`. */
    limit: 1000,
  },
} as const;
