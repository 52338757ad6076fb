/** @jest-environment ./jsdom-with-fetch.cjs */
require('./old-signals.cjs');
