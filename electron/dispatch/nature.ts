import type { Span } from './fields';
import { natureLeft } from './kind';
import { isNatureWord, isSenders, isSenderWord, isVague, namesPlace, natureScore } from './nature-words';
import { tidy, type Piece, type Unread } from './unread';
import { isRig } from './words';

type IsPlace = (name: string) => boolean;

const MAX_WORDS = 8;
const SHORT_WORDS = 4;
const MAX_PIECES = 30;
const PIECES_AFTER = 4;
/** The words of a sentence that only tie the nature to the location. */
const CONNECTIVES =
  /^(?:.*\b(?:respond(?:ing)? (?:to|for)|reports? of) |for |reported )(?:an? |the )?| (?:at|on|near|ifo|in front of|in|@)$/gi;
/** "Engine 4 respond to" says who, not what. */
const ORDER = /\brespond(?:ing)?(?: to)?$/i;
const NARRATIVE = /\b(?:from|in|on|is|has|was|at|near|behind|showing|seen)\b/i;
const RIG_IN_WORDS =
  /^(?:engine|eng|truck|ladder|medic|amb|ambulance|squad|tanker|station|sta|company|co|unit|box|pri|priority|zone)$/i;

const within = (source: string, start: number, end: number): Piece => ({
  text: tidy(source.slice(start, end)),
  start,
  end,
});

function split(source: string, { start, end }: Span, divider: RegExp): Piece[] {
  const cuts = [...source.slice(start, end).matchAll(divider)];
  const starts = [start, ...cuts.map(({ index, 0: found }) => start + index + found.length)];
  return starts
    .map((from, i) => within(source, from, i < cuts.length ? start + cuts[i].index : end))
    .filter(({ text }) => /\p{L}\.?\p{L}|\d[A-EO]-?\d/u.test(text));
}

/** Of a piece that signs divide, the parts that are the nature. `dividers` are the signs that this page puts between fields. */
function natureParts(source: string, piece: Piece, dividers: string): Piece[] {
  const parts = split(source, piece, / {2,}|(?<![^ ])\p{L}[:=]| = |(?<! w) ?[/,:*\\] ?| - |- |[[\]{}]|<<|>>|\. /giu);
  const joined: Piece[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    const sign = last && source.slice(last.end, part.start);
    const isWeak = sign && !/ {2}|[[\]{}.<>=]|\p{L}:/u.test(sign);
    // "FIRE, DEBRIS" is one nature even where commas divide the fields.
    const continues =
      last &&
      isWeak &&
      natureScore(last.text) > 0 &&
      !isSenders(part.text) &&
      (isNatureWord(part.text) || !namesPlace(part.text)) &&
      (natureScore(last.text) === 1 && natureScore(part.text) > 0
        ? true
        : !dividers.includes(sign.trim()) && sign.trim() !== ':');
    if (continues) joined[joined.length - 1] = within(source, last.start, part.end);
    else joined.push(part);
  }
  return joined;
}

/** Without the rigs, numbers and sender's words round it, or the narrative that runs on from it. */
function trimmed(source: string, piece: Piece, mayRunOn: boolean, isMapsPlace: IsPlace): Piece {
  const words = [...source.slice(piece.start, piece.end).matchAll(/\S+/g)].map(({ index, 0: raw }) => ({
    text: raw.replace(/^\W+|\W+$/g, ''),
    start: piece.start + index,
    end: piece.start + index + raw.length,
  }));
  const isExtra = (i: number) =>
    !/\p{L}/u.test(words[i].text) ||
    isRig(words[i]) ||
    (RIG_IN_WORDS.test(words[i].text) && /^\d+$/.test(words[i + 1]?.text ?? ''));
  const isScored = (i: number) =>
    natureScore(words[i].text) > 0 ||
    (!natureScore(words[i + 1]?.text ?? '') && natureScore(`${words[i].text} ${words[i + 1]?.text}`) > 0);
  const scored = words.findIndex((_, i) => isScored(i) && !isExtra(i));
  const core = scored >= 0 ? scored : words.findIndex((_, i) => !isExtra(i));
  if (core < 0 || (scored < 0 && isSenders(piece.text))) return piece;
  let [first, last] = [0, words.length - 1];
  for (let i = 0; i < core; i++) {
    const countsSomething =
      /^\d$/.test(words[i].text) && i === core - 1 && /^(?:car|veh|alarm)/i.test(words[core].text);
    const isSent =
      isSenderWord(words[i].text) && !/^(?:auto\w*|no|of|the|and|to|for|respond|report|box)$/i.test(words[i].text);
    if ((isExtra(i) && !countsSomething && !/^10-/.test(words[i].text)) || isSent) first = i + 1;
  }
  if (mayRunOn || last - first >= MAX_WORDS) {
    const stop = words.findIndex(
      (word, i) => i > core && (/^\d|^(?:pt|patient|caller|rp|male|female)$/i.test(word.text) || isRig(word)),
    );
    if (stop > 0 && !words.slice(core, stop).every(({ text }) => /\d/.test(text))) last = stop - 1;
  }
  if (last - first >= MAX_WORDS) {
    first = Math.max(first, core - 2);
    for (last = core; last + 1 < words.length && isNatureWord(words[last + 1].text);) last++;
  }
  while (last > core && (isRig(words[last]) || /^\d{3,}$/.test(words[last].text))) last--;
  const building = words.findIndex(
    (word, i) =>
      i > core && i <= last && !isNatureWord(word.text) && isMapsPlace(source.slice(word.start, words[last].end)),
  );
  if (building > 0) last = building - 1;
  // What follows "at" is where, and not what.
  const at = words.findIndex(
    ({ start, end }, i) => i > core && i <= last && /^(?:at$|@|was$)/i.test(source.slice(start, end)),
  );
  if (at > 0) last = at - 1;
  return within(source, words[first].start, words[last].end);
}

