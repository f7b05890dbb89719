import { build, type Plugin, type Rolldown } from 'vite';

async function bundleScript(plugins: Plugin[]): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins,
    build: { write: false, lib: { entry: 'src/embed/page/script.ts', formats: ['iife'], name: 'VcsDojo' } },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}

/** The site's `rem` is the root's font size, which in a widget is the choice of the page around it. */
const ownRem = {
  postcssPlugin: 'vcs-dojo:own-rem',
  Declaration(declaration: { value: string }): void {
    if (!declaration.value.includes('--rem'))
      declaration.value = declaration.value.replace(/(-?[\d.]+)rem\b/g, 'calc($1 * var(--rem, 1rem))');
  },
};

/** Adds `embed.js`, which is bundled apart so that it is a classic script, and the `widget.js` that it loads. */
export function embed(scriptPlugins: Plugin[]): Plugin {
  return {
    name: 'vcs-dojo:embed',
    config: () => ({
      css: { postcss: { plugins: [ownRem] } },
      build: { rolldownOptions: { input: ['index.html', 'embed.html'] } },
    }),
    async buildStart() {
      if (this.environment.mode !== 'build') return;
      this.emitFile({
        type: 'chunk',
        id: 'src/embed/widget/mount.tsx',
        fileName: 'widget.js',
        preserveSignature: 'strict',
      });
      this.emitFile({ type: 'asset', fileName: 'embed.js', source: await bundleScript(scriptPlugins) });
    },
  };
}
