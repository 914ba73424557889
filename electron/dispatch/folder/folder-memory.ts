import { z } from 'zod';
import { validate } from '../../../shared/validate';
import type { StoreFormat } from '../../files/json-store';
import { bookmarkSchema } from './bookmark';

const FILE_NAME = 'page-folder.json';
const MAX_FILES = 200;
/** A log's bookmark outlives its rolling, since its lines may turn up under another name. */
const KEPT_FOR_A_NAME = 2;

const packedLines = z.string().transform((text) => (text ? text.split(' ').map((hash) => parseInt(hash, 36)) : []));

const fileSchema = bookmarkSchema.extend({
  /** A hash, since a file may be named for its address. */
  name: z.number(),
  size: z.number(),
  writtenMs: z.number(),
  lines: packedLines,
});
export type ReadFile = z.infer<typeof fileSchema>;

const memorySchema = z.object({
  folder: z.string(),
  /** A file that is not listed is new only if it was written later than this. */
  sinceMs: z.number(),
  /** The latest to be read first. */
  files: z.array(fileSchema),
});
/** What has been read of the watched folder, so that a restart neither loses a page nor repeats one. */
export type FolderMemory = z.infer<typeof memorySchema>;

export const folderMemoryFormat: StoreFormat<FolderMemory | null> = {
  fileName: FILE_NAME,
  title: 'The record of pages read',
  version: 1,
  empty: null,
  decode: (fields) => (fields.folder === null ? null : validate(memorySchema, fields, FILE_NAME)),
  encode: (memory) =>
    memory
      ? {
          ...memory,
          files: memory.files.map((file) => ({
            ...file,
            lines: file.lines.map((hash) => hash.toString(36)).join(' '),
          })),
        }
      : { folder: null },
};

export function withFileRead(memory: FolderMemory, file: ReadFile, nowMs: number): FolderMemory {
  const namesakes = memory.files.filter(({ name }) => name === file.name);
  const files = [file, ...memory.files.filter((each) => !namesakes.slice(KEPT_FOR_A_NAME - 1).includes(each))];
  const dropped = files.splice(MAX_FILES).map(({ writtenMs }) => Math.min(writtenMs, nowMs));
  return { ...memory, files, sinceMs: Math.max(memory.sinceMs, ...dropped) };
}
