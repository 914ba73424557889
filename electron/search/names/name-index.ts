import { keyOf, nameWords, type NameWord } from '../../../shared/street-names/parts';
import { startsWithDigit, type Token } from '../../../shared/street-names/tokens';
import { fullestWord, standardWord } from '../../../shared/street-names/vocabulary';
import { COST } from '../candidate';
import { addTo, least, memoize } from '../collections';
import { fitCost, isDispensable, shortFor, type IndexedWord, type TypedWord } from './fit';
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

/** What one typed word could be. */
interface Readings {
  costs: Map<string, number>;
  /** By name: 0 if it has no such word; else twice (CLOSEST - cost), plus one if the word is of its core. */
  names: Uint8Array;
  /** The names that have such a word. */
  ids: number[];
}

interface Lookup extends TypedWord, Omit<Readings, 'costs'> {
  needed: boolean;
}

const CLOSEST = 100;
const MAX_NAME_WORDS = 12;
const MAX_SURE = 200;
const MAX_GUESSES = 60;
const MAX_FIT_COST = 20;
const MIN_CUT_SHORT_LETTERS = 3;
const REMEMBERED_WORDS = 200;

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
  private readonly names: { words: NameWord[]; item: Item; prepared?: { words: IndexedWord[]; key: string } }[] = [];
  /** By name: how many words its core has. */
  private readonly coreCounts: number[] = [];
  /** By spelling: twice the name's number, plus one if the word is of the name's core. */
  private readonly postings = new Map<string, number[]>();
  private readonly lexicon: Lexicon;
  /** A trailing "*" marks a word that may be unfinished. */
  private readonly readingsOf = memoize(
    (text: string) => this.readings(text.replace('*', ''), text.endsWith('*')),
    REMEMBERED_WORDS,
  );

  constructor(entries: Iterable<[words: NameWord[], item: Item]>) {
    for (const [allWords, item] of entries) {
      const words = allWords.length > MAX_NAME_WORDS ? allWords.slice(0, MAX_NAME_WORDS) : allWords;
      const id = this.names.push({ words, item }) - 1;
      let coreCount = 0;
      for (const { spellings, joined, role } of words.map(indexed)) {
        for (const spelling of spellings) addTo(this.postings, spelling, 2 * id + (role === 'core' ? 1 : 0));
        if (joined) addTo(this.postings, joined, 2 * id + 1);
        if (role === 'core') coreCount++;
      }
      this.coreCounts.push(coreCount);
    }
    this.lexicon = new Lexicon(this.postings.keys());
  }

  /** The things whose names account for every token, best first. */
  match(tokens: readonly Token[], { unfinished, remoteness = () => 0 }: MatchOptions<Item>): Fit<Item>[] {
    if (tokens.length === 0 || tokens.length > MAX_NAME_WORDS) return [];
    const typed = this.lookUp(tokens, unfinished);
    const key = keyOf(nameWords(tokens));
    const costs = new Map<Item, number>();
    for (const id of this.candidates(typed, remoteness)) {
      const name = this.names[id];
      const { item } = name;
      const prepared = (name.prepared ??= { words: name.words.map(indexed), key: keyOf(name.words) });
      const cost = prepared.key === key ? 0 : fitCost(typed, prepared.words);
      if (cost < (costs.get(item) ?? MAX_FIT_COST)) costs.set(item, cost);
    }
    return [...costs]
      .map(([item, cost]) => ({ item, cost, remoteness: remoteness(item) }))
      .sort((a, b) => a.cost - b.cost || a.remoteness - b.remoteness);
  }

  private readings(text: string, unfinished: boolean): Readings {
    const costs = new Map<string, number>();
    const standard = standardWord(text);
    if (!startsWithDigit(standard)) {
      for (const [word, cost] of this.lexicon.misspelledAs(text, unfinished)) costs.set(word, cost);
    }
    if (!startsWithDigit(text) && (unfinished || text.length >= MIN_CUT_SHORT_LETTERS)) {
      for (const word of this.lexicon.startingWith(text)) costs.set(word, unfinished ? COST.unfinished : COST.cutShort);
    }
    for (const word of shortFor(text)) costs.set(word, COST.respelled);
    costs.set(text, 0).set(standard, 0);
    const readings: Readings = { costs, names: new Uint8Array(this.names.length), ids: [] };
    costs.forEach((cost, word) => this.mark(readings, word, cost));
    return readings;
  }

  private mark({ names, ids }: Omit<Readings, 'costs'>, word: string, cost: number): void {
    const closeness = CLOSEST - Math.floor(cost);
    for (const posting of this.postings.get(word) ?? []) {
      const id = posting >> 1;
      if (!names[id]) ids.push(id);
      names[id] = Math.max(names[id] >> 1, closeness) * 2 + ((names[id] | posting) & 1);
    }
  }

  private lookUp(tokens: readonly Token[], unfinished: boolean): Lookup[] {
    const joinedAt = (i: number) => {
      const joined = i >= 0 && i + 1 < tokens.length ? tokens[i].text + tokens[i + 1].text : '';
      return !startsWithDigit(joined) && this.postings.has(joined) ? joined : undefined;
    };
    return tokens.map((token, i) => {
      const mayGoOn = unfinished && i === tokens.length - 1;
      const { costs, names, ids } = this.readingsOf(
        startsWithDigit(token.text) ? token.standard : token.text + (mayGoOn ? '*' : ''),
      );
      const halves = [joinedAt(i - 1), joinedAt(i)].filter((word) => word !== undefined);
      const withJoined = halves.length > 0 ? { names: names.slice(), ids: ids.slice() } : { names, ids };
      for (const word of halves) this.mark(withJoined, word, 0);
      return { token, readings: costs, joined: joinedAt(i), ...withJoined, needed: !isDispensable(token) };
    });
  }

  /** The names worth a full fit, by a rough cost that ignores word order: all the sure ones, and the best guesses. */
  private candidates(typed: Lookup[], remoteness: (item: Item) => number): number[] {
    const byRoughCost = new Map<number, number[]>();
    const rarest = least(typed, ({ needed, ids }) => (needed ? ids.length : Infinity));
    const inCore = ({ ids, names }: Lookup) => ids.filter((id) => names[id] & 1);
    for (const id of rarest?.ids ?? new Set(typed.flatMap(inCore))) {
      let cost = 0;
      let coreWords = 0;
      for (let i = 0; i < typed.length; i++) {
        const mark = typed[i].names[id];
        cost += mark ? CLOSEST - (mark >> 1) : typed[i].needed ? MAX_FIT_COST : COST.omitted;
        coreWords += mark & 1;
      }
      if (coreWords === 0 || cost >= MAX_FIT_COST) continue;
      addTo(byRoughCost, cost + (coreWords < this.coreCounts[id] ? COST.partial : 0), id);
    }
    const chosen: number[][] = [];
    let room = MAX_GUESSES;
    for (const [cost, ids] of [...byRoughCost].sort(([a], [b]) => a - b)) {
      if (room <= 0) break;
      chosen.push(this.nearest(ids, cost < COST.guess ? MAX_SURE : room, remoteness));
      if (cost >= COST.guess) room -= ids.length;
    }
    return chosen.flat();
  }

  private nearest(ids: number[], count: number, remoteness: (item: Item) => number): number[] {
    if (ids.length <= count) return ids;
    const scores = new Float64Array(ids.map((id) => remoteness(this.names[id].item)));
    const furthest = scores.slice().sort()[count - 1];
    return ids.filter((_, i) => scores[i] <= furthest).slice(0, count);
  }
}
