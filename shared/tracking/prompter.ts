import type { Route } from '../route';
import type { Units } from '../units';
import { spellOut, spokenDistance } from './spoken';
import type { Tracking } from './tracker';

/** A turn is spoken this long before it is reached, but never nearer than the least distance. */
const CUES = [
  { leadS: 30, leastM: 250 },
  { leadS: 9, leastM: 60 },
];
/** A cue this near the next would still be talking when that one is due. */
const TALK_S = 6;
/** A turn this soon after another is spoken with it. */
const THEN_S = 8;
const NOW_M = 20;

type Place = Pick<Tracking, 'nextStep' | 'toNextM' | 'arrived'>;

const uncapitalised = (sentence: string) => sentence[0].toLowerCase() + sentence.slice(1);

/** The next turn, in words for a voice. */
export function promptFor({ steps }: Route, { nextStep, toNextM, arrived }: Place, speedMps: number, units: Units) {
  if (arrived) return `${spellOut(steps[steps.length - 1].instruction).replace(/^Arrive/, 'Arriving')}.`;
  const [step, following] = [steps[nextStep], steps.at(nextStep + 1)];
  const turn = spellOut(step.instruction);
  const isClose = following && step.distanceM < Math.max(60, speedMps * THEN_S);
  const then = isClose ? `, then ${uncapitalised(spellOut(following.instruction))}` : '';
  return toNextM < NOW_M ? `${turn}${then}.` : `In ${spokenDistance(toNextM, units)}, ${uncapitalised(turn)}${then}.`;
}

/** Decides when to speak on one route: as a turn becomes the next, well before it, just before it, and on arrival. */
export class Prompter {
  private said = { step: -1, cues: 0 };
  private saidArrival = false;

  constructor(private readonly route: Route) {}

  /** What to say at this fix, if anything. */
  next(place: Place, speedMps: number, units: Units): string | undefined {
    if (this.saidArrival) return undefined;
    this.saidArrival = place.arrived;
    const cuesDue = (toNextM: number) =>
      CUES.filter(({ leadS, leastM }) => toNextM <= Math.max(leastM, leadS * speedMps)).length;
    const isFirst = this.said.step < 0;
    const isNewStep = place.nextStep > this.said.step;
    const cues = cuesDue(place.toNextM);
    if (!place.arrived && !isNewStep && (place.nextStep < this.said.step || cues <= this.said.cues)) return undefined;
    const cuesSoon = cuesDue(place.toNextM - TALK_S * speedMps);
    this.said = { step: place.nextStep, cues: isFirst ? Math.max(cues, Math.min(cuesSoon, 1)) : cues };
    if (!place.arrived && !isFirst && cuesSoon > cues) return undefined;
    const [depart] = this.route.steps;
    const turnAround = isFirst && place.nextStep === 1 && depart.instruction.startsWith('Turn around');
    return (turnAround ? `${spellOut(depart.instruction)}. ` : '') + promptFor(this.route, place, speedMps, units);
  }
}
