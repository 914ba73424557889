import { expect } from 'vitest';
import type { Route } from '../../shared/route';

/** What holds for every turn list. Gives the instructions. */
export function readOut(route: Route): string[] {
  const { steps } = route;
  const sum = (key: 'distanceM' | 'durationS' | 'preemptionSignals') =>
    steps.reduce((total, step) => total + step[key], 0);
  expect([steps[0].maneuver, steps[steps.length - 1].maneuver]).toEqual(['depart', 'arrive']);
  expect(sum('distanceM')).toBeCloseTo(route.distanceM, 3);
  expect(sum('durationS')).toBeCloseTo(route.durationS, 3);
  expect(sum('preemptionSignals')).toBe(route.preemptionPoints.length);
  const instructions = steps.map((step) => step.instruction);
  expect(instructions.join('|')).not.toMatch(/undefined|NaN| {2}| \|/);
  return instructions;
}

/** The instructions between the departure and the arrival. */
export const turnsOf = (route: Route): string[] => readOut(route).slice(1, -1);

export const street = (name: string, tags: Record<string, string> = {}) => ({ highway: 'residential', name, ...tags });
