import { FIRM_TYPES, standardWord } from '../../shared/street-names/vocabulary';
import type { Field, Role, Span } from './fields';

/** Stands for a character that is spoken for, so that positions in the page stay as they are. */
const BLANK = '\0';

export const fillWith = (sign: string, text: string, { start, end }: Span): string =>
  text.slice(0, start) + sign.repeat(end - start) + text.slice(end);

export const blankOut = (text: string, span: Span): string => fillWith(BLANK, text, span);

/** Any of the words and phrases in a list. A space divides them, and an underscore is a space within a phrase. */
export const anyOf = (list: string, flags = ''): RegExp =>
  new RegExp(
    `(?<![\\p{L}])(?:${list.trim().split(/\s+/).join('|').replaceAll('_', '[ -]?')})(?![\\p{L}])`,
    `iu${flags}`,
  );

export interface Word extends Span {
  text: string;
}

/** Words that nothing but spaces and joining signs keep apart. The signs are words too. */
export interface Phrase {
  role: Role;
  words: Word[];
}

const WORD =
  /(?<=\d[ -])[13]\/[24](?!\w)|\bw\/(?= )|[\p{L}\p{N}#](?:[\p{L}\p{M}\p{N}'’.-]*[\p{L}\p{M}\p{N}])?|\/\/|[&/@,+\\]/giu;

/** These may divide fields, unlike the signs of "89-12", "US-29" and "M.V.A.". */
const LOOSE_SIGN =
  /(?<=[.-])[.-]|[.-](?=[.-])|(?<=\p{L}{2})-(?=\p{L})|(?<=\p{L}{3}|\p{L}\d{1,3}|\b(?:st|rd|dr|av|ln|ct|pl))-(?=\d)|(?<=\d)-(?=\p{L}{3})/giu;
/** A field may run into the house number, and the number into its street: "FALL12 Osier Rd", "12Osier Rd". */
const RUN_TOGETHER =
  /(?<=\p{L}{4})(?=\d{2})|(?<=^\d{1,6})(?=\p{L}{3})(?!(?:st|nd|rd|th)(?:st|ave?)$)|(?<=\p{L}{3}\.)(?=\d)|(?<=\p{L}{2})(?=apt\d)/iu;

export function phrasesOf(text: string, { role, start, end }: Field): Phrase[] {
  const phrases: Phrase[] = [];
  let last: Word | undefined;
  for (const found of text.slice(start, end).replace(LOOSE_SIGN, ' ').matchAll(WORD)) {
    let at = start + found.index;
    for (const part of found[0].split(RUN_TOGETHER)) {
      const word = { text: part, start: at, end: (at += part.length) };
      if (last && /^(?:-|\.? *)$/.test(text.slice(last.end, word.start))) phrases.at(-1)?.words.push(word);
      else phrases.push({ role, words: [word] });
      last = word;
    }
  }
  return phrases;
}

export const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ');
export const spanOf = (words: Word[]): Span => ({ start: words[0].start, end: words[words.length - 1].end });

export const isSign = ({ text }: Word): boolean => /^(?:[&/@,+\\]|\/\/)$/.test(text);
export const isJoiner = (word: Word): boolean => isSign(word) || /^(and|at|x|near)$/i.test(word.text);

/** The runs of words between those that `divides` picks. */
export function splitAt(words: Word[], divides: (word: Word) => boolean): Word[][] {
  const runs: Word[][] = [[]];
  for (const word of words) {
    if (divides(word)) runs.push([]);
    else runs[runs.length - 1].push(word);
  }
  return runs.filter((run) => run.length > 0);
}

export const isFirmType = ({ text }: Pick<Word, 'text'>): boolean => FIRM_TYPES.has(standardWord(text.toLowerCase()));

/** "E4", "MED12". */
export const isRig = ({ text }: Pick<Word, 'text'>): boolean => /^[a-z]{1,6}-?\d{1,4}[a-z]?$/i.test(text);
