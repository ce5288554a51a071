import { createRoot } from 'react-dom/client';
import { registerSW } from 'virtual:pwa-register';
import { notify } from '../state/notices';
import { start } from '../state/start';
import { App } from './App';
import './styles/base.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/results.css';
import './styles/uploads.css';
import './styles/print.css';

const root = document.getElementById('root');
void start().then(() => root && createRoot(root).render(<App />));

const update = registerSW({
  onNeedRefresh: () =>
    notify({
      topic: 'update',
      kind: 'info',
      text: 'A new version of Longview is ready.',
      action: { label: 'Reload to use it', run: () => void update() },
    }),
});
