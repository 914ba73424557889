// npm runs this before it packs the project, and when it installs it from git. Both need dist/, which git does not hold.
// `npm ci` runs it too, and that is how install.js installs: building then would be wasted, and could loop.
if (process.env.npm_command !== 'ci') {
  await import('./install.js');
  await import('./build.js');
}

export {};
