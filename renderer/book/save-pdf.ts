import type { PrintReport } from '../../shared/contract/book';
import { saveFile } from '../bridge';
import { notify, notifyError } from '../state/notices';
import { counted } from '../ui';

/** Asks where to save, has the engine print there, and tells how it went. `what` is "map book" or the like. */
export async function savePdf(
  what: string,
  subject: string,
  print: (path: string) => Promise<PrintReport>,
): Promise<void> {
  const name = `${subject
    .replace(/[^\p{L}\p{N}-]+/gu, ' ')
    .trim()
    .slice(0, 60)} ${what}.pdf`.trim();
  let report: PrintReport | undefined;
  try {
    await saveFile(name, async (path) => void (report = await print(path)));
  } catch (error) {
    return notifyError(error);
  }
  if (!report) return;
  notify({ tone: 'good', message: `Saved the ${what}: ${counted(report.sheets, 'sheet')}.` });
  for (const message of report.warnings) notify({ tone: 'warn', message });
}
