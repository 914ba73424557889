import { ORDINALS, standardWord } from './vocabulary';

/** A word, a number or a fraction. */
export interface Token {
  /** In lower case, without accents. */
  text: string;
  /** The same for every spelling: "st" for "Street", "5" for "5th" and "Fifth". */
  standard: string;
  /** The spaces and punctuation before it; empty inside "12B" or "Hauptstraße". */
  gap: string;
  ordinal: boolean;
}

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', '⁄': '/' };

/** Lower case, without accents or apostrophes. */
export function foldText(text: string): string {
  if (/^[ -&(-_a-~]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/['’‘`´]/g, '')
    .replace(/[¼½¾]/g, ' $&')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđ⁄]/g, (letter) => LETTERS[letter])
    .replace(/[‐-―−]/g, '-');
}

const TOKEN = /(?<=\d[ -]+)[13]\/[24](?![\da-z])|(\d+)(?:st|nd|rd|th)(?!\p{L})|\d+|\p{L}+/gu;
const GERMAN_COMPOUND = /^(.{3,})(strasse|str|gasse|platz|allee|weg)$/;

/** "Twenty Ninth", "North East" and "U.S." are each one word. */
function joinsUp(previous: Token, text: string, gap: string): boolean {
  if (!/^[ .-]{1,2}$/.test(gap)) return false;
  const joined = previous.text + text;
  return (
    ORDINALS.has(joined) || /^(us|(north|south)(east|west))$/.test(joined) || (gap === '.' && /^[ns][ew]$/.test(joined))
  );
}

const wordToken = (text: string, gap: string): Token => ({
  text,
  standard: standardWord(text),
  gap,
  ordinal: ORDINALS.has(text),
});

export function tokenize(text: string): Token[] {
  const folded = foldText(text);
  const tokens: Token[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(folded); found; found = TOKEN.exec(folded)) {
    const [word, ordinalDigits] = found;
    const gap = folded.slice(end, found.index);
    end = found.index + word.length;
    const previous = tokens.at(-1);
    const compound = word.length > 5 && GERMAN_COMPOUND.exec(word);
    if (/^\d/.test(word)) {
      const standard = (ordinalDigits ?? word).replace(/^0+(?=\d)/, '');
      tokens.push({ text: word, standard, gap, ordinal: ordinalDigits !== undefined });
    } else if (compound) tokens.push(wordToken(compound[1], gap), wordToken(compound[2], ''));
    else if (previous && joinsUp(previous, word, gap))
      tokens[tokens.length - 1] = wordToken(previous.text + word, previous.gap);
    else tokens.push(wordToken(word, gap));
  }
  return tokens;
}

export const startsWithDigit = (word: string): boolean => word.charCodeAt(0) >= 48 && word.charCodeAt(0) <= 57;

/** Plain digits: not "5th", "Five" or "1/2". */
export const isNumber = (token: Token): boolean => /^\d+$/.test(token.text);
