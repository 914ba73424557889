import { chooseLauncher } from './launch.js';

const app = chooseLauncher(process.argv.slice(2))();
app.on('exit', (code) => process.exit(code ?? 1));
process.on('SIGINT', () => app.kill()).on('SIGTERM', () => app.kill());
