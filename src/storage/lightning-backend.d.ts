declare module '@isomorphic-git/lightning-fs/src/DefaultBackend.js' {
  export default class DefaultBackend {
    protected _mutex: { has(): Promise<boolean> };
    saveSuperblock: () => void;
    init(name: string, options: object): Promise<void>;
    deactivate(): Promise<void>;
  }
}
