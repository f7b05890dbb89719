// Refuses a Node that the build tools do not run on, since their own errors do not say so. It is plain JavaScript with
// no dependencies, because it runs before anything is installed.
import { readFileSync } from 'node:fs';

/**
 * @param {string} version
 * @param {string} range Alternatives of the forms `^MAJOR.MINOR` and `>=MAJOR.MINOR`.
 */
function satisfies(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return range.split(' || ').some((alternative) => {
    const [leastMajor, leastMinor] = alternative.replace(/^\D+/, '').split('.').map(Number);
    return major === leastMajor ? minor >= leastMinor : major > leastMajor && alternative.startsWith('>=');
  });
}

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
if (!satisfies(process.versions.node, engines.node)) {
  console.error(`VCS Dojo needs Node ${engines.node}, and this is Node ${process.versions.node}.`);
  console.error('Install one of those, delete node_modules if it is there, and try again.');
  process.exit(1);
}
