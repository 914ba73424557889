import { keyOf, nameWords, type NameWord } from '../../../shared/street-names/parts';
import { startsWithDigit, type Token } from '../../../shared/street-names/tokens';
import { fullestWord, standardWord } from '../../../shared/street-names/vocabulary';
import { COST } from '../candidate';
import { addTo, memoize } from '../collections';
import { DISPATCH_FORMS, fitCost, isDispensable, type IndexedWord, type TypedWord } from './fit';
import { Lexicon } from './spelling';

export interface Fit<Item> {
  item: Item;
  cost: number;
}

export interface MatchOptions<Item> {
  /** The last word may be only begun. */
  unfinished: boolean;
  /** Smaller is nearer. It picks among guesses when there are too many to weigh. */
  remoteness?: (item: Item) => number;
}

const MAX_NAME_WORDS = 12;
const MAX_GUESSES = 120;
const MAX_FIT_COST = 20;
const MIN_CUT_SHORT_LETTERS = 3;

function indexed(word: NameWord, i: number, words: NameWord[]): IndexedWord {
  const { text, standard, gap, ordinal, role } = word;
  const spellings = [text];
  for (const other of [standard, standardWord(text), fullestWord(standard)])
    if (!spellings.includes(other)) spellings.push(other);
  const next: NameWord | undefined = words[i + 1];
  const joins = next && role === 'core' && (next.role === 'core' || next.gap === '' || next.text === 'way');
  const joined = joins && !startsWithDigit(text) && !startsWithDigit(next.text) ? text + next.text : undefined;
  return { text, standard, gap, ordinal, role, spellings, joined };
}

/** Finds things by name: whole, abbreviated, unfinished or misspelled. A thing may have several names. */
export class NameIndex<Item> {
  private readonly names: { words: IndexedWord[]; key: string; item: Item }[] = [];
  /** By spelling: twice the name's number, plus one if the word is of the name's core. */
  private readonly postings = new Map<string, number[]>();
  private readonly lexicon: Lexicon;
  /** A trailing "*" marks a word that may be unfinished. */
  private readonly guessesFor = memoize((text: string) => this.guesses(text.replace('*', ''), text.endsWith('*')), 300);

  constructor(entries: Iterable<[words: NameWord[], item: Item]>) {
    for (const [plainWords, item] of entries) {
      const words = plainWords.slice(0, MAX_NAME_WORDS).map(indexed);
      const id = this.names.push({ words, key: keyOf(plainWords), item }) - 1;
      for (const { spellings, joined, role } of words) {
        for (const spelling of spellings) addTo(this.postings, spelling, 2 * id + (role === 'core' ? 1 : 0));
        if (joined) addTo(this.postings, joined, 2 * id + 1);
      }
    }
    this.lexicon = new Lexicon(this.postings.keys());
  }

  /** The things whose names account for every token, best first. */
  match(tokens: readonly Token[], { unfinished, remoteness = () => 0 }: MatchOptions<Item>): Fit<Item>[] {
    if (tokens.length === 0 || tokens.length > MAX_NAME_WORDS) return [];
    const typed = tokens.map((token, i) => this.typedWord(token, tokens[i + 1], unfinished && i === tokens.length - 1));
    const key = keyOf(nameWords(tokens));
    const costs = new Map<Item, number>();
    for (const id of this.candidates(typed, remoteness)) {
      const { words, item, key: ownKey } = this.names[id];
      const cost = ownKey === key ? 0 : fitCost(typed, words);
      if (cost < (costs.get(item) ?? MAX_FIT_COST)) costs.set(item, cost);
    }
    return [...costs]
      .map(([item, cost]) => ({ item, cost, remoteness: remoteness(item) }))
      .sort((a, b) => a.cost - b.cost || a.remoteness - b.remoteness);
  }

  private guesses(text: string, unfinished: boolean): Map<string, number> {
    const readings = new Map<string, number>();
    const standard = standardWord(text);
    if (!startsWithDigit(standard)) {
      for (const [word, cost] of this.lexicon.misspelledAs(text, unfinished)) readings.set(word, cost);
    }
    if (unfinished || text.length >= MIN_CUT_SHORT_LETTERS) {
      for (const word of this.lexicon.startingWith(text)) readings.set(word, COST.unfinished);
    }
    for (const word of DISPATCH_FORMS.get(text) ?? []) readings.set(word, COST.respelled);
    return readings.set(text, 0).set(standard, 0);
  }

  private typedWord(token: Token, next: Token | undefined, unfinished: boolean): TypedWord {
    if (startsWithDigit(token.text)) return { token, readings: new Map([[token.standard, 0]]) };
    const joined = next && this.postings.has(token.text + next.text) ? token.text + next.text : undefined;
    return { token, readings: this.guessesFor(token.text + (unfinished ? '*' : '')), joined };
  }

  /** The names worth weighing: those that have the rarest of the words that a name must have. */
  private candidates(typed: TypedWord[], remoteness: (item: Item) => number): Set<number> {
    const readingsAt = (i: number): Iterable<[string, number]>[] => [
      typed[i].readings,
      [typed[i - 1]?.joined, typed[i].joined].flatMap((joined) => (joined ? [[joined, 0] as [string, number]] : [])),
    ];
    let [rarest, fewest] = [-1, Infinity];
    typed.forEach(({ token }, i) => {
      if (isDispensable(token)) return;
      let count = 0;
      for (const readings of readingsAt(i))
        for (const [word] of readings) count += this.postings.get(word)?.length ?? 0;
      if (count < fewest) [rarest, fewest] = [i, count];
    });
    const coreOnly = rarest < 0 || typed.length === 1;
    const [sure, guessed] = [new Set<number>(), new Set<number>()];
    for (const readings of rarest < 0 ? typed.flatMap((_, i) => readingsAt(i)) : readingsAt(rarest)) {
      for (const [word, cost] of readings) {
        for (const posting of this.postings.get(word) ?? [])
          if (!coreOnly || posting & 1) (cost < COST.guess ? sure : guessed).add(posting >> 1);
      }
    }
    // With several words, the others narrow the guesses, and the one that fits them all may be far off.
    const room = typed.length === 1 || rarest < 0 ? MAX_GUESSES : 4 * MAX_GUESSES;
    for (const id of this.nearest([...guessed], room, remoteness)) sure.add(id);
    return sure;
  }

  private nearest(ids: number[], count: number, remoteness: (item: Item) => number): number[] {
    if (ids.length <= count) return ids;
    const scores = new Float64Array(ids.map((id) => remoteness(this.names[id].item)));
    const furthest = scores.slice().sort()[count - 1];
    return ids.filter((_, i) => scores[i] <= furthest).slice(0, count);
  }
}
