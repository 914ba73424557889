import { startsWithDigit } from '../../../shared/street-names/tokens';
import { COST } from '../candidate';

/** Whether `edits` insertions, deletions, changes or swaps of neighbours turn the rest of `a` into the rest of `b`. */
export function withinEdits(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  while (i < a.length && j < b.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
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

const withoutOneBit = (mask: number) => mask & (mask - 1);

const MIN_TYPO_LETTERS = 3;
const MIN_UNFINISHED_TYPO_LETTERS = 5;
const MIN_TWO_TYPO_LETTERS = 7;

/** The words of a set of names, for look-up by prefix and by near spelling. Numbers are never guessed at. */
export class Lexicon {
  private readonly words: string[];
  private readonly masks: Int32Array;

  constructor(words: Iterable<string>) {
    this.words = [...words].filter((word) => !startsWithDigit(word)).sort();
    this.masks = Int32Array.from(this.words, letterMask);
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
    for (let i = 0; i < this.masks.length; i++) {
      // Each edit brings in at most one letter that the word lacks, which rules out nearly every word at once.
      const strays = withoutOneBit(mask & ~this.masks[i]);
      if (twoTypos ? withoutOneBit(strays) : strays) continue;
      const word = this.words[i];
      const longerBy = word.length - typed.length;
      if (word.length < MIN_TYPO_LETTERS || longerBy < -2) continue;
      if (longerBy <= 1 && withinEdits(typed, word, 1)) found.push([word, COST.typo]);
      else if (anyStart && longerBy > 0 && word[0] === typed[0] && startsLike(word, typed))
        found.push([word, COST.typo + COST.unfinished]);
      else if (twoTypos && longerBy <= 2 && withinEdits(typed, word, 2)) found.push([word, 2 * COST.typo]);
    }
    return found;
  }
}

function startsLike(word: string, typed: string): boolean {
  return [0, 1].some((more) => withinEdits(typed, word.slice(0, typed.length + more), 1));
}
