// Playwright reaches the main process through a function that the Node of Electron 25 lacks.
process.getBuiltinModule ??= (name) => module.require(name);

module.require('../../../dist/main.cjs');
