// The changelog's lines are those of Changesets, less the news that a dependency now exists.
const { default: usual } = require('@changesets/cli/changelog');

module.exports = {
  getReleaseLine: usual.getReleaseLine,
  getDependencyReleaseLine: (changesets, dependencies, options) =>
    usual.getDependencyReleaseLine(
      changesets,
      dependencies.filter(({ oldVersion }) => oldVersion !== '0.0.0'),
      options,
    ),
};
