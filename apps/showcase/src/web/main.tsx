import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
// Before any module that declares a schema.
import './app/zod-config.js';
import './app/theme.css';
import './app/base.css';
import './app/layout.css';
import { App } from './app/app.js';
import { keepFocusWithin } from './app/keep-focus.js';
import { outbox } from './fitness/log/outbox.js';
import { upgradeKeptWork } from './fitness/log/upgrade.js';
import { workStore } from './kept/store.js';

const RESEND_MS = 10_000;

// A file dropped where none is taken would replace the page, and all that is loaded in it.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

const root = document.getElementById('root') ?? document.body;
keepFocusWithin(root);

void workStore.open().then(() => {
  // Days that wait to be saved are sent whichever scenario is shown.
  void upgradeKeptWork().then(() => outbox.send());
  setInterval(() => void outbox.send(), RESEND_MS);

  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
