import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.mjs';

/** Chromium's emulated GPU and its own toolbar pages cost over a second of work for each test. */
const LIGHTER = [
  '--disable-gpu',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,InitialWebUI,WebUIReloadButton',
];

export default defineConfig({
  testDir: 'e2e',
  timeout: 150_000,
  expect: { timeout: 45_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    actionTimeout: 60_000,
    launchOptions: { executablePath: findChromium(), args: LIGHTER },
  },
});
