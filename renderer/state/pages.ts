import { create } from 'zustand';
import type { RecentCall } from '../../shared/contract/call';
import type { DispatchStatus } from '../../shared/contract/dispatch';
import { call, on } from '../bridge';
import { useCall } from './call';
import { notify, notifyError } from './notices';

export const usePages = create<DispatchStatus & { recent: RecentCall[] }>(() => ({ recent: [], received: [] }));

export async function forgetRecent(): Promise<void> {
  try {
    await call('calls.forget');
    const { call: own, waiting } = useCall.getState();
    const kept = own || waiting.length > 0 ? ' Calls that are open or waiting are kept.' : '';
    notify({ tone: 'good', message: `Recent calls and pages received are erased.${kept}` });
  } catch (error) {
    notifyError(error);
  }
}

export const reopenRecent = (id: string) => call('calls.reopen', { id }).catch(notifyError);

/** Resolves to true if the text was a page, which then arrives like any other. */
export async function takePasted(text: string, { surely = false } = {}): Promise<boolean> {
  try {
    return await call('dispatch.paste', { text, surely });
  } catch (error) {
    notifyError(error);
    return true;
  }
}

export function connectPages(): void {
  const showStatus = ({ folderFault, received }: DispatchStatus) => usePages.setState({ folderFault, received });
  const showRecent = (recent: RecentCall[]) => usePages.setState({ recent });
  on('dispatch.changed', showStatus);
  on('calls.changed', showRecent);
  call('dispatch.status').then(showStatus, notifyError);
  call('calls.list').then(showRecent, notifyError);
}
