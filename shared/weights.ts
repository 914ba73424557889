import { z } from 'zod';

export const PROFILES = ['response', 'brady-park', 'fastest', 'shortest'] as const;
export const profileSchema = z.enum(PROFILES);
export type Profile = z.infer<typeof profileSchema>;

const factor = (standard: number) => z.number().min(0.05).max(20).default(standard);
const seconds = (standard: number) => z.number().min(0).max(900).default(standard);

/** Every value is optional in a file, and an unknown name is refused so that a misspelling is not ignored. */
export const weightsSchema = z.strictObject({
  version: z.literal(1).default(1),
  bradyPark: z
    .strictObject({
      /** The 8 in the paper's 8 / lanes. */
      referenceLanes: factor(8),
      softMedian: factor(0.8),
      noMedian: factor(0.9),
      hardMedian: factor(1),
      preemptionSignal: factor(0.6),
      signal: factor(0.8),
      stop: factor(1),
      uncontrolled: factor(1),
    })
    .prefault({}),
  response: z
    .strictObject({
      /** Driving time is scaled by (2 / lanes) to this power. */
      laneExponent: z.number().min(0).max(2).default(0.15),
      softMedian: factor(0.95),
      noMedian: factor(1),
      hardMedian: factor(1.03),
      unpaved: factor(1.3),
      avoid: factor(5),
      preemptionSignalS: seconds(2),
      signalS: seconds(18),
      stopS: seconds(7),
      slightTurnS: seconds(1),
      rightTurnS: seconds(3),
      leftTurnS: seconds(5),
      /** Sharp turns and U-turns are priced for a 32 ft engine, and grow with the rig's length. */
      sharpTurnS: seconds(12),
      uTurnS: seconds(45),
      gateS: seconds(45),
    })
    .prefault({}),
});
export type Weights = z.infer<typeof weightsSchema>;

export const DEFAULT_WEIGHTS: Weights = weightsSchema.parse({});
