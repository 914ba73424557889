import { parentPort, workerData } from 'node:worker_threads';
import { reportOf } from '../../../shared/errors';
import type { OnProgress } from '../../../shared/progress';
import { jobKinds, type JobMessage, type JobOrder } from './kinds';

const send = (message: JobMessage) => parentPort?.postMessage(message);

/** A job may report as often as it likes: the window hears of each new stage and each whole percent. */
function thinnedProgress(): OnProgress {
  let shown = '';
  return (progress) => {
    const showing = `${progress.stage} ${Math.floor(progress.fraction * 100)}`;
    if (showing !== shown) send({ progress });
    shown = showing;
  };
}

async function work({ kind, input }: JobOrder) {
  try {
    send({ output: await jobKinds[kind](input as never, thinnedProgress()) });
  } catch (error) {
    send({ error: reportOf(error) });
  }
}

void work(workerData);
