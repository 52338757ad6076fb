// Runs TypeDoc, and treats each of its warnings as a failure.
import { fileURLToPath } from 'node:url';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';

const HELPERS = 'Helper types';

const OPTIONS = {
  name: 'asynclets',
  // Signatures use helper types that are not exported. This gives each of those a page too.
  plugin: [import.meta.resolve('typedoc-plugin-missing-exports')],
  internalModule: HELPERS,
  excludeExternals: true,
  excludePrivate: true,
  disableSources: true,
  includeHierarchySummary: false,
  alwaysCreateEntryPointModule: false,
  // The README has a heading of its own.
  headings: { readme: false },
  // `pnpm typecheck` does this.
  skipErrorChecking: true,
  validation: { notDocumented: true, notExported: false },
  navigation: { includeGroups: true, includeFolders: false },
  groupOrder: ['Guides', 'Migrating', 'Packages', 'Functions', 'Classes', '*', 'Modules'],
  sort: ['alphabetical'],
  searchInComments: true,
  searchInDocuments: true,
  customCss: fileURLToPath(new URL('style.css', import.meta.url)),
  logLevel: 'Warn',
};

/** Above the plugin's priority, so that it makes no pages for the types of what is hidden. */
const BEFORE_PLUGIN = Number.MAX_SAFE_INTEGER;

function removeAll(project, isUnwanted) {
  for (const reflection of Object.values(project.reflections).filter(isUnwanted)) {
    project.removeReflection(reflection);
  }
}

/** Hides private members, and the `__promisify__` declarations that give `util.promisify` its types. */
function hideInternals({ project }) {
  removeAll(project, ({ name, flags }) => flags.isPrivate || name === '__promisify__');
  removeAll(
    project,
    ({ kind, children }) => kind === ReflectionKind.Namespace && !children?.length,
  );
}

/** Puts the helper types last in the results of a search. */
function demoteHelpers(project) {
  for (const helper of project.getChildByName([HELPERS])?.children ?? []) {
    helper.relevanceBoost = 0.01;
  }
}

/**
 * Writes the reference to `options.out`, prints what is wrong, and tells whether all was well.
 * The plugin allows only one call in a process.
 */
export async function buildReference(options) {
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, ...options }, [
    new TSConfigReader(),
  ]);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, hideInternals, BEFORE_PLUGIN);
  const project = await app.convert();
  if (!project) return false;
  demoteHelpers(project);
  await app.generateOutputs(project);
  // Exports and their members must have a doc. Helper types and the fields of inline types need not.
  removeAll(project, ({ name }) => name === HELPERS || name === '__type');
  app.validate(project);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
