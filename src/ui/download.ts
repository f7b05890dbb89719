/** Long enough for any browser to have begun reading the file. */
const URL_LIFETIME_MS = 60_000;

export function download(name: string, bytes: Uint8Array, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

export function downloadZip(name: string, bytes: Uint8Array): void {
  download(name, bytes, 'application/zip');
}

export function downloadExport(bytes: Uint8Array): void {
  downloadZip(`vcs-dojo-${new Date().toISOString().slice(0, 10)}.zip`, bytes);
}