function unlabeled(page: Unread, location: Span, isMapsPlace: IsPlace): Piece | undefined {
  const source = page.left;
  const dividers = [
    page.text.slice(0, location.start).trimEnd().at(-1),
    page.text.slice(location.end).trimStart().at(0),
  ].join('');
  const pieces = page
    .fieldsOf('text', 'other', 'location')
    .flatMap((field) => page.pieces(field).map((piece) => ({ piece, role: field.role })))
    .flatMap(({ piece, role }) =>
      natureParts(source, piece, dividers).filter(({ text }) => role === 'text' || natureScore(text) === 2),
    )
    .filter(({ text }) => !ORDER.test(text))
    .slice(0, MAX_PIECES)
    .map((piece) => trimmed(source, piece, piece.start >= location.end, isMapsPlace))
    .filter(
      ({ text }) =>
        natureScore(text) > 0 ||
        (/\p{L}{3}(?!\p{L}*\d)/u.test(text) && !isSenders(text) && !RIG_IN_WORDS.test(text.replace(/ \d+$/, ''))),
    );
  const [before, after] = [
    pieces.filter(({ start }) => start < location.start),
    pieces.filter(({ start }) => start >= location.start),
  ];
  const scoring = (among: Piece[], score: number) => {
    const found = among.filter(({ text }) => natureScore(text) === score);
    // A sender's subject stands first, in brackets.
    const isSubject = ({ start, end }: Piece) => start <= 1 && /^[[(].*[\])]/.test(page.text.slice(0, end + 1));
    const plain = found
      .filter(({ text }) => !namesPlace(text))
      .sort((a, b) => Number(isSubject(a)) - Number(isSubject(b)));
    return plain.find(({ text }) => !isVague(text)) ?? plain.at(0) ?? (score === 2 ? found.at(0) : undefined);
  };
  const isShort = ({ text }: Piece) =>
    text.split(' ').length <= SHORT_WORDS &&
    !NARRATIVE.test(text) &&
    isNatureWord(text.split(' ').slice(0, 2).join(' '));
  // One of dispatch's own codes, such as CHSTPN.
  const unknown = before.filter(({ text }) => !namesPlace(text) && !isMapsPlace(text));
  const code = unknown.find(({ text }) => text.includes(' ')) ?? unknown.at(-1);
  const isCode = code && /^[A-Z]{4,8}$/.test(code.text);
  return (
    scoring(before, 2) ??
    scoring(before, 1) ??
    (isCode ? undefined : scoring(after.slice(0, PIECES_AFTER).filter(isShort), 2)) ??
    code ??
    scoring(after, 2) ??
    scoring(after, 1) ??
    pieces.at(0)
  );
}

export interface Nature {
  nature?: string;
  /** It has no label, and is not plainly one. On a later page of a call, such words are only a note. */
  isNatureGuessed?: boolean;
}

/** What the call is: under its label, or else the words that most look like it. */
export function readNature(page: Unread, location: Span | undefined, isMapsPlace: IsPlace): Nature {
  const fields = page.fieldsOf('nature');
  const taught = fields.find(({ isTaught }) => isTaught);
  if (taught) return { nature: tidy(page.take(taught)) || undefined };
  const statuses = page.fieldsOf('status').filter(({ start, end }) => natureScore(page.left.slice(start, end)) === 2);
  const labeled = (
    fields.length > 0
      ? fields
      : statuses.filter(({ labelStart, start }) => /type/i.test(page.text.slice(labelStart, start)))
  )
    .flatMap((field) => page.pieces(field).slice(0, 1))
    .map((piece) => split(page.left, piece, / {3,}|(?<=\p{L}{5})\. /gu).at(0) ?? piece);
  const short = labeled.slice(0, 3).filter(({ text }) => text.split(' ').length <= MAX_WORDS);
  const scoring = (score: number) => short.filter(({ text }) => natureScore(text) === score);
  const best = scoring(2).find(({ text }) => !isVague(text)) ?? scoring(2).at(0) ?? scoring(1).at(0);
  const guess = best ? undefined : location && unlabeled(page, location, isMapsPlace);
  // "Structure type: ranch" and "Title: Dispatch" yield to words that name the trouble.
  const isOutranked = ({ text, start }: Piece) =>
    guess &&
    natureScore(guess.text) === 2 &&
    (isSenders(text) || (guess.start < start && /\p{Ll} type: $/u.test(page.text.slice(0, start))));
  const given = best ?? labeled.find((each) => !isOutranked(each));
  const piece = given ?? guess ?? withoutLocation(page);
  if (!piece) return {};
  page.take(piece);
  const nature = piece.text.replace(CONNECTIVES, '').replace(/^\((?![^(]*\))|(?<!\(.*)\)$/g, '') || undefined;
  const isPlain =
    location && piece.start < location.start && (natureLeft(nature) ?? '?').split(' ').every(isNatureWord);
  return { nature, ...(!given && !isPlain && { isNatureGuessed: true }) };
}

/** A call in another town still has a nature, and so may a page whose nature is among its notes. */
function withoutLocation(page: Unread): Piece | undefined {
  const [piece] = page.fieldsOf('text', 'notes').flatMap((field) => page.pieces(field));
  return piece && natureScore(piece.text) === 2 && piece.text.split(' ').length <= SHORT_WORDS ? piece : undefined;
}
