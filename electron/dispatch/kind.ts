import type { Doubt } from '../../shared/dispatch/doubt';
import type { PageKind } from '../../shared/dispatch/page';
import { clausesOf, isStamped, type Clause, type Layout } from './clauses';
import { DENIAL, FILLER, GOES_ON, NO, SIGNS, YES, type Sign } from './kind-words';
import { isNatureWord, natureScore } from './nature-words';
import { timesIn } from './times';

const wordsIn = (text: string) => text.match(/\p{L}{2,}/gu) ?? [];

/** The start of a sentence that names no trouble: "Bring your gear to". */
const SENTENCE = /(?<![\p{L}])(?!respond)(?:(?!respond)\p{L}{1,20} ){2,5}(?:at|to)\s*$/iu;

/** How a clause bears on a sign: the page says so of itself, or the words only give a doubt. */
function weigh(sign: Sign, { text, place, value }: Clause, page: { isCalm: boolean; hasPlace: boolean }) {
  const found = [...text.matchAll(sign.words)].find(({ index }) => !DENIAL.test(text.slice(0, index)));
  if (!found || (value !== undefined && NO.test(value) && place !== 'top')) return undefined;
  const beside = wordsIn(text.replace(sign.words, ' ').replace(FILLER, ' '));
  const isAlone = beside.length === 0;
  // A label says so only by its value: a tick, or the time at which the call was canceled.
  const isTicked = value !== undefined && (YES.test(value) || (sign.kind === 'cancel' && isStamped(value)));
  const isOwn = place === 'heading' || place === 'field' || (place === 'label' && isTicked);
  const isBelieved = {
    alone: isAlone,
    'with-nature': beside.every(isNatureWord),
    calm: page.isCalm && (isAlone || !page.hasPlace),
    labeled: isAlone && (place !== 'heading' || !page.hasPlace),
    anyhow: true,
  }[sign.believed];
  const isDoubted = {
    anywhere: true,
    alone: (isAlone && !(place === 'label' && isStamped(value ?? ''))) || (place === 'heading' && found.index === 0),
    calm: (page.isCalm && place !== 'label') || (isAlone && isOwn),
    never: false,
  }[sign.doubted ?? 'never'];
  return { kind: sign.kind, word: found[0], isSure: isOwn && isBelieved, isDoubted };
}

/**
 * What a page is. A call that is taken for anything else is lost, so a page is no call only when it says so of itself:
 * in its heading, in its type or status, or by a closing time. A sign anywhere else is at most a doubt.
 */
export function kindOf(layout: Layout): { kind: PageKind; doubt?: Doubt } {
  const clauses = clausesOf(layout);
  const all = clauses.map(({ text }) => text).join('\n');
  const isCalm = natureScore(SIGNS.reduce((rest, { words }) => rest.replace(words, ' '), all)) < 2;
  const page = { isCalm, hasPlace: layout.location !== undefined };
  const found = SIGNS.flatMap((sign) => clauses.flatMap((clause) => weigh(sign, clause, page) ?? []));
  const said = found.find(({ kind, isSure }) => isSure && !(kind === 'cancel' && GOES_ON.test(all)))?.kind;
  if (said && said !== 'update') return { kind: said };

  const times = timesIn(layout);
  if (times.stage === 'closed' || (times.isListed && !page.hasPlace && !isNatureWord(all))) return { kind: 'close' };
  const isUnderWay = times.stage === 'arrived' || (times.stage === 'enRoute' && !isNatureWord(all));
  const prose = layout.fields.length === 1 && !isNatureWord(all) && layout.text.slice(0, layout.location?.start ?? 0);
  const doubted = found.find(({ isDoubted }) => isDoubted);
  const word = doubted?.word ?? times.doubt ?? (prose && SENTENCE.exec(prose)?.[0]);
  return {
    kind: said ?? (isUnderWay ? 'update' : 'call'),
    doubt: word ? { kind: 'maybe-not-a-call', about: word.trim(), suggests: doubted?.kind } : undefined,
  };
}

/** The nature of a page that is no new call, less the words that say so. */
export function natureLeft(nature = ''): string | undefined {
  const rest = SIGNS.reduce((text, { words }) => text.replace(words, ' '), nature);
  const left = rest.replace(/^[^\p{L}\d(]+|[^\p{L}\d)]+$/gu, '').replace(/ {2,}/g, ' ');
  return rest === nature || natureScore(left) === 2 ? left || undefined : undefined;
}
