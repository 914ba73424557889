// The job worker, straight from its source, so that tests need no build.
import { tsImport } from 'tsx/esm/api';

await tsImport('../../electron/app/jobs/worker.ts', import.meta.url);
