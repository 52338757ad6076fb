test.each(['before', 'after'])('an export can be spied on %s it is first read', async (when) => {
  jest.resetModules();
  const library = require('asynclets');
  if (when === 'after') expect(library.map).toBe(require('@asynclets/map'));
  const spy = jest.spyOn(library, 'map').mockResolvedValue('spied');
  expect(await require('asynclets').map([1], String)).toBe('spied');
  spy.mockRestore();
  expect(library.map).toBe(require('@asynclets/map'));
});
