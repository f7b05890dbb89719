import { pythonAssets } from '../../scripts/python/assets.ts';
import { openAssetFile } from '../../src/cli/host.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import type { OpenAsset } from '../../src/python/assets.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import type { Host } from '../../src/shell/command.ts';

export const openBuiltAsset: OpenAsset = async (name) => openAssetFile(await pythonAssets(), name);

/** A host whose playgrounds have `python` and `hg`. All tests share its interpreter, which loads on first use. */
export const PYTHON_HOST: Host = { ...SYSTEM_HOST, python: new LazyPython(openBuiltAsset) };
