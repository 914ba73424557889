import { z } from 'zod';

/** In the order in which they are tried. */
export const BAUD_RATES = [4800, 9600, 38400, 115200, 19200, 57600];

const host = z.string().min(1).max(255);
const port = z.number().int().min(1).max(65535);
const path = z.string().min(1).max(4096);

export const gpsSourceSchema = z.discriminatedUnion('kind', [
  /** With no baud rate, it is found. */
  z.object({ kind: z.literal('serial'), path, baud: z.number().int().positive().optional() }),
  z.object({ kind: z.literal('udp'), host, port }),
  z.object({ kind: z.literal('tcp'), host, port }),
  z.object({ kind: z.literal('log'), path }),
]);
export type GpsSource = z.infer<typeof gpsSourceSchema>;

export const gpsSettingsSchema = z.object({
  source: gpsSourceSchema.nullable().default(null),
  muted: z.boolean().default(false),
});
