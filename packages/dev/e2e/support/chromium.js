import { chromium } from 'playwright-core';
import { findProgram } from './projects.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts the Chromium that is on PATH, without its own network traffic. */
export const launchChromium = () =>
  chromium.launch({ executablePath: findProgram('chromium'), args: FLAGS });
