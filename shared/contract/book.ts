import { z } from 'zod';
import type { Page, PageReference } from '../book/grid';
import type { Sheet } from '../book/sheet';
import { pointSchema } from '../geometry';
import { waypointSchema } from '../place';
import { request } from './define';

const position = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)]);

/** With neither, the whole map. */
const areaSchema = z.object({
  bbox: z.tuple([z.number(), z.number(), z.number(), z.number()]).optional(),
  district: z.string().max(500).optional(),
});
export type BookArea = z.infer<typeof areaSchema>;

/** The route comes from the window, since the crew may have taken one that the planner would not offer first. */
const routeCardSchema = z.object({
  from: waypointSchema,
  to: waypointSchema,
  route: z.object({
    distanceM: z.number(),
    durationS: z.number(),
    steps: z.array(
      z.object({
        maneuver: z.string(),
        instruction: z.string(),
        street: z.string(),
        distanceM: z.number(),
        location: position,
      }),
    ),
    geometry: z.object({ coordinates: z.array(position).min(2) }),
    warnings: z.array(z.object({ message: z.string() })),
  }),
  notes: z.array(z.object({ text: z.string().max(20_000), hazard: z.boolean().optional() })).max(100),
});
export type RouteCard = z.infer<typeof routeCardSchema>;

export interface BookPreview {
  pages: Page[];
  /** Undefined if the area has no pages. */
  shown?: { number: string; sheet: Sheet };
}

export interface PrintReport {
  sheets: number;
  warnings: string[];
}

const path = z.string().min(1);

/** Paper, scale, units and the apparatus come from the settings. */
export const bookRequests = {
  'book.locate': request(pointSchema).returns<PageReference | null>(),
  'book.districts': request(z.undefined()).returns<string[]>(),
  /** Map pages, by feet to the inch. */
  'book.countPages': request(z.object({ area: areaSchema })).returns<Record<number, number>>(),
  /** Shows the page nearest to `near`. */
  'book.preview': request(z.object({ area: areaSchema, near: pointSchema.optional() })).returns<BookPreview>(),
  'book.print': request(
    z.object({ path, area: areaSchema, pages: z.string().max(20_000).optional() }),
  ).returns<PrintReport>(),
  'book.printDirectory': request(z.object({ path, area: areaSchema, from: waypointSchema })).returns<PrintReport>(),
  'book.printRouteCard': request(
    z.object({ path, card: routeCardSchema, responding: z.boolean() }),
  ).returns<PrintReport>(),
};
