import { signName } from '../../../shared/labels/wording';
import type { Maneuver, Route, Step } from '../../../shared/route';

/** An "L" is never left at the end of a row, away from its street. */
const NO_BREAK_SPACE = '\u00a0';

const SHORTHAND: Record<Maneuver, string> = {
  depart: '',
  arrive: '',
  straight: 'straight',
  left: 'L',
  right: 'R',
  'slight-left': 'bear L',
  'slight-right': 'bear R',
  'sharp-left': 'sharp L',
  'sharp-right': 'sharp R',
  'keep-left': 'keep L',
  'keep-right': 'keep R',
  'u-turn': 'U-turn',
  ramp: 'ramp',
  merge: 'merge',
  roundabout: 'roundabout',
  turn: 'to',
};

function detailOf({ maneuver, instruction, side, roundaboutExit }: Step): string | undefined {
  if (maneuver === 'depart') return /\b(?:(?:north|south)-?(?:east|west)?|east|west) on\b/.exec(instruction)?.[0];
  if (maneuver === 'ramp') return side?.[0].toUpperCase();
  return roundaboutExit ? `exit ${roundaboutExit}` : undefined;
}

function shortStep(step: Step): string {
  const { maneuver, headline, privileges } = step;
  const words = [SHORTHAND[maneuver], detailOf(step), signName(headline)].filter(Boolean).join(NO_BREAK_SPACE);
  return privileges
    ? `${words} (${privileges.includes('contraflow') ? 'against the one-way' : 'emergency only'})`
    : words;
}

/** "North on Berkmar Dr, R Rio Rd W, L Route 29". */
export function shortDirections(street: string, { steps }: Route): string {
  const moves = steps.filter(({ maneuver }) => maneuver !== 'arrive');
  // A street that the road simply runs into has no step of its own.
  const words = [
    ...moves.map(shortStep),
    ...(moves.at(-1)?.street === street ? [] : [`on to ${signName(street)}`]),
  ].join(', ');
  return words[0].toUpperCase() + words.slice(1);
}
