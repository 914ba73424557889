import type { OnProgress } from '../../../shared/progress';
import type { BookOrder, CardOrder, DirectoryOrder, PreviewOrder } from '../../print';

/** pdfkit and the fonts are loaded only by a job that prints. */
const print = () => import('../../print');

export const bookJobs = {
  printBook: async (order: BookOrder, onProgress: OnProgress) => (await print()).printBook(order, onProgress),
  printDirectory: async (order: DirectoryOrder, onProgress: OnProgress) =>
    (await print()).printDirectory(order, onProgress),
  printRouteCard: async (order: CardOrder) => (await print()).printRouteCard(order),
  previewBook: async (order: PreviewOrder) => (await print()).previewBook(order),
  countPages: async (order: PreviewOrder) => (await print()).countPages(order),
};
