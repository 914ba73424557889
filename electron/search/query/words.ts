import { tokenize, type Token } from '../../../shared/street-names/tokens';
import { unitKey, unitLength } from './qualifiers';

export interface QueryWords {
  tokens: Token[];
  /** A unit that came before the address. */
  unit?: string;
  /** The text ends with "&" or the like: a second street is to come. */
  awaitsStreet: boolean;
  /** Nothing more will be typed. */
  finished?: boolean;
}

const LEAD_IN = /^\s*(?:at\s+)?(?:the\s+)?(?:corner|intersection|int|jct|junction)\s+of\s+/i;
const TRAVEL_DIRECTION = /^(?:[nsew]b|(?:north|south|east|west)bound)$/;
const JOINING_WORDS = new Set(['and', 'at', 'x']);

export const isJoiningWord = (token: Token): boolean => JOINING_WORDS.has(token.text);
export const followsJoiningSign = (token: Token): boolean => /[&/@+\\]/.test(token.gap);

/** The words of a query that say where, without those that only decorate it. */
export function queryWords(text: string): QueryWords {
  const tokens: Token[] = [];
  let gap = '';
  for (const token of tokenize(
    text.replace(LEAD_IN, '').replace(/\bmile ?(?:marker|post)\b|\b(?:mile|mp)(?= ?\d)/gi, 'mm'),
  )) {
    const dropped = TRAVEL_DIRECTION.test(token.text);
    if (!dropped) tokens.push({ ...token, gap: gap + token.gap });
    gap = dropped ? gap + token.gap : '';
  }
  const length = unitLength(tokens);
  const leadsWithUnit = length > 0 && /^\d+$/.test(tokens[length]?.text ?? '') && tokens.length > length + 1;
  const unit = leadsWithUnit ? unitKey(tokens.splice(0, length)) : undefined;
  const endsInWord = tokens.length > 1 && /\s(?:and|at)\s*$/i.test(text);
  if (endsInWord) tokens.pop();
  return { tokens, unit, awaitsStreet: endsInWord || /[&/@+]$/.test(text.trimEnd()) };
}
