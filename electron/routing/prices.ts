import type { RoadAttributes } from '../../shared/road';
import { M_PER_FT, MPS_PER_MPH } from '../../shared/units';
import type { Profile } from '../../shared/weights';
import type { Policy } from './trip';

type ByControl = [none: number, stop: number, signal: number, preemptionSignal: number];

export interface TurnPrices {
  slight: number;
  right: number;
  left: number;
  sharp: number;
  uTurn: number;
}

/** One way of adding up a route, in its own unit. */
export interface Prices {
  name: Profile | 'time';
  perMetre(road: RoadAttributes): number;
  /** Multiplies a link's cost, once for the control at each of its ends. */
  linkEndFactor?: ByControl;
  controlDelay: ByControl;
  turns: TurnPrices;
  gate: number;
}

const FREE = {
  controlDelay: [0, 0, 0, 0],
  turns: { slight: 0, right: 0, left: 0, sharp: 0, uTurn: 0 },
  gate: 0,
} satisfies Partial<Prices>;

const ENGINE_LENGTH_FT = 32;

/** Room to swing grows faster than length, as a longer rig must back and fill. */
export const swingFactor = ({ apparatus }: Policy): number => (apparatus.lengthFt / ENGINE_LENGTH_FT) ** 1.5;

export const canPreempt = ({ apparatus, responding }: Policy): boolean => responding && apparatus.preemption;

function bradyPark(policy: Policy): Prices {
  const weights = policy.weights.bradyPark;
  const medians = { soft: weights.softMedian, no: weights.noMedian, hard: weights.hardMedian };
  return {
    ...FREE,
    name: 'brady-park',
    perMetre: (road) =>
      (MPS_PER_MPH / M_PER_FT / road.speedMps) * (weights.referenceLanes / road.lanes) * medians[road.median],
    linkEndFactor: [
      weights.uncontrolled,
      weights.stop,
      weights.signal,
      canPreempt(policy) ? weights.preemptionSignal : weights.signal,
    ],
  };
}

function response(policy: Policy): Prices {
  const weights = policy.weights.response;
  const medians = { soft: weights.softMedian, no: weights.noMedian, hard: weights.hardMedian };
  const swing = swingFactor(policy);
  return {
    name: 'response',
    perMetre: (road) =>
      ((2 / road.lanes) ** weights.laneExponent *
        medians[road.median] *
        (road.unpaved ? weights.unpaved : 1) *
        (road.avoid ? weights.avoid : 1)) /
      road.speedMps,
    controlDelay: [0, weights.stopS, weights.signalS, canPreempt(policy) ? weights.preemptionSignalS : weights.signalS],
    turns: {
      slight: weights.slightTurnS,
      right: weights.rightTurnS,
      left: weights.leftTurnS,
      sharp: weights.sharpTurnS * swing,
      uTurn: weights.uTurnS * swing,
    },
    gate: weights.gateS,
  };
}

const PROFILE_PRICES: Record<Profile, (policy: Policy) => Prices> = {
  shortest: () => ({ ...FREE, name: 'shortest', perMetre: () => 1 }),
  fastest: () => ({ ...FREE, name: 'fastest', perMetre: (road) => 1 / road.speedMps }),
  'brady-park': bradyPark,
  response,
};

export const profilePrices = (policy: Policy): Prices => PROFILE_PRICES[policy.profile](policy);

/** Pulling away and stopping, once a trip. */
export const START_AND_STOP_S = 10;

/** The one time model, in seconds. It depends on neither the profile nor the weights. */
export function timePrices(policy: Policy): Prices {
  const swing = swingFactor(policy);
  const signalS = policy.responding ? 8 : 20;
  return {
    name: 'time',
    perMetre: (road) => 1 / road.speedMps,
    controlDelay: [0, policy.responding ? 3 : 6, signalS, canPreempt(policy) ? 1 : signalS],
    turns: { slight: 0, right: 3, left: 3, sharp: 8 * swing, uTurn: 25 * swing },
    gate: 30,
  };
}
