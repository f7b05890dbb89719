import { pythonAssets } from '../../scripts/python/assets.ts';
import { assetsIn, installationIn } from '../../src/cli/python-files.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import type { InstallationStore, OpenAsset } from '../../src/python/assets.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import type { Host } from '../../src/shell/command.ts';

export const openBuiltAsset: OpenAsset = async (name) => assetsIn((await pythonAssets()).download)(name);

export const BUILT_INSTALLATION: InstallationStore = {
  read: async (key) => installationIn((await pythonAssets()).installation).read(key),
};

/** A host whose playgrounds have `python` and `hg`. All tests share its interpreter, which loads on first use. */
export const PYTHON_HOST: Host = { ...SYSTEM_HOST, python: new LazyPython(openBuiltAsset, BUILT_INSTALLATION) };
