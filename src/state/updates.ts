import type { OfflineMessage } from '../workers/offline/message';
import { notify } from './notices';
import { workers } from './workers';

const tell = (worker: ServiceWorker | null, message: OfflineMessage) => worker?.postMessage(message);

/** Only the tab that asks is reloaded. If another tab has asked already, the new build is in charge and none waits. */
function accept({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state !== 'activating' && location.reload());
  tell(waiting, { type: 'SKIP_WAITING' });
}

/** Plain HTTP, some private windows and some blockers allow no service worker, and the page works without one. */
async function register(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    tell(navigator.serviceWorker.controller, { type: 'OPENED' });
    // The first install downloads every file, which would slow the first answer.
    if (!navigator.serviceWorker.controller) await workers.quiet();
    return await navigator.serviceWorker.register('sw.js');
  } catch {
    return undefined;
  }
}

/** Installs the page for use offline, and offers each later build once it has been downloaded. */
export async function followUpdates(): Promise<void> {
  const registration = await register();
  if (!registration) return;
  const offer = () => {
    // The very first build also waits for a moment, with none active before it.
    if (!registration.waiting || !registration.active) return;
    notify({
      topic: 'update',
      kind: 'info',
      text: 'A new version of Longview is ready.',
      action: { label: 'Reload to use it', run: () => accept(registration) },
    });
  };
  const watch = () => {
    const worker = registration.installing;
    worker?.addEventListener('statechange', () => worker.state === 'installed' && offer());
  };
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}
