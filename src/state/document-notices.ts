import { notify } from './notices';
import { usePlans, type Plans } from './plans';

/** Shows the open plan's notice, and takes it off the plan. That saves the plan in today's format, so it is shown only once. */
function showNotice({ documents, openId }: Plans): void {
  const { notice, ...document } = documents[openId];
  if (notice === undefined) return;
  notify({ topic: 'document', kind: 'warning', text: notice });
  usePlans.setState({ documents: { ...documents, [openId]: document } });
}

export function watchDocumentNotices(): void {
  showNotice(usePlans.getState());
  usePlans.subscribe(showNotice);
}
