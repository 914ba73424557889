import { z } from 'zod';
import { ROAD_CLASSES } from '../road';
import { FIELDS, LAYER_ROLES } from './fields';

export const CHOICES_VERSION = 1;

/** `forward` is the way that the line is drawn. */
export const TRAVELS = ['both', 'forward', 'backward', 'closed', 'north', 'east', 'south', 'west'] as const;
export type Travel = (typeof TRAVELS)[number];

/** `none` cannot be driven. An `unknown` road is classed by its speed. */
export const CLASS_MEANINGS = [...ROAD_CLASSES, 'ramp', 'private', 'none', 'unknown'] as const;
export type ClassMeaning = (typeof CLASS_MEANINGS)[number];

export const SPEED_UNITS = ['mph', 'km/h'] as const;
export type SpeedUnit = (typeof SPEED_UNITS)[number];

const text = z.string().max(500);
export const crsSchema = z.string().max(20_000);

const layerChoiceSchema = z.strictObject({
  layer: text,
  /** By these the layer is known again when its file is renamed. */
  columns: z.array(text).optional(),
  role: z.enum(LAYER_ROLES).optional(),
  crs: crsSchema.optional(),
  /** Null: no column holds it. A field left out is worked out. */
  fields: z.partialRecord(z.enum(FIELDS), text.nullable()).optional(),
  oneWayCodes: z.record(text, z.enum(TRAVELS)).optional(),
  classCodes: z.record(text, z.enum(CLASS_MEANINGS)).optional(),
  speedUnit: z.enum(SPEED_UNITS).optional(),
});
export type LayerChoice = z.infer<typeof layerChoiceSchema>;

const [lon, lat] = [z.number().min(-180).max(180), z.number().min(-90).max(90)];

/** What a person has settled about an import: the `--fields` file. */
export const choicesSchema = z.strictObject({
  version: z.literal(CHOICES_VERSION, 'expected 1; a later version needs a newer Turnout'),
  name: text.optional(),
  credit: text.optional(),
  bbox: z
    .tuple([lon, lat, lon, lat])
    .refine(([west, south, east, north]) => west < east && south < north, 'expected west, south, east, north')
    .optional(),
  /** Only the circle that fills `bbox` is kept. */
  round: z.boolean().optional(),
  layers: z.array(layerChoiceSchema).max(2000),
});
export type Choices = z.infer<typeof choicesSchema>;

export const NO_CHOICES: Choices = { version: CHOICES_VERSION, layers: [] };
