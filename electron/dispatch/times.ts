import { DATE, isNarrative, marked, TIME, type Layout } from './clauses';
import { FILLER, STEPS } from './kind-words';
import { isNatureWord } from './nature-words';

type Step = keyof typeof STEPS;

export interface Times {
  /** How far the run has got, by the times that are filled in. */
  stage?: 'enRoute' | 'arrived' | 'closed';
  /** It has a time of dispatch, and the labels of later steps. */
  isListed: boolean;
  /** A closing time that may not be the call's own. */
  doubt?: string;
}

const CLOCK = String.raw`${TIME}+|(?!0000)[0-2]\d[0-5]\d(?:[0-5]\d)?\b(?! \p{L}+ \p{L})`;
const TIME_AFTER = new RegExp(
  String.raw`^(?:[ _/]?(?:time|date|at))*(?<sign>[ .:=>@"\t-]{0,16})(?:${DATE}+(?:[ ,]*${TIME}+)?|${CLOCK})`,
  'iu',
);
const CLOCKS = new RegExp(String.raw`(?<!\d)(?:${CLOCK})`, 'gu');
const MIN_COLUMNS = 3;
const SHORTEST_RUN_MIN = 10;
const DAY_MIN = 24 * 60;

function stepsIn(text: string) {
  return Object.entries(STEPS)
    .flatMap(([step, words]) =>
      [...text.matchAll(words)].map(({ index, 0: word }) => ({ step: step as Step, word, at: index })),
    )
    .sort((a, b) => a.at - b.at);
}

/** A row of headings, then a row of times for each rig. A rig's times fill the columns from the left. */
function tabled(text: string): Step[] {
  const lines = text.split('\n');
  const head = lines.findIndex((line) => !line.includes(TIME) && stepsIn(line).length >= MIN_COLUMNS);
  if (head < 0) return [];
  const headings = lines[head].slice(stepsIn(lines[head])[0].at);
  const columns = headings
    .split(/ {2}|[\t|]/.test(headings) ? / {2,}|[\t|]/ : / /)
    .map((cell) => stepsIn(cell).at(0)?.step);
  const filled = lines
    .slice(head + 1)
    .flatMap((line) => (/^[\s=|-]*$/.test(line) ? [] : (line.match(CLOCKS)?.length ?? 0)));
  return filled
    .slice(0, [...filled, 0].indexOf(0))
    .flatMap((count) => columns.slice(0, count).flatMap((step) => step ?? []));
}

/** Whatever their labels are, times that climb for longer than it takes to send a page are those of a run. */
function spansARun({ text, fields }: Layout): boolean {
  const minutes = [...text.matchAll(/\p{L}(?: ?[:=>-] ?| )([0-2]\d):?([0-5]\d)(?![\d/-])/gu)]
    .filter(({ index }) => !isNarrative(fields, index))
    .map(([, hour, minute]) => 60 * Number(hour) + Number(minute));
  const steps = minutes.slice(1).map((minute, i) => (minute - minutes[i] + DAY_MIN) % DAY_MIN);
  const totalMin = steps.reduce((sum, step) => sum + step, 0);
  return steps.filter(Boolean).length >= MIN_COLUMNS && totalMin >= SHORTEST_RUN_MIN && totalMin < DAY_MIN / 4;
}

/** What a page's times say of its call. */
export function timesIn(layout: Layout): Times {
  const text = marked(layout);
  // A shop's hours are not the call's.
  const named = stepsIn(text).filter(({ word }) => !/^close$/i.test(word) || !/\b(?:opens?|hours)\b/i.test(text));
  const timed = named.flatMap((each) => {
    const sign = TIME_AFTER.exec(text.slice(each.at + each.word.length, each.at + 100))?.groups?.sign;
    const lead =
      /[\p{L} ]*$/u
        .exec(text.slice(Math.max(0, each.at - 40), each.at))?.[0]
        .split('  ')
        .at(-1) ?? '';
    const word = lead.replace(FILLER, ' ').trim().split(' ').at(-1) ?? '';
    // "Road closed 14:00" and "PD clear 14:02" are not the call's.
    const isOwn = !isNarrative(layout.fields, each.at) && (word.length < 2 || isNatureWord(word));
    return sign === undefined ? [] : { ...each, isOwn, isLabel: sign.trim() !== '' || sign.includes('\t') };
  });
  const steps = [...timed.filter(({ isOwn }) => isOwn).map(({ step }) => step), ...tabled(text)];
  const count = (step: Step) => steps.filter((each) => each === step).length;
  const closing = timed.filter(({ step }) => step === 'cleared');
  const isStated = steps.length - count('cleared') > 1 || closing.some(({ isOwn, isLabel }) => isOwn && isLabel);
  // A page for a second alarm may list a rig that has cleared, beside those that it sends.
  const isClosed = count('cleared') >= Math.max(1, count('sent')) && isStated;
  const isDoubtful = count('cleared') > 0 || timed.some(({ step }) => step === 'enRoute' || step === 'arrived');
  const labels = named.filter(({ at, word }) => /^ ?:/.test(text.slice(at + word.length, at + word.length + 2)));
  return {
    stage: isClosed
      ? 'closed'
      : (count('arrived') > 0 && steps.length > 1) || spansARun(layout)
        ? 'arrived'
        : count('enRoute') + count('arrived') > 0
          ? 'enRoute'
          : undefined,
    isListed: steps.length > 0 && Math.max(labels.length, steps.length) > 1,
    doubt: isDoubtful ? (closing.at(0)?.word ?? (count('cleared') > 0 ? 'cleared' : undefined)) : undefined,
  };
}
