import { z } from 'zod';
import { request } from './define';
import type { Bridge } from './bridge';

const pickOptionsSchema = z.object({
  /** File name endings, such as ".pbf". */
  accept: z.array(z.string().max(40)).max(100).optional(),
  multiple: z.boolean().optional(),
});
export type PickOptions = z.infer<typeof pickOptionsSchema>;

/** The system's dialogs, which only Electron can show. A cancelled one gives no path. */
export const dialogRequests = {
  'dialog.pickFiles': request(pickOptionsSchema).returns<string[]>(),
  'dialog.pickFolder': request(z.undefined()).returns<string | null>(),
  'dialog.pickSavePath': request(z.object({ suggestedName: z.string().max(255) })).returns<string | null>(),
};

/** What the preload script puts at `window.turnout`. The DOM's File is a parameter, as this layer has no DOM. */
export interface DesktopBridge<DomFile> extends Bridge<typeof dialogRequests> {
  /** "" for a file that is not on disk. */
  pathOf(file: DomFile): string;
}
