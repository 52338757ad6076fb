const { TestEnvironment } = require('jest-environment-jsdom');

/** jsdom has no `fetch`, so its users lend it Node's classes. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    Object.assign(this.global, { Headers, Request, Response, TextDecoder });
  }
};
