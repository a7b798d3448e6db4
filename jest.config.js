// One project per React version runs the same files. A file that needs a library which only some
// versions support says so in its name: `enzyme.16-17.test.jsx`, `swr.18-19.test.jsx`.
const path = require('node:path');

const MAJORS = [16, 17, 18, 19];

/** Points every package of a lane at the lane's own copy; without this all lanes would test 19. */
function laneModules(major) {
  if (major === 19) return {};
  const lane = path.join(__dirname, '__tests__/lanes', `react${major}`);
  const names = Object.keys(require(`${lane}/package.json`).devDependencies);
  const folderOf = (name) =>
    [lane, __dirname]
      .map((root) => path.join(root, 'node_modules', name))
      .find(require('node:fs').existsSync);
  return Object.fromEntries(names.map((name) => [`^${name}(/.*)?$`, `${folderOf(name)}$1`]));
}

/** Matches the names of test files whose range of versions leaves `major` out. */
function otherVersions(major) {
  const below = MAJORS.filter((other) => other < major).join('|');
  const above = MAJORS.filter((other) => other > major).join('|');
  return [
    below && `[.-](${below})\\.test\\.jsx?$`,
    above && `\\.(${above})(-\\d+)?\\.test\\.jsx?$`,
  ].filter(Boolean);
}

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', tsx: true },
    transform: { react: { runtime: 'automatic' }, useDefineForClassFields: false },
  },
};

module.exports = {
  testTimeout: 60_000,
  // The default spares one core, which on two cores doubles the time.
  maxWorkers: '100%',
  projects: MAJORS.map((major) => ({
    displayName: `react${major}`,
    globals: { REACT_MAJOR: major },
    testEnvironment: 'jsdom',
    roots: ['<rootDir>/__tests__', '<rootDir>/src'],
    testMatch: ['<rootDir>/__tests__/**/*.test.{js,jsx}'],
    testPathIgnorePatterns: ['/node_modules/', '/fixtures/', ...otherVersions(major)],
    modulePathIgnorePatterns: ['/fixtures/'],
    setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.js'],
    transform: { '\\.m?[jt]sx?$': ['@swc/jest', swc] },
    // magic-string is published as an ES module only.
    transformIgnorePatterns: ['/node_modules/(?!magic-string/)'],
    resolver: '<rootDir>/__tests__/support/resolver.js',
    moduleNameMapper: {
      '^recompose(/.*)?$': '<rootDir>/__tests__/lanes/react16/node_modules/recompose$1',
      ...laneModules(major),
    },
  })),
};
