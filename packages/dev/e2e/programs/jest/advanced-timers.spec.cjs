const { sleep } = require('asynclets');

describe.each([
  ['modern', {}],
  ['modern, with the real performance', { doNotFake: ['performance'] }],
  ['legacy', { legacyFakeTimers: true }],
])('%s fake timers', (_, settings) => {
  test.each([1, 2, 1000])('end sleep(%d) when they are advanced that far', async (ms) => {
    jest.useFakeTimers(settings);
    const sleeping = sleep(ms);
    jest.advanceTimersByTime(ms - 1);
    expect(jest.getTimerCount()).toBe(1);
    jest.advanceTimersByTime(1);
    expect(jest.getTimerCount()).toBe(0);
    await sleeping;
  });
});
