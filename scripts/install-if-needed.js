// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript, since it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import './check-node.js';

/** @typedef {Record<string, { version?: string, optional?: boolean }>} Packages */

/**
 * @param {string} path
 * @returns {Packages}
 */
function packagesIn(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const outdated = Object.entries(packagesIn('package-lock.json')).some(
  ([name, { version, optional }]) => name !== '' && !optional && installed[name]?.version !== version,
);
if (outdated) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
