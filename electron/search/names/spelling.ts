import { startsWithDigit } from '../../../shared/street-names/tokens';
import { COST } from '../candidate';

/** Whether `edits` insertions, deletions, changes or swaps of neighbours turn the rest of `a` into the rest of `b`. */
export function withinEdits(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); i++) j++;
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0) return false;
  return (
    withinEdits(a, b, edits - 1, i + 1, j + 1) ||
    withinEdits(a, b, edits - 1, i + 1, j) ||
    withinEdits(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && withinEdits(a, b, edits - 1, i + 2, j + 2))
  );
}

function letterMask(word: string): number {
  let mask = 0;
  for (let i = 0; i < word.length; i++) mask |= 1 << (word.charCodeAt(i) & 31);
  return mask;
}

function hasAtMost(mask: number, bits: number): boolean {
  const lessOne = mask & (mask - 1);
  return (bits === 1 ? lessOne : lessOne & (lessOne - 1)) === 0;
}

const MIN_TYPO_LETTERS = 3;
const MIN_UNFINISHED_TYPO_LETTERS = 5;
const MIN_TWO_TYPO_LETTERS = 8;

/** The words of a set of names, for look-up by prefix and by near spelling. Numbers are never guessed at. */
export class Lexicon {
  private readonly words: string[];
  private readonly masks: Int32Array;
  private readonly lengths: Uint16Array;
  private readonly initials: Uint16Array;

  constructor(words: Iterable<string>) {
    this.words = [...words].filter((word) => !startsWithDigit(word)).sort();
    this.masks = new Int32Array(this.words.map(letterMask));
    this.lengths = new Uint16Array(this.words.map((word) => word.length));
    this.initials = new Uint16Array(this.words.map((word) => word.charCodeAt(0)));
  }

  *startingWith(prefix: string): Iterable<string> {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.words[middle] < prefix) low = middle + 1;
      else high = middle;
    }
    while (this.words[low]?.startsWith(prefix)) yield this.words[low++];
  }

  /** The words that `typed` may be a misspelling of, each with its cost. */
  misspelledAs(typed: string, unfinished: boolean): [word: string, cost: number][] {
    const found: [string, number][] = [];
    if (typed.length < MIN_TYPO_LETTERS) return found;
    const mask = letterMask(typed);
    const twoTypos = typed.length >= MIN_TWO_TYPO_LETTERS;
    const anyStart = unfinished && typed.length >= MIN_UNFINISHED_TYPO_LETTERS;
    const { masks, lengths, initials } = this;
    const [edits, initial] = [twoTypos ? 2 : 1, typed.charCodeAt(0)];
    for (let i = 0; i < masks.length; i++) {
      // Each edit brings in at most one letter that the other word lacks, which rules out nearly every word at once.
      const strays = mask & ~masks[i];
      if (!hasAtMost(strays, edits) || lengths[i] < MIN_TYPO_LETTERS) continue;
      const longerBy = lengths[i] - typed.length;
      const alike = Math.abs(longerBy) <= edits && hasAtMost(masks[i] & ~mask, edits);
      const mayStart = anyStart && longerBy > 0 && initials[i] === initial && hasAtMost(strays, 1);
      if (!alike && !mayStart) continue;
      const word = this.words[i];
      if (alike && withinEdits(typed, word, 1)) found.push([word, COST.typo]);
      else if (mayStart && startsLike(word, typed)) found.push([word, COST.typo + COST.unfinished]);
      else if (alike && twoTypos && withinEdits(typed, word, 2)) found.push([word, 2 * COST.typo]);
    }
    return found;
  }
}

function startsLike(word: string, typed: string): boolean {
  return [0, 1].some((more) => withinEdits(typed, word.slice(0, typed.length + more), 1));
}
